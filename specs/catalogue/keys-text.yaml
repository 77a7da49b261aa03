format: 1
entries:
  - id: KEY.TEXT
    name: Character Keys
    syntax: KEY
    profiles: [vt52, vt100, ecma48, hterm, linux, ansi-sys]
    dialect: any
    sources: [xterm-379]
    rule: A character key sends its character.
    effect:
      - if: key_code
        then: [{ reply: "{char(key_code)}" }]
    examples:
      - { name: sends the letter, send: "<key a>", reply: "a" }
