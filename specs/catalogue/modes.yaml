# The four functions that set and reset modes, and the modes that belong to no other family.
format: 1

entries:
  - id: SM
    name: Set Mode
    syntax: "CSI {n...} h"
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-379, xterm-2010, x364, hterm, ansi-sys, console-codes]
    rule: Sets each standard mode in its list. A number that names no mode is skipped.
    effect:
      - mode: { number: n, to: 1 }
    examples:
      - name: sets the mode that it names
        given: "abc\e[1;1H"
        send: "\e[4h"
        then: "X"
        rows: ["Xabc"]
      - name: goes on past a mode that it does not know
        de_facto: &unknown The documents do not say what becomes of a list with an unknown number.
        given: "abc\e[1;1H"
        send: "\e[99;4h"
        then: "X"
        rows: ["Xabc"]
      - name: leaves the private mode of the same number alone
        given: "\e[?7l\e[1;80H"
        send: "\e[7h"
        then: "ab"
        at: { "1;80": "b" }

  - id: RM
    name: Reset Mode
    syntax: "CSI {n...} l"
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-379, xterm-2010, x364, hterm, ansi-sys, console-codes]
    rule: Resets each standard mode in its list. A number that names no mode is skipped.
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
        de_facto: *unknown
        given: "abc\e[1;1H\e[4h"
        send: "\e[99;4l"
        then: "X"
        rows: ["Xbc"]
      - name: leaves the private mode of the same number alone
        given: "\e[1;80H"
        send: "\e[7l"
        then: "ab"
        at: { "1;80": "a", "2;1": "b" }

  - id: DECSET
    name: DEC Private Mode Set
    syntax: "CSI ? {n...} h"
    profiles: [vt100, hterm, linux]
    sources: [xterm-379, xterm-2010, x364, hterm, console-codes]
    rule: Sets each private mode in its list. A number that names no mode is skipped.
    effect:
      - mode: { number: n, private: true, to: 1 }
    examples:
      - name: sets the mode that it names
        given: "\e[?7l\e[1;80H"
        send: "\e[?7h"
        then: "ab"
        at: { "1;80": "a", "2;1": "b" }
      - name: goes on past a mode that it does not know
        de_facto: *unknown
        given: "\e[?7l\e[1;80H"
        send: "\e[?199;7h"
        then: "ab"
        at: { "1;80": "a", "2;1": "b" }
      - name: sets every mode in its list
        given: "\e[?7l\e[3;9r"
        send: "\e[?6;7h"
        then: "\e[1;80Hab"
        at: { "3;80": "a", "4;1": "b" }

  - id: DECRST
    name: DEC Private Mode Reset
    syntax: "CSI ? {n...} l"
    profiles: [vt100, hterm, linux]
    sources: [xterm-379, xterm-2010, x364, hterm, console-codes]
    rule: Resets each private mode in its list. A number that names no mode is skipped.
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
        de_facto: *unknown
        given: "\e[1;80H"
        send: "\e[?199;7l"
        then: "ab"
        at: { "1;80": "b" }
      - name: resets every mode in its list
        given: "\e[3;9r\e[?6h"
        send: "\e[?6;7l"
        then: "\e[1;80Hab"
        at: { "1;80": "b" }
      - name: leaves the standard mode of the same number alone
        given: "abc\e[1;1H\e[4h"
        send: "\e[?4l"
        then: "X"
        rows: ["Xabc"]

  - id: IRM
    name: Insertion Replacement Mode
    syntax: "CSI 4 h"
    profiles: [vt102, ecma48, hterm, linux]
    sources: [xterm-379, xterm-2010, x364, hterm, vt510-rm, console-codes]
    rule: >-
      While set, each character pushes the rest of its line to the right, and what passes the right
      margin is lost. While reset, it overwrites the cell at the cursor.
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
        given: "abcdef\e[1;3H\e[4hX"
        send: "\e[4l"
        then: "Y"
        rows: ["abXYdef"]
      - name: loses what is pushed past the last column
        given: "\e[1;76Habcde\e[1;76H"
        send: "\e[4h"
        then: "XY"
        at: { "1;76": "XYabc" }
      - name: moves renditions with their characters
        given: "\e[7ma\e[mb\e[1;1H"
        send: "\e[4h"
        then: "X"
        rows: ["Xab"]
        styles: { "1;1": plain, "1;2": inverse, "1;3": plain }

  - id: DECTCEM
    name: Text Cursor Enable Mode
    syntax: "CSI ? 25 h"
    profiles: [vt220, hterm, linux]
    sources: [xterm-379, xterm-2010, x364, hterm, console-codes]
    rule: The cursor is drawn while this is set, as it is at first. A hidden cursor still moves.
    errata:
      - console_codes spells the mnemonic DECTECM.
    mode: { variable: cursor_visible, initial: 1, groups: [hard, soft] }
    examples:
      - name: hides the cursor when reset
        send: "\e[?25l"
        state: { DECTCEM: reset }
      - name: shows the cursor again when set
        given: "\e[?25l"
        send: "\e[?25h"
        state: { DECTCEM: set }
      - name: leaves text and cursor movement as they are
        given: "ab"
        send: "\e[?25l"
        then: "cd"
        rows: ["abcd"]
        cursor: [1, 5]
