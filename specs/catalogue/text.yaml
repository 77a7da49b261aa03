# Printing graphic characters, and repeating them.
format: 1

entries:
  - id: TEXT
    name: Graphic characters
    syntax: "{text}"
    dialect: any
    profiles: [vt52, vt100, ecma48, hterm, linux, ansi-sys]
    sources: [x364, console-codes]
    rule: A graphic character replaces the cell at the cursor, and the cursor moves one column right.
    deviations:
      - when: (pending_wrap or col + width - 1 > last_col) and (line_size[row] or line_size[row + 1])
        why: >-
          Within one write, xterm goes on with the width of the row from which the text has wrapped.
      - when: insert and (col < left or unusual_cells(row, row + 1))
        why: >-
          In insert mode xterm keeps half of a wide character that it pushes off the row, and does not
          insert for a write that starts before the left margin.
      - when: code == 95 and translate(code) != code
        why: xterm counts the blank of the line-drawing set as no cell, and so wraps late.
      - when: code == 35 and level < 2 and translate(code) != code
        why: At level 1 xterm counts the British pound sign as no cell, and so wraps late.
      - &last_half
        when: col == cols and unusual_cells(row, row)
        why: xterm leaves its renditions in the left half of a wide character when the last column is overwritten.
      - when: col > last_col or (insert and line_size[row])
        why: xterm drops text that is sent to the hidden half of a double-size row, and pushes cells there.
    examples:
      - name: prints from left to right
        send: "Hello"
        rows: ["Hello"]
        cursor: [1, 6]
      - name: prints every letter
        send: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
        rows: ["ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"]
        cursor: [1, 53]
      - name: prints every digit and sign
        send: "0123456789!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"
        rows: ["0123456789!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"]
        cursor: [1, 43]
      - name: replaces what was there
        given: "abcdef\e[1;3H"
        send: "XY"
        rows: ["abXYef"]
        cursor: [1, 5]
      - name: a space blanks its cell
        given: "abc\e[1;2H"
        send: " "
        rows: ["a c"]
        cursor: [1, 3]

  - id: TEXT.UTF8
    name: Narrow characters beyond ASCII
    syntax: "{text}"
    when: code > 127 and width == 1 and code != 0xfffd
    profiles: [xterm, hterm, linux]
    sources: [xterm-379, hterm, console-codes]
    rule: The bytes of one UTF-8 sequence make one character, and a narrow character takes one cell.
    deviations:
      - when: "utf8 and (gr == 1 ? g1 : (gr == 2 ? g2 : g3))"
        why: xterm stops decoding UTF-8 while the set that is invoked into GR is not ASCII.
      - when: (pending_wrap or col + width - 1 > last_col) and (line_size[row] or line_size[row + 1])
        why: >-
          Within one write, xterm goes on with the width of the row from which the text has wrapped.
      - when: insert and (col < left or unusual_cells(row, row + 1))
        why: >-
          In insert mode xterm keeps half of a wide character that it pushes off the row, and does not
          insert for a write that starts before the left margin.
      - *last_half
      - when: national
        why: Under DECNRCM xterm drops the eighth bit, whatever set is in GR.
      - when: col > last_col or (insert and line_size[row])
        why: xterm drops text that is sent to the hidden half of a double-size row, and pushes cells there.
      - when: vt52
        why: In VT52 mode xterm keeps only seven bits of a character.
    examples:
      - name: two bytes make one character
        send: "añb"
        rows: ["añb"]
        cursor: [1, 4]
      - name: three bytes make one character
        send: "a‹b"
        rows: ["a‹b"]
        cursor: [1, 4]
      - name: a continuation byte is not a C1 control
        # These end in 0x84, 0x85 and 0x9b, the codes of IND, NEL and CSI.
        send: "ÄÅÛ2Cx"
        rows: ["ÄÅÛ2Cx"]
        cursor: [1, 7]
      - name: replaces exactly one cell
        given: "abc\e[1;2H"
        send: "ñ"
        rows: ["añc"]
        cursor: [1, 3]
      - name: is decoded whatever set is in G2
        given: "\e*0"
        send: "ñ"
        rows: ["ñ"]
        deviation: xterm stops decoding UTF-8.
      - name: takes the width of the row that it wraps to
        given: "\e#6\e[1;40H"
        send: "ññññññññññññññññññññññññññññññññññññññññññ"
        cursor: [2, 42]
        deviation: xterm goes on with the width of the first row.

  - id: REP
    name: Repeat
    syntax: "CSI {n} b"
    params: { n: { default: 1, zero: default, last: right - col + 1 } }
    profiles: [xterm, ecma48]
    sources: [xterm-2010, xterm-379, x364, ecma-48, ansi-sys, hterm]
    rule: Prints the graphic character that came just before it n more times.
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
      - when: "translate(last_char) != last_char and (level < 2 or (gr == 1 ? g1 : (gr == 2 ? g2 : g3)))"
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
        given: "a"
        send: "\e[b"
        rows: ["aa"]
        cursor: [1, 3]
      - name: repeats a space
        given: "abcdef\e[1;2H "
        send: "\e[2b"
        rows: ["a   ef"]
        cursor: [1, 5]
      - name: repeats a character of several bytes
        given: "ñ"
        send: "\e[2b"
        rows: ["ñññ"]
        cursor: [1, 4]
      - name: wraps as text does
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
      - name: repeats the same character whatever set is in GR
        given: "\e*0\e(0f"
        send: "\e[3b"
        rows: ["°°°°"]
        deviation: xterm passes the later repeats through the set in GR as well.
