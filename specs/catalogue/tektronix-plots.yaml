# The Tektronix 4014's plotting modes. An address is up to five bytes: high y, extra, low y, high x and
# low x. In examples, "(`$@" is 512,1024 and "*h,D" is 1552,1312.
format: 1

variables:
  tek_pen: { initial: 0, groups: [] }
  tek_dashes: { initial: 0, groups: [] }
  # The last whole address, from which a short one takes the rest.
  tek_last_x: { initial: 0, groups: [] }
  tek_last_y: { initial: 0, groups: [] }
  # The address under way. Its stage is 0 before its first byte, and 2 once low y has come.
  tek_new_x: { initial: 0, groups: [] }
  tek_new_y: { initial: 0, groups: [] }
  tek_stage: { initial: 0, groups: [] }

routines:
  tek_address_byte:
    params: [code]
    do:
      - if: code > 0x7f
        then: [stop]
      # xterm drops an address that a control interrupts.
      - if: tek_stage == 0 or last_char == 0
        then:
          - set: { tek_new_x: tek_last_x, tek_new_y: tek_last_y, tek_stage: 1 }
          # A special point begins with its brightness.
          - if: tek_mode == 3
            then: [stop]
      - let: { bits: code & 31 }
      - match: code >> 5
        cases:
          1:
            - if: tek_stage == 2
              then: [{ set: { tek_new_x: bits << 7 | tek_new_x & 0x7f } }]
              else: [{ set: { tek_new_y: bits << 7 | tek_new_y & 0x7f } }]
          2:
            - set: { tek_last_x: bits << 2 | tek_new_x & 0xf83, tek_last_y: tek_new_y, tek_stage: 0 }
            - tek_go_to_address
          3:
            # Of two such bytes, the first was the extra one: the lowest two bits of y and of x.
            - if: tek_stage == 2
              then:
                - set: { tek_new_x: tek_new_x & 0xffc | tek_new_y >> 2 & 3 }
                - set: { tek_new_y: tek_new_y & 0xffc | tek_new_y >> 4 & 3 }
            - set: { tek_new_y: bits << 2 | tek_new_y & 0xf83, tek_stage: 2 }

  tek_go_to_address:
    do:
      - if: tek_mode == 1
        then:
          - if: tek_pen
            then: [{ draw: { x: tek_x, y: tek_y, to_x: tek_last_x, to_y: tek_last_y, dashes: tek_dashes } }]
          - set: { tek_pen: 1 }
        else: [{ draw: { x: tek_last_x, y: tek_last_y } }]
      - set: { tek_x: tek_last_x, tek_y: tek_last_y }

  # The low four bits of a step stand for east, west, north and south.
  tek_step:
    params: [code]
    do:
      - if: code == 0x20 or code == 0x50
        then: [{ set: { tek_pen: code == 0x50 } }]
      - if: contains('ABDEFHIJ', char(code))
        then:
          - set: { tek_x: tek_x + (code & 1) - (code >> 1 & 1), tek_y: tek_y + (code >> 2 & 1) - (code >> 3 & 1) }
          - if: tek_pen
            then: [{ draw: { x: tek_x, y: tek_y } }]

