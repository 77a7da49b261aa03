# The tabulation functions of ECMA-48 that DEC's displays left out: CTC, line tab stops and HTJ.
format: 1

routines:
  # Sets or clears the tab stop at the cursor: in its line if TSM is set, else in all.
  put_stop:
    params: [wanted]
    do:
      - if: not tabs_singly
        then:
          - set: { "tab[col]": wanted }
      - if: not rows_have_stops
        then: [stop]
      - for:
          as: line
          from: "tabs_singly ? row : 1"
          to: "tabs_singly ? row : rows"
          do:
            - mark_row_stop: { line: line, column: col, wanted: wanted }

  drop_stops:
    params: [in_this_line]
    do:
      - if: in_this_line
        then:
          - clear_row_stops: { line: row }
        else:
          - clear: row_stops
          - for: { as: column, from: 1, to: 1024, do: [{ set: { "tab[column]": 0 } }] }

  drop_line_stops:
    do:
      - for: { as: line, from: 1, to: rows, do: [{ set: { "line_tab[line]": 0 } }] }

entries:
  - id: CTC
    name: Cursor Tabulation Control
    syntax: "CSI {action...} W"
    params: { action: { values: [0, 1, 2, 3, 4, 5, 6] } }
    profiles: [ecma48]
    sources: [x364, hterm, ansi-sys, ecma-48]
    rule: >-
      Sets a tab stop (0) or a line tab stop (1) at the cursor, or clears that one (2, 3). Clears the
      tab stops of the cursor's line (4), which all lines share unless TSM is set, every tab stop (5),
      or every line tab stop (6).
    cites:
      stops:
        source: ecma-48
        section: 8.3.17 CTC
        demands: >-
          Each parameter in turn sets a tab stop (0, the default) or a line tab stop (1) at the cursor, clears
          that stop (2, 3), or clears the line's tab stops (4), all tab stops (5) or all line tab stops (6).
        contexts: [middle, top-left]
        optional: true
    effect:
      - match: action
        cases:
          0: [{ put_stop: { wanted: 1 } }]
          1: [{ set: { "line_tab[row]": 1 } }]
          2: [{ put_stop: { wanted: 0 } }]
          3: [{ set: { "line_tab[row]": 0 } }]
          4: [{ drop_stops: { in_this_line: tabs_singly } }]
          5: [{ drop_stops: { in_this_line: 0 } }]
          6: [drop_line_stops]
    # Some terminals keep their stops through a full reset. This puts back those up to column 129.
    undo: &default-stops "\e[3g\r\
      \e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\
      \e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\r"
    # The last stop keeps the tabs from running out, where the standard does not say what they do.
    cases: { contexts: [middle, top-left], then: &show-stops "\e[50G\eH\e[60G\eH\r\t1\t2" }
    examples:
      - name: sets a stop at the cursor
        given: "\e[1;4H"
        send: "\e[W"
        then: "\r\tX"
        rows: ["   X"]
      - name: clears the stop at the cursor
        cite: stops
        given: "\e[1;9H"
        send: "\e[2W"
        then: "\r\tX"
        at: { "1;17": "X" }
      - name: clears every stop
        cite: stops
        send: "\e[5W"
        then: "\e[2;30H\eH\r\tX"
        at: { "2;30": "X" }
      - name: takes its parameters in order
        cite: stops
        given: "\e[1;30H"
        send: "\e[5;0W"
        then: "\r\tX"
        at: { "1;30": "X" }
      - name: sets a line tab stop
        cite: stops
        given: "\e[4g\e[5;1H"
        send: "\e[1W"
        then: "\e[1;1H\e[YX"
        at: { "5;1": "X" }
      - name: clears the line tab stop at the cursor
        cite: stops
        given: &two-line-stops "\e[4g\e[9;1H\eJ\e[5;1H\eJ"
        send: "\e[3W"
        then: "\e[1;1H\e[YX"
        at: { "9;1": "X" }
      - name: clears every line tab stop
        cite: stops
        given: *two-line-stops
        send: "\e[6W"
        then: &stop-at-12 "\e[12;1H\eJ\e[1;1H\e[YX"
        at: { "12;1": "X" }

  - id: VTS
    name: Line Tabulation Set
    syntax: "ESC J"
    profiles: [xterm, ecma48]
    sources: [x364, hterm, ansi-sys, ecma-48]
    rule: Sets a line tab stop at the cursor's line. xterm has nothing that goes to one.
    cites:
      sets:
        source: ecma-48
        section: 8.3.162 VTS
        demands: It sets a line tab stop at the cursor's line.
        optional: true
    effect:
      - set: { "line_tab[row]": 1 }
    undo: "\e[4g"
    examples:
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\eJ"
        then: "cd"
        rows: ["abcd"]
      - name: sets a stop for CVT
        cite: sets
        profile: ecma48
        given: "\e[4g\e[5;1H"
        send: "\eJ"
        then: "\e[1;3H\e[YX"
        at: { "5;3": "X" }

  - id: CVT
    name: Cursor Line Tabulation
    syntax: "CSI {n} Y"
    params: { n: { default: 1, last: 3 } }
    profiles: [ecma48]
    sources: [x364, hterm, ansi-sys, ecma-48]
    rule: Moves the cursor down to the nth line tab stop below it, in the same column.
    cites:
      moves:
        source: ecma-48
        section: 8.3.23 CVT
        demands: The cursor moves, in the same column, to the nth line tab stop after it; n is 1 by default.
        contexts: [middle, top-left, top-right]
    effect:
      - move: { row: "next_line_tab(row, max(n, 1))" }
    de_facto:
      - when: n == 0
        why: X3.64 takes 0 for the default; ECMA-48 takes it for 0 unless ZDM is set.
      - when: next_line_tab(row, max(n, 1)) == rows
        why: The documents do not say where it ends when the stops run out.
    cases:
      contexts: [middle, top-left, top-right]
      given: "\e[4g\e[8d\eJ\e[11d\eJ\e[15d\eJ\e[{row}d"
    examples:
      - name: moves down to the next stop
        given: "\e[4g\e[5;1H\eJ\e[1;3H"
        send: "\e[Y"
        then: "X"
        at: { "5;3": "X" }
      - name: counts stops
        cite: moves
        given: "\e[4g\e[5;1H\eJ\e[9;1H\eJ\e[1;3H"
        send: "\e[2Y"
        cursor: [9, 3]
      - name: leaves a stop for the next
        cite: moves
        given: *two-line-stops
        send: "\e[Y"
        cursor: [9, 1]
      - name: takes 0 as 1
        given: "\e[4g\e[5;1H\eJ\e[1;3H"
        send: "\e[0Y"
        cursor: [5, 3]

  - id: VT.LINE-TAB
    name: Line Tabulation, to a Stop
    syntax: "VT"
    when: not controls_shown
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Moves the cursor down to the next line tab stop, in the same column.
    cites:
      moves:
        source: ecma-48
        section: 8.3.161 VT
        demands: The cursor moves, in the same column, to the line of the next line tab stop.
        contexts: [middle, top-right]
        optional: true
    effect:
      - if: row < rows and line_tab[next_line_tab(row, 1)]
        then:
          - move: { row: "next_line_tab(row, 1)" }
        else: [line_feed]
    de_facto:
      - when: row == rows or not line_tab[next_line_tab(row, 1)]
        why: The standard does not say where it goes when no stop follows; xterm feeds a line.
    cases: { contexts: [middle, top-right], given: "\e[4g\e[11d\eJ\e[{row}d" }
    examples:
      - name: moves down to the next stop
        given: "\e[4g\e[5;1H\eJ\e[1;3H"
        send: "\v"
        then: "X"
        at: { "5;3": "X" }
      - name: feeds a line when no stop follows
        given: "\e[4gab"
        send: "\v"
        then: "c"
        rows: ["ab", "  c"]
      - name: scrolls from a stop on the last line
        given: "\e[24;1H\eJa"
        send: "\v"
        at: { "23;1": "a" }
        cursor: [24, 2]

  - id: TBC.1
    name: Clear Line Tab Stop
    syntax: "CSI 1 g"
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Clears the line tab stop at the cursor's line.
    cites:
      clears:
        source: ecma-48
        section: 8.3.154 TBC
        demands: The value 1 clears the line tab stop at the cursor's line, and no other stop.
        optional: true
    effect:
      - set: { "line_tab[row]": 0 }
    examples:
      - name: leaves the tab stops alone
        given: "\e[1;9H"
        send: "\e[1g"
        then: "\r\tX"
        at: { "1;9": "X" }
      - name: clears the stop at the cursor
        cite: clears
        given: *two-line-stops
        send: "\e[1g"
        then: "\e[1;1H\e[YX"
        at: { "9;1": "X" }

  - id: TBC.2
    name: Clear the Tab Stops of a Line
    syntax: "CSI 2 g"
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Clears the tab stops of the cursor's line, which all lines share unless TSM is set.
    cites:
      clears:
        source: ecma-48
        section: 8.3.154 TBC
        demands: >-
          The value 2 clears every tab stop of the cursor's line; TSM says whether other lines lose theirs too.
        contexts: [middle]
        optional: true
    effect:
      - drop_stops: { in_this_line: tabs_singly }
    undo: *default-stops
    cases: { contexts: [middle], then: *show-stops }
    examples:
      - name: clears the stops of the line
        send: "\e[2g"
        then: "\e[1;30H\eH\r\tX"
        at: { "1;30": "X" }
      - name: spares other lines while TSM is set
        cite: clears
        given: "\e[18h"
        send: "\e[2g"
        then: "\e[1;30H\eH\r\ta\e[2;1H\tb"
        at: { "1;30": "a", "2;9": "b" }
      - name: clears a stop in the last column
        given: "\e[1;80H\eH\e[18h"
        send: "\e[2g"
        then: "\e[1;77Habcd\e[1;78H\e[N"
        at: { "1;77": "a" }
        de_facto: The documents do not say where a field ends that no tab stop follows.

  - id: TBC.4
    name: Clear All Line Tab Stops
    syntax: "CSI 4 g"
    profiles: [ecma48]
    sources: [ecma-48]
    rule: Clears every line tab stop.
    cites:
      clears:
        source: ecma-48
        section: 8.3.154 TBC
        demands: The value 4 clears every line tab stop, and no other stop.
        optional: true
    effect: [drop_line_stops]
    examples:
      - name: leaves the tab stops alone
        given: "\e[1;9H"
        send: "\e[4g"
        then: "\r\tX"
        at: { "1;9": "X" }
      - name: clears every line tab stop
        cite: clears
        given: "\e[9;1H\eJ\e[5;1H\eJ"
        send: "\e[4g"
        then: *stop-at-12
        at: { "12;1": "X" }
      - name: clears a stop on the last line
        given: "\e[24;1H\eJ\e[H"
        send: "\e[4g"
        then: "\vX"
        rows: ["", "X"]
        de_facto: The standard does not say where VT goes when no stop follows.

  - id: TBC.5
    name: Clear All Stops of Both Kinds
    syntax: "CSI 5 g"
    profiles: [ecma48]
    sources: [ecma-48]
    rule: Clears every tab stop and every line tab stop.
    cites:
      clears:
        source: ecma-48
        section: 8.3.154 TBC
        demands: The value 5 clears every stop of both kinds.
        contexts: [middle]
        optional: true
    effect:
      - drop_stops: { in_this_line: 0 }
      - drop_line_stops
    undo: *default-stops
    cases: { contexts: [middle], then: *show-stops }
    examples:
      - name: clears the tab stops
        send: "\e[5g"
        then: "\e[1;30H\eH\r\tX"
        at: { "1;30": "X" }
      - name: clears the line tab stops
        cite: clears
        given: *two-line-stops
        send: "\e[5g"
        then: *stop-at-12
        at: { "12;1": "X" }

  - id: HTJ
    name: Character Tabulation with Justification
    syntax: "ESC I"
    profiles: [ecma48]
    sources: [x364, hterm, ansi-sys, ecma-48]
    rule: >-
      Shifts the text of the cursor's field right until it ends just before the next tab stop, and
      moves the cursor to that stop. The cells that the text leaves are erased.
    cites:
      justifies:
        source: ecma-48
        section: 8.3.61 HTJ
        demands: >-
          The contents of the cursor's field move forward to end just before the next tab stop, the cells before
          them are erased, and the cursor goes to that stop.
        contexts: [middle, top-left]
        about: [text, cursor]
    effect:
      - find_field
      - let: { first: span_first - (row - 1) * cols, last: span_last - (row - 1) * cols, filled: 0 }
      - for:
          as: column
          from: first
          to: last
          do: [{ if: "code_at(row, column)", then: [{ set: { filled: column } }] }]
      - if: filled and filled < last
        then:
          - scroll: { top: row, bottom: row, left: first, right: last, toward: right, by: last - filled }
      - move: { col: last + 1 }
    de_facto:
      - when: next_tab(col, 1) == cols
        why: The documents do not say where a field ends that no tab stop follows.
      - when: code_at(row, col)
        why: The documents do not say whether text from the cursor on is shifted too.
    cases: { contexts: [middle, top-left], given: "\e[K", then: "X" }
    examples:
      - name: moves text up against the next stop
        given: "\e[1;9Habc"
        send: "\eI"
        then: "X"
        at: { "1;14": "abcX" }
      - name: leaves the other fields alone
        cite: justifies
        given: "one\e[1;20Htwo\e[1;9Habc"
        send: "\eI"
        at: { "1;1": "one", "1;14": "abc", "1;20": "two" }
        cursor: [1, 17]
      - name: acts as a tab in an empty field
        cite: justifies
        given: "\e[1;9H"
        send: "\eI"
        cursor: [1, 17]
      - name: moves a single character and leaves the one at the next stop
        cite: justifies
        given: "\e[1;17Hz\e[1;9Ha"
        send: "\eI"
        at: { "1;16": "az" }
        cursor: [1, 17]
      - name: shifts nothing if the field ends in a character
        given: "\e[1;16H漢\e[1;9Hab"
        send: "\eI"
        at: { "1;9": "ab", "1;16": "漢" }
        cursor: [1, 17]
        de_facto: The documents do not cover a wide character that lies in two fields.
      - name: leaves a wide character that starts in the field before
        given: "\e[1;8H漢"
        send: "\eI"
        at: { "1;8": "漢" }
        cursor: [1, 17]
        de_facto: The documents do not cover a wide character that lies in two fields.
