# Operations on the window. The reference stands for an xterm in its default font, on a display of
# 1600 by 1000, under a window manager that grants every request.
format: 1

constants:
  # In pixels.
  WINDOW_BORDER: 2
  WINDOW_BORDERS: 2 * WINDOW_BORDER
  # The values of `maximized`, which are those of XTWINOPS 9.
  MAXIMIZED_BOTH_WAYS: 1
  MAXIMIZED_VERTICALLY: 2
  MAXIMIZED_HORIZONTALLY: 3
  # The last value of XTWINOPS 10.
  FULL_SCREEN_TOGGLE: 2

conditions:
  window_is_in_use: row_text(1) != '' or row != 1 or col != 1 or has_margins or origin

variables:
  window_x: { initial: 0, groups: [] }
  window_y: { initial: 0, groups: [] }
  iconified: { initial: 0, groups: [] }
  maximized: { initial: 0, groups: [] }
  full_screen: { initial: 0, groups: [] }
  # The size to go back to when the window is neither maximized nor full-screen.
  normal_rows: { initial: 0, groups: [] }
  normal_cols: { initial: 0, groups: [] }
  display_height: { initial: 1000, groups: [] }
  display_width: { initial: 1600, groups: [] }

routines:
  # Zero, like any size that is too large, gives as much as the display holds.
  resize_window:
    params: [lines, columns]
    do:
      - let:
          most_rows: (display_height - WINDOW_BORDERS) / cell_height
          most_cols: (display_width - WINDOW_BORDERS) / cell_width
      - change_size:
          height: "lines ? min(lines, most_rows) : most_rows"
          width: "columns ? min(columns, most_cols) : most_cols"

  enlarge_window:
    params: [ways, full]
    do:
      - if: not maximized and not full_screen
        then:
          - if: not ways and not full
            then: [stop]
          - set: { normal_rows: rows, normal_cols: cols }
      - set: { maximized: ways, full_screen: full }
      - resize_window:
          lines: "full or ways == MAXIMIZED_BOTH_WAYS or ways == MAXIMIZED_VERTICALLY ? 0 : normal_rows"
          columns: "full or ways == MAXIMIZED_BOTH_WAYS or ways == MAXIMIZED_HORIZONTALLY ? 0 : normal_cols"

