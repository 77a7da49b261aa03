# The rules by which bytes are split into text and control functions.
format: 1

citations:
  escape-sequence:
    source: ecma-35
    section: 13.1 Structure of escape sequences
    demands: >-
      An escape sequence is ESC, any number of intermediate bytes and one final byte. All of them together say
      which function it is.

entries:
  - id: CAN
    name: Cancel
    syntax: "CAN"
    dialect: any
    profiles: [vt100, hterm, linux]
    sources: [x364, hterm, console-codes, vt100-ug, ecma-48]
    rule: Abandons the sequence that is under way; what follows is text.
    inert: true
    cites:
      abandons:
        source: vt100-ug
        section: Chapter 3, Control Characters
        demands: CAN inside a sequence ends it there, and the sequence is not carried out.
    effect:
      - if: error_mark == CHECKERBOARD
        then: [print: { char: error_mark, times: 1 }]
    examples:
      - name: abandons a control sequence
        send: "\e[5\x18B"
        then: "\r\e[2KX"
        rows: ["X"]
      - name: abandons an escape sequence
        cite: abandons
        send: "\e\x18D"
        then: "\r\e[2KX"
        rows: ["X"]
      - name: abandons a string
        send: "\e]999;x\x18"
        then: "\r\e[2KX\e\\"
        rows: ["X"]
        de_facto: ECMA-48 leaves this to agreement, and the VT100's guide speaks only of sequences.
      - name: leaves no mark
        given: "a"
        send: "\e[5\x18"
        then: "Cb"
        rows: ["aCb"]
        de_facto: Some of DEC's terminals show an error character, and some patches of xterm.
      - name: does nothing outside a sequence
        given: "a"
        send: "\x18"
        then: "b"
        rows: ["ab"]
        de_facto: Some of DEC's terminals show an error character, and some patches of xterm.

  - id: SUB
    name: Substitute
    syntax: "SUB"
    dialect: any
    profiles: [vt100, hterm, linux]
    sources: [x364, hterm, console-codes, vt100-ug, ecma-48]
    rule: Abandons the sequence that is under way; what follows is text.
    inert: true
    cites:
      abandons:
        source: vt100-ug
        section: Chapter 3, Control Characters
        demands: SUB inside a sequence ends it there, and the sequence is not carried out.
    effect:
      - if: error_mark
        then: [print: { char: error_mark, times: 1 }]
    de_facto:
      - when: error_mark and (pending_wrap or col == right or insert or single_shift)
        why: The documents do not say how far the error character acts as text.
    examples:
      - name: abandons a control sequence
        send: "\e[5\x1aB"
        then: "\r\e[2KX"
        rows: ["X"]
      - name: abandons an escape sequence
        cite: abandons
        send: "\e\x1aD"
        then: "\r\e[2KX"
        rows: ["X"]
      - name: abandons a string
        send: "\e]999;x\x1a"
        then: "\r\e[2KX\e\\"
        rows: ["X"]
        de_facto: ECMA-48 leaves this to agreement, and the VT100's guide speaks only of sequences.
      - name: leaves no mark
        given: "a"
        send: "\e[5\x1a"
        then: "Cb"
        rows: ["aCb"]
        de_facto: Some of DEC's terminals show an error character, and some patches of xterm.
      - name: does nothing outside a sequence
        given: "a"
        send: "\x1a"
        then: "b"
        rows: ["ab"]
        de_facto: Some of DEC's terminals show an error character, and some patches of xterm.
      - name: shows nothing beside CAN
        given: "a\x18b"
        send: "\x1a"
        then: "c"
        rows: ["abc"]
        de_facto: Some of DEC's terminals show an error character, and some patches of xterm.

  - id: PARSE.CONTROLS
    name: Controls inside a sequence
    syntax: "CSI {n} C"
    profiles: [vt100, linux]
    sources: [x364, console-codes, xterm-411, vt100-ug]
    rule: A C0 control inside a sequence acts at once, and the sequence goes on. DEL is ignored there.
    cites:
      acts:
        source: vt100-ug
        section: Chapter 3, Control Characters
        demands: >-
          A control inside a sequence is carried out when it arrives, and the sequence goes on with the next byte.
      dropped:
        source: vt100-ug
        section: Chapter 3, Control Characters, Table 3-10
        demands: NUL and DEL are dropped as they arrive, so they never become part of a sequence or break one.
    examples:
      - name: a backspace acts inside a control sequence
        given: "abc"
        send: "\e[3\x08C"
        then: "X"
        rows: ["abc  X"]
      - name: a return acts before the sequence does
        cite: acts
        given: "abcdef"
        send: "\e[\r2C"
        then: "X"
        rows: ["abXdef"]
      - name: a line feed may split a number
        cite: acts
        send: "\e[1\n0C"
        then: "X"
        at: { "2;11": "X" }
      - name: a control acts inside an escape sequence
        cite: acts
        given: "abc"
        send: "\e\rD"
        then: "X"
        rows: ["abc", "X"]
      - name: a control may follow an intermediate
        cite: acts
        given: "abc"
        send: "\e(\r0"
        then: "q"
        rows: ["─bc"]
      - name: NUL is ignored
        cite: [dropped, acts]
        given: "a"
        send: "\e\x00[\x002\x00C"
        then: "b"
        rows: ["a  b"]
      - name: DEL is ignored
        cite: [dropped, acts]
        given: "a"
        send: "\e\x7f[\x7f2\x7fC"
        then: "b"
        rows: ["a  b"]

  - id: PARSE.RESTART
    name: Escape inside a sequence
    syntax: "ESC"
    profiles: [vt100, linux]
    sources: [console-codes, x364, vt100-ug]
    rule: ESC abandons the sequence that is under way and starts another.
    inert: true
    cites:
      restarts:
        source: vt100-ug
        section: Chapter 3, Control Characters
        demands: ESC inside a sequence abandons it, and is the first byte of a new one.
    examples:
      - name: restarts a control sequence
        given: "a"
        send: "\e[5\e[2C"
        then: "b"
        rows: ["a  b"]
      - name: restarts an escape sequence
        cite: restarts
        given: "a"
        send: "\e\e[2C"
        then: "b"
        rows: ["a  b"]
      - name: drops an intermediate
        cite: restarts
        given: "a"
        send: "\e(\e[2C"
        then: "b"
        rows: ["a  b"]
      - name: drops a private marker
        cite: restarts
        given: "a"
        send: "\e[?1;\e[2C"
        then: "b"
        rows: ["a  b"]
      - name: ends a string
        given: "a"
        send: "\e]999;x\e[2C"
        then: "b\e\\"
        rows: ["a  b"]
        de_facto: ECMA-48 leaves recovery from a malformed sequence to the terminal.

  - id: PARSE.NUMBERS
    name: Numeric parameters
    syntax: "CSI {n} C"
    profiles: [vt100, ecma48, hterm, linux]
    sources: [xterm-411, x364, ecma-48]
    rule: >-
      A parameter is a decimal number. Leading zeros do not count, and an empty parameter takes its
      default.
    cites:
      decimal:
        source: ecma-48
        section: 5.4.2 Parameter string format, a and f
        demands: A parameter is a decimal number, and zeros at its start make no difference.
      empty:
        source: ecma-48
        section: 5.4.2 Parameter string format, e and g
        demands: An empty parameter, whether first, last or alone, takes the function's default value.
    examples:
      - name: leading zeros do not count
        given: "a"
        send: "\e[002C"
        then: "b"
        rows: ["a  b"]
      - name: a leading zero does not make it octal
        cite: decimal
        send: "\e[010C"
        then: "X"
        at: { "1;11": "X" }
      - name: there may be many zeros
        cite: decimal
        send: "\e[00000000004;000000001H"
        then: "X"
        at: { "4;1": "X" }
      - name: an empty first parameter takes its default
        cite: empty
        given: "\e[5;5H"
        send: "\e[;3H"
        then: "X"
        rows: ["  X"]
      - name: an empty last parameter takes its default
        cite: empty
        given: "\e[5;5H"
        send: "\e[2;H"
        then: "X"
        rows: ["", "X"]
      - name: parameters do not carry over
        cite: empty
        given: "\e[3;9H"
        send: "\e[C"
        then: "X"
        at: { "3;10": "X" }
      - name: a number beyond 16 bits does not wrap round
        send: "\e[65538C"
        cursor: [1, 80]
        de_facto: The documents set no largest value; xterm stops counting at 65535.
      - name: a number beyond 32 bits does not wrap round
        send: "\e[4294967298C"
        cursor: [1, 80]
        de_facto: The documents set no largest value; xterm stops counting at 65535.

  - id: PARSE.MANY
    name: Many parameters
    syntax: "CSI {n...} m"
    profiles: [vt100, ecma48, hterm, linux]
    sources: [xterm-411, x364, console-codes, vt100-ug]
    rule: A sequence may have many parameters; 16 are safe. However many there are, none is printed.
    cites:
      each:
        source: vt100-ug
        section: Chapter 3, Definitions, Selective Parameter
        demands: Several selective parameters in one sequence do what they would do in a sequence each.
      sixteen:
        source: x364
        section: VT100 emulation requirements
        demands: An emulator must cope with 16 parameters in a sequence.
    examples:
      - name: a long list does not leak
        cite: no-leak
        given: "a"
        send: "\e[0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0m"
        then: "b"
        rows: ["ab"]
      - name: the sixteenth takes effect
        cite: [each, sixteen]
        send: "\e[0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;7m"
        then: "X"
        rows: ["X"]
        styles: { "1;1": inverse }
      - name: the thirtieth takes effect
        send: "\e[0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;7m"
        then: "X"
        rows: ["X"]
        styles: { "1;1": inverse }
        de_facto: Terminals set their own limit; xterm keeps 30 parameters.
      - name: spare parameters are ignored
        given: "a"
        send: "\e[2;5;9C"
        then: "b"
        rows: ["a  b"]
        de_facto: ECMA-48 does not say what a parameter too many does; DEC's printers, like xterm, ignore it.

  - id: PARSE.UNKNOWN-CSI
    name: Unknown control sequences
    syntax: "CSI / z"
    profiles: [vt100, ecma48, hterm]
    sources: [xterm-411, x364, ansi-sys, ecma-48]
    rule: >-
      A well-formed control sequence that the terminal lacks is consumed up to its final byte, and does
      nothing.
    inert: true
    examples:
      - name: an unknown final byte is consumed
        cite: no-leak
        given: "a"
        send: "\e[1;2_"
        then: "b"
        rows: ["ab"]
      - name: an intermediate is consumed
        cite: no-leak
        given: "a"
        send: "\e[1/z"
        then: "b"
        rows: ["ab"]
      - name: two intermediates are consumed
        cite: no-leak
        given: "a"
        send: "\e[1;2&/z"
        then: "b"
        rows: ["ab"]
      - name: an intermediate makes another function
        cite: intermediates
        given: "a"
        send: "\e[2/C"
        then: "b"
        rows: ["ab"]
      - name: the less-than marker is consumed
        cite: no-leak
        given: "a"
        send: "\e[<1;2_"
        then: "b"
        rows: ["ab"]
      - name: the equals marker is consumed
        cite: no-leak
        given: "a"
        send: "\e[=1;2_"
        then: "b"
        rows: ["ab"]
      - name: the greater-than marker is consumed
        cite: no-leak
        given: "a"
        send: "\e[>1;2_"
        then: "b"
        rows: ["ab"]
      - name: the question marker is consumed
        cite: no-leak
        given: "a"
        send: "\e[?1;2_"
        then: "b"
        rows: ["ab"]
      - name: a colon is consumed
        cite: no-leak
        given: "a"
        send: "\e[1:2_"
        then: "b"
        rows: ["ab"]
      - name: a marker makes another function
        given: "a"
        send: "\e[<2C"
        then: "b"
        rows: ["ab"]
        de_facto: What a private parameter string means is the terminal's own choice.
      - name: a late marker spoils the sequence
        given: "a"
        send: "\e[2?C"
        then: "b"
        rows: ["ab"]
        de_facto: ECMA-48 leaves recovery from a malformed sequence to the terminal.
      - name: a digit after an intermediate spoils the sequence
        given: "a"
        send: "\e[ 2C"
        then: "b"
        rows: ["ab"]
        de_facto: ECMA-48 leaves recovery from a malformed sequence to the terminal.

  - id: PARSE.UNKNOWN-ESC
    name: Unknown escape sequences
    syntax: "ESC & z"
    profiles: [vt100, ecma48]
    sources: [xterm-411, x364, ecma-35]
    rule: >-
      An escape sequence that the terminal lacks is consumed with its intermediates and its final byte,
      and does nothing.
    inert: true
    examples:
      - name: an unknown final byte is consumed
        cite: no-leak
        given: "a"
        send: "\ez"
        then: "b"
        rows: ["ab"]
      - name: an intermediate and its final byte are consumed
        cite: [no-leak, escape-sequence]
        given: "a"
        send: "\e'z"
        then: "b"
        rows: ["ab"]
      - name: an intermediate makes another function
        cite: escape-sequence
        given: "a"
        send: "\e'D"
        then: "b"
        rows: ["ab"]
      - name: an unknown line attribute is consumed
        cite: [no-leak, escape-sequence]
        given: "a"
        send: "\e#z"
        then: "b"
        rows: ["ab"]
      - name: an unknown character set is consumed
        cite: [no-leak, escape-sequence]
        given: "a"
        send: "\e)z"
        then: "b"
        rows: ["ab"]
      - name: two intermediates are consumed
        cite: [no-leak, escape-sequence]
        given: "a"
        send: "\e$+z"
        then: "b"
        rows: ["ab"]

  - id: PARSE.8-BIT
    name: C1 controls as single bytes
    syntax: "CSI {n} C"
    profiles: [vt220]
    sources: [xterm-411, xterm-2010, x364, console-codes]
    rule: >-
      In an 8-bit encoding, a byte from 0x80 to 0x9F does what ESC does when followed by the byte 0x40
      lower.
    cites:
      same:
        source: xterm-411
        section: C1 (8-Bit) Control Characters
        demands: The single byte of a C1 control does what its two-byte form with ESC does.
    examples:
      - name: 0x9b starts a control sequence
        profile: vt220
        deviation: &in-utf8 An xterm that is started for UTF-8 takes few single bytes as controls, or none.
        given: "a"
        send: "<0x9b>2C"
        then: "b"
        rows: ["a  b"]
      - name: 0x84 is IND
        cite: same
        profile: vt220
        deviation: *in-utf8
        given: "a"
        send: "<0x84>"
        then: "b"
        rows: ["a", " b"]
      - name: 0x85 is NEL
        cite: same
        profile: vt220
        deviation: *in-utf8
        given: "a"
        send: "<0x85>"
        then: "b"
        rows: ["a", "b"]
      - name: 0x88 is HTS
        cite: same
        profile: vt220
        deviation: *in-utf8
        given: "\e[1;4H"
        send: "<0x88>"
        then: "\r\x09b"
        rows: ["   b"]
      - name: 0x8d is RI
        cite: same
        profile: vt220
        deviation: *in-utf8
        given: "\na"
        send: "<0x8d>"
        then: "b"
        rows: [" b", "a"]
      - name: 0x8e is SS2
        cite: same
        profile: vt220
        deviation: *in-utf8
        given: "\e*0"
        send: "<0x8e>"
        then: "qq"
        rows: ["─q"]
      - name: 0x8f is SS3
        cite: same
        profile: vt220
        deviation: *in-utf8
        given: "\e+0"
        send: "<0x8f>"
        then: "qq"
        rows: ["─q"]
      - name: 0x90 starts DCS and 0x9c ends it
        cite: same
        profile: vt220
        deviation: *in-utf8
        given: "a"
        send: "<0x90>/zx<0x9c>"
        then: "b"
        rows: ["ab"]
      - name: 0x9d starts OSC and 0x9c ends it
        cite: same
        profile: vt220
        deviation: *in-utf8
        given: "a"
        send: "<0x9d>999;x<0x9c>"
        then: "b"
        rows: ["ab"]
      - name: 0x9e starts PM and 0x9c ends it
        cite: same
        profile: vt220
        deviation: *in-utf8
        given: "a"
        send: "<0x9e>x<0x9c>"
        then: "b"
        rows: ["ab"]
      - name: 0x9f starts APC and 0x9c ends it
        cite: same
        profile: vt220
        deviation: *in-utf8
        given: "a"
        send: "<0x9f>x<0x9c>"
        then: "b"
        rows: ["ab"]
