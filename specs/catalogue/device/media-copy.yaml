# Printing.
format: 1

variables:
  # All that has gone to the printer. Rows are plain text and end in LF alone: whether a CR goes
  # with it is between the terminal and its printer.
  printed: { initial: "", groups: [] }
  auto_print: { initial: 0, groups: [] }

routines:
  print_row:
    params: [line]
    do:
      - append: { printed: row_text(line) + char(10) }

  print_page:
    params: [first, last]
    do:
      - for: { as: line, from: first, to: last, do: [print_row: { line: line }] }
      - if: print_form_feed
        then:
          - append: { printed: char(12) }

entries:
  - id: MC
    name: Media Copy
    syntax: "CSI {n} i"
    profiles: [vt102, ecma48]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, ecma-48]
    rule: >-
      Moves data between the screen and an auxiliary device. A terminal skips the transfers that it
      has no device for.
    effect: []
    reaches: [printer]
    examples:
      - name: skips a transfer to a second device
        cite: no-leak
        given: "a"
        send: "\e[2i"
        then: "b"
        rows: ["ab"]

  - id: MC.0
    name: Print Screen
    syntax: "CSI 0 i"
    profiles: [vt102, ecma48]
    sources: [xterm-411, xterm-2010, x364, hterm, vt510-rm, ansi-sys, ecma-48]
    rule: Prints the scrolling region, or the whole screen while DECPEX is set.
    cites:
      page:
        source: vt510-rm
        section: MC
        demands: >-
          Print page prints the page that has the cursor; only with DECPEX reset is it limited to the scrolling
          region.
        about: [state]
      region:
        source: xterm-411
        section: DECRST, 19 (DECPEX)
        demands: On a VT220, resetting DECPEX limits printing to the scrolling region.
        about: [state]
        model: vt220
    effect:
      - print_page: { first: "print_whole_screen ? 1 : top", last: "print_whole_screen ? rows : bottom" }
    reaches: [printer]
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[0i"
        then: "b"
        rows: ["ab"]
      - name: prints the scrolling region
        cite: region
        given: "\e[?19la\e[2;3r\e[2;1Hb"
        send: "\e[i"
        state: { printed: "b\n\n" }
      - name: prints the whole screen under DECPEX
        cite: page
        given: "\e[?19ha\e[2;3r\e[2;1Hb"
        send: "\e[0i"
        state: &whole
          printed: "a\nb\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n"

  - id: MC.4
    name: Printer Controller Off
    syntax: "CSI 4 i"
    profiles: [vt102, ecma48]
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: Ends printer controller mode. Outside that mode it leaves the screen alone.
    effect:
      # xterm keeps both ways of printing in one setting.
      - set: { auto_print: "profile('xterm') ? 0 : auto_print" }
    errata: &swapped
      - Smith's VT102 tier, and his lines for the VT125, swap 4 and 5; 5 starts the printer and 4 stops it.
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[4i"
        then: "b"
        rows: ["ab"]
      - name: ends autoprint too
        de_facto: The documents keep the two ways of printing apart.
        given: "\e[?5i"
        send: "\e[4i"
        state: { auto_print: 0 }

  - id: MC.5
    name: Printer Controller On
    syntax: "CSI 5 i"
    profiles: [vt102]
    sources: [xterm-411, xterm-2010, x364, hterm, vt510-rm]
    rule: Sends all that follows to the printer instead of the screen, up to CSI 4 i.
    cites:
      relays:
        source: vt510-rm
        section: MC
        demands: >-
          In printer controller mode, characters and control sequences go to the printer and not to the screen. The
          sequences of that mode itself are excepted, and CSI 4 i ends it.
    effect:
      - set: { auto_print: "profile('xterm') ? 0 : auto_print" }
      - if: c1_controls and not utf8
        then:
          - divert: { into: printed, until: ["\e[4i", "<0x9b>4i"] }
        else:
          - divert: { into: printed, until: ["\e[4i"] }
    errata: *swapped
    reaches: [printer]
    examples:
      - name: keeps text off the screen
        given: "a"
        send: "\e[5i"
        then: "paper\e[4ib"
        rows: ["ab"]
        cursor: [1, 3]
      - name: keeps controls from acting
        cite: relays
        given: "a"
        send: "\e[5i"
        then: "\r\n\e[2J\e[7m\e[4ib"
        rows: ["ab"]
        styles: { "1;2": plain }
      - name: is not ended by the private form
        cite: relays
        given: "a"
        send: "\e[5i"
        then: "\e[?4ipaper\e[4ib"
        rows: ["ab"]
      - name: passes everything to the printer
        cite: relays
        send: "\e[5i"
        then: "a\e[1mb\n\e[4i"
        state: { printed: "a\e[1mb\n" }
      - name: is ended by the 8-bit form of CSI 4 i
        de_facto: The passage on this mode does not speak of 8-bit controls.
        deviation: xterm 379 and 398 go on printing until the 7-bit form comes, in UTF-8 or not.
        profile: vt220
        given: "a"
        send: "\e[5i"
        then: "paper<0x9b>4ib"
        rows: ["ab"]
      - name: ends autoprint
        de_facto: The documents keep the two ways of printing apart.
        given: "\e[?5i"
        send: "\e[5i"
        then: "paper\e[4ia\r\n"
        state: { printed: paper }

  - id: MC.10
    name: HTML Screen Dump
    syntax: "CSI 10 i"
    sources: [xterm-411]
    rule: Writes the screen to a file as HTML.
    effect: []
    reaches: [log]
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[10i"
        then: "b"
        rows: ["ab"]

  - id: MC.11
    name: SVG Screen Dump
    syntax: "CSI 11 i"
    sources: [xterm-411]
    rule: Writes the screen to a file as SVG.
    effect: []
    reaches: [log]
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[11i"
        then: "b"
        rows: ["ab"]

  - id: DECMC
    name: Media Copy, DEC Private
    syntax: "CSI ? {n} i"
    profiles: [vt102]
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: >-
      DEC's own transfers to a printer. A terminal skips those that it lacks, such as the graphics
      dumps 0 and 2.
    effect: []
    reaches: [printer]
    examples:
      - name: skips a graphics dump
        cite: no-leak
        given: "a"
        send: "\e[?0i"
        then: "b"
        rows: ["ab"]

  - id: DECMC.1
    name: Print Cursor Line
    syntax: "CSI ? 1 i"
    profiles: [vt102]
    sources: [xterm-411, xterm-2010, x364, hterm, vt510-rm]
    rule: Prints the cursor's line and ends it. The cursor stays.
    cites:
      line:
        source: vt510-rm
        section: MC
        demands: CSI ? 1 i prints the line that the cursor is on.
        about: [state]
    effect:
      - print_row: { line: row }
    reaches: [printer]
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1i"
        then: "b"
        rows: ["ab"]
      - name: prints that line alone
        cite: line
        given: "a\r\nbc\r\nd\e[2;1H"
        send: "\e[?1i"
        state: { printed: "bc\n" }

  - id: DECMC.4
    name: Autoprint Off
    syntax: "CSI ? 4 i"
    profiles: [vt102]
    sources: [xterm-411, xterm-2010, x364, hterm, vt510-rm]
    rule: Ends autoprint mode.
    cites:
      ends:
        source: vt510-rm
        section: MC
        demands: CSI ? 4 i ends autoprint mode.
        about: [state]
    effect:
      - set: { auto_print: 0 }
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?4i"
        then: "b"
        rows: ["ab"]
      - name: stops lines being printed
        cite: ends
        given: "\e[?5ia\r\n"
        send: "\e[?4i"
        then: "b\r\n"
        state: { printed: "a\n" }

  - id: DECMC.5
    name: Autoprint On
    syntax: "CSI ? 5 i"
    profiles: [vt102]
    sources: [xterm-411, xterm-2010, x364, hterm, vt510-rm]
    rule: >-
      Starts autoprint mode, in which text is shown as usual and each line is printed when the
      cursor leaves it.
    cites:
      lines:
        source: vt510-rm
        section: MC
        demands: In autoprint mode a line of the screen is printed when LF, VT, FF or a wrap takes the cursor off it.
        about: [state]
    effect:
      - set: { auto_print: 1 }
    reaches: [printer]
    undo: "\e[?4i"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?5i"
        then: "b"
        rows: ["ab"]
      - name: prints a line once it is ended
        cite: lines
        send: "\e[?5i"
        then: "a\r\nb"
        state: { printed: "a\n" }
      - name: prints each line that is ended
        cite: lines
        deviation: >-
          xterm 379 prints the row where it last drew the cursor, so lines that arrive together all
          come out as the first.
        send: "\e[?5i"
        then: "a\r\nb\r\nc"
        state: { printed: "a\nb\n" }
      - name: prints a line that text wraps from
        cite: lines
        send: "\e[?5i"
        then: "01234567890123456789012345678901234567890123456789012345678901234567890123456789x"
        state: { printed: "01234567890123456789012345678901234567890123456789012345678901234567890123456789\n" }

  - id: DECMC.AUTOPRINT
    name: Line Feed in Autoprint Mode
    syntax: "LF"
    also: ["VT", "FF"]
    when: auto_print
    profiles: [vt102]
    sources: [x364, vt510-rm]
    rule: In autoprint mode LF, VT and FF print the cursor's line before they move on.
    cites:
      lines:
        source: vt510-rm
        section: MC
        demands: In autoprint mode a line of the screen is printed when LF, VT, FF or a wrap takes the cursor off it.
    effect:
      - print_row: { line: row }
      - line_feed
    reaches: [printer]
    examples:
      - name: moves down as usual
        given: "\e[?5ia\r"
        send: "\n"
        then: "b"
        rows: ["a", "b"]
      - name: prints the line that it leaves
        cite: lines
        given: "\e[?5iab"
        send: "\n"
        state: { printed: "ab\n" }
      - name: cancels a pending wrap when it scrolls
        de_facto: The documents do not say which functions cancel a pending wrap.
        given: "\e[?5i\e[24;80Ha"
        send: "\n"
        then: "b"
        at: { "23;80": "a", "24;80": "b" }

  - id: DECMC.10
    name: Print Composed Display
    syntax: "CSI ? 10 i"
    profiles: [vt420]
    sources: [xterm-411, xterm-2010]
    rule: Prints the whole screen, whatever DECPEX says.
    cites:
      display:
        source: xterm-411
        section: Media Copy (MC), DEC-specific
        demands: CSI ? 10 i prints the whole display, whatever DECPEX is.
        about: [state]
    effect:
      - print_page: { first: 1, last: rows }
    deviations:
      - when: top != 1 or bottom != rows
        why: xterm 379 prints only the scrolling region, even while DECPEX is set.
    reaches: [printer]
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?10i"
        then: "b"
        rows: ["ab"]
      - name: prints the screen
        cite: display
        given: "\e[?19la\r\nb"
        send: "\e[?10i"
        state: *whole
      - name: prints beyond the scrolling region
        cite: display
        given: "a\e[2;3r\e[2;1Hb"
        send: "\e[?10i"
        state: *whole

  - id: DECMC.11
    name: Print All Pages
    syntax: "CSI ? 11 i"
    profiles: [vt420]
    sources: [xterm-411, xterm-2010]
    rule: Prints every page that the terminal holds.
    cites:
      pages:
        source: xterm-411
        section: Media Copy (MC), DEC-specific
        demands: CSI ? 11 i prints every page.
        about: [state]
    effect:
      - print_page: { first: 1, last: rows }
    reaches: [printer]
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?11i"
        then: "b"
        rows: ["ab"]
      - name: prints the one page that there is
        cite: pages
        given: "a\e[2;3r\e[2;1Hb"
        send: "\e[?11i"
        state: *whole

  - id: DECPFF
    name: Print Form Feed Mode
    syntax: "CSI ? 18 h"
    profiles: [vt102]
    sources: [xterm-411, xterm-2010, x364, hterm, vt220-rm]
    rule: While it is set, a form feed follows each screen that is printed.
    cites:
      mode:
        source: vt220-rm
        section: 4.6.16 Print Form Feed Mode (DECPFF)
        demands: CSI ? 18 h sets the mode, and CSI ? 18 l resets it.
        about: [state]
        optional: true
      form-feed:
        source: vt220-rm
        section: 4.6.16 Print Form Feed Mode (DECPFF)
        demands: While the mode is set, the printer gets a form feed after each printed screen.
        about: [state]
        model: vt220
        optional: true
    mode: { variable: print_form_feed, groups: [] }
    reaches: [printer]
    undo: "\e[?18l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?18h\e[?18l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?18h"
        state: { DECPFF: set }
      - name: can be reset
        cite: mode
        given: "\e[?18h"
        send: "\e[?18l"
        state: { DECPFF: reset }
      - name: outlives a full reset
        de_facto: &resets The documents do not say what a reset does to this mode.
        send: "\e[?18h"
        then: "\ec"
        state: { DECPFF: set }
      - name: ends a printed screen with a form feed
        cite: form-feed
        given: "\e[?19la\e[2;3r\e[2;1Hb"
        send: "\e[?18h"
        then: "\e[i"
        state: { printed: "b\n\n\f" }

  - id: DECPEX
    name: Print Extent Mode
    syntax: "CSI ? 19 h"
    profiles: [vt102]
    sources: [xterm-411, xterm-2010, x364, hterm, vt220-rm]
    rule: >-
      Print Screen prints the whole screen while it is set, and the scrolling region while it is
      reset.
    cites:
      mode:
        source: vt220-rm
        section: 4.6.17 Print Extent Mode (DECPEX)
        demands: CSI ? 19 h sets the mode, and CSI ? 19 l resets it.
        about: [state]
        optional: true
    errata:
      - Smith spells the mnemonic DECPEXT.
    mode: { variable: print_whole_screen, groups: [] }
    reaches: [printer]
    undo: "\e[?19l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?19h\e[?19l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?19h"
        state: { DECPEX: set }
      - name: can be reset
        cite: mode
        given: "\e[?19h"
        send: "\e[?19l"
        state: { DECPEX: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?19h"
        then: "\ec"
        state: { DECPEX: set }
      - name: is reset at first
        idle: true
        de_facto: Its first value is a set-up choice; xterm starts with it reset.
        send: ""
        state: { DECPEX: reset }
