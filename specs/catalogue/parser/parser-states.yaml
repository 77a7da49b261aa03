# Each state of the parser against each class of byte. What follows shows what was left behind.
format: 1

contexts:
  - { id: then-afresh, given: "\e[3;5H", then: "x\e[2Cy" }
  - { id: then-final-bytes, given: "\e[3;5H", then: "2Ca\e\\\e[32mb\e[2Cc" }

entries:
  - id: PARSE.ABANDONED
    name: An abandoned sequence leaves nothing behind
    syntax: "ESC"
    profiles: [vt100, linux]
    sources: [vt100-ug]
    rule: Nothing of a sequence that ESC has cut short bears on the sequences that follow.
    inert: true
    cites: &restarts
      restarts:
        source: vt100-ug
        section: Chapter 3, Control Characters
        demands: ESC inside a sequence abandons it, and is the first byte of a new one.
        contexts: [then-afresh]
    cases:
      contexts: [then-afresh]
      starts:
        escape: "\e"
        escape-intermediate: "\e#"
        csi-entry: "\e["
        csi-marker: "\e[?"
        csi-parameter: "\e[1;3"
        csi-intermediate: "\e[1$"
        csi-malformed: "\e[1?"
      send: &sequences
        csi: "\e[2C"
        sgr: "\e[32m"
        sgr-list: "\e[1;7m"
        escape: "\eD"
    examples:
      - name: a marker and a parameter are forgotten
        given: "a"
        send: "\e[?7\e[2C"
        then: "b"
        rows: ["a  b"]
      - name: a marker and a colon before an intermediate are forgotten
        cite: restarts
        send: "\e[?4:3$\e[1;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": bold inverse }
      - name: all of a malformed sequence is forgotten
        send: "\e[?4:3$1\e[1;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": bold inverse }
        de_facto: ECMA-48 leaves recovery from a malformed sequence to the terminal.

  - id: PARSE.ABANDONED.COLON
    name: An abandoned sequence with a colon leaves nothing behind
    syntax: "ESC"
    sources: [vt100-ug]
    rule: Nothing of a sequence with a colon that ESC has cut short bears on the sequences that follow.
    inert: true
    cites: *restarts
    deviations:
      - why: &swallows xterm 379 swallows the byte after a colon that is out of place, even ESC.
    cases:
      contexts: [then-afresh]
      starts: { csi-colon: "\e[4:3", csi-marker-colon: "\e[?:" }
      send: *sequences
    examples:
      - name: a colon after a marker is forgotten
        given: "a"
        send: "\e[?:\e[2C"
        then: "b"
        rows: ["a  b"]
        deviation: *swallows

  - id: PARSE.STATES
    name: Each class of byte in each state of the parser
    syntax: "ESC"
    sources: [xterm-411]
    rule: A byte that is out of place in a sequence or a string is dealt with as xterm does, and the parser recovers.
    inert: true
    de_facto:
      - why: ECMA-48 leaves recovery from a malformed sequence to the terminal.
    cases:
      contexts: [then-final-bytes]
      starts:
        character: "<0xe2><0x82>"
        escape: "\e"
        escape-intermediate: "\e#"
        csi-entry: "\e["
        csi-parameter: "\e[1"
        csi-intermediate: "\e[1$"
        csi-malformed: "\e[1?"
        osc: "\e]999;x"
        dcs: "\eP/zx"
        apc: "\e_x"
        string-escape: "\e]999;x\e"
      send:
        control: "\b"
        bell: "\a"
        cancel: "\x18"
        escape: "\e"
        intermediate: "/"
        digit: "0"
        colon: ":9z"
        semicolon: ";"
        marker: "?"
        final: "z"
        delete: "\x7f"
        non-ascii: "é"
    examples:
      - name: a second marker spoils a sequence
        given: "a"
        send: "\e[??2C"
        then: "b"
        rows: ["ab"]
        de_facto: ECMA-48 leaves recovery from a malformed sequence to the terminal.
      - name: a colon spoils a sequence that has no sub-parameters
        given: "a"
        send: "\e[2:3C"
        then: "b"
        rows: ["ab"]
        de_facto: ECMA-48 does not say what a function does with the parts of a parameter that it has no use for.
        deviation: xterm 398 runs the function with the first part.
      - name: a parameter byte or a second intermediate spoils a request
        send: "\e[4$0p\e[4$:p\e[4$;p\e[4$?p\e[4$$p"
        then: "\e[6n"
        reply: "\e[1;1R"
        de_facto: &recovery ECMA-48 leaves recovery from a malformed sequence to the terminal.
      - name: an escape sequence with an intermediate ends a string
        send: "\e]999;x\e(0"
        then: "q\e\\"
        rows: ["─"]
        de_facto: *recovery
      - name: BEL may stand in the escape sequence that ends a device control string
        given: "a"
        send: "\eP/zx\e\aD"
        then: "b\e\\"
        rows: ["a", " b"]
        de_facto: *recovery
      - name: a cancelled sequence leaves nothing to repeat
        send: "a\e[\x18\e[bb\e[1\x18\e[bc\e[1$\x18\e[bd\e[1?\x18\e[be\e#\x18\e[b"
        rows: ["abcde"]
        de_facto: *recovery
      - name: a cancelled string leaves nothing to repeat
        send: "a\e]999;x\x18\e[bb\eP/zx\x18\e[bc\e_x\x18\e[bd\e]999;x\e\x18\e[b"
        then: "\e\\"
        rows: ["abcd"]
        de_facto: *recovery
      - name: a spoilt or unknown sequence leaves nothing to repeat
        send: "a\e[1?z\e[bb\e#:\e[bc\e#;\e[b"
        rows: ["abc"]
        de_facto: *recovery
      - name: an escape sequence that ends a string leaves nothing to repeat
        send: "a\e]999;x\e0\e[bb\e]999;x\e:\e[bc\e]999;x\e;\e[bd\e]999;x\e?\e[b"
        then: "\e\\"
        rows: ["abcd"]
        de_facto: *recovery
      - name: a stray byte spoils the name of a setting
        send: "\eP$q\am\e\\\eP$q\bm\e\\\eP$q:m\e\\\eP$q\x7fm\e\\"
        reply: "\eP0$r\e\\\eP0$r\e\\\eP0$r\e\\\eP0$r\e\\"
        de_facto: *recovery
      - name: DEL spoils the number of an operating system command
        given: "\e]2;old\e\\"
        send: "\e]2\x7f;new\e\\"
        state: { title: old }
        de_facto: *recovery
      - name: a stray byte before G makes it no graphics command
        send: "\e_\aGa=q,i=1,s=1,v=1,f=24;AAAA\e\\\e_\bGa=q,i=2,s=1,v=1,f=24;AAAA\e\\\
          \e_:Ga=q,i=3,s=1,v=1,f=24;AAAA\e\\\e_\x7fGa=q,i=4,s=1,v=1,f=24;AAAA\e\\"
        then: "\e[6n"
        reply: "\e[1;1R"
        de_facto: *recovery
      - name: BEL, CAN and DEL cut a character short
        send: "<0xe2><0x82>\a<0xac>a<0xe2><0x82>\x18<0xac>b<0xe2><0x82>\x7f<0xac>c"
        rows: ["\ufffd\ufffda\ufffd\ufffdb\ufffd\ufffdc"]
        deviation: &stray xterm 398 takes a stray continuation byte as a character of Latin-1, which 379 does not.
        de_facto: *recovery
      - name: BEL cuts a character short inside a sequence
        send: "\e<0xe2><0x82>\a<0xac>a\
          \e#<0xe2><0x82>\a<0xac>b\
          \e[<0xe2><0x82>\a<0xac>c\
          \e[1<0xe2><0x82>\a<0xac>d\
          \e[1$<0xe2><0x82>\a<0xac>e\
          \e[1?<0xe2><0x82>\a<0xac>f"
        rows: ["\ufffda\ufffdb\ufffdc\ufffdd\ufffde\ufffdf"]
        deviation: *stray
        de_facto: *recovery
      - name: DEL cuts a character short inside a sequence
        send: "\e<0xe2><0x82>\x7f<0xac>a\
          \e#<0xe2><0x82>\x7f<0xac>b\
          \e[<0xe2><0x82>\x7f<0xac>c\
          \e[1<0xe2><0x82>\x7f<0xac>d\
          \e[1$<0xe2><0x82>\x7f<0xac>e\
          \e[1?<0xe2><0x82>\x7f<0xac>f"
        rows: ["\ufffda\ufffdb\ufffdc\ufffdd\ufffde\ufffdf"]
        deviation: *stray
        de_facto: *recovery
      - name: DEL cuts a character short after the ESC that ends a string
        send: "\e]999;x\e<0xe2><0x82>\x7f<0xac>"
        then: "a\e\\"
        rows: ["\ufffda"]
        deviation: *stray
        de_facto: *recovery
      - name: ESC starts afresh after half a character that follows ESC
        send: "a\e<0xe2><0x82>\e[Cb\e]999;x\e<0xe2><0x82>\e[Cc"
        then: "\e\\"
        rows: ["a b c"]
        de_facto: *recovery
      - name: half a character ends a malformed sequence
        send: "\e[1?<0xe2>0a\e[1?<0xe2>:b\e[1?<0xe2>;c\e[1?<0xe2>?d\e[1?<0xe2>/e"
        rows: ["0a:b;c?d/e"]
        de_facto: *recovery
