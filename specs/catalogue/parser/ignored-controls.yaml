# Controls that belong to the line or to other devices.
format: 1

citations:
  unused-control:
    source: vt100-ug
    section: Chapter 3, Control Characters
    demands: A control character that is not in Table 3-10, as this one is not, has no effect at all.
  flow-control:
    source: vt100-ug
    section: Chapter 3, Control Characters, Table 3-10
    demands: All that XOFF and XON do is stop and restart what the terminal sends.
    about: [text, cursor]

entries:
  - id: SOH
    name: Start of Heading
    syntax: "SOH"
    dialect: any
    profiles: [vt52, vt100, ecma48]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Means nothing to a display. It prints nothing and leaves the cursor where it is.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: unused-control
        given: "a"
        send: "\x01"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: STX
    name: Start of Text
    syntax: "STX"
    dialect: any
    profiles: [vt52, vt100, ecma48]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Means nothing to a display. It prints nothing and leaves the cursor where it is.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: unused-control
        given: "a"
        send: "\x02"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: ETX
    name: End of Text
    syntax: "ETX"
    dialect: any
    profiles: [vt52, vt100, ecma48]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Means nothing to a display. It prints nothing and leaves the cursor where it is.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: unused-control
        given: "a"
        send: "\x03"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: EOT
    name: End of Transmission
    syntax: "EOT"
    dialect: any
    profiles: [vt52, vt100, ecma48]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Means nothing to a display. It prints nothing and leaves the cursor where it is.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: unused-control
        given: "a"
        send: "\x04"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: ACK
    name: Acknowledge
    syntax: "ACK"
    dialect: any
    profiles: [vt52, vt100, ecma48]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Means nothing to a display. It prints nothing and leaves the cursor where it is.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: unused-control
        given: "a"
        send: "\x06"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: DLE
    name: Data Link Escape
    syntax: "DLE"
    dialect: any
    profiles: [vt52, vt100, ecma48]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Means nothing to a display. It prints nothing and leaves the cursor where it is.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: unused-control
        given: "a"
        send: "\x10"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: DC1
    name: Device Control One (XON)
    syntax: "DC1"
    dialect: any
    profiles: [vt52, vt100, ecma48, hterm]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Lets the terminal send again. It prints nothing and leaves the cursor where it is.
    effect: []
    examples:
      - name: prints nothing
        cite: flow-control
        given: "a"
        send: "\x11"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: DC2
    name: Device Control Two
    syntax: "DC2"
    dialect: any
    profiles: [vt52, vt100, ecma48]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Means nothing to a display. It prints nothing and leaves the cursor where it is.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: unused-control
        given: "a"
        send: "\x12"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: DC3
    name: Device Control Three (XOFF)
    syntax: "DC3"
    dialect: any
    profiles: [vt52, vt100, ecma48, hterm]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: >-
      Asks the terminal to stop sending until DC1. It prints nothing and leaves the cursor where it is.
    effect: []
    examples:
      - name: prints nothing
        cite: flow-control
        given: "a"
        send: "\x13"
        then: "\x11b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: DC4
    name: Device Control Four
    syntax: "DC4"
    dialect: any
    profiles: [vt52, vt100, ecma48]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Means nothing to a display. It prints nothing and leaves the cursor where it is.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: unused-control
        given: "a"
        send: "\x14"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: NAK
    name: Negative Acknowledge
    syntax: "NAK"
    dialect: any
    profiles: [vt52, vt100, ecma48]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Means nothing to a display. It prints nothing and leaves the cursor where it is.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: unused-control
        given: "a"
        send: "\x15"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: SYN
    name: Synchronous Idle
    syntax: "SYN"
    dialect: any
    profiles: [vt52, vt100, ecma48]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Means nothing to a display. It prints nothing and leaves the cursor where it is.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: unused-control
        given: "a"
        send: "\x16"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: ETB
    name: End of Transmission Block
    syntax: "ETB"
    dialect: any
    profiles: [vt52, vt100, ecma48]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Means nothing to a display. It prints nothing and leaves the cursor where it is.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: unused-control
        given: "a"
        send: "\x17"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: EM
    name: End of Medium
    syntax: "EM"
    dialect: any
    profiles: [vt52, vt100, ecma48]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Means nothing to a display. It prints nothing and leaves the cursor where it is.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: unused-control
        given: "a"
        send: "\x19"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: FS
    name: File Separator
    syntax: "FS"
    dialect: any
    profiles: [vt52, vt100, ecma48]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Means nothing to a display. It prints nothing and leaves the cursor where it is.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: unused-control
        given: "a"
        send: "\x1c"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: GS
    name: Group Separator
    syntax: "GS"
    dialect: any
    profiles: [vt52, vt100, ecma48]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Means nothing to a display. It prints nothing and leaves the cursor where it is.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: unused-control
        given: "a"
        send: "\x1d"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: RS
    name: Record Separator
    syntax: "RS"
    dialect: any
    profiles: [vt52, vt100, ecma48]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Means nothing to a display. It prints nothing and leaves the cursor where it is.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: unused-control
        given: "a"
        send: "\x1e"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: US
    name: Unit Separator
    syntax: "US"
    dialect: any
    profiles: [vt52, vt100, ecma48]
    sources: [x364, hterm, vt100-ug, ecma-48]
    rule: Means nothing to a display. It prints nothing and leaves the cursor where it is.
    inert: true
    effect: []
    examples:
      - name: prints nothing
        cite: unused-control
        given: "a"
        send: "\x1f"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]
