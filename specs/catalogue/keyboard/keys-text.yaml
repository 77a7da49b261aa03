# The keys that send one character: those that type, and Return, Tab, Backspace, Escape and Line Feed.
format: 1

sources:
  - { id: vt102-ug, title: "VT102 Video Terminal User Guide" }
  - { id: fixterms, title: "Fix Keyboard Input on Terminals - Please" }

variables:
  # The results of `read_key`: the key's character under Shift, and that under Ctrl too.
  key_shifted: { initial: 0, groups: [] }
  key_typed: { initial: 0, groups: [] }

constants:
  KEY_CASE_BIT: 0x20
  KEY_EIGHTH_BIT: 0x80
  # Ctrl keeps these bits of a character in the columns of the letters, which start at `@`.
  KEY_CONTROL_BITS: 0x1f
  KEY_AT: 0x40
  KEY_SMALL_A: 0x61
  KEY_SMALL_Z: 0x7a

tables:
  # What Shift makes of the digits and signs of a US keyboard.
  key_upper_signs: {
    "`": "~", "1": "!", "2": "@", "3": "#", "4": "$", "5": "%", "6": "^", "7": "&", "8": "*", "9": "(", "0": ")",
    "-": "_", "=": "+", "[": "{", "]": "}", "\\": "|", ";": ":", "'": "\"", ",": "<", ".": ">", "/": "?" }
  # What Ctrl makes of characters before `@`, as X and the VT220 have it.
  key_ctrl_codes:
    { " ": 0x00, "2": 0x00, "3": 0x1b, "4": 0x1c, "5": 0x1d, "6": 0x1e, "7": 0x1f, "8": 0x7f, "?": 0x7f, "/": 0x1f }
  # The keys besides the letters that the VT100's guide lists with Ctrl, less those that need Shift.
  key_vt100_ctrl_signs: [" ", "[", "\\", "]"]
  # With Ctrl, these send what Tab, Line Feed, Return and Escape send.
  key_ctrl_twins: [i, j, m, "["]
  # The keys that have a control character of their own, but for Backspace.
  key_own_controls: { Tab: 0x09, Linefeed: 0x0a, Return: 0x0d, Escape: 0x1b }

conditions:
  key_is_letter: key_code >= KEY_SMALL_A and key_code <= KEY_SMALL_Z
  key_is_ordinary: key_code or key_name in key_own_controls or key_name == 'BackSpace'
  key_is_told_from_twin: reports_ctrl_twins and held == CTRL and key_name in key_ctrl_twins

choices:
  - id: ctrl-twins
    name: Ctrl with I, J, M or the left bracket
    variable: reports_ctrl_twins
    probe: "<key Ctrl+i>"
    options:
      control:
        { value: 0, means: "It sends what Tab, Line Feed, Return or Escape does.", source: vt100-ug, section: "Chapter 3, Table 3-5" }
      csi-u: { value: 1, means: It sends CSI code ; 5 u., source: fixterms, section: "Why doesn't it currently?" }

  - id: backspace
    name: What Backspace sends after a reset
    variable: backarrow_sends_bs
    probe: "<key BackSpace>"
    options:
      del: { value: 0, means: It sends DEL; DECBKM is reset., source: xterm-manual, section: backarrowKey }
      bs: { value: 1, means: It sends BS; DECBKM is set., source: xterm-manual, section: backarrowKey }

