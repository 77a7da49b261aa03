# The eight bright colours, as foreground and background.
format: 1

entries:
  - id: SGR.90
    name: Bright Black Foreground
    syntax: "CSI 90 m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: Text that follows has a bright black foreground, colour 8 of the palette.
    cites:
      sets:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: With 16 colours, the value 90 makes the foreground the bright version of black.
    effect: [{ set: { fg: 8 } }]
    examples:
      - { name: makes the foreground bright black, send: "\e[90m", then: "a", rows: ["a"], styles: { "1;1": fg=8 } }

  - id: SGR.91
    name: Bright Red Foreground
    syntax: "CSI 91 m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: Text that follows has a bright red foreground, colour 9 of the palette.
    cites:
      sets:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: With 16 colours, the value 91 makes the foreground the bright version of red.
    effect: [{ set: { fg: 9 } }]
    examples:
      - { name: makes the foreground bright red, send: "\e[91m", then: "a", rows: ["a"], styles: { "1;1": fg=9 } }

  - id: SGR.92
    name: Bright Green Foreground
    syntax: "CSI 92 m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: Text that follows has a bright green foreground, colour 10 of the palette.
    cites:
      sets:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: With 16 colours, the value 92 makes the foreground the bright version of green.
    effect: [{ set: { fg: 10 } }]
    examples:
      - { name: makes the foreground bright green, send: "\e[92m", then: "a", rows: ["a"], styles: { "1;1": fg=10 } }

  - id: SGR.93
    name: Bright Yellow Foreground
    syntax: "CSI 93 m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: Text that follows has a bright yellow foreground, colour 11 of the palette.
    cites:
      sets:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: With 16 colours, the value 93 makes the foreground the bright version of yellow.
    effect: [{ set: { fg: 11 } }]
    examples:
      - { name: makes the foreground bright yellow, send: "\e[93m", then: "a", rows: ["a"], styles: { "1;1": fg=11 } }

  - id: SGR.94
    name: Bright Blue Foreground
    syntax: "CSI 94 m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: Text that follows has a bright blue foreground, colour 12 of the palette.
    cites:
      sets:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: With 16 colours, the value 94 makes the foreground the bright version of blue.
    effect: [{ set: { fg: 12 } }]
    examples:
      - { name: makes the foreground bright blue, send: "\e[94m", then: "a", rows: ["a"], styles: { "1;1": fg=12 } }

  - id: SGR.95
    name: Bright Magenta Foreground
    syntax: "CSI 95 m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: Text that follows has a bright magenta foreground, colour 13 of the palette.
    cites:
      sets:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: With 16 colours, the value 95 makes the foreground the bright version of magenta.
    effect: [{ set: { fg: 13 } }]
    examples:
      - { name: makes the foreground bright magenta, send: "\e[95m", then: "a", rows: ["a"], styles: { "1;1": fg=13 } }

  - id: SGR.96
    name: Bright Cyan Foreground
    syntax: "CSI 96 m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: Text that follows has a bright cyan foreground, colour 14 of the palette.
    cites:
      sets:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: With 16 colours, the value 96 makes the foreground the bright version of cyan.
    effect: [{ set: { fg: 14 } }]
    examples:
      - { name: makes the foreground bright cyan, send: "\e[96m", then: "a", rows: ["a"], styles: { "1;1": fg=14 } }

  - id: SGR.97
    name: Bright White Foreground
    syntax: "CSI 97 m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: Text that follows has a bright white foreground, colour 15 of the palette.
    cites:
      sets:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: With 16 colours, the value 97 makes the foreground the bright version of white.
    effect: [{ set: { fg: 15 } }]
    examples:
      - { name: makes the foreground bright white, send: "\e[97m", then: "a", rows: ["a"], styles: { "1;1": fg=15 } }

  - id: SGR.100
    name: Bright Black Background
    syntax: "CSI 100 m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: >-
      Text that follows has a bright black background, colour 8 of the palette. The Linux console
      uses colour 0. Only an xterm built without the bright colours follows rxvt, where 100 brings
      back both default colours.
    cites:
      sets:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: With 16 colours, the value 100 makes the background the bright version of black.
    effect: [{ set: { bg: "profile('linux') ? 0 : 8" } }]
    examples:
      - { name: makes the background bright black, send: "\e[100m", then: "a", rows: ["a"], styles: { "1;1": bg=8 } }

  - id: SGR.101
    name: Bright Red Background
    syntax: "CSI 101 m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: >-
      Text that follows has a bright red background, colour 9 of the palette. The Linux console uses
      colour 1.
    cites:
      sets:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: With 16 colours, the value 101 makes the background the bright version of red.
    effect: [{ set: { bg: "profile('linux') ? 1 : 9" } }]
    examples:
      - { name: makes the background bright red, send: "\e[101m", then: "a", rows: ["a"], styles: { "1;1": bg=9 } }

  - id: SGR.102
    name: Bright Green Background
    syntax: "CSI 102 m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: >-
      Text that follows has a bright green background, colour 10 of the palette. The Linux console
      uses colour 2.
    cites:
      sets:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: With 16 colours, the value 102 makes the background the bright version of green.
    effect: [{ set: { bg: "profile('linux') ? 2 : 10" } }]
    examples:
      - { name: makes the background bright green, send: "\e[102m", then: "a", rows: ["a"], styles: { "1;1": bg=10 } }

  - id: SGR.103
    name: Bright Yellow Background
    syntax: "CSI 103 m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: >-
      Text that follows has a bright yellow background, colour 11 of the palette. The Linux console
      uses colour 3.
    cites:
      sets:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: With 16 colours, the value 103 makes the background the bright version of yellow.
    effect: [{ set: { bg: "profile('linux') ? 3 : 11" } }]
    examples:
      - { name: makes the background bright yellow, send: "\e[103m", then: "a", rows: ["a"], styles: { "1;1": bg=11 } }

  - id: SGR.104
    name: Bright Blue Background
    syntax: "CSI 104 m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: >-
      Text that follows has a bright blue background, colour 12 of the palette. The Linux console
      uses colour 4.
    cites:
      sets:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: With 16 colours, the value 104 makes the background the bright version of blue.
    effect: [{ set: { bg: "profile('linux') ? 4 : 12" } }]
    examples:
      - { name: makes the background bright blue, send: "\e[104m", then: "a", rows: ["a"], styles: { "1;1": bg=12 } }

  - id: SGR.105
    name: Bright Magenta Background
    syntax: "CSI 105 m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: >-
      Text that follows has a bright magenta background, colour 13 of the palette. The Linux console
      uses colour 5.
    cites:
      sets:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: With 16 colours, the value 105 makes the background the bright version of magenta.
    effect: [{ set: { bg: "profile('linux') ? 5 : 13" } }]
    examples:
      - { name: makes the background bright magenta, send: "\e[105m", then: "a", rows: ["a"], styles: { "1;1": bg=13 } }

  - id: SGR.106
    name: Bright Cyan Background
    syntax: "CSI 106 m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: >-
      Text that follows has a bright cyan background, colour 14 of the palette. The Linux console
      uses colour 6.
    cites:
      sets:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: With 16 colours, the value 106 makes the background the bright version of cyan.
    effect: [{ set: { bg: "profile('linux') ? 6 : 14" } }]
    examples:
      - { name: makes the background bright cyan, send: "\e[106m", then: "a", rows: ["a"], styles: { "1;1": bg=14 } }

  - id: SGR.107
    name: Bright White Background
    syntax: "CSI 107 m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: >-
      Text that follows has a bright white background, colour 15 of the palette. The Linux console
      uses colour 7.
    cites:
      sets:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: With 16 colours, the value 107 makes the background the bright version of white.
    effect: [{ set: { bg: "profile('linux') ? 7 : 15" } }]
    examples:
      - { name: makes the background bright white, send: "\e[107m", then: "a", rows: ["a"], styles: { "1;1": bg=15 } }
