# The VT420's operations that copy, fill and erase a rectangle. None of them moves the cursor.
format: 1

sources:
  - { id: vt420-rm, title: "VT420 Programmer Reference Manual" }

constants:
  # How far down and right a rectangle may start.
  last_rectangle_top: "not rectangles_start_on_page ? 0xffff : origin ? bottom : rows"
  last_rectangle_left: "not rectangles_start_on_page ? 0xffff : origin ? right : cols"

contexts:
  - id: styled
    given: "\e[2;2H\e[4;7mmarked up\e[3;2H\e[1mmore of it\e[4;2H\e[0;1;4mand again\e[m\e[6;13H"
  # xterm misplaces a rectangle's default corner in origin mode, unless the margins start at the screen's.
  - { id: origin-at-top, given: "\e[1;9r\e[?6h\e[3;13H" }

routines:
  # A pen without colours gives the cells its attributes and leaves them their own colours.
  fill_rectangle:
    params: [y1, x1, y2, x2, code]
    do:
      - if: has_colours
        then:
          - fill: { top: y1, left: x1, bottom: y2, right: x2, char: code }
        else:
          - fill: { top: y1, left: x1, bottom: y2, right: x2, char: code, style: keep }
          - restyle: { top: y1, left: x1, bottom: y2, right: x2, clear: [bold, faint, italic, underline, blink] }
          - restyle: { top: y1, left: x1, bottom: y2, right: x2, clear: [inverse, concealed, strike, protected] }
          - if: bold
            then: [{ restyle: { top: y1, left: x1, bottom: y2, right: x2, set: [bold] } }]
          - if: faint
            then: [{ restyle: { top: y1, left: x1, bottom: y2, right: x2, set: [faint] } }]
          - if: italic
            then: [{ restyle: { top: y1, left: x1, bottom: y2, right: x2, set: [italic] } }]
          - if: blink
            then: [{ restyle: { top: y1, left: x1, bottom: y2, right: x2, set: [blink] } }]
          - if: inverse
            then: [{ restyle: { top: y1, left: x1, bottom: y2, right: x2, set: [inverse] } }]
          - if: concealed
            then: [{ restyle: { top: y1, left: x1, bottom: y2, right: x2, set: [concealed] } }]
          - if: strike
            then: [{ restyle: { top: y1, left: x1, bottom: y2, right: x2, set: [strike] } }]
          - if: protected
            then: [{ restyle: { top: y1, left: x1, bottom: y2, right: x2, set: [protected] } }]
          - if: underline
            then: [{ restyle: { top: y1, left: x1, bottom: y2, right: x2, set: [underline] } }]
          - if: underline == DOUBLE_UNDERLINE
            then: [{ restyle: { top: y1, left: x1, bottom: y2, right: x2, set: [underline=double] } }]

