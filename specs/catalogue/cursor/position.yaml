# Addressing the cursor by row and column.
format: 1

routines:
  address_cursor:
    params: [line, column]
    do:
      - if: ignores_stray_address and origin and top + line - 1 > bottom
        then: [stop]
      - go_to: { line: line, column: column }

  # These three address the cursor afresh, so margins bind them only in origin mode.
  go_by:
    params: [down, across]
    do:
      - go_to:
          line: "(origin ? max(row - top + 1, 1) : row) + down"
          column: "(origin ? max(col - left + 1, 1) : col) + across"

  go_to_line:
    params: [line]
    do:
      - go_to: { line: line, column: "origin ? max(col - left + 1, 1) : col" }

  go_to_column:
    params: [column]
    do:
      - go_to: { line: "origin ? max(row - top + 1, 1) : row", column: column }

choices:
  # The guide says only that the cursor may not end outside the margins.
  - id: address-below-margin
    name: CUP or HVP to a line below the bottom margin, in origin mode
    profiles: [vt100, hterm, linux]
    variable: ignores_stray_address
    probe: "\e[2;4r\e[?6h\e[2;3Ha\e[9;7Hb\e[?6l\e[r\e[H"
    options:
      clamped: { value: 0, means: The cursor goes to the margin., source: vt100-ug, section: "Chapter 3, DECOM" }
      ignored: { value: 1, means: The cursor stays where it is., source: vt100-ug, section: "Chapter 3, DECOM" }

  - id: zero-in-HPR
    name: A count of 0 in HPR
    profiles: [xterm, ecma48, hterm, linux]
    variable: hpr_counts_zero
    probe: "\e[2aa\e[0ab"
    options: &zero
      one: { value: 0, means: It counts as 1., source: ecma-48, section: "F.4.2 ZDM, DEFAULT" }
      zero: { value: 1, means: It counts as zero., source: ecma-48, section: "F.4.2 ZDM, ZERO" }

  - id: zero-in-VPR
    name: A count of 0 in VPR
    profiles: [xterm, ecma48, linux]
    variable: vpr_counts_zero
    probe: "\e[2ea\e[0eb"
    options: *zero

