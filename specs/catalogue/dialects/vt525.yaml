# What xterm has of the VT520 and VT525. The colours are kept and reported, and do not change what is shown.
format: 1

profiles:
  - { id: vt525, name: DEC VT525, extends: vt510 }

constants:
  DECAC_TEXT: 1
  DECATC_LAST: 15
  VT525_LAST_COLOUR: 15

variables:
  # As the reports spell them.
  assigned_colours: "7;0"
  alternate_colours: { table: {} }

citations:
  vt525-setting:
    source: xterm-411
    section: DCS $ q Pt ST (DECRQSS)
    demands: On a VT525 the answer holds the sequence, less its CSI, that stands for the current setting.
    about: [reply]

entries:
  - id: DECSWT
    name: Set Window Title
    syntax: "OSC 21 ; {text} ST"
    profiles: [vt525]
    sources: [xterm-411]
    rule: Makes the text the window's title.
    cites:
      sets: { source: xterm-411, section: "Operating System Commands, Ps = 21", demands: The text becomes the title. }
    reaches: [title]
    effect: [set: { title: text }]
    examples:
      - { name: sets the title, send: "\e]21;name\e\\", state: { title: name } }

  - id: DECAC
    name: Assign Colour
    syntax: "CSI {item} ; {text_colour} ; {background} , |"
    profiles: [vt525]
    sources: [xterm-411]
    rule: With 1, chooses the colours of normal text from the first 16 of the palette.
    cites:
      assigns:
        source: xterm-411
        section: Functions using CSI, DECAC
        demands: Item 1 is normal text, and the next two parameters are its foreground and background.
    effect:
      - if: item == DECAC_TEXT and max(text_colour, background) <= VT525_LAST_COLOUR
        then: [set: { assigned_colours: "text_colour + ';' + background" }]
    examples:
      - { name: leaves no mark, cite: no-leak, given: a, send: "\e[2;7;0,|", then: b, rows: [ab] }
      - { name: is reported, cite: assigns, send: "\e[1;2;4,|", then: "\eP$q1,|\e\\", reply: "\eP1$r1;2;4,|\e\\" }
      - name: takes a background of 15 and ignores one of 16
        de_facto: xterm's document does not say what a colour beyond the sixteenth does.
        send: "\e[1;2;15,|\e[1;3;16,|"
        then: "\eP$q1,|\e\\"
        reply: "\eP1$r1;2;15,|\e\\"

  - id: DECATC
    name: Alternate Text Colour
    syntax: "CSI {attributes} ; {text_colour} ; {background} , }"
    profiles: [vt525]
    sources: [xterm-411]
    rule: Chooses the colours that stand for one of 16 combinations of bold, inverse, underline and blink.
    cites:
      assigns:
        source: xterm-411
        section: Functions using CSI, DECATC
        demands: The first parameter names a combination of attributes, and the next two are its colours.
    effect:
      - if: attributes <= DECATC_LAST and max(text_colour, background) <= VT525_LAST_COLOUR
        then: [set: { "alternate_colours[attributes]": "text_colour + ';' + background" }]
    examples:
      - { name: leaves no mark, cite: no-leak, given: a, send: "\e[2;7;0,}", then: b, rows: [ab] }
      - { name: is reported, cite: assigns, send: "\e[1;2;4,}", then: "\eP$q1,}\e\\", reply: "\eP1$r1;2;4,}\e\\" }
      - name: takes a background of 15 and ignores one of 16
        de_facto: xterm's document does not say what a colour beyond the sixteenth does.
        send: "\e[1;2;15,}\e[1;3;16,}"
        then: "\eP$q1,}\e\\"
        reply: "\eP1$r1;2;15,}\e\\"

  - id: DECRQSS.DECAC
    name: Request the Colours of Normal Text
    syntax: "DCS $ q 1 , | ST"
    profiles: [vt525]
    sources: [xterm-411]
    rule: Answers `DCS 1 $ r 1 ; foreground ; background , | ST`.
    effect: [reply: "\eP1$r1;{assigned_colours},|\e\\"]
    deviations:
      - why: xterm 398 and 412 leave out the item, and put a comma between the colours.
    examples:
      - { name: names two colours, cite: vt525-setting, send: "\eP$q1,|\e\\", reply: "\eP1$r1;7;0,|\e\\", form: '\d+;\d+,' }

  - id: DECRQSS.DECATC
    name: Request the Colours of Bold Text
    syntax: "DCS $ q 1 , } ST"
    profiles: [vt525]
    sources: [xterm-411]
    rule: Answers `DCS 1 $ r 1 ; foreground ; background , } ST`.
    effect: [reply: "\eP1$r1;{alternate_colours[1] == '' ? '7;0' : alternate_colours[1]},}}\e\\"]
    examples:
      - { name: names two colours, cite: vt525-setting, send: "\eP$q1,}\e\\", reply: "\eP1$r1;7;0,}\e\\", form: '\d+;\d+,' }

  - id: DECRQSS.DECSTGLT
    name: Request the Colour Table
    syntax: "DCS $ q ) { ST"
    profiles: [vt525]
    sources: [xterm-411]
    rule: Answers `DCS 1 $ r table ) { ST`. 3 stands for the colours of SGR.
    effect: [reply: "\eP1$r3){{\e\\"]
    examples:
      - { name: names a table, cite: vt525-setting, send: "\eP$q){\e\\", reply: "\eP1$r3){\e\\", form: '\d\)' }
