# The numeric keypad. Its digits and its point are pressed with Num Lock on; with it off they are
# KP_Insert, KP_End and so on.
format: 1

sources:
  - { id: ncurses-terminfo, title: "The terminfo entries of ncurses 6.4" }

constants:
  # The `style` that puts modifiers straight after the lead, as the keypad does.
  KEY_STYLE_FIRST: 0

conditions:
  is_remapped_keypad_key: keypad_by_place and key_name in keypad_operators

tables:
  keypad_signs:
    { KP_0: "0", KP_1: "1", KP_2: "2", KP_3: "3", KP_4: "4", KP_5: "5", KP_6: "6", KP_7: "7", KP_8: "8", KP_9: "9",
      KP_Tab: "\t", KP_Enter: "\r", KP_Space: " ", KP_Multiply: "*", KP_Add: "+", KP_Separator: ",",
      KP_Subtract: "-", KP_Decimal: ".", KP_Divide: "/", KP_Equal: "=" }
  # The final byte of a key in application mode, by its sign.
  keypad_finals:
    { "0": p, "1": q, "2": r, "3": s, "4": t, "5": u, "6": v, "7": w, "8": x, "9": "y",
      "\t": I, "\r": M, " ": " ", "*": j, "+": k, ",": l, "-": m, ".": "n", "/": o, "=": X }
  # The keys without Num Lock: the key whose name each bears, and the key that it is with Num Lock.
  keypad_twins:
    KP_Insert: { named: Insert, locked: KP_0 }
    KP_End: { named: End, locked: KP_1 }
    KP_Down: { named: Down, locked: KP_2 }
    KP_Next: { named: Next, locked: KP_3 }
    KP_Left: { named: Left, locked: KP_4 }
    KP_Begin: { named: Begin, locked: KP_5 }
    KP_Right: { named: Right, locked: KP_6 }
    KP_Home: { named: Home, locked: KP_7 }
    KP_Up: { named: Up, locked: KP_8 }
    KP_Prior: { named: Prior, locked: KP_9 }
    KP_Delete: { named: Delete, locked: KP_Decimal }
  keypad_operators: [KP_Divide, KP_Multiply, KP_Subtract, KP_Add]
  xterm_keypad_keys: [KP_Equal, KP_Space, KP_Tab]

choices:
  - id: keypad-operators
    name: The operators of a PC's keypad in application mode
    profiles: [vt100, vt52]
    variable: keypad_by_place
    probe: "\e=<key KP_Subtract>"
    options:
      by-sign:
        { value: 0, means: Each sends the code for its sign., source: xterm-411, section: PC-Style Function Keys }
      by-place:
        value: 1
        answer: '\x1b[O?]?S'
        means: Each stands for the key that DEC's keypad has in its place, so that minus is PF4.
        source: ncurses-terminfo
        section: putty

