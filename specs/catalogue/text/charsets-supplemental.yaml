# DEC's sets beyond ASCII, line drawing and the national ones.
format: 1

entries:
  - id: SCS.SUPPLEMENTAL
    name: Select Character Set, DEC Supplemental
    syntax: "ESC {slot:()*+} <"
    when: level >= 2
    profiles: [vt220]
    sources: [xterm-411, x364]
    rule: Loads the upper half of the DEC Multinational set into G0, G1, G2 or G3.
    cites:
      loads:
        source: xterm-411
        section: Controls beginning with ESC, ESC ( C
        demands: >-
          The final byte `<` selects DEC Supplemental or, from the VT300 on, the supplemental set that the user
          prefers.
    charset: &supplemental
      from: " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
      to: "\xa0¡¢£⸮¥⸮§¤©ª«⸮⸮⸮⸮°±²³⸮µ¶·⸮¹º»¼½⸮¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ⸮ÑÒÓÔÕÖŒØÙÚÛÜŸ⸮ßàáâãäåæçèéêëìíîï⸮ñòóôõöœøùúûüÿ⸮"
    effect:
      - designate: { slot: slot, number: "charset('SCS.SUPPLEMENTAL')" }
    de_facto:
      - when: is_utf8_terminal
        why: &in-utf8 ECMA-35 puts UTF-8 outside its scheme of sets, and no document says how this one works there.
    deviations: &as-ascii
      - why: xterm 398 and 412 show a set of the upper half as ASCII when it is invoked into the lower half.
    # In xterm 398 and 412 a cell keeps its set through a reset, and checksums show that. DECERA clears it.
    undo: &erase-sets "\e[$z"
    examples:
      - name: prints accented letters for ASCII ones
        send: "\e(<"
        then: "aiq"
        rows: ["áéñ"]
      - name: has every letter
        send: "\e(<"
        then: "@ABCDEFGHIJKLMNOQRSTUVWXYZ[\\]_`abcdefghijklmnoqrstuvwxyz{|}"
        rows: ["ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖŒØÙÚÛÜŸßàáâãäåæçèéêëìíîïñòóôõöœøùúûüÿ"]
        de_facto: From the VT320 on, a set-up choice may make this final byte mean Latin-1.
      - name: marks its reserved positions
        send: "\e(<"
        then: "$&P"
        rows: ["⸮⸮⸮"]
        de_facto: The documents do not say what a reserved position prints.

  - id: SCS.SUPPLEMENTAL-GRAPHICS
    name: Select Character Set, DEC Supplemental Graphics
    syntax: "ESC {slot:()*+} % 5"
    when: level >= 3
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: Loads the upper half of the DEC Multinational set into G0, G1, G2 or G3.
    cites:
      loads:
        source: vt510-rm
        section: SCS
        demands: The final bytes `% 5` select the DEC Supplemental set.
    charset: *supplemental
    effect:
      - designate: { slot: slot, number: "charset('SCS.SUPPLEMENTAL-GRAPHICS')" }
    de_facto:
      - when: is_utf8_terminal
        why: *in-utf8
    deviations: *as-ascii
    undo: *erase-sets
    examples:
      - name: prints accented letters for ASCII ones
        send: "\e(%5"
        then: "aiq"
        rows: ["áéñ"]
      - name: differs from Latin-1 in five places
        cite: loads
        send: "\e(%5"
        then: "(W]w}"
        rows: ["¤ŒŸœÿ"]
      - name: serves from G1
        cite: loads
        send: "\e)%5"
        then: "a\x0ea"
        rows: ["aá"]
      - name: is on offer at level 3
        given: "\e[63;1\"p"
        send: "\e(%5"
        then: "a"
        rows: ["á"]
        de_facto: The documents do not say which sets a later terminal keeps at a lower level.

  - id: SCS.TECHNICAL
    name: Select Character Set, DEC Technical
    syntax: "ESC {slot:()*+} >"
    when: level >= 3
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: Loads Greek letters and mathematical signs into G0, G1, G2 or G3.
    cites:
      loads:
        source: vt510-rm
        section: SCS
        demands: The final byte `>` selects the DEC Technical set.
    charset:
      from: "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
      to: "⎷┌─⌠⌡│⎡⎣⎤⎦⎧⎩⎫⎭⎨⎬⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮≤≠≥∫∴∝∞÷Δ∇ΦΓ∼≃Θ×Λ⇔⇒≡ΠΨ⸮Σ⸮⸮√ΩΞΥ⊂⊃∩∪∧∨¬αβχδεφγηιθκλ⸮ν∂πψρστ⸮ƒωξυζ←↑→↓"
    effect:
      - designate: { slot: slot, number: "charset('SCS.TECHNICAL')" }
    de_facto:
      - when: is_utf8_terminal
        why: *in-utf8
    deviations:
      - when: like_later_xterms
        why: xterm 398 and 412 show the seven pieces of the large sigma as private-use characters.
    undo: *erase-sets
    examples:
      - name: prints Greek letters for ASCII ones
        send: "\e(>"
        then: "abp"
        rows: ["αβπ"]
      - name: has relations and arrows
        send: "\e(>"
        then: "<=>{|}~"
        rows: ["≤≠≥←↑→↓"]
        de_facto: The documents draw these glyphs but do not say which Unicode characters stand for them.
      - name: has the other signs
        send: "\e(>"
        then: "?@ABCDEFGHIJKLMNOPQRSTUVWXYZ"
        rows: ["∫∴∝∞÷Δ∇ΦΓ∼≃Θ×Λ⇔⇒≡ΠΨ⸮Σ⸮⸮√ΩΞΥ⊂"]
        de_facto: The documents draw these glyphs but do not say which Unicode characters stand for them.
      - name: has the pieces of large brackets
        send: "\e(>"
        then: "!\"#$%&'()*+,-./0"
        rows: ["⎷┌─⌠⌡│⎡⎣⎤⎦⎧⎩⎫⎭⎨⎬"]
        de_facto: The documents draw these glyphs but do not say which Unicode characters stand for them.
      - name: is on offer at level 3
        given: "\e[63;1\"p"
        send: "\e(>"
        then: "a"
        rows: ["α"]
        de_facto: The documents do not say which sets a later terminal keeps at a lower level.

  - id: SCS.1
    name: Select Character Set, Alternate ROM
    syntax: "ESC {slot:()*+} 1"
    profiles: [vt100]
    sources: [x364]
    rule: Loads a set from an optional character ROM. A terminal that has none prints ASCII.
    effect:
      - designate: { slot: slot, number: ASCII_SET }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e)1"
        then: "b"
        rows: ["ab"]
      - name: loads ASCII where there is no ROM
        given: "\e(0q"
        send: "\e(1"
        then: "q"
        rows: ["─q"]
        de_facto: What the ROM holds, and what happens without it, is up to the terminal.

  - id: SCS.2
    name: Select Character Set, Alternate ROM with Graphics
    syntax: "ESC {slot:()*+} 2"
    profiles: [vt100]
    sources: [x364]
    rule: Loads a set from an optional character ROM. A terminal that has none prints ASCII.
    effect:
      - designate: { slot: slot, number: ASCII_SET }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e)2"
        then: "b"
        rows: ["ab"]
      - name: loads ASCII where there is no ROM
        given: "\e(0q"
        send: "\e(2"
        then: "q"
        rows: ["─q"]
        de_facto: What the ROM holds, and what happens without it, is up to the terminal.