routines:
  read_key:
    do:
      - let: { c: "key_code ? key_code : key_own_controls[key_name]" }
      - if: held & SHIFT and c > KEY_SPACE
        then: [set: { c: "key_is_letter ? c - KEY_CASE_BIT : byte(key_upper_signs[char(c)], 0)" }]
      - if: locks & CAPS_LOCK and key_is_letter
        then: [set: { c: "held & SHIFT ? key_code : key_code - KEY_CASE_BIT" }]
      - set: { key_shifted: c, key_typed: c }
      - if: held & CTRL
        then:
          - set:
              key_typed: "c >= KEY_AT ? c & KEY_CONTROL_BITS : char(c) in key_ctrl_codes ? key_ctrl_codes[char(c)] : c"
      - if: key_name == 'BackSpace'
        then:
          - let: { is_bs: "(backarrow_sends_bs or not profile('vt220') and not profile('hterm') and not profile('linux')) != 0" }
          - set: { key_typed: "is_bs != ((held & CTRL) != 0) ? KEY_BS : KEY_DEL", key_shifted: key_typed }

  # `with` holds the bits of Alt and Meta that are to act.
  type_character:
    params: [code, with]
    do:
      - let:
          alt: with & ALT
          meta: with & META
          escape: alt and alt_sends_escape or meta and meta_sends_escape
          high: meta_sets_eighth_bit and (alt and not alt_sends_escape or meta and not meta_sends_escape)
          text: "not high ? char(code) : utf8 ? char(code + KEY_EIGHTH_BIT) : raw(code + KEY_EIGHTH_BIT)"
      - send_key: { text: "(escape ? KEY_ESC : '') + text + (code == KEY_CR and not high and new_line_mode ? KEY_LF : '')" }

  ordinary_key:
    params: [with]
    do:
      - read_key
      - if: key_name == 'Tab' and held & SHIFT and profile('xterm')
        then: [send_key: { text: "KEY_ESC + '[Z'" }]
        else: [type_character: { code: key_typed, with: with }]

citations:
  dedicated-keys:
    source: vt100-ug
    section: Chapter 3, Table 3-4
    demands: Return sends CR, Line Feed LF, Tab HT, the space bar SP, and Escape ESC.
  ctrl-keys:
    source: vt100-ug
    section: Chapter 3, Table 3-5
    demands: >-
      With Ctrl, the letters A to Z send the codes 1 to 26, the space bar NUL, and the left bracket, the
      backslash and the right bracket ESC, FS and GS.

