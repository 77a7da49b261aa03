# What all keys share: how their codes are put together and sent, and the modes that bear on each.
#
# An entry for xterm wins over one for a DEC model, and one with a `when` over one without; so each
# style of keyboard has a `when`. An entry without an effect tests a rule that these routines apply.
format: 1

routines:
  # Local echo is modelled for a graphic ASCII character alone.
  send_key:
    texts: [text]
    do:
      - if: keyboard_locked
        then: [stop]
      - reply: "{text}"
      - if: not no_local_echo and length(text) == 1 and byte(text, 0) >= 32 and byte(text, 0) < 127
        then: [print: { char: "byte(text, 0)", times: 1 }]

  # ESC, `lead`, then `code`: an optional number and a final byte. `style` places the modifiers, as
  # modifyCursorKeys does. `kind` is the bit of modifyKeyboard that allows them on a DEC-like keyboard.
  send_sequence:
    params: [style, kind]
    texts: [lead, code]
    do:
      - let:
          is_bare: (keyboard_type == 1060 or keyboard_type == 1061) and not (modify_keyboard & kind)
          bits: "style < 0 or is_bare or vt52 or not profile('xterm') ? 0 : held & 15"
          digits: slice(code, 0, length(code) - 1)
          first: "digits != '' ? digits + ';' : style >= 2 ? '1;' : ''"
          start: "style >= 3 ? '[>' : style >= 1 ? '[' : lead"
      - if: bits
        then: [send_key: { text: "char(27) + start + first + (bits + 1) + slice(code, length(digits), 1)" }]
        else: [send_key: { text: char(27) + lead + code }]

contexts:
  - { id: keys-plain, given: "" }
  - { id: keys-decckm, given: "\e[?1h" }
  - { id: keys-deckpam, given: "\e=" }

entries:
  - id: KEY.LOCKED
    name: Keys on a Locked Keyboard
    syntax: KEY
    profiles: [vt102, ecma48]
    sources: [xterm-379, xterm-2010, x364, ecma-48]
    rule: While KAM is set no key sends anything, and none is kept for later.
    examples:
      - { name: drops a letter, given: "<key a>\e[2h<key b>\e[2l", send: "<key c>", reply: "ac" }
      - { name: drops a cursor key, given: "\e[2h<key Up>\e[2l", send: "<key c>", reply: "c" }

  - id: KEY.ECHO
    name: Local Echo of Keys
    syntax: KEY
    profiles: [vt102, ecma48]
    sources: [xterm-379, xterm-2010, x364, ecma-48]
    rule: While SRM is reset a character that is typed is shown as well as sent. While it is set, it is only sent.
    examples:
      # The erasure takes away the letters that the harness types.
      - { name: shows the letter, given: "\e[12l", send: "<key a>", then: "\e[12h\e[1;2H\e[J", rows: ["a"], reply: "a" }
      - { name: ends when the mode is set, given: "\e[12l\e[12h", send: "<key a>", rows: [], reply: "a" }

  - id: KEY.8-BIT
    name: Keys with 8-Bit Controls
    syntax: KEY
    profiles: [vt220]
    sources: [xterm-379, xterm-2010, vt510-rm]
    rule: After S8C1T, keys send CSI and SS3 as the codes 0x9B and 0x8F.
    examples:
      - { name: shortens CSI, given: "\e G", send: "<key Up>", reply: "<0x9b>A", form: &csi '(?-u)\xc2?\x9b' }
      - { name: shortens SS3, given: "\e G\e[?1h", send: "<key Up>", reply: "<0x8f>A", form: &ss3 '(?-u)\xc2?\x8f' }
      - { name: applies to a function key, given: "\e G", send: "<key F6>", reply: "<0x9b>17~", form: *csi }
      - { name: applies to an editing key, given: "\e G", send: "<key Next>", reply: "<0x9b>6~", form: *csi }
      - { name: applies to the keypad, given: "\e G\e=", send: "<key KP_Enter>", reply: "<0x8f>M", form: *ss3 }
      - { name: applies with modifiers, given: "\e G", send: "<key Ctrl+Left>", reply: "<0x9b>1;5D", form: *csi }
      - { name: leaves Escape, given: "\e G", send: "<key Escape>", reply: "\e" }
      - { name: ends with S7C1T, given: "\e G\e F", send: "<key Up>", reply: "\e[A" }
