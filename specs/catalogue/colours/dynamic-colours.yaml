# Setting the ten dynamic colours, which are not part of the palette.
#
# Default colours and the spelling of an answer are the terminal's own. The form `test_colour`
# matches a5/b6/c7 in two pieces and any other colour in one, so it tells only whether that colour
# is in force. No citation is about styles: a multiplexer may show a new default by giving every cell
# that colour.
format: 1

constants:
  # Dynamic colours go by the number of the OSC that sets them.
  LAST_DYNAMIC_COLOUR: 19

tables:
  dynamic_colour_defaults: {
    10: "000000", 11: "ffffff", 12: "000000", 13: "000000", 14: "ffffff",
    15: "000000", 16: "ffffff", 17: "000000", 18: "000000", 19: "ffffff" }
  # Reverse video exchanges these.
  dynamic_colour_opposites: { 10: 11, 11: 10 }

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
  # Each field sets or asks for the next colour.
  walk_dynamic_colours:
    params: [first]
    texts: [fields]
    do:
      - each:
          as: item
          of: fields
          split: ";"
          do:
            - let: { n: first + index }
            - if: n > LAST_DYNAMIC_COLOUR
              then: [stop]
            - let: { key: "reverse_video and n in dynamic_colour_opposites ? dynamic_colour_opposites[n] : n" }
            - if: item == '?' and profile('hterm')
              then: [stop]
            - if: item == '?'
              then:
                - let: { usual: "dynamic_colour_defaults[key]", changed: "dynamic_colours[key]" }
                - report_colour: { subject: n, digits: "changed == '' ? usual : changed" }
              else:
                - parse_colour: { spec: item }
                - if: parsed_colour != ''
                  then: [{ set: { "dynamic_colours[key]": parsed_colour } }]

  # xterm ignores a reset that has a parameter.
  reset_dynamic_colour:
    params: [n]
    texts: [rest]
    do:
      - let: { key: "reverse_video and n in dynamic_colour_opposites ? dynamic_colour_opposites[n] : n" }
      - if: rest == ''
        then: [{ set: { "dynamic_colours[key]": "''" } }]

