# Modes that lock the keyboard or change what ordinary keys send.
format: 1

sources:
  - { id: vt220-rm, title: "VT220 Programmer Reference Manual" }

variables:
  auto_repeat: 1

citations:
  soft-reset-keyboard:
    source: vt220-rm
    section: Table 4-10
    demands: >-
      A soft reset unlocks the keyboard, makes the keypad numeric, and puts the cursor keys in normal
      mode.

entries:
  - id: KAM
    name: Keyboard Action Mode
    syntax: "CSI 2 h"
    profiles: [vt102, ecma48]
    sources: [xterm-411, xterm-2010, x364, hterm, ecma-48, vt220-rm]
    rule: While it is set the keyboard is locked. Output and replies go on.
    cites:
      mode:
        source: ecma-48
        section: 7.2.11 KAM - Keyboard action mode
        demands: "The mode has two states: reset, in which manual input is enabled, and set, in which it is disabled."
        optional: true
    errata:
      - The 2010 xterm document shortens the mnemonic to AM.
    mode: { variable: keyboard_locked, groups: [hard, soft] }
    reaches: [keyboard]
    undo: "\e[2l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[2h\e[2l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[2h"
        state: { KAM: set }
      - name: can be reset
        cite: mode
        given: "\e[2h"
        send: "\e[2l"
        state: { KAM: reset }
      - name: is reset by a soft reset
        cite: soft-reset-keyboard
        send: "\e[2h"
        then: "\e[!p"
        state: { KAM: reset }
      - name: is reset by a full reset
        send: "\e[2h"
        then: "\ec"
        state: { KAM: reset }
        de_facto: ECMA-48 does not list the modes that a full reset restores.

  - id: SRM
    name: Send/Receive Mode
    syntax: "CSI 12 h"
    profiles: [vt102, ecma48]
    sources: [xterm-411, xterm-2010, x364, hterm, ecma-48]
    rule: >-
      While it is reset the terminal also shows what it sends (local echo). While it is set, as it
      is at first, only the host writes to the screen.
    cites:
      mode:
        source: ecma-48
        section: 7.2.15 SRM - Send/receive mode
        demands: "The mode has two states: reset, in which what is typed is shown, and set, in which it is not."
        optional: true
    mode: { variable: no_local_echo, initial: 1 }
    reaches: [keyboard]
    undo: "\e[12h"
    deviations:
      - when: not on
        why: xterm then echoes its own replies to the screen, as it does keys.
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[12l\e[12h"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        given: "\e[12l"
        send: "\e[12h"
        state: { SRM: set }
      - name: can be reset
        cite: mode
        given: "\e[12h"
        send: "\e[12l"
        state: { SRM: reset }
      - name: outlives a soft reset
        de_facto: &resets The documents do not say what a reset does to this mode.
        send: "\e[12l"
        then: "\e[!p"
        state: { SRM: reset }
      - name: is set by a full reset
        de_facto: *resets
        send: "\e[12l"
        then: "\ec"
        state: { SRM: set }

  - id: DECCKM
    name: Cursor Keys Mode
    syntax: "CSI ? 1 h"
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt100-ug, vt220-rm]
    rule: >-
      While it is set the cursor keys send SS3 and a letter; while it is reset, CSI and that letter.
    cites:
      mode:
        source: vt100-ug
        section: Chapter 3, DECCKM
        demands: SM sets the mode, for application sequences, and RM resets it, for cursor controls.
    errata:
      - Smith has the left key send ESC O B; it sends ESC O D.
    mode: { variable: application_cursor_keys, groups: [hard, soft] }
    undo: "\e[?1l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1h\e[?1l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?1h"
        state: { DECCKM: set }
      - name: can be reset
        cite: mode
        given: "\e[?1h"
        send: "\e[?1l"
        state: { DECCKM: reset }
      - name: is reset by a soft reset
        cite: soft-reset-keyboard
        send: "\e[?1h"
        then: "\e[!p"
        state: { DECCKM: reset }

  - id: DECARM
    name: Autorepeat Mode
    syntax: "CSI ? 8 h"
    profiles: [vt100, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt100-ug]
    rule: While it is set, a key that is held down repeats.
    cites:
      mode:
        source: vt100-ug
        section: Chapter 3, DECARM
        demands: SM sets the mode, so that keys repeat, and RM resets it.
        optional: true
    # xterm leaves repeating to the X server, and reports the mode as permanently reset.
    mode: { report: "profile('xterm') ? 4 : auto_repeat ? 1 : 2" }
    effect:
      - set: { auto_repeat: on }
    reaches: [keyboard]
    undo: "\e[?8h"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?8l\e[?8h"
        then: "b"
        rows: ["ab"]
      - name: can be reset
        de_facto: &fixed A terminal chooses which modes it lets the host change.
        profile: vt100
        given: "\e[?8h"
        send: "\e[?8l"
        state: { DECARM: reset }
      - name: can be set
        cite: mode
        profile: vt100
        given: "\e[?8l"
        send: "\e[?8h"
        state: { DECARM: set }
      - name: is set again by a full reset
        profile: vt100
        send: "\e[?8l"
        then: "\ec"
        state: { DECARM: set }
        de_facto: Whether keys repeat at first is a matter of set-up.
        deviation: xterm leaves repeating to the X server, and reports the mode as permanently reset.

  - id: DECNKM
    name: Numeric Keypad Mode
    syntax: "CSI ? 66 h"
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, hterm, vt220-rm, vt510-rm]
    rule: Setting it acts as DECKPAM, and resetting it as DECKPNM.
    cites:
      mode:
        source: vt510-rm
        section: DECNKM
        demands: Setting mode 66 selects the application keypad, and resetting it the numeric one.
        optional: true
    mode: { variable: application_keypad, groups: [hard, soft] }
    undo: "\e[?66l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?66h\e[?66l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?66h"
        state: { DECNKM: set }
      - name: can be reset
        cite: mode
        given: "\e[?66h"
        send: "\e[?66l"
        state: { DECNKM: reset }
      - name: is reset by a soft reset
        cite: soft-reset-keyboard
        send: "\e[?66h"
        then: "\e[!p"
        state: { DECNKM: reset }

  - id: DECBKM
    name: Backarrow Key Mode
    syntax: "CSI ? 67 h"
    profiles: [vt420, hterm]
    sources: [xterm-411, xterm-2010, hterm, vt510-rm]
    rule: The backarrow key sends BS while it is set, and DEL while it is reset.
    cites:
      mode:
        source: vt510-rm
        section: DECBKM
        demands: Setting mode 67 makes the backarrow key send BS, and resetting it DEL.
        optional: true
    mode: { variable: backarrow_sends_bs }
    reaches: [keyboard]
    undo: "\e[?67l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?67h\e[?67l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?67h"
        state: { DECBKM: set }
      - name: can be reset
        cite: mode
        given: "\e[?67h"
        send: "\e[?67l"
        state: { DECBKM: reset }
      - name: outlives a soft reset
        de_facto: *resets
        send: "\e[?67h"
        then: "\e[!p"
        state: { DECBKM: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?67h"
        then: "\ec"
        state: { DECBKM: reset }

  - id: DECSET.1034
    name: Meta Sets the Eighth Bit
    syntax: "CSI ? 1034 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, Meta adds 128 to the code of a key.
    cites:
      mode:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 1034
        demands: DECSET 1034 switches on the eighth bit for Meta, and DECRST 1034 switches that off.
        optional: true
    mode: { variable: meta_sets_eighth_bit, initial: 1, groups: [] }
    reaches: [keyboard]
    undo: "\e[?1034h"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1034l\e[?1034h"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        given: "\e[?1034l"
        send: "\e[?1034h"
        state: { DECSET.1034: set }
      - name: can be reset
        cite: mode
        given: "\e[?1034h"
        send: "\e[?1034l"
        state: { DECSET.1034: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?1034l"
        then: "\ec"
        state: { DECSET.1034: reset }

  - id: DECSET.1035
    name: Special Alt and NumLock Modifiers
    syntax: "CSI ? 1035 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, Alt and NumLock get their special treatment as modifiers.
    cites:
      mode:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 1035
        demands: DECSET 1035 switches on the special treatment of Alt and NumLock, and DECRST 1035 switches that off.
        optional: true
    mode: { variable: special_modifiers, initial: 1, groups: [] }
    reaches: [keyboard]
    undo: "\e[?1035h"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1035l\e[?1035h"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        given: "\e[?1035l"
        send: "\e[?1035h"
        state: { DECSET.1035: set }
      - name: can be reset
        cite: mode
        given: "\e[?1035h"
        send: "\e[?1035l"
        state: { DECSET.1035: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?1035l"
        then: "\ec"
        state: { DECSET.1035: reset }

  - id: DECSET.1036
    name: Meta Sends Escape
    syntax: "CSI ? 1036 h"
    profiles: [xterm, hterm, alt-keys]
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, a key pressed with Meta sends ESC first.
    cites:
      mode:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 1036
        demands: DECSET 1036 switches on the sending of ESC for Meta, and DECRST 1036 switches that off.
        optional: true
    mode: { variable: meta_sends_escape, groups: [] }
    reaches: [keyboard]
    undo: "\e[?1036l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1036h\e[?1036l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?1036h"
        state: { DECSET.1036: set }
      - name: can be reset
        cite: mode
        given: "\e[?1036h"
        send: "\e[?1036l"
        state: { DECSET.1036: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?1036h"
        then: "\ec"
        state: { DECSET.1036: set }
      - name: is reset at first
        idle: true
        send: "\e[?1036$p"
        reply: "\e[?1036;2$y"
        de_facto: The mode's initial state is the terminal's own choice.

  - id: DECSET.1039
    name: Alt Sends Escape
    syntax: "CSI ? 1039 h"
    profiles: [xterm, hterm, alt-keys]
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, a key pressed with Alt sends ESC first.
    cites:
      mode:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 1039
        demands: DECSET 1039 switches on the sending of ESC for Alt, and DECRST 1039 switches that off.
        optional: true
    mode: { variable: alt_sends_escape, groups: [] }
    reaches: [keyboard]
    undo: "\e[?1039l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1039h\e[?1039l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?1039h"
        state: { DECSET.1039: set }
      - name: can be reset
        cite: mode
        given: "\e[?1039h"
        send: "\e[?1039l"
        state: { DECSET.1039: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?1039h"
        then: "\ec"
        state: { DECSET.1039: set }
