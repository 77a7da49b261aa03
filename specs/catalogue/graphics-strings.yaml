# Sixel and ReGIS graphics. A VT420 has neither, so xterm as one consumes them. The examples draw
# nothing, so that they hold for a terminal that has graphics too.
format: 1

entries:
  - id: SIXEL
    name: Sixel Graphics
    syntax: "DCS {aspect} ; {background} ; {grid} q {data} ST"
    profiles: [xterm]
    sources: [xterm-379, x364]
    rule: The string is a picture, in columns of six pixels. None of it is shown as text.
    effect: []
    examples:
      - name: shows none of the string as text
        given: "ab"
        send: "\eP0;1;0q#0$\e\\"
        then: "\e[1;3Hc"
        rows: ["abc"]
      - name: consumes sixels that set no pixel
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
    sources: [xterm-379, x364]
    rule: >-
      The string is a list of drawing commands. None of it is shown as text, unless the mode asks
      for the commands to be displayed.
    effect: []
    examples:
      - name: shows none of the string as text
        given: "ab"
        send: "\eP1pP[10,10]\e\\"
        then: "\e[1;3Hc"
        rows: ["abc"]
      - name: needs no mode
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
    sources: [xterm-379]
    rule: >-
      Reads (1), resets (2), sets (3) or reads the limit of (4) the number of colour registers (item
      1), or the size of Sixel (2) or ReGIS (3) pictures. Answers `CSI ? item ; status ; value S`,
      where the status is 0 for success, 1 for a bad item, 2 for a bad action and 3 for failure.
    effect:
      - if: count == 3
        then:
          - let: { status: "item < 1 or item > 2 ? 1 : (action < 1 or action > 4 ? 2 : 3)" }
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
