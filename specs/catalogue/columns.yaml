# Inserting, deleting and scrolling whole columns.
format: 1

routines:
  # These shift the region's columns from `first` on, provided that the cursor is inside the region.
  shift_columns_left:
    params: [first, n]
    do:
      - if: row >= top and row <= bottom and col >= left and col <= right
        then:
          - scroll: { top: top, bottom: bottom, left: first, right: right, toward: left, by: n }

  shift_columns_right:
    params: [first, n]
    do:
      - if: row >= top and row <= bottom and col >= left and col <= right
        then:
          - scroll: { top: top, bottom: bottom, left: first, right: right, toward: right, by: n }

entries:
  - id: DECIC
    name: Insert Column
    syntax: "CSI {n} ' }"
    when: level >= 4
    params: &to-margin { n: { default: 1, zero: default, last: "max(right - col + 1, 1)" } }
    profiles: [vt420]
    sources: [xterm-379, hterm, vt510-rm]
    rule: >-
      Opens n blank columns at the cursor, in every row of the scrolling region. Columns pushed past
      the right margin are lost. Outside the margins it does nothing.
    effect:
      - shift_columns_right: { first: col, n: n }
    de_facto:
      - &pending
        when: pending_wrap
        why: The documents do not say which functions cancel a pending wrap.
      - &colour
        when: fg != -1 or bg != -1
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
        given: "abcd\e[1;3H"
        send: "\e['}"
        rows: ["ab cd"]
      - name: keeps to the four margins
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[4;1Hstuvwx\e[?69h\e[2;5s\e[2;3r\e[2;3H"
        send: "\e['}"
        rows: ["abcdef", "gh ijl", "mn opr", "stuvwx"]
      - name: does nothing above the top margin
        given: "abcd\e[2;1Hefgh\e[2;3r\e[1;2H"
        send: "\e['}"
        rows: ["abcd", "efgh"]
      - name: inserts cells without a rendition
        given: "\e[7mab\e[1;2H"
        send: "\e['}"
        rows: ["a b"]
        styles: { "1;1": inverse, "1;2": plain, "1;3": inverse }
      - name: drops a wide character that it cuts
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
    sources: [xterm-379, hterm, vt510-rm]
    rule: >-
      Removes n columns from the cursor on, in every row of the scrolling region; blank columns come
      in at the right margin. Outside the margins it does nothing.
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
        given: "abcd\e[1;3H"
        send: "\e['~"
        rows: ["abd"]
      - name: keeps to the four margins
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[4;1Hstuvwx\e[?69h\e[2;5s\e[2;3r\e[2;3H"
        send: "\e['~"
        rows: ["abcdef", "ghjk l", "mnpq r", "stuvwx"]
      - name: does nothing left of the left margin
        given: "abcdef\e[?69h\e[3;5s\e[1;2H"
        send: "\e['~"
        rows: ["abcdef"]
      - name: moves a wide character at the end of the row whole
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
    sources: [xterm-379, x364, hterm, vt510-rm]
    rule: >-
      Moves the cursor one column left. On the left margin it shifts the region one column right
      instead.
    effect:
      - if: col == left
        then:
          - shift_columns_right: { first: left, n: 1 }
        else:
          - cursor_left: { n: 1 }
    de_facto:
      - *pending
      - when: col == left and (fg != -1 or bg != -1)
        why: The documents do not say what colour blank cells take; xterm gives them the pen's.
      - when: col == 1 and (left == 1 or reverse_wrap)
        why: DEC has it both scroll on the left margin and do nothing at the page's edge; xterm scrolls where they meet.
      - when: col == left and (row < top or row > bottom)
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
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[?69h\e[2;5s\e[1;2r\e[1;2H"
        send: "\e6"
        rows: ["a bcdf", "g hijl", "mnopqr"]
        cursor: [1, 2]
      - name: moves on left of the left margin
        given: "\e[?69h\e[5;9s\e[1;3H"
        send: "\e6"
        cursor: [1, 2]
      - name: does nothing at an edge that is not the margin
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
    sources: [xterm-379, x364, hterm]
    rule: >-
      Moves the cursor one column right. On the right margin it shifts the region one column left
      instead.
    effect:
      - if: col == right
        then:
          - shift_columns_left: { first: left, n: 1 }
        else:
          - cursor_right: { n: 1 }
    de_facto:
      - *pending
      - when: col == right and (fg != -1 or bg != -1)
        why: The documents do not say what colour blank cells take; xterm gives them the pen's.
      - when: col == right and right == cols
        why: The documents do not settle what it does where the margin is the page's edge; xterm scrolls.
      - when: col == right and (row < top or row > bottom)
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
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[?69h\e[2;5s\e[1;2r\e[1;5H"
        send: "\e9"
        rows: ["acde f", "gijk l", "mnopqr"]
        cursor: [1, 5]
      - name: moves on right of the right margin
        given: "\e[?69h\e[5;9s\e[1;12H"
        send: "\e9"
        cursor: [1, 13]
      - name: does nothing at an edge that is not the margin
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
    params: &width { n: { default: 1, zero: default, last: right - left + 1 } }
    profiles: [xterm, ecma48]
    sources: [xterm-379, x364, ansi-sys]
    rule: Moves the text n columns left; blank columns come in on the right. The cursor stays.
    effect:
      - shift_columns_left: { first: left, n: n }
    de_facto: &scrolling
      - *pending
      - *colour
      - when: top > 1 or bottom < rows or left > 1 or right < cols
        why: The standard knows no margins; xterm moves only the region, and only while the cursor is in it.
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
    sources: [xterm-379, x364, ansi-sys]
    rule: Moves the text n columns right; blank columns come in on the left. The cursor stays.
    effect:
      - shift_columns_right: { first: left, n: n }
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
        given: "\e[1;78Habc\e[2;1H"
        send: "\e[ A"
        at: { "1;79": "ab" }
      - name: moves only the region
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[?69h\e[2;5s\e[1;2r\e[1;4H"
        send: "\e[ A"
        rows: ["a bcdf", "g hijl", "mnopqr"]
