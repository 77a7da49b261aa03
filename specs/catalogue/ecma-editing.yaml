# Inserting and deleting as SEE, HEM and VEM direct, and CCH. A place is a cell's number in reading order.
format: 1

variables:
  # SEE's value. Until one is selected it is -1, and characters shift within their line as on a VT102.
  editing_extent: -1

routines:
  # Shifts the cells from `first` to `last` by n places, across the ends of lines, a piece of a line at a time.
  shift_places:
    params: [first, last, n, forward]
    do:
      - let: { by: "min(n, last - first + 1)" }
      - let: { remaining: last - first + 1 - by }
      - for:
          as: round
          from: 1
          to: 2 * rows
          do:
            - if: remaining > 0
              then:
                # Counted from 0: the end of the piece that leads the way, before and after.
                - let: { source: "forward ? first + remaining - 2 : last - remaining" }
                - let: { target: "forward ? source + by : source - by" }
                - let:
                    room: "forward ? min(source % cols, target % cols) + 1 : cols - max(source % cols, target % cols)"
                - let: { size: "min(room, remaining)" }
                - let: { back: "forward ? size - 1 : 0" }
                - copy:
                    top: source / cols + 1
                    bottom: source / cols + 1
                    left: source % cols + 1 - back
                    right: source % cols + size - back
                    to_row: target / cols + 1
                    to_col: target % cols + 1 - back
                - set: { remaining: remaining - size }
      - blank_places: { first: "forward ? first : last - by + 1", last: "forward ? first + by - 1 : last", spare: 0 }

  edit_characters:
    params: [n, inserting]
    do:
      - cancel_wrap
      - let: { here: (row - 1) * cols + col }
      - match: editing_extent
        cases:
          0: &whole-page [{ set: { span_first: 1, span_last: rows * cols } }]
          2: [find_field]
          3: [{ find_area: { place: here } }]
          4: *whole-page
        else:
          - set: { span_first: (row - 1) * cols + 1, span_last: row * cols }
      - if: edit_before
        then:
          - shift_places: { first: span_first, last: here, n: n, forward: not inserting }
        else:
          - shift_places: { first: here, last: span_last, n: n, forward: inserting }

  # The lines take their own tab stops, and the starts of areas, with them.
  edit_lines:
    params: [n, inserting]
    do:
      - let: { first: "edit_above ? 1 : row", last: "edit_above ? row : rows", downward: inserting != edit_above }
      - let: { offset: "downward ? n : 0 - n", kept: "''" }
      - if: downward
        then: [{ scroll: { top: first, bottom: last, toward: down, by: n } }]
        else: [{ scroll: { top: first, bottom: last, toward: up, by: n } }]
      - for:
          as: step
          from: 0
          to: last - first
          do:
            - let: { line: "downward ? last - step : first + step" }
            - if: line - offset >= first and line - offset <= last
              then: [{ set: { "row_stops[line]": "row_stops[line - offset]" } }]
              else: [{ if: tabs_singly, then: [{ set: { "row_stops[line]": "''" } }] }]
      - each:
          as: item
          of: qualified_areas[page]
          split: ")"
          do:
            - let: { mark: "number(after(item, '('))" }
            - let: { was: (mark / 2 - 1) / cols + 1 }
            - let: { shifted: was >= first and was <= last }
            - if: mark > 0 and (not shifted or (was + offset >= first and was + offset <= last))
              then:
                - set: { kept: "kept + '(' + (mark + shifted * offset * cols * 2) + ')'" }
      - set: { "qualified_areas[page]": kept }
      - move: { col: 1 }

entries:
  - id: SEE
    name: Select Editing Extent
    syntax: "CSI {extent} Q"
    params: { extent: { values: [0, 1, 2, 3] } }
    profiles: [xterm, ecma48]
    sources: [x364, hterm, ansi-sys, ecma-48]
    rule: >-
      Says how far ICH and DCH shift cells: within the page (0), the line (1), the field (2), the
      qualified area (3) or all of memory (4). X3.64 calls it SEM. xterm always keeps to the line.
    effect:
      - if: profile('ecma48') and extent <= 4
        then:
          - set: { editing_extent: extent }
    de_facto:
      - when: extent != 1 and not profile('ecma48')
        why: A terminal that has this function edits differently afterwards; xterm ignores it.
      - when: extent > 3
        why: X3.64 lacks this value, and the size of memory is the terminal's own.
    examples:
      - name: keeps DCH within a field
        profile: ecma48
        given: "abcdefghijklmnopqrst\e[1;12H"
        send: "\e[2Q"
        then: "\e[P"
        rows: ["abcdefghijkmnop qrst"]
      - name: prints nothing
        given: "ab"
        send: "\e[1Q"
        then: "cd"
        rows: ["abcd"]
      - name: goes back to the line
        profile: ecma48
        given: "abcdefghijklmnopqrst\e[2;1Huv\e[1;12H\e[2Q"
        send: "\e[1Q"
        then: "\e[P"
        rows: ["abcdefghijkmnopqrst", "uv"]

  # ECMA-48 sends the cursor to the start of the line after ICH and DEC does not, hence the returns.
  - id: ICH.SEE
    name: Insert Character, within an Extent
    syntax: "CSI {n} @"
    params: &rightward { n: { default: 1, zero: default, last: cols - col + 1 } }
    when: &extended editing_extent >= 0 and not edit_before
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Opens n blank cells at the cursor. Cells pushed past the end of the editing extent are lost.
    effect: &insert
      - edit_characters: { n: n, inserting: 1 }
    cases: { contexts: [middle, top-right, bottom-left], given: "\e[0Q", then: "\r" }
    examples:
      - name: pushes text into the next line of the page
        given: "\e[1;77Habcd\e[2;1Hef\e[1;78H\e[0Q"
        send: "\e[2@"
        then: "\r"
        at: { "1;77": "a  b", "2;1": "cdef" }
      - name: loses what is pushed out of a field
        given: "abcdefghijklmnopqrst\e[1;12H\e[2Q"
        send: "\e[2@"
        then: "\r"
        rows: ["abcdefghijk  lmnqrst"]
      - name: loses what is pushed out of an area
        given: &area "ab\e[ocdef\e[ogh\e[1;4H\e[3Q"
        send: "\e[@"
        then: "\r"
        rows: ["abc degh"]

  - id: DCH.SEE
    name: Delete Character, within an Extent
    syntax: "CSI {n} P"
    params: *rightward
    when: *extended
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Removes n cells from the cursor on. Blanks come in at the end of the editing extent.
    effect: &delete
      - edit_characters: { n: n, inserting: 0 }
    cases: { contexts: [middle, top-right, bottom-left], given: "\e[0Q" }
    examples:
      # The witness does without the setting, whose own witness leans on this entry.
      - name: is plain DCH until an extent is selected
        given: "abcdef\e[1;3H"
        send: "\e[2P"
        rows: ["abef"]
      - name: pulls text from the next line of the page
        given: "\e[1;77Habcd\e[2;1Hefg\e[1;78H\e[0Q"
        send: "\e[2P"
        at: { "1;77": "adef", "2;1": "g" }
        cursor: [1, 78]
      - name: pulls nothing into a field
        given: "abcdefghijklmnopqrst\e[1;12H\e[2Q"
        send: "\e[2P"
        rows: ["abcdefghijknop  qrst"]
      - name: pulls nothing into an area
        given: *area
        send: "\e[P"
        rows: ["abcef gh"]

  - id: ICH.HEM
    name: Insert Character, Backward
    syntax: "CSI {n} @"
    params: &leftward { n: { default: 1, zero: default, last: col } }
    when: edit_before
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: While HEM is set, opens n blank cells that end at the cursor, and pushes what was there to the left.
    effect: *insert
    de_facto: &no-extent
      - when: editing_extent < 0 and row > 1
        why: The documents do not say which editing extent holds before SEE has chosen one.
    cases: { contexts: [middle, top-left, top-right], given: "\e[1Q\e[10h", then: "\r" }
    examples:
      - name: pushes the start of the line left
        given: "abcdef\e[1;4H\e[10h"
        send: "\e[2@"
        then: "\r"
        rows: ["cd  ef"]
      - name: pushes text into the line before
        given: "\e[2;1Habcd\e[2;3H\e[10h\e[0Q"
        send: "\e[2@"
        then: "\r"
        at: { "1;79": "ab", "2;1": "c  d" }

  - id: DCH.HEM
    name: Delete Character, Backward
    syntax: "CSI {n} P"
    params: *leftward
    when: edit_before
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: While HEM is set, removes n cells that end at the cursor, and pulls those before them to the right.
    effect: *delete
    de_facto: *no-extent
    cases: { contexts: [middle, top-left, top-right], given: "\e[1Q\e[10h" }
    examples:
      # The witness does without the setting, whose own witness leans on this entry.
      - name: is plain DCH while HEM is reset
        given: "abcdef\e[1;3H"
        send: "\e[2P"
        rows: ["abef"]
      - name: pulls the start of the line right
        given: "abcdef\e[1;4H\e[10h"
        send: "\e[2P"
        rows: ["  abef"]
        cursor: [1, 4]
      - name: keeps within a field
        given: "abcdefghijklmnopqrst\e[1;12H\e[10h\e[2Q"
        send: "\e[2P"
        rows: ["abcdefgh  ijmnopqrst"]

  - id: IL.VEM
    name: Insert Line, as the Modes Direct
    syntax: "CSI {n} L"
    params: &upward { n: { default: 1, zero: default, last: row } }
    when: &directed edit_above or rows_have_stops or qualified_areas[page] != ''
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: >-
      While VEM is set, opens n blank lines that end at the cursor's, and pushes what was there up. In
      either direction, lines take their areas and their own tab stops along.
    effect:
      - edit_lines: { n: n, inserting: 1 }
    cases: &above { contexts: [middle, top-left, bottom-left], given: "\e[7h", then: "\r" }
    examples:
      - name: pushes lines up
        given: &lines "a\e[2;1Hb\e[3;1Hc\e[4;1Hd\e[3;1H\e[7h"
        send: "\e[2L"
        rows: ["c", "", "", "d"]
        cursor: [3, 1]
      - name: moves the stops of a line with it
        given: "\e[18h\e[1;4H\eH\r"
        send: "\e[L"
        then: "\e[2;1H\tX"
        at: { "2;4": "X" }
      - name: opens lines without stops while TSM is set
        given: "\e[18h"
        send: "\e[L"
        then: "\e[1;30H\eH\r\tX"
        at: { "1;30": "X" }

  - id: DL.VEM
    name: Delete Line, as the Modes Direct
    syntax: "CSI {n} M"
    params: *upward
    when: *directed
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: >-
      While VEM is set, removes n lines that end at the cursor's, and pulls those above them down. In
      either direction, lines take their areas and their own tab stops along.
    effect:
      - edit_lines: { n: n, inserting: 0 }
    cases: *above
    examples:
      # The witness does without the setting, whose own witness leans on this entry.
      - name: is plain DL while the modes are reset
        given: "a\e[2;1Hb\e[3;1Hc\e[2;1H"
        send: "\e[M"
        rows: ["a", "c"]
      - name: pulls lines down
        given: *lines
        send: "\e[2M"
        rows: ["", "", "a", "d"]
        cursor: [3, 1]
      - name: moves a protected area with its line
        given: "\e[2;1Hab\e[1ocd\e[oef\e[1;1H"
        send: "\e[M"
        then: "\e[2J"
        rows: ["  cd"]

  - id: CCH
    name: Cancel Character
    syntax: "ESC T"
    profiles: [ecma48]
    sources: [x364, hterm, ansi-sys, ecma-48]
    rule: Takes back the graphic character that came just before it, so that the next one takes its place.
    effect:
      - if: not last_char
        then: [stop]
      - let: { last: "pending_wrap ? col : col - 1" }
      - let: { first: "code_at(row, last) ? last : last - 1" }
      - if: insert
        then:
          - scroll: { top: row, bottom: row, left: first, toward: left, by: last - first + 1 }
        else:
          - erase: { top: row, bottom: row, left: first, right: last }
      - move: { col: first }
    de_facto:
      - when: not last_char
        why: ECMA-48 leaves it undefined after a control function.
    cases: { contexts: [middle, top-left, insert-mode], given: "\e[Kab", then: "c" }
    examples:
      - name: lets the next character replace the last
        given: "ab"
        send: "\eT"
        then: "c"
        rows: ["ac"]
      - name: leaves nothing of the character
        given: "ab"
        send: "\eT"
        rows: ["a"]
        cursor: [1, 2]
      - name: takes back an inserted character
        given: "abc\e[1;2H\e[4hX"
        send: "\eT"
        rows: ["abc"]
        cursor: [1, 2]
