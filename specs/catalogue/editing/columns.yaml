# Inserting, deleting and scrolling whole columns.
format: 1

routines:
  # These shift the region's columns from `first` on, provided that the cursor is inside the region.
  shift_columns_left:
    params: [first, n]
    do:
      - if: within_margins and within_sides
        then:
          - scroll: { top: top, bottom: bottom, left: first, right: right, toward: left, by: n }

  shift_columns_right:
    params: [first, n]
    do:
      - if: within_margins and within_sides
        then:
          - scroll: { top: top, bottom: bottom, left: first, right: right, toward: right, by: n }

entries:
  - id: DECIC
    name: Insert Column
    syntax: "CSI {n} ' }"
    when: level >= 4
    params: &to-margin { n: { default: 1, zero: default, last: "max(right - col + 1, 1)" } }
    profiles: [vt420]
    sources: [xterm-411, hterm, vt510-rm]
    rule: >-
      Opens n blank columns at the cursor, in every row of the scrolling region. Columns pushed past
      the right margin are lost. Outside the margins it does nothing.
    cites:
      inserts:
        source: vt510-rm
        section: DECIC, and 4.3.3 Control Sequences
        demands: >-
          n blank columns without attributes open in the scrolling region at the cursor, and those from there to the
          right margin shift right; 0 counts as 1. Outside the margins nothing happens.
        contexts: [corners, margins, side-margins, box, origin, alternate]
        about: [text, styles]
    effect:
      - shift_columns_right: { first: col, n: n }
    de_facto:
      - &pending
        when: pending_wrap
        why: The documents do not say which functions cancel a pending wrap.
      - &colour
        when: has_colours
        why: The documents do not say what colour blank cells take; xterm gives them the pen's.
    deviations:
      - when: unusual_cells(top, bottom)
        why: xterm keeps the left half of a wide character that it pushes off the row.
    cases: &edited
      contexts: [corners, margins, side-margins, box, origin, alternate, wrap-pending, wrap-pending-at-margin,
        coloured, wide]
    examples:
      - name: pushes the columns of every row right
        given: "abcd\e[2;1Hefgh\e[3;1Hijkl\e[2;3H"
        send: "\e[2'}"
        rows: ["ab  cd", "ef  gh", "ij  kl"]
        cursor: [2, 3]
      - name: inserts one column by default
        cite: inserts
        given: "abcd\e[1;3H"
        send: "\e['}"
        rows: ["ab cd"]
      - name: keeps to the four margins
        cite: inserts
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[4;1Hstuvwx\e[?69h\e[2;5s\e[2;3r\e[2;3H"
        send: "\e['}"
        rows: ["abcdef", "gh ijl", "mn opr", "stuvwx"]
      - name: does nothing above the top margin
        cite: inserts
        given: "abcd\e[2;1Hefgh\e[2;3r\e[1;2H"
        send: "\e['}"
        rows: ["abcd", "efgh"]
      - name: inserts cells without a rendition
        cite: inserts
        given: "\e[7mab\e[1;2H"
        send: "\e['}"
        rows: ["a b"]
        styles: { "1;1": inverse, "1;2": plain, "1;3": inverse }
      - name: drops a wide character that it cuts
        de_facto: &halves The documents do not say what becomes of a wide character that loses one half.
        given: "\e[1;79H日\e[H"
        send: "\e['}"
        rows: []
        deviation: xterm keeps its left half.

  - id: DECDC
    name: Delete Column
    syntax: "CSI {n} ' ~"
    when: level >= 4
    params: *to-margin
    profiles: [vt420]
    sources: [xterm-411, hterm, vt510-rm]
    rule: >-
      Removes n columns from the cursor on, in every row of the scrolling region; blank columns come
      in at the right margin. Outside the margins it does nothing.
    cites:
      deletes:
        source: vt510-rm
        section: DECDC, and 4.3.3 Control Sequences
        demands: >-
          n columns of the scrolling region go, from the cursor's on; the rest up to the right margin shift left,
          and blank ones come in there. 0 counts as 1. Outside the margins nothing happens.
        contexts: [corners, margins, side-margins, box, origin, alternate]
        about: [text, styles]
    effect:
      - shift_columns_left: { first: col, n: n }
    de_facto: [*pending, *colour]
    deviations:
      - when: unusual_cells(top, bottom)
        why: >-
          xterm blanks the right half of a wide character that ends the row, though it moves whole.
    cases: *edited
    examples:
      - name: pulls the columns of every row left
        given: "abcde\e[2;1Hfghij\e[3;1Hklmno\e[2;2H"
        send: "\e[2'~"
        rows: ["ade", "fij", "kno"]
        cursor: [2, 2]
      - name: deletes one column by default
        cite: deletes
        given: "abcd\e[1;3H"
        send: "\e['~"
        rows: ["abd"]
      - name: keeps to the four margins
        cite: deletes
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[4;1Hstuvwx\e[?69h\e[2;5s\e[2;3r\e[2;3H"
        send: "\e['~"
        rows: ["abcdef", "ghjk l", "mnpq r", "stuvwx"]
      - name: does nothing left of the left margin
        cite: deletes
        given: "abcdef\e[?69h\e[3;5s\e[1;2H"
        send: "\e['~"
        rows: ["abcdef"]
      - name: moves a wide character at the end of the row whole
        de_facto: *halves
        given: "\e[1;79H日\e[2;79H日\e[H"
        send: "\e['~"
        # One that has lost its right half may look whole, but outlives being written over.
        then: "\e[2;79Hx"
        at: { "1;78": "日", "2;78": " x" }
        deviation: xterm blanks its right half.

  - id: DECBI
    name: Back Index
    syntax: "ESC 6"
    when: level >= 4
    profiles: [vt420]
    sources: [xterm-411, x364, hterm, vt510-rm]
    rule: >-
      Moves the cursor one column left. On the left margin it shifts the region one column right
      instead.
    cites:
      moves:
        source: vt510-rm
        section: DECBI
        demands: The cursor moves one column left, on either side of the margins.
        when: col != left
        contexts: [corners, side-margins, box, origin, alternate]
      shifts:
        source: vt510-rm
        section: DECBI
        demands: >-
          On the left margin, all within the margins shifts one column right instead, and a blank column comes in.
        when: col == left
        contexts: [corners, side-margins, box, origin, alternate]
      edge:
        source: vt510-rm
        section: DECBI
        demands: At the left border of the page it is ignored.
    effect:
      - if: col == left
        then:
          - shift_columns_right: { first: left, n: 1 }
        else:
          - cursor_left: { n: 1 }
    de_facto:
      - *pending
      - when: col == left and has_colours
        why: The documents do not say what colour blank cells take; xterm gives them the pen's.
      - when: col == 1 and (left == 1 or reverse_wrap)
        why: DEC has it both scroll on the left margin and do nothing at the page's edge; xterm scrolls where they meet.
      - when: col == left and not within_margins
        why: The documents do not say whether a cursor above or below the region shifts it; in xterm it does not.
    deviations:
      - when: unusual_cells(top, bottom)
        why: xterm keeps the left half of a wide character that it pushes off the row.
    cases: &indexed
      contexts: [corners, side-margins, box, origin, alternate, wrap-pending, wrap-pending-at-margin, wide]
    examples:
      - name: moves one column left
        given: "abc"
        send: "\e6"
        then: "X"
        rows: ["abX"]
        cursor: [1, 4]
      - name: shifts the region right on the left margin
        cite: shifts
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[?69h\e[2;5s\e[1;2r\e[1;2H"
        send: "\e6"
        rows: ["a bcdf", "g hijl", "mnopqr"]
        cursor: [1, 2]
      - name: moves on left of the left margin
        cite: moves
        given: "\e[?69h\e[5;9s\e[1;3H"
        send: "\e6"
        cursor: [1, 2]
      - name: does nothing at an edge that is not the margin
        cite: edge
        given: "abcdef\e[?69h\e[3;5s\e[1;1H"
        send: "\e6"
        rows: ["abcdef"]
        cursor: [1, 1]
      - name: shifts the whole screen from the first column
        given: "ab\e[2;1Hcd\e[1;1H"
        send: "\e6"
        rows: [" ab", " cd"]
        cursor: [1, 1]

  - id: DECFI
    name: Forward Index
    syntax: "ESC 9"
    when: level >= 4
    profiles: [vt420]
    sources: [xterm-411, x364, hterm, vt510-rm]
    rule: >-
      Moves the cursor one column right. On the right margin it shifts the region one column left
      instead.
    cites:
      moves:
        source: vt510-rm
        section: DECFI
        demands: The cursor moves one column right, on either side of the margins.
        when: col != right
        contexts: [corners, side-margins, box, origin, alternate]
      shifts:
        source: vt510-rm
        section: DECFI
        demands: >-
          On the right margin, all within the margins shifts one column left instead, and a blank column comes in.
        when: col == right
        contexts: [corners, side-margins, box, origin, alternate]
      edge:
        source: vt510-rm
        section: DECFI
        demands: At the right border of the page it is ignored.
    effect:
      - if: col == right
        then:
          - shift_columns_left: { first: left, n: 1 }
        else:
          - cursor_right: { n: 1 }
    de_facto:
      - *pending
      - when: col == right and has_colours
        why: The documents do not say what colour blank cells take; xterm gives them the pen's.
      - when: col == right and right == cols
        why: DEC has it both scroll on the right margin and do nothing at the page's edge; xterm scrolls where they meet.
      - when: col == right and not within_margins
        why: The documents do not say whether a cursor above or below the region shifts it; in xterm it does not.
    deviations:
      - when: unusual_cells(top, bottom)
        why: >-
          xterm blanks the right half of a wide character that ends the row, though it moves whole.
    cases: *indexed
    examples:
      - name: moves one column right
        given: "a"
        send: "\e9"
        then: "X"
        rows: ["a X"]
        cursor: [1, 4]
      - name: shifts the region left on the right margin
        cite: shifts
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[?69h\e[2;5s\e[1;2r\e[1;5H"
        send: "\e9"
        rows: ["acde f", "gijk l", "mnopqr"]
        cursor: [1, 5]
      - name: moves on right of the right margin
        cite: moves
        given: "\e[?69h\e[5;9s\e[1;12H"
        send: "\e9"
        cursor: [1, 13]
      - name: does nothing at an edge that is not the margin
        cite: edge
        given: "abcdef\e[?69h\e[3;5s\e[1;80H"
        send: "\e9"
        rows: ["abcdef"]
        cursor: [1, 80]
      - name: shifts the whole screen from the last column
        given: "abc\e[2;1Hdef\e[1;80H"
        send: "\e9"
        rows: ["bc", "ef"]
        cursor: [1, 80]

  - id: SL
    name: Scroll Left
    syntax: "CSI {n} SP @"
    params: &width { n: { default: 1, last: right - left + 1 } }
    profiles: [xterm, ecma48]
    sources: [xterm-411, x364, ansi-sys, ecma-48]
    rule: Moves the text n columns left; blank columns come in on the right. The cursor stays.
    cites:
      scrolls:
        source: ecma-48
        section: 8.3.121 SL - SCROLL LEFT
        demands: The text moves n columns left, by default 1, and the cursor stays.
        contexts: [corners, alternate]
    effect:
      - shift_columns_left: { first: left, n: "max(n, 1)" }
    de_facto: &scrolling
      - *pending
      - *colour
      - when: has_margins or has_side_margins
        why: The standard knows no margins; xterm moves only the region, and only while the cursor is in it.
      - when: n == 0
        why: ECMA-48 lets 0 mean either zero or the default; xterm takes it as 1.
    deviations:
      - when: unusual_cells(top, bottom)
        why: >-
          xterm blanks the right half of a wide character that ends the row, though it moves whole.
    cases: &scrolled
      contexts: [corners, inside-margins, above-margins, side-margins, inside-box, origin, alternate, wrap-pending,
        coloured, wide]
    examples:
      - name: moves the text left
        given: "abcde\e[2;1Hfghij\e[2;4H"
        send: "\e[2 @"
        rows: ["cde", "hij"]
        cursor: [2, 4]
      - name: moves one column by default
        cite: scrolls
        given: "abc\e[24;79Hz\e[1;2H"
        send: "\e[ @"
        at: { "1;1": "bc", "24;78": "z" }
      - name: moves only the region
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[?69h\e[2;5s\e[1;2r\e[1;4H"
        send: "\e[ @"
        rows: ["acde f", "gijk l", "mnopqr"]

  - id: SR
    name: Scroll Right
    syntax: "CSI {n} SP A"
    params: *width
    profiles: [xterm, ecma48]
    sources: [xterm-411, x364, ansi-sys, ecma-48]
    rule: Moves the text n columns right; blank columns come in on the left. The cursor stays.
    cites:
      scrolls:
        source: ecma-48
        section: 8.3.135 SR - SCROLL RIGHT
        demands: The text moves n columns right, by default 1, and the cursor stays.
        contexts: [corners, alternate]
    effect:
      - shift_columns_right: { first: left, n: "max(n, 1)" }
    de_facto: *scrolling
    deviations:
      - when: unusual_cells(top, bottom)
        why: xterm keeps the left half of a wide character that it pushes off the row.
    cases: *scrolled
    examples:
      - name: moves the text right
        given: "abc\e[2;1Hdef\e[2;2H"
        send: "\e[2 A"
        rows: ["  abc", "  def"]
        cursor: [2, 2]
      - name: loses what passes the last column
        cite: scrolls
        given: "\e[1;78Habc\e[2;1H"
        send: "\e[ A"
        at: { "1;79": "ab" }
      - name: moves only the region
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[?69h\e[2;5s\e[1;2r\e[1;4H"
        send: "\e[ A"
        rows: ["a bcdf", "g hijl", "mnopqr"]
