# xterm's VT220 keyboard (mode 1061) and its legacy one (1060), which send no modifier parameters.
format: 1

contexts:
  - { id: keys-vt220, given: "\e[?1061h" }
  - { id: keys-vt220-application, given: "\e[?1061h\e[?1h\e=" }
  - { id: keys-legacy, given: "\e[?1060h" }

entries:
  - id: KEY.VT220.EDITING
    name: Home and End on the VT220 Keyboard
    syntax: KEY Home End
    when: keyboard_type == VT220_KEYBOARD
    dialect: any
    sources: &sources [xterm-411, xterm-2010]
    rule: Home and End stand for Find and Select, and send CSI 1 ~ and CSI 4 ~ in every mode.
    cites:
      codes:
        source: xterm-411
        section: VT220-Style Function Keys
        demands: >-
          On the VT220 keyboard Home, Insert, End, Page Up and Page Down send CSI 1 ~, 2 ~, 4 ~, 5 ~ and 6 ~,
          whatever DECCKM and the keypad mode are.
        contexts: [keys-vt220, keys-vt220-application]
    effect: [editing_key: { name: "vt220_home_end[key_name]" }]
    cases: { contexts: [keys-vt220, keys-vt220-application] }
    examples:
      - { name: sends Find for Home, given: "\e[?1061h", send: "<key Home>", reply: "\e[1~" }
      - name: leaves the other four keys
        cite: codes
        given: "\e[?1061h"
        send: "<key Insert><key Prior><key Next>"
        reply: "\e[2~\e[5~\e[6~"

  - id: KEY.VT220.FUNCTION
    name: Function Keys with Ctrl on the VT220 and Legacy Keyboards
    syntax: KEY F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 F13 F14 F15 F16 F17 F18 F19 F20
    when: (keyboard_type == LEGACY_KEYBOARD or keyboard_type == VT220_KEYBOARD) and held & CTRL
    sources: [xterm-411, xterm-2010, xterm-manual]
    rule: Ctrl adds 10 to a function key's number, so that F3 to F10 stand for F13 to F20.
    errata:
      - Both editions of the document have Ctrl+F1 stand for F13; by the manual, and in xterm, it is F11.
    effect:
      - function_key: { n: "function_key_places[key_name] + 10", style: KEY_STYLE_NONE }
    de_facto:
      - why: The document has Ctrl add 12, and the manual 10.
    cases:
      contexts: [keys-vt220]
      send: { Ctrl+F1: "<key Ctrl+F1>", Ctrl+F6: "<key Ctrl+F6>", Ctrl+F10: "<key Ctrl+F10>", Ctrl+F12: "<key Ctrl+F12>" }
    examples:
      - { name: makes F13 of F3, given: "\e[?1061h", send: "<key Ctrl+F3>", reply: "\e[25~" }
      - { name: does so on the legacy keyboard, given: "\e[?1060h", send: "<key Ctrl+F4>", reply: "\e[26~" }

  - id: KEY.VT220.MODIFIERS
    name: Modifiers on the VT220 and Legacy Keyboards
    syntax: KEY
    sources: [xterm-411, xterm-2010, xterm-manual]
    rule: >-
      These keyboards send no parameter for modifiers, but where modifyKeyboard allows it: 1 for the
      keypad, 2 for the cursor and editing keys, 4 for function keys.
    cites:
      dropped:
        source: xterm-manual
        section: modifyKeyboard
        demands: >-
          While the option is 0, the VT220 and legacy keyboards heed only Ctrl on a numbered function key; other
          special keys are sent unmodified.
        optional: true
      allowed:
        source: xterm-manual
        section: modifyKeyboard
        demands: >-
          On those keyboards, 1 lets modifiers be sent with the keypad, 2 with the editing keys and 4 with function
          keys.
        optional: true
    examples:
      - { name: drops those of a cursor key, given: "\e[?1061h", send: "<key Ctrl+Left>", reply: "\e[D" }
      - name: drops those of an editing key
        cite: dropped
        given: "\e[?1061h"
        send: "<key Ctrl+Next>"
        reply: "\e[6~"
      - { name: drops those of a function key, cite: dropped, given: "\e[?1061h", send: "<key Alt+F6>", reply: "\e[17~" }
      - name: drops them on the legacy keyboard
        cite: dropped
        given: "\e[?1060h"
        send: "<key Ctrl+Left>"
        reply: "\e[D"
      - { name: allows those of the keypad, given: "\e[?1061h\e=\e[>0;1m", send: "<key Ctrl+KP_Enter>", reply: "\eO5M" }
      - name: allows those of the editing keys
        cite: allowed
        given: "\e[?1061h\e[>0;2m"
        send: "<key Ctrl+Home>"
        reply: "\e[1;5~"
      - name: allows those of function keys
        cite: allowed
        given: "\e[?1061h\e[>0;4m"
        send: "<key Shift+F6>"
        reply: "\e[17;2~"

  - id: KEY.VT220.KEYPAD
    name: The Keypad of the VT220 Keyboard
    syntax: KEY KP_Insert KP_End KP_Down KP_Next KP_Left KP_Begin KP_Right KP_Home KP_Up KP_Prior KP_Delete
    when: keyboard_type == VT220_KEYBOARD
    dialect: any
    sources: *sources
    rule: >-
      The keypad has no cursor keys. With Num Lock off it sends its digits and its point, or in
      application mode SS3 p to y and SS3 n.
    cites:
      codes:
        source: xterm-411
        section: VT220-Style Function Keys
        demands: >-
          On the VT220 keyboard the keypad sends its digits and its point, or in application mode SS3 p to y and SS3
          n, and not the codes of cursor keys.
        contexts: [keys-vt220-application]
    effect:
      - named_keypad_key: { name: "keypad_twins[key_name].locked", as_sequence: application_keypad }
    cases: { contexts: [keys-vt220-application] }
    examples:
      - { name: sends the code of a digit, given: "\e[?1061h\e=", send: "<key KP_Up>", reply: "\eOx" }
      - name: sends digits in numeric mode
        cite: codes
        given: "\e[?1061h"
        send: "<key KP_Insert><key KP_Prior><key KP_Delete>"
        reply: "09."

  - id: KEY.VT220.COMMA
    name: The Keypad's Plus on the VT220 Keyboard
    syntax: KEY KP_Add
    when: keyboard_type == VT220_KEYBOARD
    dialect: any
    sources: [xterm-411]
    rule: Plus stands for the VT220's comma, which a PC lacks, and with Ctrl for its minus.
    errata:
      - The document has Ctrl with plus give the comma, and its table has plus send itself.
    effect:
      - named_keypad_key: { name: "held & CTRL ? 'KP_Subtract' : 'KP_Separator'", as_sequence: application_keypad }
    de_facto:
      - why: The document's table and its note on this key disagree.
    examples:
      - { name: sends a comma, given: "\e[?1061h", send: "<key KP_Add>", reply: "," }
      - { name: sends the code of the comma, given: "\e[?1061h\e=", send: "<key KP_Add>", reply: "\eOl" }
      - { name: sends the code of minus with Ctrl, given: "\e[?1061h\e=", send: "<key Ctrl+KP_Add>", reply: "\eOm" }

  - id: KEY.LEGACY
    name: F1 to F4 on the Legacy Keyboard
    syntax: KEY F1 F2 F3 F4
    when: keyboard_type == LEGACY_KEYBOARD and not (held & CTRL)
    sources: [xterm-411, xterm-2010, xterm-manual]
    rule: F1 to F4 send CSI 11 ~ to CSI 14 ~.
    cites:
      legacy:
        source: xterm-manual
        section: oldXtermFKeys
        demands: The legacy keyboard gives F1 to F4 their old codes.
        contexts: [keys-legacy]
      codes:
        source: xterm-411
        section: PC-Style Function Keys
        demands: The old codes of F1 to F4 are CSI 11 ~ to CSI 14 ~; F5 has only CSI 15 ~.
        contexts: [keys-legacy]
    effect: [pressed_function_key]
    cases: { contexts: [keys-legacy] }
    examples:
      - { name: sends the old code of F1, cite: [legacy, codes], given: "\e[?1060h", send: "<key F1>", reply: "\e[11~" }
      - { name: leaves F5, cite: [legacy, codes], given: "\e[?1060h", send: "<key F5>", reply: "\e[15~" }
