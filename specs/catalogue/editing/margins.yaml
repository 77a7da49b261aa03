# The scrolling region, and what the cursor and text do at the margins.
format: 1

routines:
  scroll_region_down:
    params: [n]
    do:
      - scroll: { top: top, bottom: bottom, left: left, right: right, toward: down, by: n }
      - if: placements
        then: [scroll_placements: { top: top, bottom: bottom, down: n }]

  scroll_region_up:
    params: [n]
    do:
      - scroll: { top: top, bottom: bottom, left: left, right: right, toward: up, by: n }
      - if: placements
        then: [scroll_placements: { top: top, bottom: bottom, down: 0 - n }]

readings:
  - name: scrolling_region
    value: "{top};{bottom}"
    query: "\eP$qr\e\\"
    answer: '\x1bP[01]\$r(\d+;\d+)r\x1b\\'
    calibrate: ["\e[2;5r", "\e[3;7r"]

choices:
  - id: zero-in-SU
    name: What 0 means to SU
    profiles: [vt420, ecma48, hterm]
    variable: su_zero_counts
    probe: "a\r\nb\r\nc\r\nd\e[S\e[0S"
    options:
      default: { value: 0, means: It scrolls one row., source: ecma-48, section: F.4.2 ZDM - Zero default mode }
      zero: { value: 1, means: It scrolls nothing., source: ecma-48, section: F.4.2 ZDM - Zero default mode }

