# The Tektronix 4014's plotting modes. An address is up to five bytes: high y, extra, low y, high x and
# low x. In examples, "(`$@" is 512,1024 and "*h,D" is 1552,1312.
format: 1

constants:
  # The bits that say what a byte of an address holds. The extra byte is tagged as low y is.
  TEK_TAG_BITS: 0x60
  TEK_HIGH_TAG: 0x20
  TEK_LOW_X_TAG: 0x40
  TEK_LOW_Y_TAG: 0x60
  # The values of `tek_stage`.
  TEK_NO_ADDRESS: 0
  TEK_BEFORE_LOW_Y: 1
  TEK_AFTER_LOW_Y: 2

tables:
  tek_steps:
    A: { east: 1, north: 0 }
    E: { east: 1, north: 1 }
    D: { east: 0, north: 1 }
    F: { east: -1, north: 1 }
    B: { east: -1, north: 0 }
    J: { east: -1, north: -1 }
    H: { east: 0, north: -1 }
    I: { east: 1, north: -1 }

variables:
  tek_pen: { initial: 0, groups: [] }
  tek_dashes: { initial: 0, groups: [] }
  # The last whole address, from which a short one takes the rest.
  tek_last_x: { initial: 0, groups: [] }
  tek_last_y: { initial: 0, groups: [] }
  # The address under way.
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
      - if: tek_stage == TEK_NO_ADDRESS or last_char == 0
        then:
          - set: { tek_new_x: tek_last_x, tek_new_y: tek_last_y, tek_stage: TEK_BEFORE_LOW_Y }
          # A special point begins with its brightness.
          - if: tek_mode == TEK_SPECIAL_POINT
            then: [stop]
      - let: { tag: code & TEK_TAG_BITS, bits: code & TEK_FIVE_BITS }
      - if: tag == TEK_HIGH_TAG
        then: [{ tek_take_high: { bits: bits } }]
      - if: tag == TEK_LOW_Y_TAG
        then: [{ tek_take_low_y: { bits: bits } }]
      - if: tag == TEK_LOW_X_TAG
        then: [{ tek_take_low_x: { bits: bits } }]

  tek_take_high:
    params: [bits]
    do:
      - if: tek_stage == TEK_AFTER_LOW_Y
        then: [{ set: { tek_new_x: bits << TEK_HIGH_SHIFT | tek_new_x & (TEK_LOW_BITS | TEK_EXTRA_BITS) } }]
        else: [{ set: { tek_new_y: bits << TEK_HIGH_SHIFT | tek_new_y & (TEK_LOW_BITS | TEK_EXTRA_BITS) } }]

  tek_take_low_y:
    params: [bits]
    do:
      # Of two such bytes, the first was the extra one: two bits of y above two of x.
      - if: tek_stage == TEK_AFTER_LOW_Y
        then:
          - let: { extra: tek_new_y >> TEK_LOW_SHIFT }
          - set: { tek_new_x: tek_new_x & (TEK_HIGH_BITS | TEK_LOW_BITS) | extra & TEK_EXTRA_BITS }
          - set: { tek_new_y: tek_new_y & (TEK_HIGH_BITS | TEK_LOW_BITS) | extra >> TEK_LOW_SHIFT & TEK_EXTRA_BITS }
      - set: { tek_new_y: bits << TEK_LOW_SHIFT | tek_new_y & (TEK_HIGH_BITS | TEK_EXTRA_BITS) }
      - set: { tek_stage: TEK_AFTER_LOW_Y }

  # Low x ends an address.
  tek_take_low_x:
    params: [bits]
    do:
      - set: { tek_last_x: bits << TEK_LOW_SHIFT | tek_new_x & (TEK_HIGH_BITS | TEK_EXTRA_BITS) }
      - set: { tek_last_y: tek_new_y, tek_stage: TEK_NO_ADDRESS }
      - tek_go_to_address

  tek_go_to_address:
    do:
      - if: tek_mode == TEK_GRAPH
        then:
          - if: tek_pen
            then: [{ draw: { x: tek_x, y: tek_y, to_x: tek_last_x, to_y: tek_last_y, dashes: tek_dashes } }]
          - set: { tek_pen: 1 }
        else: [{ draw: { x: tek_last_x, y: tek_last_y } }]
      - set: { tek_x: tek_last_x, tek_y: tek_last_y }

  tek_step:
    params: [code]
    do:
      - let: { letter: char(code) }
      - if: letter == ' ' or letter == 'P'
        then: [{ set: { tek_pen: letter == 'P' } }]
      - if: letter in tek_steps
        then:
          - set: { tek_x: "tek_x + tek_steps[letter].east", tek_y: "tek_y + tek_steps[letter].north" }
          - if: tek_pen
            then: [{ draw: { x: tek_x, y: tek_y } }]

entries:
  - id: TEK.GRAPH
    name: Tektronix Graph Mode
    syntax: GS
    also: [ESC GS]
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: >-
      Enters graph mode. The first address moves the beam, and each further one draws a vector. An
      address may leave out bytes that have not changed, but never low x.
    effect:
      - tek_enter_mode: { which: TEK_GRAPH }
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
      - name: forgets the high x of an interrupted address
        de_facto: xterm's document leaves this to the 4014's manual.
        send: "\x1d"
        then: "(`$@(`,\x07D"
        drawing: ["line 512,1024 528,1024 solid"]

  - id: TEK.POINT
    name: Tektronix Point Plot Mode
    syntax: FS
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Enters point plot mode, in which each address draws a dot.
    effect:
      - tek_enter_mode: { which: TEK_POINT }
    examples:
      - { name: moves to an address, send: "\x1c", then: "*h,D\e\x05", reply: "4,$*(" }
      - { name: draws a dot at each address, send: "\x1c", then: "(`$@*h,D", drawing: ["dot 512,1024", "dot 1552,1312"] }

  - id: TEK.SPECIAL-POINT
    name: Tektronix Special Point Plot Mode
    syntax: ESC FS
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: As point plot mode, with a byte for the brightness before each address. xterm has one brightness.
    effect:
      - tek_enter_mode: { which: TEK_SPECIAL_POINT }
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
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: >-
      Enters incremental plot mode. A space lifts the pen and P lowers it; A, E, D, F, B, J, H and I
      step by one unit, from east round by north.
    effect:
      - tek_enter_mode: { which: TEK_INCREMENTAL }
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
    sources: [xterm-411, xterm-2010]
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
    sources: [xterm-411, xterm-2010]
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
    sources: [xterm-411, xterm-2010]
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
