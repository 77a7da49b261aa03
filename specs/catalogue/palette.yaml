# The palette of 256 colours, and the special colours that follow it.
#
# Default colours and the spelling of an answer are the terminal's own. The form `any_colour` lets
# every colour through. The form `test_colour` matches a5/b6/c7 in two pieces and any other colour in
# one, so it tells only whether that colour is in force.
format: 1

variables:
  # The colours that have been changed, as six hexadecimal digits by number.
  palette: { table: {}, groups: [hard, soft, palette, colours] }
  special_colours: { table: {}, groups: [colours] }
  # One bit for each special colour that is in use.
  special_colour_modes: { initial: 0, groups: [] }
  ansi_colours:
    groups: []
    initial: >-
      000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5
      7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff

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
      - let: { digits: "n < 256 ? palette[n] : special_colours[n - 256]" }
      - if: digits == '' and n < 16
        then: [{ set: { digits: "slice(ansi_colours, 7 * n, 6)" } }]
      - if: digits == '' and n < 232
        then:
          - let: { levels: "'005f87afd7ff'", cube: n - 16 }
          - set:
              digits: >-
                slice(levels, cube / 36 * 2, 2) + slice(levels, cube / 6 % 6 * 2, 2)
                + slice(levels, cube % 6 * 2, 2)
      - if: digits == ''
        then:
          - let: { grey: "n < 256 ? 8 + 10 * (n - 232) : 0" }
          - set: { digits: "lower(hex_digits(grey * 0x10101, 6))" }
      - report_colour: { subject: subject, digits: digits }

  # Walks pairs of a number and a colour or `?`. xterm gives up at the first bad one.
  numbered_colours:
    params: [command, base]
    texts: [pairs]
    do:
      - let: { n: 0 }
      - each:
          as: field
          of: pairs
          split: ";"
          do:
            - if: index % 2 == 0
              then:
                - set: { n: "max(number(field), 0)" }
                - if: n > 260 - base or byte(field, 0) == 0x2d
                  then: [stop]
            - if: index % 2 == 1 and field == '?'
              then:
                - report_numbered_colour: { n: base + n, subject: "'' + command + ';' + n" }
            - if: index % 2 == 1 and field != '?'
              then:
                - parse_colour: { spec: field }
                - if: parsed_colour == ''
                  then: [stop]
                - if: base + n < 256
                  then: [{ set: { "palette[n]": parsed_colour } }]
                  else: [{ set: { "special_colours[base + n - 256]": parsed_colour } }]

  switch_special_colours:
    texts: [pairs]
    do:
      - let: { n: 0 }
      - each:
          as: field
          of: pairs
          split: ";"
          do:
            - if: index % 2 == 0
              then: [{ set: { n: number(field) } }]
            - if: index % 2 == 1 and n >= 0 and n <= 5
              then:
                - let: { others: special_colour_modes & 63 - (1 << n) }
                - set: { special_colour_modes: others | (number(field) > 0) << n }

