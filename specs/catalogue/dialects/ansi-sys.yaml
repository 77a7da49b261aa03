# Line wrapping and key reassignment under ANSI.SYS.
format: 1

sources:
  - { id: ms-dos-ansi, title: "MS-DOS command reference: ANSI.SYS" }

variables:
  # The last key reassigned, and the codes that it now sends, in decimal with semicolons between.
  pc_key: ""
  pc_key_codes: ""
  # The codes of the keys before it.
  pc_reassigned: { table: {}, groups: [hard] }
  # Deprecated: only overlays of format 1 use this.
  pc_earlier_keys: ""

entries:
  - id: ANSI-SYS.WRAP
    name: Wrap at End of Line
    syntax: "CSI = 7 h"
    also: ["CSI 7 h", "CSI ? 7 h"]
    profiles: [ansi-sys]
    sources: [ansi-sys, ms-dos-ansi]
    rule: Text that passes the last column goes on in the next row.
    cites:
      wraps:
        source: ansi-sys
        section: SM
        demands: Setting mode 7 makes text wrap at the end of the line.
    effect:
      - set: { autowrap: 1 }
    examples:
      - name: lets text go on in the next row
        given: "\e[=7l"
        send: "\e[=7h"
        then: "\e[1;79Habcd"
        at: { "1;79": "ab", "2;1": "cd" }
        cursor: [2, 3]
      - name: needs no equals sign
        given: "\e[=7l"
        send: "\e[7h"
        then: "\e[1;79Habcd"
        at: { "1;79": "ab", "2;1": "cd" }
        de_facto: &spelling Parke writes it without the equals sign and Microsoft with it.

  - id: ANSI-SYS.NOWRAP
    name: No Wrap at End of Line
    syntax: "CSI = 7 l"
    also: ["CSI 7 l", "CSI ? 7 l"]
    profiles: [ansi-sys]
    sources: [ansi-sys, ms-dos-ansi]
    rule: Text that passes the last column is lost, and the cursor stays in its row.
    cites:
      loses:
        source: ansi-sys
        section: RM
        demands: Once mode 7 is reset, characters past the end of the line are lost.
    effect:
      - set: { autowrap: 0 }
    examples:
      # The surplus repeats the last character, so it does not matter which of them is kept.
      - name: loses text past the last column
        send: "\e[=7l"
        then: "\e[1;79Habbb\e[3;1H"
        at: { "1;79": "ab" }
      - name: needs no equals sign
        send: "\e[7l"
        then: "\e[1;79Habbb\e[3;1H"
        at: { "1;79": "ab" }
        de_facto: *spelling
      - name: keeps the latest character in the last column
        send: "\e[=7l"
        then: "\e[1;79Habcd\e[3;1H"
        at: { "1;79": "ad" }
        de_facto: Parke does not say which of the characters that meet in the last column are lost.

  - id: ANSI-SYS.KEY
    name: Keyboard Reassignment
    syntax: "CSI {key} ; {code...} p"
    profiles: [ansi-sys]
    sources: [ansi-sys, ms-dos-ansi]
    rule: >-
      Makes a key send other codes. The first parameter is the key's ASCII code, or 0 with its
      extended code next; the rest are what it sends. Each character of a string in double quotes
      counts as a parameter.
    cites:
      maps:
        source: ansi-sys
        section: IBM PC Keyboard Reassignment
        demands: >-
          The parameters are numbers or a quoted string. The first code, or 0 and an extended code, names a key, and
          the rest are what pressing that key sends.
    reaches: [keyboard]
    undo: "\e[65;65p\e[0;68;0;68p"
    effect:
      - if: index == 0
        then:
          - set: { "pc_reassigned[pc_key]": pc_key_codes }
          - set: { pc_key: key, pc_key_codes: "''" }
          - if: key == 0
            then: [{ set: { pc_key: "'0;' + code" } }, stop]
      - if: not given(code)
        then: [stop]
      - if: length(pc_key_codes)
        then: [{ append: { pc_key_codes: "';'" } }]
      - append: { pc_key_codes: code }
    examples:
      - name: shows nothing of a quoted string
        given: "a"
        send: "\e[0;68;\"dir\";13p"
        then: "b"
        rows: ["ab"]
        cursor: [1, 3]
      - name: gives a letter key another code
        cite: maps
        send: "\e[65;81p"
        state: { pc_key: "65", pc_key_codes: "81" }
      - name: gives an extended key a string
        cite: maps
        send: "\e[0;68;\"dir\";13p"
        state: { pc_key: "0;68", pc_key_codes: "100;105;114;13" }
      - name: takes the key from the start of a string
        cite: maps
        send: "\e[\"AQR\";p"
        state: { pc_key: "65", pc_key_codes: "81;82" }
      - name: leaves the host's own text alone
        cite: maps
        send: "\e[65;81p"
        then: "A"
        rows: ["A"]
      - name: leaves a key that has no code silent
        de_facto: The documents do not say what a key outside their table sends.
        send: "\e[65;81p"
        then: "<key Pause>"
        reply: ""
