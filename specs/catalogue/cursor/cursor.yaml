# Moving the cursor by a number of rows or columns, as far as the margins.
format: 1

conditions:
  # The Linux console heeds them only in origin mode.
  margins_stop_cursor: origin or not profile('linux')

routines:
  # A margin stops the cursor unless the cursor is already past it.
  cursor_up:
    params: [n]
    do:
      - move: { row: "max(row - n, row >= top and margins_stop_cursor ? top : 1)" }

  cursor_down:
    params: [n]
    do:
      - move: { row: "min(row + n, row <= bottom and margins_stop_cursor ? bottom : rows)" }

  cursor_right:
    params: [n]
    do:
      - move: { col: "min(col + n, min(col > right ? cols : right, last_col))" }

choices:
  - id: zero-in-CNL
    name: A count of 0 in CNL
    profiles: [xterm, ecma48, hterm, linux]
    variable: cnl_counts_zero
    probe: "\e[2Ea\e[0Eb"
    options: &zero
      one: { value: 0, means: It counts as 1., source: ecma-48, section: "F.4.2 ZDM, DEFAULT" }
      zero: { value: 1, means: It counts as zero., source: ecma-48, section: "F.4.2 ZDM, ZERO" }

  - id: zero-in-CPL
    name: A count of 0 in CPL
    profiles: [xterm, ecma48, hterm, linux]
    variable: cpl_counts_zero
    probe: "\e[5;1H\e[2Fa\e[0Fb"
    options: *zero

