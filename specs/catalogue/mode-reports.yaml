# Asking for the state of a mode.
format: 1

entries:
  - id: DECRQM
    name: Request Mode, Standard
    syntax: "CSI {n} $ p"
    profiles: [vt420]
    sources: [xterm-379, hterm, vt510-rm]
    when: level >= 3
    rule: &rule >-
      Answers with the mode's number and its state: 0 not known, 1 set, 2 reset, 3 permanently set,
      4 permanently reset.
    effect:
      - reply: "\e[{n};{mode(n)}$y"
    examples:
      - name: reports a mode that is set
        given: "\e[4h"
        send: "\e[4$p"
        reply: "\e[4;1$y"
      - name: reports a mode that is reset
        given: "\e[4h\e[4l"
        send: "\e[4$p"
        reply: "\e[4;2$y"
      - name: reports a mode that it does not know
        send: "\e[99$p"
        reply: "\e[99;0$y"

  - id: DECRQM.PRIVATE
    name: Request Mode, DEC Private
    syntax: "CSI ? {n} $ p"
    profiles: [vt420]
    sources: [xterm-379, hterm, vt510-rm]
    when: level >= 3
    rule: *rule
    effect:
      - reply: "\e[?{n};{private_mode(n)}$y"
    examples:
      - name: reports a mode as set and then as reset
        send: "\e[?7h\e[?7$p\e[?7l\e[?7$p"
        reply: "\e[?7;1$y\e[?7;2$y"
      - name: reports a mode that it does not know
        send: "\e[?199$p"
        reply: "\e[?199;0$y"
