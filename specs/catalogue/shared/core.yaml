# What all families share: documents, profiles, the emulator's own variables, common routines.
format: 1

sources:
  - { id: xterm-2010, title: "Xterm Control Sequences (2010 edition)" }
  - { id: xterm-379, title: "XTerm Control Sequences (patch 379)" }
  - { id: xterm-411, title: "XTerm Control Sequences (patch 411)" }
  - { id: xterm-manual, title: "xterm(1), manual page (patch 379)" }
  - { id: xterm-log, title: "Change Log for XTerm" }
  - { id: x364, title: "ANSI standards for ASCII terminals" }
  - { id: hterm, title: "hterm Control Sequences" }
  - { id: ansi-sys, title: "ANSI X3.64 Control Sequences with Examples for the IBM PC" }
  - { id: ecma-48, title: "ECMA-48: Control Functions for Coded Character Sets" }
  - { id: ecma-35, title: "ECMA-35: Character Code Structure and Extension Techniques" }
  - { id: t416, title: "ITU-T T.416: Character content architectures" }
  - { id: vt100-ug, title: "VT100 User Guide" }
  - { id: vt510-rm, title: "VT510 Video Terminal Programmer Information" }
  - { id: console-codes, title: "console_codes(4), Linux manual page" }
  - { id: vtproof, title: "vtproof's invariants" }

profiles:
  - id: vt52
    name: DEC VT52
    enter: "\e[?2l"
    initial: { level: 0, vt52: 1, utf8: 0, c1_controls: 0, autowrap: 0, erase_with_colour: 0 }
  - id: vt100
    name: DEC VT100
    initial: { level: 1, utf8: 0, c1_controls: 0, erase_with_colour: 0 }
  - { id: vt102, name: DEC VT102, extends: vt100 }
  - { id: vt220, name: DEC VT220, extends: vt102, initial: { level: 2, c1_controls: 1 } }
  - { id: vt420, name: DEC VT420, extends: vt220, initial: { level: 4 } }
  # An xterm that was started for UTF-8 ignores the 8-bit controls, in either encoding.
  - { id: xterm, name: xterm as a VT420, extends: vt420, initial: { utf8: 1, c1_controls: 0, erase_with_colour: 1 } }
  - { id: ecma48, name: ECMA-48 and ANSI X3.64, initial: { erase_with_colour: 0 } }
  - { id: hterm, name: hterm }
  - { id: linux, name: Linux console, initial: { g1: SCS.0, gl: 2, max_params: 16 } }
  - id: ansi-sys
    name: ANSI.SYS on the IBM PC
    initial: { utf8: 0, c1_controls: 0, quoted_params: 1, max_params: 128, g2: ANSI-SYS.CP437 }

constants:
  # The bits of `held`.
  SHIFT: 1
  ALT: 2
  CTRL: 4
  META: 8
  SUPER: 16
  # The bits of `locks`.
  CAPS_LOCK: 32
  NUM_LOCK: 64
  # The values of `mouse_action`.
  MOVE: 0
  PRESS: 1
  RELEASE: 2
  # The values of `protection`.
  NO_PROTECTION: 0
  DEC_PROTECTION: 1
  ECMA_PROTECTION: 2
  # The values of `underline`.
  SINGLE_UNDERLINE: 1
  DOUBLE_UNDERLINE: 2
  CURLY_UNDERLINE: 3
  DOTTED_UNDERLINE: 4
  DASHED_UNDERLINE: 5
  DEFAULT_COLOUR: -1
  # The parser stops counting here.
  LARGEST_PARAMETER: 65535
  # A direct colour holds a byte each of red, green and blue.
  BYTE: 0xff
  RED_SHIFT: 16
  GREEN_SHIFT: 8
  RGB_BITS: 0xffffff
  # The values of `page`.
  NORMAL_SCREEN: 0
  ALTERNATE_SCREEN: 1

conditions:
  has_margins: top > 1 or bottom < rows
  has_side_margins: left > 1 or right < cols
  within_margins: row >= top and row <= bottom
  within_sides: col >= left and col <= right
  has_background: bg != DEFAULT_COLOUR
  has_colours: fg != DEFAULT_COLOUR or has_background
  is_dec_model: profile('vt100') and not profile('xterm')
  on_alternate_screen: page == ALTERNATE_SCREEN