entries:
  - id: CUP
    name: Cursor Position
    syntax: "CSI {line} ; {column} H"
    params: &position
      line: &line { default: 1, zero: default, last: "origin ? bottom - top + 1 : rows" }
      column: &column { default: 1, zero: default, last: "origin ? right - left + 1 : cols" }
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, vt100-ug, console-codes, ecma-48]
    rule: >-
      Moves the cursor to a row and column, counted from 1. In origin mode they count from the
      margins, and the cursor stays inside them.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, CUP
        demands: The cursor moves to the line and column given; 0 and no parameter mean the first.
        contexts: [middle, inside-margins, origin, inside-box, box-origin]
      relative: &cup-relative
        source: vt100-ug
        section: Chapter 3, DECOM
        demands: >-
          In origin mode lines and columns are numbered from the margins, and the cursor is never placed
          outside them.
        when: origin
        contexts: [origin, box-origin]
      absolute: &cup-absolute
        source: vt100-ug
        section: Chapter 3, DECOM
        demands: Without origin mode the margins do not bear on numbering, and the cursor may be placed outside them.
        contexts: [inside-margins, inside-box]
    effect:
      - let: { keeps: pending_wrap and cup_keeps_wrap }
      - address_cursor: { line: line, column: column }
      - keep_wrap: { wanted: keeps }
    de_facto: &off-screen
      - when: not origin and (line > rows or column > cols)
        why: The documents do not cover a position off the screen; xterm takes the nearest one on it.
    deviations:
      - when: is_dec_model and pending_wrap and cup_keeps_wrap
        why: A VT100 keeps the pending wrap; xterm cancels it as any model.
    cases: &addressed { contexts: [middle, inside-margins, origin, inside-box, box-origin, wrap-pending] }
    examples:
      - name: moves to a row and column
        send: "\e[3;5H"
        then: "X"
        at: { "3;5": "X" }
        cursor: [3, 6]
      - name: goes home without parameters
        cite: moves
        given: "\e[3;5H"
        send: "\e[H"
        then: "X"
        rows: ["X"]
      - name: takes an absent row as the first
        cite: moves
        given: "\e[3;5H"
        send: "\e[;7H"
        cursor: [1, 7]
      - name: takes an absent column as the first
        cite: moves
        given: "\e[3;5H"
        send: "\e[7H"
        cursor: [7, 1]
      - name: takes 0 as 1
        cite: moves
        given: "\e[3;5H"
        send: "\e[0;0H"
        cursor: [1, 1]
      - name: reaches the last cell
        cite: moves
        send: "\e[24;80H"
        cursor: [24, 80]
      - name: stops at the edges of the screen
        send: "\e[99;200H"
        cursor: [24, 80]
      - name: counts from the left margin in origin mode
        cite: relative
        given: "\e[?69h\e[5;9s\e[3;9r\e[?6h"
        send: "\e[2;3H"
        then: "X"
        at: { "4;7": "X" }
      - name: passes the side margins without origin mode
        cite: absolute
        given: "\e[?69h\e[5;9s"
        send: "\e[2;20H"
        cursor: [2, 20]
      - name: treats every line below the bottom margin alike in origin mode
        given: "\e[3;9r\e[?6h\e[12;5Ha"
        send: "\e[99;9H"
        then: "b"
        at: { "9;5": "a", "9;9": "b" }
        de_facto: The guide says only that the cursor may not end outside the margins.

  - id: HVP
    name: Horizontal and Vertical Position
    syntax: "CSI {line} ; {column} f"
    params: *position
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, vt100-ug, console-codes, ecma-48]
    rule: Moves the cursor to a row and column, exactly as CUP does.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, HVP
        demands: The cursor moves to the line and column given; 0 and no parameter mean the first.
        contexts: [middle, inside-margins, origin, inside-box, box-origin]
      relative: *cup-relative
      absolute: *cup-absolute
    effect:
      - address_cursor: { line: line, column: column }
    de_facto: *off-screen
    cases: *addressed
    examples:
      - name: moves to a row and column
        send: "\e[3;5f"
        then: "X"
        at: { "3;5": "X" }
        cursor: [3, 6]
      - name: goes home without parameters
        cite: moves
        given: "abc"
        send: "\e[f"
        then: "X"
        rows: ["Xbc"]

  - id: CHA
    name: Cursor Character Absolute
    syntax: "CSI {column} G"
    params: { column: *column }
    profiles: [xterm, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, ansi-sys, ecma-48, vt510-rm]
    rule: Moves the cursor to a column of its row.
    cites:
      moves:
        source: ecma-48
        section: 8.3.9 CHA
        demands: The cursor moves to column n of the line that it is on.
        contexts: [middle, inside-margins, origin, inside-box, box-origin]
      zero: &cha-zero
        source: vt510-rm
        section: 4.3.3 Control Sequences
        demands: A parameter of 0 stands for the default, here 1.
        contexts: [middle, inside-margins, origin, inside-box, box-origin]
    effect:
      - go_to_column: { column: column }
    de_facto:
      - when: column > cols
        why: The documents do not cover a column off the screen; xterm takes the last.
      - &from-margin
        when: origin and left > 1
        why: The documents do not say whether origin mode applies to it; xterm counts from the left margin.
    cases: *addressed
    examples:
      - name: moves to a column
        given: "\e[2;1Habcde"
        send: "\e[3G"
        then: "X"
        rows: ["", "abXde"]
        cursor: [2, 4]
      - name: keeps its row in origin mode
        cite: moves
        given: "\e[3;9r\e[?6h\e[2;1H"
        send: "\e[5G"
        then: "X"
        at: { "4;5": "X" }
      - name: counts from the left margin in origin mode
        given: "\e[?69h\e[5;9s\e[?6h"
        send: "\e[3G"
        then: "X"
        at: { "1;7": "X" }
      - name: goes to the top margin if the cursor was restored above it
        given: "\e[?6h\e7\e[5;9r\e[?69h\e[5;20s\e8"
        send: "\e[3G"
        then: "X"
        at: { "5;7": "X" }
        de_facto: The documents do not cover a cursor that is outside the margins in origin mode.

  - id: HPA
    name: Character Position Absolute
    syntax: "CSI {column} `"
    params: { column: *column }
    profiles: [xterm, ecma48, hterm, linux]
    sources: [xterm-2010, xterm-411, x364, hterm, console-codes, ansi-sys, ecma-48, vt510-rm]
    rule: Moves the cursor to a column of its row.
    cites:
      moves:
        source: ecma-48
        section: 8.3.57 HPA
        demands: The cursor moves to column n of the line that it is on.
        contexts: [middle, inside-margins, origin, inside-box, box-origin]
      zero: *cha-zero
      edge:
        source: vt510-rm
        section: HPA
        demands: A column past the end of the line gives the last column of the same line.
        when: column > cols
        contexts: [middle, inside-margins, origin, inside-box, box-origin]
    errata:
      - The copy of xterm's 2010 document ends it in a caret; the final byte is a backtick.
    effect:
      - go_to_column: { column: column }
    de_facto: [*from-margin]
    cases: *addressed
    examples:
      - name: moves to a column
        given: "\e[2;1Habcde"
        send: "\e[3`"
        then: "X"
        rows: ["", "abXde"]
        cursor: [2, 4]

  - id: VPA
    name: Line Position Absolute
    syntax: "CSI {line} d"
    params: { line: *line }
    profiles: [xterm, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, ansi-sys, vt510-rm, vt100-ug, ecma-48]
    rule: Moves the cursor to a row, in the same column. In origin mode rows count from the top margin.
    cites:
      moves:
        source: vt510-rm
        section: VPA
        demands: The cursor moves to line n and keeps its column. It goes no lower than the last line.
        contexts: [middle, inside-margins, origin, inside-box, box-origin]
      zero: *cha-zero
      relative:
        source: vt100-ug
        section: Chapter 3, DECOM
        demands: >-
          In origin mode lines are numbered from the top margin, and the cursor is never placed outside the
          margins.
        when: origin
        contexts: [origin, box-origin]
    effect:
      - go_to_line: { line: line }
    de_facto:
      - &pending
        when: pending_wrap
        why: The documents do not say where the cursor is, or what becomes of the wrap, once a line is full.
    cases: *addressed
    examples:
      - name: moves to a row
        given: "\e[2;3H"
        send: "\e[4d"
        then: "X"
        at: { "4;3": "X" }
        cursor: [4, 4]
      - name: counts from the top margin in origin mode
        cite: [relative, moves]
        given: "\e[3;9r\e[?6h"
        send: "\e[2d"
        then: "X"
        at: { "4;1": "X" }
      - name: keeps its column between side margins in origin mode
        cite: moves
        given: "\e[?69h\e[5;20s\e[?6h\e[1;3H"
        send: "\e[2d"
        then: "X"
        at: { "2;7": "X" }
      - name: goes to the left margin if the cursor was restored before it
        given: "\e[?6h\e7\e[5;9r\e[?69h\e[5;20s\e8"
        send: "\e[2d"
        then: "X"
        at: { "6;5": "X" }
        de_facto: The documents do not cover a cursor that is outside the margins in origin mode.

  - id: HPR
    name: Character Position Relative
    syntax: "CSI {n} a"
    params: { n: { default: 1, zero: default, zero_counts: hpr_counts_zero, last: "(origin ? right : cols) - col" } }
    profiles: [xterm, ecma48, hterm, linux]
    sources: [xterm-411, x364, hterm, console-codes, ansi-sys, vt510-rm, ecma-48]
    rule: Moves the cursor n columns right.
    cites:
      moves:
        source: vt510-rm
        section: HPR
        demands: The cursor moves n columns right in the line that it is on, and no further than the last column.
        contexts: [corners, origin, side-margins]
      confined:
        source: vt510-rm
        section: DECOM
        demands: In origin mode the cursor cannot leave the margins.
        when: origin and right < cols and col + n > right
        contexts: [box-origin]
    effect:
      - go_by: { down: 0, across: n }
    de_facto:
      - *pending
      - when: not origin and right < cols and col <= right and col + n > right
        why: The documents do not say whether the right margin stops it; in xterm it does not.
    cases: { contexts: [middle, top-left, bottom-right, origin, side-margins, wrap-pending] }
    examples:
      - name: moves right
        given: "a"
        send: "\e[3a"
        then: "X"
        rows: ["a   X"]
        cursor: [1, 6]
      - name: keeps its row in origin mode
        cite: moves
        given: "\e[3;9r\e[?6h\e[2;1H"
        send: "\e[2a"
        then: "X"
        at: { "4;3": "X" }
      - name: stays on the top margin in origin mode
        cite: moves
        given: "\e[3;9r\e[?6h"
        send: "\e[2a"
        then: "X"
        at: { "3;3": "X" }

  - id: VPR
    name: Line Position Relative
    syntax: "CSI {n} e"
    params: { n: { default: 1, zero: default, zero_counts: vpr_counts_zero, last: "(origin ? bottom : rows) - row" } }
    profiles: [xterm, ecma48, linux]
    sources: [xterm-411, x364, vt510-rm, console-codes, ansi-sys, hterm, ecma-48]
    rule: Moves the cursor n rows down in the same column. It stops at the last row.
    cites:
      moves:
        source: vt510-rm
        section: VPR
        demands: The cursor moves n lines down from its own and keeps its column. It goes no lower than the last line.
        contexts: [corners, margins, origin, inside-box, box-origin]
      confined:
        source: vt510-rm
        section: DECOM
        demands: In origin mode the cursor cannot leave the margins.
        when: origin and row + n > bottom
        contexts: [origin, box-origin]
    errata:
      - The VT510 manual opens with a sentence about key memory and calls the parameter a column; it counts rows.
    effect:
      - go_by: { down: n, across: 0 }
    de_facto:
      - *pending
      - when: not origin and bottom < rows and row <= bottom and row + n > bottom
        why: The documents do not say whether the bottom margin stops it; in xterm it does not.
    cases: { contexts: [middle, top-left, bottom-right, margins, origin, inside-box, box-origin, wrap-pending] }
    examples:
      - name: moves down in the same column
        given: "ab"
        send: "\e[2e"
        then: "X"
        rows: ["ab", "", "  X"]
        cursor: [3, 4]
      - name: stops at the last row without scrolling
        cite: moves
        given: "a"
        send: "\e[99e"
        rows: ["a"]
        cursor: [24, 2]
      - name: counts from the cursor in origin mode
        cite: moves
        given: "\e[3;9r\e[?6h\e[2;1H"
        send: "\e[2e"
        then: "X"
        at: { "6;1": "X" }
      - name: counts from the margins if the cursor was restored before them
        given: "\e[?6h\e7\e[5;9r\e[?69h\e[5;20s\e8"
        send: "\e[e"
        then: "X"
        at: { "6;5": "X" }
        de_facto: The documents do not cover a cursor that is outside the margins in origin mode.
