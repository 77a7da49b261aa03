# Operating system commands for the selection, the font, the pointer and the like.
format: 1

variables:
  # In base64, by the letter or digit that names each.
  selections: { table: {}, groups: [] }
  font: { initial: -misc-fixed-medium-r-semicondensed--13-120-75-75-c-60-iso10646-1, groups: [] }
  pointer_shape: { initial: xterm, groups: [] }
  # What `list_selections` found.
  selection_list: { initial: "", groups: [] }

tables:
  # The key in `selections` for each letter or digit. `s` is configured to be the primary selection.
  selection_keys: { c: c, p: p, q: q, s: p, 0: "0", 1: "1", 2: "2", 3: "3", 4: "4", 5: "5", 6: "6", 7: "7" }

readings:
  - name: clipboard
    value: "{selections['c']}"
    query: "\e]52;c;?\e\\"
    answer: '\x1b\]52;[a-z0-7]*;([A-Za-z0-9+/=]*)(?:\x07|\x1b\\)'
    calibrate: ["\e]52;c;b25l\e\\", "\e]52;c;dHdv\e\\"]

routines:
  # Drops unknown and repeated letters.
  list_selections:
    texts: [letters]
    do:
      - set: { selection_list: "letters == '' ? 's0' : ''" }
      - for:
          as: i
          from: 0
          to: length(letters) - 1
          do:
            - let: { letter: "slice(letters, i, 1)" }
            - if: letter in selection_keys and not contains(selection_list, letter)
              then: [{ append: { selection_list: letter } }]

