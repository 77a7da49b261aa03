# Modes in which the terminal's own selection and the host work together: highlight tracking, and
# the buttons that steer a line editor.
format: 1

constants:
  # The values of `highlight`.
  HIGHLIGHT_IDLE: 0
  HIGHLIGHT_AWAITS_HOST: 1
  HIGHLIGHT_RUNNING: 2
  DOUBLE_CLICK: 2

conditions:
  is_mouse_in_decimal: mouse_encoding != MOUSE_IN_BYTES and mouse_encoding != MOUSE_IN_UTF8
  is_pointer_in_cursor_row: pointer_row == row

variables:
  highlight: 0
  # What XTHIMOUSE gave: where the region starts, its first row, and the row below its last.
  highlight_row: 0
  highlight_col: 0
  highlight_first: 0
  highlight_last: 0
  # Under mode 2003: the column where button 1 began a selection, and clicks of button 3 since.
  # A selection outlives a full reset.
  selection_col: { initial: 0, groups: [] }
  extending_clicks: { initial: 0, groups: [] }

routines:
  report_place:
    params: [line, column, is_first]
    do:
      - if: is_mouse_in_decimal
        then: [reply: "{is_first ? '' : ';'}{column};{line}"]
        else: [report_mouse_value: { value: column }, report_mouse_value: { value: line }]

  end_highlight:
    do:
      - let: { line: "clamp(pointer_row, highlight_first, highlight_last - 1)" }
      - if: highlight_row < line or highlight_row == line and highlight_col <= pointer_col
        then:
          - report_highlight:
              { start_row: highlight_row, start_col: highlight_col, end_row: line, end_col: pointer_col, line: line }
        else:
          - report_highlight:
              { start_row: line, start_col: pointer_col, end_row: highlight_row, end_col: highlight_col, line: line }

  # The region is in reading order; `line` is the pointer's row, within the host's limits.
  report_highlight:
    params: [start_row, start_col, end_row, end_col, line]
    do:
      # A place past a row's text stands for the start of the next row.
      - if: start_col > length(row_text(start_row)) + 1
        then: [set: { start_row: start_row + 1, start_col: 1 }]
      - if: end_col > length(row_text(end_row)) + 1
        then: [set: { end_row: end_row + 1, end_col: 1 }]
      - if: start_row == end_row and start_col == end_col
        then: [stop]
      - let:
          starts_at_host: start_row == highlight_row and start_col == highlight_col
          ends_at_pointer: end_row == line and end_col == pointer_col
      - let: { is_short: starts_at_host and ends_at_pointer }
      - let: { final: "is_short ? 't' : 'T'" }
      - if: is_mouse_in_decimal
        then: [reply: "\e[{mouse_encoding == MOUSE_IN_URXVT ? '' : '<'}"]
        else: [reply: "\e[{final}"]
      - if: not is_short
        then:
          - report_place: { line: start_row, column: start_col, is_first: 1 }
          - report_place: { line: end_row, column: end_col, is_first: 0 }
      - report_place: { line: line, column: pointer_col, is_first: is_short }
      - if: is_mouse_in_decimal
        then: [reply: "{final}"]

  step_to:
    params: [column]
    do:
      - if: column > col
        then: [send_cursor_controls: { final: "'C'", times: column - col }]
        else: [send_cursor_controls: { final: "'D'", times: col - column }]

