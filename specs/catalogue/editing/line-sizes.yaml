# Rows of double width and double height. Few terminals can report the size of a row, so most examples
# ask where the cursor stops and then scroll the row away.
format: 1

constants:
  # The values of `line_size`.
  LINE_SINGLE: 0
  LINE_DOUBLE_WIDTH: 1
  LINE_DOUBLE_TOP: 2
  LINE_DOUBLE_BOTTOM: 3

routines:
  double_row:
    params: [size]
    do:
      - if: side_margin_mode
        then: [stop]
      - erase: { top: row, bottom: row, left: cols / 2 + 1, style: keep }
      - set: { "line_size[row]": size }
      - set: { col: "min(col, last_col)" }

entries:
  - id: DECDWL
    name: Double-Width Line
    syntax: "ESC # 6"
    profiles: [vt100]
    sources: [xterm-411, xterm-2010, x364, hterm, vt100-ug, vt220-rm, vt510-rm]
    rule: >-
      Makes the cursor's row double width, with half as many columns. Text beyond them is lost, and a
      cursor beyond them moves to the last.
    cites:
      doubles:
        source: vt100-ug
        section: Chapter 3, DECDWL
        demands: >-
          The cursor's line becomes double width, and so holds half as many characters. The cursor keeps its
          character position.
        contexts: [middle, bottom-left, on-top-margin, origin]
      cursor:
        source: vt100-ug
        section: Chapter 3, DECDWL
        demands: A cursor that would be beyond the line's new right margin moves to that margin.
        about: [cursor]
      lost:
        source: vt220-rm
        section: 4.10.3 Double-Width Line (DECDWL)
        demands: The characters in the right half of a single-width line are lost.
        about: [text]
      scrolls:
        source: vt220-rm
        section: 4.10 Line Attributes
        demands: A line that scrolls takes its size along.
      erased:
        source: vt100-ug
        section: Chapter 3, ED
        demands: A line that ED erases completely is single width again.
      ignored:
        source: vt510-rm
        section: DECLRMM
        demands: While DECLRMM is set, the functions that double a line are ignored.
        model: vt420
    effect:
      - double_row: { size: LINE_DOUBLE_WIDTH }
    de_facto: &doubts
      - when: pending_wrap
        why: The documents do not say which functions cancel a pending wrap.
    deviations: &faults
      - when: not side_margin_mode and col > cols / 2
        why: &cursor >-
          DEC moves a cursor that is beyond the new right margin to that margin; xterm leaves it one
          column further right.
      - when: not side_margin_mode and length(row_text(row)) > cols / 2
        why: &lost DEC says that the right half of the row is lost; xterm only hides it.
    cases: &cases { contexts: [middle, bottom-left, on-top-margin, origin], given: "\e[2Kab", then: "\e[999Cx" }
    examples:
      - name: halves the columns of the row
        send: "\e#6"
        then: "\e[99C\e[6n\e[24;1H\n"
        reply: "\e[1;40R"
      - name: marks the row and keeps its text
        cite: doubles
        given: "\e[2;1Habc"
        send: "\e#6"
        rows: ["", "abc"]
        lines: { 1: single, 2: double-width, 3: single }
        cursor: [2, 4]
      - name: makes text wrap at the middle
        cite: doubles
        given: "\e[?7h\e[1;39H"
        send: "\e#6"
        then: "abcd\e[24;1H\n"
        rows: ["cd"]
      - name: leaves other rows their width
        cite: doubles
        send: "\e#6"
        then: "\n\e[99C\e[6n\e[24;1H\n"
        reply: "\e[2;80R"
      - name: stops a tab at the middle
        cite: doubles
        given: "\e[1;34H"
        send: "\e#6"
        then: "\x09\e[6n\e[24;1H\n"
        reply: "\e[1;40R"
      - name: scrolls with its row
        cite: scrolls
        given: "\e[2;1H"
        send: "\e#6"
        then: "\e[24;1H\n\e[1;1H\e[99C\e[6n\e[24;1H\n"
        reply: "\e[1;40R"
      - name: ends when the screen is erased
        cite: erased
        send: "\e#6"
        then: "\e[2J\e[1;1H\e[99C"
        cursor: [1, 80]
      - name: is ignored under DECLRMM
        cite: ignored
        given: "\e[?69h"
        send: "\e#6"
        then: "\e[99C"
        cursor: [1, 80]
      - name: brings the cursor back to the new margin
        cite: cursor
        given: "\e[1;60H"
        send: "\e#6"
        cursor: [1, 40]
        deviation: *cursor
      - name: loses the right half of the row
        cite: lost
        given: "\e[1;39Habcd\r"
        send: "\e#6"
        then: "\e[99Cx\e#5"
        at: { "1;39": "ax" }
        deviation: *lost
      - name: keeps the last character that fits
        cite: doubles
        given: "\e[1;40Hx\r"
        send: "\e#6"
        then: "\e#5"
        at: { "1;40": "x" }

  - id: DECDHL.TOP
    name: Double-Height Line, Top Half
    syntax: "ESC # 3"
    profiles: [vt100]
    sources: [xterm-411, xterm-2010, x364, hterm, vt100-ug]
    rule: >-
      Makes the cursor's row the top half of a double-width, double-height row, with half as many
      columns. Text beyond them is lost, and a cursor beyond them moves to the last.
    cites:
      doubles:
        source: vt100-ug
        section: Chapter 3, DECDHL
        demands: >-
          The cursor's line becomes the top half of a line of double height and width, and so holds half as many
          characters. The cursor keeps its character position.
        contexts: [middle, bottom-left, on-top-margin, origin]
    effect:
      - double_row: { size: LINE_DOUBLE_TOP }
    de_facto: *doubts
    deviations: *faults
    cases: *cases
    examples:
      - name: halves the columns of the row
        send: "\e#3"
        then: "\e[99C\e[6n\e[24;1H\n"
        reply: "\e[1;40R"
      - name: marks the row and keeps its text
        cite: doubles
        given: "\e[2;1Habc"
        send: "\e#3"
        rows: ["", "abc"]
        lines: { 1: single, 2: double-top, 3: single }
        cursor: [2, 4]
      - name: makes text wrap at the middle
        cite: doubles
        given: "\e[?7h\e[1;39H"
        send: "\e#3"
        then: "abcd\e[24;1H\n"
        rows: ["cd"]

  - id: DECDHL.BOTTOM
    name: Double-Height Line, Bottom Half
    syntax: "ESC # 4"
    profiles: [vt100]
    sources: [xterm-411, xterm-2010, x364, hterm, vt100-ug]
    rule: >-
      Makes the cursor's row the bottom half of a double-width, double-height row, with half as many
      columns. Text beyond them is lost, and a cursor beyond them moves to the last.
    cites:
      doubles:
        source: vt100-ug
        section: Chapter 3, DECDHL
        demands: >-
          The cursor's line becomes the bottom half of a line of double height and width, and so holds half as many
          characters. The cursor keeps its character position.
        contexts: [middle, bottom-left, on-top-margin, origin]
    effect:
      - double_row: { size: LINE_DOUBLE_BOTTOM }
    de_facto: *doubts
    deviations: *faults
    cases: *cases
    examples:
      - name: halves the columns of the row
        send: "\e#4"
        then: "\e[99C\e[6n\e[24;1H\n"
        reply: "\e[1;40R"
      - name: marks the row and keeps its text
        cite: doubles
        given: "\e[2;1Habc"
        send: "\e#4"
        rows: ["", "abc"]
        lines: { 1: single, 2: double-bottom, 3: single }
        cursor: [2, 4]
      - name: makes text wrap at the middle
        cite: doubles
        given: "\e[?7h\e[1;39H"
        send: "\e#4"
        then: "abcd\e[24;1H\n"
        rows: ["cd"]

  - id: DECSWL
    name: Single-Width Line
    syntax: "ESC # 5"
    profiles: [vt100]
    sources: [xterm-411, xterm-2010, x364, hterm, vt100-ug]
    rule: Gives the cursor's row its normal width and height. Its text and the cursor keep their columns.
    cites:
      single:
        source: vt100-ug
        section: Chapter 3, DECSWL
        demands: The cursor's line becomes single width and height. The cursor keeps its character position.
    effect:
      - set: { "line_size[row]": LINE_SINGLE }
    examples:
      - name: gives a row all its columns again
        given: "\e#6"
        send: "\e#5"
        then: "\e[99C\e[6n\e[24;1H\n"
        reply: "\e[1;80R"
      - name: keeps the text and the cursor
        cite: single
        given: "\e#3abc"
        send: "\e#5"
        rows: ["abc"]
        lines: { 1: single }
        cursor: [1, 4]
      - name: changes nothing on a normal row
        cite: single
        given: "\e[1;60Ha"
        send: "\e#5"
        then: "b"
        at: { "1;60": "ab" }
      - name: leaves other rows double
        cite: single
        given: "\e#6\n"
        send: "\e#5"
        then: "\e[1;1H\e[99C\e[6n\e[24;1H\n"
        reply: "\e[1;40R"
