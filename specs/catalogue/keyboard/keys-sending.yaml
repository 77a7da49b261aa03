# What all keys share: how their codes are put together and sent, and the modes that bear on each.
#
# An entry for xterm wins over one for a DEC model, and one with a `when` over one without; so each
# style of keyboard has a `when`. An entry without an effect tests a rule that these routines apply.
format: 1

constants:
  # The characters that keys send.
  KEY_BS: 0x08
  KEY_CR: 0x0d
  KEY_SPACE: 0x20
  KEY_DEL: 0x7f
  KEY_ESC: char(0x1b)
  KEY_LF: char(0x0a)
  # The modifiers that xterm encodes.
  KEY_MODIFIERS: SHIFT | ALT | CTRL | META
  # The values of `style`. From KEY_STYLE_CSI on, each adds to the one before.
  KEY_STYLE_NONE: -1
  KEY_STYLE_CSI: 1
  KEY_STYLE_SECOND: 2
  KEY_STYLE_PRIVATE: 3

routines:
  # Local echo is modelled for a graphic ASCII character alone.
  send_key:
    texts: [text]
    do:
      - if: keyboard_locked
        then: [stop]
      - reply: "{text}"
      - if: not no_local_echo and length(text) == 1 and byte(text, 0) >= KEY_SPACE and byte(text, 0) < KEY_DEL
        then: [print: { char: "byte(text, 0)", times: 1 }]

  # ESC, `lead`, then `code`: an optional number and a final byte. `style` places the modifiers, as
  # modifyCursorKeys does. `kind` is the bit of modifyKeyboard that allows them on a DEC-like keyboard.
  send_sequence:
    params: [style, kind]
    texts: [lead, code]
    do:
      - let:
          is_bare: (keyboard_type == LEGACY_KEYBOARD or keyboard_type == VT220_KEYBOARD) and not (modify_keyboard & kind)
          bits: "style <= KEY_STYLE_NONE or is_bare or vt52 or not profile('xterm') ? 0 : held & KEY_MODIFIERS"
          digits: slice(code, 0, length(code) - 1)
          first: "digits != '' ? digits + ';' : style >= KEY_STYLE_SECOND ? '1;' : ''"
          start: "style >= KEY_STYLE_PRIVATE ? '[>' : style >= KEY_STYLE_CSI ? '[' : lead"
      - if: bits
        then: [send_key: { text: "KEY_ESC + start + first + (bits + 1) + slice(code, length(digits), 1)" }]
        else: [send_key: { text: KEY_ESC + lead + code }]

contexts:
  - { id: keys-plain, given: "" }
  - { id: keys-decckm, given: "\e[?1h" }
  - { id: keys-deckpam, given: "\e=" }

entries:
  - id: KEY.LOCKED
    name: Keys on a Locked Keyboard
    syntax: KEY
    profiles: [vt102, ecma48]
    sources: [xterm-411, xterm-2010, x364, ecma-48]
    rule: While KAM is set no key sends anything, and none is kept for later.
    cites:
      locked:
        source: ecma-48
        section: 7.2.11 KAM - Keyboard action mode
        demands: >-
          While the mode is set, all or some of the means of manual input are disabled; once it is reset they
          work again.
        optional: true
    examples:
      - { name: drops a letter, given: "<key a>\e[2h<key b>\e[2l", send: "<key c>", reply: "ac" }
      - name: drops a cursor key
        de_facto: ECMA-48 lets the mode disable only a part of the keyboard.
        given: "\e[2h<key Up>\e[2l"
        send: "<key c>"
        reply: "c"

  - id: KEY.ECHO
    name: Local Echo of Keys
    syntax: KEY
    profiles: [vt102, ecma48]
    sources: [xterm-411, xterm-2010, x364, ecma-48]
    rule: While SRM is reset a character that is typed is shown as well as sent. While it is set, it is only sent.
    cites:
      echo:
        source: ecma-48
        section: 7.2.15 SRM - Send/receive mode
        demands: >-
          While the mode is reset, what is typed is shown at once. While it is set, only what the terminal
          receives is shown.
    examples:
      # The erasure takes away the letters that the harness types.
      - { name: shows the letter, given: "\e[12l", send: "<key a>", then: "\e[12h\e[1;2H\e[J", rows: ["a"], reply: "a" }
      - { name: ends when the mode is set, cite: echo, given: "\e[12l\e[12h", send: "<key a>", rows: [], reply: "a" }
      - name: shows a space and a letter once each
        cite: echo
        given: "\e[12l"
        send: "<key space><key a>"
        then: "\e[12h\e[1;3H\e[J"
        rows: [" a"]
        reply: " a"
      - name: shows nothing for DEL
        given: "\e[12l"
        send: "<key Ctrl+8><key a>"
        then: "\e[12h\e[1;2H\e[J"
        rows: ["a"]
        reply: "\x7fa"
        de_facto: The documents do not say how a control character is echoed.

  - id: KEY.8-BIT
    name: Keys with 8-Bit Controls
    syntax: KEY
    profiles: [vt220]
    sources: [xterm-411, xterm-2010, vt510-rm, vt100-ug]
    rule: After S8C1T, keys send CSI and SS3 as the codes 0x9B and 0x8F.
    cites:
      eight:
        source: xterm-411
        section: Controls beginning with ESC, S7C1T and S8C1T
        demands: >-
          After S8C1T the terminal sends each C1 control, such as CSI and SS3, in its 8-bit form; after S7C1T,
          in its 7-bit form.
    examples:
      - { name: shortens CSI, given: "\e G", send: "<key Up>", reply: "<0x9b>A", form: &csi '(?-u)\xc2?\x9b' }
      - name: shortens SS3
        cite: eight
        given: "\e G\e[?1h"
        send: "<key Up>"
        reply: "<0x8f>A"
        form: &ss3 '(?-u)\xc2?\x8f'
      - { name: applies to a function key, cite: eight, given: "\e G", send: "<key F6>", reply: "<0x9b>17~", form: *csi }
      - { name: applies to an editing key, cite: eight, given: "\e G", send: "<key Next>", reply: "<0x9b>6~", form: *csi }
      - name: applies to the keypad
        cite: eight
        given: "\e G\e="
        send: "<key KP_Enter>"
        reply: "<0x8f>M"
        form: *ss3
      - name: applies with modifiers
        de_facto: How a cursor key shows its modifiers by default is up to the terminal.
        given: "\e G"
        send: "<key Ctrl+Left>"
        reply: "<0x9b>1;5D"
        form: *csi
      - { name: leaves Escape, cite: dedicated-keys, given: "\e G", send: "<key Escape>", reply: "\e" }
      - { name: ends with S7C1T, cite: eight, given: "\e G\e F", send: "<key Up>", reply: "\e[A" }
