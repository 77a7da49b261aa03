# DEC's locator. xterm as Debian builds it has none, so the reports follow the documents alone.
format: 1

sources:
  - { id: dec-locator, title: "Digital: Locator Input Model for ANSI Terminals (sixth revision, 1989)" }

constants:
  # The values of `locator`, which are DECELR's.
  LOCATOR_OFF: 0
  LOCATOR_ON: 1
  LOCATOR_ONCE: 2
  LOCATOR_PIXEL_UNIT: 1
  # The events that no button causes.
  LOCATOR_REQUESTED: 1
  LOCATOR_OUTSIDE: 10
  # The fields of `locator_filter`.
  LOCATOR_TOP: 0
  LOCATOR_LEFT: 1
  LOCATOR_BOTTOM: 2
  LOCATOR_RIGHT: 3

tables:
  # By `button`: its two events, and its bit among those that are down.
  locator_buttons:
    1: { press: 2, release: 3, bit: 4 }
    2: { press: 4, release: 5, bit: 2 }
    3: { press: 6, release: 7, bit: 1 }
    4: { press: 8, release: 9, bit: 8 }

conditions:
  locator_has_mouse: locator != LOCATOR_OFF and mouse_protocol == MOUSE_UNTRACKED
  # The pointer's place, in the unit of the reports.
  locator_y: "locator_in_pixels ? pointer_pixel_y : pointer_row"
  locator_x: "locator_in_pixels ? pointer_pixel_x : pointer_col"

variables:
  locator: 0
  locator_in_pixels: 0
  locator_presses: 0
  locator_releases: 0
  # As top;left;bottom;right, in the unit of the reports; empty if there is none. It is one text because
  # examples and overlays read and write it in that form.
  locator_filter: { initial: "", groups: [hard] }

routines:
  report_locator:
    params: [event]
    do:
      - let: { down: 0 }
      - each:
          as: n
          of: locator_buttons
          do:
            - if: buttons & 1 << (n - 1)
              then: [set: { down: "down | locator_buttons[n].bit" }]
      - reply: "\e[{event};{down};{locator_y};{locator_x};1&w"
      - if: locator == LOCATOR_ONCE
        then: [set: { locator: LOCATOR_OFF }]

  watch_filter:
    do:
      - if: locator == LOCATOR_OFF or locator_filter == ''
        then: [stop]
      - let:
          upper: number(field(locator_filter, ';', LOCATOR_TOP))
          first: number(field(locator_filter, ';', LOCATOR_LEFT))
          lower: number(field(locator_filter, ';', LOCATOR_BOTTOM))
          last: number(field(locator_filter, ';', LOCATOR_RIGHT))
      - if: locator_y < upper or locator_y > lower or locator_x < first or locator_x > last
        then:
          - set: { locator_filter: "''" }
          - report_locator: { event: LOCATOR_OUTSIDE }

