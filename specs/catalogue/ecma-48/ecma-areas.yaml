# Fields, qualified areas, and erasing in them. A place is a cell's number in reading order, from 1.
format: 1

constants:
  # The values of `erase_span`'s `part`.
  SPAN_TO_END: 0
  SPAN_FROM_START: 1
  SPAN_WHOLE: 2
  # Values of DAQ's `kind`.
  AREA_OF_ZEROS: 6
  AREA_WITH_TAB_STOP: 7
  AREA_OF_SPACES: 9

conditions:
  has_areas: qualified_areas[page] != ''

tables:
  protected_area_kinds: [1, 8]

variables:
  # By page. Its areas are numbered from 1, in no order.
  area_count: { table: {}, groups: [hard] }
  # By "page:number": the place at which an area starts, and 1 if it is protected.
  area_start: { table: {}, groups: [hard] }
  area_protected: { table: {}, groups: [hard] }
  # By page: empty unless it has areas. See `adopt_listed_areas` for what overlays of format 1 put here.
  qualified_areas: { table: {}, groups: [hard] }
  # What `find_field` and `find_area` found.
  span_first: 0
  span_last: 0
  span_protected: 0

routines:
  # From the tab stop at or before the cursor up to the next, or to the ends of the line.
  find_field:
    do:
      - seek_stop: { start: col + 1, step: -1, n: 1 }
      - set: { span_first: "(row - 1) * cols + max(found_stop, 1)" }
      - seek_stop: { start: col, step: 1, n: 1 }
      - set: { span_last: "(row - 1) * cols + (found_stop ? found_stop - 1 : cols)" }

  count_areas:
    params: [total]
    do:
      - set: { "area_count[page]": total, "qualified_areas[page]": "total ? 'yes' : ''" }

  # An area that starts there already is replaced.
  start_area:
    params: [place, guarded]
    do:
      - let: { total: "max(number(area_count[page]), 0)" }
      - let: { area: total + 1 }
      - for:
          as: other
          from: 1
          to: total
          do: [{ if: "number(area_start[page + ':' + other]) == place", then: [{ set: { area: other } }] }]
      - set: { "area_start[page + ':' + area]": place, "area_protected[page + ':' + area]": guarded }
      - count_areas: { total: "max(total, area)" }

  # Deprecated: only overlays of format 1 need this. Their DAQ adds "(n)" to `qualified_areas`, where n is
  # twice the area's place, plus 1 if it is protected.
  adopt_listed_areas:
    do:
      - let: { list: "qualified_areas[page]" }
      - each:
          as: item
          of: list
          split: ")"
          do:
            - let: { mark: "number(after(item, '('))" }
            - { if: mark > 0, then: [{ start_area: { place: mark / 2, guarded: mark % 2 } }] }

  find_area:
    params: [place]
    do:
      - adopt_listed_areas
      - set: { span_first: 1, span_last: rows * cols, span_protected: 0 }
      - for:
          as: area
          from: 1
          to: number(area_count[page])
          do:
            - let: { start: "number(area_start[page + ':' + area])" }
            - if: start > place
              then:
                - set: { span_last: "min(span_last, start - 1)" }
            - if: start <= place and start >= span_first
              then:
                - set: { span_first: start, span_protected: "number(area_protected[page + ':' + area])" }

  # Moves the areas that start in the rows `first` to `last` down by `offset`, and drops those that leave them.
  shift_areas:
    params: [first, last, offset]
    do:
      - adopt_listed_areas
      - let: { kept: 0 }
      - for:
          as: area
          from: 1
          to: number(area_count[page])
          do:
            - let: { start: "number(area_start[page + ':' + area])" }
            - let: { line: (start - 1) / cols + 1 }
            - let: { shifted: line >= first and line <= last }
            - if: not shifted or (line + offset >= first and line + offset <= last)
              then:
                - set:
                    kept: kept + 1
                    "area_start[page + ':' + kept]": "shifted ? start + offset * cols : start"
                    "area_protected[page + ':' + kept]": "area_protected[page + ':' + area]"
      - count_areas: { total: kept }

  blank_places:
    params: [first, last, spare]
    do:
      - erase:
          top: (first - 1) / cols + 1
          left: (first - 1) % cols + 1
          bottom: (last - 1) / cols + 1
          right: (last - 1) % cols + 1
          stream: true
          spare_protected: spare

  # Erases from the cursor to `last`, from `first` to the cursor, or all, as ERM allows.
  erase_span:
    params: [part, first, last]
    do:
      - if: part > SPAN_WHOLE
        then: [stop]
      - cancel_wrap
      - let: { here: (row - 1) * cols + col }
      - let: { next: "part == SPAN_TO_END ? here : first", end: "part == SPAN_FROM_START ? here : last" }
      - for:
          as: round
          from: next
          to: end
          do:
            - find_area: { place: next }
            - if: erase_protected or not span_protected
              then:
                - blank_places:
                    first: next
                    last: min(span_last, end)
                    spare: protection == ECMA_PROTECTION and not erase_protected
            - set: { next: span_last + 1 }
            - if: next > end
              then: [stop]

