# The standard modes that xterm lacks. It reports those of X3.64 as permanently reset, but for CRM and
# ERM, and does not know the later ones. The standard allows a mode to have one state only.
format: 1

constants:
  # What DECRPM says of these modes.
  ECMA_MODE_UNKNOWN: 0
  ECMA_MODE_SET: 1
  ECMA_MODE_RESET: 2
  ECMA_MODE_ALWAYS_RESET: 4

variables:
  controls_shown: 0
  erase_protected: 0
  edit_above: 0
  edit_before: 0
  tabs_singly: 0

entries:
  - id: GATM
    name: Guarded Area Transfer Mode
    syntax: "CSI 1 h"
    profiles: [vt420, ecma48]
    sources: [x364, hterm, ecma-48]
    rule: While set, a block that is transmitted includes guarded areas. The screen does not change.
    mode: { report: ECMA_MODE_ALWAYS_RESET }
    undo: "\e[1l"
    examples:
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[1h"
        then: "cd"
        rows: ["abcd"]
      - name: stays reset
        idle: true
        send: "\e[1h"
        state: { GATM: reset }
        de_facto: &fixed The standard lets a terminal have both states; xterm has only this one.

  - id: CRM
    name: Control Representation Mode
    syntax: "CSI 3 h"
    profiles: [vt420, ecma48]
    sources: [x364, hterm, ecma-48]
    rule: While set, control functions other than RM are shown as symbols. xterm always performs them.
    cites:
      reset:
        source: ecma-48
        section: 7.1 The concept of modes
        demands: RM puts a mode in its reset state.
        about: [state]
        optional: true
    mode:
      report: "profile('ecma48') ? (controls_shown ? ECMA_MODE_SET : ECMA_MODE_RESET) : ECMA_MODE_RESET"
    effect:
      - set: { controls_shown: on and profile('ecma48') }
    de_facto:
      - when: on
        why: The documents do not say what the symbols are, or which controls are still performed.
    undo: "\e[3l"
    examples:
      - name: prints nothing when reset
        cite: no-leak
        given: "ab"
        send: "\e[3l"
        then: "cd"
        rows: ["abcd"]
      - name: shows a control while set
        profile: ecma48
        given: "ab"
        send: "\e[3h"
        then: "\rc\e[3l"
        rows: ["ab␍c"]
      - name: is reported as reset once it is
        cite: reset
        idle: true
        send: "\e[3l"
        state: { CRM: reset }
      - name: is undone by a full reset
        profile: ecma48
        send: "\e[3h"
        then: "\ecab\rc"
        rows: ["cb"]

  - id: SRTM
    name: Status Report Transfer Mode
    syntax: "CSI 5 h"
    profiles: [vt420, ecma48]
    sources: [x364, hterm, ecma-48]
    rule: While set, each block that is transmitted carries a status report. The screen does not change.
    mode: { report: ECMA_MODE_ALWAYS_RESET }
    undo: "\e[5l"
    examples:
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[5h"
        then: "cd"
        rows: ["abcd"]
      - name: stays reset
        idle: true
        send: "\e[5h"
        state: { SRTM: reset }
        de_facto: *fixed

  - id: ERM
    name: Erasure Mode
    syntax: "CSI 6 h"
    profiles: [xterm, ecma48]
    sources: [x364, hterm, ecma-48]
    rule: While set, ED, EL, ECH, EF and EA erase protected cells too. xterm does not know it.
    cites:
      states:
        source: ecma-48
        section: 7.2.4 ERM
        demands: While it is set, erasing reaches protected areas too; while it is reset, only unprotected ones.
        optional: true
    mode:
      report: "profile('ecma48') ? (erase_protected ? ECMA_MODE_SET : ECMA_MODE_RESET) : ECMA_MODE_UNKNOWN"
    effect:
      - set: { erase_protected: on and profile('ecma48') }
    undo: "\e[6l"
    examples:
      - name: lets protected cells be erased
        profile: ecma48
        given: "ab\e[1ocd\e[0oef"
        send: "\e[6h"
        then: "\e[2KX"
        at: { "1;7": "X" }
      - name: lets a guarded area be erased
        cite: states
        profile: ecma48
        given: "ab\eVcd\eWef"
        send: "\e[6h"
        then: "\e[2KX"
        at: { "1;7": "X" }
      - name: spares them again once reset
        cite: states
        profile: ecma48
        given: "ab\e[1ocd\e[0oef\e[6h"
        send: "\e[6l"
        then: "\e[2K"
        rows: ["  cd"]
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[6h"
        then: "cd"
        rows: ["abcd"]
      - name: is undone by a full reset
        profile: ecma48
        send: "\e[6h"
        then: "\ecab\e[1ocd\e[oef\e[2K"
        rows: ["  cd"]
        de_facto: ECMA-48 leaves the state after a full reset to the terminal.

  - id: VEM
    name: Line Editing Mode
    syntax: "CSI 7 h"
    profiles: [vt420, ecma48]
    sources: [x364, hterm, ecma-48]
    rule: >-
      While set, IL and DL shift the lines above the cursor instead of those below. xterm keeps it
      reset.
    cites:
      states:
        source: ecma-48
        section: 7.2.19 VEM
        demands: >-
          While it is set, deleting a line moves the lines above it down; while it is reset, those below it up.
        optional: true
    mode:
      report: "profile('ecma48') ? (edit_above ? ECMA_MODE_SET : ECMA_MODE_RESET) : ECMA_MODE_ALWAYS_RESET"
    effect:
      - set: { edit_above: on and profile('ecma48') }
    undo: "\e[7l"
    examples:
      - name: turns DL upward
        profile: ecma48
        given: "a\e[2;1Hb\e[3;1Hc\e[2;1H"
        send: "\e[7h"
        then: "\e[M"
        rows: ["", "a", "c"]
      - name: turns it back once reset
        cite: states
        profile: ecma48
        given: "a\e[2;1Hb\e[3;1Hc\e[2;1H\e[7h"
        send: "\e[7l"
        then: "\e[M"
        rows: ["a", "c"]
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[7h"
        then: "cd"
        rows: ["abcd"]
      - name: stays reset
        idle: true
        send: "\e[7h"
        state: { VEM: reset }
        de_facto: *fixed

  - id: BDSM
    name: Bi-Directional Support Mode
    syntax: "CSI 8 h"
    profiles: [xterm, ecma48]
    sources: [hterm, ecma-48]
    rule: >-
      While set, the terminal orders right-to-left text by itself. Left-to-right text is the same in
      both states.
    mode: { report: ECMA_MODE_UNKNOWN }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[8h"
        then: "cd"
        rows: ["abcd"]

  - id: DCSM
    name: Device Component Select Mode
    syntax: "CSI 9 h"
    profiles: [xterm, ecma48]
    sources: [hterm, ecma-48]
    rule: >-
      While set, editing acts on text in the order stored instead of the order shown. For
      left-to-right text they are the same.
    mode: { report: ECMA_MODE_UNKNOWN }
    undo: "\e[9l"
    examples:
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[9h"
        then: "cd"
        rows: ["abcd"]

  - id: HEM
    name: Character Editing Mode
    syntax: "CSI 10 h"
    profiles: [vt420, ecma48]
    sources: [x364, hterm, ecma-48]
    rule: >-
      While set, ICH and DCH shift the cells before the cursor instead of those after. xterm keeps
      it reset.
    cites:
      states:
        source: ecma-48
        section: 7.2.9 HEM
        demands: >-
          While it is set, deleting a character moves those before it forward; while it is reset, those after it
          back.
        optional: true
    errata:
      - For the set state in the presentation component, ECMA-48 says "following" where it means "preceding".
    mode:
      report: "profile('ecma48') ? (edit_before ? ECMA_MODE_SET : ECMA_MODE_RESET) : ECMA_MODE_ALWAYS_RESET"
    effect:
      - set: { edit_before: on and profile('ecma48') }
    undo: "\e[10l"
    examples:
      - name: turns DCH backward
        profile: ecma48
        given: "abcdef\e[1;4H"
        send: "\e[10h"
        then: "\e[P"
        rows: [" abcef"]
      - name: turns it back once reset
        cite: states
        profile: ecma48
        given: "abcdef\e[1;4H\e[10h"
        send: "\e[10l"
        then: "\e[P"
        rows: ["abcef"]
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[10h"
        then: "cd"
        rows: ["abcd"]
      - name: stays reset
        idle: true
        send: "\e[10h"
        state: { HEM: reset }
        de_facto: *fixed

  - id: PUM
    name: Positioning Unit Mode
    syntax: "CSI 11 h"
    profiles: [vt420, ecma48]
    sources: [x364, hterm, ecma-48]
    rule: While set, a printer counts positions in units of length. A display of cells keeps it reset.
    mode: { report: ECMA_MODE_ALWAYS_RESET }
    undo: "\e[11l"
    examples:
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[11h"
        then: "cd"
        rows: ["abcd"]
      - name: stays reset
        idle: true
        send: "\e[11h"
        state: { PUM: reset }
        de_facto: *fixed

  - id: FEAM
    name: Format Effector Action Mode
    syntax: "CSI 13 h"
    profiles: [vt420, ecma48]
    sources: [x364, hterm, ecma-48]
    rule: >-
      While set, format effectors are stored for another device instead of being performed. A
      display that stores none keeps it reset.
    mode: { report: ECMA_MODE_ALWAYS_RESET }
    undo: "\e[13l"
    examples:
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[13h"
        then: "cd\e[13l"
        rows: ["abcd"]
      - name: stays reset
        idle: true
        send: "\e[13h"
        state: { FEAM: reset }
        de_facto: *fixed

  - id: FETM
    name: Format Effector Transfer Mode
    syntax: "CSI 14 h"
    profiles: [vt420, ecma48]
    sources: [x364, hterm, ecma-48]
    rule: >-
      While set, no format effectors are added to a block that is transmitted. The screen does not
      change.
    mode: { report: ECMA_MODE_ALWAYS_RESET }
    undo: "\e[14l"
    examples:
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[14h"
        then: "cd"
        rows: ["abcd"]
      - name: stays reset
        idle: true
        send: "\e[14h"
        state: { FETM: reset }
        de_facto: *fixed

  - id: MATM
    name: Multiple Area Transfer Mode
    syntax: "CSI 15 h"
    profiles: [vt420, ecma48]
    sources: [x364, hterm, ecma-48]
    rule: >-
      While set, every selected area is transmitted, not only the cursor's. The screen does not
      change.
    mode: { report: ECMA_MODE_ALWAYS_RESET }
    undo: "\e[15l"
    examples:
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[15h"
        then: "cd"
        rows: ["abcd"]
      - name: stays reset
        idle: true
        send: "\e[15h"
        state: { MATM: reset }
        de_facto: *fixed

  - id: TTM
    name: Transfer Termination Mode
    syntax: "CSI 16 h"
    profiles: [vt420, ecma48]
    sources: [x364, hterm, ecma-48]
    rule: While set, a block that is transmitted goes on past the cursor. The screen does not change.
    mode: { report: ECMA_MODE_ALWAYS_RESET }
    undo: "\e[16l"
    examples:
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[16h"
        then: "cd"
        rows: ["abcd"]
      - name: stays reset
        idle: true
        send: "\e[16h"
        state: { TTM: reset }
        de_facto: *fixed

  - id: SATM
    name: Selected Area Transfer Mode
    syntax: "CSI 17 h"
    profiles: [vt420, ecma48]
    sources: [x364, hterm, ecma-48]
    rule: While set, the whole buffer is transmitted, selected or not. The screen does not change.
    mode: { report: ECMA_MODE_ALWAYS_RESET }
    undo: "\e[17l"
    examples:
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[17h"
        then: "cd"
        rows: ["abcd"]
      - name: stays reset
        idle: true
        send: "\e[17h"
        state: { SATM: reset }
        de_facto: *fixed

  - id: TSM
    name: Tabulation Stop Mode
    syntax: "CSI 18 h"
    profiles: [vt420, ecma48]
    sources: [x364, hterm, ecma-48]
    rule: While set, tab stops are set and cleared in the cursor's line alone. xterm keeps it reset.
    cites:
      states:
        source: ecma-48
        section: 7.2.17 TSM
        demands: While it is set, a tab stop is set in the cursor's line alone; while it is reset, in every line.
        optional: true
    mode:
      report: "profile('ecma48') ? (tabs_singly ? ECMA_MODE_SET : ECMA_MODE_RESET) : ECMA_MODE_ALWAYS_RESET"
    effect:
      - set: { tabs_singly: on and profile('ecma48') }
      - if: tabs_singly
        then: [give_rows_their_stops]
    undo: "\e[18l"
    examples:
      - name: keeps a new stop to its line
        profile: ecma48
        given: "\e[1;4H"
        send: "\e[18h"
        then: "\eH\r\ta\e[2;1H\tb"
        at: { "1;4": "a", "2;9": "b" }
      - name: sets stops in every line again once reset
        cite: states
        profile: ecma48
        given: "\e[18h\e[1;4H"
        send: "\e[18l"
        then: "\eH\e[2;1H\tb"
        at: { "2;4": "b" }
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[18h"
        then: "cd"
        rows: ["abcd"]
      - name: stays reset
        idle: true
        send: "\e[18h"
        state: { TSM: reset }
        de_facto: *fixed
      - name: brings no stop back when it is set again
        profile: ecma48
        cite: states
        given: "\e[1;4H\eH\e[18h\e[g\e[1;6H\eH"
        send: "\e[18h"
        then: "\r\tX"
        at: { "1;6": "X" }
      - name: brings back no stop that was cleared before
        profile: ecma48
        cite: states
        given: "\e[1;4H\e[W\e[3g\e[1;30H\eH"
        send: "\e[18h"
        then: "\r\tX"
        at: { "1;30": "X" }

  - id: EBM
    name: Editing Boundary Mode
    syntax: "CSI 19 h"
    profiles: [vt420, ecma48]
    sources: [x364]
    rule: >-
      While set, editing reaches past the page into the rest of memory. A display that edits one
      page keeps it reset.
    mode: { report: ECMA_MODE_ALWAYS_RESET }
    undo: "\e[19l"
    examples:
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[19h"
        then: "cd"
        rows: ["abcd"]
      - name: stays reset
        idle: true
        send: "\e[19h"
        state: { EBM: reset }
        de_facto: *fixed

  - id: GRCM
    name: Graphic Rendition Combination Mode
    syntax: "CSI 21 h"
    profiles: [xterm, ecma48]
    sources: [hterm, ecma-48]
    rule: >-
      While set, each SGR adds to the rendition; while reset, it replaces it. Terminals behave as if
      it were always set.
    mode: { report: ECMA_MODE_UNKNOWN }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[21h"
        then: "cd"
        rows: ["abcd"]

  - id: ZDM
    name: Zero Default Mode
    syntax: "CSI 22 h"
    profiles: [xterm, ecma48]
    sources: [hterm, ecma-48]
    rule: While set, a parameter of 0 stands for the default. Terminals behave as if it were always set.
    mode: { report: ECMA_MODE_UNKNOWN }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[22h"
        then: "cd"
        rows: ["abcd"]
