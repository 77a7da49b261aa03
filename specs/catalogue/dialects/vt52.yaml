# The VT52's escape sequences, and the mode in which later terminals obey them. Examples for the vt52
# profile need not enter that mode.
format: 1

constants:
  # Where the pen and the character sets of ANSI mode are saved.
  VT52_SLOT: 15
  # Taken from a character of an address: a space is the first row or column.
  VT52_ADDRESS_OFFSET: 31
  # The part that ED and EL erase by default.
  VT52_TO_THE_END: 0
  # Values of `level`.
  VT52_LEVEL: 0
  VT52_RETURN_LEVEL: 1

variables:
  # The state of ANSI mode that xterm puts aside while it is a VT52.
  ansi_autowrap: 1
  ansi_insert: 0
  ansi_origin: 0
  ansi_new_line: 0
  ansi_protected: 0
  ansi_side_margins: 0
  ansi_left: 1
  ansi_right: 65535

routines:
  enter_vt52:
    do:
      - save: { group: charsets, at: VT52_SLOT }
      - save: { group: pen, at: VT52_SLOT }
      - reset: charsets
      - reset: pen
      - set: { ansi_autowrap: autowrap, ansi_insert: insert, ansi_origin: origin }
      - set: { ansi_new_line: new_line_mode, ansi_protected: protected }
      - set: { ansi_side_margins: side_margin_mode, ansi_left: left, ansi_right: right }
      - set: { autowrap: 0, insert: 0, origin: 0, new_line_mode: 0, protected: 0 }
      - set: { side_margin_mode: 0, left: 1, right: cols, vt52: 1, level: VT52_LEVEL }

  leave_vt52:
    do:
      - restore: { group: charsets, at: VT52_SLOT }
      - restore: { group: pen, at: VT52_SLOT }
      - set: { autowrap: ansi_autowrap, insert: ansi_insert, origin: ansi_origin }
      - set: { new_line_mode: ansi_new_line, protected: ansi_protected }
      - set: { side_margin_mode: ansi_side_margins, left: ansi_left, right: ansi_right }
      - set: { vt52: 0, level: VT52_RETURN_LEVEL }

