# Clicks in the encodings that reach past column 223.
format: 1

sources:
  - { id: urxvt-reference, title: "urxvt(7), rxvt-unicode's reference (9.30)" }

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
    when: is_plain_mouse_click and mouse_encoding == MOUSE_IN_SGR
    sources: [xterm-411]
    rule: >-
      Under mode 1006 a report is CSI < code ; column ; row, in decimal and with nothing added. A
      press ends in M. A release ends in m and keeps its button's code.
    cites:
      reports:
        source: xterm-411
        section: Mouse Tracking, SGR (1006) and Normal tracking mode
        demands: &sgr-report >-
          While the mouse is tracked under mode 1006, each press and each release sends CSI < code ; column ;
          row, in decimal and with nothing added. A press ends in M. A release ends in m, and its code names the
          button that was released.
        when: button == LEFT_BUTTON
        contexts: [mouse-in-sgr]
        about: [reply]
      other-buttons:
        source: xterm-411
        section: Mouse Tracking, SGR (1006) and Normal tracking mode
        demands: *sgr-report
        when: button != LEFT_BUTTON
        contexts: [mouse-in-sgr]
        about: [reply]
        optional: true
      stops:
        source: xterm-411
        section: DEC Private Mode Reset (DECRST)
        demands: Once the tracking mode is reset, the mouse is no longer reported.
        about: [reply]
      reset:
        source: xterm-411
        section: DEC Private Mode Reset (DECRST)
        demands: Resetting mode 1006 turns its encoding off, so reports are single bytes again.
        about: [reply]
      exclusive: &exclusive
        source: xterm-411
        section: Mouse Tracking
        demands: >-
          Setting a tracking mode or an encoding enables it, and the others of its kind cannot be in force with
          it.
        about: [reply]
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
        cite: other-buttons
        given: *sgr
        send: "<press 1><press 3><release 1><release 3>"
        reply: "\e[<0;5;3M\e[<2;5;3M\e[<0;5;3m\e[<2;5;3m"
      - name: may be chosen before tracking starts
        cite: reports
        given: "<move 3;5>\e[?1006h\e[?1000h"
        send: *click
        reply: *clicked
      - name: may be set in one sequence with tracking
        cite: reports
        given: "<move 3;5>\e[?1000;1006h"
        send: *click
        reply: *clicked
      - name: reaches past column 95
        cite: reports
        given: "\e[8;24;100t<move 3;96>\e[?1000h\e[?1006h"
        send: *click
        reply: "\e[<0;96;3M\e[<0;96;3m"
      - name: reaches past column 223
        cite: reports
        given: "\e[8;24;230t<move 3;226>\e[?1000h\e[?1006h"
        send: *click
        reply: "\e[<0;226;3M\e[<0;226;3m"
      - name: reports nothing without a tracking mode
        cite: [reports, stops]
        given: *sgr
        send: *click
        then: "\e[?1000l<move 4;7><press 1><release 1>"
        reply: *clicked
      - name: goes back to single bytes when the mode is reset
        cite: [reports, reset]
        given: *sgr
        send: *click
        then: "\e[?1006l<press 1><release 1>"
        reply: "\e[<0;5;3M\e[<0;5;3m\e[M %#\e[M#%#"
      - name: replaces the urxvt encoding
        cite: [reports, exclusive]
        given: "<move 3;5>\e[?1000h\e[?1015h\e[?1006h"
        send: *click
        reply: *clicked

  - id: MOUSE.UTF8
    name: UTF-8 Mouse Reports
    syntax: MOUSE
    when: is_plain_mouse_click and mouse_encoding == MOUSE_IN_UTF8
    sources: [xterm-411]
    rule: >-
      Under mode 1005 each of a report's three values, plus 32, is sent as a UTF-8 character. From
      position 96 on that takes two bytes.
    cites:
      reports:
        source: xterm-411
        section: Mouse Tracking, UTF-8 (1005)
        demands: &utf8-report >-
          Under mode 1005 a report is that of normal tracking, with the code, the column and the row each sent
          as a UTF-8 character. Positions over 95 take two bytes, and reach past 223.
        when: button == LEFT_BUTTON
        contexts: [mouse-utf8]
        about: [reply]
      other-buttons:
        source: xterm-411
        section: Mouse Tracking, UTF-8 (1005)
        demands: *utf8-report
        when: button != LEFT_BUTTON
        contexts: [mouse-utf8]
        about: [reply]
        optional: true
    effect: [report_button]
    cases: { contexts: [mouse-utf8], send: *others }
    examples:
      - name: sends column 96 as two bytes
        given: "\e[8;24;100t<move 3;96>\e[?1000h\e[?1005h"
        send: *click
        reply: "\e[M <0xc2><0x80>#\e[M#<0xc2><0x80>#"
      - name: sends column 95 as one byte
        cite: reports
        given: "\e[8;24;100t<move 3;95>\e[?1000h\e[?1005h"
        send: *click
        reply: "\e[M \x7f#\e[M#\x7f#"
      - name: reaches past column 223
        cite: reports
        given: "\e[8;24;230t<move 3;226>\e[?1000h\e[?1005h"
        send: *click
        reply: "\e[M <0xc4><0x82>#\e[M#<0xc4><0x82>#"

  - id: MOUSE.URXVT
    name: urxvt Mouse Reports
    syntax: MOUSE
    when: is_plain_mouse_click and mouse_encoding == MOUSE_IN_URXVT
    sources: [xterm-411, urxvt-reference]
    rule: >-
      Under mode 1015 a report is CSI code ; column ; row M, in decimal. The code alone has 32 added,
      and every release has the code 3.
    cites:
      reports:
        source: urxvt-reference
        section: Mouse Reporting, mode 1015
        demands: &urxvt-report >-
          Under mode 1015 a report is CSI code ; column ; row M in decimal, with 32 added to the code alone. The
          code is 0, 1 or 2 for a press of buttons 1 to 3, and 3 for a release.
        when: button == LEFT_BUTTON
        contexts: [mouse-urxvt]
        about: [reply]
      other-buttons:
        source: urxvt-reference
        section: Mouse Reporting, mode 1015
        demands: *urxvt-report
        when: button != LEFT_BUTTON
        contexts: [mouse-urxvt]
        about: [reply]
        optional: true
      reset:
        source: xterm-411
        section: DEC Private Mode Reset (DECRST)
        demands: Resetting mode 1015 turns its encoding off, so reports are single bytes again.
        about: [reply]
      exclusive: *exclusive
    effect: [report_button]
    cases: { contexts: [mouse-urxvt], send: *others }
    examples:
      - name: adds 32 to the code alone
        given: &urxvt "<move 3;5>\e[?1000h\e[?1015h"
        send: *click
        reply: "\e[32;5;3M\e[35;5;3M"
      - name: reaches past column 223
        cite: reports
        given: "\e[8;24;230t<move 3;226>\e[?1000h\e[?1015h"
        send: *click
        reply: "\e[32;226;3M\e[35;226;3M"
      - name: goes back to single bytes when the mode is reset
        cite: [reports, reset]
        given: *urxvt
        send: *click
        then: "\e[?1015l<press 1><release 1>"
        reply: "\e[32;5;3M\e[35;5;3M\e[M %#\e[M#%#"
      - name: replaces the SGR encoding
        cite: [reports, exclusive]
        given: "<move 3;5>\e[?1000h\e[?1006h\e[?1015h"
        send: *click
        reply: "\e[32;5;3M\e[35;5;3M"

  - id: MOUSE.PIXELS
    name: SGR Pixel Mouse Reports
    syntax: MOUSE
    when: is_plain_mouse_click and mouse_encoding == MOUSE_IN_PIXELS
    sources: [xterm-411]
    rule: Under mode 1016 a report is spelled as under mode 1006, with the position in pixels.
    cites:
      reports:
        source: xterm-411
        section: Mouse Tracking, SGR-Pixels (1016)
        demands: &pixels-report Under mode 1016 a report has the form of mode 1006, with the position in pixels.
        when: button == LEFT_BUTTON
        about: [reply]
      other-buttons:
        source: xterm-411
        section: Mouse Tracking, SGR-Pixels (1016)
        demands: *pixels-report
        when: button != LEFT_BUTTON
        about: [reply]
        optional: true
    effect: [report_button]
    # The pixels depend on the font. In any font, row 20 and column 40 are over 99 pixels away.
    form: ';\d{3,};\d{3,}'
    examples:
      - name: counts in pixels
        given: &pixels "<move 20;40>\e[?1000h\e[?1016h"
        send: *click
        reply: "\e[<0;238;254M\e[<0;238;254m"
      - name: keeps the button of a release
        cite: other-buttons
        given: *pixels
        send: "<press 3><release 3>"
        reply: "\e[<2;238;254M\e[<2;238;254m"
