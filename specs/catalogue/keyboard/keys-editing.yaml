# The editing keys, and the other keys that a VT220 knows by name.
format: 1

tables:
  editing_key_codes: { Find: 1, Insert: 2, Delete: 3, Select: 4, Prior: 5, Next: 6, Help: 28, Menu: 29 }

choices:
  - id: editing-keys
    name: The modes in which editing keys send their codes
    profiles: [vt220]
    variable: editing_keys_need_smkx
    probe: "\e[?1h\e=<key Insert>\e[?1l\e><key Insert>"
    options:
      always: { value: 0, means: They send them in every mode., source: xterm-411, section: VT220-Style Function Keys }
      after-smkx:
        value: 1
        answer: '\x1b\[2~\x1b\[[^2]'
        means: They send them in the application modes, and may send other functions outside them.
        source: terminfo-5
        section: Keypad and Function Keys

routines:
  numbered_editing_key:
    params: [n]
    do:
      - send_sequence: { lead: "'['", code: n + '~', style: KEY_STYLE_SECOND, kind: EDITING_KEYS }

  editing_key:
    texts: [name]
    do:
      - numbered_editing_key: { n: "editing_key_codes[name]" }

entries:
  - id: KEY.EDITING
    name: Editing Keys of the VT220
    syntax: KEY Find Insert Delete Select Prior Next
    when: not profile('xterm')
    profiles: [vt220]
    sources: [x364, xterm-411, xterm-2010]
    rule: >-
      Find, Insert, Remove, Select, Prev and Next send CSI 1 ~ to CSI 6 ~, whatever the modes of the
      cursor keys and the keypad.
    cites:
      codes:
        source: xterm-411
        section: Non-Function Keys
        demands: A VT220's Find, Insert, Remove, Select, Prior and Next keys send CSI 1 ~ to CSI 6 ~.
        contexts: [keys-plain]
      modes:
        source: xterm-411
        section: VT220-Style Function Keys
        demands: >-
          The VT220's editing keys send the same whatever DECCKM and the keypad mode are; Insert is CSI 2 ~ and Next
          CSI 6 ~.
    effect: [editing_key: { name: key_name }]
    de_facto:
      - &smkx
        when: editing_keys_need_smkx and not (application_cursor_keys and application_keypad)
        why: A terminfo entry gives a key's code only for the modes that smkx sets.
    cases: { contexts: [keys-plain] }
    examples:
      - { name: sends the code of Insert, profile: vt220, send: "<key Insert>", reply: "\e[2~" }
      - name: ignores the application modes
        cite: modes
        given: "\e[?1h\e="
        send: "<key Insert><key Next>"
        reply: "\e[2~\e[6~"

  # Shift is left out where xterm keeps it: to paste, to scroll and to select.
  - id: KEY.INSERT
    name: Insert Key
    syntax: KEY Insert
    dialect: any
    sources: &sources [xterm-411, xterm-2010]
    rule: Sends CSI 2 ~, or with modifiers CSI 2 ; m ~.
    cites: &cites
      plain:
        source: xterm-411
        section: VT220-Style Function Keys
        demands: "Insert, Delete, Page Up and Page Down send the VT220's codes: CSI 2 ~, 3 ~, 5 ~ and 6 ~."
        when: not held
        contexts: [keys-plain]
      modified:
        source: xterm-411
        section: PC-Style Function Keys
        demands: >-
          In xterm's style, which this terminal has chosen, modifiers follow the key's number as a second parameter:
          2 Shift, 3 Alt, 4 both, 5 Ctrl, 6 Ctrl+Shift, 7 Ctrl+Alt, 8 all three.
        when: held
        contexts: [keys-plain]
        optional: true
    effect: [editing_key: { name: key_name }]
    de_facto: &unsettled
      - { when: vt52, why: A VT52 has no such key. }
      - *smkx
      - when: has_own_key_modifiers
        why: No standard says what keys send with modifiers, and this terminal has not chosen xterm's style.
    cases: &unshifted { contexts: [keys-plain], modifiers: [Alt, Ctrl] }
    examples:
      - { name: sends its code, send: "<key Insert>", reply: "\e[2~" }

  - id: KEY.DELETE
    name: Delete Key
    syntax: KEY Delete
    dialect: any
    sources: *sources
    rule: Sends CSI 3 ~, or with modifiers CSI 3 ; m ~.
    cites: *cites
    effect: [editing_key: { name: key_name }]
    de_facto: *unsettled
    cases: { contexts: [keys-plain], modifiers: [Shift, Alt, Ctrl] }
    examples:
      - { name: sends its code, send: "<key Delete>", reply: "\e[3~" }

  - id: KEY.DELETE.DEL
    name: Delete Key as DEL
    syntax: KEY Delete
    when: keyboard_type != SUN_KEYBOARD and delete_key_is_del
    dialect: any
    sources: [xterm-411, xterm-2010]
    rule: While mode 1037 is set the Delete key sends DEL.
    cites:
      del:
        source: xterm-411
        section: DECSET and DECRST, 1037
        demands: >-
          The editing keypad's Delete key sends DEL while the mode is set, and the VT220's Remove, CSI 3 ~, while it
          is reset.
    effect: [type_character: { code: KEY_DEL, with: held & META }]
    de_facto:
      - { when: held, why: The documents do not say what modifiers do to it. }
    examples:
      - { name: sends DEL, given: "\e[?1037h", send: "<key Delete>", reply: "\x7f" }
      - name: ends when the mode is reset
        cite: del
        given: "\e[?1037h\e[?1037l"
        send: "<key Delete>"
        reply: "\e[3~"
      - { name: drops Ctrl, given: "\e[?1037h", send: "<key Ctrl+Delete>", reply: "\x7f" }
      - { name: leaves the keypad, given: "\e[?1037h", send: "<key KP_Delete>", reply: "\e[3~" }
      - name: stays off on the legacy keyboard once the mode is reset
        given: "\e[?1037l\e[?1060h"
        send: "<key Delete>"
        reply: "\e[3~"
        de_facto: The documents do not say which of the two modes comes first.

  - id: KEY.PAGE
    name: Page Up and Page Down Keys
    syntax: KEY Prior Next
    dialect: any
    sources: *sources
    rule: They send CSI 5 ~ and CSI 6 ~, with any modifiers as a second parameter.
    cites: *cites
    effect: [editing_key: { name: key_name }]
    de_facto: *unsettled
    cases: *unshifted
    examples:
      - { name: sends the code of Page Up, send: "<key Prior>", reply: "\e[5~" }

  - id: KEY.NAMED
    name: Find, Select, Help and Menu Keys
    syntax: KEY Find Select Help Menu
    dialect: any
    sources: [xterm-411, x364]
    rule: They send what the VT220's Find, Select, Help and Do send, CSI 1 ~, 4 ~, 28 ~ and 29 ~.
    cites:
      codes:
        source: xterm-411
        section: Non-Function Keys
        demands: "Keys named Find, Select, Help and Menu send what DEC's keys send: CSI 1 ~, 4 ~, 28 ~ and 29 ~."
        contexts: [keys-plain]
        optional: true
    effect: [editing_key: { name: key_name }]
    de_facto:
      - { when: held or vt52, why: The documents list these keys without modifiers and in ANSI mode. }
    cases: { contexts: [keys-plain], modifiers: [Ctrl] }
    examples:
      - { name: sends the code of Find, send: "<key Find>", reply: "\e[1~" }
      - { name: sends the code of Help, cite: codes, send: "<key Help>", reply: "\e[28~" }
