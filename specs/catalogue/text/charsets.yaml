# The VT100's character sets, and the two shifts that choose between G0 and G1.
format: 1

sources:
  - { id: terminfo-5, title: "terminfo(5), ncurses manual page" }

constants:
  # The number of the set that leaves characters as they are.
  ASCII_SET: 0

conditions:
  # Whether the terminal's own encoding is UTF-8, even while DECNRCM has it read single bytes.
  is_utf8_terminal: utf8 or utf8_suspended

routines:
  # Loads a character set, given by its number, into one of G0 to G3.
  designate:
    params: [slot, number]
    do:
      - match: slot
        cases:
          0: [{ set: { g0: number } }]
          1: [{ set: { g1: number } }]
          2: [{ set: { g2: number } }]
          3: [{ set: { g3: number } }]

citations:
  designation:
    source: ecma-35
    section: 14.3.2 Specifications
    demands: >-
      A designation replaces the set in the one of G0 to G3 that it names. It applies to the text that follows
      at once if that one is in use, and otherwise only after a shift to it.
  locking-shift:
    source: ecma-35
    section: 9.3.1 SHIFT-IN, SHIFT-OUT, LOCKING-SHIFT TWO, and LOCKING-SHIFT THREE
    demands: >-
      SI, SO, LS2 and LS3 lock in G0, G1, G2 and G3; the text that follows comes from the set that was last
      designated there.

