# DECRQSS, one entry for each setting, and the status line that two of them describe. DEC's manual
# says that an answer begins with 0 if the request was valid, xterm's says 1, so either counts.
# The form of each setting also makes a refusal equal to silence: both mean that it is unsupported.
format: 1

constants:
  # The last value of `status_line_type`.
  STATUS_LINE_WRITABLE: 2

variables:
  status_line_type: 0
  status_line_active: { initial: 0, groups: [hard, soft] }
  # The answer that is being put together.
  report: { initial: "", groups: [] }

readings:
  - name: pen
    value: >-
      bold={bold} faint={faint} italic={italic} underline={underline} blink={blink} inverse={inverse}
      concealed={concealed} strike={strike}
    query: "\eP$qm\e\\"
    answer: '\x1bP[01]\$r([0-9;:]*)m\x1b\\'
    replay: "\e[{}m"
    calibrate: ["\e[0;1;2;3;4m", "\e[0;5;7;8;9m", "\e[0;21m"]

routines:
  # Adds a colour to `report`; `base` is 30 for the foreground and 40 for the background.
  spell_colour:
    params: [colour, base]
    do:
      - if: colour > 255
        then:
          - append: { report: "';' + (base + 8) + ':2::' + (colour >> RED_SHIFT & BYTE) + ':'" }
          - append: { report: "'' + (colour >> GREEN_SHIFT & BYTE) + ':' + (colour & BYTE)" }
          - stop
      - if: colour > 15
        then: [{ append: { report: "';' + (base + 8) + ':5:' + colour" } }, stop]
      - if: colour >= 0
        then: [{ append: { report: "';' + (base + colour + (colour > 7 ? 52 : 0))" } }]

