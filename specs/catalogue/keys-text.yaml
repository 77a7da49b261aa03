# The keys that send one character: those that type, and Return, Tab, Backspace, Escape and Line Feed.
format: 1

variables:
  # The results of `read_key`: the key's character under Shift, and that under Ctrl too.
  key_shifted: { initial: 0, groups: [] }
  key_typed: { initial: 0, groups: [] }

routines:
  read_key:
    do:
      - let: { c: key_code }
      - if: not c
        then: [set: { c: "number(before(after('Tab9 Linefeed10 Return13 Escape27', key_name), ' '))" }]
      - if: held & 1 and c > 32
        then: [set: { c: "c >= 97 and c <= 122 ? c - 32 : byte(after(kitty_shifted, char(c)), 0)" }]
      - set: { key_shifted: c, key_typed: c }
      # Beyond the columns of the capitals, these are the VT220's: Ctrl with 2 to 8 gives NUL, ESC to US, and DEL.
      - if: held & 4
        then:
          - set:
              key_typed: >-
                c >= 64 or c == 32 ? c & 31 : c == 50 ? 0 : c >= 51 and c <= 55 ? c - 24
                : c == 56 or c == 63 ? 127 : c == 47 ? 31 : c
      - if: key_name == 'BackSpace'
        then:
          - let: { is_bs: "(backarrow_sends_bs or not profile('vt220') and not profile('hterm') and not profile('linux')) != 0" }
          - set: { key_typed: "is_bs != ((held & 4) != 0) ? 8 : 127", key_shifted: key_typed }

  # `with` holds the bits of Alt and Meta that are to act.
  type_character:
    params: [code, with]
    do:
      - let:
          alt: with & 2
          meta: with & 8
          escape: alt and alt_sends_escape or meta and meta_sends_escape
          high: meta_sets_eighth_bit and (alt and not alt_sends_escape or meta and not meta_sends_escape)
          text: "not high ? char(code) : utf8 ? char(code + 128) : raw(code + 128)"
      - send_key: { text: "(escape ? char(27) : '') + text + (code == 13 and not high and new_line_mode ? char(10) : '')" }

  ordinary_key:
    params: [with]
    do:
      - read_key
      - if: key_name == 'Tab' and held & 1 and profile('xterm')
        then: [send_key: { text: "char(27) + '[Z'" }]
        else: [type_character: { code: key_typed, with: with }]

