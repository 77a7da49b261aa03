# xterm's stack of renditions. No reset empties it.
format: 1

variables:
  # One level of the stack: which attributes it brings back, and what they were.
  kept_which: { initial: 0, groups: [sgr_stack] }
  kept_flags: { initial: 0, groups: [sgr_stack] }
  kept_underline: { initial: 0, groups: [sgr_stack] }
  kept_fg: { initial: 0, groups: [sgr_stack] }
  kept_fg_indexed: { initial: 0, groups: [sgr_stack] }
  kept_bg: { initial: 0, groups: [sgr_stack] }
  kept_underline_colour: { initial: 0, groups: [sgr_stack] }
  # Pushes that found the stack full. As many pops do nothing.
  sgr_overflow: { initial: 0, groups: [] }

# In `kept_which` and `kept_flags`, bits 1 to 9 are the SGR values of those numbers. Bit 10 is the
# foreground, 11 the background, 12 the double underline, and 13 all that has no selector.
routines:
  push_rendition:
    do:
      - if: depth('sgr_stack') >= 10
        then: [{ set: { sgr_overflow: sgr_overflow + 1 } }, stop]
      - set:
          kept_flags: >-
            bold << 1 | faint << 2 | italic << 3 | blink << 5 | inverse << 7 | concealed << 8
            | strike << 9 | (underline == 2) << 12 | overline << 13
          kept_underline: "underline == 2 ? single_underline : underline"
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
      - let:
          single: "kept_which >> 4 & 1 ? kept_underline : (underline == 2 ? single_underline : underline)"
          double: "kept_which >> 12 & 1 ? kept_flags >> 12 & 1 : underline == 2"
      - set: { underline: "double ? 2 : single", single_underline: single != 0 }
      - { if: kept_which >> 1 & 1, then: [{ set: { bold: kept_flags >> 1 & 1 } }] }
      - { if: kept_which >> 2 & 1, then: [{ set: { faint: kept_flags >> 2 & 1 } }] }
      - { if: kept_which >> 3 & 1, then: [{ set: { italic: kept_flags >> 3 & 1 } }] }
      - { if: kept_which >> 5 & 1, then: [{ set: { blink: kept_flags >> 5 & 1 } }] }
      - { if: kept_which >> 7 & 1, then: [{ set: { inverse: kept_flags >> 7 & 1 } }] }
      - { if: kept_which >> 8 & 1, then: [{ set: { concealed: kept_flags >> 8 & 1 } }] }
      - { if: kept_which >> 9 & 1, then: [{ set: { strike: kept_flags >> 9 & 1 } }] }
      - { if: kept_which >> 10 & 1, then: [{ set: { fg: kept_fg, fg_indexed: kept_fg_indexed } }] }
      - { if: kept_which >> 11 & 1, then: [{ set: { bg: kept_bg } }] }
      - if: kept_which >> 13 & 1
        then: [{ set: { overline: kept_flags >> 13 & 1, underline_colour: kept_underline_colour } }]

