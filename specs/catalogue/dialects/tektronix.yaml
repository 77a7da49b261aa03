# The Tektronix 4014: its state, entering and leaving it, and what it reports. Places count from the
# bottom left corner of a page 4096 wide. In examples, "\x1d(`$@" takes the beam to 512,1024.
format: 1

profiles:
  - id: tek4014
    name: Tektronix 4014
    # No full reset reaches xterm's 4014, so the size, the style, the address and the pen are reset here.
    # It takes two erasures to reset the home position.
    enter: "\e[?38h\x1f\e8\e`\x1d `` @\x1e \e\f\e\f"
    probe: { query: "\e[?38h\x1f\e\x05\e\x03", answer: '^[ -?]{5}' }
    initial: { tek: 1, c1_controls: 0 }

constants:
  # The values of `tek_mode`.
  TEK_ALPHA: 0
  TEK_GRAPH: 1
  TEK_POINT: 2
  TEK_SPECIAL_POINT: 3
  TEK_INCREMENTAL: 4
  # The page, as far as the crosshair reaches.
  TEK_PAGE_WIDTH: 4096
  TEK_PAGE_HEIGHT: 3072
  TEK_SECOND_MARGIN: TEK_PAGE_WIDTH / 2
  # A coordinate has five high bits, five low bits and two extra ones.
  TEK_HIGH_SHIFT: 7
  TEK_LOW_SHIFT: 2
  TEK_FIVE_BITS: 0x1f
  TEK_HIGH_BITS: TEK_FIVE_BITS << TEK_HIGH_SHIFT
  TEK_LOW_BITS: TEK_FIVE_BITS << TEK_LOW_SHIFT
  TEK_EXTRA_BITS: 0x03
  # Set in each byte of a report, and in the letter that stands for a button.
  TEK_REPORT_TAG: 0x20
  TEK_BUTTON_TAG: 0x80

tables:
  tek_button_letters:
    1: { plain: l, shifted: L }
    2: { plain: m, shifted: M }
    3: { plain: r, shifted: R }

variables:
  tek_mode: { initial: 0, groups: [tek_page] }
  tek_x: { initial: 0, groups: [tek_page] }
  tek_y: { initial: 2992, groups: [] }
  # xterm goes home to the top line of the character size in force at the previous erasure.
  tek_home: { initial: 2992, groups: [] }
  # Where lines of text begin: 0, or the second margin once the page is full.
  tek_margin: { initial: 0, groups: [tek_page] }
  tek_bypass: { initial: 0, groups: [tek_page, tek_input] }
  tek_gin: { initial: 0, groups: [tek_page, tek_input] }
  # xterm renames both its windows, but goes on reporting the old names, so these are kept apart.
  tek_title: { initial: "", groups: [] }
  tek_icon_label: { initial: "", groups: [] }

routines:
  tek_enter_mode:
    params: [which]
    do:
      - reset: tek_input
      - set: { tek_mode: which }

  # A report leaves out the extra bits.
  tek_report_coordinate:
    params: [value]
    do:
      - reply: "{raw(TEK_REPORT_TAG | (value & TEK_HIGH_BITS) >> TEK_HIGH_SHIFT)}"
      - reply: "{raw(TEK_REPORT_TAG | (value & TEK_LOW_BITS) >> TEK_LOW_SHIFT)}"

  tek_report:
    params: [x, y]
    do:
      - tek_report_coordinate: { value: x }
      - tek_report_coordinate: { value: y }

  # Events name cells, so the page is divided as the text screen is.
  tek_report_crosshair:
    do:
      - tek_report:
          x: clamp((2 * pointer_col - 1) * TEK_PAGE_WIDTH / (2 * cols), 0, TEK_PAGE_WIDTH - 1)
          y: clamp(TEK_PAGE_HEIGHT - (2 * pointer_row - 1) * TEK_PAGE_HEIGHT / (2 * rows), 0, TEK_PAGE_HEIGHT - 1)
      - set: { tek_gin: 0 }

