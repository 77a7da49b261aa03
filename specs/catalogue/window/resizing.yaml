# What becomes of the screen when the user resizes the window. No document settles it, so only lost or
# doubled text fails a terminal. The lines start on row 6, to leave room for them to move up or down. A
# space stands for a prompt.
format: 1

sources:
  - { id: line-reflow, title: "Line Reflow Reconfiguration (Contour's VT extensions)" }
  - { id: xtermjs-options, title: "xterm.js: ITerminalOptions" }
  - { id: in-band-resize, title: "Private Mode for In-Band Window Resize Notifications" }

constants:
  # The values of `reflows`, beside 0 and 1.
  REFLOWS_UPWARD: 2
  REFLOWS_OTHER_LINES: 3

choices:
  - id: resizing
    name: What a new width does to long lines
    variable: reflows
    probe: "\n\n\n\n\n\e[30Cabcdefghijklmnopqrst\r\n\e[30CABCDEFGHIJKLMNOPQRST<resize 40x>\e[H"
    options:
      cuts: { value: 0, means: They are cut at the edge., source: xterm-itself, section: Patch 379 }
      reflows:
        { value: 1, means: "They are reflowed, into the blank rows below.", source: line-reflow, section: Introduction }
      reflows-upward:
        { value: 2, means: "They are reflowed, and push the rows above them up.", source: line-reflow, section: Introduction }
      reflows-other-lines:
        { value: 3, means: "They are reflowed, but the cursor's is cut.", source: xtermjs-options, section: reflowCursorLine }

routines:
  follow_window:
    do:
      - let: { waiting: pending_wrap }
      - resize: { rows: new_rows, cols: "reflows ? cols : new_cols" }
      - set: { pending_wrap: waiting }
      - reflow: { cols: new_cols, upward: reflows == REFLOWS_UPWARD, spare_cursor_line: reflows == REFLOWS_OTHER_LINES }

  report_size:
    do:
      - if: reports_size
        then: [reply: "\e[48;{rows};{cols};{rows * cell_height};{cols * cell_width}t"]

