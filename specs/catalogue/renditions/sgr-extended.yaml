# Indexed and direct colours in their semicolon forms. xterm ignores a colour with an empty part,
# but reads parts that the sequence ends without as 0.
format: 1

entries:
  - id: SGR.38.5
    name: Indexed Foreground
    syntax: "CSI 38 ; 5 ; {colour} m"
    params: { colour: { values: [0, 7, 8, 15, 16, 231, 232, 255, 256], usual: 110 } }
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes, vt100-ug]
    rule: Text that follows has that colour of the palette, 0 to 255, as its foreground.
    cites:
      indexed:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: >-
          38, 5 and an index make that colour of the palette the foreground. Semicolons may join the three, as
          well as colons.
        contexts: [middle]
        optional: true
    effect:
      - if: colour <= 255 and (given(colour) or count < index + 3)
        then: [{ set: { fg: colour, fg_indexed: 1 } }]
    de_facto:
      - when: colour > 255 or not given(colour)
        why: The documents do not cover a missing index or one over 255.
      - when: profile('linux')
        why: The Linux console picks one of its basic colours; console_codes does not say which.
    cases: { contexts: [middle], then: "styled" }
    examples:
      - name: takes a colour from the cube
        send: "\e[38;5;110m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": fg=110 }
      - name: takes the last grey
        cite: indexed
        send: "\e[38;5;255m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": fg=255 }
      - name: takes a basic colour by its index
        cite: indexed
        send: "\e[38;5;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": fg=4 }
      - name: stands among other values
        cite: [indexed, sgr-in-order]
        send: "\e[4;38;5;110;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline inverse fg=110 }
      - name: gives way to the default colour
        cite: [indexed, sgr-in-order]
        send: "\e[38;5;110;39m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": plain }
      - name: ignores an index over 255
        given: "\e[32m"
        send: "\e[38;5;300;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline fg=2 }
      - name: ignores an empty index
        given: "\e[32m"
        send: "\e[38;5;;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline fg=2 }
      - name: takes an index that is cut off as 0
        given: "\e[32m"
        send: "\e[38;5m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": fg=0 }
      - name: ignores an empty index at the end
        given: "\e[32m"
        send: "\e[38;5;m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "fg=2" }
      - name: is not brightened by bold
        given: "\e[1m"
        send: "\e[38;5;4m"
        then: "\eP$qm\e\\"
        reply: "\eP1$r0;1;34m\e\\"
        de_facto: &brightens The documents do not say which colours bold brightens. xterm reports the one in which it draws.
      - name: gives way to basic colours that bold brightens
        given: "\e[1m"
        send: "\e[38;5;4m"
        then: "\e[30m\eP$qm\e\\\e[38;5;4m\e[31m\eP$qm\e\\\e[38;5;4m\e[32m\eP$qm\e\\\
          \e[38;5;4m\e[33m\eP$qm\e\\\e[38;5;4m\e[34m\eP$qm\e\\\e[38;5;4m\e[35m\eP$qm\e\\\
          \e[38;5;4m\e[36m\eP$qm\e\\\e[38;5;4m\e[37m\eP$qm\e\\"
        reply: "\eP1$r0;1;90m\e\\\eP1$r0;1;91m\e\\\eP1$r0;1;92m\e\\\eP1$r0;1;93m\e\\\
          \eP1$r0;1;94m\e\\\eP1$r0;1;95m\e\\\eP1$r0;1;96m\e\\\eP1$r0;1;97m\e\\"
        de_facto: *brightens
      - name: is still not brightened once the cursor is restored
        given: "\e[1m"
        send: "\e[38;5;4m"
        then: "\e7\e[31m\e8\eP$qm\e\\"
        reply: "\eP1$r0;1;34m\e\\"
        de_facto: *brightens
      - name: is still not brightened after the alignment pattern
        send: "\e[38;5;4m"
        then: "\e#8\e[2J\e[1m\eP$qm\e\\"
        reply: "\eP1$r0;1;34m\e\\"
        de_facto: *brightens

  - id: SGR.38.2
    name: Direct Foreground
    syntax: "CSI 38 ; 2 ; {red} ; {green} ; {blue} m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, hterm, console-codes]
    rule: Text that follows has the foreground made of these three parts, each 0 to 255.
    cites:
      direct: &semicolon-rgb
        source: xterm-411
        section: Character Attributes (SGR)
        demands: >-
          38 or 48, then 2, red, green and blue, joined by semicolons, make that colour the foreground or the
          background, or the nearest that the terminal has.
        optional: true
    effect:
      - if: max(red, max(green, blue)) <= 255 and given(red) + given(green) + given(blue) >= min(count - index - 2, 3)
        then: [{ set: { fg: "rgb(red, green, blue)" } }]
    de_facto:
      - when: max(red, max(green, blue)) > 255 or not (given(red) and given(green) and given(blue))
        why: The documents do not cover a missing part or one over 255.
      - when: profile('linux')
        why: The Linux console picks one of its basic colours; console_codes does not say which.
    examples:
      - name: takes red, green and blue in that order
        de_facto: &separate >-
          ECMA-48 makes each number a value of its own, so a terminal without this form may rightly take
          the parts for attributes and colours.
        send: "\e[38;2;200;120;40m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "fg=#c87828" }
      - name: does not read its parts as attributes
        de_facto: *separate
        send: "\e[4;38;2;0;1;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline fg=#000107" }
      - name: is followed by other values
        de_facto: *separate
        send: "\e[38;2;200;120;40;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline fg=#c87828" }
      - name: ignores a colour with a part over 255
        given: "\e[32m"
        send: "\e[38;2;300;120;40;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline fg=2 }
      - name: ignores a colour with an empty part
        given: "\e[32m"
        send: "\e[38;2;200;;40m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": fg=2 }
      - name: takes parts that are cut off as 0
        given: "\e[32m"
        send: "\e[38;2;200m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "fg=#c80000" }
      # Read one by one, these values leave only faint, which 22 ends.
      - name: takes parts that mean nothing alone
        cite: direct
        send: "\e[38;2;200;120;140m"
        then: "\e[22ma"
        rows: ["a"]
        styles: { "1;1": "fg=#c8788c" }
      - name: takes parts of 255
        cite: direct
        send: "\e[38;2;255;120;255m"
        then: "\e[22ma"
        rows: ["a"]
        styles: { "1;1": "fg=#ff78ff" }
      - name: ignores a colour whose blue is 256
        given: "\e[32m"
        send: "\e[38;2;200;120;256m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "fg=2" }

  - id: SGR.38
    name: Foreground of Unknown Kind
    syntax: "CSI 38 ; {kind} m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes, ecma-48]
    rule: Followed by neither 2 nor 5, it changes nothing. The next value goes with it.
    effect: []
    de_facto:
      - why: With semicolons, the documents describe only the kinds 2 and 5.
    examples:
      - name: changes nothing on its own
        send: "\e[38m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": plain }
      - name: takes the next value with it
        send: "\e[38;7;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline }

  - id: SGR.48.5
    name: Indexed Background
    syntax: "CSI 48 ; 5 ; {colour} m"
    params: { colour: { values: [0, 7, 8, 15, 16, 231, 232, 255, 256], usual: 110 } }
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes, vt100-ug]
    rule: Text that follows has that colour of the palette, 0 to 255, as its background.
    cites:
      indexed:
        source: xterm-411
        section: Character Attributes (SGR)
        demands: >-
          48, 5 and an index make that colour of the palette the background. Semicolons may join the three, as
          well as colons.
        contexts: [middle]
        optional: true
    effect:
      - if: colour <= 255 and (given(colour) or count < index + 3)
        then: [{ set: { bg: colour } }]
    de_facto:
      - when: colour > 255 or not given(colour)
        why: The documents do not cover a missing index or one over 255.
      - when: profile('linux')
        why: The Linux console picks one of its basic colours; console_codes does not say which.
    cases: { contexts: [middle], then: "styled" }
    examples:
      - name: takes a colour from the cube
        send: "\e[48;5;110m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": bg=110 }
      - name: takes the last grey
        cite: indexed
        send: "\e[48;5;255m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": bg=255 }
      - name: takes a basic colour by its index
        cite: indexed
        send: "\e[48;5;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": bg=4 }
      - name: stands among other values
        cite: [indexed, sgr-in-order]
        send: "\e[4;48;5;110;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline inverse bg=110 }
      - name: gives way to the default colour
        cite: [indexed, sgr-in-order]
        send: "\e[48;5;110;49m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": plain }
      - name: ignores an index over 255
        given: "\e[42m"
        send: "\e[48;5;300;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline bg=2 }
      - name: ignores an empty index
        given: "\e[42m"
        send: "\e[48;5;;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline bg=2 }
      - name: takes an index that is cut off as 0
        given: "\e[42m"
        send: "\e[48;5m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": bg=0 }
      - name: ignores an empty index at the end
        given: "\e[42m"
        send: "\e[48;5;m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "bg=2" }

  - id: SGR.48.2
    name: Direct Background
    syntax: "CSI 48 ; 2 ; {red} ; {green} ; {blue} m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, hterm, console-codes, vt100-ug]
    rule: Text that follows has the background made of these three parts, each 0 to 255.
    cites:
      direct: *semicolon-rgb
    effect:
      - if: max(red, max(green, blue)) <= 255 and given(red) + given(green) + given(blue) >= min(count - index - 2, 3)
        then: [{ set: { bg: "rgb(red, green, blue)" } }]
    de_facto:
      - when: max(red, max(green, blue)) > 255 or not (given(red) and given(green) and given(blue))
        why: The documents do not cover a missing part or one over 255.
      - when: profile('linux')
        why: The Linux console picks one of its basic colours; console_codes does not say which.
    examples:
      - name: takes red, green and blue in that order
        de_facto: *separate
        send: "\e[48;2;200;120;40m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "bg=#c87828" }
      - name: does not read its parts as attributes
        de_facto: *separate
        send: "\e[4;48;2;0;1;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline bg=#000107" }
      - name: is followed by other values
        de_facto: *separate
        send: "\e[48;2;200;120;40;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "underline bg=#c87828" }
      - name: shares a sequence with a foreground
        cite: [direct, sgr-in-order]
        send: "\e[38;2;10;20;250;48;2;200;120;40m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "fg=#0a14fa bg=#c87828" }
      - name: ignores a colour with a part over 255
        given: "\e[42m"
        send: "\e[48;2;300;120;40;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline bg=2 }
      - name: ignores a colour with an empty part
        given: "\e[42m"
        send: "\e[48;2;200;;40m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": bg=2 }
      - name: takes parts that are cut off as 0
        given: "\e[42m"
        send: "\e[48;2;200m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "bg=#c80000" }
      # Read one by one, these values leave only faint, which 22 ends.
      - name: takes parts that mean nothing alone
        cite: direct
        send: "\e[48;2;200;120;140m"
        then: "\e[22ma"
        rows: ["a"]
        styles: { "1;1": "bg=#c8788c" }
      - name: takes parts of 255
        cite: direct
        send: "\e[48;2;255;120;255m"
        then: "\e[22ma"
        rows: ["a"]
        styles: { "1;1": "bg=#ff78ff" }
      - name: ignores a colour whose blue is 256
        given: "\e[42m"
        send: "\e[48;2;200;120;256m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": "bg=2" }

  - id: SGR.48
    name: Background of Unknown Kind
    syntax: "CSI 48 ; {kind} m"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes, ecma-48]
    rule: Followed by neither 2 nor 5, it changes nothing. The next value goes with it.
    effect: []
    de_facto:
      - why: With semicolons, the documents describe only the kinds 2 and 5.
    examples:
      - name: changes nothing on its own
        send: "\e[48m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": plain }
      - name: takes the next value with it
        send: "\e[48;7;4m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline }
