# Characters that erasing spares: DEC's selective erase, and ECMA-48's guarded areas.
format: 1

contexts:
  - id: protected
    groups: [protection]
    given: "\e[1\"q\e[2;3Habove\e[6;4Hleft\e[6;14Hnear\e[6;30Hright\e[9;3Hbelow\e[0\"q\e[6;13H"
    holds: protection != 0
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
    sources: [xterm-379, xterm-2010, x364, hterm]
    rule: >-
      With 1, the characters that follow are spared by the selective erase functions; with 0 or 2
      they are not. The ordinary erase functions take no notice.
    effect:
      - set: { protection: 1 }
      - if: kind <= 2
        then:
          - set: { protected: kind == 1 }
    de_facto:
      - when: kind > 2
        why: &unlisted The documents give this value no meaning; xterm ignores it.
      - when: protection == 2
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
        given: "\e[1\"qab"
        send: "\e[0\"q"
        then: "cd\e[?2K"
        rows: ["ab"]
      - name: ends protection with 2
        given: "\e[1\"qab"
        send: "\e[2\"q"
        then: "cd\e[?2K"
        rows: ["ab"]
      - name: ends protection by default
        given: "\e[1\"qab"
        send: "\e[\"q"
        then: "cd\e[?2K"
        rows: ["ab"]
      - name: outlasts a reset of the rendition
        send: "\e[1\"q"
        then: "\e[0mab\e[?2K"
        rows: ["ab"]
      - name: does not stop overwriting
        send: "\e[1\"q"
        then: "abc\e[0\"q\rX\e[?2K"
        rows: [" bc"]
      - name: does not stop the ordinary erase functions
        send: "\e[1\"q"
        then: "abc\r\ndef\r\nghi\e[1;2H\e[X\e[2;2H\e[K\e[3;3H\e[J"
        rows: ["a c", "d", "gh"]
      - name: moves with the characters
        send: "\e[1\"q"
        then: "ab\e[0\"qcd\r\e[2@\e[?2K"
        rows: ["  ab"]
      - name: is saved with the cursor
        send: "\e[1\"q"
        then: "\e7\e[0\"q\e8ab\e[?2K"
        rows: ["ab"]

  - id: DECSED
    name: Selective Erase in Display
    syntax: "CSI ? {part} J"
    params: { part: { values: [0, 1, 2] } }
    profiles: [vt220, hterm]
    sources: [xterm-379, xterm-2010, x364, hterm]
    rule: >-
      Erases the unprotected characters from the cursor to the end of the screen (0), from its start
      to the cursor (1), or on all of it (2). The cursor stays.
    effect:
      - erase_in_display: { part: part, spare: protection != 0 }
    de_facto: &selective
      - when: part > 2
        why: *unlisted
      - when: protection == 2
        why: *mixed
      - *level
      - when: pending_wrap
        why: The documents do not say which functions cancel a pending wrap.
      - when: bg != -1
        why: The documents do not say what colour erased cells take; xterm gives them the pen's.
      - when: checksum(1, 1, rows, cols, 13) != checksum(1, 1, rows, cols, 15)
        why: The documents do not agree on whether erased cells keep their rendition; in xterm they lose it.
    cases:
      contexts: [corners, above-margins, inside-margins, origin, alternate, wrap-pending, coloured,
        protection, inside-sides, box-origin, wide]
    examples:
      - name: erases from the cursor to the end of the screen
        given: "abcde\e[2;1Hfghij\e[3;1Hklmno\e[2;3H"
        send: "\e[?J"
        rows: ["abcde", "fg"]
        cursor: [2, 3]
      - name: spares protected characters after the cursor
        given: "abc\r\nd\e[1\"qE\e[0\"qf\e[1;2H"
        send: "\e[?0J"
        rows: ["a", " E"]
      - name: spares protected characters before the cursor
        given: "a\e[1\"qB\e[0\"qc\r\ndef\e[2;2H"
        send: "\e[?1J"
        rows: [" B", "  f"]
      - name: spares protected characters on the whole screen
        given: "a\e[1\"qB\e[0\"qc\r\nde\e[1\"qF\e[0\"q\e[2;2H"
        send: "\e[?2J"
        rows: [" B", "  F"]
        cursor: [2, 2]

  - id: DECSED.3
    name: Selective Erase Saved Lines
    syntax: "CSI ? 3 J"
    sources: [xterm-379]
    rule: Erases the lines that have scrolled off the screen. The screen and the cursor stay.
    effect: []
    examples:
      - name: prints nothing and leaves the cursor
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
    sources: [xterm-379, xterm-2010, x364, hterm]
    rule: >-
      Erases the unprotected characters from the cursor to the end of its line (0), from the start
      of the line to the cursor (1), or on the whole line (2). The cursor stays.
    effect:
      - erase_in_line: { part: part, spare: protection != 0 }
    de_facto: *selective
    cases:
      contexts: [corners, above-margins, origin, wrap-pending, coloured, protection, inside-sides, wide]
    examples:
      - name: erases from the cursor to the end of the line
        given: "abcde\e[2;1Hfghij\e[1;3H"
        send: "\e[?K"
        rows: ["ab", "fghij"]
        cursor: [1, 3]
      - name: spares protected characters after the cursor
        given: "abc\e[1\"qD\e[0\"qe\e[1;2H"
        send: "\e[?0K"
        rows: ["a  D"]
      - name: spares protected characters before the cursor
        given: "a\e[1\"qB\e[0\"qcde\e[1;4H"
        send: "\e[?1K"
        rows: [" B  e"]
      - name: spares protected characters on the whole line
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

  - id: SPA
    name: Start of Guarded Area
    syntax: "ESC V"
    profiles: [xterm, ecma48]
    sources: [xterm-379, xterm-2010, x364, hterm, ansi-sys, ecma-48]
    rule: Starts an area, which EPA ends, whose characters ED, EL and ECH do not erase.
    effect:
      - set: { protection: 2, protected: 1 }
    de_facto:
      - when: protection == 1
        why: *mixed
    cases: { contexts: [middle, top-left, insert-mode, guarded], then: "new\eW\e[2K" }
    examples:
      - name: guards characters against erasing in the line
        given: "ab"
        send: "\eV"
        then: "cd\eWef\e[2K"
        rows: ["  cd"]
      - name: guards characters against erasing in the display
        given: "ab\r\n"
        send: "\eV"
        then: "cd\eWef\e[2J"
        rows: ["", "cd"]
      - name: guards characters against erasing by count
        given: "a"
        send: "\eV"
        then: "b\eWcd\r\e[3X"
        rows: [" b d"]
      - name: guards characters against selective erasing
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
    sources: [xterm-379, xterm-2010, x364, hterm, ansi-sys, ecma-48]
    rule: Ends the area that SPA started. Characters after it can be erased.
    effect:
      - set: { protected: 0 }
    de_facto:
      - when: protection == 1
        why: *mixed
    examples:
      # Only SPA shows what it ends, and its witness leans on this one.
      - name: prints nothing
        given: "ab"
        send: "\eW"
        then: "cd"
        rows: ["abcd"]
      - name: leaves later characters erasable
        given: "\eVab"
        send: "\eW"
        then: "cd\e[2K"
        rows: ["ab"]
