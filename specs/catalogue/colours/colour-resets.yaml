# Resetting the dynamic colours, and the stack that holds them along with the palette.
#
# Default colours and the spelling of an answer are the terminal's own. The form `test_colour`
# matches a5/b6/c7 in two pieces and any other colour in one, so it tells only whether that colour
# is in force.
format: 1

constants:
  COLOUR_SLOTS: 10

variables:
  # The slot that was last stored, from 1; the most that were ever pushed; a bit for each that is full.
  colour_slot: { initial: 0, groups: [] }
  colour_slots_pushed: { initial: 0, groups: [] }
  colour_slots_full: { initial: 0, groups: [] }

entries:
  - id: OSC.110
    name: Reset Text Foreground Colour
    syntax: "OSC 110 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Gives the default colour of text its default.
    cites:
      resets:
        source: xterm-411
        section: Operating System Commands, Ps = 110
        demands: The text foreground gets its default back.
        about: [reply]
    reaches: [palette]
    effect:
      - reset_dynamic_colour: { n: 10, rest: text }
    de_facto:
      - &parameter
        when: text != ''
        why: The documents give it no parameter.
    examples:
      - name: takes back a changed colour
        given: "\e]10;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]110\e\\"
        then: "\e]10;?\e\\"
        reply: "\e]10;rgb:0000/0000/0000\e\\"
        form: &test_colour '(?i)rgb:a5(a5|00)?/|b6(b6|00)?/c7(c7|00)?|rgba?:[0-9a-f/]+|\x07|\x1b\\'
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]110\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: resets the normal background during reverse video
        given: "\e]11;rgb:a5a5/b6b6/c7c7\e\\\e[?5h"
        send: "\e]110\e\\"
        then: "\e[?5l\e]11;?\e\\"
        reply: "\e]11;rgb:ffff/ffff/ffff\e\\"
        form: *test_colour
        de_facto: The documents do not say how reverse video and the dynamic colours act on each other.

  - id: OSC.111
    name: Reset Text Background Colour
    syntax: "OSC 111 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Gives the default colour behind text its default.
    cites:
      resets:
        source: xterm-411
        section: Operating System Commands, Ps = 111
        demands: The text background gets its default back.
        about: [reply]
    reaches: [palette]
    effect:
      - reset_dynamic_colour: { n: 11, rest: text }
    de_facto:
      - *parameter
    examples:
      - name: takes back a changed colour
        given: "\e]11;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]111\e\\"
        then: "\e]11;?\e\\"
        reply: "\e]11;rgb:ffff/ffff/ffff\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]111\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.112
    name: Reset Cursor Colour
    syntax: "OSC 112 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Gives the colour of the text cursor its default.
    cites:
      resets:
        source: xterm-411
        section: Operating System Commands, Ps = 112
        demands: The colour of the text cursor gets its default back.
        about: [reply]
    reaches: [palette]
    effect:
      - reset_dynamic_colour: { n: 12, rest: text }
    de_facto:
      - *parameter
    examples:
      - name: takes back a changed colour
        given: "\e]12;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]112\e\\"
        then: "\e]12;?\e\\"
        reply: "\e]12;rgb:0000/0000/0000\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]112\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.113
    name: Reset Pointer Foreground Colour
    syntax: "OSC 113 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Gives the mouse pointer's colour its default.
    cites:
      resets:
        source: xterm-411
        section: Operating System Commands, Ps = 113
        demands: The mouse pointer's foreground gets its default back.
        about: [reply]
    reaches: [palette]
    effect:
      - reset_dynamic_colour: { n: 13, rest: text }
    de_facto:
      - *parameter
    examples:
      - name: takes back a changed colour
        given: "\e]13;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]113\e\\"
        then: "\e]13;?\e\\"
        reply: "\e]13;rgb:0000/0000/0000\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]113\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.114
    name: Reset Pointer Background Colour
    syntax: "OSC 114 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Gives the colour of the mouse pointer's outline its default.
    cites:
      resets:
        source: xterm-411
        section: Operating System Commands, Ps = 114
        demands: The mouse pointer's background gets its default back.
        about: [reply]
    reaches: [palette]
    effect:
      - reset_dynamic_colour: { n: 14, rest: text }
    de_facto:
      - *parameter
    examples:
      - name: takes back a changed colour
        given: "\e]14;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]114\e\\"
        then: "\e]14;?\e\\"
        reply: "\e]14;rgb:ffff/ffff/ffff\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]114\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.115
    name: Reset Tektronix Foreground Colour
    syntax: "OSC 115 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Gives the colour of drawing in the Tektronix window its default.
    cites:
      resets:
        source: xterm-411
        section: Operating System Commands, Ps = 115
        demands: The Tektronix foreground gets its default back.
        about: [reply]
    reaches: [palette]
    effect:
      - reset_dynamic_colour: { n: 15, rest: text }
    de_facto:
      - *parameter
    examples:
      - name: takes back a changed colour
        given: "\e]15;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]115\e\\"
        then: "\e]15;?\e\\"
        reply: "\e]15;rgb:0000/0000/0000\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]115\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.116
    name: Reset Tektronix Background Colour
    syntax: "OSC 116 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Gives the colour of the Tektronix window's background its default.
    cites:
      resets:
        source: xterm-411
        section: Operating System Commands, Ps = 116
        demands: The Tektronix background gets its default back.
        about: [reply]
    reaches: [palette]
    effect:
      - reset_dynamic_colour: { n: 16, rest: text }
    de_facto:
      - *parameter
    examples:
      - name: takes back a changed colour
        given: "\e]16;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]116\e\\"
        then: "\e]16;?\e\\"
        reply: "\e]16;rgb:ffff/ffff/ffff\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]116\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.117
    name: Reset Highlight Background Colour
    syntax: "OSC 117 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Gives the colour behind selected text its default.
    cites:
      resets:
        source: xterm-411
        section: Operating System Commands, Ps = 117
        demands: The colour behind selected text gets its default back.
        about: [reply]
    reaches: [palette]
    effect:
      - reset_dynamic_colour: { n: 17, rest: text }
    de_facto:
      - *parameter
    examples:
      - name: takes back a changed colour
        given: "\e]17;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]117\e\\"
        then: "\e]17;?\e\\"
        reply: "\e]17;rgb:0000/0000/0000\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]117\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.118
    name: Reset Tektronix Cursor Colour
    syntax: "OSC 118 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Gives the colour of the Tektronix cursor its default.
    cites:
      resets:
        source: xterm-411
        section: Operating System Commands, Ps = 118
        demands: The colour of the Tektronix cursor gets its default back.
        about: [reply]
    reaches: [palette]
    effect:
      - reset_dynamic_colour: { n: 18, rest: text }
    de_facto:
      - *parameter
    examples:
      - name: takes back a changed colour
        given: "\e]18;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]118\e\\"
        then: "\e]18;?\e\\"
        reply: "\e]18;rgb:0000/0000/0000\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]118\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.119
    name: Reset Highlight Foreground Colour
    syntax: "OSC 119 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411]
    rule: Gives the colour of selected text its default.
    cites:
      resets:
        source: xterm-411
        section: Operating System Commands, Ps = 119
        demands: The colour of selected text gets its default back.
        about: [reply]
    reaches: [palette]
    effect:
      - reset_dynamic_colour: { n: 19, rest: text }
    de_facto:
      - *parameter
    examples:
      - name: takes back a changed colour
        given: "\e]19;rgb:a5a5/b6b6/c7c7\e\\"
        send: "\e]119\e\\"
        then: "\e]19;?\e\\"
        reply: "\e]19;rgb:ffff/ffff/ffff\e\\"
        form: *test_colour
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e]119\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: XTPUSHCOLORS
    name: Push Colours
    syntax: "CSI {slot...} # P"
    profiles: [xterm]
    sources: [xterm-411]
    rule: >-
      Saves the palette and the dynamic colours on a stack, or in the given slot of it, from 1 to
      10.
    cites:
      pushes:
        source: xterm-411
        section: "CSI Pm # P (XTPUSHCOLORS)"
        demands: The palette and the dynamic colours go on a stack, from which XTPOPCOLORS sets them again.
        about: [state]
      slot:
        source: xterm-411
        section: "CSI Pm # P (XTPUSHCOLORS)"
        demands: With a number from 1 to 10, the palette is stored at that place of the stack.
        optional: true
        about: [state]
    reaches: [palette]
    undo: "\e[1#P\e[1#Q"
    effect:
      - let: { at: "slot ? slot - 1 : colour_slot" }
      - if: at < COLOUR_SLOTS
        then:
          - save: { group: colours, at: at }
          - set: { colour_slots_full: colour_slots_full | 1 << at }
          - if: slot
            then: [{ set: { colour_slot: slot } }]
            else: [{ set: { colour_slot: at + 1, colour_slots_pushed: "max(colour_slots_pushed, at + 1)" } }]
    deviations:
      - when: given(slot) and slot == 0
        why: xterm 379 empties the stack when the default of 0 is written out.
    examples:
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab"
        send: "\e[#P"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: saves the palette
        cite: pushes
        given: "\e]4;1;rgb:11/11/11\e\\"
        send: "\e[#P"
        then: "\e]4;1;rgb:22/22/22\e\\\e[#Q"
        state: { colour_1: "111111" }
      - name: saves the dynamic colours
        cite: pushes
        given: "\e]10;rgb:11/11/11\e\\"
        send: "\e[#P"
        then: "\e]10;rgb:22/22/22\e\\\e[#Q"
        state: { foreground_colour: "111111" }
      - name: saves in a numbered slot
        cite: slot
        given: "\e]4;1;rgb:11/11/11\e\\"
        send: "\e[3#P"
        then: "\e]4;1;rgb:22/22/22\e\\\e[3#Q"
        state: { colour_1: "111111" }

  - id: XTPOPCOLORS
    name: Pop Colours
    syntax: "CSI {slot...} # Q"
    profiles: [xterm]
    sources: [xterm-411]
    rule: >-
      Restores the palette and the dynamic colours from the top of the stack, which it takes off, or
      from the given slot, from 1 to 10, which it keeps.
    cites:
      pops:
        source: xterm-411
        section: "CSI Pm # Q (XTPOPCOLORS)"
        demands: The colours that were pushed last are taken off the stack and put in force.
        about: [state]
      slot:
        source: xterm-411
        section: "CSI Pm # Q (XTPOPCOLORS)"
        demands: With a number from 1 to 10, the palette at that place is put in force and stays on the stack.
        optional: true
        about: [state]
    reaches: [palette]
    effect:
      - let: { at: "(slot ? slot : colour_slot) - 1" }
      - if: at >= 0 and at < COLOUR_SLOTS and colour_slots_full >> at & 1
        then:
          - restore: { group: colours, at: at }
          - set: { colour_slot: at }
    examples:
      - name: restores the palette
        given: "\e]4;1;rgb:11/11/11\e\\\e[#P\e]4;1;rgb:22/22/22\e\\"
        send: "\e[#Q"
        state: { colour_1: "111111" }
      - name: leaves the screen and the cursor alone
        cite: [no-leak, no-lost-text]
        given: "ab\e[#P"
        send: "\e[#Q"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: restores the newest first
        cite: pops
        given: "\e]4;1;rgb:11/11/11\e\\\e[#P\e]4;1;rgb:22/22/22\e\\\e[#P\e]4;1;rgb:33/33/33\e\\"
        send: "\e[#Q"
        state: { colour_1: "222222" }
      - name: then restores the one before
        cite: pops
        given: "\e]4;1;rgb:11/11/11\e\\\e[#P\e]4;1;rgb:22/22/22\e\\\e[#P\e]4;1;rgb:33/33/33\e\\"
        send: "\e[#Q\e[#Q"
        state: { colour_1: "111111" }
      - name: keeps a numbered slot
        cite: slot
        given: "\e]4;1;rgb:11/11/11\e\\\e[2#P\e[2#Q\e]4;1;rgb:22/22/22\e\\"
        send: "\e[2#Q"
        state: { colour_1: "111111" }

  - id: XTREPORTCOLORS
    name: Report Colour Stack
    syntax: "CSI # R"
    profiles: [xterm]
    sources: [xterm-411]
    rule: >-
      Answers `CSI ? current ; stored # Q` with the place of the top of the colour stack and the
      number of palettes in it.
    cites:
      answers:
        source: xterm-411
        section: "CSI # R (XTREPORTCOLORS)"
        demands: >-
          The answer has the form of XTPOPCOLORS, with the current place on the stack and the number of palettes
          stored.
        about: [reply]
    effect:
      - reply: "\e[?{colour_slot};{colour_slots_pushed}#Q"
    examples:
      - name: answers with two numbers
        send: "\e[#R"
        reply: "\e[?0;0#Q"
        form: '\??[0-9]+;[0-9]+#'
      - name: counts a push
        given: "\e[#P"
        send: "\e[#R"
        reply: "\e[?1;1#Q"
        form: ';[0-9]+#'
        de_facto: >-
          The document does not say where the count starts, nor that the answer has a question mark.
      - name: counts no more than ten pushes
        given: "\e[#P\e[#P\e[#P\e[#P\e[#P\e[#P\e[#P\e[#P\e[#P\e[#P\e[#P"
        send: "\e[#R"
        reply: "\e[?10;10#Q"
        de_facto: The document does not say where the count starts, nor what a push does to a full stack.
      - name: takes a numbered slot for the top
        given: "\e[3#P"
        send: "\e[#R"
        reply: "\e[?3;0#Q"
        form: ';[0-9]+#'
        de_facto: The document has a numbered slot stored without a push; xterm moves the top there.
