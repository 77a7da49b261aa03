# Which mouse and focus events the terminal reports.
format: 1

constants:
  # The values of `mouse_protocol`: each is its mode's number.
  MOUSE_UNTRACKED: 0
  MOUSE_X10_TRACKING: 9
  MOUSE_NORMAL_TRACKING: 1000
  MOUSE_HIGHLIGHT_TRACKING: 1001
  MOUSE_DRAG_TRACKING: 1002
  MOUSE_MOTION_TRACKING: 1003

variables:
  # The tracking mode in force. They exclude each other.
  mouse_protocol: 0

routines:
  # Resetting any of the modes ends tracking.
  switch_mouse_protocol:
    params: [protocol, wanted]
    do:
      - set: { mouse_protocol: "wanted ? protocol : MOUSE_UNTRACKED" }

entries:
  - id: DECSET.9
    name: X10 Mouse Reporting
    syntax: "CSI ? 9 h"
    profiles: [xterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: While it is set, each press of a mouse button is reported with its position.
    cites:
      set: &mode-set
        source: xterm-411
        section: DEC Private Mode Set (DECSET), and Request DEC private mode (DECRQM)
        demands: DECSET with this number sets the mode, and a request for it then answers that it is set.
        about: [state]
        optional: true
      reset: &mode-reset
        source: xterm-411
        section: DEC Private Mode Reset (DECRST), and Request DEC private mode (DECRQM)
        demands: DECRST with this number resets the mode, and a request for it then answers that it is reset.
        about: [state]
    mode: { report: "mouse_protocol == MOUSE_X10_TRACKING ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - switch_mouse_protocol: { protocol: MOUSE_X10_TRACKING, wanted: on }
    undo: "\e[?9l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?9h\e[?9l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: set
        send: "\e[?9h"
        state: { DECSET.9: set }
      - name: can be reset
        cite: reset
        given: "\e[?9h"
        send: "\e[?9l"
        state: { DECSET.9: reset }
      - name: outlives a soft reset
        de_facto: &resets The documents do not say what a reset does to this mode.
        send: "\e[?9h"
        then: "\e[!p"
        state: { DECSET.9: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?9h"
        then: "\ec"
        state: { DECSET.9: reset }

  - id: DECSET.1000
    name: Normal Mouse Tracking
    syntax: "CSI ? 1000 h"
    profiles: [xterm, hterm, linux]
    sources: [xterm-411, xterm-2010, hterm, console-codes]
    rule: >-
      While it is set, presses and releases of mouse buttons are reported with their position and
      modifiers.
    cites: { set: *mode-set, reset: *mode-reset }
    mode: { report: "mouse_protocol == MOUSE_NORMAL_TRACKING ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - switch_mouse_protocol: { protocol: MOUSE_NORMAL_TRACKING, wanted: on }
    undo: "\e[?1000l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1000h\e[?1000l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: set
        send: "\e[?1000h"
        state: { DECSET.1000: set }
      - name: can be reset
        cite: reset
        given: "\e[?1000h"
        send: "\e[?1000l"
        state: { DECSET.1000: reset }
      - name: outlives a soft reset
        de_facto: *resets
        send: "\e[?1000h"
        then: "\e[!p"
        state: { DECSET.1000: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?1000h"
        then: "\ec"
        state: { DECSET.1000: reset }

  - id: DECSET.1001
    name: Highlight Mouse Tracking
    syntax: "CSI ? 1001 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: >-
      While it is set, a press is reported, and the host answers with XTHIMOUSE to say what dragging
      may highlight.
    cites: { set: *mode-set, reset: *mode-reset }
    mode: { report: "mouse_protocol == MOUSE_HIGHLIGHT_TRACKING ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - switch_mouse_protocol: { protocol: MOUSE_HIGHLIGHT_TRACKING, wanted: on }
    undo: "\e[?1001l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1001h\e[?1001l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: set
        send: "\e[?1001h"
        state: { DECSET.1001: set }
      - name: can be reset
        cite: reset
        given: "\e[?1001h"
        send: "\e[?1001l"
        state: { DECSET.1001: reset }
      - name: outlives a soft reset
        de_facto: *resets
        send: "\e[?1001h"
        then: "\e[!p"
        state: { DECSET.1001: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?1001h"
        then: "\ec"
        state: { DECSET.1001: reset }

  - id: DECSET.1002
    name: Button-Event Mouse Tracking
    syntax: "CSI ? 1002 h"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: As mode 1000, and motion to another cell is also reported while a button is down.
    cites: { set: *mode-set, reset: *mode-reset }
    mode: { report: "mouse_protocol == MOUSE_DRAG_TRACKING ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - switch_mouse_protocol: { protocol: MOUSE_DRAG_TRACKING, wanted: on }
    undo: "\e[?1002l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1002h\e[?1002l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: set
        send: "\e[?1002h"
        state: { DECSET.1002: set }
      - name: can be reset
        cite: reset
        given: "\e[?1002h"
        send: "\e[?1002l"
        state: { DECSET.1002: reset }
      - name: outlives a soft reset
        de_facto: *resets
        send: "\e[?1002h"
        then: "\e[!p"
        state: { DECSET.1002: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?1002h"
        then: "\ec"
        state: { DECSET.1002: reset }
      - name: replaces another tracking mode
        de_facto: The documents do not say how a mode that has been replaced is reported.
        given: "\e[?1000h"
        send: "\e[?1002h"
        state: { DECSET.1000: reset, DECSET.1002: set }
      - name: ends when another tracking mode is reset
        de_facto: &others The documents do not say what resetting one of these modes does to another that is set.
        send: "\e[?1002h"
        then: "\e[?1000l"
        state: { DECSET.1002: reset }

  - id: DECSET.1003
    name: Any-Event Mouse Tracking
    syntax: "CSI ? 1003 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: As mode 1002, and motion is also reported while no button is down.
    cites: { set: *mode-set, reset: *mode-reset }
    mode: { report: "mouse_protocol == MOUSE_MOTION_TRACKING ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - switch_mouse_protocol: { protocol: MOUSE_MOTION_TRACKING, wanted: on }
    undo: "\e[?1003l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1003h\e[?1003l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: set
        send: "\e[?1003h"
        state: { DECSET.1003: set }
      - name: can be reset
        cite: reset
        given: "\e[?1003h"
        send: "\e[?1003l"
        state: { DECSET.1003: reset }
      - name: outlives a soft reset
        de_facto: *resets
        send: "\e[?1003h"
        then: "\e[!p"
        state: { DECSET.1003: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?1003h"
        then: "\ec"
        state: { DECSET.1003: reset }

  - id: DECSET.1004
    name: Focus Reporting
    syntax: "CSI ? 1004 h"
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: While it is set, the terminal sends CSI I on gaining the focus and CSI O on losing it.
    cites: { set: *mode-set, reset: *mode-reset }
    mode: { variable: focus_reports }
    undo: "\e[?1004l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1004h\e[?1004l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: set
        send: "\e[?1004h"
        state: { DECSET.1004: set }
      - name: can be reset
        cite: reset
        given: "\e[?1004h"
        send: "\e[?1004l"
        state: { DECSET.1004: reset }
      - name: outlives a soft reset
        de_facto: *resets
        send: "\e[?1004h"
        then: "\e[!p"
        state: { DECSET.1004: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?1004h"
        then: "\ec"
        state: { DECSET.1004: reset }

  - id: DECSET.1007
    name: Alternate Scroll
    syntax: "CSI ? 1007 h"
    sources: [xterm-411]
    rule: While it is set, the wheel sends cursor keys on the alternate screen.
    cites: { set: *mode-set, reset: *mode-reset }
    mode: { variable: alternate_scroll, groups: [] }
    reaches: [keyboard]
    undo: "\e[?1007l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1007h\e[?1007l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: set
        send: "\e[?1007h"
        state: { DECSET.1007: set }
      - name: can be reset
        cite: reset
        given: "\e[?1007h"
        send: "\e[?1007l"
        state: { DECSET.1007: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?1007h"
        then: "\ec"
        state: { DECSET.1007: set }
      - name: is reset at first
        idle: true
        send: "\e[?1007$p"
        reply: "\e[?1007;2$y"
        de_facto: The mode's initial state is the terminal's own choice.

  - id: DECSET.2001
    name: Readline Mouse Button 1
    syntax: "CSI ? 2001 h"
    sources: [xterm-411]
    rule: While it is set, a click of button 1 sends the keys that move a line editor's cursor there.
    cites: { set: *mode-set, reset: *mode-reset }
    mode: { variable: click_moves_point }
    undo: "\e[?2001l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?2001h\e[?2001l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: set
        send: "\e[?2001h"
        state: { DECSET.2001: set }
      - name: can be reset
        cite: reset
        given: "\e[?2001h"
        send: "\e[?2001l"
        state: { DECSET.2001: reset }
      - name: outlives a soft reset
        de_facto: *resets
        send: "\e[?2001h"
        then: "\e[!p"
        state: { DECSET.2001: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?2001h"
        then: "\ec"
        state: { DECSET.2001: reset }

  - id: DECSET.2002
    name: Readline Mouse Button 2
    syntax: "CSI ? 2002 h"
    sources: [xterm-411]
    rule: While it is set, a paste with button 2 first moves a line editor's cursor to the pointer.
    cites: { set: *mode-set, reset: *mode-reset }
    mode: { variable: paste_moves_point }
    undo: "\e[?2002l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?2002h\e[?2002l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: set
        send: "\e[?2002h"
        state: { DECSET.2002: set }
      - name: can be reset
        cite: reset
        given: "\e[?2002h"
        send: "\e[?2002l"
        state: { DECSET.2002: reset }
      - name: outlives a soft reset
        de_facto: *resets
        send: "\e[?2002h"
        then: "\e[!p"
        state: { DECSET.2002: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?2002h"
        then: "\ec"
        state: { DECSET.2002: reset }

  - id: DECSET.2003
    name: Readline Mouse Button 3
    syntax: "CSI ? 2003 h"
    sources: [xterm-411]
    rule: >-
      While it is set, a double click of button 3 sends the keys that delete the selection in a line
      editor.
    cites: { set: *mode-set, reset: *mode-reset }
    mode: { variable: double_click_deletes }
    undo: "\e[?2003l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?2003h\e[?2003l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: set
        send: "\e[?2003h"
        state: { DECSET.2003: set }
      - name: can be reset
        cite: reset
        given: "\e[?2003h"
        send: "\e[?2003l"
        state: { DECSET.2003: reset }
      - name: outlives a soft reset
        de_facto: *resets
        send: "\e[?2003h"
        then: "\e[!p"
        state: { DECSET.2003: set }
      - name: is reset by a full reset
        de_facto: *resets
        send: "\e[?2003h"
        then: "\ec"
        state: { DECSET.2003: reset }
