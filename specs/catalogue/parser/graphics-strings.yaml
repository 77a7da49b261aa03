# ReGIS graphics, which are consumed. The examples draw nothing, so that they hold for a terminal that has them too.
format: 1

entries:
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
