# Erasing the display, a line or a run of cells. Nothing here moves text or heeds the margins.
format: 1

constants:
  # What ED, EL and their selective forms erase.
  ERASE_TO_END: 0
  ERASE_TO_CURSOR: 1
  ERASE_ALL: 2
  BLANK_CODE: 0x20

routines:
  # Whole rows also go back to single width, unless protected cells may stay in them.
  erase_rows:
    params: [first, last, spare]
    do:
      - if: first > last
        then: [stop]
      - erase: { top: first, bottom: last, spare_protected: spare }
      - if: not spare
        then:
          - for: { as: line, from: first, to: last, do: [{ set: { "line_size[line]": LINE_SINGLE } }] }

  # Erases the page that is shown, protected cells included.
  clear_page:
    do:
      - cancel_wrap
      - erase_rows: { first: 1, last: rows, spare: 0 }
      - clear_placements

  clear_placements:
    do:
      - if: placements
        then: [remove_placements: { top: 1, left: 1, bottom: rows, right: cols, z: 0, any_z: 1, free: 0 }]

  # Part of the cursor's row. Short of the row's end xterm writes spaces, which its checksums count.
  erase_cells:
    params: [first, last, spare]
    do:
      - if: last < cols
        then:
          - fill:
              { top: row, bottom: row, left: first, right: last, char: BLANK_CODE, style: colours, spare_protected: spare }
        else:
          - erase: { top: row, bottom: row, left: first, spare_protected: spare }

  erase_in_line:
    params: [part, spare]
    do:
      - if: part > ERASE_ALL
        then: [stop]
      # Erasing from the left keeps xterm's pending wrap if it finds nothing but protected cells.
      - let: { spared: part != ERASE_TO_END and spare and pending_wrap }
      - if: spared
        then:
          - for:
              as: column
              from: 1
              to: "part == ERASE_TO_CURSOR ? col : cols"
              do: [{ set: { spared: "spared and protected_at(row, column)" } }]
      - if: not spared
        then: [cancel_wrap]
      - erase_cells:
          first: "part == ERASE_TO_END ? col : 1"
          last: "part == ERASE_TO_CURSOR ? col : cols"
          spare: spare

  erase_in_display:
    params: [part, spare]
    do:
      - if: >-
          part == ERASE_ALL or (part == ERASE_TO_END and row == 1 and col == 1)
          or (part == ERASE_TO_CURSOR and row == rows and col == cols)
        then:
          - cancel_wrap
          - erase_rows: { first: 1, last: rows, spare: spare }
          - if: spare
            then: [drop_unused_protection]
          - stop
      - erase_in_line: { part: part, spare: spare }
      - match: part
        cases:
          0: [{ erase_rows: { first: row + 1, last: rows, spare: spare } }]
          1: [{ erase_rows: { first: 1, last: row - 1, spare: spare } }]

  # xterm switches protection off when an erasure of the whole screen finds nothing to spare.
  drop_unused_protection:
    do:
      - for:
          as: line
          from: 1
          to: rows
          do:
            - for:
                as: column
                from: 1
                to: cols
                do: [{ if: "protected_at(line, column)", then: [stop] }]
      - set: { protection: NO_PROTECTION }

