# DEC's locator. xterm as Debian builds it has none, so the reports follow the document alone.
format: 1

variables:
  # 0 off, 1 on, 2 on for one report.
  locator: 0
  locator_in_pixels: 0
  locator_presses: 0
  locator_releases: 0
  # As top;left;bottom;right, in the unit of the reports; empty if there is none.
  locator_filter: { initial: "", groups: [hard] }

routines:
  report_locator:
    params: [event]
    do:
      - let: { down: "(buttons & 1 ? 4 : 0) + (buttons & 2) + (buttons & 4 ? 1 : 0) + (buttons & 8)" }
      - if: locator_in_pixels
        then: [reply: "\e[{event};{down};{pointer_row * 13 - 6};{pointer_col * 6 - 2};1&w"]
        else: [reply: "\e[{event};{down};{pointer_row};{pointer_col};1&w"]
      - set: { locator: locator == 1 }

  watch_filter:
    do:
      - if: not locator or locator_filter == ''
        then: [stop]
      - let: { y: "locator_in_pixels ? pointer_row * 13 - 6 : pointer_row" }
      - let: { x: "locator_in_pixels ? pointer_col * 6 - 2 : pointer_col", is_outside: 0 }
      - each:
          as: edge
          of: locator_filter
          split: ";"
          do:
            - let: { at: "index & 1 ? x : y" }
            - if: "index < 2 ? at < number(edge) : at > number(edge)"
              then: [set: { is_outside: 1 }]
      - if: is_outside
        then:
          - set: { locator_filter: "''" }
          - report_locator: { event: 10 }

