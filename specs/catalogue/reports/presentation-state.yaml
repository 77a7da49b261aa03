# The presentation state reports, and the strings that put that state back.
format: 1

constants:
  # The places of the fields of a cursor information report.
  CIR_ROW: 0
  CIR_COLUMN: 1
  CIR_PAGE: 2
  CIR_RENDITION: 3
  CIR_PROTECTION: 4
  CIR_FLAGS: 5
  CIR_GL: 6
  CIR_GR: 7
  CIR_SETS: 9
  # A field of bits is one character: `@` plus up to four bits.
  CIR_NO_BITS: 0x40
  CIR_ALL_BITS: 0x0f
  # The bits of the rendition.
  CIR_BOLD: 1
  CIR_UNDERLINE: 2
  CIR_BLINK: 4
  CIR_INVERSE: 8
  # The bit of the protection.
  CIR_PROTECTED: 1
  # The bits of the flags.
  CIR_ORIGIN: 1
  CIR_SS2: 2
  CIR_SS3: 4
  CIR_PENDING_WRAP: 8

variables:
  designators: { table: {} }

readings:
  # The first ten stops after column 1; the last column stands for those that there are not.
  - name: tab_stops
    value: >-
      {next_tab(1, 1)} {next_tab(1, 2)} {next_tab(1, 3)} {next_tab(1, 4)} {next_tab(1, 5)}
      {next_tab(1, 6)} {next_tab(1, 7)} {next_tab(1, 8)} {next_tab(1, 9)} {next_tab(1, 10)}
    query: "\e[2$w"
    answer: '\x1bP2\$u([0-9/]*)\x1b\\'
    replay: "\eP2$t{}\e\\"
    calibrate: ["\e[3g\e[1;5H\eH", "\e[3g\e[1;7H\eH\e[1;12H\eH"]

routines:
  # Fills `designators` with the bytes that name each character set, by its number.
  list_designators:
    do:
      - set:
          "designators[0]": "'B'"
          "designators[charset('SCS.0')]": "'0'"
          "designators[charset('SCS.A')]": "'A'"
          "designators[charset('SCS.LATIN-1')]": "'A'"
          "designators[charset('SCS.GREEK')]": "'\">'"
          "designators[charset('SCS.TURKISH')]": "'%2'"
          "designators[charset('SCS.HEBREW')]": "'%='"
          "designators[charset('SCS.DEC-GREEK')]": "'\"?'"
          "designators[charset('SCS.DEC-HEBREW')]": "'\"4'"
          "designators[charset('SCS.DEC-TURKISH')]": "'%0'"
          "designators[charset('SCS.DEC-CYRILLIC')]": "'&4'"
          "designators[charset('SCS.LATIN-2')]": "'B'"
          "designators[charset('SCS.ISO-GREEK')]": "'F'"
          "designators[charset('SCS.ISO-HEBREW')]": "'H'"
          "designators[charset('SCS.ISO-CYRILLIC')]": "'L'"
          "designators[charset('SCS.LATIN-5')]": "'M'"
          "designators[charset('SCS.K')]": "'K'"
          "designators[charset('SCS.R')]": "'R'"
          "designators[charset('SCS.FRENCH-F')]": "'f'"
          "designators[charset('SCS.Q')]": "'Q'"
          "designators[charset('SCS.9')]": "'9'"
          "designators[charset('SCS.C')]": "'C'"
          "designators[charset('SCS.5')]": "'5'"
          "designators[charset('SCS.H')]": "'H'"
          "designators[charset('SCS.7')]": "'7'"
          "designators[charset('SCS.E')]": "'E'"
          "designators[charset('SCS.6')]": "'6'"
          "designators[charset('SCS.GRAVE')]": "'`'"
          "designators[charset('SCS.Y')]": "'Y'"
          "designators[charset('SCS.Z')]": "'Z'"
          "designators[charset('SCS.4')]": "'4'"
          "designators[charset('SCS.SWISS')]": "'='"
          "designators[charset('SCS.PORTUGUESE')]": "'%6'"
          "designators[charset('SCS.SUPPLEMENTAL')]": "'<'"
          "designators[charset('SCS.SUPPLEMENTAL-GRAPHICS')]": "'%5'"
          "designators[charset('SCS.TECHNICAL')]": "'>'"

