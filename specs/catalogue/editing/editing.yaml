# Inserting and deleting characters and lines.
format: 1

entries:
  - id: ICH
    name: Insert Character
    syntax: "CSI {n} @"
    params: { n: { default: 1, zero: default, last: "max(right - col + 1, 1)" } }
    profiles: [vt220, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, ecma-48, vt510-rm, console-codes, ansi-sys, vt220-rm]
    rule: >-
      Opens n blank cells at the cursor, which stays. Cells pushed past the right margin are lost.
      Outside the left and right margins it does nothing.
    cites:
      inserts:
        source: vt220-rm
        section: 4.11 Editing, ICH
        demands: >-
          n blank cells without attributes open at the cursor, which stays, and the rest of the line shifts right; 0
          and no parameter count as 1.
        contexts: [corners, margins, side-margins, origin, insert-mode]
      sides:
        source: vt510-rm
        section: ICH
        demands: >-
          Only the text from the cursor to the right margin shifts, and what passes that margin is lost. Outside the
          margins nothing happens.
        when: has_side_margins or n > right - col
        contexts: [corners, margins, side-margins, origin, insert-mode]
        about: [text]
    errata:
      - Smith lists it among the VT102's functions; it came with the VT220.
    effect:
      - let: { keeps: pending_wrap and ich_keeps_wrap }
      - cancel_wrap
      - if: within_sides
        then:
          - scroll: { top: row, bottom: row, left: col, right: right, toward: right, by: n }
      - keep_wrap: { wanted: keeps }
    de_facto:
      - &wrap
        when: pending_wrap
        why: The documents do not say which functions cancel a pending wrap.
      - &colour
        when: has_background
        why: The documents do not say what colour blank cells take; xterm gives them the pen's.
      - &outside
        when: not within_margins
        why: DEC denies it any effect outside the margins without saying which; xterm heeds only the left and right.
      - when: profile('ecma48') and col != 1
        why: ECMA-48 sends the cursor to the start of the line; DEC leaves it, as xterm does.
    deviations:
      - when: unusual_cells(row, row)
        why: xterm keeps the left half of a wide character that it pushes off the row.
      - when: is_dec_model and pending_wrap and ich_keeps_wrap
        why: A VT510 keeps the pending wrap; xterm cancels it as any model.
    cases:
      contexts: [corners, margins, side-margins, origin, insert-mode, wrap-pending, wrap-pending-at-margin,
        coloured, wide]
    examples:
      - name: pushes the rest of the line right
        given: "abcdef\e[1;3H"
        send: "\e[2@"
        rows: ["ab  cdef"]
        cursor: [1, 3]
      - name: inserts one cell by default
        cite: inserts
        given: "abcdef\e[1;3H"
        send: "\e[@"
        rows: ["ab cdef"]
      - name: loses what is pushed past the last column
        cite: [inserts, sides]
        given: "\e[1;76Habcde\e[2;1Hfg\e[1;77H"
        send: "\e[2@"
        at: { "1;76": "a  bc", "2;1": "fg" }
      - name: inserts cells without a rendition
        cite: inserts
        given: "\e[7mab\e[1;2H"
        send: "\e[@"
        rows: ["a b"]
        styles: { "1;1": inverse, "1;2": plain, "1;3": inverse }
      - name: stops at the right margin
        cite: sides
        given: "abcdef\e[?69h\e[2;5s\e[1;3H"
        send: "\e[@"
        rows: ["ab cdf"]
      - name: does nothing left of the left margin
        cite: sides
        given: "abcdef\e[?69h\e[3;5s\e[1;2H"
        send: "\e[@"
        rows: ["abcdef"]
      - name: inserts into the gap that a tab left
        cite: inserts
        given: "\tA\e[1;2H"
        send: "\e[2@"
        then: "x"
        rows: [" x        A"]

  - id: DCH
    name: Delete Character
    syntax: "CSI {n} P"
    params: { n: { default: 1, zero: default, last: "max(right - col + 1, 1)" } }
    profiles: [vt102, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, vt510-rm, console-codes, ansi-sys, vt220-rm, ecma-48]
    rule: >-
      Removes n cells from the cursor on and pulls the rest left; blanks come in at the right margin.
      The cursor stays. Outside the left and right margins it does nothing.
    cites:
      deletes:
        source: vt220-rm
        section: 4.11 Editing, DCH
        demands: >-
          n characters go, from the cursor's own on; those to their right close the gap, and blanks come in at the
          right margin. 0 and no parameter count as 1.
        contexts: [corners, margins, side-margins, origin, insert-mode]
        about: [text]
      sides:
        source: vt510-rm
        section: DCH
        demands: >-
          Only the text from the cursor to the right margin is deleted or shifted, however large n is. Outside the
          margins nothing happens.
        when: has_side_margins or n > right - col
        contexts: [corners, margins, side-margins, origin, insert-mode]
        about: [text]
      renditions:
        source: vt220-rm
        section: 4.11 Editing, DCH
        demands: Characters take their attributes along, and the blanks that come in have none.
        model: vt220
        contexts: [corners, margins, side-margins, origin, insert-mode]
        about: [styles]
    errata:
      - hterm's document says that it deletes before the cursor; it deletes at the cursor.
    effect:
      - let: { keeps: pending_wrap and dch_keeps_wrap }
      - if: within_sides
        then:
          - cancel_wrap
          - scroll: { top: row, bottom: row, left: col, right: right, toward: left, by: n }
      - keep_wrap: { wanted: keeps }
    de_facto: [*wrap, *colour, *outside]
    deviations:
      - when: line_size[row] and n > last_col - col + 1
        why: >-
          For a count past the end of a double-size row, xterm also wipes the cells before the cursor from
          its window, though it still reports them.
    cases:
      contexts: [corners, margins, side-margins, origin, insert-mode, wrap-pending, wrap-pending-at-margin,
        coloured, wide]
    examples:
      - name: pulls the rest of the line left
        given: "abcdef\e[1;3H"
        send: "\e[2P"
        rows: ["abef"]
        cursor: [1, 3]
      - name: deletes one cell by default
        cite: deletes
        given: "abcdef\e[1;3H"
        send: "\e[P"
        rows: ["abdef"]
      - name: deletes no further than the end of the line
        cite: [deletes, sides]
        given: "\e[1;76Habcde\e[2;1Hfg\e[1;78H"
        send: "\e[9P"
        at: { "1;76": "ab", "2;1": "fg" }
      - name: moves renditions with their characters
        cite: renditions
        given: "ab\e[7mc\e[1;1H"
        send: "\e[P"
        rows: ["bc"]
        styles: { "1;1": plain, "1;2": inverse, "1;3": plain, "1;80": plain }
      - name: stops at the right margin
        cite: sides
        given: "abcdef\e[?69h\e[2;5s\e[1;3H"
        send: "\e[P"
        rows: ["abde f"]
      - name: does nothing left of the left margin
        cite: sides
        given: "abcdef\e[?69h\e[3;5s\e[1;2H"
        send: "\e[P"
        rows: ["abcdef"]
      - name: keeps a pending wrap where the terminal does so
        choosing: { wrap-after-DCH: kept }
        given: "\e[1;80Ha"
        send: "\e[P"
        then: "b"
        rows: ["", "b"]
      - name: starts no wrap in the last column
        given: "\e[1;80H"
        send: "\e[P"
        then: "b\e[H"
        at: { "1;80": "b" }
        de_facto: The documents do not say which functions bear on a pending wrap.
      - name: deletes single cells of the gap that a tab left
        cite: deletes
        given: "\tA\e[1;2H"
        send: "\e[7P"
        then: "\e[1;3Hx"
        rows: [" Ax"]

  - id: IL
    name: Insert Line
    syntax: "CSI {n} L"
    params: { n: { default: 1, zero: default, last: "max(bottom - row + 1, 1)" } }
    profiles: [vt102, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, ecma-48, vt510-rm, console-codes, ansi-sys, vt220-rm]
    rule: >-
      Opens n blank lines at the cursor's row and moves the cursor to the left margin. Lines pushed
      past the bottom margin are lost. Outside the margins it does nothing.
    cites:
      inserts:
        source: vt220-rm
        section: 4.11 Editing, IL
        demands: >-
          n blank lines open at the cursor's row, which moves down with the rest of the scrolling region; lines that
          pass the bottom margin are lost. 0 and no parameter count as 1.
        contexts: [corners, margins, side-margins, box, origin, alternate]
        about: [text]
      outside:
        source: vt220-rm
        section: 4.11 Editing, IL
        demands: While the cursor is outside the scrolling region, the function is ignored.
        when: not (within_margins and within_sides)
        contexts: [margins, side-margins, box]
      line-home:
        source: ecma-48
        section: 8.3.67 IL - INSERT LINE
        demands: The cursor goes to the start of its line.
    effect:
      - if: within_margins and within_sides
        then:
          - scroll: { top: row, bottom: bottom, left: left, right: right, toward: down, by: n }
          - move: { col: "profile('linux') ? col : left" }
    de_facto:
      - *wrap
      - *colour
      - &column
        when: profile('linux') and col != 1
        why: console_codes does not say where the cursor goes; the console leaves it in its column.
    # The carriage return keeps a terminal that leaves the column alone to one finding, below.
    cases: { contexts: [corners, margins, side-margins, box, origin, alternate, coloured], then: "\r" }
    examples:
      - name: pushes lines down from the cursor
        cite: [inserts, line-home]
        given: "one\e[2;1Htwo\e[3;1Hthree\e[2;1H"
        send: "\e[2L"
        rows: ["one", "", "", "two", "three"]
        cursor: [2, 1]
      - name: moves the cursor to the start of the line
        cite: line-home
        given: "one\e[1;3H"
        send: "\e[L"
        then: "X"
        rows: ["X", "one"]
      - name: loses what is pushed past the bottom margin
        cite: inserts
        given: "one\e[2;1Htwo\e[3;1Hthree\e[4;1Hfour\e[1;3r\e[2;1H"
        send: "\e[L"
        rows: ["one", "", "two", "four"]
      - name: does nothing above the top margin
        cite: outside
        given: "one\e[2;1Htwo\e[3;1Hthree\e[2;4r\e[1;1H"
        send: "\e[L"
        rows: ["one", "two", "three"]
      - name: leaves the cursor alone outside the margins
        cite: outside
        given: "\e[2;4r\e[6;3H"
        send: "\e[L"
        then: "X"
        at: { "6;3": "X" }
      - name: moves only what is between the side margins
        cite: [inserts, side-margins]
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[?69h\e[2;5s\e[2;2H"
        send: "\e[L"
        rows: ["abcdef", "g    l", "mhijkr", " nopq"]
      - name: moves the cursor to the left margin
        given: "\e[?69h\e[3;9s\e[2;6H"
        send: "\e[L"
        cursor: [2, 3]
        de_facto: The documents speak of the start of the line, not of a left margin.
      - name: does nothing right of the right margin
        cite: [outside, side-margins]
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[?69h\e[2;5s\e[2;6H"
        send: "\e[L"
        rows: ["abcdef", "ghijkl", "mnopqr"]
      - name: is obeyed where it cuts a string short
        given: "a\e[2B\eX"
        send: "\e[L"
        rows: ["a"]
        cursor: [3, 1]
        de_facto: The documents do not say what ends a string that has no ST.

  - id: DL
    name: Delete Line
    syntax: "CSI {n} M"
    params: { n: { default: 1, zero: default, last: "max(bottom - row + 1, 1)" } }
    profiles: [vt102, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, ecma-48, vt510-rm, console-codes, ansi-sys, vt220-rm]
    rule: >-
      Removes n lines from the cursor's row on and moves the cursor to the left margin. Blank lines
      come in at the bottom margin. Outside the margins it does nothing.
    cites:
      deletes:
        source: vt220-rm
        section: 4.11 Editing, DL
        demands: >-
          n lines go, from the cursor's row on and at most to the bottom margin; the rest of the scrolling region
          moves up, and blank lines come in below it. 0 and no parameter count as 1.
        contexts: [corners, margins, side-margins, box, origin, alternate]
        about: [text]
      outside:
        source: vt220-rm
        section: 4.11 Editing, DL
        demands: While the cursor is outside the scrolling region, the function is ignored.
        when: not (within_margins and within_sides)
        contexts: [margins, side-margins, box]
      line-home:
        source: ecma-48
        section: 8.3.32 DL - DELETE LINE
        demands: The cursor goes to the start of its line.
    effect:
      - if: within_margins and within_sides
        then:
          - scroll: { top: row, bottom: bottom, left: left, right: right, toward: up, by: n }
          - move: { col: "profile('linux') ? col : left" }
    de_facto: [*wrap, *colour, *column]
    cases: { contexts: [corners, margins, side-margins, box, origin, alternate, coloured], then: "\r" }
    examples:
      - name: pulls lines up to the cursor
        cite: [deletes, line-home]
        given: "one\e[2;1Htwo\e[3;1Hthree\e[4;1Hfour\e[2;1H"
        send: "\e[2M"
        rows: ["one", "four"]
        cursor: [2, 1]
      - name: moves the cursor to the start of the line
        cite: line-home
        given: "one\e[2;1Htwo\e[1;3H"
        send: "\e[M"
        then: "X"
        rows: ["Xwo"]
      - name: brings blank lines in at the bottom margin
        cite: deletes
        given: "one\e[2;1Htwo\e[3;1Hthree\e[4;1Hfour\e[1;3r\e[2;1H"
        send: "\e[M"
        rows: ["one", "three", "", "four"]
      - name: does nothing above the top margin
        cite: outside
        given: "one\e[2;1Htwo\e[3;1Hthree\e[2;4r\e[1;1H"
        send: "\e[M"
        rows: ["one", "two", "three"]
      - name: leaves the cursor alone outside the margins
        cite: outside
        given: "\e[2;4r\e[6;3H"
        send: "\e[M"
        then: "X"
        at: { "6;3": "X" }
      - name: moves only what is between the side margins
        cite: [deletes, side-margins]
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[?69h\e[2;5s\e[2;2H"
        send: "\e[M"
        rows: ["abcdef", "gnopql", "m    r"]
      - name: moves the cursor to the left margin
        given: "\e[?69h\e[3;9s\e[2;6H"
        send: "\e[M"
        cursor: [2, 3]
        de_facto: The documents speak of the start of the line, not of a left margin.
      - name: does nothing right of the right margin
        cite: [outside, side-margins]
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[?69h\e[2;5s\e[2;6H"
        send: "\e[M"
        rows: ["abcdef", "ghijkl", "mnopqr"]
      - name: deletes as usual if the bottom margin was set past the screen
        given: "a\r\nb\e[1;99r"
        send: "\e[M"
        rows: ["b"]
        de_facto: The documents do not say what a bottom margin past the last row means; xterm takes the last row.
