# The eight standard colours and the default, as foreground and background.
format: 1

entries:
  - id: SGR.30
    name: Black Foreground
    syntax: "CSI 30 m"
    profiles: [xterm, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has a black foreground, colour 0 of the palette.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 30 gives the text that follows a black foreground.
    effect: [{ set: { fg: 0, fg_indexed: 0 } }]
    examples:
      - { name: makes the foreground black, send: "\e[30m", then: "a", rows: ["a"], styles: { "1;1": fg=0 } }

  - id: SGR.31
    name: Red Foreground
    syntax: "CSI 31 m"
    profiles: [xterm, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has a red foreground, colour 1 of the palette.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 31 gives the text that follows a red foreground.
        contexts: [middle, insert-mode]
    effect: [{ set: { fg: 1, fg_indexed: 0 } }]
    cases: { contexts: [middle, insert-mode, wrap-pending], then: "styled" }
    examples:
      - { name: makes the foreground red, send: "\e[31m", then: "a", rows: ["a"], styles: { "1;1": fg=1 } }

  - id: SGR.32
    name: Green Foreground
    syntax: "CSI 32 m"
    profiles: [xterm, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has a green foreground, colour 2 of the palette.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 32 gives the text that follows a green foreground.
    effect: [{ set: { fg: 2, fg_indexed: 0 } }]
    examples:
      - { name: makes the foreground green, send: "\e[32m", then: "a", rows: ["a"], styles: { "1;1": fg=2 } }

  - id: SGR.33
    name: Yellow Foreground
    syntax: "CSI 33 m"
    profiles: [xterm, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has a yellow foreground, colour 3 of the palette.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 33 gives the text that follows a yellow foreground.
    effect: [{ set: { fg: 3, fg_indexed: 0 } }]
    examples:
      - { name: makes the foreground yellow, send: "\e[33m", then: "a", rows: ["a"], styles: { "1;1": fg=3 } }

  - id: SGR.34
    name: Blue Foreground
    syntax: "CSI 34 m"
    profiles: [xterm, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has a blue foreground, colour 4 of the palette.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 34 gives the text that follows a blue foreground.
    effect: [{ set: { fg: 4, fg_indexed: 0 } }]
    examples:
      - { name: makes the foreground blue, send: "\e[34m", then: "a", rows: ["a"], styles: { "1;1": fg=4 } }

  - id: SGR.35
    name: Magenta Foreground
    syntax: "CSI 35 m"
    profiles: [xterm, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has a magenta foreground, colour 5 of the palette.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 35 gives the text that follows a magenta foreground.
    effect: [{ set: { fg: 5, fg_indexed: 0 } }]
    examples:
      - { name: makes the foreground magenta, send: "\e[35m", then: "a", rows: ["a"], styles: { "1;1": fg=5 } }

  - id: SGR.36
    name: Cyan Foreground
    syntax: "CSI 36 m"
    profiles: [xterm, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has a cyan foreground, colour 6 of the palette.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 36 gives the text that follows a cyan foreground.
    effect: [{ set: { fg: 6, fg_indexed: 0 } }]
    examples:
      - { name: makes the foreground cyan, send: "\e[36m", then: "a", rows: ["a"], styles: { "1;1": fg=6 } }

  - id: SGR.37
    name: White Foreground
    syntax: "CSI 37 m"
    profiles: [xterm, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has a white foreground, colour 7 of the palette.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 37 gives the text that follows a white foreground.
    effect: [{ set: { fg: 7, fg_indexed: 0 } }]
    examples:
      - { name: makes the foreground white, send: "\e[37m", then: "a", rows: ["a"], styles: { "1;1": fg=7 } }

  - id: SGR.39
    name: Default Foreground
    syntax: "CSI 39 m"
    profiles: [xterm, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes, ecma-48]
    rule: Text that follows has the default foreground.
    cites:
      restores:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 39 gives the text that follows the default foreground, whichever that is.
    effect: [{ set: { fg: DEFAULT_COLOUR } }]
    examples:
      - name: brings back the default foreground
        given: "\e[31ma"
        send: "\e[39m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": fg=1, "1;2": plain }
      - name: leaves the rest of the pen alone
        cite: [restores, sgr-adds]
        given: "\e[4;31;42m"
        send: "\e[39m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline bg=2 }

  - id: SGR.40
    name: Black Background
    syntax: "CSI 40 m"
    profiles: [xterm, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has a black background, colour 0 of the palette.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 40 gives the text that follows a black background.
    effect: [{ set: { bg: 0 } }]
    errata:
      - Smith's table calls it red; it is black.
      - Parke's table calls it a foreground; it is a background.
    examples:
      - { name: makes the background black, send: "\e[40m", then: "a", rows: ["a"], styles: { "1;1": bg=0 } }

  - id: SGR.41
    name: Red Background
    syntax: "CSI 41 m"
    profiles: [xterm, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has a red background, colour 1 of the palette.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 41 gives the text that follows a red background.
        contexts: [middle, insert-mode]
    effect: [{ set: { bg: 1 } }]
    cases: { contexts: [middle, insert-mode, wrap-pending], then: "styled" }
    examples:
      - { name: makes the background red, send: "\e[41m", then: "a", rows: ["a"], styles: { "1;1": bg=1 } }

  - id: SGR.42
    name: Green Background
    syntax: "CSI 42 m"
    profiles: [xterm, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has a green background, colour 2 of the palette.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 42 gives the text that follows a green background.
    effect: [{ set: { bg: 2 } }]
    examples:
      - { name: makes the background green, send: "\e[42m", then: "a", rows: ["a"], styles: { "1;1": bg=2 } }

  - id: SGR.43
    name: Yellow Background
    syntax: "CSI 43 m"
    profiles: [xterm, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has a yellow background, colour 3 of the palette.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 43 gives the text that follows a yellow background.
    effect: [{ set: { bg: 3 } }]
    examples:
      - { name: makes the background yellow, send: "\e[43m", then: "a", rows: ["a"], styles: { "1;1": bg=3 } }

  - id: SGR.44
    name: Blue Background
    syntax: "CSI 44 m"
    profiles: [xterm, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has a blue background, colour 4 of the palette.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 44 gives the text that follows a blue background.
    effect: [{ set: { bg: 4 } }]
    examples:
      - { name: makes the background blue, send: "\e[44m", then: "a", rows: ["a"], styles: { "1;1": bg=4 } }

  - id: SGR.45
    name: Magenta Background
    syntax: "CSI 45 m"
    profiles: [xterm, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has a magenta background, colour 5 of the palette.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 45 gives the text that follows a magenta background.
    effect: [{ set: { bg: 5 } }]
    examples:
      - { name: makes the background magenta, send: "\e[45m", then: "a", rows: ["a"], styles: { "1;1": bg=5 } }

  - id: SGR.46
    name: Cyan Background
    syntax: "CSI 46 m"
    profiles: [xterm, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has a cyan background, colour 6 of the palette.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 46 gives the text that follows a cyan background.
    effect: [{ set: { bg: 6 } }]
    examples:
      - { name: makes the background cyan, send: "\e[46m", then: "a", rows: ["a"], styles: { "1;1": bg=6 } }

  - id: SGR.47
    name: White Background
    syntax: "CSI 47 m"
    profiles: [xterm, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has a white background, colour 7 of the palette.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 47 gives the text that follows a white background.
    effect: [{ set: { bg: 7 } }]
    examples:
      - { name: makes the background white, send: "\e[47m", then: "a", rows: ["a"], styles: { "1;1": bg=7 } }

  - id: SGR.49
    name: Default Background
    syntax: "CSI 49 m"
    profiles: [xterm, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes, ecma-48]
    rule: Text that follows has the default background.
    cites:
      restores:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 49 gives the text that follows the default background, whichever that is.
    effect: [{ set: { bg: DEFAULT_COLOUR } }]
    examples:
      - name: brings back the default background
        given: "\e[41ma"
        send: "\e[49m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": bg=1, "1;2": plain }
      - name: leaves the rest of the pen alone
        cite: [restores, sgr-adds]
        given: "\e[4;41;32m"
        send: "\e[49m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline fg=2 }
