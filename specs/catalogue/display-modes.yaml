# How the screen and the cursor are drawn.
format: 1

sources:
  - { id: synchronized-output, title: "Synchronized Output (Contour's VT extensions)" }

variables:
  # As DECSCUSR numbers them, 1 to 6. The odd ones blink.
  cursor_style: { initial: 2, groups: [hard, soft] }
  # As DECRPM numbers it. xterm 379 lacks the mode, so it is 0 until a program has used it.
  synchronized: 0

readings:
  - name: cursor_style
    value: "{cursor_style}"
    query: "\eP$q q\e\\"
    answer: '\x1bP1\$r(\d+) q\x1b\\'
    replay: "\e[{} q"
    calibrate: ["\e[2 q", "\e[4 q"]
  - name: cursor_shape
    value: "{cursor_style <= 2 ? 'block' : (cursor_style <= 4 ? 'underline' : 'bar')}"
    query: "\eP$q q\e\\"
    answer: '\x1bP1\$r(\d+) q\x1b\\'
    replay: "\e[{} q"
    calibrate: ["\e[2 q", "\e[4 q"]

entries:
  - id: DECSCNM
    name: Screen Mode
    syntax: "CSI ? 5 h"
    profiles: [vt100, hterm, linux]
    sources: [xterm-379, xterm-2010, x364, hterm, console-codes]
    rule: While it is set the whole screen is in reverse video. The cells keep their renditions.
    errata:
      - Smith says that setting it gives white on black; it gives reverse video.
    mode: { variable: reverse_video }
    undo: "\e[?5l"
    examples:
      - name: leaves no mark
        given: "a"
        send: "\e[?5h\e[?5l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        send: "\e[?5h"
        state: { DECSCNM: set }
      - name: can be reset
        given: "\e[?5h"
        send: "\e[?5l"
        state: { DECSCNM: reset }
      - name: outlives a soft reset
        de_facto: &resets The documents do not say what a reset does to this mode.
        send: "\e[?5h"
        then: "\e[!p"
        state: { DECSCNM: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?5h"
        then: "\ec"
        state: { DECSCNM: reset }

  - id: DECSCUSR
    name: Set Cursor Style
    syntax: "CSI {style} SP q"
    params: { style: { default: 1, zero: default } }
    profiles: [xterm, hterm]
    sources: [xterm-379, xterm-2010, hterm, vt510-rm, x364]
    rule: >-
      Chooses the cursor's shape: 1 and 2 a block, 3 and 4 an underline, 5 and 6 a bar. The first of
      each pair blinks.
    effect:
      - if: style <= 6
        then:
          - set: { cursor_style: style }
    undo: "\e[0 q"
    examples:
      - name: leaves no mark
        given: "a"
        send: "\e[4 q"
        then: "b"
        rows: ["ab"]
      - name: draws a block
        given: "\e[4 q"
        send: "\e[2 q"
        state: { cursor_shape: block }
      - name: draws an underline
        given: "\e[2 q"
        send: "\e[4 q"
        state: { cursor_shape: underline }
      - name: draws a bar
        given: "\e[2 q"
        send: "\e[6 q"
        state: { cursor_shape: bar }
      - name: chooses a blinking block
        given: "\e[4 q"
        send: "\e[1 q"
        state: { cursor_style: 1 }
      - name: chooses a steady block
        given: "\e[4 q"
        send: "\e[2 q"
        state: { cursor_style: 2 }
      - name: chooses a blinking underline
        given: "\e[4 q"
        send: "\e[3 q"
        state: { cursor_style: 3 }
      - name: chooses a steady underline
        given: "\e[2 q"
        send: "\e[4 q"
        state: { cursor_style: 4 }
      - name: chooses a blinking bar
        given: "\e[4 q"
        send: "\e[5 q"
        state: { cursor_style: 5 }
      - name: chooses a steady bar
        given: "\e[4 q"
        send: "\e[6 q"
        state: { cursor_style: 6 }
      - name: takes 0 for a blinking block
        de_facto: 0 is the default style, and a terminal's defaults are its own.
        given: "\e[4 q"
        send: "\e[0 q"
        state: { cursor_style: 1 }
      - name: skips a style that it does not know
        de_facto: The documents list no style above 6.
        given: "\e[4 q"
        send: "\e[9 q"
        state: { cursor_style: 4 }
      - name: gives way to a steady block on a soft reset
        de_facto: A terminal's first cursor style is its own choice.
        send: "\e[3 q"
        then: "\e[!p"
        state: { cursor_style: 2 }

  - id: DECSET.12
    name: Blinking Cursor
    syntax: "CSI ? 12 h"
    profiles: [xterm, hterm]
    sources: [xterm-379, xterm-2010, hterm]
    rule: The cursor blinks while it is set.
    mode: { report: "cursor_style % 2 ? 1 : 2" }
    effect:
      - set: { cursor_style: (cursor_style + 1) / 2 * 2 - on }
    undo: "\e[?12l"
    examples:
      - name: leaves no mark
        given: "a"
        send: "\e[?12h\e[?12l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        send: "\e[?12h"
        state: { DECSET.12: set }
      - name: can be reset
        given: "\e[?12h"
        send: "\e[?12l"
        state: { DECSET.12: reset }
      - name: is reset by a soft reset
        de_facto: *resets
        send: "\e[?12h"
        then: "\e[!p"
        state: { DECSET.12: reset }
      - name: keeps the shape of the cursor
        de_facto: The documents do not say how this mode and DECSCUSR combine.
        given: "\e[4 q"
        send: "\e[?12h"
        state: { cursor_style: 3 }

  - id: DECSET.13
    name: Blinking Cursor, as Configured
    syntax: "CSI ? 13 h"
    sources: [xterm-379, x364]
    rule: Reports whether the user has asked for a blinking cursor. The host cannot change it.
    errata:
      - In Smith's list this number is the VT132's space compression mode, DECSCFDM.
    mode: { report: 2 }
    examples:
      - name: leaves no mark
        given: "a"
        send: "\e[?13h\e[?13l"
        then: "b"
        rows: ["ab"]
      - name: stays reset
        de_facto: &fixed A terminal chooses which modes it lets the host change.
        send: "\e[?13h"
        state: { DECSET.13: reset }

  - id: DECSET.14
    name: Blinking Cursor, Exclusive Or
    syntax: "CSI ? 14 h"
    sources: [xterm-379, x364]
    rule: >-
      Reports whether mode 12 inverts the user's choice of blinking, instead of adding to it. The
      host cannot change it.
    errata:
      - In Smith's list this number is the VT132's transmit execution mode, DECTEM.
    mode: { report: 3 }
    examples:
      - name: leaves no mark
        given: "a"
        send: "\e[?14h\e[?14l"
        then: "b"
        rows: ["ab"]
      - name: stays set
        de_facto: *fixed
        send: "\e[?14l"
        state: { DECSET.14: set }

  - id: DECSET.2026
    name: Synchronized Output
    syntax: "CSI ? 2026 h"
    sources: [synchronized-output]
    rule: >-
      While it is set the terminal goes on showing the last frame. Once it is reset, all that came
      between is shown. A terminal that has the mode says so through DECRQM.
    mode: { report: synchronized }
    effect:
      - set: { synchronized: "on ? 1 : 2" }
    undo: "\e[?2026l"
    examples:
      - name: is reported as reset after an update
        # 0 and 4 both say that the terminal lacks the mode.
        form: &lacking '2026;[04]'
        send: "\e[?2026h\e[?2026l"
        then: "\e[?2026$p"
        reply: "\e[?2026;2$y"
      - name: shows all that came during the update
        given: "a"
        send: "\e[?2026hb\r\nc\e[?2026l"
        then: "d"
        rows: ["ab", "cd"]
      - name: is reported as set during an update
        de_facto: A terminal may queue the request, and answer it once the update has ended.
        form: *lacking
        send: "\e[?2026h\e[?2026$p\e[?2026l"
        reply: "\e[?2026;1$y"
