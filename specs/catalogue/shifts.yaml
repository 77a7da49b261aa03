# The shifts that bring G2 and G3 into use, and those for the upper half of an 8-bit code.
format: 1

entries:
  - id: SS2
    name: Single Shift Two
    syntax: "ESC N"
    profiles: [vt220, ecma48]
    sources: [xterm-379, xterm-2010, x364, hterm, ansi-sys]
    rule: The next character, and no other, is taken from the set in G2.
    effect:
      - set: { single_shift: 2 }
    deviations:
      - when: last_width == 2
        why: If the last character was a wide one, xterm prints it again.
    examples:
      - name: takes one character from G2
        given: "\e*0q"
        send: "\eN"
        then: "qq"
        rows: ["q─q"]
      - name: goes back to the set that was locked in
        given: "\e*B\e)0\x0eq"
        send: "\eN"
        then: "qq"
        rows: ["─q─"]
      - name: prints nothing itself
        given: "a"
        send: "\eN"
        rows: ["a"]
        cursor: [1, 2]
      - name: waits across controls
        given: "\e*0"
        send: "\eN"
        then: "\r\nqq"
        rows: ["", "─q"]
        de_facto: The documents do not say what a control between the shift and its character does.
      - name: does not repeat a wide character
        given: "日"
        send: "\eN"
        then: "a"
        rows: ["日a"]
        deviation: xterm prints the wide character again.

  - id: SS3
    name: Single Shift Three
    syntax: "ESC O"
    profiles: [vt220, ecma48]
    sources: [xterm-379, xterm-2010, x364, hterm, ansi-sys]
    rule: The next character, and no other, is taken from the set in G3.
    effect:
      - set: { single_shift: 3 }
    deviations:
      - when: last_width == 2
        why: If the last character was a wide one, xterm prints it again.
    examples:
      - name: takes one character from G3
        given: "\e+0q"
        send: "\eO"
        then: "qq"
        rows: ["q─q"]
      - name: goes back to the set that was locked in
        given: "\e+B\e)0\x0eq"
        send: "\eO"
        then: "qq"
        rows: ["─q─"]
      - name: prints nothing itself
        given: "a"
        send: "\eO"
        rows: ["a"]
        cursor: [1, 2]
      - name: waits across controls
        given: "\e+0"
        send: "\eO"
        then: "\r\nqq"
        rows: ["", "─q"]
        de_facto: The documents do not say what a control between the shift and its character does.

  - id: LS2
    name: Locking Shift Two
    syntax: "ESC n"
    profiles: [vt220, hterm]
    sources: [xterm-379, xterm-2010, x364, hterm]
    rule: Text is taken from the set in G2 until the next locking shift.
    effect:
      - set: { gl: 2 }
    examples:
      - name: takes text from G2
        given: "\e*0q"
        send: "\en"
        then: "qx"
        rows: ["q─│"]
      - name: ends at SI
        given: "\e*0"
        send: "\en"
        then: "q\x0fq"
        rows: ["─q"]
      - name: follows a new set in G2
        given: "\e*0"
        send: "\en"
        then: "q\e*Bq"
        rows: ["─q"]
      - name: is saved with the cursor
        given: "\e*0"
        send: "\en"
        then: "\e7\x0f\e8q"
        rows: ["─"]

  - id: LS3
    name: Locking Shift Three
    syntax: "ESC o"
    profiles: [vt220, hterm]
    sources: [xterm-379, xterm-2010, x364, hterm]
    rule: Text is taken from the set in G3 until the next locking shift.
    effect:
      - set: { gl: 3 }
    examples:
      - name: takes text from G3
        given: "\e+0q"
        send: "\eo"
        then: "qx"
        rows: ["q─│"]
      - name: ends at SI
        given: "\e+0"
        send: "\eo"
        then: "q\x0fq"
        rows: ["─q"]
      - name: follows a new set in G3
        given: "\e+0"
        send: "\eo"
        then: "q\e+Bq"
        rows: ["─q"]
      - name: is saved with the cursor
        given: "\e+0"
        send: "\eo"
        then: "\e7\x0f\e8q"
        rows: ["─"]

  - id: LS1R
    name: Locking Shift One Right
    syntax: "ESC ~"
    profiles: [vt220]
    sources: [xterm-379, xterm-2010, x364, hterm]
    rule: In an 8-bit encoding, the bytes from 0xA0 up are taken from the set in G1.
    effect:
      - set: { gr: 1 }
    examples:
      - name: takes the upper half from G1
        given: "\e%@\e)<"
        send: "\e~"
        then: "<0xd7>"
        rows: ["Œ"]
      - name: leaves the lower half alone
        given: "\e)0"
        send: "\e~"
        then: "q"
        rows: ["q"]

  - id: LS2R
    name: Locking Shift Two Right
    syntax: "ESC }"
    profiles: [vt220]
    sources: [xterm-379, xterm-2010, x364, hterm]
    rule: In an 8-bit encoding, the bytes from 0xA0 up are taken from the set in G2.
    effect:
      - set: { gr: 2 }
    examples:
      - name: takes the upper half from G2
        given: "\e%@\e~\e*<"
        send: "\e}"
        then: "<0xd7>"
        rows: ["Œ"]
      - name: leaves the lower half alone
        given: "\e*0"
        send: "\e}"
        then: "q"
        rows: ["q"]

  - id: LS3R
    name: Locking Shift Three Right
    syntax: "ESC |"
    profiles: [vt220]
    sources: [xterm-379, xterm-2010, x364, hterm]
    rule: In an 8-bit encoding, the bytes from 0xA0 up are taken from the set in G3.
    errata:
      - The copy of the 2010 edition has lost the final byte.
    effect:
      - set: { gr: 3 }
    examples:
      - name: takes the upper half from G3
        given: "\e%@\e+<"
        send: "\e|"
        then: "<0xd7>"
        rows: ["Œ"]
      - name: leaves the lower half alone
        given: "\e+0"
        send: "\e|"
        then: "q"
        rows: ["q"]