entries:
  - id: CUU
    name: Cursor Up
    syntax: "CSI {n} A"
    params: { n: { default: 1, zero: default, last: "row - (row < top ? 1 : top)" } }
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, vt100-ug, console-codes, vt510-rm, ecma-48]
    rule: Moves the cursor n rows up. It stops at the top margin, or from above that at the first row.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, CUU
        demands: The cursor moves n lines up in the same column; 0 and no parameter count as 1.
        contexts: [corners, margins, origin, box, box-origin]
      margin:
        source: vt100-ug
        section: Chapter 3, CUU
        demands: A move that would take the cursor above the top margin ends on that margin.
        when: row >= top and row - n < top
        contexts: [corners, margins, origin, box, box-origin]
      above:
        source: vt510-rm
        section: CUU
        demands: A cursor that starts above the top margin moves up too, as far as the first line.
        when: row < top
        contexts: [margins]
    effect:
      - cursor_up: { n: n }
    de_facto:
      - &pending
        when: pending_wrap
        why: The documents do not say where the cursor is, or what becomes of the wrap, once a line is full.
      - when: not profile('vt100') and not origin and top > 1 and row >= top and row - n < top
        why: Only DEC's manuals say that a margin stops the cursor.
    cases: &vertical
      contexts: [middle, top-left, bottom-right, margins, origin, wrap-pending,
        inside-box, left-of-box-top, right-of-box-bottom, box-origin]
    examples:
      - name: moves up in the same column
        given: "\e[4;3H"
        send: "\e[2A"
        then: "X"
        rows: ["", "  X"]
        cursor: [2, 4]
      - name: takes 0 as 1
        cite: moves
        given: "\e[4;3H"
        send: "\e[0A"
        cursor: [3, 3]
      - name: stops at the first row without scrolling
        cite: margin
        given: "a\e[3;3H"
        send: "\e[9A"
        rows: ["a"]
        cursor: [1, 3]
      - name: stops at the top margin
        cite: margin
        given: "\e[4;9r\e[6;3H"
        send: "\e[9A"
        cursor: [4, 3]

  - id: CUD
    name: Cursor Down
    syntax: "CSI {n} B"
    params: { n: { default: 1, zero: default, last: "(row > bottom ? rows : bottom) - row" } }
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, vt100-ug, console-codes, vt510-rm, ecma-48]
    rule: Moves the cursor n rows down. It stops at the bottom margin, or from below that at the last row.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, CUD
        demands: The cursor moves n lines down in the same column; 0 and no parameter count as 1.
        contexts: [corners, margins, origin, box, box-origin]
      margin:
        source: vt100-ug
        section: Chapter 3, CUD
        demands: A move that would take the cursor below the bottom margin ends on that margin.
        when: row <= bottom and row + n > bottom
        contexts: [corners, margins, origin, box, box-origin]
      below:
        source: vt510-rm
        section: CUD
        demands: A cursor that starts below the bottom margin moves down too, as far as the last line.
        when: row > bottom
        contexts: [margins]
    effect:
      - cursor_down: { n: n }
    de_facto:
      - *pending
      - when: not profile('vt100') and not origin and bottom < rows and row <= bottom and row + n > bottom
        why: Only DEC's manuals say that a margin stops the cursor.
    cases: *vertical
    examples:
      - name: moves down in the same column
        given: "ab"
        send: "\e[2B"
        then: "X"
        rows: ["ab", "", "  X"]
        cursor: [3, 4]
      - name: takes 0 as 1
        cite: moves
        send: "\e[0B"
        cursor: [2, 1]
      - name: stops at the last row without scrolling
        cite: margin
        given: "a"
        send: "\e[99B"
        rows: ["a"]
        cursor: [24, 2]
      - name: stops at the bottom margin
        cite: margin
        given: "\e[4;9r\e[6;3H"
        send: "\e[9B"
        cursor: [9, 3]

  - id: CUF
    name: Cursor Forward
    syntax: "CSI {n} C"
    params: { n: { default: 1, zero: default, last: "(col > right ? cols : right) - col" } }
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, vt100-ug, console-codes, vt510-rm, ecma-48]
    rule: Moves the cursor n columns right without erasing. It stops at the right margin.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, CUF
        demands: The cursor moves n columns right in its line; 0 and no parameter count as 1.
        contexts: [corners, origin, side-margins]
      edge:
        source: vt510-rm
        section: CUF
        demands: The cursor moves right, and no further than the page's last column.
        when: col > right or (right == cols and col + n > cols)
        contexts: [corners, origin, side-margins]
      confined:
        source: vt510-rm
        section: DECOM
        demands: In origin mode the cursor cannot leave the margins.
        when: origin and right < cols and col + n > right
        contexts: [box-origin]
    effect:
      - let: { keeps: pending_wrap and cuf_keeps_wrap }
      - cursor_right: { n: n }
      - keep_wrap: { wanted: keeps }
    de_facto:
      - *pending
      - when: not origin and right < cols and col <= right and col + n > right
        why: &border DEC's manuals stop it at the margin in one place and at the page's edge in another; xterm takes the margin.
    deviations:
      - when: is_dec_model and pending_wrap and cuf_keeps_wrap
        why: A VT100 keeps the pending wrap; xterm cancels it as any model.
    cases:
      contexts: [middle, top-left, bottom-right, origin, side-margins, wrap-pending, wrap-pending-at-margin]
    examples:
      - name: moves right
        given: "a"
        send: "\e[3C"
        then: "X"
        rows: ["a   X"]
        cursor: [1, 6]
      - name: takes 0 as 1
        cite: moves
        send: "\e[0C"
        cursor: [1, 2]
      - name: erases nothing
        cite: moves
        given: "abcdef\e[1;1H"
        send: "\e[4C"
        rows: ["abcdef"]
        cursor: [1, 5]
      - name: stops at the last column
        cite: edge
        send: "\e[200C"
        cursor: [1, 80]
      - name: stops at the right margin
        given: "\e[?69h\e[5;9s\e[1;6H"
        send: "\e[20C"
        cursor: [1, 9]
      - name: goes on to the last column from beyond the right margin
        cite: edge
        given: "\e[?69h\e[5;9s\e[1;12H"
        send: "\e[200C"
        cursor: [1, 80]

  - id: CUB
    name: Cursor Backward
    syntax: "CSI {n} D"
    params: { n: { default: 1, zero: default, last: "col - (col < left ? 1 : left)" } }
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, vt100-ug, console-codes, vt510-rm, ecma-48]
    rule: Moves the cursor n columns left without erasing. It stops at the left margin.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, CUB
        demands: The cursor moves n columns left in its line; 0 and no parameter count as 1.
        contexts: [corners, origin, side-margins, reverse-wrap]
      edge:
        source: vt510-rm
        section: CUB
        demands: The cursor moves left, and no further than the page's first column.
        when: col < left or (left == 1 and col - n < 1)
        contexts: [corners, origin, side-margins]
      confined:
        source: vt510-rm
        section: DECOM
        demands: In origin mode the cursor cannot leave the margins.
        when: origin and left > 1 and col - n < left
        contexts: [box-origin]
    effect:
      - cursor_left: { n: n }
    de_facto:
      - *pending
      - when: (reverse_wrap or extended_reverse_wrap) and col - n < left
        why: xterm's documents do not say whether reverse wraparound applies to it.
      - when: not origin and left > 1 and col >= left and col - n < left
        why: *border
    deviations:
      - when: backs_as_since_380 and col - n < left and (row <= 2 or (row - 2) * (right - left + 1) < n and extended_reverse_wrap)
        why: >-
          In reverse wraparound xterm 398 leaves the screen when it backs into the first row, and 412 when it
          backs out of it. Either may crash.
      - when: backs_as_since_380 and not within_margins
        why: In reverse wraparound xterm 398 and 412 may pull a cursor that is outside the margins to one of them.
      - when: backs_as_since_380 and pending_wrap and n > 1
        why: In reverse wraparound xterm 398 and 412 stop a column short if a wrap is pending.
    cases:
      contexts: [middle, top-left, bottom-right, origin, side-margins, wrap-pending, wrap-pending-at-margin, reverse-wrap]
    examples:
      - name: moves left
        given: "abcde"
        send: "\e[3D"
        then: "X"
        rows: ["abXde"]
        cursor: [1, 4]
      - name: takes 0 as 1
        cite: moves
        given: "abc"
        send: "\e[0D"
        rows: ["abc"]
        cursor: [1, 3]
      - name: stops at the first column
        cite: edge
        given: "\e[2;3H"
        send: "\e[9D"
        cursor: [2, 1]
      - name: stops at the left margin
        given: "\e[?69h\e[5;9s\e[1;8H"
        send: "\e[20D"
        cursor: [1, 5]
      - name: goes on to the first column from before the left margin
        cite: edge
        given: "\e[?69h\e[5;9s\e[1;3H"
        send: "\e[20D"
        cursor: [1, 1]

  - id: CNL
    name: Cursor Next Line
    syntax: "CSI {n} E"
    params:
      n: { default: 1, zero: default, zero_counts: cnl_counts_zero, last: "(row > bottom ? rows : bottom) - row" }
    profiles: [xterm, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, ansi-sys, ecma-48]
    rule: Moves the cursor n rows down, to the start of the line.
    cites:
      moves:
        source: ecma-48
        section: 8.3.12 CNL
        demands: The cursor moves to the first column of the nth line below its own.
        contexts: [corners, margins, origin, box, box-origin]
    effect:
      - cursor_down: { n: n }
      - line_start
    de_facto:
      - when: "row + n > (row > bottom ? rows : bottom)"
        why: The documents do not say what happens at a margin or the last row; xterm stops there.
      - &left-margin
        when: left > 1
        why: The documents do not say whether a line starts at the left margin; xterm acts as for CR.
    cases: *vertical
    examples:
      - name: moves down to the first column
        given: "ab"
        send: "\e[2E"
        then: "X"
        rows: ["ab", "", "X"]
        cursor: [3, 2]
      - name: stops at the last row without scrolling
        given: "a"
        send: "\e[99E"
        rows: ["a"]
        cursor: [24, 1]
      - name: moves to the left margin
        given: "\e[?69h\e[5;9s\e[1;8H"
        send: "\e[E"
        cursor: [2, 5]

  - id: CPL
    name: Cursor Preceding Line
    syntax: "CSI {n} F"
    params:
      n: { default: 1, zero: default, zero_counts: cpl_counts_zero, last: "row - (row < top ? 1 : top)" }
    profiles: [xterm, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, ansi-sys, ecma-48]
    rule: Moves the cursor n rows up, to the start of the line.
    cites:
      moves:
        source: ecma-48
        section: 8.3.13 CPL
        demands: The cursor moves to the first column of the nth line above its own.
        contexts: [corners, margins, origin, box, box-origin]
    effect:
      - cursor_up: { n: n }
      - line_start
    de_facto:
      - when: "row - n < (row < top ? 1 : top)"
        why: The documents do not say what happens at a margin or the first row; xterm stops there.
      - *left-margin
    cases: *vertical
    examples:
      - name: moves up to the first column
        given: "\e[4;3H"
        send: "\e[2F"
        then: "X"
        rows: ["", "X"]
        cursor: [2, 2]
      - name: stops at the first row without scrolling
        given: "a\e[3;3H"
        send: "\e[9F"
        rows: ["a"]
        cursor: [1, 1]
      - name: moves to the left margin
        given: "\e[?69h\e[5;9s\e[3;8H"
        send: "\e[F"
        cursor: [2, 5]
