# xterm's stack of renditions. No reset empties it.
format: 1

constants:
  SGR_STACK_LEVELS: 10
  # The bits of `kept_which`.
  KEEP_BOLD: 1 << 1
  KEEP_FAINT: 1 << 2
  KEEP_ITALIC: 1 << 3
  KEEP_UNDERLINE: 1 << 4
  KEEP_BLINK: 1 << 5
  KEEP_INVERSE: 1 << 7
  KEEP_CONCEALED: 1 << 8
  KEEP_STRIKE: 1 << 9
  KEEP_FOREGROUND: 1 << 10
  KEEP_BACKGROUND: 1 << 11
  KEEP_DOUBLE_UNDERLINE: 1 << 12
  KEEP_UNSELECTABLE: 1 << 13
  KEEP_EVERYTHING: (KEEP_UNSELECTABLE << 1) - 1

tables:
  documented_sgr_selectors: [1, 2, 3, 4, 5, 7, 8, 9, 21, 30, 31]

variables:
  # One level of the stack: which attributes it brings back, and what they were.
  kept_which: { initial: 0, groups: [sgr_stack] }
  kept_bold: { initial: 0, groups: [sgr_stack] }
  kept_faint: { initial: 0, groups: [sgr_stack] }
  kept_italic: { initial: 0, groups: [sgr_stack] }
  kept_blink: { initial: 0, groups: [sgr_stack] }
  kept_inverse: { initial: 0, groups: [sgr_stack] }
  kept_concealed: { initial: 0, groups: [sgr_stack] }
  kept_strike: { initial: 0, groups: [sgr_stack] }
  kept_overline: { initial: 0, groups: [sgr_stack] }
  kept_double_underline: { initial: 0, groups: [sgr_stack] }
  kept_underline: { initial: 0, groups: [sgr_stack] }
  kept_fg: { initial: 0, groups: [sgr_stack] }
  kept_fg_indexed: { initial: 0, groups: [sgr_stack] }
  kept_bg: { initial: 0, groups: [sgr_stack] }
  kept_underline_colour: { initial: 0, groups: [sgr_stack] }
  # Pushes that found the stack full. As many pops do nothing.
  sgr_overflow: { initial: 0, groups: [] }

routines:
  push_rendition:
    do:
      - if: depth('sgr_stack') >= SGR_STACK_LEVELS
        then: [{ set: { sgr_overflow: sgr_overflow + 1 } }, stop]
      - set:
          kept_bold: bold
          kept_faint: faint
          kept_italic: italic
          kept_blink: blink
          kept_inverse: inverse
          kept_concealed: concealed
          kept_strike: strike
          kept_overline: overline
          kept_double_underline: underline == DOUBLE_UNDERLINE
          kept_underline: "underline == DOUBLE_UNDERLINE ? single_underline : underline"
          kept_fg: fg
          kept_fg_indexed: fg_indexed
          kept_bg: bg
          kept_underline_colour: underline_colour
      - push: sgr_stack

  pop_rendition:
    do:
      - if: sgr_overflow
        then: [{ set: { sgr_overflow: sgr_overflow - 1 } }, stop]
      - if: depth('sgr_stack') == 0
        then: [stop]
      - pop: sgr_stack
      - let: { double: underline == DOUBLE_UNDERLINE }
      - let: { single: "double ? single_underline : underline" }
      - { if: kept_which & KEEP_UNDERLINE, then: [{ set: { single: kept_underline } }] }
      - { if: kept_which & KEEP_DOUBLE_UNDERLINE, then: [{ set: { double: kept_double_underline } }] }
      - set: { underline: "double ? DOUBLE_UNDERLINE : single", single_underline: single != 0 }
      - { if: kept_which & KEEP_BOLD, then: [{ set: { bold: kept_bold } }] }
      - { if: kept_which & KEEP_FAINT, then: [{ set: { faint: kept_faint } }] }
      - { if: kept_which & KEEP_ITALIC, then: [{ set: { italic: kept_italic } }] }
      - { if: kept_which & KEEP_BLINK, then: [{ set: { blink: kept_blink } }] }
      - { if: kept_which & KEEP_INVERSE, then: [{ set: { inverse: kept_inverse } }] }
      - { if: kept_which & KEEP_CONCEALED, then: [{ set: { concealed: kept_concealed } }] }
      - { if: kept_which & KEEP_STRIKE, then: [{ set: { strike: kept_strike } }] }
      - { if: kept_which & KEEP_FOREGROUND, then: [{ set: { fg: kept_fg, fg_indexed: kept_fg_indexed } }] }
      - { if: kept_which & KEEP_BACKGROUND, then: [{ set: { bg: kept_bg } }] }
      - if: kept_which & KEEP_UNSELECTABLE
        then: [{ set: { overline: kept_overline, underline_colour: kept_underline_colour } }]