entries:
  - id: TEK.STATUS
    name: Tektronix Status
    syntax: ESC ENQ
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: >-
      Answers with a status byte and the beam's place, or in GIN mode with the crosshair's place alone.
      Ends GIN mode and the bypass condition.
    # Whether CR and EOT follow is a setting.
    form: '\r?\x04?$'
    de_facto:
      - why: The documents leave the status byte, the home position and the plotting commands to the 4014's manual; these are xterm's.
    effect:
      - if: tek_gin
        then: [tek_report_crosshair]
        else:
          - reply: "{tek_margin ? '6' : '4'}"
          - tek_report: { x: tek_x, y: tek_y }
      - reset: tek_input
    examples:
      - { name: answers with five bytes, send: "\e\x05", reply: "4  7,", form: '^[ -?]{5}' }
      - { name: gives x and then y, given: "\x1d*h,D\x1f", send: "\e\x05", reply: "4,$*(" }
      - { name: shows the second margin, given: "\x1d ` @\x1f\n", send: "\e\x05", reply: "60 7," }
      - { name: ends the bypass condition, given: "\e\x18", send: "\e\x05", then: "  \e\x05", reply: "4  7,4 <7,", form: '^[ -?]{5}\r?\x04?' }
      - { name: gives the crosshair in GIN mode, given: "\e\x1a<move 13;41>", send: "\e\x05", reply: "0&+0" }

  - id: TEK.LEAVE
    name: Leave Tektronix Mode
    syntax: ESC ETX
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Hands output back to the text screen. The drawing stays.
    effect:
      - set: { tek: 0, tek_bypass: 0 }
    examples:
      - name: stops status reports
        de_facto: On the text screen ENQ may send an answerback message; xterm's is empty.
        send: "\e\x03"
        then: "\e\x05\e\\"
        reply: ""
      - { name: keeps the drawing, given: "a", send: "\e\x03", then: "b", drawing: ["glyph 0,2992 56x88 a"] }
      - name: lets text through again after a bypass
        de_facto: xterm's document leaves this to the 4014's manual.
        given: "\x1d(`$@\x1f\e\x18"
        send: "\e\x03"
        then: "\e[?38ha"
        drawing: ["glyph 512,1024 56x88 a"]

  - id: TEK.ENTER
    name: Return to Tektronix Mode
    syntax: "CSI ? 38 h"
    profiles: [tek4014]
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Hands output to the 4014 again, which is as it was left.
    effect:
      - set: { tek: 1 }
    examples:
      - { name: finds the beam where it was, given: "\x1d(`$@\x1f\e\x03", send: "\e[?38h", then: "\e\x05", reply: "4$ ( " }

  - id: TEK.PAGE
    name: Tektronix Page
    syntax: ESC FF
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Erases the drawing, and enters alpha mode at the top of the first margin.
    effect:
      - clear_drawing
      - reset: tek_page
      - set: { tek_y: tek_home, tek_home: (tek_lines - 1) * tek_height }
    examples:
      - { name: goes home, given: "\x1d(`$@", send: "\e\f", then: "\e\x05", reply: "4  7," }
      - { name: enters alpha mode, given: "\x1d(`$@", send: "\e\f", then: "  \e\x05", reply: "4 <7," }
      - { name: returns to the first margin, given: "\x1d ` @\x1f\n", send: "\e\f", then: "\e\x05", reply: "4  7," }
      - { name: keeps the character size, given: "\e;", send: "\e\f", then: "    \e\x05", reply: "4 ?7," }
      - { name: finds home by the size of the last page, given: "\e;\e\f", send: "\e\f", then: "\e\x05", reply: "4  74" }
      - { name: erases the drawing, given: "a\x1d(`$@*h,D", send: "\e\f", drawing: [] }
      - name: puts the crosshair away
        de_facto: xterm's document leaves this to the 4014's manual.
        given: "\e\x1a"
        send: "\e\f"
        then: "\e\x05"
        reply: "4  7,"
      - name: lets text through again after a bypass
        de_facto: xterm's document leaves this to the 4014's manual.
        given: "\e\x18"
        send: "\e\f"
        then: "a"
        drawing: ["glyph 0,2992 56x88 a"]

  - id: TEK.BYPASS
    name: Tektronix Bypass
    syntax: ESC CAN
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Graphic characters are ignored until BEL, a control that moves the beam other than LF, or a change of mode.
    effect:
      - set: { tek_bypass: 1 }
    examples:
      - { name: ignores text, send: "\e\x18", then: "ab\e\x05", reply: "4  7," }
      - { name: ignores addresses, given: "\x1d(`$@", send: "\e\x18", then: "*h,D\e\x05", reply: "4$ ( " }
      - { name: ignores a character size, send: "\e\x18", then: "\e;\x1f    \e\x05", reply: "4!87," }
      - { name: outlasts a line feed, given: "\x1d(`$@\x1f", send: "\e\x18", then: "\nab\e\x05", reply: "4$ &<" }

  - id: TEK.BEL
    name: Tektronix Bell
    syntax: BEL
    also: [ESC BEL]
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Rings the bell, and ends GIN mode and the bypass condition. After GS, it makes the first vector visible.
    effect:
      - reset: tek_input
      - if: tek_mode == TEK_GRAPH
        then: [{ set: { tek_pen: 1 } }]
    examples:
      - { name: ends the bypass condition, given: "\e\x18", send: "\a", then: "  \e\x05", reply: "4 <7," }
      - { name: draws the first vector, given: "\x1d(`$@\x1d", send: "\a", then: "*h,D", drawing: ["line 512,1024 1552,1312 solid"] }

  - id: TEK.GIN
    name: Tektronix Graphic Input
    syntax: ESC SUB
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010, xterm-manual]
    reaches: [window]
    rule: Shows a crosshair, whose place the next key or button reports, and sets the bypass condition.
    effect:
      - set: { tek_gin: 1, tek_bypass: 1 }
    examples:
      - { name: ignores text until BEL, send: "\e\x1a", then: "ab\a\e\x05", reply: "4  7," }

  - id: TEK.KEY
    name: Tektronix Character Keys
    syntax: KEY
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: A character key sends its character.
    effect:
      - if: key_code
        then: [{ reply: "{char(key_code)}" }]
    de_facto:
      - why: xterm's documents leave the keyboard to the 4014's manual.
    examples:
      - { name: sends the letter, send: "<key a>", reply: "a" }

  - id: TEK.GIN.KEY
    name: Tektronix Graphic Input by Key
    syntax: KEY
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010, xterm-manual]
    reaches: [window]
    when: tek_gin and key_code
    rule: In GIN mode a character key sends its character and the crosshair's place, and ends the mode.
    effect:
      - let: { is_capital: "held & SHIFT and key_code >= byte('a', 0) and key_code <= byte('z', 0)" }
      - reply: "{char(is_capital ? key_code - byte('a', 0) + byte('A', 0) : key_code)}"
      - tek_report_crosshair
    de_facto: &crosshair
      - why: xterm's documents do not say how the crosshair's place is spelled.
    examples:
      - { name: sends the key and the crosshair, given: "\e\x1a<move 13;41>", send: "<key a>", reply: "a0&+0" }
      - { name: reports once, given: "\e\x1a<move 13;41>", send: "<key Shift+a>", then: "<key b>", reply: "A0&+0b" }
      - { name: sends a capital for the last letter too, given: "\e\x1a<move 13;41>", send: "<key Shift+z>", reply: "Z0&+0" }

  - id: TEK.GIN.BUTTON
    name: Tektronix Graphic Input by Button
    syntax: MOUSE
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010, xterm-manual]
    reaches: [window]
    when: tek_gin and mouse_action == PRESS and button in tek_button_letters
    rule: >-
      In GIN mode the three buttons act as the keys l, m and r, in capitals with Shift, and with the
      high bit set.
    effect:
      - let: { letter: "held & SHIFT ? tek_button_letters[button].shifted : tek_button_letters[button].plain" }
      - reply: "{raw(TEK_BUTTON_TAG | byte(letter, 0))}"
      - tek_report_crosshair
    de_facto: *crosshair
    examples:
      - { name: sends l for the first, given: "\e\x1a<move 13;41>", send: "<press 1><release 1>", reply: "<0xec>0&+0" }
      - { name: sends R for the third with Shift, given: "\e\x1a<move 13;41>", send: "<press Shift+3><release 3>", reply: "<0xd2>0&+0" }

  - id: TEK.COPY
    name: Tektronix Copy
    syntax: ESC ETB
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window, printer]
    rule: Makes a hard copy, for which xterm writes a file, and ends GIN mode and the bypass condition.
    effect:
      - reset: tek_input
    examples:
      - { name: ends the bypass condition, given: "\e\x18", send: "\e\x17", then: "  \e\x05", reply: "4 <7," }

  - id: TEK.OSC.0
    name: Tektronix Icon Label and Title
    syntax: "OSC 0 ; {text} BEL"
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window, title]
    rule: Makes the text both the window's title and the icon's label.
    cites:
      sets:
        source: xterm-411
        section: Tektronix 4014 Mode, OSC
        demands: The text becomes both the icon's label and the window's title.
        about: [state]
    effect:
      - set: { tek_title: text, tek_icon_label: text }
    examples:
      - { name: leaves the beam alone, send: "\e]0;words\a", then: "\e\x05", reply: "4  7,", cursor: [1, 1] }
      - { name: sets both, cite: sets, send: "\e]0;new\a", state: { tek_title: new, tek_icon_label: new } }

  - id: TEK.OSC.1
    name: Tektronix Icon Label
    syntax: "OSC 1 ; {text} BEL"
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window, title]
    rule: Makes the text the icon's label.
    cites:
      sets:
        source: xterm-411
        section: Tektronix 4014 Mode, OSC
        demands: The text becomes the icon's label.
        about: [state]
    effect:
      - set: { tek_icon_label: text }
    examples:
      - { name: leaves the beam alone, send: "\e]1;words\a", then: "\e\x05", reply: "4  7,", cursor: [1, 1] }
      - { name: sets the icon label, cite: sets, send: "\e]1;new\a", state: { tek_icon_label: new } }

  - id: TEK.OSC.2
    name: Tektronix Title
    syntax: "OSC 2 ; {text} BEL"
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window, title]
    rule: Makes the text the window's title.
    cites:
      sets:
        source: xterm-411
        section: Tektronix 4014 Mode, OSC
        demands: The text becomes the window's title.
        about: [state]
    effect:
      - set: { tek_title: text }
    examples:
      - { name: leaves the beam alone, send: "\e]2;words\a", then: "\e\x05", reply: "4  7,", cursor: [1, 1] }
      - { name: sets the title, cite: sets, send: "\e]2;new\a", state: { tek_title: new } }
      - { name: is cut short by any other control, send: "\e]2;words\r", then: "  \e\x05", reply: "4 <7," }

  - id: TEK.OSC.46
    name: Tektronix Log File
    syntax: "OSC 46 ; {text} BEL"
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window, log]
    rule: Names the file that output is logged to. xterm is normally built to ignore it.
    effect: []
    examples:
      - { name: leaves the beam alone, send: "\e]46;\a", then: "\e\x05", reply: "4  7,", cursor: [1, 1] }
