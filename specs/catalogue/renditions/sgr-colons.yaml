# Values whose parts are joined by colons, as in ITU-T T.416. An unknown or unfinished one takes no
# other value of the list with it.
format: 1

entries:
  - id: SGR.38.5.COLON
    name: Indexed Foreground, with Colons
    syntax: "CSI 38 : 5 : {colour} m"
    also:
      - "CSI 38 ; 5 : {colour} m"
      - "CSI 38 : 5 : {colour} : {spare} m"
    sources: [xterm-411, t416, ecma-48, vt100-ug]
    rule: Text that follows has that colour of the palette, 0 to 255, as its foreground.
    cites:
      indexed:
        source: t416
        section: 13.1.8 Select Graphic Rendition
        demands: 38, 5 and an index, joined by colons, make that colour of the table the foreground.
        optional: true
    params: { colour: { values: [0, 15, 16, 255, 256], usual: 110 } }
    effect:
      - if: colour <= 255
        then: [{ set: { fg: colour, fg_indexed: 1 } }]
    de_facto:
      - when: colour > 255 or not given(colour) or given(spare)
        why: The documents do not cover a missing index, one over 255, or a part after it.
    examples:
      - name: takes a colour from the cube
        cite: [indexed, sgr-colons]
        send: "\e[38:5:110m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "fg=110" }
      - name: stands among other values
        cite: [indexed, sgr-colons, sgr-in-order]
        send: "\e[4;38:5:110;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline inverse fg=110" }
      - name: takes an empty index as 0
        given: "\e[32m"
        send: "\e[38:5:m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "fg=0" }
      - name: ignores an index over 255
        given: "\e[32m"
        send: "\e[38:5:300;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline fg=2" }
      - name: skips a part after the index
        send: "\e[38:5:110:7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "fg=110" }
      - name: may begin with a semicolon
        send: "\e[38;5:110;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline fg=110" }
        de_facto: T.416 joins all the parts with colons; xterm lets semicolons come first.
      - name: takes the last grey
        cite: [indexed, sgr-colons]
        send: "\e[38:5:255m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "fg=255" }
      - name: is not brightened by bold
        given: "\e[1m"
        send: "\e[38:5:4m"
        then: "\eP$qm\e\\"
        reply: "\eP1$r0;1;34m\e\\"
        de_facto: The documents do not say which colours bold brightens. xterm reports the one in which it draws.
      - name: takes a semicolon after the 38
        send: "\e[38;5:110m"
        then: "x"
        styles: { "1;1": fg=110 }
        de_facto: No passage is cited for a semicolon and colons in one colour; xterm takes them.

  - id: SGR.38.2.COLON
    name: Direct Foreground, with Colons
    syntax: "CSI 38 : 2 : {space} : {red} : {green} : {blue} m"
    also:
      - "CSI 38 : 2 : {red} : {green} : {blue} m"
      - "CSI 38 ; 2 : {space} : {red} : {green} : {blue} m"
      - "CSI 38 ; 2 : {red} : {green} : {blue} m"
      - "CSI 38 ; 2 ; {red} : {green} : {blue} m"
      - "CSI 38 : 2 : {space} : {red} : {green} : {blue} : {a} m"
      - "CSI 38 : 2 : {space} : {red} : {green} : {blue} : {a} : {b} m"
      - "CSI 38 : 2 : {space} : {red} : {green} : {blue} : {a} : {b} : {c} m"
    sources: [xterm-411, t416, ecma-48]
    rule: >-
      Text that follows has the colour with these parts, each 0 to 255, as its foreground. The
      colour space, and any parts after blue, are ignored.
    cites:
      direct:
        source: t416
        section: 13.1.8 Select Graphic Rendition
        demands: >-
          After 38 and 2 come a colour space, which may be empty, and then the red, green and blue of the
          foreground, all joined by colons.
        optional: true
      tolerance:
        source: t416
        section: 13.1.8 Select Graphic Rendition
        demands: Up to three more parts may follow blue. The first has no meaning, and the others give a tolerance.
        optional: true
    effect:
      - if: max(red, max(green, blue)) <= 255
        then: [{ set: { fg: "rgb(red, green, blue)" } }]
    de_facto:
      - when: max(red, max(green, blue)) > 255 or not (given(red) and given(green) and given(blue))
        why: The documents give no default for a missing part, and do not cover one over 255.
      - when: given(space)
        why: T.416 looks a colour space up in a document's profile, which no terminal has; xterm ignores it.
    deviations:
      - when: not given(red)
        why: xterm ignores the colour if red is empty and follows a semicolon.
    examples:
      - name: takes red green and blue after an empty colour space
        cite: [direct, sgr-colons]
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
      - name: takes an empty part as 0
        send: "\e[38:2::10::230m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "fg=#0a00e6" }
      - name: skips parts after blue
        cite: [tolerance, direct, sgr-colons]
        send: "\e[38:2::10:120:230:4:7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "fg=#0a78e6" }
      - name: may begin with a semicolon
        send: "\e[38;2::10:120:230;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline fg=#0a78e6" }
        de_facto: T.416 joins all the parts with colons; xterm lets semicolons come first.
      - name: takes parts of 255
        cite: [direct, sgr-colons]
        send: "\e[38:2::255:120:255m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "fg=#ff78ff" }
      - name: ignores a colour whose blue is 256
        given: "\e[32m"
        send: "\e[38:2::200:120:256m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "fg=2" }
      - name: takes a semicolon after the 38
        send: "\e[38;2:1:2:3m"
        then: "x"
        styles: { "1;1": "fg=#010203" }
        de_facto: No passage is cited for a semicolon and colons in one colour; xterm takes them.

  - id: SGR.38.COLON
    name: Foreground of Unknown Kind, with Colons
    syntax: "CSI 38 : {a} m"
    also:
      - "CSI 38 : {a} : {b} m"
      - "CSI 38 : {a} : {b} : {c} m"
      - "CSI 38 : {a} : {b} : {c} : {d} m"
      - "CSI 38 : {a} : {b} : {c} : {d} : {e} m"
      - "CSI 38 : {a} : {b} : {c} : {d} : {e} : {f} m"
      - "CSI 38 : {a} : {b} : {c} : {d} : {e} : {f} : {g} m"
    sources: [xterm-411]
    rule: A colour of a kind other than 2 and 5, or with too few parts, changes nothing.
    effect: []
    de_facto:
      - why: T.416 has further kinds, and no default for a missing part; xterm skips both.
    examples:
      - name: skips a colour of another kind
        given: "\e[32m"
        send: "\e[38:3:1:5:7;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline fg=2" }
      - name: skips a colour without its index
        given: "\e[32m"
        send: "\e[38:5;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline fg=2" }
      - name: skips a colour without its blue
        given: "\e[32m"
        send: "\e[38:2:1:7;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline fg=2" }

  - id: SGR.48.5.COLON
    name: Indexed Background, with Colons
    syntax: "CSI 48 : 5 : {colour} m"
    also:
      - "CSI 48 ; 5 : {colour} m"
      - "CSI 48 : 5 : {colour} : {spare} m"
    sources: [xterm-411, t416, ecma-48, vt100-ug]
    rule: Text that follows has that colour of the palette, 0 to 255, as its background.
    cites:
      indexed:
        source: t416
        section: 13.1.8 Select Graphic Rendition
        demands: 48, 5 and an index, joined by colons, make that colour of the table the background.
        optional: true
    params: { colour: { values: [0, 15, 16, 255, 256], usual: 110 } }
    effect:
      - if: colour <= 255
        then: [{ set: { bg: colour } }]
    de_facto:
      - when: colour > 255 or not given(colour) or given(spare)
        why: The documents do not cover a missing index, one over 255, or a part after it.
    examples:
      - name: takes a colour from the cube
        cite: [indexed, sgr-colons]
        send: "\e[48:5:110m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "bg=110" }
      - name: stands among other values
        cite: [indexed, sgr-colons, sgr-in-order]
        send: "\e[4;48:5:110;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline inverse bg=110" }
      - name: takes an empty index as 0
        given: "\e[42m"
        send: "\e[48:5:m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "bg=0" }
      - name: ignores an index over 255
        given: "\e[42m"
        send: "\e[48:5:300;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline bg=2" }
      - name: skips a part after the index
        send: "\e[48:5:110:7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "bg=110" }
      - name: may begin with a semicolon
        send: "\e[48;5:110;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline bg=110" }
        de_facto: T.416 joins all the parts with colons; xterm lets semicolons come first.
      - name: takes the last grey
        cite: [indexed, sgr-colons]
        send: "\e[48:5:255m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "bg=255" }

  - id: SGR.48.2.COLON
    name: Direct Background, with Colons
    syntax: "CSI 48 : 2 : {space} : {red} : {green} : {blue} m"
    also:
      - "CSI 48 : 2 : {red} : {green} : {blue} m"
      - "CSI 48 ; 2 : {space} : {red} : {green} : {blue} m"
      - "CSI 48 ; 2 : {red} : {green} : {blue} m"
      - "CSI 48 ; 2 ; {red} : {green} : {blue} m"
      - "CSI 48 : 2 : {space} : {red} : {green} : {blue} : {a} m"
      - "CSI 48 : 2 : {space} : {red} : {green} : {blue} : {a} : {b} m"
      - "CSI 48 : 2 : {space} : {red} : {green} : {blue} : {a} : {b} : {c} m"
    sources: [xterm-411, t416, ecma-48]
    rule: >-
      Text that follows has the colour with these parts, each 0 to 255, as its background. The
      colour space, and any parts after blue, are ignored.
    cites:
      direct:
        source: t416
        section: 13.1.8 Select Graphic Rendition
        demands: >-
          After 48 and 2 come a colour space, which may be empty, and then the red, green and blue of the
          background, all joined by colons.
        optional: true
      tolerance:
        source: t416
        section: 13.1.8 Select Graphic Rendition
        demands: Up to three more parts may follow blue. The first has no meaning, and the others give a tolerance.
        optional: true
    effect:
      - if: max(red, max(green, blue)) <= 255
        then: [{ set: { bg: "rgb(red, green, blue)" } }]
    de_facto:
      - when: max(red, max(green, blue)) > 255 or not (given(red) and given(green) and given(blue))
        why: The documents give no default for a missing part, and do not cover one over 255.
      - when: given(space)
        why: T.416 looks a colour space up in a document's profile, which no terminal has; xterm ignores it.
    deviations:
      - when: not given(red)
        why: xterm ignores the colour if red is empty and follows a semicolon.
    examples:
      - name: takes red green and blue after an empty colour space
        cite: [direct, sgr-colons]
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
      - name: takes an empty part as 0
        send: "\e[48:2::10::230m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "bg=#0a00e6" }
      - name: skips parts after blue
        cite: [tolerance, direct, sgr-colons]
        send: "\e[48:2::10:120:230:4:7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "bg=#0a78e6" }
      - name: may begin with a semicolon
        send: "\e[48;2::10:120:230;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline bg=#0a78e6" }
        de_facto: T.416 joins all the parts with colons; xterm lets semicolons come first.
      - name: takes parts of 255
        cite: [direct, sgr-colons]
        send: "\e[48:2::255:120:255m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "bg=#ff78ff" }
      - name: ignores a colour whose blue is 256
        given: "\e[42m"
        send: "\e[48:2::200:120:256m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "bg=2" }

  - id: SGR.48.COLON
    name: Background of Unknown Kind, with Colons
    syntax: "CSI 48 : {a} m"
    also:
      - "CSI 48 : {a} : {b} m"
      - "CSI 48 : {a} : {b} : {c} m"
      - "CSI 48 : {a} : {b} : {c} : {d} m"
      - "CSI 48 : {a} : {b} : {c} : {d} : {e} m"
      - "CSI 48 : {a} : {b} : {c} : {d} : {e} : {f} m"
      - "CSI 48 : {a} : {b} : {c} : {d} : {e} : {f} : {g} m"
    sources: [xterm-411]
    rule: A colour of a kind other than 2 and 5, or with too few parts, changes nothing.
    effect: []
    de_facto:
      - why: T.416 has further kinds, and no default for a missing part; xterm skips both.
    examples:
      - name: skips a colour of another kind
        given: "\e[42m"
        send: "\e[48:3:1:5:7;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline bg=2" }
      - name: skips a colour without its index
        given: "\e[42m"
        send: "\e[48:5;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline bg=2" }
      - name: skips a colour without its blue
        given: "\e[42m"
        send: "\e[48:2:1:7;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline bg=2" }

  - id: SGR.COLON
    name: Rendition with Unknown Sub-parameters
    syntax: "CSI {n} : {a} m"
    also:
      - "CSI {n} : {a} : {b} m"
      - "CSI {n} : {a} : {b} : {c} m"
      - "CSI {n} : {a} : {b} : {c} : {d} m"
      - "CSI {n} : {a} : {b} : {c} : {d} : {e} m"
    sources: [xterm-411]
    rule: A value with sub-parameters that it does not take is skipped, together with them.
    effect: []
    de_facto:
      - why: The documents give sub-parameters only to colours and underlines.
    examples:
      - name: skips the value and its parts
        send: "\e[4;1:7;32m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline fg=2" }
      - name: leaves the foreground alone
        given: "\e[32m"
        send: "\e[1:7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "fg=2" }
        deviation: xterm skips the value, but then acts as if it had been 30 and turns the foreground black.
