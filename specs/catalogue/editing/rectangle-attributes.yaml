# Changing the attributes of cells in place, in a rectangle or in reading order.
format: 1

constants:
  # DECSACE's parameter for a rectangle; the others select a run in reading order.
  EXTENT_RECTANGLE: 2

conditions:
  extent_is_rectangle: change_extent == EXTENT_RECTANGLE

variables:
  change_extent: 0

contexts:
  - { id: exact-extent, given: "\e[2*x\e[3;2H\e[1;4;7mmarked up\e[m\e[6;13H" }

routines:
  # Applies one SGR value to part of a row, or with `reverse` flips the attribute that it sets.
  mark_cells:
    params: [line, first, last, value, reverse]
    do:
      - if: reverse
        then:
          - match: value
            cases:
              0:
                - if: decrara_zero_flips_all
                  then:
                    - restyle:
                        { top: line, bottom: line, left: first, right: last, toggle: [bold, underline, blink, inverse] }
              1: [{ restyle: { top: line, bottom: line, left: first, right: last, toggle: [bold] } }]
              4: [{ restyle: { top: line, bottom: line, left: first, right: last, toggle: [underline] } }]
              5: [{ restyle: { top: line, bottom: line, left: first, right: last, toggle: [blink] } }]
              7: [{ restyle: { top: line, bottom: line, left: first, right: last, toggle: [inverse] } }]
              8: [{ restyle: { top: line, bottom: line, left: first, right: last, toggle: [concealed] } }]
          - stop
      - match: value
        cases:
          0: [{ restyle: { top: line, bottom: line, left: first, right: last, clear: [bold, underline, blink, inverse] } }]
          1: [{ restyle: { top: line, bottom: line, left: first, right: last, set: [bold] } }]
          4: [{ restyle: { top: line, bottom: line, left: first, right: last, set: [underline] } }]
          5: [{ restyle: { top: line, bottom: line, left: first, right: last, set: [blink] } }]
          7: [{ restyle: { top: line, bottom: line, left: first, right: last, set: [inverse] } }]
          8: [{ restyle: { top: line, bottom: line, left: first, right: last, set: [concealed] } }]
          22: [{ restyle: { top: line, bottom: line, left: first, right: last, clear: [bold] } }]
          24: [{ restyle: { top: line, bottom: line, left: first, right: last, clear: [underline] } }]
          25: [{ restyle: { top: line, bottom: line, left: first, right: last, clear: [blink] } }]
          27: [{ restyle: { top: line, bottom: line, left: first, right: last, clear: [inverse] } }]
          28: [{ restyle: { top: line, bottom: line, left: first, right: last, clear: [concealed] } }]

  # A run leaves out the cells that hold no character; a rectangle gives them a space.
  mark_written_cells:
    params: [line, first, last, value, reverse]
    do:
      - for:
          as: column
          from: first
          to: last
          do:
            - if: extent_is_rectangle and not is_written(line, column)
              then: [fill: { top: line, bottom: line, left: column, right: column, char: BLANK_CODE, style: keep }]
            - if: is_written(line, column)
              then: [mark_cells: { line: line, first: column, last: column, value: value, reverse: reverse }]

  # Places the edges, and picks the cells between them that DECSACE has selected.
  mark_extent:
    params: [t, l, b, r, value, reverse]
    do:
      - let:
          y1: "min(origin ? top + t - 1 : t, last_rectangle_top)"
          x1: "min(origin ? left + l - 1 : l, last_rectangle_left)"
          y2: "origin ? min(top + b - 1, bottom) : min(b, rows)"
          x2: "origin ? min(left + r - 1, right) : min(r, cols)"
      - if: x1 > x2
        then: [stop]
      - for:
          as: line
          from: y1
          to: y2
          do:
            - let:
                first: "extent_is_rectangle or line == y1 ? x1 : (origin ? left : 1)"
                last: "extent_is_rectangle or line == y2 ? x2 : (origin ? right : cols)"
            - if: runs_skip_unwritten
              then: [mark_written_cells: { line: line, first: first, last: last, value: value, reverse: reverse }]
              else: [mark_cells: { line: line, first: first, last: last, value: value, reverse: reverse }]