entries:
  - id: SO
    name: Shift Out
    syntax: "SO"
    profiles: [vt100, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt100-ug, ecma-35, ecma-48]
    rule: Text is taken from the set in G1 until the next shift.
    cites:
      shifts:
        source: vt100-ug
        section: Chapter 3, Control Characters
        demands: SO brings the set that SCS put in G1 into use.
    effect:
      - set: { gl: 1 }
    examples:
      - name: takes text from G1
        given: "\e)0q"
        send: "\x0e"
        then: "qx"
        rows: ["q─│"]
      - name: lasts beyond the end of the line
        cite: [shifts, locking-shift]
        given: "\e)0"
        send: "\x0e"
        then: "q\r\nq"
        rows: ["─", "─"]
      - name: takes no text from G0
        cite: [shifts, locking-shift]
        given: "\e(0\e)Bq"
        send: "\x0e"
        then: "q"
        rows: ["─q"]

  - id: SI
    name: Shift In
    syntax: "SI"
    profiles: [vt100, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt100-ug, ecma-35, ecma-48]
    rule: Text is taken from the set in G0, as it is at first, until the next shift.
    cites:
      shifts:
        source: vt100-ug
        section: Chapter 3, Control Characters
        demands: SI brings the set that SCS put in G0 into use.
    effect:
      - set: { gl: "profile('linux') ? LINUX_LATIN_1 : 0" }
    examples:
      - name: takes text from G0 again
        given: "\e)0\x0eq"
        send: "\x0f"
        then: "qx"
        rows: ["─qx"]
      - name: keeps the set that G0 holds
        cite: [shifts, locking-shift]
        given: "\e(0\e)B\x0eq"
        send: "\x0f"
        then: "q"
        rows: ["q─"]

  - id: SCS.B
    name: Select Character Set, ASCII
    syntax: "ESC {slot:()*+} B"
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt100-ug, ecma-35]
    rule: Loads ASCII into G0, G1, G2 or G3.
    cites:
      loads:
        source: vt100-ug
        section: Chapter 3, SCS
        demands: The final byte B puts ASCII in G0 after `(`, and in G1 after `)`.
    effect:
      - designate: { slot: slot, number: ASCII_SET }
    examples:
      - name: brings ASCII back to G0
        given: "\e(0q"
        send: "\e(B"
        then: "qx"
        rows: ["─qx"]
      - name: brings ASCII back to G1 while it is in use
        cite: [loads, designation]
        given: "\e)0\x0eq"
        send: "\e)B"
        then: "q"
        rows: ["─q"]
      - name: leaves G0 alone when it loads another slot
        cite: [loads, designation]
        given: "\e(0"
        send: "\e)B"
        then: "q"
        rows: ["─"]

  - id: SCS.0
    name: Select Character Set, DEC Special Graphics
    syntax: "ESC {slot:()*+} 0"
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt100-ug, terminfo-5, ecma-35]
    rule: >-
      Loads the line-drawing set into G0, G1, G2 or G3. It replaces the characters from the
      underscore to the tilde.
    cites:
      loads:
        source: vt100-ug
        section: Chapter 3, SCS
        demands: >-
          The final byte 0 selects the special graphics, which replace the characters from the underscore to the
          tilde and leave the others as they are.
      lines:
        source: terminfo-5
        section: Line Graphics
        demands: >-
          In the VT100's graphics j, k, l and m are the corners, t, u, v and w the tees, n is the crossing, q the
          horizontal line and x the vertical one.
    charset:
      from: "_`abcdefghijklmnopqrstuvwxyz{|}~"
      to: " ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·"
    effect:
      - designate: { slot: slot, number: "charset('SCS.0')" }
    de_facto:
      - when: profile('linux') and utf8
        why: console_codes applies the character sets only outside UTF-8.
    # In xterm 398 and 412 a cell keeps its set through a reset, and checksums show that. DECERA clears it.
    undo: &erase-sets "\e[$z"
    examples:
      - name: draws lines in place of letters
        cite: [loads, lines]
        send: "\e(0"
        then: "lqk"
        rows: ["┌─┐"]
      - name: has every piece of a grid
        cite: [loads, lines]
        send: "\e(0"
        then: "lqwk\e[2;1Htqnu\e[3;1Hx xx\e[4;1Hmqvj"
        rows: ["┌─┬┐", "├─┼┤", "│ ││", "└─┴┘"]
      - name: has mathematical signs and the pound
        send: "\e(0"
        then: "fgyz{|}"
        rows: ["°±≤≥π≠£"]
        de_facto: The documents name these signs, but Unicode has several forms of some of them.
      - name: has shapes, scan lines and pictures of controls
        send: "\e(0"
        then: "`a~oprsbcdehi"
        rows: ["◆▒·⎺⎻⎼⎽␉␌␍␊␤␋"]
        de_facto: The documents draw these glyphs but do not say which Unicode characters stand for them.
      - name: has a blank in place of the underscore
        send: "\e(0"
        then: "q_q"
        rows: ["─ ─"]
        de_facto: DEC calls this position blank, but no document says which Unicode character stands for it.
      - name: keeps capitals, digits and most punctuation
        cite: loads
        send: "\e(0"
        then: "AZ19#^q"
        rows: ["AZ19#^─"]
      - name: leaves text already on the screen as it is
        cite: designation
        given: "q"
        send: "\e(0"
        then: "q"
        rows: ["q─"]
      - name: changes no text when it loads G1
        cite: designation
        send: "\e)0"
        then: "q"
        rows: ["q"]
      - name: changes no text when it loads G2 or G3
        cite: designation
        send: "\e*0\e+0"
        then: "q"
        rows: ["q"]

  - id: SCS.A
    name: Select Character Set, United Kingdom
    syntax: "ESC {slot:()*+} A"
    profiles: [vt100]
    sources: [xterm-411, xterm-2010, x364, vt100-ug, ecma-48]
    rule: Loads the British set into G0, G1, G2 or G3. It is ASCII with a pound sign in place of `#`.
    cites:
      loads:
        source: vt100-ug
        section: Chapter 3, SCS
        demands: The final byte A selects the registered United Kingdom set, in G0 after `(` and in G1 after `)`.
      advances:
        source: ecma-48
        section: 6.1.6 Implicit movement
        demands: Each graphic character moves the cursor on by one position.
        about: [cursor]
    charset: { from: "#", to: "£" }
    effect:
      - designate: { slot: slot, number: "level < 2 or national ? charset('SCS.A') : charset('SCS.LATIN-1')" }
    de_facto:
      - when: national and is_utf8_terminal
        why: &in-utf8 ECMA-35 puts UTF-8 outside its scheme of sets, and no document says how this one works there.
      - when: level >= 2 and not national
        why: >-
          From the VT220 on, DEC offers national sets only under DECNRCM. Without that mode xterm loads
          the upper half of Latin-1, which has the pound sign in the same place.
    deviations:
      - when: level >= 2 and not national
        why: &as-ascii xterm 398 and 412 show a set of the upper half as ASCII when it is invoked into the lower half.
    undo: *erase-sets
    examples:
      - name: prints a pound sign for the number sign
        send: "\e(A"
        then: "#"
        rows: ["£"]
      - name: serves from G1 after a shift
        cite: loads
        send: "\e)A"
        then: "#\x0e#"
        rows: ["#£"]
      - name: keeps the rest of ASCII
        cite: loads
        profile: vt100
        send: "\e(A"
        then: "#1aZ$"
        rows: ["£1aZ$"]
      - name: gives the pound sign a cell at level 1
        cite: advances
        given: "\e[61\"p\e[1;79H"
        send: "\e(A"
        then: "#ab"
        cursor: [2, 2]
        deviation: xterm counts it as no cell, and so wraps late.
      - name: keeps the rest of ASCII under DECNRCM
        cite: loads
        given: "\e[?42h"
        send: "\e(A"
        then: "#1aZ$"
        rows: ["£1aZ$"]
      - name: is the upper half of Latin-1 on a later terminal
        send: "\e(A"
        then: "#1aZ$"
        rows: ["£±áÚ¤"]

  - id: SCS.LATIN-1
    name: Select Character Set, ISO Latin-1 Supplemental
    syntax: "ESC {slot:-./} A"
    when: level >= 3
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, vt510-rm, x364]
    rule: Loads the upper half of ISO 8859-1 into G1, G2 or G3.
    cites:
      loads:
        source: vt510-rm
        section: SCS
        demands: >-
          The final byte A puts the upper half of ISO Latin-1 in G1 after `-`, in G2 after `.` and in G3 after
          `/`.
    charset:
      from: " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
      to: "\xa0¡¢£¤¥¦§¨©ª«¬\xad®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþ"
    effect:
      - designate: { slot: slot + 1, number: "national ? charset('SCS.A') : charset('SCS.LATIN-1')" }
    de_facto:
      - when: is_utf8_terminal
        why: *in-utf8
      - when: national
        why: The documents do not offer this set under DECNRCM; xterm loads the British one.
    deviations: [{ when: not national, why: *as-ascii }]
    undo: *erase-sets
    examples:
      - name: prints accented letters for ASCII ones
        send: "\e-A"
        then: "a\x0eaZ"
        rows: ["aáÚ"]
      - name: serves from G2 and G3
        cite: loads
        send: "\e.A\e/A"
        then: "\eNW\eOwa"
        rows: ["×÷a"]
      - name: is on offer at level 3
        given: "\e[63;1\"p"
        send: "\e-A"
        then: "\x0ea"
        rows: ["á"]
        de_facto: The documents do not say which sets a later terminal keeps at a lower level.
