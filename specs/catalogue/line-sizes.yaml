# Rows of double width and double height. Few terminals can report the size of a row, so most examples
# ask where the cursor stops and then scroll the row away.
format: 1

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
    sources: [xterm-379, xterm-2010, x364, hterm, vt100-ug]
    rule: >-
      Makes the cursor's row double width, with half as many columns. Text beyond them is lost, and a
      cursor beyond them moves to the last.
    effect:
      - double_row: { size: 1 }
    de_facto: &doubts
      - when: pending_wrap
        why: The documents do not say which functions cancel a pending wrap.
      - when: side_margin_mode
        why: xterm's document does not say that DECLRMM switches double sizes off.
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
        given: "\e[2;1Habc"
        send: "\e#6"
        rows: ["", "abc"]
        lines: { 1: single, 2: double-width, 3: single }
        cursor: [2, 4]
      - name: makes text wrap at the middle
        given: "\e[?7h\e[1;39H"
        send: "\e#6"
        then: "abcd\e[24;1H\n"
        rows: ["cd"]
      - name: leaves other rows their width
        send: "\e#6"
        then: "\n\e[99C\e[6n\e[24;1H\n"
        reply: "\e[2;80R"
      - name: stops a tab at the middle
        given: "\e[1;34H"
        send: "\e#6"
        then: "\x09\e[6n\e[24;1H\n"
        reply: "\e[1;40R"
      - name: scrolls with its row
        given: "\e[2;1H"
        send: "\e#6"
        then: "\e[24;1H\n\e[1;1H\e[99C\e[6n\e[24;1H\n"
        reply: "\e[1;40R"
      - name: ends when the screen is erased
        send: "\e#6"
        then: "\e[2J\e[1;1H\e[99C"
        cursor: [1, 80]
      - name: is ignored under DECLRMM
        given: "\e[?69h"
        send: "\e#6"
        then: "\e[99C"
        cursor: [1, 80]
      - name: brings the cursor back to the new margin
        given: "\e[1;60H"
        send: "\e#6"
        cursor: [1, 40]
        deviation: *cursor
      - name: loses the right half of the row
        given: "\e[1;39Habcd\r"
        send: "\e#6"
        then: "\e[99Cx\e#5"
        at: { "1;39": "ax" }
        deviation: *lost

  - id: DECDHL.TOP
    name: Double-Height Line, Top Half
    syntax: "ESC # 3"
    profiles: [vt100]
    sources: [xterm-379, xterm-2010, x364, hterm, vt100-ug]
    rule: >-
      Makes the cursor's row the top half of a double-width, double-height row, with half as many
      columns. Text beyond them is lost, and a cursor beyond them moves to the last.
    effect:
      - double_row: { size: 2 }
    de_facto: *doubts
    deviations: *faults
    cases: *cases
    examples:
      - name: halves the columns of the row
        send: "\e#3"
        then: "\e[99C\e[6n\e[24;1H\n"
        reply: "\e[1;40R"
      - name: marks the row and keeps its text
        given: "\e[2;1Habc"
        send: "\e#3"
        rows: ["", "abc"]
        lines: { 1: single, 2: double-top, 3: single }
        cursor: [2, 4]
      - name: makes text wrap at the middle
        given: "\e[?7h\e[1;39H"
        send: "\e#3"
        then: "abcd\e[24;1H\n"
        rows: ["cd"]

  - id: DECDHL.BOTTOM
    name: Double-Height Line, Bottom Half
    syntax: "ESC # 4"
    profiles: [vt100]
    sources: [xterm-379, xterm-2010, x364, hterm, vt100-ug]
    rule: >-
      Makes the cursor's row the bottom half of a double-width, double-height row, with half as many
      columns. Text beyond them is lost, and a cursor beyond them moves to the last.
    effect:
      - double_row: { size: 3 }
    de_facto: *doubts
    deviations: *faults
    cases: *cases
    examples:
      - name: halves the columns of the row
        send: "\e#4"
        then: "\e[99C\e[6n\e[24;1H\n"
        reply: "\e[1;40R"
      - name: marks the row and keeps its text
        given: "\e[2;1Habc"
        send: "\e#4"
        rows: ["", "abc"]
        lines: { 1: single, 2: double-bottom, 3: single }
        cursor: [2, 4]
      - name: makes text wrap at the middle
        given: "\e[?7h\e[1;39H"
        send: "\e#4"
        then: "abcd\e[24;1H\n"
        rows: ["cd"]

  - id: DECSWL
    name: Single-Width Line
    syntax: "ESC # 5"
    profiles: [vt100]
    sources: [xterm-379, xterm-2010, x364, hterm]
    rule: Gives the cursor's row its normal width and height. Its text and the cursor keep their columns.
    effect:
      - set: { "line_size[row]": 0 }
    examples:
      - name: gives a row all its columns again
        given: "\e#6"
        send: "\e#5"
        then: "\e[99C\e[6n\e[24;1H\n"
        reply: "\e[1;80R"
      - name: keeps the text and the cursor
        given: "\e#3abc"
        send: "\e#5"
        rows: ["abc"]
        lines: { 1: single }
        cursor: [1, 4]
      - name: changes nothing on a normal row
        given: "\e[1;60Ha"
        send: "\e#5"
        then: "b"
        at: { "1;60": "ab" }
      - name: leaves other rows double
        given: "\e#6\n"
        send: "\e#5"
        then: "\e[1;1H\e[99C\e[6n\e[24;1H\n"
        reply: "\e[1;40R"
