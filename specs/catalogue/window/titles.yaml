# The window's title and the icon's label: setting, reporting, encoding and stacking them.
# A terminal may decline to report them, so what sets them is judged through calibrated readings.
format: 1

constants:
  # Which labels, as OSC 0, 1 and 2 and XTWINOPS 22 and 23 number them.
  TITLE_AND_ICON: 0
  TITLE_ICON_ONLY: 1
  TITLE_ONLY: 2
  # Bits of `title_modes`, and the last feature that has one.
  TITLE_SET_IN_HEX: 1 << 0
  TITLE_REPORTED_IN_HEX: 1 << 1
  TITLE_LAST_FEATURE: 3

variables:
  title: { initial: xterm, groups: [] }
  icon_label: { initial: xterm, groups: [] }
  # One bit for each feature of XTSMTITLE.
  title_modes: 0
  # The top of the stack.
  stacked_title: { initial: "", groups: [title_stack] }
  stacked_icon_label: { initial: "", groups: [title_stack] }

readings:
  - name: title
    value: "{title}"
    query: "\e[21t"
    answer: '\x1b\]l(.*?)(?:\x07|\x1b\\)'
    calibrate: ["\e]2;one\e\\", "\e]2;two\e\\"]
  - name: icon_label
    value: "{icon_label}"
    query: "\e[20t"
    answer: '\x1b\]L(.*?)(?:\x07|\x1b\\)'
    calibrate: ["\e]1;one\e\\", "\e]1;two\e\\"]

routines:
  set_labels:
    params: [which]
    texts: [label]
    do:
      - let: { decoded: "title_modes & TITLE_SET_IN_HEX ? unhex(label) : label" }
      - if: decoded == '' and profile('xterm')
        then:
          - if: title_modes & TITLE_SET_IN_HEX
            then: [stop]
          - set: { decoded: "'xterm'" }
      - if: which != TITLE_ICON_ONLY
        then: [{ set: { title: decoded } }]
      - if: which != TITLE_ONLY
        then: [{ set: { icon_label: decoded } }]

