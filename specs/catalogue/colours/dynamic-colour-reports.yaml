# Asking for the dynamic colours. Their defaults and the spelling of an answer are the terminal's own.
format: 1

entries:
  - id: OSC.10.QUERY
    name: Report Text Foreground Colour
    syntax: "OSC 10 ; ? {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Answers with the OSC 10 that would set the default colour of text as it is.
    cites:
      answers: &answers
        source: xterm-411
        section: Operating System Commands, dynamic colors
        demands: >-
          To `?` in place of a colour, the answer is an OSC of the same number that would set that colour as it is.
        about: [reply]
      bel: &bel
        source: xterm-411
        section: Operating System Commands
        demands: A query may end with BEL, and is answered with the sequence that would set the colour.
        optional: true
        about: [reply]
    effect:
      - walk_dynamic_colours: { first: 10, fields: "'?' + text" }
    examples:
      - name: answers with a colour
        send: "\e]10;?\e\\"
        reply: "\e]10;rgb:0000/0000/0000\e\\"
        form: &any_colour 'rgba?:[0-9a-fA-F]{1,4}(/[0-9a-fA-F]{1,4}){2,3}(\x07|\x1b\\)'
      - name: goes on to the next colours
        send: "\e]10;?;?\e\\"
        reply: "\e]10;rgb:0000/0000/0000\e\\\e]11;rgb:ffff/ffff/ffff\e\\"
        form: *any_colour
        de_facto: >-
          The documents allow several answers, but do not rule out one that holds every colour.
      - name: may end with BEL
        cite: bel
        send: "\e]10;?\a"
        reply: "\e]10;rgb:0000/0000/0000\a"
        form: *any_colour
      - name: leaves the screen and the cursor alone
        cite: [answers, no-leak, no-lost-text]
        given: "ab"
        send: "\e]10;?\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
        form: *any_colour

  - id: OSC.11.QUERY
    name: Report Text Background Colour
    syntax: "OSC 11 ; ? {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Answers with the OSC 11 that would set the default colour behind text as it is.
    cites:
      answers: *answers
      bel: *bel
    effect:
      - walk_dynamic_colours: { first: 11, fields: "'?' + text" }
    examples:
      - name: answers with a colour
        send: "\e]11;?\e\\"
        reply: "\e]11;rgb:ffff/ffff/ffff\e\\"
        form: *any_colour
      - name: may end with BEL
        cite: bel
        send: "\e]11;?\a"
        reply: "\e]11;rgb:ffff/ffff/ffff\a"
        form: *any_colour
      - name: leaves the screen and the cursor alone
        cite: [answers, no-leak, no-lost-text]
        given: "ab"
        send: "\e]11;?\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
        form: *any_colour

  - id: OSC.12.QUERY
    name: Report Cursor Colour
    syntax: "OSC 12 ; ? {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Answers with the OSC 12 that would set the colour of the text cursor as it is.
    cites: { answers: *answers }
    effect:
      - walk_dynamic_colours: { first: 12, fields: "'?' + text" }
    examples:
      - name: answers with a colour
        send: "\e]12;?\e\\"
        reply: "\e]12;rgb:0000/0000/0000\e\\"
        form: *any_colour

  - id: OSC.13.QUERY
    name: Report Pointer Foreground Colour
    syntax: "OSC 13 ; ? {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Answers with the OSC 13 that would set the mouse pointer's colour as it is.
    cites: { answers: *answers }
    effect:
      - walk_dynamic_colours: { first: 13, fields: "'?' + text" }
    examples:
      - name: answers with a colour
        send: "\e]13;?\e\\"
        reply: "\e]13;rgb:0000/0000/0000\e\\"
        form: *any_colour

  - id: OSC.14.QUERY
    name: Report Pointer Background Colour
    syntax: "OSC 14 ; ? {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: >-
      Answers with the OSC 14 that would set the colour of the mouse pointer's outline as it is.
    cites: { answers: *answers }
    effect:
      - walk_dynamic_colours: { first: 14, fields: "'?' + text" }
    examples:
      - name: answers with a colour
        send: "\e]14;?\e\\"
        reply: "\e]14;rgb:ffff/ffff/ffff\e\\"
        form: *any_colour

  - id: OSC.15.QUERY
    name: Report Tektronix Foreground Colour
    syntax: "OSC 15 ; ? {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: >-
      Answers with the OSC 15 that would set the colour of drawing in the Tektronix window as it is.
    cites: { answers: *answers }
    effect:
      - walk_dynamic_colours: { first: 15, fields: "'?' + text" }
    examples:
      - name: answers with a colour
        send: "\e]15;?\e\\"
        reply: "\e]15;rgb:0000/0000/0000\e\\"
        form: *any_colour

  - id: OSC.16.QUERY
    name: Report Tektronix Background Colour
    syntax: "OSC 16 ; ? {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: >-
      Answers with the OSC 16 that would set the colour of the Tektronix window's background as it
      is.
    cites: { answers: *answers }
    effect:
      - walk_dynamic_colours: { first: 16, fields: "'?' + text" }
    examples:
      - name: answers with a colour
        send: "\e]16;?\e\\"
        reply: "\e]16;rgb:ffff/ffff/ffff\e\\"
        form: *any_colour

  - id: OSC.17.QUERY
    name: Report Highlight Background Colour
    syntax: "OSC 17 ; ? {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Answers with the OSC 17 that would set the colour behind selected text as it is.
    cites: { answers: *answers }
    effect:
      - walk_dynamic_colours: { first: 17, fields: "'?' + text" }
    examples:
      - name: answers with a colour
        send: "\e]17;?\e\\"
        reply: "\e]17;rgb:0000/0000/0000\e\\"
        form: *any_colour

  - id: OSC.18.QUERY
    name: Report Tektronix Cursor Colour
    syntax: "OSC 18 ; ? {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Answers with the OSC 18 that would set the colour of the Tektronix cursor as it is.
    cites: { answers: *answers }
    effect:
      - walk_dynamic_colours: { first: 18, fields: "'?' + text" }
    examples:
      - name: answers with a colour
        send: "\e]18;?\e\\"
        reply: "\e]18;rgb:0000/0000/0000\e\\"
        form: *any_colour

  - id: OSC.19.QUERY
    name: Report Highlight Foreground Colour
    syntax: "OSC 19 ; ? {text} ST"
    profiles: [xterm]
    sources: [xterm-411]
    rule: Answers with the OSC 19 that would set the colour of selected text as it is.
    cites: { answers: *answers }
    effect:
      - walk_dynamic_colours: { first: 19, fields: "'?' + text" }
    examples:
      - name: answers with a colour
        send: "\e]19;?\e\\"
        reply: "\e]19;rgb:ffff/ffff/ffff\e\\"
        form: *any_colour
      - name: has no colour after it to report
        send: "\e]19;?;?\e\\"
        reply: "\e]19;rgb:ffff/ffff/ffff\e\\"
        form: *any_colour
        de_facto: The document does not say what becomes of a field after the last colour.
