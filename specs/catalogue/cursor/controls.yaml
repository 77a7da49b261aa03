# The controls that ring the bell, fill time, or move the cursor by a column, a stop or a line.
format: 1

variables:
  bells: 0
  reverse_wrap: { initial: 0, groups: [hard, soft] }

conditions:
  backs_around: (reverse_wrap or extended_reverse_wrap) and autowrap
  backs_as_since_380: backs_around and (backs_only_into_wrapped or extended_reverse_wrap)

routines:
  # A cursor that is already left of the left margin may go on to the edge of the screen.
  cursor_left:
    params: [n]
    do:
      - let: { edge: "col < left ? 1 : left" }
      - if: not backs_around
        then:
          - move: { col: "max(col - n, edge)" }
          - stop
      # With reverse wraparound, taking back a pending wrap counts as one step.
      - let: { goal: col - n + pending_wrap }
      - if: goal >= edge
        then:
          - move: { col: goal }
          - stop
      - if: extended_reverse_wrap
        then: [back_around_margins: { goal: goal, edge: edge }, stop]
      - if: backs_only_into_wrapped
        then: [back_into_wrapped: { goal: goal, edge: edge }, stop]
      # From the first cell inside the margins, any count leads to the last.
      - if: row == top and col == left
        then:
          - move: { row: bottom, col: right }
          - stop
      # Elsewhere the rows of the whole screen form a ring.
      - let: { span: right - edge + 1 }
      - let: { ring: span * rows }
      - let: { place: (((row - 1) * span + goal - edge) % ring + ring) % ring }
      - move: { row: place / span + 1, col: place % span + edge }

  # In these two, `goal` is a column left of `edge`, as if the rows above went on there.
  back_into_wrapped:
    params: [goal, edge]
    do:
      - let: { line: row, column: goal }
      - for:
          as: step
          from: 2
          to: row
          do:
            - if: column < edge and line_wrapped[line - 1]
              then: [set: { line: line - 1, column: column + right - edge + 1 }]
      - move: { row: line, col: "max(column, edge)" }

  back_around_margins:
    params: [goal, edge]
    do:
      - let: { span: right - edge + 1, first: "row < top ? 1 : top", last: "row < top ? rows : bottom" }
      - let: { up: (edge - goal + span - 1) / span }
      - let: { beyond: first - (row - up) }
      - move: { row: "beyond > 0 ? last - (beyond - 1) % (last - first + 1) : row - up", col: goal + up * span }

  line_feed:
    do:
      - line_down
      - if: new_line_mode
        then: [line_start]

  reverse_index:
    do:
      - if: row != top
        then:
          - move: { row: row - 1 }
        else:
          - cancel_wrap
          - if: within_sides
            then:
              - scroll_region_down: { n: 1 }

