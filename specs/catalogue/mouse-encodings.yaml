# How mouse reports are spelled.
format: 1

variables:
  # The number of the encoding's mode, or 0 for one byte to a value. They exclude each other.
  mouse_encoding: 0

entries:
  - id: DECSET.1005
    name: UTF-8 Mouse Encoding
    syntax: "CSI ? 1005 h"
    sources: [xterm-379, hterm]
    rule: While it is set, the values in a mouse report are UTF-8 characters.
    mode: { report: "mouse_encoding == 1005 ? 1 : 2" }
    effect:
      - set: { mouse_encoding: "on ? 1005 : (mouse_encoding == 1005 ? 0 : mouse_encoding)" }
    undo: "\e[?1005l"
    examples:
      - name: leaves no mark
        given: "a"
        send: "\e[?1005h\e[?1005l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        send: "\e[?1005h"
        state: { DECSET.1005: set }
      - name: can be reset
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
    sources: [xterm-379]
    rule: >-
      While it is set, a mouse report is CSI < button ; column ; row, ending in M for a press and m
      for a release.
    mode: { report: "mouse_encoding == 1006 ? 1 : 2" }
    effect:
      - set: { mouse_encoding: "on ? 1006 : (mouse_encoding == 1006 ? 0 : mouse_encoding)" }
    undo: "\e[?1006l"
    examples:
      - name: leaves no mark
        given: "a"
        send: "\e[?1006h\e[?1006l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        send: "\e[?1006h"
        state: { DECSET.1006: set }
      - name: can be reset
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
    sources: [xterm-379]
    rule: While it is set, a mouse report is CSI button ; column ; row M, in decimal.
    mode: { report: "mouse_encoding == 1015 ? 1 : 2" }
    effect:
      - set: { mouse_encoding: "on ? 1015 : (mouse_encoding == 1015 ? 0 : mouse_encoding)" }
    undo: "\e[?1015l"
    examples:
      - name: leaves no mark
        given: "a"
        send: "\e[?1015h\e[?1015l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        send: "\e[?1015h"
        state: { DECSET.1015: set }
      - name: can be reset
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
    sources: [xterm-379]
    rule: As mode 1006, with the position in pixels.
    mode: { report: "mouse_encoding == 1016 ? 1 : 2" }
    effect:
      - set: { mouse_encoding: "on ? 1016 : (mouse_encoding == 1016 ? 0 : mouse_encoding)" }
    undo: "\e[?1016l"
    examples:
      - name: leaves no mark
        given: "a"
        send: "\e[?1016h\e[?1016l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        send: "\e[?1016h"
        state: { DECSET.1016: set }
      - name: can be reset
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