entries:
  - id: ED
    name: Erase in Display
    syntax: "CSI {part} J"
    params: { part: { values: [0, 1, 2] } }
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, vt510-rm, console-codes, ecma-48, vt220-rm]
    rule: >-
      Erases from the cursor to the end of the screen (0), from its start to the cursor (1), or all
      of it (2), the cursor's cell included and whatever the margins. The cursor stays, except under
      ANSI.SYS, which erases everything and homes it.
    cites:
      erases:
        source: ecma-48
        section: 8.3.39 ED - ERASE IN PAGE
        demands: >-
          0 erases from the cursor to the end of the page, 1 from its start to the cursor, both with the cursor's
          cell, and 2 all of it.
        when: not profile('ansi-sys')
        contexts: [corners, margins, origin, alternate, protected, guarded, side-margins]
        about: [text]
      leaves:
        source: vt220-rm
        section: 4.12 Erasing
        demands: >-
          Erasing leaves the cursor and all other characters as they are, and the erased cells have no attributes.
        when: not profile('ansi-sys')
        contexts: [corners, margins, origin, alternate, protected, guarded, side-margins]
      unbounded:
        source: vt510-rm
        section: ED
        demands: The scrolling margins do not limit what is erased.
        when: has_margins or has_side_margins
        contexts: [margins, origin, side-margins]
        about: [text]
      guarded:
        source: ecma-48
        section: 7.2.4 ERM - ERASURE MODE
        demands: In the mode's reset state, erasing leaves protected areas as they are.
        when: protection == ECMA_PROTECTION
        contexts: [guarded]
        about: [text]
      ansi-sys:
        source: ansi-sys
        section: Editor Functions, ED
        demands: The whole screen is erased, and the cursor goes home.
        when: profile('ansi-sys')
        contexts: [corners]
    effect:
      - let: { keeps: pending_wrap and ed_keeps_wrap }
      - if: profile('ansi-sys')
        then:
          - erase_in_display: { part: ERASE_ALL, spare: 0 }
          - home
        else:
          - erase_in_display: { part: part, spare: protection == ECMA_PROTECTION }
      - if: part == ERASE_ALL
        then: [clear_placements]
      - keep_wrap: { wanted: keeps }
    de_facto:
      - &unlisted
        when: part > ERASE_ALL
        why: The documents give this value no meaning; xterm ignores it.
      - &wrap
        when: pending_wrap
        why: The documents do not say which functions cancel a pending wrap.
      - &colour
        when: has_background
        why: The documents do not say what colour erased cells take; xterm gives them the pen's.
      - when: part != ERASE_ALL and line_size[row] != LINE_SINGLE
        why: The documents do not say when the cursor's own row counts as wholly erased; xterm keeps its size.
      - when: protection == ECMA_PROTECTION and protected
        why: The documents do not say whether erasing ends a protected area that is still open.
    deviations:
      - when: is_dec_model and pending_wrap and ed_keeps_wrap
        why: A VT100 keeps the pending wrap; xterm cancels it as any model.
    cases:
      contexts: [corners, margins, origin, alternate, wrap-pending, coloured,
        protected, guarded, side-margins, wide]
    examples:
      - name: erases from the cursor to the end of the screen
        cite: [erases, leaves]
        given: "abcde\e[2;1Hfghij\e[3;1Hklmno\e[2;3H"
        send: "\e[J"
        rows: ["abcde", "fg"]
        cursor: [2, 3]
      - name: erases from the start of the screen through the cursor
        cite: [erases, leaves]
        given: "abcde\e[2;1Hfghij\e[3;1Hklmno\e[2;3H"
        send: "\e[1J"
        rows: ["", "   ij", "klmno"]
        cursor: [2, 3]
      - name: erases the whole screen and leaves the cursor
        cite: [erases, leaves]
        given: "abcde\e[2;1Hfghij\e[24;1Hklmno\e[2;3H"
        send: "\e[2J"
        then: "X"
        rows: ["", "  X"]
      - name: erases outside the margins too
        cite: [unbounded, leaves]
        given: "above\e[3;1Hinside\e[9;1Hbelow\e[2;5r\e[3;3H"
        send: "\e[2J"
        then: "X"
        at: { "3;3": "X" }
      - name: leaves no rendition in erased cells
        cite: leaves
        given: "\e[7mabc\e[1;2H"
        send: "\e[J"
        rows: ["a"]
        styles: { "1;1": inverse, "1;2": plain, "2;1": plain }
      - name: homes the cursor under ANSI.SYS
        cite: ansi-sys
        profile: ansi-sys
        given: "abcde\e[2;1Hfghij"
        send: "\e[2J"
        then: "X"
        rows: ["X"]
      - name: keeps the size of the cursor's row when it erases below
        given: "\e[2;3H\e#6"
        send: "\e[0J"
        then: "\e[99C\e[6n\e[24;1H\n\n"
        reply: "\e[2;40R"
      - name: keeps the size of the cursor's row when it erases above
        given: "\e[2;3H\e#6"
        send: "\e[1J"
        then: "\e[99C\e[6n\e[24;1H\n\n"
        reply: "\e[2;40R"
      - name: leaves no underline or inverse of the pen
        cite: leaves
        given: "ab\r\e[4;7m"
        send: "\e[J"
        styles: { "1;1": plain }

  - id: ED.3
    name: Erase Saved Lines
    syntax: "CSI 3 J"
    profiles: [xterm, linux]
    sources: [xterm-411, xterm-2010, x364, console-codes]
    rule: >-
      Erases the lines that have scrolled off the screen. The cursor stays. xterm leaves the screen
      itself alone; the Linux console erases that too.
    cites:
      linux:
        source: console-codes
        section: ECMA-48 CSI sequences, ED
        demands: 3 erases the whole display, and the scrollback with it.
        about: [text]
      saved-lines:
        source: xterm-411
        section: CSI Ps J, Ps = 3
        demands: 3 erases the saved lines.
        about: [state]
        optional: true
    effect:
      - clear_history
      - if: profile('linux')
        then:
          - erase_in_display: { part: ERASE_ALL, spare: 0 }
    examples:
      - name: prints nothing and leaves the cursor
        cite: no-leak
        given: "\e[2;3H"
        send: "\e[3J"
        then: "X"
        rows: ["", "  X"]
      - name: leaves the text on the screen
        given: "abc\e[2;1Hdef\e[1;2H"
        send: "\e[3J"
        rows: ["abc", "def"]
        de_facto: xterm's document names only the saved lines; Smith and console_codes include the screen.
      - name: empties the history
        cite: saved-lines
        given: "a\e[999H\n\e[Hb"
        send: "\e[3J"
        state: { history: "" }
      - name: erases the screen too on the Linux console
        cite: linux
        profile: linux
        given: "abc\e[2;1Hdef\e[1;2H"
        send: "\e[3J"
        then: "X"
        rows: [" X"]

  - id: EL
    name: Erase in Line
    syntax: "CSI {part} K"
    params: { part: { values: [0, 1, 2] } }
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48, vt220-rm, vt510-rm]
    rule: >-
      Erases from the cursor to the end of its line (0), from the start of the line to the cursor
      (1), or the whole line (2), the cursor's cell included. The cursor stays.
    cites:
      erases:
        source: ecma-48
        section: 8.3.41 EL - ERASE IN LINE
        demands: >-
          0 erases from the cursor to the end of its line, 1 from the line's start to the cursor, both with the
          cursor's cell, and 2 the whole line.
        contexts: [corners, above-margins, below-margins, origin, protected, guarded, side-margins]
        about: [text]
      leaves:
        source: vt220-rm
        section: 4.12 Erasing
        demands: >-
          Erasing leaves the cursor and all other characters as they are, and the erased cells have no attributes.
        contexts: [corners, above-margins, below-margins, origin, protected, guarded, side-margins]
      unbounded:
        source: vt510-rm
        section: EL
        demands: The scrolling margins do not limit what is erased.
        contexts: [above-margins, below-margins, origin, side-margins]
        about: [text]
      guarded:
        source: ecma-48
        section: 7.2.4 ERM - ERASURE MODE
        demands: In the mode's reset state, erasing leaves protected areas as they are.
        when: protection == ECMA_PROTECTION
        contexts: [guarded]
        about: [text]
    effect:
      - let: { keeps: pending_wrap and el_keeps_wrap }
      - erase_in_line: { part: part, spare: protection == ECMA_PROTECTION }
      - keep_wrap: { wanted: keeps }
    de_facto:
      - *unlisted
      - *wrap
      - *colour
      - when: profile('ansi-sys') and part != ERASE_TO_END
        why: Parke describes only erasing to the end of the line.
    deviations:
      - when: is_dec_model and pending_wrap and el_keeps_wrap
        why: A VT100 keeps the pending wrap; xterm cancels it as any model.
    cases:
      contexts: [corners, above-margins, below-margins, origin, wrap-pending, coloured,
        protected, guarded, side-margins, wide]
    examples:
      - name: erases from the cursor to the end of the line
        cite: [erases, leaves]
        given: "abcde\e[2;1Hfghij\e[1;3H"
        send: "\e[K"
        rows: ["ab", "fghij"]
        cursor: [1, 3]
      - name: erases from the start of the line through the cursor
        cite: [erases, leaves]
        given: "abcde\e[2;1Hfghij\e[2;3H"
        send: "\e[1K"
        rows: ["abcde", "   ij"]
        cursor: [2, 3]
      - name: erases the whole line and leaves the cursor
        cite: [erases, leaves]
        given: "abcde\e[2;1Hfghij\e[3;1Hklmno\e[2;3H"
        send: "\e[2K"
        then: "X"
        rows: ["abcde", "  X", "klmno"]
      - name: leaves no rendition in erased cells
        cite: leaves
        given: "\e[7mabc\e[1;2H"
        send: "\e[K"
        rows: ["a"]
        styles: { "1;1": inverse, "1;2": plain, "1;80": plain }
      - name: gives erased cells the background colour of the pen
        given: "abc\e[1;2H\e[44m"
        send: "\e[K"
        rows: ["a"]
        styles: { "1;1": plain, "1;2": bg=4, "1;80": bg=4, "2;1": plain }
        de_facto: The documents do not say what colour erased cells take.
      - name: leaves no underline or inverse of the pen
        cite: leaves
        given: "ab\r\e[4;7m"
        send: "\e[K"
        styles: { "1;1": plain }

  - id: ECH
    name: Erase Character
    syntax: "CSI {n} X"
    params: { n: { default: 1, zero: default, last: cols - col + 1 } }
    profiles: [vt220, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, ecma-48, vt510-rm, console-codes, ansi-sys, vt220-rm]
    rule: >-
      Erases n cells from the cursor on, whatever the margins. The cursor and the rest of the line
      stay where they are.
    cites:
      erases:
        source: vt220-rm
        section: 4.12 Erasing, ECH
        demands: >-
          n cells from the cursor on lose their characters and attributes; 0 counts as 1. Nothing else in the line
          moves, nor does the cursor.
        contexts: [corners, above-margins, below-margins, insert-mode, protected, guarded, side-margins]
      unbounded:
        source: vt510-rm
        section: ECH
        demands: The scrolling margins do not limit what is erased.
        contexts: [above-margins, below-margins, side-margins]
        about: [text]
      guarded:
        source: ecma-48
        section: 7.2.4 ERM - ERASURE MODE
        demands: In the mode's reset state, erasing leaves protected areas as they are.
        when: protection == ECMA_PROTECTION
        contexts: [guarded]
        about: [text]
    effect:
      - cancel_wrap
      - erase_cells: { first: col, last: col + n - 1, spare: protection == ECMA_PROTECTION }
    de_facto:
      - *wrap
      - *colour
      - when: profile('ecma48') and col + n - 1 > cols
        why: ECMA-48 does not say whether the run ends with the line.
    cases:
      contexts: [corners, above-margins, below-margins, insert-mode, wrap-pending, coloured,
        protected, guarded, side-margins, wide]
    examples:
      - name: blanks cells and leaves the rest in place
        given: "abcdef\e[1;3H"
        send: "\e[2X"
        rows: ["ab  ef"]
        cursor: [1, 3]
      - name: erases one cell by default
        cite: erases
        given: "abcdef\e[1;3H"
        send: "\e[X"
        rows: ["ab def"]
      - name: stops at the end of the line
        cite: erases
        given: "\e[1;77Habcd\e[2;1Hefgh\e[1;79H"
        send: "\e[5X"
        at: { "1;77": "ab", "2;1": "efgh" }
      - name: leaves no rendition in erased cells
        cite: erases
        given: "\e[7mabc\e[1;2H"
        send: "\e[X"
        rows: ["a c"]
        styles: { "1;1": inverse, "1;2": plain, "1;3": inverse }
      - name: leaves no underline or inverse of the pen
        de_facto: No passage is cited for the attributes of erased cells.
        given: "ab\r\e[4;7m"
        send: "\e[X"
        styles: { "1;1": plain }
      - name: leaves the text after a tab in place
        cite: erases
        given: "\tA\e[H"
        send: "\e[X"
        rows: ["        A"]
        idle: true
