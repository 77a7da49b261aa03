# The left and right margins.
format: 1

readings:
  - name: side_margins
    value: "{left};{right}"
    query: "\eP$qs\e\\"
    answer: '\x1bP[01]\$r(\d+;\d+)s\x1b\\'
    calibrate: ["\e[?69h\e[2;5s", "\e[?69h\e[3;7s"]

entries:
  - id: DECLRMM
    name: Left Right Margin Mode
    syntax: "CSI ? 69 h"
    when: level >= 4
    profiles: [vt420]
    sources: [xterm-411, vt510-rm]
    rule: >-
      While it is set, DECSLRM can set the left and right margins, and all lines are of single size.
      Resetting it moves the margins back to the edges of the screen.
    cites:
      enables:
        source: vt510-rm
        section: DECLRMM
        demands: While it is set, DECSLRM can set the left and right margins.
        contexts: [middle]
      disables:
        source: vt510-rm
        section: DECLRMM
        demands: Resetting it puts the left and right margins at the borders of the page.
      return:
        source: vt510-rm
        section: Table 4-1, CR
        demands: CR takes the cursor to the left margin of its line.
    mode: { variable: side_margin_mode, groups: [hard, soft] }
    effect:
      - if: on
        then:
          - for: { as: line, from: 1, to: rows, do: [{ set: { "line_size[line]": LINE_SINGLE } }] }
        else:
          - set: { left: 1, right: cols }
    de_facto:
      - when: on and has_side_margins
        why: The documents do not say whether setting it once more keeps the margins; xterm keeps them.
    deviations:
      - when: on and line_size[rows]
        why: DEC makes every line single; xterm misses the last.
    cases: { contexts: [middle, side-margins, inside-box], then: "\r*" }
    examples:
      # Only DECSLRM shows the mode on the screen, and its witness leans on this one.
      - name: leaves the text and the cursor alone
        cite: no-leak
        idle: true
        given: "ab"
        send: "\e[?69h"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: is reported as set
        cite: enables
        send: "\e[?69h"
        state: { DECLRMM: set }
      - name: lets the margins be set
        cite: [enables, return]
        send: "\e[?69h"
        then: "\e[3;6s\e[1;5H\rX"
        rows: ["  X"]
      - name: resetting it removes the margins
        cite: disables
        given: "\e[?69h\e[3;6s"
        send: "\e[?69l"
        then: "\e[1;3Habcdef\rX"
        rows: ["X abcdef"]
      - name: setting it anew does not bring old margins back
        cite: disables
        given: "\e[?69h\e[3;6s\e[?69l"
        send: "\e[?69h"
        then: "\e[1;3Habcdef\rX"
        rows: ["X abcdef"]
      - name: resetting it keeps the top and bottom margins
        cite: disables
        given: "\e[?69h\e[3;6s\e[4;9r"
        send: "\e[?69l"
        then: "\e[6;4H\e[20B"
        cursor: [9, 4]
      - name: makes the first row single
        given: "\e#6"
        send: "\e[?69h"
        then: "\e[?69l\e[99C"
        cursor: [1, 80]
        de_facto: &doubled No passage that is cited here says what becomes of rows that are double already.
      - name: makes the last row single
        given: "\e[24;1H\e#6"
        send: "\e[?69h"
        then: "\e[?69l\e[99C"
        cursor: [24, 80]
        de_facto: *doubled

  - id: DECSLRM
    name: Set Left and Right Margins
    syntax: "CSI {first} ; {final} s"
    when: side_margin_mode
    params:
      first: { default: 1, zero: default, last: cols - 1, usual: 5 }
      final: { default: cols, zero: default, last: cols, usual: 20 }
    # xterm is named so that this entry comes before SCOSC there.
    profiles: [vt420, xterm]
    sources: [xterm-411, vt510-rm, x364]
    rule: >-
      While DECLRMM is set, confines scrolling to a region of at least two columns, by
      default the whole width, and moves the cursor home.
    cites:
      sets:
        source: vt510-rm
        section: DECSLRM
        demands: >-
          The two parameters are the first and last columns of the scrolling region. The cursor goes to line 1,
          column 1.
        contexts: [middle, origin, inside-sides, box-origin]
      defaults:
        source: vt510-rm
        section: DECSLRM, and 4.3.3 Control Sequences
        demands: A left margin that is absent or 0 is column 1; such a right margin is the last column.
        when: first == 1 or final == cols
        contexts: [middle, origin, inside-sides, box-origin]
      home:
        source: vt510-rm
        section: DECOM
        demands: In origin mode, home is within the margins, and the cursor cannot be outside them.
        contexts: [origin, box-origin]
      return:
        source: vt510-rm
        section: Table 4-1, CR
        demands: CR takes the cursor to the left margin of its line.
    effect:
      - if: first < min(final, cols)
        then:
          - set: { left: first, right: "min(final, cols)" }
          - home
    de_facto:
      - when: final > cols
        why: The documents do not say what becomes of a margin off the screen; xterm takes the last column.
      - when: first >= final
        why: The documents forbid a region of under two columns without saying what happens; xterm ignores it.
    # Scrolling once shows both margins.
    cases: { contexts: [middle, origin, inside-sides, box-origin], given: "\e[?69h", then: "*\e[?6h\e[S" }
    examples:
      - name: confines scrolling to the region
        given: "abcdef\e[2;1Hghijkl\e[?69h"
        send: "\e[3;4s"
        then: "\e[24;3H\n"
        rows: ["abijef", "gh  kl"]
      - name: moves the cursor home
        cite: sets
        given: "\e[?69h\e[6;6H"
        send: "\e[3;9s"
        then: "X"
        rows: ["X"]
      - name: moves the cursor to the new left margin in origin mode
        cite: [sets, home]
        given: "\e[?69h\e[?6h"
        send: "\e[3;9s"
        then: "X"
        rows: ["  X"]
      - name: takes the whole width without parameters
        cite: defaults
        given: "\e[?69h\e[3;6s"
        send: "\e[s"
        then: "\e[1;3Habcdef\rX"
        rows: ["X abcdef"]
      - name: takes an absent right margin as the last column
        cite: [defaults, return]
        given: "\e[?69h"
        send: "\e[3s"
        then: "\e[2;80Ha\e[24;3H\n\e[3;9H\rb"
        at: { "1;80": "a", "3;3": "b" }
      - name: ignores a region of one column
        given: "\e[?69h\e[1;5H"
        send: "\e[5;5s"
        then: "abc"
        at: { "1;5": "abc" }
      - name: makes text wrap between the margins
        given: "\e[?69h"
        send: "\e[3;6s"
        then: "\e[1;3Habcdef"
        rows: ["  abcd", "  ef"]
        cursor: [2, 5]
        de_facto: DEC's manuals wrap text at the margin in one place and at the page's edge in another; xterm takes the margin.
      - name: sets the margins that are reported
        cite: sets
        given: "\e[?69h"
        send: "\e[4;9s"
        state: { side_margins: "4;9" }
      - name: accepts a region of the last two columns
        cite: sets
        given: "\e[?69h\e[6;6H"
        send: "\e[79;80s"
        then: "X"
        rows: ["X"]
      - name: ignores a region that starts in the last column
        given: "\e[?69h\e[6;6H"
        send: "\e[80;99s"
        then: "X"
        at: { "6;6": "X" }
      - name: takes a right margin off the screen as the last column
        given: "\e[?69h"
        send: "\e[3;99s"
        state: { side_margins: "3;80" }
      - name: takes a left margin of 0 as the first column
        cite: defaults
        given: "\e[?69h"
        send: "\e[0;5s"
        then: "\e[?6h\e[1;2HX"
        rows: [" X"]
      - name: ignores a region from column 0 to column 1
        given: "\e[?69h\e[6;6H"
        send: "\e[0;1s"
        then: "X"
        at: { "6;6": "X" }
