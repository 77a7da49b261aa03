# Asking for the state of a mode, and saving and restoring it.
format: 1

constants:
  # A stack in `stacked_modes` has a bit for each saved state. Older ones than these drop out.
  XTSAVE_STACK_BITS: 0xffffff
  # The states that DECRPM reports.
  DECRPM_UNKNOWN: 0
  DECRPM_SET: 1
  DECRPM_RESET: 2

tables:
  # The modes of each of these four lists share one saved value.
  xtsave_tracking_modes: [1000, 1001, 1002, 1003]
  xtsave_encoding_modes: [1005, 1006, 1015, 1016]
  xtsave_keyboard_modes: [1050, 1051, 1060, 1061]
  xtsave_screen_modes: [47, 1047, 1049]
  xtsave_stacked_modes: [2001, 2002, 2003, 2004, 2005, 2006]
  xtsave_modes_with_side_effects: [2, 3, 6, 47, 1046, 1047, 1048, 1049]

variables:
  # By mode number: the DECRPM value that XTSAVE found. No reset empties it.
  saved_modes: { table: {}, groups: [] }
  # xterm stacks the values of modes 2001 to 2006, as the bits of a number, until a full reset.
  stacked_modes: { table: {}, groups: [hard] }
  saved_x10_mouse: { initial: 0, groups: [] }
  saved_mouse_protocol: { initial: 0, groups: [] }
  saved_mouse_encoding: { initial: 0, groups: [] }
  saved_keyboard_type: { initial: 1060, groups: [] }
  saved_delete_sends_del: { initial: 0, groups: [] }

