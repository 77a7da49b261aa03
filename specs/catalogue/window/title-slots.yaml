# Asking about the title stack, and reaching into it.
format: 1

constants:
  TITLE_SLOTS: 10

variables:
  slot_titles: { table: {}, groups: [] }
  slot_icon_labels: { table: {}, groups: [] }

entries:
  - id: XTTITLEPOS
    name: Report the Position on the Title Stack
    syntax: "CSI # S"
    sources: [xterm-411]
    rule: "Answers `CSI position ; size # S`."
    cites:
      answers:
        source: xterm-411
        section: Functions using CSI, XTTITLEPOS
        demands: The answer has the current index into the title stack, and then the greatest.
    effect: [reply: "\e[{depth('title_stack')};{TITLE_SLOTS}#S"]
    examples:
      - { name: answers with two numbers, send: "\e[#S", reply: "\e[0;10#S", form: '[0-9]+;[0-9]+#S' }
      - name: counts a title that was pushed
        cite: answers
        given: "\e[23t\e[23t\e[23t\e[23t\e[23t\e[23t\e[23t\e[23t\e[23t\e[23t\e[22;0t"
        send: "\e[#S"
        reply: "\e[1;10#S"
        form: ';[0-9]+#S'

  - id: XTWINOPS.22.SLOT
    name: Store a Title
    syntax: "CSI 22 ; {which} ; {slot} t"
    when: &is-slot slot >= 1 and slot <= TITLE_SLOTS
    sources: [xterm-411]
    rule: Stores the icon's label (1), the window's title (2) or both (0) in one place of the stack, without pushing.
    cites:
      slots: &slots
        source: xterm-411
        section: Functions using CSI, XTWINOPS 22 and 23
        demands: With a third parameter from 1 to 10, the title is stored there or retrieved, with no push or pop.
        optional: true
    reaches: [title]
    # A terminal that lacks this form has pushed.
    undo: "\e[23;0t\e]0;\e\\"
    effect:
      - if: which != TITLE_ICON_ONLY
        then: [set: { "slot_titles[slot]": title }]
      - if: which != TITLE_ONLY
        then: [set: { "slot_icon_labels[slot]": icon_label }]
    examples:
      - { name: leaves no mark, cite: no-leak, given: a, send: "\e[22;0;3t", then: b, rows: [ab] }
      - name: keeps the title for later
        cite: slots
        given: "\e]2;old\e\\"
        send: "\e[22;2;3t"
        then: "\e]2;new\e\\\e[23;2;3t"
        state: { title: old }
      - name: keeps both labels in the first place
        cite: slots
        given: "\e]1;icon\e\\\e]2;first\e\\"
        send: "\e[22;0;1t"
        then: "\e]0;new\e\\\e[23;0;1t\e]0;newer\e\\\e[23;0;1t"
        state: { icon_label: icon, title: first }
      - name: keeps both labels in the tenth place
        cite: slots
        given: "\e]1;icon\e\\\e]2;tenth\e\\"
        send: "\e[22;0;10t"
        then: "\e]0;new\e\\\e[23;0;10t\e]0;newer\e\\\e[23;0;10t"
        state: { icon_label: icon, title: tenth }

  - id: XTWINOPS.23.SLOT
    name: Retrieve a Title
    syntax: "CSI 23 ; {which} ; {slot} t"
    when: *is-slot
    sources: [xterm-411]
    rule: Restores the icon's label (1), the window's title (2) or both (0) from one place of the stack, without popping.
    cites: { slots: *slots }
    reaches: [title]
    effect:
      - if: which != TITLE_ICON_ONLY and slot_titles[slot] != ''
        then: [set: { title: "slot_titles[slot]" }]
      - if: which != TITLE_ONLY and slot_icon_labels[slot] != ''
        then: [set: { icon_label: "slot_icon_labels[slot]" }]
    examples:
      - name: retrieves a title a second time
        given: "\e]2;old\e\\\e[22;2;3t\e[23;2;3t\e]2;new\e\\"
        send: "\e[23;2;3t"
        state: { title: old }
