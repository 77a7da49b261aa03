# The modes and limits of Sixel pictures.
format: 1

constants:
  # XTSMGRAPHICS: its items, its actions, and its statuses.
  GRAPHICS_REGISTERS: 1
  GRAPHICS_SIXEL_SIZE: 2
  GRAPHICS_READ: 1
  GRAPHICS_RESET: 2
  GRAPHICS_SET: 3
  GRAPHICS_READ_LIMIT: 4
  GRAPHICS_BAD_ITEM: 1
  GRAPHICS_BAD_ACTION: 2
  GRAPHICS_FAILURE: 3
  MOST_REGISTERS: 1024

variables:
  announces_sixel: { initial: 0, groups: [] }
  sixel_display: 0
  sixel_cursor_right: 0
  sixel_registers: { initial: 1024, groups: [] }
  # In pixels; 0 for none.
  sixel_width_limit: { initial: 0, groups: [] }
  sixel_height_limit: { initial: 0, groups: [] }

routines:
  graphics_attribute:
    params: [item, action, value, height, parameters]
    do:
      - let:
          known_item: item == GRAPHICS_REGISTERS or item == GRAPHICS_SIXEL_SIZE
          known_action: action >= GRAPHICS_READ and action <= GRAPHICS_READ_LIMIT
      - if: not (announces_sixel and known_item and known_action)
        then:
          - let: { status: "known_item ? (known_action ? GRAPHICS_FAILURE : GRAPHICS_BAD_ACTION) : GRAPHICS_BAD_ITEM" }
          - if: parameters == 3
            then: [reply: "\e[?{item};{status}S"]
          - stop
      - let: { changes: action == GRAPHICS_RESET or action == GRAPHICS_SET, sets: action == GRAPHICS_SET }
      - if: item == GRAPHICS_REGISTERS
        then:
          - if: sets and (value < 2 or value > MOST_REGISTERS)
            then: [reply: "\e[?1;{GRAPHICS_FAILURE}S", stop]
          - if: changes
            then: [set: { sixel_registers: "sets ? value : MOST_REGISTERS" }]
          - reply: "\e[?1;0;{action == GRAPHICS_READ_LIMIT ? MOST_REGISTERS : sixel_registers}S"
          - stop
      - if: changes
        then: [set: { sixel_width_limit: "sets ? value : 0", sixel_height_limit: "sets ? height : 0" }]
      - let:
          wide: "sixel_width_limit ? sixel_width_limit : cols * cell_width"
          high: "sixel_height_limit ? sixel_height_limit : rows * cell_height"
      - reply: "\e[?2;0;{wide};{high}S"

choices:
  # The reference draws under either option, and answers as xterm does as a VT420 under the first.
  - id: graphics
    name: Whether it announces Sixel
    variable: announces_sixel
    probe: "\e[c"
    otherwise: none
    options:
      none: { value: 0, means: Its Sixel modes read as reset and XTSMGRAPHICS fails., source: xterm-411, section: Sixel Graphics }
      sixel: { value: 1, answer: '\?\d+(;\d+)*;4[;c]', means: DA1 has 4., source: xterm-411, section: Sixel Graphics }

