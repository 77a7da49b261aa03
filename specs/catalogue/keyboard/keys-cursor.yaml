# The cursor keys, and Home and End, which xterm counts among them.
format: 1

sources:
  - { id: user-caps, title: "user_caps(5), ncurses manual page" }

constants:
  # The values of `home_end_style`.
  XTERM_HOME_END: 0
  VT220_HOME_END: 1
  RXVT_HOME_END: 2
  OWN_HOME_END: 3

conditions:
  has_own_key_modifiers: held and own_key_modifiers

tables:
  cursor_key_finals: { Up: A, Down: B, Right: C, Left: D, Begin: E, End: F, Home: H }
  vt220_home_end: { Home: Find, End: Select }
  rxvt_home_end: { Home: 7, End: 8 }

choices:
  - id: key-modifiers
    name: Modifiers on cursor, editing and function keys
    variable: own_key_modifiers
    probe: "\e[?1h\e=<key Ctrl+Right>"
    terminfo: kRIT5
    otherwise: own
    options:
      xterm: { value: 0, means: They are sent as a parameter., source: xterm-411, section: PC-Style Function Keys }
      own:
        value: 1
        means: The terminal has codes of its own for them, or none.
        source: user-caps
        section: Extended key-definitions

  - id: home-and-end
    name: Home and End
    variable: home_end_style
    probe: "\e[?1h\e=<key Home>"
    terminfo: khome
    otherwise: own
    options:
      xterm:
        { value: 0, means: They are cursor keys that end in H and F., source: xterm-411, section: PC-Style Function Keys }
      vt220: { value: 1, means: They send CSI 1 ~ and CSI 4 ~., source: xterm-411, section: VT220-Style Function Keys }
      rxvt: { value: 2, means: They send CSI 7 ~ and CSI 8 ~., source: urxvt-reference, section: Key Codes }
      own:
        value: 3
        means: The terminal has codes of its own for them.
        source: terminfo-5
        section: Keypad and Function Keys

routines:
  cursor_key:
    texts: [final]
    do:
      - send_sequence:
          lead: "application_cursor_keys ? 'O' : '['"
          code: final
          style: modify_cursor_keys
          kind: EDITING_KEYS

  # Terminals that put modifiers in a parameter use xterm's final bytes with them, whatever their style.
  named_cursor_key:
    texts: [name]
    do:
      - if: not held and home_end_style == VT220_HOME_END and name in vt220_home_end
        then: [editing_key: { name: "vt220_home_end[name]" }, stop]
      - if: not held and home_end_style == RXVT_HOME_END and name in rxvt_home_end
        then: [numbered_editing_key: { n: "rxvt_home_end[name]" }, stop]
      - cursor_key: { final: "cursor_key_finals[name]" }

