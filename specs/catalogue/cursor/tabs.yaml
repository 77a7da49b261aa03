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

choices:
  - id: zero-in-CHT
    name: A count of 0 in CHT
    profiles: [xterm, ecma48, hterm]
    variable: cht_counts_zero
    probe: "\e[2Ia\e[0Ib"
    options: &zero
      one: { value: 0, means: It counts as 1., source: ecma-48, section: "F.4.2 ZDM, DEFAULT" }
      zero: { value: 1, means: It counts as zero., source: ecma-48, section: "F.4.2 ZDM, ZERO" }

  - id: zero-in-CBT
    name: A count of 0 in CBT
    profiles: [xterm, ecma48, hterm]
    variable: cbt_counts_zero
    probe: "\e[1;30H\e[2Za\e[1;14H\e[0Zb"
    options: *zero

entries:
  - id: HTS
    name: Horizontal Tab Set
    syntax: "ESC H"
    profiles: [vt100, ecma48, hterm, linux]
    sources: [xterm-411, x364, hterm, vt100-ug, console-codes, ansi-sys, xterm-2010, ecma-48]
    rule: Sets a tab stop at the cursor's column, for every row.
    cites:
      sets:
        source: vt100-ug
        section: Chapter 3, HTS
        demands: One tab stop is set, at the cursor's column; the function does nothing else.
        contexts: [corners, origin, inside-sides, box-origin]
      rows:
        source: ecma-48
        section: 8.3.62 HTS, and 7.2.17 TSM
        demands: Unless tabulation stop mode is set, a stop holds for every line.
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
        cite: sets
        given: "\e[1;4H"
        send: "\eH"
        then: "\e[1;1H\ta\tb"
        at: { "1;4": "a", "1;9": "b" }
      - name: holds for every row
        cite: rows
        given: "\e[1;4H"
        send: "\eH"
        then: "\e[3;1H\tX"
        at: { "3;4": "X" }
      - name: leaves the cursor where it is
        cite: sets
        given: "\e[2;4H"
        send: "\eH"
        cursor: [2, 4]

  - id: TBC
    name: Tab Clear
    syntax: "CSI {which} g"
    params: { which: { values: [0, 1, 2, 4, 5] } }
    profiles: [vt100, ecma48, hterm, linux]
    sources: [xterm-2010, xterm-411, x364, hterm, vt100-ug, console-codes, ansi-sys, ecma-48]
    rule: With 0 or no parameter, clears the tab stop at the cursor's column.
    cites:
      clears:
        source: vt100-ug
        section: Chapter 3, TBC
        demands: >-
          With 0 or no parameter the tab stop at the cursor is cleared, and no stop is set. Values other than
          0 and 3 are ignored.
        contexts: [middle]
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
        cite: clears
        given: "\e[1;8H"
        send: "\e[0g"
        then: "\e[1;1H\tX"
        at: { "1;9": "X" }

  - id: DECST8C
    name: Set Tab Stops Every 8 Columns
    syntax: "CSI ? 5 W"
    profiles: [xterm, vt510]
    sources: [xterm-411]
    rule: Leaves tab stops at column 9 and every eighth after it, and no others. xterm has it as a VT510 or later.
    cites:
      resets:
        source: xterm-411
        section: Functions using CSI, DECST8C
        demands: The tab stops are reset to every 8 columns, starting with column 9.
    effect:
      - for: { as: column, from: 1, to: 1024, do: [{ set: { "tab[column]": column > 1 and column % 8 == 1 } }] }
    examples:
      - { name: brings the stops back, given: "\e[3g", send: "\e[?5W", then: "\ta\tb", at: { "1;9": a, "1;17": b } }
      - { name: clears other stops, cite: resets, given: "\e[1;4H\eH\r", send: "\e[?5W", then: "\ta", at: { "1;9": a } }
      - { name: leaves the cursor, cite: no-leak, given: "ab", send: "\e[?5W", rows: [ab], cursor: [1, 3] }
      - name: leaves no stop in the first column
        idle: true
        given: "\eH"
        send: "\e[?5W"
        then: "\e[2$w"
        reply: "\eP2$u9/17/25/33/41/49/57/65/73\e\\"
        form: '/73(?:/81)?'
        de_facto: Only a report shows a stop there, and the documents do not say whether it lists one.

  - id: TBC.3
    name: Clear All Tab Stops
    syntax: "CSI 3 g"
    profiles: [vt100, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, vt100-ug, console-codes]
    rule: Clears every tab stop, so that a tab goes to the right margin.
    cites:
      clears:
        source: vt100-ug
        section: Chapter 3, TBC
        demands: With 3 every tab stop is cleared.
      tab:
        source: vt100-ug
        section: Chapter 3, Table 3-10, HT
        demands: With no stop ahead, a tab goes to the right margin.
    effect:
      - for: { as: column, from: 1, to: 1024, do: [{ set: { "tab[column]": 0 } }] }
    undo: *default-stops
    examples:
      - name: leaves no stop before the last column
        cite: [clears, tab]
        send: "\e[3g"
        then: "\t"
        cursor: [1, 80]
      - name: clears stops that were set
        cite: clears
        given: "\e[1;4H\eH"
        send: "\e[3g"
        then: "\e[1;30H\eH\e[1;1H\tX"
        at: { "1;30": "X" }

  - id: CHT
    name: Cursor Forward Tabulation
    syntax: "CSI {n} I"
    params: { n: { default: 1, zero: default, zero_counts: cht_counts_zero, last: (right - 1) / 8 - (col - 1) / 8 } }
    profiles: [xterm, ecma48, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, ecma-48, vt510-rm]
    rule: Moves the cursor forward as n tabs would.
    cites:
      moves:
        source: ecma-48
        section: 8.3.10 CHT
        demands: The cursor moves to the nth tab stop after it.
        contexts: [corners, origin, side-margins]
      edge:
        source: vt510-rm
        section: CHT, and Table 4-1, HT
        demands: It moves by n tabs, and a tab with no stop ahead goes to the right margin.
        when: next_tab(col, n) == cols
        contexts: [corners, origin, side-margins]
      confined:
        source: vt510-rm
        section: DECOM
        demands: In origin mode the cursor cannot leave the margins.
        when: origin and right < cols and next_tab(col, n) > right
        contexts: [box-origin]
    effect:
      - if: n == 0
        then: [stop]
      - tab_forward: { n: n }
    de_facto:
      - *pending
      - when: col > right
        why: The documents do not cover a tab from beyond the right margin; xterm goes back to it.
      - when: not origin and right < cols and next_tab(col, n) > right
        why: The documents do not say whether the right margin hides the stops beyond it; in xterm it does.
    cases: &tabbed { contexts: [middle, top-left, bottom-right, origin, side-margins, wrap-pending] }
    examples:
      - name: moves forward by stops
        given: "a"
        send: "\e[2I"
        then: "X"
        at: { "1;1": "a", "1;17": "X" }
        cursor: [1, 18]
      - name: stops at the last column
        cite: edge
        send: "\e[20I"
        cursor: [1, 80]
      - name: stops at the right margin
        given: "\e[?69h\e[5;20s\e[1;6H"
        send: "\e[5I"
        cursor: [1, 20]

  - id: CBT
    name: Cursor Backward Tabulation
    syntax: "CSI {n} Z"
    params: { n: { default: 1, zero: default, zero_counts: cbt_counts_zero, last: (col + 6) / 8 } }
    profiles: [xterm, ecma48, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, ecma-48, vt510-rm]
    rule: Moves the cursor back to the nth tab stop before it.
    cites:
      moves:
        source: ecma-48
        section: 8.3.7 CBT
        demands: The cursor moves to the nth tab stop before it.
        contexts: [corners, origin, side-margins]
      edge:
        source: vt510-rm
        section: CBT
        demands: When the stops run out, the cursor ends in the first column.
        when: previous_tab(col, n) == 1
        contexts: [corners, origin, side-margins]
    effect:
      - if: n == 0
        then: [stop]
      - set: { col: "max(previous_tab(col, n), origin ? left : 1)" }
    de_facto:
      - *pending
      - when: previous_tab(col, n) < left
        why: The documents do not say whether the left margin stops it; in xterm it does only in origin mode.
    cases: *tabbed
    examples:
      - name: moves back by stops
        given: "\e[1;20H"
        send: "\e[2Z"
        then: "X"
        at: { "1;9": "X" }
        cursor: [1, 10]
      - name: leaves a stop for the one before
        cite: moves
        given: "\e[1;17H"
        send: "\e[Z"
        cursor: [1, 9]
      - name: stops at the first column
        cite: edge
        given: "\e[2;20H"
        send: "\e[9Z"
        cursor: [2, 1]
      - name: passes the left margin without origin mode
        given: "\e[?69h\e[12;30s\e[1;14H"
        send: "\e[Z"
        cursor: [1, 9]
      - { name: goes to the first column when there is no stop, cite: edge, given: "\e[3gabc", send: "\e[Z", cursor: [1, 1] }