entries:
  - id: DECCIR
    name: Cursor Information Report
    syntax: "CSI 1 $ w"
    when: level >= 3
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: >-
      Answers `DCS 1 $ u row ; column ; page ; rendition ; protection ; flags ; GL ; GR ; sizes ; sets
      ST`. Rendition is `@` plus 1 for bold, 2 underline, 4 blink and 8 inverse. Protection is `A` or
      `@`. Flags is `@` plus 1 for origin mode, 2 and 4 for SS2 and SS3, and 8 for a pending wrap.
    cites:
      position:
        source: vt510-rm
        section: DECCIR
        demands: >-
          The answer is `DCS 1 $ u ... ST` with the cursor's line, column and page, then the rendition, the protection
          and the flags, each `@` if nothing is on, then the number of the set in GL. The flag of 8 stands for a wrap
          that is pending, not for autowrap mode.
        about: [reply]
      rendition:
        source: vt510-rm
        section: DECCIR, Srend
        demands: The fourth field is `@` plus 1 for bold, 2 for underline, 4 for blink and 8 for inverse.
        about: [reply]
      protection:
        source: vt510-rm
        section: DECCIR, Satt
        demands: The fifth field is `A` while DECSCA protects what is written, and `@` while it does not.
        about: [reply]
      flags:
        source: vt510-rm
        section: DECCIR, Sflag
        demands: The sixth field is `@` plus 1 for origin mode, 2 for SS2, 4 for SS3 and 8 for a pending wrap.
        about: [reply]
      sets:
        source: vt510-rm
        section: DECCIR, Pgl and Sdesig
        demands: >-
          The seventh field says which of G0 to G3 is in GL. The last names the sets in G0 to G3 by the bytes that
          designate them.
        about: [reply]
    # A refusal counts as silence: both mean that it is unsupported.
    form: &refusal '^(\x1bP0\$u\x1b\\)?'
    effect:
      - let:
          underlined: "underline == DOUBLE_UNDERLINE ? single_underline : underline != 0"
          rendition: bold * CIR_BOLD | underlined * CIR_UNDERLINE | blink * CIR_BLINK | inverse * CIR_INVERSE
          guard: (protected and protection == DEC_PROTECTION) * CIR_PROTECTED
          shifts: (single_shift == 2) * CIR_SS2 | (single_shift == 3) * CIR_SS3
          flags: origin * CIR_ORIGIN | shifts | pending_wrap * CIR_PENDING_WRAP
      - set: { report: "char(CIR_NO_BITS + rendition) + ';' + char(CIR_NO_BITS + guard) + ';'" }
      # xterm calls every set one of 96 characters; DEC's manual has `@` for sets of 94. `form` admits both.
      - append: { report: "char(CIR_NO_BITS + flags) + ';' + gl + ';' + gr + ';O;'" }
      - list_designators
      - append: { report: "designators[g0] + designators[g1] + designators[g2] + designators[g3]" }
      - reply: "\eP1$u{row};{col};1;{report}\e\\"
    de_facto:
      - when: origin and (top > 1 or left > 1)
        why: The documents do not say where the position counts from in origin mode; xterm counts from the corner.
    deviations:
      - when: protection == DEC_PROTECTION and not protected
        why: Once any DECSCA has been sent, xterm reports protection, even if DECSCA turned it off.
    examples:
      - name: reports the position
        given: "\e[5;12H"
        send: "\e[1$w"
        reply: "\eP1$u5;12;1;@;@;@;0;2;O;BBBB\e\\"
        form: &initial-sets ';[0-3];[@-O];[^;\x1b]+\x1b'
      - name: reports bold and inverse
        cite: [rendition, position]
        given: "\e[1;7m"
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;I;@;@;0;2;O;BBBB\e\\"
        form: *initial-sets
      - name: reports underline and blink
        cite: [rendition, position]
        given: "\e[4;5m"
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;F;@;@;0;2;O;BBBB\e\\"
        form: *initial-sets
      - name: reports protection
        cite: [protection, position]
        given: "\e[1\"q"
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;@;A;@;0;2;O;BBBB\e\\"
        form: *initial-sets
      - name: reports that protection has ended
        cite: [protection, position]
        given: "\e[1\"q\e[0\"q"
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;@;@;@;0;2;O;BBBB\e\\"
        form: *initial-sets
      - name: reports origin mode
        cite: [flags, position]
        given: "\e[?6h"
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;@;@;A;0;2;O;BBBB\e\\"
        form: *initial-sets
      - name: counts from the corner in origin mode
        given: "\e[4;9r\e[?6h\e[2;3H"
        send: "\e[1$w"
        reply: "\eP1$u5;3;1;@;@;A;0;2;O;BBBB\e\\"
        form: *initial-sets
      - name: reports a pending wrap
        cite: [flags, position]
        given: "\e[1;80Hx"
        send: "\e[1$w"
        reply: "\eP1$u1;80;1;@;@;H;0;2;O;BBBB\e\\"
        form: *initial-sets
      - name: reports the sets and which is invoked
        cite: [sets, position]
        given: "\e(B\e)0\e*B\e+0\x0e"
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;@;@;@;1;2;O;B0B0\e\\"
        form: ';[0-3];[@O];B0'
      - name: is answered at level 3
        given: "\e[63;1\"p"
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;@;@;@;0;2;O;BBBB\e\\"
        form: *initial-sets
        de_facto: The documents do not say which reports a lower level turns off.
      - name: does not report a double underline
        given: "\e[21m"
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;@;@;@;0;2;O;BBBB\e\\"
        form: *initial-sets
        de_facto: DEC's terminals have no double underline.
      - name: names the British, German, French and Canadian sets
        given: "\e[?42h\e(A\e)K\e*R\e+Q"
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;@;@;@;0;2;O;AKRQ\e\\"
        form: &sizes ';0;[0-3];[@-O];'
        de_facto: &repertoire Which sets a terminal has, and which of their names it reports, is its own matter.
      - name: names the Italian, Spanish, Dutch and Swiss sets
        given: "\e[?42h\e(Y\e)Z\e*4\e+="
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;@;@;@;0;2;O;YZ4=\e\\"
        form: *sizes
        de_facto: *repertoire
      - name: names the Finnish, Swedish, Norwegian and Portuguese sets
        given: "\e[?42h\e(C\e)H\e*`\e+%6"
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;@;@;@;0;2;O;CH`%6\e\\"
        form: *sizes
        de_facto: *repertoire
      - name: names the Greek, Turkish and Hebrew national sets
        profile: vt510
        given: "\e[?42h\e(B\e)\">\e*%2\e+%="
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;@;@;@;0;2;O;B\">%2%=\e\\"
        form: *sizes
        de_facto: *repertoire
      - name: names DEC's Greek, Hebrew, Turkish and Cyrillic sets
        profile: vt510
        given: "\e[?42h\e(\"?\e)\"4\e*%0\e+&4"
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;@;@;@;0;2;O;\"?\"4%0&4\e\\"
        form: *sizes
        de_facto: *repertoire
      - name: names the supplemental and technical sets
        given: "\e(B\e)<\e*%5\e+>"
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;@;@;@;0;2;O;B<%5>\e\\"
        form: *sizes
        de_facto: *repertoire
      - name: names Latin-1, Latin-2 and ISO Greek
        profile: vt510
        given: "\e(B\e-A\e.B\e/F"
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;@;@;@;0;2;O;BABF\e\\"
        form: *sizes
        de_facto: *repertoire
      - name: names ISO Hebrew, ISO Cyrillic and Latin-5
        profile: vt510
        given: "\e(B\e-H\e.L\e/M"
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;@;@;@;0;2;O;BHLM\e\\"
        form: *sizes
        de_facto: *repertoire
      - name: names French, Canadian, Finnish and Swedish by their other names
        given: "\e[?42h\e(f\e)9\e*5\e+7"
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;@;@;@;0;2;O;f957\e\\"
        form: *sizes
        de_facto: *repertoire
      - name: names Norwegian by its other names
        given: "\e[?42h\e(B\e)E\e*6\e+B"
        send: "\e[1$w"
        reply: "\eP1$u1;1;1;@;@;@;0;2;O;BE6B\e\\"
        form: *sizes
        de_facto: *repertoire

  - id: DECTABSR
    name: Tab Stop Report
    syntax: "CSI 2 $ w"
    when: level >= 3
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: Answers `DCS 2 $ u ... ST` with the columns of the tab stops, joined by `/`.
    cites:
      lists:
        source: vt510-rm
        section: DECTABSR
        demands: The answer is `DCS 2 $ u ... ST` with the column of each tab stop, joined by `/`.
        about: [reply]
    form: *refusal
    effect:
      - set: { report: "''" }
      - for:
          as: column
          from: 1
          to: cols + 1
          do:
            - if: tab[column]
              then: [{ append: { report: "(report == '' ? '' : '/') + column" } }]
      - reply: "\eP2$u{report}\e\\"
    de_facto:
      - when: tab[1] or tab[cols + 1]
        why: The documents do not say whether there are stops in column 1 and past the edge; xterm lists both.
    deviations:
      - when: tab[1]
        why: xterm 398 leaves out a stop that was set in column 1; patch 379 lists it.
    examples:
      - name: lists the stops
        given: "\e[3g\e[1;5H\eH\e[1;30H\eH"
        send: "\e[2$w"
        reply: "\eP2$u5/30\e\\"
      - { name: lists nothing when there are none, cite: lists, given: "\e[3g", send: "\e[2$w", reply: "\eP2$u\e\\" }
      - name: lists every eighth column at first
        send: "\e[2$w"
        reply: "\eP2$u1/9/17/25/33/41/49/57/65/73/81\e\\"
        form: 'u(1/)?9/|/73(/[0-9]+)*'
      - name: lists a stop in the first column
        given: "\e[3g\eH\e[1;5H\eH"
        send: "\e[2$w"
        reply: "\eP2$u1/5\e\\"
      - name: gives the same list when asked again
        cite: lists
        given: "\e[3g\e[1;5H\eH"
        send: "\e[2$w"
        then: "\e[2$w"
        reply: "\eP2$u5\e\\\eP2$u5\e\\"
      - name: leaves out a stop far past the edge
        given: "\eP2$t5/82\e\\"
        send: "\e[2$w"
        reply: "\eP2$u5\e\\"
        de_facto: The documents do not say whether stops past the edge are listed.
      - name: is answered at level 3
        given: "\e[63;1\"p\e[3g\e[1;5H\eH"
        send: "\e[2$w"
        reply: "\eP2$u5\e\\"
        de_facto: The documents do not say which reports a lower level turns off.

  - id: DECRQPSR
    name: Request for an Unknown Presentation State
    syntax: "CSI {which} $ w"
    profiles: [vt420]
    sources: [xterm-411]
    rule: Only 1 and 2 name a report; 0 is an error, and gets no answer.
    inert: true
    effect: []
    de_facto:
      - when: which != 0
        why: The document lists no request above 2, and none below level 3.
    examples:
      - { name: does not answer 0, cite: no-leak, given: "a", send: "\e[0$w", then: "b", rows: ["ab"], reply: "" }

  - id: DECRSPS.1
    name: Restore Cursor Information
    syntax: "DCS 1 $ t {data} ST"
    when: level >= 3
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: Takes the text of a cursor information report, and puts back the state that it describes.
    cites:
      position:
        source: vt510-rm
        section: DECRSPS and DECCIR
        demands: The cursor goes to the line and the column that the first two fields give.
        about: [text, cursor]
      rendition:
        source: vt510-rm
        section: DECRSPS and DECCIR
        demands: >-
          The pen gets the attributes of the fourth field, whose bits from the lowest are bold, underline, blink and
          inverse.
        about: [styles]
      flags:
        source: vt510-rm
        section: DECRSPS and DECCIR, Sflag
        demands: >-
          Origin mode and a pending wrap are put back from the sixth field, where 1 stands for the first and 8 for
          the second.
        about: [text, cursor]
      sets:
        source: vt510-rm
        section: DECRSPS and DECCIR, Pgl and Sdesig
        demands: G0 to G3 get the sets that the last field names, and the seventh field says which of them is in GL.
        about: [text]
    # The fields are applied in order, up to the first that is not valid.
    effect:
      - let: { n: "number(field(data, ';', CIR_ROW))", wrapping: pending_wrap }
      - { if: n < 1 or n > rows, then: [stop] }
      - move: { row: n }
      - set: { pending_wrap: wrapping }

      - set: { n: "number(field(data, ';', CIR_COLUMN))" }
      - { if: n < 1 or n > cols, then: [stop] }
      - move: { col: n }
      - set: { pending_wrap: wrapping }

      - { if: "number(field(data, ';', CIR_PAGE)) != 1", then: [stop] }

      - let: { bits: "byte(field(data, ';', CIR_RENDITION), 0) - CIR_NO_BITS" }
      - { if: bits < 0 or bits > CIR_ALL_BITS, then: [stop] }
      - set:
          bold: bits & CIR_BOLD != 0
          blink: bits & CIR_BLINK != 0
          inverse: bits & CIR_INVERSE != 0
          single_underline: bits & CIR_UNDERLINE != 0
          underline: "underline == DOUBLE_UNDERLINE ? DOUBLE_UNDERLINE : single_underline"

      - set: { bits: "byte(field(data, ';', CIR_PROTECTION), 0) - CIR_NO_BITS" }
      - { if: bits < 0 or bits > CIR_PROTECTED, then: [stop] }
      - set: { protected: bits == CIR_PROTECTED }
      - if: protected or protection == DEC_PROTECTION
        then: [{ set: { protection: "protected ? DEC_PROTECTION : NO_PROTECTION" } }]

      - set: { bits: "byte(field(data, ';', CIR_FLAGS), 0) - CIR_NO_BITS" }
      - { if: bits < 0 or bits > CIR_ALL_BITS, then: [stop] }
      - set:
          origin: bits & CIR_ORIGIN != 0
          single_shift: "bits & CIR_SS3 ? 3 : (bits & CIR_SS2 ? 2 : 0)"
          pending_wrap: bits & CIR_PENDING_WRAP != 0

      - set: { n: "number(field(data, ';', CIR_GL))" }
      - { if: n < 0 or n > 3, then: [stop] }
      - set: { gl: n }

      - set: { n: "number(field(data, ';', CIR_GR))" }
      - { if: n < 0 or n > 3, then: [stop] }
      - set: { gr: n }

      - let: { rest: "field(data, ';', CIR_SETS)" }
      - list_designators
      - for:
          as: slot
          from: 0
          to: 3
          do:
            - let: { size: "byte(rest, 0) < 0x30 ? 2 : 1" }
            - let: { final: "slice(rest, 0, size)" }
            - { if: "final == ''", then: [stop] }
            - set: { rest: "slice(rest, size, 8)" }
            - for:
                as: step
                from: 0
                to: 63
                do:
                  # Downwards, so that ASCII wins where a set of 96 has the same name.
                  - if: designators[63 - step] == final
                    then: [{ designate: { slot: slot, number: 63 - step } }]
    de_facto:
      - when: top > 1 or left > 1
        why: The documents do not say where the position counts from in origin mode; xterm counts from the corner.
    deviations:
      - when: "byte(field(data, ';', CIR_PROTECTION), 0) == CIR_NO_BITS + CIR_PROTECTED"
        why: xterm does not protect the text that follows a report with protection on.
      - when: not contains(data, 'BBBB') or (g0 or g1 or g2 or g3) and not contains(data, ';O;BBBB')
        why: xterm does not put back the character sets; it loads ASCII, or leaves them as they are.
      - when: protected
        why: xterm does not end protection either.
    examples:
      - name: puts back the position
        send: "\eP1$t3;4;1;@;@;@;0;2;@;BBBB\e\\"
        then: "a"
        at: { "3;4": "a" }
        cursor: [3, 5]
      - name: puts back the rendition
        cite: rendition
        given: "\e[1;5m"
        send: "\eP1$t1;1;1;J;@;@;0;2;@;BBBB\e\\"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline inverse }
      - name: puts back origin mode
        cite: [flags, position]
        send: "\eP1$t1;1;1;@;@;A;0;2;@;BBBB\e\\"
        then: "\e[4;9r\e[1;1Ha"
        at: { "4;1": "a" }
      - name: puts back a pending wrap
        cite: [flags, position]
        send: "\eP1$t3;80;1;@;@;H;0;2;@;BBBB\e\\"
        then: "a"
        at: { "4;1": "a" }
      - name: puts back the character sets
        cite: sets
        send: "\eP1$t1;1;1;@;@;@;1;2;@;B0BB\e\\"
        then: "q"
        rows: ["─"]
      - name: stops at a field that is out of range
        send: "\eP1$t3;999;1;H;@;@;0;2;@;BBBB\e\\"
        then: "a"
        at: { "3;1": "a" }
        styles: { "3;1": plain }
        de_facto: DEC's manual does not say that a column past the edge is invalid, nor how much is restored.
      - name: puts back the last row
        cite: position
        send: "\eP1$t24;4;1;@;@;@;0;2;@;BBBB\e\\"
        cursor: [24, 4]
      - name: puts back all four attributes
        cite: rendition
        send: "\eP1$t1;1;1;O;@;@;0;2;@;BBBB\e\\"
        then: "a"
        rows: ["a"]
        styles: { "1;1": bold underline blink inverse }
      - name: works at level 3
        given: "\e[63;1\"p"
        send: "\eP1$t3;4;1;@;@;@;0;2;@;BBBB\e\\"
        cursor: [3, 4]
        de_facto: The documents do not say which functions a lower level turns off.
      - name: stops at a row past the edge
        send: "\eP1$t99;4;1;@;@;@;0;2;@;BBBB\e\\"
        cursor: [1, 1]
        de_facto: &invalid DEC's manual drops what follows an invalid value, but leaves open how much is restored.
      - name: keeps a pending wrap if it stops at the column
        given: "\e[1;80Hx"
        send: "\eP1$t3;999;1;@;@;@;0;2;@;BBBB\e\\"
        then: "a"
        at: { "1;80": "x", "4;1": "a" }
        de_facto: *invalid
      - name: keeps a pending wrap if it stops at the page
        given: "\e[1;80Hx"
        send: "\eP1$t3;80;99;@;@;@;0;2;@;BBBB\e\\"
        then: "a"
        at: { "1;80": "x", "4;1": "a" }
        de_facto: *invalid
      - name: stops at a rendition that is not valid
        send: "\eP1$t3;4;1;1;@;A;0;2;@;BBBB\e\\"
        then: "\e[1$w"
        reply: "\eP1$u3;4;1;@;@;@;0;2;O;BBBB\e\\"
        form: &any-sets ';[@-O];[^;\x1b]+\x1b'
        de_facto: *invalid
      - name: stops at a protection that is not valid
        send: "\eP1$t3;4;1;@;B;A;0;2;@;BBBB\e\\"
        then: "\e[1$w"
        reply: "\eP1$u3;4;1;@;@;@;0;2;O;BBBB\e\\"
        form: *any-sets
        de_facto: *invalid
      - name: stops at flags that are not valid
        send: "\eP1$t3;4;1;@;@;1;1;2;@;BBBB\e\\"
        then: "\e[1$w"
        reply: "\eP1$u3;4;1;@;@;@;0;2;O;BBBB\e\\"
        form: *any-sets
        de_facto: *invalid
      - name: stops at a GL past G3
        send: "\eP1$t3;4;1;@;@;@;4;1;@;BBBB\e\\"
        then: "\e[1$w"
        reply: "\eP1$u3;4;1;@;@;@;0;2;O;BBBB\e\\"
        form: *any-sets
        de_facto: *invalid
      - name: stops at a GR past G3
        send: "\eP1$t3;4;1;@;@;@;1;4;@;BBBB\e\\"
        then: "\e[1$w"
        reply: "\eP1$u3;4;1;@;@;@;1;2;O;BBBB\e\\"
        form: *any-sets
        de_facto: *invalid
      - name: invokes G3 in both halves
        send: "\eP1$t3;4;1;@;@;@;3;3;@;BBBB\e\\"
        then: "\e[1$w"
        reply: "\eP1$u3;4;1;@;@;@;3;3;O;BBBB\e\\"
        form: *any-sets
        de_facto: &halves The documents do not say that every set may be invoked in either half.
      - name: invokes G0 in both halves
        given: "\x0e"
        send: "\eP1$t3;4;1;@;@;@;0;0;@;BBBB\e\\"
        then: "\e[1$w"
        reply: "\eP1$u3;4;1;@;@;@;0;0;O;BBBB\e\\"
        form: *any-sets
        de_facto: *halves
      - name: prefers SS3 when all the flags are on
        given: "\e+0"
        send: "\eP1$t3;80;1;@;@;O;0;2;@;BBB0\e\\"
        then: "q"
        at: { "4;1": "─" }
        de_facto: The documents do not say what two single shifts at once mean.
      - name: puts back protection
        send: "\eP1$t1;1;1;@;A;@;0;2;@;BBBB\e\\"
        then: "a\e[?2K"
        rows: ["a"]
        de_facto: &erasing The documents do not say how restored protection bears on erasing.
      - name: ends protection
        given: "\e[1\"q"
        send: "\eP1$t1;1;1;@;@;@;0;2;@;BBBB\e\\"
        then: "a\e[?2Kb"
        rows: [" b"]
        de_facto: *erasing
      - name: leaves a guarded area guarded
        given: "\eVa\eWb"
        send: "\eP1$t1;1;1;@;@;@;0;2;@;BBBB\e\\"
        then: "\e[2K"
        rows: ["a"]
        de_facto: *erasing
      - name: leaves the sets that a short list does not name
        given: "\e)0"
        send: "\eP1$t1;1;1;@;@;@;1;2;@;B\e\\"
        then: "q"
        rows: ["─"]
        de_facto: *invalid
      - name: puts back the set in G3
        cite: sets
        send: "\eP1$t1;1;1;@;@;@;3;2;@;BBB0\e\\"
        then: "q"
        rows: ["─"]
      - name: ignores a fifth set
        send: "\eP1$t1;1;1;@;@;@;0;2;@;BBBB0\e\\"
        then: "q\eoq"
        rows: ["qq"]
        de_facto: *invalid

  - id: DECRSPS.2
    name: Restore Tab Stops
    syntax: "DCS 2 $ t {data} ST"
    when: level >= 3
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: Takes the text of a tab stop report, and leaves stops in those columns alone.
    cites:
      restores:
        source: vt510-rm
        section: DECRSPS and DECTABSR
        demands: The tab stops become those of the report, which lists the column of each.
        about: [text, cursor, state]
    effect:
      - for: { as: column, from: 1, to: 1024, do: [{ set: { "tab[column]": 0 } }] }
      - each:
          as: item
          of: data
          split: "/"
          do:
            - let: { column: "number(before(item, ';'))" }
            - { if: column < 1 or column > 1024, then: [stop] }
            - set: { "tab[column]": 1 }
            - { if: "contains(item, ';')", then: [stop] }
    examples:
      - name: sets the stops that it lists
        send: "\eP2$t5/30\e\\"
        then: "\ta\tb"
        at: { "1;5": "a", "1;30": "b" }
      - name: clears every stop with an empty list
        cite: restores
        send: "\eP2$t\e\\"
        then: "\ta"
        at: { "1;80": "a" }
      - name: is read back by the report
        cite: restores
        send: "\eP2$t5/30\e\\"
        state: { tab_stops: 5 30 80 80 80 80 80 80 80 80 }
      - name: stops at a column that is not a number
        send: "\eP2$t5/x/30\e\\"
        then: "\ta\tb"
        at: { "1;5": "a", "1;80": "b" }
        de_facto: DEC's manual drops what follows an invalid value, but leaves open how much is restored.
      - name: clears a stop in the first column
        given: "\eH"
        send: "\eP2$t5/30\e\\"
        then: "\e[2$w"
        reply: "\eP2$u5/30\e\\"
        de_facto: The documents do not say whether there is a stop in column 1.
      - name: goes on after the first column and one far past the edge
        send: "\eP2$t1/5/1024/30\e\\"
        then: "\ta\tb"
        at: { "1;5": "a", "1;30": "b" }
        de_facto: The documents do not say which columns are valid.
      - name: stops at a semicolon
        send: "\eP2$t5;9/30\e\\"
        then: "\ta\tb"
        at: { "1;5": "a", "1;80": "b" }
        de_facto: DEC's manual drops what follows an invalid value, but leaves open how much is restored.
      - name: works at level 3
        given: "\e[63;1\"p"
        send: "\eP2$t5\e\\"
        then: "\ta"
        at: { "1;5": "a" }
        de_facto: The documents do not say which functions a lower level turns off.
