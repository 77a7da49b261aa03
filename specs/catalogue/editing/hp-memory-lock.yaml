# What xterm took from Hewlett-Packard's terminals.
format: 1

entries:
  - id: HP.LOCK
    name: Memory Lock
    syntax: "ESC l"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: >-
      The rows above the cursor stop scrolling: its row becomes the top margin. The cursor stays.
    cites:
      locks:
        source: xterm-411
        section: Controls beginning with ESC, ESC l
        demands: The rows above the cursor are locked in place.
        contexts: [middle, top-left]
        about: [text]
    errata:
      - The copy of the 2010 edition gives the final byte as a capital I; it is a small L.
    effect:
      - if: row < bottom
        then: [{ set: { top: row } }]
    de_facto:
      - when: row >= bottom or has_margins or origin
        why: The documents do not say how the lock bears on margins, or what it does on the last row.
    cases: { contexts: [middle, top-left, bottom-left, margins], then: "x\e[{rows};1H\n\e[9;1H\ny" }
    examples:
      - name: keeps the rows above the cursor from scrolling
        given: "a\r\nb\r\nc\r\nd\e[3;1H"
        send: "\el"
        then: "\e[24;1H\n"
        rows: ["a", "b", "d"]
      - name: leaves the cursor where it is
        cite: locks
        given: "\e[3;5H"
        send: "\el"
        then: "x"
        at: { "3;5": "x" }

  - id: HP.UNLOCK
    name: Memory Unlock
    syntax: "ESC m"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: >-
      The rows that were locked scroll again: the first row becomes the top margin. The cursor stays.
    cites:
      unlocks:
        source: xterm-411
        section: Controls beginning with ESC, ESC m
        demands: The rows that were locked are released.
        about: [text]
    effect:
      - set: { top: 1 }
    de_facto:
      - when: bottom < rows or origin
        why: &margins The documents do not say how the lock bears on margins.
    examples:
      - name: lets the locked rows scroll again
        given: "a\r\nb\r\nc\r\nd\e[3;1H\el"
        send: "\em"
        then: "\e[24;1H\n"
        rows: ["b", "c", "d"]
      - name: leaves the cursor where it is
        cite: unlocks
        given: "\e[3;5H"
        send: "\em"
        then: "x"
        at: { "3;5": "x" }
      - name: lifts a top margin and keeps the bottom one
        given: "a\r\nb\r\nc\r\nd\e[2;3r"
        send: "\em"
        then: "\e[3;1H\n"
        rows: ["b", "c", "", "d"]
        de_facto: *margins

  - id: HP.LOWER-LEFT
    name: Cursor to Lower Left
    syntax: "ESC F"
    profiles: [xterm]
    sources: [xterm-411, xterm-2010]
    rule: >-
      Moves the cursor to the lower left corner only if the hpLowerleftBugCompat resource is on. It is
      off by default.
    effect: []
    examples:
      - name: prints nothing
        cite: no-leak
        given: "\e[24;1H"
        send: "\eF"
        then: "x"
        at: { "24;1": "x" }
      - name: leaves the cursor alone by default
        given: "a"
        send: "\eF"
        then: "b"
        rows: ["ab"]
        de_facto: Whether the function is enabled is a setting of the terminal.