entries:
  - id: DECSET.2048
    name: In-Band Resize Notifications
    syntax: "CSI ? 2048 h"
    sources: [in-band-resize]
    rule: Each time that it is set, the terminal sends `CSI 48 ; rows ; columns ; height ; width t` at once.
    cites:
      at-once:
        source: in-band-resize
        section: Reports, and Implementation Notes
        demands: Setting the mode sends `CSI 48 ; rows ; columns ; height ; width t` at once, even if it was set already.
        about: [reply]
      reported:
        source: in-band-resize
        section: Detection and Enabling
        demands: DECRQM tells whether the mode is set, and DECRST turns the reports off.
        about: [state, reply]
    mode: { variable: reports_size }
    effect: [report_size]
    undo: "\e[?2048l"
    form: &pixels ';\d+;\d+t'
    examples:
      - { name: reports the size at once, send: "\e[?2048h", reply: "\e[48;24;80;312;480t" }
      - { name: reports it again when set again, cite: at-once, given: "\e[?2048h", send: "\e[?2048h", reply: "\e[48;24;80;312;480t\e[48;24;80;312;480t" }
      - { name: sends nothing when reset, cite: reported, idle: true, send: "\e[?2048l", reply: "" }
      - { name: is reported as set, cite: reported, send: "\e[?2048h", state: { DECSET.2048: set } }

  - id: RESIZE.REPORT
    name: A Resize, Reported In Band
    syntax: RESIZE
    when: reports_size
    sources: [in-band-resize]
    rule: While mode 2048 is set, the new size is sent after each resize.
    effect: [follow_window, report_size]
    form: *pixels
    cites:
      resized:
        source: in-band-resize
        section: Reports, and Example
        demands: When the user changes the window's size, the terminal sends a report with the new rows and columns.
        about: [reply]
    examples:
      - { name: reports a new width, given: "\e[?2048h", send: "<resize 40x>", reply: "\e[48;24;80;312;480t\e[48;24;40;312;240t" }
      - { name: reports a new height, cite: resized, given: "\e[?2048h", send: "<resize x12>", reply: "\e[48;24;80;312;480t\e[48;12;80;156;480t" }

  - id: RESIZE
    name: A Resize That Cuts
    syntax: RESIZE
    when: not reflows
    sources: [xterm-itself]
    rule: The rows are cut or extended at the right edge, and the cursor stays within the screen.
    effect: [follow_window]
    de_facto: &unsettled
      - why: &no-document No document says what a resize does to the screen.
    examples:
      - { name: takes the new size, given: "ab", send: "<resize 40x12>", size: [12, 40], rows: ["ab"], cursor: [1, 3] }
      - { name: cuts a line at the edge, given: "\e[6;39Habcd\r\n ", send: "<resize 40x>", at: { "6;39": ab } }
      - { name: does not bring back what it cut, given: "\e[6;39Habcd\r\n ", send: "<resize 40x><resize 80x>", at: { "6;39": ab } }
      - { name: leaves a wrapped line as it is, given: "\e[6;79Habcd\r\n ", send: "<resize 90x>", at: { "6;79": ab, "7;1": cd } }
      - { name: brings the cursor within the screen, given: "\e[6;60H", send: "<resize 40x>", cursor: [6, 40] }

  - id: REFLOW
    name: Reflow
    syntax: RESIZE
    when: reflows
    sources: [line-reflow]
    rule: A line that wrapped, or that no longer fits, is broken again at the new width. Hard line ends stay.
    effect: [follow_window]
    de_facto: *unsettled
    examples:
      - name: takes the new width
        choosing: &reflowing { resizing: reflows }
        given: "\n\n\n\n\n\e[38Cabcd\r\n "
        send: "<resize 40x>"
        size: [24, 40]
        at: { "6;39": ab, "7;1": cd }
        cursor: [8, 2]
      - name: breaks a line several times
        choosing: *reflowing
        given: "\e[6;29Habcd\e[6;59Hefgh\r\n "
        send: "<resize 30x>"
        at: { "6;29": ab, "7;1": cd, "7;29": ef, "8;1": gh }
      - name: joins a line that wrapped
        choosing: *reflowing
        given: "\e[6;79Habcd\r\n "
        send: "<resize 90x>"
        at: { "6;79": abcd }
        cursor: [7, 2]
      - name: moves the break of a line that wrapped
        choosing: *reflowing
        given: "\e[6;79Habcdef\r\n "
        send: "<resize 82x>"
        at: { "6;79": abcd, "7;1": ef }
      - name: keeps a hard line end after a full row
        choosing: *reflowing
        given: "\e[6;79Hab\r\ncd\r\n "
        send: "<resize 90x>"
        at: { "6;79": ab, "7;1": cd }
      - name: adds no row to a line that just fits
        choosing: *reflowing
        given: "\e[6;39Hab\r\ncd\r\n "
        send: "<resize 40x>"
        at: { "6;39": ab, "7;1": cd }
      - name: keeps a blank line between two others
        choosing: *reflowing
        given: "\e[6;39Habcd\r\n\nef\r\n "
        send: "<resize 40x>"
        at: { "6;39": ab, "7;1": cd, "9;1": ef }
      - name: keeps a space at the break
        choosing: *reflowing
        given: "\e[6;79Ha  b\r\n "
        send: "<resize 90x>"
        at: { "6;79": "a  b" }

  - id: REFLOW.TEXT
    name: Text Through a Reflow
    syntax: RESIZE
    when: reflows
    sources: [vtproof]
    rule: The screen and the history together hold the same text afterwards, and narrower then wider gives the screen back.
    examples:
      - name: loses nothing when narrower
        choosing: *reflowing
        given: "one\e[2;39Habcd\r\ntwo\r\n "
        send: "<resize 40x>"
        at: { "1;1": one, "2;39": ab, "3;1": cd, "4;1": two }
        state: { history: "" }
      - name: gives the screen back
        choosing: *reflowing
        given: "one\e[2;39Habcd\e[3;79Hefgh\r\ntwo\r\n "
        send: "<resize 40x><resize 80x>"
        at: { "1;1": one, "2;39": abcd, "3;79": ef, "4;1": gh, "5;1": two }
        state: { history: "" }
      - name: pushes rows off a full screen into the history
        choosing: *reflowing
        given: "one\r\ntwo\e[23;39Habcd\e[999H"
        send: "<resize 40x>"
        at: { "1;1": two, "22;39": ab, "23;1": cd }
        state: { history: "one|" }
      - name: reflows the history
        choosing: *reflowing
        given: "\e[1;19Habcd\r\ntwo\e[999H\n\n"
        send: "<resize 20x>"
        rows: []
        state: { history: "                  ab|cd|two|" }
      - name: joins a line that starts in the history
        choosing: *reflowing
        given: "one\e[2;79Habcd\r\ntwo\e[999H\n\n"
        send: "<resize 90x>"
        at: { "1;79": abcd, "2;1": two }
        state: { history: "one|" }

  - id: REFLOW.WIDE
    name: Wide Characters Through a Reflow
    syntax: RESIZE
    when: reflows
    sources: [line-reflow]
    rule: A wide character or a cluster goes to the next row whole, and the gap that it leaves is no part of the text.
    examples:
      - name: does not cut a wide character
        choosing: *reflowing
        given: "\e[6;39Ha中b\r\n "
        send: "<resize 40x>"
        at: { "6;39": a, "7;1": 中b }
        deviation: &half xterm keeps the left half of a wide character that the edge cuts.
      - name: closes the gap before a wide character
        choosing: *reflowing
        given: "\e[6;79Ha中b\r\n "
        send: "<resize 90x>"
        at: { "6;79": a中b }
      - name: gives a wide character back
        choosing: *reflowing
        given: "\e[6;39Ha中b\r\n "
        send: "<resize 40x><resize 80x>"
        at: { "6;39": a中b }
        deviation: *half
      - name: keeps a mark with its letter
        choosing: *reflowing
        given: "\e[6;39Haq\u0308x\u0301b\r\n "
        send: "<resize 40x>"
        at: { "6;39": "aq\u0308", "7;1": "x\u0301b" }
      - name: does not cut a cluster
        choosing: *reflowing
        given: "\e[?2027h\e[6;39Ha\U0001f468\u200d\U0001f469b\r\n "
        send: "<resize 40x>"
        then: "\e[7;1H\e[2X"
        at: { "6;39": a, "7;3": b }

  - id: REFLOW.STYLES
    name: Styles Through a Reflow
    syntax: RESIZE
    when: reflows
    sources: [line-reflow]
    rule: Styles and links stay with their text.
    examples:
      - name: keeps styles with their text
        choosing: *reflowing
        given: "\e[6;39Ha\e[31mbc\e[0;44md\e[me\r\n "
        send: "<resize 40x>"
        styles: { "6;39": plain, "6;40": fg=1, "7;1": fg=1, "7;2": bg=4, "7;3": plain }
      - name: keeps a coloured space at the end of a line
        choosing: *reflowing
        given: "\e[6;39Ha\e[44m   \e[m\r\n "
        send: "<resize 40x>"
        styles: { "6;40": bg=4, "7;2": bg=4, "7;3": plain }
      - name: keeps a link with its text
        choosing: *reflowing
        given: "\e[6;39Ha\e]8;;https://example.invalid/\e\\bc\e]8;;\e\\d\r\n "
        send: "<resize 40x>"
        state: { links: "6;40-40 https://example.invalid/, 7;1-1 https://example.invalid/" }

  - id: REFLOW.CURSOR
    name: The Cursor Through a Reflow
    syntax: RESIZE
    when: reflows
    sources: [line-reflow]
    rule: The cursor and the saved cursor stay on their characters, and after the last one if that is where they were.
    examples:
      - { name: stays on its character, choosing: *reflowing, given: "\e[6;39Habcd\b", send: "<resize 40x>", cursor: [7, 2] }
      - { name: stays after the text, choosing: *reflowing, given: "\e[6;39Habcd", send: "<resize 40x>", cursor: [7, 3] }
      - { name: goes up with a joined line, choosing: *reflowing, given: "\e[6;79Habcd", send: "<resize 90x>", cursor: [6, 83] }
      - { name: stays on a blank line, choosing: *reflowing, given: "\e[6;39Habcd\r\n", send: "<resize 40x>", cursor: [8, 1] }
      - name: goes on after a pending wrap
        choosing: *reflowing
        given: "\e[6;79Hab"
        send: "<resize 90x>"
        then: c
        at: { "6;79": abc }
      - name: goes on after a line that now fills its row
        choosing: *reflowing
        given: "\e[6;39Hab"
        send: "<resize 40x>"
        then: c
        at: { "6;39": ab, "7;1": c }
      - name: keeps the saved cursor after its text
        choosing: *reflowing
        given: "\e[1;80Hab\e7\r\n "
        send: "<resize 100x>"
        then: "\e8x"
        at: { "1;80": abx }
      - name: keeps the saved cursor below a line that grows
        choosing: *reflowing
        given: "\e[6;39Habcd\r\nef\e7\r\n "
        send: "<resize 40x>"
        then: "\e8x"
        at: { "6;39": ab, "7;1": cd, "8;1": efx }

  - id: REFLOW.ALTERNATE
    name: The Alternate Screen Through a Reflow
    syntax: RESIZE
    when: reflows
    sources: [line-reflow]
    rule: The alternate screen is cut. The normal one is reflowed behind it, with the cursor that mode 1049 saved.
    examples:
      - name: reflows the normal screen behind it
        choosing: *reflowing
        given: "\e[6;39Habcd\r\nef\e[?1049h"
        send: "<resize 40x>"
        then: "\e[?1049lx"
        at: { "6;39": ab, "7;1": cd, "8;1": efx }
      - name: cuts the alternate screen
        choosing: *reflowing
        given: "\e[?1049h\e[6;39Habcd\r\nef"
        send: "<resize 40x>"
        at: { "6;39": ab, "7;1": ef }

  - id: RESIZE.HEIGHT
    name: A New Height
    syntax: RESIZE
    sources: [xterm-itself]
    rule: >-
      A shorter screen loses the rows below the cursor first, and then those at the top, which go to the history.
      A taller one gets them back.
    examples:
      - { name: drops blank rows first, given: "a\r\nb", send: "<resize x12>", rows: [a, b], size: [12, 80], cursor: [2, 2] }
      - name: keeps the cursor's row on the screen
        given: "a\r\nb\r\nc\e[14Hd"
        send: "<resize x12>"
        at: { "1;1": c, "12;1": d }
        state: { history: "a|b|" }
      - { name: adds blank rows below, given: "a\r\nb", send: "<resize x30>", rows: [a, b], cursor: [2, 2] }
      - { name: brings rows back from the history, given: "a\r\nb\e[999H\n", send: "<resize x30>", rows: [a, b], cursor: [25, 1] }

  - id: RESIZE.SETTINGS
    name: Margins and Tab Stops Through a Resize
    syntax: RESIZE
    sources: [xterm-itself]
    rule: The margins go to the new edges. Tab stops stay, and new columns have one in every eight.
    examples:
      - name: takes the bottom margin to the new edge
        given: "a\e[2Hb"
        send: "<resize x30>"
        then: "\e[30Hc\n"
        at: { "1;1": b, "29;1": c }
      - name: clears a scrolling region
        given: "a\e[2Hb\e[2;5r"
        send: "<resize x12>"
        then: "\e[5H\nc"
        at: { "1;1": a, "2;1": b, "6;1": c }
      - name: clears the side margins
        given: "\e[?69h\e[2;5s"
        send: "<resize 40x>"
        then: "\e[1;4Habcd"
        at: { "1;4": abcd }
      - { name: keeps a tab stop, given: "\e[3g\e[1;5H\eH\r", send: "<resize 40x>", then: "\t", cursor: [1, 5] }
      - { name: has tab stops in new columns, send: "<resize 100x>", then: "\e[1;82H\t", cursor: [1, 89] }
