# The function keys of Sun's, HP's and SCO's consoles, as xterm offers them.
format: 1

sources:
  - { id: xterm-terminfo, title: "The terminfo entries that come with xterm (patch 379)" }

# Debian builds xterm without modes 1052 and 1053, so these styles are not in its profile.
profiles:
  - { id: hp-keys, name: A VT220 with HP's function keys, extends: vt220, enter: "\e[?1052h" }
  - { id: sco-keys, name: A VT220 with SCO's function keys, extends: vt220, enter: "\e[?1053h" }

tables:
  sun_function_codes:
    { F1: 224, F2: 225, F3: 226, F4: 227, F5: 228, F6: 229, F7: 230, F8: 231, F9: 232, F10: 233,
      F11: 192, F12: 193, F13: 194, F14: 195, F15: 196, F16: 197, F17: 198, F18: 199, F19: 200, F20: 201 }
  sun_named_codes:
    { Find: 1, Insert: 2, Delete: 3, Select: 4, Help: 196, Menu: 197, Home: 214, Prior: 216, End: 220, Next: 222,
      KP_Insert: 2, KP_Delete: 3, KP_Home: 214, KP_Prior: 216, KP_Begin: 218, KP_End: 220, KP_Next: 222 }
  sun_unlisted_keys: [KP_Home, KP_End, KP_Prior, KP_Next]
  hp_key_finals:
    { Up: A, Down: B, Right: C, Left: D, Find: h, Home: h, Select: F, End: F, Prior: T, Next: S,
      Insert: Q, KP_Insert: Q, Delete: P, KP_Delete: P, F1: p, F2: q, F3: r, F4: s, F5: t, F6: u, F7: v, F8: w }
  sco_key_finals:
    { Insert: L, KP_Insert: L, Prior: I, Next: G, Home: H, End: F, KP_Begin: E,
      F1: M, F2: "N", F3: O, F4: P, F5: Q, F6: R, F7: S, F8: T, F9: U, F10: V, F11: W, F12: X }

contexts:
  - { id: keys-sun, given: "\e[?1051h" }

entries:
  - id: KEY.SUN.FUNCTION
    name: Sun Function Keys
    syntax: KEY F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 F13 F14 F15 F16 F17 F18 F19 F20
    when: keyboard_type == SUN_KEYBOARD
    sources: [xterm-411, xterm-2010, xterm-terminfo]
    rule: While mode 1051 is set, F1 to F10 send CSI 224 z to CSI 233 z, and F11 to F20 CSI 192 z to CSI 201 z.
    cites:
      codes:
        source: xterm-terminfo
        section: xterm-sun
        demands: With Sun function keys, F1 to F10 send CSI 224 z to CSI 233 z, and F11 and up count from CSI 192 z.
        contexts: [keys-sun]
        optional: true
      ends:
        source: xterm-411
        section: DECRST, 1051
        demands: Resetting the mode ends Sun's codes, so F5 sends CSI 15 ~ again.
    effect:
      - send_sequence:
          { lead: "'['", code: "sun_function_codes[key_name] + 'z'", style: modify_function_keys, kind: FUNCTION_KEYS }
    de_facto:
      - &modified { when: held, why: The documents give modifier parameters only to the PC style. }
      - { when: key_name == 'F16', why: The xterm-sun entry leaves this key out. }
    cases: { contexts: [keys-sun] }
    examples:
      - { name: sends the code of F5, given: "\e[?1051h", send: "<key F5>", reply: "\e[228z" }
      - { name: adds modifiers, given: "\e[?1051h", send: "<key Ctrl+F6>", reply: "\e[229;5z" }
      - { name: ends when the mode is reset, cite: ends, given: "\e[?1051h\e[?1051l", send: "<key F5>", reply: "\e[15~" }

  - id: KEY.SUN.NAMED
    name: Sun Editing Keys
    syntax: KEY Find Insert Delete Select Prior Next Help Menu Home End KP_Insert KP_Delete KP_Begin KP_Home KP_End KP_Prior KP_Next
    when: keyboard_type == SUN_KEYBOARD
    sources: [xterm-411, xterm-terminfo]
    rule: >-
      While mode 1051 is set these keys send CSI n z: Find 1, Insert 2, Delete 3, Select 4, Help 196,
      Menu 197, Home 214, Prior 216, Begin 218, End 220 and Next 222.
    cites:
      codes:
        source: xterm-411
        section: Non-Function Keys
        demands: >-
          In Sun's style the keys send CSI n z: Find 1, either Insert 2, either Delete 3, Select 4, Help 196, Menu
          197, Home 214, Prior 216, Begin 218, End 220 and Next 222.
        contexts: [keys-sun]
        optional: true
    effect:
      - send_sequence:
          lead: "'['"
          code: sun_named_codes[key_name] + 'z'
          style: "key_name == 'Delete' ? KEY_STYLE_NONE : KEY_STYLE_SECOND"
          kind: EDITING_KEYS
    de_facto:
      - *modified
      - when: key_name in sun_unlisted_keys
        why: The document's table lacks these keys, and its text says that this style leaves the keypad alone.
    cases: { contexts: [keys-sun] }
    examples:
      - { name: sends the code of Next, given: "\e[?1051h", send: "<key Next>", reply: "\e[222z" }
      - name: adds modifiers except to Delete
        given: "\e[?1051h"
        send: "<key Ctrl+Next><key Ctrl+Delete>"
        reply: "\e[222;5z\e[3z"

  - id: KEY.SUN.CURSOR
    name: Sun Cursor Keys
    syntax: KEY Up Down Right Left KP_Up KP_Down KP_Right KP_Left
    when: keyboard_type == SUN_KEYBOARD
    sources: [xterm-411]
    rule: While mode 1051 is set the arrows send SS3 A to D, whatever DECCKM is.
    effect:
      - let: { name: "key_name in keypad_twins ? keypad_twins[key_name].named : key_name" }
      - send_sequence: { lead: "'O'", code: "cursor_key_finals[name]", style: modify_cursor_keys, kind: EDITING_KEYS }
    de_facto:
      - why: The document's table gives SS3, but its text says that this style leaves the cursor keys alone.
    examples:
      - { name: sends SS3, given: "\e[?1051h", send: "<key Up><key Down><key Right><key Left>", reply: "\eOA\eOB\eOC\eOD" }

  - id: KEY.HP
    name: HP Function Keys
    syntax: KEY Up Down Right Left Find Insert Delete KP_Insert KP_Delete Select Prior Next Home End F1 F2 F3 F4 F5 F6 F7 F8
    profiles: [hp-keys]
    sources: [xterm-411, xterm-2010, xterm-terminfo]
    rule: >-
      Each key sends ESC and a letter: the arrows A to D, Home and Find h, End and Select F, Insert Q,
      Delete P, Prior T, Next S, and F1 to F8 p to w.
    cites:
      named:
        source: xterm-411
        section: Non-Function Keys
        demands: >-
          In HP's style the keys send ESC and a letter: the arrows A to D, Home and Find h, End and Select F, either
          Insert Q, either Delete P, Prior T and Next S.
        when: not (key_name in function_key_places)
        contexts: [keys-plain]
      numbered:
        source: xterm-terminfo
        section: xterm-hp
        demands: In HP's style F1 to F8 send ESC p to ESC w.
        when: key_name in function_key_places
        contexts: [keys-plain]
    effect:
      - send_key: { text: "KEY_ESC + hp_key_finals[key_name]" }
    undo: "\e[?1052l"
    cases: { contexts: [keys-plain] }
    examples:
      - { name: sends the code of Insert, send: "<key Insert>", reply: "\eQ" }
      - { name: sends the code of F1, cite: numbered, send: "<key F1>", reply: "\ep" }

  - id: KEY.SCO
    name: SCO Function Keys
    syntax: KEY Insert KP_Insert Prior Next Home End KP_Begin F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12
    profiles: [sco-keys]
    sources: [xterm-411, xterm-terminfo]
    rule: >-
      Each key sends CSI and a letter: Insert L, Prior I, Next G, Home H, End F, Begin E, and F1 to
      F12 M to X.
    cites:
      named:
        source: xterm-411
        section: Non-Function Keys
        demands: >-
          In SCO's style the keys send CSI and a letter: either Insert L, Prior I, Next G, Home H, End F and Begin
          E.
        when: not (key_name in function_key_places)
        contexts: [keys-plain]
      numbered:
        source: xterm-terminfo
        section: xterm-sco
        demands: In SCO's style F1 to F12 send CSI M to CSI X.
        when: key_name in function_key_places
        contexts: [keys-plain]
    effect:
      - send_key: { text: "KEY_ESC + '[' + sco_key_finals[key_name]" }
    undo: "\e[?1053l"
    cases: { contexts: [keys-plain] }
    examples:
      - { name: sends the code of Insert, send: "<key Insert>", reply: "\e[L" }
      - { name: sends the code of F1, cite: numbered, send: "<key F1>", reply: "\e[M" }