entries:
  - id: KEY.TEXT
    name: Character Keys
    syntax: KEY
    when: key_code and not (held & CTRL)
    profiles: &all [vt52, vt100, ecma48, hterm, linux, ansi-sys]
    dialect: any
    sources: [xterm-411, vt100-ug, vt102-ug]
    rule: A character key sends its character, and with Shift its capital or its upper sign.
    cites:
      letters:
        source: vt102-ug
        section: Chapter 4, the standard keys
        demands: A letter key sends the small ASCII letter, and with Shift the capital.
      signs:
        source: vt100-ug
        section: Chapter 3, Table 3-3
        demands: A key for a digit or a sign sends its lower character in ASCII, and with Shift its upper one.
    effect: [ordinary_key: { with: 0 }]
    de_facto:
      - { when: held & (ALT | META | SUPER), why: What these modifiers do by default is up to the terminal. }
    examples:
      - { name: sends the letter, send: "<key a>", reply: "a" }
      - { name: sends the capital, cite: letters, send: "<key Shift+a>", reply: "A" }
      - { name: sends a space, cite: dedicated-keys, send: "<key space>", reply: " " }
      - name: sends the digits and signs
        cite: signs
        send: "<key 1><key 9><key 0><key `><key -><key =><key [><key ]><key \\><key ;><key '><key ,><key .><key />"
        reply: "190`-=[]\\;',./"
      - name: sends the signs above the digits
        cite: signs
        send: "<key Shift+1><key Shift+2><key Shift+3><key Shift+4><key Shift+5><key Shift+6><key Shift+7><key Shift+8>\
          <key Shift+9><key Shift+0>"
        reply: "!@#$%^&*()"
      - name: sends the other upper signs
        cite: signs
        send: "<key Shift+`><key Shift+-><key Shift+=><key Shift+[><key Shift+]><key Shift+\\><key Shift+;><key Shift+'>\
          <key Shift+,><key Shift+.><key Shift+/>"
        reply: "~_+{}|:\"<>?"
      - { name: sends the capital under Caps Lock, send: "<key CapsLock+a>", reply: "A", de_facto: &locks The keyboard's layout decides what a lock does. }
      - { name: leaves a digit alone under Caps Lock, send: "<key CapsLock+1>", reply: "1", de_facto: *locks }
      - { name: leaves a letter alone under Num Lock, send: "<key NumLock+a>", reply: "a", de_facto: *locks }
      - { name: ignores the application modes, cite: signs, given: "\e[?1h\e=", send: "<key 5><key ->", reply: "5-" }
      - name: sends the last capital
        cite: letters
        send: "<key Shift+z>"
        reply: "Z"
      - name: sends a space with Shift
        send: "<key Shift+space>"
        reply: " "
        de_facto: Some terminals report this combination by a sequence.

  - id: KEY.CTRL
    name: Character Keys with Ctrl
    syntax: KEY
    when: key_code and held & CTRL
    profiles: *all
    dialect: any
    sources: [xterm-411, xterm-2010, x364, vt100-ug]
    rule: With Ctrl, a letter sends the control character that is 64 less than its capital.
    effect:
      - if: key_is_told_from_twin
        then: [send_key: { text: "KEY_ESC + '[' + key_code + ';5u'" }]
        else: [ordinary_key: { with: 0 }]
    de_facto:
      - when: key_is_told_from_twin
        why: Terminals that tell these keys from their twins do not agree on which they are.
      - when: held != CTRL
        why: With a further modifier the documents disagree, or leave it to the terminal.
      - when: not (key_is_letter or char(key_code) in key_vt100_ctrl_signs)
        why: DEC's table does not list this key; what it sends is the custom of X and of the VT220.
    examples:
      - { name: sends BEL, cite: ctrl-keys, send: "<key Ctrl+g>", reply: "\a" }
      - { name: sends BS, cite: ctrl-keys, send: "<key Ctrl+h>", reply: "\b" }
      - { name: sends HT, cite: ctrl-keys, send: "<key Ctrl+i>", reply: "\t" }
      - { name: sends LF, cite: ctrl-keys, send: "<key Ctrl+j>", reply: "\n" }
      - { name: sends CR, cite: ctrl-keys, send: "<key Ctrl+m>", reply: "\r" }
      - { name: sends ETX, cite: ctrl-keys, send: "<key Ctrl+c>", reply: "\x03" }
      - { name: sends SUB, cite: ctrl-keys, send: "<key Ctrl+z>", reply: "\x1a" }
      - { name: sends NUL for a space, cite: ctrl-keys, send: "<key Ctrl+space>", reply: "\0" }
      - { name: sends ESC FS and GS, cite: ctrl-keys, send: "<key Ctrl+[><key Ctrl+\\><key Ctrl+]>", reply: "\e\x1c\x1d" }
      - { name: sends US for a slash, send: "<key Ctrl+/>", reply: "\x1f" }
      - name: sends controls for 2 to 8
        send: "<key Ctrl+2><key Ctrl+3><key Ctrl+4><key Ctrl+5><key Ctrl+6><key Ctrl+7><key Ctrl+8>"
        reply: "\0\e\x1c\x1d\x1e\x1f\x7f"
      - { name: leaves a sign that has no control, send: "<key Ctrl+;>", reply: ";" }
      - { name: ignores Shift on a letter, send: "<key Ctrl+Shift+y>", reply: "\x19" }
      - name: sends NUL for the at sign
        send: "<key Ctrl+Shift+2>"
        reply: "\0"
      - name: sends LF with Shift too
        send: "<key Ctrl+Shift+j>"
        reply: "\n"

  - id: KEY.RETURN
    name: Return Key
    syntax: KEY Return
    profiles: *all
    dialect: any
    sources: [xterm-411, vt100-ug]
    rule: Sends CR.
    cites:
      cr:
        source: vt100-ug
        section: Chapter 3, Table 3-4
        demands: Return sends CR.
        contexts: [keys-plain]
    effect: [ordinary_key: { with: 0 }]
    de_facto: &modified
      - { when: held, why: The documents do not say what modifiers do to this key. }
    cases: &shift-ctrl { contexts: [keys-plain], modifiers: [Shift, Ctrl] }
    examples:
      - { name: sends CR, send: "<key Return>", reply: "\r" }

  - id: KEY.NEW-LINE
    name: Return in New Line Mode
    syntax: KEY Return KP_Enter
    profiles: [vt100, linux]
    sources: [x364, vt100-ug, vt102-ug]
    rule: While LNM is set, Return and the numeric keypad's Enter send CR and LF.
    cites:
      return:
        source: vt100-ug
        section: Chapter 3, LNM
        demands: Return sends CR and LF while the mode is set, and CR alone while it is reset.
      enter:
        source: vt102-ug
        section: Chapter 4, the note to Table 4-2
        demands: In numeric keypad mode Enter sends what Return does, which is CR and LF in new line mode.
    examples:
      - { name: adds LF to Return, given: "\e[20h", send: "<key Return>", reply: "\r\n" }
      - { name: adds LF to Enter, cite: enter, given: "\e[20h", send: "<key KP_Enter>", reply: "\r\n" }
      - { name: ends when the mode is reset, cite: return, given: "\e[20h\e[20l", send: "<key Return>", reply: "\r" }
      - { name: leaves LF alone, cite: ctrl-keys, given: "\e[20h", send: "<key Ctrl+j>", reply: "\n" }

  - id: KEY.TAB
    name: Tab Key
    syntax: KEY Tab
    profiles: *all
    dialect: any
    sources: [x364, xterm-411, vt100-ug]
    rule: Sends HT.
    effect: [ordinary_key: { with: 0 }]
    de_facto:
      - { when: held, why: What modifiers do to Tab by default is up to the terminal. }
    examples:
      - { name: sends HT, cite: dedicated-keys, send: "<key Tab>", reply: "\t" }
      - { name: ignores Ctrl, send: "<key Ctrl+Tab>", reply: "\t" }

  - id: KEY.BACK-TAB
    name: Tab Key with Shift
    syntax: KEY Tab
    sources: [xterm-411]
    rule: With Shift, Tab sends CSI Z.
    examples:
      - { name: sends CBT, send: "<key Shift+Tab>", reply: "\e[Z" }
      - { name: ignores Ctrl, send: "<key Ctrl+Shift+Tab>", reply: "\e[Z" }

  - id: KEY.ESCAPE
    name: Escape Key
    syntax: KEY Escape
    profiles: *all
    dialect: any
    sources: [x364, vt100-ug]
    rule: Sends ESC.
    cites:
      esc:
        source: vt100-ug
        section: Chapter 3, Table 3-4
        demands: Escape sends ESC.
        contexts: [keys-plain]
    effect: [ordinary_key: { with: 0 }]
    de_facto: *modified
    cases: *shift-ctrl
    examples:
      - { name: sends ESC, send: "<key Escape>", reply: "\e" }

  - id: KEY.LINE-FEED
    name: Line Feed Key
    syntax: KEY Linefeed
    profiles: [vt52, vt100]
    dialect: any
    sources: [x364, vt100-ug]
    rule: Where a keyboard has this key, it sends LF.
    effect: [ordinary_key: { with: 0 }]
    de_facto: *modified
    examples:
      - { name: sends LF, cite: dedicated-keys, send: "<key Linefeed>", reply: "\n" }

  - id: KEY.BACKSPACE
    name: Backspace Key
    syntax: KEY BackSpace
    profiles: *all
    dialect: any
    sources: [x364, xterm-411, xterm-manual]
    rule: Sends BS or DEL, as the terminal is set up; with Ctrl, the other.
    cites:
      either:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 67
        demands: The key sends BS or DEL, as DECBKM is set or reset.
    effect: [ordinary_key: { with: 0 }]
    de_facto: *modified
    examples:
      - { name: sends BS or DEL, send: "<key BackSpace>", reply: "\x7f", form: '[\x08\x7f]' }
      - name: sends the other with Ctrl
        send: "<key BackSpace><key Ctrl+BackSpace>"
        reply: "\x7f\b"
        form: '\x7f\x08|\x08\x7f'
      - { name: ignores Shift, send: "<key Shift+BackSpace>", reply: "\x7f", form: '[\x08\x7f]' }
      - name: sends BS on a VT100
        profile: vt100
        send: "<key BackSpace>"
        reply: "\b"
        de_facto: A terminal that stands in for a VT100 may be set up to send DEL.
        deviation: Debian's xterm sends DEL as any model.

  - id: KEY.BACKSPACE.DECBKM
    name: Backspace Key under DECBKM
    syntax: KEY BackSpace
    profiles: [vt420, hterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: The key sends BS while DECBKM is set, and DEL while it is reset.
    cites:
      follows:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 67
        demands: The key sends BS while the mode is set, and DEL while it is reset.
    examples:
      - name: follows the mode
        given: "\e[?67h<key BackSpace>\e[?67l"
        send: "<key BackSpace>"
        reply: "\b\x7f"
      - { name: sends DEL with Ctrl, given: "\e[?67l\e[?67h", send: "<key Ctrl+BackSpace>", reply: "\x7f" }
