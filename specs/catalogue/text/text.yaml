# Printing graphic characters, and repeating them.
format: 1

constants:
  TEXT_NUMBER_SIGN: 0x23
  TEXT_UNDERSCORE: 0x5f
  TEXT_REPLACEMENT: 0xfffd
  TEXT_FIRST_REGIONAL_INDICATOR: 0x1f1e6
  TEXT_LAST_REGIONAL_INDICATOR: 0x1f1ff
  TEXT_FIRST_SELECTOR: 0xfe00
  TEXT_LAST_SELECTOR: 0xfe0f

conditions:
  has_set_in_gr: "(gr == 1 ? g1 : (gr == 2 ? g2 : g3)) != 0"

choices:
  - id: zero-in-REP
    name: A count of 0 in REP
    profiles: [xterm, ecma48]
    variable: rep_counts_zero
    probe: "a\e[2bb\e[0bc"
    options:
      one: { value: 0, means: It counts as 1., source: ecma-48, section: "F.4.2 ZDM, DEFAULT" }
      zero: { value: 1, means: It counts as zero., source: ecma-48, section: "F.4.2 ZDM, ZERO" }

entries:
  - id: TEXT
    name: Graphic characters
    syntax: "{text}"
    dialect: any
    profiles: [vt52, vt100, ecma48, hterm, linux, ansi-sys]
    sources: [x364, console-codes, ecma-48, vt510-rm]
    rule: A graphic character replaces the cell at the cursor, and the cursor moves one column right.
    cites:
      prints:
        source: ecma-48
        section: 6.1.6 Implicit movement, and 7.2.10 IRM
        demands: A graphic character is shown at the cursor, which then moves one column on.
      replaces: &text-replaces
        source: vt510-rm
        section: IRM
        demands: In replace mode a character takes the place of the one at the cursor.
    deviations:
      - &row-width
        when: (pending_wrap or col + width - 1 > last_col) and (line_size[row] or line_size[row + 1])
        why: >-
          Within one write, xterm goes on with the width of the row from which the text has wrapped.
      - &inserted-half
        when: insert and (col < left or unusual_cells(row, row + 1))
        why: >-
          In insert mode xterm keeps half of a wide character that it pushes off the row, and does not
          insert for a write that starts before the left margin.
      - when: code == TEXT_UNDERSCORE and translate(code) != code
        why: xterm counts the blank of the line-drawing set as no cell, and so wraps late.
      - when: code == TEXT_NUMBER_SIGN and level < 2 and translate(code) != code
        why: At level 1 xterm counts the British pound sign as no cell, and so wraps late.
      - &last_half
        when: col == cols and unusual_cells(row, row)
        why: xterm leaves its renditions in the left half of a wide character when the last column is overwritten.
      - &hidden-half
        when: col > last_col or (insert and line_size[row])
        why: xterm drops text that is sent to the hidden half of a double-size row, and pushes cells there.
    examples:
      - name: prints from left to right
        send: "Hello"
        rows: ["Hello"]
        cursor: [1, 6]
      - name: prints every letter
        cite: prints
        send: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
        rows: ["ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"]
        cursor: [1, 53]
      - name: prints every digit and sign
        cite: prints
        send: "0123456789!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"
        rows: ["0123456789!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"]
        cursor: [1, 43]
      - name: replaces what was there
        cite: replaces
        given: "abcdef\e[1;3H"
        send: "XY"
        rows: ["abXYef"]
        cursor: [1, 5]
      - name: a space blanks its cell
        cite: replaces
        given: "abc\e[1;2H"
        send: " "
        rows: ["a c"]
        cursor: [1, 3]

  - id: TEXT.UTF8
    name: Narrow characters beyond ASCII
    syntax: "{text}"
    when: code > 127 and width == 1 and code != TEXT_REPLACEMENT
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, hterm, console-codes, rfc-3629, vt510-rm, vt100-ug]
    rule: The bytes of one UTF-8 sequence make one character, and a narrow character takes one cell.
    cites:
      decodes:
        source: rfc-3629
        section: 1. Introduction
        demands: A character beyond ASCII is encoded as several bytes, which together stand for that one character.
      replaces: *text-replaces
      line:
        source: vt100-ug
        section: Chapter 3, DECDWL and DECAWM
        demands: >-
          DECDWL halves the columns of the cursor's line alone, so text that wraps from it has the whole of
          the next.
    de_facto:
      - when: code >= TEXT_FIRST_REGIONAL_INDICATOR and code <= TEXT_LAST_REGIONAL_INDICATOR and not strict_clusters
        why: Outside mode 2027 no document says how wide a flag or one of its letters is.
    deviations:
      - when: utf8 and has_set_in_gr
        why: xterm stops decoding UTF-8 while the set that is invoked into GR is not ASCII.
      - *row-width
      - *inserted-half
      - *last_half
      - when: national
        why: Under DECNRCM xterm drops the eighth bit, whatever set is in GR.
      - *hidden-half
      - when: vt52
        why: In VT52 mode xterm keeps only seven bits of a character.
    examples:
      - name: two bytes make one character
        send: "añb"
        rows: ["añb"]
        cursor: [1, 4]
      - name: three bytes make one character
        cite: decodes
        send: "a‹b"
        rows: ["a‹b"]
        cursor: [1, 4]
      - name: characters of each length stay whole
        cite: decodes
        split: true
        send: "éx€yñ‹z"
        rows: ["éx€yñ‹z"]
      - name: a continuation byte is not a C1 control
        cite: decodes
        # These end in 0x84, 0x85 and 0x9b, the codes of IND, NEL and CSI.
        send: "ÄÅÛ2Cx"
        rows: ["ÄÅÛ2Cx"]
        cursor: [1, 7]
      - name: replaces exactly one cell
        cite: [decodes, replaces]
        given: "abc\e[1;2H"
        send: "ñ"
        rows: ["añc"]
        cursor: [1, 3]
      - name: is decoded whatever set is in G2
        de_facto: The documents do not say what the sets of ECMA-35 do to UTF-8.
        given: "\e*0"
        send: "ñ"
        rows: ["ñ"]
        deviation: xterm stops decoding UTF-8.
      - name: takes the width of the row that it wraps to
        cite: line
        given: "\e#6\e[1;40H"
        send: "ññññññññññññññññññññññññññññññññññññññññññ"
        cursor: [2, 42]
        deviation: xterm goes on with the width of the first row.

  - id: REP
    name: Repeat
    syntax: "CSI {n} b"
    params: { n: { default: 1, zero: default, zero_counts: rep_counts_zero, last: right - col + 1 } }
    profiles: [xterm, ecma48]
    sources: [xterm-2010, xterm-411, x364, ecma-48, ansi-sys, hterm, vt100-ug]
    rule: Prints the graphic character that came just before it n more times.
    cites:
      repeats:
        source: ecma-48
        section: 8.3.103 REP
        demands: >-
          The graphic character just before it in the data stream, be it a space or one of several bytes, is
          repeated n times.
        contexts: [corners, on-bottom-margin, insert-mode, no-wrap]
      wraps:
        source: vt100-ug
        section: Chapter 3, DECAWM
        demands: >-
          A character that arrives at the right margin starts the next line, scrolling if need be, while
          autowrap is set, and replaces the last one while it is reset.
        contexts: [corners, on-bottom-margin, insert-mode, no-wrap]
      inserts:
        source: ecma-48
        section: 7.2.10 IRM
        demands: In insert mode each graphic character is inserted at the cursor.
        contexts: [insert-mode]
    errata:
      - Smith says that the following character is repeated; it is the preceding one.
    effect:
      - if: last_char
        then:
          - print: { char: last_char, times: n }
          - set: { last_char: 0 }
    de_facto:
      - when: last_char == 0
        why: ECMA-48 leaves REP undefined after a control function; xterm prints nothing.
    deviations:
      - when: translate(last_char) != last_char and (level < 2 or has_set_in_gr)
        why: >-
          xterm passes the repeats of a Latin-1 character through the set in GR as well, and at level 1
          counts the British pound sign as no cell.
    cases: { contexts: [corners, on-bottom-margin, insert-mode, no-wrap], given: "x", then: "." }
    examples:
      - name: repeats the preceding character
        given: "ab"
        send: "\e[3b"
        then: "c"
        rows: ["abbbbc"]
        cursor: [1, 7]
      - name: repeats once by default
        cite: [repeats, absent-parameter]
        given: "a"
        send: "\e[b"
        rows: ["aa"]
        cursor: [1, 3]
      - name: repeats a space
        cite: repeats
        given: "abcdef\e[1;2H "
        send: "\e[2b"
        rows: ["a   ef"]
        cursor: [1, 5]
      - name: repeats a character of several bytes
        cite: repeats
        given: "ñ"
        send: "\e[2b"
        rows: ["ñññ"]
        cursor: [1, 4]
      - name: wraps as text does
        cite: [repeats, wraps]
        given: "\e[1;79Hx"
        send: "\e[3b"
        at: { "1;79": "xx", "2;1": "xx" }
        cursor: [2, 3]
      - name: prints nothing after a control function
        given: "a\e[1;5H"
        send: "\e[3b"
        rows: ["a"]
        cursor: [1, 5]
        de_facto: ECMA-48 leaves REP undefined after a control function.
      - name: prints nothing after a C1 control
        given: "a"
        send: "\u009c\e[b"
        split: true
        rows: ["a"]
        cursor: [1, 2]
        de_facto: ECMA-48 leaves REP undefined after a control function.
      - name: repeats the same character whatever set is in GR
        cite: repeats
        given: "\e*0\e(0f"
        send: "\e[3b"
        rows: ["°°°°"]
        deviation: xterm passes the later repeats through the set in GR as well.
      - name: prints nothing after another REP
        given: "a\e[2b"
        send: "\e[2b"
        rows: ["aaa"]
        de_facto: ECMA-48 leaves REP undefined after a control function.
