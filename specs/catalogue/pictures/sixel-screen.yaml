# Sixel pictures among the text: the cursor, the margins, and what moves or erases them.
format: 1

entries:
  - id: SIXEL.CURSOR
    name: Cursor after a Sixel Picture
    syntax: &sixel "DCS {aspect} ; {background} ; {grid} q {data} ST"
    sources: [vt340-rm, xterm-411]
    rule: The cursor goes down with the picture, as the terminal's choices say, and the screen scrolls to make room.
    examples:
      - name: stays in the picture's first column
        given: "\e[3;5H"
        send: &tall "\eP9;1q\"1;1;12;36#1;2;100;0;0#1!12~-!12~-!12~-!12~-!12~-!12~\e\\"
        cursor: [5, 5]
        de_facto: &parted Terminals differ from the VT340 and from each other in where a picture leaves the cursor.
      - name: stays in its row after one band
        given: "\e[3;5H"
        send: "\eP9;1q\"1;1;12;6#1;2;100;0;0#1!12~\e\\"
        cursor: [3, 5]
        de_facto: *parted
      - name: goes to the row in which the last band starts
        choosing: { sixel-end-row: last-band }
        send: "\eP9;1q\"1;1;12;18#1;2;100;0;0#1!12~-!12~-!12~\e\\"
        cursor: [1, 1]
        de_facto: *parted
      - name: goes below the picture where that is the choice
        choosing: { sixel-end-row: below, sixel-end-column: first }
        given: "\e[3;5H"
        send: "\eP9;1q\"1;1;12;24#1;2;100;0;0#1!12~-!12~-!12~-!12~\e\\"
        cursor: [5, 1]
        de_facto: *parted
      - name: scrolls at the bottom of the screen
        given: "\e[23Hab\e[24;5H"
        send: *tall
        at: { "21;1": ab }
        cursor: [24, 5]
        de_facto: *parted
        state: { picture: "24,273 12x36 #ff0000" }
      - name: scrolls the region alone
        given: "\e[2Hab\e[9Hcd\e[11Hef\e[3;10r\e[10;5H"
        send: *tall
        at: { "2;1": ab, "7;1": cd, "11;1": ef }
        cursor: [10, 5]
        de_facto: *parted
        state: { picture: "24,91 12x36 #ff0000" }
      - name: does not scroll from below the region
        given: "\e[9Hab\e[3;10r\e[15;5H"
        send: *tall
        at: { "9;1": ab }
        cursor: [17, 5]
        de_facto: *parted
        state: { picture: "24,182 12x36 #ff0000" }
        deviation: xterm scrolls the region and takes the picture up into it, away from the cursor's cell.
      - name: loses what scrolls out of the region
        given: "\e[5;6r\e[6;5H"
        send: "\eP9;1q\"1;1;12;48#1;2;100;0;0#1!12~-!12~-!12~-!12~-!12~-!12~-!12~-!12~\e\\"
        cursor: [6, 5]
        de_facto: *parted
        state: { picture: "24,52 12x22 #ff0000" }
        deviation: xterm scrolls the picture past the top margin, which DECSTBM makes the limit of scrolling.
      - name: scrolls for the end of the last band
        choosing: { sixel-end-row: last-band }
        given: "\e[24Hab\e[24;5H"
        send: "\eP9;1q\"1;1;12;18#1;2;100;0;0#1!12~-!12~-!12~\e\\"
        at: { "23;1": ab }
        cursor: [23, 5]
        de_facto: *parted

  - id: SIXEL.SCREEN
    name: Sixel Pictures on the Screen
    syntax: *sixel
    sources: [vt340-rm]
    rule: A picture belongs to the cells that it covers. It moves with them, and goes when they are written or erased.
    cites:
      places:
        source: vt340-rm
        section: Chapter 14, Sixel Scrolling Mode
        demands: A picture starts at the top left of the cursor's cell.
        about: [state]
    examples:
      - name: leaves the text beside it
        given: "ab\e[1;20Hcd\e[1;5H"
        send: &band "\eP9;1q\"1;1;24;6#1;2;100;0;0#1!24~\e\\"
        then: &home "\e[H"
        at: { "1;1": ab, "1;20": cd }
        state: { picture: "24,0 24x6 #ff0000" }
      - name: shows two pictures at once
        cite: places
        given: "\eP9;1q\"1;1;12;6#2;2;0;0;100#2!12~\e\\\e[3;9H"
        send: *band
        then: *home
        state: { picture: "0,0 12x6 #0000ff; 48,26 24x6 #ff0000" }
      - name: covers an earlier picture
        given: "\eP9;1q\"1;1;40;6#2;2;0;0;100#2!40~\e\\\e[H"
        send: *band
        then: *home
        state: { picture: "0,0 24x6 #ff0000; 24,0 16x6 #0000ff" }
        de_facto: The manual does not say whether a picture takes whole cells.
      - name: is cut at the right edge
        given: "\e[1;79H"
        send: "\eP9;1q\"1;1;60;6#1;2;100;0;0#1!60~\e\\"
        then: *home
        state: { picture: "468,0 12x6 #ff0000" }
        de_facto: &unsaid The manual does not say how pictures and text act on each other.
      - name: moves up with a line feed
        given: &drawn "\e[5;3H\eP9;1q\"1;1;48;6#1;2;100;0;0#1!48~\e\\\e[5;4H"
        send: "\e[24H\n\n"
        state: { picture: "12,26 48x6 #ff0000" }
        de_facto: *unsaid
      - name: moves down with a reverse index
        given: *drawn
        send: "\e[H\eM"
        state: { picture: "12,65 48x6 #ff0000" }
        de_facto: *unsaid
      - name: leaves at the top of the screen
        given: *drawn
        send: "\e[24H\n\n\n\n\n"
        state: { picture: "" }
        de_facto: *unsaid
      - name: stays when a region below it scrolls
        given: *drawn
        send: "\e[8;12r\e[12Hab\n"
        at: { "11;1": ab }
        state: { picture: "12,52 48x6 #ff0000" }
        de_facto: *unsaid
      - name: goes from a cell that is written
        given: *drawn
        send: "x"
        at: { "5;4": x }
        state: { picture: "12,52 6x6 #ff0000; 24,52 36x6 #ff0000" }
        de_facto: *unsaid
      - name: goes from the cells that EL erases
        given: *drawn
        send: "\e[K"
        state: { picture: "12,52 6x6 #ff0000" }
        de_facto: *unsaid
      - name: goes when the screen is erased
        given: *drawn
        send: "\e[2J"
        state: { picture: "" }
        de_facto: *unsaid
      - name: goes with a reset
        given: *drawn
        send: "\ec"
        state: { picture: "" }
        de_facto: *unsaid
      - name: is hidden by the alternate screen
        given: *drawn
        send: "\e[?1049h"
        state: { picture: "" }
        de_facto: *unsaid
      - name: comes back with the normal screen
        given: "\e[5;3H\eP9;1q\"1;1;48;6#1;2;100;0;0#1!48~\e\\\e[H\e[?1049h"
        send: "\e[?1049l"
        state: { picture: "12,52 48x6 #ff0000" }
        de_facto: *unsaid
