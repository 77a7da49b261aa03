# The full reset, and the alignment pattern, which is a reset of a kind.
format: 1

constants:
  ALIGNMENT_LETTER: 0x45 # E

entries:
  - id: RIS
    name: Reset to Initial State
    syntax: "ESC c"
    profiles: [vt100, ecma48, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, ansi-sys, vt220-rm, vt100-ug, ecma-48]
    rule: >-
      Puts the terminal as it was when switched on: a blank screen, the cursor at home, and modes,
      margins, tab stops, renditions and character sets at their defaults.
    cites:
      clears:
        source: vt220-rm
        section: 4.18.2 Hard Terminal Reset
        demands: >-
          The screen is cleared, the cursor goes home, and the rendition and the character sets go back to
          their defaults.
        after: [SGR.1, SGR.2, SGR.3, SGR.5, SGR.7, SGR.8, SGR.9, SGR.53, SO]
        contexts: [corners, margins, origin, insert-mode, alternate, side-margins, protected]
      initial:
        source: vt100-ug
        section: Chapter 3, RIS
        demands: >-
          The terminal goes back to the state that it has when switched on, so nothing that the host has set
          or stored since remains.
        after: [DECSTBM, DECSLRM, DECLRMM, DECSCA]
        contexts: [corners, margins, origin, insert-mode, alternate, side-margins, protected]
    effect:
      - leave_132_columns
      - let: { selected: level, encoding: utf8, had_alternate: alternate_used }
      - reset: hard
      # xterm keeps the level and the encoding that were selected.
      - if: profile('xterm') and selected > 0
        then:
          - set: { level: selected, utf8: encoding }
      - set: { checksum_bits: initial_checksum_bits }
      - if: ris_sets_private_registers
        then: [set: { private_colour_registers: 1 }]
      - forget: cursor
      - clear_pictures
      - if: had_alternate
        then:
          - set: { page: ALTERNATE_SCREEN }
          - clear_page
          - set: { page: NORMAL_SCREEN }
      - clear_page
    deviations:
      - when: alternate_used
        why: >-
          xterm 379 leaves the alternate screen's text and its saved cursor as they are. 398 clears the text only if
          that screen is shown.
      - when: level == 1 and profile('vt220') and not profile('xterm')
        why: As any model, xterm keeps the level that DECSCL selected.
    cases:
      contexts: [middle, bottom-right, inside-margins, origin, insert-mode, wrap-pending,
        alternate, inside-sides, box-origin, protected]
      then: "after\e[1;2Hit"
    examples:
      - name: clears the screen and homes the cursor
        given: "abc\e[5;9Hdef"
        send: "\ec"
        then: "X"
        rows: ["X"]
        cursor: [1, 2]
      - name: resets the rendition
        cite: clears
        given: "\e[4;7m"
        send: "\ec"
        then: "X"
        rows: ["X"]
        styles: { "1;1": plain }
      - name: resets the colours before it clears
        cite: [clears, initial]
        given: "\e[31;44m"
        send: "\ec"
        then: "X"
        rows: ["X"]
        styles: { "1;1": plain, "2;1": plain }
      - name: resets the margins
        cite: initial
        given: "\e[2;3r"
        send: "\ec"
        then: "\e[3;1Ha\r\nb"
        rows: ["", "", "a", "b"]
      - name: resets origin mode
        cite: initial
        given: "\e[?6h"
        send: "\ec"
        then: "\e[3;9r\e[1;1HX"
        rows: ["X"]
      - name: resets insert mode
        cite: initial
        given: "\e[4h"
        send: "\ec"
        then: "ab\e[1;1HX"
        rows: ["Xb"]
      - name: resets new line mode
        cite: initial
        given: "\e[20h"
        send: "\ec"
        then: "a\nb"
        rows: ["a", " b"]
      - name: brings autowrap back
        given: "\e[?7l"
        send: "\ec"
        then: "\e[1;80Hab"
        at: { "1;80": "a", "2;1": "b" }
        de_facto: On DEC's terminals the initial autowrap is a set-up choice; xterm starts with it on.
      - name: brings back tab stops that were cleared
        cite: initial
        given: "\e[3g"
        send: "\ec"
        then: "\ta\tb"
        at: { "1;9": "a", "1;17": "b" }
      - name: removes tab stops that were set
        cite: initial
        given: "\e[1;4H\eH"
        send: "\ec"
        then: "\ta"
        at: { "1;9": "a" }
      - name: brings ASCII back to G0
        cite: clears
        given: "\e(0"
        send: "\ec"
        then: "q"
        rows: ["q"]
      - name: shifts back to G0
        cite: clears
        given: "\x0e"
        send: "\ec"
        then: "\e)0q"
        rows: ["q"]
      - name: forgets the saved cursor
        cite: initial
        given: "\e[5;9H\e7"
        send: "\ec"
        then: "\e8X"
        rows: ["X"]
      - name: clears the alternate screen
        cite: initial
        given: "\e[?47hleft over\e[?47l"
        send: "\ec"
        then: "\e[?47h"
        rows: []
      - name: shows the cursor
        cite: initial
        given: "\e[?25l"
        send: "\ec"
        state: { DECTCEM: set }
      - name: goes back to 80 columns
        de_facto: The width after a reset is a set-up choice; xterm goes back to 80 columns.
        given: "\e[?40h\e[?3h"
        send: "\ec"
        size: [24, 80]
      - name: resets column mode
        de_facto: The width after a reset is a set-up choice; xterm goes back to 80 columns.
        given: "\e[?40h\e[?3h"
        send: "\ec"
        state: { DECCOLM: reset }
      - name: cancels a pending wrap
        cite: clears
        given: "\e[1;80Ha"
        send: "\ec"
        then: "X"
        rows: ["X"]
      - name: resets the underline colour
        de_facto: DEC's documents know no underline colour.
        given: "\e[58:5:1m"
        send: "\ec"
        then: "\e[4mX"
        styles: { "1;1": underline }
      - name: takes line drawing out of G3
        de_facto: The default sets of G2 and G3 differ between terminals; xterm shows letters.
        given: "\e+0"
        send: "\ec"
        then: "\eOq"
        rows: ["q"]
      - name: invokes G2 into the right half again
        de_facto: The documents do not list the locking shifts among what it resets.
        profile: vt220
        given: "\e~"
        send: "\ec"
        then: "\e*0<0xf1>"
        rows: ["─"]
      - name: forgets the stored pictures
        de_facto: kitty's protocol has a reset clear the pictures that show, and is silent on those that are only stored.
        given: "abc\e_Ga=t,i=7,f=24,s=1,v=1,q=2;/wAA\e\\"
        send: "\ec"
        then: "\e_Ga=p,i=7,c=3,r=1,q=2\e\\X"
        rows: ["X"]
      - name: leaves G1 and G3 showing Latin-1 in the right half
        de_facto: The default sets of G1 and G3 differ between terminals.
        send: "\ec"
        then: "\e%@\e~<0xe9>\e|<0xe9>"
        rows: ["éé"]
      - name: leaves the one-character CSI working on the Linux console
        de_facto: The documents do not say what a reset does to the C1 controls.
        profile: linux
        send: "\ec"
        then: "\u009b2CX"
        rows: ["  X"]
      - name: stops heeding protection
        de_facto: No document has this; xterm makes erased rows single width only while it heeds no protection.
        given: "\e[1\"q"
        send: "\ec"
        then: "\e#6\e[?2J\e[1;60HX"
        at: { "1;60": "X" }

  - id: DECALN
    name: Screen Alignment Pattern
    syntax: "ESC # 8"
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, vt510-rm, console-codes, vt100-ug]
    rule: Fills the screen with the letter E, moves the margins to its edges and homes the cursor.
    cites:
      fills:
        source: vt100-ug
        section: Chapter 3, DECALN
        demands: The whole screen is filled with the capital letter E.
        contexts: [middle, inside-margins, insert-mode, protected]
        about: [text]
      homes:
        source: vt510-rm
        section: DECALN
        demands: The margins go to the page's edges, and the cursor goes home.
        model: vt510
    effect:
      - if: profile('linux')
        then: [cancel_wrap, fill: { char: ALIGNMENT_LETTER, style: colours }, stop]
      - let: { foreground: fg, background: bg }
      - reset: pen
      - reset: margins
      - set: { fg: foreground, bg: background, origin: 0 }
      - home
      - clear_page
      - fill: { char: ALIGNMENT_LETTER, style: plain }
    de_facto:
      - when: origin
        why: The documents do not say what becomes of origin mode; xterm resets it.
      - when: bold or faint or italic or underline or blink or inverse or concealed or strike or has_colours
        why: >-
          The documents do not say how the pen bears on it. xterm draws a plain pattern, resets the
          pen's attributes and keeps its colours.
    deviations:
      - when: fg > 255 or bg > 255
        why: xterm turns a direct colour of the pen into an unrelated indexed one.
      - when: bold and fg >= 0 and fg < 8
        why: xterm ends bold, and keeps the bright colour in which it drew bold text.
      - when: line_size[rows]
        why: xterm makes every row single width but the last.
    # The cursor is addressed afterwards so that only the example about it depends on where it went.
    cases: { contexts: [middle, inside-margins, origin, insert-mode, coloured, box-origin, protected], then: "\e[2;3HX" }
    examples:
      - name: fills the screen with the letter E
        send: "\e#8"
        rows: [
          &e EEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEE,
          *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e]
      - name: homes the cursor
        cite: homes
        given: "\e[5;9H"
        send: "\e#8"
        then: "X\e[J"
        rows: ["X"]
      - name: moves the margins to the edges of the screen
        cite: homes
        given: "\e[2;3r"
        send: "\e#8"
        then: "\e[2J\e[3;1Ha\r\nb"
        rows: ["", "", "a", "b"]
      - name: makes the last row single width
        de_facto: The documents do not say what becomes of double-size rows.
        given: "\e[24H\e#6"
        send: "\e#8"
        then: "\e[24;40Hx"
        cursor: [24, 41]
        deviation: xterm misses the last row.
      - name: keeps a direct colour of the pen
        given: "\e[48;2;0;0;9m"
        send: "\e#8"
        then: "x"
        styles: { "1;1": "bg=#000009" }
        deviation: xterm turns it into an index.
      - name: resets origin mode
        de_facto: The documents do not say what becomes of origin mode; xterm resets it.
        given: "\e[?6h"
        send: "\e#8"
        then: "\e[2J\e[3;9r\e[1;1HX"
        rows: ["X"]
      - name: cancels a pending wrap on the Linux console
        de_facto: The documents do not say which functions cancel a pending wrap.
        profile: linux
        given: "\e[1;80Ha"
        send: "\e#8"
        then: "X"
        cursor: [1, 80]
      - name: resets the underline colour
        de_facto: DEC's documents know no underline colour.
        given: "\e[58:5:1m"
        send: "\e#8"
        then: "\e[H\e[39;4mX"
        styles: { "1;1": underline }