entries:
  - id: TEK.GRAPH
    name: Tektronix Graph Mode
    syntax: GS
    also: [ESC GS]
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-379, xterm-2010]
    reaches: [window]
    rule: >-
      Enters graph mode. The first address moves the beam, and each further one draws a vector. An
      address may leave out bytes that have not changed, but never low x.
    effect:
      - tek_enter_mode: { which: 1 }
      - set: { tek_pen: 0 }
    examples:
      - { name: moves to an address, send: "\x1d", then: "*h,D\e\x05", reply: "4,$*(" }
      - { name: takes low x alone, given: "\x1d*h,D", send: "\x1d", then: "H\e\x05", reply: "4,(*(" }
      - { name: takes high y without low y, given: "\x1d*h,D", send: "\x1d", then: "+D\e\x05", reply: "4,$+(" }
      - { name: takes high x after low y, given: "\x1d*h,D", send: "\x1d", then: "i-D\e\x05", reply: "4-$*)" }
      - { name: takes DEL as low y, send: "\x1d", then: "*\x7f,D\e\x05", reply: "4,$*?" }
      - { name: skips the extra byte in a report, send: "\x1d", then: "*oh,D\e\x05", reply: "4,$*(" }
      - { name: drops an interrupted address, given: "\x1d(`$@", send: "\x1d", then: "*h\0D\e\x05", reply: "4$$( " }
      - name: draws from each address to the next
        send: "\x1d"
        then: "(`$@*h,DH"
        drawing: ["line 512,1024 1552,1312 solid", "line 1552,1312 1568,1312 solid"]
      - { name: makes the next vector dark, given: "\x1d(`$@", send: "\x1d", then: "*h,D", drawing: [] }
      - { name: takes twelve bits, send: "\x1d", then: "(f`$@*kh,D", drawing: ["line 514,1025 1555,1314 solid"] }
      - { name: keeps the extra bits, send: "\x1d", then: "(f`$@*h,D", drawing: ["line 514,1025 1554,1313 solid"] }

  - id: TEK.POINT
    name: Tektronix Point Plot Mode
    syntax: FS
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-379, xterm-2010]
    reaches: [window]
    rule: Enters point plot mode, in which each address draws a dot.
    effect:
      - tek_enter_mode: { which: 2 }
    examples:
      - { name: moves to an address, send: "\x1c", then: "*h,D\e\x05", reply: "4,$*(" }
      - { name: draws a dot at each address, send: "\x1c", then: "(`$@*h,D", drawing: ["dot 512,1024", "dot 1552,1312"] }

  - id: TEK.SPECIAL-POINT
    name: Tektronix Special Point Plot Mode
    syntax: ESC FS
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-379, xterm-2010]
    reaches: [window]
    rule: As point plot mode, with a byte for the brightness before each address. xterm has one brightness.
    effect:
      - tek_enter_mode: { which: 3 }
    examples:
      - { name: skips the brightness, send: "\e\x1c", then: "~*h,D\e\x05", reply: "4,$*(" }
      - { name: skips it before each address, send: "\e\x1c", then: "~*h,DH\e\x05", reply: "4,$*(" }
      - { name: draws a dot at each address, send: "\e\x1c", then: "~(`$@O*h,D", drawing: ["dot 512,1024", "dot 1552,1312"] }

  - id: TEK.INCREMENTAL
    name: Tektronix Incremental Plot Mode
    syntax: RS
    also: [ESC RS]
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-379, xterm-2010]
    reaches: [window]
    rule: >-
      Enters incremental plot mode. A space lifts the pen and P lowers it; A, E, D, F, B, J, H and I
      step by one unit, from east round by north.
    effect:
      - tek_enter_mode: { which: 4 }
    examples:
      - { name: steps east and north, given: "\x1d(`$@", send: "\x1e", then: " AAAADDDDDDDD\e\x05", reply: "4$!(\"" }
      - { name: steps west and south, given: "\x1d(`$@", send: "\x1e", then: " BBBBHHHHHHHH\e\x05", reply: "4#?'>" }
      - { name: steps north-east and north-west, given: "\x1d(`$@", send: "\x1e", then: " EEEEEEEEFFFF\e\x05", reply: "4$!(#" }
      - { name: steps south-east and south-west, given: "\x1d(`$@", send: "\x1e", then: " IIIIIIIIJJJJ\e\x05", reply: "4$!'=" }
      - { name: counts from all twelve bits, given: "\x1d(o`$@", send: "\x1e", then: " E\e\x05", reply: "4$!(!" }
      - { name: ignores other letters, given: "\x1d(`$@", send: "\x1e", then: " CCCCGGGGaaaa\e\x05", reply: "4$ ( " }
      - { name: draws while the pen is down, given: "\x1d(`$@", send: "\x1e", then: " APAD A", drawing: ["dot 514,1024", "dot 514,1025"] }

  - id: TEK.VECTORS
    name: Tektronix Line Style
    syntax: "ESC {style:`abcd}"
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-379, xterm-2010]
    reaches: [window]
    rule: Makes vectors solid, dotted, dot-dashed, short-dashed or long-dashed.
    effect:
      - &restyle
        if: not tek_bypass
        then: [{ set: { tek_dashes: style } }]
    examples:
      - { name: selects dotted lines, given: "\x1d(`$@", send: "\ea", then: "*h,D", drawing: ["line 512,1024 1552,1312 dotted"] }
      - { name: selects dot-dashed lines, given: "\x1d(`$@", send: "\eb", then: "*h,D", drawing: ["line 512,1024 1552,1312 dot-dashed"] }
      - { name: selects short-dashed lines, given: "\x1d(`$@", send: "\ec", then: "*h,D", drawing: ["line 512,1024 1552,1312 short-dashed"] }
      - { name: selects long-dashed lines, given: "\x1d(`$@", send: "\ed", then: "*h,D", drawing: ["line 512,1024 1552,1312 long-dashed"] }
      - { name: selects solid lines, given: "\ea\x1d(`$@", send: "\e`", then: "*h,D", drawing: ["line 512,1024 1552,1312 solid"] }

  - id: TEK.VECTORS.DEFOCUSED
    name: Tektronix Defocused Line Style
    syntax: "ESC {style:hijkl}"
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-379, xterm-2010]
    reaches: [window]
    rule: Selects the same five styles with a wider beam, which xterm draws as the normal one.
    effect:
      - *restyle
    examples:
      - { name: selects dotted lines, given: "\x1d(`$@", send: "\ei", then: "*h,D", drawing: ["line 512,1024 1552,1312 dotted"] }
      - { name: selects dot-dashed lines, given: "\x1d(`$@", send: "\ej", then: "*h,D", drawing: ["line 512,1024 1552,1312 dot-dashed"] }
      - { name: selects short-dashed lines, given: "\x1d(`$@", send: "\ek", then: "*h,D", drawing: ["line 512,1024 1552,1312 short-dashed"] }
      - { name: selects long-dashed lines, given: "\x1d(`$@", send: "\el", then: "*h,D", drawing: ["line 512,1024 1552,1312 long-dashed"] }
      - { name: selects solid lines, given: "\ei\x1d(`$@", send: "\eh", then: "*h,D", drawing: ["line 512,1024 1552,1312 solid"] }

  - id: TEK.VECTORS.WRITE-THROUGH
    name: Tektronix Write-Through Line Style
    syntax: "ESC {style:pqrst}"
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-379, xterm-2010]
    reaches: [window]
    rule: Selects the same five styles with a beam that is not stored, which xterm draws as the normal one.
    effect:
      - *restyle
    examples:
      - { name: selects dotted lines, given: "\x1d(`$@", send: "\eq", then: "*h,D", drawing: ["line 512,1024 1552,1312 dotted"] }
      - { name: selects dot-dashed lines, given: "\x1d(`$@", send: "\er", then: "*h,D", drawing: ["line 512,1024 1552,1312 dot-dashed"] }
      - { name: selects short-dashed lines, given: "\x1d(`$@", send: "\es", then: "*h,D", drawing: ["line 512,1024 1552,1312 short-dashed"] }
      - { name: selects long-dashed lines, given: "\x1d(`$@", send: "\et", then: "*h,D", drawing: ["line 512,1024 1552,1312 long-dashed"] }
      - { name: selects solid lines, given: "\eq\x1d(`$@", send: "\ep", then: "*h,D", drawing: ["line 512,1024 1552,1312 solid"] }
