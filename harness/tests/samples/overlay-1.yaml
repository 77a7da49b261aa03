format: 1
sources:
  - { id: mine, title: My terminal's manual }
entries:
  - id: STARS
    name: Row of Stars
    syntax: "CSI = {n} y"
    params: { n: { default: 1, zero: default, last: cols } }
    sources: [mine]
    rule: Prints n stars.
    effect:
      - print: { char: 0x2a, times: n }
    cases: { contexts: [middle] }
    examples:
      - name: prints stars
        given: "a"
        send: "\e[=3y"
        rows: ["a***"]
        cursor: [1, 5]
