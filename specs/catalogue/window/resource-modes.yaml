# Modes that stand for resources of xterm's, and change nothing on the screen.
format: 1

entries:
  - id: DECSET.1014
    name: Fast Scrolling
    syntax: "CSI ? 1014 h"
    sources: [xterm-411]
    rule: While it is set, the terminal may skip painting what scrolls away at once.
    cites:
      mode:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 1014
        demands: DECSET 1014 switches fast scrolling on, and DECRST 1014 switches it off.
        optional: true
    mode: { variable: fast_scroll, initial: 1, groups: [] }
    reaches: [window]
    undo: "\e[?1014h"
    examples:
      - { name: leaves no mark, cite: no-leak, given: a, send: "\e[?1014l\e[?1014h", then: b, rows: [ab] }
      - { name: can be reset, cite: mode, given: "\e[?1014h", send: "\e[?1014l", state: { DECSET.1014: reset } }
      - { name: can be set, cite: mode, given: "\e[?1014l", send: "\e[?1014h", state: { DECSET.1014: set } }
      - name: is set at first
        de_facto: Whether it starts set is the terminal's own matter.
        idle: true
        send: ""
        state: { DECSET.1014: set }

  - id: DECSET.1020
    name: UTF-8 in Use
    syntax: "CSI ? 1020 h"
    sources: [xterm-411]
    rule: Reports whether text is read as UTF-8. The host cannot change it.
    cites:
      fixed: &fixed
        source: xterm-411
        section: Request DEC private mode (DECRQM)
        demands: Modes 1020 to 1023 are there only to be reported.
    mode: { report: "utf8 ? DECRPM_SET : DECRPM_RESET" }
    examples:
      - { name: leaves no mark, cite: no-leak, given: a, send: "\e[?1020h\e[?1020l", then: b, rows: [ab] }
      - name: stays set
        send: "\e[?1020l"
        state: { DECSET.1020: set }
        cite: fixed
        de_facto: &own Its value is the terminal's own.

  - id: DECSET.1021
    name: Wide Ambiguous Characters
    syntax: "CSI ? 1021 h"
    sources: [xterm-411]
    rule: Reports whether characters of ambiguous width take two cells. The host cannot change it.
    cites:
      fixed: *fixed
    mode: { report: DECRPM_RESET }
    examples:
      - { name: leaves no mark, cite: no-leak, given: a, send: "\e[?1021h\e[?1021l", then: b, rows: [ab] }
      - name: stays reset
        send: "\e[?1021h"
        state: { DECSET.1021: reset }
        cite: fixed
        de_facto: *own

  - id: DECSET.1022
    name: Emoji Width by Selectors
    syntax: "CSI ? 1022 h"
    sources: [xterm-411]
    rule: Reports whether U+FE0E and U+FE0F change the width of an emoji. The host cannot change it.
    cites:
      fixed: *fixed
    mode: { report: DECRPM_RESET }
    examples:
      - { name: leaves no mark, cite: no-leak, given: a, send: "\e[?1022h\e[?1022l", then: b, rows: [ab] }
      - name: stays reset
        send: "\e[?1022h"
        state: { DECSET.1022: reset }
        cite: fixed
        de_facto: *own

  - id: DECSET.1023
    name: Private Use Width
    syntax: "CSI ? 1023 h"
    sources: [xterm-411]
    rule: Reports xterm's resource privateWidth, which bears on the width of private-use characters. The host cannot change it.
    cites:
      fixed: *fixed
    mode: { report: DECRPM_SET }
    examples:
      - { name: leaves no mark, cite: no-leak, given: a, send: "\e[?1023h\e[?1023l", then: b, rows: [ab] }
      - name: stays set
        send: "\e[?1023l"
        state: { DECSET.1023: set }
        cite: fixed
        de_facto: *own
