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
    sources: [xterm-379, vt510-rm]
    rule: >-
      While it is set, DECSLRM can set the left and right margins, and all lines are of single size.
      Resetting it moves the margins back to the edges of the screen.
    mode: { variable: side_margin_mode, groups: [hard, soft] }
    effect:
      - if: on
        then:
          - for: { as: line, from: 1, to: rows, do: [{ set: { "line_size[line]": 0 } }] }
        else:
          - set: { left: 1, right: cols }
    deviations:
      - when: on and line_size[rows]
        why: DEC makes every line single; xterm misses the last.
    cases: { contexts: [middle, side-margins, inside-box], then: "\r*" }
    examples:
      # Only DECSLRM shows the mode on the screen, and its witness leans on this one.
      - name: leaves the text and the cursor alone
        given: "ab"
        send: "\e[?69h"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: is reported as set
        send: "\e[?69h"
        state: { DECLRMM: set }
      - name: lets the margins be set
        send: "\e[?69h"
        then: "\e[3;6s\e[1;5H\rX"
        rows: ["  X"]
      - name: resetting it removes the margins
        given: "\e[?69h\e[3;6s"
        send: "\e[?69l"
        then: "\e[1;3Habcdef\rX"
        rows: ["X abcdef"]
      - name: setting it anew does not bring old margins back
        given: "\e[?69h\e[3;6s\e[?69l"
        send: "\e[?69h"
        then: "\e[1;3Habcdef\rX"
        rows: ["X abcdef"]
      - name: resetting it keeps the top and bottom margins
        given: "\e[?69h\e[3;6s\e[4;9r"
        send: "\e[?69l"
        then: "\e[6;4H\e[20B"
        cursor: [9, 4]

  - id: DECSLRM
    name: Set Left and Right Margins
    syntax: "CSI {first} ; {final} s"
    when: side_margin_mode
    params:
      first: { default: 1, zero: default, last: cols - 1, usual: 5 }
      final: { default: cols, zero: default, last: cols, usual: 20 }
    # xterm is named so that this entry comes before SCOSC there.
    profiles: [vt420, xterm]
    sources: [xterm-379, vt510-rm, x364]
    rule: >-
      While DECLRMM is set, confines scrolling to a region of at least two columns, by
      default the whole width, and moves the cursor home.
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
        given: "\e[?69h\e[6;6H"
        send: "\e[3;9s"
        then: "X"
        rows: ["X"]
      - name: moves the cursor to the new left margin in origin mode
        given: "\e[?69h\e[?6h"
        send: "\e[3;9s"
        then: "X"
        rows: ["  X"]
      - name: takes the whole width without parameters
        given: "\e[?69h\e[3;6s"
        send: "\e[s"
        then: "\e[1;3Habcdef\rX"
        rows: ["X abcdef"]
      - name: takes an absent right margin as the last column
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
        given: "\e[?69h"
        send: "\e[4;9s"
        state: { side_margins: "4;9" }
