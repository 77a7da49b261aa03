# What a terminal says of itself: its identity, its health and its cursor.
format: 1

routines:
  identify:
    do:
      - if: profile('xterm')
        then: [{ reply: "\e[?64;1;2;{announces_sixel ? '4;' : ''}6;9;15;16;17;18;21;22;28c" }, stop]
      - if: profile('vt420')
        then: [{ reply: "\e[?64;1;2;6;8;9;15;18;21c" }, stop]
      - if: profile('vt220')
        then: [{ reply: "\e[?62;1;2;6;8;9c" }, stop]
      - if: profile('vt102') or profile('linux')
        then: [{ reply: "\e[?6c" }, stop]
      - reply: "\e[?1;2c"

entries:
  - id: DA1
    name: Primary Device Attributes
    syntax: "CSI {request} c"
    profiles: [vt100, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, ansi-sys, vt100-ug, ecma-48]
    rule: With 0 or no parameter, answers `CSI ? ... c` with the terminal's class and its features.
    cites:
      answers:
        source: vt100-ug
        section: Chapter 3, DA
        demands: To 0 or no parameter, the terminal answers `CSI ?`, numbers that identify it, and `c`.
        about: [reply]
    form: &attributes '\?[0-9]+(;[0-9]*)*c'
    effect:
      - if: request == 0
        then: [identify]
    de_facto:
      - when: profile('ecma48')
        why: ECMA-48 does not say by which codes a device identifies itself.
      - &unlisted
        when: request != 0
        why: The documents give no request but 0; xterm ignores the others.
    examples:
      - name: answers with a class and features
        send: "\e[c"
        reply: "\e[?64;1c"
      - name: takes 0 as no parameter
        cite: answers
        send: "\e[0c"
        reply: "\e[?64;1c"
      - name: leaves the screen and the cursor alone
        cite: [answers, no-leak, no-lost-text]
        given: "ab"
        send: "\e[c"
        then: "cd"
        rows: ["abcd"]
      - name: does not answer another request
        send: "\e[1c"
        reply: ""

  - id: DA2
    name: Secondary Device Attributes
    syntax: "CSI > {request} c"
    profiles: [vt220, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: >-
      With 0 or no parameter, answers `CSI > type ; version ; cartridge c`: three numbers of the
      terminal's choosing.
    cites:
      answers:
        source: xterm-411
        section: CSI > Ps c (Secondary DA)
        demands: To 0 or no parameter, the answer is `CSI > type ; version ; cartridge c`.
        about: [reply]
    form: '>[0-9]+;[0-9]+;[0-9]+c'
    effect:
      - if: request == 0
        then:
          - let: { model: "profile('vt420') ? 41 : (profile('vt220') ? 1 : 0)" }
          - let: { version: "profile('xterm') ? 379 : 10" }
          - reply: "\e[>{model};{version};0c"
    de_facto: [*unlisted]
    examples:
      - name: answers with a type, a version and a cartridge
        send: "\e[>c"
        reply: "\e[>41;379;0c"
      - name: takes 0 as no parameter
        cite: answers
        send: "\e[>0c"
        reply: "\e[>41;379;0c"
      - name: does not answer an echo of its own answer
        send: "\e[>41;379;0c"
        reply: ""

  - id: DECID
    name: Identify Terminal
    syntax: "ESC Z"
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt100-ug]
    rule: An older way to ask for the primary device attributes; the answer is the same.
    cites:
      answers:
        source: vt100-ug
        section: Chapter 3, DECID
        demands: The answer is the same as to DA.
        about: [reply]
    form: *attributes
    effect: [identify]
    examples:
      - name: answers with the primary device attributes
        send: "\eZ"
        reply: "\e[?64;1c"

  - id: DSR.5
    name: Operating Status Report
    syntax: "CSI 5 n"
    profiles: [vt100, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, ecma-48]
    rule: Answers `CSI 0 n`, which says that the terminal is in working order.
    cites:
      answers:
        source: ecma-48
        section: 8.3.35 DSR
        demands: 5 asks for a status report; a device that is ready and has no fault gives it as `CSI 0 n`.
        about: [reply]
    effect:
      - reply: "\e[0n"
    examples:
      - name: answers that all is well
        send: "\e[5n"
        reply: "\e[0n"

  - id: CPR
    name: Cursor Position Report
    syntax: "CSI 6 n"
    profiles: [vt100, ecma48, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, x364, hterm, ansi-sys, vt510-rm, console-codes, ecma-48, vt100-ug]
    rule: >-
      Answers `CSI row ; column R` with the cursor's position, counted from 1; in origin mode, from
      the margins.
    cites:
      reports:
        source: ecma-48
        section: 8.3.35 DSR and 8.3.14 CPR
        demands: 6 asks for `CSI line ; column R`, which gives the cursor's position.
        contexts: [corners, margins, no-wrap, inside-sides, inside-box, insert-mode]
        about: [reply]
      from-margin:
        source: vt100-ug
        section: Chapter 3, CPR and DECOM
        demands: The report numbers lines as origin mode does, so while that is set the top margin is line 1.
        when: origin
        contexts: [origin]
        about: [reply]
      from-corner:
        source: vt510-rm
        section: DECOM
        demands: In origin mode, home is the upper-left corner within the margins, so that cell is line 1, column 1.
        when: origin and left > 1
        contexts: [box-origin]
        about: [reply]
    effect:
      - if: origin
        then:
          - reply: "\e[{max(row - top + 1, 1)};{max(col - left + 1, 1)}R"
        else:
          - reply: "\e[{row};{col}R"
    de_facto:
      - when: pending_wrap
        why: The documents do not say where the cursor is while a wrap is pending; xterm reports the last column.
    deviations:
      - when: origin and (row < top or col < left)
        why: DECRC can leave xterm's cursor before a margin in origin mode, and it then reports a number near 65535.
    cases: { contexts: [corners, margins, origin, no-wrap, wrap-pending] }
    examples:
      - name: reports the row and then the column
        given: "\e[5;12H"
        send: "\e[6n"
        reply: "\e[5;12R"
      - name: follows text as it is printed
        cite: reports
        given: "\e[2;1Habc"
        send: "\e[6n"
        reply: "\e[2;4R"
      - name: counts from the top margin in origin mode
        cite: from-margin
        given: "\e[4;9r\e[?6h\e[2;3H"
        send: "\e[6n"
        reply: "\e[2;3R"
      - name: counts from the left margin in origin mode
        cite: from-corner
        given: "\e[?69h\e[5;20s\e[?6h\e[2;3H"
        send: "\e[6n"
        reply: "\e[2;3R"
      - name: reports where the cursor was when it was asked
        cite: reports
        given: "\e[2;3H"
        send: "\e[6n"
        then: "\e[7;8H"
        reply: "\e[2;3R"
      - name: reports the corner of the margins as 1;1 in origin mode
        cite: from-corner
        given: "\e[?69h\e[10;30s\e[4;9r\e[?6h"
        send: "\e[6n"
        reply: "\e[1;1R"
      - name: reports no less than 1 before the margins
        given: "\e[?6h\e7\e[?69h\e[10;30s\e[4;9r\e8"
        send: "\e[6n"
        reply: "\e[1;1R"
        de_facto: The documents do not say what is reported from outside the margins in origin mode.
