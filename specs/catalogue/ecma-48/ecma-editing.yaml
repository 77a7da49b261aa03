# Inserting and deleting as SEE, HEM and VEM direct, and CCH. A place is a cell's number in reading order.
format: 1

constants:
  # The values of `editing_extent`, which but for the first are SEE's.
  NO_EDITING_EXTENT: -1
  EDITING_PAGE: 0
  EDITING_LINE: 1
  EDITING_FIELD: 2
  EDITING_AREA: 3
  EDITING_MEMORY: 4

conditions:
  edits_across_lines: editing_extent == EDITING_PAGE or editing_extent == EDITING_MEMORY

variables:
  # Until an extent is selected, characters shift within their line as on a VT102.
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
      - set: { span_first: (row - 1) * cols + 1, span_last: row * cols }
      - { if: edits_across_lines, then: [{ set: { span_first: 1, span_last: rows * cols } }] }
      - { if: editing_extent == EDITING_FIELD, then: [find_field] }
      - { if: editing_extent == EDITING_AREA, then: [{ find_area: { place: here } }] }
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
      - let: { offset: "downward ? n : 0 - n" }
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
              then: [{ if: rows_have_stops, then: [{ copy_row_stops: { source: line - offset, target: line } }] }]
              else: [{ if: tabs_singly, then: [{ clear_row_stops: { line: line } }] }]
      - shift_areas: { first: first, last: last, offset: offset }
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
    cites:
      limits: &limits
        source: ecma-48
        section: 8.3.115 SEE
        demands: >-
          Until the next SEE, inserting and deleting shift only what lies in the page (0), the line (1), the
          field (2) or the qualified area (3) of the cursor.
        contexts: [corners]
        about: [text]
    effect:
      - if: profile('ecma48') and extent <= EDITING_MEMORY
        then:
          - set: { editing_extent: extent }
    de_facto:
      - when: extent != EDITING_LINE and not profile('ecma48')
        why: A terminal that has this function edits differently afterwards; xterm ignores it.
      - when: extent >= EDITING_MEMORY
        why: X3.64 lacks this value, and the size of memory is the terminal's own.
    examples:
      - name: keeps DCH within a field
        profile: ecma48
        given: "abcdefghijklmnopqrst\e[1;12H"
        send: "\e[2Q"
        then: "\e[P"
        rows: ["abcdefghijkmnop qrst"]
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[1Q"
        then: "cd"
        rows: ["abcd"]
      - name: goes back to the line
        cite: limits
        profile: ecma48
        given: "abcdefghijklmnopqrst\e[2;1Huv\e[1;12H\e[2Q"
        send: "\e[1Q"
        then: "\e[P"
        rows: ["abcdefghijkmnopqrst", "uv"]
      - name: selects the page by default
        profile: ecma48
        cite: limits
        given: "\e[1;79Hab\e[2;1Hcd\e[1;79H\e[2Q"
        send: "\e[Q"
        then: "\e[P"
        at: { "1;79": "bc", "2;1": "d" }
      - name: reaches the next line with all of memory
        profile: ecma48
        given: "\e[1;79Hab\e[2;1Hcd\e[1;79H"
        send: "\e[4Q"
        then: "\e[P"
        at: { "1;79": "bc", "2;1": "d" }
      - name: ignores an unknown value
        profile: ecma48
        given: "\e[1;79Hab\e[2;1Hcd\e[1;79H\e[1Q"
        send: "\e[256Q"
        then: "\e[P"
        at: { "1;79": "b", "2;1": "cd" }
      - name: is undone by a full reset
        profile: ecma48
        send: "\e[0Q"
        then: "\ec\e[1;79Hab\e[2;1Hcd\e[1;79H\e[P"
        at: { "1;79": "b", "2;1": "cd" }
        de_facto: ECMA-48 leaves the state after a full reset to the terminal.

  # ECMA-48 sends the cursor to the start of the line after ICH and DEC does not, hence the returns.
  - id: ICH.SEE
    name: Insert Character, within an Extent
    syntax: "CSI {n} @"
    params: &rightward { n: { default: 1, last: cols - col + 1 } }
    when: &extended editing_extent != NO_EDITING_EXTENT and not edit_before
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Opens n blank cells at the cursor. Cells pushed past the end of the editing extent are lost.
    cites:
      opens:
        source: ecma-48
        section: 8.3.64 ICH
        demands: >-
          It erases n positions, 1 by default, from the cursor on, and shifts what they held forward. As many
          are lost at the end of the extent that SEE selected.
        contexts: [middle, top-right, bottom-left]
        about: [text]
      limits: *limits
    effect: &insert
      - edit_characters: { n: "max(n, 1)", inserting: 1 }
    de_facto: &rightward-open
      - &zero
        when: n == 0
        why: X3.64 takes 0 for the default; ECMA-48 takes it for 0 unless ZDM is set.
      - when: n > cols - col + 1 and (row == rows or not edits_across_lines)
        why: &too-many ECMA-48 does not say what a count does that reaches beyond the editing extent.
    cases: { contexts: [middle, top-right, bottom-left], given: "\e[0Q", then: "\r" }
    examples:
      - name: pushes text into the next line of the page
        given: "\e[1;77Habcd\e[2;1Hef\e[1;78H\e[0Q"
        send: "\e[2@"
        then: "\r"
        at: { "1;77": "a  b", "2;1": "cdef" }
      - name: loses what is pushed out of a field
        cite: [opens, limits]
        given: "abcdefghijklmnopqrst\e[1;12H\e[2Q"
        send: "\e[2@"
        then: "\r"
        rows: ["abcdefghijk  lmnqrst"]
      - name: loses what is pushed out of an area
        cite: [opens, limits]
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
    cites:
      removes:
        source: ecma-48
        section: 8.3.26 DCH
        demands: >-
          It removes n positions, 1 by default, from the cursor on, and what follows closes the gap. As many are
          erased at the end of the extent that SEE selected.
        contexts: [middle, top-right, bottom-left]
        about: [text]
      limits: *limits
    effect: &delete
      - edit_characters: { n: "max(n, 1)", inserting: 0 }
    de_facto: *rightward-open
    cases: { contexts: [middle, top-right, bottom-left], given: "\e[0Q" }
    examples:
      # The witness does without the setting, whose own witness leans on this entry.
      - name: is plain DCH until an extent is selected
        idle: true
        given: "abcdef\e[1;3H"
        send: "\e[2P"
        rows: ["abef"]
      - name: pulls text from the next line of the page
        cite: [removes, limits]
        given: "\e[1;77Habcd\e[2;1Hefg\e[1;78H\e[0Q"
        send: "\e[2P"
        at: { "1;77": "adef", "2;1": "g" }
        cursor: [1, 78]
      - name: pulls nothing into a field
        cite: [removes, limits]
        given: "abcdefghijklmnopqrst\e[1;12H\e[2Q"
        send: "\e[2P"
        rows: ["abcdefghijknop  qrst"]
      - name: pulls nothing into an area
        cite: [removes, limits]
        given: *area
        send: "\e[P"
        rows: ["abcef gh"]
      - name: cancels a pending wrap
        given: "\e[1Q\e[1;80Ha"
        send: "\e[P"
        then: "b"
        at: { "1;80": "b" }
        de_facto: ECMA-48 has no pending wrap.

  - id: ICH.HEM
    name: Insert Character, Backward
    syntax: "CSI {n} @"
    params: &leftward { n: { default: 1, last: col } }
    when: edit_before
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: While HEM is set, opens n blank cells that end at the cursor, and pushes what was there to the left.
    cites:
      opens:
        source: ecma-48
        section: 8.3.64 ICH and 7.2.9 HEM
        demands: >-
          While HEM is set, it erases n positions, 1 by default, that end at the cursor, and shifts what they
          held backward. As many are lost at the start of the editing extent.
        contexts: [middle, top-left, top-right]
        about: [text]
      limits: *limits
    effect: *insert
    de_facto: &leftward-open
      - *zero
      - { when: n > col and (row == 1 or not edits_across_lines), why: *too-many }
      - when: editing_extent == NO_EDITING_EXTENT and row > 1
        why: The documents do not say which editing extent holds before SEE has chosen one.
    cases: { contexts: [middle, top-left, top-right], given: "\e[1Q\e[10h", then: "\r" }
    examples:
      - name: pushes the start of the line left
        given: "abcdef\e[1;4H\e[10h"
        send: "\e[2@"
        then: "\r"
        rows: ["cd  ef"]
      - name: pushes text into the line before
        cite: [opens, limits]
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
    cites:
      removes:
        source: ecma-48
        section: 8.3.26 DCH and 7.2.9 HEM
        demands: >-
          It removes n positions, 1 by default, that start at the cursor, or end there while HEM is set. Their
          neighbours on that side close the gap, and as many are erased at the far end of the editing extent.
        contexts: [middle, top-left, top-right]
        about: [text]
      limits: *limits
    effect: *delete
    de_facto: *leftward-open
    cases: { contexts: [middle, top-left, top-right], given: "\e[1Q\e[10h" }
    examples:
      # The witness does without the setting, whose own witness leans on this entry.
      - name: is plain DCH while HEM is reset
        idle: true
        given: "abcdef\e[1;3H"
        send: "\e[2P"
        rows: ["abef"]
      - name: pulls the start of the line right
        cite: [removes, limits]
        given: "abcdef\e[1;4H\e[10h"
        send: "\e[2P"
        rows: ["  abef"]
        cursor: [1, 4]
      - name: keeps within a field
        cite: [removes, limits]
        given: "abcdefghijklmnopqrst\e[1;12H\e[10h\e[2Q"
        send: "\e[2P"
        rows: ["abcdefgh  ijmnopqrst"]

  - id: IL.VEM
    name: Insert Line, as the Modes Direct
    syntax: "CSI {n} L"
    params: &upward { n: { default: 1, last: row } }
    when: &directed edit_above or rows_have_stops or has_areas
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: >-
      While VEM is set, opens n blank lines that end at the cursor's, and pushes what was there up. In
      either direction, lines take their areas and their own tab stops along.
    cites:
      opens:
        source: ecma-48
        section: 8.3.67 IL and 7.2.19 VEM
        demands: >-
          While VEM is set, it erases n lines, 1 by default, that end at the active one, and shifts what they
          held up. The cursor goes to the start of its line.
        contexts: [middle, top-left, bottom-left]
        about: [text, cursor]
      stops:
        source: ecma-48
        section: 8.3.67 IL
        demands: Tab stops move with their lines. While TSM is set, the lines that are opened have none.
        about: [text]
      areas:
        source: ecma-48
        section: 8.3.67 IL and 7.2.4 ERM
        demands: Qualified areas move with their lines, and a protected one is not erased while ERM is reset.
        about: [text]
    effect:
      - edit_lines: { n: "max(n, 1)", inserting: 1 }
    de_facto: &lines-open
      - *zero
      - { when: "n > (edit_above ? row : rows - row + 1)", why: *too-many }
    cases: &above { contexts: [middle, top-left, bottom-left], given: "\e[7h", then: "\r" }
    examples:
      - name: pushes lines up
        given: &lines "a\e[2;1Hb\e[3;1Hc\e[4;1Hd\e[3;1H\e[7h"
        send: "\e[2L"
        rows: ["c", "", "", "d"]
        cursor: [3, 1]
      - name: moves the stops of a line with it
        cite: stops
        given: "\e[18h\e[1;4H\eH\r"
        send: "\e[L"
        then: "\e[2;1H\tX"
        at: { "2;4": "X" }
      - name: opens lines without stops while TSM is set
        cite: stops
        given: "\e[18h"
        send: "\e[L"
        then: "\e[1;30H\eH\r\tX"
        at: { "1;30": "X" }
      - name: moves the areas of the lines that it shifts and no others
        cite: areas
        given: "\e[1;3H\e[1oab\e[o\e[23;1Hcd\e[1oef\e[ogh\e[23;1H"
        send: "\e[L"
        then: "\e[2J"
        at: { "1;3": "ab", "24;3": "ef" }
      - name: leaves the line above with its text and stops
        cite: stops
        given: "\e[1;4H\eH\e[18h\ra\e[2;1Hb"
        send: "\e[L"
        then: "c\e[H\tX"
        rows: ["a  X", "c", "b"]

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
    cites:
      removes:
        source: ecma-48
        section: 8.3.32 DL and 7.2.19 VEM
        demands: >-
          It removes n lines, 1 by default, that start at the active one, or end there while VEM is set. Their
          neighbours on that side close the gap, and the cursor goes to the start of its line.
        contexts: [middle, top-left, bottom-left]
        about: [text, cursor]
      areas:
        source: ecma-48
        section: 8.3.32 DL and 7.2.4 ERM
        demands: Qualified areas move with their lines, and a protected one is not erased while ERM is reset.
        about: [text]
      stops:
        source: ecma-48
        section: 8.3.32 DL
        demands: Tab stops move with their lines.
        about: [text]
    effect:
      - edit_lines: { n: "max(n, 1)", inserting: 0 }
    de_facto: *lines-open
    cases: *above
    examples:
      # The witness does without the setting, whose own witness leans on this entry.
      - name: is plain DL while the modes are reset
        idle: true
        given: "a\e[2;1Hb\e[3;1Hc\e[2;1H"
        send: "\e[M"
        rows: ["a", "c"]
      - name: pulls lines down
        cite: removes
        given: *lines
        send: "\e[2M"
        rows: ["", "", "a", "d"]
        cursor: [3, 1]
      - name: moves a protected area with its line
        cite: areas
        given: "\e[2;1Hab\e[1ocd\e[oef\e[1;1H"
        send: "\e[M"
        then: "\e[2J"
        rows: ["  cd"]
      - name: moves the stops of the lines that it shifts and no others
        cite: [stops, removes]
        given: "\e[1;9H\eH\e[18h\ra\e[2;6H\eH\e[3;1Hc\e[3;4H\eH\e[2;5H"
        send: "\e[M"
        then: "\tX\e[H\tY\e[23;1H\tZ"
        at: { "1;1": "a", "1;9": "Y", "2;1": "c", "2;4": "X", "23;9": "Z" }
      - name: moves a stop in the last column
        cite: stops
        given: "\e[18h\e[2;80H\eH\e[2;78Habc\e[H"
        send: "\e[M"
        then: "\e[1;78H\e[N"
        at: { "1;80": "c" }
      - name: moves a protected area up from the last line
        cite: areas
        given: "\e[o\e[24;1Hab\e[1ocd\e[oef\e[H"
        send: "\e[M"
        then: "\e[2J"
        at: { "23;3": "cd" }
      - name: drops the areas of the line that it removes
        given: "\e[1o\e[1;2H\e[1o"
        send: "\e[M"
        then: "abcd\e[oef\e[9;1H\e[L\e[2JX"
        at: { "9;1": "X" }
        de_facto: ECMA-48 does not say what becomes of an area whose start is removed.
      - name: protects nothing by pulling lines down
        cite: [removes, areas]
        given: "\e[10;1H\e[o\e[Ha\e[3;1Hb\e[7h"
        send: "\e[M"
        then: "\e[2JX"
        at: { "3;1": "X" }

  - id: CCH
    name: Cancel Character
    syntax: "ESC T"
    profiles: [ecma48]
    sources: [x364, hterm, ansi-sys, ecma-48]
    rule: Takes back the graphic character that came just before it, so that the next one takes its place.
    cites:
      cancels:
        source: ecma-48
        section: 8.3.8 CCH
        demands: The data stream is interpreted as if neither it nor the graphic character before it had been sent.
        contexts: [middle, top-left, insert-mode]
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
        cite: cancels
        given: "ab"
        send: "\eT"
        rows: ["a"]
        cursor: [1, 2]
      - name: takes back an inserted character
        cite: cancels
        given: "abc\e[1;2H\e[4hX"
        send: "\eT"
        rows: ["abc"]
        cursor: [1, 2]
      - name: leaves the next cell alone
        cite: cancels
        given: "abc\e[1;2H\e[XX"
        send: "\eT"
        rows: ["a c"]
        cursor: [1, 2]
