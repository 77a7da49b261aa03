# The palette of 256 colours, and the special colours that follow it.
#
# Default colours and the spelling of an answer are the terminal's own. The form `any_colour` lets
# every colour through. The form `test_colour` matches a5/b6/c7 in two pieces and any other colour in
# one, so it tells only whether that colour is in force.
format: 1

constants:
  # Where the parts of the palette start. The special colours follow it.
  PALETTE_CUBE: 16
  PALETTE_GREYS: 232
  PALETTE_SIZE: 256
  LAST_SPECIAL_COLOUR: 4
  # The switch after the last special colour lets them override those of SGR.
  LAST_SPECIAL_COLOUR_MODE: 5

tables:
  palette_ansi_colours: [
    0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
    0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff]
  palette_cube_levels: [0x00, 0x5f, 0x87, 0xaf, 0xd7, 0xff]

variables:
  # The colours that have been changed, as six hexadecimal digits by number.
  palette: { table: {}, groups: [hard, soft, palette, colours] }
  special_colours: { table: {}, groups: [colours] }
  # One bit for each special colour that is in use.
  special_colour_modes: { initial: 0, groups: [] }

readings:
  - name: colour_1
    value: "{palette[1] == '' ? 'cd0000' : palette[1]}"
    query: "\e]4;1;?\e\\"
    answer: '\x1b\]4;1;(rgba?:[0-9a-fA-F/]+)(?:\x07|\x1b\\)'
    replay: "\e]4;1;{}\e\\"
    calibrate: ["\e]4;1;rgb:12/34/56\e\\", "\e]4;1;rgb:fe/dc/ba\e\\"]
  - name: colour_200
    value: "{palette[200] == '' ? 'ff00d7' : palette[200]}"
    query: "\e]4;200;?\e\\"
    answer: '\x1b\]4;200;(rgba?:[0-9a-fA-F/]+)(?:\x07|\x1b\\)'
    replay: "\e]4;200;{}\e\\"
    calibrate: ["\e]4;200;rgb:12/34/56\e\\", "\e]4;200;rgb:fe/dc/ba\e\\"]

routines:
  report_numbered_colour:
    params: [n]
    texts: [subject]
    do:
      - let: { changed: "n < PALETTE_SIZE ? palette[n] : special_colours[n - PALETTE_SIZE]" }
      - if: changed != ''
        then: [{ report_colour: { subject: subject, digits: changed } }, stop]
      # The special colours start out black.
      - let: { usual: 0 }
      - if: n < PALETTE_CUBE
        then: [{ set: { usual: "palette_ansi_colours[n]" } }]
      - if: n >= PALETTE_CUBE and n < PALETTE_GREYS
        then:
          - let:
              cube: n - PALETTE_CUBE
              red: palette_cube_levels[cube / 36]
              green: palette_cube_levels[cube / 6 % 6]
              blue: palette_cube_levels[cube % 6]
          - set: { usual: red << RED_SHIFT | green << GREEN_SHIFT | blue }
      - if: n >= PALETTE_GREYS and n < PALETTE_SIZE
        then: [{ set: { usual: (8 + 10 * (n - PALETTE_GREYS)) * 0x010101 } }]
      - report_colour: { subject: subject, digits: "hex_digits(usual, 6)" }

  # Walks pairs of a number and a colour or `?`. xterm gives up at the first bad one.
  numbered_colours:
    params: [command, base]
    texts: [pairs]
    do:
      - let: { n: 0 }
      - each:
          as: item
          of: pairs
          split: ";"
          do:
            - if: index % 2 == 0
              then:
                - set: { n: "max(number(item), 0)" }
                - if: n > PALETTE_SIZE + LAST_SPECIAL_COLOUR - base or slice(item, 0, 1) == '-'
                  then: [stop]
            - if: index % 2 == 1 and item == '?'
              then:
                - report_numbered_colour: { n: base + n, subject: "'' + command + ';' + n" }
            - if: index % 2 == 1 and item != '?'
              then:
                - parse_colour: { spec: item }
                - if: parsed_colour == ''
                  then: [stop]
                - if: base + n < PALETTE_SIZE
                  then: [{ set: { "palette[n]": parsed_colour } }]
                  else: [{ set: { "special_colours[base + n - PALETTE_SIZE]": parsed_colour } }]

  switch_special_colours:
    texts: [pairs]
    do:
      - let: { n: 0 }
      - each:
          as: item
          of: pairs
          split: ";"
          do:
            - if: index % 2 == 0
              then: [{ set: { n: number(item) } }]
            - if: index % 2 == 1 and n >= 0 and n <= LAST_SPECIAL_COLOUR_MODE
              then:
                - let: { others: special_colour_modes - (special_colour_modes & 1 << n) }
                - set: { special_colour_modes: others | (number(item) > 0) << n }

