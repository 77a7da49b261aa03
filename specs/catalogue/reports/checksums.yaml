# Reports on the cells of a rectangle: their checksum, and the rendition that they share.
format: 1

constants:
  # Bits of XTCHECKSUM's parameter, and of the last argument of `checksum`.
  CHECKSUM_POSITIVE: 1
  CHECKSUM_WITHOUT_ATTRIBUTES: 2
  CHECKSUM_WITH_BLANKS: 4
  CHECKSUM_WITHOUT_ERASED: 8
  CHECKSUM_WRITTEN_CELLS: CHECKSUM_POSITIVE | CHECKSUM_WITH_BLANKS | CHECKSUM_WITHOUT_ERASED
  CHECKSUM_WRITTEN_CODES: CHECKSUM_WRITTEN_CELLS | CHECKSUM_WITHOUT_ATTRIBUTES
  CHECKSUM_ABSENT_ID: 65535
  # Where XTREPORTSGR keeps the pen while it samples cells.
  REPORTSGR_PEN_SLOT: 15

conditions:
  screen_has_text: checksum(1, 1, rows, cols, CHECKSUM_WRITTEN_CODES) != 0
  screen_has_attributes: >-
    checksum(1, 1, rows, cols, CHECKSUM_WRITTEN_CELLS) != checksum(1, 1, rows, cols, CHECKSUM_WRITTEN_CODES)

variables:
  checksum_bits: 0
  # What either reset gives `checksum_bits`, like xterm's `checksumExtension` resource.
  initial_checksum_bits: { initial: 0, groups: [] }

routines:
  # `base` is 30 for the foreground and 40 for the background.
  report_cell_colour:
    params: [colour, base]
    do:
      - if: colour >= rgb(0, 0, 0)
        then:
          - reply: ";{base + 8}:2::{colour >> 16 & 255}:{colour >> 8 & 255}:{colour & 255}"
          - stop
      - if: colour >= 16
        then: [{ reply: ";{base + 8}:5:{colour}" }, stop]
      - if: colour != DEFAULT_COLOUR
        then:
          - reply: ";{colour < 8 ? base + colour : base + 52 + colour}"

