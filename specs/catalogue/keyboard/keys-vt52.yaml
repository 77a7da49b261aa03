# The keys of a VT52, and of a later terminal in that mode.
format: 1

contexts:
  - { id: keys-vt52, given: "{vt52 ? '' : '\e[?2l'}" }
  # Mode 1035 would let Num Lock override the keypad mode.
  - { id: keys-vt52-alternate, given: "{profile('xterm') ? '\e[?1035l' : ''}{vt52 ? '' : '\e[?2l'}\e=" }

entries:
  - id: KEY.VT52.CURSOR
    name: Cursor Keys (VT52)
    syntax: KEY Up Down Right Left Home End
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010, vt100-ug]
    rule: The keys for up, down, right and left send ESC A, B, C and D, whatever DECCKM was.
    cites:
      codes:
        source: xterm-411
        section: VT52-Style Function Keys
        demands: >-
          In VT52 mode the keys for up, down, right and left send ESC A, B, C and D, whatever the cursor key mode.
        contexts: [keys-vt52]
    effect: [send_key: { text: "KEY_ESC + cursor_key_finals[key_name]" }]
    de_facto:
      - { when: "held or key_name == 'Home' or key_name == 'End'", why: "The documents list only the four arrows, without modifiers." }
    cases: { contexts: [keys-vt52] }
    examples:
      - { name: sends ESC A, given: "\e[?2l", send: "<key Up>", reply: "\eA" }
      - { name: needs no mode on a VT52, cite: codes, profile: vt52, send: "<key Up>", reply: "\eA" }
      - { name: ignores DECCKM, cite: codes, given: "\e[?1h\e[?2l", send: "<key Up>", reply: "\eA" }
      - { name: drops modifiers, given: "\e[?2l", send: "<key Ctrl+Left>", reply: "\eD" }

  - id: KEY.VT52.PF
    name: PF Keys (VT52)
    syntax: KEY KP_F1 KP_F2 KP_F3 KP_F4 F1 F2 F3 F4
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010, vt100-ug]
    rule: PF1 to PF4 send ESC P, Q, R and S.
    cites:
      codes:
        source: xterm-411
        section: VT52-Style Function Keys
        demands: In VT52 mode PF1 to PF4 send ESC P, Q, R and S.
        contexts: [keys-vt52]
        optional: true
    effect:
      - let: { n: "key_name in keypad_pf_places ? keypad_pf_places[key_name] : function_key_places[key_name]" }
      - send_key: { text: "KEY_ESC + pf_finals[n]" }
    de_facto:
      - when: key_name in function_key_places
        why: The documents do not say that F1 to F4 stand in for them in this mode.
    cases: { contexts: [keys-vt52] }
    examples:
      - { name: sends ESC P, given: "\e[?2l", send: "<key KP_F1>", reply: "\eP" }
      - { name: needs no mode on a VT52, cite: codes, profile: vt52, send: "<key KP_F1>", reply: "\eP" }

  - id: KEY.VT52.KEYPAD
    name: Alternate Keypad (VT52)
    syntax: >-
      KEY KP_0 KP_1 KP_2 KP_3 KP_4 KP_5 KP_6 KP_7 KP_8 KP_9 KP_Decimal KP_Enter KP_Separator
      KP_Subtract KP_Add KP_Multiply KP_Divide KP_Equal KP_Space KP_Tab
    when: application_keypad
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010, vt100-ug]
    rule: In alternate mode the keypad sends ESC ? and the letter that follows SS3 in ANSI mode.
    cites:
      codes:
        source: xterm-411
        section: VT52-Style Function Keys
        demands: >-
          In VT52 application mode the keypad sends ESC ? and a letter: p to y for the digits, M for Enter, and j to
          o for times, plus, comma, minus, the point and divide.
        contexts: [keys-vt52-alternate]
        optional: true
      numeric:
        source: xterm-411
        section: VT52-Style Function Keys
        demands: In numeric mode Enter sends CR and a digit itself.
    effect: [pressed_keypad_key: { as_sequence: 1 }]
    de_facto:
      - { when: held, why: The documents do not say what modifiers do to the keypad. }
      - when: is_remapped_keypad_key
        why: This terminal gives the key the code of the one that DEC's keypad has in its place.
      - when: key_name in xterm_keypad_keys
        why: Neither DEC's keypad nor a PC's has this key; its code is xterm's own.
    cases: { contexts: [keys-vt52-alternate] }
    examples:
      - { name: sends the code of Enter, given: "\e[?2l\e=", send: "<key KP_Enter>", reply: "\e?M" }
      - { name: needs no mode on a VT52, cite: codes, profile: vt52, given: "\e=", send: "<key KP_Enter>", reply: "\e?M" }
      - name: ends in numeric mode
        cite: numeric
        given: "\e[?2l\e=\e>"
        send: "<key KP_Enter><key KP_5>"
        reply: "\r5"