variables:
  row: { initial: 1, groups: [hard, cursor] }
  col: { initial: 1, groups: [hard, cursor] }
  pending_wrap: { initial: 0, groups: [hard, cursor] }
  top: { initial: 1, groups: [hard, soft, margins] }
  left: { initial: 1, groups: [hard, soft, margins] }
  bottom: { initial: 65535, groups: [hard, soft, margins] }
  right: { initial: 65535, groups: [hard, soft, margins] }
  origin: { initial: 0, groups: [hard, soft, cursor] }
  autowrap: { initial: 1, groups: [hard, soft] }
  insert: { initial: 0, groups: [hard, soft] }
  page: 0
  tab: { groups: [hard] }
  line_tab: { groups: [hard] }

  bold: { initial: 0, groups: [hard, soft, cursor, pen] }
  faint: { initial: 0, groups: [hard, soft, cursor, pen] }
  italic: { initial: 0, groups: [hard, soft, cursor, pen] }
  underline: { initial: 0, groups: [hard, soft, cursor, pen] }
  blink: { initial: 0, groups: [hard, soft, cursor, pen] }
  inverse: { initial: 0, groups: [hard, soft, cursor, pen] }
  concealed: { initial: 0, groups: [hard, soft, cursor, pen] }
  strike: { initial: 0, groups: [hard, soft, cursor, pen] }
  overline: { initial: 0, groups: [hard, soft, cursor, pen] }
  fg: { initial: -1, groups: [hard, soft, cursor, pen] }
  bg: { initial: -1, groups: [hard, soft, cursor, pen] }
  underline_colour: { initial: -1, groups: [hard, soft, cursor, pen] }
  link: 0
  link_target: 0
  protected: { initial: 0, groups: [hard, soft, cursor] }
  erase_with_colour: 1
  keeps_history: { initial: 1, groups: [] }
  # Which kind of protection was last switched on.
  protection: { initial: 0, groups: [hard, soft] }

  g0: { initial: 0, groups: [hard, soft, cursor, charsets] }
  g1: { initial: 0, groups: [hard, soft, cursor, charsets] }
  g2: { initial: 0, groups: [hard, soft, cursor, charsets] }
  g3: { initial: 0, groups: [hard, soft, cursor, charsets] }
  gl: { initial: 0, groups: [hard, soft, cursor, charsets] }
  gr: { initial: 2, groups: [hard, soft, cursor, charsets] }
  single_shift: { initial: 0, groups: [hard, soft, charsets] }
  max_marks: { initial: 31, groups: [] }
  joins_clusters: { initial: 0, groups: [] }
  emoji_selector_widens: { initial: 0, groups: [] }
  text_selector_narrows: { initial: 0, groups: [] }
  strict_clusters: { initial: 0, groups: [hard, soft] }
  reserved_char: { initial: 0x2e2e, groups: [] }

  cell_width: { initial: 6, groups: [] }
  cell_height: { initial: 13, groups: [] }
  picture_width: 0
  picture_height: 0
  last_band: 0
  placements: { initial: 0, groups: [] }

  # The DEC conformance level in force: 0 VT52, 1 VT100, 2 VT200, 3 VT300, 4 VT400.
  level: 4
  utf8: 1
  c1_controls: 1
  vt52: 0
  tek: 0
  quoted_params: 0
  max_params: 30
  eight_bit_replies: 0

  # The event that is being answered, and where earlier ones left the mouse. No reset touches them.
  held: { initial: 0, groups: [] }
  locks: { initial: 0, groups: [] }
  key_name: { initial: "", groups: [] }
  key_code: { initial: 0, groups: [] }
  mouse_action: { initial: 0, groups: [] }
  button: { initial: 0, groups: [] }
  buttons: { initial: 0, groups: [] }
  pointer_row: { initial: 1, groups: [] }
  pointer_col: { initial: 1, groups: [] }
  focused: { initial: 1, groups: [] }
  pasted: { initial: "", groups: [] }
  new_rows: { initial: 0, groups: [] }
  new_cols: { initial: 0, groups: [] }

routines:
  cancel_wrap:
    do:
      - move: { row: row }

  # Addresses the cursor as CUP does: in origin mode, from and within the margins.
  go_to:
    params: [line, column]
    do:
      - if: origin
        then:
          - move: { row: "min(top + line - 1, bottom)", col: "min(left + column - 1, right)" }
        else:
          - move: { row: line, col: column }

  home:
    do:
      - go_to: { line: 1, column: 1 }

  line_start:
    do:
      - move: { col: "origin or col >= left ? left : 1" }

  line_down:
    do:
      - if: row != bottom
        then:
          - move: { row: row + 1 }
        else:
          - cancel_wrap
          - if: within_sides
            then: [scroll_region_up: { n: 1 }]

  wrap:
    do:
      - if: auto_print
        then: [{ print_row: { line: row } }]
      - line_down
      - move: { col: left }