entries:
  - id: OSC.4
    name: Set Palette Colour
    syntax: "OSC 4 ; {text} ST"
    when: not contains(text, '?')
    profiles: [xterm, hterm]
    sources: [xterm-379, xterm-2010, hterm, console-codes]
    rule: >-
      Takes pairs of a number and a colour, written as for X's XParseColor, and puts each colour at
      that place in the palette.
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
        given: "ab"
        send: "\e]4;1;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: takes several pairs
        given: "\e]4;1;rgb:01/02/03\e\\\e]4;200;rgb:01/02/03\e\\"
        send: "\e]4;1;rgb:11/22/33;200;rgb:44/55/66\e\\"
        state: { colour_1: "112233", colour_200: "445566" }
      - name: scales one digit a channel after rgb
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;rgb:f/8/0\e\\"
        state: { colour_1: "ff8800" }
      - name: takes three digits a channel after rgb
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;rgb:fff/888/000\e\\"
        state: { colour_1: "ff8800" }
      - name: takes channels of different lengths after rgb
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;rgb:f/80/4040\e\\"
        state: { colour_1: "ff8040" }
      - name: takes capital digits
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;rgb:AB/CD/EF\e\\"
        state: { colour_1: "abcdef" }
      - name: takes six digits after a hash
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;#204060\e\\"
        state: { colour_1: "204060" }
      - name: takes three digits after a hash as the high bits
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;#246\e\\"
        state: { colour_1: "204060" }
      - name: takes nine digits after a hash
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;#202404606\e\\"
        state: { colour_1: "204060" }
      - name: takes twelve digits after a hash
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;#202040406060\e\\"
        state: { colour_1: "204060" }
      - name: takes intensities after rgbi
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;rgbi:1/0/1.0\e\\"
        state: { colour_1: "ff00ff" }
      - name: takes a name
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]4;1;orange\e\\"
        state: { colour_1: "ffa500" }
      - name: takes a name with capitals and spaces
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

  - id: OSC.4.QUERY
    name: Report Palette Colour
    syntax: "OSC 4 ; {text} ST"
    when: contains(text, '?')
    profiles: [xterm, hterm]
    sources: [xterm-379, xterm-2010, hterm]
    rule: >-
      For each number that is paired with `?`, answers with the OSC 4 that would set that colour as
      it is.
    effect:
      - numbered_colours: { command: 4, base: 0, pairs: text }
    examples:
      - name: answers with the number and a colour
        send: "\e]4;1;?\e\\"
        reply: "\e]4;1;rgb:cdcd/0000/0000\e\\"
        form: &any_colour 'rgba?:[0-9a-fA-F]{1,4}(/[0-9a-fA-F]{1,4}){2,3}(\x07|\x1b\\)'
      - name: may end with BEL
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
        given: "ab"
        send: "\e]4;1;?\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
        form: *any_colour

  - id: OSC.104
    name: Reset Palette Colour
    syntax: "OSC 104 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-379, xterm-2010]
    rule: Gives each numbered colour its default; without numbers, the whole palette.
    reaches: [palette]
    effect:
      - if: text == ''
        then: [{ reset: palette }, stop]
      - each:
          as: field
          of: text
          split: ";"
          do:
            - if: number(field) < 0
              then: [stop]
            - if: number(field) < 256
              then: [{ set: { "palette[number(field)]": "''" } }]
              else: [{ set: { "special_colours[number(field) - 256]": "''" } }]
    examples:
      - name: takes back a changed colour
        given: "\e]4;1;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]104;1\e\\"
        then: "\e]4;1;?\e\\"
        reply: "\e]4;1;rgb:cdcd/0000/0000\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        given: "ab"
        send: "\e]104;1\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: takes back every colour when given no number
        given: "\e]4;1;rgb:a5a5/b6b6/c7c7\e\\\e]4;2;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]104\e\\"
        then: "\e]4;1;?\e\\\e]4;2;?\e\\"
        reply: "\e]4;1;rgb:cdcd/0000/0000\e\\\e]4;2;rgb:0000/cdcd/0000\e\\"
        form: *test_colour
      - name: takes several numbers
        given: "\e]4;1;rgb:a5a5/b6b6/c7c7\e\\\e]4;2;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]104;1;2\e\\"
        then: "\e]4;1;?\e\\\e]4;2;?\e\\"
        reply: "\e]4;1;rgb:cdcd/0000/0000\e\\\e]4;2;rgb:0000/cdcd/0000\e\\"
        form: *test_colour
      - name: leaves other colours changed
        given: "\e]4;1;rgb:01/02/03\e\\"
        send: "\e]104;2\e\\"
        state: { colour_1: "010203" }

  - id: OSC.5
    name: Set Special Colour
    syntax: "OSC 5 ; {text} ST"
    when: not contains(text, '?')
    profiles: [xterm]
    sources: [xterm-379, xterm-2010]
    rule: >-
      Takes pairs of a number and a colour, and sets the colour that may stand in for bold (0),
      underline (1), blink (2), inverse (3) or italic (4).
    reaches: [palette]
    undo: "\e]5;0;#000;1;#000;2;#000;3;#000;4;#000\e\\\e]105\e\\"
    effect:
      - numbered_colours: { command: 5, base: 256, pairs: text }
    examples:
      - name: changes the colour for bold
        send: "\e]5;0;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]5;0;?\e\\"
        reply: "\e]5;0;rgb:a5a5/b6b6/c7c7\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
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

  - id: OSC.5.QUERY
    name: Report Special Colour
    syntax: "OSC 5 ; {text} ST"
    when: contains(text, '?')
    profiles: [xterm]
    sources: [xterm-379, xterm-2010]
    rule: >-
      For each number that is paired with `?`, answers with the OSC 5 that would set that colour as
      it is.
    effect:
      - numbered_colours: { command: 5, base: 256, pairs: text }
    examples:
      - name: answers with the number and a colour
        send: "\e]5;0;?\e\\"
        reply: "\e]5;0;rgb:0000/0000/0000\e\\"
        form: *any_colour
      - name: leaves the screen and the cursor alone
        given: "ab"
        send: "\e]5;0;?\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
        form: *any_colour

  - id: OSC.105
    name: Reset Special Colour
    syntax: "OSC 105 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-379, xterm-2010]
    rule: Gives each numbered special colour its default; without numbers, all of them.
    reaches: [palette]
    effect:
      - if: text == ''
        then: [{ clear: special_colours }]
      - each:
          as: field
          of: text
          split: ";"
          do:
            - set: { "special_colours[number(field)]": "''" }
    deviations:
      - when: >-
          special_colours[0] + special_colours[1] + special_colours[2] + special_colours[3]
          + special_colours[4] != ''
        why: With its default resources, xterm 379 keeps a special colour that it is told to reset.
    examples:
      - name: leaves the screen and the cursor alone
        given: "ab"
        send: "\e]105;0\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: takes back a changed colour
        given: "\e]5;0;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]105;0\e\\"
        then: "\e]5;0;?\e\\"
        reply: "\e]5;0;rgb:0000/0000/0000\e\\"
        form: *test_colour

  - id: OSC.6
    name: Enable Special Colour
    syntax: "OSC 6 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-379]
    rule: The same as OSC 106.
    reaches: [palette]
    undo: "\e]6;1;0\e\\"
    effect:
      - switch_special_colours: { pairs: text }
    examples:
      - name: leaves the screen and the cursor alone
        given: "ab"
        send: "\e]6;0;0\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: puts the colour for underline into use
        send: "\e]6;1;1\e\\"
        state: { special_colour_modes: 2 }

  - id: OSC.106
    name: Enable Special Colour
    syntax: "OSC 106 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-379]
    rule: >-
      Takes pairs of a number and a flag, and puts that special colour into use, or out of use if
      the flag is 0. Number 5 lets special colours override those of SGR.
    reaches: [palette]
    undo: "\e]106;1;0\e\\"
    effect:
      - switch_special_colours: { pairs: text }
    examples:
      - name: leaves the screen and the cursor alone
        given: "ab"
        send: "\e]106;0;0\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: puts the colour for underline into use
        send: "\e]106;1;1\e\\"
        state: { special_colour_modes: 2 }
