# Renditions that a cell does not hold: fonts, frames and ideogram marks. xterm skips them. A terminal
# may draw them as it likes, so no example prints text while one is on.
format: 1

entries:
  - id: SGR.10
    name: Primary Font
    syntax: "CSI 10 m"
    profiles: [xterm, ecma48]
    sources: [x364, ecma-48, vt100-ug]
    rule: Selects the default font. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[10m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[10;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.11
    name: First Alternative Font
    syntax: "CSI 11 m"
    profiles: [xterm, ecma48]
    sources: [x364, ecma-48, vt100-ug]
    rule: >-
      Selects the first alternative font. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[11m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[11;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.12
    name: Second Alternative Font
    syntax: "CSI 12 m"
    profiles: [xterm, ecma48]
    sources: [x364, ecma-48, vt100-ug]
    rule: >-
      Selects the second alternative font. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[12m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[12;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.13
    name: Third Alternative Font
    syntax: "CSI 13 m"
    profiles: [xterm, ecma48]
    sources: [x364, ecma-48, vt100-ug]
    rule: >-
      Selects the third alternative font. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[13m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[13;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.14
    name: Fourth Alternative Font
    syntax: "CSI 14 m"
    profiles: [xterm, ecma48]
    sources: [x364, ecma-48, vt100-ug]
    rule: >-
      Selects the fourth alternative font. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[14m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[14;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.15
    name: Fifth Alternative Font
    syntax: "CSI 15 m"
    profiles: [xterm, ecma48]
    sources: [x364, ecma-48, vt100-ug]
    rule: >-
      Selects the fifth alternative font. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[15m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[15;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.16
    name: Sixth Alternative Font
    syntax: "CSI 16 m"
    profiles: [xterm, ecma48]
    sources: [x364, ecma-48, vt100-ug]
    rule: >-
      Selects the sixth alternative font. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[16m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[16;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.17
    name: Seventh Alternative Font
    syntax: "CSI 17 m"
    profiles: [xterm, ecma48]
    sources: [x364, ecma-48, vt100-ug]
    rule: >-
      Selects the seventh alternative font. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[17m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[17;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.18
    name: Eighth Alternative Font
    syntax: "CSI 18 m"
    profiles: [xterm, ecma48]
    sources: [x364, ecma-48, vt100-ug]
    rule: >-
      Selects the eighth alternative font. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[18m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[18;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.19
    name: Ninth Alternative Font
    syntax: "CSI 19 m"
    profiles: [xterm, ecma48]
    sources: [x364, ecma-48, vt100-ug]
    rule: >-
      Selects the ninth alternative font. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[19m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[19;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.20
    name: Fraktur
    syntax: "CSI 20 m"
    profiles: [xterm, ecma48]
    sources: [x364, ecma-48, vt100-ug]
    rule: Selects Gothic letters. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[20m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[20;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.26
    name: Proportional Spacing
    syntax: "CSI 26 m"
    profiles: [xterm, ecma48]
    sources: [hterm, ecma-48, vt100-ug]
    rule: >-
      Is reserved for proportional spacing. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[26m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[26;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.50
    name: Fixed Spacing
    syntax: "CSI 50 m"
    profiles: [xterm, ecma48]
    sources: [hterm, vt100-ug, ecma-48]
    rule: >-
      Is reserved for ending proportional spacing. Nothing is printed, and the rest of the list
      applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[50m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[50;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.51
    name: Framed
    syntax: "CSI 51 m"
    profiles: [xterm, ecma48]
    sources: [hterm, vt100-ug, ecma-48]
    rule: Puts a frame around text. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[51m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[51;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.52
    name: Encircled
    syntax: "CSI 52 m"
    profiles: [xterm, ecma48]
    sources: [hterm, vt100-ug, ecma-48]
    rule: Puts a circle around text. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[52m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[52;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.54
    name: Neither Framed nor Encircled
    syntax: "CSI 54 m"
    profiles: [xterm, ecma48]
    sources: [hterm, vt100-ug, ecma-48]
    rule: Ends frames and circles. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[54m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[54;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.56
    name: Reserved Rendition 56
    syntax: "CSI 56 m"
    profiles: [xterm, ecma48]
    sources: [hterm, vt100-ug]
    rule: Has no meaning yet. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[56m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[56;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.57
    name: Reserved Rendition 57
    syntax: "CSI 57 m"
    profiles: [xterm, ecma48]
    sources: [hterm, vt100-ug]
    rule: Has no meaning yet. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[57m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[57;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.60
    name: Ideogram Underline
    syntax: "CSI 60 m"
    profiles: [xterm, ecma48]
    sources: [hterm, vt100-ug, ecma-48]
    rule: >-
      Draws a line below ideograms, or to their right. Nothing is printed, and the rest of the list
      applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[60m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[60;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.61
    name: Ideogram Double Underline
    syntax: "CSI 61 m"
    profiles: [xterm, ecma48]
    sources: [hterm, vt100-ug, ecma-48]
    rule: >-
      Draws two lines below ideograms, or to their right. Nothing is printed, and the rest of the
      list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[61m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[61;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.62
    name: Ideogram Overline
    syntax: "CSI 62 m"
    profiles: [xterm, ecma48]
    sources: [hterm, vt100-ug, ecma-48]
    rule: >-
      Draws a line above ideograms, or to their left. Nothing is printed, and the rest of the list
      applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[62m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[62;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.63
    name: Ideogram Double Overline
    syntax: "CSI 63 m"
    profiles: [xterm, ecma48]
    sources: [hterm, vt100-ug, ecma-48]
    rule: >-
      Draws two lines above ideograms, or to their left. Nothing is printed, and the rest of the
      list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[63m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[63;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.64
    name: Ideogram Stress Marking
    syntax: "CSI 64 m"
    profiles: [xterm, ecma48]
    sources: [hterm, vt100-ug, ecma-48]
    rule: Marks ideograms as stressed. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[64m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[64;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.65
    name: No Ideogram Marking
    syntax: "CSI 65 m"
    profiles: [xterm, ecma48]
    sources: [hterm, vt100-ug, ecma-48]
    rule: Ends the renditions 60 to 64. Nothing is printed, and the rest of the list applies.
    effect: []
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[65m", then: "\e[0mb", rows: ["ab"] }
      - name: lets the list go on
        cite: [sgr-in-order, sgr-unknown]
        idle: true
        send: "\e[65;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }
