# Fields, qualified areas, and erasing in them. A place is a cell's number in reading order, from 1.
format: 1

variables:
  # By page, as "(10)(21)": twice the place at which each area starts, plus 1 if it is protected.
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

  find_area:
    params: [place]
    do:
      - set: { span_first: 1, span_last: rows * cols, span_protected: 0 }
      - each:
          as: item
          of: qualified_areas[page]
          split: ")"
          do:
            - let: { mark: "number(after(item, '('))" }
            - if: mark / 2 > place
              then:
                - set: { span_last: "min(span_last, mark / 2 - 1)" }
            - if: mark / 2 <= place and mark / 2 >= span_first
              then:
                - set: { span_first: mark / 2, span_protected: mark % 2 }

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

  # Erases from the cursor to `last` (`part` is 0), from `first` to the cursor (1) or all (2), as ERM allows.
  erase_span:
    params: [part, first, last]
    do:
      - if: part > 2
        then: [stop]
      - cancel_wrap
      - let: { here: (row - 1) * cols + col }
      - let: { next: "part == 0 ? here : first", end: "part == 1 ? here : last" }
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
                    spare: protection == 2 and not erase_protected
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
    effect:
      - let: { mark: 2 * ((row - 1) * cols + col), list: "qualified_areas[page]" }
      - let: { guarded: "kind == 1 or kind == 8 or (index > 0 and contains(list, '(' + (mark + 1) + ')'))" }
      - set:
          list: replace(replace(list, '(' + mark + ')', ''), '(' + (mark + 1) + ')', '')
          "qualified_areas[page]": list + '(' + (mark + guarded) + ')'
      - if: kind == 7
        then:
          - put_stop: { wanted: 1 }
    de_facto:
      - when: kind == 6 or kind > 8
        why: The documents do not say when an area is filled, or how it then looks.
    cases: { contexts: [middle, top-left], then: "\e[7;20H\e[0o\e[2J\r\tX" }
    examples:
      - name: sets a tab stop
        given: "\e[1;4H"
        send: "\e[7o"
        then: "\r\tX"
        rows: ["   X"]
      - name: protects an area from erasure
        given: "abcdef\e[1;5H\e[0o\e[1;3H"
        send: "\e[1o"
        then: "\e[2K"
        rows: ["  cd"]
      - name: combines its parameters
        given: "abcdef\e[1;5H\e[0o\e[1;3H"
        send: "\e[8;7o"
        then: "\e[2K\r\t"
        rows: ["  cd"]
        cursor: [1, 3]

  - id: EF
    name: Erase in Field
    syntax: "CSI {part} N"
    params: &parts { part: { values: [0, 1, 2] } }
    profiles: [ecma48]
    sources: [x364, hterm, ansi-sys, ecma-48]
    rule: >-
      Erases from the cursor to the end of its field (0), from the field's start to the cursor (1), or
      the whole field (2). A field runs from one tab stop to just before the next. The cursor stays.
    errata:
      - Smith bounds the field by protected fields here, but by tab stops under SEM, as ECMA-48 does.
      - Smith likens it to `[L`; it is like EL, which ends in K.
    effect:
      - find_field
      - erase_span: { part: part, first: span_first, last: span_last }
    de_facto:
      - when: (part != 0 and previous_tab(col + 1, 1) == 1) or (part != 1 and next_tab(col, 1) == cols)
        why: The documents do not say where a field ends that has no tab stop on that side.
    cases: { contexts: [corners, insert-mode] }
    examples:
      - name: erases up to the next tab stop
        given: &letters "abcdefghijklmnopqrst\e[1;12H"
        send: "\e[N"
        rows: ["abcdefghijk     qrst"]
        cursor: [1, 12]
      - name: erases from the stop before through the cursor
        given: *letters
        send: "\e[1N"
        rows: ["abcdefgh    mnopqrst"]
      - name: erases the whole field
        given: *letters
        send: "\e[2N"
        rows: ["abcdefgh        qrst"]
      - name: counts a stop with the field that it starts
        given: "abcdefghijklmnopqrst\e[1;9H"
        send: "\e[2N"
        rows: ["abcdefgh        qrst"]

  - id: EA
    name: Erase in Area
    syntax: "CSI {part} O"
    params: *parts
    profiles: [ecma48]
    sources: [x364, hterm, ansi-sys, ecma-48]
    rule: >-
      Erases from the cursor to the end of its qualified area (0), from the area's start to the cursor
      (1), or the whole area (2). The cursor stays.
    effect:
      - find_area: { place: (row - 1) * cols + col }
      - erase_span: { part: part, first: span_first, last: span_last }
    de_facto:
      - when: qualified_areas[page] == ''
        why: The documents do not say what it erases where DAQ has defined no area.
    cases: { contexts: [middle], given: "\e[4;30H\e[o\e[8;20H\e[o\e[{row};{col}H" }
    examples:
      - name: erases up to the next area
        given: &areas "ab\e[ocdef\e[ogh\e[1;4H"
        send: "\e[O"
        rows: ["abc   gh"]
        cursor: [1, 4]
      - name: erases from the start of the area through the cursor
        given: *areas
        send: "\e[1O"
        rows: ["ab  efgh"]
      - name: erases a whole area that spans lines
        given: "ab\e[ocd\e[2;1Hef\e[ogh\e[2;1H"
        send: "\e[2O"
        rows: ["ab", "  gh"]
      - name: spares a protected area
        given: "ab\e[1ocdef\e[ogh\e[1;4H"
        send: "\e[2O"
        rows: ["abcdefgh"]

  - id: ED.AREAS
    name: Erase in Display, among Protected Areas
    syntax: "CSI {part} J"
    params: *parts
    when: &qualified erase_protected or qualified_areas[page] != ''
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Erases as ED does, but spares protected areas unless ERM is set.
    effect:
      - erase_span: { part: part, first: 1, last: rows * cols }
    cases: &guarded
      contexts: [middle]
      given: "\e[5;70H\e[1o\e[6;5H\e[o\e[6;14H\e[1o\e[6;16H\e[o\e[{row};{col}H"
    examples:
      - name: spares a protected area
        given: "ab\e[1ocd\e[2;1Hef\e[ogh"
        send: "\e[2J"
        rows: ["  cd", "ef"]
      - name: erases it while ERM is set
        given: "ab\e[1ocd\e[oef\e[6h\e[1;2H"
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
    effect:
      - erase_span: { part: part, first: (row - 1) * cols + 1, last: row * cols }
    cases: *guarded
    examples:
      - name: spares a protected area
        given: &protected "ab\e[1ocd\e[oefgh\e[1;2H"
        send: "\e[K"
        rows: ["a cd"]
      - name: erases it while ERM is set
        given: &unprotected "ab\e[1ocd\e[oefgh\e[1;2H\e[6h"
        send: "\e[K"
        rows: ["a"]

  - id: ECH.AREAS
    name: Erase Character, among Protected Areas
    syntax: "CSI {n} X"
    params: { n: { default: 1, zero: default, last: cols - col + 1 } }
    when: *qualified
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Erases as ECH does, but spares protected areas unless ERM is set. Their cells count toward n.
    effect:
      - erase_span: { part: 0, first: 1, last: "(row - 1) * cols + min(col + n - 1, cols)" }
    de_facto:
      - when: col + n - 1 > cols
        why: ECMA-48 does not say whether the run ends with the line.
    cases: *guarded
    examples:
      - name: spares a protected area
        given: *protected
        send: "\e[4X"
        rows: ["a cd fgh"]
      - name: erases it while ERM is set
        given: *unprotected
        send: "\e[4X"
        rows: ["a    fgh"]
