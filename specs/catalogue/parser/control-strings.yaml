# Control strings that carry nothing for the terminal, and how strings end.
format: 1

citations:
  control-string:
    source: ecma-48
    section: 5.6 Control strings
    demands: >-
      A control string runs from APC, DCS, OSC, PM or SOS to ST. What lies between belongs to the string, and
      what follows ST does not.
    about: [text]

entries:
  - id: ST
    name: String Terminator
    syntax: 'ESC \'
    profiles: [vt220, ecma48, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, ecma-48]
    rule: Ends a control string. Outside one it does nothing.
    inert: true
    effect: []
    examples:
      - name: prints nothing outside a string
        cite: no-leak
        given: "a"
        send: "\e\\"
        then: "b"
        rows: ["ab"]

  - id: APC
    name: Application Program Command
    syntax: "APC {text} ST"
    profiles: [vt220, ecma48]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, ecma-48]
    rule: A string for which the terminal has no use. All of it, up to ST, is consumed.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: [no-leak, control-string]
        given: "a"
        send: "\e_some text\e\\"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]
      - name: may be empty
        cite: [control-string, no-lost-text]
        given: "a"
        send: "\e_\e\\"
        then: "b"
        rows: ["ab"]
      - name: does not end at a lone backslash
        cite: [no-leak, control-string]
        given: "a"
        send: "\e_x\\y\e\\"
        then: "b"
        rows: ["ab"]
      - name: swallows format effectors
        given: "a"
        send: "\e_x\r\n\x09y\e\\"
        then: "b"
        rows: ["ab"]
        de_facto: &performed ECMA-48 allows them in a string, but does not say whether they are also performed.
      - name: does not end at BEL
        given: "a"
        send: "\e_x\x07y\e\\"
        then: "b"
        rows: ["ab"]
        de_facto: The documents do not say what BEL does in this string.

  - id: PM
    name: Privacy Message
    syntax: "PM {text} ST"
    profiles: [vt220, ecma48]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, ecma-48]
    rule: A string for which the terminal has no use. All of it, up to ST, is consumed.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: [no-leak, control-string]
        given: "a"
        send: "\e^some text\e\\"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]
      - name: may be empty
        cite: [control-string, no-lost-text]
        given: "a"
        send: "\e^\e\\"
        then: "b"
        rows: ["ab"]
      - name: does not end at a lone backslash
        cite: [no-leak, control-string]
        given: "a"
        send: "\e^x\\y\e\\"
        then: "b"
        rows: ["ab"]
      - name: swallows format effectors
        given: "a"
        send: "\e^x\r\n\x09y\e\\"
        then: "b"
        rows: ["ab"]
        de_facto: *performed
      - name: does not end at BEL
        given: "a"
        send: "\e^x\x07y\e\\"
        then: "b"
        rows: ["ab"]
        de_facto: The documents do not say what BEL does in this string.

  - id: SOS
    name: Start of String
    syntax: "SOS {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010, x364, hterm, ecma-48]
    rule: A string for which the terminal has no use. All of it, up to ST, is consumed.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: [no-leak, control-string]
        given: "a"
        send: "\eXsome text\e\\"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]
      - name: may be empty
        cite: [control-string, no-lost-text]
        given: "a"
        send: "\eX\e\\"
        then: "b"
        rows: ["ab"]
      - name: does not end at a lone backslash
        cite: [no-leak, control-string]
        given: "a"
        send: "\eXx\\y\e\\"
        then: "b"
        rows: ["ab"]
      - name: swallows format effectors
        given: "a"
        send: "\eXx\r\n\x09y\e\\"
        then: "b"
        rows: ["ab"]
        de_facto: *performed
      - name: does not end at BEL
        given: "a"
        send: "\eXx\x07y\e\\"
        then: "b"
        rows: ["ab"]
        de_facto: The documents do not say what BEL does in this string.

  - id: PARSE.UNKNOWN-DCS
    name: Unknown device control strings
    syntax: "DCS / z {text} ST"
    profiles: [vt220, ecma48]
    sources: [xterm-411, xterm-2010, x364, ansi-sys, ecma-48]
    rule: A device control string that the terminal lacks is consumed up to ST, and does nothing.
    inert: true
    examples:
      - name: prints nothing
        cite: [no-leak, control-string]
        given: "a"
        send: "\ePzsome text\e\\"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]
      - name: may have parameters and an intermediate
        cite: [no-leak, control-string]
        given: "a"
        send: "\eP1;2/zx\e\\"
        then: "b"
        rows: ["ab"]
      - name: may be empty
        cite: [control-string, no-lost-text]
        given: "a"
        send: "\eP\e\\"
        then: "b"
        rows: ["ab"]
      - name: swallows format effectors
        given: "a"
        send: "\ePzx\r\n\x09y\e\\"
        then: "b"
        rows: ["ab"]
        de_facto: *performed
      - name: does not end at BEL
        given: "a"
        send: "\ePzx\x07y\e\\"
        then: "b"
        rows: ["ab"]
        de_facto: The documents do not say what BEL does in this string.

  - id: PARSE.UNKNOWN-OSC
    name: Unknown operating system commands
    syntax: "OSC 999 ; {text} ST"
    profiles: [vt220, ecma48, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, ecma-48]
    rule: >-
      An operating system command that the terminal lacks is consumed up to its terminator, and does
      nothing.
    inert: true
    examples:
      - name: prints nothing
        cite: [no-leak, control-string]
        given: "a"
        send: "\e]999;some text\e\\"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]
      - name: may be empty
        cite: [control-string, no-lost-text]
        given: "a"
        send: "\e]\e\\"
        then: "b"
        rows: ["ab"]
      - name: need not start with a number
        cite: [no-leak, control-string]
        given: "a"
        send: "\e]zx\e\\"
        then: "b"
        rows: ["ab"]
      - name: swallows format effectors
        given: "a"
        send: "\e]999;x\r\n\x09y\e\\"
        then: "b"
        rows: ["ab"]
        de_facto: Some terminals end a string at a new line, as xterm does with brokenStringTerm.

  - id: PARSE.OSC-BEL
    name: Operating system commands in xterm's manner
    syntax: "OSC 999 ; {text} ST"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: BEL ends an operating system command as ST does, and the string may hold UTF-8.
    inert: true
    cites:
      bel:
        source: xterm-411
        section: Operating System Commands
        demands: BEL ends an OSC as ST does.
    examples:
      - name: BEL ends the string
        given: "a"
        send: "\e]999;x\x07"
        then: "b\e\\"
        rows: ["ab"]
        cursor: [1, 3]
      - name: a continuation byte is not ST
        cite: no-leak
        given: "a"
        send: "\e]999;Üx\x07"
        then: "b"
        rows: ["ab"]
