# The numeric keypad. Its digits and its point are pressed with Num Lock on; with it off they are
# KP_Insert, KP_End and so on.
format: 1

routines:
  # `sign` is the character on the key. Its application code is 64 more, but for three keys.
  keypad_key:
    params: [sign, as_sequence]
    do:
      - let: { final: "sign == 32 ? ' ' : sign == 61 ? 'X' : char(sign + 64)" }
      - if: as_sequence
        then: [send_sequence: { lead: "vt52 ? '?' : 'O'", code: final, style: 0, kind: 1 }]
        else: [send_key: { text: "char(sign) + (sign == 13 and new_line_mode ? char(10) : '')" }]

  pressed_keypad_key:
    params: [as_sequence]
    do:
      - let: { name: "after(key_name, 'KP_')" }
      - keypad_key:
          sign: >-
            length(name) == 1 ? byte(name, 0) : number(before(after('Tab9 Enter13 Space32 Multiply42 Add43
            Separator44 Subtract45 Decimal46 Divide47 Equal61', name), ' '))
          as_sequence: as_sequence

  keypad_cursor_key:
    do:
      - let: { name: "after(key_name, 'KP_')", final: "slice(after('UpA DownB RightC LeftD BeginE EndF HomeH', name), 0, 1)" }
      - if: final == ''
        then: [editing_key: { name: name }, stop]
      - if: vt52
        then: [send_key: { text: char(27) + final }]
        else: [cursor_key: { final: final }]

contexts:
  - { id: keys-decnkm, given: "\e[?66h" }
  - { id: keys-num-lock-ignored, given: "\e=\e[?1035l" }

entries:
  - id: KEY.KEYPAD.NUMERIC
    name: Numeric Keypad
    syntax: >-
      KEY KP_0 KP_1 KP_2 KP_3 KP_4 KP_5 KP_6 KP_7 KP_8 KP_9 KP_Decimal KP_Enter KP_Separator
      KP_Subtract KP_Add KP_Multiply KP_Divide KP_Equal KP_Space KP_Tab
    profiles: [vt100, vt52, hterm, linux]
    dialect: any
    sources: [xterm-379, xterm-2010, x364, vt100-ug]
    rule: In numeric mode each key of the keypad sends the character on it, and Enter what Return sends.
    effect: [pressed_keypad_key: { as_sequence: 0 }]
    de_facto:
      - { when: held, why: &modified The documents do not say what modifiers do to the keypad. }
      - when: not profile('xterm') and contains(' KP_Equal KP_Space KP_Tab ', ' ' + key_name + ' ')
        why: Only xterm's documents know these keys.
    cases: { contexts: [keys-plain] }
    examples:
      - { name: sends a digit, send: "<key KP_5>", reply: "5" }
      - { name: is brought back by DECKPNM, given: "\e=\e>", send: "<key KP_Enter><key KP_Subtract>", reply: "\r-" }
      - { name: is not changed by DECCKM, given: "\e[?1h", send: "<key KP_Subtract>", reply: "-" }

  - id: KEY.KEYPAD.APPLICATION
    name: Enter, Comma and Minus on the Application Keypad
    syntax: KEY KP_Enter KP_Separator KP_Subtract
    when: application_keypad
    profiles: [vt100, hterm, linux]
    sources: [x364, xterm-379, xterm-2010, vt100-ug]
    rule: In application mode the keypad's Enter, comma and minus send SS3 M, l and m.
    effect: [pressed_keypad_key: { as_sequence: 1 }]
    de_facto:
      - { when: held, why: *modified }
      - { when: not profile('vt100'), why: The documents of hterm and of the Linux console give no codes for the keypad. }
    cases: { contexts: [keys-deckpam] }
    examples:
      - { name: sends the code of Enter, given: "\e=", send: "<key KP_Enter>", reply: "\eOM" }
      - { name: leaves the main Return key, given: "\e=", send: "<key KP_Enter><key Return>", reply: "\eOM\r" }

  - id: KEY.KEYPAD.DIGITS
    name: Digits on the Application Keypad
    syntax: &digits KEY KP_0 KP_1 KP_2 KP_3 KP_4 KP_5 KP_6 KP_7 KP_8 KP_9 KP_Decimal
    when: application_keypad
    profiles: [vt100, hterm, linux]
    sources: [x364, xterm-379, xterm-2010, vt100-ug]
    rule: >-
      In application mode the digits send SS3 p to y and the point SS3 n. A VT100 has no Num Lock,
      so either state of it may give them.
    effect: [pressed_keypad_key: { as_sequence: 1 }]
    examples:
      - name: sends the codes with Num Lock on or off
        given: "\e[?1035l\e="
        send: "<key KP_0><key KP_1><key KP_2><key KP_3><key KP_4><key KP_5><key KP_6><key KP_7><key KP_8><key KP_9>\
          <key KP_Decimal><key KP_Insert><key KP_End><key KP_Down><key KP_Next><key KP_Left><key KP_Begin>\
          <key KP_Right><key KP_Home><key KP_Up><key KP_Prior><key KP_Delete>"
        reply: "\eOp\eOq\eOr\eOs\eOt\eOu\eOv\eOw\eOx\eOy\eOn"
        form: '(?s).*\x1bOp\x1bOq\x1bOr\x1bOs\x1bOt\x1bOu\x1bOv\x1bOw\x1bOx\x1bOy\x1bOn.*'
      - { name: sends the code of 5, profile: vt100, given: "\e=", send: "<key KP_5>", reply: "\eOu", de_facto: Num Lock may override the mode. }

  - id: KEY.KEYPAD.NUM-LOCK
    name: Num Lock on the Application Keypad
    syntax: *digits
    when: application_keypad and special_modifiers
    dialect: any
    sources: [xterm-379, xterm-2010]
    rule: While mode 1035 is set, Num Lock overrides application mode, and the digits send themselves.
    effect: [pressed_keypad_key: { as_sequence: 0 }]
    cases: { contexts: [keys-num-lock-ignored] }
    examples:
      - { name: sends a digit, given: "\e=", send: "<key KP_5>", reply: "5" }
      - { name: sends the point, given: "\e=", send: "<key KP_Decimal>", reply: "." }

  - id: KEY.KEYPAD.OPERATORS
    name: Further Keys of the Application Keypad
    syntax: KEY KP_Add KP_Multiply KP_Divide KP_Equal KP_Space KP_Tab
    when: application_keypad and (keyboard_type != 1061 or key_name != 'KP_Add')
    sources: [xterm-379, xterm-2010]
    rule: >-
      In application mode the keys that a VT100 lacks send SS3 and a letter: k for plus, j for times,
      o for divide, X for equals, I for Tab, and a space for Space.
    effect: [pressed_keypad_key: { as_sequence: 1 }]
    de_facto:
      - { when: held, why: *modified }
    cases: { contexts: [keys-deckpam] }
    examples:
      - { name: sends the code of plus, given: "\e=", send: "<key KP_Add>", reply: "\eOk" }

  - id: KEY.KEYPAD.DECNKM
    name: The Keypad under DECNKM
    syntax: KEY KP_Enter KP_Subtract
    profiles: [vt420]
    sources: [xterm-379, xterm-2010, vt510-rm]
    rule: Setting DECNKM gives the application keypad, and resetting it the numeric one.
    cases: { contexts: [keys-decnkm] }
    examples:
      - { name: gives the application keypad, given: "\e[?66h", send: "<key KP_Enter>", reply: "\eOM" }
      - { name: undoes DECKPAM, given: "\e=\e[?66l", send: "<key KP_Enter>", reply: "\r" }

  - id: KEY.KEYPAD.PF
    name: PF Keys of the Keypad
    syntax: KEY KP_F1 KP_F2 KP_F3 KP_F4
    sources: [xterm-379, xterm-2010]
    rule: Where a keypad has PF1 to PF4, they send SS3 P, Q, R and S.
    cases: { contexts: [keys-plain] }
    examples:
      - { name: sends the code of PF1, send: "<key KP_F1>", reply: "\eOP" }

  - id: KEY.KEYPAD.MODIFIED
    name: The Application Keypad with Modifiers
    syntax: KEY KP_Enter KP_Divide
    sources: [xterm-379]
    rule: Modifiers go between SS3 and the letter, as the only parameter.
    cases: { contexts: [keys-deckpam], send: { KP_Divide: "<key KP_Divide>" }, modifiers: [Shift, Alt, Ctrl] }
    examples:
      - { name: adds Ctrl to Enter, given: "\e=", send: "<key Ctrl+KP_Enter>", reply: "\eO5M" }
      - { name: adds Ctrl to PF1, send: "<key Ctrl+KP_F1>", reply: "\eO5P", de_facto: *modified }

  - id: KEY.KEYPAD.CURSOR
    name: The Keypad without Num Lock
    syntax: KEY KP_Insert KP_End KP_Down KP_Next KP_Left KP_Begin KP_Right KP_Home KP_Up KP_Prior KP_Delete
    dialect: any
    sources: [xterm-379, xterm-2010]
    rule: With Num Lock off the keys send what the cursor and editing keys of those names send, and 5 sends CSI E.
    errata:
      - The table gives SS3 for Home and End but CSI for the arrows. All of them follow DECCKM, not the keypad mode.
    effect: [keypad_cursor_key]
    de_facto:
      - why: The documents list these codes only for application mode, where DEC's keypad sends those of the digits.
    cases: { contexts: [keys-deckpam] }
    examples:
      - { name: sends the code of Page Down, send: "<key KP_Next>", reply: "\e[6~" }
      - { name: follows DECCKM, given: "\e[?1h\e=", send: "<key KP_Home><key KP_Up>", reply: "\eOH\eOA" }
      - { name: adds modifiers, send: "<key Ctrl+KP_Left>", reply: "\e[1;5D" }
