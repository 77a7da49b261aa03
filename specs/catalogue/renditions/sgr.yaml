# Select Graphic Rendition: the list itself, and the attributes other than colour.
format: 1

variables:
  # xterm keeps two underline flags. While `underline` is double, this says whether the single one is on too.
  single_underline: { initial: 0, groups: [hard, soft, cursor, pen] }
  # Whether a foreground below 8 came from SGR 38, which bold does not brighten. It is not in `pen`, as DECALN
  # resets that and keeps the colours.
  fg_indexed: { initial: 0, groups: [hard, soft, cursor] }

citations:
  sgr-in-order:
    source: vt100-ug
    section: Chapter 3, Definitions, the example of SGR
    demands: >-
      A list of values does what the same values would do if sent one by one, in that order, and the
      attributes that they turn on add up.
  sgr-adds:
    source: ecma-48
    section: 7.2.8 GRCM
    demands: Where renditions add up, an SGR changes only the aspects that it names.
  sgr-unknown:
    source: vt100-ug
    section: Chapter 3, SGR
    demands: Each value of the list that the terminal knows takes effect; any other value is ignored.
  sgr-colons:
    source: ecma-48
    section: 5.4.2 Parameter string format, b and c
    demands: >-
      Only a semicolon separates parameters. Numbers that a colon joins are parts of one parameter; they are
      neither values of their own nor one longer number.
    optional: true

entries:
  - id: SGR
    name: Select Graphic Rendition
    syntax: "CSI {n...} m"
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48, vt100-ug, vt510-rm]
    rule: >-
      Applies each value in its list to the pen, from left to right, and skips those that it does
      not know. The pen styles the text that follows.
    # The list does nothing itself: each value is an entry.
    inert: true
    cites:
      combines:
        source: ecma-48
        section: 8.3.117 SGR
        demands: One SGR may set several aspects, which hold for the text that follows.
      empty:
        source: ecma-48
        section: 5.4.2 Parameter string format, e, and 8.3.117 SGR
        demands: An empty value stands for the default, 0, which cancels earlier renditions.
      sixteen:
        source: vt510-rm
        section: 4.3.3 Control Sequences
        demands: A control sequence may carry as many as 16 parameters, so the sixteenth still counts.
        model: vt510
    effect: []
    de_facto:
      - when: &lacked is_dec_model and n > 1 and n < 99
        why: An emulator may have colours and renditions that its model lacks.
    deviations:
      - when: *lacked
        why: xterm has all its colours and renditions as any model.
    examples:
      - name: prints nothing for a value that it does not know
        cite: sgr-unknown
        given: "a"
        send: "\e[99m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": plain }
      - name: goes on past a value that it does not know
        cite: sgr-unknown
        send: "\e[4;99;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline inverse }
      - name: combines the values of one sequence
        cite: [combines, sgr-in-order]
        send: "\e[1;4;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": bold underline inverse }
      - name: adds to what earlier sequences set
        cite: sgr-in-order
        given: "\e[4m"
        send: "\e[7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline inverse }
      - name: applies its values from left to right
        cite: sgr-in-order
        send: "\e[4;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }
      - name: takes an empty value as 0
        cite: [empty, sgr-in-order]
        send: "\e[4;;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }
      - name: combines attributes with colours
        cite: [combines, sgr-in-order]
        send: "\e[4;31;42m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline fg=1 bg=2 }
      - name: lets the later of two colours win
        cite: sgr-in-order
        send: "\e[31;32m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": fg=2 }
      - name: takes sixteen values
        cite: sixteen
        send: "\e[4;4;4;4;4;4;4;4;4;4;4;4;4;4;0;7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }
      - { name: takes an empty last value as 0, cite: empty, send: "\e[4;m", then: "x", rows: ["x"], styles: { "1;1": plain } }

  - id: SGR.0
    name: Default Rendition
    syntax: "CSI 0 m"
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: >-
      Turns every attribute off and brings back the default colours. It is also the default value.
    cites:
      cancels:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 0, which is the default, cancels every earlier SGR for the text that follows.
        contexts: [middle]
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
        cite: cancels
        given: "\e[7m"
        send: "\e[m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": plain }
      - name: turns several attributes off at once
        cite: cancels
        given: "\e[1;4;7m"
        send: "\e[0m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": plain }
      - name: brings back the default colours
        cite: cancels
        given: "\e[31;42m"
        send: "\e[0m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": plain }

  - id: SGR.1
    name: Bold
    syntax: "CSI 1 m"
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, console-codes, ecma-48]
    rule: Text that follows is bold, or brighter.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 1 makes the text that follows bold, or more intense.
        contexts: [middle, insert-mode]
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
    sources: [xterm-411, x364, console-codes, ecma-48]
    rule: Text that follows is fainter.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 2 makes the text that follows faint, or of a second colour.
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
    sources: [xterm-411, x364, console-codes, ecma-48]
    rule: Text that follows is italic.
    effect: [{ set: { italic: 1 } }]
    examples:
      - name: makes text italic
        de_facto: Something else may stand in for italics; console_codes has the Linux console use a colour.
        given: "a"
        send: "\e[3m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": italic }

  - id: SGR.4
    name: Underline
    syntax: "CSI 4 m"
    profiles: [vt100, ecma48, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, ansi-sys, console-codes, ecma-48, vt100-ug]
    rule: Text that follows is underlined.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 4 puts one line under the text that follows.
      every-character:
        source: vt100-ug
        section: Chapter 3, SGR
        demands: After the value 4, every character that is sent is underscored, until another SGR ends that.
    effect:
      - set: { underline: "underline == DOUBLE_UNDERLINE ? DOUBLE_UNDERLINE : SINGLE_UNDERLINE", single_underline: 1 }
    de_facto:
      - when: underline == DOUBLE_UNDERLINE
        why: The documents do not say which of two underlines wins; xterm keeps the double one.
    examples:
      - name: underlines text
        given: "a"
        send: "\e[4m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": underline }
      - name: underlines spaces too
        cite: every-character
        send: "\e[4m"
        then: "a b"
        rows: ["a b"]
        styles: { "1;1": underline, "1;2": underline, "1;3": underline }

  - id: SGR.5
    name: Blink
    syntax: "CSI 5 m"
    profiles: [vt100, ecma48, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, ansi-sys, console-codes, ecma-48]
    rule: Text that follows blinks.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 5 makes the text that follows blink.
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
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 6 makes the text that follows blink rapidly.
    effect: [{ set: { blink: 1 } }]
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
    sources: [xterm-411, xterm-2010, x364, ansi-sys, console-codes, ecma-48]
    rule: Text that follows has its foreground and background exchanged.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 7 makes the text that follows a negative image.
        contexts: [middle, insert-mode]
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
        cite: sets
        given: "\e[7m"
        send: "\e[7m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.8
    name: Concealed
    syntax: "CSI 8 m"
    profiles: [vt420, ecma48, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, ansi-sys, ecma-48]
    rule: Text that follows takes up its cells but is not shown.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 8 makes the text that follows concealed.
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
    sources: [xterm-411, hterm, ecma-48]
    rule: Text that follows has a line through it.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 9 makes the text that follows crossed out.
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
    sources: [xterm-411, hterm, ecma-48, console-codes]
    rule: Text that follows is underlined twice; on the Linux console, once.
    cites:
      sets:
        source: ecma-48
        section: 8.3.117 SGR
        demands: The value 21 makes the text that follows doubly underlined.
    effect:
      - set: { single_underline: "underline == DOUBLE_UNDERLINE ? single_underline : underline == SINGLE_UNDERLINE" }
      - set: { underline: "profile('linux') ? SINGLE_UNDERLINE : DOUBLE_UNDERLINE" }
    examples:
      - name: underlines text twice
        given: "a"
        send: "\e[21m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": underline=double }
      - name: is reported along with a single underline that follows
        send: "\e[21m"
        then: "\e[4m\eP$qm\e\\"
        reply: "\eP1$r0;4;21m\e\\"
        de_facto: &both-underlines The documents do not say whether two underlines can be on at once; xterm keeps and reports both.
      - name: does not bring back a single underline that has ended
        given: "\e[4m\e[24m"
        send: "\e[21m"
        then: "\eP$qm\e\\"
        reply: "\eP1$r0;21m\e\\"
        form: '(21|4:2)m'
        de_facto: The documents do not fix how a double underline is reported.
      - name: is saved with the cursor along with a single underline
        given: "\e[4m"
        send: "\e[21m"
        then: "\e7\e[24;21m\e8\eP$qm\e\\"
        reply: "\eP1$r0;4;21m\e\\"
        de_facto: *both-underlines

  - id: SGR.22
    name: Normal Intensity
    syntax: "CSI 22 m"
    profiles: [vt220, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, ecma-48]
    rule: Text that follows is neither bold nor faint.
    cites:
      ends:
        source: ecma-48
        section: 8.3.117 SGR
        demands: After the value 22, text is neither bold nor faint.
    effect: [{ set: { bold: 0, faint: 0 } }]
    examples:
      - name: ends bold
        given: "\e[1ma"
        send: "\e[22m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": bold, "1;2": plain }
      - name: ends faint
        cite: ends
        given: "\e[2ma"
        send: "\e[22m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": faint, "1;2": plain }
      - name: leaves other attributes on
        cite: [ends, sgr-adds]
        given: "\e[1;7m"
        send: "\e[22m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }
      - name: leaves an underline on
        given: "\e[4m\e[1mb"
        send: "\e[22m"
        then: "x"
        styles: { "1;2": underline }
        de_facto: ECMA-48 says only that 22 ends bold and faint.

  - id: SGR.23
    name: Not Italic
    syntax: "CSI 23 m"
    profiles: [xterm, ecma48, hterm, linux]
    sources: [xterm-411, x364, hterm, console-codes, ecma-48]
    rule: Text that follows is upright.
    cites:
      ends:
        source: ecma-48
        section: 8.3.117 SGR
        demands: After the value 23, text is not italic.
    effect: [{ set: { italic: 0 } }]
    examples:
      - name: ends italics
        given: "\e[3ma"
        send: "\e[23m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": italic, "1;2": plain }
      - name: leaves other attributes on
        cite: [ends, sgr-adds]
        given: "\e[3;7m"
        send: "\e[23m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.24
    name: Not Underlined
    syntax: "CSI 24 m"
    profiles: [vt220, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, ecma-48]
    rule: Text that follows has no underline of any kind.
    cites:
      ends:
        source: ecma-48
        section: 8.3.117 SGR
        demands: After the value 24, text is underlined neither once nor twice.
    effect: [{ set: { underline: 0 } }]
    examples:
      - name: ends underlining
        given: "\e[4ma"
        send: "\e[24m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": underline, "1;2": plain }
      - name: ends a double underline
        cite: ends
        given: "\e[21m"
        send: "\e[24m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": plain }
      - name: leaves other attributes on
        cite: [ends, sgr-adds]
        given: "\e[4;7m"
        send: "\e[24m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.25
    name: Steady
    syntax: "CSI 25 m"
    profiles: [vt220, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, ecma-48]
    rule: Text that follows does not blink.
    cites:
      ends:
        source: ecma-48
        section: 8.3.117 SGR
        demands: After the value 25, text is steady.
    effect: [{ set: { blink: 0 } }]
    examples:
      - name: ends blinking
        given: "\e[5ma"
        send: "\e[25m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": blink, "1;2": plain }
      - name: leaves other attributes on
        cite: [ends, sgr-adds]
        given: "\e[5;7m"
        send: "\e[25m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.27
    name: Positive
    syntax: "CSI 27 m"
    profiles: [vt220, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, ecma-48]
    rule: Text that follows is not inverse.
    cites:
      ends:
        source: ecma-48
        section: 8.3.117 SGR
        demands: After the value 27, text is a positive image.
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
        cite: [ends, sgr-adds]
        given: "\e[7;4m"
        send: "\e[27m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": underline }

  - id: SGR.28
    name: Revealed
    syntax: "CSI 28 m"
    profiles: [vt420, ecma48, hterm]
    sources: [xterm-411, xterm-2010, hterm, ecma-48]
    rule: Text that follows is shown.
    cites:
      ends:
        source: ecma-48
        section: 8.3.117 SGR
        demands: After the value 28, text is not concealed.
    effect: [{ set: { concealed: 0 } }]
    examples:
      - name: ends concealment
        given: "\e[8ma"
        send: "\e[28m"
        then: "b"
        rows: [" b"]
        styles: { "1;1": concealed, "1;2": plain }
      - name: leaves other attributes on
        cite: [ends, sgr-adds]
        given: "\e[8;7m"
        send: "\e[28m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }

  - id: SGR.29
    name: Not Crossed Out
    syntax: "CSI 29 m"
    profiles: [xterm, ecma48, hterm]
    sources: [xterm-411, hterm, ecma-48]
    rule: Text that follows has no line through it.
    cites:
      ends:
        source: ecma-48
        section: 8.3.117 SGR
        demands: After the value 29, text is not crossed out.
    effect: [{ set: { strike: 0 } }]
    examples:
      - name: ends crossing out
        given: "\e[9ma"
        send: "\e[29m"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": strike, "1;2": plain }
      - name: leaves other attributes on
        cite: [ends, sgr-adds]
        given: "\e[9;7m"
        send: "\e[29m"
        then: "a"
        rows: ["a"]
        styles: { "1;1": inverse }
