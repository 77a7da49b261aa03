# The editing keys, and the other keys that a VT220 knows by name.
format: 1

routines:
  editing_key:
    texts: [name]
    do:
      - let: { n: "before(after('Find1 Insert2 Delete3 Select4 Prior5 Next6 Help28 Menu29', name), ' ')" }
      - send_sequence: { lead: "'['", code: n + '~', style: 2, kind: 2 }

entries:
  - id: KEY.EDITING
    name: Editing Keys of the VT220
    syntax: KEY Find Insert Delete Select Prior Next
    when: not profile('xterm')
    profiles: [vt220]
    sources: [x364, xterm-379, xterm-2010]
    rule: >-
      Find, Insert, Remove, Select, Prev and Next send CSI 1 ~ to CSI 6 ~, whatever the modes of the
      cursor keys and the keypad.
    effect: [editing_key: { name: key_name }]
    cases: { contexts: [keys-plain] }
    examples:
      - { name: sends the code of Insert, profile: vt220, send: "<key Insert>", reply: "\e[2~" }
      - { name: ignores the application modes, given: "\e[?1h\e=", send: "<key Insert><key Next>", reply: "\e[2~\e[6~" }

  # Shift is left out where xterm keeps it: to paste, to scroll and to select.
  - id: KEY.INSERT
    name: Insert Key
    syntax: KEY Insert
    dialect: any
    sources: &sources [xterm-379, xterm-2010]
    rule: Sends CSI 2 ~, or with modifiers CSI 2 ; m ~.
    effect: [editing_key: { name: key_name }]
    de_facto: &vt52
      - { when: vt52, why: A VT52 has no such key. }
    cases: &unshifted { contexts: [keys-plain], modifiers: [Alt, Ctrl] }
    examples:
      - { name: sends its code, send: "<key Insert>", reply: "\e[2~" }

  - id: KEY.DELETE
    name: Delete Key
    syntax: KEY Delete
    dialect: any
    sources: *sources
    rule: Sends CSI 3 ~, or with modifiers CSI 3 ; m ~.
    effect: [editing_key: { name: key_name }]
    de_facto: *vt52
    cases: { contexts: [keys-plain], modifiers: [Shift, Alt, Ctrl] }
    examples:
      - { name: sends its code, send: "<key Delete>", reply: "\e[3~" }

  - id: KEY.DELETE.DEL
    name: Delete Key as DEL
    syntax: KEY Delete
    when: keyboard_type != 1051 and (delete_sends_del == 1 or keyboard_type == 1060 and delete_sends_del != 0)
    dialect: any
    sources: [xterm-379, xterm-2010]
    rule: While mode 1037 is set the Delete key sends DEL.
    effect: [type_character: { code: 127, with: held & 8 }]
    de_facto:
      - { when: held, why: The documents do not say what modifiers do to it. }
    examples:
      - { name: sends DEL, given: "\e[?1037h", send: "<key Delete>", reply: "\x7f" }
      - { name: ends when the mode is reset, given: "\e[?1037h\e[?1037l", send: "<key Delete>", reply: "\e[3~" }
      - { name: drops Ctrl, given: "\e[?1037h", send: "<key Ctrl+Delete>", reply: "\x7f" }
      - { name: leaves the keypad, given: "\e[?1037h", send: "<key KP_Delete>", reply: "\e[3~" }

  - id: KEY.PAGE
    name: Page Up and Page Down Keys
    syntax: KEY Prior Next
    dialect: any
    sources: *sources
    rule: They send CSI 5 ~ and CSI 6 ~, with any modifiers as a second parameter.
    effect: [editing_key: { name: key_name }]
    de_facto: *vt52
    cases: *unshifted
    examples:
      - { name: sends the code of Page Up, send: "<key Prior>", reply: "\e[5~" }

  - id: KEY.NAMED
    name: Find, Select, Help and Menu Keys
    syntax: KEY Find Select Help Menu
    dialect: any
    sources: [xterm-379, x364]
    rule: They send what the VT220's Find, Select, Help and Do send, CSI 1 ~, 4 ~, 28 ~ and 29 ~.
    effect: [editing_key: { name: key_name }]
    de_facto:
      - { when: held or vt52, why: The documents list these keys without modifiers and in ANSI mode. }
    cases: { contexts: [keys-plain], modifiers: [Ctrl] }
    examples:
      - { name: sends the code of Find, send: "<key Find>", reply: "\e[1~" }
      - { name: sends the code of Help, send: "<key Help>", reply: "\e[28~" }