entries:
  - id: DECRQCRA
    name: Request Checksum of Rectangular Area
    syntax: "CSI {request} ; {in_page} ; {t} ; {l} ; {b} ; {r} * y"
    params:
      request: { usual: 7 }
      in_page: { usual: 1 }
      t: &top { default: 1, zero: default, usual: 2, last: rows }
      l: &left { default: 1, zero: default, usual: 3, last: cols }
      b: &bottom { default: rows, zero: default, usual: 4, last: rows }
      r: &right { default: cols, zero: default, usual: 9, last: cols }
    profiles: [vt420]
    sources: [xterm-411, vt420-rm]
    when: level >= 4
    rule: >-
      Answers `DCS id ! ~ xxxx ST` with the request's id and four hexadecimal digits that sum up the
      cells of a rectangle. How they are summed varies between terminals.
    cites:
      answers:
        source: xterm-411
        section: Functions using CSI, DECRQCRA
        demands: The answer is DCS, the request's id, `!~`, four hexadecimal digits and ST.
        about: [reply]
    effect:
      - if: count == 0
        then: [stop]
      # Given no rectangle, xterm takes the id and the page for its top left corner.
      - if: count <= 2
        then:
          - set: { t: "max(request, 1)", l: "max(in_page, 1)" }
      - &corners
        let:
          y1: "min(origin ? top + t - 1 : t, last_rectangle_top)"
          x1: "min(origin ? left + l - 1 : l, last_rectangle_left)"
          y2: "origin ? min(top + b - 1, bottom) : min(b, rows)"
          x2: "origin ? min(left + r - 1, right) : min(r, cols)"
      - let: { sum: "checksum(y1, x1, y2, x2, checksum_bits & BYTE | checksum_rules)" }
      - reply: "\eP{given(request) ? request : CHECKSUM_ABSENT_ID}!~{hex_digits(sum, 4)}\e\\"
    de_facto:
      - when: screen_has_text
        why: The documents do not define the sum, and DEC's terminals and the versions of xterm differ in it.
      - when: not given(request)
        why: The documents give the id no default; xterm answers with 65535, or not at all.
    deviations:
      - &defaults
        when: origin and ((t == 1 and top > 1) or (l == 1 and left > 1))
        why: In origin mode xterm adds the margin twice to a top or left edge that is absent or 0.
    cases: { contexts: [middle, inside-margins, styled] }
    examples:
      - name: answers with the id and four hexadecimal digits
        send: "\e[7;1;1;1;2;2*y"
        reply: "\eP7!~0000\e\\"
        form: &digits '~[0-9A-Fa-f]{4}'
      - name: repeats a large id
        cite: answers
        send: "\e[4321;1;1;1;1;1*y"
        reply: "\eP4321!~0000\e\\"
        form: *digits
      - name: negates the sum of the codes
        given: "AB\r\nCD"
        send: "\e[1;1;1;1;2;2*y"
        reply: "\eP1!~FEF6\e\\"
      - name: leaves out cells beyond the rectangle
        given: "AB\r\nCD"
        send: "\e[1;1;2;2;2;2*y"
        reply: "\eP1!~FFBC\e\\"
      - name: counts erased cells as spaces only short of the end of the line
        given: "ABCD\e[1;2H\e[X\e[1;4H\e[K"
        send: "\e[1;1;1;1;1;9*y"
        reply: "\eP1!~FF5C\e\\"
      - name: adds a weight for each attribute
        given: "\e[1;4;5;7mA"
        send: "\e[1;1;1;1;1;1*y"
        reply: "\eP1!~FECF\e\\"
      - name: counts from the margins in origin mode
        given: "\e[4;2HA\e[3;9r\e[?6h"
        send: "\e[1;1;2;2;2;2*y"
        reply: "\eP1!~FFBF\e\\"
      - name: forgets the set of a character that was erased
        given: "\e(0q\ecq"
        send: "\e[1;1;1;1;1;1*y"
        reply: "\eP1!~FF8F\e\\"
        deviation: xterm 398 and 412 sum a character as one of the set that its cell held before.
      - name: does not answer without parameters
        send: "\e[*y"
        reply: ""
      - name: takes the id and the page for the corner if no rectangle follows
        choosing: { rectangle-off-page: clamped }
        given: "\e[13#y\e[23;79HAB\e[24;79HCD"
        send: "\e[24;257*y"
        reply: "\eP24!~0044\e\\"
      - name: takes an id and a page of 0 for the first cell
        given: "\e[13#yAB\r\nCD"
        send: "\e[0;0*y"
        reply: "\eP0!~010A\e\\"
      - name: takes an id and a page of 0 for the corner of the margins in origin mode
        given: "\e[13#y\e[3;10Hx\e[4;9HxA\e[5;11HC\e[9;30HBx\e[10;30Hx\e[?69h\e[10;30s\e[4;9r\e[?6h"
        send: "\e[0;0*y"
        reply: "\eP0!~00C6\e\\"
      - name: takes a top and left of 0 as the margins in origin mode
        given: "\e[13#y\e[3;10Hx\e[4;9HxA\e[5;11HC\e[9;30HBx\e[10;30Hx\e[?69h\e[10;30s\e[4;9r\e[?6h"
        send: "\e[1;1;0;0;2;2*y"
        reply: "\eP1!~0084\e\\"
      - name: ends at the margins in origin mode
        given: "\e[13#y\e[3;10Hx\e[4;9HxA\e[5;11HC\e[9;30HBx\e[10;30Hx\e[?69h\e[10;30s\e[4;9r\e[?6h"
        send: "\e[1;1;2;2;99;99*y"
        reply: "\eP1!~0085\e\\"
      - name: takes a corner past the margins as their last cell
        choosing: { rectangle-off-page: clamped }
        given: "\e[13#y\e[3;10Hx\e[4;9HxA\e[5;11HC\e[9;30HBx\e[10;30Hx\e[?69h\e[10;30s\e[4;9r\e[8;30Hx\e[9;29Hx\e[?6h"
        send: "\e[1;1;99;99;99;99*y"
        reply: "\eP1!~0042\e\\"
      - name: counts from the left margin in origin mode
        given: "\e[13#y\e[3;10Hx\e[4;9HxA\e[5;11HC\e[9;30HBx\e[10;30Hx\e[?69h\e[10;30s\e[4;9r\e[?6h"
        send: "\e[1;1;2;2;2;2*y"
        reply: "\eP1!~0043\e\\"
      - name: ignores the margins outside origin mode
        given: "\e[13#y\e[3;10Hx\e[4;9HxA\e[5;11HC\e[9;30HBx\e[10;30Hx\e[?69h\e[10;30s\e[4;9r"
        send: "\e[1;1;4;10;5;11*y"
        reply: "\eP1!~0084\e\\"

  - id: XTCHECKSUM
    name: Select Checksum Extension
    syntax: "CSI {bits} # y"
    params: { bits: { values: [1, 0, 2, 3, 4, 8, 12, 16, 23, 31] } }
    sources: [xterm-411]
    when: level >= 4
    rule: >-
      Changes how DECRQCRA sums, by bits: 1 leaves the sum positive, 2 leaves attributes out, 4 counts
      blanks, 8 leaves out cells that were never written, and 16 counts whole codes.
    effect:
      - set: { checksum_bits: bits }
    cases: { contexts: [styled], given: "\e[2;7H\e[2XŁ", then: "\e[1;1;2;3;4;9*y" }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "ab"
        send: "\e[1#y"
        then: "cd"
        rows: ["abcd"]
      - name: leaves the sum positive
        given: "A"
        send: "\e[1#y"
        then: &first "\e[1;1;1;1;1;1*y"
        reply: "\eP1!~0041\e\\"
      - name: leaves attributes out
        given: "\e[1mA"
        send: "\e[3#y"
        then: *first
        reply: "\eP1!~0041\e\\"
      - name: counts blanks
        given: "A"
        send: "\e[5#y"
        then: "\e[1;1;1;1;1;3*y"
        reply: "\eP1!~0081\e\\"
      - name: leaves out cells that were never written
        given: "A "
        send: "\e[13#y"
        then: "\e[1;1;1;1;1;3*y"
        reply: "\eP1!~0061\e\\"
      - name: counts whole codes
        given: "Ł"
        send: "\e[17#y"
        then: *first
        reply: "\eP1!~0141\e\\"
      - name: lasts until a soft reset
        given: "A"
        send: "\e[1#y"
        then: "\e[!p\e[1;1;1;1;1;1*y"
        reply: "\eP1!~FFBF\e\\"
      - name: takes no parameter as 0
        given: "A\e[1#y"
        send: "\e[#y"
        then: "\e[1;1;1;1;1;1*y"
        reply: "\eP1!~FFBF\e\\"

  - id: XTREPORTSGR
    name: Report Selected Graphic Rendition
    syntax: "CSI {t} ; {l} ; {b} ; {r} # |"
    params: { t: *top, l: *left, b: *bottom, r: *right }
    sources: [xterm-411]
    rule: Answers with an SGR sequence for the attributes and colours that all cells of a rectangle share.
    cites:
      answers:
        source: xterm-411
        section: Functions using CSI, XTREPORTSGR
        demands: The answer is an SGR sequence.
        about: [reply]
    effect:
      - *corners
      - let: { was_protected: protected, was_link: link }
      - save: { group: pen, at: REPORTSGR_PEN_SLOT }
      - sample: { top: y1, left: x1, bottom: y2, right: x2 }
      - reply: "\e[0{bold ? ';1' : ''}{underline and underline != DOUBLE_UNDERLINE ? ';4' : ''}{blink ? ';5' : ''}"
      - reply: "{inverse ? ';7' : ''}{faint ? ';2' : ''}{italic ? ';3' : ''}{strike ? ';9' : ''}"
      - reply: "{underline == DOUBLE_UNDERLINE ? ';21' : ''}"
      - report_cell_colour: { colour: fg, base: 30 }
      - report_cell_colour: { colour: bg, base: 40 }
      - reply: "m"
      - restore: { group: pen, at: REPORTSGR_PEN_SLOT }
      - set: { protected: was_protected, link: was_link }
    de_facto:
      - when: screen_has_text
        why: The document does not fix the order or the spelling of the attributes.
    deviations: [*defaults]
    cases: { contexts: [styled] }
    examples:
      - name: answers with an SGR sequence
        send: "\e[1;1;1;1#|"
        reply: "\e[0m"
        form: '[0-9;:]*m'
      - name: reports the attributes of a cell
        given: "\e[1;4ma"
        send: "\e[1;1;1;1#|"
        reply: "\e[0;1;4m"
      - name: reports only what all cells share
        given: "\e[4;7;31;42ma\e[24;33mb"
        send: "\e[1;1;1;2#|"
        reply: "\e[0;7;42m"
      - name: reports indexed and direct colours
        given: "\e[38;5;100;48;2;1;2;3ma"
        send: "\e[1;1;1;1#|"
        reply: "\e[0;38:5:100;48:2::1:2:3m"
      - name: leaves the pen alone
        given: "\e[4ma\e[0;7m"
        send: "\e[1;1;1;1#|"
        then: "b"
        rows: ["ab"]
        styles: { "1;2": inverse }
      - name: counts from the margins in origin mode
        given: "\e[4;10H\e[7ma\e[5;11H\e[1;4;5mb\e[22mc\e[6;11H\e[1;24md\e[3;4me\e[m\e[?69h\e[10;12s\e[4;6r\e[?6h"
        send: "\e[2;2;2;2#|"
        reply: "\e[0;1;4;5;7m"
      - name: ends at the margins in origin mode
        given: "\e[4;10H\e[7ma\e[5;11H\e[1;4;5mb\e[22mc\e[6;11H\e[1;24md\e[3;4me\e[m\e[?69h\e[10;12s\e[4;6r\e[?6h"
        send: "\e[2;2;99;99#|"
        reply: "\e[0;5;7m"
      - name: takes a corner past the margins as their last cell
        choosing: { rectangle-off-page: clamped }
        given: "\e[4;10H\e[7ma\e[5;11H\e[1;4;5mb\e[22mc\e[6;11H\e[1;24md\e[3;4me\e[m\e[?69h\e[10;12s\e[4;6r\e[?6h"
        send: "\e[99;99;99;99#|"
        reply: "\e[0;1;4;5;7;3m"
      - name: takes a top and left of 0 as the margins in origin mode
        given: "\e[4;10H\e[7ma\e[5;11H\e[1;4;5mb\e[22mc\e[6;11H\e[1;24md\e[3;4me\e[m\e[?69h\e[10;12s\e[4;6r\e[?6h"
        send: "\e[0;0;1;1#|"
        reply: "\e[0;7m"
      - name: ignores the margins outside origin mode
        given: "\e[4;10H\e[7ma\e[5;11H\e[1;4;5mb\e[22mc\e[6;11H\e[1;24md\e[3;4me\e[m\e[?69h\e[10;12s\e[4;6r"
        send: "\e[5;11;5;11#|"
        reply: "\e[0;1;4;5;7m"
      - name: takes edges past the screen as its last cell
        choosing: { rectangle-off-page: clamped }
        given: "\e[24;80H\e[7ma\e[m\e[H"
        send: "\e[257;257;257;257#|"
        reply: "\e[0;7m"
      - name: takes a bottom and right of 0 as the edges of the screen
        given: "\e[24;80H\e[7ma\e[m\e[H"
        send: "\e[24;80;0;0#|"
        reply: "\e[0;7m"
      - name: reports a double underline and the first bright colour
        given: "\e[21;90ma"
        send: "\e[1;1;1;1#|"
        reply: "\e[0;21;90m"
      - name: reports direct black and the first colour of the cube
        given: "\e[38;2;0;0;0;48;5;16ma"
        send: "\e[1;1;1;1#|"
        reply: "\e[0;38:2::0:0:0;48:5:16m"
      - name: leaves protection on
        given: "a\e[1\"q"
        send: "\e[1;1;1;1#|"
        then: "b\e[?2K"
        rows: [" b"]
      - name: leaves a hyperlink open
        given: "a\e]8;;http://example.com/\e\\"
        send: "\e[1;1;1;1#|"
        then: "bc\e]8;;\e\\"
        state: { links: "1;2-3 http://example.com/" }
