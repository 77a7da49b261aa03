# Sixel and ReGIS graphics. A VT420 has neither, so xterm as one consumes them. The examples draw
# nothing, so that they hold for a terminal that has graphics too.
format: 1

constants:
  # XTSMGRAPHICS: its items, the ends of its range of actions, and its statuses.
  GRAPHICS_REGISTERS: 1
  GRAPHICS_SIXEL_SIZE: 2
  GRAPHICS_READ: 1
  GRAPHICS_READ_LIMIT: 4
  GRAPHICS_BAD_ITEM: 1
  GRAPHICS_BAD_ACTION: 2
  GRAPHICS_FAILURE: 3

entries:
  - id: SIXEL
    name: Sixel Graphics
    syntax: "DCS {aspect} ; {background} ; {grid} q {data} ST"
    profiles: [xterm]
    sources: [xterm-411, x364]
    rule: The string is a picture, in columns of six pixels. None of it is shown as text.
    effect: []
    examples:
      - name: shows none of the string as text
        cite: no-leak
        given: "ab"
        send: "\eP0;1;0q#0$\e\\"
        then: "\e[1;3Hc"
        rows: ["abc"]
      - name: consumes sixels that set no pixel
        cite: no-leak
        given: "ab\e[5;1H"
        send: "\eP0;1;0q#0??$!3?\e\\"
        then: "\e[1;3Hc"
        rows: ["abc"]
      - name: leaves the cursor alone
        given: "ab"
        send: "\eP0;1;0q\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
        de_facto: A terminal that draws graphics may move the cursor, even for an empty picture.

  - id: REGIS
    name: ReGIS Graphics
    syntax: "DCS {mode} p {data} ST"
    profiles: [xterm]
    sources: [xterm-411, x364]
    rule: >-
      The string is a list of drawing commands. None of it is shown as text, unless the mode asks
      for the commands to be displayed.
    effect: []
    examples:
      - name: shows none of the string as text
        cite: no-leak
        given: "ab"
        send: "\eP1pP[10,10]\e\\"
        then: "\e[1;3Hc"
        rows: ["abc"]
      - name: needs no mode
        cite: no-leak
        given: "ab"
        send: "\ePp;P[10,10]\e\\"
        then: "\e[1;3Hc"
        rows: ["abc"]
      - name: leaves the cursor alone
        given: "ab"
        send: "\eP1p\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
        de_facto: A terminal that draws graphics may move the cursor, even for an empty picture.

  - id: XTSMGRAPHICS
    name: Set or Request Graphics Attribute
    syntax: "CSI ? {item} ; {action} ; {value} S"
    profiles: [xterm]
    sources: [xterm-411]
    rule: >-
      Reads (1), resets (2), sets (3) or reads the limit of (4) the number of colour registers (item
      1), or the size of Sixel (2) or ReGIS (3) pictures. Answers `CSI ? item ; status ; value S`,
      where the status is 0 for success, 1 for a bad item, 2 for a bad action and 3 for failure.
    cites:
      answers:
        source: xterm-411
        section: XTSMGRAPHICS
        demands: The answer is `CSI ? item ; status ; value S`, with the item that was asked for.
        about: [reply]
    effect:
      - if: count == 3
        then:
          - let:
              known_item: item == GRAPHICS_REGISTERS or item == GRAPHICS_SIXEL_SIZE
              known_action: action >= GRAPHICS_READ and action <= GRAPHICS_READ_LIMIT
              status: "known_item ? (known_action ? GRAPHICS_FAILURE : GRAPHICS_BAD_ACTION) : GRAPHICS_BAD_ITEM"
          - reply: "\e[?{item};{status}S"
    de_facto:
      - when: count != 3
        why: xterm 379 answers only when there are exactly three parameters.
    examples:
      - name: answers for the colour registers
        send: "\e[?1;1;0S"
        reply: "\e[?1;3S"
        form: &status ';[013](;[0-9]*)*S'
      - name: answers for the size of a Sixel picture
        send: "\e[?2;1;0S"
        reply: "\e[?2;3S"
        form: *status
        de_facto: A terminal need not have both kinds of graphics.
      - name: reports a bad item
        send: "\e[?9;1;0S"
        reply: "\e[?9;1S"
        form: '(;0?)?S'
        de_facto: The document lets a terminal without graphics answer everything with a failure.
      - name: reports a bad action
        send: "\e[?1;9;0S"
        reply: "\e[?1;2S"
        form: '(;0?)?S'
        de_facto: The document lets a terminal without graphics answer everything with a failure.
      - name: does not scroll
        given: "ab"
        send: "\e[?1;1;0S"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
        form: *status
        de_facto: To a terminal without this function, what a private parameter string means is its own choice.
