# Characters that erasing spares: DEC's selective erase, and ECMA-48's guarded areas.
format: 1

constants:
  # DECSCA's parameter. 0 is as DECSCA_ERASABLE.
  DECSCA_PROTECTED: 1
  DECSCA_ERASABLE: 2

contexts:
  - id: protected
    groups: [protection]
    given: "\e[1\"q\e[2;3Habove\e[6;4Hleft\e[6;14Hnear\e[6;30Hright\e[9;3Hbelow\e[0\"q\e[6;13H"
    holds: protection != NO_PROTECTION
  - id: on-protected
    groups: [protection]
    given: "\e[1\"q\e[1;1Hfirst\e[3;2Hinside\e[6;11Hunder\e[{rows};{cols - 5}Hlast\e[0\"q\e[6;13H"
  - id: guarded
    groups: [protection]
    given: "\e[2;3H\eVabove\eW\e[6;4H\eVleft\eW\e[6;14H\eVnear\eW\e[9;3H\eVbelow\eW\e[6;13H"

entries:
  - id: DECSCA
    name: Select Character Protection Attribute
    syntax: "CSI {kind} \" q"
    params: { kind: { values: [1, 0, 2] } }
    profiles: [vt220]
    sources: [xterm-411, xterm-2010, x364, hterm, vt510-rm, vt220-rm]
    rule: >-
      With 1, the characters that follow are spared by the selective erase functions; with 0 or 2
      they are not. The ordinary erase functions take no notice.
    cites:
      protects:
        source: vt510-rm
        section: DECSCA
        demands: >-
          After 1, DECSED and DECSEL cannot erase any of the characters that follow; after 0, 2 or no parameter they
          can.
        contexts: [middle, protected, insert-mode]
        about: [text]
      ordinary:
        source: vt220-rm
        section: 4.12 Erasing
        demands: ED, EL and ECH erase every character in their range; only the selective functions heed DECSCA.
        about: [text]
      saved:
        source: vt220-rm
        section: 4.7 Cursor Positioning, DECSC and DECRC
        demands: DECSC saves the selective erase attribute, and DECRC puts it back.
        about: [text]
      no-rendition:
        source: ecma-48
        section: 8.3.117 SGR - SELECT GRAPHIC RENDITION
        demands: What SGR 0 cancels is the effect of earlier SGR.
        about: [text]
    effect:
      - set: { protection: DEC_PROTECTION }
      - if: kind <= DECSCA_ERASABLE
        then:
          - set: { protected: kind == DECSCA_PROTECTED }
    de_facto:
      - when: kind > DECSCA_ERASABLE
        why: &unlisted The documents give this value no meaning; xterm ignores it.
      - when: protection == ECMA_PROTECTION
        why: &mixed No document relates DEC's protection to ECMA-48's; xterm keeps one flag for both.
      - &level
        when: level < 2
        why: The documents give it to the VT220 and up; xterm obeys it at level 1 too.
    cases: { contexts: [middle, protected, insert-mode], then: "new\e[?2K" }
    examples:
      - name: protects the characters that follow
        given: "ab"
        send: "\e[1\"q"
        then: "cd\e[?2K"
        rows: ["  cd"]
      - name: ends protection with 0
        cite: protects
        given: "\e[1\"qab"
        send: "\e[0\"q"
        then: "cd\e[?2K"
        rows: ["ab"]
      - name: ends protection with 2
        cite: protects
        given: "\e[1\"qab"
        send: "\e[2\"q"
        then: "cd\e[?2K"
        rows: ["ab"]
      - name: ends protection by default
        cite: protects
        given: "\e[1\"qab"
        send: "\e[\"q"
        then: "cd\e[?2K"
        rows: ["ab"]
      - name: outlasts a reset of the rendition
        cite: [protects, no-rendition]
        send: "\e[1\"q"
        then: "\e[0mab\e[?2K"
        rows: ["ab"]
      - name: does not stop overwriting
        cite: protects
        send: "\e[1\"q"
        then: "abc\e[0\"q\rX\e[?2K"
        rows: [" bc"]
      - name: does not stop the ordinary erase functions
        cite: [protects, ordinary]
        send: "\e[1\"q"
        then: "abc\r\ndef\r\nghi\e[1;2H\e[X\e[2;2H\e[K\e[3;3H\e[J"
        rows: ["a c", "d", "gh"]
      - name: moves with the characters
        cite: protects
        send: "\e[1\"q"
        then: "ab\e[0\"qcd\r\e[2@\e[?2K"
        rows: ["  ab"]
      - name: is saved with the cursor
        cite: saved
        send: "\e[1\"q"
        then: "\e7\e[0\"q\e8ab\e[?2K"
        rows: ["ab"]

  - id: DECSED
    name: Selective Erase in Display
    syntax: "CSI ? {part} J"
    params: { part: { values: [0, 1, 2] } }
    profiles: [vt220, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm, vt510-rm, vt220-rm]
    rule: >-
      Erases the unprotected characters from the cursor to the end of the screen (0), from its start
      to the cursor (1), or on all of it (2). The cursor stays.
    cites:
      erases:
        source: vt510-rm
        section: DECSED
        demands: >-
          Whatever the margins, the characters that DECSCA has not protected are erased: from the cursor to the end
          of the display (0), from its start through the cursor (1), or on all of it (2).
        contexts: [corners, above-margins, inside-margins, origin, alternate, protection, inside-sides, box-origin]
        about: [text]
      stays:
        source: vt220-rm
        section: 4.12 Erasing
        demands: Erasing does not move the cursor.
        contexts: [corners, above-margins, inside-margins, origin, alternate, protection, inside-sides, box-origin]
        about: [cursor]
    effect:
      - erase_in_display: { part: part, spare: protection != NO_PROTECTION }
    de_facto: &selective
      - when: part > ERASE_ALL
        why: *unlisted
      - when: protection == ECMA_PROTECTION
        why: *mixed
      - *level
      - when: pending_wrap
        why: The documents do not say which functions cancel a pending wrap.
      - when: has_background
        why: The documents do not say what colour erased cells take; xterm gives them the pen's.
      - when: screen_has_attributes
        why: The VT220's manual has erased cells keep their rendition, and the VT510's is silent; in xterm they lose it.
    cases:
      contexts: [corners, above-margins, inside-margins, origin, alternate, wrap-pending, coloured,
        protection, inside-sides, box-origin, wide]
    examples:
      - name: erases from the cursor to the end of the screen
        cite: [erases, stays]
        given: "abcde\e[2;1Hfghij\e[3;1Hklmno\e[2;3H"
        send: "\e[?J"
        rows: ["abcde", "fg"]
        cursor: [2, 3]
      - name: spares protected characters after the cursor
        cite: [erases, stays]
        given: "abc\r\nd\e[1\"qE\e[0\"qf\e[1;2H"
        send: "\e[?0J"
        rows: ["a", " E"]
      - name: spares protected characters before the cursor
        cite: [erases, stays]
        given: "a\e[1\"qB\e[0\"qc\r\ndef\e[2;2H"
        send: "\e[?1J"
        rows: [" B", "  f"]
      - name: spares protected characters on the whole screen
        cite: [erases, stays]
        given: "a\e[1\"qB\e[0\"qc\r\nde\e[1\"qF\e[0\"q\e[2;2H"
        send: "\e[?2J"
        rows: [" B", "  F"]
        cursor: [2, 2]
      - name: ends protection if it finds nothing to spare on the whole screen
        given: "\e[1\"q"
        send: "\e[?2J"
        then: "ab\e[?2Kc"
        rows: ["  c"]
        de_facto: No document has this; xterm stops heeding protection until the next DECSCA.
      - name: spares the first cell time after time
        cite: erases
        given: "\e[1\"qA\e[0\"qb"
        send: "\e[?2J"
        then: "\e[?2J"
        rows: ["A"]
      - name: spares the last cell time after time
        cite: erases
        given: "b\e[24;80H\e[1\"qA\e[0\"q\e[H"
        send: "\e[?2J"
        then: "\e[?2J"
        at: { "24;80": "A" }

  - id: DECSED.3
    name: Selective Erase Saved Lines
    syntax: "CSI ? 3 J"
    sources: [xterm-411]
    rule: Erases the lines that have scrolled off the screen. The screen and the cursor stay.
    effect: []
    examples:
      - name: prints nothing and leaves the cursor
        cite: no-leak
        given: "\e[2;3H"
        send: "\e[?3J"
        then: "X"
        rows: ["", "  X"]
      - name: leaves the text on the screen
        given: "abc\e[2;1Hdef\e[1;2H"
        send: "\e[?3J"
        rows: ["abc", "def"]
        de_facto: The documents disagree on whether erasing the saved lines includes the screen.

  - id: DECSEL
    name: Selective Erase in Line
    syntax: "CSI ? {part} K"
    params: { part: { values: [0, 1, 2] } }
    profiles: [vt220, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm, vt510-rm, vt220-rm]
    rule: >-
      Erases the unprotected characters from the cursor to the end of its line (0), from the start
      of the line to the cursor (1), or on the whole line (2). The cursor stays.
    cites:
      erases:
        source: vt510-rm
        section: DECSEL
        demands: >-
          Whatever the margins, the characters that DECSCA has not protected are erased: from the cursor to the end
          of the line (0), from its start through the cursor (1), or on all of it (2).
        contexts: [corners, above-margins, origin, protection, inside-sides]
        about: [text]
      stays:
        source: vt220-rm
        section: 4.12 Erasing
        demands: Erasing does not move the cursor.
        contexts: [corners, above-margins, origin, protection, inside-sides]
        about: [cursor]
    effect:
      - erase_in_line: { part: part, spare: protection != NO_PROTECTION }
    de_facto: *selective
    cases:
      contexts: [corners, above-margins, origin, wrap-pending, coloured, protection, inside-sides, wide]
    examples:
      - name: erases from the cursor to the end of the line
        cite: [erases, stays]
        given: "abcde\e[2;1Hfghij\e[1;3H"
        send: "\e[?K"
        rows: ["ab", "fghij"]
        cursor: [1, 3]
      - name: spares protected characters after the cursor
        cite: [erases, stays]
        given: "abc\e[1\"qD\e[0\"qe\e[1;2H"
        send: "\e[?0K"
        rows: ["a  D"]
      - name: spares protected characters before the cursor
        cite: [erases, stays]
        given: "a\e[1\"qB\e[0\"qcde\e[1;4H"
        send: "\e[?1K"
        rows: [" B  e"]
      - name: spares protected characters on the whole line
        cite: [erases, stays]
        given: "a\e[1\"qB\e[0\"qc\e[1\"qD\e[0\"qe\e[1;3H"
        send: "\e[?2K"
        rows: [" B D"]
        cursor: [1, 3]
      - name: keeps a pending wrap when every cell is guarded
        given: "\eVxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"
        send: "\e[?1K"
        then: "y"
        cursor: [2, 2]
        de_facto: The documents do not say which functions cancel a pending wrap.
      - name: keeps a pending wrap if all up to the cursor is protected
        given: "\e[?69h\e[1;4s\e[1\"qABCD\e[0\"q"
        send: "\e[?1K"
        then: "x"
        rows: ["ABCD", "x"]
      - name: cancels a pending wrap if it erases the first cell
        given: "\e[?69h\e[1;4sa\e[1\"qBCD\e[0\"q"
        send: "\e[?1K"
        then: "x"
        rows: [" BCx"]
      - name: cancels a pending wrap if it erases the cursor's cell
        given: "\e[?69h\e[1;4s\e[1\"qABC\e[0\"qd"
        send: "\e[?1K"
        then: "x"
        rows: ["ABCx"]

  - id: SPA
    name: Start of Guarded Area
    syntax: "ESC V"
    profiles: [xterm, ecma48]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, ecma-48]
    rule: Starts an area, which EPA ends, whose characters ED, EL and ECH do not erase.
    cites:
      guards:
        source: ecma-48
        section: 8.3.129 SPA - START OF GUARDED AREA, and 7.2.4 ERM - ERASURE MODE
        demands: >-
          A protected area runs from here to EPA. While ERM is reset, ED, EL and ECH erase only what is outside it.
        contexts: [middle, top-left, insert-mode, guarded]
        about: [text]
    effect:
      - set: { protection: ECMA_PROTECTION, protected: 1 }
    de_facto:
      - when: protection == DEC_PROTECTION
        why: *mixed
    cases: { contexts: [middle, top-left, insert-mode, guarded], then: "new\eW\e[2K" }
    examples:
      - name: guards characters against erasing in the line
        given: "ab"
        send: "\eV"
        then: "cd\eWef\e[2K"
        rows: ["  cd"]
      - name: guards characters against erasing in the display
        cite: guards
        given: "ab\r\n"
        send: "\eV"
        then: "cd\eWef\e[2J"
        rows: ["", "cd"]
      - name: guards characters against erasing by count
        cite: guards
        given: "a"
        send: "\eV"
        then: "b\eWcd\r\e[3X"
        rows: [" b d"]
      - name: guards characters against selective erasing
        de_facto: *mixed
        given: "a"
        send: "\eV"
        then: "b\eWc\e[?2K"
        rows: [" b"]
      - name: guards only what is printed
        given: "abcde\r"
        send: "\eV"
        then: "X\e[1;5H\eW\e[2K"
        rows: ["X"]
        de_facto: In ECMA-48 the area is all positions between the two controls; xterm marks characters as it prints them.

  - id: EPA
    name: End of Guarded Area
    syntax: "ESC W"
    profiles: [xterm, ecma48]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, ecma-48]
    rule: Ends the area that SPA started. Characters after it can be erased.
    cites:
      ends:
        source: ecma-48
        section: 8.3.46 EPA - END OF GUARDED AREA
        demands: The protected area that SPA started ends here.
        about: [text]
    effect:
      - set: { protected: 0 }
    de_facto:
      - when: protection == DEC_PROTECTION
        why: *mixed
    examples:
      # Only SPA shows what it ends, and its witness leans on this one.
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\eW"
        then: "cd"
        rows: ["abcd"]
      - name: leaves later characters erasable
        cite: ends
        given: "\eVab"
        send: "\eW"
        then: "cd\e[2K"
        rows: ["ab"]
