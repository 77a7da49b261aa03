# Sequences that set up the pointer.
format: 1

constants:
  # The last value of `pointer_mode`, and the last of `shift_escape` that the host may choose.
  POINTER_ALWAYS_HIDDEN: 3
  SHIFT_ESCAPE_REPORTS: 1

variables:
  pointer_mode: 1
  shift_escape: { initial: 0, groups: [] }

entries:
  - id: XTSMPOINTER
    name: Set Pointer Mode
    syntax: "CSI > {n} p"
    params: { n: { default: 1 } }
    sources: [xterm-411, xterm-2010, hterm]
    rule: >-
      Says when typing hides the pointer: 0 never, 1 unless the mouse is tracked, 2 while it is in
      the window, 3 always.
    cites:
      sets:
        source: xterm-411
        section: XTSMPOINTER
        demands: The parameter, 0 to 3, becomes the pointer mode. Without one the mode is 1.
        about: [state]
    effect:
      - set: { pointer_mode: "min(n, POINTER_ALWAYS_HIDDEN)" }
    undo: "\e[>1p"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[>2p"
        then: "b"
        rows: ["ab"]
      - name: sets the mode
        cite: sets
        send: "\e[>2p"
        state: { pointer_mode: 2 }
      - name: takes 1 by default
        cite: sets
        given: "\e[>0p"
        send: "\e[>p"
        state: { pointer_mode: 1 }

  - id: XTSHIFTESCAPE
    name: Set Shift-Escape
    syntax: "CSI > {n} s"
    sources: [xterm-411]
    rule: >-
      With 0, Shift takes the mouse away from the program that tracks it. With 1, Shift is reported
      as a modifier. Other values are not allowed.
    cites:
      sets:
        source: xterm-411
        section: XTSHIFTESCAPE
        demands: 0 and 1 set the option; the host may not choose 2 or 3.
        about: [state]
      apart:
        source: xterm-411
        section: XTSHIFTESCAPE and SCOSC
        demands: CSI > n s sets an option of the mouse. It is not CSI s, which saves the cursor.
        about: [cursor]
    effect:
      - if: n <= SHIFT_ESCAPE_REPORTS
        then:
          - set: { shift_escape: n }
    undo: "\e[>0s"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[>1s"
        then: "b"
        rows: ["ab"]
      - name: does not save the cursor
        cite: apart
        given: "\e[2;3H\e7\e[5;9H"
        send: "\e[>1s"
        then: "\e8"
        cursor: [2, 3]
      - name: sets the option
        cite: sets
        send: "\e[>1s"
        state: { shift_escape: 1 }
      - name: skips the values that only the user may choose
        cite: sets
        given: "\e[>1s"
        send: "\e[>2s"
        state: { shift_escape: 1 }

  - id: XTHIMOUSE
    name: Start Highlight Mouse Tracking
    syntax: "CSI {start} ; {x} ; {y} ; {first} ; {last} T"
    when: count == 5
    sources: [xterm-411, xterm-2010]
    rule: >-
      Answers a press that mode 1001 reported: says whether to highlight, from where, and within
      which rows. With no press waiting it does nothing.
    effect:
      - if: highlight == HIGHLIGHT_AWAITS_HOST
        then:
          - set: { highlight: "start ? HIGHLIGHT_RUNNING : HIGHLIGHT_IDLE" }
          - set: { highlight_row: y, highlight_col: x, highlight_first: first, highlight_last: last }
    de_facto:
      - why: A terminal without highlight tracking may read it as SD, which has the same final byte.
    examples:
      - name: does not scroll
        given: "a\r\nb"
        send: "\e[1;1;1;1;5T"
        rows: ["a", "b"]
        cursor: [2, 2]
      - name: starts highlighting after a press
        given: "abcdefghij<move 1;3>\e[?1001h<press 1>"
        send: "\e[1;3;1;1;2T"
        then: "<move 1;6><release 1>"
        reply: "\e[M #!\e[t&!"
      - name: does nothing with no press waiting
        given: "abcdefghij<move 1;3>\e[?1000h<press 1>\e[?1001h"
        send: "\e[1;3;1;1;2T"
        then: "<move 1;6><release 1>"
        reply: "\e[M #!\e[M#&!"
      - name: does nothing for a press before a full reset
        given: "<move 1;3>\e[?1001h<press 1>\ecabcdefghij\e[?1001h"
        send: "\e[1;3;1;1;2T"
        then: "<move 1;6><release 1>"
        reply: "\e[M #!\e[M#&!"
