# PF1 to PF4, the numbered function keys, and what the host defines them to send.
format: 1

constants:
  # The values of `f1_style`.
  PF_F1: 0
  NUMBERED_F1: 1
  OWN_F1: 2
  # The values of `modified_f1_style`.
  CSI_MODIFIED_F1: 0
  SS3_MODIFIED_F1: 1
  OWN_MODIFIED_F1: 2

tables:
  function_key_places:
    { F1: 1, F2: 2, F3: 3, F4: 4, F5: 5, F6: 6, F7: 7, F8: 8, F9: 9, F10: 10, F11: 11, F12: 12, F13: 13, F14: 14,
      F15: 15, F16: 16, F17: 17, F18: 18, F19: 19, F20: 20, Help: 15, Menu: 16 }
  # By place. DEC's codes skip one between groups of keys.
  function_key_codes:
    { 1: 11, 2: 12, 3: 13, 4: 14, 5: 15, 6: 17, 7: 18, 8: 19, 9: 20, 10: 21, 11: 23, 12: 24, 13: 25, 14: 26,
      15: 28, 16: 29, 17: 31, 18: 32, 19: 33, 20: 34 }
  pf_finals: { 1: P, 2: Q, 3: R, 4: S }
  keypad_pf_places: { KP_F1: 1, KP_F2: 2, KP_F3: 3, KP_F4: 4 }

variables:
  # The result of `number_function_key`.
  function_key_number: { initial: 0, groups: [] }

choices:
  - id: f1-to-f4
    name: F1 to F4
    profiles: [vt100]
    variable: f1_style
    probe: "\e[?1h\e=<key F1>"
    terminfo: kf1
    otherwise: own
    options:
      pf: { value: 0, means: They send SS3 P to SS3 S., source: xterm-411, section: PC-Style Function Keys }
      numbered: { value: 1, means: They send CSI 11 ~ to CSI 14 ~., source: xterm-411, section: PC-Style Function Keys }
      own:
        value: 2
        means: The terminal has codes of its own for them.
        source: terminfo-5
        section: Keypad and Function Keys

  - id: modified-f1-to-f4
    name: F1 to F4 with modifiers
    variable: modified_f1_style
    probe: "<key Ctrl+F2>"
    otherwise: own
    options:
      csi:
        { value: 0, means: "SS3 becomes CSI, as in CSI 1 ; 5 Q.", source: xterm-411, section: PC-Style Function Keys }
      ss3: { value: 1, means: "SS3 stays, as in SS3 5 Q.", source: xterm-2010, section: PC-Style Function Keys }
      own:
        value: 2
        means: The terminal has codes of its own for them, or none.
        source: user-caps
        section: Extended key-definitions

routines:
  # xterm's codes go on from 42 for F21.
  number_function_key:
    params: [n]
    do:
      - set: { function_key_number: "n in function_key_codes ? function_key_codes[n] : n + 21" }

  function_key:
    params: [n, style]
    do:
      - number_function_key: { n: n }
      - if: n in pf_finals and keyboard_type != LEGACY_KEYBOARD and (f1_style != NUMBERED_F1 or held)
        then:
          - send_sequence:
              lead: "'O'"
              code: pf_finals[n]
              style: "style == KEY_STYLE_SECOND and modified_f1_style == SS3_MODIFIED_F1 ? KEY_STYLE_FIRST : style"
              kind: FUNCTION_KEYS
        else:
          - send_sequence: { lead: "'['", code: function_key_number + '~', style: style, kind: FUNCTION_KEYS }

  pressed_function_key:
    do:
      - function_key: { n: "function_key_places[key_name]", style: modify_function_keys }