entries:
  - id: OSC.0
    name: Set Icon Label and Title
    syntax: "OSC 0 ; {text} ST"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, x364, console-codes, hterm]
    rule: Makes the text both the window's title and the icon's label.
    cites:
      both:
        source: xterm-411
        section: Operating System Commands, Ps = 0
        demands: Both the icon's name and the window's title become the text.
    reaches: [title]
    undo: "\e]0;\e\\"
    effect:
      - set_labels: { which: TITLE_AND_ICON, label: text }
    de_facto:
      - &empty
        when: text == ''
        why: The documents do not say what an empty label does; xterm puts its own name there.
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]0;words\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: sets the title
        cite: both
        given: "\e]2;old\e\\"
        send: "\e]0;new\e\\"
        state: { title: new }
      - name: sets the icon label
        cite: both
        given: "\e]1;old\e\\"
        send: "\e]0;new\e\\"
        state: { icon_label: new }
      - name: may end with BEL
        cite: no-leak
        given: "ab"
        send: "\e]0;words\a"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.1
    name: Set Icon Label
    syntax: "OSC 1 ; {text} ST"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010, x364, console-codes]
    rule: Makes the text the icon's label.
    cites:
      icon:
        source: xterm-411
        section: Operating System Commands, Ps = 1
        demands: The icon's name becomes the text. The window's title is changed by 0 and 2, not by 1.
    reaches: [title]
    undo: "\e]0;\e\\"
    effect:
      - set_labels: { which: TITLE_ICON_ONLY, label: text }
    de_facto:
      - *empty
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]1;words\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: sets the icon label
        cite: icon
        given: "\e]1;old\e\\"
        send: "\e]1;new\e\\"
        state: { icon_label: new }
      - name: leaves the title alone
        cite: icon
        given: "\e]2;old\e\\"
        send: "\e]1;new\e\\"
        state: { title: old }

  - id: OSC.2
    name: Set Title
    syntax: "OSC 2 ; {text} ST"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, x364, console-codes, hterm]
    rule: Makes the text the window's title.
    cites:
      title:
        source: xterm-411
        section: Operating System Commands, Ps = 2
        demands: >-
          The window's title becomes the text: all the printable characters between the first semicolon and
          the ST or BEL. The icon's name is changed by 0 and 1, not by 2.
    reaches: [title]
    undo: "\e]0;\e\\"
    effect:
      - set_labels: { which: TITLE_ONLY, label: text }
    de_facto:
      - *empty
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]2;words\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: sets the title
        cite: title
        given: "\e]2;old\e\\"
        send: "\e]2;new\e\\"
        state: { title: new }
      - name: may end with BEL
        cite: title
        given: "\e]2;old\e\\"
        send: "\e]2;new\a"
        state: { title: new }
      - name: keeps spaces and semicolons
        cite: title
        given: "\e]2;old\e\\"
        send: "\e]2;a b;c\e\\"
        state: { title: "a b;c" }
      - name: leaves the icon label alone
        cite: title
        given: "\e]1;old\e\\"
        send: "\e]2;new\e\\"
        state: { icon_label: old }
      - name: takes UTF-8
        given: "\e]2;old\e\\"
        send: "\e]2;café\e\\"
        state: { title: café }
        de_facto: >-
          The documents make ISO 8859-1 the default, but xterm in a UTF-8 locale takes and reports
          UTF-8.
      - name: outlasts a full reset
        send: "\e]2;new\e\\"
        then: "\ec"
        state: { title: new }
        de_facto: The documents do not say whether a reset reaches the title.
      - name: puts the terminal's name in place of an empty title
        given: "\e]2;old\e\\"
        send: "\e]2;\e\\"
        state: { title: xterm }

  - id: OSC.SUN-TITLE
    name: Set Title (Sun)
    syntax: "OSC l {text} ST"
    profiles: [xterm]
    sources: [xterm-411]
    rule: The spelling of OSC 2 in Sun's shelltool and in dtterm.
    reaches: [title]
    undo: "\e]0;\e\\"
    effect:
      - set_labels: { which: TITLE_ONLY, label: text }
    errata:
      - xterm's document puts a semicolon after the letter, but xterm would take that as part of the text.
    de_facto:
      - *empty
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]lwords\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: sets the title
        given: "\e]2;old\e\\"
        send: "\e]lnew\e\\"
        state: { title: new }
        de_facto: >-
          xterm's document puts a semicolon after the letter, but xterm would take that as part of
          the text.

  - id: OSC.SUN-ICON-LABEL
    name: Set Icon Label (Sun)
    syntax: "OSC L {text} ST"
    profiles: [xterm]
    sources: [xterm-411]
    rule: The spelling of OSC 1 in Sun's shelltool and in dtterm.
    reaches: [title]
    undo: "\e]0;\e\\"
    effect:
      - set_labels: { which: TITLE_ICON_ONLY, label: text }
    errata:
      - xterm's document puts a semicolon after the letter, but xterm would take that as part of the text.
    de_facto:
      - *empty
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]Lwords\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: sets the icon label
        given: "\e]1;old\e\\"
        send: "\e]Lnew\e\\"
        state: { icon_label: new }
        de_facto: >-
          xterm's document puts a semicolon after the letter, but xterm would take that as part of
          the text.

  - id: XTWINOPS.20
    name: Report Icon Label
    syntax: "CSI 20 t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Answers `OSC L text ST` with the icon's label.
    cites:
      answers:
        source: xterm-411
        section: Functions using CSI, XTWINOPS 20
        demands: The answer is OSC L, the icon's label, and ST.
    effect:
      - reply: "\e]L{title_modes & TITLE_REPORTED_IN_HEX ? hex(icon_label) : icon_label}\e\\"
    examples:
      - name: answers with a text
        send: "\e[20t"
        reply: "\e]Lxterm\e\\"
        form: '(?-u)\]L[^\x07\x1b]*(\x07|\x1b\\|\x9c)'
      - name: answers with what was set
        given: "\e]1;words\e\\"
        send: "\e[20t"
        reply: "\e]Lwords\e\\"
        de_facto: >-
          A terminal may report an empty label, since a report can be made to type commands.

  - id: XTWINOPS.21
    name: Report Title
    syntax: "CSI 21 t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Answers `OSC l text ST` with the window's title.
    cites:
      answers:
        source: xterm-411
        section: Functions using CSI, XTWINOPS 21
        demands: The answer is OSC l, the window's title, and ST.
    effect:
      - reply: "\e]l{title_modes & TITLE_REPORTED_IN_HEX ? hex(title) : title}\e\\"
    errata:
      - The 2010 edition gives the answer as `OSC L`, which is the icon label's.
    examples:
      - name: answers with a text
        send: "\e[21t"
        reply: "\e]lxterm\e\\"
        form: '(?-u)\]l[^\x07\x1b]*(\x07|\x1b\\|\x9c)'
      - name: answers with what was set
        given: "\e]2;words\e\\"
        send: "\e[21t"
        reply: "\e]lwords\e\\"
        de_facto: >-
          A terminal may report an empty label, since a report can be made to type commands.

  - id: XTWINOPS.22
    name: Push Title
    syntax: "CSI 22 ; {which} t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Saves on a stack the icon's label (1), the window's title (2) or both (0).
    cites:
      saves:
        source: xterm-411
        section: Functions using CSI, XTWINOPS 22
        demands: Saves on a stack, for XTWINOPS 23 to restore, the icon's title (1), the window's (2) or both (0).
    reaches: [title]
    undo: "\e[23;0t\e[23;0t\e]0;\e\\"
    effect:
      # What is not asked for is taken from the item below, if there is one.
      - let: { first: depth('title_stack') == 0 }
      - push: title_stack
      - if: first or which == TITLE_AND_ICON or which == TITLE_ICON_ONLY
        then: [{ set: { stacked_icon_label: icon_label } }]
      - if: first or which == TITLE_AND_ICON or which == TITLE_ONLY
        then: [{ set: { stacked_title: title } }]
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e[22;0t"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: leaves the title as it is
        cite: saves
        given: "\e]2;old\e\\"
        send: "\e[22;0t"
        state: { title: old }
      - name: saves the title
        cite: saves
        given: "\e]2;old\e\\"
        send: "\e[22;2t"
        then: "\e]2;new\e\\\e[23;2t"
        state: { title: old }
      - name: saves the icon label
        cite: saves
        given: "\e]1;old\e\\"
        send: "\e[22;1t"
        then: "\e]1;new\e\\\e[23;1t"
        state: { icon_label: old }
      - name: saves both
        cite: saves
        given: "\e]1;icon\e\\\e]2;old\e\\"
        send: "\e[22;0t"
        then: "\e]1;other\e\\\e]2;new\e\\\e[23;0t"
        state: { icon_label: icon, title: old }
      - name: saves the icon label above another item
        cite: saves
        given: "\e]1;one\e\\\e[22;0t\e]1;two\e\\"
        send: "\e[22;1t"
        then: "\e]1;new\e\\\e[23;1t"
        state: { icon_label: two }
      - name: saves both above another item
        cite: saves
        given: "\e]0;one\e\\\e[22;0t\e]1;icon\e\\\e]2;two\e\\"
        send: "\e[22;0t"
        then: "\e]0;new\e\\\e[23;0t"
        state: { icon_label: icon, title: two }
      - name: takes the icon label from the item below when it saves the title alone
        given: "\e]0;one\e\\\e[22;0t\e]0;two\e\\"
        send: "\e[22;2t"
        then: "\e]0;new\e\\\e[23;0t"
        state: { icon_label: one, title: two }
        de_facto: &unsaved The documents do not say what is restored for a label that was not saved.
      - name: takes the title from the item below when it saves the icon label alone
        given: "\e]0;one\e\\\e[22;0t\e]0;two\e\\"
        send: "\e[22;1t"
        then: "\e]0;new\e\\\e[23;0t"
        state: { icon_label: two, title: one }
        de_facto: *unsaved

  - id: XTWINOPS.23
    name: Pop Title
    syntax: "CSI 23 ; {which} t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: >-
      Takes the newest item off the stack, and restores from it the icon's label (1), the window's
      title (2) or both (0).
    cites:
      restores:
        source: xterm-411
        section: Functions using CSI, XTWINOPS 23
        demands: Pops from the stack and restores the icon's title alone (1), the window's alone (2), or both (0).
    reaches: [title]
    effect:
      - if: depth('title_stack') == 0
        then: [stop]
      - if: which == TITLE_AND_ICON or which == TITLE_ICON_ONLY
        then: [{ set_labels: { which: TITLE_ICON_ONLY, label: stacked_icon_label } }]
      - if: which == TITLE_AND_ICON or which == TITLE_ONLY
        then: [{ set_labels: { which: TITLE_ONLY, label: stacked_title } }]
      - pop: title_stack
    de_facto:
      - when: depth('title_stack') == 0
        why: The documents do not say what popping an empty stack does.
    examples:
      - name: restores the title
        given: "\e]2;old\e\\\e[22;0t\e]2;new\e\\"
        send: "\e[23;0t"
        state: { title: old }
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab\e[22;0t"
        send: "\e[23;0t"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: restores the newest first
        cite: restores
        given: "\e]2;one\e\\\e[22;2t\e]2;two\e\\\e[22;2t\e]2;new\e\\"
        send: "\e[23;2t"
        state: { title: two }
      - name: then restores the one before
        cite: restores
        given: "\e]2;one\e\\\e[22;2t\e]2;two\e\\\e[22;2t\e]2;new\e\\"
        send: "\e[23;2t\e[23;2t"
        state: { title: one }
      - name: restores the title alone
        cite: restores
        given: "\e]1;icon\e\\\e]2;old\e\\\e[22;0t\e]1;other\e\\\e]2;new\e\\"
        send: "\e[23;2t"
        state: { icon_label: other, title: old }
      - name: restores the icon label alone
        cite: restores
        given: "\e]1;icon\e\\\e]2;old\e\\\e[22;0t\e]1;other\e\\\e]2;new\e\\"
        send: "\e[23;1t"
        state: { icon_label: icon, title: new }
      - name: keeps one stack for both
        given: "\e]1;icon\e\\\e]2;old\e\\\e[22;0t\e]1;other\e\\\e]2;new\e\\"
        send: "\e[23;1t\e[23;2t"
        state: { icon_label: icon, title: new }
        de_facto: The documents do not say whether titles and labels share a stack.
      - name: does nothing when the stack is empty
        given: "\e]2;old\e\\"
        send: "\e[23;0t"
        state: { title: old }

  - id: XTSMTITLE
    name: Set Title Modes
    syntax: "CSI > {feature...} t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: >-
      Switches on features of titles and labels: they are set in hexadecimal (0), reported in
      hexadecimal (1), set in UTF-8 (2), reported in UTF-8 (3).
    cites:
      features:
        source: xterm-411
        section: Functions using CSI, XTSMTITLE
        demands: >-
          Each parameter switches on one feature: labels are set in hexadecimal (0), reported in hexadecimal
          (1), set in UTF-8 (2), reported in UTF-8 (3).
        optional: true
    reaches: [title]
    effect:
      - if: given(feature) and feature <= TITLE_LAST_FEATURE
        then: [{ set: { title_modes: title_modes | 1 << feature } }]
    params: { feature: { values: [0, 1, 2, 3] } }
    de_facto:
      - when: not given(feature)
        why: Patch 411 goes back to the features that it was built with; xterm 379 does nothing.
    examples:
      - name: lets a title be set in hexadecimal
        send: "\e[>0t"
        then: "\e]2;4869\e\\"
        state: { title: Hi }
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e[>2;3t"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: lets an icon label be set in hexadecimal
        cite: features
        send: "\e[>0t"
        then: "\e]1;4869\e\\"
        state: { icon_label: Hi }
      - name: has the title reported in hexadecimal
        given: "\e]2;Hi\e\\"
        send: "\e[>1t"
        then: "\e[21t"
        reply: "\e]l4869\e\\"
        de_facto: >-
          A terminal may report an empty label, since a report can be made to type commands.
      - name: sets and reports in UTF-8
        cite: features
        send: "\e[>2;3t"
        then: "\e]2;é€\e\\"
        state: { title: é€ }
      - name: takes several features
        cite: features
        send: "\e[>0;2;3t"
        then: "\e]2;C3A9\e\\"
        state: { title: é }
      - name: has a title ignored that is not hexadecimal
        given: "\e]2;old\e\\"
        send: "\e[>0t"
        then: "\e]2;new\e\\"
        state: { title: old }
        de_facto: The documents do not say what becomes of such a title.
      - name: ignores a feature that there is not
        send: "\e[>256t"
        then: "\e]2;4869\e\\"
        state: { title: "4869" }
        de_facto: &no-feature The documents do not say what another number does.
        deviation: &wraps xterm 379 takes 256 as 0, which 398 does not.

  - id: XTRMTITLE
    name: Reset Title Modes
    syntax: "CSI > {feature...} T"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: Switches off the features that XTSMTITLE switches on, by the same numbers.
    cites:
      features:
        source: xterm-411
        section: Functions using CSI, XTRMTITLE
        demands: >-
          Each parameter switches off one feature: 0 the setting of labels in hexadecimal, 1 their reporting
          in it.
        optional: true
    reaches: [title]
    effect:
      - if: given(feature) and feature <= TITLE_LAST_FEATURE
        then: [{ set: { title_modes: title_modes - (title_modes & 1 << feature) } }]
    params: { feature: { values: [0, 1, 2, 3] } }
    de_facto:
      - when: not given(feature)
        why: Patch 411 goes back to the features that it was built with; xterm 379 does nothing.
    examples:
      - name: has a title taken as it is written again
        given: "\e[>0t"
        send: "\e[>0T"
        then: "\e]2;4869\e\\"
        state: { title: "4869" }
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e[>0;1T"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: has the title reported as text again
        cite: features
        given: "\e]2;Hi\e\\\e[>1t"
        send: "\e[>1T"
        state: { title: Hi }
      - name: leaves the other features on
        cite: features
        given: "\e[>0;1t"
        send: "\e[>1T"
        then: "\e]2;4869\e\\"
        state: { title: Hi }
      - name: ignores a feature that there is not
        given: "\e[>0t"
        send: "\e[>256T"
        then: "\e]2;4869\e\\"
        state: { title: Hi }
        de_facto: *no-feature
        deviation: *wraps
      - name: switches off reporting in UTF-8
        given: "\e[>0;1T\e[>2;3t"
        send: "\e[>3T"
        then: "\eP$q>t\e\\"
        reply: "\eP1$r>0;0;1;0t\e\\"
        de_facto: The document does not say how DECRQSS lists the features; xterm gives a flag for each.