entries:
  - id: DECERA
    name: Erase Rectangular Area
    syntax: "CSI {t} ; {l} ; {b} ; {r} $ z"
    params: &edges
      t: &top { default: 1, zero: default, usual: 2, last: rows }
      l: &left { default: 1, zero: default, usual: 3, last: cols }
      b: &bottom { default: rows, zero: default, usual: 6, last: rows }
      r: &right { default: cols, zero: default, usual: 15, last: cols }
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, hterm, vt420-rm, vt510-rm]
    when: level >= 4
    rule: >-
      Erases the characters and attributes from top, left to bottom, right, protected or not. The
      edges count from the margins in origin mode; otherwise the margins do not matter.
    cites:
      erases:
        source: vt510-rm
        section: DECERA
        demands: Every cell of the rectangle becomes a space without attributes.
        contexts: [inside-sides, inside-margins, origin-at-top, styled, protected]
        about: [text, styles]
      edges:
        source: vt510-rm
        section: DECERA, and 4.3.3 Control Sequences
        demands: >-
          The edges count from the origin that DECOM selects, and the margins do not limit them. One that is absent
          or 0 is the first or last line or column, and one beyond the page is taken as the last. The cursor stays.
        contexts: [inside-sides, inside-margins, origin-at-top, styled, protected]
        about: [text, cursor]
    errata:
      - &order The 2010 edition of xterm's document garbles the edges, which are top, left, bottom, right.
    effect:
      - &corners
        let:
          y1: "min(origin ? top + t - 1 : t, last_rectangle_top)"
          x1: "min(origin ? left + l - 1 : l, last_rectangle_left)"
          y2: "origin ? min(top + b - 1, bottom) : min(b, rows)"
          x2: "origin ? min(left + r - 1, right) : min(r, cols)"
      - fill_rectangle: { y1: y1, x1: x1, y2: y2, x2: x2, code: BLANK_CODE }
    de_facto:
      - &clipped
        when: origin and (top + max(t, b) - 1 > bottom or left + max(l, r) - 1 > right)
        why: DEC's manuals both apply origin mode and set the margins aside; xterm stops at the margins.
      - &outside
        when: (t > rows and b >= rows) or (l > cols and r >= cols)
        why: DEC's manuals pull a corner that is off the page back to its edge; xterm's document does not.
      - &inverted
        when: t > b or l > r
        why: DEC's manuals forbid a rectangle that is inside out without saying what happens; xterm ignores it.
      - &wrap
        when: pending_wrap
        why: The documents do not say which functions cancel a pending wrap.
      - &colour
        when: has_colours
        why: DEC's manuals know no colour here; xterm uses the pen's if it has any, and else keeps the cells'.
      - when: bold or faint or italic or underline or blink or inverse or concealed or strike or protected
        why: The documents do not say how the pen bears on it; xterm fills with spaces in its attributes.
    deviations:
      - &defaults
        when: origin and ((t == 1 and top > 1) or (l == 1 and left > 1))
        why: In origin mode xterm adds the margin twice to a top or left edge that is absent or 0.
      - &halves
        when: unusual_cells(1, rows)
        why: xterm leaves the other half of a wide character that the rectangle cuts, and leaves marks.
      - &direct
        when: not has_colours and direct_colour_cells(1, rows)
        why: Where xterm keeps a cell's direct colour, it takes it for an index of the palette.
      - when: (fg != DEFAULT_COLOUR) != has_background
        why: >-
          If the pen has one colour, xterm stores -1 for the other in cells that had it.
    cases: { contexts: [inside-sides, inside-margins, origin-at-top, styled, coloured, protected] }
    examples:
      - name: erases a rectangle
        cite: [erases, edges]
        given: &block "abcd\r\nefgh\r\nijkl\r\nmnop"
        send: "\e[2;2;3;3$z"
        rows: ["abcd", "e  h", "i  l", "mnop"]
        cursor: [4, 5]
      - name: reaches the edges of the screen by default
        cite: [erases, edges]
        given: *block
        send: "\e[2;3$z"
        rows: ["abcd", "ef", "ij", "mn"]
      - name: ignores a rectangle that is inside out
        given: *block
        send: "\e[3;3;2;2$z"
        rows: ["abcd", "efgh", "ijkl", "mnop"]
      - name: counts from the margins in origin mode
        cite: [erases, edges]
        given: &in-origin "abcd\r\nefgh\r\nijkl\r\nmnop\e[2;9r\e[?6h"
        send: "\e[2;2;3;3$z"
        rows: ["abcd", "efgh", "i  l", "m  p"]
      - name: starts at the origin by default
        cite: [erases, edges]
        given: *in-origin
        send: "\e[;;2;2$z"
        rows: ["abcd", "  gh", "  kl", "mnop"]
      - name: erases the attributes
        cite: erases
        given: "\e[7mabc\e[m"
        send: "\e[1;2;1;2$z"
        rows: ["a c"]
        styles: { "1;1": inverse, "1;2": plain }
      - name: gives the cells the rendition of the pen
        given: "abc\e[7;44m"
        send: "\e[1;2;1;2$z"
        rows: ["a c"]
        styles: { "1;2": inverse bg=4 }
      - name: leaves the colours of the cells
        given: "\e[44mabc\e[m"
        send: "\e[1;2;1;2$z"
        rows: ["a c"]
        styles: { "1;2": bg=4 }
        de_facto: DEC's manuals know no colour here.
      - name: counts columns from the left margin in origin mode
        cite: edges
        given: &in-box "abcde\r\nfghij\r\nklmno\r\npqrst\r\nuvwxy\e[?69h\e[2;4s\e[2;4r\e[?6h"
        send: "\e[2;2;2;2$z"
        rows: ["abcde", "fghij", "kl no", "pqrst", "uvwxy"]
      - name: stops at the margins in origin mode
        given: *in-box
        send: "\e[2;2;99;99$z"
        rows: ["abcde", "fghij", "kl  o", "pq  t", "uvwxy"]
      - name: takes a corner of 0 as the origin
        cite: edges
        given: *in-box
        send: "\e[0;0;2;2$z"
        rows: ["abcde", "f  ij", "k  no", "pqrst", "uvwxy"]
      - name: pulls a corner beyond the margins back to them
        choosing: { rectangle-off-page: clamped }
        given: *in-box
        send: "\e[99;99;99;99$z"
        rows: ["abcde", "fghij", "klmno", "pqr t", "uvwxy"]

  - id: DECSERA
    name: Selective Erase Rectangular Area
    syntax: "CSI {t} ; {l} ; {b} ; {r} $ {"
    params: *edges
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, vt420-rm, vt510-rm]
    when: level >= 4
    rule: Puts spaces in place of the characters of a rectangle that DECSCA has not protected. Attributes stay.
    cites:
      erases:
        source: vt510-rm
        section: DECSERA
        demands: >-
          The characters of the rectangle that DECSCA has not protected become spaces. The cells keep their
          attributes.
        contexts: [inside-margins, origin-at-top, styled, protection]
        about: [text, styles]
      edges:
        source: vt510-rm
        section: DECSERA, and 4.3.3 Control Sequences
        demands: >-
          The edges count from the origin that DECOM selects, and the margins do not limit them. One that is absent
          or 0 is the first or last line or column, and one beyond the page is taken as the last. The cursor stays.
        contexts: [inside-margins, origin-at-top, styled, protection]
        about: [text, cursor]
    errata: [*order]
    effect:
      - *corners
      - let: { spare: protection == DEC_PROTECTION }
      - fill: { top: y1, left: x1, bottom: y2, right: x2, char: BLANK_CODE, style: keep, spare_protected: spare }
    de_facto:
      - *clipped
      - *outside
      - *inverted
      - *wrap
      - when: protection == ECMA_PROTECTION
        why: No document relates DEC's protection to ECMA-48's; here xterm erases guarded characters.
    deviations: [*defaults, *halves]
    cases: { contexts: [inside-margins, origin-at-top, styled, protection] }
    examples:
      - name: erases a rectangle
        cite: [erases, edges]
        given: *block
        send: "\e[2;2;3;3${"
        rows: ["abcd", "e  h", "i  l", "mnop"]
        cursor: [4, 5]
      - name: spares protected characters
        cite: erases
        given: "ab\e[1\"qC\e[0\"qde"
        send: "\e[1;2;1;4${"
        rows: ["a C e"]
      - name: leaves the attributes
        cite: erases
        given: "\e[7mabc\e[m"
        send: "\e[1;2;1;2${"
        rows: ["a c"]
        styles: { "1;2": inverse }
      - name: counts from the margins in origin mode
        cite: edges
        given: *in-origin
        send: "\e[2;2;3;3${"
        rows: ["abcd", "efgh", "i  l", "m  p"]
      - name: counts columns from the left margin in origin mode
        cite: edges
        given: *in-box
        send: "\e[2;2;2;2${"
        rows: ["abcde", "fghij", "kl no", "pqrst", "uvwxy"]
      - name: stops at the margins in origin mode
        given: *in-box
        send: "\e[2;2;99;99${"
        rows: ["abcde", "fghij", "kl  o", "pq  t", "uvwxy"]
      - name: takes a corner of 0 as the origin
        cite: edges
        given: *in-box
        send: "\e[0;0;2;2${"
        rows: ["abcde", "f  ij", "k  no", "pqrst", "uvwxy"]
      - name: pulls a corner beyond the margins back to them
        choosing: { rectangle-off-page: clamped }
        given: *in-box
        send: "\e[99;99;99;99${"
        rows: ["abcde", "fghij", "klmno", "pqr t", "uvwxy"]

  - id: DECFRA
    name: Fill Rectangular Area
    syntax: "CSI {code} ; {t} ; {l} ; {b} ; {r} $ x"
    params: { code: { values: [42, 31, 32, 126, 127, 233] }, t: *top, l: *left, b: *bottom, r: *right }
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, hterm, vt510-rm]
    when: level >= 4
    rule: >-
      Fills a rectangle with the character of a code from 32 to 126 or 160 to 255, with the pen's
      attributes. It does nothing for the code of a control.
    cites:
      fills:
        source: vt510-rm
        section: DECFRA
        demands: >-
          Every cell of the rectangle takes the character that has this code in the sets in use for GL and GR, with
          the attributes that SGR last set.
        contexts: [inside-sides, inside-margins, origin-at-top, styled, protected]
        about: [text, styles]
      range:
        source: vt510-rm
        section: DECFRA
        demands: Unless the code is from 32 to 126 or from 160 to 255, the function is ignored.
        when: code < 32 or (code > 126 and code < 160)
        contexts: [inside-sides, inside-margins, origin-at-top, styled, protected]
      edges:
        source: vt510-rm
        section: DECFRA, and 4.3.3 Control Sequences
        demands: >-
          The edges count from the origin that DECOM selects, and the margins do not limit them. One that is absent
          or 0 is the first or last line or column, and one beyond the page is taken as the last. The cursor stays.
        contexts: [inside-sides, inside-margins, origin-at-top, styled, protected]
        about: [text, cursor]
    errata: [*order]
    effect:
      - if: code == 0 and decfra_defaults_to_space
        then: [set: { code: BLANK_CODE }]
      - if: code < 32 or (code > 126 and code < 160) or code == LARGEST_PARAMETER
        then: [stop]
      - *corners
      - fill_rectangle: { y1: y1, x1: x1, y2: y2, x2: x2, code: "code < 127 ? translate(code) : code" }
    de_facto:
      - *clipped
      - *outside
      - *inverted
      - *wrap
      - *colour
      - when: code == 0 and decfra_defaults_to_space
        why: DEC's manual has no default for the character; xterm 398 has one.
      - when: concealed
        why: The documents do not say that the fill can be concealed; xterm 398 conceals it.
      - when: code > 255 or (code >= 160 and utf8)
        why: DEC's codes select from 8-bit sets; in UTF-8 xterm takes them as Unicode.
    deviations:
      - *defaults
      - when: concealed
        why: xterm 379 shows a fill that the pen conceals.
      - when: code < 127 and translate(code) != code
        why: DEC's manual takes the character from the set in use; xterm before patch 398 takes it from ASCII.
      - *halves
      - *direct
      - when: (fg != DEFAULT_COLOUR) != has_background
        why: >-
          If the pen has one colour, xterm stores -1 for the other in cells that had it.
    cases: { contexts: [inside-sides, inside-margins, origin-at-top, styled, coloured, protected] }
    examples:
      - name: fills a rectangle
        cite: [fills, edges]
        given: *block
        send: "\e[42;2;2;3;3$x"
        rows: ["abcd", "e**h", "i**l", "mnop"]
        cursor: [4, 5]
      - name: uses the attributes of the pen
        cite: fills
        given: "\e[4mabc\e[0;7m"
        send: "\e[42;1;2;1;2$x"
        rows: ["a*c"]
        styles: { "1;1": underline, "1;2": inverse }
      - name: stops at the edges of the screen
        cite: edges
        send: "\e[42;23;79;99;99$x"
        at: { "23;79": "**", "24;79": "**" }
      - name: ignores the code of a control
        cite: range
        given: "abc"
        send: "\e[10;1;1;1;2$x"
        rows: ["abc"]
      - name: counts from the margins in origin mode
        cite: edges
        given: *in-origin
        send: "\e[42;2;2;3;3$x"
        rows: ["abcd", "efgh", "i**l", "m**p"]
      - name: takes the character from the set in use
        cite: fills
        given: "\e(0"
        send: "\e[113;1;1;1;3$x"
        rows: ["───"]
      - name: counts columns from the left margin in origin mode
        cite: edges
        given: *in-box
        send: "\e[42;2;2;2;2$x"
        rows: ["abcde", "fghij", "kl*no", "pqrst", "uvwxy"]
      - name: stops at the margins in origin mode
        given: *in-box
        send: "\e[42;2;2;99;99$x"
        rows: ["abcde", "fghij", "kl**o", "pq**t", "uvwxy"]
      - name: takes a corner of 0 as the origin
        cite: edges
        given: *in-box
        send: "\e[42;0;0;2;2$x"
        rows: ["abcde", "f**ij", "k**no", "pqrst", "uvwxy"]
      - name: pulls a corner beyond the margins back to them
        choosing: { rectangle-off-page: clamped }
        given: *in-box
        send: "\e[42;99;99;99;99$x"
        rows: ["abcde", "fghij", "klmno", "pqr*t", "uvwxy"]
      - name: leaves the attributes of the cells around it
        cite: fills
        given: "\e[4;7mabcd\r\nefgh\r\nijkl\r\nmnop\e[m"
        send: "\e[42;2;2;3;3$x"
        rows: ["abcd", "e**h", "i**l", "mnop"]
        styles:
          { "2;2": plain, "3;3": plain, "1;2": underline inverse, "2;1": underline inverse, "3;4": underline inverse,
            "4;3": underline inverse }
      - name: uses the attributes that came after DEC's
        given: "abcd\r\nefgh\r\nijkl\r\nmnop\e[2;3;9;21m"
        send: "\e[42;2;2;3;3$x"
        rows: ["abcd", "e**h", "i**l", "mnop"]
        styles:
          { "2;2": faint italic strike underline=double, "3;3": faint italic strike underline=double, "1;2": plain,
            "2;1": plain, "3;4": plain, "4;3": plain }
        de_facto: DEC's terminals have none of these attributes.
      - name: conceals the fill if the pen does
        given: "abcd\r\nefgh\r\nijkl\r\nmnop\e[8m"
        send: "\e[42;2;2;3;3$x"
        rows: ["abcd", "e  h", "i  l", "mnop"]
      - name: protects the cells if the pen does
        given: "abcd\r\nefgh\r\nijkl\r\nmnop\e[1\"q"
        send: "\e[42;2;2;3;3$x"
        then: "\e[?2J"
        rows: ["", " **", " **"]
        de_facto: DEC's manual gives the fill the attributes of SGR, and does not mention DECSCA.
      - name: fills with spaces for the code 0
        de_facto: DEC's manual has no default for the character; xterm 398 has one.
        choosing: { zero-in-DECFRA: space }
        given: "abcd"
        send: "\e[0;1;2;1;3$x"
        rows: ["a  d"]
      - name: fills with a no-break space for the code 160
        given: "abcd"
        send: "\e[160;1;2;1;3$x"
        rows: ["a\u00a0\u00a0d"]

  - id: DECCRA
    name: Copy Rectangular Area
    syntax: "CSI {t} ; {l} ; {b} ; {r} ; {from_page} ; {line} ; {column} ; {to_page} $ v"
    params:
      t: *top
      l: *left
      b: *bottom
      r: *right
      from_page: &page { default: 1, zero: default, usual: 1 }
      line: { default: 1, zero: default, usual: 4, last: rows }
      column: { default: 1, zero: default, usual: 8, last: cols }
      to_page: *page
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, hterm, vt420-rm, vt510-rm]
    when: level >= 4
    rule: >-
      Copies a rectangle's characters and attributes so that its top left corner lands on a line and
      column. The two may overlap; what would land off the screen is dropped.
    cites:
      copies:
        source: vt510-rm
        section: DECCRA, and 4.3.3 Control Sequences
        demands: >-
          The rectangle's characters and attributes are copied so that its upper left corner is at the given line
          and column; what would be off the page is dropped. A line, column or page that is absent or 0 is 1.
        contexts: [inside-sides, inside-margins, origin-at-top, styled]
        about: [text, styles]
      edges:
        source: vt510-rm
        section: DECCRA, and 4.3.3 Control Sequences
        demands: >-
          The edges count from the origin that DECOM selects, and the margins do not limit them. One that is absent
          or 0 is the first or last line or column, and one beyond the page is taken as the last. The cursor stays.
        contexts: [inside-sides, inside-margins, origin-at-top, styled]
        about: [text, cursor]
      inverted:
        source: vt510-rm
        section: DECCRA
        demands: >-
          The top edge may not be below the bottom one, nor the left edge right of the right one; else it is
          ignored.
        when: t > b or l > r
        contexts: [inside-sides, inside-margins, origin-at-top, styled]
    errata:
      - *order
      - The VT510's manual swaps the top and bottom edges in its note on when the function is ignored.
    effect:
      - *corners
      - let:
          y: "min(origin ? top + line - 1 : line, last_rectangle_top)"
          x: "min(origin ? left + column - 1 : column, last_rectangle_left)"
      - if: origin
        then:
          - set: { y2: "min(y2, y1 + bottom - y)", x2: "min(x2, x1 + right - x)" }
      - copy: { top: y1, left: x1, bottom: y2, right: x2, to_row: y, to_col: x }
    de_facto:
      - *clipped
      - *outside
      - *wrap
      - when: origin and (top + line + b - t - 1 > bottom or left + column + r - l - 1 > right)
        why: DEC's manuals both apply origin mode and set the margins aside; xterm stops at the margins.
      - when: line > rows or column > cols
        why: DEC's manuals both pull large values back to the page's edge and drop what is off it.
      - when: from_page > 1 or to_page > 1
        why: The number of pages is the terminal's own; xterm has one.
    deviations:
      - *defaults
      - when: origin and ((line == 1 and top > 1) or (column == 1 and left > 1))
        why: In origin mode xterm adds the margin twice to a line or column that is absent or 0.
      - *halves
      - when: "(origin ? left - 1 : 0) + column + min(r, cols) - l > cols"
        why: xterm writes what lands beyond the right edge into the colours of other cells.
    cases: { contexts: [inside-sides, inside-margins, origin-at-top, styled] }
    examples:
      - name: copies a rectangle
        cite: [copies, edges]
        given: *block
        send: "\e[1;1;2;2;1;3;6;1$v"
        rows: ["abcd", "efgh", "ijkl ab", "mnop ef"]
        cursor: [4, 5]
      - name: copies down and right over itself
        cite: copies
        given: *block
        send: "\e[1;1;3;3;1;2;2;1$v"
        rows: ["abcd", "eabc", "iefg", "mijk"]
      - name: copies up and left over itself
        cite: copies
        given: *block
        send: "\e[2;2;4;4;1;1;1;1$v"
        rows: ["fghd", "jklh", "nopl", "mnop"]
      - name: drops what would land off the screen
        cite: copies
        given: "abc\r\ndef"
        send: "\e[1;1;2;3;1;24;79;1$v"
        rows: ["abc", "def"]
        at: { "24;79": "ab" }
      - name: copies the attributes
        cite: copies
        given: "\e[7ma\e[mb\e[4m"
        send: "\e[1;1;1;2;1;2;1;1$v"
        rows: ["ab", "ab"]
        styles: { "2;1": inverse, "2;2": plain }
      - name: copies blanks over text
        cite: copies
        given: "abcd"
        send: "\e[2;1;2;2;1;1;2;1$v"
        rows: ["a  d"]
      - name: counts from the margins in origin mode
        cite: edges
        given: *in-origin
        send: "\e[2;2;2;3;1;3;6;1$v"
        rows: ["abcd", "efgh", "ijkl", "mnop jk"]
      - name: keeps the colours when the copy runs off the right edge
        cite: copies
        given: "\e[44mI\e[m"
        send: "\e[;;;;;;4$v"
        # A visit to the other screen has all painted again, so that pixels show it too.
        then: "\e[?47h\e[?47l"
        styles: { "1;1": bg=4 }
        deviation: xterm writes the overflow into the colours.
      - name: counts columns from the left margin in origin mode
        cite: edges
        given: *in-box
        send: "\e[2;2;2;2;1;3;3;1$v"
        rows: ["abcde", "fghij", "klmno", "pqrmt", "uvwxy"]
      - name: copies nothing from beyond the margins in origin mode
        given: *in-box
        send: "\e[2;2;99;99;1;1;1;1$v"
        rows: ["abcde", "fmnij", "krsno", "pqrst", "uvwxy"]
      - name: drops what would land beyond the margins in origin mode
        given: *in-box
        send: "\e[1;1;3;3;1;2;2;1$v"
        rows: ["abcde", "fghij", "klgho", "pqlmt", "uvwxy"]
      - name: takes a corner of 0 as the origin
        cite: edges
        given: *in-box
        send: "\e[0;0;1;1;1;2;2;1$v"
        rows: ["abcde", "fghij", "klgno", "pqrst", "uvwxy"]
      - name: takes a line and column of 0 as the origin
        cite: [copies, edges]
        given: *in-box
        send: "\e[2;2;2;2;1;0;0;1$v"
        rows: ["abcde", "fmhij", "klmno", "pqrst", "uvwxy"]
      - name: copies from the last row and column
        cite: [copies, edges]
        given: "\e[24;80HZ\e[H"
        send: "\e[24;80;24;80;1;2;2;1$v"
        at: { "2;2": "Z", "24;80": "Z" }
      - name: pulls a source beyond the page back to its edge
        choosing: { rectangle-off-page: clamped }
        given: "\e[24;80HZ\e[H"
        send: "\e[99;99;99;99;1;2;2;1$v"
        at: { "2;2": "Z", "24;80": "Z" }
      - name: pulls a destination beyond the page back to its edge
        choosing: { rectangle-off-page: clamped }
        given: "a"
        send: "\e[1;1;1;1;1;99;99;1$v"
        at: { "1;1": "a", "24;80": "a" }
      - name: copies nothing from beyond the page
        given: "\e[24;80HZ\e[H"
        send: "\e[99;99;99;99;1;2;2;1$v"
        at: { "24;80": "Z" }
