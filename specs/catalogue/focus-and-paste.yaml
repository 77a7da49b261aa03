# What a change of focus and a paste send.
format: 1

routines:
  send_paste:
    do:
      - reply: "{bracketed_paste ? char(27) + '[200~' : ''}"
      - for:
          as: i
          from: 1
          to: length(pasted)
          do:
            - let: { code: "byte(pasted, i - 1)" }
            # xterm turns NUL, EOT, ENQ, BS, ESC and DEL into spaces.
            - if: code == 0 or code == 4 or code == 5 or code == 8 or code == 27 or code == 127
              then: [set: { code: 32 }]
            - if: code == 10 and not paste_newlines
              then: [set: { code: 13 }]
            - reply: "{paste_quotes ? char(22) : ''}{raw(code)}"
      - reply: "{bracketed_paste ? char(27) + '[201~' : ''}"

entries:
  # A terminal may report the focus that it has when mode 1004 is set. The forms allow for that.
  - id: FOCUS.OUT
    name: Focus Lost
    syntax: FOCUS
    when: focus_reports and not focused
    sources: [xterm-379, xterm-2010, x364]
    rule: While mode 1004 is set, losing the focus sends CSI O.
    effect:
      - reply: "\e[O"
    examples:
      - name: sends CSI O
        given: "\e[?1004h"
        send: "<focus out>"
        reply: "\e[O"
        form: &at-once '^(\x1b\[I)?'
      - name: is the first report after the mode is set
        given: "\e[?1004h"
        send: "<focus out>"
        reply: "\e[O"
        de_facto: The documents do not say whether setting the mode reports the focus at once.
      - name: is the same under mouse tracking
        given: "\e[?1000h\e[?1006h\e[?1004h"
        send: "<focus out>"
        reply: "\e[O"
        form: *at-once
      - name: is the same under DECCKM
        given: "\e[?1h\e[?1004h"
        send: "<focus out>"
        reply: "\e[O"
        form: *at-once

  - id: FOCUS.IN
    name: Focus Gained
    syntax: FOCUS
    when: focus_reports and focused
    sources: [xterm-379, xterm-2010, x364]
    rule: While mode 1004 is set, gaining the focus sends CSI I.
    effect:
      - reply: "\e[I"
    examples:
      - name: sends CSI I
        given: "\e[?1004h<focus out>"
        send: "<focus in>"
        reply: "\e[O\e[I"
        form: *at-once
      - name: reports every change
        given: "\e[?1004h"
        send: "<focus out><focus in><focus out><focus in>"
        reply: "\e[O\e[I\e[O\e[I"
        form: *at-once
      - name: outlasts mouse tracking
        given: "\e[?1000h\e[?1004h\e[?1000l"
        send: &away "<focus out><focus in>"
        reply: "\e[O\e[I"
        form: *at-once
      - name: stops when the mode is reset
        given: "\e[?1004h"
        send: *away
        then: "\e[?1004l<focus out><focus in>"
        reply: "\e[O\e[I"
        form: *at-once

  - id: PASTE.PLAIN
    name: Paste
    syntax: PASTE
    when: not bracketed_paste and not paste_quotes and not paste_newlines
    profiles: [xterm, hterm]
    sources: [xterm-379]
    rule: Pasted text is sent as if it were typed, with a carriage return for each newline.
    effect: [send_paste]
    examples:
      - { name: sends the text, send: "<paste some text>", reply: "some text" }
      - { name: sends UTF-8, send: "<paste é漢😀>", reply: "é漢😀" }
      - { name: turns a newline into a carriage return, send: "<paste a\nb>", reply: "a\rb" }
      - name: keeps a tab
        send: "<paste a\tb>"
        reply: "a\tb"
        de_facto: &controls Which controls may be pasted depends on the terminal's settings.
      - name: keeps both halves of CR LF
        send: "<paste a\r\nb>"
        reply: "a\r\rb"
        de_facto: The documents do not say whether CR LF is one newline.
      - { name: turns ESC into a space, send: "<paste a\eb>", reply: "a b", de_facto: *controls }

  - id: PASTE.BRACKETED
    name: Bracketed Paste
    syntax: PASTE
    when: bracketed_paste and not paste_quotes and not paste_newlines
    profiles: [xterm, hterm]
    sources: [xterm-379, xterm-2010, x364, hterm]
    rule: >-
      While mode 2004 is set, pasted text comes between CSI 200 ~ and CSI 201 ~, so that a program
      can tell it from typing. No part of it may come after a closing bracket.
    effect: [send_paste]
    examples:
      - name: puts the text between brackets
        given: &on "\e[?2004h"
        send: "<paste some text>"
        reply: "\e[200~some text\e[201~"
      - { name: sends UTF-8, given: *on, send: "<paste é漢😀>", reply: "\e[200~é漢😀\e[201~" }
      - name: brackets each paste
        given: *on
        send: "<paste one><paste two>"
        reply: "\e[200~one\e[201~\e[200~two\e[201~"
      - name: leaves typing outside the brackets
        given: *on
        send: "<key a><paste b><key c>"
        reply: "a\e[200~b\e[201~c"
      - name: keeps several lines in one pair
        given: *on
        send: "<paste a\nb\nc>"
        reply: "\e[200~a\rb\rc\e[201~"
        form: '[\r\n]'
      - name: turns a newline into a carriage return
        given: *on
        send: "<paste a\nb>"
        reply: "\e[200~a\rb\e[201~"
        de_facto: The documents do not say whether newlines are translated between brackets.
      - name: goes on across a change of screens
        given: "\e[?2004h\e[?1049h"
        send: "<paste a>"
        reply: "\e[200~a\e[201~"
        de_facto: The documents do not say whether each screen has its own modes.
      - name: stops when the mode is reset
        given: *on
        send: "<paste a>"
        then: "\e[?2004l<paste b>"
        reply: "\e[200~a\e[201~b"
      - name: does not let the text close the bracket
        given: *on
        send: "<paste a\e[201~b>"
        reply: "\e[200~a [201~b\e[201~"
        # Any number of bracketed pastes, none with a closing bracket inside.
        form: &sealed >-
          (?x-u) ^ ( \x1b\[200~ [^\x1b]*
          ( \x1b ( \[ | \[2 | \[20 | \[201
          | ( [^\[\x1b] | \[[^2\x1b] | \[2[^0\x1b] | \[20[^1\x1b] | \[201[^~\x1b] ) [^\x1b]* )? )*
          \x1b\[201~ )* $
      - name: does not make a closing bracket by removing one
        given: *on
        send: "<paste a\e[20\e[201~1~b>"
        reply: "\e[200~a [20 [201~1~b\e[201~"
        form: *sealed

  - id: PASTE.QUOTED
    name: Quoted Paste
    syntax: PASTE
    when: paste_quotes
    sources: [xterm-379]
    rule: While mode 2005 is set, Ctrl-V (SYN) goes before each pasted character.
    effect: [send_paste]
    examples:
      - { name: quotes each character, given: &quoted "\e[?2005h", send: "<paste ab>", reply: "\x16a\x16b" }
      - { name: quotes a translated newline, given: *quoted, send: "<paste a\nb>", reply: "\x16a\x16\r\x16b" }
      - name: quotes each byte of a longer character
        given: *quoted
        send: "<paste é>"
        reply: "\x16<0xc3>\x16<0xa9>"
        de_facto: The document does not say whether a character is a byte here.
      - name: does not quote the brackets
        given: "\e[?2004h\e[?2005h"
        send: "<paste ab>"
        reply: "\e[200~\x16a\x16b\e[201~"

  - id: PASTE.NEWLINES
    name: Paste with Literal Newlines
    syntax: PASTE
    when: paste_newlines and not paste_quotes
    sources: [xterm-379]
    rule: While mode 2006 is set, a pasted newline is sent as LF.
    effect: [send_paste]
    examples:
      - { name: keeps a newline, given: "\e[?2006h", send: "<paste a\nb>", reply: "a\nb" }
      - name: keeps a newline between brackets
        given: "\e[?2004h\e[?2006h"
        send: "<paste a\nb>"
        reply: "\e[200~a\nb\e[201~"
