# The form in which modifyOtherKeys reports a key, and which modifiers make it do so.
format: 1

constants:
  OTHER_KEYS_OPTION: 4

variables:
  # xterm's options 0 to 7. Only that for other keys changes what is sent.
  key_formats: { table: {}, groups: [] }
  format_other_keys: { initial: 0, groups: [] }
  # The modifiers that are not enough for modifyOtherKeys to report a key.
  ignored_modifiers: { initial: 0, groups: [hard, soft, key_modifiers] }

entries:
  - id: XTFMTKEYS
    name: Set Key Format Options
    syntax: "CSI > {option} ; {value} f"
    sources: [xterm-411, ecma-48]
    rule: >-
      With option 4, makes modifyOtherKeys report a key as CSI code ; m u (1) or as CSI 27 ; m ; code ~ (0).
      Without a value the option is reset; without parameters, all are.
    cites:
      private:
        source: ecma-48
        section: 5.4.1 Parameter representation, b
        demands: A parameter string that starts with `>` is private, so this is not HVP.
      sets:
        source: xterm-411
        section: Functions using CSI, XTFMTKEYS, and Alt and Meta Keys
        demands: Option 4 is formatOtherKeys, with which Alt and Tab send CSI 9 ; 3 u.
        optional: true
    effect:
      - if: not given(option)
        then: [clear: key_formats]
        else: [set: { "key_formats[option]": "'' + value" }]
      - set: { format_other_keys: "max(number(key_formats[OTHER_KEYS_OPTION]), 0)" }
    deviations:
      - when: not given(option)
        why: xterm 398 does nothing without parameters, though its document says that all options are reset.
    undo: "\e[>4f"
    examples:
      - { name: is not taken for HVP, given: a, send: "\e[>4;1f", then: b, rows: [ab] }
      - { name: puts the code first, cite: sets, given: "\e[>4;2m", send: "\e[>4;1f", then: "<key Alt+Tab>", reply: "\e[9;3u" }
      - name: puts the code last at 0
        given: "\e[>4;2m\e[>4;1f"
        send: "\e[>4;0f"
        then: "<key Alt+Tab>"
        reply: "\e[27;3;9~"
        de_facto: A terminal may have only one of the two forms.
      - name: resets all options without parameters
        given: "\e[>4;2m\e[>4;1f"
        send: "\e[>f"
        then: "<key Alt+Tab>"
        reply: "\e[27;3;9~"
        de_facto: An option's initial value is the terminal's own choice.

  - id: XTQFMTKEYS
    name: Query Key Format Options
    syntax: "CSI ? {option} g"
    sources: [xterm-411]
    rule: Answers with the XTFMTKEYS sequence that would give the option its present value. xterm 412 does not.
    cites:
      answers:
        source: xterm-411
        section: Functions using CSI, XTQFMTKEYS
        demands: The answer is an XTFMTKEYS sequence that would restore the option's present value.
    effect: [reply: "\e[>{option};{max(number(key_formats[option]), 0)}f"]
    examples:
      - { name: reports the option for other keys, given: "\e[>4;1f", send: "\e[?4g", reply: "\e[>4;1f" }
      - name: reports 0 for an option that was never set
        send: "\e[?1g"
        reply: "\e[>1;0f"
        de_facto: An option's initial value is the terminal's own choice.

  - id: XTMODKEYS.MASK
    name: Exempt Modifiers from Key Reports
    syntax: "CSI > 4 ; {value} : {mask} m"
    sources: [xterm-411, ecma-48]
    rule: >-
      Sets modifyOtherKeys, and names the modifiers with which a key is sent as usual, as a sum of 1 (Shift),
      2 (Alt) and 4 (Ctrl).
    errata:
      - The document's example puts the mask after the 4. xterm takes it only after the value.
    effect: [set: { modify_other_keys: value, ignored_modifiers: mask }]
    undo: "\e[>4;0:0m"
    examples:
      - name: is not taken for SGR
        cite: private-is-not-sgr
        given: a
        send: "\e[>4;2:1m"
        then: b
        rows: [ab]
        styles: { "1;2": plain }
      - name: lets Ctrl do as it usually does
        given: "\e[>4;2m"
        send: "\e[>4;2:4m"
        then: "<key Ctrl+y><key Ctrl+Alt+y>"
        reply: "\x19\e[27;7;121~"
        de_facto: The document has the modifiers left out of a report; xterm keeps them in any report that it sends.
      - name: is undone by a full reset
        send: "\e[>4;2:4m"
        then: "\ec\e[>4;2m<key Ctrl+y>"
        reply: "\e[27;5;121~"
        de_facto: The documents do not say what a reset does to these options.
      - name: is undone by a soft reset
        send: "\e[>4;2:4m"
        then: "\e[!p\e[>4;2m<key Ctrl+y>"
        reply: "\e[27;5;121~"
        de_facto: The documents do not say what a reset does to these options.
      - name: is undone by XTMODKEYS without parameters
        send: "\e[>4;2:4m"
        then: "\e[>m\e[>4;2m<key Ctrl+y>"
        reply: "\e[27;5;121~"
        de_facto: The documents do not say what a reset does to these options.
