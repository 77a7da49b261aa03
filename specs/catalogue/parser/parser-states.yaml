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
    cites:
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
        csi-colon: "\e[4:3"
        csi-marker-colon: "\e[?:"
        csi-intermediate: "\e[1$"
        csi-malformed: "\e[1?"
      send:
        csi: "\e[2C"
        sgr: "\e[32m"
        sgr-list: "\e[1;7m"
        escape: "\eD"
    examples:
      - name: a colon after a marker is forgotten
        given: "a"
        send: "\e[?:\e[2C"
        then: "b"
        rows: ["a  b"]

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
        colon: ":9m"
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
