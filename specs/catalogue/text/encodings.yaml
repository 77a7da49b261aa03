# How bytes stand for characters and for C1 controls, in each direction.
format: 1

citations:
  announcer:
    source: vt510-rm
    section: ANSI Conformance Levels
    demands: Each of the three levels puts ASCII in G0, and G0 in the lower half of the code.
    optional: true

entries:
  - id: DOCS.LATIN-1
    name: Select Default Character Set
    syntax: "ESC % @"
    profiles: [xterm, linux]
    sources: [xterm-411, xterm-2010, x364, console-codes]
    rule: >-
      Leaves UTF-8: each byte is one character of ISO 8859-1.
    cites:
      leaves:
        source: console-codes
        section: ESC- but not CSI-sequences, ESC % @
        demands: It selects ISO 8859-1 in place of UTF-8.
    effect:
      - select_encoding: { is_utf8: 0 }
    undo: "\e%G"
    de_facto:
      - when: not profile('linux')
        why: >-
          ECMA-35 has it go back to the code that was in use before, which is the terminal's to pick; xterm's
          is Latin-1.
    deviations:
      - when: like_later_xterms
        why: xterm 398 obeys the 8-bit controls though it was started for UTF-8; patches 379 and 412 ignore them.
    examples:
      - name: makes one byte a character
        given: "a"
        send: "\e%@"
        then: "<0xe9>b"
        rows: ["aéb"]
        cursor: [1, 4]
      - name: takes a UTF-8 sequence for its bytes
        cite: leaves
        given: "é"
        send: "\e%@"
        then: "é"
        rows: ["éÃ©"]
        cursor: [1, 4]
      - name: has the signs that the DEC set lacks
        cite: leaves
        send: "\e%@"
        then: "<0xa4><0xa8><0xd7><0xf7><0xfe>"
        rows: ["¤¨×÷þ"]

  - id: DOCS.UTF-8
    name: Select UTF-8
    syntax: "ESC % G"
    profiles: [xterm, linux]
    sources: [xterm-411, xterm-2010, x364, console-codes, hterm]
    rule: Text is read as UTF-8 from here on.
    cites:
      enters:
        source: xterm-411
        section: Controls beginning with ESC, ESC % G
        demands: It selects UTF-8 for the text that follows.
    effect:
      - select_encoding: { is_utf8: 1 }
    examples:
      - name: makes several bytes one character
        given: "\e%@a"
        send: "\e%G"
        then: "é‹b"
        rows: ["aé‹b"]
        cursor: [1, 5]
      - name: changes nothing while UTF-8 is in force
        cite: [no-leak, enters]
        given: "é"
        send: "\e%G"
        then: "é"
        rows: ["éé"]

  - id: S7C1T
    name: Select 7-Bit C1 Transmission
    syntax: "ESC SP F"
    when: level >= 2
    profiles: [vt220]
    sources: [xterm-411, xterm-2010, x364]
    rule: The terminal sends each C1 control as ESC and a second byte.
    cites:
      sends:
        source: xterm-411
        section: Controls beginning with ESC, ESC SP F
        demands: The C1 controls in replies are then sent as 7-bit sequences.
        about: [reply]
    effect:
      - set: { eight_bit_replies: 0 }
    examples:
      - name: makes a reply start with ESC again
        given: "\e G"
        send: "\e F"
        then: "\e[5n"
        reply: "\e[0n"
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e F"
        then: "b"
        rows: ["ab"]

  - id: S8C1T
    name: Select 8-Bit C1 Transmission
    syntax: "ESC SP G"
    when: level >= 2
    profiles: [vt220]
    sources: [xterm-411, xterm-2010, x364, vt510-rm]
    rule: The terminal sends each C1 control as one code from 0x80 to 0x9F.
    cites:
      sends:
        source: vt510-rm
        section: S8C1T
        demands: Each C1 control that the terminal sends is then a single 8-bit character.
        about: [reply]
      receives:
        source: xterm-411
        section: C1 (8-Bit) Control Characters
        demands: S8C1T changes what the terminal sends; the 7-bit form of a control is still understood.
      level:
        source: vt510-rm
        section: S8C1T
        demands: At level 1 the terminal ignores the sequence.
        about: [reply]
    effect:
      - set: { eight_bit_replies: 1 }
    undo: "\e F"
    examples:
      - name: makes a reply start with the code of CSI
        send: "\e G"
        then: "\e[5n"
        reply: "<0x9b>0n"
        form: '(?-u)\xc2?\x9b'
      - name: still accepts 7-bit controls
        cite: receives
        given: "a"
        send: "\e G"
        then: "\e[2Cb"
        rows: ["a  b"]
      - name: is ignored at the VT100 level
        cite: level
        given: "\e[61\"p"
        send: "\e G"
        then: "\e[5n"
        reply: "\e[0n"

  - id: ANNOUNCE.1
    name: ANSI Conformance Level 1
    syntax: "ESC SP L"
    when: level >= 2
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, x364, vt510-rm]
    rule: >-
      Announces level 1 of ECMA-43. ASCII goes into G0, which becomes the lower half; G1 is reloaded and
      becomes the upper half.
    effect:
      - set: { g0: ASCII_SET, gl: 0, g1: ASCII_SET, gr: 1 }
    de_facto:
      - when: utf8 and (g0 != ASCII_SET or gl != 0)
        why: &other-code It announces an 8-bit code, and no document says what that does to a terminal in UTF-8.
    # xterm 398 refuses the locking shifts below level 3, even after a reset.
    undo: &level-3 "\e N"
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e L"
        then: "b"
        rows: ["ab"]
      - name: loads ASCII into G0
        cite: announcer
        given: "\e(0q"
        send: "\e L"
        then: "q"
        rows: ["─q"]
      - name: shifts back to G0
        cite: announcer
        given: "\e*0\enq"
        send: "\e L"
        then: "q"
        rows: ["─q"]
      - name: loads ASCII into G1
        given: "\e)0"
        send: "\e L"
        then: "\x0eq"
        rows: ["q"]
        de_facto: DEC's manual has it load the upper half of Latin-1 there; xterm loads ASCII.
      - name: is ignored at level 1
        given: "\e[61\"p\e(0"
        send: "\e L"
        then: "q"
        rows: ["─"]
        de_facto: The documents do not tie it to a level.
      - name: works at level 2
        deviation: xterm 379 ignores it at this level, where 398 obeys it.
        given: "\e[62;1\"p\e(0q"
        send: "\e L"
        then: "q"
        rows: ["─q"]
        de_facto: The documents do not tie it to a level.
      - name: takes the upper half from G1
        given: "\e%@"
        send: "\e L"
        then: "\e)0<0xf1>"
        rows: ["─"]
        de_facto: A terminal that starts in UTF-8 need not have an 8-bit code.

  - id: ANNOUNCE.2
    name: ANSI Conformance Level 2
    syntax: "ESC SP M"
    when: level >= 2
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, x364, vt510-rm]
    rule: >-
      Announces level 2 of ECMA-43. ASCII goes into G0, which becomes the lower half; G1 is reloaded and
      becomes the upper half.
    effect:
      - set: { g0: ASCII_SET, gl: 0, g1: ASCII_SET, gr: 1 }
    de_facto:
      - when: utf8 and (g0 != ASCII_SET or gl != 0)
        why: *other-code
    undo: *level-3
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e M"
        then: "b"
        rows: ["ab"]
      - name: loads ASCII into G0
        cite: announcer
        given: "\e(0q"
        send: "\e M"
        then: "q"
        rows: ["─q"]
      - name: shifts back to G0
        cite: announcer
        given: "\e*0\enq"
        send: "\e M"
        then: "q"
        rows: ["─q"]
      - name: loads ASCII into G1
        given: "\e)0"
        send: "\e M"
        then: "\x0eq"
        rows: ["q"]
        de_facto: DEC's manual has it load the upper half of Latin-1 there; xterm loads ASCII.
      - name: works at level 2
        deviation: xterm 379 ignores it at this level, where 398 obeys it.
        given: "\e[62;1\"p\e(0q"
        send: "\e M"
        then: "q"
        rows: ["─q"]
        de_facto: The documents do not tie it to a level.
      - name: takes the upper half from G1
        given: "\e%@"
        send: "\e M"
        then: "\e)0<0xf1>"
        rows: ["─"]
        de_facto: A terminal that starts in UTF-8 need not have an 8-bit code.

  - id: ANNOUNCE.3
    name: ANSI Conformance Level 3
    syntax: "ESC SP N"
    when: level >= 2
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, x364, vt510-rm]
    rule: Announces level 3 of ECMA-43. ASCII goes into G0, which becomes the lower half.
    effect:
      - set: { g0: ASCII_SET, gl: 0 }
    de_facto:
      - when: utf8 and (g0 != ASCII_SET or gl != 0)
        why: *other-code
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e N"
        then: "b"
        rows: ["ab"]
      - name: loads ASCII into G0
        cite: announcer
        given: "\e(0q"
        send: "\e N"
        then: "q"
        rows: ["─q"]
      - name: shifts back to G0
        cite: announcer
        given: "\e*0\enq"
        send: "\e N"
        then: "q"
        rows: ["─q"]
      - name: leaves G1 alone
        given: "\e)0"
        send: "\e N"
        then: "\x0eq"
        rows: ["─"]
        de_facto: DEC's manual says nothing of G1 at this level.
      - name: works at level 2
        deviation: xterm 379 ignores it at this level, where 398 obeys it.
        given: "\e[62;1\"p\e(0q"
        send: "\e N"
        then: "q"
        rows: ["─q"]
        de_facto: The documents do not tie it to a level.
