# The four functions that set and reset modes, and the modes that belong to no other family.
format: 1

entries:
  - id: SM
    name: Set Mode
    syntax: "CSI {n...} h"
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48, vt100-ug]
    rule: Sets each standard mode in its list. A number that names no mode is skipped.
    cites:
      sets:
        source: ecma-48
        section: 8.3.125 SM
        demands: Each mode that a parameter names is set; 4 is insert mode.
      list: &sm-list
        source: vt100-ug
        section: Chapter 3, Definitions (Selective Parameter), and Modes
        demands: A list of modes acts as one sequence for each of them, and a number that names no mode is ignored.
      private: &sm-private
        source: vt100-ug
        section: Chapter 3, Modes
        demands: >-
          The numbers are those of private modes if the parameters start with a question mark, and else of
          standard ones.
    effect:
      - mode: { number: n, to: 1 }
    de_facto:
      - when: &lacks-mode is_dec_model and mode(n) == 0
        why: &later An emulator may have modes that its model lacks.
    deviations:
      - when: *lacks-mode
        why: &any-model xterm has most of its modes as any model.
    examples:
      - name: sets the mode that it names
        given: "abc\e[1;1H"
        send: "\e[4h"
        then: "X"
        rows: ["Xabc"]
      - name: goes on past a mode that it does not know
        cite: list
        given: "abc\e[1;1H"
        send: "\e[99;4h"
        then: "X"
        rows: ["Xabc"]
      - name: leaves the private mode of the same number alone
        cite: private
        given: "\e[?7l\e[1;80H"
        send: "\e[7h"
        then: "ab"
        at: { "1;80": "b" }

  - id: RM
    name: Reset Mode
    syntax: "CSI {n...} l"
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48, vt100-ug]
    rule: Resets each standard mode in its list. A number that names no mode is skipped.
    cites:
      resets:
        source: ecma-48
        section: 8.3.106 RM
        demands: Each mode that a parameter names is reset; 4 is insert mode.
      list: *sm-list
      private: *sm-private
    errata:
      - The 2010 xterm document ends it in the digit 1; the final byte is the letter l.
      - Smith's list of modes to reset ends each in i; the final byte is l.
    effect:
      - mode: { number: n, to: 0 }
    examples:
      - name: resets the mode that it names
        given: "abc\e[1;1H\e[4h"
        send: "\e[4l"
        then: "X"
        rows: ["Xbc"]
      - name: goes on past a mode that it does not know
        cite: list
        given: "abc\e[1;1H\e[4h"
        send: "\e[99;4l"
        then: "X"
        rows: ["Xbc"]
      - name: leaves the private mode of the same number alone
        cite: private
        given: "\e[1;80H"
        send: "\e[7l"
        then: "ab"
        at: { "1;80": "a", "2;1": "b" }

  - id: DECSET
    name: DEC Private Mode Set
    syntax: "CSI ? {n...} h"
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt100-ug]
    rule: Sets each private mode in its list. A number that names no mode is skipped.
    cites:
      sets:
        source: vt100-ug
        section: Chapter 3, SM and Modes
        demands: >-
          After a question mark, each private mode that a parameter names is set; 6 is origin mode and 7
          autowrap.
      list: *sm-list
      modes:
        source: vt100-ug
        section: Chapter 3, DECOM and DECAWM
        demands: >-
          In origin mode lines count from the top margin. With autowrap, text goes on from the right margin to
          the next line.
    effect:
      - mode: { number: n, private: true, to: 1 }
    de_facto:
      - when: &lacks-private-mode is_dec_model and private_mode(n) == 0
        why: *later
    deviations:
      - when: *lacks-private-mode
        why: *any-model
    examples:
      - name: sets the mode that it names
        given: "\e[?7l\e[1;80H"
        send: "\e[?7h"
        then: "ab"
        at: { "1;80": "a", "2;1": "b" }
      - name: goes on past a mode that it does not know
        cite: list
        given: "\e[?7l\e[1;80H"
        send: "\e[?199;7h"
        then: "ab"
        at: { "1;80": "a", "2;1": "b" }
      - name: sets every mode in its list
        cite: [sets, modes]
        given: "\e[?7l\e[3;9r"
        send: "\e[?6;7h"
        then: "\e[HX\e[?6l\e[1;80Hab"
        at: { "3;1": "X", "1;80": "a", "2;1": "b" }

  - id: DECRST
    name: DEC Private Mode Reset
    syntax: "CSI ? {n...} l"
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt100-ug]
    rule: Resets each private mode in its list. A number that names no mode is skipped.
    cites:
      resets:
        source: xterm-411
        section: DEC Private Mode Reset (DECRST)
        demands: Each private mode that a parameter names is reset; 6 is origin mode and 7 autowrap.
      list: *sm-list
      private: *sm-private
    errata:
      - The 2010 xterm document ends it in the digit 1; the final byte is the letter l.
      - Smith's list of modes to reset ends each in i; the final byte is l.
    effect:
      - mode: { number: n, private: true, to: 0 }
    examples:
      - name: resets the mode that it names
        given: "\e[1;80H"
        send: "\e[?7l"
        then: "ab"
        at: { "1;80": "b" }
      - name: goes on past a mode that it does not know
        cite: list
        given: "\e[1;80H"
        send: "\e[?199;7l"
        then: "ab"
        at: { "1;80": "b" }
      - name: resets every mode in its list
        cite: [list, resets]
        given: "\e[3;9r\e[?6h"
        send: "\e[?6;7l"
        then: "\e[1;80Hab"
        at: { "1;80": "b" }
      - name: leaves the standard mode of the same number alone
        cite: private
        given: "abc\e[1;1H\e[4h"
        send: "\e[?4l"
        then: "X"
        rows: ["Xabc"]

  - id: IRM
    name: Insertion Replacement Mode
    syntax: "CSI 4 h"
    profiles: [vt102, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, vt510-rm, console-codes, ecma-48]
    rule: >-
      While set, each character pushes the rest of its line to the right, and what passes the right
      margin is lost. While reset, it overwrites the cell at the cursor.
    cites:
      inserts:
        source: vt510-rm
        section: IRM
        demands: >-
          While it is set, a character moves those from the cursor on to the right, and what passes the page's
          edge is lost. While it is reset, it replaces the one at the cursor.
        contexts: [corners, margins, origin]
    mode: { variable: insert }
    cases: { contexts: [middle, top-left, inside-margins, below-margins, origin], then: "new" }
    examples:
      - name: makes text push the rest of the line right
        given: "abcdef\e[1;3H"
        send: "\e[4h"
        then: "XY"
        rows: ["abXYcdef"]
        cursor: [1, 5]
      - name: lets text overwrite again once reset
        cite: inserts
        given: "abcdef\e[1;3H\e[4hX"
        send: "\e[4l"
        then: "Y"
        rows: ["abXYdef"]
      - name: loses what is pushed past the last column
        cite: inserts
        given: "\e[1;76Habcde\e[1;76H"
        send: "\e[4h"
        then: "XY"
        at: { "1;76": "XYabc" }
      - name: moves renditions with their characters
        cite: inserts
        given: "\e[7ma\e[mb\e[1;1H"
        send: "\e[4h"
        then: "X"
        rows: ["Xab"]
        styles: { "1;1": plain, "1;2": inverse, "1;3": plain }
      - name: inserts text into the gap that a tab left
        cite: inserts
        given: "\tA\e[1;2H"
        send: "\e[4h"
        then: "x"
        rows: [" x       A"]
      - name: is set after an empty parameter
        given: "x\r"
        send: "\e[;4h"
        then: "y"
        rows: ["yx"]
        de_facto: ECMA-48 gives the parameters of SM no default.

  - id: DECTCEM
    name: Text Cursor Enable Mode
    syntax: "CSI ? 25 h"
    profiles: [vt220, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt220-rm]
    rule: The cursor is drawn while this is set, as it is at first. A hidden cursor still moves.
    cites:
      shows:
        source: vt220-rm
        section: 4.6.7 Text Cursor Enable Mode
        demands: Setting it shows the cursor and resetting it hides the cursor; it decides nothing else.
    errata:
      - console_codes spells the mnemonic DECTECM.
    mode: { variable: cursor_visible, initial: 1, groups: [hard, soft] }
    examples:
      - name: hides the cursor when reset
        send: "\e[?25l"
        state: { DECTCEM: reset }
      - name: shows the cursor again when set
        cite: shows
        given: "\e[?25l"
        send: "\e[?25h"
        state: { DECTCEM: set }
      - name: leaves text and cursor movement as they are
        cite: shows
        given: "ab"
        send: "\e[?25l"
        then: "cd"
        rows: ["abcd"]
        cursor: [1, 5]