entries:
  - id: DECANM
    name: ANSI Mode
    syntax: "CSI ? 2 h"
    profiles: [vt100]
    sources: [xterm-411, xterm-2010, x364, hterm, vt100-ug]
    rule: >-
      Resetting it makes the terminal a VT52, which knows only that model's escape sequences, until `ESC
      <`.
    cites:
      selects:
        source: vt100-ug
        section: Chapter 3, DECANM
        demands: While the mode is set, ANSI sequences are obeyed. While it is reset, only those of the VT52 are.
        about: [text]
    errata:
      - Smith ends the reset form in `i`; it is `l`.
    mode: { report: DECRPM_SET }
    effect:
      - if: not on and not vt52
        then: [enter_vt52]
    undo: "\e<\e[62;1\"p\e[64;1\"p"
    examples:
      - name: once reset a control sequence is text
        de_facto: The documents do not say how much of a sequence that a VT52 lacks is shown.
        given: "a"
        send: "\e[?2l"
        then: "\e[2Cb"
        rows: ["a2Cb"]
      - name: keeps the screen and the cursor
        cite: no-lost-text
        given: "ab\r\nc"
        send: "\e[?2l"
        then: "d"
        rows: ["ab", "cd"]
        cursor: [2, 3]
      - name: setting it prints nothing
        idle: true
        cite: selects
        given: "a"
        send: "\e[?2h"
        then: "\e[2Cb"
        rows: ["a  b"]
      - name: setting it leaves the character sets alone
        given: "\e(0"
        send: "\e[?2h"
        then: "q"
        rows: ["─"]
        de_facto: >-
          xterm's document says that it loads ASCII into G0 to G3, but xterm does not, and Smith
          mentions no such thing.
      - name: suspends the character sets
        given: "\e(0"
        send: "\e[?2l"
        then: "q"
        rows: ["q"]
        de_facto: The documents do not say which of the ANSI state holds in VT52 mode.
      - name: suspends insert mode
        given: "xyz\r\e[4h"
        send: "\e[?2l"
        then: "a"
        rows: ["ayz"]
        de_facto: The documents do not say which of the ANSI state holds in VT52 mode.
      - name: suspends the rendition
        given: "\e[7m"
        send: "\e[?2l"
        then: "a"
        rows: ["a"]
        de_facto: The documents do not say which of the ANSI state holds in VT52 mode.
        styles: { "1;1": plain }
      - name: suspends autowrap
        given: "\e[1;79H"
        send: "\e[?2l"
        then: "abcd"
        de_facto: The documents do not say which of the ANSI state holds in VT52 mode.
        at: { "1;79": "ad" }
      - name: keeps the scrolling region
        given: "\e[2;3r\e[3;1Ha"
        send: "\e[?2l"
        then: "\nb"
        rows: ["", "a", " b"]
        de_facto: The documents do not say which of the ANSI state holds in VT52 mode.
      - name: brings insert mode back afterwards
        de_facto: The documents do not say what VT52 mode does to the modes of ANSI mode.
        given: "ab\r\e[4h"
        send: "\e[?2l"
        then: "\e<X"
        rows: ["Xab"]
      - name: brings origin mode back afterwards
        de_facto: The documents do not say what VT52 mode does to the modes of ANSI mode.
        given: "\e[?6h"
        send: "\e[?2l"
        then: "\e<\e[3;9r\e[1;1HX"
        at: { "3;1": "X" }
      - name: suspends new line mode
        de_facto: The documents do not say what VT52 mode does to the modes of ANSI mode.
        given: "\e[20h"
        send: "\e[?2l"
        then: "a\nb\e<\nc"
        rows: ["a", " b", "c"]
      - name: keeps autowrap off afterwards
        de_facto: The documents do not say what VT52 mode does to the modes of ANSI mode.
        given: "\e[?7l"
        send: "\e[?2l"
        then: "\e<\e[1;80Hab"
        at: { "1;80": "b" }
      - name: suspends the left and right margins
        de_facto: The documents do not say what VT52 mode does to the modes of ANSI mode.
        given: "\e[?69h\e[3;5s\e[1;4H"
        send: "\e[?2l"
        then: "abcd\rX"
        rows: ["X  abcd"]
      - name: brings the left and right margins back afterwards
        de_facto: The documents do not say what VT52 mode does to the modes of ANSI mode.
        given: "\e[?69h\e[3;5s"
        send: "\e[?2l"
        then: "\e<\e[1;4Habcd"
        rows: ["   ab", "  cd"]
      - name: suspends origin mode
        de_facto: The documents do not say what VT52 mode does to the modes of ANSI mode.
        given: "\e[3;9r\e[?6h"
        send: "\e[?2l"
        then: "\eY  X\e<\e[?6l"
        rows: ["X"]
      - name: puts the set in G1 aside
        de_facto: The documents do not say what VT52 mode does to the modes of ANSI mode.
        given: "\e)0"
        send: "\e[?2l"
        then: "\x0eq\x0f"
        rows: ["q"]
      - name: comes back at level 1
        de_facto: The documents do not say which level follows VT52 mode.
        send: "\e[?2l"
        then: "\e<abc\e[1;1;1;2$z"
        rows: ["abc"]

  - id: VT52.ANSI
    name: Enter ANSI Mode (VT52)
    syntax: "ESC <"
    dialect: vt52
    profiles: [vt100]
    sources: [xterm-411, xterm-2010, x364, vt100-ug]
    rule: Leaves VT52 mode; the terminal is a VT100 again.
    cites:
      leaves:
        source: vt100-ug
        section: Chapter 3, Valid VT52 Mode Control Sequences, Enter ANSI Mode
        demands: After it, sequences are read as ANSI ones again.
    effect:
      - leave_vt52
    examples:
      - name: makes control sequences work again
        given: "a\e[?2l"
        send: "\e<"
        then: "\e[2Cb"
        rows: ["a  b"]
      - name: brings back the character sets
        given: "\e(0\e[?2l"
        send: "\e<"
        then: "q"
        rows: ["─"]
        de_facto: The documents do not say which of the ANSI state outlasts VT52 mode.
      - name: brings back the rendition and autowrap
        given: "\e[7m\e[1;80H\e[?2l"
        send: "\e<"
        then: "ab"
        at: { "1;80": "a", "2;1": "b" }
        styles: { "2;1": inverse }
        de_facto: The documents do not say which of the ANSI state outlasts VT52 mode.
      - name: brings back protection, which text in VT52 mode lacks
        de_facto: The documents do not say which of the ANSI state outlasts VT52 mode.
        given: "\eV\e[?2la"
        send: "\e<"
        then: "b\eWc\r\e[K"
        rows: [" b"]
      - name: brings back left and right margin mode
        de_facto: The documents do not say which of the ANSI state outlasts VT52 mode.
        given: "\e[?69h\e[?2l"
        send: "\e<"
        then: "ab\e[sX"
        rows: ["Xb"]
      - name: keeps a single shift from before
        de_facto: The documents do not say which of the ANSI state outlasts VT52 mode.
        given: "\e*0\eN\e[?2l"
        send: "\e<"
        then: "q"
        rows: ["─"]

  - id: VT52.CUU
    name: Cursor Up (VT52)
    syntax: "ESC A"
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010, vt100-ug]
    rule: Moves the cursor one row up. It stops at the top.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, Valid VT52 Mode Control Sequences, Cursor Up
        demands: The cursor moves one line up in the same column, and stops at the top.
        contexts: [corners]
    effect:
      - cursor_up: { n: 1 }
    de_facto: &doubts
      - when: has_margins
        why: The documents do not say whether a scrolling region set in ANSI mode holds in VT52 mode.
      - when: pending_wrap
        why: The documents do not say which functions cancel a pending wrap.
    cases: &cases { contexts: [corners, on-top-margin, on-bottom-margin], given: "\e[?2l" }
    examples:
      - name: moves one row up
        given: "\n\nab\e[?2l"
        send: "\eA"
        then: "X"
        rows: ["", "  X", "ab"]
      - name: stops at the top
        cite: moves
        given: "a\e[?2l"
        send: "\eA"
        then: "X"
        rows: ["aX"]
      - name: moves one row up on a VT52
        cite: moves
        profile: vt52
        given: "\n\nab"
        send: "\eA"
        then: "X"
        rows: ["", "  X", "ab"]

  - id: VT52.CUD
    name: Cursor Down (VT52)
    syntax: "ESC B"
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010, vt100-ug]
    rule: Moves the cursor one row down. It stops at the bottom, without scrolling.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, Valid VT52 Mode Control Sequences, Cursor Down
        demands: The cursor moves one line down in the same column, and stops at the bottom.
        contexts: [corners]
    effect:
      - cursor_down: { n: 1 }
    de_facto: *doubts
    cases: *cases
    examples:
      - name: moves one row down
        given: "ab\e[?2l"
        send: "\eB"
        then: "X"
        rows: ["ab", "  X"]
      - name: does not scroll
        cite: moves
        given: "a\e[24;1H\e[?2l"
        send: "\eB"
        then: "X"
        at: { "1;1": "a", "24;1": "X" }
      - name: moves one row down on a VT52
        cite: moves
        profile: vt52
        given: "ab"
        send: "\eB"
        then: "X"
        rows: ["ab", "  X"]

  - id: VT52.CUF
    name: Cursor Right (VT52)
    syntax: "ESC C"
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010, vt100-ug]
    rule: Moves the cursor one column right without erasing. It stops at the last column.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, Valid VT52 Mode Control Sequences, Cursor Right
        demands: The cursor moves one column right, and stops at the right margin.
        contexts: [corners]
    effect:
      - cursor_right: { n: 1 }
    de_facto: *doubts
    cases: *cases
    examples:
      - name: moves one column right
        given: "abc\r\e[?2l"
        send: "\eC"
        then: "X"
        rows: ["aXc"]
      - name: moves one column right on a VT52
        cite: moves
        profile: vt52
        given: "abc\r"
        send: "\eC"
        then: "X"
        rows: ["aXc"]

  - id: VT52.CUB
    name: Cursor Left (VT52)
    syntax: "ESC D"
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010, vt100-ug]
    rule: Moves the cursor one column left without erasing. It stops at the first column.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, Valid VT52 Mode Control Sequences, Cursor Left
        demands: The cursor moves one column left, and stops at the left margin.
        contexts: [corners]
    effect:
      - move: { col: col - 1 }
    de_facto: *doubts
    cases: *cases
    examples:
      - name: moves one column left
        given: "abc\e[?2l"
        send: "\eD"
        then: "X"
        rows: ["abX"]
      - name: stops at the first column
        cite: moves
        given: "\n\e[?2l"
        send: "\eD"
        then: "X"
        rows: ["", "X"]
      - name: moves one column left on a VT52
        cite: moves
        profile: vt52
        given: "abc"
        send: "\eD"
        then: "X"
        rows: ["abX"]

  - id: VT52.HOME
    name: Cursor to Home (VT52)
    syntax: "ESC H"
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010, vt100-ug]
    rule: Moves the cursor to the top left corner.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, Valid VT52 Mode Control Sequences, Cursor to Home
        demands: The cursor moves to the home position.
        contexts: [corners]
    effect:
      - move: { row: 1, col: 1 }
    de_facto: *doubts
    cases: *cases
    examples:
      - name: moves to the top left corner
        given: "ab\r\ncd\e[?2l"
        send: "\eH"
        then: "X"
        rows: ["Xb", "cd"]
      - name: moves to the top left corner on a VT52
        cite: moves
        profile: vt52
        given: "ab\r\ncd"
        send: "\eH"
        then: "X"
        rows: ["Xb", "cd"]

  - id: VT52.RI
    name: Reverse Line Feed (VT52)
    syntax: "ESC I"
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010, vt100-ug]
    rule: Moves the cursor one row up. On the top row it scrolls the screen down instead.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, Valid VT52 Mode Control Sequences, Reverse Line Feed
        demands: The cursor moves one line up in the same column. At the top, the screen scrolls down instead.
        contexts: [corners]
    effect:
      - reverse_index
    de_facto: *doubts
    cases: *cases
    examples:
      - name: moves one row up
        given: "\nab\e[?2l"
        send: "\eI"
        then: "X"
        rows: ["  X", "ab"]
      - name: scrolls on the top row
        cite: moves
        given: "ab\e[?2l"
        send: "\eI"
        then: "X"
        rows: ["  X", "ab"]
      - name: scrolls on the top row on a VT52
        cite: moves
        profile: vt52
        given: "ab"
        send: "\eI"
        then: "X"
        rows: ["  X", "ab"]

  - id: VT52.ED
    name: Erase to End of Screen (VT52)
    syntax: "ESC J"
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010, vt100-ug]
    rule: Erases from the cursor's cell to the end of the screen. The cursor stays.
    cites:
      erases:
        source: vt100-ug
        section: Chapter 3, Valid VT52 Mode Control Sequences, Erase to End of Screen
        demands: Everything from the cursor to the end of the screen is erased. The cursor stays.
        contexts: [corners]
        about: [text, cursor]
    effect:
      - erase_in_display: { part: VT52_TO_THE_END, spare: protection == ECMA_PROTECTION }
    de_facto: *doubts
    cases: *cases
    examples:
      - name: erases from the cursor on
        given: "abc\r\ndef\r\nghi\e[2;2H\e[?2l"
        send: "\eJ"
        rows: ["abc", "d"]
        cursor: [2, 2]
      - name: erases from the cursor on on a VT52
        cite: erases
        profile: vt52
        given: "abc\r\ndef\r\nghi\eY!!"
        send: "\eJ"
        rows: ["abc", "d"]
        cursor: [2, 2]

  - id: VT52.EL
    name: Erase to End of Line (VT52)
    syntax: "ESC K"
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010, vt100-ug]
    rule: Erases from the cursor's cell to the end of its row. The cursor stays.
    cites:
      erases:
        source: vt100-ug
        section: Chapter 3, Valid VT52 Mode Control Sequences, Erase to End of Line
        demands: Everything from the cursor to the end of its line is erased. The cursor stays.
        contexts: [corners]
        about: [text, cursor]
    effect:
      - erase_in_line: { part: VT52_TO_THE_END, spare: protection == ECMA_PROTECTION }
    de_facto: *doubts
    cases: *cases
    examples:
      - name: erases the rest of the row
        given: "abc\r\ndef\e[1;2H\e[?2l"
        send: "\eK"
        rows: ["a", "def"]
        cursor: [1, 2]
      - name: erases the rest of the row on a VT52
        cite: erases
        profile: vt52
        given: "abc\x08\x08"
        send: "\eK"
        rows: ["a"]
        cursor: [1, 2]

  - id: VT52.CUP
    name: Direct Cursor Address (VT52)
    syntax: "ESC Y {at:2}"
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010, vt100-ug]
    rule: >-
      Moves the cursor to the row and column that the next two characters give. A space stands for the
      first of each.
    cites:
      moves:
        source: vt100-ug
        section: Chapter 3, Valid VT52 Mode Control Sequences, Direct Cursor Address
        demands: >-
          The cursor moves to the line and then the column that two characters give, each as its number plus 31.
    effect:
      - let: { line: "byte(at, 0) - VT52_ADDRESS_OFFSET", column: "byte(at, 1) - VT52_ADDRESS_OFFSET" }
      - move:
          row: "vt52_ignores_far_address and line > rows ? row : line"
          col: "vt52_ignores_far_address and column > cols ? col : column"
    de_facto:
      - when: byte(at, 0) - VT52_ADDRESS_OFFSET > rows or byte(at, 1) - VT52_ADDRESS_OFFSET > cols
        why: The documents do not cover an address beyond the screen.
    examples:
      - name: moves to a row and column
        given: "\e[?2l"
        send: "\eY\"%"
        then: "X"
        at: { "3;6": "X" }
        cursor: [3, 7]
      - name: two spaces are home
        cite: moves
        given: "\nab\e[?2l"
        send: "\eY  "
        then: "X"
        rows: ["X", "ab"]
      - name: reaches the last cell
        cite: moves
        given: "\e[?2l"
        send: "\eY7o"
        cursor: [24, 80]
      - name: stops at the last row
        given: "\e[?2l"
        send: "\eYG\""
        cursor: [24, 3]
      - name: stops at the last column
        given: "\e[?2l"
        send: "\eY\"y"
        cursor: [3, 80]
      - name: ignores origin mode
        given: "\e[5;9r\e[?6h\e[?2l"
        send: "\eY!!"
        then: "X\e<\e[?6l"
        rows: ["", " X"]
        de_facto: The documents do not say which of the ANSI state holds in VT52 mode.
      - name: moves to a row and column on a VT52
        cite: moves
        profile: vt52
        send: "\eY\"%"
        then: "X"
        at: { "3;6": "X" }
        cursor: [3, 7]

  - id: VT52.IDENTIFY
    name: Identify (VT52)
    syntax: "ESC Z"
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010, vt100-ug]
    rule: Answers `ESC / Z`.
    cites:
      answers:
        source: vt100-ug
        section: Chapter 3, Valid VT52 Mode Control Sequences, Identify
        demands: A terminal in VT52 mode answers ESC / Z.
        about: [reply]
      model:
        source: xterm-411
        section: VT52 Mode, ESC Z
        demands: >-
          The answer is ESC / and a letter: K from a VT52, and Z from a terminal that emulates one.
        about: [reply]
    effect:
      - reply: "\e/Z"
    examples:
      - name: answers as a VT52
        given: "\e[?2l"
        send: "\eZ"
        reply: "\e/Z"
      - name: answers with a letter for the model on a VT52
        cite: model
        profile: vt52
        send: "\eZ"
        reply: "\e/Z"
        form: '/[A-Z]'

  - id: VT52.GRAPHICS
    name: Enter Graphics Mode (VT52)
    syntax: "ESC F"
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010, vt100-ug]
    rule: The characters from the underscore to the tilde print as symbols.
    cites:
      selects:
        source: vt100-ug
        section: Chapter 3, Valid VT52 Mode Control Sequences, Enter Graphics Mode
        demands: The special graphics set is used from then on.
        about: [text]
    charset:
      from: "_`abcdefghijklmnopqrstuvwxyz{|}~"
      to: "  ▮⅟   °±→…÷↓⎺⎺⎻⎻⎼⎼⎽⎽₀₁₂₃₄₅₆₇₈₉¶"
    effect:
      - set: { g0: "charset('VT52.GRAPHICS')" }
    # In xterm 398 and 412 a cell keeps its set through a reset, and checksums show that. DECERA clears it.
    undo: "\e<\e[62;1\"p\e[64;1\"p\e[$z"
    examples:
      - name: prints symbols for small letters
        given: "f\e[?2l"
        send: "\eF"
        then: "fg"
        rows: ["f°±"]
      - name: keeps capitals and digits
        cite: selects
        given: "\e[?2l"
        send: "\eF"
        then: "AZ09f"
        rows: ["AZ09°"]
      - name: has the symbols of the VT52
        given: "\e[?2l"
        send: "\eF"
        then: "abhijklnprtuvwxyz{|}~"
        rows: ["▮⅟→…÷↓⎺⎻⎼⎽₀₁₂₃₄₅₆₇₈₉¶"]
        de_facto: >-
          The documents at hand have no table. xterm shows the VT52's symbols, where others show the
          VT100's.
      - name: prints symbols for small letters on a VT52
        cite: selects
        profile: vt52
        given: "f"
        send: "\eF"
        then: "fg"
        rows: ["f°±"]

  - id: VT52.ASCII
    name: Exit Graphics Mode (VT52)
    syntax: "ESC G"
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010, vt100-ug]
    rule: All characters print as ASCII again.
    cites:
      selects:
        source: vt100-ug
        section: Chapter 3, Valid VT52 Mode Control Sequences, Exit Graphics Mode
        demands: The ASCII set is used from then on.
        about: [text]
    effect:
      - set: { g0: 0 }
    examples:
      - name: brings small letters back
        given: "\e[?2l\eFf"
        send: "\eG"
        then: "f"
        rows: ["°f"]
      - name: brings small letters back on a VT52
        cite: selects
        profile: vt52
        given: "\eFf"
        send: "\eG"
        then: "f"
        rows: ["°f"]

  - id: VT52.KEYPAD
    name: Enter Alternate Keypad Mode (VT52)
    syntax: "ESC ="
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010]
    rule: The numeric keypad sends escape sequences.
    effect:
      - set: { application_keypad: 1 }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a\e[?2l"
        send: "\e="
        then: "b"
        rows: ["ab"]
      - name: is the keypad mode of ANSI mode too
        given: "\e[?2l"
        send: "\e="
        then: "\e<"
        state: { DECNKM: set }
        de_facto: The documents do not say which state the two modes share.
      - name: prints nothing on a VT52
        cite: no-leak
        profile: vt52
        given: "a"
        send: "\e="
        then: "b"
        rows: ["ab"]

  - id: VT52.NUMERIC
    name: Exit Alternate Keypad Mode (VT52)
    syntax: "ESC >"
    dialect: vt52
    profiles: [vt52, vt100]
    sources: [xterm-411, xterm-2010]
    rule: The numeric keypad sends digits.
    effect:
      - set: { application_keypad: 0 }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a\e[?2l"
        send: "\e>"
        then: "b"
        rows: ["ab"]
      - name: is the keypad mode of ANSI mode too
        given: "\e=\e[?2l"
        send: "\e>"
        then: "\e<"
        state: { DECNKM: reset }
        de_facto: The documents do not say which state the two modes share.
      - name: prints nothing on a VT52
        cite: no-leak
        profile: vt52
        given: "a"
        send: "\e>"
        then: "b"
        rows: ["ab"]