entries:
  - id: XTPUSHSGR
    name: Push Video Attributes
    syntax: "CSI {which...} # {"
    sources: [xterm-379]
    rule: >-
      Saves the pen on a stack of ten levels. Parameters pick what the pop will bring back: 1 to 5,
      7 to 9 and 21 as in SGR, 30 the foreground and 31 the background. With none, it is everything.
    effect: &push
      - if: index == 0
        then: [{ set: { kept_which: "count <= 1 and not given(which) ? 0x3fff : 0" } }]
      # xterm still takes 10 and 11, its first numbers for the colours.
      - let: { bit: "which == 21 ? 12 : (which == 30 or which == 31 ? which - 20 : (which <= 11 ? which : 0))" }
      - set: { kept_which: kept_which | 1 << bit }
      - if: index + 1 >= count
        then: [push_rendition]
    de_facto: &push_de_facto
      - when: depth('sgr_stack') >= 10
        why: The document does not say what a push does to a full stack; xterm counts it and saves nothing.
      - when: >-
          count > 0 and not (which >= 1 and which <= 9 and which != 6 or which == 21 or which == 30
          or which == 31)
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
        given: "\e[4;32m"
        send: "\e[#{"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline fg=2 }
      - name: saves both colours
        given: "\e[38;5;110;44m"
        send: "\e[#{"
        then: "\e[31;42m\e[#}a"
        rows: ["a"]
        styles: { "1;1": fg=110 bg=4 }
      - name: saves only the attributes that it names
        given: "\e[1;4;7m"
        send: "\e[1;7#{"
        then: "\e[0m\e[#}a"
        rows: ["a"]
        styles: { "1;1": bold inverse }
      - name: saves that an attribute is off
        send: "\e[4#{"
        then: "\e[4;7m\e[#}a"
        rows: ["a"]
        styles: { "1;1": inverse }
      - name: takes 30 for the foreground
        given: "\e[31;42m"
        send: "\e[30#{"
        then: "\e[33;44m\e[#}a"
        rows: ["a"]
        styles: { "1;1": fg=1 bg=4 }
      - name: takes 31 for the background
        given: "\e[31;42m"
        send: "\e[31#{"
        then: "\e[33;44m\e[#}a"
        rows: ["a"]
        styles: { "1;1": fg=3 bg=2 }
      - name: takes 21 for the double underline
        given: "\e[21;7m"
        send: "\e[21#{"
        then: "\e[0m\e[#}a"
        rows: ["a"]
        styles: { "1;1": underline=double }
      - name: names faint, italic, blink and crossing out
        given: "\e[2;3;5;9;7m"
        send: "\e[2;3;5;9#{"
        then: "\e[0m\e[#}a"
        rows: ["a"]
        styles: { "1;1": faint italic blink strike }
      - name: holds ten levels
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

  - id: XTPOPSGR
    name: Pop Video Attributes
    syntax: "CSI # }"
    sources: [xterm-379]
    rule: Brings back the attributes that the latest push saved, and takes them off the stack.
    effect: [pop_rendition]
    de_facto: &pop_de_facto
      - when: depth('sgr_stack') == 0
        why: The document does not say what a pop does to an empty stack; xterm leaves the pen alone.
    examples:
      - name: prints nothing
        given: "a"
        send: "\e[#}"
        then: "b"
        rows: ["ab"]
      - name: brings back the latest push first
        given: "\e[4m\e[#{\e[0;7m\e[#{\e[0m"
        send: "\e[#}"
        then: "a\e[#}b"
        rows: ["ab"]
        styles: { "1;1": inverse, "1;2": underline }
      - name: turns off what was set since the push
        given: "\e[#{\e[4;7;31;42m"
        send: "\e[#}"
        then: "a"
        rows: ["a"]
        styles: { "1;1": plain }
      - name: leaves the cursor where it is
        given: "\e[#{\e[3;5H"
        send: "\e[#}"
        cursor: [3, 5]
      - name: leaves the pen alone when the stack is empty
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

  - id: XTPUSHSGR.ALIAS
    name: Push Video Attributes, without a Brace
    syntax: "CSI {which...} # p"
    sources: [xterm-379]
    rule: Does what XTPUSHSGR does, on the same stack.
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
        given: "\e[4;7m"
        send: "\e[4#p"
        then: "\e[0m\e[#}a"
        rows: ["a"]
        styles: { "1;1": underline }

  - id: XTPOPSGR.ALIAS
    name: Pop Video Attributes, without a Brace
    syntax: "CSI # q"
    sources: [xterm-379]
    rule: Does what XTPOPSGR does, on the same stack.
    effect: [pop_rendition]
    de_facto: *pop_de_facto
    examples:
      - name: brings back the pen that was pushed
        given: "\e[7m\e[#{\e[0ma"
        send: "\e[#q"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": inverse }
