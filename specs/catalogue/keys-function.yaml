# PF1 to PF4, the numbered function keys, and what the host defines them to send.
format: 1

variables:
  # The result of `number_function_key`.
  function_key_number: { initial: 0, groups: [] }

routines:
  # DEC's numbers skip one between groups of keys; xterm's go on from 42 for F21.
  number_function_key:
    params: [n]
    do:
      - set: { function_key_number: "n > 20 ? n + 21 : n + 10 + (n > 5) + (n > 10) + (n > 14) + (n > 16)" }

  function_key:
    params: [n, style]
    do:
      - number_function_key: { n: n }
      - if: n <= 4 and keyboard_type != 1060
        then: [send_sequence: { lead: "'O'", code: char(79 + n), style: style, kind: 4 }]
        else: [send_sequence: { lead: "'['", code: function_key_number + '~', style: style, kind: 4 }]

  pressed_function_key:
    do:
      - function_key: { n: "number(after(key_name, 'F'))", style: modify_function_keys }

entries:
  - id: KEY.PF
    name: PF1 to PF4
    syntax: KEY KP_F1 KP_F2 KP_F3 KP_F4 F1 F2 F3 F4
    profiles: [vt100]
    sources: [x364, xterm-379, xterm-2010, vt100-ug]
    rule: >-
      PF1 to PF4 send SS3 P, Q, R and S in either keypad mode. Few keyboards have them, so F1 to F4
      may stand in.
    errata:
      - Smith calls the fourth key PF3 too.
    effect:
      - let: { final: "char(79 + number(after(key_name, 'F')))" }
      - if: contains(key_name, 'KP_')
        then: [send_sequence: { lead: "'O'", code: final, style: 0, kind: 1 }]
        else: [send_sequence: { lead: "'O'", code: final, style: "keyboard_type ? modify_function_keys : -1", kind: 4 }]
    # Either row of keys will do. KEY.F1-F4 and KEY.KEYPAD.PF hold each to xterm's document.
    examples:
      - name: sends the four codes
        send: &both "<key KP_F1><key KP_F2><key KP_F3><key KP_F4><key F1><key F2><key F3><key F4>"
        reply: &codes "\eOP\eOQ\eOR\eOS\eOP\eOQ\eOR\eOS"
        form: &either '(?s).*\x1bOP\x1bOQ\x1bOR\x1bOS.*'
      - { name: ignores the keypad mode, given: "\e=", send: *both, reply: *codes, form: *either }

  - id: KEY.F1-F4
    name: F1 to F4
    syntax: KEY F1 F2 F3 F4
    when: held and modify_function_keys >= 0 and (keyboard_type == 0 or keyboard_type == 1050)
    sources: [xterm-379, xterm-2010]
    rule: They send SS3 P, Q, R and S. With modifiers they send CSI 1 ; m and that letter.
    errata:
      - The 2010 edition does not say that SS3 becomes CSI.
    effect: [pressed_function_key]
    cases: &all { contexts: [keys-plain], modifiers: [Shift, Alt, Ctrl] }
    examples:
      - { name: sends CSI with Shift, send: "<key Shift+F2>", reply: "\e[1;2Q" }

  - id: KEY.F5-F12
    name: F5 to F12
    syntax: KEY F5 F6 F7 F8 F9 F10 F11 F12
    dialect: any
    sources: [xterm-379, xterm-2010]
    rule: >-
      They send CSI n ~, where n is 15, 17 to 21, 23 and 24. With modifiers they send CSI n ; m ~,
      where m is 1, plus 1 for Shift, 2 for Alt, 4 for Ctrl and 8 for Meta.
    effect: [pressed_function_key]
    de_facto:
      - { when: vt52, why: A VT52 has no such key. }
    cases: *all
    examples:
      - { name: sends the code of F5, send: "<key F5>", reply: "\e[15~" }
      - { name: adds Shift as a parameter, send: "<key Shift+F5>", reply: "\e[15;2~" }
      - { name: ignores the application modes, given: "\e[?1h\e=", send: "<key F12>", reply: "\e[24~" }

  - id: KEY.F13-F20
    name: F13 to F20
    syntax: KEY F13 F14 F15 F16 F17 F18 F19 F20
    dialect: any
    sources: [xterm-379, xterm-2010]
    rule: They send CSI n ~, where n is 25, 26, 28, 29 and 31 to 34, with any modifiers as a second parameter.
    effect: [pressed_function_key]
    de_facto:
      - when: keyboard_type != 1061
        why: The documents give these codes for the VT220 keyboard; xterm's terminfo entry takes F13 for Shift+F1.
    cases: *all
    examples:
      - { name: sends the code of F13, send: "<key F13>", reply: "\e[25~" }

  - id: KEY.FUNCTION
    name: Function Keys of the VT220
    syntax: KEY F6 F7 F8 F9 F10 F11 F12 F13 F14 F15 F16 F17 F18 F19 F20 Help Menu
    when: not profile('xterm') and not (held == 1 and user_keys != '')
    profiles: [vt220]
    sources: [x364, xterm-379, xterm-2010]
    rule: F6 to F20 send CSI n ~, where n is 17 to 21, 23 to 26, 28, 29 and 31 to 34. Help is F15 and Do is F16.
    effect:
      - function_key: { n: "key_name == 'Help' ? 15 : key_name == 'Menu' ? 16 : number(after(key_name, 'F'))", style: -1 }
    examples:
      - { name: sends the code of F6, profile: vt220, send: "<key F6>", reply: "\e[17~" }
      - name: numbers F7 to F12
        profile: vt220
        send: "<key F7><key F8><key F9><key F12>"
        reply: "\e[18~\e[19~\e[20~\e[24~"
      - name: numbers F13 to F20
        profile: vt220
        send: "<key F13><key F14><key F15><key F16><key F17><key F18><key F19><key F20>"
        reply: "\e[25~\e[26~\e[28~\e[29~\e[31~\e[32~\e[33~\e[34~"

  - id: KEY.USER
    name: User-Defined Keys
    syntax: KEY F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 F13 F14 F15 F16 F17 F18 F19 F20
    when: held == 1 and user_keys != '' and (not profile('xterm') or keyboard_type == 1061 and not (modify_keyboard & 4))
    profiles: [xterm, vt220]
    sources: [xterm-379, xterm-2010, xterm-manual, vt510-rm]
    rule: >-
      With Shift, a function key sends what DECUDK last defined for its number. xterm does so only
      as a VT220 keyboard (mode 1061).
    effect:
      - number_function_key: { n: "number(after(key_name, 'F'))" }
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
      - { name: sends the definition, given: &ab "\eP0;1|17/6162\e\\\e[?1061h", send: "<key Shift+F6>", reply: "ab" }
      - { name: needs no mode on a VT220, profile: vt220, given: "\eP0;1|17/6162\e\\", send: "<key Shift+F6>", reply: "ab" }
      - { name: needs Shift, given: *ab, send: "<key F6>", reply: "\e[17~" }
      - name: takes several keys at once
        given: "\eP0;1|18/61;24/620D\e\\\e[?1061h"
        send: "<key Shift+F12><key Shift+F7>"
        reply: "b\ra"
      - name: takes the latest definition
        given: "\eP0;1|17/61\e\\\eP1;1|17/62\e\\\e[?1061h"
        send: "<key Shift+F6>"
        reply: "b"
      - name: keeps an earlier key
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