entries:
  - id: DAQ
    name: Define Area Qualification
    syntax: "CSI {kind...} o"
    params: { kind: { values: [0, 1, 2, 3, 4, 5, 7, 8] } }
    profiles: [ecma48]
    sources: [x364, hterm, ansi-sys, ecma-48]
    rule: >-
      Starts an area at the cursor, which runs up to the start of the next. With 1 or 8 it is protected
      from erasure; with 7 a tab stop is set at its start. Other values govern what may be typed into it.
    cites:
      starts:
        source: ecma-48
        section: 8.3.25 DAQ
        demands: >-
          An area runs from the cursor to just before the next area. 1 and 8 make it protected, 7 sets a tab
          stop at its start, and the other values, 0 by default, do neither.
        contexts: [middle, top-left]
        about: [text]
      spared: &spared
        source: ecma-48
        section: 7.2.4 ERM
        demands: While ERM is reset, erasing leaves protected areas alone; while it is set, they are erased too.
        contexts: [middle, top-left]
        about: [text]
      combines:
        source: ecma-48
        section: 6.5.2 Qualified areas
        demands: An area may have several characteristics at once, such as protection and a tab stop at its start.
        about: [text, cursor]
    effect:
      - let: { here: (row - 1) * cols + col }
      - find_area: { place: here }
      - start_area: { place: here, guarded: kind in protected_area_kinds or (index > 0 and span_protected) }
      - if: kind == AREA_WITH_TAB_STOP
        then:
          - put_stop: { wanted: 1 }
    de_facto:
      - when: kind == AREA_OF_ZEROS or kind >= AREA_OF_SPACES
        why: The documents do not say when an area is filled, or how it then looks.
    cases: { contexts: [middle, top-left], then: "\e[7;20H\e[0o\e[2J\r\tX" }
    examples:
      - name: sets a tab stop
        given: "\e[1;4H"
        send: "\e[7o"
        then: "\r\tX"
        rows: ["   X"]
      - name: protects an area from erasure
        cite: [starts, spared]
        given: "abcdef\e[1;5H\e[0o\e[1;3H"
        send: "\e[1o"
        then: "\e[2K"
        rows: ["  cd"]
      - name: combines its parameters
        cite: [combines, starts, spared]
        given: "abcdef\e[1;5H\e[0o\e[1;3H"
        send: "\e[8;7o"
        then: "\e[2K\r\t"
        rows: ["  cd"]
        cursor: [1, 3]
      - name: protects nothing with an unknown value
        given: "abcdef\e[1;3H"
        send: "\e[257o"
        then: "\e[2KX"
        at: { "1;3": "X" }
      - name: replaces an area that starts at the same place
        given: "ab\e[1o\e[1o"
        send: "\e[0o"
        then: "cd\e[2KX"
        at: { "1;5": "X" }
        de_facto: ECMA-48 does not say whether a later DAQ adds to an earlier one.
      - name: is undone by a full reset
        send: "\e[1o"
        then: "\ecabcd\e[oef\e[2JX"
        at: { "1;7": "X" }
        de_facto: ECMA-48 leaves the state after a full reset to the terminal.
      - name: leaves nothing for IL to move after a full reset
        send: "\e[1o"
        then: "\ec\e[10;1H\e[o\e[H\e[L\e[3;1Hab\e[2JX"
        at: { "3;3": "X" }
        de_facto: ECMA-48 leaves the state after a full reset to the terminal.

  - id: EF
    name: Erase in Field
    syntax: "CSI {part} N"
    params: &parts { part: { values: [0, 1, 2] } }
    profiles: [ecma48]
    sources: [x364, hterm, ansi-sys, ecma-48]
    rule: >-
      Erases from the cursor to the end of its field (0), from the field's start to the cursor (1), or
      the whole field (2). A field runs from one tab stop to just before the next. The cursor stays.
    cites:
      erases:
        source: ecma-48
        section: 8.3.40 EF
        demands: >-
          It erases from the cursor to the end of its field (0, the default), from its start through the cursor
          (1), or all of it (2).
        contexts: [corners, insert-mode]
        about: [text]
      field:
        source: ecma-48
        section: 6.7 Tabulation and fields
        demands: A field starts at a tab stop, and ends just before the next.
        contexts: [corners, insert-mode]
        about: [text]
    errata:
      - Smith bounds the field by protected fields here, but by tab stops under SEM, as ECMA-48 does.
      - Smith likens it to `[L`; it is like EL, which ends in K.
    effect:
      - find_field
      - erase_span: { part: part, first: span_first, last: span_last }
    de_facto:
      - when: >-
          (part != SPAN_TO_END and previous_tab(col + 1, 1) == 1)
          or (part != SPAN_FROM_START and next_tab(col, 1) == cols)
        why: The documents do not say where a field ends that has no tab stop on that side.
    cases: { contexts: [corners, insert-mode] }
    examples:
      - name: erases up to the next tab stop
        cite: [erases, field]
        given: &letters "abcdefghijklmnopqrst\e[1;12H"
        send: "\e[N"
        rows: ["abcdefghijk     qrst"]
        cursor: [1, 12]
      - name: erases from the stop before through the cursor
        cite: [erases, field]
        given: *letters
        send: "\e[1N"
        rows: ["abcdefgh    mnopqrst"]
      - name: erases the whole field
        cite: [erases, field]
        given: *letters
        send: "\e[2N"
        rows: ["abcdefgh        qrst"]
      - name: counts a stop with the field that it starts
        cite: [erases, field]
        given: "abcdefghijklmnopqrst\e[1;9H"
        send: "\e[2N"
        rows: ["abcdefgh        qrst"]
      - name: keeps to its line where no stop comes before
        given: "\e[3g\e[1;80Hz\e[2;1Habc\e[2;2H"
        send: "\e[1N"
        at: { "1;80": "z", "2;3": "c" }
      - name: cancels a pending wrap
        given: "\e[1;80Ha"
        send: "\e[N"
        then: "b"
        at: { "1;80": "b" }
        de_facto: ECMA-48 has no pending wrap.
      - name: spares the last column if it has a stop
        cite: [erases, field]
        given: "\e[24;80H\eH\e[18h\e[24;78Habc\e[24;78H"
        send: "\e[N"
        at: { "24;80": "c" }

  - id: EA
    name: Erase in Area
    syntax: "CSI {part} O"
    params: *parts
    profiles: [ecma48]
    sources: [x364, hterm, ansi-sys, ecma-48]
    rule: >-
      Erases from the cursor to the end of its qualified area (0), from the area's start to the cursor
      (1), or the whole area (2). The cursor stays.
    cites:
      erases:
        source: ecma-48
        section: 8.3.37 EA
        demands: >-
          It erases from the cursor to the end of its qualified area (0, the default), from its start through
          the cursor (1), or all of it (2).
        contexts: [middle]
        about: [text]
      spared: *spared
    effect:
      - find_area: { place: (row - 1) * cols + col }
      - erase_span: { part: part, first: span_first, last: span_last }
    de_facto:
      - when: not has_areas
        why: The documents do not say what it erases where DAQ has defined no area.
    cases: { contexts: [middle], given: "\e[4;30H\e[o\e[8;20H\e[o\e[{row};{col}H" }
    examples:
      - name: erases up to the next area
        given: &areas "ab\e[ocdef\e[ogh\e[1;4H"
        send: "\e[O"
        rows: ["abc   gh"]
        cursor: [1, 4]
      - name: erases from the start of the area through the cursor
        cite: erases
        given: *areas
        send: "\e[1O"
        rows: ["ab  efgh"]
      - name: erases a whole area that spans lines
        cite: erases
        given: "ab\e[ocd\e[2;1Hef\e[ogh\e[2;1H"
        send: "\e[2O"
        rows: ["ab", "  gh"]
      - name: spares a protected area
        cite: spared
        given: "ab\e[1ocdef\e[ogh\e[1;4H"
        send: "\e[2O"
        rows: ["abcdefgh"]

  - id: ED.AREAS
    name: Erase in Display, among Protected Areas
    syntax: "CSI {part} J"
    params: *parts
    when: &qualified erase_protected or has_areas
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Erases as ED does, but spares protected areas unless ERM is set.
    cites:
      erases:
        source: ecma-48
        section: 8.3.39 ED
        demands: >-
          It erases from the cursor to the end of the page (0, the default), from its start through the cursor
          (1), or all of it (2). ERM decides whether protected areas are spared.
        contexts: [middle]
        about: [text]
      spared: *spared
    effect:
      - erase_span: { part: part, first: 1, last: rows * cols }
    cases: &guarded
      contexts: [middle]
      given: "\e[5;70H\e[1o\e[6;5H\e[o\e[6;14H\e[1o\e[6;16H\e[o\e[{row};{col}H"
    examples:
      - name: spares a protected area
        cite: [erases, spared]
        given: "ab\e[1ocd\e[2;1Hef\e[ogh"
        send: "\e[2J"
        rows: ["  cd", "ef"]
      - name: erases it while ERM is set
        cite: [erases, spared]
        given: "ab\e[1ocd\e[oef\e[6h\e[1;2H"
        send: "\e[J"
        rows: ["a"]
      - name: erases a guarded area while ERM is set
        cite: [erases, spared]
        given: "ab\eVcd\eWef\e[6h\e[1;2H"
        send: "\e[J"
        rows: ["a"]

  - id: EL.AREAS
    name: Erase in Line, among Protected Areas
    syntax: "CSI {part} K"
    params: *parts
    when: *qualified
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Erases as EL does, but spares protected areas unless ERM is set.
    cites:
      erases:
        source: ecma-48
        section: 8.3.41 EL
        demands: >-
          It erases from the cursor to the end of the line (0, the default), from its start through the cursor
          (1), or all of it (2). ERM decides whether protected areas are spared.
        contexts: [middle]
        about: [text]
      spared: *spared
    effect:
      - erase_span: { part: part, first: (row - 1) * cols + 1, last: row * cols }
    cases: *guarded
    examples:
      - name: spares a protected area
        cite: [erases, spared]
        given: &protected "ab\e[1ocd\e[oefgh\e[1;2H"
        send: "\e[K"
        rows: ["a cd"]
      - name: erases it while ERM is set
        cite: [erases, spared]
        given: &unprotected "ab\e[1ocd\e[oefgh\e[1;2H\e[6h"
        send: "\e[K"
        rows: ["a"]
      - name: spares a guarded area too
        cite: [erases, spared]
        given: "ab\eVcd\eWef\e[ogh"
        send: "\e[2K"
        rows: ["  cd"]

  - id: ECH.AREAS
    name: Erase Character, among Protected Areas
    syntax: "CSI {n} X"
    params: { n: { default: 1, last: cols - col + 1 } }
    when: *qualified
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Erases as ECH does, but spares protected areas unless ERM is set. Their cells count toward n.
    cites:
      erases:
        source: ecma-48
        section: 8.3.38 ECH
        demands: >-
          It erases n positions, 1 by default, from the cursor on. ERM decides whether protected areas are
          spared.
        contexts: [middle]
        about: [text]
      spared: *spared
    effect:
      - erase_span: { part: SPAN_TO_END, first: 1, last: "(row - 1) * cols + min(col + max(n, 1) - 1, cols)" }
    de_facto:
      - when: n == 0
        why: X3.64 takes 0 for the default; ECMA-48 takes it for 0 unless ZDM is set.
      - when: col + n - 1 > cols
        why: ECMA-48 does not say whether the run ends with the line.
    cases: *guarded
    examples:
      - name: spares a protected area
        cite: [erases, spared]
        given: *protected
        send: "\e[4X"
        rows: ["a cd fgh"]
      - name: erases it while ERM is set
        cite: [erases, spared]
        given: *unprotected
        send: "\e[4X"
        rows: ["a    fgh"]
      - name: erases one cell by default
        cite: erases
        given: "abcd\e[1oef\e[1;2H"
        send: "\e[X"
        rows: ["a cdef"]
      - name: erases a guarded area while ERM is set
        cite: [erases, spared]
        given: "ab\eVcd\eWef\e[6h\e[1;2H"
        send: "\e[4X"
        rows: ["a    f"]
