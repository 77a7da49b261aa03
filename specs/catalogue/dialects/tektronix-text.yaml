# The Tektronix 4014's alpha mode. Nothing scrolls: past the last line comes the first, at the other
# margin. In examples, "\x1d(`$@\x1f" puts the cursor at 512,1024.
format: 1

variables:
  tek_width: { initial: 56, groups: [] }
  tek_height: { initial: 88, groups: [] }
  tek_lines: { initial: 35, groups: [] }
  tek_columns: { initial: 74, groups: [] }

routines:
  tek_size:
    params: [width, height, lines, columns]
    do:
      - if: not tek_bypass
        then: [{ set: { tek_width: width, tek_height: height, tek_lines: lines, tek_columns: columns } }]

  tek_change_margin:
    do:
      - set: { tek_margin: TEK_SECOND_MARGIN - tek_margin }
      - if: (tek_x >= TEK_SECOND_MARGIN) != (tek_margin != 0)
        then: [{ set: { tek_x: "tek_x + (tek_margin ? TEK_SECOND_MARGIN : -TEK_SECOND_MARGIN)" } }]

  # Lines count from 0 at the bottom.
  tek_line_down:
    do:
      - let: { line: tek_y / tek_height - 1 }
      - if: line < 0
        then: [tek_change_margin, { set: { line: tek_lines - 1 } }]
      - set: { tek_y: line * tek_height }

  tek_line_up:
    do:
      - let: { line: (tek_y + tek_height - 1) / tek_height + 1 }
      - if: line >= tek_lines
        then: [tek_change_margin, { set: { line: 0 } }]
      - set: { tek_y: line * tek_height }

  tek_advance:
    do:
      - set: { tek_x: tek_x + tek_width }
      - if: tek_x > TEK_PAGE_WIDTH
        then: [tek_line_down, { set: { tek_x: tek_margin } }]

  tek_print:
    params: [code]
    do:
      # DEL and the C1 controls.
      - if: code >= 0x7f and code < 0xa0
        then: [stop]
      - if: char(code) != ' '
        then: [{ draw: { x: tek_x, y: tek_y, char: code, width: tek_width, height: tek_height } }]
      - tek_advance