entries:
  - id: MOUSE.HIGHLIGHT
    name: Highlight Tracking Reports
    syntax: MOUSE
    when: is_highlighting_button and mouse_action != MOVE
    sources: [xterm-411, xterm-2010]
    rule: >-
      Under mode 1001 a press of button 1 is reported as in normal tracking, and the host answers
      with XTHIMOUSE. The release then sends CSI t and the end of what was highlighted, or CSI T and
      its start, its end and the pointer's position.
    effect:
      - if: mouse_action == RELEASE and highlight == HIGHLIGHT_RUNNING
        then: [end_highlight]
        else: [report_button]
      - set: { highlight: "mouse_action == PRESS ? HIGHLIGHT_AWAITS_HOST : HIGHLIGHT_IDLE" }
    de_facto:
      - when: mouse_action == RELEASE
        why: The editions of the xterm document disagree on when each of the two endings is sent.
    errata:
      - >-
        Today's xterm document gives CSI t for a start and an end that are the same. xterm sends
        nothing then; it sends CSI t when the region runs just from the host's start to the pointer.
    examples:
      - name: sends the end of a region within the text
        given: &text "abcdefghij\r\nabcdefghij\r\nabcdefghij\r\nabcdefghij<move 3;5>\e[?1001h"
        send: &forward "<press 1>\e[1;5;3;1;5T<move 3;8><release 1>"
        reply: "\e[M %#\e[t(#"
      - name: sends all three places for a drag backwards
        given: *text
        send: &backward "<press 1>\e[1;5;3;1;5T<move 1;3><release 1>"
        reply: "\e[M %#\e[T#!%##!"
      - name: ends at the next row for a drag past the text
        given: *text
        send: "<press 1>\e[1;5;3;1;5T<move 3;20><release 1>"
        reply: "\e[M %#\e[T%#!$4#"
      - name: stays above the last row
        given: *text
        send: "<press 1>\e[1;5;3;1;4T<move 4;8><release 1>"
        reply: "\e[M %#\e[t(#"
      - name: does not go above the first row
        given: *text
        send: "<press 1>\e[1;5;3;3;5T<move 1;8><release 1>"
        reply: "\e[M %#\e[t(#"
      - name: starts where the host says
        given: *text
        send: "<press 1>\e[1;9;4;1;5T<move 3;8><release 1>"
        reply: "\e[M %#\e[T(#)$(#"
      - name: sends no ending for an empty region
        given: *text
        send: "<press 1>\e[1;5;3;1;5T<release 1>"
        reply: "\e[M %#"
      - name: reports a plain release when the host declines
        given: *text
        send: "<press 1>\e[0;5;3;1;5T<move 3;8><release 1>"
        reply: "\e[M %#\e[M#(#"
      - name: leaves the other buttons to normal tracking
        given: *text
        send: *forward
        then: "<press 3><release 3>"
        reply: "\e[M %#\e[t(#\e[M\"(#\e[M#(#"
      - name: spells the short ending in the SGR encoding
        given: &sgr "abcdefghij\r\nabcdefghij\r\nabcdefghij<move 3;5>\e[?1001h\e[?1006h"
        send: *forward
        reply: "\e[<0;5;3M\e[<8;3t"
      - name: spells the long ending in the SGR encoding
        given: *sgr
        send: *backward
        reply: "\e[<0;5;3M\e[<3;1;5;3;3;1T"
      - name: takes the urxvt encoding
        given: "abcdefghij\r\nabcdefghij\r\nabcdefghij<move 3;5>\e[?1001h\e[?1015h"
        send: *forward
        reply: "\e[32;5;3M\e[8;3t"
      - name: sends all three places for a drag backwards within a row
        given: *text
        send: "<press 1>\e[1;5;3;1;5T<move 3;2><release 1>"
        reply: "\e[M %#\e[T\"#%#\"#"
      - name: may end just after the text
        given: *text
        send: "<press 1>\e[1;5;3;1;5T<move 3;11><release 1>"
        reply: "\e[M %#\e[t+#"
      - name: may start just after the text
        given: *text
        send: "<press 1>\e[1;11;2;1;5T<move 3;8><release 1>"
        reply: "\e[M %#\e[t(#"
      - name: starts at the next row for a start past the text
        given: *text
        send: "<press 1>\e[1;20;2;1;5T<move 3;8><release 1>"
        reply: "\e[M %#\e[T!#(#(#"

  - id: MOUSE.READLINE-MOVE
    name: Readline Click
    syntax: MOUSE
    when: click_moves_point and is_mouse_unclaimed and mouse_action == RELEASE and button == LEFT_BUTTON
    sources: [xterm-411]
    rule: >-
      Under mode 2001, a click of button 1 in the cursor's row sends as many cursor left or cursor
      right controls as lead from the cursor to the pointer.
    cites:
      steps:
        source: xterm-411
        section: Readline Modes, 2001
        demands: >-
          Only a click of button 1 in the cursor's row sends anything: the cursor left or cursor right controls
          that lead from the cursor to the click.
        about: [reply]
    effect:
      - if: is_pointer_in_cursor_row
        then: [step_to: { column: pointer_col }]
    # A click of another button comes first, so that this one is not the second of a double click.
    examples:
      - name: steps left to the pointer
        given: "abcdefghij<move 1;8><press 3><release 3>\e[?2001h"
        send: &click "<press 1><release 1>"
        reply: "\e[D\e[D\e[D"
      - name: steps right to the pointer
        cite: steps
        given: "abcdefghij\e[1;3H<move 1;5><press 3><release 3>\e[?2001h"
        send: *click
        reply: "\e[C\e[C"
      - name: sends nothing in another row
        cite: steps
        given: "abcdefghij<move 3;5><press 3><release 3>\e[?2001h"
        send: *click
        reply: ""
      - name: steps on the release
        given: "abcdefghij<move 1;14><press 3><release 3>\e[?2001h"
        send: "<press 1><move 1;13><release 1>"
        reply: "\e[C\e[C"
        de_facto: The document does not say whether the press or the release sends them.

  - id: MOUSE.READLINE-PASTE
    name: Readline Paste at the Pointer
    syntax: MOUSE
    when: paste_moves_point and is_mouse_unclaimed and mouse_action == RELEASE and button == MIDDLE_BUTTON
    sources: [xterm-411]
    rule: >-
      Under mode 2002, a paste with button 2 in the cursor's row first sends the cursor controls that
      lead from the cursor to the pointer.
    cites:
      steps:
        source: xterm-411
        section: Readline Modes, 2002
        demands: >-
          While the mouse is not tracked, a paste by a click in the cursor's row sends the cursor left or cursor
          right controls that lead to the click.
        about: [reply]
    effect:
      - if: is_pointer_in_cursor_row
        then: [step_to: { column: pointer_col }]
      - if: pasted != ''
        then: [send_paste]
    examples:
      - name: steps to the pointer even if there is nothing to paste
        given: "abcdefghij<move 1;8>\e[?2002h"
        send: "<press 2><release 2>"
        reply: "\e[D\e[D\e[D"
      - name: steps on the release
        given: "abcdefghij<move 1;8>"
        send: "<press 2>\e[?2002h<release 2>"
        reply: "\e[D\e[D\e[D"
        de_facto: The document does not say whether the press or the release sends them.

  # The reference has no clock: it takes two clicks in a row for a double click.
  - id: MOUSE.READLINE-DELETE
    name: Readline Deletion of the Selection
    syntax: MOUSE
    when: >-
      double_click_deletes and is_mouse_unclaimed and (button == LEFT_BUTTON and mouse_action == PRESS or button
      == RIGHT_BUTTON and mouse_action == RELEASE)
    sources: [xterm-411]
    rule: >-
      Under mode 2003, a double click of button 3 that extends a selection in the cursor's row sends
      the cursor controls that lead to its end, and then an erase character for each one selected.
    effect:
      - if: button == LEFT_BUTTON
        then:
          - set: { selection_col: "is_pointer_in_cursor_row ? pointer_col : 0", extending_clicks: 0 }
          - stop
      - set: { extending_clicks: extending_clicks + 1 }
      - if: extending_clicks == DOUBLE_CLICK and selection_col and is_pointer_in_cursor_row
        then:
          - let: { first: "min(selection_col, pointer_col)", last: "max(selection_col, pointer_col)" }
          - step_to: { column: last }
          - for: { as: i, from: first, to: last - 1, do: [reply: "\x7f"] }
    form: '[\x08\x7f]'
    examples:
      - name: steps to the end of the selection and erases it
        given: "abcdefghij<move 1;3><press 3><release 3>\e[?2003h<press 1><release 1><move 1;6>"
        send: "<press 3><release 3><press 3><release 3>"
        reply: "\e[D\e[D\e[D\e[D\e[D\x7f\x7f\x7f"
        de_facto: The document does not say where the selection ends within the pointer's cell.
      - name: sends nothing for a single click
        given: "abcdefghij<move 1;3><press 3><release 3>\e[?2003h<press 1><release 1><move 1;6>"
        send: "<press 3><release 3>"
        reply: ""
        de_facto: The document does not say how clicks are counted.
      - name: erases a selection that was extended to the left
        given: "abcdefghij<move 1;6><press 3><release 3>\e[?2003h<press 1><release 1><move 1;3>"
        send: "<press 3><release 3><press 3><release 3>"
        reply: "\e[D\e[D\e[D\e[D\e[D\x7f\x7f\x7f"
        de_facto: The document does not say where the selection ends within the pointer's cell.
      - name: counts clicks afresh for a new selection
        given: "abcdefghij<move 1;2><press 3><release 3>\e[?2003h<press 1><release 1><move 1;8><press 3><release 3><move 1;3><press 1><release 1><move 1;6>"
        send: "<press 3><release 3>"
        reply: ""
        de_facto: The document does not say how clicks are counted.
      - name: waits for the second release
        given: "abcdefghij<move 1;3><press 3><release 3>\e[?2003h<press 1><release 1><move 1;6>"
        send: "<press 3><release 3><press 3><move 3;6><release 3>"
        reply: ""
        de_facto: The document does not say whether the press or the release sends them.
      - name: erases a selection that was begun before a full reset
        given: "abcdefghij<move 1;3>\e[?2003h<press 1><release 1>\ecabcdefghij\e[?2003h<move 1;6>"
        send: "<press 3><release 3><press 3><release 3>"
        reply: "\e[D\e[D\e[D\e[D\e[D\x7f\x7f\x7f"
        de_facto: The document does not say what a reset does to the selection.
