# Reports of a terminal's name, line settings, key codes and resources.
format: 1

sources:
  - { id: ansicode-upss, title: "ansicode reference: DECRQUPSS / DECAUPSS" }

tables:
  # What XTGETTCAP answers instead while DECCKM is set.
  tcap_application_keys: {
    kcuu1: "\eOA", ku: "\eOA", kcud1: "\eOB", kd: "\eOB", kcuf1: "\eOC", kr: "\eOC",
    kcub1: "\eOD", kl: "\eOD", khome: "\eOH", kh: "\eOH", kend: "\eOF", "@7": "\eOF" }
  # What programs ask for beyond xterm's keys. A flag has no value.
  tcap_extensions:
    indn: "\e[%p1%dS"
    Tc: ""
    Ms: "\e]52;%p1%s;%p2%s\e\\"
    setrgbf: "\e[38:2::%p1%d:%p2%d:%p3%dm"
    setrgbb: "\e[48:2::%p1%d:%p2%d:%p3%dm"
    Smulx: "\e[4:%p1%dm"
    Sync: "\e[?2026%?%p1%{1}%-%tl%eh%;"
  # The names whose answer has a documented form. No terminal has a capability `yyy`.
  tcap_settled_names: [Co, colors, TN, yyy]

variables:
  # What XTGETTCAP knows, by terminfo and termcap name. Cursor keys are given in their normal mode.
  capabilities:
    table: {
      TN: xterm, name: xterm, Co: "256", colors: "256", RGB: "8",
      kcuu1: "\e[A", ku: "\e[A", kcud1: "\e[B", kd: "\e[B", kcuf1: "\e[C", kr: "\e[C",
      kcub1: "\e[D", kl: "\e[D", khome: "\e[H", kh: "\e[H", kend: "\e[F", "@7": "\e[F",
      kich1: "\e[2~", kI: "\e[2~", kdch1: "\e[3~", kD: "\e[3~", kpp: "\e[5~", kP: "\e[5~",
      knp: "\e[6~", kN: "\e[6~", kcbt: "\e[Z", kB: "\e[Z", kbs: "\x7f", kb: "\x7f",
      kfnd: "\e[1~", kslt: "\e[4~", khlp: "\e[28~", kri: "\e[1;2A", kind: "\e[1;2B",
      kRIT: "\e[1;2C", kLFT: "\e[1;2D", kHOM: "\e[1;2H", kEND: "\e[1;2F",
      kIC: "\e[2;2~", kDC: "\e[3;2~", kPRV: "\e[5;2~", kNXT: "\e[6;2~",
      kf1: "\eOP", k1: "\eOP", kf2: "\eOQ", k2: "\eOQ", kf3: "\eOR", k3: "\eOR", kf4: "\eOS", k4: "\eOS",
      kf5: "\e[15~", k5: "\e[15~", kf6: "\e[17~", k6: "\e[17~", kf7: "\e[18~", k7: "\e[18~",
      kf8: "\e[19~", k8: "\e[19~", kf9: "\e[20~", k9: "\e[20~", kf10: "\e[21~", "k;": "\e[21~",
      kf11: "\e[23~", F1: "\e[23~", kf12: "\e[24~", F2: "\e[24~" }
  # The few of xterm's resources that XTGETXRES knows here.
  resources:
    table: { autoWrap: "true", saveLines: "1024", decTerminalID: "420" }

