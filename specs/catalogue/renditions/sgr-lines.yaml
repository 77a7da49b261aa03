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
    sources: [kitty-underlines, ecma-48]
    rule: Text that follows has no underline.
    cites:
      style:
        source: kitty-underlines
        section: To set the underline style
        demands: 4:0 turns underlining off.
        optional: true
    effect: [{ set: { underline: 0 } }]
    examples:
      - name: ends underlining
        cite: [style, sgr-colons]
        given: "\e[4m"
        send: "\e[4:0m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "plain" }
      - name: leaves other attributes on
        cite: [style, sgr-colons]
        given: "\e[4;7m"
        send: "\e[4:0m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "inverse" }

  - id: SGR.4.1
    name: Straight Underline, by Style
    syntax: "CSI 4 : 1 m"
    sources: [kitty-underlines, ecma-48]
    rule: Text that follows has one straight line under it, in place of any other underline.
    cites:
      style:
        source: kitty-underlines
        section: To set the underline style
        demands: 4:1 sets the style of underlining to a straight underline.
        optional: true
    effect: [{ set: { underline: SINGLE_UNDERLINE } }]
    examples:
      - name: draws one straight line
        cite: [style, sgr-colons]
        send: "\e[4:1m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline" }
      - name: stands among other values
        cite: [style, sgr-colons]
        send: "\e[7;4:1;32m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline inverse fg=2" }

  - id: SGR.4.2
    name: Double Underline, by Style
    syntax: "CSI 4 : 2 m"
    sources: [kitty-underlines, ecma-48]
    rule: Text that follows has two lines under it, in place of any other underline.
    cites:
      style:
        source: kitty-underlines
        section: To set the underline style
        demands: 4:2 sets the style of underlining to a double underline.
        optional: true
    effect: [{ set: { underline: DOUBLE_UNDERLINE, single_underline: 0 } }]
    examples:
      - name: draws two lines
        cite: [style, sgr-colons]
        send: "\e[4:2m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline=double" }
      - name: stands among other values
        cite: [style, sgr-colons]
        send: "\e[7;4:2;32m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline=double inverse fg=2" }
      - name: leaves no straight underline in the report
        given: "\e[4m"
        send: "\e[4:2m"
        then: "\e[39m\eP$qm\e\\"
        reply: "\eP1$r0;21m\e\\"
        form: '(21|4:2)m'
        de_facto: The documents do not fix how a double underline is reported.

  - id: SGR.4.3
    name: Curly Underline, by Style
    syntax: "CSI 4 : 3 m"
    sources: [kitty-underlines, ecma-48]
    rule: Text that follows has a wavy line under it, in place of any other underline.
    cites:
      style:
        source: kitty-underlines
        section: To set the underline style
        demands: 4:3 sets the style of underlining to a curly underline.
        optional: true
      plain-values:
        source: kitty-underlines
        section: To set the underline style
        demands: A plain 4 sets the style to a straight underline, and 24 to none.
        optional: true
    effect: [{ set: { underline: CURLY_UNDERLINE } }]
    examples:
      - name: draws a wavy line
        cite: [style, sgr-colons]
        send: "\e[4:3m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline=curly" }
      - name: stands among other values
        cite: [style, sgr-colons]
        send: "\e[7;4:3;32m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline=curly inverse fg=2" }
      - name: replaces a straight underline
        cite: [style, sgr-colons]
        given: "\e[4m"
        send: "\e[4:3m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline=curly" }
      - name: gives way to a straight underline
        cite: [plain-values, sgr-colons]
        send: "\e[4:3m"
        then: "\e[4;39ma"
        rows: ["a"]
        styles: { "1;1": "underline" }
      - name: ends with all underlining
        cite: [plain-values, sgr-colons]
        send: "\e[4:3m"
        then: "\e[24;39ma"
        rows: ["a"]
        styles: { "1;1": "plain" }

  - id: SGR.4.4
    name: Dotted Underline, by Style
    syntax: "CSI 4 : 4 m"
    sources: [kitty-underlines]
    rule: Text that follows has a dotted line under it, in place of any other underline.
    effect: [{ set: { underline: DOTTED_UNDERLINE } }]
    de_facto: &fallback
      - why: kitty's document does not forbid a straight line from a terminal that has only some of the styles.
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
    effect: [{ set: { underline: DASHED_UNDERLINE } }]
    de_facto: *fallback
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
    cites:
      colours:
        source: kitty-underlines
        section: To set the underline color
        demands: 58 sets the colour of underlines as 38 sets that of text, here by 5 and an index.
        optional: true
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
        cite: colours
        send: "\e[4;58;5;110;25;32m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline fg=2 underline_colour=110" }
      - name: takes the last grey
        cite: colours
        given: "\e[4m"
        send: "\e[58;5;255m"
        then: "\e[25ma"
        rows: ["a"]
        styles: { "1;1": "underline underline_colour=255" }

  - id: SGR.58.2
    name: Direct Underline Colour
    syntax: "CSI 58 ; 2 ; {red} ; {green} ; {blue} m"
    sources: [kitty-underlines]
    rule: Underlines that follow have the colour made of these three parts, each 0 to 255.
    cites:
      colours:
        source: kitty-underlines
        section: To set the underline color
        demands: 58 sets the colour of underlines as 38 sets that of text, here by 2, red, green and blue.
        optional: true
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
      - name: takes parts of 255
        cite: colours
        given: "\e[4m"
        send: "\e[58;2;255;120;255m"
        then: "\e[22ma"
        rows: ["a"]
        styles: { "1;1": "underline underline_colour=#ff78ff" }
      - name: ignores a colour whose blue is 256
        given: "\e[4;58;2;200;120;140m"
        send: "\e[58;2;200;120;256m"
        then: "\e[22ma"
        rows: ["a"]
        styles: { "1;1": "underline underline_colour=#c8788c" }

  - id: SGR.58.5.COLON
    name: Indexed Underline Colour, with Colons
    syntax: "CSI 58 : 5 : {colour} m"
    sources: [kitty-underlines, ecma-48]
    rule: Underlines that follow have that colour of the palette, 0 to 255.
    cites:
      colours:
        source: kitty-underlines
        section: To set the underline color
        demands: 58 sets the colour of underlines as 38 sets that of text, here by 5 and an index.
        optional: true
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
        cite: [colours, sgr-colons]
        given: "\e[4m"
        send: "\e[58:5:110m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline underline_colour=110" }
      - name: leaves the text its own colour
        cite: [colours, sgr-colons]
        send: "\e[4;58:5:110;32m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline fg=2 underline_colour=110" }
      - name: takes the last grey
        cite: [colours, sgr-colons]
        given: "\e[4m"
        send: "\e[58:5:255m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline underline_colour=255" }

  - id: SGR.58.2.COLON
    name: Direct Underline Colour, with Colons
    syntax: "CSI 58 : 2 : {space} : {red} : {green} : {blue} m"
    also:
      - "CSI 58 : 2 : {red} : {green} : {blue} m"
    sources: [kitty-underlines, ecma-48]
    rule: Underlines that follow have the colour made of these three parts, each 0 to 255.
    cites:
      colours:
        source: kitty-underlines
        section: To set the underline color
        demands: >-
          58 sets the colour of underlines as 38 sets that of text, here by 2, a colour space, red, green and
          blue.
        optional: true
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
        cite: [colours, sgr-colons]
        given: "\e[4m"
        send: "\e[58:2::200:120:140m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline underline_colour=#c8788c" }
      - name: takes parts of 255
        cite: [colours, sgr-colons]
        given: "\e[4m"
        send: "\e[58:2::255:120:255m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline underline_colour=#ff78ff" }
      - name: ignores a colour whose blue is 256
        given: "\e[4;58:2::200:120:140m"
        send: "\e[58:2::200:120:256m"
        then: "\e[39ma"
        rows: ["a"]
        styles: { "1;1": "underline underline_colour=#c8788c" }

  - id: SGR.59
    name: Default Underline Colour
    syntax: "CSI 59 m"
    sources: [kitty-underlines, hterm]
    rule: Underlines that follow have the colour of their text.
    cites:
      resets:
        source: kitty-underlines
        section: To reset the underline color
        demands: 59 takes the colour off underlines, which then follow the foreground.
    effect: [{ set: { underline_colour: DEFAULT_COLOUR } }]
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
    sources: [hterm, ecma-48]
    rule: Text that follows has a line above it.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 53 puts a line over the text that follows.
    effect: [{ set: { overline: 1 } }]
    examples:
      - name: draws a line above text
        send: "\e[53m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "overline" }
      - name: goes with an underline
        de_facto: ECMA-48 leaves it to the terminal which renditions go together.
        send: "\e[4;53m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline overline" }

  - id: SGR.55
    name: Not Overlined
    syntax: "CSI 55 m"
    profiles: [xterm, ecma48]
    sources: [hterm, ecma-48]
    rule: Text that follows has no line above it.
    cites:
      ends:
        source: ecma-48
        section: 8.3.117 SGR
        demands: After the value 55, text is not overlined.
    effect: [{ set: { overline: 0 } }]
    examples:
      - name: ends the overline
        given: "\e[53m"
        send: "\e[55m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "plain" }
      - name: leaves an underline on
        cite: [ends, sgr-adds]
        given: "\e[4;53m"
        send: "\e[55m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline" }
