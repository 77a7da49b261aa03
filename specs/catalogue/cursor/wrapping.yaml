# xterm's modes that change what happens at the ends of a line.
format: 1

entries:
  - id: DECSET.45
    name: Reverse Wraparound
    syntax: "CSI ? 45 h"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm, xterm-manual]
    rule: While it is set, the cursor can back up from the first column to the last column of the line before.
    cites:
      backs:
        source: xterm-manual
        section: Option -rw, and reverseWrap
        demands: In mode 45 the cursor can back up from a line's first column to the last column of the line before.
      stops:
        source: xterm-411
        section: DECRST, Ps = 45
        demands: Resetting the mode ends reverse wraparound, so that BS stops at the first column.
        optional: true
      reported: &decset-45-reported
        source: xterm-411
        section: Request DEC private mode (DECRQM)
        demands: A mode that the terminal knows and that has been set is reported as set.
        about: [state]
    mode: { variable: reverse_wrap }
    cases:
      contexts: [corners, margins, side-margins, box, origin, no-wrap, wrap-pending, wrap-pending-at-margin]
      # The cursor can back out of the margins in origin mode, where no report could place it.
      then: "\b*\e[100D+\e[H"
    examples:
      - name: leads back into a line that has wrapped
        given: "\e[5;79Habc"
        send: "\e[?45h"
        then: "\b\b\bX"
        at: { "5;79": "Xb", "6;1": "c" }
        cursor: [5, 80]
      - name: lets a backspace undo a wrap
        cite: backs
        given: "\e[1;79Habc"
        send: "\e[?45h"
        then: "\b\b\bX"
        at: { "1;79": "Xb", "2;1": "c" }
        cursor: [1, 80]
      - name: once reset a backspace stops at the first column
        cite: stops
        given: "\e[?45h\e[1;79Habc"
        send: "\e[?45l"
        then: "\b\b\bX"
        at: { "1;79": "ab", "2;1": "X" }
      - name: is reported as set
        idle: true
        cite: reported
        send: "\e[?45h"
        state: { DECSET.45: set }
      - name: backs up into a line that did not wrap
        given: "\e[3;1H"
        send: "\e[?45h"
        then: "\b"
        cursor: [2, 80]
        de_facto: The documents do not say whether the line before must have wrapped; in xterm 379 it need not.
      - name: applies to CUB too
        given: "\e[1;79Habc"
        send: "\e[?45h"
        then: "\e[4D"
        at: { "1;79": "ab", "2;1": "c" }
        cursor: [1, 78]
        de_facto: The documents do not say which functions it applies to.
      - name: leads from the first cell to the last
        send: "\e[?45h"
        then: "\b"
        cursor: [24, 80]
        de_facto: The documents do not say what comes before the first line.
      - name: leads from the left margin to the right one
        given: "\e[?69h\e[5;9s\e[3;5H"
        send: "\e[?45h"
        then: "\b"
        cursor: [2, 9]
        de_facto: The documents do not say how it bears on margins.
      - name: needs autowrap
        given: "\e[?7l\e[3;1H"
        send: "\e[?45h"
        then: "\b"
        cursor: [3, 1]
        de_facto: The documents do not say that it depends on autowrap.
      - name: makes a backspace take back a pending wrap
        given: "\e[1;79Hab"
        send: "\e[?45h"
        then: "\bX\e[3;1H"
        at: { "1;79": "aX" }
        de_facto: The documents do not say where the cursor is once a line is full.
      - name: only takes back a wrap that is pending in the first cell
        given: "\e[4;9r\e[4;80Ha\e[20Z"
        send: "\e[?45h"
        then: "\b"
        at: { "4;80": "a" }
        cursor: [4, 1]
        de_facto: The documents do not say where the cursor is once a line is full.
      - name: goes back exactly one line for a count of its width
        given: "\e[4;80Hab\e[5;80Hcd\r"
        send: "\e[?45h"
        then: "\e[80D"
        at: { "4;80": "a", "5;1": "b", "5;80": "c", "6;1": "d" }
        cursor: [5, 1]
        de_facto: The documents do not say which functions it applies to.
      - name: undoes a wrap at the right margin
        given: "\e[?69h\e[5;9s\e[5;8Habc"
        send: "\e[?45h"
        then: "\b\b"
        at: { "5;8": "ab", "6;5": "c" }
        cursor: [5, 9]
        de_facto: The documents do not say how it bears on margins.

  - id: DECSET.1045
    name: Extended Reverse Wraparound
    syntax: "CSI ? 1045 h"
    sources: [xterm-411, xterm-log]
    rule: >-
      While it is set, the cursor can back up from the first column into any line before, and from the top margin
      to the bottom one.
    cites:
      backs:
        source: xterm-log
        section: Patches 380 and 383
        demands: Mode 1045 backs up as mode 45 first did, which includes wrapping from the screen's start to its end.
        optional: true
      reported: *decset-45-reported
    mode: { variable: extended_reverse_wrap, groups: [hard, soft] }
    cases:
      contexts: [middle, bottom-left, inside-margins, on-top-margin, on-left-margin, box-top-left, no-wrap]
      then: "\b*\e[100D+\e[H"
    examples:
      - name: backs up into a line that did not wrap
        given: "\e[4;1H"
        send: "\e[?1045h"
        then: "\b"
        cursor: [3, 80]
      - name: leads from the first cell to the last
        cite: backs
        send: "\e[?1045h"
        then: "\b"
        cursor: [24, 80]
      - name: leads from the top margin to the bottom one
        given: "\e[4;9r\e[4;2H"
        send: "\e[?1045h"
        then: "\e[9D"
        cursor: [9, 73]
        de_facto: The documents do not say how it bears on margins.
      - name: is reported as set
        idle: true
        cite: reported
        send: "\e[?1045h"
        state: { DECSET.1045: set }
      - name: is undone by a soft reset
        given: "\e[4;1H"
        send: "\e[?1045h"
        then: "\e[!p\b"
        cursor: [4, 1]
        de_facto: The documents do not say what a reset does to this mode.
      - name: leads from the first cell to the last from above the margins
        given: "\e[10;15r"
        send: "\e[?1045h"
        then: "\b"
        cursor: [24, 80]
        de_facto: The documents do not say how it bears on margins.

  - id: DECSET.41
    name: Fix for more(1)
    syntax: "CSI ? 41 h"
    sources: [xterm-411, xterm-2010, hterm, xterm-manual, vt100-ug]
    rule: While it is set, a tab that follows a full line goes to the first stop of the next line.
    cites:
      fixes:
        source: xterm-manual
        section: Option -cu, and curses
        demands: With the fix for more(1), a tab that follows a line as wide as the window is not lost.
      tab:
        source: vt100-ug
        section: Chapter 3, Table 3-10, HT
        demands: A tab with no stop ahead goes to the right margin.
      reported: *decset-45-reported
    mode: { variable: tab_wraps, groups: [] }
    undo: "\e[?41l"
    cases:
      contexts: [middle, top-right, bottom-right, on-bottom-margin, inside-sides, box-bottom-right, box-origin, no-wrap]
      then: "\e[{cols}C#\t*"
    examples:
      - name: makes a tab after a full line start the next
        send: "\e[?41h"
        then: "\e[1;79Hab\tX"
        at: { "1;79": "ab", "2;9": "X" }
      - name: leaves a tab alone on a line that is not full
        cite: tab
        send: "\e[?41h"
        then: "\e[1;79Ha\t"
        at: { "1;79": "a" }
        cursor: [1, 80]
      - name: once reset the tab is lost
        given: "\e[?41h"
        send: "\e[?41l"
        then: "\e[1;79Hab\tX"
        at: { "1;79": "ab", "2;1": "X" }
      - name: is reported as set
        idle: true
        cite: reported
        send: "\e[?41h"
        state: { DECSET.41: set }
      - name: stops the tab at a right margin before the first stop
        given: "\e[?69h\e[2;6s\e[1;6Ha"
        send: "\e[?41h"
        then: "\t"
        at: { "1;6": "a" }
        cursor: [2, 6]
        de_facto: The documents speak of one tab, on a line as wide as the window.
      - name: takes the tab to the end of a double-width line without stops
        given: "\e[3g\e[2;1H\e#6\e[1;80Ha"
        send: "\e[?41h"
        then: "\t"
        at: { "1;80": "a" }
        cursor: [2, 40]
        lines: { 2: double-width }
        de_facto: The documents speak of one tab, on a line as wide as the window.
      - name: counts on from a first tab that gained columns
        given: "\e[1;2H\eH\e[1;80Ha\e[20Z"
        send: "\e[?41h"
        then: "\e[2I"
        at: { "1;80": "a" }
        cursor: [2, 9]
        de_facto: The documents speak of one tab, on a line as wide as the window.
      - name: ends a count at a first tab that gained no columns
        given: "\e[1;80Ha\e[9Z"
        send: "\e[?41h"
        then: "\e[2I"
        at: { "1;80": "a" }
        cursor: [2, 9]
        de_facto: The documents speak of one tab, on a line as wide as the window.