entries:
  - id: KEY.CURSOR
    name: Cursor Keys
    syntax: KEY Up Down Right Left
    when: not profile('xterm')
    profiles: [vt100, hterm, linux]
    sources: [x364, xterm-411, xterm-2010, vt100-ug]
    rule: While DECCKM is reset the keys for up, down, right and left send CSI A, B, C and D.
    cites:
      normal:
        source: xterm-411
        section: PC-Style Function Keys
        demands: While DECCKM is reset, the keys for up, down, right and left send CSI A, B, C and D.
        contexts: [keys-plain]
    effect: [named_cursor_key: { name: key_name }]
    cases: { contexts: [keys-plain] }
    examples:
      - { name: sends CUU, profile: vt100, send: "<key Up>", reply: "\e[A" }

  - id: KEY.CURSOR.APPLICATION
    name: Application Cursor Keys
    syntax: KEY Up Down Right Left
    profiles: [vt100, hterm, linux]
    sources: [x364, xterm-411, xterm-2010, vt100-ug, console-codes]
    rule: While DECCKM is set the keys for up, down, right and left send SS3 A, B, C and D.
    cites:
      modes:
        source: xterm-411
        section: PC-Style Function Keys
        demands: >-
          The keys for up, down, right and left send SS3 A, B, C and D while DECCKM is set, and CSI with the same
          letters while it is reset.
        contexts: [keys-decckm]
    errata:
      - Smith has the right and the left key send ESC O B.
    cases: { contexts: [keys-decckm] }
    examples:
      - { name: sends SS3, given: "\e[?1h", send: "<key Up>", reply: "\eOA" }
      - { name: ends when the mode is reset, cite: modes, given: "\e[?1h\e[?1l", send: "<key Up>", reply: "\e[A" }
      - { name: is not chosen by the keypad mode, cite: modes, given: "\e=", send: "<key Up>", reply: "\e[A" }

  - id: KEY.UP
    name: Up Arrow Key
    syntax: KEY Up
    sources: [xterm-411, xterm-2010, xterm-manual]
    rule: >-
      Sends CSI A, or SS3 A while DECCKM is set. With modifiers it sends CSI 1 ; m A in either mode,
      where m is 1, plus 1 for Shift, 2 for Alt, 4 for Ctrl and 8 for Meta.
    cites: &arrows
      plain:
        source: xterm-411
        section: PC-Style Function Keys
        demands: >-
          The keys for up, down, right and left send CSI A, B, C and D, or SS3 and the same letter while DECCKM is
          set.
        when: not held
        contexts: [keys-plain, keys-decckm]
      modified: &modified
        source: xterm-411
        section: PC-Style Function Keys
        demands: >-
          In xterm's style, which this terminal has chosen, modifiers go in a parameter before the final byte: 2
          Shift, 3 Alt, 4 both, 5 Ctrl, 6 Ctrl+Shift, 7 Ctrl+Alt, 8 all three.
        when: held
        contexts: [keys-plain, keys-decckm]
        optional: true
      second: &second
        source: xterm-manual
        section: modifyCursorKeys
        demands: In that style a cursor key with modifiers starts with CSI, and the modifiers are its second parameter.
        when: held
        contexts: [keys-plain, keys-decckm]
        optional: true
    de_facto: &own
      - &own-modifiers
        when: has_own_key_modifiers
        why: No standard says what keys send with modifiers, and this terminal has not chosen xterm's style.
    effect: [named_cursor_key: { name: key_name }]
    cases: &all { contexts: [keys-plain, keys-decckm], modifiers: [Shift, Alt, Ctrl] }
    examples:
      - { name: sends CSI A, send: "<key Up>", reply: "\e[A" }
      - { name: puts the modifiers second, cite: [modified, second], send: "<key Ctrl+Alt+Up>", reply: "\e[1;7A" }

  - id: KEY.DOWN
    name: Down Arrow Key
    syntax: KEY Down
    sources: [xterm-411, xterm-2010, xterm-manual]
    rule: Sends CSI B, or SS3 B while DECCKM is set. With modifiers it sends CSI 1 ; m B in either mode.
    cites: *arrows
    de_facto: *own
    effect: [named_cursor_key: { name: key_name }]
    cases: *all
    examples:
      - { name: sends CSI B, send: "<key Down>", reply: "\e[B" }

  - id: KEY.RIGHT
    name: Right Arrow Key
    syntax: KEY Right
    sources: [xterm-411, xterm-2010, xterm-manual]
    rule: Sends CSI C, or SS3 C while DECCKM is set. With modifiers it sends CSI 1 ; m C in either mode.
    cites: *arrows
    de_facto: *own
    effect: [named_cursor_key: { name: key_name }]
    cases: &plain { contexts: [keys-plain], modifiers: [Shift, Alt, Ctrl] }
    examples:
      - { name: sends CSI C, send: "<key Right>", reply: "\e[C" }

  - id: KEY.LEFT
    name: Left Arrow Key
    syntax: KEY Left
    sources: [xterm-411, xterm-2010, xterm-manual]
    rule: Sends CSI D, or SS3 D while DECCKM is set. With modifiers it sends CSI 1 ; m D in either mode.
    cites: *arrows
    de_facto: *own
    effect: [named_cursor_key: { name: key_name }]
    cases: *plain
    examples:
      - { name: sends CSI D, send: "<key Left>", reply: "\e[D" }

  - id: KEY.HOME
    name: Home Key
    syntax: KEY Home
    sources: [xterm-411, xterm-2010, xterm-manual, urxvt-reference]
    rule: >-
      Sends CSI H, or SS3 H while DECCKM is set. With modifiers it sends CSI 1 ; m H in either mode.
      In the VT220's style it sends CSI 1 ~, and in rxvt's CSI 7 ~.
    cites: &home-end
      xterm:
        source: xterm-411
        section: PC-Style Function Keys
        demands: >-
          In xterm's style, which this terminal has chosen, Home and End send CSI H and CSI F, or SS3 H and SS3 F
          while DECCKM is set.
        when: not held and home_end_style == XTERM_HOME_END
        contexts: [keys-plain, keys-decckm]
      vt220:
        source: xterm-411
        section: VT220-Style Function Keys
        demands: >-
          In the VT220's style, which this terminal has chosen, Home and End send CSI 1 ~ and CSI 4 ~ whatever
          DECCKM is.
        when: not held and home_end_style == VT220_HOME_END
        contexts: [keys-plain, keys-decckm]
      rxvt:
        source: urxvt-reference
        section: Key Codes
        demands: In rxvt's style, which this terminal has chosen, Home and End send CSI 7 ~ and CSI 8 ~.
        when: not held and home_end_style == RXVT_HOME_END
        contexts: [keys-plain, keys-decckm]
      modified: *modified
      second: *second
    de_facto: &other-styles
      - *own-modifiers
      - { when: home_end_style == OWN_HOME_END, why: No standard says what Home and End send. }
      - when: held and home_end_style != XTERM_HOME_END
        why: xterm's way with modifiers is described for its own codes of Home and End, which this terminal does not use.
      - when: home_end_style == VT220_HOME_END and not application_cursor_keys
        why: A terminfo entry gives a key's code only for the modes that smkx sets.
    effect: [named_cursor_key: { name: key_name }]
    cases: *all
    examples:
      - { name: sends CSI H, cite: [xterm, vt220, rxvt], send: "<key Home>", reply: "\e[H" }

  - id: KEY.END
    name: End Key
    syntax: KEY End
    sources: [xterm-411, xterm-2010, xterm-manual, urxvt-reference]
    rule: >-
      Sends CSI F, or SS3 F while DECCKM is set. With modifiers it sends CSI 1 ; m F in either mode.
      In the VT220's style it sends CSI 4 ~, and in rxvt's CSI 8 ~.
    cites: *home-end
    de_facto: *other-styles
    effect: [named_cursor_key: { name: key_name }]
    cases: *plain
    examples:
      - { name: sends CSI F, cite: [xterm, vt220, rxvt], send: "<key End>", reply: "\e[F" }
      - { name: sends SS3 F under DECCKM, cite: [xterm, vt220, rxvt], given: "\e[?1h", send: "<key End>", reply: "\eOF" }