entries:
  - id: NUL
    name: "Null"
    syntax: "NUL"
    dialect: any
    profiles: [vt52, vt100, ecma48, linux]
    sources: [x364, console-codes, vt100-ug, ecma-48]
    rule: A filler. It prints nothing and leaves the cursor where it is.
    inert: true
    cites:
      ignored:
        source: vt100-ug
        section: Chapter 3, Table 3-10, NUL
        demands: NUL is ignored.
    effect: []
    examples:
      - name: prints nothing
        given: "a"
        send: "\0"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: BEL
    name: Bell
    syntax: "BEL"
    dialect: any
    profiles: [vt52, vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, console-codes, vt100-ug, ecma-48]
    rule: Rings the bell. It prints nothing and leaves the cursor where it is.
    cites:
      rings:
        source: vt100-ug
        section: Chapter 3, Table 3-10, BEL
        demands: BEL sounds the bell, which is all that it does.
    errata:
      - The copy of hterm's table has lost this row.
    effect:
      - set: { bells: bells + 1 }
    examples:
      - name: prints nothing
        given: "a"
        send: "\a"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]
      - name: rings once
        cite: rings
        send: "\a"
        state: { bells: 1 }

  - id: BS
    name: Backspace
    syntax: "BS"
    dialect: any
    profiles: [vt52, vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, console-codes, vt100-ug, vt510-rm, ecma-48]
    rule: Moves the cursor one column left without erasing. It stops at the left margin.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, Table 3-10, BS
        demands: The cursor moves one column left.
        contexts: [corners, origin, side-margins]
      margin:
        source: vt510-rm
        section: Table 4-1, BS
        demands: At the left margin BS does nothing.
        when: col == left and not (reverse_wrap or extended_reverse_wrap)
        contexts: [corners, side-margins]
    errata:
      - The copy of hterm's table has lost this row.
    effect:
      - cursor_left: { n: 1 }
    de_facto:
      - &pending
        when: pending_wrap
        why: The documents do not say where the cursor is, or what becomes of the wrap, once a line is full.
      - when: (reverse_wrap or extended_reverse_wrap) and col <= left
        why: xterm's documents do not say whether reverse wraparound needs a line that wrapped, or heeds margins.
    deviations:
      - when: backs_as_since_380 and col <= left and row <= 2
        why: >-
          In reverse wraparound xterm 398 leaves the screen when it backs into the first row, and 412 when it
          backs out of it. Either may crash.
      - when: backs_as_since_380 and not within_margins
        why: In reverse wraparound xterm 398 and 412 may pull a cursor that is outside the margins to one of them.
    cases: { contexts: [corners, origin, wrap-pending, side-margins] }
    examples:
      - name: moves one column left
        given: "abc"
        send: "\b"
        then: "X"
        rows: ["abX"]
        cursor: [1, 4]
      - name: erases nothing
        cite: moves
        given: "abc"
        send: "\b\b"
        rows: ["abc"]
        cursor: [1, 2]
      - name: stops at the first column
        cite: margin
        given: "\e[2;1H"
        send: "\b"
        then: "X"
        rows: ["", "X"]
        cursor: [2, 2]

  - id: HT
    name: Horizontal Tab
    syntax: "HT"
    dialect: any
    profiles: [vt52, vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt100-ug, terminfo-5, vt510-rm, ecma-48]
    rule: >-
      Moves the cursor to the next tab stop, or to the right margin if there is none, without
      erasing. Stops begin at every eighth column.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, Table 3-10, HT
        demands: The cursor moves to the next tab stop, or to the right margin if its line has no more.
        contexts: [corners, origin, insert-mode, no-wrap, side-margins]
      eights:
        source: terminfo-5
        section: Tabs and Initialization
        demands: The standard tab stops, which terminals start with, are eight columns apart.
        contexts: [corners, origin, insert-mode, no-wrap, side-margins]
      confined:
        source: vt510-rm
        section: DECOM
        demands: In origin mode the cursor cannot leave the margins.
        when: origin and right < cols and next_tab(col, 1) > right
        contexts: [box-origin]
    effect:
      - tab_forward: { n: 1 }
      - if: not ht_keeps_wrap
        then: [cancel_wrap]
    de_facto:
      - *pending
      - when: col > right
        why: The documents do not cover a tab from beyond the right margin; xterm goes back to it.
      - when: not origin and right < cols and next_tab(col, 1) > right
        why: The documents do not say whether the right margin hides the stops beyond it; in xterm it does.
    deviations:
      - when: is_dec_model and pending_wrap and not ht_keeps_wrap
        why: A VT220 cancels the pending wrap; xterm keeps it as any model.
    cases: { contexts: [corners, origin, insert-mode, no-wrap, wrap-pending, side-margins] }
    examples:
      - name: moves to the next stop
        given: "a"
        send: "\t"
        then: "b"
        rows: ["a       b"]
        cursor: [1, 10]
      - name: leaves a stop for the one after
        cite: [moves, eights]
        given: "\e[1;9H"
        send: "\t"
        then: "X"
        at: { "1;17": "X" }
      - name: erases nothing
        cite: [moves, eights]
        given: "abcdefghijkl\e[1;2H"
        send: "\t"
        rows: ["abcdefghijkl"]
        cursor: [1, 9]
      - name: goes to the last column after the last stop
        cite: [moves, eights]
        given: "\e[1;75H"
        send: "\t"
        cursor: [1, 80]
      - name: never leaves the line
        cite: moves
        given: "\e[1;80H"
        send: "\t\t"
        cursor: [1, 80]
      - name: leaves the cells that it passes without the pen's rendition
        given: "\e[7m"
        send: "\t"
        then: "x"
        styles: { "1;1": plain, "1;8": plain, "1;9": inverse }
        de_facto: The documents have it move the cursor, and say nothing of the cells.

  - id: LF
    name: Line Feed
    syntax: "LF"
    dialect: any
    profiles: [vt52, vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, vt100-ug, console-codes, ecma-48]
    rule: >-
      Moves the cursor one row down in the same column. On the bottom margin it scrolls the region
      up instead.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, Table 3-10 and LNM
        demands: While new line mode is reset, LF moves the cursor one line down and keeps its column.
        contexts: [corners, margins, origin, alternate, side-margins]
      scrolls:
        source: vt100-ug
        section: Chapter 3, LNM and IND
        demands: LF is a move down, and a move down from the bottom margin scrolls the region up.
        when: row == bottom
        contexts: [corners, margins, origin, alternate, side-margins]
    effect:
      - let: { keeps: pending_wrap and lf_keeps_wrap }
      - line_feed
      - keep_wrap: { wanted: keeps }
    de_facto: &downward
      - *pending
      - &beside
        when: row == bottom and not within_sides
        why: The documents do not say whether a cursor beside the margins scrolls them; in xterm it does not.
      - &colour
        when: row == bottom and has_colours
        why: The documents do not say what colour a new row takes; xterm gives it the pen's.
    deviations:
      - when: is_dec_model and pending_wrap and lf_keeps_wrap
        why: A VT100 keeps the pending wrap; xterm cancels it as any model.
    cases: &vertical { contexts: [corners, margins, origin, alternate, wrap-pending, side-margins] }
    examples:
      - name: moves down in the same column
        given: "ab"
        send: "\n"
        then: "c"
        rows: ["ab", "  c"]
        cursor: [2, 4]
      - name: scrolls on the last row
        cite: scrolls
        given: "a\e[2;1Hb\e[24;1Hc"
        send: "\n"
        at: { "1;1": "b", "23;1": "c" }
        cursor: [24, 2]
      - name: scrolls only the region on the bottom margin
        cite: [scrolls, margins]
        given: "a\e[2;1Hb\e[3;1Hc\e[4;1Hd\e[2;3r\e[3;2H"
        send: "\n"
        rows: ["a", "c", "", "d"]
        cursor: [3, 2]
      - name: does not scroll below the region
        cite: [moves, margins]
        given: "\e[2;3r\e[3;1Ha\e[24;1Hb"
        send: "\n"
        at: { "3;1": "a", "24;1": "b" }
        cursor: [24, 2]
      - name: scrolls in a row without the underline or inverse of the pen
        given: "\e[24Ha\e[4;7m"
        send: "\n"
        styles: { "24;1": plain }
        de_facto: No passage is cited for the attributes of a row that scrolls in.

  # ECMA-48 gives VT and FF other meanings, so that profile lacks these two.
  - id: VT
    name: Vertical Tab
    syntax: "VT"
    dialect: any
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt100-ug, ecma-48]
    rule: Acts as a line feed.
    cites:
      feeds:
        source: vt100-ug
        section: Chapter 3, Table 3-10, VT
        demands: >-
          VT acts as LF: the cursor moves one line down in its column, or the region scrolls at the bottom
          margin.
        contexts: [bottom-right, on-bottom-margin, below-margins]
    effect: [line_feed]
    de_facto: *downward
    cases: &brief { contexts: [bottom-right, on-bottom-margin, below-margins, wrap-pending] }
    examples:
      - name: moves down in the same column
        given: "ab"
        send: "\v"
        then: "c"
        rows: ["ab", "  c"]
        cursor: [2, 4]

  - id: FF
    name: Form Feed
    syntax: "FF"
    dialect: any
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt100-ug, ecma-48]
    rule: Acts as a line feed; it does not clear the screen.
    cites:
      feeds:
        source: vt100-ug
        section: Chapter 3, Table 3-10, FF
        demands: >-
          FF acts as LF: the cursor moves one line down in its column, or the region scrolls at the bottom
          margin.
        contexts: [bottom-right, on-bottom-margin, below-margins]
    effect: [line_feed]
    de_facto: *downward
    cases: *brief
    examples:
      - name: moves down in the same column
        given: "ab"
        send: "\f"
        then: "c"
        rows: ["ab", "  c"]
        cursor: [2, 4]

  - id: CR
    name: Carriage Return
    syntax: "CR"
    dialect: any
    profiles: [vt52, vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt510-rm, ecma-48]
    rule: Moves the cursor to the start of its line.
    cites:
      returns:
        source: vt510-rm
        section: Table 4-1, CR
        demands: The cursor moves to the left margin of the line that it is on.
        contexts: [corners, origin, side-margins]
    effect: [line_start]
    de_facto:
      - when: col < left
        why: The documents do not cover a return from before the left margin; xterm goes to column 1.
    cases: { contexts: [corners, origin, wrap-pending, side-margins] }
    examples:
      - name: moves to the first column
        given: "abc"
        send: "\r"
        then: "X"
        rows: ["Xbc"]
        cursor: [1, 2]
      - name: stays on a line that has just been filled
        cite: returns
        given: "\e[1;79Hab"
        send: "\r"
        then: "X"
        at: { "1;1": "X", "1;79": "ab" }
        cursor: [1, 2]

  - id: DEL
    name: Delete
    syntax: "DEL"
    dialect: any
    profiles: [vt52, vt100, ecma48, linux]
    sources: [x364, console-codes, hterm, vt100-ug]
    rule: Is ignored. It neither prints nor erases.
    inert: true
    cites:
      ignored:
        source: vt100-ug
        section: Chapter 3, Table 3-10, DEL
        demands: DEL is ignored.
    effect: []
    examples:
      - name: neither prints nor erases
        given: "a"
        send: "\x7f"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: IND
    name: Index
    syntax: "ESC D"
    profiles: [vt100, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, vt100-ug, console-codes]
    rule: >-
      Moves the cursor one row down in the same column, whatever the new line mode. On the bottom
      margin it scrolls the region up instead.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, IND
        demands: >-
          The cursor moves one line down in the same column. At the bottom margin the region scrolls up
          instead.
        contexts: [corners, margins, origin, alternate, side-margins]
      mode:
        source: vt100-ug
        section: Chapter 3, LNM
        demands: New line mode does not bear on IND.
    effect: [line_down]
    de_facto: *downward
    cases: *vertical
    examples:
      - name: moves down in the same column
        given: "ab"
        send: "\eD"
        then: "c"
        rows: ["ab", "  c"]
        cursor: [2, 4]
      - name: scrolls on the last row
        cite: moves
        given: "a\e[2;1Hb\e[24;1Hc"
        send: "\eD"
        at: { "1;1": "b", "23;1": "c" }
        cursor: [24, 2]
      - name: keeps its column in new line mode
        cite: mode
        given: "\e[20hab"
        send: "\eD"
        then: "c"
        rows: ["ab", "  c"]

  - id: NEL
    name: Next Line
    syntax: "ESC E"
    profiles: [vt100, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, vt100-ug, console-codes, vt510-rm, ecma-48]
    rule: Moves the cursor to the start of the next line. On the bottom margin it scrolls the region up.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, NEL
        demands: The cursor moves to the start of the next line. At the bottom margin the region scrolls up.
        contexts: [corners, margins, origin, alternate, side-margins]
      confined:
        source: vt510-rm
        section: DECOM
        demands: In origin mode the cursor cannot leave the margins.
        when: origin and left > 1
        contexts: [box-origin]
    effect: [line_down, line_start]
    de_facto:
      - *pending
      - *beside
      - *colour
      - when: left > 1 and not origin
        why: The documents do not say whether a line starts at the left margin; xterm acts as for CR.
    cases: *vertical
    examples:
      - name: moves to the start of the next line
        given: "ab"
        send: "\eE"
        then: "c"
        rows: ["ab", "c"]
        cursor: [2, 2]
      - name: scrolls on the last row
        cite: moves
        given: "a\e[2;1Hb\e[24;1Hc"
        send: "\eE"
        at: { "1;1": "b", "23;1": "c" }
        cursor: [24, 1]

  - id: RI
    name: Reverse Index
    syntax: "ESC M"
    profiles: [vt100, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, vt100-ug, console-codes, ecma-48]
    rule: >-
      Moves the cursor one row up in the same column. On the top margin it scrolls the region down
      instead.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, RI
        demands: The cursor moves one line up and keeps its column. At the top margin the region scrolls down instead.
        contexts: [corners, margins, origin, alternate, side-margins]
    effect:
      - let: { keeps: pending_wrap and ri_keeps_wrap }
      - reverse_index
      - keep_wrap: { wanted: keeps }
    de_facto:
      - *pending
      - when: row == top and not within_sides
        why: The documents do not say whether a cursor beside the margins scrolls them; in xterm it does not.
      - when: row == top and has_colours
        why: The documents do not say what colour a new row takes; xterm gives it the pen's.
    deviations:
      - when: is_dec_model and pending_wrap and ri_keeps_wrap
        why: A VT100 keeps the pending wrap; xterm cancels it as any model.
    cases: *vertical
    examples:
      - name: moves up in the same column
        given: "\e[2;1Hab"
        send: "\eM"
        then: "c"
        rows: ["  c", "ab"]
        cursor: [1, 4]
      - name: scrolls on the first row
        cite: moves
        given: "\e[24;1Hz\e[1;1Ha"
        send: "\eM"
        rows: ["", "a"]
        cursor: [1, 2]
      - name: scrolls only the region on the top margin
        cite: [moves, margins]
        given: "a\e[2;1Hb\e[3;1Hc\e[4;1Hd\e[2;3r\e[2;2H"
        send: "\eM"
        rows: ["a", "", "b", "d"]
        cursor: [2, 2]
      - name: does not scroll above the region
        cite: [moves, margins]
        given: "\e[2;3r\e[2;1Hb\e[1;1Ha"
        send: "\eM"
        rows: ["a", "b"]
        cursor: [1, 2]
      - name: cancels a pending wrap as it scrolls
        given: "\e[1;80Ha"
        send: "\eM"
        then: "b\e[H"
        at: { "1;80": "b", "2;80": "a" }

  - id: LNM
    name: Line Feed/New Line Mode
    syntax: "CSI 20 h"
    profiles: [vt100, hterm, linux]
    sources: [xterm-2010, xterm-411, x364, hterm, vt100-ug, console-codes, vt220-rm]
    rule: While it is set, LF, VT and FF also return the cursor to the start of the line.
    cites:
      returns:
        source: vt220-rm
        section: 4.6.6 Line Feed/New Line Mode
        demands: >-
          While it is set, LF, VT and FF move the cursor to the first column of the next line; while reset
          they keep the column.
      cr:
        source: vt100-ug
        section: Chapter 3, Table 3-10, CR
        demands: CR moves the cursor to the left margin of the line that it is on.
    mode: { variable: new_line_mode }
    undo: "\e[20l"
    examples:
      - name: makes a line feed return to the first column
        given: "ab"
        send: "\e[20h"
        then: "\nc"
        rows: ["ab", "c"]
        cursor: [2, 2]
      - name: applies to VT and FF too
        cite: returns
        send: "\e[20h"
        then: "a\vb\fc"
        rows: ["a", "b", "c"]
      - name: does not make a carriage return feed a line
        cite: cr
        send: "\e[20h"
        then: "ab\rX"
        rows: ["Xb"]
      - name: once reset a line feed keeps its column
        cite: returns
        given: "\e[20hab"
        send: "\e[20l"
        then: "\nc"
        rows: ["ab", "  c"]
