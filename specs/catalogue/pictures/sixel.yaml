# Sixel pictures. The examples' pixels are those of cells of 6 by 13.
format: 1

sources:
  - { id: vt340-rm, title: "VT330/VT340 Programmer Reference Manual, Volume 2: Graphics Programming" }
  - { id: dec-ppl2, title: "Digital ANSI-Compliant Printing Protocol Level 2 Programming Reference Manual" }

constants:
  SIXEL_TRANSPARENT: 1
  # The values of `sixel_aspects`, `sixel_end_row` and `sixel_end_col`.
  ASPECT_OF_RASTER: 1
  ASPECT_OF_PARAMETER: 2
  ON_LAST_BAND: 0
  ON_LAST_PIXEL: 1
  BELOW_PICTURE: 2
  AT_PICTURE_LEFT: 0
  AT_LINE_START: 1

conditions:
  # The cells that the current picture touches.
  picture_rows: (picture_height + cell_height - 1) / cell_height
  picture_cols: (picture_width + cell_width - 1) / cell_width

tables:
  sixel_pixel_heights: [2, 2, 5, 3, 3, 2, 2, 1, 1, 1]

routines:
  # Paints the current picture from the cursor on, and moves the cursor so many rows down. It scrolls to
  # make room for both.
  paint_at_cursor:
    params: [down]
    do:
      - let: { floor: "row <= bottom ? bottom : rows" }
      - let: { excess: "row <= bottom ? max(0, row + max(down, picture_rows - 1) - bottom) : 0" }
      - if: excess
        then: [scroll_region_up: { n: excess }]
      - paint_picture: { row: row - excess, col: col, top: "min(row, top)", bottom: floor }
      - move: { row: row - excess + down }