entries:
  - id: DECELR
    name: Enable Locator Reporting
    syntax: "CSI {use} ; {unit} ' z"
    sources: [xterm-411, xterm-2010, hterm, dec-locator]
    rule: >-
      Turns locator reports off (0), on (1) or on for one report (2), in pixels if the unit is 1 and
      otherwise in cells. It cancels the filter rectangle.
    cites:
      enables: &enables
        source: dec-locator
        section: Enabling Locator Reporting (DECELR)
        demands: >-
          The first parameter turns reports off (0), on (1), or on for one report (2). They count pixels if the
          second is 1, and otherwise cells.
        about: [reply, state]
    effect:
      - set: { locator: "use <= LOCATOR_ONCE ? use : LOCATOR_OFF" }
      - set: { locator_in_pixels: unit == LOCATOR_PIXEL_UNIT, locator_filter: "''" }
    undo: "\e[0'z"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[1;2'z"
        then: "\e[Cb"
        rows: ["a b"]
      - name: lets text follow at once
        cite: [no-lost-text, no-leak]
        deviation: &eats xterm 379, built without a locator, drops what follows up to and including the next final byte.
        given: "a"
        send: "\e[1;2'z"
        then: "bc"
        rows: ["abc"]
      - name: turns reports on
        cite: enables
        send: "\e[1;1'z"
        state: { locator: 1, locator_in_pixels: 1 }

  - id: DECSLE
    name: Select Locator Events
    syntax: "CSI {n...} ' {"
    sources: [xterm-411, xterm-2010, hterm, dec-locator]
    rule: >-
      Each parameter in turn: 1 and 2 turn reports of presses on and off, 3 and 4 those of releases,
      and 0 turns both off and cancels the filter rectangle.
    cites:
      selects: &selects
        source: dec-locator
        section: Selecting Locator Events (DECSLE)
        demands: >-
          1 and 2 turn reports of presses on and off, and 3 and 4 those of releases. 0 leaves only the answers
          to requests, and cancels the filter rectangle.
        about: [reply, state]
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
        cite: no-leak
        given: "a"
        send: "\e[1;3'{"
        then: "\e[Cb"
        rows: ["a b"]
      - name: lets text follow at once
        cite: [no-lost-text, no-leak]
        deviation: *eats
        given: "a"
        send: "\e[1;3'{"
        then: "bc"
        rows: ["abc"]
      - name: selects each event in its list
        cite: selects
        send: "\e[1;3;2'{"
        state: { locator_presses: 0, locator_releases: 1 }

  - id: DECEFR
    name: Enable Filter Rectangle
    syntax: "CSI {upper} ; {first} ; {lower} ; {last} ' w"
    sources: [xterm-411, xterm-2010, hterm, dec-locator]
    rule: >-
      Asks for one report when the locator is outside a rectangle. An edge that is left out is at
      the locator's position.
    cites:
      filters: &filters
        source: dec-locator
        section: Filter Rectangles (DECEFR)
        demands: >-
          The parameters are the top, left, bottom and right of a rectangle that includes its edges; one that is
          left out is the locator's position. Once the locator is outside, one report with the event 10 is sent
          and the rectangle ends. DECELR ends it too.
        about: [reply, state]
    effect:
      - set: { upper: "upper ? upper : locator_y", lower: "lower ? lower : locator_y" }
      - set: { first: "first ? first : locator_x", last: "last ? last : locator_x" }
      - set: { locator_filter: "'' + upper + ';' + first + ';' + lower + ';' + last" }
      - watch_filter
    errata:
      - The 2010 xterm document garbles the parameters; they are top, left, bottom and right.
    undo: "\e[0'z"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[2;3;8;9'w"
        then: "\e[Cb"
        rows: ["a b"]
      - name: lets text follow at once
        cite: [no-lost-text, no-leak]
        deviation: *eats
        given: "a"
        send: "\e[2;3;8;9'w"
        then: "bc"
        rows: ["abc"]
      - name: keeps the rectangle
        cite: filters
        send: "\e[2;3;8;9'w"
        state: { locator_filter: "2;3;8;9" }

  - id: DECRQLP
    name: Request Locator Position
    syntax: "CSI {n} ' |"
    sources: [xterm-411, xterm-2010, hterm, dec-locator]
    rule: >-
      While DECELR allows it, answers with DECLRP: CSI 1 ; buttons ; row ; column ; page & w. The
      buttons that are down count 4 (left), 2 (middle) and 1 (right).
    cites:
      answers:
        source: dec-locator
        section: Requesting A Locator Position Report (DECRQLP), and DECLRP
        demands: >-
          While reports are on, 0, 1 or no parameter gets one report: CSI 1 ; buttons ; row ; column ; page & w,
          where the buttons that are down count 4 (left), 2 (middle) and 1 (right).
        about: [reply]
      enables: *enables
    effect:
      - if: n <= 1 and locator != LOCATOR_OFF
        then:
          - report_locator: { event: LOCATOR_REQUESTED }
    # The page may be left out.
    form: &page '(;[01]?)?&w'
    deviations: &absent
      - { when: locator != LOCATOR_OFF, why: "xterm 379, built without a locator, sends no report." }
    errata:
      - The 2010 xterm document ends it in a left brace; the final byte is a vertical bar.
    examples:
      - name: reports the row and then the column
        given: &on "<move 3;5>\e[1'z"
        send: "\e['|"
        reply: &here "\e[1;0;3;5;1&w"
      - name: takes 0 and 1 alike
        cite: answers
        given: *on
        send: "\e[0'|\e[1'|"
        reply: "\e[1;0;3;5;1&w\e[1;0;3;5;1&w"
      - name: counts in cells for unit 2
        cite: [answers, enables]
        given: "<move 24;80>\e[1;2'z"
        send: "\e['|"
        reply: "\e[1;0;24;80;1&w"
      - name: counts in pixels for unit 1
        cite: [answers, enables]
        given: "<move 20;40>\e[1;1'z"
        send: "\e['|"
        reply: "\e[1;0;254;238;1&w"
        form: ';\d{3,};\d{3,}'
      - name: says which button is down
        cite: answers
        # With the first button down, a terminal that has no locator would be selecting, and deaf.
        given: "<move 3;5>\e[1'z<press 2>"
        send: "\e['|"
        then: "<release 2>"
        reply: "\e[1;2;3;5;1&w"
      - name: answers once if one report is allowed
        cite: [answers, enables]
        given: "<move 3;5>\e[2'z"
        send: "\e['|\e['|"
        reply: *here
        # A locator that is off may say that it is unavailable.
        form: &off '(\x1b\[0?(\*|&w))?$'
      - name: gives no position once the locator is off
        cite: [answers, enables]
        given: *on
        send: "\e['|"
        then: "\e[0'z\e['|"
        reply: *here
        form: *off
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[1'|"
        then: "\e[Cb"
        rows: ["a b"]
      - name: lets text follow at once
        cite: [no-lost-text, no-leak]
        deviation: *eats
        given: "a"
        send: "\e[1'|"
        then: "bc"
        rows: ["abc"]

  - id: DECLRP.BUTTON
    name: Locator Button Reports
    syntax: MOUSE
    when: >-
      locator_has_mouse and button in locator_buttons and (mouse_action == PRESS and locator_presses or
      mouse_action == RELEASE and locator_releases)
    sources: [xterm-411, xterm-2010, dec-locator]
    rule: >-
      A press or a release that DECSLE has selected sends DECLRP. The event is 2, 4 or 6 for a press
      of the left, middle or right button, and one more for its release.
    cites:
      reports:
        source: dec-locator
        section: Locator Position Reporting (DECLRP)
        demands: >-
          A report is CSI event ; buttons ; row ; column ; page & w. The events are 2 and 3 for the left button
          going down and up, 4 and 5 for the middle, and 6 and 7 for the right. The second parameter adds up the
          buttons that are down now: 4 left, 2 middle, 1 right.
        about: [reply]
      other-buttons:
        source: dec-locator
        section: Locator Position Reporting (DECLRP)
        demands: >-
          The middle button gives the events 4 and 5, and the right one 6 and 7. The second parameter adds up
          the buttons that are down now, 2 for the middle and 1 for the right, so it is 0 once the only one is
          up.
        about: [reply]
        optional: true
      selects: *selects
      enables: *enables
    effect:
      - report_locator:
          event: "mouse_action == PRESS ? locator_buttons[button].press : locator_buttons[button].release"
    form: *page
    deviations: *absent
    examples:
      - name: reports a press
        given: "<move 3;5>\e[1'z\e[1'{"
        send: &click "<press 1><release 1>"
        reply: &pressed "\e[2;4;3;5;1&w"
      - name: reports a release
        cite: reports
        given: "<move 3;5>\e[1'z\e[3'{"
        send: *click
        reply: &released "\e[3;0;3;5;1&w"
      - name: reports both ends of a drag
        cite: reports
        given: &both "<move 3;5>\e[1'z\e[1;3'{"
        send: "<press 1><move 4;7><release 1>"
        reply: "\e[2;4;3;5;1&w\e[3;0;4;7;1&w"
      - name: reports the middle button
        cite: other-buttons
        given: *both
        send: "<press 2><release 2>"
        reply: "\e[4;2;3;5;1&w\e[5;0;3;5;1&w"
      - name: reports the right button
        cite: other-buttons
        given: *both
        send: "<press 3><release 3>"
        reply: "\e[6;1;3;5;1&w\e[7;0;3;5;1&w"
      - name: drops presses after DECSLE 2
        cite: [reports, selects]
        given: "<move 3;5>\e[1'z\e[1;3'{\e[2'{"
        send: *click
        reply: *released
      - name: drops releases after DECSLE 4
        cite: [reports, selects]
        given: "<move 3;5>\e[1'z\e[1;3'{\e[4'{"
        send: *click
        reply: *pressed
      - name: stops after DECSLE 0
        cite: [reports, selects]
        given: "<move 3;5>\e[1'z\e[1'{"
        send: *click
        then: "\e[0'{<press 1><release 1>"
        reply: *pressed
      - name: uses up a single report
        cite: [reports, enables]
        given: "<move 3;5>\e[2'z\e[1;3'{"
        send: *click
        reply: *pressed
      - name: drops releases too after DECSLE 0
        cite: [reports, selects]
        given: "<move 3;5>\e[1'z\e[3'{\e[0'{\e[1'{"
        send: *click
        reply: *pressed
      - name: needs its events selected again after a full reset
        given: "<move 3;5>\e[1;3'{\e[m\ec\e[1'z"
        send: *click
        then: "\e[1'{<press 1><release 1>"
        reply: *pressed
        de_facto: The documents do not say what a full reset does to the selection.

  - id: DECLRP.FILTER
    name: Locator Filter Reports
    syntax: MOUSE
    when: locator_has_mouse and mouse_action == MOVE and locator_filter != ''
    sources: [xterm-411, xterm-2010]
    rule: >-
      When the locator is outside the rectangle of DECEFR, DECLRP is sent with the event 10, and the
      rectangle is cancelled.
    cites:
      filters: *filters
      selects: *selects
    effect: [watch_filter]
    form: *page
    deviations: *absent
    examples:
      - name: reports leaving the rectangle
        given: &fenced "<move 3;5>\e[1'z\e[2;3;8;9'w"
        send: "<move 3;10>"
        reply: &left "\e[10;0;3;10;1&w"
      - name: counts the edges as inside
        cite: filters
        given: *fenced
        send: "<move 2;3><move 8;9><move 9;9>"
        reply: "\e[10;0;9;9;1&w"
      - name: reports only once
        cite: filters
        given: *fenced
        send: "<move 3;10><move 3;5><move 3;12>"
        reply: *left
      - name: reports any move when no edge is given
        cite: filters
        given: "<move 3;5>\e[1'z\e['w"
        send: "<move 3;6>"
        reply: "\e[10;0;3;6;1&w"
      - name: puts a missing edge at the locator
        cite: filters
        given: "<move 3;5>\e[1'z\e[;;8;9'w"
        send: "<move 4;6><move 4;4>"
        reply: "\e[10;0;4;4;1&w"
      - name: is cancelled by DECELR
        cite: filters
        given: *fenced
        send: "<move 3;10>"
        then: "\e[2;3;8;12'w\e[1'z<move 9;20>"
        reply: *left
      - name: is cancelled by DECSLE 0
        cite: [filters, selects]
        given: *fenced
        send: "<move 3;10>"
        then: "\e[2;3;8;12'w\e[0'{<move 9;20>"
        reply: *left
      - name: puts a missing top edge at the locator
        cite: filters
        given: "<move 3;5>\e[1'z\e[;3;8;9'w"
        send: "<move 2;5>"
        reply: "\e[10;0;2;5;1&w"
