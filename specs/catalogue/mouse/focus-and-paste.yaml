# What a change of focus and a paste send.
format: 1

tables:
  # The controls that xterm turns into spaces, by their codes.
  paste_blanked_controls: { 0: NUL, 4: EOT, 5: ENQ, 8: BS, 27: ESC, 127: DEL }

routines:
  send_paste:
    do:
      - if: bracketed_paste
        then: [reply: "\e[200~"]
      - for:
          as: i
          from: 0
          to: length(pasted) - 1
          do: [send_pasted_byte: { code: "byte(pasted, i)" }]
      - if: bracketed_paste
        then: [reply: "\e[201~"]

  send_pasted_byte:
    params: [code]
    do:
      - if: paste_quotes
        then: [reply: "\x16"]
      - if: code in paste_blanked_controls
        then: [reply: " ", stop]
      - if: "raw(code) == '\n' and not paste_newlines"
        then: [reply: "\r"]
        else: [reply: "{raw(code)}"]

entries:
  # A terminal may report the focus that it has when mode 1004 is set. The forms allow for that.
  - id: FOCUS.OUT
    name: Focus Lost
    syntax: FOCUS
    when: focus_reports and not focused
    sources: [xterm-411, xterm-2010, x364]
    rule: While mode 1004 is set, losing the focus sends CSI O.
    cites:
      reports: &focus
        source: xterm-411
        section: Mouse Tracking, FocusIn/FocusOut
        demands: >-
          While mode 1004 is set, gaining the focus sends CSI I and losing it CSI O, whatever becomes of the
          mouse modes.
        about: [reply]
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
        cite: reports
        given: "\e[?1000h\e[?1006h\e[?1004h"
        send: "<focus out>"
        reply: "\e[O"
        form: *at-once
      - name: is the same under DECCKM
        cite: reports
        given: "\e[?1h\e[?1004h"
        send: "<focus out>"
        reply: "\e[O"
        form: *at-once

  - id: FOCUS.IN
    name: Focus Gained
    syntax: FOCUS
    when: focus_reports and focused
    sources: [xterm-411, xterm-2010, x364]
    rule: While mode 1004 is set, gaining the focus sends CSI I.
    cites:
      reports: *focus
      stops:
        source: xterm-411
        section: DEC Private Mode Reset (DECRST)
        demands: Once mode 1004 is reset, changes of focus are not reported.
        about: [reply]
    effect:
      - reply: "\e[I"
    examples:
      - name: sends CSI I
        given: "\e[?1004h<focus out>"
        send: "<focus in>"
        reply: "\e[O\e[I"
        form: *at-once
      - name: reports every change
        cite: reports
        given: "\e[?1004h"
        send: "<focus out><focus in><focus out><focus in>"
        reply: "\e[O\e[I\e[O\e[I"
        form: *at-once
      - name: outlasts mouse tracking
        cite: reports
        given: "\e[?1000h\e[?1004h\e[?1000l"
        send: &away "<focus out><focus in>"
        reply: "\e[O\e[I"
        form: *at-once
      - name: stops when the mode is reset
        cite: [reports, stops]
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
    sources: [xterm-411]
    rule: Pasted text is sent as if it were typed, with a carriage return for each newline.
    cites:
      sends:
        source: xterm-411
        section: Readline Modes, 2005 and 2006
        demands: A paste writes the selected text to the host.
        about: [reply]
    effect: [send_paste]
    examples:
      - { name: sends the text, send: "<paste some text>", reply: "some text" }
      - { name: sends UTF-8, cite: sends, send: "<paste é漢😀>", reply: "é漢😀" }
      - name: turns a newline into a carriage return
        send: "<paste a\nb>"
        reply: "a\rb"
        de_facto: xterm's document gives this as what xterm normally does; none asks it of other terminals.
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
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: >-
      While mode 2004 is set, pasted text comes between CSI 200 ~ and CSI 201 ~, so that a program
      can tell it from typing. xterm also turns an ESC in the text into a space, so that the text
      cannot close the bracket; no document asks for that.
    cites:
      brackets:
        source: xterm-411
        section: Bracketed Paste Mode
        demands: >-
          While mode 2004 is set, each paste is sent as CSI 200 ~, its text and CSI 201 ~. Typed text is not
          bracketed.
        about: [reply]
      stops:
        source: xterm-411
        section: DEC Private Mode Reset (DECRST)
        demands: Once mode 2004 is reset, a paste is not bracketed.
        about: [reply]
    effect: [send_paste]
    examples:
      - name: puts the text between brackets
        given: &on "\e[?2004h"
        send: "<paste some text>"
        reply: "\e[200~some text\e[201~"
      - { name: sends UTF-8, cite: brackets, given: *on, send: "<paste é漢😀>", reply: "\e[200~é漢😀\e[201~" }
      - name: brackets each paste
        cite: brackets
        given: *on
        send: "<paste one><paste two>"
        reply: "\e[200~one\e[201~\e[200~two\e[201~"
      - name: leaves typing outside the brackets
        cite: brackets
        given: *on
        send: "<key a><paste b><key c>"
        reply: "a\e[200~b\e[201~c"
      - name: keeps several lines in one pair
        cite: brackets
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
        cite: [brackets, stops]
        given: *on
        send: "<paste a>"
        then: "\e[?2004l<paste b>"
        reply: "\e[200~a\e[201~b"
      - name: does not let the text close the bracket
        de_facto: &unfiltered The documents put the text between the brackets as it is, and ask for no filter.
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
        de_facto: *unfiltered
        given: *on
        send: "<paste a\e[20\e[201~1~b>"
        reply: "\e[200~a [20 [201~1~b\e[201~"
        form: *sealed

  - id: PASTE.QUOTED
    name: Quoted Paste
    syntax: PASTE
    when: paste_quotes
    sources: [xterm-411]
    rule: While mode 2005 is set, Ctrl-V (SYN) goes before each pasted character.
    cites:
      quotes:
        source: xterm-411
        section: Readline Modes, 2005
        demands: While mode 2005 is set, Ctrl-V goes before each character of the pasted text.
        about: [reply]
      newlines: &newlines
        source: xterm-411
        section: Readline Modes, 2006
        demands: A pasted newline is sent as it is while mode 2006 is set, and otherwise as a carriage return.
        about: [reply]
    effect: [send_paste]
    examples:
      - { name: quotes each character, given: &quoted "\e[?2005h", send: "<paste ab>", reply: "\x16a\x16b" }
      - name: quotes a translated newline
        cite: [quotes, newlines]
        given: *quoted
        send: "<paste a\nb>"
        reply: "\x16a\x16\r\x16b"
      - name: quotes each byte of a longer character
        given: *quoted
        send: "<paste é>"
        reply: "\x16<0xc3>\x16<0xa9>"
        de_facto: The document does not say whether a character is a byte here.
      - name: does not quote the brackets
        cite: quotes
        given: "\e[?2004h\e[?2005h"
        send: "<paste ab>"
        reply: "\e[200~\x16a\x16b\e[201~"

  - id: PASTE.NEWLINES
    name: Paste with Literal Newlines
    syntax: PASTE
    when: paste_newlines and not paste_quotes
    sources: [xterm-411]
    rule: While mode 2006 is set, a pasted newline is sent as LF.
    cites:
      newlines: *newlines
    effect: [send_paste]
    examples:
      - { name: keeps a newline, given: "\e[?2006h", send: "<paste a\nb>", reply: "a\nb" }
      - name: keeps a newline between brackets
        cite: newlines
        given: "\e[?2004h\e[?2006h"
        send: "<paste a\nb>"
        reply: "\e[200~a\nb\e[201~"