routines:
  # `sign` is the code of the character on the key.
  keypad_key:
    params: [sign, as_sequence]
    do:
      - if: as_sequence
        then:
          - send_sequence:
              { lead: "vt52 ? '?' : 'O'", code: "keypad_finals[char(sign)]", style: KEY_STYLE_FIRST, kind: KEYPAD_KEYS }
        else:
          - send_key: { text: "char(sign) + (sign == KEY_CR and new_line_mode ? KEY_LF : '')" }

  named_keypad_key:
    params: [as_sequence]
    texts: [name]
    do:
      - keypad_key: { sign: "byte(keypad_signs[name], 0)", as_sequence: as_sequence }

  pressed_keypad_key:
    params: [as_sequence]
    do:
      - named_keypad_key: { name: key_name, as_sequence: as_sequence }

  keypad_cursor_key:
    do:
      - let: { name: "keypad_twins[key_name].named" }
      - if: name in editing_key_codes
        then: [editing_key: { name: name }, stop]
      - if: vt52
        then: [send_key: { text: "KEY_ESC + cursor_key_finals[name]" }]
        else: [named_cursor_key: { name: name }]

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
    sources: [xterm-411, xterm-2010, x364, vt100-ug]
    rule: In numeric mode each key of the keypad sends the character on it, and Enter what Return sends.
    cites:
      signs:
        source: vt100-ug
        section: Chapter 3, DECKPNM
        demands: In numeric mode a key of the keypad sends the ASCII character that it bears.
        when: key_name != 'KP_Enter'
        contexts: [keys-plain]
      enter:
        source: xterm-411
        section: VT220-Style Function Keys
        demands: In numeric mode the keypad's Enter, which is one of the VT100's keys, sends CR.
        when: key_name == 'KP_Enter'
        contexts: [keys-plain]
    effect: [pressed_keypad_key: { as_sequence: 0 }]
    de_facto:
      - { when: held, why: &modified The documents do not say what modifiers do to the keypad. }
      - when: key_name in xterm_keypad_keys
        why: &extra Neither DEC's keypad nor a PC's has this key; its code is xterm's own.
    cases: { contexts: [keys-plain] }
    examples:
      - { name: sends a digit, send: "<key KP_5>", reply: "5" }
      - name: is brought back by DECKPNM
        cite: [enter, signs]
        given: "\e=\e>"
        send: "<key KP_Enter><key KP_Subtract>"
        reply: "\r-"
      - { name: is not changed by DECCKM, cite: signs, given: "\e[?1h", send: "<key KP_Subtract>", reply: "-" }

  - id: KEY.KEYPAD.APPLICATION
    name: Enter, Comma and Minus on the Application Keypad
    syntax: KEY KP_Enter KP_Separator KP_Subtract
    when: application_keypad
    profiles: [vt100, hterm, linux]
    sources: [x364, xterm-411, xterm-2010, vt100-ug]
    rule: In application mode the keypad's Enter, comma and minus send SS3 M, l and m.
    cites:
      codes:
        source: xterm-411
        section: VT220-Style Function Keys
        demands: >-
          In application mode the VT100's Enter, comma and minus send SS3 M, l and m. The mode is the keypad's
          alone.
        contexts: [keys-deckpam]
    effect: [pressed_keypad_key: { as_sequence: 1 }]
    de_facto:
      - { when: held, why: *modified }
      - { when: not profile('vt100'), why: The documents of hterm and of the Linux console give no codes for the keypad. }
      - &by-place
        when: is_remapped_keypad_key
        why: This terminal gives the key the code of the one that DEC's keypad has in its place.
    cases: { contexts: [keys-deckpam] }
    examples:
      - { name: sends the code of Enter, given: "\e=", send: "<key KP_Enter>", reply: "\eOM" }
      - name: leaves the main Return key
        cite: codes
        given: "\e="
        send: "<key KP_Enter><key Return>"
        reply: "\eOM\r"

  - id: KEY.KEYPAD.DIGITS
    name: Digits on the Application Keypad
    syntax: &digits KEY KP_0 KP_1 KP_2 KP_3 KP_4 KP_5 KP_6 KP_7 KP_8 KP_9 KP_Decimal
    when: application_keypad
    profiles: [vt100, hterm, linux]
    sources: [x364, xterm-411, xterm-2010, vt100-ug]
    rule: >-
      In application mode the digits send SS3 p to y and the point SS3 n. A VT100 has no Num Lock,
      so either state of it may give them.
    cites:
      codes:
        source: xterm-411
        section: VT220-Style Function Keys
        demands: In application mode the VT100's digits send SS3 p to y, and its point SS3 n.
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
    sources: [xterm-411, xterm-2010]
    rule: While mode 1035 is set, Num Lock overrides application mode, and the digits send themselves.
    cites:
      ignored:
        source: xterm-411
        section: DECRST, 1035
        demands: While the mode is reset, Num Lock is not a modifier, so it does not override application mode.
        contexts: [keys-num-lock-ignored]
        optional: true
      codes:
        source: xterm-411
        section: VT220-Style Function Keys
        demands: In application mode the VT100's digits send SS3 p to y, and its point SS3 n.
        contexts: [keys-num-lock-ignored]
        optional: true
    effect: [pressed_keypad_key: { as_sequence: 0 }]
    de_facto:
      - when: special_modifiers
        why: DEC's keypad has no Num Lock; that it overrides application mode is xterm's default.
    cases: { contexts: [keys-num-lock-ignored] }
    examples:
      - { name: sends a digit, given: "\e=", send: "<key KP_5>", reply: "5" }
      - { name: sends the point, given: "\e=", send: "<key KP_Decimal>", reply: "." }

  - id: KEY.KEYPAD.OPERATORS
    name: Further Keys of the Application Keypad
    syntax: KEY KP_Add KP_Multiply KP_Divide KP_Equal KP_Space KP_Tab
    when: application_keypad and (keyboard_type != VT220_KEYBOARD or key_name != 'KP_Add')
    sources: [xterm-411, xterm-2010]
    rule: >-
      In application mode the keys that a VT100 lacks send SS3 and a letter: k for plus, j for times,
      o for divide, X for equals, I for Tab, and a space for Space.
    cites:
      codes:
        source: xterm-411
        section: PC-Style Function Keys
        demands: In application mode plus, times and divide send SS3 k, j and o.
        contexts: [keys-deckpam]
        optional: true
    effect: [pressed_keypad_key: { as_sequence: 1 }]
    de_facto:
      - { when: held, why: *modified }
      - *by-place
      - { when: key_name in xterm_keypad_keys, why: *extra }
    cases: { contexts: [keys-deckpam] }
    examples:
      - { name: sends the code of plus, given: "\e=", send: "<key KP_Add>", reply: "\eOk" }

  - id: KEY.KEYPAD.DECNKM
    name: The Keypad under DECNKM
    syntax: KEY KP_Enter KP_Subtract
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, vt510-rm]
    rule: Setting DECNKM gives the application keypad, and resetting it the numeric one.
    cites:
      mode:
        source: xterm-411
        section: DECSET and DECRST, 66
        demands: Setting DECNKM selects the application keypad, and resetting it the numeric one.
        contexts: [keys-decnkm]
      codes:
        source: xterm-411
        section: VT220-Style Function Keys
        demands: Enter and minus send SS3 M and SS3 m in application mode, and CR and a minus in numeric mode.
        contexts: [keys-decnkm]
    cases: { contexts: [keys-decnkm] }
    examples:
      - name: gives the application keypad
        cite: [mode, codes]
        given: "\e[?66h"
        send: "<key KP_Enter>"
        reply: "\eOM"
      - { name: undoes DECKPAM, cite: [mode, codes], given: "\e=\e[?66l", send: "<key KP_Enter>", reply: "\r" }

  - id: KEY.KEYPAD.PF
    name: PF Keys of the Keypad
    syntax: KEY KP_F1 KP_F2 KP_F3 KP_F4
    sources: [xterm-411, xterm-2010]
    rule: Where a keypad has PF1 to PF4, they send SS3 P, Q, R and S.
    cites:
      codes:
        source: xterm-411
        section: VT220-Style Function Keys
        demands: The keypad's PF1 to PF4 send SS3 P, Q, R and S.
        contexts: [keys-plain]
        optional: true
    cases: { contexts: [keys-plain] }
    examples:
      - { name: sends the code of PF1, send: "<key KP_F1>", reply: "\eOP" }

  - id: KEY.KEYPAD.MODIFIED
    name: The Application Keypad with Modifiers
    syntax: KEY KP_Enter KP_Divide
    sources: [xterm-411]
    rule: Modifiers go between SS3 and the letter, as the only parameter.
    cites:
      unmodified:
        source: xterm-411
        section: PC-Style Function Keys
        demands: In application mode, divide without modifiers sends SS3 o.
        contexts: [keys-deckpam]
        optional: true
    cases: { contexts: [keys-deckpam], send: { KP_Divide: "<key KP_Divide>" }, modifiers: [Shift, Alt, Ctrl] }
    examples:
      - { name: adds Ctrl to Enter, given: "\e=", send: "<key Ctrl+KP_Enter>", reply: "\eO5M" }
      - { name: adds Ctrl to PF1, send: "<key Ctrl+KP_F1>", reply: "\eO5P", de_facto: *modified }

  - id: KEY.KEYPAD.CURSOR
    name: The Keypad without Num Lock
    syntax: KEY KP_Insert KP_End KP_Down KP_Next KP_Left KP_Begin KP_Right KP_Home KP_Up KP_Prior KP_Delete
    dialect: any
    sources: [xterm-411, xterm-2010]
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
      - name: sends the codes of a VT52 in that mode
        given: "\e[?2l"
        send: "<key KP_Down>"
        reply: "\eB"
        de_facto: A VT52's keypad has no cursor keys.
