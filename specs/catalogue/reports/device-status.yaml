# DEC's private device status reports. What they report is the terminal's own, so only their form counts.
format: 1

entries:
  - id: DECXCPR
    name: Extended Cursor Position Report
    syntax: "CSI ? 6 n"
    profiles: [vt420, hterm]
    sources: [xterm-411, xterm-2010, hterm, vt510-rm]
    rule: >-
      Answers `CSI ? row ; column R` with the position that CPR gives. A page number may follow the
      column; xterm adds it from level 3 on.
    cites:
      reports:
        source: xterm-411
        section: CSI ? Ps n (DSR, DEC-specific), Ps = 6
        demands: The answer is `CSI ? row ; column R`, with the cursor's position.
        contexts: [corners, margins]
        about: [reply]
      with-page:
        source: vt510-rm
        section: DSR-XCPR
        demands: The answer gives the cursor's line, its column and its page, so it is not a plain CPR either.
        contexts: [corners, margins]
        about: [reply]
    form: '(;1)*(;0)?R'
    effect:
      - let: { line: "origin ? max(row - top + 1, 1) : row", column: "origin ? max(col - left + 1, 1) : col" }
      - reply: "\e[?{line};{column}{level >= 3 ? ';1' : ''}R"
    de_facto:
      - when: pending_wrap
        why: The documents do not say where the cursor is while a wrap is pending; xterm reports the last column.
      - when: origin
        why: The documents do not say that origin mode bears on this report; xterm counts from the margins.
    deviations:
      - when: origin and (row < top or col < left)
        why: DECRC can leave xterm's cursor before a margin in origin mode, and it then reports a number near 65535.
    cases: { contexts: [corners, margins, origin, wrap-pending] }
    examples:
      - name: reports the row and then the column
        cite: [reports, with-page]
        given: "\e[5;12H"
        send: "\e[?6n"
        reply: "\e[?5;12;1R"
      - name: counts from the top margin in origin mode
        given: "\e[4;9r\e[?6h\e[2;3H"
        send: "\e[?6n"
        reply: "\e[?2;3;1R"
      - name: reports the corner of the margins as 1;1 in origin mode
        given: "\e[?69h\e[10;30s\e[4;9r\e[?6h"
        send: "\e[?6n"
        reply: "\e[?1;1;1R"
      - name: reports no less than 1 before the margins
        given: "\e[?6h\e7\e[?69h\e[10;30s\e[4;9r\e8"
        send: "\e[?6n"
        reply: "\e[?1;1;1R"

  - id: DECDSR.15
    name: Printer Status Report
    syntax: "CSI ? 15 n"
    profiles: [vt102, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: Answers `CSI ? 10 n` if the printer is ready, 11 if it is not, and 13 if there is none.
    cites:
      answers:
        source: xterm-411
        section: CSI ? Ps n (DSR, DEC-specific), Ps = 15
        demands: The answer is `CSI ? code n` with the printer's status, such as 10 for ready or 11 for not ready.
        about: [reply]
    when: level >= 2 or not profile('xterm')
    form: '\?1[01389]n'
    effect: [{ reply: "\e[?13n" }]
    examples:
      - { name: answers with the state of the printer, send: "\e[?15n", reply: "\e[?13n" }
      - name: is not answered at level 1
        given: "\e[61;1\"p"
        send: "\e[?15n"
        reply: ""
        de_facto: &levels The documents do not say which reports a lower level turns off.

  - id: DECDSR.25
    name: User-Defined Key Status Report
    syntax: "CSI ? 25 n"
    profiles: [vt220, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: Answers `CSI ? 20 n` if keys may be defined, and 21 if they are locked.
    cites:
      answers:
        source: xterm-411
        section: CSI ? Ps n (DSR, DEC-specific), Ps = 25
        demands: The answer is `CSI ? code n` with the state of the lock, such as 20 for unlocked or 21 for locked.
        about: [reply]
    when: level >= 2
    form: '\?2[013]n'
    effect: [{ reply: "\e[?{20 + user_keys_locked}n" }]
    examples:
      - { name: answers with the state of the lock, send: "\e[?25n", reply: "\e[?20n" }
      - name: is not answered at level 1
        given: "\e[61;1\"p"
        send: "\e[?25n"
        reply: ""
        de_facto: *levels

  - id: DECDSR.26
    name: Keyboard Status Report
    syntax: "CSI ? 26 n"
    profiles: [vt220, hterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: >-
      Answers `CSI ? 27 ; language n`. Level 3 adds the keyboard's state, and level 4 its type.
    cites:
      answers:
        source: xterm-411
        section: CSI ? Ps n (DSR, DEC-specific), Ps = 26
        demands: The answer begins with `CSI ? 27 ;` and a language, and ends with `n`.
        about: [reply]
    when: level >= 2
    form: '\?27(;[0-9]+){1,3}n'
    effect: [{ reply: "\e[?27;1{level >= 3 ? ';0' : ''}{level >= 4 ? ';0' : ''}n" }]
    examples:
      - { name: answers with a language, send: "\e[?26n", reply: "\e[?27;1;0;0n" }
      - name: is not answered at level 1
        given: "\e[61;1\"p"
        send: "\e[?26n"
        reply: ""
        de_facto: *levels

  - id: DECDSR.53
    name: Locator Status Report, Older Form
    syntax: "CSI ? 53 n"
    profiles: [xterm, hterm]
    sources: [xterm-379, xterm-2010, hterm]
    rule: Answers `CSI ? 53 n` or `CSI ? 50 n`, by whether there is a locator. xterm dropped it in patch 389.
    cites:
      answers:
        source: xterm-379
        section: CSI ? Ps n (DSR, DEC-specific), Ps = 53
        demands: The answer is `CSI ? 50 n` or `CSI ? 53 n`.
        about: [reply]
    when: level >= 3
    form: '\?5[03]n'
    effect: [{ reply: "\e[?53n" }]
    examples:
      - { name: answers with the state of the locator, send: "\e[?53n", reply: "\e[?53n" }
      - name: is not answered at level 2
        given: "\e[62;1\"p"
        send: "\e[?53n"
        reply: ""
        de_facto: *levels
      - name: is answered at level 3
        given: "\e[63;1\"p"
        send: "\e[?53n"
        reply: "\e[?53n"
        de_facto: *levels

  - id: DECDSR.55
    name: Locator Status Report
    syntax: "CSI ? 55 n"
    sources: [xterm-411]
    rule: Answers `CSI ? 53 n` or `CSI ? 50 n`, by whether there is a locator.
    cites:
      answers:
        source: xterm-411
        section: CSI ? Ps n (DSR, DEC-specific), Ps = 55
        demands: The answer is `CSI ? 50 n` or `CSI ? 53 n`.
        about: [reply]
    when: level >= 3
    form: '\?5[03]n'
    effect: [{ reply: "\e[?53n" }]
    examples:
      - { name: answers with the state of the locator, send: "\e[?55n", reply: "\e[?53n" }
      - name: is not answered at level 2
        given: "\e[62;1\"p"
        send: "\e[?55n"
        reply: ""
        de_facto: *levels
      - name: is answered at level 3
        given: "\e[63;1\"p"
        send: "\e[?55n"
        reply: "\e[?53n"
        de_facto: *levels

  - id: DECDSR.56
    name: Locator Type Report
    syntax: "CSI ? 56 n"
    sources: [xterm-411]
    rule: >-
      Answers `CSI ? 57 ; type n`: 1 for a mouse, 0 if it cannot tell.
    cites:
      answers:
        source: xterm-411
        section: CSI ? Ps n (DSR, DEC-specific), Ps = 56
        demands: The answer is `CSI ? 57 ; type n`.
        about: [reply]
    when: level >= 3
    form: '\?57;[0-9]+n'
    effect: [{ reply: "\e[?57;0n" }]
    examples:
      - { name: answers with a type, send: "\e[?56n", reply: "\e[?57;0n" }
      - name: is not answered at level 2
        given: "\e[62;1\"p"
        send: "\e[?56n"
        reply: ""
        de_facto: *levels
      - name: is answered at level 3
        given: "\e[63;1\"p"
        send: "\e[?56n"
        reply: "\e[?57;0n"
        de_facto: *levels

  - id: DECDSR.62
    name: Macro Space Report
    syntax: "CSI ? 62 n"
    profiles: [vt420]
    sources: [xterm-411]
    rule: Answers `CSI n * {` with the room that is left for macros.
    cites:
      answers:
        source: xterm-411
        section: CSI ? Ps n (DSR, DEC-specific), Ps = 62
        demands: The answer is `CSI number * {`.
        about: [reply]
    when: level >= 4
    form: '[0-9]+\*\{'
    effect: [{ reply: "\e[0000*{{" }]
    examples:
      - { name: answers with a number, send: "\e[?62n", reply: "\e[0000*{" }
      - name: is not answered at level 3
        given: "\e[63;1\"p"
        send: "\e[?62n"
        reply: ""
        de_facto: *levels

  - id: DECDSR.63
    name: Memory Checksum Report
    syntax: "CSI ? 63 ; {id} n"
    profiles: [vt420]
    sources: [xterm-411]
    rule: >-
      Answers `DCS id ! ~ xxxx ST`: the request's id, and a checksum of the macros in four
      hexadecimal digits.
    cites:
      answers:
        source: xterm-411
        section: CSI ? Ps n (DSR, DEC-specific), Ps = 63
        demands: The answer is `DCS id ! ~ xxxx ST`, with the request's id and four hexadecimal digits.
        about: [reply]
    when: level >= 4
    form: '!~[0-9A-Fa-f]{4}'
    effect: [{ reply: "\eP{id}!~0000\e\\" }]
    de_facto:
      - when: not given(id) or id > 255
        why: The document gives the id neither a default nor a range.
    examples:
      - { name: answers with the id and a checksum, send: "\e[?63;7n", reply: "\eP7!~0000\e\\" }
      - { name: takes a missing id as 0, send: "\e[?63n", reply: "\eP0!~0000\e\\" }
      - name: is not answered at level 3
        given: "\e[63;1\"p"
        send: "\e[?63n"
        reply: ""
        de_facto: *levels

  - id: DECDSR.75
    name: Data Integrity Report
    syntax: "CSI ? 75 n"
    profiles: [vt420]
    sources: [xterm-411]
    rule: >-
      Answers `CSI ? 70 n` if the line has had no errors. DEC terminals have other codes up to 73.
    cites:
      answers:
        source: xterm-411
        section: CSI ? Ps n (DSR, DEC-specific), Ps = 75
        demands: The answer is `CSI ? code n` with the state of the line, such as 70 for no errors.
        about: [reply]
    when: level >= 4
    form: '\?7[0-3]n'
    effect: [{ reply: "\e[?70n" }]
    examples:
      - { name: answers with the state of the line, send: "\e[?75n", reply: "\e[?70n" }
      - name: is not answered at level 3
        given: "\e[63;1\"p"
        send: "\e[?75n"
        reply: ""
        de_facto: *levels

  - id: DECDSR.85
    name: Multiple Session Status Report
    syntax: "CSI ? 85 n"
    profiles: [vt420]
    sources: [xterm-411]
    rule: >-
      Answers `CSI ? 83 n` if it is not set up for several sessions, or else another code from 80
      on.
    cites:
      answers:
        source: xterm-411
        section: CSI ? Ps n (DSR, DEC-specific), Ps = 85
        demands: The answer is `CSI ? code n` with the state of its sessions, such as 83 for not set up.
        about: [reply]
    when: level >= 4
    form: '\?8[0-7](;[0-9]+)?n'
    effect: [{ reply: "\e[?83n" }]
    examples:
      - { name: answers with the state of its sessions, send: "\e[?85n", reply: "\e[?83n" }
      - name: is not answered at level 3
        given: "\e[63;1\"p"
        send: "\e[?85n"
        reply: ""
        de_facto: *levels

  - id: DECDSR.5
    name: Operating Status Report, Private Form
    syntax: "CSI ? 5 n"
    sources: [xterm-411]
    rule: Answers as DSR 5 does, with the private marker.
    effect: [{ reply: "\e[?0n" }]
    de_facto:
      - why: The document does not list 5 among the private requests; xterm answers it.
    examples:
      - { name: answers that all is well, send: "\e[?5n", reply: "\e[?0n" }