entries:
  - id: OSC.10
    name: Set Text Foreground Colour
    syntax: "OSC 10 ; {text} ST"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm, console-codes, xparsecolor]
    rule: Sets the default colour of text. Further colours go to the numbers that follow.
    cites:
      sets:
        source: xterm-411
        section: Operating System Commands, Ps = 10
        demands: The default colour of text becomes the one given.
        about: [reply]
      hash: &hash
        source: xparsecolor
        section: Color Names (to which ctlseqs refers for the dynamic colours)
        demands: After `#` come one to four hexadecimal digits a channel, which are its high bits and are not scaled.
        optional: true
        about: [state]
      name: &name
        source: xterm-411
        section: Operating System Commands
        demands: A colour may be given by its name in X, as for XParseColor.
        optional: true
        about: [state]
      goes-on:
        source: xterm-411
        section: Operating System Commands, dynamic colors
        demands: >-
          Each further parameter sets the next of the dynamic colours, so a second after OSC 10 is the background.
        optional: true
        about: [state]
    reaches: [palette]
    undo: "\e]110\e\\\e]111\e\\"
    effect:
      - walk_dynamic_colours: { first: 10, fields: text }
    examples:
      - name: changes the colour
        send: "\e]10;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]10;?\e\\"
        reply: "\e]10;rgb:a5a5/b6b6/c7c7\e\\"
        form: &test_colour '(?i)rgb:a5(a5|00)?/|b6(b6|00)?/c7(c7|00)?|rgba?:[0-9a-f/]+|\x07|\x1b\\'
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]10;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: takes six digits after a hash
        cite: hash
        given: "\e]10;rgb:01/02/03\e\\"
        send: "\e]10;#204060\e\\"
        state: { foreground_colour: "204060" }
      - name: takes a name
        cite: name
        given: "\e]10;rgb:01/02/03\e\\"
        send: "\e]10;orange\e\\"
        state: { foreground_colour: ffa500 }
      - name: goes on to the next colours
        cite: goes-on
        given: "\e]10;rgb:01/02/03\e\\\e]11;rgb:01/02/03\e\\"
        send: "\e]10;rgb:11/22/33;rgb:44/55/66\e\\"
        state: { foreground_colour: "112233", background_colour: "445566" }
      - name: passes over a bad colour
        given: "\e]10;rgb:01/02/03\e\\\e]11;rgb:01/02/03\e\\"
        send: "\e]10;nonesuch;rgb:44/55/66\e\\"
        state: { foreground_colour: "010203", background_colour: "445566" }
        de_facto: The documents do not say what a bad colour does.
      - name: sets the normal background during reverse video
        given: "\e]11;rgb:01/02/03\e\\\e[?5h"
        send: "\e]10;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e[?5l\e]11;?\e\\"
        reply: "\e]11;rgb:a5a5/b6b6/c7c7\e\\"
        form: *test_colour
        de_facto: The documents do not say how reverse video and the dynamic colours act on each other.
      - name: does not answer a question in hterm
        profile: hterm
        idle: true
        send: "\e]10;rgb:a5a5/b6b6/c7c7;?\e\\"
        reply: ""
        de_facto: hterm's document describes only the setting of these colours.

  - id: OSC.11
    name: Set Text Background Colour
    syntax: "OSC 11 ; {text} ST"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm, xparsecolor]
    rule: Sets the default colour behind text. Further colours go to the numbers that follow.
    cites:
      sets:
        source: xterm-411
        section: Operating System Commands, Ps = 11
        demands: The default colour behind text becomes the one given.
        about: [reply]
      hash: *hash
      name: *name
    reaches: [palette]
    undo: "\e]111\e\\"
    effect:
      - walk_dynamic_colours: { first: 11, fields: text }
    examples:
      - name: changes the colour
        send: "\e]11;rgb:a5a5/b6b6/c7c7\e\\"
        then: "\e]11;?\e\\"
        reply: "\e]11;rgb:a5a5/b6b6/c7c7\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]11;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: takes six digits after a hash
        cite: hash
        given: "\e]11;rgb:01/02/03\e\\"
        send: "\e]11;#204060\e\\"
        state: { background_colour: "204060" }
      - name: takes a name
        cite: name
        given: "\e]11;rgb:01/02/03\e\\"
        send: "\e]11;orange\e\\"
        state: { background_colour: ffa500 }

  - id: OSC.12
    name: Set Cursor Colour
    syntax: "OSC 12 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010, xparsecolor]
    rule: Sets the colour of the text cursor. Further colours go to the numbers that follow.
    cites:
      sets:
        source: xterm-411
        section: Operating System Commands, Ps = 12
        demands: The colour of the text cursor becomes the one given.
        about: [reply]
      hash: *hash
      name: *name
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
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]12;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: takes six digits after a hash
        cite: hash
        given: "\e]12;rgb:01/02/03\e\\"
        send: "\e]12;#204060\e\\"
        state: { cursor_colour: "204060" }
      - name: takes a name
        cite: name
        given: "\e]12;rgb:01/02/03\e\\"
        send: "\e]12;orange\e\\"
        state: { cursor_colour: ffa500 }

  - id: OSC.13
    name: Set Pointer Foreground Colour
    syntax: "OSC 13 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Sets the mouse pointer's colour. Further colours go to the numbers that follow.
    cites:
      sets:
        source: xterm-411
        section: Operating System Commands, Ps = 13
        demands: The mouse pointer's foreground becomes the colour given.
        about: [reply]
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
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]13;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.14
    name: Set Pointer Background Colour
    syntax: "OSC 14 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: >-
      Sets the colour of the mouse pointer's outline. Further colours go to the numbers that follow.
    cites:
      sets:
        source: xterm-411
        section: Operating System Commands, Ps = 14
        demands: The mouse pointer's background becomes the colour given.
        about: [reply]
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
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]14;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.15
    name: Set Tektronix Foreground Colour
    syntax: "OSC 15 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: >-
      Sets the colour of drawing in the Tektronix window. Further colours go to the numbers that
      follow.
    cites:
      sets:
        source: xterm-411
        section: Operating System Commands, Ps = 15
        demands: The Tektronix foreground becomes the colour given.
        about: [reply]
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
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]15;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.16
    name: Set Tektronix Background Colour
    syntax: "OSC 16 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: >-
      Sets the colour of the Tektronix window's background. Further colours go to the numbers that
      follow.
    cites:
      sets:
        source: xterm-411
        section: Operating System Commands, Ps = 16
        demands: The Tektronix background becomes the colour given.
        about: [reply]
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
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]16;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.17
    name: Set Highlight Background Colour
    syntax: "OSC 17 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Sets the colour behind selected text. Further colours go to the numbers that follow.
    cites:
      sets:
        source: xterm-411
        section: Operating System Commands, Ps = 17
        demands: The colour behind selected text becomes the one given.
        about: [reply]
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
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]17;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.18
    name: Set Tektronix Cursor Colour
    syntax: "OSC 18 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Sets the colour of the Tektronix cursor. Further colours go to the numbers that follow.
    cites:
      sets:
        source: xterm-411
        section: Operating System Commands, Ps = 18
        demands: The colour of the Tektronix cursor becomes the one given.
        about: [reply]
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
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]18;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.19
    name: Set Highlight Foreground Colour
    syntax: "OSC 19 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411]
    rule: Sets the colour of selected text.
    cites:
      sets:
        source: xterm-411
        section: Operating System Commands, Ps = 19
        demands: The colour of selected text becomes the one given.
        about: [reply]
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
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]19;rgb:a5a5/b6b6/c7c7\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