entries:
  - id: DECSDM
    name: Sixel Display Mode
    syntax: "CSI ? 80 h"
    sources: [xterm-411]
    rule: While it is set, a sixel image starts at the top left and does not scroll the screen.
    errata:
      - The VT330/VT340 manual has setting and resetting the wrong way round. The terminal does as xterm does.
    mode: { report: "announces_sixel and sixel_display ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - set: { sixel_display: on }
    undo: "\e[?80l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?80h\e[?80l"
        then: "b"
        rows: ["ab"]
      - name: stays reset
        idle: true
        de_facto: &fixed A terminal chooses which modes it lets the host change.
        send: "\e[?80h"
        state: { DECSDM: reset }
      - name: draws at the top left and leaves the cursor
        given: "\e[5;9H"
        send: "\e[?80h"
        then: &tall "\eP9;1q\"1;1;12;36#1;2;100;0;0#1!12~-!12~-!12~-!12~-!12~-!12~\e\\"
        cursor: [5, 9]
        state: { picture: "0,0 12x36 #ff0000" }
        de_facto: &reversed DEC's manuals disagree on which way the mode goes.
      - name: draws at the cursor again once it is reset
        given: "\e[?80h\e[5;9H"
        send: "\e[?80l"
        then: "\eP9;1q\"1;1;12;6#1;2;100;0;0#1!12~\e\\\e[H"
        state: { picture: "48,52 12x6 #ff0000" }
        de_facto: *reversed
      - name: is undone by a full reset
        send: "\e[?80h"
        then: "\ec\e[5;9H\eP9;1q\"1;1;12;6#1;2;100;0;0#1!12~\e\\\e[H"
        state: { picture: "48,52 12x6 #ff0000" }
        idle: true
        de_facto: The documents do not say what a reset does to this mode.

  - id: DECSET.1070
    name: Private Colour Registers
    syntax: "CSI ? 1070 h"
    sources: [xterm-411]
    rule: While it is set, each image has colour registers of its own.
    cites:
      switches:
        source: xterm-411
        section: Sixel Graphics
        demands: DECSET and DECRST 1070 turn private colour registers for each image on and off.
        optional: true
        about: [state]
    mode: { variable: private_colour_registers, initial: 1, groups: [] }
    undo: "\e[?1070h"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1070l\e[?1070h"
        then: "b"
        rows: ["ab"]
      - name: can be set
        idle: true
        cite: switches
        given: "\e[?1070l"
        send: "\e[?1070h"
        state: { DECSET.1070: set }
      - name: can be reset
        idle: true
        cite: switches
        given: "\e[?1070h"
        send: "\e[?1070l"
        state: { DECSET.1070: reset }
      - name: outlives a full reset
        idle: true
        de_facto: &resets The documents do not say what a reset does to this mode.
        send: "\e[?1070l"
        then: "\ec"
        state: { DECSET.1070: reset }
      - name: shares the registers while it is reset
        cite: switches
        send: "\e[?1070l"
        then: "\eP9;1q\"1;1;8;6#9;2;100;0;100#9!8~\e\\\e[3H\eP9;1q\"1;1;8;6#9!8~\e\\\e[H"
        state: { picture: "0,0 8x6 #ff00ff; 0,26 8x6 #ff00ff" }
      - name: leaves an earlier picture its colours while it is set
        cite: switches
        send: "\e[?1070h"
        then: "\eP9;1q\"1;1;8;6#9;2;100;0;100#9!8~\e\\\e[3H\eP9;1q\"1;1;8;6#9;2;0;100;0#9!8~\e\\\e[H"
        state: { picture: "0,0 8x6 #ff00ff; 0,26 8x6 #00ff00" }
      - name: is set at first
        idle: true
        given: "\e[?1070$p"
        send: "\e[?1070h"
        reply: "\e[?1070;1$y"
        de_facto: The documents leave its first state to a resource.

  - id: DECSET.8452
    name: Sixel Cursor to the Right
    syntax: "CSI ? 8452 h"
    sources: [xterm-411]
    rule: While it is set, the cursor is left to the right of a sixel image, not below it.
    mode: { report: "announces_sixel and sixel_cursor_right ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - set: { sixel_cursor_right: on }
    undo: "\e[?8452l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?8452h\e[?8452l"
        then: "b"
        rows: ["ab"]
      - name: stays reset
        idle: true
        de_facto: *fixed
        send: "\e[?8452h"
        state: { DECSET.8452: reset }
      - name: leaves the cursor to the right of the picture
        given: "\e[5;9H"
        send: "\e[?8452h"
        then: *tall
        cursor: [7, 11]
        state: { picture: "48,52 12x36 #ff0000" }
        de_facto: The document does not say in which row and column.
      - name: is undone by a full reset
        idle: true
        send: "\e[?8452h"
        then: "\ec\e[5;9H\eP9;1q\"1;1;12;6#1;2;100;0;0#1!12~\e\\"
        cursor: [5, 9]
        de_facto: *resets
        deviation: xterm 379 keeps the mode through a full reset, and 398 does not.
      - name: leaves the cursor in the picture's first column once it is reset
        idle: true
        given: "\e[?8452h\e[5;9H"
        send: "\e[?8452l"
        then: "\eP9;1q\"1;1;12;6#1;2;100;0;0#1!12~\e\\"
        cursor: [5, 9]
        de_facto: The document does not say in which row and column.

  - id: XTSMGRAPHICS
    name: Set or Request Graphics Attribute
    syntax: "CSI ? {item} ; {action} ; {value} ; {height} S"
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
    effect: &attribute
      - graphics_attribute: { item: item, action: action, value: value, height: height, parameters: count }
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
      - name: draws a picture as wide as the screen that it reports
        choosing: { graphics: sixel }
        send: "\e[?2;1;0S"
        then: "\eP9;1q\"1;1;480;6#1;2;100;0;0#1!480~\e\\\e[H"
        reply: "\e[?2;0;480;312S"
        state: { picture: "0,0 480x6 #ff0000" }
        de_facto: The document does not say whether the size is the window's or the terminal's limit.
      - name: has 1024 colour registers and allows no more
        choosing: { graphics: sixel }
        send: "\e[?1;1;0S\e[?1;4;0S"
        reply: "\e[?1;0;1024S\e[?1;0;1024S"
        de_facto: The number of registers is the terminal's own.

  - id: XTSMGRAPHICS.SET
    name: Change a Graphics Attribute
    syntax: "CSI ? {item} ; {action} ; {value} ; {height} S"
    when: action == GRAPHICS_RESET or action == GRAPHICS_SET
    sources: [xterm-411]
    rule: Sets or resets the number of colour registers or the largest size of a picture, and answers with the new value.
    undo: "\e[?1;2;0S\e[?2;2;0S"
    effect: *attribute
    examples:
      - name: has as many registers as it grants
        choosing: { graphics: sixel }
        send: "\e[?1;3;256S"
        then: "\eP9;1q\"1;1;16;6#15;2;100;0;0#255;2;0;0;100#15!8~#255!8~\e\\\e[H"
        reply: "\e[?1;0;256S"
        state: { picture: "0,0 8x6 #ff0000; 8,0 8x6 #0000ff" }
        de_facto: &declines A terminal may decline to change its limits.
      - name: cuts a picture to the size that it grants
        choosing: { graphics: sixel }
        send: "\e[?2;3;40;12S"
        then: "\eP9;1q\"1;1;60;18#1;2;100;0;0#1!30~!30~-!30~!30~-!30~!30~\e\\\e[H"
        reply: "\e[?2;0;40;12S"
        state: { picture: "0,0 40x12 #ff0000" }
        de_facto: *declines
      - name: draws on after the registers are reset
        choosing: { graphics: sixel }
        given: &block "\eP9;1q\"1;1;8;6#1;2;100;0;0#1!8~\e\\\e[H"
        send: "\e[?1;2;0S"
        then: *block
        reply: "\e[?1;0;1024S"
        form: '1;0;\d+'
        de_facto: *declines
      - name: keeps the number of registers when it is read
        choosing: { graphics: sixel }
        send: "\e[?1;3;256S"
        then: "\e[?1;1;0S"
        reply: "\e[?1;0;256S\e[?1;0;256S"
        de_facto: *declines
      - name: grants from 2 to 1024 registers
        choosing: { graphics: sixel }
        send: "\e[?1;3;2S\e[?1;3;1024S"
        reply: "\e[?1;0;2S\e[?1;0;1024S"
        de_facto: *declines
      - name: refuses fewer or more registers
        choosing: { graphics: sixel }
        given: "\e[?1;3;256S"
        send: "\e[?1;3;1S\e[?1;3;1025S"
        then: "\e[?1;1;0S"
        reply: "\e[?1;0;256S\e[?1;3S\e[?1;3S\e[?1;0;256S"
        de_facto: *declines
