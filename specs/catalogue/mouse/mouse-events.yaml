# What the mouse sends under each tracking mode. Most examples click in row 3, column 5, which a
# report of single bytes spells "%#".
format: 1

constants:
  # The values of `button`.
  LEFT_BUTTON: 1
  MIDDLE_BUTTON: 2
  RIGHT_BUTTON: 3
  WHEEL_UP: 4
  WHEEL_DOWN: 5
  WHEEL_LEFT: 6
  WHEEL_RIGHT: 7
  # The parts of a report's code, beside those of `mouse_button_codes`.
  MOUSE_CODE_NO_BUTTON: 3
  MOUSE_CODE_SHIFT: 4
  MOUSE_CODE_META: 8
  MOUSE_CODE_CTRL: 16
  MOUSE_CODE_MOTION: 32
  # Added to a value that is sent as a character, to make it printable.
  MOUSE_OFFSET: 32
  MOUSE_LAST_IN_A_BYTE: 255 - MOUSE_OFFSET
  # A cell of xterm's default font, in pixels.
  MOUSE_CELL_WIDTH: 6
  MOUSE_CELL_HEIGHT: 13

tables:
  mouse_button_codes: { 1: 0, 2: 1, 3: 2, 4: 64, 5: 65, 6: 66, 7: 67, 8: 128, 9: 129, 10: 130, 11: 131 }

conditions:
  tracks_mouse_clicks: mouse_protocol != MOUSE_UNTRACKED and mouse_protocol != MOUSE_X10_TRACKING
  tracks_mouse_drags: mouse_protocol == MOUSE_DRAG_TRACKING or mouse_protocol == MOUSE_MOTION_TRACKING
  is_mouse_unclaimed: mouse_protocol == MOUSE_UNTRACKED and locator == LOCATOR_OFF
  is_wheel_button: button == WHEEL_UP or button == WHEEL_DOWN
  has_several_buttons_down: (buttons & (buttons - 1)) != 0
  is_tracked_button_event: tracks_mouse_clicks and mouse_action != MOVE
  is_highlighting_button: mouse_protocol == MOUSE_HIGHLIGHT_TRACKING and button == LEFT_BUTTON
  is_mouse_click: is_tracked_button_event and button <= RIGHT_BUTTON and not is_highlighting_button
  is_plain_mouse_click: is_mouse_click and not held
  # The middle of the pointer's cell, counted from 1.
  pointer_pixel_x: (pointer_col - 1) * MOUSE_CELL_WIDTH + MOUSE_CELL_WIDTH / 2 + 1
  pointer_pixel_y: (pointer_row - 1) * MOUSE_CELL_HEIGHT + MOUSE_CELL_HEIGHT / 2 + 1

routines:
  # One value, in the encodings that send it as a character. xterm sends NUL for what a byte cannot hold.
  report_mouse_value:
    params: [value]
    do:
      - if: mouse_encoding == MOUSE_IN_UTF8
        then: [reply: "{char(value + MOUSE_OFFSET)}"]
        else: [reply: "{raw(value <= MOUSE_LAST_IN_A_BYTE ? value + MOUSE_OFFSET : 0)}"]

  # A code and the pointer's place, in the encoding that is in force.
  report_mouse:
    params: [code, is_release]
    do:
      - let: { modifiers: 0 }
      - if: mouse_protocol != MOUSE_X10_TRACKING
        then:
          - set:
              modifiers: >-
                (held & SHIFT ? MOUSE_CODE_SHIFT : 0) + (held & META ? MOUSE_CODE_META : 0)
                + (held & CTRL ? MOUSE_CODE_CTRL : 0)
      - let: { final: "is_release ? 'm' : 'M'" }
      - if: mouse_encoding == MOUSE_IN_SGR
        then: [reply: "\e[<{code + modifiers};{pointer_col};{pointer_row}{final}", stop]
      - if: mouse_encoding == MOUSE_IN_PIXELS
        then: [reply: "\e[<{code + modifiers};{pointer_pixel_x};{pointer_pixel_y}{final}", stop]
      # The other encodings do not say which button was released.
      - let: { older_code: "(is_release ? MOUSE_CODE_NO_BUTTON : code) + modifiers" }
      - if: mouse_encoding == MOUSE_IN_URXVT
        then: [reply: "\e[{older_code + MOUSE_OFFSET};{pointer_col};{pointer_row}M", stop]
      - reply: "\e[M"
      - report_mouse_value: { value: older_code }
      - report_mouse_value: { value: pointer_col }
      - report_mouse_value: { value: pointer_row }

  report_button:
    do:
      - if: mouse_protocol == MOUSE_X10_TRACKING and (mouse_action == RELEASE or button > RIGHT_BUTTON)
        then: [stop]
      - if: mouse_action == RELEASE and is_wheel_button
        then: [stop]
      - report_mouse: { code: "mouse_button_codes[button]", is_release: mouse_action == RELEASE }

  # Of several buttons that are down, the lowest is named.
  report_motion:
    do:
      - each:
          as: n
          of: mouse_button_codes
          do:
            - if: buttons & 1 << (n - 1)
              then:
                - report_mouse: { code: "mouse_button_codes[n] + MOUSE_CODE_MOTION", is_release: 0 }
                - stop
      - report_mouse: { code: MOUSE_CODE_NO_BUTTON + MOUSE_CODE_MOTION, is_release: 0 }

