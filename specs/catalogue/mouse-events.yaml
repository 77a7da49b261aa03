# What the mouse sends under each tracking mode. Most examples click in row 3, column 5, which a
# report of single bytes spells "%#".
format: 1

routines:
  # Cell coordinates and a button code, in the encoding that is in force.
  report_mouse:
    params: [code, is_release]
    do:
      - let: { bits: "mouse_protocol == 9 ? 0 : (held & 1 ? 4 : 0) + (held & 8 ? 8 : 0) + (held & 4 ? 16 : 0)" }
      - let: { old: "(is_release ? 3 : code) + bits", final: "is_release ? 'm' : 'M'" }
      - match: mouse_encoding
        cases:
          1006: [reply: "\e[<{code + bits};{pointer_col};{pointer_row}{final}"]
          1016: [reply: "\e[<{code + bits};{pointer_col * 6 - 2};{pointer_row * 13 - 6}{final}"]
          1015: [reply: "\e[{old + 32};{pointer_col};{pointer_row}M"]
          1005: [reply: "\e[M{char(old + 32)}{char(pointer_col + 32)}{char(pointer_row + 32)}"]
        else:
          - reply: "\e[M{raw(old + 32)}{raw(min(pointer_col + 32, 256) & 255)}{raw(min(pointer_row + 32, 256) & 255)}"

  report_button:
    do:
      - if: mouse_protocol == 9 and (mouse_action == 2 or button > 3)
        then: [stop]
      - if: mouse_action == 2 and (button == 4 or button == 5)
        then: [stop]
      - report_mouse:
          code: "button <= 3 ? button - 1 : (button <= 7 ? button + 60 : button + 120)"
          is_release: mouse_action == 2

  # Of several buttons that are down, the lowest is named.
  report_motion:
    do:
      - let: { code: 3 }
      - for:
          as: i
          from: 0
          to: 10
          do:
            - let: { n: 11 - i }
            - if: (buttons >> (n - 1)) & 1
              then: [set: { code: "n <= 3 ? n - 1 : (n <= 7 ? n + 60 : n + 120)" }]
      - report_mouse: { code: code + 32, is_release: 0 }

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
    when: mouse_protocol == 9 and mouse_action
    profiles: [xterm, linux]
    sources: [xterm-379, xterm-2010, console-codes]
    rule: >-
      Under mode 9 a press sends CSI M and three bytes: the button less 1, the column and the row,
      each plus 32. Releases, motion and modifiers are not reported.
    effect: [report_button]
    de_facto:
      - when: button > 3
        why: The documents name only buttons 1 to 3 for this mode.
      - when: mouse_encoding
        why: The documents describe the later encodings for normal tracking.
    cases:
      contexts: [mouse-x10]
      send: { middle: "<press 2><release 2>", right: "<press 3><release 3>" }
    examples:
      - name: reports a press alone
        given: "<move 3;5>\e[?9h"
        send: &click "<press 1><release 1>"
        reply: "\e[M %#"
      - name: does not report a drag
        given: "<move 3;5>\e[?9h"
        send: &drag "<press 1><move 4;7><release 1>"
        reply: "\e[M %#"
      - name: leaves out the modifiers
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
        given: "<move 3;5>\e[?9h"
        send: *click
        then: "\e[?9l<move 4;7><press 1><release 1>"
        reply: "\e[M %#"

  - id: MOUSE.NORMAL
    name: Normal Mouse Reports
    syntax: MOUSE
    when: >-
      mouse_protocol >= 1000 and mouse_action and button <= 3 and not held and not mouse_encoding
      and (mouse_protocol != 1001 or button != 1)
    profiles: [xterm, hterm, linux]
    sources: [xterm-379, xterm-2010, hterm, console-codes]
    rule: >-
      Under modes 1000, 1002 and 1003 a press or a release sends CSI M and three bytes: a code, the
      column and the row, each plus 32. The code is 0 to 2 for a press of buttons 1 to 3, and 3 for
      any release. The top left cell is 1, 1.
    effect: [report_button]
    de_facto:
      - when: pointer_col > 223 or pointer_row > 223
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
        given: *normal
        send: "<press 2><release 2>"
        reply: "\e[M!%#\e[M#%#"
      - name: reports a drag by its two ends
        given: *normal
        send: *drag
        reply: "\e[M %#\e[M#'$"
      - name: reports each click of a double click
        given: *normal
        send: "<press 1><release 1><press 1><release 1>"
        reply: "\e[M %#\e[M#%#\e[M %#\e[M#%#"
      - name: reports a press while another button is down
        given: *normal
        send: "<press 1><press 3><release 3><release 1>"
        reply: "\e[M %#\e[M\"%#\e[M#%#\e[M#%#"
      - name: counts from the corner of the screen in origin mode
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
        given: "\e[8;24;100t<move 3;96>\e[?1000h"
        send: *click
        reply: "\e[M <0x80>#\e[M#<0x80>#"
      - name: reaches column 223
        given: "\e[8;24;230t<move 3;223>\e[?1000h"
        send: *click
        reply: "\e[M <0xff>#\e[M#<0xff>#"
      - name: sends NUL for a column past 223
        given: "\e[8;24;230t<move 3;226>\e[?1000h"
        send: *click
        reply: "\e[M \0#\e[M#\0#"
      - name: stops when the mode is reset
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
    when: mouse_protocol >= 1002 and mouse_action == 0 and buttons
    profiles: [xterm, hterm]
    sources: [xterm-379, xterm-2010, hterm]
    rule: >-
      Under modes 1002 and 1003, a move to another cell while a button is down is reported like a
      press of that button, with 32 added to the code.
    effect: [report_motion]
    de_facto:
      - when: buttons & (buttons - 1)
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
        given: *dragging
        send: "<press 1><move 3;6><move 4;6><move 3;5><release 1>"
        reply: "\e[M %#\e[M@&#\e[M@&$\e[M@%#\e[M#%#"
      - name: is silent once the button is up
        given: *dragging
        send: *drag
        then: "<move 5;9>"
        reply: *dragged
      - name: names the lowest button that is down
        given: *dragging
        send: "<press 3><press 1><move 4;7><release 1><move 5;9><release 3>"
        reply: "\e[M\"%#\e[M %#\e[M@'$\e[M#'$\e[MB)%\e[M#)%"
      - name: takes the SGR encoding
        given: "<move 3;5>\e[?1002h\e[?1006h"
        send: "<press 3><move 4;7><release 3>"
        reply: "\e[<2;5;3M\e[<34;7;4M\e[<2;7;4m"
      - name: takes the urxvt encoding
        given: "<move 3;5>\e[?1002h\e[?1015h"
        send: *drag
        reply: "\e[32;5;3M\e[64;7;4M\e[35;7;4M"
      - name: adds 16 for Ctrl
        given: *dragging
        send: "<press 1><move Ctrl+4;7><release 1>"
        reply: "\e[M %#\e[MP'$\e[M#'$"
        de_facto: The documents leave open whether the modifiers are those of the press or of the move.
      - name: stops when the mode is reset
        given: *dragging
        send: *drag
        then: "\e[?1002l<press 1><move 5;9><release 1>"
        reply: *dragged
      - name: gives way to normal tracking
        given: *dragging
        send: *drag
        then: "\e[?1000h<press 1><move 5;9><release 1>"
        reply: "\e[M %#\e[M@'$\e[M#'$\e[M '$\e[M#)%"
        de_facto: The documents call the modes exclusive, and do not say that the last one set wins.

  # Terminals remember the last cell that they reported, even across a reset, and do not report a
  # move to it. So each example first moves to 7;11, where none ends.
  - id: MOUSE.MOTION
    name: Any Motion Reports
    syntax: MOUSE
    when: mouse_protocol == 1003 and mouse_action == 0 and not buttons
    sources: [xterm-379, xterm-2010]
    rule: Under mode 1003, a move to another cell is reported even while no button is down.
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
        given: *any
        send: "<move 7;11><move 1;1><move 1;80><move 24;80>"
        reply: "\e[MC+'\e[MC!!\e[MCp!\e[MCp8"
        form: *any-code
      - name: goes on after a click
        given: *any
        send: "<press 1><release 1><move 4;7>"
        reply: "\e[M %#\e[M#%#\e[MC'$"
        form: *any-code
      - name: goes on after a key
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
        given: *any
        send: *moves
        then: "\e[?1003l<move 4;7><press 1><release 1>"
        reply: *moved
        form: *any-code
