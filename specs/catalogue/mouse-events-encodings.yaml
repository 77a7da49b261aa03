# Clicks in the encodings that reach past column 223.
format: 1

contexts:
  - { id: mouse-sgr, groups: [mouse-in-sgr], given: "<move 3;5>\e[?1000h\e[?1006h" }
  - { id: mouse-sgr-drag, groups: [mouse-in-sgr], given: "\e[?1002h\e[?1006h" }
  - { id: mouse-sgr-any, groups: [mouse-in-sgr], given: "<move {rows};{cols}>\e[?1003h\e[?1006h" }
  - { id: mouse-utf8, given: "<move {rows};{cols}>\e[?1000h\e[?1005h" }
  - { id: mouse-urxvt, given: "<move {rows};{cols}>\e[?1000h\e[?1015h" }

entries:
  - id: MOUSE.SGR
    name: SGR Mouse Reports
    syntax: MOUSE
    when: >-
      mouse_encoding == 1006 and mouse_protocol >= 1000 and mouse_action and button <= 3 and not held
      and (mouse_protocol != 1001 or button != 1)
    sources: [xterm-379]
    rule: >-
      Under mode 1006 a report is CSI < code ; column ; row, in decimal and with nothing added. A
      press ends in M. A release ends in m and keeps its button's code.
    effect: [report_button]
    cases:
      contexts: [mouse-in-sgr]
      send: &others { middle: "<press 2><release 2>", right: "<press 3><release 3>" }
    examples:
      - name: tells a press from a release by the final byte
        given: &sgr "<move 3;5>\e[?1000h\e[?1006h"
        send: &click "<press 1><release 1>"
        reply: &clicked "\e[<0;5;3M\e[<0;5;3m"
      - name: says which of two buttons is released
        given: *sgr
        send: "<press 1><press 3><release 1><release 3>"
        reply: "\e[<0;5;3M\e[<2;5;3M\e[<0;5;3m\e[<2;5;3m"
      - name: may be chosen before tracking starts
        given: "<move 3;5>\e[?1006h\e[?1000h"
        send: *click
        reply: *clicked
      - name: may be set in one sequence with tracking
        given: "<move 3;5>\e[?1000;1006h"
        send: *click
        reply: *clicked
      - name: reaches past column 95
        given: "\e[8;24;100t<move 3;96>\e[?1000h\e[?1006h"
        send: *click
        reply: "\e[<0;96;3M\e[<0;96;3m"
      - name: reaches past column 223
        given: "\e[8;24;230t<move 3;226>\e[?1000h\e[?1006h"
        send: *click
        reply: "\e[<0;226;3M\e[<0;226;3m"
      - name: reports nothing without a tracking mode
        given: *sgr
        send: *click
        then: "\e[?1000l<move 4;7><press 1><release 1>"
        reply: *clicked
      - name: goes back to single bytes when the mode is reset
        given: *sgr
        send: *click
        then: "\e[?1006l<press 1><release 1>"
        reply: "\e[<0;5;3M\e[<0;5;3m\e[M %#\e[M#%#"
      - name: replaces the urxvt encoding
        given: "<move 3;5>\e[?1000h\e[?1015h\e[?1006h"
        send: *click
        reply: *clicked
        de_facto: &last-wins The documents call the encodings exclusive, and do not say that the last one set wins.

  - id: MOUSE.UTF8
    name: UTF-8 Mouse Reports
    syntax: MOUSE
    when: >-
      mouse_encoding == 1005 and mouse_protocol >= 1000 and mouse_action and button <= 3 and not held
      and (mouse_protocol != 1001 or button != 1)
    sources: [xterm-379]
    rule: >-
      Under mode 1005 each of a report's three values, plus 32, is sent as a UTF-8 character. From
      position 96 on that takes two bytes.
    effect: [report_button]
    cases: { contexts: [mouse-utf8], send: *others }
    examples:
      - name: sends column 96 as two bytes
        given: "\e[8;24;100t<move 3;96>\e[?1000h\e[?1005h"
        send: *click
        reply: "\e[M <0xc2><0x80>#\e[M#<0xc2><0x80>#"
      - name: sends column 95 as one byte
        given: "\e[8;24;100t<move 3;95>\e[?1000h\e[?1005h"
        send: *click
        reply: "\e[M \x7f#\e[M#\x7f#"
      - name: reaches past column 223
        given: "\e[8;24;230t<move 3;226>\e[?1000h\e[?1005h"
        send: *click
        reply: "\e[M <0xc4><0x82>#\e[M#<0xc4><0x82>#"

  - id: MOUSE.URXVT
    name: urxvt Mouse Reports
    syntax: MOUSE
    when: >-
      mouse_encoding == 1015 and mouse_protocol >= 1000 and mouse_action and button <= 3 and not held
      and (mouse_protocol != 1001 or button != 1)
    sources: [xterm-379]
    rule: >-
      Under mode 1015 a report is CSI code ; column ; row M, in decimal. The code alone has 32 added,
      and every release has the code 3.
    effect: [report_button]
    cases: { contexts: [mouse-urxvt], send: *others }
    examples:
      - name: adds 32 to the code alone
        given: &urxvt "<move 3;5>\e[?1000h\e[?1015h"
        send: *click
        reply: "\e[32;5;3M\e[35;5;3M"
      - name: reaches past column 223
        given: "\e[8;24;230t<move 3;226>\e[?1000h\e[?1015h"
        send: *click
        reply: "\e[32;226;3M\e[35;226;3M"
      - name: goes back to single bytes when the mode is reset
        given: *urxvt
        send: *click
        then: "\e[?1015l<press 1><release 1>"
        reply: "\e[32;5;3M\e[35;5;3M\e[M %#\e[M#%#"
      - name: replaces the SGR encoding
        given: "<move 3;5>\e[?1000h\e[?1006h\e[?1015h"
        send: *click
        reply: "\e[32;5;3M\e[35;5;3M"
        de_facto: *last-wins

  - id: MOUSE.PIXELS
    name: SGR Pixel Mouse Reports
    syntax: MOUSE
    when: >-
      mouse_encoding == 1016 and mouse_protocol >= 1000 and mouse_action and button <= 3 and not held
      and (mouse_protocol != 1001 or button != 1)
    sources: [xterm-379]
    rule: Under mode 1016 a report is spelled as under mode 1006, with the position in pixels.
    effect: [report_button]
    # The pixels depend on the font. In any font, row 20 and column 40 are over 99 pixels away.
    form: ';\d{3,};\d{3,}'
    examples:
      - name: counts in pixels
        given: &pixels "<move 20;40>\e[?1000h\e[?1016h"
        send: *click
        reply: "\e[<0;238;254M\e[<0;238;254m"
      - name: keeps the button of a release
        given: *pixels
        send: "<press 3><release 3>"
        reply: "\e[<2;238;254M\e[<2;238;254m"
