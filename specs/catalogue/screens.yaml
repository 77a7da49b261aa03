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
    sources: [xterm-379, xterm-2010, hterm]
    rule: Shows the alternate screen while set and the normal one while reset, which keeps its text.
    mode: &shown { report: "page == 1 ? 1 : 2" }
    effect:
      - if: screens_locked
        then: [stop]
      - set: { page: on, alternate_used: alternate_used or on }
    # xterm keeps the alternate screen's text and saved cursor across a full reset.
    undo: &blank "\ec\e[?47h\e[2J\e7\e[?47l"
    examples:
      - name: hides the normal screen
        given: "normal"
        send: "\e[?47h"
        then: "\e[2;1Halternate"
        rows: ["", "alternate"]
      - name: brings the normal screen back when reset
        given: "normal\e[?47h\e[2;1Halternate"
        send: "\e[?47l"
        rows: ["normal"]
      - name: does nothing when reset on the normal screen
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

  - id: DECSET.1047
    name: Alternate Screen, Cleared on Leaving
    syntax: "CSI ? 1047 h"
    profiles: [xterm, hterm]
    sources: [xterm-379, xterm-2010, hterm]
    rule: >-
      Shows the alternate screen while set. Resetting it clears the alternate screen, if that is
      shown, and goes back to the normal one.
    mode: *shown
    effect:
      - if: screens_locked
        then: [stop]
      - if: not on and page == 1
        then: [clear_page]
      - set: { page: on, alternate_used: alternate_used or on }
    undo: *blank
    examples:
      - name: hides the normal screen
        given: "normal"
        send: "\e[?1047h"
        then: "\e[2;1Halternate"
        rows: ["", "alternate"]
      - name: brings the normal screen back when reset
        given: "normal\e[?1047h\e[2;1Halternate"
        send: "\e[?1047l"
        rows: ["normal"]
      - name: clears the alternate screen on leaving it
        given: "\e[?1047h\e[2;1Halternate"
        send: "\e[?1047l"
        then: "\e[?1047h\e[1;1HX"
        rows: ["X"]
      - name: does not clear the normal screen
        given: "normal"
        send: "\e[?1047l"
        rows: ["normal"]
      - name: carries the cursor from one screen to the other
        given: "\e[2;3H"
        send: "\e[?1047h"
        then: "ab\e[?1047lX"
        at: { "2;5": "X" }
        de_facto: The documents do not say whether the two screens share a cursor.

  - id: DECSET.1048
    name: Save and Restore Cursor
    syntax: "CSI ? 1048 h"
    profiles: [xterm, hterm]
    sources: [xterm-379, xterm-2010, hterm]
    rule: Setting it saves the cursor as DECSC does; resetting it restores the cursor as DECRC does.
    # xterm reports whether a cursor has been saved, and a full reset saves one.
    mode: { report: 1 }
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
    sources: [xterm-379, xterm-2010, x364, hterm]
    rule: >-
      Setting it saves the cursor as DECSC does and shows the alternate screen, cleared. Resetting it
      shows the normal screen and restores the cursor.
    mode: *shown
    effect:
      - if: screens_locked
        then: [stop]
      - if: on
        then:
          - save_cursor
          - set: { page: 1, alternate_used: 1 }
          - clear_page
        else:
          - set: { page: 0 }
          - restore_cursor
    undo: "\e[?1049l\ec\e[?47h\e[2J\e7\e[?47l"
    de_facto:
      - when: link
        why: The documents do not say whether a hyperlink is saved with the cursor.
      - when: not on and page == 0
        why: The documents do not say what resetting it does on the normal screen.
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
        given: "normal\e[?1049h\e[5;9Halternate"
        send: "\e[?1049l"
        then: "X"
        rows: ["normalX"]
      - name: clears the alternate screen on entering it
        given: "\e[?1049h\e[2;1Halternate\e[?1049l"
        send: "\e[?1049h"
        then: "\e[1;1HX"
        rows: ["X"]
      - name: restores the rendition too
        given: "\e[7m\e[?1049h\e[m"
        send: "\e[?1049l"
        then: "X"
        rows: ["X"]
        styles: { "1;1": inverse }
      - name: keeps the normal screen while the alternate one scrolls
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
        de_facto: The documents do not say what it does on the alternate screen.

  - id: DECSET.1046
    name: Allow the Alternate Screen
    syntax: "CSI ? 1046 h"
    sources: [xterm-379]
    rule: >-
      While it is reset, modes 47 and 1047 to 1049 are ignored. Resetting it on the alternate screen
      goes back to the normal one.
    # xterm reports the resource behind the mode, whose sense is the opposite.
    mode: { report: "screens_locked ? 1 : 2" }
    effect:
      - set: { screens_locked: not on }
      - if: not on
        then:
          - set: { page: 0 }
    undo: "\e[?1046h"
    examples:
      - name: keeps the normal screen in view while reset
        given: "normal"
        send: "\e[?1046l"
        then: "\e[?1047h\e[2;1Hmore"
        rows: ["normal", "more"]
      - name: allows the alternate screen again when set
        given: "normal\e[?1046l"
        send: "\e[?1046h"
        then: "\e[?1047h\e[2;1Halternate"
        rows: ["", "alternate"]
      - name: leaves the alternate screen when reset
        given: "normal\e[?1047h\e[2;1Halternate"
        send: "\e[?1046l"
        then: "\e[3;1H"
        rows: ["normal"]
      - name: keeps mode 1049 from clearing the screen while reset
        given: "normal"
        send: "\e[?1046l"
        then: "\e[?1049h\e[2;1Hmore"
        rows: ["normal", "more"]
      - name: keeps mode 1048 from restoring the cursor while reset
        given: "\e[2;3H\e[?1048h\e[5;9H"
        send: "\e[?1046l"
        then: "\e[?1048l"
        cursor: [5, 9]