entries:
  - id: ENQ
    name: Enquiry
    syntax: "ENQ"
    dialect: any
    profiles: [vt100, ecma48]
    sources: [xterm-411, xterm-2010, x364, ecma-48]
    rule: Sends the answerback message, which the user chooses and which starts out empty. Nothing is printed.
    form: '^[ -~\r\n]*'
    effect: []
    examples:
      - name: prints nothing
        cite: [no-leak, no-lost-text]
        given: "a"
        send: "\x05"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]

  - id: DA3
    name: Tertiary Device Attributes
    syntax: "CSI = {request} c"
    when: level >= 4
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: With 0 or no parameter, answers `DCS ! | id ST` with the unit's id in eight hexadecimal digits.
    cites:
      answers:
        source: vt510-rm
        section: DA3
        demands: To 0 or no parameter, the answer is `DCS ! | id ST`; the id is four pairs of hexadecimal digits.
        about: [reply]
    form: '!\|[0-9A-Fa-f]{8}'
    effect:
      - if: request == 0
        then: [{ reply: "\eP!|00000000\e\\" }]
    de_facto:
      - &unlisted
        when: request != 0
        why: The document gives no request but 0; xterm ignores the others.
    examples:
      - { name: answers with a unit id, send: "\e[=c", reply: "\eP!|00000000\e\\" }
      - { name: takes 0 as no parameter, cite: answers, send: "\e[=0c", reply: "\eP!|00000000\e\\" }
      - { name: does not answer another request, send: "\e[=1c", reply: "" }

  - id: XTVERSION
    name: Report Name and Version
    syntax: "CSI > {request} q"
    sources: [xterm-411]
    rule: With 0, answers `DCS > | text ST`, where the text names the terminal and its version.
    cites:
      answers:
        source: xterm-411
        section: CSI > Ps q (XTVERSION)
        demands: To 0, the answer is `DCS > | text ST`, with a name and a version.
        about: [reply]
    form: '>\|[^\x1b]+'
    effect:
      - if: request == 0
        then: [{ reply: "\eP>|XTerm(379)\e\\" }]
    de_facto:
      - *unlisted
      - when: not given(request)
        why: The document gives the request no default; xterm takes it as 0.
    examples:
      - { name: answers with a name, send: "\e[>0q", reply: "\eP>|XTerm(379)\e\\" }
      - { name: takes no parameter as 0, send: "\e[>q", reply: "\eP>|XTerm(379)\e\\" }
      - { name: does not answer another request, send: "\e[>1q", reply: "" }

  - id: DECREQTPARM
    name: Request Terminal Parameters
    syntax: "CSI {request} x"
    when: not profile('vt220')
    profiles: [vt100]
    sources: [xterm-411, xterm-2010, x364, vt100-ug]
    rule: >-
      To 0 or 1, a VT100 or VT102 answers `CSI request+2 ; parity ; bits ; speed out ; speed in ;
      clock ; flags x`. Later models do not answer, nor does xterm when it is one of them.
    cites:
      answers:
        source: vt100-ug
        section: Chapter 3, DECREQTPARM
        demands: >-
          0 or no parameter lets the terminal report unasked, and 1 does not. Its report begins with 2 in the first
          case and 3 in the second, and goes on with six settings.
        about: [reply]
    form: '(;[0-9]+){6}x'
    effect:
      - if: request <= 1
        then: [{ reply: "\e[{request + 2};1;1;128;128;1;0x" }]
    de_facto:
      - when: request > 1
        why: The documents give no requests but 0 and 1; xterm ignores the others.
    examples:
      - { name: answers 0 with 2 and six settings, profile: vt100, send: "\e[0x", reply: "\e[2;1;1;128;128;1;0x" }
      - { name: answers 1 with 3, cite: answers, profile: vt100, send: "\e[1x", reply: "\e[3;1;1;128;128;1;0x" }
      - { name: takes no parameter as 0, cite: answers, profile: vt100, send: "\e[x", reply: "\e[2;1;1;128;128;1;0x" }

  - id: DECRQDE
    name: Request Displayed Extent
    syntax: 'CSI " v'
    when: level >= 3
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: >-
      Answers `CSI lines ; columns ; first column ; first line ; page " w` with the part of the page
      that is on the screen.
    cites:
      answers:
        source: xterm-411
        section: CSI " v (DECRQDE)
        demands: >-
          The answer is `CSI lines ; columns ; left ; top ; page " w`, with the size of the page, the corner of it
          that is shown, and its number.
        about: [reply]
    effect: [{ reply: "\e[{rows};{cols};1;1;1\"w" }]
    examples:
      - { name: reports the whole of the first page, send: "\e[\"v", reply: "\e[24;80;1;1;1\"w" }
      - name: is answered at level 3
        given: "\e[63;1\"p"
        send: "\e[\"v"
        reply: "\e[24;80;1;1;1\"w"
        de_facto: The documents do not say which reports a lower level turns off.

  - id: DECRQUPSS
    name: Request the User-Preferred Supplemental Set
    syntax: "CSI & u"
    when: level >= 3
    profiles: [vt420]
    sources: [xterm-411, ansicode-upss]
    rule: >-
      Answers `DCS size ! u set ST`, where size is 0 for 94 characters and 1 for 96, and the set is
      named as in a designation.
    cites:
      answers:
        source: xterm-411
        section: CSI & u (DECRQUPSS)
        demands: The answer is DECAUPSS, `DCS size ! u set ST`.
        about: [reply]
    effect: [{ reply: "\eP{preferred_set}\e\\" }]
    examples:
      - { name: names a set, send: "\e[&u", reply: "\eP0!u%5\e\\", form: '[01]!u[ -/]?[0-~]' }
      - name: is answered at level 3
        given: "\e[63;1\"p"
        send: "\e[&u"
        reply: "\eP0!u%5\e\\"
        form: '[01]!u[ -/]?[0-~]'
        de_facto: The documents do not say which reports a lower level turns off.

  - id: XTGETTCAP
    name: Request Termcap or Terminfo String
    syntax: "DCS + q {names} ST"
    sources: [xterm-411, xterm-2010]
    rule: >-
      For names in hexadecimal, joined by `;`, answers `DCS 1 + r name = value ; ... ST`, with values
      in hexadecimal too. It knows keys, and `Co`, `TN` and `RGB`. An unknown name ends the list; if
      it is the first, the answer is `DCS 0 + r ST`.
    cites:
      answers:
        source: xterm-411
        section: DCS + q Pt ST (XTGETTCAP)
        demands: >-
          For a name that it knows, such as `Co`, `colors` or `TN`, the answer is `DCS 1 + r name = value ST`, both
          in hexadecimal.
        optional: true
        about: [reply]
      refuses:
        source: xterm-411
        section: DCS + q Pt ST (XTGETTCAP)
        demands: For a name that is not valid, the answer begins with `DCS 0 + r`.
        optional: true
        about: [reply]
    errata:
      - The 2010 edition's copy has `DCS I + r` for `DCS 1 + r`.
    effect:
      - let: { answer: "''", going: 1 }
      - each:
          as: name
          of: names
          split: ";"
          do:
            - let: { value: "capabilities[unhex(name)]" }
            - if: application_cursor_keys and unhex(name) in tcap_application_keys
              then: [{ set: { value: "tcap_application_keys[unhex(name)]" } }]
            - if: going and index > 0
              then: [{ set: { answer: "answer + ';'" } }]
            - set: { going: "going and value != ''" }
            - if: going
              then: [{ set: { answer: "answer + name + '=' + hex(value)" } }]
      - reply: "\eP{answer != ''}+r{answer}\e\\"
    # The forms make a refusal equal to silence: both mean that the name is unsupported.
    de_facto:
      - when: not (unhex(names) in tcap_settled_names)
        why: Which capabilities a terminal has, and their values, are its own.
    examples:
      - name: reports the number of colours
        send: "\eP+q436F\e\\"
        reply: "\eP1+r436F=323536\e\\"
        form: '(?i)^(\x1bP0\+r[0-9A-F;]*\x1b\\)?|436F=(3[0-9])+'
      - name: reports the terminal's name
        cite: answers
        send: "\eP+q544E\e\\"
        reply: "\eP1+r544E=787465726D\e\\"
        form: '(?i)^(\x1bP0\+r[0-9A-F;]*\x1b\\)?|544E=([0-9A-F]{2})+'
      - name: knows terminfo names too
        cite: answers
        send: "\eP+q636f6c6f7273\e\\"
        reply: "\eP1+r636f6c6f7273=323536\e\\"
        form: '(?i)^(\x1bP0\+r[0-9A-F;]*\x1b\\)?|636f6c6f7273=(3[0-9])+'
      - name: reports what a key sends
        send: "\eP+q6B6635\e\\"
        reply: "\eP1+r6B6635=1B5B31357E\e\\"
        form: '(?i)^(\x1bP0\+r[0-9A-F;]*\x1b\\)?|6B6635=([0-9A-F]{2})+'
      - name: refuses a name that it does not know
        cite: refuses
        send: "\eP+q797979\e\\"
        reply: "\eP0+r\e\\"
        form: '\+r(797979)?'
      - name: answers two names in one string
        send: "\eP+q436F;544E\e\\"
        reply: "\eP1+r436F=323536;544E=787465726D\e\\"
        form: '(?i)^(\x1bP0\+r[0-9A-F;]*\x1b\\)?|(436F|544E)=([0-9A-F]{2})+'
        de_facto: The 2010 edition does not say whether several names get one answer or one each.
      - name: stops at a name that it does not know
        send: "\eP+q436F;797979;544E\e\\"
        reply: "\eP1+r436F=323536;\e\\"
        form: '(?i)^(\x1bP0\+r[0-9A-F;]*\x1b\\)?|436F=(3[0-9])+;?'
        de_facto: The documents do not say what is answered when only some of the names are known.
      - name: reports a cursor key as DECCKM has it
        given: "\e[?1h"
        send: "\eP+q6B63757531\e\\"
        reply: "\eP1+r6B63757531=1B4F41\e\\"
        form: '(?i)^(\x1bP0\+r[0-9A-F;]*\x1b\\)?'

  - id: XTGETTCAP.EXTENSIONS
    name: Request a Capability That Is No Key
    syntax: "DCS + q {names} ST"
    when: unhex(names) in tcap_extensions
    sources: [xterm-411]
    rule: Answers for the terminfo capabilities that Neovim and fish ask for, which xterm refuses.
    cites:
      answers:
        source: xterm-411
        section: DCS + q Pt ST (XTGETTCAP)
        demands: For a name that it knows, the answer is `DCS 1 + r name = value ST`, both in hexadecimal.
        optional: true
        about: [reply]
    effect:
      - let: { value: "tcap_extensions[unhex(names)]" }
      - reply: "\eP1+r{names}{value == '' ? '' : '=' + hex(value)}\e\\"
    # A refusal equals silence, and the value is the terminal's own.
    form: '(?i)^(\x1bP0\+r[0-9A-F;]*\x1b\\)?|(=([0-9A-F]{2})+)?\x1b\\'
    de_facto:
      - why: Which capabilities a terminal has, and their values, are its own.
    examples:
      - name: knows indn, for scrolling by several rows
        cite: answers
        send: "\eP+q696E646E\e\\"
        reply: "\eP1+r696E646E=1B5B257031256453\e\\"
      - name: knows Tc, for direct colour
        cite: answers
        send: "\eP+q5463\e\\"
        reply: "\eP1+r5463\e\\"
      - name: knows Ms, for the clipboard
        cite: answers
        send: "\eP+q4D73\e\\"
        reply: "\eP1+r4D73=1B5D35323B25703125733B25703225731B5C\e\\"
      - name: knows setrgbf, for a direct foreground
        cite: answers
        send: "\eP+q73657472676266\e\\"
        reply: "\eP1+r73657472676266=1B5B33383A323A3A25703125643A25703225643A25703325646D\e\\"
      - name: knows setrgbb, for a direct background
        cite: answers
        send: "\eP+q73657472676262\e\\"
        reply: "\eP1+r73657472676262=1B5B34383A323A3A25703125643A25703225643A25703325646D\e\\"
      - name: knows Smulx, for underline styles
        cite: answers
        send: "\eP+q536D756C78\e\\"
        reply: "\eP1+r536D756C78=1B5B343A25703125646D\e\\"
      - name: knows Sync, for synchronized output
        cite: answers
        send: "\eP+q53796E63\e\\"
        reply: "\eP1+r53796E63=1B5B3F32303236253F257031257B317D252D25746C256568253B\e\\"

  - id: XTSETTCAP
    name: Set Termcap or Terminfo Data
    syntax: "DCS + p {name} ST"
    sources: [xterm-411, xterm-2010]
    rule: >-
      Names, in hexadecimal, the terminal description that the termcap keyboard mode takes its keys
      from. Nothing is printed or answered.
    reaches: [keyboard]
    effect: []
    examples:
      - name: prints and answers nothing
        cite: [no-leak, no-lost-text]
        given: "a"
        send: "\eP+p787465726D\e\\"
        then: "b"
        rows: ["ab"]
        reply: ""

  - id: XTGETXRES
    name: Request Resource Values
    syntax: "DCS + Q {names} ST"
    sources: [xterm-411]
    rule: >-
      For resource names in hexadecimal, joined by `;`, answers `DCS 1 + R name = value ; ... ST`,
      with values in hexadecimal too, or `DCS 0 + R name ST` if it does not know the name.
    effect:
      - if: unhex(before(names, ';')) == ''
        then: [stop]
      - let: { answer: "''", going: 1, known: 1 }
      - each:
          as: name
          of: names
          split: ";"
          do:
            - if: going and index > 0
              then: [{ set: { answer: "answer + ';'" } }]
            - set: { going: known }
            - if: going
              then:
                - let: { value: "resources[unhex(name)]" }
                - set: { known: "value != ''", answer: "answer + name + (known ? '=' + hex(value) : '')" }
      - reply: "\eP{contains(answer, '=')}+R{answer}\e\\"
    de_facto:
      - why: Which resources there are is each terminal's own matter.
    examples:
      - name: reports a number
        send: "\eP+Q736176654C696E6573\e\\"
        reply: "\eP1+R736176654C696E6573=31303234\e\\"
        form: '(?i)736176654C696E6573=(3[0-9])+'
      - name: reports two resources in one string
        send: "\eP+Q6175746F57726170;736176654C696E6573\e\\"
        reply: "\eP1+R6175746F57726170=74727565;736176654C696E6573=31303234\e\\"
        form: '=([0-9A-Fa-f]{2})+'
      - name: refuses a name that it does not know
        send: "\eP+Q797979\e\\"
        reply: "\eP0+R797979\e\\"
      - name: does not answer a name that is not hexadecimal
        send: "\eP+Qzz\e\\"
        reply: ""
      - name: stops at a name that it does not know
        send: "\eP+Q797979;736176654C696E6573\e\\"
        reply: "\eP0+R797979;\e\\"
