# Reports about the window. Its place, its pixels and its display are the terminal's own, so most
# of these are checked for form alone.
format: 1

entries:
  - id: XTWINOPS.11
    name: Report Window State
    syntax: "CSI 11 t"
    profiles: [xterm]
    sources: [xterm-379, xterm-2010]
    rule: Answers `CSI 1 t` if the window is open, and `CSI 2 t` if it is an icon.
    effect:
      - reply: "\e[{iconified + 1}t"
    examples:
      - name: answers with one of the two states
        send: "\e[11t"
        reply: "\e[1t"
        form: '[12]t'

  - id: XTWINOPS.13
    name: Report Window Position
    syntax: "CSI 13 t"
    profiles: [xterm]
    sources: [xterm-379, xterm-2010]
    rule: >-
      Answers `CSI 3 ; x ; y t` with the window's place on the display, in pixels. A negative number
      is given as 65536 more.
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
    sources: [xterm-379]
    rule: Answers `CSI 3 ; x ; y t` with the text area's place on the display, in pixels.
    effect:
      - reply: "\e[3;{(window_x + 2) & 0xffff};{(window_y + 2) & 0xffff}t"
    examples:
      - name: answers with a position
        send: "\e[13;2t"
        reply: "\e[3;2;2t"
        form: '[0-9]+;[0-9]+t'

  - id: XTWINOPS.14
    name: Report Text Area Size in Pixels
    syntax: "CSI 14 t"
    profiles: [xterm]
    sources: [xterm-379, xterm-2010]
    rule: Answers `CSI 4 ; height ; width t` with the size of the text area in pixels.
    effect:
      - reply: "\e[4;{rows * 13};{cols * 6}t"
    examples:
      - name: answers with a height and a width
        send: "\e[14t"
        reply: "\e[4;312;480t"
        form: '[0-9]+;[0-9]+t'

  - id: XTWINOPS.14.2
    name: Report Window Size in Pixels
    syntax: "CSI 14 ; 2 t"
    profiles: [xterm]
    sources: [xterm-379]
    rule: Answers `CSI 4 ; height ; width t` with the size of the whole window in pixels.
    effect:
      - reply: "\e[4;{rows * 13 + 4};{cols * 6 + 4}t"
    examples:
      - name: answers with a height and a width
        send: "\e[14;2t"
        reply: "\e[4;316;484t"
        form: '[0-9]+;[0-9]+t'

  - id: XTWINOPS.15
    name: Report Display Size in Pixels
    syntax: "CSI 15 t"
    profiles: [xterm]
    sources: [xterm-379]
    rule: Answers `CSI 5 ; height ; width t` with the size of the display in pixels.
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
    sources: [xterm-379]
    rule: Answers `CSI 6 ; height ; width t` with the size of one cell in pixels.
    effect:
      - reply: "\e[6;13;6t"
    examples:
      - name: answers with a height and a width
        send: "\e[16t"
        reply: "\e[6;13;6t"
        form: '[0-9]+;[0-9]+t'

  - id: XTWINOPS.18
    name: Report Text Area Size
    syntax: "CSI 18 t"
    profiles: [xterm]
    sources: [xterm-379, xterm-2010, hterm]
    rule: Answers `CSI 8 ; rows ; columns t` with the size of the screen.
    effect:
      - reply: "\e[8;{rows};{cols}t"
    examples:
      - name: answers with the rows and then the columns
        send: "\e[18t"
        reply: "\e[8;24;80t"
      - name: pays no heed to the margins
        given: "\e[3;9r\e[?6h"
        send: "\e[18t"
        reply: "\e[8;24;80t"
      - name: follows a change of size
        given: "\e[8;20;60t"
        send: "\e[18t"
        reply: "\e[8;20;60t"
        de_facto: A window manager may refuse, alter or delay the request.
      - name: leaves the screen and the cursor alone
        given: "ab"
        send: "\e[18t"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: XTWINOPS.19
    name: Report Display Size
    syntax: "CSI 19 t"
    profiles: [xterm]
    sources: [xterm-379, xterm-2010]
    rule: Answers `CSI 9 ; rows ; columns t` with the size of the display in cells.
    effect:
      - reply: "\e[9;{display_height / 13};{display_width / 6}t"
    examples:
      - name: answers with rows and columns
        send: "\e[19t"
        reply: "\e[9;76;266t"
        form: '[0-9]+;[0-9]+t'