entries:
  - id: XTPUSHSGR
    name: Push Video Attributes
    syntax: "CSI {which...} # {"
    sources: [xterm-411]
    rule: >-
      Saves the pen on a stack of ten levels. Parameters pick what the pop will bring back: 1 to 5,
      7 to 9 and 21 as in SGR, 30 the foreground and 31 the background. With none, it is everything.
    cites:
      saves:
        source: xterm-411
        section: XTPUSHSGR and XTPOPSGR
        demands: >-
          With no parameter it puts all video attributes, colours included, on a stack, and a pop brings them
          back as they were.
      selects: &selects
        source: xterm-411
        section: XTPUSHSGR and XTPOPSGR
        demands: >-
          Parameters pick the attributes that are saved, and so those that a pop brings back. They are numbered
          as in SGR, with 30 for the foreground and 31 for the background.
        optional: true
    effect: &push
      - if: index == 0
        then: [{ set: { kept_which: "count <= 1 and not given(which) ? KEEP_EVERYTHING : 0" } }]
      - match: which
        cases:
          1: [{ set: { kept_which: kept_which | KEEP_BOLD } }]
          2: [{ set: { kept_which: kept_which | KEEP_FAINT } }]
          3: [{ set: { kept_which: kept_which | KEEP_ITALIC } }]
          4: [{ set: { kept_which: kept_which | KEEP_UNDERLINE } }]
          5: [{ set: { kept_which: kept_which | KEEP_BLINK } }]
          7: [{ set: { kept_which: kept_which | KEEP_INVERSE } }]
          8: [{ set: { kept_which: kept_which | KEEP_CONCEALED } }]
          9: [{ set: { kept_which: kept_which | KEEP_STRIKE } }]
          21: [{ set: { kept_which: kept_which | KEEP_DOUBLE_UNDERLINE } }]
          30: [{ set: { kept_which: kept_which | KEEP_FOREGROUND } }]
          31: [{ set: { kept_which: kept_which | KEEP_BACKGROUND } }]
          # xterm still takes these, its first numbers for the colours.
          10: [{ set: { kept_which: kept_which | KEEP_FOREGROUND } }]
          11: [{ set: { kept_which: kept_which | KEEP_BACKGROUND } }]
      - if: index + 1 >= count
        then: [push_rendition]
    de_facto: &push_de_facto
      - when: depth('sgr_stack') >= SGR_STACK_LEVELS
        why: The document does not say what a push does to a full stack; xterm counts it and saves nothing.
      - when: count > 0 and not (which in documented_sgr_selectors)
        why: The document does not list this selector.
    undo: "\e[#}}\e[#}}\e[#}}\e[#}}\e[#}}\e[#}}\e[#}}\e[#}}\e[#}}\e[#}}\e[#}}\e[#}}\e[m"
    examples:
      - name: saves the pen for the pop
        given: "\e[7m"
        send: "\e[#{"
        then: "\e[0ma\e[#}b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": inverse }
      - name: leaves the pen as it is
        idle: true
        cite: saves
        given: "\e[4;32m"
        send: "\e[#{"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline fg=2 }
      - name: saves both colours
        cite: saves
        given: "\e[38;5;110;44m"
        send: "\e[#{"
        then: "\e[31;42m\e[#}a"
        rows: ["a"]
        styles: { "1;1": fg=110 bg=4 }
      - name: saves only the attributes that it names
        cite: selects
        given: "\e[1;4;7m"
        send: "\e[1;7#{"
        then: "\e[0m\e[#}a"
        rows: ["a"]
        styles: { "1;1": bold inverse }
      - name: saves that an attribute is off
        cite: selects
        send: "\e[4#{"
        then: "\e[4;7m\e[#}a"
        rows: ["a"]
        styles: { "1;1": inverse }
      - name: takes 30 for the foreground
        cite: selects
        given: "\e[31;42m"
        send: "\e[30#{"
        then: "\e[33;44m\e[#}a"
        rows: ["a"]
        styles: { "1;1": fg=1 bg=4 }
      - name: takes 31 for the background
        cite: selects
        given: "\e[31;42m"
        send: "\e[31#{"
        then: "\e[33;44m\e[#}a"
        rows: ["a"]
        styles: { "1;1": fg=3 bg=2 }
      - name: takes 21 for the double underline
        cite: selects
        given: "\e[21;7m"
        send: "\e[21#{"
        then: "\e[0m\e[#}a"
        rows: ["a"]
        styles: { "1;1": underline=double }
      - name: names faint, italic, blink and crossing out
        cite: selects
        given: "\e[2;3;5;9;7m"
        send: "\e[2;3;5;9#{"
        then: "\e[0m\e[#}a"
        rows: ["a"]
        styles: { "1;1": faint italic blink strike }
      - name: holds ten levels
        de_facto: Ten levels are xterm's own limit.
        given: "\e[7m"
        send: "\e[#{\e[0;4m\e[#{\e[#{\e[#{\e[#{\e[#{\e[#{\e[#{\e[#{\e[0;32m\e[#{"
        then: "\e[0m\e[#}a\e[#}\e[#}\e[#}\e[#}\e[#}\e[#}\e[#}\e[#}b\e[#}c"
        rows: ["abc"]
        styles: { "1;1": fg=2, "1;2": underline, "1;3": inverse }
      - name: saves nothing on an eleventh level
        given: "\e[7m\e[#{\e[#{\e[#{\e[#{\e[#{\e[#{\e[#{\e[#{\e[#{\e[#{\e[0;4m"
        send: "\e[#{"
        then: "\e[0m\e[#}a\e[#}b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": inverse }
      - name: saves nothing for the selector 0
        given: "\e[7m"
        send: "\e[0#{"
        then: "\e[0m\e[#}a"
        rows: ["a"]
        styles: { "1;1": plain }
      - name: takes 8 for concealing
        cite: selects
        given: "\e[7;8m"
        send: "\e[8#{"
        then: "\e[0m\e[#}"
        state: { pen: bold=0 faint=0 italic=0 underline=0 blink=0 inverse=0 concealed=1 strike=0 }
      - name: takes 10 and 11 for the colours
        given: "\e[4;31;42m"
        send: "\e[10;11#{"
        then: "\e[0m\e[#}a"
        rows: ["a"]
        styles: { "1;1": "fg=1 bg=2" }
      - name: keeps the attributes of each level apart
        cite: [saves, selects]
        given: "\e[1;2;3;5;8;9;21m\e[#{\e[0m"
        send: "\e[7#{"
        then: "\e[#}\e[#}"
        state: { pen: bold=1 faint=1 italic=1 underline=2 blink=1 inverse=0 concealed=1 strike=1 }
      - name: keeps the background of each level apart
        cite: saves
        given: "\e[44m\e[#{\e[42m"
        send: "\e[#{"
        then: "\e[0m\e[#}a\e[#}b"
        rows: ["ab"]
        styles: { "1;1": bg=2, "1;2": bg=4 }
      - name: saves that bold does not brighten an indexed colour
        given: "\e[1;38;5;4m"
        send: "\e[#{"
        then: "\e[31m\e[#{\e[#}\e[#}\eP$qm\e\\"
        reply: "\eP1$r0;1;34m\e\\"
        de_facto: The documents do not say which colours bold brightens. xterm reports the one in which it draws.
      - name: saves a single underline along with a double one
        given: "\e[4;21m"
        send: "\e[#{"
        then: "\e[0m\e[#}\eP$qm\e\\"
        reply: "\eP1$r0;4;21m\e\\"
        de_facto: The documents do not say whether two underlines can be on at once; xterm keeps and reports both.
      - name: does not bring back an underline that had ended
        idle: true
        cite: [saves, selects]
        given: "\e[4m\e[24m"
        send: "\e[#{"
        then: "\e[#}a\e[4m\e[24m\e[7#{\e[#}b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": plain }
      - name: saves the overline on each level
        given: "\e[53m"
        send: "\e[#{"
        then: "\e[0m\e[#{\e[#}a\e[#}b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": overline }
        de_facto: &not-in-xterm The document speaks only of the attributes that xterm has.
      - name: saves the colour of underlines on each level
        given: "\e[4;58:5:110;39m"
        send: "\e[#{"
        then: "\e[59m\e[#{\e[#}a\e[#}b"
        rows: ["ab"]
        styles: { "1;1": underline, "1;2": underline underline_colour=110 }
        de_facto: *not-in-xterm

  - id: XTPOPSGR
    name: Pop Video Attributes
    syntax: "CSI # }"
    sources: [xterm-411]
    rule: Brings back the attributes that the latest push saved, and takes them off the stack.
    cites:
      restores:
        source: xterm-411
        section: XTPOPSGR
        demands: >-
          It takes the latest push off the stack, and gives the video attributes that were saved their earlier
          state.
    effect: [pop_rendition]
    de_facto: &pop_de_facto
      - when: depth('sgr_stack') == 0
        why: The document does not say what a pop does to an empty stack; xterm leaves the pen alone.
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e[#}"
        then: "b"
        rows: ["ab"]
      - name: brings back the latest push first
        cite: restores
        given: "\e[4m\e[#{\e[0;7m\e[#{\e[0m"
        send: "\e[#}"
        then: "a\e[#}b"
        rows: ["ab"]
        styles: { "1;1": inverse, "1;2": underline }
      - name: turns off what was set since the push
        cite: restores
        given: "\e[#{\e[4;7;31;42m"
        send: "\e[#}"
        then: "a"
        rows: ["a"]
        styles: { "1;1": plain }
      - name: leaves the cursor where it is
        idle: true
        cite: restores
        given: "\e[#{\e[3;5H"
        send: "\e[#}"
        cursor: [3, 5]
      - name: leaves the pen alone when the stack is empty
        idle: true
        given: "\e[7m"
        send: "\e[#}"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }
      - name: finds the stack as it was before a full reset
        given: "\e[7m\e[#{\ec"
        send: "\e[#}"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }
        de_facto: The document does not say whether a reset empties the stack; xterm's does not.
      - name: does not bring a push back twice
        given: "\e[4m\e[#{\e[#}\e[0;7m"
        send: "\e[#}"
        then: "a"
        idle: true
        rows: ["a"]
        styles: { "1;1": "inverse" }

  - id: XTPUSHSGR.ALIAS
    name: Push Video Attributes, without a Brace
    syntax: "CSI {which...} # p"
    sources: [xterm-411]
    rule: Does what XTPUSHSGR does, on the same stack.
    cites:
      alias:
        source: xterm-411
        section: "XTPUSHSGR, as CSI # p"
        demands: It is another spelling of XTPUSHSGR, which saves the video attributes for a pop.
      selects: *selects
    effect: *push
    de_facto: *push_de_facto
    undo: "\e[#q\e[#q\e[#q\e[#q\e[#q\e[#q\e[#q\e[#q\e[#q\e[#q\e[#q\e[#q\e[m"
    examples:
      - name: saves the pen for the pop
        given: "\e[7m"
        send: "\e[#p"
        then: "\e[0ma\e[#}b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": inverse }
      - name: saves only the attributes that it names
        cite: selects
        given: "\e[4;7m"
        send: "\e[4#p"
        then: "\e[0m\e[#}a"
        rows: ["a"]
        styles: { "1;1": underline }
      - name: names each attribute as SGR does
        cite: selects
        given: "\e[1;2;3;5;7;8;9;21m"
        send: "\e[1;2;3;5;7;8;9;21#p"
        then: "\e[0m\e[#}"
        state: { pen: bold=1 faint=1 italic=1 underline=2 blink=1 inverse=1 concealed=1 strike=1 }
      - name: takes 30 and 31 for the colours
        cite: selects
        given: "\e[4;31;42m"
        send: "\e[30;31#p"
        then: "\e[0m\e[#}a"
        rows: ["a"]
        styles: { "1;1": "fg=1 bg=2" }
      - name: takes 10 and 11 for the colours
        given: "\e[4;31;42m"
        send: "\e[10;11#p"
        then: "\e[0m\e[#}a"
        rows: ["a"]
        styles: { "1;1": "fg=1 bg=2" }

  - id: XTPOPSGR.ALIAS
    name: Pop Video Attributes, without a Brace
    syntax: "CSI # q"
    sources: [xterm-411]
    rule: Does what XTPOPSGR does, on the same stack.
    cites:
      alias:
        source: xterm-411
        section: "XTPOPSGR, as CSI # q"
        demands: It is another spelling of XTPOPSGR, which brings back the video attributes that were pushed.
    effect: [pop_rendition]
    de_facto: *pop_de_facto
    examples:
      - name: brings back the pen that was pushed
        given: "\e[7m\e[#{\e[0ma"
        send: "\e[#q"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": inverse }
