# Sequences that set up the pointer and DEC's locator. xterm as Debian builds it has no locator and
# sends no locator report, and neither does the reference.
format: 1

variables:
  pointer_mode: 1
  shift_escape: { initial: 0, groups: [] }
  # 0 off, 1 on, 2 on for one report.
  locator: 0
  locator_in_pixels: 0
  locator_presses: 0
  locator_releases: 0
  # As top;left;bottom;right, with 0 for the locator's own position; empty if there is none.
  locator_filter: { initial: "", groups: [hard] }

entries:
  - id: XTSMPOINTER
    name: Set Pointer Mode
    syntax: "CSI > {n} p"
    params: { n: { default: 1 } }
    sources: [xterm-379, xterm-2010, hterm]
    rule: >-
      Says when typing hides the pointer: 0 never, 1 unless the mouse is tracked, 2 while it is in
      the window, 3 always.
    effect:
      - set: { pointer_mode: "min(n, 3)" }
    undo: "\e[>1p"
    examples:
      - name: leaves no mark
        given: "a"
        send: "\e[>2p"
        then: "b"
        rows: ["ab"]
      - name: sets the mode
        send: "\e[>2p"
        state: { pointer_mode: 2 }
      - name: takes 1 by default
        given: "\e[>0p"
        send: "\e[>p"
        state: { pointer_mode: 1 }

  - id: XTSHIFTESCAPE
    name: Set Shift-Escape
    syntax: "CSI > {n} s"
    sources: [xterm-379]
    rule: >-
      With 0, Shift takes the mouse away from the program that tracks it. With 1, Shift is reported
      as a modifier. Other values are not allowed.
    effect:
      - if: n <= 1
        then:
          - set: { shift_escape: n }
    undo: "\e[>0s"
    examples:
      - name: leaves no mark
        given: "a"
        send: "\e[>1s"
        then: "b"
        rows: ["ab"]
      - name: does not save the cursor
        given: "\e[2;3H\e7\e[5;9H"
        send: "\e[>1s"
        then: "\e8"
        cursor: [2, 3]
      - name: sets the option
        send: "\e[>1s"
        state: { shift_escape: 1 }
      - name: skips the values that only the user may choose
        given: "\e[>1s"
        send: "\e[>2s"
        state: { shift_escape: 1 }

  - id: XTHIMOUSE
    name: Start Highlight Mouse Tracking
    syntax: "CSI {start} ; {x} ; {y} ; {first} ; {last} T"
    when: count == 5
    sources: [xterm-379, xterm-2010]
    rule: >-
      Answers a press that mode 1001 reported: says whether to highlight, from where, and within
      which rows. With no press waiting it does nothing.
    effect: []
    de_facto:
      - why: A terminal without highlight tracking may read it as SD, which has the same final byte.
    examples:
      - name: does not scroll
        given: "a\r\nb"
        send: "\e[1;1;1;1;5T"
        rows: ["a", "b"]
        cursor: [2, 2]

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
      - set: { locator_filter: "'' + upper + ';' + first + ';' + lower + ';' + last" }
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
    rule: Asks for one locator report, which a terminal with a locator sends while DECELR allows it.
    effect:
      - if: n <= 1 and locator == 2
        then:
          - set: { locator: 0 }
    errata:
      - The 2010 xterm document ends it in a left brace; the final byte is a vertical bar.
    examples:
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
      - name: uses up a single report
        given: "\e[2'z"
        send: "\e['|"
        state: { locator: 0 }
