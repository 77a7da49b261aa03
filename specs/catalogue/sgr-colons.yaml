# Colours in the forms of ITU-T T.416, whose parts are joined by colons. An unknown or unfinished
# one takes no other value of the list with it.
format: 1

entries:
  - id: SGR.38.5.COLON
    name: Indexed Foreground, with Colons
    syntax: "CSI 38 : 5 : {colour} m"
    params: { colour: { values: [0, 15, 16, 255, 256], usual: 110 } }
    sources: [xterm-379]
    rule: Text that follows has that colour of the palette, 0 to 255, as its foreground.
    effect:
      - if: colour <= 255 and given(colour)
        then: [{ set: { fg: colour } }]
    de_facto:
      - when: colour > 255 or not given(colour)
        why: The documents do not cover a missing index or one over 255.
    examples:
      - name: takes a colour from the cube
        send: "\e[38:5:110m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": fg=110 }
      - name: stands among other values
        send: "\e[4;38:5:110;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline inverse fg=110 }

  - id: SGR.38.2.COLON
    name: Direct Foreground, with Colons
    syntax: "CSI 38 : 2 : {space} : {red} : {green} : {blue} m"
    also: ["CSI 38 : 2 : {red} : {green} : {blue} m"]
    sources: [xterm-379]
    rule: >-
      Text that follows has the colour with these parts, each 0 to 255, as its foreground. The
      colour space is ignored.
    effect:
      - if: max(red, max(green, blue)) <= 255 and given(red) and given(green) and given(blue)
        then: [{ set: { fg: "rgb(red, green, blue)" } }]
    de_facto:
      - when: max(red, max(green, blue)) > 255 or not (given(red) and given(green) and given(blue))
        why: The documents do not cover a missing part or one over 255.
    examples:
      - name: takes red green and blue after an empty colour space
        send: "\e[38:2::10:120:230m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "fg=#0a78e6" }
      - name: stands among other values
        send: "\e[4;38:2:0:10:120:230;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline inverse fg=#0a78e6" }
      - name: does without the colour space
        send: "\e[38:2:10:120:230m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "fg=#0a78e6" }
        de_facto: T.416 has a colour space before the three parts; xterm also takes them without.

  - id: SGR.48.5.COLON
    name: Indexed Background, with Colons
    syntax: "CSI 48 : 5 : {colour} m"
    params: { colour: { values: [0, 15, 16, 255, 256], usual: 110 } }
    sources: [xterm-379]
    rule: Text that follows has that colour of the palette, 0 to 255, as its background.
    effect:
      - if: colour <= 255 and given(colour)
        then: [{ set: { bg: colour } }]
    de_facto:
      - when: colour > 255 or not given(colour)
        why: The documents do not cover a missing index or one over 255.
    examples:
      - name: takes a colour from the cube
        send: "\e[48:5:110m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": bg=110 }
      - name: stands among other values
        send: "\e[4;48:5:110;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline inverse bg=110 }

  - id: SGR.48.2.COLON
    name: Direct Background, with Colons
    syntax: "CSI 48 : 2 : {space} : {red} : {green} : {blue} m"
    also: ["CSI 48 : 2 : {red} : {green} : {blue} m"]
    sources: [xterm-379]
    rule: >-
      Text that follows has the colour with these parts, each 0 to 255, as its background. The
      colour space is ignored.
    effect:
      - if: max(red, max(green, blue)) <= 255 and given(red) and given(green) and given(blue)
        then: [{ set: { bg: "rgb(red, green, blue)" } }]
    de_facto:
      - when: max(red, max(green, blue)) > 255 or not (given(red) and given(green) and given(blue))
        why: The documents do not cover a missing part or one over 255.
    examples:
      - name: takes red green and blue after an empty colour space
        send: "\e[48:2::10:120:230m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "bg=#0a78e6" }
      - name: stands among other values
        send: "\e[4;48:2:0:10:120:230;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline inverse bg=#0a78e6" }
      - name: does without the colour space
        send: "\e[48:2:10:120:230m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "bg=#0a78e6" }
        de_facto: T.416 has a colour space before the three parts; xterm also takes them without.
