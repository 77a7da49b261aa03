# Reports about the window. Its place, its pixels and its display are the terminal's own, so most
# of these are checked for form alone.
format: 1

constants:
  # A position is reported without a sign.
  WINDOW_UNSIGNED: 0xffff

entries:
  - id: XTWINOPS.11
    name: Report Window State
    syntax: "CSI 11 t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Answers `CSI 1 t` if the window is open, and `CSI 2 t` if it is an icon.
    cites:
      answers:
        source: xterm-411
        section: Functions using CSI, XTWINOPS 11
        demands: The answer is CSI 1 t for an open window, and CSI 2 t for an icon.
    effect:
      - reply: "\e[{iconified + 1}t"
    examples:
      - name: answers with one of the two states
        send: "\e[11t"
        reply: "\e[1t"
        form: '[12]t'
      - name: says that a new window is open
        send: "\e[11t"
        reply: "\e[1t"
        de_facto: A window manager decides whether a window starts as an icon.

  - id: XTWINOPS.13
    name: Report Window Position
    syntax: "CSI 13 t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: >-
      Answers `CSI 3 ; x ; y t` with the window's place on the display, in pixels. A negative number
      is given as 65536 more.
    cites:
      answers:
        source: xterm-411
        section: Functions using CSI, XTWINOPS 13
        demands: The answer is CSI 3 ; x ; y t, with numbers that have no sign.
    effect:
      - reply: "\e[3;{window_x};{window_y}t"
    examples:
      - name: answers with a position
        send: "\e[13t"
        reply: "\e[3;0;0t"
        form: '[0-9]+;[0-9]+t'

  - id: XTWINOPS.13.2
    name: Report Text Area Position
    syntax: "CSI 13 ; 2 t"
    profiles: [xterm]
    sources: [xterm-411]
    rule: Answers `CSI 3 ; x ; y t` with the text area's place on the display, in pixels.
    cites:
      answers:
        source: xterm-411
        section: Functions using CSI, XTWINOPS 13 ; 2
        demands: The answer is CSI 3 ; x ; y t.
    effect:
      - reply: "\e[3;{(window_x + WINDOW_BORDER) & WINDOW_UNSIGNED};{(window_y + WINDOW_BORDER) & WINDOW_UNSIGNED}t"
    examples:
      - name: answers with a position
        send: "\e[13;2t"
        reply: "\e[3;2;2t"
        form: '[0-9]+;[0-9]+t'

  - id: XTWINOPS.14
    name: Report Text Area Size in Pixels
    syntax: "CSI 14 t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Answers `CSI 4 ; height ; width t` with the size of the text area in pixels.
    cites:
      answers:
        source: xterm-411
        section: Functions using CSI, XTWINOPS 14
        demands: The answer is CSI 4 ; height ; width t.
    effect:
      - reply: "\e[4;{rows * cell_height};{cols * cell_width}t"
    examples:
      - name: answers with a height and a width
        send: "\e[14t"
        reply: "\e[4;312;480t"
        form: '[0-9]+;[0-9]+t'

  - id: XTWINOPS.14.2
    name: Report Window Size in Pixels
    syntax: "CSI 14 ; 2 t"
    profiles: [xterm]
    sources: [xterm-411]
    rule: Answers `CSI 4 ; height ; width t` with the size of the whole window in pixels.
    cites:
      answers:
        source: xterm-411
        section: Functions using CSI, XTWINOPS 14 ; 2
        demands: The answer is CSI 4 ; height ; width t.
    effect:
      - reply: "\e[4;{rows * cell_height + WINDOW_BORDERS};{cols * cell_width + WINDOW_BORDERS}t"
    examples:
      - name: answers with a height and a width
        send: "\e[14;2t"
        reply: "\e[4;316;484t"
        form: '[0-9]+;[0-9]+t'

  - id: XTWINOPS.15
    name: Report Display Size in Pixels
    syntax: "CSI 15 t"
    profiles: [xterm]
    sources: [xterm-411]
    rule: Answers `CSI 5 ; height ; width t` with the size of the display in pixels.
    cites:
      answers:
        source: xterm-411
        section: Functions using CSI, XTWINOPS 15
        demands: The answer is CSI 5 ; height ; width t.
    effect:
      - reply: "\e[5;{display_height};{display_width}t"
    examples:
      - name: answers with a height and a width
        send: "\e[15t"
        reply: "\e[5;1000;1600t"
        form: '[0-9]+;[0-9]+t'

  - id: XTWINOPS.16
    name: Report Cell Size
    syntax: "CSI 16 t"
    profiles: [xterm]
    sources: [xterm-411]
    rule: Answers `CSI 6 ; height ; width t` with the size of one cell in pixels.
    cites:
      answers:
        source: xterm-411
        section: Functions using CSI, XTWINOPS 16
        demands: The answer is CSI 6 ; height ; width t.
    effect:
      - reply: "\e[6;{cell_height};{cell_width}t"
    examples:
      - name: answers with a height and a width
        send: "\e[16t"
        reply: "\e[6;13;6t"
        form: '[0-9]+;[0-9]+t'

  - id: XTWINOPS.18
    name: Report Text Area Size
    syntax: "CSI 18 t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: Answers `CSI 8 ; rows ; columns t` with the size of the screen.
    cites:
      answers:
        source: xterm-411
        section: Functions using CSI, XTWINOPS 18
        demands: The answer is CSI 8 ; height ; width t, with the size of the text area in characters.
    effect:
      - reply: "\e[8;{rows};{cols}t"
    examples:
      - name: answers with the rows and then the columns
        send: "\e[18t"
        reply: "\e[8;24;80t"
      - name: pays no heed to the margins
        cite: answers
        given: "\e[3;9r\e[?6h"
        send: "\e[18t"
        reply: "\e[8;24;80t"
      - name: follows a change of size
        given: "\e[8;20;60t"
        send: "\e[18t"
        reply: "\e[8;20;60t"
        de_facto: A window manager may refuse, alter or delay the request.
      - name: leaves the screen and the cursor alone
        cite: [answers, no-leak]
        given: "ab"
        send: "\e[18t"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: XTWINOPS.19
    name: Report Display Size
    syntax: "CSI 19 t"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: Answers `CSI 9 ; rows ; columns t` with the size of the display in cells.
    cites:
      answers:
        source: xterm-411
        section: Functions using CSI, XTWINOPS 19
        demands: The answer is CSI 9 ; height ; width t.
    effect:
      - reply: "\e[9;{display_height / cell_height};{display_width / cell_width}t"
    examples:
      - name: answers with rows and columns
        send: "\e[19t"
        reply: "\e[9;76;266t"
        form: '[0-9]+;[0-9]+t'
