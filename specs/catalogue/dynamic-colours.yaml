# Setting the ten dynamic colours, which are not part of the palette.
#
# Default colours and the spelling of an answer are the terminal's own. The form `test_colour`
# matches a5/b6/c7 in two pieces and any other colour in one, so it tells only whether that colour
# is in force.
format: 1

variables:
  # The colours that have been changed, as six hexadecimal digits by OSC number.
  dynamic_colours: { table: {}, groups: [colours] }

readings:
  - name: foreground_colour
    value: "{dynamic_colours[10] == '' ? '000000' : dynamic_colours[10]}"
    query: "\e]10;?\e\\"
    answer: '\x1b\]10;(rgba?:[0-9a-fA-F/]+)(?:\x07|\x1b\\)'
    replay: "\e]10;{}\e\\"
    calibrate: ["\e]10;rgb:12/34/56\e\\", "\e]10;rgb:fe/dc/ba\e\\"]
  - name: background_colour
    value: "{dynamic_colours[11] == '' ? 'ffffff' : dynamic_colours[11]}"
    query: "\e]11;?\e\\"
    answer: '\x1b\]11;(rgba?:[0-9a-fA-F/]+)(?:\x07|\x1b\\)'
    replay: "\e]11;{}\e\\"
    calibrate: ["\e]11;rgb:12/34/56\e\\", "\e]11;rgb:fe/dc/ba\e\\"]
  - name: cursor_colour
    value: "{dynamic_colours[12] == '' ? '000000' : dynamic_colours[12]}"
    query: "\e]12;?\e\\"
    answer: '\x1b\]12;(rgba?:[0-9a-fA-F/]+)(?:\x07|\x1b\\)'
    replay: "\e]12;{}\e\\"
    calibrate: ["\e]12;rgb:12/34/56\e\\", "\e]12;rgb:fe/dc/ba\e\\"]

routines:
  # Each field sets or asks for the next colour. Reverse video exchanges the first two.
  walk_dynamic_colours:
    params: [first]
    texts: [fields]
    do:
      - each:
          as: field
          of: fields
          split: ";"
          do:
            - let: { n: first + index }
            - if: n > 19
              then: [stop]
            - let: { key: "reverse_video and n <= 11 ? 21 - n : n" }
            - if: field == '?' and profile('hterm')
              then: [stop]
            - if: field == '?'
              then:
                - let: { white: key == 11 or key == 14 or key == 16 or key == 19 }
                - let: { usual: "white ? 'ffffff' : '000000'", changed: "dynamic_colours[key]" }
                - report_colour: { subject: n, digits: "changed == '' ? usual : changed" }
              else:
                - parse_colour: { spec: field }
                - if: parsed_colour != ''
                  then: [{ set: { "dynamic_colours[key]": parsed_colour } }]

  # xterm ignores a reset that has a parameter.
  reset_dynamic_colour:
    params: [n]
    texts: [rest]
    do:
      - if: rest == ''
        then: [{ set: { "dynamic_colours[reverse_video and n <= 11 ? 21 - n : n]": "''" } }]