entries:
  - id: KEY.PF
    name: PF1 to PF4
    syntax: KEY KP_F1 KP_F2 KP_F3 KP_F4 F1 F2 F3 F4
    profiles: [vt100]
    sources: [x364, xterm-411, xterm-2010, vt100-ug]
    rule: >-
      PF1 to PF4 send SS3 P, Q, R and S in either keypad mode. Few keyboards have them, so F1 to F4
      may stand in.
    cites:
      codes:
        source: xterm-411
        section: VT220-Style Function Keys
        demands: The VT100's PF1 to PF4 send SS3 P, Q, R and S in numeric and in application mode.
        when: f1_style == PF_F1
    errata:
      - Smith calls the fourth key PF3 too.
    effect:
      - if: key_name in keypad_pf_places
        then:
          - send_sequence:
              { lead: "'O'", code: "pf_finals[keypad_pf_places[key_name]]", style: KEY_STYLE_FIRST, kind: KEYPAD_KEYS }
          - stop
      - let:
          n: function_key_places[key_name]
          style: "keyboard_type == PC_KEYBOARD ? KEY_STYLE_NONE : modify_function_keys"
      - if: f1_style == NUMBERED_F1
        then: [function_key: { n: n, style: style }]
        else: [send_sequence: { lead: "'O'", code: "pf_finals[n]", style: style, kind: FUNCTION_KEYS }]
    de_facto:
      - when: f1_style == OWN_F1 and key_name in function_key_places
        why: No standard says what F1 to F4 send.
    # Either row of keys will do. KEY.F1-F4 and KEY.KEYPAD.PF hold each to xterm's document.
    examples:
      - name: sends the four codes
        send: &both "<key KP_F1><key KP_F2><key KP_F3><key KP_F4><key F1><key F2><key F3><key F4>"
        reply: &codes "\eOP\eOQ\eOR\eOS\eOP\eOQ\eOR\eOS"
        form: &either '(?s).*\x1bOP\x1bOQ\x1bOR\x1bOS.*'
      - { name: ignores the keypad mode, cite: codes, given: "\e=", send: *both, reply: *codes, form: *either }
      - name: takes modifiers on the VT220 keyboard if they are allowed
        given: "\e[?1061h\e[>0;4m"
        send: "<key Alt+F2>"
        reply: "\e[1;3Q"
        de_facto: The documents do not say how these keys show modifiers on that keyboard.

  - id: KEY.F1-F4
    name: F1 to F4
    syntax: KEY F1 F2 F3 F4
    when: held and modify_function_keys >= 0 and has_pc_function_keys
    sources: [xterm-411, xterm-2010]
    rule: >-
      They send SS3 P, Q, R and S, or in the older style CSI 11 ~ to CSI 14 ~. With modifiers they send
      CSI 1 ; m and that letter, or in the older style SS3 m and the letter.
    cites:
      csi:
        source: xterm-411
        section: PC-Style Function Keys
        demands: >-
          In xterm's style, which this terminal has chosen, F1 to F4 with modifiers send CSI in place of SS3, and
          the modifiers go in a parameter before the letter: 2 Shift, 3 Alt, 4 both, 5 Ctrl, 6 Ctrl+Shift, 7
          Ctrl+Alt, 8 all three.
        when: modified_f1_style == CSI_MODIFIED_F1
        contexts: [keys-plain]
        optional: true
      ss3:
        source: xterm-2010
        section: PC-Style Function Keys
        demands: >-
          In xterm's older style, which this terminal has chosen, the modifiers of F1 to F4 go in a parameter
          between SS3 and the letter: 2 Shift, 3 Alt, 4 both, 5 Ctrl, 6 Ctrl+Shift, 7 Ctrl+Alt, 8 all three.
        when: modified_f1_style == SS3_MODIFIED_F1
        contexts: [keys-plain]
        optional: true
      plain:
        source: xterm-411
        section: PC-Style Function Keys
        demands: >-
          Without modifiers F1 to F4 send SS3 P to S, or CSI 11 ~ to 14 ~ on a terminal that has chosen the older
          codes.
        contexts: [keys-plain]
        optional: true
    errata:
      - The 2010 edition does not say that SS3 becomes CSI.
    effect: [pressed_function_key]
    de_facto:
      - when: modified_f1_style == OWN_MODIFIED_F1 or f1_style != PF_F1
        why: &own No standard says what keys send with modifiers, and this terminal has not chosen xterm's style.
      - when: key_name == 'F3'
        why: kitty's protocol has F3 with modifiers send CSI 13 ; m ~, since xterm's code reads as a cursor report.
    cases: &all { contexts: [keys-plain], modifiers: [Shift, Alt, Ctrl] }
    examples:
      - { name: sends CSI with Shift, cite: [csi, ss3], send: "<key Shift+F2>", reply: "\e[1;2Q" }

  - id: KEY.F5-F12
    name: F5 to F12
    syntax: KEY F5 F6 F7 F8 F9 F10 F11 F12
    dialect: any
    sources: [xterm-411, xterm-2010]
    rule: >-
      They send CSI n ~, where n is 15, 17 to 21, 23 and 24. With modifiers they send CSI n ; m ~,
      where m is 1, plus 1 for Shift, 2 for Alt, 4 for Ctrl and 8 for Meta.
    cites:
      plain:
        source: xterm-411
        section: PC-Style Function Keys
        demands: F5 to F12 send CSI n ~, where n is 15, 17 to 21, 23 and 24; no other code is given for any mode.
        when: not held
        contexts: [keys-plain]
        optional: true
      modified:
        source: xterm-411
        section: PC-Style Function Keys
        demands: >-
          In xterm's style, which this terminal has chosen, modifiers follow the key's number as a second parameter:
          2 Shift, 3 Alt, 4 both, 5 Ctrl, 6 Ctrl+Shift, 7 Ctrl+Alt, 8 all three.
        when: held
        contexts: [keys-plain]
        optional: true
    effect: [pressed_function_key]
    de_facto:
      - { when: vt52, why: A VT52 has no such key. }
      - { when: has_own_key_modifiers, why: *own }
      - when: key_name == 'F5' and f1_style == OWN_F1
        why: A VT220 keeps F1 to F5 for itself, and this terminal has codes of its own for them.
    cases: *all
    examples:
      - { name: sends the code of F5, send: "<key F5>", reply: "\e[15~" }
      - { name: adds Shift as a parameter, cite: modified, send: "<key Shift+F5>", reply: "\e[15;2~" }
      - { name: ignores the application modes, cite: plain, given: "\e[?1h\e=", send: "<key F12>", reply: "\e[24~" }

  - id: KEY.F13-F20
    name: F13 to F20
    syntax: KEY F13 F14 F15 F16 F17 F18 F19 F20
    dialect: any
    sources: [xterm-411, xterm-2010]
    rule: They send CSI n ~, where n is 25, 26, 28, 29 and 31 to 34, with any modifiers as a second parameter.
    cites:
      codes:
        source: xterm-411
        section: VT220-Style Function Keys
        demands: On the VT220 keyboard F13 to F20 send CSI n ~, where n is 25, 26, 28, 29 and 31 to 34.
        optional: true
    effect: [pressed_function_key]
    de_facto:
      - when: keyboard_type != VT220_KEYBOARD
        why: The documents give these codes for the VT220 keyboard; xterm's terminfo entry takes F13 for Shift+F1.
    cases: *all
    examples:
      - { name: sends the code of F13, send: "<key F13>", reply: "\e[25~" }

  - id: KEY.FUNCTION
    name: Function Keys of the VT220
    syntax: KEY F6 F7 F8 F9 F10 F11 F12 F13 F14 F15 F16 F17 F18 F19 F20 Help Menu
    when: not profile('xterm') and not (held == SHIFT and user_keys != '')
    profiles: [vt220]
    sources: [x364, xterm-411, xterm-2010]
    rule: F6 to F20 send CSI n ~, where n is 17 to 21, 23 to 26, 28, 29 and 31 to 34. Help is F15 and Do is F16.
    cites:
      low:
        source: xterm-411
        section: PC-Style Function Keys
        demands: F6 to F12 send CSI n ~, where n is 17 to 21, 23 and 24.
      high:
        source: xterm-411
        section: VT220-Style Function Keys
        demands: A VT220's F13 to F20 send CSI n ~, where n is 25, 26, 28, 29 and 31 to 34.
        optional: true
    effect:
      - function_key: { n: "function_key_places[key_name]", style: KEY_STYLE_NONE }
    examples:
      - { name: sends the code of F6, profile: vt220, send: "<key F6>", reply: "\e[17~" }
      - name: numbers F7 to F12
        cite: low
        profile: vt220
        send: "<key F7><key F8><key F9><key F12>"
        reply: "\e[18~\e[19~\e[20~\e[24~"
      - name: numbers F13 to F20
        cite: high
        profile: vt220
        send: "<key F13><key F14><key F15><key F16><key F17><key F18><key F19><key F20>"
        reply: "\e[25~\e[26~\e[28~\e[29~\e[31~\e[32~\e[33~\e[34~"
      - name: sends the plain code with Shift while no key is defined
        profile: vt220
        send: "<key Shift+F6>"
        reply: "\e[17~"
        de_facto: xterm's documents do not say what a key without a definition sends.
        deviation: xterm adds the modifier as any model.

  - id: KEY.USER
    name: User-Defined Keys
    syntax: KEY F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 F13 F14 F15 F16 F17 F18 F19 F20
    when: >-
      held == SHIFT and user_keys != ''
      and (not profile('xterm') or keyboard_type == VT220_KEYBOARD and not (modify_keyboard & FUNCTION_KEYS))
    profiles: [xterm, vt220]
    sources: [xterm-411, xterm-2010, xterm-manual, vt510-rm]
    rule: >-
      With Shift, a function key sends what DECUDK last defined for its number. xterm does so only
      as a VT220 keyboard (mode 1061).
    cites:
      defined:
        source: xterm-411
        section: Device-Control functions, DECUDK
        demands: >-
          DECUDK lists keys by their DEC codes, 17 for F6, each with the text that it is to send, in hexadecimal.
      shift:
        source: xterm-manual
        section: modifyKeyboard
        demands: On the VT220 keyboard, Shift is the modifier that gives a function key its user-defined meaning.
      kept:
        source: vt510-rm
        section: DECUDK
        demands: >-
          With a first parameter of 1, the keys that the string names get their new definitions and the others keep
          theirs.
    effect:
      - number_function_key: { n: "function_key_places[key_name]" }
      - let: { defined: "''" }
      - each:
          as: pair
          of: user_keys
          split: ";"
          do:
            - if: number(before(pair, '/')) == function_key_number
              then: [set: { defined: "unhex(after(pair, '/'))" }]
      - if: defined != ''
        then: [send_key: { text: defined }]
        else: [pressed_function_key]
    examples:
      - name: sends the definition
        cite: [defined, shift]
        given: &ab "\eP0;1|17/6162\e\\\e[?1061h"
        send: "<key Shift+F6>"
        reply: "ab"
      - name: needs no mode on a VT220
        cite: [defined, shift]
        profile: vt220
        given: "\eP0;1|17/6162\e\\"
        send: "<key Shift+F6>"
        reply: "ab"
      - { name: needs Shift, cite: shift, given: *ab, send: "<key F6>", reply: "\e[17~" }
      - name: takes several keys at once
        cite: [defined, shift]
        given: "\eP0;1|18/61;24/620D\e\\\e[?1061h"
        send: "<key Shift+F12><key Shift+F7>"
        reply: "b\ra"
      - name: takes the latest definition
        cite: kept
        given: "\eP0;1|17/61\e\\\eP1;1|17/62\e\\\e[?1061h"
        send: "<key Shift+F6>"
        reply: "b"
      - name: keeps an earlier key
        cite: kept
        given: "\eP0;1|17/61\e\\\eP1;1|18/62\e\\\e[?1061h"
        send: "<key Shift+F6><key Shift+F7>"
        reply: "ab"
      - name: sends the plain code once the key is cleared
        given: "\eP0;1|17/61\e\\\eP0;1|18/62\e\\\e[?1061h"
        send: "<key Shift+F6><key Shift+F7>"
        reply: "\e[17~b"
        de_facto: xterm's documents do not say what a key without a definition sends.
      - name: is not used on a PC keyboard
        given: "\eP0;1|17/6162\e\\"
        send: "<key Shift+F6>"
        reply: "\e[17;2~"
        de_facto: The documents do not say whether a definition or the modifier parameter comes first.
      - name: takes a first definition without clearing
        cite: [kept, shift]
        given: "\eP1;1|18/61\e\\\e[?1061h"
        send: "<key Shift+F7>"
        reply: "a"
      - name: is undone by a full reset
        given: "\eP0;1|17/61\e\\\ec\e[?1061h"
        send: "<key Shift+F6>"
        reply: "\e[17~"
        de_facto: xterm's documents do not say what a key without a definition sends.
