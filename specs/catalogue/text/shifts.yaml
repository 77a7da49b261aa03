# The shifts that bring G2 and G3 into use, and those for the upper half of an 8-bit code.
format: 1

citations:
  single-shift:
    source: ecma-35
    section: 8.4 Invocation of single graphic characters by means of shift functions
    demands: >-
      SS2 takes the one character that follows it from G2, and SS3 from G3. After it the set that was locked
      in is in use again.
  right-shift:
    source: ecma-35
    section: 8.3.2 LOCKING SHIFT ONE RIGHT, TWO RIGHT, and THREE RIGHT
    demands: >-
      In an 8-bit code LS1R, LS2R and LS3R put the set in G1, G2 and G3 in the upper half of the code, not the
      lower.
  shift-is-saved:
    source: vt100-ug
    section: Chapter 3, DECSC
    demands: The character set is saved with the cursor, for DECRC to bring back.

entries:
  - id: SS2
    name: Single Shift Two
    syntax: "ESC N"
    profiles: [vt220, ecma48]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, ecma-35, ecma-48]
    rule: The next character, and no other, is taken from the set in G2.
    effect:
      - set: { single_shift: 2 }
    deviations:
      - when: last_width == 2
        why: If the last character was a wide one, xterm prints it again.
    examples:
      - name: takes one character from G2
        cite: single-shift
        given: "\e*0q"
        send: "\eN"
        then: "qq"
        rows: ["q─q"]
      - name: goes back to the set that was locked in
        cite: single-shift
        given: "\e*B\e)0\x0eq"
        send: "\eN"
        then: "qq"
        rows: ["─q─"]
      - name: prints nothing itself
        cite: no-leak
        given: "a"
        send: "\eN"
        rows: ["a"]
        cursor: [1, 2]
      - name: waits across controls
        given: "\e*0"
        send: "\eN"
        then: "\r\nqq"
        rows: ["", "─q"]
        de_facto: ECMA-35 has the character follow at once; DEC's printers, like xterm, let the shift wait.
      - name: does not repeat a wide character
        cite: no-lost-text
        given: "日"
        send: "\eN"
        then: "a"
        rows: ["日a"]
        deviation: xterm prints the wide character again.

  - id: SS3
    name: Single Shift Three
    syntax: "ESC O"
    profiles: [vt220, ecma48]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, ecma-35, ecma-48]
    rule: The next character, and no other, is taken from the set in G3.
    effect:
      - set: { single_shift: 3 }
    deviations:
      - when: last_width == 2
        why: If the last character was a wide one, xterm prints it again.
    examples:
      - name: takes one character from G3
        cite: single-shift
        given: "\e+0q"
        send: "\eO"
        then: "qq"
        rows: ["q─q"]
      - name: goes back to the set that was locked in
        cite: single-shift
        given: "\e+B\e)0\x0eq"
        send: "\eO"
        then: "qq"
        rows: ["─q─"]
      - name: prints nothing itself
        cite: no-leak
        given: "a"
        send: "\eO"
        rows: ["a"]
        cursor: [1, 2]
      - name: waits across controls
        given: "\e+0"
        send: "\eO"
        then: "\r\nqq"
        rows: ["", "─q"]
        de_facto: ECMA-35 has the character follow at once; DEC's printers, like xterm, let the shift wait.

  - id: LS2
    name: Locking Shift Two
    syntax: "ESC n"
    profiles: [vt220, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm, ecma-35, vt100-ug, ecma-48]
    rule: Text is taken from the set in G2 until the next locking shift.
    effect:
      - set: { gl: 2 }
    examples:
      - name: takes text from G2
        cite: locking-shift
        given: "\e*0q"
        send: "\en"
        then: "qx"
        rows: ["q─│"]
      - name: ends at SI
        cite: locking-shift
        given: "\e*0"
        send: "\en"
        then: "q\x0fq"
        rows: ["─q"]
      - name: follows a new set in G2
        cite: [locking-shift, designation]
        given: "\e*0"
        send: "\en"
        then: "q\e*Bq"
        rows: ["─q"]
      - name: is saved with the cursor
        cite: [shift-is-saved, locking-shift]
        given: "\e*0"
        send: "\en"
        then: "\e7\x0f\e8q"
        rows: ["─"]

  - id: LS3
    name: Locking Shift Three
    syntax: "ESC o"
    profiles: [vt220, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm, ecma-35, vt100-ug, ecma-48]
    rule: Text is taken from the set in G3 until the next locking shift.
    effect:
      - set: { gl: 3 }
    examples:
      - name: takes text from G3
        cite: locking-shift
        given: "\e+0q"
        send: "\eo"
        then: "qx"
        rows: ["q─│"]
      - name: ends at SI
        cite: locking-shift
        given: "\e+0"
        send: "\eo"
        then: "q\x0fq"
        rows: ["─q"]
      - name: follows a new set in G3
        cite: [locking-shift, designation]
        given: "\e+0"
        send: "\eo"
        then: "q\e+Bq"
        rows: ["─q"]
      - name: is saved with the cursor
        cite: [shift-is-saved, locking-shift]
        given: "\e+0"
        send: "\eo"
        then: "\e7\x0f\e8q"
        rows: ["─"]

  - id: LS1R
    name: Locking Shift One Right
    syntax: "ESC ~"
    profiles: [vt220]
    sources: [xterm-411, xterm-2010, x364, hterm, ecma-35, ecma-48]
    rule: In an 8-bit encoding, the bytes from 0xA0 up are taken from the set in G1.
    effect:
      - set: { gr: 1 }
    de_facto:
      - when: utf8
        why: &no-upper-half UTF-8 has no upper half, and in a 7-bit code ECMA-35 has it shift the lower one.
      - when: level >= 3 and g1 == charset('SCS.SUPPLEMENTAL')
        why: &preferred From the VT320 on, a set-up choice may make the final byte of this set mean Latin-1.
    examples:
      - name: takes the upper half from G1
        cite: right-shift
        given: "\e%@\e)<"
        send: "\e~"
        then: "<0xd7>"
        rows: ["Œ"]
      - name: leaves the lower half alone
        cite: right-shift
        given: "\e)0"
        send: "\e~"
        then: "q"
        rows: ["q"]

  - id: LS2R
    name: Locking Shift Two Right
    syntax: "ESC }"
    profiles: [vt220]
    sources: [xterm-411, xterm-2010, x364, hterm, ecma-35, ecma-48]
    rule: In an 8-bit encoding, the bytes from 0xA0 up are taken from the set in G2.
    effect:
      - set: { gr: 2 }
    de_facto:
      - when: utf8
        why: *no-upper-half
      - when: level >= 3 and g2 == charset('SCS.SUPPLEMENTAL')
        why: *preferred
    examples:
      - name: takes the upper half from G2
        cite: right-shift
        given: "\e%@\e~\e*<"
        send: "\e}"
        then: "<0xd7>"
        rows: ["Œ"]
      - name: leaves the lower half alone
        cite: right-shift
        given: "\e*0"
        send: "\e}"
        then: "q"
        rows: ["q"]

  - id: LS3R
    name: Locking Shift Three Right
    syntax: "ESC |"
    profiles: [vt220]
    sources: [xterm-411, xterm-2010, x364, hterm, ecma-35, ecma-48]
    rule: In an 8-bit encoding, the bytes from 0xA0 up are taken from the set in G3.
    errata:
      - The copy of the 2010 edition has lost the final byte.
    effect:
      - set: { gr: 3 }
    de_facto:
      - when: utf8
        why: *no-upper-half
      - when: level >= 3 and g3 == charset('SCS.SUPPLEMENTAL')
        why: *preferred
    examples:
      - name: takes the upper half from G3
        cite: right-shift
        given: "\e%@\e+<"
        send: "\e|"
        then: "<0xd7>"
        rows: ["Œ"]
      - name: leaves the lower half alone
        cite: right-shift
        given: "\e+0"
        send: "\e|"
        then: "q"
        rows: ["q"]
