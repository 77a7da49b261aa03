# xterm's alternate screen, and the cursor that is saved along with it.
format: 1

variables:
  alternate_used: 0
  screens_locked: { initial: 0, groups: [] }

entries:
  - id: DECSET.47
    name: Alternate Screen
    syntax: "CSI ? 47 h"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: Shows the alternate screen while set and the normal one while reset, which keeps its text.
    cites:
      switches:
        source: xterm-411
        section: DECSET and DECRST, Ps = 47; The Alternate Screen Buffer
        demands: There are two screens. Setting the mode shows the alternate one, and resetting it the normal one.
        about: [text]
    mode: &shown { report: "on_alternate_screen ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - if: screens_locked
        then: [stop]
      - set: { page: "on ? ALTERNATE_SCREEN : NORMAL_SCREEN", alternate_used: alternate_used or on }
    # xterm keeps the alternate screen's text and saved cursor across a full reset.
    undo: &blank "\ec\e[?47h\e[2J\e7\e[?47l"
    examples:
      - name: hides the normal screen
        given: "normal"
        send: "\e[?47h"
        then: "\e[2;1Halternate"
        rows: ["", "alternate"]
      - name: brings the normal screen back when reset
        cite: switches
        given: "normal\e[?47h\e[2;1Halternate"
        send: "\e[?47l"
        rows: ["normal"]
      - name: does nothing when reset on the normal screen
        cite: switches
        given: "normal"
        send: "\e[?47l"
        rows: ["normal"]
      - name: finds the alternate screen as it was left
        given: "\e[?47h\e[2;1Halternate\e[?47l"
        send: "\e[?47h"
        rows: ["", "alternate"]
        de_facto: The documents do not say whether the alternate screen keeps its text while hidden.
      - name: carries the cursor from one screen to the other
        given: "\e[2;3H"
        send: "\e[?47h"
        then: "ab\e[?47lX"
        at: { "2;5": "X" }
        de_facto: The documents do not say whether the two screens share a cursor.
      - name: has its text cleared by a full reset
        de_facto: The documents do not say what a reset does to the alternate screen.
        send: "\e[?47h"
        then: "left over\ec\e[?47h"
        rows: []
      - name: is set by a thirtieth parameter that the next runs into
        de_facto: Terminals set their own limit; xterm keeps 30 parameters, and adds later digits to the last.
        given: "normal"
        send: "\e[?0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;4;7h"
        rows: []
      - name: keeps the pen on the way in
        given: "a\e[32m"
        send: "\e[?47h"
        then: "\rx"
        styles: { "1;1": fg=2 }
        idle: true
        de_facto: The document does not say what becomes of the pen.

  - id: DECSET.1047
    name: Alternate Screen, Cleared on Leaving
    syntax: "CSI ? 1047 h"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: >-
      Shows the alternate screen while set. Resetting it clears the alternate screen, if that is
      shown, and goes back to the normal one.
    cites:
      switches:
        source: xterm-411
        section: DECSET and DECRST, Ps = 1047
        demands: Setting the mode shows the alternate screen, and resetting it the normal one.
        about: [text]
      clears:
        source: xterm-411
        section: DECRST, Ps = 1047
        demands: Resetting the mode clears the screen first if that is the alternate one, and only then.
        about: [text]
    mode: *shown
    effect:
      - if: screens_locked
        then: [stop]
      - if: not on and on_alternate_screen
        then: [clear_page]
      - set: { page: "on ? ALTERNATE_SCREEN : NORMAL_SCREEN", alternate_used: alternate_used or on }
    undo: *blank
    examples:
      - name: hides the normal screen
        given: "normal"
        send: "\e[?1047h"
        then: "\e[2;1Halternate"
        rows: ["", "alternate"]
      - name: brings the normal screen back when reset
        cite: switches
        given: "normal\e[?1047h\e[2;1Halternate"
        send: "\e[?1047l"
        rows: ["normal"]
      - name: clears the alternate screen on leaving it
        cite: clears
        given: "\e[?1047h\e[2;1Halternate"
        send: "\e[?1047l"
        then: "\e[?1047h\e[1;1HX"
        rows: ["X"]
      - name: does not clear the normal screen
        cite: clears
        given: "normal"
        send: "\e[?1047l"
        rows: ["normal"]
      - name: carries the cursor from one screen to the other
        given: "\e[2;3H"
        send: "\e[?1047h"
        then: "ab\e[?1047lX"
        at: { "2;5": "X" }
        de_facto: The documents do not say whether the two screens share a cursor.
      - name: has its text cleared by a full reset
        de_facto: The documents do not say what a reset does to the alternate screen.
        send: "\e[?1047h"
        then: "left over\ec\e[?47h"
        rows: []
      - name: leaves hidden text for a full reset to clear
        de_facto: The documents do not say what a reset does to the alternate screen.
        given: "\e[?47hleft over\e[?47l"
        send: "\e[?1047l"
        then: "\ec\e[?47h"
        rows: []
      - name: keeps the pen on the way in
        given: "a\e[32m"
        send: "\e[?1047h"
        then: "\rx"
        styles: { "1;1": fg=2 }
        idle: true
        de_facto: The document does not say what becomes of the pen.
      - name: finds the alternate screen as mode 1049 left it
        given: "\e[?1049hi\e[?1049l"
        send: "\e[?1047h"
        rows: ["i"]
        de_facto: The document does not say that leaving by mode 1049 keeps the alternate screen's text.
      - name: shows none of the text that a full reset erased
        given: "Q\e[6Hx\u0301\ec"
        send: "\e[?1047h"
        then: "\e[6Hl"
        rows: ["", "", "", "", "", "l"]
        idle: true
        de_facto: The documents do not say what a reset does to the alternate screen.

  - id: DECSET.1048
    name: Save and Restore Cursor
    syntax: "CSI ? 1048 h"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: Setting it saves the cursor as DECSC does; resetting it restores the cursor as DECRC does.
    cites:
      saves:
        source: xterm-411
        section: DECSET and DECRST, Ps = 1048
        demands: >-
          Setting the mode saves the cursor as DECSC does, with its rendition, and resetting it restores that
          as DECRC does.
    # xterm reports whether a cursor has been saved, and a full reset saves one.
    mode: { report: DECRPM_SET }
    effect:
      - if: screens_locked
        then: [stop]
      - if: on
        then: [save_cursor]
        else: [restore_cursor]
    de_facto:
      - when: link
        why: The documents do not say whether a hyperlink is saved with the cursor.
    examples:
      - name: brings the cursor back to where it was saved
        given: "\e[2;3H\e[?1048h\e[5;9H"
        send: "\e[?1048l"
        then: "X"
        at: { "2;3": "X" }
      - name: saves the rendition too
        cite: saves
        given: "\e[7m\e[?1048h\e[m"
        send: "\e[?1048l"
        then: "X"
        rows: ["X"]
        styles: { "1;1": inverse }
      - name: saves what DECRC restores
        given: "\e[2;3H"
        send: "\e[?1048h"
        then: "\e[5;9H\e8X"
        at: { "2;3": "X" }
        de_facto: The documents do not say whether it shares its memory with DECSC.

  - id: DECSET.1049
    name: Alternate Screen with Saved Cursor
    syntax: "CSI ? 1049 h"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: >-
      Setting it saves the cursor as DECSC does and shows the alternate screen, cleared. Resetting it
      shows the normal screen and restores the cursor.
    cites:
      enters:
        source: xterm-411
        section: DECSET, Ps = 1049
        demands: Setting the mode saves the cursor as DECSC does, then shows the alternate screen, cleared.
        contexts: [corners, inside-margins, origin, inside-box, box-origin]
      leaves:
        source: xterm-411
        section: DECRST, Ps = 1049
        demands: Resetting the mode shows the normal screen, and restores the cursor and its rendition as DECRC does.
        contexts: [corners, inside-margins, origin, inside-box, box-origin]
    mode: *shown
    effect:
      - if: screens_locked
        then: [stop]
      - if: on
        then:
          - save_cursor
          - set: { page: ALTERNATE_SCREEN, alternate_used: 1 }
          - clear_page
        else:
          - set: { page: NORMAL_SCREEN }
          - restore_cursor
    undo: "\e[?1049l\ec\e[?47h\e[2J\e7\e[?47l"
    de_facto:
      - when: link
        why: The documents do not say whether a hyperlink is saved with the cursor.
      - when: not on and not on_alternate_screen
        why: The documents do not say what resetting it does on the normal screen.
      - when: on and on_alternate_screen
        why: The documents do not say what setting it does on the alternate screen.
    cases:
      contexts: [corners, inside-margins, origin, inside-box, box-origin, wrap-pending]
      then: "\e[2;2Halternate\e[?1049l"
    examples:
      - name: hides the normal screen
        given: "normal"
        send: "\e[?1049h"
        then: "\e[2;1Halternate"
        rows: ["", "alternate"]
      - name: brings the normal screen and its cursor back when reset
        cite: leaves
        given: "normal\e[?1049h\e[5;9Halternate"
        send: "\e[?1049l"
        then: "X"
        rows: ["normalX"]
      - name: clears the alternate screen on entering it
        cite: enters
        given: "\e[?1049h\e[2;1Halternate\e[?1049l"
        send: "\e[?1049h"
        then: "\e[1;1HX"
        rows: ["X"]
      - name: restores the rendition too
        cite: leaves
        given: "\e[7m\e[?1049h\e[m"
        send: "\e[?1049l"
        then: "X"
        rows: ["X"]
        styles: { "1;1": inverse }
      - name: keeps the normal screen while the alternate one scrolls
        cite: leaves
        given: "normal\e[?1049h\e[24;1H\n\n"
        send: "\e[?1049l"
        rows: ["normal"]
      - name: leaves the cursor where it is on entering
        given: "\e[2;3H"
        send: "\e[?1049h"
        then: "X"
        at: { "2;3": "X" }
        de_facto: The documents do not say where the cursor is on the alternate screen.
      - name: is not disturbed by a cursor saved on the alternate screen
        given: "\e[2;3H\e[?1049h\e[5;9H\e7"
        send: "\e[?1049l"
        then: "X"
        at: { "2;3": "X" }
        de_facto: The documents do not say that each screen has a saved cursor of its own.
      - name: clears the alternate screen when set twice
        given: "\e[?1049h\e[2;1Halternate"
        send: "\e[?1049h"
        then: "\e[1;1HX"
        rows: ["X"]
      - name: has its text cleared by a full reset
        de_facto: The documents do not say what a reset does to the alternate screen.
        send: "\e[?1049h"
        then: "left over\ec\e[?47h"
        rows: []
      - name: keeps the pen on the way in
        given: "\e[32m"
        send: "\e[?1049h"
        then: "x"
        styles: { "1;1": fg=2 }
        de_facto: The document says that the cursor is saved, and not what the pen then is.

  - id: DECSET.1046
    name: Allow the Alternate Screen
    syntax: "CSI ? 1046 h"
    sources: [xterm-411]
    rule: >-
      While it is reset, modes 47 and 1047 to 1049 are ignored. Resetting it on the alternate screen
      goes back to the normal one.
    cites:
      locks:
        source: xterm-411
        section: DECSET and DECRST, Ps = 1046
        demands: >-
          Resetting the mode leaves the alternate screen and stops switches to it; setting it allows them
          again.
      inhibits:
        source: xterm-411
        section: DECRST, Ps = 1046, 1048 and 1049
        demands: The mode works through the resource titeInhibit, which disables modes 1048 and 1049 too.
    # xterm reports the resource behind the mode, whose sense is the opposite.
    mode: { report: "screens_locked ? DECRPM_SET : DECRPM_RESET" }
    effect:
      - set: { screens_locked: not on }
      - if: not on
        then:
          - set: { page: NORMAL_SCREEN }
    undo: "\e[?1046h"
    examples:
      - name: keeps the normal screen in view while reset
        given: "normal"
        send: "\e[?1046l"
        then: "\e[?1047h\e[2;1Hmore"
        rows: ["normal", "more"]
      - name: allows the alternate screen again when set
        cite: locks
        given: "normal\e[?1046l"
        send: "\e[?1046h"
        then: "\e[?1047h\e[2;1Halternate"
        rows: ["", "alternate"]
      - name: leaves the alternate screen when reset
        cite: locks
        given: "normal\e[?1047h\e[2;1Halternate"
        send: "\e[?1046l"
        then: "\e[3;1H"
        rows: ["normal"]
      - name: keeps mode 1049 from clearing the screen while reset
        cite: inhibits
        given: "normal"
        send: "\e[?1046l"
        then: "\e[?1049h\e[2;1Hmore"
        rows: ["normal", "more"]
      - name: keeps mode 1048 from restoring the cursor while reset
        cite: inhibits
        given: "\e[2;3H\e[?1048h\e[5;9H"
        send: "\e[?1046l"
        then: "\e[?1048l"
        cursor: [5, 9]