contexts:
  - { id: mouse-x10, given: "<move 3;5>\e[?9h" }
  - { id: mouse-normal, groups: [mouse-bytes], given: "<move 3;5>\e[?1000h" }
  - { id: mouse-drag, groups: [mouse-bytes, mouse-dragging], given: "<move 3;5>\e[?1002h" }
  - { id: mouse-any, groups: [mouse-bytes, mouse-dragging], given: "<move 3;5>\e[?1003h" }
  - { id: mouse-first-cell, groups: [mouse-corners], given: "\e[?1000h" }
  - { id: mouse-top-right, groups: [mouse-corners], given: "<move 1;{cols}>\e[?1000h" }
  - { id: mouse-bottom-left, groups: [mouse-corners], given: "<move {rows};1>\e[?1000h" }
  - { id: mouse-last-cell, groups: [mouse-corners], given: "<move {rows};{cols}>\e[?1000h" }

entries:
  - id: MOUSE.X10
    name: X10 Mouse Reports
    syntax: MOUSE
    when: mouse_protocol == MOUSE_X10_TRACKING and mouse_action != MOVE
    profiles: [xterm, linux]
    sources: [xterm-411, xterm-2010, console-codes]
    rule: >-
      Under mode 9 a press sends CSI M and three bytes: the button less 1, the column and the row,
      each plus 32. Releases, motion and modifiers are not reported.
    cites:
      reports:
        source: xterm-411
        section: Mouse Tracking, X10 compatibility mode
        demands: &x10-report >-
          Under mode 9 only a press is reported: CSI M, then the button's number less 1, the column and the row,
          each as one byte with 32 added.
        when: button == LEFT_BUTTON
        contexts: [mouse-x10]
        about: [reply]
      other-buttons:
        source: xterm-411
        section: Mouse Tracking, X10 compatibility mode
        demands: *x10-report
        when: button != LEFT_BUTTON
        contexts: [mouse-x10]
        about: [reply]
        optional: true
      modified:
        source: xterm-411
        section: Mouse Tracking, X10 compatibility mode
        demands: Under mode 9 a report's code is the button's number less 1, with nothing for modifiers.
        about: [reply]
        optional: true
      stops:
        source: xterm-411
        section: DEC Private Mode Reset (DECRST)
        demands: Once mode 9 is reset, the mouse is no longer reported.
        about: [reply]
    effect: [report_button]
    de_facto:
      - when: button > RIGHT_BUTTON
        why: The documents name only buttons 1 to 3 for this mode.
      - when: mouse_encoding != MOUSE_IN_BYTES and mouse_encoding != MOUSE_IN_UTF8
        why: The documents describe the decimal encodings for normal tracking.
    cases:
      contexts: [mouse-x10]
      send: { middle: "<press 2><release 2>", right: "<press 3><release 3>" }
    examples:
      - name: reports a press alone
        given: "<move 3;5>\e[?9h"
        send: &click "<press 1><release 1>"
        reply: "\e[M %#"
      - name: does not report a drag
        cite: reports
        given: "<move 3;5>\e[?9h"
        send: &drag "<press 1><move 4;7><release 1>"
        reply: "\e[M %#"
      - name: leaves out the modifiers
        cite: modified
        given: "<move 3;5>\e[?9h"
        send: "<press Alt+1><release Alt+1>"
        reply: "\e[M %#"
      - name: leaves out the wheel
        given: "<move 3;5>\e[?9h"
        send: "<press 1><release 1><press 4><release 4>"
        reply: "\e[M %#"
      - name: takes the SGR encoding
        given: "<move 3;5>\e[?9h\e[?1006h"
        send: *click
        reply: "\e[<0;5;3M"
        profile: xterm
      - name: stops when the mode is reset
        cite: [reports, stops]
        given: "<move 3;5>\e[?9h"
        send: *click
        then: "\e[?9l<move 4;7><press 1><release 1>"
        reply: "\e[M %#"

  - id: MOUSE.NORMAL
    name: Normal Mouse Reports
    syntax: MOUSE
    when: is_plain_mouse_click and mouse_encoding == MOUSE_IN_BYTES
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: >-
      Under modes 1000, 1002 and 1003 a press or a release sends CSI M and three bytes: a code, the
      column and the row, each plus 32. The code is 0 to 2 for a press of buttons 1 to 3, and 3 for
      any release. The top left cell is 1, 1.
    cites:
      reports:
        source: xterm-411
        section: Mouse Tracking, Normal tracking mode and Button-event tracking
        demands: &normal-report >-
          Under modes 1000, 1002 and 1003 each press and each release sends CSI M, a code, the column and the
          row, each as one byte with 32 added. The code is 0, 1 or 2 for a press of buttons 1 to 3, and 3 for a
          release. The screen's top left cell is 1, 1.
        when: button == LEFT_BUTTON
        contexts: [mouse-bytes, mouse-corners]
        about: [reply]
      other-buttons:
        source: xterm-411
        section: Mouse Tracking, Normal tracking mode and Button-event tracking
        demands: *normal-report
        when: button != LEFT_BUTTON
        contexts: [mouse-bytes, mouse-corners]
        about: [reply]
        optional: true
      far:
        source: xterm-411
        section: Mouse Tracking, Extended coordinates
        demands: Without an extended encoding a coordinate is one byte, up to position 223.
        about: [reply]
      stops:
        source: xterm-411
        section: DEC Private Mode Reset (DECRST)
        demands: Once mode 1000 is reset, the mouse is no longer reported.
        about: [reply]
    effect: [report_button]
    de_facto:
      - when: pointer_col > MOUSE_LAST_IN_A_BYTE or pointer_row > MOUSE_LAST_IN_A_BYTE
        why: The documents do not say what is sent for a position that a byte cannot hold.
    cases:
      contexts: [mouse-bytes, mouse-corners]
      send: { left: *click, right: "<press 3><release 3>" }
    examples:
      - name: reports a press and a release
        given: &normal "<move 3;5>\e[?1000h"
        send: *click
        reply: &clicked "\e[M %#\e[M#%#"
      - name: numbers the middle button 1
        cite: other-buttons
        given: *normal
        send: "<press 2><release 2>"
        reply: "\e[M!%#\e[M#%#"
      - name: reports a drag by its two ends
        cite: reports
        given: *normal
        send: *drag
        reply: "\e[M %#\e[M#'$"
      - name: reports each click of a double click
        cite: reports
        given: *normal
        send: "<press 1><release 1><press 1><release 1>"
        reply: "\e[M %#\e[M#%#\e[M %#\e[M#%#"
      - name: reports a press while another button is down
        cite: other-buttons
        given: *normal
        send: "<press 1><press 3><release 3><release 1>"
        reply: "\e[M %#\e[M\"%#\e[M#%#\e[M#%#"
      - name: counts from the corner of the screen in origin mode
        cite: reports
        given: "<move 3;5>\e[2;9r\e[?6h\e[?1000h"
        send: *click
        reply: *clicked
      - name: goes on across a change of screens
        given: "<move 3;5>\e[?1000h\e[?1049h"
        send: *click
        reply: *clicked
        de_facto: The documents do not say whether each screen has its own modes.
      - name: names the second half of a wide character
        given: "\e[3;4H漢<move 3;5>\e[?1000h"
        send: *click
        reply: *clicked
        de_facto: The documents do not say which column a wide character has.
      - name: sends column 96 as one byte
        cite: [reports, far]
        given: "\e[8;24;100t<move 3;96>\e[?1000h"
        send: *click
        reply: "\e[M <0x80>#\e[M#<0x80>#"
      - name: reaches column 223
        cite: [reports, far]
        given: "\e[8;24;230t<move 3;223>\e[?1000h"
        send: *click
        reply: "\e[M <0xff>#\e[M#<0xff>#"
      - name: sends NUL for a column past 223
        given: "\e[8;24;230t<move 3;226>\e[?1000h"
        send: *click
        reply: "\e[M \0#\e[M#\0#"
      - name: stops when the mode is reset
        cite: [reports, stops]
        given: *normal
        send: *click
        then: "\e[?1000l<move 4;7><press 1><release 1>"
        reply: *clicked
      - name: stops at a full reset
        given: *normal
        send: *click
        then: "\ec<move 4;7><press 1><release 1>"
        reply: *clicked
        de_facto: The documents do not say what a reset does to mouse tracking.

  - id: MOUSE.DRAG
    name: Button Motion Reports
    syntax: MOUSE
    when: tracks_mouse_drags and mouse_action == MOVE and buttons
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm, urxvt-reference]
    rule: >-
      Under modes 1002 and 1003, a move to another cell while a button is down is reported like a
      press of that button, with 32 added to the code.
    cites:
      reports:
        source: xterm-411
        section: Mouse Tracking, Button-event tracking and Any-event tracking
        demands: &drag-report >-
          Under modes 1002 and 1003 presses and releases are reported as under mode 1000, and so is each move to
          another cell while a button is down, with 32 added to that button's code. Mode 1002 reports no other
          move.
        when: button == LEFT_BUTTON
        contexts: [mouse-dragging]
        about: [reply]
      other-buttons:
        source: xterm-411
        section: Mouse Tracking, Button-event tracking and Any-event tracking
        demands: *drag-report
        when: button != LEFT_BUTTON
        contexts: [mouse-dragging]
        about: [reply]
        optional: true
      sgr:
        source: xterm-411
        section: Mouse Tracking, SGR (1006)
        demands: >-
          Under mode 1006 the same code, the column and the row are sent in decimal after CSI <. Only a release
          ends in m, and it keeps its button.
        about: [reply]
        optional: true
      urxvt:
        source: urxvt-reference
        section: Mouse Reporting, mode 1015
        demands: Under mode 1015 a report is CSI code ; column ; row M in decimal, with 32 added to the code alone.
        about: [reply]
      stops:
        source: xterm-411
        section: DEC Private Mode Reset (DECRST)
        demands: Once mode 1002 is reset, the mouse is no longer reported.
        about: [reply]
      exclusive:
        source: xterm-411
        section: Mouse Tracking
        demands: >-
          Setting a tracking mode or an encoding enables it, and the others of its kind cannot be in force with
          it.
        about: [reply]
    effect: [report_motion]
    de_facto:
      - when: has_several_buttons_down
        why: The documents do not say which of several buttons a move names.
    cases:
      contexts: [mouse-dragging]
      send:
        middle: "<press 2><move 4;7><release 2>"
        right: "<press 3><move 4;7><release 3>"
        corners: "<press 1><move {rows};{cols}><move 1;1><release 1>"
    examples:
      - name: adds 32 to the code
        given: &dragging "<move 3;5>\e[?1002h"
        send: *drag
        reply: &dragged "\e[M %#\e[M@'$\e[M#'$"
      - name: reports each cell on the way
        cite: reports
        given: *dragging
        send: "<press 1><move 3;6><move 4;6><move 3;5><release 1>"
        reply: "\e[M %#\e[M@&#\e[M@&$\e[M@%#\e[M#%#"
      - name: is silent once the button is up
        cite: reports
        given: *dragging
        send: *drag
        then: "<move 5;9>"
        reply: *dragged
      - name: names the lowest button that is down
        given: *dragging
        send: "<press 3><press 1><move 4;7><release 1><move 5;9><release 3>"
        reply: "\e[M\"%#\e[M %#\e[M@'$\e[M#'$\e[MB)%\e[M#)%"
      - name: takes the SGR encoding
        cite: sgr
        given: "<move 3;5>\e[?1002h\e[?1006h"
        send: "<press 3><move 4;7><release 3>"
        reply: "\e[<2;5;3M\e[<34;7;4M\e[<2;7;4m"
      - name: takes the urxvt encoding
        cite: urxvt
        given: "<move 3;5>\e[?1002h\e[?1015h"
        send: *drag
        reply: "\e[32;5;3M\e[64;7;4M\e[35;7;4M"
      - name: adds 16 for Ctrl
        given: *dragging
        send: "<press 1><move Ctrl+4;7><release 1>"
        reply: "\e[M %#\e[MP'$\e[M#'$"
        de_facto: The documents leave open whether the modifiers are those of the press or of the move.
      - name: stops when the mode is reset
        cite: [reports, stops]
        given: *dragging
        send: *drag
        then: "\e[?1002l<press 1><move 5;9><release 1>"
        reply: *dragged
      - name: gives way to normal tracking
        cite: [reports, exclusive]
        given: *dragging
        send: *drag
        then: "\e[?1000h<press 1><move 5;9><release 1>"
        reply: "\e[M %#\e[M@'$\e[M#'$\e[M '$\e[M#)%"

  # Terminals remember the last cell that they reported, even across a reset, and do not report a
  # move to it. So each example first moves to 7;11, where none ends.
  - id: MOUSE.MOTION
    name: Any Motion Reports
    syntax: MOUSE
    when: mouse_protocol == MOUSE_MOTION_TRACKING and mouse_action == MOVE and not buttons
    sources: [xterm-411, xterm-2010]
    rule: Under mode 1003, a move to another cell is reported even while no button is down.
    cites:
      reports:
        source: xterm-411
        section: Mouse Tracking, Any-event tracking and Button-event tracking
        demands: >-
          Under mode 1003 every move to another cell is reported, with or without a button down: CSI M, a code
          to which 32 is added for motion, the column and the row, each as one byte with 32 added.
        about: [reply]
      stops:
        source: xterm-411
        section: DEC Private Mode Reset (DECRST)
        demands: Once mode 1003 is reset, the mouse is no longer reported.
        about: [reply]
    effect: [report_motion]
    examples:
      - name: reports each move
        given: &any "<move 3;5>\e[?1003h"
        send: &moves "<move 7;11><move 8;12>"
        reply: &moved "\e[MC+'\e[MC,("
        form: &any-code '\x1b\[M[@-C]'
      - name: uses the code of a release
        given: *any
        send: *moves
        reply: *moved
        de_facto: &no-button The documents give no code for a move without a button.
      - name: reaches the corners
        cite: reports
        given: *any
        send: "<move 7;11><move 1;1><move 1;80><move 24;80>"
        reply: "\e[MC+'\e[MC!!\e[MCp!\e[MCp8"
        form: *any-code
      - name: goes on after a click
        cite: reports
        given: *any
        send: "<press 1><release 1><move 4;7>"
        reply: "\e[M %#\e[M#%#\e[MC'$"
        form: *any-code
      - name: goes on after a key
        cite: reports
        given: "<move 3;5><key a>\e[?1003h"
        send: *moves
        reply: "a\e[MC+'\e[MC,("
        form: *any-code
      - name: ends in a capital M in the SGR encoding
        given: "<move 3;5>\e[?1003h\e[?1006h"
        send: *moves
        reply: "\e[<35;11;7M\e[<35;12;8M"
        de_facto: *no-button
      - name: takes the urxvt encoding
        given: "<move 3;5>\e[?1003h\e[?1015h"
        send: *moves
        reply: "\e[67;11;7M\e[67;12;8M"
        de_facto: *no-button
      - name: adds 16 for Ctrl
        given: *any
        send: "<move Ctrl+7;11><move Ctrl+8;12>"
        reply: "\e[MS+'\e[MS,("
        de_facto: *no-button
      - name: stops when the mode is reset
        cite: [reports, stops]
        given: *any
        send: *moves
        then: "\e[?1003l<move 4;7><press 1><release 1>"
        reply: *moved
        form: *any-code