entries:
  - id: OSC.4
    name: Set Palette Colour
    syntax: "OSC 4 ; {text} ST"
    when: not contains(text, '?')
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm, console-codes, xparsecolor]
    rule: >-
      Takes pairs of a number and a colour, written as for X's XParseColor, and puts each colour at
      that place in the palette.
    cites:
      sets:
        source: xterm-411
        section: Operating System Commands, Ps = 4
        demands: The numbered colour becomes the one given, which is written as for XParseColor.
        about: [reply, state]
      pairs:
        source: xterm-411
        section: Operating System Commands, Ps = 4
        demands: One string may hold any number of pairs of a number and a colour.
        about: [state]
      scaled:
        source: xparsecolor
        section: Color Names (to which ctlseqs refers for OSC 4)
        demands: >-
          After `rgb:` each channel has one to four hexadecimal digits of either case, and is scaled by its own
          length, so `f` is as bright as `ffff`.
        optional: true
        about: [state]
      hash:
        source: xparsecolor
        section: Color Names (to which ctlseqs refers for OSC 4)
        demands: After `#` come one to four hexadecimal digits a channel, which are its high bits and are not scaled.
        optional: true
        about: [state]
      name:
        source: xterm-411
        section: Operating System Commands
        demands: A colour may be given by its name in X, as for XParseColor.
        optional: true
        about: [state]
      intensities:
        source: xterm-411
        section: Operating System Commands, Ps = 4
        demands: >-
          A colour may be in any of XParseColor's forms for RGB, of which `rgbi:` gives intensities from 0 to 1.
        optional: true
        about: [state]
    reaches: [palette]
    undo: "\e]104\e\\"
    effect:
      - numbered_colours: { command: 4, base: 0, pairs: text }
    examples:
      - name: changes a colour
        send: "\e]4;1;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]4;1;?\e\\"
        reply: "\e]4;1;rgb:a5a5/b6b6/c7c7\e\\"
        form: &test_colour '(?i)rgb:a5(a5|00)?/|b6(b6|00)?/c7(c7|00)?|rgba?:[0-9a-f/]+|\x07|\x1b\\'
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]4;1;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: takes several pairs
        cite: pairs
        given: "\e]4;1;rgb:01/02/03\e\\\e]4;200;rgb:01/02/03\e\\"
        send: "\e]4;1;rgb:11/22/33;200;rgb:44/55/66\e\\"
        state: { colour_1: "112233", colour_200: "445566" }
      - name: scales one digit a channel after rgb
        cite: scaled
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;rgb:f/8/0\e\\"
        state: { colour_1: "ff8800" }
      - name: takes three digits a channel after rgb
        cite: scaled
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;rgb:fff/888/000\e\\"
        state: { colour_1: "ff8800" }
      - name: takes channels of different lengths after rgb
        cite: scaled
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;rgb:f/80/4040\e\\"
        state: { colour_1: "ff8040" }
      - name: takes capital digits
        cite: scaled
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;rgb:AB/CD/EF\e\\"
        state: { colour_1: "abcdef" }
      - name: takes six digits after a hash
        cite: hash
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;#204060\e\\"
        state: { colour_1: "204060" }
      - name: takes three digits after a hash as the high bits
        cite: hash
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;#246\e\\"
        state: { colour_1: "204060" }
      - name: takes nine digits after a hash
        cite: hash
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;#202404606\e\\"
        state: { colour_1: "204060" }
      - name: takes twelve digits after a hash
        cite: hash
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;#202040406060\e\\"
        state: { colour_1: "204060" }
      - name: takes intensities after rgbi
        cite: intensities
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;rgbi:1/0/1.0\e\\"
        state: { colour_1: "ff00ff" }
      - name: takes a name
        cite: name
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;orange\e\\"
        state: { colour_1: "ffa500" }
      - name: takes a name with capitals and spaces
        cite: name
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;Navy Blue\e\\"
        state: { colour_1: "000080" }
      - name: stops at a bad colour
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;nonesuch;1;rgb:11/22/33\e\\"
        state: { colour_1: "010203" }
        de_facto: >-
          The documents do not say what a bad colour does; xterm ignores it and the rest of the
          string.
      - name: is taken back by a soft reset
        send: "\e]4;1;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e[!p\e]4;1;?\e\\"
        reply: "\e]4;1;rgb:cdcd/0000/0000\e\\"
        form: *test_colour
        de_facto: The documents do not say whether a reset reaches the palette.
      - name: stops at a number past the last colour
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;999;rgb:11/22/33;1;rgb:11/22/33\e\\"
        state: { colour_1: "010203" }
        de_facto: The documents do not say what a bad number does; xterm ignores the rest of the string.
      - name: corrects intensities as X does
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;rgbi:0.5/0.5/0.5\e\\"
        state: { colour_1: "c1bbbb" }
        de_facto: The level of an intensity depends on the screen; these are Xlib's own.

  - id: OSC.4.QUERY
    name: Report Palette Colour
    syntax: "OSC 4 ; {text} ST"
    when: contains(text, '?')
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: >-
      For each number that is paired with `?`, answers with the OSC 4 that would set that colour as
      it is.
    cites:
      answers:
        source: xterm-411
        section: Operating System Commands, Ps = 4
        demands: >-
          To `?` in place of a colour, the answer is an OSC 4 that would set it, so it has the number and a colour.
        about: [reply]
      bel:
        source: xterm-411
        section: Operating System Commands, Ps = 4
        demands: The query may end with BEL, and is answered with an OSC 4 that has the number and a colour.
        optional: true
        about: [reply]
    effect:
      - numbered_colours: { command: 4, base: 0, pairs: text }
    examples:
      - name: answers with the number and a colour
        send: "\e]4;1;?\e\\"
        reply: "\e]4;1;rgb:cdcd/0000/0000\e\\"
        form: &any_colour 'rgba?:[0-9a-fA-F]{1,4}(/[0-9a-fA-F]{1,4}){2,3}(\x07|\x1b\\)'
      - name: may end with BEL
        cite: bel
        send: "\e]4;12;?\a"
        reply: "\e]4;12;rgb:5c5c/5c5c/ffff\a"
        form: *any_colour
      - name: reports the colour cube and the greys
        send: "\e]4;67;?\e\\\e]4;255;?\e\\"
        reply: "\e]4;67;rgb:5f5f/8787/afaf\e\\\e]4;255;rgb:eeee/eeee/eeee\e\\"
        form: *any_colour
        de_facto: A palette need not have 256 colours.
      - name: answers each of several questions
        send: "\e]4;1;?;2;?\e\\"
        reply: "\e]4;1;rgb:cdcd/0000/0000\e\\\e]4;2;rgb:0000/cdcd/0000\e\\"
        form: *any_colour
        de_facto: >-
          The documents allow several answers, but do not rule out one that holds every pair.
      - name: leaves the screen and the cursor alone
        cite: [answers, no-leak, no-lost-text]
        given: "ab"
        send: "\e]4;1;?\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
        form: *any_colour
      - name: starts with the basic colours of xterm
        send: "\e]4;1;?\e\\\e]4;15;?\e\\"
        reply: "\e]4;1;rgb:cdcd/0000/0000\e\\\
          \e]4;15;rgb:ffff/ffff/ffff\e\\"
        de_facto: &own A terminal's first colours are its own.
      - name: starts with the colour cube and the greys of xterm
        send: "\e]4;67;?\e\\\e]4;231;?\e\\\e]4;232;?\e\\\e]4;255;?\e\\"
        reply: "\e]4;67;rgb:5f5f/8787/afaf\e\\\
          \e]4;231;rgb:ffff/ffff/ffff\e\\\
          \e]4;232;rgb:0808/0808/0808\e\\\
          \e]4;255;rgb:eeee/eeee/eeee\e\\"
        de_facto: *own
      - name: takes an empty number as 0
        send: "\e]4;;?\e\\"
        reply: "\e]4;0;rgb:0000/0000/0000\e\\"
        form: *any_colour
        de_facto: The documents give the number no default.

  - id: OSC.104
    name: Reset Palette Colour
    syntax: "OSC 104 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Gives each numbered colour its default; without numbers, the whole palette.
    cites:
      resets:
        source: xterm-411
        section: Operating System Commands, Ps = 104
        demands: Each colour whose number is given gets its default back; there may be any number of them.
        about: [reply, state]
      all:
        source: xterm-411
        section: Operating System Commands, Ps = 104
        demands: With no number, the whole palette gets its defaults back.
        about: [reply]
    reaches: [palette]
    effect:
      - if: text == ''
        then: [{ reset: palette }, stop]
      - each:
          as: item
          of: text
          split: ";"
          do:
            - if: number(item) < 0
              then: [stop]
            - set: { "palette[number(item)]": "''" }
    examples:
      - name: takes back a changed colour
        given: "\e]4;1;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]104;1\e\\"
        then: "\e]4;1;?\e\\"
        reply: "\e]4;1;rgb:cdcd/0000/0000\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]104;1\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: takes back every colour when given no number
        cite: all
        given: "\e]4;1;rgb:a5a5/b6b6/c7c7\e\\\e]4;2;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]104\e\\"
        then: "\e]4;1;?\e\\\e]4;2;?\e\\"
        reply: "\e]4;1;rgb:cdcd/0000/0000\e\\\e]4;2;rgb:0000/cdcd/0000\e\\"
        form: *test_colour
      - name: takes several numbers
        cite: resets
        given: "\e]4;1;rgb:a5a5/b6b6/c7c7\e\\\e]4;2;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]104;1;2\e\\"
        then: "\e]4;1;?\e\\\e]4;2;?\e\\"
        reply: "\e]4;1;rgb:cdcd/0000/0000\e\\\e]4;2;rgb:0000/cdcd/0000\e\\"
        form: *test_colour
      - name: leaves other colours changed
        cite: resets
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]104;2\e\\"
        state: { colour_1: "010203" }
      - name: takes 0 among its numbers
        cite: resets
        given: "\e]4;0;rgb:a5a5/b6b6/c7c7\e\\\e]4;2;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]104;0;2\e\\"
        then: "\e]4;0;?\e\\\e]4;2;?\e\\"
        reply: "\e]4;0;rgb:0000/0000/0000\e\\\e]4;2;rgb:0000/cdcd/0000\e\\"
        form: *test_colour
      - name: stops at what is no number
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]104;x;1\e\\"
        state: { colour_1: "010203" }
        de_facto: The documents do not say what a bad number does; xterm ignores the rest of the string.
      - name: leaves the special colours after the palette
        idle: true
        given: "\e]5;0;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]104;256\e\\"
        then: "\e]5;0;?\e\\"
        reply: "\e]5;0;rgb:a5a5/b6b6/c7c7\e\\"
        form: *test_colour
        de_facto: The document gives it only the numbers of the palette.

  - id: OSC.5
    name: Set Special Colour
    syntax: "OSC 5 ; {text} ST"
    when: not contains(text, '?')
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: >-
      Takes pairs of a number and a colour, and sets the colour that may stand in for bold (0),
      underline (1), blink (2), inverse (3) or italic (4).
    cites:
      sets:
        source: xterm-411
        section: Operating System Commands, Ps = 5
        demands: The numbered special colour becomes the one given; 0 is that for bold.
        about: [reply]
    reaches: [palette]
    undo: "\e]5;0;#000;1;#000;2;#000;3;#000;4;#000\e\\\e]105\e\\"
    effect:
      - numbered_colours: { command: 5, base: PALETTE_SIZE, pairs: text }
    examples:
      - name: changes the colour for bold
        send: "\e]5;0;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]5;0;?\e\\"
        reply: "\e]5;0;rgb:a5a5/b6b6/c7c7\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]5;0;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: follows the palette in OSC 4
        send: "\e]5;1;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]4;257;?\e\\"
        reply: "\e]4;257;rgb:a5a5/b6b6/c7c7\e\\"
        form: *test_colour
        de_facto: The number depends on the size of the palette.
      - name: changes the colour for italic
        send: "\e]5;4;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]5;4;?\e\\"
        reply: "\e]5;4;rgb:a5a5/b6b6/c7c7\e\\"
        form: *test_colour
        de_facto: The edition of 2010 has no colour for italic.

  - id: OSC.5.QUERY
    name: Report Special Colour
    syntax: "OSC 5 ; {text} ST"
    when: contains(text, '?')
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: >-
      For each number that is paired with `?`, answers with the OSC 5 that would set that colour as
      it is.
    cites:
      answers:
        source: xterm-411
        section: Operating System Commands
        demands: To `?` in place of a colour, the answer is a sequence that would set that colour as it is.
        about: [reply]
    # OSC 4 reaches the same colour, after the palette's last.
    form: '\](5;0|4;256);'
    effect:
      - numbered_colours: { command: 5, base: PALETTE_SIZE, pairs: text }
    examples:
      - name: answers with the number and a colour
        send: "\e]5;0;?\e\\"
        reply: "\e]5;0;rgb:0000/0000/0000\e\\"
        form: *any_colour
      - name: leaves the screen and the cursor alone
        cite: [answers, no-leak, no-lost-text]
        given: "ab"
        send: "\e]5;0;?\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
        form: *any_colour
      - name: starts with black for bold
        send: "\e]5;0;?\e\\"
        reply: "\e]5;0;rgb:0000/0000/0000\e\\"
        de_facto: *own

  - id: OSC.105
    name: Reset Special Colour
    syntax: "OSC 105 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Gives each numbered special colour its default; without numbers, all of them.
    cites:
      resets:
        source: xterm-411
        section: Operating System Commands, Ps = 105
        demands: Each special colour whose number is given gets its default back.
        about: [reply]
      all:
        source: xterm-411
        section: Operating System Commands, Ps = 105
        demands: With no number, every special colour gets its default back.
        about: [reply]
    reaches: [palette]
    effect:
      - if: text == ''
        then: [{ clear: special_colours }]
      - each:
          as: item
          of: text
          split: ";"
          do:
            - set: { "special_colours[number(item)]": "''" }
    deviations:
      - when: >-
          special_colours[0] + special_colours[1] + special_colours[2] + special_colours[3]
          + special_colours[4] != ''
        why: With its default resources, xterm 379 keeps a special colour that it is told to reset.
    examples:
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]105;0\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: takes back a changed colour
        cite: resets
        given: "\e]5;0;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]105;0\e\\"
        then: "\e]5;0;?\e\\"
        reply: "\e]5;0;rgb:0000/0000/0000\e\\"
        form: *test_colour
      - name: takes back every colour when given no number
        cite: all
        given: "\e]5;0;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]105\e\\"
        then: "\e]5;0;?\e\\"
        reply: "\e]5;0;rgb:0000/0000/0000\e\\"
        form: *test_colour

  - id: OSC.6
    name: Enable Special Colour
    syntax: "OSC 6 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411]
    rule: The same as OSC 106.
    cites:
      switches:
        source: xterm-411
        section: Operating System Commands, Ps = 6
        demands: A flag other than 0 puts the numbered special colour into use; 1 is that for underline.
        about: [state]
    reaches: [palette]
    undo: "\e]6;1;0\e\\"
    effect:
      - switch_special_colours: { pairs: text }
    examples:
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]6;0;0\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: puts the colour for underline into use
        cite: switches
        send: "\e]6;1;1\e\\"
        state: { special_colour_modes: 2 }

  - id: OSC.106
    name: Enable Special Colour
    syntax: "OSC 106 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411]
    rule: >-
      Takes pairs of a number and a flag, and puts that special colour into use, or out of use if
      the flag is 0. Number 5 lets special colours override those of SGR.
    cites:
      switches:
        source: xterm-411
        section: Operating System Commands, Ps = 106
        demands: A flag other than 0 puts the numbered special colour into use; 1 is that for underline.
        about: [state]
    reaches: [palette]
    undo: "\e]106;1;0\e\\"
    effect:
      - switch_special_colours: { pairs: text }
    examples:
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]106;0;0\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: puts the colour for underline into use
        cite: switches
        send: "\e]106;1;1\e\\"
        state: { special_colour_modes: 2 }