entries:
  - id: DECRQSS
    name: Request for an Unknown Setting
    syntax: "DCS $ q {setting} ST"
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, vt510-rm]
    rule: Answers `DCS 0 $ r ST`, with no setting in it.
    cites:
      refuses:
        source: xterm-411
        section: DCS $ q Pt ST (DECRQSS)
        demands: A request that is not valid is answered with no setting in it.
        about: [reply]
    form: '[01]\$r'
    effect: [{ reply: "\eP0$r\e\\" }]
    de_facto:
      - when: setting != 'z' and setting != ''
        why: A terminal may report settings that xterm does not.
    deviations:
      - when: setting == '*x'
        why: xterm 398 reports DECSACE at every level.
    examples:
      - { name: refuses a setting that there is not, send: "\eP$qz\e\\", reply: "\eP0$r\e\\", form: 'z?\x1b\\' }
      - { name: refuses an empty request, cite: refuses, send: "\eP$q\e\\", reply: "\eP0$r\e\\" }
      - { name: refuses a name with more after it, send: "\eP$qmm\e\\", reply: "\eP0$r\e\\" }

  - id: DECRQSS.SGR
    name: Request the Graphic Rendition
    syntax: "DCS $ q m ST"
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, vt510-rm]
    rule: Answers `DCS 1 $ r 0 ; ... m ST` with SGR values that would set the pen as it is.
    cites:
      reports:
        source: vt510-rm
        section: DECRQSS and DECRPSS
        demands: The answer holds the SGR sequence, less its CSI, that stands for the current setting.
        about: [reply, state]
    form: '^(\x1bP(0\$r[^0-9\x1b]*\x1b\\|1\$r\x1b\\|[01]\$r(0|22)?;?))?|[01]\$r(0|22)?;?'
    effect:
      - set: { report: "'0'" }
      - { if: bold, then: [{ append: { report: "';1'" } }] }
      - { if: "underline == DOUBLE_UNDERLINE ? single_underline : underline", then: [{ append: { report: "';4'" } }] }
      - { if: underline >= CURLY_UNDERLINE, then: [{ append: { report: "':' + underline" } }] }
      - { if: blink, then: [{ append: { report: "';5'" } }] }
      - { if: inverse, then: [{ append: { report: "';7'" } }] }
      - { if: concealed, then: [{ append: { report: "';8'" } }] }
      - { if: faint, then: [{ append: { report: "';2'" } }] }
      - { if: italic, then: [{ append: { report: "';3'" } }] }
      - { if: strike, then: [{ append: { report: "';9'" } }] }
      - { if: underline == DOUBLE_UNDERLINE, then: [{ append: { report: "';21'" } }] }
      # xterm reports the bright colour in which it draws bold text.
      - spell_colour: { colour: "bold and fg >= 0 and fg < 8 and not fg_indexed ? fg + 8 : fg", base: 30 }
      - spell_colour: { colour: bg, base: 40 }
      - reply: "\eP1$r{report}m\e\\"
    de_facto:
      - when: >-
          bold + faint + italic + underline + blink + inverse + concealed + strike > 1 or has_colours
        why: The documents fix neither the order of the values nor the spelling of a colour.
    examples:
      - { name: reports an attribute, given: "\e[7m", send: "\eP$qm\e\\", reply: "\eP1$r0;7m\e\\" }
      - { name: reports a plain pen, cite: reports, send: "\eP$qm\e\\", reply: "\eP1$r0m\e\\" }
      - { name: reports bold, cite: reports, given: "\e[1m", send: "\eP$qm\e\\", reply: "\eP1$r0;1m\e\\" }
      - { name: reports blink, cite: reports, given: "\e[5m", send: "\eP$qm\e\\", reply: "\eP1$r0;5m\e\\" }
      - name: reports an underline
        cite: reports
        given: "\e[4m"
        send: "\eP$qm\e\\"
        reply: "\eP1$r0;4m\e\\"
        form: '4(:1)?m'
      - name: leaves out what was turned off
        cite: reports
        given: "\e[1;7m\e[22m"
        send: "\eP$qm\e\\"
        reply: "\eP1$r0;7m\e\\"
      - { name: reports several attributes, given: "\e[7;5;4;1m", send: "\eP$qm\e\\", reply: "\eP1$r0;1;4;5;7m\e\\" }
      - { name: reports basic colours, given: "\e[31;102m", send: "\eP$qm\e\\", reply: "\eP1$r0;31;102m\e\\" }
      - name: reports indexed and direct colours
        given: "\e[38;5;110;48;2;10;120;230m"
        send: "\eP$qm\e\\"
        reply: "\eP1$r0;38:5:110;48:2::10:120:230m\e\\"
      - name: leaves the pen as it is
        cite: reports
        given: "\e[7m"
        send: "\eP$qm\e\\"
        state: { pen: bold=0 faint=0 italic=0 underline=0 blink=0 inverse=1 concealed=0 strike=0 }
      - name: gives the same answer when asked again
        given: "\e[7m"
        send: "\eP$qm\e\\"
        then: "\eP$qm\e\\"
        reply: "\eP1$r0;7m\e\\\eP1$r0;7m\e\\"
        de_facto: The documents do not fix the spelling of the answer.
      - name: reports faint, italic and crossed-out text
        given: "\e[2;3;9m"
        send: "\eP$qm\e\\"
        reply: "\eP1$r0;2;3;9m\e\\"
      - name: reports a double underline
        given: "\e[21m"
        send: "\eP$qm\e\\"
        reply: "\eP1$r0;21m\e\\"
      - name: reports a curly underline
        given: "\e[4:3m"
        send: "\eP$qm\e\\"
        reply: "\eP1$r0;4:3m\e\\"
      - name: reports black on white
        given: "\e[30;47m"
        send: "\eP$qm\e\\"
        reply: "\eP1$r0;30;47m\e\\"
      - name: reports the last indexed and the last bright colour
        given: "\e[38;5;255;107m"
        send: "\eP$qm\e\\"
        reply: "\eP1$r0;38:5:255;107m\e\\"
      - name: reports bold black as bright
        given: "\e[1;30m"
        send: "\eP$qm\e\\"
        reply: "\eP1$r0;1;90m\e\\"
      - name: reports bold bright black as it is
        given: "\e[1;90m"
        send: "\eP$qm\e\\"
        reply: "\eP1$r0;1;90m\e\\"

  - id: DECRQSS.DECSTBM
    name: Request the Top and Bottom Margins
    syntax: "DCS $ q r ST"
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, vt510-rm]
    rule: Answers `DCS 1 $ r top ; bottom r ST`.
    cites:
      reports:
        source: vt510-rm
        section: DECRQSS and DECRPSS
        demands: The answer holds the DECSTBM sequence, less its CSI, that stands for the current setting.
        contexts: [inside-margins, origin]
        about: [reply]
    form: &validity '^(\x1bP(0\$r[^0-9\x1b]*\x1b\\|1\$r\x1b\\|[01]\$r))?|[01]\$r'
    effect: [{ reply: "\eP1$r{top};{bottom}r\e\\" }]
    de_facto:
      - when: top == 1 or bottom == rows
        why: A margin at the edge may as well be left out of the answer.
    cases: { contexts: [middle, inside-margins, origin] }
    examples:
      - { name: reports the margins, given: "\e[4;9r", send: "\eP$qr\e\\", reply: "\eP1$r4;9r\e\\" }
      - name: reports the whole screen at first
        send: "\eP$qr\e\\"
        reply: "\eP1$r1;24r\e\\"

  - id: DECRQSS.DECSLRM
    name: Request the Left and Right Margins
    syntax: "DCS $ q s ST"
    when: level >= 4
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: Answers `DCS 1 $ r left ; right s ST`.
    cites:
      reports:
        source: vt510-rm
        section: DECRQSS and DECRPSS
        demands: The answer holds the DECSLRM sequence, less its CSI, that stands for the current setting.
        about: [reply]
    form: *validity
    effect: [{ reply: "\eP1$r{left};{right}s\e\\" }]
    de_facto:
      - when: left == 1 or right == cols
        why: A margin at the edge may as well be left out of the answer.
    examples:
      - { name: reports the whole width at first, send: "\eP$qs\e\\", reply: "\eP1$r1;80s\e\\" }
      - name: reports the margins
        cite: reports
        given: "\e[?69h\e[5;20s"
        send: "\eP$qs\e\\"
        reply: "\eP1$r5;20s\e\\"

  - id: DECRQSS.DECSCA
    name: Request the Protection Attribute
    syntax: 'DCS $ q " q ST'
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, vt510-rm]
    rule: Answers `DCS 1 $ r 1 " q ST` while DECSCA protects new text, and else with 0 or 2.
    cites:
      reports:
        source: vt510-rm
        section: DECRQSS and DECRPSS
        demands: The answer holds the DECSCA sequence, less its CSI, that stands for the current setting.
        about: [reply]
    form: '^(\x1bP(0\$r[^0-9\x1b]*\x1b\\|1\$r\x1b\\|[01]\$r(0;)?[02]?))?|[01]\$r(0;)?[02]?'
    effect: [{ reply: "\eP1$r{protected and protection == DEC_PROTECTION}\"q\e\\" }]
    examples:
      - { name: reports no protection at first, send: "\eP$q\"q\e\\", reply: "\eP1$r0\"q\e\\" }
      - { name: reports protection, cite: reports, given: "\e[1\"q", send: "\eP$q\"q\e\\", reply: "\eP1$r1\"q\e\\" }
      - name: reports that it has ended
        cite: reports
        given: "\e[1\"q\e[2\"q"
        send: "\eP$q\"q\e\\"
        reply: "\eP1$r0\"q\e\\"

  - id: DECRQSS.DECSCL
    name: Request the Conformance Level
    syntax: 'DCS $ q " p ST'
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, vt510-rm]
    rule: Answers `DCS 1 $ r 60+level ; controls " p ST`; controls is 1 for seven bits, 0 or 2 for eight.
    cites:
      reports:
        source: vt510-rm
        section: DECRQSS and DECRPSS
        demands: The answer holds the DECSCL sequence, less its CSI, that stands for the current setting.
        about: [reply]
    form: *validity
    effect:
      - if: level >= 2
        then: [{ reply: "\eP1$r{60 + level};{not eight_bit_replies}\"p\e\\" }]
    de_facto:
      - when: level < 4
        why: xterm's document gives DECRQSS to level 4; xterm answers this request from level 2 on.
    examples:
      - name: reports a level
        send: "\eP$q\"p\e\\"
        reply: "\eP1$r64;1\"p\e\\"
        form: '6[1-5](;[012])?"p'
      - { name: reports the level that was set, given: "\e[63;1\"p", send: "\eP$q\"p\e\\", reply: "\eP1$r63;1\"p\e\\" }
      - { name: is not answered at level 1, given: "\e[61\"p", send: "\eP$q\"p\e\\", reply: "" }

  - id: DECRQSS.DECSLPP
    name: Request the Lines per Page
    syntax: "DCS $ q t ST"
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: Answers `DCS 1 $ r lines t ST`. A page has at least 24 lines.
    cites:
      reports:
        source: vt510-rm
        section: DECRQSS and DECRPSS
        demands: The answer holds the DECSLPP sequence, less its CSI, that stands for the current setting.
        about: [reply]
    form: *validity
    effect: [{ reply: "\eP1$r{max(rows, 24)}t\e\\" }]
    deviations:
      - when: rows > 24
        why: On a screen of more than 24 lines, xterm reports one line too few.
    examples:
      - { name: reports a number of lines, send: "\eP$qt\e\\", reply: "\eP1$r24t\e\\", form: '[0-9]+t' }
      - name: reports 24 lines on a screen of 24
        send: "\eP$qt\e\\"
        reply: "\eP1$r24t\e\\"
        de_facto: A page may be longer than the screen.
      - name: reports 24 lines on a shorter screen
        given: "<resize 80x12>"
        send: "\eP$qt\e\\"
        reply: "\eP1$r24t\e\\"
        de_facto: DEC's terminals have no screen of fewer than 24 lines.

  - id: DECRQSS.DECSNLS
    name: Request the Lines per Screen
    syntax: "DCS $ q * | ST"
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: Answers `DCS 1 $ r lines * | ST` with the height of the screen.
    cites:
      reports:
        source: vt510-rm
        section: DECRQSS and DECRPSS
        demands: The answer holds the DECSNLS sequence, less its CSI, that stands for the current setting.
        about: [reply]
    form: *validity
    effect: [{ reply: "\eP1$r{rows}*|\e\\" }]
    examples:
      - { name: reports the height, send: "\eP$q*|\e\\", reply: "\eP1$r24*|\e\\" }

  - id: DECRQSS.DECSCPP
    name: Request the Columns per Page
    syntax: "DCS $ q $ | ST"
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: Answers `DCS 1 $ r columns $ | ST` with 80 or 132.
    cites:
      reports:
        source: vt510-rm
        section: DECRQSS and DECRPSS
        demands: The answer holds the DECSCPP sequence, less its CSI, that stands for the current setting.
        about: [reply]
    form: *validity
    effect: [{ reply: "\eP1$r{private_mode(3) == DECRPM_SET ? 132 : 80}$|\e\\" }]
    de_facto:
      - when: "cols != (private_mode(3) == DECRPM_SET ? 132 : 80)"
        why: The documents know only two widths; xterm goes by DECCOLM, whatever the window's width.
    examples:
      - { name: reports the width, send: "\eP$q$|\e\\", reply: "\eP1$r80$|\e\\" }

  - id: DECRQSS.DECSACE
    name: Request the Attribute Change Extent
    syntax: "DCS $ q * x ST"
    when: level >= 4
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: Answers `DCS 1 $ r extent * x ST`, with 2 for a rectangle and 0 or 1 for a stream.
    cites:
      reports:
        source: vt510-rm
        section: DECRQSS and DECRPSS
        demands: The answer holds the DECSACE sequence, less its CSI, that stands for the current setting.
        about: [reply]
    form: '^(\x1bP(0\$r[^0-9\x1b]*\x1b\\|1\$r\x1b\\|[01]\$r[01]?))?|[01]\$r[01]?'
    effect: [{ reply: "\eP1$r{change_extent}*x\e\\" }]
    examples:
      - { name: reports a rectangle, given: "\e[2*x", send: "\eP$q*x\e\\", reply: "\eP1$r2*x\e\\" }
      - name: reports a stream
        cite: reports
        given: "\e[1*x"
        send: "\eP$q*x\e\\"
        reply: "\eP1$r1*x\e\\"

  - id: DECRQSS.DECSCUSR
    name: Request the Cursor Style
    syntax: "DCS $ q SP q ST"
    profiles: [xterm, vt510]
    sources: [xterm-411, vt510-rm]
    rule: Answers `DCS 1 $ r style SP q ST` with the number that DECSCUSR takes for the cursor's shape.
    cites:
      reports:
        source: vt510-rm
        section: DECRQSS and DECRPSS
        demands: The answer holds the DECSCUSR sequence, less its CSI, that stands for the current setting.
        about: [reply]
    form: *validity
    effect: [{ reply: "\eP1$r{cursor_style} q\e\\" }]
    examples:
      - { name: reports a style, send: "\eP$q q\e\\", reply: "\eP1$r2 q\e\\", form: '[0-6] q' }
      - { name: reports a steady underline, cite: reports, given: "\e[4 q", send: "\eP$q q\e\\", reply: "\eP1$r4 q\e\\" }
      - { name: reports a blinking bar, cite: reports, given: "\e[5 q", send: "\eP$q q\e\\", reply: "\eP1$r5 q\e\\" }

  - id: DECRQSS.DECSWBV
    name: Request the Warning Bell Volume
    syntax: "DCS $ q SP t ST"
    profiles: [vt510]
    sources: [vt510-rm]
    rule: Answers `DCS 1 $ r volume SP t ST`. Several numbers stand for each volume.
    cites:
      reports:
        source: vt510-rm
        section: DECRQSS and DECRPSS
        demands: The answer holds the DECSWBV sequence, less its CSI, that stands for the current setting.
        about: [reply]
    form: '^(\x1bP(0\$r[^0-9\x1b]*\x1b\\|1\$r\x1b\\|[01]\$r[0-8] ))?|[01]\$r[0-8] '
    effect: [{ reply: "\eP1$r{warning_volume} t\e\\" }]
    examples:
      - { name: reports a volume, send: "\eP$q t\e\\", reply: "\eP1$r1 t\e\\" }

  - id: DECRQSS.DECSMBV
    name: Request the Margin Bell Volume
    syntax: "DCS $ q SP u ST"
    profiles: [vt510]
    sources: [vt510-rm]
    rule: Answers `DCS 1 $ r volume SP u ST`. Several numbers stand for each volume.
    cites:
      reports:
        source: vt510-rm
        section: DECRQSS and DECRPSS
        demands: The answer holds the DECSMBV sequence, less its CSI, that stands for the current setting.
        about: [reply]
    form: '^(\x1bP(0\$r[^0-9\x1b]*\x1b\\|1\$r\x1b\\|[01]\$r[0-8] ))?|[01]\$r[0-8] '
    effect: [{ reply: "\eP1$r{margin_volume} u\e\\" }]
    examples:
      - { name: reports a volume, send: "\eP$q u\e\\", reply: "\eP1$r1 u\e\\" }

  - id: DECSSDT
    name: Select Status Line Type
    syntax: "CSI {kind} $ ~"
    when: level >= 3
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: >-
      Chooses the line below the screen: 0 none, 1 the terminal's own indicator, 2 one that the host
      writes. It is a build option of xterm. The screen stays as it is.
    cites:
      selects:
        source: vt510-rm
        section: DECSSDT
        demands: 0 selects no status line, 1 the indicator, and 2 one that the host writes.
        optional: true
        about: [state]
    reaches: [window]
    undo: "\e[0$~"
    effect:
      - if: kind <= STATUS_LINE_WRITABLE
        then: [{ set: { status_line_type: kind } }]
    examples:
      - { name: prints nothing, cite: no-leak, given: "a", send: "\e[0$~", then: "b", rows: ["ab"] }
      - { name: keeps the type, cite: selects, send: "\e[1$~", state: { status_line_type: 1 } }

  - id: DECSASD
    name: Select Active Status Display
    syntax: "CSI {display} $ }"
    when: level >= 3
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: Sends what follows to the screen (0), or to a status line that the host may write (1).
    undo: "\e[0$}}"
    effect:
      - if: display <= 1
        then: [{ set: { status_line_active: display and status_line_type == STATUS_LINE_WRITABLE } }]
    de_facto:
      - when: display == 1
        why: The status line is a build option of xterm; without it, text goes on to the screen.
    examples:
      - { name: leaves text on the screen with 0, cite: no-leak, given: "a", send: "\e[0$}", then: "b", rows: ["ab"] }
      - name: comes back to where the cursor was
        given: "\e[2$~a"
        send: "\e[1$}\e[0$}"
        then: "b"
        rows: ["ab"]
      - name: keeps the choice
        given: "\e[2$~"
        send: "\e[1$}"
        state: { status_line_active: 1 }

  - id: DECRQSS.DECSSDT
    name: Request the Status Line Type
    syntax: "DCS $ q $ ~ ST"
    when: not profile('xterm')
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: Answers `DCS 1 $ r type $ ~ ST`. An xterm built without the status line refuses it.
    cites:
      reports:
        source: vt510-rm
        section: DECRQSS and DECRPSS
        demands: The answer holds the DECSSDT sequence, less its CSI, that stands for the current setting.
        about: [reply]
    form: *validity
    effect: [{ reply: "\eP1$r{status_line_type}$~\e\\" }]
    examples:
      - { name: reports a type, profile: vt420, send: "\eP$q$~\e\\", reply: "\eP1$r0$~\e\\", form: '[012]\$~' }
      - name: reports the type that was set
        cite: reports
        profile: vt420
        given: "\e[2$~"
        send: "\eP$q$~\e\\"
        reply: "\eP1$r2$~\e\\"
      - name: reports no status line at first
        profile: vt420
        send: "\eP$q$~\e\\"
        reply: "\eP1$r0$~\e\\"
        de_facto: Which status line a terminal starts with is a matter of its set-up.
      - name: reports no status line after a full reset
        profile: vt420
        given: "\e[2$~\ec"
        send: "\eP$q$~\e\\"
        reply: "\eP1$r0$~\e\\"
        de_facto: Which status line a terminal starts with is a matter of its set-up.

  - id: DECRQSS.DECSASD
    name: Request the Active Status Display
    syntax: "DCS $ q $ } ST"
    when: not profile('xterm')
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: Answers `DCS 1 $ r display $ } ST`. An xterm built without the status line refuses it.
    cites:
      reports:
        source: vt510-rm
        section: DECRQSS and DECRPSS
        demands: The answer holds the DECSASD sequence, less its CSI, that stands for the current setting.
        about: [reply]
    form: *validity
    effect: [{ reply: "\eP1$r{status_line_active}$}}\e\\" }]
    examples:
      - { name: reports the screen at first, profile: vt420, send: "\eP$q$}\e\\", reply: "\eP1$r0$}\e\\" }
      - name: reports the status line at level 3
        profile: vt420
        given: "\e[63;1\"p\e[2$~\e[1$}"
        send: "\eP$q$}\e\\"
        reply: "\eP1$r1$}\e\\"
        de_facto: The documents do not say which reports a lower level turns off.
      - name: reports the screen after a full reset
        profile: vt420
        given: "\e[2$~\e[1$}\ec"
        send: "\eP$q$}\e\\"
        reply: "\eP1$r0$}\e\\"
        de_facto: xterm's document does not say what a reset does to the active display.
      - name: reports the screen after a soft reset
        profile: vt420
        given: "\e[2$~\e[1$}\e[!p"
        send: "\eP$q$}\e\\"
        reply: "\eP1$r0$}\e\\"
        de_facto: xterm's document does not say what a reset does to the active display.

  - id: DECRQSS.XTQMODKEYS
    name: Request a Key Modifier Option
    syntax: "DCS $ q > 4 m ST"
    profiles: [xterm]
    sources: [xterm-411]
    rule: Answers `DCS 1 $ r > 4 ; value m ST` with the value of modifyOtherKeys.
    cites:
      reports:
        source: xterm-411
        section: DCS $ q Pt ST (DECRQSS)
        demands: The answer holds the XTMODKEYS sequence, less its CSI, that stands for the current setting.
        about: [reply]
    form: *validity
    effect:
      - reply: "\eP1$r>4;{modify_other_keys}m\e\\"
    examples:
      - { name: reports the option for other keys, given: "\e[>4;2m", send: "\eP$q>4m\e\\", reply: "\eP1$r>4;2m\e\\" }

  - id: DECRQSS.XTQFMTKEYS
    name: Request a Key Format Option
    syntax: "DCS $ q > 4 f ST"
    profiles: [xterm]
    sources: [xterm-411]
    rule: Answers `DCS 1 $ r > 4 ; value f ST` with the value of formatOtherKeys.
    cites:
      reports:
        source: xterm-411
        section: DCS $ q Pt ST (DECRQSS)
        demands: The answer holds the XTFMTKEYS sequence, less its CSI, that stands for the current setting.
        about: [reply]
    form: *validity
    effect:
      - reply: "\eP1$r>4;{format_other_keys}f\e\\"
    deviations:
      - why: xterm 398 and 412 end the answer in `m`, which makes it a modifier option.
    examples:
      - { name: reports the option for other keys, given: "\e[>4;1f", send: "\eP$q>4f\e\\", reply: "\eP1$r>4;1f\e\\" }

  - id: DECRQSS.XTSMTITLE
    name: Request the Title Modes
    syntax: "DCS $ q > t ST"
    profiles: [xterm]
    sources: [xterm-411]
    rule: Answers `DCS 1 $ r > a ; b ; c ; d t ST`, with 1 for each feature of XTSMTITLE that is on.
    cites:
      reports:
        source: xterm-411
        section: DCS $ q Pt ST (DECRQSS)
        demands: The answer holds the XTSMTITLE sequence, less its CSI, that stands for the current setting.
        about: [reply]
    form: *validity
    effect:
      - reply: "\eP1$r>{title_modes & 1};{title_modes >> 1 & 1};{title_modes >> 2 & 1};{title_modes >> 3 & 1}t\e\\"
    de_facto:
      - why: The document does not say how the features are listed; xterm gives a flag for each.
    examples:
      - name: reports each feature
        given: "\e[>0;1;2;3T\e[>2t"
        send: "\eP$q>t\e\\"
        reply: "\eP1$r>0;0;1;0t\e\\"
