# Select Graphic Rendition: the list itself, and the attributes other than colour.
format: 1

variables:
  # xterm keeps two underline flags. While `underline` is 2, this says whether the single one is on too.
  single_underline: { initial: 0, groups: [hard, soft, cursor, pen] }
  # Whether a foreground below 8 came from SGR 38, which bold does not brighten.
  fg_indexed: { initial: 0, groups: [hard, soft, cursor, pen] }

entries:
  - id: SGR
    name: Select Graphic Rendition
    syntax: "CSI {n...} m"
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-379, xterm-2010, x364, hterm, ansi-sys, console-codes]
    rule: >-
      Applies each value in its list to the pen, from left to right, and skips those that it does
      not know. The pen styles the text that follows.
    effect: []
    examples:
      - name: prints nothing for a value that it does not know
        de_facto: The documents do not say what becomes of a list with an unknown value.
        given: "a"
        send: "\e[99m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": plain }
      - name: goes on past a value that it does not know
        de_facto: The documents do not say what becomes of a list with an unknown value.
        send: "\e[4;99;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline inverse }
      - name: combines the values of one sequence
        send: "\e[1;4;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": bold underline inverse }
      - name: adds to what earlier sequences set
        given: "\e[4m"
        send: "\e[7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline inverse }
      - name: applies its values from left to right
        send: "\e[4;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }
      - name: takes an empty value as 0
        send: "\e[4;;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }
      - name: combines attributes with colours
        send: "\e[4;31;42m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline fg=1 bg=2 }
      - name: lets the later of two colours win
        send: "\e[31;32m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": fg=2 }
      - name: takes sixteen values
        send: "\e[4;4;4;4;4;4;4;4;4;4;4;4;4;4;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.0
    name: Default Rendition
    syntax: "CSI 0 m"
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-379, xterm-2010, x364, hterm, ansi-sys, console-codes]
    rule: >-
      Turns every attribute off and brings back the default colours. It is also the default value.
    effect: [{ reset: pen }]
    cases: { contexts: [middle, wrap-pending], given: "\e[4;7m", then: "plain" }
    examples:
      - name: makes text plain again
        given: "\e[7ma"
        send: "\e[0m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": inverse, "1;2": plain }
      - name: is what no value means
        given: "\e[7m"
        send: "\e[m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": plain }
      - name: turns several attributes off at once
        given: "\e[1;4;7m"
        send: "\e[0m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": plain }
      - name: brings back the default colours
        given: "\e[31;42m"
        send: "\e[0m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": plain }

  - id: SGR.1
    name: Bold
    syntax: "CSI 1 m"
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-379, xterm-2010, x364, hterm, ansi-sys, console-codes]
    rule: Text that follows is bold, or brighter.
    effect: [{ set: { bold: 1 } }]
    de_facto:
      - when: faint
        why: The documents do not say whether bold and faint exclude each other; xterm keeps both.
    cases: { contexts: [middle, insert-mode, wrap-pending], then: "styled" }
    examples:
      - name: makes text bold
        given: "a"
        send: "\e[1m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": bold }

  - id: SGR.2
    name: Faint
    syntax: "CSI 2 m"
    profiles: [xterm, ecma48, linux]
    sources: [xterm-379, x364, console-codes]
    rule: Text that follows is fainter.
    effect: [{ set: { faint: 1 } }]
    de_facto:
      - when: bold
        why: The documents do not say whether bold and faint exclude each other; xterm keeps both.
    examples:
      - name: makes text faint
        given: "a"
        send: "\e[2m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": faint }

  - id: SGR.3
    name: Italic
    syntax: "CSI 3 m"
    profiles: [xterm, ecma48, linux]
    sources: [xterm-379, x364, console-codes]
    rule: Text that follows is italic.
    effect: [{ set: { italic: 1 } }]
    examples:
      - name: makes text italic
        given: "a"
        send: "\e[3m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": italic }

  - id: SGR.4
    name: Underline
    syntax: "CSI 4 m"
    profiles: [vt100, ecma48, linux, ansi-sys]
    sources: [xterm-379, xterm-2010, x364, ansi-sys, console-codes]
    rule: Text that follows is underlined.
    effect: [{ set: { underline: "underline == 2 ? 2 : 1", single_underline: 1 } }]
    de_facto:
      - when: underline == 2
        why: The documents do not say which of two underlines wins; xterm keeps the double one.
    examples:
      - name: underlines text
        given: "a"
        send: "\e[4m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": underline }
      - name: underlines spaces too
        send: "\e[4m"
        then: "a b"
        rows: ["a b"]
        styles: { "1;1": underline, "1;2": underline, "1;3": underline }

  - id: SGR.5
    name: Blink
    syntax: "CSI 5 m"
    profiles: [vt100, ecma48, linux, ansi-sys]
    sources: [xterm-379, xterm-2010, x364, ansi-sys, console-codes]
    rule: Text that follows blinks.
    effect: [{ set: { blink: 1 } }]
    examples:
      - name: makes text blink
        given: "a"
        send: "\e[5m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": blink }

  - id: SGR.6
    name: Rapid Blink
    syntax: "CSI 6 m"
    profiles: [xterm, ecma48]
    sources: [x364, hterm, ecma-48]
    rule: Text that follows blinks, faster where the terminal has two rates.
    effect: [{ set: { blink: 1 } }]
    de_facto:
      - why: xterm does not document it, and has only one rate of blinking.
    examples:
      - name: makes text blink
        given: "a"
        send: "\e[6m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": blink }

  - id: SGR.7
    name: Inverse
    syntax: "CSI 7 m"
    profiles: [vt100, ecma48, linux, ansi-sys]
    sources: [xterm-379, xterm-2010, x364, ansi-sys, console-codes]
    rule: Text that follows has its foreground and background exchanged.
    effect: [{ set: { inverse: 1 } }]
    deviations:
      - when: background_restored
        why: xterm goes back to the background that the pen had before the cursor was restored.
    cases: { contexts: [middle, insert-mode, wrap-pending], then: "styled" }
    examples:
      - name: makes text inverse
        given: "a"
        send: "\e[7m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": inverse }
      - name: does not toggle
        given: "\e[7m"
        send: "\e[7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.8
    name: Concealed
    syntax: "CSI 8 m"
    profiles: [vt420, ecma48, ansi-sys]
    sources: [xterm-379, xterm-2010, x364, ansi-sys]
    rule: Text that follows takes up its cells but is not shown.
    effect: [{ set: { concealed: 1 } }]
    examples:
      - name: conceals text
        given: "a"
        send: "\e[8m"
        then: "b"
        rows: ["a"]
        cursor: [1, 3]
        styles: { "1;1": plain, "1;2": concealed }

  - id: SGR.9
    name: Crossed Out
    syntax: "CSI 9 m"
    profiles: [xterm, ecma48, hterm]
    sources: [xterm-379, hterm]
    rule: Text that follows has a line through it.
    effect: [{ set: { strike: 1 } }]
    examples:
      - name: crosses text out
        given: "a"
        send: "\e[9m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": strike }

  - id: SGR.21
    name: Double Underline
    syntax: "CSI 21 m"
    profiles: [xterm, ecma48, linux]
    sources: [xterm-379, hterm, ecma-48, console-codes]
    rule: Text that follows is underlined twice; on the Linux console, once.
    effect:
      - set: { single_underline: "underline == 2 ? single_underline : underline == 1" }
      - set: { underline: "profile('linux') ? 1 : 2" }
    examples:
      - name: underlines text twice
        given: "a"
        send: "\e[21m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": underline=double }

  - id: SGR.22
    name: Normal Intensity
    syntax: "CSI 22 m"
    profiles: [vt220, ecma48, hterm, linux]
    sources: [xterm-379, xterm-2010, x364, hterm, console-codes]
    rule: Text that follows is neither bold nor faint.
    effect: [{ set: { bold: 0, faint: 0 } }]
    examples:
      - name: ends bold
        given: "\e[1ma"
        send: "\e[22m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": bold, "1;2": plain }
      - name: ends faint
        given: "\e[2ma"
        send: "\e[22m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": faint, "1;2": plain }
      - name: leaves other attributes on
        given: "\e[1;7m"
        send: "\e[22m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.23
    name: Not Italic
    syntax: "CSI 23 m"
    profiles: [xterm, ecma48, hterm, linux]
    sources: [xterm-379, x364, hterm, console-codes]
    rule: Text that follows is upright.
    effect: [{ set: { italic: 0 } }]
    examples:
      - name: ends italics
        given: "\e[3ma"
        send: "\e[23m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": italic, "1;2": plain }
      - name: leaves other attributes on
        given: "\e[3;7m"
        send: "\e[23m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.24
    name: Not Underlined
    syntax: "CSI 24 m"
    profiles: [vt220, ecma48, hterm, linux]
    sources: [xterm-379, xterm-2010, x364, hterm, console-codes]
    rule: Text that follows has no underline of any kind.
    effect: [{ set: { underline: 0 } }]
    examples:
      - name: ends underlining
        given: "\e[4ma"
        send: "\e[24m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": underline, "1;2": plain }
      - name: ends a double underline
        given: "\e[21m"
        send: "\e[24m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": plain }
      - name: leaves other attributes on
        given: "\e[4;7m"
        send: "\e[24m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.25
    name: Steady
    syntax: "CSI 25 m"
    profiles: [vt220, ecma48, hterm, linux]
    sources: [xterm-379, xterm-2010, x364, hterm, console-codes]
    rule: Text that follows does not blink.
    effect: [{ set: { blink: 0 } }]
    examples:
      - name: ends blinking
        given: "\e[5ma"
        send: "\e[25m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": blink, "1;2": plain }
      - name: leaves other attributes on
        given: "\e[5;7m"
        send: "\e[25m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.27
    name: Positive
    syntax: "CSI 27 m"
    profiles: [vt220, ecma48, hterm, linux]
    sources: [xterm-379, xterm-2010, x364, hterm, console-codes]
    rule: Text that follows is not inverse.
    effect: [{ set: { inverse: 0 } }]
    deviations:
      - when: background_restored
        why: xterm goes back to the background that the pen had before the cursor was restored.
    examples:
      - name: ends inverse
        given: "\e[7ma"
        send: "\e[27m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": inverse, "1;2": plain }
      - name: leaves other attributes on
        given: "\e[7;4m"
        send: "\e[27m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline }

  - id: SGR.28
    name: Revealed
    syntax: "CSI 28 m"
    profiles: [vt420, ecma48, hterm]
    sources: [xterm-379, xterm-2010, hterm]
    rule: Text that follows is shown.
    effect: [{ set: { concealed: 0 } }]
    examples:
      - name: ends concealment
        given: "\e[8ma"
        send: "\e[28m"
        then: "b"
        rows: [" b"]
        styles: { "1;1": concealed, "1;2": plain }
      - name: leaves other attributes on
        given: "\e[8;7m"
        send: "\e[28m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.29
    name: Not Crossed Out
    syntax: "CSI 29 m"
    profiles: [xterm, ecma48, hterm]
    sources: [xterm-379, hterm]
    rule: Text that follows has no line through it.
    effect: [{ set: { strike: 0 } }]
    examples:
      - name: ends crossing out
        given: "\e[9ma"
        send: "\e[29m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": strike, "1;2": plain }
      - name: leaves other attributes on
        given: "\e[9;7m"
        send: "\e[29m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }
