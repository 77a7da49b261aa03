# Private modes of DEC's block-mode terminals, graphics terminals and printers.
format: 1

entries:
  - id: DECINLM
    name: Interlace Mode
    syntax: "CSI ? 9 h"
    profiles: [vt100]
    sources: [x364, vt100-ug]
    rule: While it is set, the picture is interlaced.
    cites:
      sets:
        source: vt100-ug
        section: Chapter 3, DECINLM
        demands: Setting the mode selects an interlaced picture.
        about: [state]
    mode: { variable: interlace }
    undo: "\e[?9l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?9h\e[?9l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: sets
        profile: vt100
        send: "\e[?9h"
        state: { interlace: 1 }
      - name: is undone by a full reset
        de_facto: The documents do not say what a reset does to this mode.
        profile: vt420
        send: "\e[?9h"
        then: "\ec\e[?9$p"
        reply: "\e[?9;2$y"

  - id: DECLTM
    name: Line Transmit Mode
    syntax: "CSI ? 11 h"
    sources: [x364]
    rule: While it is set, a VT132 transmits a line at a time. A terminal without it skips it.
    mode: { report: DECRPM_UNKNOWN }
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?11h\e[?11l"
        then: "b"
        rows: ["ab"]

  - id: DECEKEM
    name: Edit Key Execution Mode
    syntax: "CSI ? 16 h"
    sources: [x364]
    rule: While it is set, a VT132's EDIT key acts locally. A terminal without it skips it.
    mode: { report: DECRPM_UNKNOWN }
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?16h\e[?16l"
        then: "b"
        rows: ["ab"]

  - id: DECSET.20
    name: GIGI Overstrike
    syntax: "CSI ? 20 h"
    sources: [x364]
    rule: >-
      While it is set, a GIGI draws characters over those already there. A terminal without it skips
      it.
    mode: { report: DECRPM_UNKNOWN }
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?20h\e[?20l"
        then: "b"
        rows: ["ab"]

  - id: DECSET.21
    name: GIGI Local BASIC
    syntax: "CSI ? 21 h"
    sources: [x364]
    rule: >-
      While it is set, a GIGI's BASIC talks to the keyboard and screen. A terminal without it skips
      it.
    mode: { report: DECRPM_UNKNOWN }
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?21h\e[?21l"
        then: "b"
        rows: ["ab"]

  - id: DECSET.22
    name: GIGI Host BASIC
    syntax: "CSI ? 22 h"
    sources: [x364]
    rule: While it is set, a GIGI's BASIC talks to the host. A terminal without it skips it.
    mode: { report: DECRPM_UNKNOWN }
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?22h\e[?22l"
        then: "b"
        rows: ["ab"]

  - id: DECSET.23
    name: GIGI Programmed Keypad
    syntax: "CSI ? 23 h"
    sources: [x364]
    rule: >-
      While it is set, a GIGI's keypad sends what it has been programmed to. A terminal without it
      skips it.
    mode: { report: DECRPM_UNKNOWN }
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?23h\e[?23l"
        then: "b"
        rows: ["ab"]

  - id: DECSET.24
    name: GIGI Automatic Hard Copy
    syntax: "CSI ? 24 h"
    sources: [x364]
    rule: >-
      While it is set, a GIGI prints its screen before erasing or rolling it. A terminal without it
      skips it.
    mode: { report: DECRPM_UNKNOWN }
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?24h\e[?24l"
        then: "b"
        rows: ["ab"]

  - id: DECSET.29
    name: LA100 Font Pitch
    syntax: "CSI ? 29 h"
    sources: [x364]
    rule: >-
      While it is set, an LA100 prints each font at its own pitch only. A terminal without it skips
      it.
    mode: { report: DECRPM_UNKNOWN }
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?29h\e[?29l"
        then: "b"
        rows: ["ab"]

  - id: DECGEPM
    name: Graphics Expanded Print Mode
    syntax: "CSI ? 43 h"
    sources: [xterm-411]
    rule: >-
      While it is set, a graphics terminal prints its images enlarged. A terminal without it skips
      it.
    mode: { report: DECRPM_UNKNOWN }
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?43h\e[?43l"
        then: "b"
        rows: ["ab"]

  - id: DECTEK
    name: Tektronix Mode
    syntax: "CSI ? 38 h"
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: >-
      Setting it hands all output to the Tektronix 4014 emulation, up to ESC ETX. The text screen and
      its cursor stay as they are.
    variables:
      plotted: { initial: "", groups: [] }
    mode: { report: DECRPM_RESET }
    effect:
      - if: on
        then:
          - divert: { into: plotted, until: ["\e\x03"] }
    reaches: [window]
    # A terminal without the mode is still inside an escape sequence after ESC ETX, so ESC comes next.
    examples:
      - name: keeps output off the text screen until ESC ETX
        de_facto: The documents do not say what becomes of the text screen meanwhile; xterm draws in another window.
        given: "a"
        send: "\e[?38h"
        then: "plot\e\x03\e[Cb"
        rows: ["a b"]
      - name: does nothing when reset on the text screen
        cite: no-leak
        given: "a"
        send: "\e[?38l"
        then: "b"
        rows: ["ab"]
      - name: is not ended by resetting it
        de_facto: A VT240 leaves Tektronix mode on this sequence; xterm does not.
        given: "a"
        send: "\e[?38h"
        then: "\e[?38lplot\e\x03\e[Cb"
        rows: ["a b"]