entries:
  - id: DECSTBM
    name: Set Top and Bottom Margins
    syntax: "CSI {upper} ; {lower} r"
    params:
      upper: { default: 1, zero: default, last: rows - 1, usual: 3 }
      lower: { default: rows, zero: default, last: rows, usual: 8 }
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, vt100-ug, vt510-rm, console-codes]
    rule: >-
      Confines scrolling to a region of at least two rows, by default the whole screen, and moves the
      cursor home.
    cites:
      sets:
        source: vt100-ug
        section: Chapter 3, DECSTBM
        demands: >-
          The two parameters are the first and last lines of the scrolling region, which by default is the whole
          screen. The cursor goes home.
        contexts: [middle, inside-margins, origin, inside-sides, box-origin]
      defaults:
        source: vt510-rm
        section: DECSTBM, and 4.3.3 Control Sequences
        demands: A top margin that is absent or 0 is line 1; such a bottom margin is the last line.
        when: lower == rows
        contexts: [middle, inside-margins, origin, inside-sides, box-origin]
      home:
        source: vt100-ug
        section: Chapter 3, DECOM
        demands: In origin mode, home is the upper left cell within the margins.
        contexts: [origin, box-origin]
    effect:
      - if: upper < min(lower, rows) and not (lower > rows and profile('linux'))
        then:
          - set: { top: upper, bottom: "min(lower, rows)" }
          - home
    de_facto:
      - when: lower > rows
        why: The documents do not say what becomes of a margin off the screen; xterm takes the last row, and Linux ignores it.
      - when: upper >= lower
        why: The documents forbid a region of under two rows without saying what happens; xterm ignores it.
    # Going to the bottom margin and scrolling once shows both margins.
    cases: { contexts: [middle, inside-margins, origin, inside-sides, box-origin], then: "*\e[{rows}B\n" }
    examples:
      - name: confines scrolling to the region
        given: "a\e[2;1Hb\e[3;1Hc\e[4;1Hd"
        send: "\e[2;3r"
        then: "\e[3;1H\n"
        rows: ["a", "c", "", "d"]
        cursor: [3, 1]
      - name: moves the cursor home
        cite: sets
        given: "\e[6;6H"
        send: "\e[3;9r"
        then: "X"
        rows: ["X"]
      - name: moves the cursor to the new top margin in origin mode
        cite: [sets, home]
        given: "\e[?6h"
        send: "\e[3;9r"
        then: "X"
        at: { "3;1": "X" }
      - name: takes the whole screen without parameters
        cite: sets
        given: "a\e[2;1Hb\e[2;3r"
        send: "\e[r"
        then: "\e[24;1H\n"
        rows: ["b"]
      - name: takes an absent bottom margin as the last row
        cite: defaults
        given: "a\e[2;1Hb\e[24;1Hc"
        send: "\e[2r"
        then: "\e[24;1H\n"
        at: { "1;1": "a", "23;1": "c" }
      - name: ignores a region of one row
        given: "\e[5;1Ha"
        send: "\e[5;5r"
        then: "\nb"
        at: { "5;1": "a", "6;2": "b" }
      - name: sets the margins that are reported
        cite: sets
        send: "\e[4;9r"
        state: { scrolling_region: "4;9" }
      - name: accepts a region of the last two rows
        cite: sets
        given: "\e[6;6H"
        send: "\e[23;24r"
        then: "X"
        rows: ["X"]
      - name: ignores a region that starts on the last row
        given: "\e[6;6H"
        send: "\e[24;99r"
        then: "X"
        at: { "6;6": "X" }
      - name: takes a bottom margin off the screen as the last row
        send: "\e[3;99r"
        state: { scrolling_region: "3;24" }
      - name: takes a top margin of 0 as the first row
        cite: defaults
        send: "\e[0;24r"
        then: "\e[?6h\e[2;1HX"
        at: { "2;1": "X" }
      - name: ignores a region from row 0 to row 1
        given: "\e[6;6H"
        send: "\e[0;1r"
        then: "X"
        at: { "6;6": "X" }
      - { name: homes the cursor when both margins are empty, cite: sets, given: "abc", send: "\e[;r", cursor: [1, 1] }
      - name: takes a bottom margin of 0 as the last row
        cite: defaults
        given: "a\e[2;1Hb\e[24;1Hc"
        send: "\e[2;0r"
        then: "\e[24;1H\n"
        at: { "1;1": "a", "23;1": "c" }
      - name: moves the cursor home without parameters
        cite: sets
        given: "abc"
        send: "\e[r"
        cursor: [1, 1]

  - id: DECOM
    name: Origin Mode
    syntax: "CSI ? 6 h"
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, vt100-ug, vt510-rm, console-codes]
    rule: >-
      While it is set, positions count from the margins and the cursor cannot leave them. Setting or
      resetting it moves the cursor to the new home.
    cites:
      counts:
        source: vt100-ug
        section: Chapter 3, DECOM
        demands: >-
          While it is set, positions count from the upper left cell within the margins, which the cursor cannot
          leave. While it is reset they count from the screen's corner, and CUP may leave the margins.
      homes:
        source: vt100-ug
        section: Chapter 3, DECOM
        demands: >-
          Setting it moves the cursor to the upper left cell within the margins; resetting it, to that of the
          screen.
        contexts: [middle, margins, side-margins, box, origin]
      confines:
        source: vt510-rm
        section: DECOM
        demands: While it is set, home is within the margins, and the cursor cannot move outside them.
        contexts: [side-margins, box]
    mode: { variable: origin }
    effect: [home]
    cases: { contexts: [middle, margins, side-margins, box, origin, wrap-pending], then: "*" }
    examples:
      - name: counts rows from the top margin
        given: "\e[3;9r"
        send: "\e[?6h"
        then: "\e[2;4HX"
        at: { "4;4": "X" }
      - name: setting it moves the cursor to the top margin
        cite: homes
        given: "\e[3;9r\e[6;6H"
        send: "\e[?6h"
        then: "X"
        at: { "3;1": "X" }
      - name: resetting it moves the cursor to the first cell
        cite: homes
        given: "\e[3;9r\e[?6h\e[4;6H"
        send: "\e[?6l"
        then: "X"
        rows: ["X"]
      - name: keeps the cursor inside the margins
        cite: counts
        given: "\e[3;9r"
        send: "\e[?6h"
        then: "\e[20;1HX"
        at: { "9;1": "X" }
      - name: once reset the cursor may leave the margins
        cite: counts
        given: "\e[3;9r\e[?6h"
        send: "\e[?6l"
        then: "\e[20;1HX"
        at: { "20;1": "X" }
      - name: keeps the cursor inside the side margins
        cite: [confines, side-margins]
        given: "\e[?69h\e[5;9s"
        send: "\e[?6h"
        then: "a\e[2;20Hb\e[H"
        at: { "1;5": "a", "2;9": "b" }
      - name: lets text wrap to the next row
        cite: counts
        given: "\e[4;9r"
        send: "\e[?6h"
        then: "\e[1;80Hab"
        at: { "4;80": "a", "5;1": "b" }
      - name: homes the cursor though it was reset already
        cite: homes
        given: "abc"
        send: "\e[?6l"
        cursor: [1, 1]

  - id: DECAWM
    name: Autowrap Mode
    syntax: "CSI ? 7 h"
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, vt100-ug, vt510-rm, console-codes, ecma-48]
    rule: >-
      While it is set, a character that comes after the line is full starts the next line, scrolling
      if need be. While it is reset, that character replaces the last one.
    cites:
      overwrites:
        source: vt100-ug
        section: Chapter 3, DECAWM
        demands: While it is reset, a character that arrives at the right margin replaces the one there.
      inserts:
        source: ecma-48
        section: 7.2.10 IRM - INSERTION REPLACEMENT MODE
        demands: In insert mode, each character is inserted where it is shown, and replaces none.
        contexts: [insert-mode]
        about: [text]
      wraps:
        source: vt100-ug
        section: Chapter 3, DECAWM
        demands: >-
          While it is set, it is the arrival of a further character at the right margin that starts the next line,
          with a scroll where one is needed and allowed.
        contexts: [corners, margins, origin, insert-mode]
    mode: { variable: autowrap }
    de_facto:
      - when: pending_wrap
        why: The documents do not say what a change of mode does to a line that is already full; xterm keeps the wrap pending.
      - when: has_side_margins
        why: DEC's manuals wrap text at the margin in one place and at the page's edge in another; xterm takes the margin.
    cases:
      contexts: [corners, margins, side-margins, box, origin, insert-mode]
      given: "\e[?7l"
      then: "\e[{cols}Cabc"
    examples:
      - name: when reset text piles up in the last column
        send: "\e[?7l"
        then: "\e[1;79Habcd\e[3;1H"
        at: { "1;79": "ad" }
      - name: when set text goes on in the next row
        cite: wraps
        given: "\e[?7l"
        send: "\e[?7h"
        then: "\e[1;79Habcd"
        at: { "1;79": "ab", "2;1": "cd" }
        cursor: [2, 3]
      - name: filling the last cell does not scroll
        cite: wraps
        given: "a"
        send: "\e[?7h"
        then: "\e[24;80Hz\e[3;1H"
        at: { "1;1": "a", "24;80": "z" }
      - name: a full line and a line break leave no empty row
        cite: wraps
        send: "\e[?7h"
        then: "\e[1;79Hab\r\nc"
        at: { "1;79": "ab", "2;1": "c" }
      - name: wrapping on the last row scrolls
        cite: wraps
        send: "\e[?7h"
        then: "\e[24;79Habcd"
        at: { "23;79": "ab", "24;1": "cd" }
        cursor: [24, 3]
      - name: wrapping on the bottom margin scrolls the region
        cite: [wraps, margins]
        given: "a\e[4;1Hz\e[2;3r"
        send: "\e[?7h"
        then: "\e[3;80Hbc"
        at: { "1;1": "a", "2;80": "b", "3;1": "c", "4;1": "z" }
      - name: the cursor waits in the last column of a full line
        send: "\e[?7h"
        then: "\e[1;79Hab"
        at: { "1;79": "ab" }
        cursor: [1, 80]
        de_facto: The documents do not say where the cursor is once a line is full.
      - name: wrapping in the corner of the margins scrolls only what is inside them
        given: "abcdef\e[2;1Hghijkl\e[?69h\e[2;5s\e[1;2r"
        send: "\e[?7h"
        then: "\e[2;5HXY"
        rows: ["ahijXf", "gY   l"]
      - name: text beyond the right margin wraps at the last column to the left margin
        given: "\e[?69h\e[3;9s"
        send: "\e[?7h"
        then: "\e[1;79Habc"
        at: { "1;79": "ab", "2;3": "c" }
      - name: a switch to a cleared alternate screen ends a pending wrap
        send: "\e[?7h"
        then: "\e[1;80Ha\e[?1049hb\e[3;1H"
        at: { "1;80": "b" }
        de_facto: The documents do not say which functions cancel a pending wrap.

  - id: SU
    name: Scroll Up
    syntax: "CSI {n} S"
    params: { n: { default: 1, zero: default, zero_counts: su_zero_counts, last: bottom - top + 1 } }
    profiles: [vt420, ecma48, hterm]
    sources: [xterm-2010, xterm-411, x364, hterm, ansi-sys, ecma-48]
    rule: Moves the text of the scrolling region n rows up; blank rows come in below. The cursor stays.
    cites:
      scrolls:
        source: ecma-48
        section: 8.3.147 SU - SCROLL UP
        demands: The text moves n lines up, by default 1, and the cursor stays.
        contexts: [middle, inside-margins, origin, alternate, side-margins, inside-box]
    effect:
      - scroll_region_up: { n: n }
    de_facto:
      - &outside
        when: not (within_margins and within_sides)
        why: The documents do not say whether the cursor must be inside the margins; xterm scrolls anyway.
      - &colour
        when: has_colours
        why: The documents do not say what colour new rows take; xterm gives them the pen's.
    cases: &scrolled
      contexts: [middle, inside-margins, above-margins, below-margins, origin, alternate, coloured, wrap-pending,
        side-margins, inside-box]
    examples:
      - name: moves the text up
        given: "a\e[2;1Hb\e[3;1Hc\e[24;1Hz\e[5;5H"
        send: "\e[2S"
        at: { "1;1": "c", "22;1": "z" }
        cursor: [5, 5]
      - name: moves only the region
        cite: [scrolls, margins]
        given: "a\e[2;1Hb\e[3;1Hc\e[4;1Hd\e[2;3r\e[2;1H"
        send: "\e[S"
        rows: ["a", "c", "", "d"]
      - name: moves only what is between the side margins
        cite: [scrolls, side-margins]
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[?69h\e[2;5s\e[2;3H"
        send: "\e[S"
        rows: ["ahijkf", "gnopql", "m    r"]
      - name: scrolls one row for 0
        given: "a\r\nb"
        send: "\e[0S"
        rows: ["b"]
        de_facto: ECMA-48 lets 0 mean either the default or zero.

  - id: SD
    name: Scroll Down
    syntax: "CSI {n} T"
    params: { n: { default: 1, last: bottom - top + 1 } }
    profiles: [vt420, ecma48, hterm]
    sources: [xterm-2010, xterm-411, x364, hterm, ansi-sys, ecma-48]
    rule: Moves the text of the scrolling region n rows down; blank rows come in above. The cursor stays.
    cites:
      scrolls:
        source: ecma-48
        section: 8.3.113 SD - SCROLL DOWN
        demands: The text moves n lines down, by default 1, and the cursor stays.
        contexts: [middle, inside-margins, origin, alternate, side-margins, inside-box]
    effect:
      - if: n > 0 and count <= 1
        then:
          - scroll_region_down: { n: n }
    de_facto:
      - *outside
      - *colour
      - when: n == 0 or count > 1
        why: Highlight mouse tracking has the same final byte, and xterm reads these forms as that.
    cases: *scrolled
    examples:
      - name: moves the text down
        given: "a\e[22;1Hy\e[23;1Hz\e[5;5H"
        send: "\e[2T"
        at: { "3;1": "a", "24;1": "y" }
        cursor: [5, 5]
      - name: moves only the region
        cite: [scrolls, margins]
        given: "a\e[2;1Hb\e[3;1Hc\e[4;1Hd\e[2;3r\e[2;1H"
        send: "\e[T"
        rows: ["a", "", "b", "d"]
      - name: moves only what is between the side margins
        cite: [scrolls, side-margins]
        given: "abcdef\e[2;1Hghijkl\e[3;1Hmnopqr\e[?69h\e[2;5s\e[2;3H"
        send: "\e[T"
        rows: ["a    f", "gbcdel", "mhijkr", " nopq"]

  - id: SD.CARET
    name: Scroll Down, as misprinted in ECMA-48
    syntax: "CSI {n} ^"
    params: { n: { default: 1, zero: default, last: bottom - top + 1 } }
    sources: [xterm-411]
    rule: Scrolls down as SD does.
    effect:
      - scroll_region_down: { n: n }
    de_facto:
      - why: xterm accepts this misprint of SD; hterm's document gives the same bytes to SIMD.
    cases: { contexts: [middle, inside-box] }
    examples:
      - name: moves the text down
        given: "a"
        send: "\e[2^"
        at: { "3;1": "a" }
        cursor: [1, 2]

  - id: DECSCLM
    name: Scrolling Mode
    syntax: "CSI ? 4 h"
    profiles: [vt100]
    sources: [xterm-411, xterm-2010, x364, hterm, vt100-ug]
    rule: Scrolling is slow and smooth while it is set, and jumps while it is reset. The text ends up the same.
    cites:
      state:
        source: vt100-ug
        section: Chapter 3, DECSCLM
        demands: Setting the mode selects smooth scrolling, and resetting it jump scrolling.
        optional: true
        about: [state]
    errata:
      - Smith's list of modes to reset ends it in i; the final byte is l.
    mode: { variable: smooth_scroll }
    undo: "\e[?4l"
    examples:
      - name: scrolls to the same text
        cite: no-lost-text
        idle: true
        given: "a\e[2;1Hb\e[24;1Hc"
        send: "\e[?4h"
        then: "\nd"
        at: { "1;1": "b", "23;1": "c", "24;2": "d" }
      - name: is reported as set
        cite: state
        send: "\e[?4h"
        state: { DECSCLM: set }
      - name: is reported as reset
        cite: state
        idle: true
        given: "\e[?4h"
        send: "\e[?4l"
        state: { DECSCLM: reset }
