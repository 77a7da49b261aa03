# The soft reset, and the conformance level, whose selection includes one.
format: 1

constants:
  # The XTCHECKSUM bits under which a screen that was never written to sums to 0.
  DECSCL_BLANK_CHECK: 15

routines:
  soft_reset:
    do:
      - reset: soft
      - set: { checksum_bits: initial_checksum_bits }
      # The saved cursor becomes the home position with the defaults. xterm saves a pending wrap too.
      - let: { line: row, column: col }
      - set: { row: 1, col: 1 }
      - save: { group: cursor, at: page }
      - set: { row: line, col: column }

entries:
  - id: DECSTR
    name: Soft Terminal Reset
    syntax: "CSI ! p"
    profiles: [vt220, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm, vt420-rm, vt220-rm]
    rule: >-
      Resets insert, origin and key modes, the margins, the pen, protection, the character sets and
      the saved cursor, and shows the cursor. The text, the tab stops and the cursor's position stay.
    cites:
      modes:
        source: vt220-rm
        section: 4.18.1 Soft Terminal Reset, Table 4-10
        demands: >-
          Insert mode and origin mode are reset, the margins go to the first and last line, and the cursor is
          shown.
        after: [IRM, DECSTBM]
      pen:
        source: vt220-rm
        section: 4.18.1 Soft Terminal Reset, Table 4-10
        demands: >-
          The rendition becomes normal, new characters are erasable, and the character sets go back to their
          defaults.
        after: [SGR.1, SGR.2, SGR.3, SGR.5, SGR.7, SGR.8, SGR.9, SGR.53, DECSCA, SO]
      keys:
        source: vt220-rm
        section: 4.18.1 Soft Terminal Reset, Table 4-10
        demands: The cursor keys go back to their normal mode, and the keypad to its numeric one.
        after: [DECCKM, DECKPAM]
      saved:
        source: vt220-rm
        section: 4.18.1 Soft Terminal Reset, Table 4-10
        demands: >-
          The saved cursor becomes the home position with a normal rendition. That bears only on a later
          DECRC, and does not move the cursor itself.
      all:
        source: vt220-rm
        section: 4.18.1 Soft Terminal Reset, Table 4-10
        demands: >-
          Insert mode, origin mode and the margins are reset. The saved cursor becomes the home position,
          which bears only on a later DECRC and does not move the cursor itself.
        contexts: [corners, margins, origin, insert-mode]
    effect: [soft_reset]
    de_facto:
      - when: pending_wrap
        why: The documents do not say which functions cancel a pending wrap.
      - when: level < 2
        why: The documents give it to the VT220 and up; xterm obeys it at level 1 too.
      - when: on_alternate_screen
        why: The documents do not say what it does to the alternate screen.
      - when: new_line_mode
        why: DEC's list of what it resets leaves new line mode out, but does not say that all else is kept.
      - when: not autowrap
        why: DEC's terminals turn autowrap off; xterm goes back to its initial setting.
      - when: has_side_margins
        why: DEC's list of what it resets leaves out the left and right margins; xterm resets them.
    deviations: &kept
      - when: faint or strike or underline == DOUBLE_UNDERLINE
        why: The reset should give the normal rendition; xterm keeps faint, crossed-out and doubly underlined.
    cases:
      contexts: [corners, margins, origin, insert-mode, alternate, wrap-pending, side-margins]
      then: "\rhere\e[9;3H\nbelow\e8home"
    examples:
      - name: resets insert mode and keeps the text
        given: "abc\r\e[4h"
        send: "\e[!p"
        then: "\rX"
        rows: ["Xbc"]
      - name: leaves the cursor where it is
        cite: saved
        given: "\e[5;9H"
        send: "\e[!p"
        then: "X"
        at: { "5;9": "X" }
      - name: resets the rendition
        cite: [pen, saved]
        given: "\e[4;7ma"
        send: "\e[!p"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": underline inverse, "1;2": plain }
      - name: resets crossing out
        cite: pen
        given: "\e[9m"
        send: "\e[!p"
        then: "X"
        rows: ["X"]
        styles: { "1;1": plain }
      - name: resets the colours
        cite: pen
        given: "\e[31;44m"
        send: "\e[!p"
        then: "X"
        rows: ["X"]
        styles: { "1;1": plain }
      - name: resets the top and bottom margins
        cite: modes
        given: "\e[2;3r"
        send: "\e[!p"
        then: "\e[3;1Ha\r\nb"
        rows: ["", "", "a", "b"]
      - name: resets origin mode
        cite: modes
        given: "\e[?6h"
        send: "\e[!p"
        then: "\e[3;9r\e[1;1HX"
        rows: ["X"]
      - name: brings ASCII back to G0
        cite: pen
        given: "\e(0"
        send: "\e[!p"
        then: "q"
        rows: ["q"]
      - name: shifts back to G0
        cite: pen
        given: "\x0e"
        send: "\e[!p"
        then: "\e)0q"
        rows: ["q"]
      - name: moves the saved cursor home
        cite: saved
        given: "\e[5;9H\e[7m\e7"
        send: "\e[!p"
        then: "\e8X"
        rows: ["X"]
        styles: { "1;1": plain }
      - name: makes new characters erasable
        cite: pen
        given: "\e[1\"q"
        send: "\e[!p"
        then: "abc\e[1;2H\e[?K"
        rows: ["a"]
      - name: keeps the tab stops
        de_facto: DEC's list of what it resets leaves the tab stops out, but does not say that all else is kept.
        given: "\e[1;4H\eH\r"
        send: "\e[!p"
        then: "\tX"
        at: { "1;4": "X" }
      - name: keeps new line mode
        given: "\e[20h"
        send: "\e[!p"
        then: "a\nb"
        rows: ["a", "b"]
      - name: stays on the alternate screen
        given: "main\e[?1049h\e[2;1Hother"
        send: "\e[!p"
        rows: ["", "other"]
      - name: turns autowrap on
        given: "\e[?7l"
        send: "\e[!p"
        then: "\e[1;80Hab"
        at: { "1;80": "a", "2;1": "b" }
      - name: forgets that older characters were protected
        given: "a\e[1\"qb"
        send: "\e[!p"
        then: "\e[?2KX"
        rows: ["  X"]
        de_facto: DEC's list speaks only of new characters; xterm heeds no protection until it is next selected.
      - name: shows the cursor
        cite: modes
        given: "\e[?25l"
        send: "\e[!p"
        state: { DECTCEM: set }
      - name: resets the underline colour
        de_facto: DEC's documents know no underline colour.
        given: "\e[58:5:1m"
        send: "\e[!p"
        then: "\e[4mX"
        styles: { "1;1": underline }
      - name: takes line drawing out of G3
        de_facto: The default sets of G2 and G3 differ between terminals; xterm shows letters.
        given: "\e+0"
        send: "\e[!p"
        then: "\eOq"
        rows: ["q"]
      - name: takes line drawing out of G2
        de_facto: The default sets of G2 and G3 differ between terminals; xterm shows letters.
        given: "\e*0"
        send: "\e[!p"
        then: "\eNq"
        rows: ["q"]
      - name: gives the saved cursor the default G3
        de_facto: The default sets of G2 and G3 differ between terminals; xterm shows letters.
        send: "\e[!p"
        then: "\e+0\e8\eOq"
        rows: ["q"]
      - name: gives the saved cursor the default underline colour
        de_facto: DEC's documents know no underline colour.
        send: "\e[!p"
        then: "\e[58:5:1m\e8\e[4mX"
        styles: { "1;1": underline }

  - id: DECSCL
    name: Select Conformance Level
    syntax: "CSI {model} ; {controls} \" p"
    params:
      model: { values: [64, 61, 62, 63] }
      controls: { values: [1] }
    profiles: [vt220]
    sources: [xterm-411, xterm-2010, hterm, vt420-rm, vt220-rm]
    rule: >-
      Resets the terminal and makes it act as a VT100 (61), VT200 (62), VT300 (63) or VT400 (64).
      Above level 1, replies then use 7-bit controls if the second parameter is 1, and 8-bit ones if
      it is 0, 2 or absent.
    cites:
      resets:
        source: vt220-rm
        section: 4.18.1 Soft Terminal Reset
        demands: DECSCL includes a soft reset, which resets insert mode, the margins and the rendition.
      controls:
        source: xterm-411
        section: Set conformance level (DECSCL)
        demands: A second parameter of 1 selects 7-bit controls in replies. At level 1 that parameter is ignored.
      levels:
        source: xterm-411
        section: Set conformance level (DECSCL), DECRQM and DECFRA
        demands: 63 selects level 3, which has DECRQM, and 64 level 4, which has the rectangle operations.
    errata:
      - The 2010 edition of xterm's document spells the mnemonic DECSCCL.
    effect:
      - if: "model < 61 or model > (profile('vt420') ? 64 : 62)"
        then: [stop]
      - soft_reset
      - set: { level: model - 60 }
      - if: level > 1 and controls <= 2
        then:
          - set: { eight_bit_replies: controls != 1 }
    undo: "\e[62;1\"p\e[64;1\"p"
    de_facto:
      - when: row != 1 or col != 1 or checksum(1, 1, rows, cols, DECSCL_BLANK_CHECK) != 0
        why: DEC's manuals disagree on whether the reset is hard or soft; xterm's is soft and keeps the screen.
      - when: "model < 61 or model > (profile('vt420') ? 64 : 62) or controls > 2"
        why: The documents do not say what a level that the terminal lacks, or an unlisted value, does.
      - when: model == 61 and eight_bit_replies
        why: The editions of xterm's document differ on level 1; xterm goes on sending 8-bit controls.
      - when: model != 61 and controls != 1 and utf8
        why: The documents do not say how 8-bit controls are sent in UTF-8; xterm sends bare bytes.
    deviations: *kept
    cases: { contexts: [middle, inside-margins, origin, insert-mode], then: "\rhere\e[9;3H\nbelow\e8home" }
    examples:
      - name: resets insert mode
        given: "\e[4h"
        send: "\e[62;1\"p"
        then: "abc\rX"
        rows: ["Xbc"]
      - name: resets the margins and the rendition
        cite: resets
        given: "\e[2;3r\e[7m"
        send: "\e[62;1\"p"
        then: "\e[3;1Ha\r\nb"
        rows: ["", "", "a", "b"]
        styles: { "3;1": plain }
      - name: keeps the text and the cursor
        given: "ab"
        send: "\e[64;1\"p"
        then: "c"
        rows: ["abc"]
      - name: selects 7-bit replies with 1
        cite: controls
        send: "\e[62;1\"p"
        then: "\e[5n"
        reply: "\e[0n"
      - name: selects 8-bit replies with 0
        send: "\e[62;0\"p"
        then: "\e[5n"
        reply: "<0x9b>0n"
      - name: selects 8-bit replies with 2
        send: "\e[62;2\"p"
        then: "\e[5n"
        reply: "<0x9b>0n"
      - name: selects 8-bit replies by default
        send: "\e[62\"p"
        then: "\e[5n"
        reply: "<0x9b>0n"
      - name: goes back to 7-bit replies
        given: "\e[62;0\"p"
        send: "\e[62;1\"p"
        then: "\e[5n"
        reply: "\e[0n"
      - name: ignores the second parameter at level 1
        cite: controls
        send: "\e[61;0\"p"
        then: "\e[5n"
        reply: "\e[0n"
      - name: ignores a level that does not exist
        given: "\e[4h"
        send: "\e[60;1\"p"
        then: "abc\rX"
        rows: ["Xabc"]
      - name: switches the choice of 8-bit replies off at level 1
        send: "\e[61\"p"
        then: "\e G\e[5n"
        reply: "\e[0n"
        de_facto: &gate The documents do not say that an emulator must refuse the functions of higher levels.
      - name: switches mode reports off at level 2
        send: "\e[62;1\"p"
        then: "\e[4$p\e[5n"
        reply: "\e[0n"
        de_facto: *gate
      - name: keeps mode reports at level 3
        cite: levels
        send: "\e[63;1\"p"
        then: "\e[4$p"
        reply: "\e[4;2$y"
      - name: switches left and right margins off at level 3
        send: "\e[63;1\"p"
        then: "\e[?69h\e[5;9s\e[1;8Habcd"
        at: { "1;8": "abcd" }
        de_facto: *gate
      - name: switches the rectangle operations off at level 3
        send: "\e[63;1\"p"
        then: "abc\e[1;1;1;2$z\e[88;2;1;2;2$x"
        rows: ["abc"]
        de_facto: *gate
      - name: switches checksums off at level 3
        send: "\e[63;1\"p"
        then: "\e[1;1;1;1;1;1*y\e[5n"
        reply: "\e[0n"
        de_facto: *gate
      - name: brings the rectangle operations back at level 4
        cite: levels
        given: "\e[61\"p"
        send: "\e[64;1\"p"
        then: "\e[88;2;1;2;2$x"
        rows: ["", "XX"]
      - name: keeps the erasing of characters at level 1
        send: "\e[61\"p"
        then: "abc\r\e[X"
        rows: [" bc"]
        de_facto: The documents give ECH to the VT220 and up; xterm obeys it at level 1 too.
      - name: outlives a full reset
        send: "\e[63;1\"p"
        then: "\ecabc\e[1;1;1;2$z"
        rows: ["abc"]
        de_facto: DEC's terminals go back to the level chosen in set-up; xterm keeps the one in force.
      - name: ignores a level above 255
        de_facto: The documents do not say what a level that the terminal lacks does.
        given: "\e[4h"
        send: "\e[318;1\"p"
        then: "abc\rX"
        rows: ["Xabc"]
      - name: keeps 7-bit replies with a second parameter of 256
        de_facto: The documents do not say what an unlisted value does.
        send: "\e[64;256\"p"
        then: "\e[5n"
        reply: "\e[0n"
