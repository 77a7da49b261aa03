# How mouse reports are spelled.
format: 1

constants:
  # The values of `mouse_encoding`: one byte to a value, or else a mode's number.
  MOUSE_IN_BYTES: 0
  MOUSE_IN_UTF8: 1005
  MOUSE_IN_SGR: 1006
  MOUSE_IN_URXVT: 1015
  MOUSE_IN_PIXELS: 1016

variables:
  # The encoding in force. They exclude each other.
  mouse_encoding: 0

routines:
  # Resetting a mode that is not in force changes nothing.
  switch_mouse_encoding:
    params: [encoding, wanted]
    do:
      - if: wanted or mouse_encoding == encoding
        then: [set: { mouse_encoding: "wanted ? encoding : MOUSE_IN_BYTES" }]

entries:
  - id: DECSET.1005
    name: UTF-8 Mouse Encoding
    syntax: "CSI ? 1005 h"
    sources: [xterm-411, hterm]
    rule: While it is set, the values in a mouse report are UTF-8 characters.
    cites:
      set: &mode-set
        source: xterm-411
        section: DEC Private Mode Set (DECSET), and Request DEC private mode (DECRQM)
        demands: DECSET with this number sets the mode, and a request for it then answers that it is set.
        about: [state]
        optional: true
      reset: &mode-reset
        source: xterm-411
        section: DEC Private Mode Reset (DECRST), and Request DEC private mode (DECRQM)
        demands: DECRST with this number resets the mode, and a request for it then answers that it is reset.
        about: [state]
    mode: { report: "mouse_encoding == MOUSE_IN_UTF8 ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - switch_mouse_encoding: { encoding: MOUSE_IN_UTF8, wanted: on }
    undo: "\e[?1005l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1005h\e[?1005l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: set
        send: "\e[?1005h"
        state: { DECSET.1005: set }
      - name: can be reset
        cite: reset
        given: "\e[?1005h"
        send: "\e[?1005l"
        state: { DECSET.1005: reset }
      - name: outlives a soft reset
        de_facto: &resets The documents do not say what a reset does to this mode.
        send: "\e[?1005h"
        then: "\e[!p"
        state: { DECSET.1005: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?1005h"
        then: "\ec"
        state: { DECSET.1005: reset }

  - id: DECSET.1006
    name: SGR Mouse Encoding
    syntax: "CSI ? 1006 h"
    sources: [xterm-411]
    rule: >-
      While it is set, a mouse report is CSI < button ; column ; row, ending in M for a press and m
      for a release.
    cites: { set: *mode-set, reset: *mode-reset }
    mode: { report: "mouse_encoding == MOUSE_IN_SGR ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - switch_mouse_encoding: { encoding: MOUSE_IN_SGR, wanted: on }
    undo: "\e[?1006l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1006h\e[?1006l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: set
        send: "\e[?1006h"
        state: { DECSET.1006: set }
      - name: can be reset
        cite: reset
        given: "\e[?1006h"
        send: "\e[?1006l"
        state: { DECSET.1006: reset }
      - name: outlives a soft reset
        de_facto: *resets
        send: "\e[?1006h"
        then: "\e[!p"
        state: { DECSET.1006: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?1006h"
        then: "\ec"
        state: { DECSET.1006: reset }
      - name: replaces another encoding
        de_facto: The documents do not say how a mode that has been replaced is reported.
        given: "\e[?1005h"
        send: "\e[?1006h"
        state: { DECSET.1005: reset, DECSET.1006: set }
      - name: stays when another encoding is reset
        de_facto: &others The documents do not say what resetting one of these modes does to another that is set.
        send: "\e[?1006h"
        then: "\e[?1005l"
        state: { DECSET.1006: set }

  - id: DECSET.1015
    name: urxvt Mouse Encoding
    syntax: "CSI ? 1015 h"
    sources: [xterm-411]
    rule: While it is set, a mouse report is CSI button ; column ; row M, in decimal.
    cites: { set: *mode-set, reset: *mode-reset }
    mode: { report: "mouse_encoding == MOUSE_IN_URXVT ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - switch_mouse_encoding: { encoding: MOUSE_IN_URXVT, wanted: on }
    undo: "\e[?1015l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1015h\e[?1015l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: set
        send: "\e[?1015h"
        state: { DECSET.1015: set }
      - name: can be reset
        cite: reset
        given: "\e[?1015h"
        send: "\e[?1015l"
        state: { DECSET.1015: reset }
      - name: outlives a soft reset
        de_facto: *resets
        send: "\e[?1015h"
        then: "\e[!p"
        state: { DECSET.1015: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?1015h"
        then: "\ec"
        state: { DECSET.1015: reset }

  - id: DECSET.1016
    name: SGR Pixel Mouse Encoding
    syntax: "CSI ? 1016 h"
    sources: [xterm-411]
    rule: As mode 1006, with the position in pixels.
    cites: { set: *mode-set, reset: *mode-reset }
    mode: { report: "mouse_encoding == MOUSE_IN_PIXELS ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - switch_mouse_encoding: { encoding: MOUSE_IN_PIXELS, wanted: on }
    undo: "\e[?1016l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1016h\e[?1016l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: set
        send: "\e[?1016h"
        state: { DECSET.1016: set }
      - name: can be reset
        cite: reset
        given: "\e[?1016h"
        send: "\e[?1016l"
        state: { DECSET.1016: reset }
      - name: outlives a soft reset
        de_facto: *resets
        send: "\e[?1016h"
        then: "\e[!p"
        state: { DECSET.1016: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?1016h"
        then: "\ec"
        state: { DECSET.1016: reset }