entries:
  - id: OSC.10
    name: Set Text Foreground Colour
    syntax: "OSC 10 ; {text} ST"
    profiles: [xterm, hterm]
    sources: [xterm-379, xterm-2010, hterm, console-codes]
    rule: Sets the default colour of text. Further colours go to the numbers that follow.
    reaches: [palette]
    undo: "\e]110\e\\\e]111\e\\"
    effect:
      - walk_dynamic_colours: { first: 10, fields: text }
    de_facto:
      - &painted
        why: A multiplexer may show the new default by giving every cell that colour.
    examples:
      - name: changes the colour
        send: "\e]10;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]10;?\e\\"
        reply: "\e]10;rgb:a5a5/b6b6/c7c7\e\\"
        form: &test_colour '(?i)rgb:a5(a5|00)?/|b6(b6|00)?/c7(c7|00)?|rgba?:[0-9a-f/]+|\x07|\x1b\\'
      - name: leaves the screen and the cursor alone
        given: "ab"
        send: "\e]10;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: takes six digits after a hash
        given: "\e]10;rgb:01/02/03\e\\"
        send: "\e]10;#204060\e\\"
        state: { foreground_colour: "204060" }
      - name: takes a name
        given: "\e]10;rgb:01/02/03\e\\"
        send: "\e]10;orange\e\\"
        state: { foreground_colour: ffa500 }
      - name: goes on to the next colours
        given: "\e]10;rgb:01/02/03\e\\\e]11;rgb:01/02/03\e\\"
        send: "\e]10;rgb:11/22/33;rgb:44/55/66\e\\"
        state: { foreground_colour: "112233", background_colour: "445566" }
      - name: passes over a bad colour
        given: "\e]10;rgb:01/02/03\e\\\e]11;rgb:01/02/03\e\\"
        send: "\e]10;nonesuch;rgb:44/55/66\e\\"
        state: { foreground_colour: "010203", background_colour: "445566" }
        de_facto: The documents do not say what a bad colour does.

  - id: OSC.11
    name: Set Text Background Colour
    syntax: "OSC 11 ; {text} ST"
    profiles: [xterm, hterm]
    sources: [xterm-379, xterm-2010, hterm]
    rule: Sets the default colour behind text. Further colours go to the numbers that follow.
    reaches: [palette]
    undo: "\e]111\e\\"
    effect:
      - walk_dynamic_colours: { first: 11, fields: text }
    de_facto:
      - *painted
    examples:
      - name: changes the colour
        send: "\e]11;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]11;?\e\\"
        reply: "\e]11;rgb:a5a5/b6b6/c7c7\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        given: "ab"
        send: "\e]11;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: takes six digits after a hash
        given: "\e]11;rgb:01/02/03\e\\"
        send: "\e]11;#204060\e\\"
        state: { background_colour: "204060" }
      - name: takes a name
        given: "\e]11;rgb:01/02/03\e\\"
        send: "\e]11;orange\e\\"
        state: { background_colour: ffa500 }

  - id: OSC.12
    name: Set Cursor Colour
    syntax: "OSC 12 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-379, xterm-2010]
    rule: Sets the colour of the text cursor. Further colours go to the numbers that follow.
    reaches: [palette]
    undo: "\e]112\e\\"
    effect:
      - walk_dynamic_colours: { first: 12, fields: text }
    examples:
      - name: changes the colour
        send: "\e]12;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]12;?\e\\"
        reply: "\e]12;rgb:a5a5/b6b6/c7c7\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        given: "ab"
        send: "\e]12;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: takes six digits after a hash
        given: "\e]12;rgb:01/02/03\e\\"
        send: "\e]12;#204060\e\\"
        state: { cursor_colour: "204060" }
      - name: takes a name
        given: "\e]12;rgb:01/02/03\e\\"
        send: "\e]12;orange\e\\"
        state: { cursor_colour: ffa500 }

  - id: OSC.13
    name: Set Pointer Foreground Colour
    syntax: "OSC 13 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-379, xterm-2010]
    rule: Sets the mouse pointer's colour. Further colours go to the numbers that follow.
    reaches: [palette]
    undo: "\e]113\e\\"
    effect:
      - walk_dynamic_colours: { first: 13, fields: text }
    examples:
      - name: changes the colour
        send: "\e]13;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]13;?\e\\"
        reply: "\e]13;rgb:a5a5/b6b6/c7c7\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        given: "ab"
        send: "\e]13;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.14
    name: Set Pointer Background Colour
    syntax: "OSC 14 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-379, xterm-2010]
    rule: >-
      Sets the colour of the mouse pointer's outline. Further colours go to the numbers that follow.
    reaches: [palette]
    undo: "\e]114\e\\"
    effect:
      - walk_dynamic_colours: { first: 14, fields: text }
    examples:
      - name: changes the colour
        send: "\e]14;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]14;?\e\\"
        reply: "\e]14;rgb:a5a5/b6b6/c7c7\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        given: "ab"
        send: "\e]14;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.15
    name: Set Tektronix Foreground Colour
    syntax: "OSC 15 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-379, xterm-2010]
    rule: >-
      Sets the colour of drawing in the Tektronix window. Further colours go to the numbers that
      follow.
    reaches: [palette]
    undo: "\e]115\e\\"
    effect:
      - walk_dynamic_colours: { first: 15, fields: text }
    examples:
      - name: changes the colour
        send: "\e]15;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]15;?\e\\"
        reply: "\e]15;rgb:a5a5/b6b6/c7c7\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        given: "ab"
        send: "\e]15;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.16
    name: Set Tektronix Background Colour
    syntax: "OSC 16 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-379, xterm-2010]
    rule: >-
      Sets the colour of the Tektronix window's background. Further colours go to the numbers that
      follow.
    reaches: [palette]
    undo: "\e]116\e\\"
    effect:
      - walk_dynamic_colours: { first: 16, fields: text }
    examples:
      - name: changes the colour
        send: "\e]16;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]16;?\e\\"
        reply: "\e]16;rgb:a5a5/b6b6/c7c7\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        given: "ab"
        send: "\e]16;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.17
    name: Set Highlight Background Colour
    syntax: "OSC 17 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-379, xterm-2010]
    rule: Sets the colour behind selected text. Further colours go to the numbers that follow.
    reaches: [palette]
    undo: "\e]117\e\\"
    effect:
      - walk_dynamic_colours: { first: 17, fields: text }
    examples:
      - name: changes the colour
        send: "\e]17;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]17;?\e\\"
        reply: "\e]17;rgb:a5a5/b6b6/c7c7\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        given: "ab"
        send: "\e]17;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.18
    name: Set Tektronix Cursor Colour
    syntax: "OSC 18 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-379, xterm-2010]
    rule: Sets the colour of the Tektronix cursor. Further colours go to the numbers that follow.
    reaches: [palette]
    undo: "\e]118\e\\"
    effect:
      - walk_dynamic_colours: { first: 18, fields: text }
    examples:
      - name: changes the colour
        send: "\e]18;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]18;?\e\\"
        reply: "\e]18;rgb:a5a5/b6b6/c7c7\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        given: "ab"
        send: "\e]18;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.19
    name: Set Highlight Foreground Colour
    syntax: "OSC 19 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-379]
    rule: Sets the colour of selected text.
    reaches: [palette]
    undo: "\e]119\e\\"
    effect:
      - walk_dynamic_colours: { first: 19, fields: text }
    examples:
      - name: changes the colour
        send: "\e]19;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]19;?\e\\"
        reply: "\e]19;rgb:a5a5/b6b6/c7c7\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        given: "ab"
        send: "\e]19;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