entries:
  - id: DECCARA
    name: Change Attributes in Rectangular Area
    syntax: "CSI {t} ; {l} ; {b} ; {r} ; {value...} $ r"
    params:
      t: &top { default: 1, zero: default, usual: 2, last: rows }
      l: &left { default: 1, zero: default, usual: 3, last: cols }
      b: &bottom { default: rows, zero: default, usual: 4, last: rows }
      r: &right { default: cols, zero: default, usual: 9, last: cols }
      value: { values: [7, 0, 1, 4, 5, 22, 24, 25, 27] }
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, hterm, vt510-rm]
    when: level >= 4
    rule: >-
      Sets bold (1), underline (4), blink (5) or inverse (7) in an area, or clears one (22, 24, 25,
      27) or all (0), value by value. The characters, the pen and the cursor stay.
    cites:
      changes:
        source: vt510-rm
        section: DECCARA
        demands: >-
          Taken in order, 1, 4, 5 and 7 set bold, underline, blink and inverse in the area, 22, 24, 25 and 27 clear
          them, and 0 clears all four. The characters and the current rendition stay.
        contexts: [inside-margins, origin-at-top, styled, exact-extent]
        about: [text, styles]
      edges:
        source: vt510-rm
        section: DECCARA, and 4.3.3 Control Sequences
        demands: >-
          The edges count from the origin that DECOM selects, and the margins do not limit them. One that is absent
          or 0 is the first or last line or column, and one beyond the page is taken as the last. The cursor stays.
        contexts: [inside-margins, origin-at-top, styled, exact-extent]
        about: [styles, cursor]
      extent:
        source: vt510-rm
        section: DECSACE
        demands: >-
          With 2, the rectangle between the two corners is changed; with 0, the default, or 1, every cell from the
          first corner to the second in reading order.
        contexts: [inside-margins, origin-at-top, styled, exact-extent]
        about: [styles]
      conceals:
        source: xterm-411
        section: Functions using CSI, DECCARA
        demands: As an extension of xterm's, 8 conceals the cells and 28 shows them again.
        optional: true
    errata:
      - &order The 2010 edition of xterm's document garbles the edges, which are top, left, bottom, right.
    effect:
      - if: given(value)
        then:
          - mark_extent: { t: t, l: l, b: b, r: r, value: value, reverse: 0 }
    de_facto:
      - when: not given(value)
        why: DEC's manual makes 0 the default; xterm's document has none, and xterm changes nothing.
      - &clipped
        when: origin and (top + max(t, b) - 1 > bottom or left + max(l, r) - 1 > right or has_side_margins)
        why: DEC's manuals both apply origin mode and set the margins aside; xterm stops at the margins.
      - &backward
        when: not extent_is_rectangle and l > r and t < b
        why: The documents do not say whether a run may end left of its start; xterm ignores it.
      - &outside
        when: (t > rows and b >= rows) or (l > cols and r >= cols)
        why: DEC's manuals pull a corner that is off the page back to its edge; xterm's document does not.
      - &inverted
        when: t > b or l > r
        why: DEC's manuals forbid a rectangle that is inside out without saying what happens; xterm ignores it.
      - &blank
        when: not extent_is_rectangle and t < b and length(row_text(t)) < cols
        why: &unwritten DEC's manual has a run change every cell; xterm's document, only those that hold a character.
      - &wrap
        when: pending_wrap
        why: The documents do not say which functions cancel a pending wrap.
    deviations:
      - &defaults
        when: origin and ((t == 1 and top > 1) or (l == 1 and left > 1))
        why: In origin mode xterm adds the margin twice to a top or left edge that is absent or 0.
      - &past-margins
        when: origin and has_side_margins and not extent_is_rectangle and t < b
        why: In origin mode xterm 379 keeps a run between the side margins; 398 lets it pass them.
      - &concealment
        when: value == 8 or value == 28
        why: xterm 379 ignores this value.
      - &inserted-blanks
        when: >-
          runs_skip_unwritten and not extent_is_rectangle and
          checksum(t, 1, origin ? bottom : b, cols, CHECKSUM_WRITTEN_CODES - CHECKSUM_WITHOUT_ERASED)
          != checksum(t, 1, origin ? bottom : b, cols, CHECKSUM_WRITTEN_CODES)
        why: xterm 398 and 412 take the blanks that DECIC inserts for characters.
    cases: { contexts: [inside-margins, origin-at-top, styled, exact-extent] }
    examples:
      - name: sets an attribute and keeps the text
        cite: [changes, edges]
        given: "abcd"
        send: "\e[1;2;1;3;7$r"
        rows: ["abcd"]
        styles: { "1;1": plain, "1;2": inverse, "1;3": inverse, "1;4": plain }
        cursor: [1, 5]
      - name: adds to the attributes that are there
        cite: changes
        given: "\e[4mab"
        send: "\e[1;2;1;2;7$r"
        rows: ["ab"]
        styles: { "1;1": underline, "1;2": underline inverse }
      - name: clears one attribute
        cite: changes
        given: "\e[4;7mab"
        send: "\e[1;2;1;2;24$r"
        rows: ["ab"]
        styles: { "1;1": underline inverse, "1;2": inverse }
      - name: applies values in order
        cite: changes
        given: "\e[7mab"
        send: "\e[1;2;1;2;1;0;4$r"
        rows: ["ab"]
        styles: { "1;1": inverse, "1;2": underline }
      - name: leaves the pen alone
        cite: changes
        given: "a"
        send: "\e[1;1;1;1;7$r"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": inverse, "1;2": plain }
      - name: counts from the margins in origin mode
        cite: edges
        given: &in-origin "ab\r\ncd\r\nef\e[2;9r\e[?6h"
        send: "\e[2;2;2;2;7$r"
        rows: ["ab", "cd", "ef"]
        styles: { "2;2": plain, "3;2": inverse }
      - { name: conceals with 8, deviation: xterm 379 ignores 8 and 28 here., cite: conceals, given: "abc", send: "\e[1;2;1;2;8$r", rows: ["a c"] }
      - { name: reveals with 28, deviation: xterm 379 ignores 8 and 28 here., cite: conceals, given: "a\e[8mb", send: "\e[1;2;1;2;28$r", rows: ["ab"] }
      - name: ignores colours
        given: "ab"
        send: "\e[1;1;1;1;31;4$r"
        rows: ["ab"]
        styles: { "1;1": underline }
        de_facto: DEC's terminals without colour ignore other values, as xterm does; others apply them.
      - name: runs from margin to margin in origin mode
        given: &in-box "abcde\r\nfghij\r\nklmno\r\npqrst\r\nuvwxy\e[?69h\e[2;4s\e[2;4r\e[?6h"
        send: "\e[2;2;3;2;7$r"
        rows: ["abcde", "fghij", "klmno", "pqrst", "uvwxy"]
        styles:
          { "3;3": inverse, "3;4": inverse, "4;2": inverse, "4;3": inverse, "3;2": plain, "3;5": plain, "4;1": plain,
            "4;4": plain }
      - name: stops at the right margin in origin mode
        given: *in-box
        send: "\e[2;2;2;99;7$r"
        rows: ["abcde", "fghij", "klmno", "pqrst", "uvwxy"]
        styles: { "3;3": inverse, "3;4": inverse, "3;2": plain, "3;5": plain }
      - name: takes a corner of 0 as the origin
        given: *in-box
        send: "\e[0;0;1;1;7$r"
        rows: ["abcde", "fghij", "klmno", "pqrst", "uvwxy"]
        styles: { "2;2": inverse, "1;2": plain, "2;1": plain }
      - name: pulls a corner beyond the margins back to them
        choosing: { rectangle-off-page: clamped }
        given: *in-box
        send: "\e[99;99;99;99;7$r"
        rows: ["abcde", "fghij", "klmno", "pqrst", "uvwxy"]
        styles: { "4;4": inverse, "3;4": plain, "4;2": plain, "4;3": plain, "4;5": plain }
      - name: ignores a run that starts right of the page
        given: "abc\r\ndef\r\nghi"
        send: "\e[1;81;2;81;7$r"
        rows: ["abc", "def", "ghi"]
        styles: { "2;1": plain }
      - name: clears bold, blink and inverse in the area alone
        cite: changes
        given: "\e[1;5;7mabc\r\ndef\r\nghi"
        send: "\e[2;2;2;2;22;25;27$r"
        rows: ["abc", "def", "ghi"]
        styles:
          { "2;2": plain, "1;2": bold blink inverse, "2;1": bold blink inverse, "2;3": bold blink inverse,
            "3;2": bold blink inverse }
      - name: conceals the area alone
        deviation: xterm 379 ignores 8 and 28 here.
        cite: conceals
        given: "abc\r\ndef\r\nghi"
        send: "\e[2;2;2;2;8$r"
        rows: ["abc", "d f", "ghi"]
      - name: reveals the area alone
        deviation: xterm 379 ignores 8 and 28 here.
        cite: conceals
        given: "\e[8mabc\r\ndef\r\nghi"
        send: "\e[2;2;2;2;28$r"
        rows: ["", " e"]
      - name: skips the cells of a run that hold no character
        choosing: { unwritten-cells-in-a-run: skipped }
        given: "a\e[Cc"
        send: "\e[1;1;1;3;7$r"
        rows: ["a c"]
        styles: { "1;1": inverse, "1;3": inverse, "1;2": plain }
        de_facto: *unwritten
      - name: changes a cell of a rectangle that holds no character
        cite: [changes, extent]
        choosing: { unwritten-cells-in-a-run: skipped }
        given: "abc\r\nd\e[Cf\r\nghi\e[2*x"
        send: "\e[2;2;2;2;7$r"
        rows: ["abc", "d f", "ghi"]
        styles: { "2;2": inverse }

  - id: DECRARA
    name: Reverse Attributes in Rectangular Area
    syntax: "CSI {t} ; {l} ; {b} ; {r} ; {value...} $ t"
    params: { t: *top, l: *left, b: *bottom, r: *right, value: { values: [7, 0, 1, 4, 5] } }
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, hterm, vt510-rm]
    when: level >= 4
    rule: >-
      Flips bold (1), underline (4), blink (5) or inverse (7) in each cell of an area, value by
      value. The characters, the pen and the cursor stay.
    cites:
      flips:
        source: vt510-rm
        section: DECRARA
        demands: >-
          Taken in order, 1, 4, 5 and 7 turn bold, underline, blink and inverse to their opposite in each cell of
          the area. The characters and the current rendition stay.
        contexts: [inside-margins, origin-at-top, styled, exact-extent]
        about: [text, styles]
      edges:
        source: vt510-rm
        section: DECRARA, and 4.3.3 Control Sequences
        demands: >-
          The edges count from the origin that DECOM selects, and the margins do not limit them. One that is absent
          or 0 is the first or last line or column, and one beyond the page is taken as the last. The cursor stays.
        contexts: [inside-margins, origin-at-top, styled, exact-extent]
        about: [styles, cursor]
      extent:
        source: vt510-rm
        section: DECSACE
        demands: >-
          With 2, the rectangle between the two corners is changed; with 0, the default, or 1, every cell from the
          first corner to the second in reading order.
        contexts: [inside-margins, origin-at-top, styled, exact-extent]
        about: [styles]
      conceals:
        source: xterm-411
        section: Functions using CSI, DECRARA
        demands: As an extension of xterm's, 8 flips concealment.
        optional: true
    errata: [*order]
    effect:
      - if: given(value)
        then:
          - mark_extent: { t: t, l: l, b: b, r: r, value: value, reverse: 1 }
    de_facto:
      - when: value == 0
        why: DEC's manual flips all four for 0 or no value. xterm 379 ignores both, and later patches the second.
      - *clipped
      - *outside
      - *backward
      - *inverted
      - *blank
      - *wrap
    deviations: [*defaults, *past-margins, *concealment, *inserted-blanks]
    cases: { contexts: [inside-margins, origin-at-top, styled, exact-extent] }
    examples:
      - name: flips an attribute in each cell
        cite: [flips, edges]
        given: "a\e[7mb\e[mcd"
        send: "\e[1;2;1;3;7$t"
        rows: ["abcd"]
        styles: { "1;1": plain, "1;2": plain, "1;3": inverse, "1;4": plain }
        cursor: [1, 5]
      - name: flips several attributes
        cite: flips
        given: "\e[4ma"
        send: "\e[1;1;1;1;4;7$t"
        rows: ["a"]
        styles: { "1;1": inverse }
      - name: flips back for a repeated value
        cite: flips
        given: "a"
        send: "\e[1;1;1;1;7;4;7$t"
        rows: ["a"]
        styles: { "1;1": underline }
      - name: counts from the margins in origin mode
        cite: edges
        given: *in-origin
        send: "\e[2;2;2;2;7$t"
        rows: ["ab", "cd", "ef"]
        styles: { "2;2": plain, "3;2": inverse }
      - { name: flips concealment with 8, deviation: xterm 379 ignores 8 and 28 here., cite: conceals, given: "a\e[8mb", send: "\e[1;1;1;2;8$t", rows: [" b"] }
      - name: leaves a double underline
        given: "\e[21mS\e[m"
        send: "\e[1;1;1;1;4$t"
        styles: { "1;1": underline=double }
        de_facto: The documents know one underline only.
      - name: takes a corner of 0 as the origin
        given: *in-box
        send: "\e[0;0;1;1;7$t"
        rows: ["abcde", "fghij", "klmno", "pqrst", "uvwxy"]
        styles: { "2;2": inverse, "1;2": plain, "2;1": plain }
      - name: flips concealment in the area alone
        deviation: xterm 379 ignores 8 and 28 here.
        cite: conceals
        given: "abc\r\ndef\r\nghi"
        send: "\e[2;2;2;2;8$t"
        rows: ["abc", "d f", "ghi"]
      - name: flips all four attributes with 0
        choosing: { zero-in-DECRARA: all }
        given: "\e[1;4mabc\r\ndef\r\nghi"
        send: "\e[2;2;2;2;0$t"
        rows: ["abc", "def", "ghi"]
        styles:
          { "2;2": blink inverse, "1;2": bold underline, "2;1": bold underline, "2;3": bold underline,
            "3;2": bold underline }

  - id: DECSACE
    name: Select Attribute Change Extent
    syntax: "CSI {extent} * x"
    params: { extent: { values: [2, 0, 1] } }
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, hterm, vt510-rm]
    when: level >= 4
    rule: >-
      With 2, DECCARA and DECRARA change the rectangle between their two corners; with 0 or 1, all
      cells from one to the other in reading order.
    cites:
      selects:
        source: vt510-rm
        section: DECSACE
        demands: >-
          With 2, the rectangle between the two corners is changed; with 0, the default, or 1, every cell from the
          first corner to the second in reading order.
        contexts: [middle, exact-extent]
        about: [styles]
    errata:
      - The 2010 edition of xterm's document leaves out the `*`.
    effect:
      - if: count > 0
        then:
          - set: { change_extent: extent }
    de_facto:
      - when: count == 0 and extent_is_rectangle
        why: DEC's manual makes 0 the default; xterm's document has none, and xterm ignores the bare sequence.
      - when: extent > EXTENT_RECTANGLE
        why: The documents give this value no meaning; xterm takes it as 0.
    cases: { contexts: [middle, exact-extent], then: "\e[2;3;4;9;4$r\e[6;3;8;9;7$t" }
    examples:
      - name: confines changes to the rectangle with 2
        given: "abcd\r\nefgh"
        send: "\e[2*x"
        then: &change "\e[1;2;2;3;7$r"
        rows: ["abcd", "efgh"]
        styles: { "1;2": inverse, "1;4": plain, "2;1": plain, "2;3": inverse }
      - name: runs in reading order with 1
        given: &exact "\e[1;77Habcd\r\nefgh\e[2*x"
        send: "\e[1*x"
        then: *change
        at: &text { "1;77": "abcd", "2;1": "efgh" }
        styles: &run { "1;80": inverse, "2;1": inverse, "2;3": inverse, "2;4": plain }
        de_facto: *unwritten
      - name: runs in reading order with 0
        given: *exact
        send: "\e[0*x"
        then: *change
        at: *text
        styles: *run
        de_facto: *unwritten
      - name: outlasts a soft reset
        given: "abcd\r\nefgh"
        send: "\e[2*x"
        then: "\e[!p\e[1;2;2;3;7$r"
        rows: ["abcd", "efgh"]
        styles: { "1;4": plain, "2;1": plain, "2;3": inverse }
        de_facto: The documents do not say that a soft reset keeps it; xterm's does.
      - name: is 0 after a full reset
        send: "\e[2*x"
        then: "\ec\eP$q*x\e\\"
        reply: "\eP1$r0*x\e\\"
        de_facto: The documents do not say which of the two values for a run is reported.
      - name: takes an empty parameter as 0
        given: "\e[2*x"
        send: "\e[;*x"
        then: "\eP$q*x\e\\"
        reply: "\eP1$r0*x\e\\"
        de_facto: The documents do not say what a second parameter does.