entries:
  - id: DECRQM
    name: Request Mode, Standard
    syntax: "CSI {n} $ p"
    params: &absent { n: { default: 65535 } }
    profiles: [vt420]
    sources: [xterm-411, hterm, vt510-rm]
    when: level >= 3
    rule: &rule >-
      Answers with the mode's number and its state: 0 not known, 1 set, 2 reset, 3 permanently set,
      4 permanently reset.
    cites:
      reports:
        source: xterm-411
        section: CSI Ps $ p (DECRQM)
        demands: >-
          The answer is `CSI mode ; state $ y` for that standard mode; the state is 1 if it is set, 2 if it is
          reset, and 0 if it is not known.
        about: [reply]
    effect:
      - reply: "\e[{n};{mode(n)}$y"
    de_facto:
      - &odd
        when: n == 65535 or count > 1
        why: The documents give it one mode number, and no default.
    examples:
      # IRM is the one standard mode that nearly every terminal has.
      - name: reports a mode that is set
        given: "\e[4h"
        send: "\e[4$p"
        reply: "\e[4;1$y"
      - name: reports a mode that is reset
        cite: reports
        given: "\e[4h\e[4l"
        send: "\e[4$p"
        reply: "\e[4;2$y"
      - name: reports a mode that it does not know
        cite: reports
        send: "\e[99$p"
        reply: "\e[99;0$y"
      - name: does not report the private mode of the same number
        cite: reports
        given: "\e[?4l\e[4h"
        send: "\e[4$p"
        reply: "\e[4;1$y"
      - name: answers for the first of two numbers
        given: "\e[4h"
        send: "\e[4;20$p"
        reply: "\e[4;1$y"
      - name: answers for mode 65535 without a number
        send: "\e[$p"
        reply: "\e[65535;0$y"

  - id: DECRQM.PRIVATE
    name: Request Mode, DEC Private
    syntax: "CSI ? {n} $ p"
    params: *absent
    profiles: [vt420]
    sources: [xterm-411, hterm, vt510-rm]
    when: level >= 3 or profile('xterm')
    rule: *rule
    cites:
      reports:
        source: xterm-411
        section: CSI ? Ps $ p (DECRQM)
        demands: >-
          The answer is `CSI ? mode ; state $ y` for that private mode; the state is 1 if it is set, 2 if it is
          reset, and 0 if it is not known.
        about: [reply]
    effect:
      - reply: "\e[?{n};{private_mode(n)}$y"
    de_facto:
      - *odd
      - when: level < 3
        why: The documents give it to the VT300 and up; xterm answers at every level.
    examples:
      - name: reports a mode as set and then as reset
        send: "\e[?7h\e[?7$p\e[?7l\e[?7$p"
        reply: "\e[?7;1$y\e[?7;2$y"
      - name: reports a mode that it does not know
        cite: reports
        send: "\e[?199$p"
        reply: "\e[?199;0$y"
      - name: leaves the cursor where it is in origin mode
        cite: [reports, no-leak]
        given: "\e[3;9r\e[?6h\e[2;5H"
        send: "\e[?6$p"
        then: "X"
        reply: "\e[?6;1$y"
        at: { "4;5": "X" }
      - name: answers for the first of two numbers
        given: "\e[?7h"
        send: "\e[?7;6$p"
        reply: "\e[?7;1$y"
      - name: answers for mode 65535 without a number
        send: "\e[?$p"
        reply: "\e[?65535;0$y"
      - name: is answered at level 3
        given: "\e[63;1\"p\e[?7h"
        send: "\e[?7$p"
        reply: "\e[?7;1$y"
        de_facto: The documents do not say which reports a lower level turns off.

  - id: XTSAVE
    name: Save Private Modes
    syntax: "CSI ? {n...} s"
    sources: [xterm-411, xterm-2010, hterm]
    rule: >-
      Remembers the state of each private mode in its list, for XTRESTORE. Each mode has room for one
      value.
    cites:
      saves:
        source: xterm-411
        section: CSI ? Pm s (XTSAVE)
        demands: It keeps one value for each mode in its list, so XTRESTORE brings back the last one saved.
        about: [text, state]
      modes-alone:
        source: xterm-411
        section: CSI ? Pm s (XTSAVE)
        demands: It saves the modes in its list and nothing else, so not the cursor.
        about: [cursor]
    effect:
      - if: n in xtsave_tracking_modes
        then: [set: { saved_mouse_protocol: mouse_protocol }, stop]
      - if: n in xtsave_encoding_modes
        then: [set: { saved_mouse_encoding: mouse_encoding }, stop]
      - if: n in xtsave_keyboard_modes
        then: [set: { saved_keyboard_type: keyboard_type }, stop]
      - if: n in xtsave_stacked_modes
        then:
          - let: { below: "max(number(stacked_modes[n]), 0) & XTSAVE_STACK_BITS" }
          - set: { "stacked_modes[n]": below * 2 + (private_mode(n) == DECRPM_SET) }
          - stop
      - match: n
        cases:
          9: [set: { saved_x10_mouse: mouse_protocol }]
          1037: [set: { saved_delete_sends_del: delete_sends_del }]
          1048: [mode: { number: 1048, private: true, to: 1 }]
        else:
          - set: { "saved_modes[n in xtsave_screen_modes ? 47 : n]": private_mode(n) }
    # Saves as reset, which is how xterm starts, each mode that a full reset decides.
    undo: "\ec\e[?7;25l\e[?1;3;4;5;6;7;9;12;25;42;45;47;1000;1004;1006s\e[?7;25h"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?7s"
        then: "b"
        rows: ["ab"]
      - name: does not save the cursor
        cite: modes-alone
        given: "\e[2;3H\e7\e[5;9H"
        send: "\e[?7s"
        then: "\e8"
        cursor: [2, 3]
      - name: replaces the value saved before
        cite: saves
        given: "\e[?7l\e[?7s\e[?7h"
        send: "\e[?7s"
        then: "\e[?7l\e[?7r\e[1;80Hab"
        at: { "1;80": "a", "2;1": "b" }
      - name: keeps the value across a full reset
        de_facto: The documents do not say what a reset does to saved modes.
        given: "\e[?7h"
        send: "\e[?7s"
        then: "\ec\e[?7l\e[?7r\e[1;80Hab"
        at: { "1;80": "a", "2;1": "b" }

  - id: XTRESTORE
    name: Restore Private Modes
    syntax: "CSI ? {n...} r"
    sources: [xterm-411, xterm-2010, hterm]
    rule: Gives each private mode in its list the state that XTSAVE last found it in.
    cites:
      restores:
        source: xterm-411
        section: CSI ? Pm r (XTRESTORE)
        demands: Each mode in its list, and no other, gets the value that was saved for it.
        about: [text, state]
      any-mode:
        source: xterm-411
        section: CSI ? Pm r (XTRESTORE)
        demands: It takes the same modes as DECSET, and gives each the value that was saved for it.
        optional: true
        about: [state]
      # Optional, since DEC's VT510 has another function, DECPCTERM, for this sequence with two parameters.
      list:
        source: xterm-411
        section: CSI ? Pm r (XTRESTORE)
        demands: It takes a list of modes, and each gets the value that was saved for it.
        optional: true
        about: [state]
      keeps:
        source: xterm-411
        section: CSI ? Pm r (XTRESTORE)
        demands: The saved value is held as DECSC holds the cursor, not on a stack.
        about: [text, state]
    effect:
      - if: n in xtsave_tracking_modes
        then: [set: { mouse_protocol: saved_mouse_protocol }, stop]
      - if: n in xtsave_encoding_modes
        then: [set: { mouse_encoding: saved_mouse_encoding }, stop]
      - if: n in xtsave_keyboard_modes
        then: [set: { keyboard_type: saved_keyboard_type }, stop]
      - if: n in xtsave_stacked_modes
        then:
          - let: { stack: "max(number(stacked_modes[n]), 0)" }
          - mode: { number: n, private: true, to: stack % 2 }
          - set: { "stacked_modes[n]": stack / 2 }
          - stop
      - let: { slot: "n in xtsave_screen_modes ? 47 : n" }
      - let: { was_set: "number(saved_modes[slot]) == DECRPM_SET" }
      - match: n
        cases:
          2: []
          9: [set: { mouse_protocol: saved_x10_mouse }]
          1037: [set: { delete_sends_del: saved_delete_sends_del }]
          # Its report has the opposite sense.
          1046: [mode: { number: 1046, private: true, to: not was_set }]
        else:
          - mode: { number: slot, private: true, to: was_set }
    de_facto:
      - when: n in xtsave_modes_with_side_effects
        why: The documents do not say which side effects of a mode come with restoring it.
      - when: n in xtsave_stacked_modes
        why: xterm keeps a stack for each of these modes, though its document promises one level.
    deviations:
      - when: n == 66 or n == 67 or n == 69 or n in xtsave_encoding_modes
        why: >-
          xterm 379 does not bring these modes back. It leaves 66 and 67 as they are, sets 69 if it was
          ever saved, and drops any mouse encoding.
    examples:
      - name: resets a mode that was saved as reset
        given: "\e[?7l\e[?7s\e[?7h\e[1;80H"
        send: "\e[?7r"
        then: "ab"
        at: { "1;80": "b" }
      - name: sets a mode that was saved as set
        cite: restores
        given: "\e[?7h\e[?7s\e[?7l\e[1;80H"
        send: "\e[?7r"
        then: "ab"
        at: { "1;80": "a", "2;1": "b" }
      - name: restores only the modes in its list
        cite: restores
        given: "\e[?1;7l\e[?1;7s\e[?1;7h"
        send: "\e[?1r"
        state: { DECCKM: reset, DECAWM: set }
      - name: restores every mode in its list
        cite: list
        given: "\e[?1h\e[?25l\e[?1;25s\e[?1l\e[?25h"
        send: "\e[?1;25r"
        state: { DECCKM: set, DECTCEM: reset }
      - name: can restore the same value twice
        cite: [restores, keeps]
        given: "\e[?7h\e[?7s\e[?7r\e[?7l\e[1;80H"
        send: "\e[?7r"
        then: "ab"
        at: { "1;80": "a", "2;1": "b" }
      - name: restores mouse tracking
        cite: any-mode
        given: "\e[?1000l\e[?1000s\e[?1000h"
        send: "\e[?1000r"
        state: { DECSET.1000: reset }
      - name: restores the keypad with the cursor keys
        cite: any-mode
        given: "\e[?1;66l\e[?1;66s\e[?1;66h"
        send: "\e[?1;66r"
        state: { DECCKM: reset, DECNKM: reset }
      - name: restores the mouse encoding with the cursor keys
        cite: any-mode
        given: "\e[?1;1006h\e[?1006$p\e[?1;1006s\e[?1;1006l"
        send: "\e[?1;1006r"
        reply: "\e[?1006;1$y"
        state: { DECCKM: set, DECSET.1006: set }
      - name: homes the cursor with origin mode
        given: "\e[3;9r\e[?6h\e[?6s\e[?6l\e[5;5H"
        send: "\e[?6r"
        then: "X"
        at: { "3;1": "X" }
      - name: leaves the alternate screen without restoring the cursor
        given: "a\e[?1049s\e[?1049hb"
        send: "\e[?1049r"
        then: "c"
        rows: ["a c"]
      - name: resets a mode that was never saved
        de_facto: The documents do not say what is restored before anything is saved.
        given: "\e[?2004h"
        send: "\e[?2004r"
        state: { DECSET.2004: reset }
      - name: turns mouse tracking back on
        cite: any-mode
        given: "\e[?1002h\e[?1002s\e[?1002l"
        send: "\e[?1002r"
        state: { DECSET.1002: set }
      - name: turns X10 mouse reports back on
        given: "\e[?9h\e[?9s\e[?9l"
        send: "\e[?9r"
        then: "\e[?9$p"
        reply: "\e[?9;1$y"
        de_facto: xterm keeps this mode in a value that is more than a flag, and the documents do not say how that is saved.
      - name: brings back the type of keyboard
        given: "\e[?1061h\e[?1061s\e[?1061l"
        send: "\e[?1061r"
        then: "\e[?1061$p\e[?1060h\e[?1060s\e[?1060l"
        reply: "\e[?1061;1$y"
        de_facto: xterm keeps this mode in a value that is more than a flag, and the documents do not say how that is saved.
      - name: brings back what Delete sends
        given: "\e[?1037h\e[?1037s\e[?1037l"
        send: "\e[?1037r"
        then: "\e[?1037$p\e[?1037l\e[?1037s"
        reply: "\e[?1037;1$y"
        de_facto: xterm keeps this mode in a value that is more than a flag, and the documents do not say how that is saved.
      - name: turns mouse tracking off if it was never saved
        given: "\e[?1000h"
        send: "\e[?1000r"
        then: "\e[?9$p\e[?1000$p"
        reply: "\e[?9;2$y\e[?1000;2$y"
        de_facto: The documents do not say what is restored before anything is saved.
      - name: turns X10 mouse reports off if they were never saved
        given: "\e[?9h"
        send: "\e[?9r"
        then: "\e[?9$p\e[?1000$p"
        reply: "\e[?9;2$y\e[?1000;2$y"
        de_facto: The documents do not say what is restored before anything is saved.
      - name: makes Delete send Remove if that was never saved
        given: "\e[?1037h"
        send: "\e[?1037r"
        then: "\e[?1037$p"
        reply: "\e[?1037;2$y"
        de_facto: The documents do not say what is restored before anything is saved.
      - name: takes the states of bracketed paste from a stack
        given: "\e[?2004h\e[?2004s\e[?2004l\e[?2004s"
        send: "\e[?2004r"
        then: "\e[?2004$p\e[?2004r\e[?2004$p\e[?2004r\e[?2004$p"
        reply: "\e[?2004;2$y\e[?2004;1$y\e[?2004;2$y"
      - name: finds that stack empty after a full reset
        given: "\e[?2004h\e[?2004s\ec"
        send: "\e[?2004r"
        then: "\e[?2004$p"
        reply: "\e[?2004;2$y"
      - name: brings back the cursor with mode 1048
        given: "\e[3;5H\e[?1048s\e[7;9H"
        send: "\e[?1048r"
        cursor: [3, 5]
      - name: allows the alternate screen again
        given: "a\e[?1046h\e[?1046s\e[?1046l"
        send: "\e[?1046r"
        then: "\e[?1047hb"
        rows: [" b"]
      - name: reports no click once mode 9 is restored without being saved
        given: "\e[?9h"
        send: "\e[?9r"
        then: "<press 1><release 1>"
        reply: ""
        de_facto: The documents do not say what is restored before anything is saved.
      - name: reports no click once mode 1000 is restored without being saved
        given: "\e[?1000h"
        send: "\e[?1000r"
        then: "<press 1><release 1>"
        reply: ""
        de_facto: The documents do not say what is restored before anything is saved.
      - name: goes back to mouse reports in bytes if no encoding was saved
        given: "\e[?1000h\e[?1006h"
        send: "\e[?1006r"
        then: "<press 1><release 1>"
        reply: "\e[M !!\e[M#!!"
        de_facto: The documents do not say what is restored before anything is saved.
