# The supplemental set that the user prefers. It is kept and reported, and does not change what is shown.
format: 1

tables:
  # As DECAUPSS spells them: 0 for a set of 94 characters, 1 for one of 96.
  preferable_sets: ["0!u%5", "1!uA", "0!u\"?", "0!u\"4", "0!u%0", "0!u&4", "1!uB", "1!uF", "1!uH", "1!uM", "1!uL",
    "0!uB", "0!u0", "0!u>"]

variables:
  preferred_set: { initial: "0!u%5", groups: [hard, soft] }

entries:
  - id: DECAUPSS
    name: Assign the User-Preferred Supplemental Set
    syntax: "DCS {size} ! u {name} ST"
    when: level >= 3
    profiles: [vt420]
    sources: [xterm-411]
    rule: Names the supplemental set that the user prefers. It is ignored in UTF-8.
    cites:
      assigns:
        source: xterm-411
        section: Device-Control functions, DECAUPSS
        demands: "`0 ! u % 5` assigns DEC Supplemental, and `1 ! u F` ISO Greek; DECRQUPSS answers with the same."
        optional: true
    effect:
      - let: { spelling: "size + '!u' + name" }
      - if: not utf8 and spelling in preferable_sets
        then: [set: { preferred_set: spelling }]
    examples:
      - { name: leaves no mark, cite: no-leak, given: a, send: "\eP1!uA\e\\", then: b, rows: [ab] }
      - name: assigns a set of 94 characters
        cite: assigns
        given: "\e%@\eP1!uA\e\\"
        send: "\eP0!u%5\e\\"
        then: "\e[&u"
        reply: "\eP0!u%5\e\\"
      - name: assigns a set of 96 characters
        cite: assigns
        given: "\e%@"
        send: "\eP1!uF\e\\"
        then: "\e[&u"
        reply: "\eP1!uF\e\\"
      - name: works at level 3
        given: "\e[63;1\"p\e%@"
        send: "\eP1!uF\e\\"
        then: "\e[&u"
        reply: "\eP1!uF\e\\"
        de_facto: The documents do not say what a later terminal keeps at a lower level.