entries:
  - id: XTWINOPS.1
    name: De-iconify Window
    syntax: "CSI 1 t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010, x364]
    rule: Opens the window if it is an icon.
    reaches: [window]
    effect:
      - set: { iconified: 0 }
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e[1t"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: opens an iconified window
        de_facto: &manager A window manager may refuse, alter or delay the request.
        given: "\e[2t"
        send: "\e[1t"
        state: { iconified: 0 }

  - id: XTWINOPS.2
    name: Iconify Window
    syntax: "CSI 2 t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010, x364]
    rule: Turns the window into an icon. What it holds is kept.
    reaches: [window]
    undo: "\e[1t"
    effect:
      - set: { iconified: 1 }
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e[2t"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: iconifies the window
        de_facto: *manager
        send: "\e[2t"
        state: { iconified: 1 }

  - id: XTWINOPS.3
    name: Move Window
    syntax: "CSI 3 ; {x} ; {y} t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010, x364]
    rule: Moves the window to x and y, in pixels from the top left corner of the display.
    reaches: [window]
    undo: "\e[3;0;0t"
    effect:
      - set: { window_x: x, window_y: y }
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e[3;30;40t"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: takes x and then y
        given: "\e[3;10;10t"
        send: "\e[3;30;40t"
        then: "\e[13t"
        reply: "\e[3;30;40t"
        de_facto: *manager
        deviation: &border With no window manager, xterm 412 adds its border to the place that it reports.
      - name: moves the window on the display
        send: "\e[3;30;40t"
        state: { window_x: 30, window_y: 40 }
        de_facto: *manager
      - name: counts from the corner of the display each time
        given: "\e[3;100;10t"
        send: "\e[3;20;300t"
        state: { window_x: 20, window_y: 300 }
        de_facto: *manager
      - name: takes a missing coordinate as 0
        given: "\e[3;10;10t"
        send: "\e[3;;40t"
        then: "\e[13t"
        reply: "\e[3;0;40t"
        de_facto: The documents give no default.
        deviation: *border

  - id: XTWINOPS.4
    name: Resize Window in Pixels
    syntax: "CSI 4 ; {height} ; {width} t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: >-
      Gives the window that height and width in pixels. A missing one stays as it is; 0 stands for
      the display's.
    reaches: [window]
    undo: "\e[8;{rows};{cols}t"
    effect:
      - resize_window:
          lines: "not given(height) ? rows : (height ? max((height - WINDOW_BORDERS) / cell_height, 1) : 0)"
          columns: "not given(width) ? cols : (width ? max((width - WINDOW_BORDERS) / cell_width, 1) : 0)"
    de_facto:
      - why: How many cells fit in so many pixels depends on the font and the border.
    examples:
      - name: holds as many cells as fit
        send: "\e[4;264;304t"
        size: [20, 50]
      - name: keeps the height when that is missing
        send: "\e[4;;304t"
        size: [24, 50]
      - name: keeps the width when that is missing
        send: "\e[4;264t"
        size: [20, 80]
      - name: keeps one row however low it is
        send: "\e[4;5;304t"
        then: "\e[999H\e[6n\e[8;24;80t"
        reply: "\e[1;1R"
      - name: keeps one column however narrow it is
        send: "\e[4;264;5t"
        then: "\e[1;999H\e[6n\e[8;24;80t"
        reply: "\e[1;1R"

  - id: XTWINOPS.5
    name: Raise Window
    syntax: "CSI 5 t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010, x364]
    rule: Puts the window in front of all others.
    reaches: [window]
    effect: []
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e[5t"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: XTWINOPS.6
    name: Lower Window
    syntax: "CSI 6 t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Puts the window behind all others.
    reaches: [window]
    undo: "\e[5t"
    effect: []
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e[6t"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: XTWINOPS.7
    name: Refresh Window
    syntax: "CSI 7 t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Draws the window again, with the same contents.
    effect: []
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e[7t"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: XTWINOPS.8
    name: Resize Text Area
    syntax: "CSI 8 ; {height} ; {width} t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010, x364]
    rule: >-
      Gives the screen that many rows and columns. A missing number stays as it is; 0 stands for as
      many as the display holds.
    cites:
      resizes:
        source: xterm-411
        section: Functions using CSI, XTWINOPS 8
        demands: The text area gets the height and then the width that are given, in characters.
      omitted:
        source: xterm-411
        section: Functions using CSI, XTWINOPS 8
        demands: A height or a width that is left out stays as it is, while the other is changed.
        about: [size]
    reaches: [window]
    undo: "\e[8;{rows};{cols}t"
    effect:
      - resize_window: { lines: height, columns: width }
    params:
      height: { default: rows, values: [20, 30] }
      width: { default: cols, values: [60, 90] }
    cases: { contexts: [middle, inside-margins, origin], then: "X" }
    de_facto:
      - when: window_is_in_use
        why: >-
          The documents do not say what a new size does to text, the cursor and the margins. xterm cuts
          rows without rewrapping them, and resets the margins and origin mode.
      - when: height == 0 or width == 0
        why: How many cells the display holds depends on the display and the font.
    examples:
      - name: takes rows and then columns
        send: "\e[8;20;60t"
        size: [20, 60]
      - name: makes the screen larger
        cite: resizes
        send: "\e[8;30;90t"
        size: [30, 90]
      - name: keeps the rows when they are missing
        cite: omitted
        send: "\e[8;;60t"
        size: [24, 60]
      - name: keeps the columns when they are missing
        cite: omitted
        send: "\e[8;20t"
        size: [20, 80]
      - name: moves the edge at which text wraps
        cite: resizes
        send: "\e[8;20;60t"
        then: "\e[1;60Hab"
        at: { "1;60": "a", "2;1": "b" }
      - name: keeps the text and the cursor
        given: "ab"
        send: "\e[8;20;60t"
        then: "c"
        rows: ["abc"]
        size: [20, 60]
      - name: resets the margins
        given: "\e[2;3r"
        send: "\e[8;20;60t"
        then: "\e[3;1Ha\r\nb"
        rows: ["", "", "a", "b"]
      - name: takes numbers past 255
        send: "\e[8;276;316t"
        then: "\e[30;90H\e[6n\e[H\e[8;24;80t"
        reply: "\e[30;90R"
        de_facto: *manager
      # In these two, text wraps and scrolls only if the old last cell is still the last.
      - name: grows no further than the display
        given: "\e[8;0;0t\e[2Hx\e[999;999H"
        send: "\e[8;999;999t"
        then: "ab\e[H\e[8;24;80t"
        rows: [x]
      - name: fills the display when the size is too large
        given: "\e[8;999;999t\e[2Hx\e[999;999H"
        send: "\e[8;0;0t"
        then: "ab\e[H\e[8;24;80t"
        rows: [x]

  - id: XTWINOPS.9
    name: Maximize Window
    syntax: "CSI 9 ; {how} t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010, x364]
    rule: >-
      With 1, makes the window as large as the display; with 2, as tall; with 3, as wide. With 0,
      gives it back its earlier size.
    reaches: [window]
    undo: "\e[9;0t"
    effect:
      - if: how <= MAXIMIZED_HORIZONTALLY
        then:
          - enlarge_window: { ways: how, full: full_screen }
    de_facto:
      - when: how or maximized
        why: A window manager may refuse, alter or delay the request.
    examples:
      - name: leaves a window that is not maximized alone
        cite: no-leak
        given: "ab"
        send: "\e[9;0t"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: restores a maximized window
        given: "\e[9;2t"
        send: "\e[9;0t"
        state: { maximized: 0, normal_rows: 24 }
      - name: makes the window taller and no wider
        send: "\e[9;2t"
        then: "\e[30;90H\e[6n\e[H\e[9;0t"
        reply: "\e[30;80R"
      - name: makes the window wider and no taller
        send: "\e[9;3t"
        then: "\e[30;90H\e[6n\e[H\e[9;0t"
        reply: "\e[24;90R"
      - name: leaves a very wide window that is not maximized alone
        given: "<resize 300x>"
        send: "\e[9;0t"
        size: [24, 300]
        de_facto: *manager

  - id: XTWINOPS.10
    name: Full-Screen Window
    syntax: "CSI 10 ; {how} t"
    profiles: [xterm]
    sources: [xterm-411]
    rule: >-
      With 1, lets the window cover the display; with 0, takes that back; with 2, changes from
      either to the other.
    reaches: [window]
    undo: "\e[10;0t"
    effect:
      - if: how <= FULL_SCREEN_TOGGLE
        then:
          - enlarge_window: { ways: maximized, full: "how == FULL_SCREEN_TOGGLE ? not full_screen : how" }
    de_facto:
      - when: how or full_screen
        why: A window manager may refuse, alter or delay the request.
    examples:
      - name: leaves a window that is not full-screen alone
        cite: no-leak
        given: "ab"
        send: "\e[10;0t"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: comes back from full screen
        given: "\e[10;1t"
        send: "\e[10;0t"
        state: { full_screen: 0, normal_rows: 24 }
      - name: changes to full screen and back
        send: "\e[10;2t"
        then: "\e[30;90H\e[6n\e[H\e[10;2t"
        reply: "\e[30;90R"
        size: [24, 80]

  - id: DECSLPP
    name: Set Lines per Page
    syntax: "CSI {lines} t"
    when: lines >= 24
    profiles: [vt420]
    sources: [xterm-411, xterm-2010, x364]
    rule: >-
      With 24 or more, gives the page that many lines. xterm resizes its window to show them all.
    cites:
      lines:
        source: xterm-411
        section: Functions using CSI, XTWINOPS with Ps >= 24
        demands: A parameter of 24 or more resizes the screen to that many lines; it does not change the width.
    reaches: [window]
    undo: "\e[{rows}t"
    effect:
      - resize_window: { lines: lines, columns: cols }
    de_facto:
      - when: window_is_in_use
        why: >-
          The documents do not settle what a new size does to text and the cursor. xterm cuts rows without
          rewrapping them, and resets the margins and origin mode; DEC's manual keeps margins that still fit.
    examples:
      - name: sets the number of lines
        send: "\e[36t"
        size: [36, 80]
      - name: lets the cursor reach the new last line
        cite: lines
        send: "\e[36t"
        then: "\e[99;1Ha"
        at: { "36;1": "a" }
        cursor: [36, 2]
      - name: goes back to 24 lines
        cite: lines
        given: "\e[25t"
        send: "\e[24t"
        size: [24, 80]
      - name: keeps the text and the cursor
        given: "ab"
        send: "\e[25t"
        then: "c"
        rows: ["abc"]
        size: [25, 80]