entries:
  - id: OSC.52
    name: Set Selection
    syntax: "OSC 52 ; {text} ST"
    when: after(text, ';') != '?'
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: >-
      Takes a list of selections (`c` clipboard, `p` primary, `q` secondary, `s` the configured one,
      `0` to `7` cut buffers; `s0` if empty) and a text in base64, which becomes their contents.
      Anything but base64 clears them.
    cites:
      sets:
        source: xterm-411
        section: Operating System Commands, Ps = 52
        demands: The data, in base64 as RFC 4648 has it, becomes the selection; `c` names the clipboard.
      list:
        source: xterm-411
        section: Operating System Commands, Ps = 52
        demands: The first field is a list, which may name several selections.
        optional: true
    reaches: [clipboard]
    effect:
      - if: not contains(text, ';')
        then: [stop]
      - list_selections: { letters: "before(text, ';')" }
      - let: { data: "after(text, ';')" }
      - for:
          as: i
          from: 0
          to: length(selection_list) - 1
          do:
            - let: { key: "selection_keys[slice(selection_list, i, 1)]" }
            - set: { "selections[key]": "is_base64(data) ? data : ''" }
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]52;c;YWJj\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: sets the clipboard
        cite: sets
        given: "\e]52;c;b2xk\e\\"
        send: "\e]52;c;bmV3\e\\"
        state: { clipboard: bmV3 }
      - name: takes padded base64
        cite: sets
        given: "\e]52;c;b2xk\e\\"
        send: "\e]52;c;YQ==\e\\"
        state: { clipboard: YQ== }
      - name: sets each selection of a list
        cite: list
        given: "\e]52;c;b2xk\e\\"
        send: "\e]52;pc;bmV3\e\\"
        state: { clipboard: bmV3 }
      - name: keeps the primary selection apart from the clipboard
        given: "\e]52;c;b2xk\e\\"
        send: "\e]52;p;bmV3\e\\"
        state: { clipboard: b2xk }
        de_facto: A system may have only one selection.
      - name: consumes what is not base64
        cite: no-leak
        given: "ab"
        send: "\e]52;c;!\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: does nothing without a second field
        given: "\e]52;c;b2xk\e\\"
        send: "\e]52;c\e\\"
        state: { clipboard: b2xk }
        de_facto: The documents do not say what a list with no data after it does.

  - id: OSC.52.QUERY
    name: Report Selection
    syntax: "OSC 52 ; {text} ST"
    when: after(text, ';') == '?'
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: >-
      With `?` for the text, answers with the OSC 52 that holds the first of the listed selections
      that has contents.
    reaches: [clipboard]
    effect:
      - list_selections: { letters: "before(text, ';')" }
      - let: { data: "''" }
      - for:
          as: i
          from: 0
          to: length(selection_list) - 1
          do:
            - if: data == ''
              then: [{ set: { data: "selections[selection_keys[slice(selection_list, i, 1)]]" } }]
      - reply: "\e]52;{selection_list};{data}{terminator}"
    de_facto:
      - why: A terminal may keep a selection from the program, or refuse to change it.
    deviations:
      - when: "selections[selection_keys[before(text, ';') == '' ? 's' : slice(text, 0, 1)]] == ''"
        why: Asked for a selection that nobody owns, xterm 379 breaks off its answer and crashes.
    examples:
      - name: answers with the clipboard
        given: "\e]52;c;YWJj\e\\"
        send: "\e]52;c;?\e\\"
        reply: "\e]52;c;YWJj\e\\"
        form: &terminator '\x07|\x1b\\'
      - name: answers with the primary selection
        given: "\e]52;p;ZGVm\e\\"
        send: "\e]52;p;?\e\\"
        reply: "\e]52;p;ZGVm\e\\"
        form: *terminator
      - name: answers with a cut buffer
        given: "\e]52;1;Z2hp\e\\"
        send: "\e]52;1;?\e\\"
        reply: "\e]52;1;Z2hp\e\\"
        form: *terminator
      - name: takes an empty list as s0
        given: "\e]52;;amts\e\\"
        send: "\e]52;;?\e\\"
        reply: "\e]52;s0;amts\e\\"
        form: *terminator
      - name: answers with the selection that is asked for
        given: "\e]52;c;YWJj\e\\\e]52;1;Z2hp\e\\"
        send: "\e]52;c;?\e\\"
        reply: "\e]52;c;YWJj\e\\"
        form: *terminator

  - id: OSC.3
    name: Set X Property
    syntax: "OSC 3 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: >-
      With `name=value`, sets that property of the terminal's X window; with a name alone, deletes
      it.
    reaches: [window]
    undo: "\e]3;VTPROOF\e\\"
    effect: []
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]3;VTPROOF=1\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: consumes a deletion
        cite: no-leak
        given: "ab"
        send: "\e]3;VTPROOF\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.22
    name: Set Pointer Shape
    syntax: "OSC 22 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411]
    rule: Gives the mouse pointer the named shape.
    cites:
      shape:
        source: xterm-411
        section: Operating System Commands, Ps = 22
        demands: The pointer takes the shape that the text names.
        optional: true
    reaches: [window]
    undo: "\e]22;xterm\e\\"
    effect:
      - set: { pointer_shape: text }
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]22;xterm\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: changes the shape
        cite: shape
        send: "\e]22;hand2\e\\"
        state: { pointer_shape: hand2 }

  - id: OSC.46
    name: Set Log File
    syntax: "OSC 46 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010, console-codes]
    rule: Names the file that output is logged to. xterm is normally built to ignore it.
    reaches: [log]
    effect: []
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]46;\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.50
    name: Set Font
    syntax: "OSC 50 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010, console-codes]
    rule: >-
      Changes to the named font, or with `#` and a number to that entry of the font menu; a sign
      makes the number relative.
    reaches: [font]
    effect: []
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]50;#0\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.50.QUERY
    name: Report Font
    syntax: "OSC 50 ; ? {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Answers with the OSC 50 that would set the font as it is.
    cites:
      answers:
        source: xterm-411
        section: Operating System Commands, Set Text Parameters, and Ps = 50
        demands: With `?` for the font, the answer is a whole OSC 50 that would set it, ended as the query was.
    effect:
      - reply: "\e]50;{text == '' ? '' : '#0 '}{font}{terminator}"
    examples:
      - name: answers with a name
        send: "\e]50;?\e\\"
        reply: "\e]50;fixed\e\\"
        form: '\]50(;[^\x07\x1b]*)?(\x07|\x1b\\)'
      - name: names no entry of the menu unless asked for one
        send: "\e]50;?\e\\"
        reply: "\e]50;fixed\e\\"
        form: '\]50(;([^#\x07\x1b][^\x07\x1b]*)?)?(\x07|\x1b\\)'
        de_facto: An answer with an entry of the font menu would set the font too.

  - id: OSC.51
    name: Reserved for the Emacs Shell
    syntax: "OSC 51 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Has no meaning to the terminal, which consumes it.
    effect: []
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]51;words\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.60
    name: Query Allowed Features
    syntax: "OSC 60 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411]
    rule: >-
      XTQALLOWED. Answers `OSC 60 ; list ST` with the groups of optional features that are allowed,
      separated by commas.
    cites:
      answers:
        source: xterm-411
        section: Operating System Commands, Ps = 60
        demands: The answer is OSC 60 with the allowed groups of features, separated by commas.
    effect:
      - reply: "\e]60;allowColorOps,allowMouseOps,allowTitleOps{terminator}"
    examples:
      - name: answers with a list
        send: "\e]60\e\\"
        reply: "\e]60;allowTitleOps\e\\"
        form: '\]60(;[A-Za-z,]*)?(\x07|\x1b\\)'

  - id: OSC.61
    name: Query Disallowed Features
    syntax: "OSC 61 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411]
    rule: >-
      XTQDISALLOWED. Takes the name of a group of features, and answers `OSC 61 ; list ST` with
      those that are withheld while the group is not allowed.
    cites:
      answers:
        source: xterm-411
        section: Operating System Commands, Ps = 61
        demands: The answer is OSC 61 with the features that the named group would withhold, separated by commas.
    effect:
      - let: { group: lower(text), list: "''" }
      - if: group == 'allowmouseops'
        then:
          - set: { list: "';X10,Locator,VT200Click,VT200Hilite,AnyButton,AnyEvent,FocusEvent,'" }
          - set: { list: "list + 'Extended,SGR,URXVT,AlternateScroll'" }
      - if: group == 'allowpastecontrols'
        then: [{ set: { list: "';NUL,EOT,ENQ,BS,ESC,DEL'" } }]
      - if: text != ''
        then: [{ reply: "\e]61{list}{terminator}" }]
    examples:
      - name: answers with a list
        send: "\e]61;allowMouseOps\e\\"
        reply: "\e]61;X10,Locator\e\\"
        form: '\]61(;[A-Za-z0-9,]*)?(\x07|\x1b\\)'
      - name: lists the mouse's features
        send: "\e]61;allowMouseOps\e\\"
        reply: "\e]61;X10,Locator,VT200Click,VT200Hilite,AnyButton,AnyEvent,FocusEvent,Extended,SGR,URXVT,AlternateScroll\e\\"
        de_facto: &configured Which features a group has, and which it withholds, is the terminal's own matter.
      - name: lists the controls that a paste may lose
        send: "\e]61;allowPasteControls\e\\"
        reply: "\e]61;BS,ESC,DEL\e\\"
        form: ';[A-Za-z0-9,]+\x1b\\'
        de_facto: *configured

  - id: OSC.62
    name: Query Allowable Features
    syntax: "OSC 62 ; {text} ST"
    sources: [xterm-411]
    rule: XTQALLOWABLE. Takes the name of a group of features, and answers `OSC 62 ; list ST` with all that it has.
    cites:
      answers:
        source: xterm-411
        section: Operating System Commands, Ps = 62
        demands: The answer is OSC 62 with the features of the named group, separated by commas.
    form: '\]62(;[A-Za-z0-9,]*)?(\x07|\x1b\\)'
    effect:
      - if: text != ''
        then: [reply: "\e]62{lower(text) == 'allowfontops' ? ';SetFont,GetFont' : ''}{terminator}"]
    examples:
      - { name: answers with a list, send: "\e]62;allowFontOps\e\\", reply: "\e]62;SetFont,GetFont\e\\" }

  - id: OSC.SUN-ICON-FILE
    name: Set Icon Image (Sun)
    syntax: "OSC I {text} ST"
    profiles: [xterm]
    sources: [xterm-411]
    rule: Takes the window's icon from the named XPM file, as in Sun's shelltool and in dtterm.
    reaches: [window]
    effect: []
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]I\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
