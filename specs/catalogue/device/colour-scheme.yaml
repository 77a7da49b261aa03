# Whether the terminal's theme is dark or light. vtproof cannot change a theme, so the notice of a change is not tested.
format: 1

sources:
  - { id: colour-scheme, title: "Dark and Light Mode detection (Contour's VT extensions)" }

entries:
  - id: DECDSR.996
    name: Report the Colour Scheme
    syntax: "CSI ? 996 n"
    sources: [colour-scheme]
    rule: Answers `CSI ? 997 ; 1 n` if the theme is dark, and with 2 if it is light.
    cites:
      answers:
        source: colour-scheme
        section: Query the current theme mode?
        demands: The answer is `CSI ? 997 ; 1 n` for a dark theme, or `CSI ? 997 ; 2 n` for a light one.
    effect: [reply: "\e[?997;1n"]
    form: ';[12]n'
    examples:
      - { name: says dark or light, send: "\e[?996n", reply: "\e[?997;1n" }

  - id: DECSET.2031
    name: Colour Scheme Notifications
    syntax: "CSI ? 2031 h"
    sources: [colour-scheme]
    rule: While it is set, the terminal reports its colour scheme whenever the user changes that.
    cites:
      only-changes:
        source: colour-scheme
        section: When to send out the DSR?
        demands: The report is sent only when the terminal's palette has changed.
        about: [reply]
    mode: { variable: reports_colour_scheme }
    undo: "\e[?2031l"
    # A mode that is not known counts as one that stays reset.
    form: ';[024]\$y'
    examples:
      - name: is reported as set
        send: "\e[?2031h"
        then: "\e[?2031$p"
        reply: "\e[?2031;1$y"
        de_facto: The description does not mention DECRQM, by which programs find the mode.
      - { name: sends nothing when it is set, cite: only-changes, idle: true, send: "\e[?2031h", reply: "" }
