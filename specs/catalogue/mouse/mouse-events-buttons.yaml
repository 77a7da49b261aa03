# Modifiers, the wheel and further buttons. How many reports a notch gives is the terminal's own
# choice, so the examples' forms take one or more.
format: 1

constants:
  # How many cursor controls xterm sends for a notch under alternate scroll.
  WHEEL_LINES: 5

routines:
  # As the cursor keys would send them.
  send_cursor_controls:
    params: [times]
    texts: [final]
    do:
      - for: { as: i, from: 1, to: times, do: [reply: "\e{application_cursor_keys ? 'O' : '['}{final}"] }

entries:
  - id: MOUSE.MODIFIERS
    name: Modifiers in Mouse Reports
    syntax: MOUSE
    when: is_mouse_click and held
    profiles: [xterm, linux]
    sources: [xterm-411, xterm-2010, console-codes, urxvt-reference]
    rule: >-
      A report's code is raised by 4 for Shift, 8 for Meta and 16 for Ctrl. A terminal may keep a
      combination for itself.
    cites:
      adds:
        source: xterm-411
        section: Mouse Tracking, Normal tracking mode
        demands: >-
          The code of a press and of a release alike carries the modifiers that were down at the press: 4 for
          Shift, 8 for the terminal's Meta and 16 for Ctrl, added together.
        about: [reply]
        optional: true
      sgr:
        source: xterm-411
        section: Mouse Tracking, SGR (1006)
        demands: >-
          Under mode 1006 the modifiers are added to the code as in normal tracking, and a release keeps its
          button.
        about: [reply]
        optional: true
      urxvt:
        source: urxvt-reference
        section: Mouse Reporting, mode 1015
        demands: >-
          Under mode 1015 the code is that of normal tracking, with 32 added, in decimal. It is 3 for a release,
          and carries the modifiers of the press: 8 for the terminal's Meta and 16 for Ctrl.
        about: [reply]
        optional: true
    effect: [report_button]
    de_facto:
      - when: held & META
        why: Which key counts as Meta depends on the keyboard and on the terminal's settings.
    # Most terminals take Alt for Meta, and so does xterm on a keyboard that has no Meta key. The forms
    # allow either.
    examples:
      - name: adds 16 for Ctrl with Alt held too
        given: &normal "<move 3;5>\e[?1000h"
        send: &both "<press Ctrl+Alt+1><release Ctrl+Alt+1>"
        reply: "\e[M0%#\e[M3%#"
        form: '\x1b\[M0%#\x1b\[M3%#|\x1b\[M8%#\x1b\[M;%#'
      - name: adds 8 or nothing for Alt
        cite: adds
        given: *normal
        send: "<press Alt+1><release Alt+1>"
        reply: "\e[M %#\e[M#%#"
        form: '\x1b\[M %#\x1b\[M#%#|\x1b\[M\(%#\x1b\[M\+%#'
      - name: adds 8 for Meta
        given: *normal
        send: "<press Meta+1><release Meta+1>"
        reply: "\e[M(%#\e[M+%#"
      - name: adds them together
        given: *normal
        send: "<press Ctrl+Meta+1><release Ctrl+Meta+1>"
        reply: "\e[M8%#\e[M;%#"
      # XTSHIFTESCAPE frees Shift only where no binding uses it, and xterm binds it on buttons 1 to 3.
      - name: adds 4 for Shift where the program asks for it
        given: "<move 3;5>\e[?1000h\e[>1s"
        send: "<press Shift+4><release Shift+4>"
        reply: "\e[Md%#"
      - name: keeps the button of a release in the SGR encoding
        cite: sgr
        given: "<move 3;5>\e[?1000h\e[?1006h"
        send: *both
        reply: "\e[<16;5;3M\e[<16;5;3m"
        form: '\x1b\[<16;5;3M\x1b\[<16;5;3m|\x1b\[<24;5;3M\x1b\[<24;5;3m'
      # The plain click leaves a fault of the encoding itself to MOUSE.URXVT.
      - name: takes the urxvt encoding
        cite: urxvt
        given: "<move 3;5>\e[?1000h\e[?1015h<press 1><release 1>"
        send: *both
        reply: "\e[32;5;3M\e[35;5;3M\e[48;5;3M\e[51;5;3M"
        form: '\x1b\[48;5;3M\x1b\[51;5;3M|\x1b\[56;5;3M\x1b\[59;5;3M'
      - name: adds 16 for Ctrl
        cite: adds
        given: *normal
        send: "<press Ctrl+1><release Ctrl+1>"
        reply: "\e[M0%#\e[M3%#"

  - id: MOUSE.WHEEL
    name: Wheel Reports
    syntax: MOUSE
    when: is_tracked_button_event and is_wheel_button
    sources: [xterm-411, xterm-2010, urxvt-reference]
    rule: >-
      While the mouse is tracked, the wheel is reported as presses with the codes 64 (up) and 65
      (down). It has no releases.
    cites:
      reports:
        source: xterm-411
        section: Mouse Tracking, Wheel mice
        demands: >-
          While the mouse is tracked, buttons 4 and 5 are reported as presses with the codes 64 and 65, in the
          encoding in force. Their releases are not reported.
        about: [reply]
      no-drag:
        source: xterm-411
        section: Mouse Tracking, Button-event tracking
        demands: Mode 1002 reports a move only while a button is down.
        about: [reply]
      modified:
        source: xterm-411
        section: Mouse Tracking, Wheel mice and Normal tracking mode
        demands: The wheel's codes are those of buttons 1 and 2 plus 64, so Ctrl adds 16 to them.
        about: [reply]
        optional: true
      urxvt:
        source: urxvt-reference
        section: Mouse Reporting, mode 1015
        demands: Under mode 1015 the code is sent in decimal with 32 added; the wheel's codes are 64 and 65.
        about: [reply]
    effect: [report_button]
    de_facto:
      - when: held & (SHIFT | ALT | META)
        why: Terminals choose which key is Meta, and what Shift does to the wheel.
    examples:
      - name: sends 64 for up
        given: *normal
        send: &up "<press 4><release 4>"
        reply: &went-up "\e[M`%#"
        form: &ups '(\x1b\[M`%#)+'
      - name: sends 65 for down
        cite: reports
        given: *normal
        send: &down "<press 5><release 5>"
        reply: "\e[Ma%#"
        form: '(\x1b\[Ma%#)+'
      - name: sends one report for each notch
        given: *normal
        send: "<press 4><release 4><press 4><release 4><press 5><release 5>"
        reply: "\e[M`%#\e[M`%#\e[Ma%#"
        de_facto: How far a notch scrolls is the terminal's own choice.
      - name: does not start a drag
        cite: [reports, no-drag]
        given: "<move 3;5>\e[?1002h"
        send: *up
        then: "<move 4;7>"
        reply: *went-up
        form: *ups
      - name: works under any-event tracking
        cite: reports
        given: "<move 3;5>\e[?1003h"
        send: *up
        reply: *went-up
        form: *ups
      - name: has no release in the SGR encoding
        cite: reports
        given: "<move 3;5>\e[?1000h\e[?1006h"
        send: *up
        reply: "\e[<64;5;3M"
        form: '(\x1b\[<64;5;3M)+'
      - name: sends 65 in the SGR encoding
        cite: reports
        given: "<move 3;5>\e[?1000h\e[?1006h"
        send: *down
        reply: "\e[<65;5;3M"
        form: '(\x1b\[<65;5;3M)+'
      - name: takes the urxvt encoding
        cite: urxvt
        given: "<move 3;5>\e[?1000h\e[?1015h"
        send: *down
        reply: "\e[97;5;3M"
        form: '(\x1b\[97;5;3M)+'
      # Both ways, so that a terminal which zooms is left as it was.
      - name: adds 16 for Ctrl
        cite: modified
        given: *normal
        send: "<press Ctrl+4><release Ctrl+4><press Ctrl+5><release Ctrl+5>"
        reply: "\e[Mp%#\e[Mq%#"
        form: '(\x1b\[Mp%#)+(\x1b\[Mq%#)+'
      - name: adds 8 for Meta
        given: *normal
        send: "<press Meta+4><release Meta+4>"
        reply: "\e[Mh%#"
        form: '(\x1b\[Mh%#)+'
      - name: adds 4 for Shift
        given: "<move 3;5>\e[?1000h\e[>1s"
        send: "<press Shift+4><release Shift+4>"
        reply: "\e[Md%#"
        form: '(\x1b\[Md%#)+'
      - name: comes before alternate scroll
        given: "<move 3;5>\e[?1049h\e[?1007h\e[?1000h"
        send: *up
        reply: *went-up
        form: *ups
        de_facto: The documents do not say which of the two modes wins.

  - id: MOUSE.TILT
    name: Sideways Wheel Reports
    syntax: MOUSE
    when: is_tracked_button_event and (button == WHEEL_LEFT or button == WHEEL_RIGHT)
    sources: [xterm-411]
    rule: Buttons 6 and 7, a wheel's tilt, are reported with the codes 66 and 67.
    cites:
      reports:
        source: xterm-411
        section: Mouse Tracking, Other buttons
        demands: A press of button 6 or 7 is reported with the code 66 or 67, in the encoding in force.
        about: [reply]
        optional: true
    effect: [report_button]
    examples:
      - name: sends 66 for button 6
        given: *normal
        send: "<press 6><release 6>"
        reply: "\e[Mb%#\e[M#%#"
        form: '(\x1b\[Mb%#(\x1b\[M#%#)?)+'
      - name: sends 67 for button 7
        cite: reports
        given: *normal
        send: "<press 7><release 7>"
        reply: "\e[Mc%#\e[M#%#"
        form: '(\x1b\[Mc%#(\x1b\[M#%#)?)+'
      - name: takes the SGR encoding
        cite: reports
        given: &sgr "<move 3;5>\e[?1000h\e[?1006h"
        send: "<press 7><release 7>"
        reply: "\e[<67;5;3M\e[<67;5;3m"
        form: '(\x1b\[<67;5;3M(\x1b\[<67;5;3m)?)+'
      - name: reports the release
        given: *sgr
        send: "<press 6><release 6>"
        reply: "\e[<66;5;3M\e[<66;5;3m"
        de_facto: &releases The documents liken these buttons to the wheel, which has no release; xterm sends one.

  - id: MOUSE.EXTRA
    name: Reports of Buttons 8 to 11
    syntax: MOUSE
    when: is_tracked_button_event and button > WHEEL_RIGHT and button in mouse_button_codes
    sources: [xterm-411]
    rule: Buttons 8 to 11 are reported with the codes 128 to 131.
    cites:
      reports:
        source: xterm-411
        section: Mouse Tracking, Other buttons
        demands: A press of buttons 8 to 11 is reported with the codes 128 to 131, in the encoding in force.
        about: [reply]
        optional: true
      utf8:
        source: xterm-411
        section: Mouse Tracking, UTF-8 (1005)
        demands: Under mode 1005 the code too is sent as a UTF-8 character.
        about: [reply]
        optional: true
    effect: [report_button]
    examples:
      - name: sends 128 for button 8
        given: *sgr
        send: &back "<press 8><release 8>"
        reply: "\e[<128;5;3M\e[<128;5;3m"
        form: '\x1b\[<128;5;3M(\x1b\[<128;5;3m)?'
      - name: sends 129 for button 9
        cite: reports
        given: *sgr
        send: "<press 9><release 9>"
        reply: "\e[<129;5;3M\e[<129;5;3m"
        form: '\x1b\[<129;5;3M(\x1b\[<129;5;3m)?'
      - name: sends the code as one byte
        cite: reports
        given: *normal
        send: *back
        reply: "\e[M<0xa0>%#\e[M#%#"
        form: '(?-u)\x1b\[M\xa0%#(\x1b\[M#%#)?'
      - name: sends the code as two bytes in the UTF-8 encoding
        cite: [reports, utf8]
        given: "<move 3;5>\e[?1000h\e[?1005h"
        send: *back
        reply: "\e[M<0xc2><0xa0>%#\e[M#%#"
        form: '(?-u)\x1b\[M\xc2\xa0%#(\x1b\[M#%#)?'
      - name: reports a drag and the release
        given: "<move 3;5>\e[?1002h\e[?1006h"
        send: "<press 8><move 4;7><release 8>"
        reply: "\e[<128;5;3M\e[<160;7;4M\e[<128;7;4m"
        de_facto: *releases

  - id: MOUSE.SCROLL
    name: Alternate Scroll Keys
    syntax: MOUSE
    when: is_mouse_unclaimed and mouse_action != MOVE and is_wheel_button
    sources: [xterm-411]
    rule: >-
      While mode 1007 is set and the alternate screen is shown, the wheel sends cursor up and cursor
      down. Otherwise it sends nothing unless the mouse is tracked.
    cites:
      sends:
        source: xterm-411
        section: Mouse Tracking, Wheel mice
        demands: >-
          While mode 1007 is set and the alternate screen is shown, the wheel sends the controls for cursor up
          and cursor down.
        about: [reply]
    effect:
      - if: alternate_scroll and on_alternate_screen and mouse_action == PRESS
        then:
          - send_cursor_controls: { final: "button == WHEEL_UP ? 'A' : 'B'", times: WHEEL_LINES }
    de_facto:
      - when: not alternate_scroll or not on_alternate_screen
        why: What the wheel does while no mode claims it depends on the terminal's bindings.
    examples:
      - name: sends cursor up
        given: &alternate "\e[?1049h\e[?1007h"
        send: *up
        reply: "\e[A\e[A\e[A\e[A\e[A"
        form: '(\x1b[\[O]A)+'
      - name: sends cursor down
        cite: sends
        given: *alternate
        send: *down
        reply: "\e[B\e[B\e[B\e[B\e[B"
        form: '(\x1b[\[O]B)+'
      - name: sends CSI while DECCKM is reset
        given: *alternate
        send: *down
        reply: "\e[B\e[B\e[B\e[B\e[B"
        form: '(\x1b\[B)+'
        de_facto: &spelling The documents do not say how the cursor controls are spelled.
      - name: sends SS3 while DECCKM is set
        given: "\e[?1049h\e[?1007h\e[?1h"
        send: *up
        reply: "\eOA\eOA\eOA\eOA\eOA"
        form: '(\x1bOA)+'
        de_facto: *spelling
      - name: sends nothing on the normal screen
        given: "\e[?1007h"
        send: *down
        reply: ""
      - name: sends nothing once the mode is reset
        given: "\e[?1049h\e[?1007h\e[?1007l"
        send: *down
        reply: ""
      - name: sends on the press
        given: *alternate
        send: "<press 4>\e[?1007l<release 4>"
        reply: "\e[A\e[A\e[A\e[A\e[A"
        form: '(\x1b[\[O]A)+'
        de_facto: The document does not say whether the press or the release sends them.
