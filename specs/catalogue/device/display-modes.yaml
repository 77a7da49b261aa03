# How the screen and the cursor are drawn.
format: 1

sources:
  - { id: synchronized-output, title: "Synchronized Output (Contour's VT extensions)" }

constants:
  DECRPM_ALWAYS_SET: 3

tables:
  # By the values of `cursor_style`.
  cursor_style_shapes: { 1: block, 2: block, 3: underline, 4: underline, 5: bar, 6: bar }

conditions:
  cursor_style_blinks: cursor_style % 2 == 1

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
    value: "{cursor_style_shapes[cursor_style]}"
    query: "\eP$q q\e\\"
    answer: '\x1bP1\$r(\d+) q\x1b\\'
    replay: "\e[{} q"
    calibrate: ["\e[2 q", "\e[4 q"]

entries:
  - id: DECSCNM
    name: Screen Mode
    syntax: "CSI ? 5 h"
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt100-ug]
    rule: While it is set the whole screen is in reverse video. The cells keep their renditions.
    cites:
      state:
        source: vt100-ug
        section: Chapter 3, DECSCNM
        demands: Setting the mode reverses the screen, and resetting it makes the screen normal.
        about: [state]
    errata:
      - Smith says that setting it gives white on black; it gives reverse video.
    mode: { variable: reverse_video }
    undo: "\e[?5l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?5h\e[?5l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: state
        send: "\e[?5h"
        state: { DECSCNM: set }
      - name: can be reset
        cite: state
        idle: true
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

  - id: DECSCUSR.7
    name: Restore the First Cursor Style
    syntax: "CSI 7 SP q"
    sources: [xterm-411]
    rule: Gives the cursor the style that it had when the terminal started.
    cites:
      restores:
        source: xterm-411
        section: Functions using CSI, DECSCUSR
        demands: 7 gives the cursor its initial state.
        optional: true
    effect: [set: { cursor_style: 2 }]
    examples:
      - { name: leaves no mark, cite: no-leak, given: a, send: "\e[7 q", then: b, rows: [ab] }
      - name: draws a block again
        given: "\e[4 q"
        send: "\e[7 q"
        state: { cursor_shape: block }
        de_facto: A terminal's first cursor style is its own choice.

  - id: DECSCUSR
    name: Set Cursor Style
    syntax: "CSI {style} SP q"
    params: { style: { default: 1, zero: default } }
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm, vt510-rm, x364]
    rule: >-
      Chooses the cursor's shape: 1 and 2 a block, 3 and 4 an underline, 5 and 6 a bar. The first of
      each pair blinks.
    cites:
      styles:
        source: vt510-rm
        section: DECSCUSR
        demands: 1 selects a blinking block, 2 a steady one, 3 a blinking underline and 4 a steady one.
        about: [state]
      bars:
        source: xterm-411
        section: Functions using CSI, DECSCUSR
        demands: 5 selects a blinking bar, and 6 a steady one.
        optional: true
        about: [state]
    effect:
      - if: style in cursor_style_shapes
        then:
          - set: { cursor_style: style }
    undo: "\e[0 q"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[4 q"
        then: "b"
        rows: ["ab"]
      - name: draws a block
        cite: styles
        given: "\e[4 q"
        send: "\e[2 q"
        state: { cursor_shape: block }
      - name: draws an underline
        cite: styles
        given: "\e[2 q"
        send: "\e[4 q"
        state: { cursor_shape: underline }
      - name: draws a bar
        cite: bars
        given: "\e[2 q"
        send: "\e[6 q"
        state: { cursor_shape: bar }
      - name: chooses a blinking block
        cite: styles
        given: "\e[4 q"
        send: "\e[1 q"
        state: { cursor_style: 1 }
      - name: chooses a steady block
        cite: styles
        given: "\e[4 q"
        send: "\e[2 q"
        state: { cursor_style: 2 }
      - name: chooses a blinking underline
        cite: styles
        given: "\e[4 q"
        send: "\e[3 q"
        state: { cursor_style: 3 }
      - name: chooses a steady underline
        cite: styles
        given: "\e[2 q"
        send: "\e[4 q"
        state: { cursor_style: 4 }
      - name: chooses a blinking bar
        cite: bars
        given: "\e[4 q"
        send: "\e[5 q"
        state: { cursor_style: 5 }
      - name: chooses a steady bar
        cite: bars
        given: "\e[4 q"
        send: "\e[6 q"
        state: { cursor_style: 6 }
      - name: takes 0 for a blinking block
        de_facto: 0 is the default style, and a terminal's defaults are its own.
        given: "\e[4 q"
        send: "\e[0 q"
        state: { cursor_style: 1 }
      - name: skips a style that it does not know
        de_facto: The documents list no style 9.
        given: "\e[4 q"
        send: "\e[9 q"
        state: { cursor_style: 4 }
      - name: gives way to a steady block on a soft reset
        de_facto: A terminal's first cursor style is its own choice.
        send: "\e[3 q"
        then: "\e[!p"
        state: { cursor_style: 2 }
      - name: ignores a style above 255
        de_facto: The documents do not say what an unlisted style does.
        given: "\e[4 q"
        send: "\e[257 q"
        state: { cursor_shape: underline }

  - id: DECSET.12
    name: Blinking Cursor
    syntax: "CSI ? 12 h"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: The cursor blinks while it is set.
    cites:
      state:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 12
        demands: Setting the mode makes the cursor blink, and resetting it stops that.
        optional: true
        about: [state]
    mode: { report: "cursor_style_blinks ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - set: { cursor_style: cursor_style + cursor_style_blinks - on }
    undo: "\e[?12l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?12h\e[?12l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: state
        send: "\e[?12h"
        state: { DECSET.12: set }
      - name: can be reset
        cite: state
        idle: true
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
    sources: [xterm-411, x364]
    rule: Reports whether the user has asked for a blinking cursor. The host cannot change it.
    errata:
      - In Smith's list this number is the VT132's space compression mode, DECSCFDM.
    mode: { report: DECRPM_RESET }
    examples:
      - name: leaves no mark
        cite: no-leak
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
    sources: [xterm-411, x364]
    rule: >-
      Reports whether mode 12 inverts the user's choice of blinking, instead of adding to it. The
      host cannot change it.
    errata:
      - In Smith's list this number is the VT132's transmit execution mode, DECTEM.
    mode: { report: DECRPM_ALWAYS_SET }
    examples:
      - name: leaves no mark
        cite: no-leak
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
    cites:
      reported:
        source: synchronized-output
        section: Feature detection
        demands: A terminal that has the mode answers DECRQM with 2 while it is reset.
        about: [reply]
      shows:
        source: synchronized-output
        section: Semantics
        demands: Text and sequences are still processed during an update, and their result is shown once it ends.
      holds:
        source: synchronized-output
        section: Semantics
        demands: While the mode is set the terminal goes on showing the last frame, and once it is reset the latest.
        about: [state]
        optional: true
    mode: { report: synchronized }
    effect:
      - set: { synchronized: "on ? DECRPM_SET : DECRPM_RESET", frame: "on ? 'held' : 'live'" }
    variables: { frame: live }
    undo: "\e[?2026l"
    examples:
      - name: is reported as reset after an update
        idle: true
        # 0 and 4 both say that the terminal lacks the mode.
        form: &lacking '2026;[04]'
        send: "\e[?2026h\e[?2026l"
        then: "\e[?2026$p"
        reply: "\e[?2026;2$y"
      - name: shows all that came during the update
        cite: shows
        idle: true
        given: "a"
        send: "\e[?2026hb\r\nc\e[?2026l"
        then: "d"
        rows: ["ab", "cd"]
      - { name: holds the frame, cite: holds, send: "\e[?2026h", state: { frame: held } }
      - { name: lets the frame go, cite: holds, idle: true, given: "\e[?2026h", send: "\e[?2026l", state: { frame: live } }
      - name: is reported as set during an update
        de_facto: A terminal may queue the request, and answer it once the update has ended.
        form: *lacking
        send: "\e[?2026h\e[?2026$p\e[?2026l"
        reply: "\e[?2026;1$y"
      - name: lets the frame go at a full reset
        idle: true
        de_facto: The description does not say what a reset does to an update.
        send: "\e[?2026h"
        then: "\ec"
        state: { frame: live }
