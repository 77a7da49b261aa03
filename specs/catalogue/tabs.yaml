# Setting and clearing tab stops, and moving between them.
format: 1

routines:
  # Assigns the column, because xterm's tabs keep a pending wrap and `move` would cancel it.
  tab_forward:
    params: [n]
    do:
      - if: tab_wraps and pending_wrap and autowrap
        then:
          - let: { start: col }
          - line_down
          - move: { col: 1 }
          # xterm gives up on the rest of a count when a tab has gained no columns.
          - if: min(next_tab(1, 1), right) <= start
            then:
              - move: { col: "min(next_tab(1, 1), min(right, last_col))" }
              - stop
      - set: { col: "min(next_tab(col, n), min(right, last_col))" }

entries:
  - id: HTS
    name: Horizontal Tab Set
    syntax: "ESC H"
    profiles: [vt100, ecma48, hterm, linux]
    sources: [xterm-379, x364, hterm, vt100-ug, console-codes, ansi-sys, xterm-2010]
    rule: Sets a tab stop at the cursor's column, for every row.
    effect:
      - set: { "tab[col]": 1 }
    de_facto:
      - &pending
        when: pending_wrap
        why: The documents do not say where the cursor is, or what becomes of the wrap, once a line is full.
    # Some terminals keep their stops through a full reset. This puts back those up to column 129.
    undo: &default-stops "\e[3g\r\
      \e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\
      \e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\r"
    cases: { contexts: [middle, top-left, top-right, origin, inside-sides, box-origin], then: &show-stops "\r\t1\t2\t3\t4" }
    examples:
      - name: sets a stop at the cursor
        given: "\e[1;4H"
        send: "\eH"
        then: "\e[1;1H\tX"
        rows: ["   X"]
      - name: keeps the other stops
        given: "\e[1;4H"
        send: "\eH"
        then: "\e[1;1H\ta\tb"
        at: { "1;4": "a", "1;9": "b" }
      - name: holds for every row
        given: "\e[1;4H"
        send: "\eH"
        then: "\e[3;1H\tX"
        at: { "3;4": "X" }
      - name: leaves the cursor where it is
        given: "\e[2;4H"
        send: "\eH"
        cursor: [2, 4]

  - id: TBC
    name: Tab Clear
    syntax: "CSI {which} g"
    params: { which: { values: [0, 1, 2, 4, 5] } }
    profiles: [vt100, ecma48, hterm, linux]
    sources: [xterm-2010, xterm-379, x364, hterm, vt100-ug, console-codes, ansi-sys]
    rule: With 0 or no parameter, clears the tab stop at the cursor's column.
    effect:
      - if: which == 0
        then:
          - set: { "tab[col]": 0 }
    de_facto:
      - *pending
      - when: which == 2 or which == 5
        why: The standard clears horizontal stops with this value too; DEC's terminals and xterm ignore it.
    undo: *default-stops
    cases: { contexts: [middle], given: "\e[6;17H", then: *show-stops }
    examples:
      - name: clears the stop at the cursor
        given: "\e[1;9H"
        send: "\e[g"
        then: "\e[1;1H\tX"
        at: { "1;17": "X" }
      - name: clears nothing between stops
        given: "\e[1;8H"
        send: "\e[0g"
        then: "\e[1;1H\tX"
        at: { "1;9": "X" }

  - id: TBC.3
    name: Clear All Tab Stops
    syntax: "CSI 3 g"
    profiles: [vt100, ecma48, hterm, linux]
    sources: [xterm-379, xterm-2010, x364, hterm, vt100-ug, console-codes]
    rule: Clears every tab stop, so that a tab goes to the right margin.
    effect:
      - for: { as: column, from: 1, to: 1024, do: [{ set: { "tab[column]": 0 } }] }
    undo: *default-stops
    examples:
      - name: leaves no stop before the last column
        send: "\e[3g"
        then: "\t"
        cursor: [1, 80]
      - name: clears stops that were set
        given: "\e[1;4H\eH"
        send: "\e[3g"
        then: "\e[1;30H\eH\e[1;1H\tX"
        at: { "1;30": "X" }

  - id: CHT
    name: Cursor Forward Tabulation
    syntax: "CSI {n} I"
    params: { n: { default: 1, zero: default, last: (right - 1) / 8 - (col - 1) / 8 } }
    profiles: [xterm, ecma48, hterm]
    sources: [xterm-379, xterm-2010, x364, hterm, ansi-sys]
    rule: Moves the cursor forward as n tabs would.
    effect:
      - tab_forward: { n: n }
    de_facto:
      - *pending
      - when: col > right
        why: The documents do not cover a tab from beyond the right margin; xterm goes back to it.
    cases: &tabbed { contexts: [middle, top-left, bottom-right, origin, side-margins, wrap-pending] }
    examples:
      - name: moves forward by stops
        given: "a"
        send: "\e[2I"
        then: "X"
        at: { "1;1": "a", "1;17": "X" }
        cursor: [1, 18]
      - name: stops at the last column
        send: "\e[20I"
        cursor: [1, 80]
      - name: stops at the right margin
        given: "\e[?69h\e[5;20s\e[1;6H"
        send: "\e[5I"
        cursor: [1, 20]

  - id: CBT
    name: Cursor Backward Tabulation
    syntax: "CSI {n} Z"
    params: { n: { default: 1, zero: default, last: (col + 6) / 8 } }
    profiles: [xterm, ecma48, hterm]
    sources: [xterm-379, xterm-2010, x364, hterm, ansi-sys]
    rule: Moves the cursor back to the nth tab stop before it.
    effect:
      - set: { col: "max(previous_tab(col, n), origin ? left : 1)" }
    de_facto:
      - *pending
      - when: previous_tab(col, n) <= left
        why: The documents do not say where it ends when the stops run out; xterm takes column 1, or the left margin in origin mode.
    cases: *tabbed
    examples:
      - name: moves back by stops
        given: "\e[1;20H"
        send: "\e[2Z"
        then: "X"
        at: { "1;9": "X" }
        cursor: [1, 10]
      - name: leaves a stop for the one before
        given: "\e[1;17H"
        send: "\e[Z"
        cursor: [1, 9]
      - name: stops at the first column
        given: "\e[2;20H"
        send: "\e[9Z"
        cursor: [2, 1]
      - name: passes the left margin without origin mode
        given: "\e[?69h\e[12;30s\e[1;14H"
        send: "\e[Z"
        cursor: [1, 9]
