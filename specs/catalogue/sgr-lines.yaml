# Styled and coloured underlines, and the overline. xterm 379 has none of them, and turns the
# foreground black on meeting their colons (see SGR.COLON), so the examples set it afterwards.
# Likewise they end blink or faint, which is what 58 ; 5 and 58 ; 2 mean where 58 is unknown.
format: 1

sources:
  - { id: kitty-underlines, title: "kitty: Colored and styled underlines" }

entries:
  - id: SGR.4.0
    name: No Underline, by Style
    syntax: "CSI 4 : 0 m"
    sources: [kitty-underlines]
    rule: Text that follows has no underline.
    effect: [{ set: { underline: 0 } }]
    examples:
      - name: ends underlining
        given: "\e[4m"
        send: "\e[4:0m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "plain" }
      - name: leaves other attributes on
        given: "\e[4;7m"
        send: "\e[4:0m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "inverse" }

  - id: SGR.4.1
    name: Straight Underline, by Style
    syntax: "CSI 4 : 1 m"
    sources: [kitty-underlines]
    rule: Text that follows has one straight line under it, in place of any other underline.
    effect: [{ set: { underline: 1 } }]
    examples:
      - name: draws one straight line
        send: "\e[4:1m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline" }
      - name: stands among other values
        send: "\e[7;4:1;32m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline inverse fg=2" }

  - id: SGR.4.2
    name: Double Underline, by Style
    syntax: "CSI 4 : 2 m"
    sources: [kitty-underlines]
    rule: Text that follows has two lines under it, in place of any other underline.
    effect: [{ set: { underline: 2, single_underline: 0 } }]
    examples:
      - name: draws two lines
        send: "\e[4:2m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline=double" }
      - name: stands among other values
        send: "\e[7;4:2;32m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline=double inverse fg=2" }

  - id: SGR.4.3
    name: Curly Underline, by Style
    syntax: "CSI 4 : 3 m"
    sources: [kitty-underlines]
    rule: Text that follows has a wavy line under it, in place of any other underline.
    effect: [{ set: { underline: 3 } }]
    examples:
      - name: draws a wavy line
        send: "\e[4:3m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline=curly" }
      - name: stands among other values
        send: "\e[7;4:3;32m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline=curly inverse fg=2" }
      - name: replaces a straight underline
        given: "\e[4m"
        send: "\e[4:3m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline=curly" }
      - name: gives way to a straight underline
        send: "\e[4:3m"
        then: "\e[4;39ma"
        rows: ["a"]
        styles: { "1;1": "underline" }
      - name: ends with all underlining
        send: "\e[4:3m"
        then: "\e[24;39ma"
        rows: ["a"]
        styles: { "1;1": "plain" }

  - id: SGR.4.4
    name: Dotted Underline, by Style
    syntax: "CSI 4 : 4 m"
    sources: [kitty-underlines]
    rule: Text that follows has a dotted line under it, in place of any other underline.
    effect: [{ set: { underline: 4 } }]
    examples:
      - name: draws a dotted line
        send: "\e[4:4m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline=dotted" }
      - name: stands among other values
        send: "\e[7;4:4;32m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline=dotted inverse fg=2" }

  - id: SGR.4.5
    name: Dashed Underline, by Style
    syntax: "CSI 4 : 5 m"
    sources: [kitty-underlines]
    rule: Text that follows has a dashed line under it, in place of any other underline.
    effect: [{ set: { underline: 5 } }]
    examples:
      - name: draws a dashed line
        send: "\e[4:5m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline=dashed" }
      - name: stands among other values
        send: "\e[7;4:5;32m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline=dashed inverse fg=2" }

  - id: SGR.58.5
    name: Indexed Underline Colour
    syntax: "CSI 58 ; 5 ; {colour} m"
    sources: [kitty-underlines]
    rule: Underlines that follow have that colour of the palette, 0 to 255.
    effect:
      - if: colour <= 255
        then: [{ set: { underline_colour: colour } }]
    de_facto:
      - when: colour > 255 or not given(colour)
        why: The documents do not cover a missing index or one over 255.
    deviations:
      - why: xterm lacks it, and takes each of its parts for a value of its own.
    examples:
      - name: colours the underline
        given: "\e[4m"
        send: "\e[58;5;110m"
        then: "\e[25ma"
        rows: ["a"]
        styles: { "1;1": "underline underline_colour=110" }
      - name: leaves the text its own colour
        send: "\e[4;58;5;110;25;32m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline fg=2 underline_colour=110" }

  - id: SGR.58.2
    name: Direct Underline Colour
    syntax: "CSI 58 ; 2 ; {red} ; {green} ; {blue} m"
    sources: [kitty-underlines]
    rule: Underlines that follow have the colour made of these three parts, each 0 to 255.
    effect:
      - if: max(red, max(green, blue)) <= 255
        then: [{ set: { underline_colour: "rgb(red, green, blue)" } }]
    de_facto:
      - when: max(red, max(green, blue)) > 255 or not (given(red) and given(green) and given(blue))
        why: The documents do not cover a missing part or one over 255.
    deviations:
      - why: xterm lacks it, and takes each of its parts for a value of its own.
    examples:
      - name: colours the underline
        given: "\e[4m"
        send: "\e[58;2;200;120;140m"
        then: "\e[22ma"
        rows: ["a"]
        styles: { "1;1": "underline underline_colour=#c8788c" }

  - id: SGR.58.5.COLON
    name: Indexed Underline Colour, with Colons
    syntax: "CSI 58 : 5 : {colour} m"
    sources: [kitty-underlines]
    rule: Underlines that follow have that colour of the palette, 0 to 255.
    effect:
      - if: colour <= 255
        then: [{ set: { underline_colour: colour } }]
    de_facto:
      - when: colour > 255 or not given(colour)
        why: The documents do not cover a missing index or one over 255.
    deviations:
      - why: xterm lacks it, and turns the foreground black.
    examples:
      - name: colours the underline
        given: "\e[4m"
        send: "\e[58:5:110m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline underline_colour=110" }
      - name: leaves the text its own colour
        send: "\e[4;58:5:110;32m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline fg=2 underline_colour=110" }

  - id: SGR.58.2.COLON
    name: Direct Underline Colour, with Colons
    syntax: "CSI 58 : 2 : {space} : {red} : {green} : {blue} m"
    also:
      - "CSI 58 : 2 : {red} : {green} : {blue} m"
    sources: [kitty-underlines]
    rule: Underlines that follow have the colour made of these three parts, each 0 to 255.
    effect:
      - if: max(red, max(green, blue)) <= 255
        then: [{ set: { underline_colour: "rgb(red, green, blue)" } }]
    de_facto:
      - when: max(red, max(green, blue)) > 255 or not (given(red) and given(green) and given(blue))
        why: The documents do not cover a missing part or one over 255.
    deviations:
      - why: xterm lacks it, and turns the foreground black.
    examples:
      - name: colours the underline
        given: "\e[4m"
        send: "\e[58:2::200:120:140m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline underline_colour=#c8788c" }

  - id: SGR.59
    name: Default Underline Colour
    syntax: "CSI 59 m"
    sources: [kitty-underlines, hterm]
    rule: Underlines that follow have the colour of their text.
    effect: [{ set: { underline_colour: -1 } }]
    examples:
      - name: takes the colour off the underline
        given: "\e[4;58:5:110;39m"
        send: "\e[59m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline" }

  - id: SGR.53
    name: Overline
    syntax: "CSI 53 m"
    profiles: [xterm, ecma48]
    sources: [hterm]
    rule: Text that follows has a line above it.
    effect: [{ set: { overline: 1 } }]
    examples:
      - name: draws a line above text
        send: "\e[53m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "overline" }
      - name: goes with an underline
        send: "\e[4;53m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline overline" }

  - id: SGR.55
    name: Not Overlined
    syntax: "CSI 55 m"
    profiles: [xterm, ecma48]
    sources: [hterm]
    rule: Text that follows has no line above it.
    effect: [{ set: { overline: 0 } }]
    examples:
      - name: ends the overline
        given: "\e[53m"
        send: "\e[55m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "plain" }
      - name: leaves an underline on
        given: "\e[4;53m"
        send: "\e[55m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline" }
