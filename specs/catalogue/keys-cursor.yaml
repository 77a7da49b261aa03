# The cursor keys, and Home and End, which xterm counts among them.
format: 1

routines:
  cursor_key:
    texts: [final]
    do:
      - send_sequence: { lead: "application_cursor_keys ? 'O' : '['", code: final, style: modify_cursor_keys, kind: 2 }

entries:
  - id: KEY.CURSOR
    name: Cursor Keys
    syntax: KEY Up Down Right Left
    when: not profile('xterm')
    profiles: [vt100, hterm, linux]
    sources: [x364, xterm-379, xterm-2010, vt100-ug]
    rule: While DECCKM is reset the keys for up, down, right and left send CSI A, B, C and D.
    effect: [cursor_key: { final: "slice(after('UpA DownB RightC LeftD', key_name), 0, 1)" }]
    cases: { contexts: [keys-plain] }
    examples:
      - { name: sends CUU, profile: vt100, send: "<key Up>", reply: "\e[A" }

  - id: KEY.CURSOR.APPLICATION
    name: Application Cursor Keys
    syntax: KEY Up Down Right Left
    profiles: [vt100, hterm, linux]
    sources: [x364, xterm-379, xterm-2010, vt100-ug, console-codes]
    rule: While DECCKM is set the keys for up, down, right and left send SS3 A, B, C and D.
    errata:
      - Smith has the right and the left key send ESC O B.
    cases: { contexts: [keys-decckm] }
    examples:
      - { name: sends SS3, given: "\e[?1h", send: "<key Up>", reply: "\eOA" }
      - { name: ends when the mode is reset, given: "\e[?1h\e[?1l", send: "<key Up>", reply: "\e[A" }
      - { name: is not chosen by the keypad mode, given: "\e=", send: "<key Up>", reply: "\e[A" }

  - id: KEY.UP
    name: Up Arrow Key
    syntax: KEY Up
    sources: [xterm-379, xterm-2010, xterm-manual]
    rule: >-
      Sends CSI A, or SS3 A while DECCKM is set. With modifiers it sends CSI 1 ; m A in either mode,
      where m is 1, plus 1 for Shift, 2 for Alt, 4 for Ctrl and 8 for Meta.
    effect: [cursor_key: { final: "'A'" }]
    cases: &all { contexts: [keys-plain, keys-decckm], modifiers: [Shift, Alt, Ctrl] }
    examples:
      - { name: sends CSI A, send: "<key Up>", reply: "\e[A" }
      - { name: puts the modifiers second, send: "<key Ctrl+Alt+Up>", reply: "\e[1;7A" }

  - id: KEY.DOWN
    name: Down Arrow Key
    syntax: KEY Down
    sources: [xterm-379, xterm-2010, xterm-manual]
    rule: Sends CSI B, or SS3 B while DECCKM is set. With modifiers it sends CSI 1 ; m B in either mode.
    effect: [cursor_key: { final: "'B'" }]
    cases: *all
    examples:
      - { name: sends CSI B, send: "<key Down>", reply: "\e[B" }

  - id: KEY.RIGHT
    name: Right Arrow Key
    syntax: KEY Right
    sources: [xterm-379, xterm-2010, xterm-manual]
    rule: Sends CSI C, or SS3 C while DECCKM is set. With modifiers it sends CSI 1 ; m C in either mode.
    effect: [cursor_key: { final: "'C'" }]
    cases: &plain { contexts: [keys-plain], modifiers: [Shift, Alt, Ctrl] }
    examples:
      - { name: sends CSI C, send: "<key Right>", reply: "\e[C" }

  - id: KEY.LEFT
    name: Left Arrow Key
    syntax: KEY Left
    sources: [xterm-379, xterm-2010, xterm-manual]
    rule: Sends CSI D, or SS3 D while DECCKM is set. With modifiers it sends CSI 1 ; m D in either mode.
    effect: [cursor_key: { final: "'D'" }]
    cases: *plain
    examples:
      - { name: sends CSI D, send: "<key Left>", reply: "\e[D" }

  - id: KEY.HOME
    name: Home Key
    syntax: KEY Home
    sources: [xterm-379, xterm-2010, xterm-manual]
    rule: Sends CSI H, or SS3 H while DECCKM is set. With modifiers it sends CSI 1 ; m H in either mode.
    effect: [cursor_key: { final: "'H'" }]
    cases: *all
    examples:
      - { name: sends CSI H, send: "<key Home>", reply: "\e[H" }

  - id: KEY.END
    name: End Key
    syntax: KEY End
    sources: [xterm-379, xterm-2010, xterm-manual]
    rule: Sends CSI F, or SS3 F while DECCKM is set. With modifiers it sends CSI 1 ; m F in either mode.
    effect: [cursor_key: { final: "'F'" }]
    cases: *plain
    examples:
      - { name: sends CSI F, send: "<key End>", reply: "\e[F" }
      - { name: sends SS3 F under DECCKM, given: "\e[?1h", send: "<key End>", reply: "\eOF" }