entries:
  - id: TEK.TEXT
    name: Tektronix Characters
    syntax: "{text}"
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: >-
      In alpha mode a character is drawn at the beam, which moves on by its width. In the plotting modes
      characters are addresses or steps.
    effect:
      - if: tek_bypass
        then: [stop]
      - if: tek_mode == TEK_ALPHA
        then: [{ tek_print: { code: code } }, stop]
      - if: tek_mode == TEK_INCREMENTAL
        then: [{ tek_step: { code: code } }]
        else: [{ tek_address_byte: { code: code } }]
    de_facto:
      - why: xterm's document leaves addresses, steps, and the sizes and places of characters to the 4014's manual.
    examples:
      - { name: moves the beam, send: "ab", then: "\e\x05", reply: "4 <7," }
      - { name: wraps at the right edge, given: "\x1d(`?P\x1f", send: "ab", then: "\e\x05", reply: "4  &<" }
      - { name: ignores DEL, send: "a\x7fb", then: "\e\x05", reply: "4 <7," }
      - { name: draws all but spaces, send: "a b", drawing: ["glyph 0,2992 56x88 a", "glyph 112,2992 56x88 b"] }
      - { name: overstrikes, given: "a\b", send: "_", drawing: ["glyph 0,2992 56x88 a", "glyph 0,2992 56x88 _"] }
      - { name: moves the beam for a no-break space, send: "\u00a0\u00a0", then: "\e\x05", reply: "4 <7," }
      - { name: takes no address from the upper half, given: "\x1d(`$@", send: "\u00c4", then: "\e\x05", reply: "4$ ( " }
      - { name: steps with the pen up at first, given: "\x1e", send: "AA", drawing: [] }

  - id: TEK.ALPHA
    name: Tektronix Alpha Mode
    syntax: US
    also: [ESC US]
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Enters alpha mode, with the cursor at the beam.
    effect:
      - tek_enter_mode: { which: TEK_ALPHA }
    examples:
      - { name: makes characters text, given: "\x1d(`$@", send: "\x1f", then: "a\e\x05", reply: "4$.( " }
      - { name: writes at the beam, given: "\x1d(`$@", send: "\x1f", then: "a", drawing: ["glyph 512,1024 56x88 a"] }

  - id: TEK.CR
    name: Tektronix Carriage Return
    syntax: CR
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Moves to the margin, and enters alpha mode.
    effect:
      - tek_enter_mode: { which: TEK_ALPHA }
      - set: { tek_x: tek_margin }
    examples:
      - { name: moves to the margin, given: "\x1d(`$@\x1f", send: "\r", then: "\e\x05", reply: "4  ( " }
      - { name: enters alpha mode, given: "\x1d(`$@", send: "\r", then: "  \e\x05", reply: "4 <( " }
      - { name: moves to the second margin, given: "\x1d `$@\x1f\n", send: "\r", then: "\e\x05", reply: "60 7," }

  - id: TEK.BS
    name: Tektronix Backspace
    syntax: BS
    also: [ESC BS]
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Moves left by a character; from the margin, to the end of the line above.
    effect:
      - reset: tek_input
      - set: { tek_x: tek_x - tek_width }
      - if: tek_x < tek_margin
        then: [tek_line_up, { set: { tek_x: (tek_columns - 1) * tek_width } }]
    examples:
      - { name: moves left, given: "\x1d(`$@\x1f", send: "\b", then: "\e\x05", reply: "4#2( " }
      - { name: wraps to the line above, given: "\x1d(` @\x1f", send: "\b", then: "\e\x05", reply: "4?>(>" }
      - { name: moves in graph mode too, given: "\x1d(`$@", send: "\b", then: "\e\x05", reply: "4#2( " }
      - name: lets text through again after a bypass
        de_facto: xterm's document leaves this to the 4014's manual.
        given: "\x1d(`$@\x1f\e\x18"
        send: "\b"
        then: "a"
        drawing: ["glyph 456,1024 56x88 a"]
      - name: backs up to the last column of the size in force
        de_facto: xterm's document leaves this to the 4014's manual.
        given: "\e:\x1d(` @\x1f"
        send: "\b"
        then: "a"
        drawing: ["glyph 4080,1113 34x53 a"]

  - id: TEK.HT
    name: Tektronix Tab
    syntax: HT
    also: [ESC HT]
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Moves right by one character; there are no tab stops.
    effect: [{ reset: tek_input }, tek_advance]
    examples:
      - { name: moves right, given: "\x1d(`$@\x1f", send: "\t", then: "\e\x05", reply: "4$.( " }
      - name: lets text through again after a bypass
        de_facto: xterm's document leaves this to the 4014's manual.
        given: "\x1d(`$@\x1f\e\x18"
        send: "\t"
        then: "a"
        drawing: ["glyph 568,1024 56x88 a"]
      - name: stays on its line at the very edge of the page
        de_facto: xterm's document leaves this to the 4014's manual.
        given: "\x1d(`?R\x1f"
        send: "\t"
        then: "\ba"
        drawing: ["glyph 4040,1024 56x88 a"]

  - id: TEK.LF
    name: Tektronix Line Feed
    syntax: LF
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Moves down to the next line; from the last, to the first at the other margin.
    effect: [{ set: { tek_gin: 0 } }, tek_line_down]
    examples:
      - { name: moves down, given: "\x1d(`$@\x1f", send: "\n", then: "\e\x05", reply: "4$ &<" }
      - { name: moves down above the page, given: "\x1d<`$@\x1f", send: "\n", then: "\e\x05", reply: "4$ ::" }
      - { name: wraps to the second margin, given: "\x1d `$@\x1f", send: "\n", then: "\e\x05", reply: "64 7," }
      - { name: moves in graph mode too, given: "\x1d(`$@", send: "\n", then: "\e\x05", reply: "4$ &<" }
      - name: puts the crosshair away
        de_facto: xterm's document leaves this to the 4014's manual.
        given: "\x1d(`$@\x1f\e\x1a"
        send: "\n"
        then: "\e\x05"
        reply: "4$ &<"
      - name: reaches the bottom line
        de_facto: xterm's document leaves this to the 4014's manual.
        given: "\x1d v$@\x1f"
        send: "\n"
        then: "a"
        drawing: ["glyph 512,0 56x88 a"]
      - name: goes from the bottom line to the top of the right half
        de_facto: xterm's document leaves this to the 4014's manual.
        given: "\x1d `$@\x1f"
        send: "\n"
        then: "a"
        drawing: ["glyph 2560,2992 56x88 a"]
      - name: keeps its column when it leaves the bottom at the second margin
        de_facto: xterm's document leaves this to the 4014's manual.
        given: "\x1d `0@\x1f"
        send: "\n"
        then: "a"
        drawing: ["glyph 2048,2992 56x88 a"]

  - id: TEK.VT
    name: Tektronix Cursor Up
    syntax: VT
    also: [ESC VT]
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Moves up to the next line; from the first, to the last at the other margin.
    effect: [{ reset: tek_input }, tek_line_up]
    examples:
      - { name: moves up, given: "\x1d(`$@\x1f", send: "\v", then: "\e\x05", reply: "4$ (>" }
      - { name: wraps to the last line, send: "\v", then: "\e\x05", reply: "60   " }
      - name: lets text through again after a bypass
        de_facto: xterm's document leaves this to the 4014's manual.
        given: "\x1d(`$@\x1f\e\x18"
        send: "\v"
        then: "a"
        drawing: ["glyph 512,1144 56x88 a"]

  - id: TEK.FF
    name: Tektronix Form Feed
    syntax: FF
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Does nothing without ESC.
    errata:
      - The documents call it a new page; in xterm only ESC FF is one.
    effect: []
    examples:
      - { name: leaves the beam alone, given: "\x1d(`$@\x1f", send: "\f", then: "\e\x05", reply: "4$ ( ", cursor: [1, 1] }

  - id: TEK.APL.ON
    name: Tektronix APL Characters
    syntax: ESC SO
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Selects the APL characters of a 4015. A 4014 has none.
    effect: []
    examples:
      - { name: leaves the beam alone, send: "\e\x0e", then: "  \e\x05", reply: "4 <7,", cursor: [1, 1] }

  - id: TEK.APL.OFF
    name: Tektronix ASCII Characters
    syntax: ESC SI
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Selects the ASCII characters again.
    effect: []
    examples:
      - { name: leaves the beam alone, send: "\e\x0f", then: "  \e\x05", reply: "4 <7,", cursor: [1, 1] }

  - id: TEK.SIZE.1
    name: Tektronix Large Characters
    syntax: "ESC 8"
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Selects characters of which the page holds 35 lines of 74.
    effect:
      - tek_size: { width: 56, height: 88, lines: 35, columns: 74 }
    examples:
      - { name: sets the width, given: "\e;\x1d(`$@\x1f", send: "\e8", then: "    \e\x05", reply: "4%8( " }
      - { name: sets the height, given: "\e;\x1d(`$@\x1f", send: "\e8", then: "\n\e\x05", reply: "4$ &<" }
      - { name: sizes the glyph, given: "\e;", send: "\e8", then: "a", drawing: ["glyph 0,2992 56x88 a"] }

  - id: TEK.SIZE.2
    name: Tektronix Second Characters
    syntax: "ESC 9"
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Selects characters of which the page holds 38 lines of 81.
    effect:
      - tek_size: { width: 51, height: 82, lines: 38, columns: 81 }
    examples:
      - { name: sets the width, given: "\x1d(`$@\x1f", send: "\e9", then: "    \e\x05", reply: "4%3( " }
      - { name: sets the height, given: "\x1d(`$@\x1f", send: "\e9", then: "\n\e\x05", reply: "4$ '!" }
      - { name: sizes the glyph, send: "\e9", then: "a", drawing: ["glyph 0,2992 51x82 a"] }

  - id: TEK.SIZE.3
    name: Tektronix Third Characters
    syntax: "ESC :"
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Selects characters of which the page holds 58 lines of 121.
    effect:
      - tek_size: { width: 34, height: 53, lines: 58, columns: 121 }
    examples:
      - { name: sets the width, given: "\x1d(`$@\x1f", send: "\e:", then: "    \e\x05", reply: "4%\"( " }
      - { name: sets the height, given: "\x1d(`$@\x1f", send: "\e:", then: "\n\e\x05", reply: "4$ '." }
      - { name: sizes the glyph, send: "\e:", then: "a", drawing: ["glyph 0,2992 34x53 a"] }

  - id: TEK.SIZE.4
    name: Tektronix Small Characters
    syntax: "ESC ;"
    profiles: [tek4014]
    dialect: tek
    sources: [xterm-411, xterm-2010]
    reaches: [window]
    rule: Selects characters of which the page holds 64 lines of 133.
    effect:
      - tek_size: { width: 31, height: 48, lines: 64, columns: 133 }
    examples:
      - { name: sets the width, given: "\x1d(`$@\x1f", send: "\e;", then: "    \e\x05", reply: "4$?( " }
      - { name: sets the height, given: "\x1d(`$@\x1f", send: "\e;", then: "\n\e\x05", reply: "4$ '0" }
      - { name: sizes the glyph, send: "\e;", then: "a", drawing: ["glyph 0,2992 31x48 a"] }
