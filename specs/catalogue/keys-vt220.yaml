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
    when: keyboard_type == 1061
    dialect: any
    sources: &sources [xterm-379, xterm-2010]
    rule: Home and End stand for Find and Select, and send CSI 1 ~ and CSI 4 ~ in every mode.
    effect: [editing_key: { name: "key_name == 'Home' ? 'Find' : 'Select'" }]
    cases: { contexts: [keys-vt220, keys-vt220-application] }
    examples:
      - { name: sends Find for Home, given: "\e[?1061h", send: "<key Home>", reply: "\e[1~" }
      - { name: leaves the other four keys, given: "\e[?1061h", send: "<key Insert><key Prior><key Next>", reply: "\e[2~\e[5~\e[6~" }

  - id: KEY.VT220.FUNCTION
    name: Function Keys with Ctrl on the VT220 and Legacy Keyboards
    syntax: KEY F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 F13 F14 F15 F16 F17 F18 F19 F20
    when: (keyboard_type == 1060 or keyboard_type == 1061) and held & 4
    sources: [xterm-379, xterm-2010, xterm-manual]
    rule: Ctrl adds 10 to a function key's number, so that F3 to F10 stand for F13 to F20.
    errata:
      - Both editions of the document have Ctrl+F1 stand for F13; by the manual, and in xterm, it is F11.
    effect:
      - function_key: { n: "number(after(key_name, 'F')) + 10", style: -1 }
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
    sources: [xterm-379, xterm-2010, xterm-manual]
    rule: >-
      These keyboards send no parameter for modifiers, but where modifyKeyboard allows it: 1 for the
      keypad, 2 for the cursor and editing keys, 4 for function keys.
    examples:
      - { name: drops those of a cursor key, given: "\e[?1061h", send: "<key Ctrl+Left>", reply: "\e[D" }
      - { name: drops those of an editing key, given: "\e[?1061h", send: "<key Ctrl+Next>", reply: "\e[6~" }
      - { name: drops those of a function key, given: "\e[?1061h", send: "<key Alt+F6>", reply: "\e[17~" }
      - { name: drops them on the legacy keyboard, given: "\e[?1060h", send: "<key Ctrl+Left>", reply: "\e[D" }
      - { name: allows those of the keypad, given: "\e[?1061h\e=\e[>0;1m", send: "<key Ctrl+KP_Enter>", reply: "\eO5M" }
      - { name: allows those of the editing keys, given: "\e[?1061h\e[>0;2m", send: "<key Ctrl+Home>", reply: "\e[1;5~" }
      - { name: allows those of function keys, given: "\e[?1061h\e[>0;4m", send: "<key Shift+F6>", reply: "\e[17;2~" }

  - id: KEY.VT220.KEYPAD
    name: The Keypad of the VT220 Keyboard
    syntax: KEY KP_Insert KP_End KP_Down KP_Next KP_Left KP_Begin KP_Right KP_Home KP_Up KP_Prior KP_Delete
    when: keyboard_type == 1061
    dialect: any
    sources: *sources
    rule: >-
      The keypad has no cursor keys. With Num Lock off it sends its digits and its point, or in
      application mode SS3 p to y and SS3 n.
    effect:
      - keypad_key:
          sign: byte(after('Insert0 End1 Down2 Next3 Left4 Begin5 Right6 Home7 Up8 Prior9 Delete.', after(key_name, 'KP_')), 0)
          as_sequence: application_keypad
    cases: { contexts: [keys-vt220-application] }
    examples:
      - { name: sends the code of a digit, given: "\e[?1061h\e=", send: "<key KP_Up>", reply: "\eOx" }
      - { name: sends digits in numeric mode, given: "\e[?1061h", send: "<key KP_Insert><key KP_Prior><key KP_Delete>", reply: "09." }

  - id: KEY.VT220.COMMA
    name: The Keypad's Plus on the VT220 Keyboard
    syntax: KEY KP_Add
    when: keyboard_type == 1061
    dialect: any
    sources: [xterm-379]
    rule: Plus stands for the VT220's comma, which a PC lacks, and with Ctrl for its minus.
    errata:
      - The document has Ctrl with plus give the comma, and its table has plus send itself.
    effect: [keypad_key: { sign: "held & 4 ? 45 : 44", as_sequence: application_keypad }]
    de_facto:
      - why: The document's table and its note on this key disagree.
    examples:
      - { name: sends a comma, given: "\e[?1061h", send: "<key KP_Add>", reply: "," }
      - { name: sends the code of the comma, given: "\e[?1061h\e=", send: "<key KP_Add>", reply: "\eOl" }
      - { name: sends the code of minus with Ctrl, given: "\e[?1061h\e=", send: "<key Ctrl+KP_Add>", reply: "\eOm" }

  - id: KEY.LEGACY
    name: F1 to F4 on the Legacy Keyboard
    syntax: KEY F1 F2 F3 F4
    when: keyboard_type == 1060 and not (held & 4)
    sources: *sources
    rule: F1 to F4 send CSI 11 ~ to CSI 14 ~.
    effect: [pressed_function_key]
    cases: { contexts: [keys-legacy] }
    examples:
      - { name: sends the old code of F1, given: "\e[?1060h", send: "<key F1>", reply: "\e[11~" }
      - { name: leaves F5, given: "\e[?1060h", send: "<key F5>", reply: "\e[15~" }