choices:
  - id: sixel-end-row
    name: The cursor's row after a Sixel picture
    variable: sixel_end_row
    # At any height of a cell, the last band of one of these pictures lies in two rows, if a band ever does.
    probe: "\eP9;1q\"1;1;1;6#1~\e\\\r\
      \eP9;1q\"1;1;1;12#1~-~\e\\\r\
      \eP9;1q\"1;1;1;18#1~-~-~\e\\\r\
      \eP9;1q\"1;1;1;24#1~-~-~-~\e\\\r\
      \eP9;1q\"1;1;1;30#1~-~-~-~-~\e\\\r\
      \eP9;1q\"1;1;1;36#1~-~-~-~-~-~\e\\\r"
    options:
      last-pixel: { value: 1, means: The last row that the picture touches., source: xterm-411, section: Sixel Graphics }
      last-band: { value: 0, means: The row in which the last band starts., source: vt340-rm, section: Sixel Scrolling Mode }
      below: { value: 2, means: The row below the picture., source: xterm-411, section: Sixel Graphics }

  - id: sixel-end-column
    name: The cursor's column after a Sixel picture
    variable: sixel_end_col
    probe: "\e[1;5H\eP9;1q\"1;1;24;6#1!24~\e\\\e[d"
    options:
      left: { value: 0, means: The picture's first column., source: vt340-rm, section: Sixel Scrolling Mode }
      first: { value: 1, means: The first column of the screen., source: xterm-411, section: Sixel Graphics }
      right: { value: 2, means: The column after the picture., source: xterm-411, section: Sixel Graphics }

  - id: sixel-aspect
    name: What makes Sixel pixels taller than wide
    variable: sixel_aspects
    probe: "\eP3;1q#1;2;100;0;0#1!36~\e\\\e[9H\eP9;1q\"2;1#1;2;100;0;0#1!36~\e\\\e[H"
    options:
      raster: { value: 1, means: The raster attributes alone., source: vt340-rm, section: Raster Attributes }
      both: { value: 3, means: The first parameter and the raster attributes., source: vt340-rm, section: Device Control String }
      parameter: { value: 2, means: The first parameter alone., source: vt340-rm, section: Device Control String }
      nothing: { value: 0, means: Pixels are always square., source: xterm-411, section: Sixel Graphics }

  - id: sixel-background
    name: The pixels that an opaque Sixel picture does not set
    variable: sixel_unset
    probe: "\eP9;0q\"1;1;24;12#0;2;0;100;0#1;2;100;0;0#1!12~-!12~\e\\\e[H"
    options:
      screen: { value: 0, means: They have the colour of the screen., source: vt340-rm, section: Device Control String }
      register: { value: 1, means: They have the colour of register 0., source: vt340-rm, section: Device Control String }
      first: { value: 2, means: They have the colour that register 0 had before., source: vt340-rm, section: Device Control String }

entries:
  - id: SIXEL
    name: Sixel Graphics
    syntax: "DCS {aspect} ; {background} ; {grid} q {data} ST"
    sources: [vt340-rm, dec-ppl2, xterm-411, x364]
    rule: >-
      The string is a picture, in bands that are six pixels high. It is drawn from the top left of the
      cursor's cell, and the cursor goes down with it. None of it is shown as text.
    cites:
      draws:
        source: vt340-rm
        section: Chapter 14, Sixel Data Characters
        demands: >-
          Each character from ? to ~ is a column of six pixels: its code less 0x3F, with the lowest bit at the
          top. The picture starts at the top left of the cursor's cell.
        about: [state]
      lines:
        source: vt340-rm
        section: Chapter 14, Graphics Carriage Return and Graphics New Line
        demands: $ goes back to the picture's left edge on the same band, and - to that of the next band.
        about: [state]
      repeats:
        source: vt340-rm
        section: Chapter 14, Graphics Repeat Introducer
        demands: An exclamation mark and a count repeat the character that follows.
        about: [state]
    effect:
      - decode_sixel:
          data: data
          aspect: "sixel_aspects & ASPECT_OF_PARAMETER ? sixel_pixel_heights[aspect] : 1"
          raster_aspect: sixel_aspects & ASPECT_OF_RASTER
          unset: "background == SIXEL_TRANSPARENT ? 0 : sixel_unset"
          registers: sixel_registers
          shared: not private_colour_registers
      - crop_picture: { x: 0, y: 0, width: sixel_width_limit, height: sixel_height_limit }
      - if: picture_height == 0
        then: [stop]
      - if: sixel_display
        then:
          - paint_picture: { row: 1, col: 1, top: 1, bottom: rows }
          - stop
      - let: { ends_below: sixel_end_row == BELOW_PICTURE and not sixel_cursor_right }
      - paint_at_cursor:
          down: "sixel_end_row == ON_LAST_BAND ? last_band / cell_height : picture_rows - (ends_below ? 0 : 1)"
      - if: sixel_cursor_right or sixel_end_col > AT_LINE_START
        then: [move: { col: col + picture_cols }]
        else: [move: { col: "sixel_end_col == AT_LINE_START ? 1 : col" }]
    examples:
      - name: draws a block at the cursor
        given: "\e[3;5H"
        send: "\eP9;1q\"1;1;24;48#1;2;100;0;0#1!24~-!24~-!24~-!24~-!24~-!24~-!24~-!24~\e\\"
        then: "\r"
        cursor: [6, 1]
        state: { picture: "24,26 24x48 #ff0000" }
      - name: gives each character a column
        cite: draws
        send: "\eP9;1q\"1;1;5;6#1;2;0;100;0#1~~~~~\e\\"
        then: &home "\e[H"
        state: { picture: "0,0 5x6 #00ff00" }
      - name: has the lowest bit at the top
        cite: draws
        send: "\eP9;1q\"1;1;8;6#1;2;100;0;0#2;2;0;0;100#2!8~$#1FFFFwwww\e\\"
        then: *home
        state: { picture: "0,0 4x3 #ff0000; 4,0 4x3 #0000ff; 0,3 4x3 #0000ff; 4,3 4x3 #ff0000" }
      - name: gives each bit a row of pixels
        cite: draws
        send: "\eP9;1q\"1;1;8;6#1;2;100;0;0#2;2;0;0;100#2!8~$#1!8T\e\\"
        then: *home
        state:
          picture: >-
            0,0 8x1 #ff0000; 0,1 8x1 #0000ff; 0,2 8x1 #ff0000; 0,3 8x1 #0000ff; 0,4 8x1 #ff0000; 0,5 8x1 #0000ff
      - name: skips a column for a question mark
        cite: draws
        send: "\eP9;1q\"1;1;11;6#1;2;100;0;0#2;2;0;0;100#2!11~$#1~~~~???~~~~\e\\"
        then: *home
        state: { picture: "0,0 4x6 #ff0000; 4,0 3x6 #0000ff; 7,0 4x6 #ff0000" }
      - name: starts each band at the left edge
        cite: lines
        given: "\e[2;3H"
        send: "\eP9;1q\"1;1;20;12#1;2;100;0;0#2;2;0;0;100#1!20~-!8~#2!12~\e\\"
        then: *home
        state: { picture: "12,13 20x6 #ff0000; 12,19 8x6 #ff0000; 20,19 12x6 #0000ff" }
      - name: goes over a band again
        cite: lines
        send: "\eP9;1q\"1;1;12;6#1;2;100;0;0#2;2;0;0;100#1!12F$#2!12w\e\\"
        then: *home
        state: { picture: "0,0 12x3 #ff0000; 0,3 12x3 #0000ff" }
      - name: shows the last colour of a pixel
        cite: lines
        send: "\eP9;1q\"1;1;12;6#1;2;100;0;0#2;2;0;0;100#1!12~$#2!5~\e\\"
        then: *home
        state: { picture: "0,0 5x6 #0000ff; 5,0 7x6 #ff0000" }
      - name: repeats one character alone
        cite: repeats
        send: "\eP9;1q\"1;1;13;6#1;2;100;0;0#2;2;0;0;100#2!13~$#1!10~FFF\e\\"
        then: *home
        state: { picture: "0,0 13x3 #ff0000; 0,3 10x3 #ff0000; 10,3 3x3 #0000ff" }
      - name: repeats more than 255 times
        cite: repeats
        send: "\eP9;1q\"1;1;300;6#1;2;100;0;0#1!300~\e\\"
        then: *home
        state: { picture: "0,0 300x6 #ff0000" }
      - name: repeats a gap
        cite: repeats
        send: "\eP9;1q\"1;1;48;6#1;2;100;0;0#2;2;0;0;100#2!48~$#1!40?!8~\e\\"
        then: *home
        state: { picture: "0,0 40x6 #0000ff; 40,0 8x6 #ff0000" }
      - name: takes a count of 0 for 1
        send: "\eP9;1q\"1;1;6;6#1;2;100;0;0#1~~~!0~!~~\e\\"
        then: *home
        state: { picture: "0,0 6x6 #ff0000" }
        de_facto: Only the manual of DEC's printers says so.
      - name: ignores line ends in the data
        send: "\eP9;1q\"1;1;16;12#1;2;100;0;0#1!8~\r\n!8~-\r\n!16~\e\\"
        then: *home
        state: { picture: "0,0 16x12 #ff0000" }
        de_facto: Only the manual of DEC's printers says so.
      - name: needs no raster attributes
        cite: draws
        send: "\eP9;1q#1;2;100;0;0#1!36~-!36~\e\\"
        then: *home
        state: { picture: "0,0 36x12 #ff0000" }
      - name: ignores the grid size
        cite: draws
        send: "\eP9;1;9q\"1;1;12;6#1;2;100;0;0#1!12~\e\\"
        then: *home
        state: { picture: "0,0 12x6 #ff0000" }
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

  - id: SIXEL.COLOUR
    name: Sixel Colour Registers
    syntax: "DCS {aspect} ; {background} ; {grid} q {data} ST"
    sources: [vt340-rm, dec-ppl2]
    rule: "`#n` selects a colour register, and `#n;1;h;l;s` or `#n;2;r;g;b` defines it."
    cites:
      defines:
        source: vt340-rm
        section: Chapter 14, Color Introducer
        demands: >-
          A colour is given by its register alone, or with a system and three values: 2 for red, green and blue
          in per cent, 1 for a hue in degrees with lightness and saturation in per cent.
        about: [state]
      hues:
        source: dec-ppl2
        section: Color Introducer
        demands: A hue of 0 is blue, 120 is red and 240 is green.
        about: [state]
    examples:
      - name: takes red, green and blue in that order
        send: "\eP9;1q\"1;1;24;6#1;2;100;0;0#2;2;0;100;0#3;2;0;0;100#1!8~#2!8~#3!8~\e\\"
        then: *home
        state: { picture: "0,0 8x6 #ff0000; 8,0 8x6 #00ff00; 16,0 8x6 #0000ff" }
      - name: counts in per cent
        cite: defines
        send: "\eP9;1q\"1;1;12;6#1;2;20;40;80#1!12~\e\\"
        then: *home
        state: { picture: "0,0 12x6 #3366cc" }
      - name: selects a register again
        cite: defines
        send: "\eP9;1q\"1;1;24;6#1;2;100;0;0#2;2;0;0;100#1!8~#2!8~#1!8~\e\\"
        then: *home
        state: { picture: "0,0 8x6 #ff0000; 8,0 8x6 #0000ff; 16,0 8x6 #ff0000" }
      - name: selects the register that it defines
        de_facto: The manuals speak of defining a register or selecting it. xterm 398 does both, and 379 does not.
        send: "\eP9;1q\"1;1;16;6#1;2;100;0;0!8~#2;2;0;0;100!8~\e\\"
        then: *home
        state: { picture: "0,0 8x6 #ff0000; 8,0 8x6 #0000ff" }
      - name: keeps the colour on the next band
        cite: defines
        send: "\eP9;1q\"1;1;8;12#1;2;100;0;0#2;2;0;0;100#1!8~-!8~\e\\"
        then: *home
        state: { picture: "0,0 8x12 #ff0000" }
      - name: has the registers 0 and 15
        cite: defines
        send: "\eP9;1q\"1;1;16;6#0;2;0;100;100#15;2;100;0;100#0!8~#15!8~\e\\"
        then: *home
        state: { picture: "0,0 8x6 #00ffff; 8,0 8x6 #ff00ff" }
      - name: starts its hues at blue
        cite: hues
        send: "\eP9;1q\"1;1;24;6#1;1;0;50;100#2;1;120;50;100#3;1;240;50;100#1!8~#2!8~#3!8~\e\\"
        then: *home
        state: { picture: "0,0 8x6 #0000ff; 8,0 8x6 #ff0000; 16,0 8x6 #00ff00" }
      - name: mixes the hues between
        cite: hues
        send: "\eP9;1q\"1;1;24;6#1;1;60;50;100#2;1;180;50;100#3;1;300;50;100#1!8~#2!8~#3!8~\e\\"
        then: *home
        state: { picture: "0,0 8x6 #ff00ff; 8,0 8x6 #ffff00; 16,0 8x6 #00ffff" }
      - name: takes lightness before saturation
        cite: defines
        send: "\eP9;1q\"1;1;16;6#1;1;120;20;100#2;1;120;40;0#1!8~#2!8~\e\\"
        then: *home
        state: { picture: "0,0 8x6 #660000; 8,0 8x6 #666666" }
      - name: takes a missing value for 0
        send: "\eP9;1q\"1;1;8;6#1;2;;100;#1!8~\e\\"
        then: *home
        state: { picture: "0,0 8x6 #00ff00" }
        de_facto: Only the manual of DEC's printers says so.
      - name: starts with the colours of a VT340
        # No other example defines these registers, which a terminal may keep.
        send: "\eP9;1q\"1;1;24;6#4!8~#5!8~#6!8~\e\\"
        then: *home
        state: { picture: "0,0 8x6 #cc33cc; 8,0 8x6 #33cccc; 16,0 8x6 #cccc33" }
        de_facto: A terminal's first colours are its own.

  - id: SIXEL.RASTER
    name: Sixel Size, Shape and Background
    syntax: "DCS {aspect} ; {background} ; {grid} q {data} ST"
    sources: [vt340-rm, dec-ppl2]
    rule: >-
      `"n;d;w;h` before the data makes a pixel n/d times as high as wide, in place of the first parameter, and
      gives a size, which the data may exceed. If the second parameter is 1, pixels that are not set stay as they are.
    cites:
      raster:
        source: vt340-rm
        section: Chapter 14, Raster Attributes
        demands: >-
          The raster attributes override the aspect ratio of the first parameter. Their size does not limit the picture.
        about: [state]
      aspect:
        source: vt340-rm
        section: Chapter 14, Device Control String
        demands: The first parameter makes pixels 2 (0, 1, 5, 6), 5 (2), 3 (3, 4) or 1 (7 to 9) times as high as wide.
        about: [state]
      transparent:
        source: vt340-rm
        section: Chapter 14, Device Control String
        demands: If the second parameter is 1, the pixels that are not set keep their colour.
        about: [state]
    examples:
      - name: draws a picture of the size that it announces
        send: "\ePq\"1;1;16;12#1;2;100;0;0#1!16~-!16~\e\\"
        then: *home
        state: { picture: "0,0 16x12 #ff0000" }
      - name: ends within a band
        cite: raster
        send: "\eP0;1q\"1;1;16;9#1;2;100;0;0#1!16~-!16F\e\\"
        then: *home
        state: { picture: "0,0 16x9 #ff0000" }
      - name: draws past the announced size
        cite: raster
        send: "\eP0;1q\"1;1;8;6#1;2;100;0;0#1!16~-!16~\e\\"
        then: *home
        state: { picture: "0,0 16x12 #ff0000" }
      - name: takes the shape of a pixel from the raster attributes
        cite: raster
        send: "\eP9;1q\"3;1#1;2;100;0;0#1!36~\e\\"
        then: *home
        state: { picture: "0,0 36x18 #ff0000" }
      - name: takes the shape of a pixel from the first parameter
        choosing: { sixel-aspect: both }
        cite: aspect
        send: "\eP2;1q#1;2;100;0;0#1!36~\e\\"
        then: *home
        state: { picture: "0,0 36x30 #ff0000" }
      - name: has pixels twice as high as wide by default
        choosing: { sixel-aspect: both }
        cite: aspect
        send: "\eP;1q#1;2;100;0;0#1!36~\e\\"
        then: *home
        state: { picture: "0,0 36x12 #ff0000" }
      - name: leaves an empty band clear
        cite: transparent
        send: "\eP9;1q\"1;1;12;18#1;2;100;0;0#1!12~--!12~\e\\"
        then: *home
        state: { picture: "0,0 12x6 #ff0000; 0,12 12x6 #ff0000" }
      - name: lets the colour of the cells through
        cite: transparent
        given: "\e[44m\e[2K\e[m"
        send: "\eP9;1q\"1;1;24;6#0;2;0;100;0#1;2;100;0;0#1!8~!8?!8~\e\\"
        then: *home
        state: { picture: "0,0 8x6 #ff0000; 16,0 8x6 #ff0000" }
      - name: lets an earlier picture through
        cite: transparent
        given: "\eP9;1q\"1;1;24;6#1;2;0;0;100#1!24~\e\\\e[H"
        send: "\eP9;1q\"1;1;24;6#2;2;100;0;0#2!8~!8?!8~\e\\"
        then: *home
        state: { picture: "0,0 8x6 #ff0000; 8,0 8x6 #0000ff; 16,0 8x6 #ff0000" }
      - name: fills an opaque picture to its announced size
        choosing: { sixel-background: register }
        send: "\eP9;2q\"1;1;16;12#0;2;0;100;0#1;2;100;0;0#1!16~\e\\"
        then: *home
        state: { picture: "0,0 16x6 #ff0000; 0,6 16x6 #00ff00" }
        de_facto: The manual does not say which colour the background is.
