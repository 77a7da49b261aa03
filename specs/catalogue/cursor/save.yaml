# Saving and restoring the cursor, with the pen and the character sets.
format: 1

variables:
  # Only for a deviation of SGR 7 and SGR 27.
  background_restored: { initial: 0, groups: [hard] }

routines:
  save_cursor:
    do:
      - save: { group: cursor, at: page }

  # In origin mode xterm pulls the cursor back to the bottom and right margins, but not to the others.
  restore_cursor:
    do:
      - let: { before: bg, was_in_origin: origin }
      - restore: { group: cursor, at: page }
      # The Linux console saves only the position, the attributes and the character sets.
      - if: profile('linux')
        then: [set: { origin: was_in_origin }, cancel_wrap]
      - set: { background_restored: background_restored or bg != before }
      - if: origin
        then:
          - set: { row: "min(row, bottom)", col: "min(col, right)" }

entries:
  - id: DECSC
    name: Save Cursor
    syntax: "ESC 7"
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, vt100-ug, console-codes, vt220-rm]
    rule: Saves the cursor's position, the pen, the character sets and origin mode for DECRC, and changes none.
    cites:
      saves:
        source: vt100-ug
        section: Chapter 3, DECSC and DECRC
        demands: DECSC saves the cursor's position, the rendition and the character set, and DECRC brings them back.
        contexts: [corners, margins, origin, alternate, side-margins]
      shift:
        source: vt220-rm
        section: 4.7 Cursor Positioning, DECSC
        demands: DECSC saves which character set is shifted in, and DECRC brings that back.
      mode:
        source: vt220-rm
        section: 4.7 Cursor Positioning, DECSC
        demands: DECSC saves whether origin mode is set, and DECRC brings that back.
        contexts: [origin, box-origin]
    effect: [save_cursor]
    de_facto:
      - when: pending_wrap
        why: DEC's manuals list a wrap flag, which the VT510's takes to be autowrap mode; xterm saves a pending wrap.
      - when: protected and protection == ECMA_PROTECTION
        why: The documents do not say whether it saves the protection that SPA starts; xterm does.
    deviations:
      - when: is_dec_model and pending_wrap and not decrc_restores_wrap
        why: A VT100 does not save the pending wrap; xterm does as any model.
    cases: { contexts: [corners, margins, origin, alternate, side-margins, wrap-pending], then: "\e[2;2H\e8" }
    examples:
      # Only DECRC shows what was saved, and its witness leans on this one.
      - name: leaves the cursor where it is
        given: "ab"
        send: "\e7"
        then: "c"
        rows: ["abc"]
      - name: saves the position
        cite: saves
        given: "\e[3;5H"
        send: "\e7"
        then: "\e[9;9H\e8X"
        at: { "3;5": "X" }
        cursor: [3, 6]
      - name: replaces what was saved before
        cite: saves
        given: "\e[2;2H\e7\e[3;5H"
        send: "\e7"
        then: "\e8\e[9;9H\e8X"
        at: { "3;5": "X" }
      - name: saves the pen
        cite: saves
        given: "\e[7m"
        send: "\e7"
        then: "\e[m\e8X"
        rows: ["X"]
        styles: { "1;1": inverse }
      - name: saves the character sets
        cite: saves
        given: "\e(0"
        send: "\e7"
        then: "\e(B\e8q"
        rows: ["─"]
      - name: saves which set is invoked
        cite: [shift, saves]
        given: "\e)0\x0e"
        send: "\e7"
        then: "\x0f\e8q"
        rows: ["─"]
      - name: saves origin mode
        cite: mode
        given: "\e[3;9r\e[?6h"
        send: "\e7"
        then: "\e[?6l\e8\e[2;1HX"
        at: { "4;1": "X" }
      - name: saves a pending wrap
        given: "\e[1;80Ha"
        send: "\e7"
        then: "\e[5;5H\e8b"
        at: { "1;80": "a", "2;1": "b" }
      - name: does not save autowrap mode
        send: "\e7"
        then: "\e[?7l\e8\e[1;80Hab\e[3;1H"
        at: { "1;80": "b" }
        de_facto: The VT510's manual lists this mode among what is saved and the VT100's does not; xterm leaves it out.
      - name: keeps one cursor for each screen
        given: "\e[3;5H\e7\e[?47h\e[9;9H"
        send: "\e7"
        then: "\e[?47l\e8X"
        at: { "3;5": "X" }
        de_facto: The documents do not say that the alternate screen has a saved cursor of its own.

  - id: DECRC
    name: Restore Cursor
    syntax: "ESC 8"
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, vt100-ug, console-codes, vt220-rm]
    rule: Brings back the position, the pen, the character sets and the origin mode that DECSC last saved.
    cites:
      restores:
        source: vt100-ug
        section: Chapter 3, DECRC
        demands: The position, the rendition and the character set become those that DECSC saved.
        after: [SGR.1, SGR.2, SGR.3, SGR.4.1, SGR.5, SGR.7, SGR.8, SGR.9, SGR.53, SGR.90, SGR.100, SCS.K]
      state:
        source: vt510-rm
        section: DECSC and DECRC
        demands: Origin mode, the sets that are in GL and GR, and the selective erase attribute are saved and restored.
        when: not profile('linux')
        after: [DECOM, SO, LS1R, DECSCA]
        model: vt220
      unsaved:
        source: vt220-rm
        section: 4.7 Cursor Positioning, DECRC
        demands: If nothing was saved, the cursor goes home and the rendition is normal.
        model: vt220
    effect:
      - restore_cursor
      - if: not decrc_restores_wrap
        then: [cancel_wrap]
    de_facto:
      - when: link
        why: The documents do not say whether a hyperlink is saved with the cursor.
    examples:
      - name: returns to the saved position
        given: "\e[3;5H\e7\e[9;9H"
        send: "\e8"
        then: "X"
        at: { "3;5": "X" }
        cursor: [3, 6]
      - name: can restore the same position again
        cite: restores
        given: "\e[3;5H\e7\e8\e[9;9H"
        send: "\e8"
        then: "X"
        at: { "3;5": "X" }
      - name: drops attributes that were set since
        cite: restores
        given: "\e7\e[7m"
        send: "\e8"
        then: "X"
        rows: ["X"]
        styles: { "1;1": plain }
      - name: returns to a position outside the margins
        cite: restores
        given: "\e[12;5H\e7\e[3;9r"
        send: "\e8"
        then: "X"
        at: { "12;5": "X" }
      - name: goes home with a plain pen if nothing was saved
        cite: unsaved
        given: "\e[9;9H\e[7m"
        send: "\e8"
        then: "X"
        rows: ["X"]
        styles: { "1;1": plain }
      - name: stops at a bottom margin that has moved up in origin mode
        given: "\e[3;9r\e[?6h\e[6;1H\e7\e[3;5r"
        send: "\e8"
        then: "X"
        at: { "5;1": "X" }
        de_facto: The documents do not cover margins that change between a save and a restore.
      - name: returns to a position outside the side margins
        cite: restores
        given: "\e[2;20H\e7\e[?69h\e[3;9s"
        send: "\e8"
        cursor: [2, 20]
      - name: leaves no background for a later SGR to bring back
        cite: restores
        given: "\e7\e[41m"
        send: "\e8"
        then: "\e[7mx"
        styles: { "1;1": inverse }
        deviation: xterm goes back to the background that it had.
      - name: stops at a right margin that has moved left in origin mode
        given: "\e[?69h\e[5;30s\e[?6h\e[1;20H\e7\e[5;10s"
        send: "\e8"
        then: "X\e[H"
        at: { "1;10": "X" }
        de_facto: The documents do not cover margins that change between a save and a restore.
      - name: leaves origin mode as it is on the Linux console
        profile: linux
        given: "\e[3;9r\e7\e[?6h"
        send: "\e8"
        then: "\e[2;1HX"
        at: { "4;1": "X" }
        de_facto: The console's manual does not list origin mode among what is saved.
      - name: shifts back to G0 when nothing was saved
        given: "\x0e"
        send: "\e8"
        then: "\e)0q"
        rows: ["q"]
        de_facto: No passage is cited for the shift state when nothing was saved.
      - name: returns to the same row after the screen has scrolled
        cite: restores
        given: "\e[3;5H\e7\e[24H\n"
        send: "\e8"
        cursor: [3, 5]
      - name: leaves autowrap off if nothing was saved
        given: "\e[?7l\e[2;2H"
        send: "\e8"
        then: "\e[1;80Hab"
        at: { "1;80": "b" }
        de_facto: The documents do not name autowrap among what is reset when nothing was saved.

  - id: SCOSC
    name: Save Cursor Position
    syntax: "CSI s"
    profiles: [xterm, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, hterm, ansi-sys, console-codes]
    rule: Saves the cursor's position for SCORC. While DECLRMM is set, these bytes are DECSLRM instead.
    cites:
      saves:
        source: xterm-411
        section: CSI s (SCOSC) and CSI u (SCORC)
        demands: >-
          While DECLRMM is reset, CSI s saves the cursor and is not DECSLRM. CSI u brings the saved cursor
          back.
        contexts: [corners, margins, alternate]
    effect: [save_cursor]
    de_facto:
      - when: pending_wrap or origin
        why: The documents name only the position; xterm saves all that DECSC does.
      - when: count > 1
        why: The documents give it no parameters; xterm ignores them.
    deviations:
      - &with-parameter
        when: count > 0
        why: xterm 398 and 412 ignore it if it has a parameter, and may swallow the text that follows.
    cases: { contexts: [corners, margins, origin, alternate, wrap-pending], then: "\e[2;2H\e[u" }
    examples:
      # Only SCORC shows what was saved, and its witness leans on this one.
      - name: leaves the cursor where it is
        given: "ab"
        send: "\e[s"
        then: "c"
        rows: ["abc"]
      - name: saves the position
        cite: saves
        given: "\e[3;5H"
        send: "\e[s"
        then: "\e[9;9H\e[uX"
        at: { "3;5": "X" }
        cursor: [3, 6]
      - name: replaces what was saved before
        cite: saves
        given: "\e[2;2H\e[s\e[3;5H"
        send: "\e[s"
        then: "\e[u\e[9;9H\e[uX"
        at: { "3;5": "X" }
      - name: saves again once DECLRMM is reset
        cite: saves
        given: "\e[?69h\e[?69l\e[3;5H"
        send: "\e[s"
        then: "\e[9;9H\e[uX"
        at: { "3;5": "X" }
      - name: sets no margins while DECLRMM is reset
        given: "\e[?69l"
        send: "\e[3;6s"
        then: "\e[1;3Habcdef"
        rows: ["  abcdef"]
      - name: saves what DECRC restores
        given: "\e[3;5H"
        send: "\e[s"
        then: "\e[9;9H\e8X"
        at: { "3;5": "X" }
        de_facto: The documents do not say whether it shares its memory with DECSC.
      - name: saves the pen
        given: "\e[7m"
        send: "\e[s"
        then: "\e[m\e[uX"
        rows: ["X"]
        styles: { "1;1": inverse }
        de_facto: The documents name only the position; xterm saves all that DECSC does.

  - id: SCORC
    name: Restore Cursor Position
    syntax: "CSI u"
    profiles: [xterm, hterm, linux, ansi-sys]
    sources: [xterm-411, xterm-2010, hterm, ansi-sys, console-codes]
    rule: Moves the cursor to the position that SCOSC last saved.
    cites:
      restores:
        source: xterm-411
        section: CSI u (SCORC)
        demands: The cursor goes back to where it was saved.
      unsaved:
        source: xterm-411
        section: CSI s (SCOSC)
        demands: CSI s saves the cursor only while DECLRMM is reset.
    effect: [restore_cursor]
    de_facto:
      - when: link
        why: The documents do not say whether a hyperlink is saved with the cursor.
    deviations:
      - *with-parameter
    examples:
      - name: returns to the saved position
        given: "\e[3;5H\e[s\e[9;9H"
        send: "\e[u"
        then: "X"
        at: { "3;5": "X" }
        cursor: [3, 6]
      - name: returns to a position outside the margins
        cite: restores
        given: "\e[12;5H\e[s\e[3;9r"
        send: "\e[u"
        then: "X"
        at: { "12;5": "X" }
      - name: finds nothing saved while DECLRMM was set
        cite: [unsaved, restores]
        given: "\e[3;5H\e[s\e[?69h\e[7;7H\e[s\e[?69l"
        send: "\e[u"
        then: "X"
        at: { "3;5": "X" }
      - name: restores while DECLRMM is set
        cite: restores
        given: "\e[3;5H\e[s\e[?69h\e[9;9H"
        send: "\e[u"
        then: "X"
        at: { "3;5": "X" }
      - name: goes home if nothing was saved
        given: "\e[9;9H"
        send: "\e[u"
        then: "X"
        rows: ["X"]
        de_facto: The documents do not cover a restore without a save.