entries:
  - id: KEY.TEXT
    name: Character Keys
    syntax: KEY
    when: key_code and not (held & 4)
    profiles: &all [vt52, vt100, ecma48, hterm, linux, ansi-sys]
    dialect: any
    sources: [xterm-379, vt100-ug]
    rule: A character key sends its character, and with Shift its capital or its upper sign.
    effect: [ordinary_key: { with: 0 }]
    examples:
      - { name: sends the letter, send: "<key a>", reply: "a" }
      - { name: sends the capital, send: "<key Shift+a>", reply: "A" }
      - { name: sends a space, send: "<key space>", reply: " " }
      - name: sends the digits and signs
        send: "<key 1><key 9><key 0><key `><key -><key =><key [><key ]><key \\><key ;><key '><key ,><key .><key />"
        reply: "190`-=[]\\;',./"
      - name: sends the signs above the digits
        send: "<key Shift+1><key Shift+2><key Shift+3><key Shift+4><key Shift+5><key Shift+6><key Shift+7><key Shift+8>\
          <key Shift+9><key Shift+0>"
        reply: "!@#$%^&*()"
      - name: sends the other upper signs
        send: "<key Shift+`><key Shift+-><key Shift+=><key Shift+[><key Shift+]><key Shift+\\><key Shift+;><key Shift+'>\
          <key Shift+,><key Shift+.><key Shift+/>"
        reply: "~_+{}|:\"<>?"
      - { name: ignores the application modes, given: "\e[?1h\e=", send: "<key 5><key ->", reply: "5-" }

  - id: KEY.CTRL
    name: Character Keys with Ctrl
    syntax: KEY
    when: key_code and held & 4
    profiles: *all
    dialect: any
    sources: [xterm-379, xterm-2010, x364, vt100-ug]
    rule: With Ctrl, a letter sends the control character that is 64 less than its capital.
    effect: [ordinary_key: { with: 0 }]
    de_facto:
      - when: held != 4 or key_code < 97
        why: The documents settle only Ctrl with a letter; the rest is the custom of X and of the VT220.
    examples:
      - { name: sends BEL, send: "<key Ctrl+g>", reply: "\a" }
      - { name: sends BS, send: "<key Ctrl+h>", reply: "\b" }
      - { name: sends HT, send: "<key Ctrl+i>", reply: "\t" }
      - { name: sends LF, send: "<key Ctrl+j>", reply: "\n" }
      - { name: sends CR, send: "<key Ctrl+m>", reply: "\r" }
      - { name: sends ETX, send: "<key Ctrl+c>", reply: "\x03" }
      - { name: sends SUB, send: "<key Ctrl+z>", reply: "\x1a" }
      - { name: sends NUL for a space, send: "<key Ctrl+space>", reply: "\0" }
      - { name: sends ESC FS and GS, send: "<key Ctrl+[><key Ctrl+\\><key Ctrl+]>", reply: "\e\x1c\x1d" }
      - { name: sends US for a slash, send: "<key Ctrl+/>", reply: "\x1f" }
      - name: sends controls for 2 to 8
        send: "<key Ctrl+2><key Ctrl+3><key Ctrl+4><key Ctrl+5><key Ctrl+6><key Ctrl+7><key Ctrl+8>"
        reply: "\0\e\x1c\x1d\x1e\x1f\x7f"
      - { name: leaves a sign that has no control, send: "<key Ctrl+;>", reply: ";" }
      - { name: ignores Shift on a letter, send: "<key Ctrl+Shift+y>", reply: "\x19" }

  - id: KEY.RETURN
    name: Return Key
    syntax: KEY Return
    profiles: *all
    dialect: any
    sources: [xterm-379, vt100-ug]
    rule: Sends CR.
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
    sources: [x364, vt100-ug]
    rule: While LNM is set, Return and the numeric keypad's Enter send CR and LF.
    examples:
      - { name: adds LF to Return, given: "\e[20h", send: "<key Return>", reply: "\r\n" }
      - { name: adds LF to Enter, given: "\e[20h", send: "<key KP_Enter>", reply: "\r\n" }
      - { name: ends when the mode is reset, given: "\e[20h\e[20l", send: "<key Return>", reply: "\r" }
      - { name: leaves LF alone, given: "\e[20h", send: "<key Ctrl+j>", reply: "\n" }

  - id: KEY.TAB
    name: Tab Key
    syntax: KEY Tab
    profiles: *all
    dialect: any
    sources: [x364, xterm-379]
    rule: Sends HT.
    effect: [ordinary_key: { with: 0 }]
    de_facto:
      - { when: "held > 1 or held and not profile('xterm')", why: The documents do not say what these modifiers do to Tab. }
    examples:
      - { name: sends HT, send: "<key Tab>", reply: "\t" }
      - { name: ignores Ctrl, send: "<key Ctrl+Tab>", reply: "\t" }

  - id: KEY.BACK-TAB
    name: Tab Key with Shift
    syntax: KEY Tab
    sources: [xterm-379]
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
      - { name: sends LF, send: "<key Linefeed>", reply: "\n" }

  - id: KEY.BACKSPACE
    name: Backspace Key
    syntax: KEY BackSpace
    profiles: *all
    dialect: any
    sources: [x364, xterm-379, xterm-manual]
    rule: Sends BS or DEL, as the terminal is set up; with Ctrl, the other.
    effect: [ordinary_key: { with: 0 }]
    de_facto: *modified
    examples:
      - { name: sends BS or DEL, send: "<key BackSpace>", reply: "\x7f", form: '[\x08\x7f]' }
      - name: sends the other with Ctrl
        send: "<key BackSpace><key Ctrl+BackSpace>"
        reply: "\x7f\b"
        form: '\x7f\x08|\x08\x7f'
      - { name: ignores Shift, send: "<key Shift+BackSpace>", reply: "\x7f", form: '[\x08\x7f]' }

  - id: KEY.BACKSPACE.DECBKM
    name: Backspace Key under DECBKM
    syntax: KEY BackSpace
    profiles: [vt420, hterm]
    sources: [xterm-379, xterm-2010, hterm]
    rule: The key sends BS while DECBKM is set, and DEL while it is reset.
    examples:
      - name: follows the mode
        given: "\e[?67h<key BackSpace>\e[?67l"
        send: "<key BackSpace>"
        reply: "\b\x7f"
      - { name: sends DEL with Ctrl, given: "\e[?67l\e[?67h", send: "<key Ctrl+BackSpace>", reply: "\x7f" }
