# Modifiers, the wheel and further buttons. How many reports a notch gives is the terminal's own
# choice, so the examples' forms take one or more.
format: 1

entries:
  - id: MOUSE.MODIFIERS
    name: Modifiers in Mouse Reports
    syntax: MOUSE
    when: >-
      mouse_protocol >= 1000 and mouse_action and button <= 3 and held
      and (mouse_protocol != 1001 or button != 1)
    profiles: [xterm, linux]
    sources: [xterm-379, xterm-2010, console-codes]
    rule: >-
      A report's code is raised by 4 for Shift, 8 for Meta and 16 for Ctrl. A terminal may keep a
      combination for itself.
    effect: [report_button]
    de_facto:
      - when: held & 8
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
        given: "<move 3;5>\e[?1000h\e[?1006h"
        send: *both
        reply: "\e[<16;5;3M\e[<16;5;3m"
        form: '\x1b\[<16;5;3M\x1b\[<16;5;3m|\x1b\[<24;5;3M\x1b\[<24;5;3m'
      - name: takes the urxvt encoding
        given: "<move 3;5>\e[?1000h\e[?1015h"
        send: *both
        reply: "\e[48;5;3M\e[51;5;3M"
        form: '\x1b\[48;5;3M\x1b\[51;5;3M|\x1b\[56;5;3M\x1b\[59;5;3M'
      - name: adds 16 for Ctrl
        given: *normal
        send: "<press Ctrl+1><release Ctrl+1>"
        reply: "\e[M0%#\e[M3%#"

  - id: MOUSE.WHEEL
    name: Wheel Reports
    syntax: MOUSE
    when: mouse_protocol >= 1000 and mouse_action and (button == 4 or button == 5)
    sources: [xterm-379, xterm-2010]
    rule: >-
      While the mouse is tracked, the wheel is reported as presses with the codes 64 (up) and 65
      (down). It has no releases.
    effect: [report_button]
    de_facto:
      - when: held & 11
        why: Terminals choose which key is Meta, and what Shift does to the wheel.
    examples:
      - name: sends 64 for up
        given: *normal
        send: &up "<press 4><release 4>"
        reply: &went-up "\e[M`%#"
        form: &ups '(\x1b\[M`%#)+'
      - name: sends 65 for down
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
        given: "<move 3;5>\e[?1002h"
        send: *up
        then: "<move 4;7>"
        reply: *went-up
        form: *ups
      - name: works under any-event tracking
        given: "<move 3;5>\e[?1003h"
        send: *up
        reply: *went-up
        form: *ups
      - name: has no release in the SGR encoding
        given: "<move 3;5>\e[?1000h\e[?1006h"
        send: *up
        reply: "\e[<64;5;3M"
        form: '(\x1b\[<64;5;3M)+'
      - name: sends 65 in the SGR encoding
        given: "<move 3;5>\e[?1000h\e[?1006h"
        send: *down
        reply: "\e[<65;5;3M"
        form: '(\x1b\[<65;5;3M)+'
      - name: takes the urxvt encoding
        given: "<move 3;5>\e[?1000h\e[?1015h"
        send: *down
        reply: "\e[97;5;3M"
        form: '(\x1b\[97;5;3M)+'
      # Both ways, so that a terminal which zooms is left as it was.
      - name: adds 16 for Ctrl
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
    when: mouse_protocol >= 1000 and mouse_action and (button == 6 or button == 7)
    sources: [xterm-379]
    rule: Buttons 6 and 7, a wheel's tilt, are reported with the codes 66 and 67.
    effect: [report_button]
    examples:
      - name: sends 66 for button 6
        given: *normal
        send: "<press 6><release 6>"
        reply: "\e[Mb%#\e[M#%#"
        form: '(\x1b\[Mb%#(\x1b\[M#%#)?)+'
      - name: sends 67 for button 7
        given: *normal
        send: "<press 7><release 7>"
        reply: "\e[Mc%#\e[M#%#"
        form: '(\x1b\[Mc%#(\x1b\[M#%#)?)+'
      - name: takes the SGR encoding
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
    when: mouse_protocol >= 1000 and mouse_action and button >= 8 and button <= 11
    sources: [xterm-379]
    rule: Buttons 8 to 11 are reported with the codes 128 to 131.
    effect: [report_button]
    examples:
      - name: sends 128 for button 8
        given: *sgr
        send: &back "<press 8><release 8>"
        reply: "\e[<128;5;3M\e[<128;5;3m"
        form: '\x1b\[<128;5;3M(\x1b\[<128;5;3m)?'
      - name: sends 129 for button 9
        given: *sgr
        send: "<press 9><release 9>"
        reply: "\e[<129;5;3M\e[<129;5;3m"
        form: '\x1b\[<129;5;3M(\x1b\[<129;5;3m)?'
      - name: sends the code as one byte
        given: *normal
        send: *back
        reply: "\e[M<0xa0>%#\e[M#%#"
        form: '(?-u)\x1b\[M\xa0%#(\x1b\[M#%#)?'
      - name: sends the code as two bytes in the UTF-8 encoding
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
    when: not mouse_protocol and not locator and mouse_action and (button == 4 or button == 5)
    sources: [xterm-379]
    rule: >-
      While mode 1007 is set and the alternate screen is shown, the wheel sends cursor up and cursor
      down. Otherwise it sends nothing unless the mouse is tracked.
    effect:
      - if: alternate_scroll and page == 1 and mouse_action == 1
        then:
          - for: { as: i, from: 1, to: 5, do: [reply: "\e{application_cursor_keys ? 'O' : '['}{button == 4 ? 'A' : 'B'}"] }
    de_facto:
      - when: not alternate_scroll or page != 1
        why: What the wheel does while no mode claims it depends on the terminal's bindings.
    examples:
      - name: sends cursor up
        given: &alternate "\e[?1049h\e[?1007h"
        send: *up
        reply: "\e[A\e[A\e[A\e[A\e[A"
        form: '(\x1b[\[O]A)+'
      - name: sends cursor down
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
