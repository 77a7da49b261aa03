# DEC's functions that change the number of columns or lines.
format: 1

profiles:
  - { id: vt510, name: DEC VT510, extends: vt420 }

variables:
  keep_on_column_change: 0

routines:
  # A new size also resets the margins and origin mode, but xterm keeps a pending wrap.
  change_size:
    params: [height, width]
    do:
      - if: height != rows or width != cols
        then:
          - let: { waiting: pending_wrap }
          - resize: { rows: height, cols: width }
          - set: { origin: 0, pending_wrap: waiting }
          - report_size

  # What a full reset does about DECCOLM, before it resets the modes.
  leave_132_columns:
    do:
      - if: column_mode and (column_mode_allowed or not profile('xterm'))
        then:
          - resize: { rows: rows, cols: 80 }

entries:
  - id: DECSET.40
    name: Allow 80 and 132 Columns
    syntax: "CSI ? 40 h"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: DECCOLM is obeyed while this is set, and ignored while it is reset.
    cites:
      allows:
        source: xterm-411
        section: DECSET and DECRST, Ps = 40
        demands: Setting the mode allows a change from 80 to 132 columns, and resetting it forbids one.
        optional: true
      reported: &decset-40-reported
        source: xterm-411
        section: Request DEC private mode (DECRQM)
        demands: A mode that the terminal knows and that has been set is reported as set.
        about: [state]
    mode: { variable: column_mode_allowed, groups: [] }
    undo: "\e[?40l"
    examples:
      # Only DECCOLM shows the mode on the screen, and its witness leans on this one.
      - name: leaves the screen alone
        cite: no-lost-text
        given: "ab"
        send: "\e[?40h"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: is reported as set
        idle: true
        cite: reported
        send: "\e[?40h"
        state: { DECSET.40: set }
      - name: once reset DECCOLM is ignored
        cite: allows
        given: "\e[?40hab"
        send: "\e[?40l"
        then: "\e[?3hc"
        rows: ["abc"]
        size: [24, 80]

  - id: DECCOLM
    name: Column Mode
    syntax: "CSI ? 3 h"
    profiles: [vt100, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm, vt100-ug, vt510-rm, console-codes, vt220-rm]
    rule: >-
      Setting it gives the screen 132 columns, and resetting it 80. A change erases the screen, moves
      the margins to its edges and homes the cursor. xterm obeys it only while mode 40 is set.
    cites:
      columns:
        source: vt100-ug
        section: Chapter 3, DECCOLM
        demands: The screen has 132 columns while the mode is set, and 80 while it is reset.
      erases:
        source: vt220-rm
        section: 4.6.10 Column Mode
        demands: The screen is erased, the cursor goes home, and the scrolling region becomes the whole screen.
        model: vt220
      sides:
        source: vt510-rm
        section: DECCOLM
        demands: A change of the mode moves the left and right margins to the page's edges.
      reported: *decset-40-reported
    errata:
      - Smith's list of modes to reset ends it in i; the final byte is l.
    mode: { report: "column_mode ? DECRPM_SET : DECRPM_RESET" }
    variables: { column_mode: 0 }
    effect:
      - if: not column_mode_allowed and (profile('xterm') or profile('hterm'))
        then: [stop]
      - if: not keep_on_column_change
        then: [clear_page]
      - change_size: { height: rows, width: "on ? 132 : 80" }
      - set: { column_mode: on }
      - reset: margins
      - home
    de_facto:
      - when: has_colours
        why: The documents do not say what colour erased cells take; xterm gives them the pen's.
      - when: origin
        why: The documents do not say what becomes of origin mode; xterm resets it if the width changes.
      - when: not column_mode_allowed and (profile('xterm') or profile('hterm'))
        why: Mode 40 is xterm's own. DEC's terminals obey DECCOLM without it.
    reaches: [window]
    undo: "\e[?40h\e[?3l\e[?40l"
    examples:
      - name: gives the screen 132 columns
        given: "\e[?40h"
        send: "\e[?3h"
        then: "\e[1;131HX"
        at: { "1;131": "X" }
        size: [24, 132]
      - name: goes back to 80 columns when reset
        cite: columns
        given: "\e[?40h\e[?3h"
        send: "\e[?3l"
        then: "\e[200C"
        cursor: [1, 80]
        size: [24, 80]
      # The next three end at 80 columns, so that a window which cannot be resized does not fail them.
      - name: erases the screen and homes the cursor
        cite: erases
        given: "\e[?40h\e[?3habc\e[5;9Hdef"
        send: "\e[?3l"
        then: "X"
        rows: ["X"]
        cursor: [1, 2]
      - name: moves the top and bottom margins to the edges
        cite: erases
        given: "\e[?40h\e[?3h\e[2;3r"
        send: "\e[?3l"
        then: "\e[3;1Ha\r\nb"
        rows: ["", "", "a", "b"]
      - name: moves the left and right margins to the edges
        cite: sides
        given: "\e[?40h\e[?3h\e[?69h\e[3;6s"
        send: "\e[?3l"
        then: "\e[1;3Habcdef\rX"
        rows: ["X abcdef"]
      - name: makes text wrap after column 132
        cite: columns
        given: "\e[?40h"
        send: "\e[?3h"
        then: "\e[1;131Habc"
        at: { "1;131": "ab", "2;1": "c" }
      - name: erases the screen even if the width stays
        given: "\e[?40habc"
        send: "\e[?3l"
        then: "X"
        rows: ["X"]
        de_facto: The VT510 erases on a change of the setting and the VT220 in any case, as xterm does.
      - name: is reported as set
        idle: true
        cite: reported
        given: "\e[?40h"
        send: "\e[?3h"
        state: { DECCOLM: set }
      - name: resets origin mode along with the width
        given: "\e[?40h\e[?6h"
        send: "\e[?3h"
        then: "\e[3;9rX"
        rows: ["X"]
      - name: needs no permission on DEC's terminals
        cite: columns
        profile: vt100
        given: "abc"
        send: "\e[?3h"
        then: "\e[1;131HX"
        at: { "1;131": "X" }
        size: [24, 132]
        deviation: As any model, xterm needs mode 40 or the option `-132`.
      - name: resets the margins though the width stays
        de_facto: The documents speak only of a change of width.
        given: "\e[?40h\e[2;3r"
        send: "\e[?3l"
        then: "\e[3;1Ha\r\nb"
        rows: ["", "", "a", "b"]
      - name: is ignored until mode 40 has been set
        de_facto: Whether mode 40 is set at first is a setting; xterm starts with it reset.
        given: "ab"
        send: "\e[?3h"
        then: "c"
        rows: ["abc"]
        size: [24, 80]

  # xterm has it only when it is configured as a VT510 or later.
  - id: DECNCSM
    name: No Clearing Screen on Column Change
    syntax: "CSI ? 95 h"
    profiles: [vt510]
    sources: [xterm-411]
    rule: While it is set, DECCOLM leaves the text on the screen.
    cites:
      keeps:
        source: xterm-411
        section: DECSET and DECRST, Ps = 95
        demands: DECCOLM leaves the text on the screen while the mode is set, and clears it while it is reset.
    mode: { variable: keep_on_column_change }
    examples:
      - name: keeps the text when the width changes
        given: "abc"
        send: "\e[?95h"
        then: "\e[?3h"
        rows: ["abc"]
        size: [24, 132]
      - name: once reset the text is erased again
        cite: keeps
        given: "abc\e[?95h"
        send: "\e[?95l"
        then: "\e[?3hX"
        rows: ["X"]
      - name: is undone by a full reset
        de_facto: The documents do not say what a reset does to this mode.
        send: "\e[?95h"
        then: "\ecabc\e[?3hX"
        rows: ["X"]

  - id: DECSCPP
    name: Select Columns per Page
    syntax: "CSI {width} $ |"
    params: { width: { default: 80, zero: default } }
    when: level >= 3
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: Gives the screen 80 or 132 columns, and keeps its text.
    cites:
      columns:
        source: vt510-rm
        section: DECSCPP
        demands: The page gets 132 columns with 132, and 80 with 80, 0 or no parameter.
      keeps:
        source: vt510-rm
        section: DECSCPP
        demands: The page is not cleared. The cursor stays, unless its column is lost; then it goes to the last.
    effect:
      - if: width == 80 or width == 132
        then:
          - change_size: { height: rows, width: width }
          - set: { column_mode: width == 132 }
    de_facto:
      - when: width != 80 and width != 132
        why: The documents name no other width; xterm ignores it.
      - when: width != cols and (has_margins or has_side_margins or origin)
        why: DEC keeps the margins; xterm treats it as any change of its window's size, and resets them.
    reaches: [window]
    undo: "\e[{cols}$|"
    examples:
      - name: gives the screen 132 columns
        send: "\e[132$|"
        then: "\e[1;131HX"
        at: { "1;131": "X" }
        size: [24, 132]
      - name: keeps the text and the cursor
        cite: keeps
        given: "abc\e[3;5H"
        send: "\e[132$|"
        rows: ["abc"]
        cursor: [3, 5]
      - name: takes 80 by default
        cite: columns
        given: "\e[132$|"
        send: "\e[$|"
        then: "\e[200C"
        cursor: [1, 80]
        size: [24, 80]
      - name: brings the cursor in from a column that is lost
        cite: keeps
        given: "\e[132$|\e[2;100H"
        send: "\e[80$|"
        cursor: [2, 80]
      - name: ignores another width
        send: "\e[100$|"
        size: [24, 80]
      - name: ignores a width of 388
        de_facto: The documents name no other width; xterm ignores it.
        send: "\e[388$|"
        size: [24, 80]
      - name: takes 0 for 80 columns
        de_facto: xterm treats 0 as an absent parameter.
        given: "\e[132$|"
        send: "\e[0$|"
        size: [24, 80]
      - name: sets column mode with 132
        de_facto: The documents do not say how it bears on DECCOLM.
        send: "\e[132$|"
        state: { DECCOLM: set }
      - name: is obeyed at level 3
        de_facto: The documents do not settle which levels have it.
        given: "\e[63;1\"p"
        send: "\e[132$|"
        size: [24, 132]

  - id: DECSNLS
    name: Select Number of Lines per Screen
    syntax: "CSI {height} * |"
    when: level >= 4
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: Sets how many lines the screen shows.
    effect:
      - if: height >= 1 and height <= 255
        then:
          - change_size: { height: height, width: cols }
    de_facto:
      - why: DEC picks the nearest of three font heights and leaves the page as it is; xterm resizes its window to the number given.
    reaches: [window]
    undo: "\e[{rows}*|"
    examples:
      - name: gives the screen more lines
        send: "\e[36*|"
        then: "\e[36;1HX"
        at: { "36;1": "X" }
        size: [36, 80]
      - name: gives the screen fewer lines
        given: "abc"
        send: "\e[12*|"
        rows: ["abc"]
        size: [12, 80]
      - name: ignores 0
        send: "\e[0*|"
        size: [24, 80]
      - name: gives the screen a single line
        send: "\e[1*|"
        size: [1, 80]
      - name: keeps a pending wrap
        given: "\e[1;80Ha"
        send: "\e[12*|"
        then: "b"
        at: { "1;80": "a", "2;1": "b" }
      - name: reports the new size in band
        form: '(?:;\d+){2}t'
        given: "\e[?2048h"
        send: "\e[12*|"
        reply: "\e[48;24;80;312;480t\e[48;12;80;156;480t"