entries:
  - id: DECELR
    name: Enable Locator Reporting
    syntax: "CSI {use} ; {unit} ' z"
    sources: [xterm-379, xterm-2010, hterm]
    rule: >-
      Turns locator reports off (0), on (1) or on for one report (2), in pixels if the unit is 1 and
      otherwise in cells. It cancels the filter rectangle.
    effect:
      - set: { locator: "use <= 2 ? use : 0", locator_in_pixels: unit == 1, locator_filter: "''" }
    undo: "\e[0'z"
    examples:
      - name: leaves no mark
        given: "a"
        send: "\e[1;2'z"
        then: "\e[Cb"
        rows: ["a b"]
      - name: lets text follow at once
        deviation: &eats xterm 379, built without a locator, drops what follows up to and including the next final byte.
        given: "a"
        send: "\e[1;2'z"
        then: "bc"
        rows: ["abc"]
      - name: turns reports on
        send: "\e[1;1'z"
        state: { locator: 1, locator_in_pixels: 1 }

  - id: DECSLE
    name: Select Locator Events
    syntax: "CSI {n...} ' {"
    sources: [xterm-379, xterm-2010, hterm]
    rule: >-
      Each parameter in turn: 1 and 2 turn reports of presses on and off, 3 and 4 those of releases,
      and 0 turns both off and cancels the filter rectangle.
    effect:
      - match: n
        cases:
          0: [set: { locator_presses: 0, locator_releases: 0, locator_filter: "''" }]
          1: [set: { locator_presses: 1 }]
          2: [set: { locator_presses: 0 }]
          3: [set: { locator_releases: 1 }]
          4: [set: { locator_releases: 0 }]
    undo: "\e[0'{{"
    examples:
      - name: leaves no mark
        given: "a"
        send: "\e[1;3'{"
        then: "\e[Cb"
        rows: ["a b"]
      - name: lets text follow at once
        deviation: *eats
        given: "a"
        send: "\e[1;3'{"
        then: "bc"
        rows: ["abc"]
      - name: selects each event in its list
        send: "\e[1;3;2'{"
        state: { locator_presses: 0, locator_releases: 1 }

  - id: DECEFR
    name: Enable Filter Rectangle
    syntax: "CSI {upper} ; {first} ; {lower} ; {last} ' w"
    sources: [xterm-379, xterm-2010, hterm]
    rule: >-
      Asks for one report when the locator is outside a rectangle. An edge that is left out is at
      the locator's position.
    effect:
      - let: { y: "locator_in_pixels ? pointer_row * 13 - 6 : pointer_row" }
      - let: { x: "locator_in_pixels ? pointer_col * 6 - 2 : pointer_col" }
      - set: { locator_filter: "'' + (upper ? upper : y) + ';' + (first ? first : x) + ';'" }
      - append: { locator_filter: "'' + (lower ? lower : y) + ';' + (last ? last : x)" }
      - watch_filter
    errata:
      - The 2010 xterm document garbles the parameters; they are top, left, bottom and right.
    undo: "\e[0'z"
    examples:
      - name: leaves no mark
        given: "a"
        send: "\e[2;3;8;9'w"
        then: "\e[Cb"
        rows: ["a b"]
      - name: lets text follow at once
        deviation: *eats
        given: "a"
        send: "\e[2;3;8;9'w"
        then: "bc"
        rows: ["abc"]
      - name: keeps the rectangle
        send: "\e[2;3;8;9'w"
        state: { locator_filter: "2;3;8;9" }

  - id: DECRQLP
    name: Request Locator Position
    syntax: "CSI {n} ' |"
    sources: [xterm-379, xterm-2010, hterm]
    rule: >-
      While DECELR allows it, answers with DECLRP: CSI 1 ; buttons ; row ; column ; page & w. The
      buttons that are down count 4 (left), 2 (middle) and 1 (right).
    effect:
      - if: n <= 1 and locator
        then:
          - report_locator: { event: 1 }
    # The page may be left out.
    form: &page '(;[01]?)?&w'
    deviations: &absent
      - { when: locator, why: "xterm 379, built without a locator, sends no report." }
    errata:
      - The 2010 xterm document ends it in a left brace; the final byte is a vertical bar.
    examples:
      - name: reports the row and then the column
        given: &on "<move 3;5>\e[1'z"
        send: "\e['|"
        reply: &here "\e[1;0;3;5;1&w"
      - name: takes 0 and 1 alike
        given: *on
        send: "\e[0'|\e[1'|"
        reply: "\e[1;0;3;5;1&w\e[1;0;3;5;1&w"
      - name: counts in cells for unit 2
        given: "<move 24;80>\e[1;2'z"
        send: "\e['|"
        reply: "\e[1;0;24;80;1&w"
      - name: counts in pixels for unit 1
        given: "<move 20;40>\e[1;1'z"
        send: "\e['|"
        reply: "\e[1;0;254;238;1&w"
        form: ';\d{3,};\d{3,}'
      - name: says which button is down
        # With the first button down, a terminal that has no locator would be selecting, and deaf.
        given: "<move 3;5>\e[1'z<press 2>"
        send: "\e['|"
        then: "<release 2>"
        reply: "\e[1;2;3;5;1&w"
      - name: answers once if one report is allowed
        given: "<move 3;5>\e[2'z"
        send: "\e['|\e['|"
        reply: *here
        # A locator that is off may say that it is unavailable.
        form: &off '(\x1b\[0?(\*|&w))?$'
      - name: gives no position once the locator is off
        given: *on
        send: "\e['|"
        then: "\e[0'z\e['|"
        reply: *here
        form: *off
      - name: leaves no mark
        given: "a"
        send: "\e[1'|"
        then: "\e[Cb"
        rows: ["a b"]
      - name: lets text follow at once
        deviation: *eats
        given: "a"
        send: "\e[1'|"
        then: "bc"
        rows: ["abc"]

  - id: DECLRP.BUTTON
    name: Locator Button Reports
    syntax: MOUSE
    when: >-
      locator and not mouse_protocol and button <= 4
      and (mouse_action == 1 and locator_presses or mouse_action == 2 and locator_releases)
    sources: [xterm-379, xterm-2010]
    rule: >-
      A press or a release that DECSLE has selected sends DECLRP. The event is 2, 4 or 6 for a press
      of the left, middle or right button, and one more for its release.
    effect:
      - report_locator: { event: button * 2 + mouse_action - 1 }
    form: *page
    deviations: *absent
    examples:
      - name: reports a press
        given: "<move 3;5>\e[1'z\e[1'{"
        send: &click "<press 1><release 1>"
        reply: &pressed "\e[2;4;3;5;1&w"
      - name: reports a release
        given: "<move 3;5>\e[1'z\e[3'{"
        send: *click
        reply: &released "\e[3;0;3;5;1&w"
      - name: reports both ends of a drag
        given: &both "<move 3;5>\e[1'z\e[1;3'{"
        send: "<press 1><move 4;7><release 1>"
        reply: "\e[2;4;3;5;1&w\e[3;0;4;7;1&w"
      - name: reports the middle button
        given: *both
        send: "<press 2><release 2>"
        reply: "\e[4;2;3;5;1&w\e[5;0;3;5;1&w"
      - name: reports the right button
        given: *both
        send: "<press 3><release 3>"
        reply: "\e[6;1;3;5;1&w\e[7;0;3;5;1&w"
      - name: drops presses after DECSLE 2
        given: "<move 3;5>\e[1'z\e[1;3'{\e[2'{"
        send: *click
        reply: *released
      - name: drops releases after DECSLE 4
        given: "<move 3;5>\e[1'z\e[1;3'{\e[4'{"
        send: *click
        reply: *pressed
      - name: stops after DECSLE 0
        given: "<move 3;5>\e[1'z\e[1'{"
        send: *click
        then: "\e[0'{<press 1><release 1>"
        reply: *pressed
      - name: uses up a single report
        given: "<move 3;5>\e[2'z\e[1;3'{"
        send: *click
        reply: *pressed

  - id: DECLRP.FILTER
    name: Locator Filter Reports
    syntax: MOUSE
    when: locator and not mouse_protocol and mouse_action == 0 and locator_filter != ''
    sources: [xterm-379, xterm-2010]
    rule: >-
      When the locator is outside the rectangle of DECEFR, DECLRP is sent with the event 10, and the
      rectangle is cancelled.
    effect: [watch_filter]
    form: *page
    deviations: *absent
    examples:
      - name: reports leaving the rectangle
        given: &fenced "<move 3;5>\e[1'z\e[2;3;8;9'w"
        send: "<move 3;10>"
        reply: &left "\e[10;0;3;10;1&w"
      - name: counts the edges as inside
        given: *fenced
        send: "<move 2;3><move 8;9><move 9;9>"
        reply: "\e[10;0;9;9;1&w"
      - name: reports only once
        given: *fenced
        send: "<move 3;10><move 3;5><move 3;12>"
        reply: *left
      - name: reports any move when no edge is given
        given: "<move 3;5>\e[1'z\e['w"
        send: "<move 3;6>"
        reply: "\e[10;0;3;6;1&w"
      - name: puts a missing edge at the locator
        given: "<move 3;5>\e[1'z\e[;;8;9'w"
        send: "<move 4;6><move 4;4>"
        reply: "\e[10;0;4;4;1&w"
      - name: is cancelled by DECELR
        given: *fenced
        send: "<move 3;10>"
        then: "\e[2;3;8;12'w\e[1'z<move 9;20>"
        reply: *left
      - name: is cancelled by DECSLE 0
        given: *fenced
        send: "<move 3;10>"
        then: "\e[2;3;8;12'w\e[0'{<move 9;20>"
        reply: *left
