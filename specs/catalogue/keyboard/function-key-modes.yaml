# Modes that choose what the function and editing keys send, and how pasted text is marked.
format: 1

constants:
  # The values of `keyboard_type`: the number of the mode that chose it.
  PC_KEYBOARD: 0
  TERMCAP_KEYBOARD: 1050
  SUN_KEYBOARD: 1051
  LEGACY_KEYBOARD: 1060
  VT220_KEYBOARD: 1061
  # The bits of `modify_keyboard`.
  KEYPAD_KEYS: 1
  EDITING_KEYS: 2
  FUNCTION_KEYS: 4
  # The values of `delete_sends_del`.
  DELETE_BY_KEYBOARD: -1
  DELETE_AS_REMOVE: 0
  DELETE_AS_DEL: 1

conditions:
  has_pc_function_keys: keyboard_type == PC_KEYBOARD or keyboard_type == TERMCAP_KEYBOARD
  delete_key_is_del: >-
    delete_sends_del == DELETE_AS_DEL or keyboard_type == LEGACY_KEYBOARD and delete_sends_del == DELETE_BY_KEYBOARD

variables:
  keyboard_type: { initial: 0, groups: [] }
  delete_sends_del: { initial: -1, groups: [] }

entries:
  - id: DECSET.1037
    name: Delete Sends DEL
    syntax: "CSI ? 1037 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: >-
      The editing keypad's Delete key sends DEL while it is set, and the VT220's Remove sequence
      while it is reset.
    cites:
      mode:
        source: xterm-411
        section: DECSET and DECRST, 1037; DECRQM
        demands: DECSET sets the mode and DECRST resets it, and DECRQM reports which it is.
        about: [state]
        optional: true
    mode:
      report: >-
        keyboard_type == TERMCAP_KEYBOARD or keyboard_type == SUN_KEYBOARD or delete_key_is_del
        ? DECRPM_SET : DECRPM_RESET
    effect:
      - set: { delete_sends_del: "on ? DELETE_AS_DEL : DELETE_AS_REMOVE" }
    reaches: [keyboard]
    undo: "\e[?1037l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1037h\e[?1037l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?1037h"
        state: { DECSET.1037: set }
      - name: can be reset
        cite: mode
        given: "\e[?1037h"
        send: "\e[?1037l"
        state: { DECSET.1037: reset }
      - name: outlives a full reset
        de_facto: &resets The documents do not say what a reset does to this mode.
        send: "\e[?1037h"
        then: "\ec"
        state: { DECSET.1037: set }

  - id: DECSET.1050
    name: Terminfo Function Keys
    syntax: "CSI ? 1050 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, function keys send what the terminfo or termcap entry says.
    cites:
      mode:
        source: xterm-411
        section: DECSET and DECRST, 1050; DECRQM
        demands: DECSET sets the mode and DECRST resets it, and DECRQM reports which it is.
        about: [state]
        optional: true
    mode: { report: "keyboard_type == TERMCAP_KEYBOARD ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - set: { keyboard_type: "on ? TERMCAP_KEYBOARD : PC_KEYBOARD" }
    reaches: [keyboard]
    undo: "\e[?1050l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1050h\e[?1050l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?1050h"
        state: { DECSET.1050: set }
      - name: can be reset
        cite: mode
        given: "\e[?1050h"
        send: "\e[?1050l"
        state: { DECSET.1050: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?1050h"
        then: "\ec"
        state: { DECSET.1050: set }

  - id: DECSET.1051
    name: Sun Function Keys
    syntax: "CSI ? 1051 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, function keys send the codes of Sun's console.
    cites:
      mode:
        source: xterm-411
        section: DECSET and DECRST, 1051; DECRQM
        demands: DECSET sets the mode and DECRST resets it, and DECRQM reports which it is.
        about: [state]
        optional: true
    mode: { report: "keyboard_type == SUN_KEYBOARD ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - set: { keyboard_type: "on ? SUN_KEYBOARD : PC_KEYBOARD" }
    reaches: [keyboard]
    undo: "\e[?1051l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1051h\e[?1051l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?1051h"
        state: { DECSET.1051: set }
      - name: can be reset
        cite: mode
        given: "\e[?1051h"
        send: "\e[?1051l"
        state: { DECSET.1051: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?1051h"
        then: "\ec"
        state: { DECSET.1051: set }

  - id: DECSET.1052
    name: HP Function Keys
    syntax: "CSI ? 1052 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, function keys send the codes of HP's terminals.
    # xterm as Debian builds it lacks this mode.
    mode: { report: DECRPM_UNKNOWN }
    reaches: [keyboard]
    undo: "\e[?1052l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1052h\e[?1052l"
        then: "b"
        rows: ["ab"]

  - id: DECSET.1053
    name: SCO Function Keys
    syntax: "CSI ? 1053 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, function keys send the codes of SCO's console.
    # xterm as Debian builds it lacks this mode.
    mode: { report: DECRPM_UNKNOWN }
    reaches: [keyboard]
    undo: "\e[?1053l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1053h\e[?1053l"
        then: "b"
        rows: ["ab"]

  - id: DECSET.1060
    name: Legacy Keyboard
    syntax: "CSI ? 1060 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, function keys send what they did in the xterm of X11R6.
    cites:
      mode:
        source: xterm-411
        section: DECSET and DECRST, 1060; DECRQM
        demands: DECSET sets the mode and DECRST resets it, and DECRQM reports which it is.
        about: [state]
        optional: true
    mode: { report: "keyboard_type == LEGACY_KEYBOARD ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - set: { keyboard_type: "on ? LEGACY_KEYBOARD : PC_KEYBOARD" }
    reaches: [keyboard]
    undo: "\e[?1060l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1060h\e[?1060l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?1060h"
        state: { DECSET.1060: set }
      - name: can be reset
        cite: mode
        given: "\e[?1060h"
        send: "\e[?1060l"
        state: { DECSET.1060: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?1060h"
        then: "\ec"
        state: { DECSET.1060: set }

  - id: DECSET.1061
    name: VT220 Keyboard
    syntax: "CSI ? 1061 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, the keyboard stands in for a VT220's.
    cites:
      mode:
        source: xterm-411
        section: DECSET and DECRST, 1061; DECRQM
        demands: DECSET sets the mode and DECRST resets it, and DECRQM reports which it is.
        about: [state]
        optional: true
    mode: { report: "keyboard_type == VT220_KEYBOARD ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - set: { keyboard_type: "on ? VT220_KEYBOARD : PC_KEYBOARD" }
    reaches: [keyboard]
    undo: "\e[?1061l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1061h\e[?1061l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?1061h"
        state: { DECSET.1061: set }
      - name: can be reset
        cite: mode
        given: "\e[?1061h"
        send: "\e[?1061l"
        state: { DECSET.1061: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?1061h"
        then: "\ec"
        state: { DECSET.1061: set }
      - name: replaces another keyboard type
        de_facto: The documents do not say that keyboard types exclude each other.
        given: "\e[?1051h"
        send: "\e[?1061h"
        state: { DECSET.1051: reset, DECSET.1061: set }

  - id: DECSET.2004
    name: Bracketed Paste
    syntax: "CSI ? 2004 h"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: While it is set, pasted text comes between CSI 200 ~ and CSI 201 ~.
    cites:
      mode:
        source: xterm-411
        section: DECSET and DECRST, 2004; DECRQM
        demands: DECSET sets the mode and DECRST resets it, and DECRQM reports which it is.
        about: [state]
    mode: { variable: bracketed_paste }
    undo: "\e[?2004l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?2004h\e[?2004l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?2004h"
        state: { DECSET.2004: set }
      - name: can be reset
        cite: mode
        given: "\e[?2004h"
        send: "\e[?2004l"
        state: { DECSET.2004: reset }
      - name: outlives a soft reset
        de_facto: *resets
        send: "\e[?2004h"
        then: "\e[!p"
        state: { DECSET.2004: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?2004h"
        then: "\ec"
        state: { DECSET.2004: reset }

  - id: DECSET.2005
    name: Readline Quoted Paste
    syntax: "CSI ? 2005 h"
    sources: [xterm-411]
    rule: While it is set, each pasted character is quoted for a line editor.
    cites:
      mode:
        source: xterm-411
        section: DECSET and DECRST, 2005; DECRQM
        demands: DECSET sets the mode and DECRST resets it, and DECRQM reports which it is.
        about: [state]
    mode: { variable: paste_quotes }
    undo: "\e[?2005l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?2005h\e[?2005l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?2005h"
        state: { DECSET.2005: set }
      - name: can be reset
        cite: mode
        given: "\e[?2005h"
        send: "\e[?2005l"
        state: { DECSET.2005: reset }
      - name: outlives a soft reset
        de_facto: *resets
        send: "\e[?2005h"
        then: "\e[!p"
        state: { DECSET.2005: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?2005h"
        then: "\ec"
        state: { DECSET.2005: reset }

  - id: DECSET.2006
    name: Readline Newline Paste
    syntax: "CSI ? 2006 h"
    sources: [xterm-411]
    rule: While it is set, a pasted newline is sent as a newline, not as a carriage return.
    cites:
      mode:
        source: xterm-411
        section: DECSET and DECRST, 2006; DECRQM
        demands: DECSET sets the mode and DECRST resets it, and DECRQM reports which it is.
        about: [state]
    mode: { variable: paste_newlines }
    undo: "\e[?2006l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?2006h\e[?2006l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?2006h"
        state: { DECSET.2006: set }
      - name: can be reset
        cite: mode
        given: "\e[?2006h"
        send: "\e[?2006l"
        state: { DECSET.2006: reset }
      - name: outlives a soft reset
        de_facto: *resets
        send: "\e[?2006h"
        then: "\e[!p"
        state: { DECSET.2006: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?2006h"
        then: "\ec"
        state: { DECSET.2006: reset }
