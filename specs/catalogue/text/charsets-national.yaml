# The national replacement sets: ASCII with letters of one language in place of some signs.
format: 1

variables:
  # Whether DECNRCM has switched UTF-8 off.
  utf8_suspended: 0

routines:
  # Without DECNRCM xterm loads ASCII instead. hterm has no such mode and needs none.
  designate_national:
    params: [slot, number]
    do:
      - designate: { slot: slot, number: "national or profile('hterm') ? number : ASCII_SET" }

citations:
  national-set:
    source: xterm-411
    section: Controls beginning with ESC, ESC ( C
    demands: >-
      The final bytes name a national set, which NRCS mode makes available. It has the letters and signs of
      its language in place of a few characters of ASCII, and keeps the rest.

entries:
  - id: DECNRCM
    name: National Replacement Character Set Mode
    syntax: "CSI ? 42 h"
    when: level >= 2
    profiles: [vt220]
    sources: [xterm-411, xterm-2010, hterm, vt220-rm]
    rule: While it is set, a national replacement set can be loaded into G0 to G3.
    cites:
      switches:
        source: vt220-rm
        section: 4.6.19 Character Set Mode (DECNRCM)
        demands: Setting the mode selects the national replacement sets, and resetting it the multinational set.
        optional: true
    mode: { variable: national }
    effect:
      - if: on and utf8
        then: [{ set: { utf8: 0, utf8_suspended: 1 } }]
      - if: utf8_suspended and not on
        then: [{ set: { utf8: 1, utf8_suspended: 0 } }]
      # The British set and Latin-1 share a final byte; the mode says which of them it means.
      - let:
          old: "on ? charset('SCS.LATIN-1') : charset('SCS.A')"
          new: "on ? charset('SCS.A') : charset('SCS.LATIN-1')"
      - set:
          g0: "g0 == old ? new : g0"
          g1: "g1 == old ? new : g1"
          g2: "g2 == old ? new : g2"
          g3: "g3 == old ? new : g3"
    undo: "\e[?42l"
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e[?42h"
        then: "b"
        rows: ["ab"]
      - name: makes a national set available
        cite: [switches, national-set]
        send: "\e[?42h"
        then: "\e(K["
        rows: ["Ä"]
      - name: is set
        cite: switches
        idle: true
        send: "\e[?42h"
        state: { DECNRCM: set }
      - name: is reset
        cite: switches
        idle: true
        given: "\e[?42h"
        send: "\e[?42l"
        state: { DECNRCM: reset }
      - name: once reset a national set loads as ASCII
        given: "\e[?42h"
        send: "\e[?42l"
        then: "\e(0\e(K[q"
        rows: ["[q"]
        de_facto: The documents do not say what a set that is not on offer leaves in its slot.
      - name: a set that is loaded stays once it is reset
        given: "\e[?42h\e(K"
        send: "\e[?42l"
        then: "["
        rows: ["Ä"]
        de_facto: The documents do not say what becomes of the sets that are loaded.
      - name: turns the upper half of Latin-1 into the British set
        given: "\e(Aa"
        send: "\e[?42h"
        then: "a#"
        rows: ["áa£"]
        de_facto: The two sets share a final byte, and xterm chooses between them as it prints.
      - name: suspends UTF-8
        send: "\e[?42h"
        then: "é\e[?42lé"
        rows: ["Ã©é"]
        de_facto: No document relates the mode to UTF-8; xterm reads single bytes while it is set.
      - name: does the same in G1 G2 and G3
        given: "\e)A\e*A\e+A"
        send: "\e[?42h"
        then: "\x0ea#\x0f\eNa\eOa"
        rows: ["a£aa"]
        de_facto: The two sets share a final byte, and xterm chooses between them as it prints.
      - name: resumes UTF-8 only once
        given: "\e[?42h\e[?42l\e%@"
        send: "\e[?42l"
        then: "<0xc3><0xa9>"
        rows: ["Ã©"]
        de_facto: No document relates the mode to UTF-8.

  - id: SCS.K
    name: Select Character Set, German
    syntax: "ESC {slot:()*+} K"
    when: level >= 2
    profiles: [vt220]
    sources: [xterm-411, xterm-2010, x364]
    rule: Under DECNRCM, loads the German set into G0, G1, G2 or G3.
    charset: { from: "@[\\]{|}~", to: "§ÄÖÜäöüß" }
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.K')" }
    de_facto: &in-utf8
      - when: is_utf8_terminal and not profile('hterm')
        why: ECMA-35 puts UTF-8 outside its scheme of sets, and no document says how this one works there.
    # In xterm 398 and 412 a cell keeps its set through a reset, and checksums show that. DECERA clears it.
    undo: &erase-sets "\e[$z"
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(K"
        then: "[\\]{|}~"
        rows: ["ÄÖÜäöüß"]
      - name: has its other characters
        cite: national-set
        given: "\e[?42h"
        send: "\e(K"
        then: "@"
        rows: ["§"]
      - name: serves from G1 and keeps letters and digits
        cite: national-set
        given: "\e[?42h"
        send: "\e)K"
        then: "~\x0eAz09~"
        rows: ["~Az09ß"]

  - id: SCS.R
    name: Select Character Set, French
    syntax: "ESC {slot:()*+} R"
    when: level >= 2
    profiles: [vt220]
    sources: [xterm-411, xterm-2010, x364]
    rule: Under DECNRCM, loads the French set into G0, G1, G2 or G3.
    charset: &french { from: "#@[\\]{|}~", to: "£à°ç§éùè¨" }
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.R')" }
    de_facto: *in-utf8
    undo: *erase-sets
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(R"
        then: "@\\{|}"
        rows: ["àçéùè"]
      - name: has its other characters
        cite: national-set
        given: "\e[?42h"
        send: "\e(R"
        then: "#[]~"
        rows: ["£°§¨"]
      - name: serves from G1 and keeps letters and digits
        cite: national-set
        given: "\e[?42h"
        send: "\e)R"
        then: "}\x0eAz09}"
        rows: ["}Az09è"]

  - id: SCS.FRENCH-F
    name: Select Character Set, French (f)
    syntax: "ESC {slot:()*+} f"
    when: level >= 2
    profiles: [vt220]
    sources: [xterm-411]
    rule: Another final byte for the French set of SCS.R.
    charset: *french
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.FRENCH-F')" }
    de_facto: *in-utf8
    undo: *erase-sets
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(f"
        then: "@\\{|}"
        rows: ["àçéùè"]

  - id: SCS.Q
    name: Select Character Set, French Canadian
    syntax: "ESC {slot:()*+} Q"
    when: level >= 2
    profiles: [vt220, hterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: Under DECNRCM, loads the French Canadian set into G0, G1, G2 or G3.
    charset: &canadian { from: "@[\\]^`{|}~", to: "àâçêîôéùèû" }
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.Q')" }
    de_facto: *in-utf8
    undo: *erase-sets
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(Q"
        then: "@\\{|}"
        rows: ["àçéùè"]
      - name: has its other characters
        cite: national-set
        given: "\e[?42h"
        send: "\e(Q"
        then: "[]^`~"
        rows: ["âêîôû"]
      - name: serves from G1 and keeps letters and digits
        cite: national-set
        given: "\e[?42h"
        send: "\e)Q"
        then: "}\x0eAz09}"
        rows: ["}Az09è"]

  - id: SCS.9
    name: Select Character Set, French Canadian (9)
    syntax: "ESC {slot:()*+} 9"
    when: level >= 3
    profiles: [vt420]
    sources: [xterm-411, x364]
    rule: Another final byte for the French Canadian set of SCS.Q.
    charset: *canadian
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.9')" }
    de_facto: *in-utf8
    undo: *erase-sets
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(9"
        then: "@\\{|}"
        rows: ["àçéùè"]
      - name: is on offer at level 3
        given: "\e[63;1\"p\e[?42h"
        send: "\e(9"
        then: "@"
        rows: ["à"]
        de_facto: The documents do not say which sets a later terminal keeps at a lower level.

  - id: SCS.C
    name: Select Character Set, Finnish
    syntax: "ESC {slot:()*+} C"
    when: level >= 2
    profiles: [vt220, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: Under DECNRCM, loads the Finnish set into G0, G1, G2 or G3.
    charset: &finnish { from: "[\\]^`{|}~", to: "ÄÖÅÜéäöåü" }
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.C')" }
    de_facto: *in-utf8
    undo: *erase-sets
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(C"
        then: "[\\]{|}"
        rows: ["ÄÖÅäöå"]
      - name: has its other characters
        cite: national-set
        given: "\e[?42h"
        send: "\e(C"
        then: "^`~"
        rows: ["Üéü"]
      - name: serves from G1 and keeps letters and digits
        cite: national-set
        given: "\e[?42h"
        send: "\e)C"
        then: "}\x0eAz09}"
        rows: ["}Az09å"]

  - id: SCS.5
    name: Select Character Set, Finnish (5)
    syntax: "ESC {slot:()*+} 5"
    when: level >= 2
    profiles: [vt220, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: Another final byte for the Finnish set of SCS.C.
    charset: *finnish
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.5')" }
    de_facto: *in-utf8
    undo: *erase-sets
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(5"
        then: "[\\]{|}"
        rows: ["ÄÖÅäöå"]

  - id: SCS.H
    name: Select Character Set, Swedish
    syntax: "ESC {slot:()*+} H"
    when: level >= 2
    profiles: [vt220, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: Under DECNRCM, loads the Swedish set into G0, G1, G2 or G3.
    charset: &swedish { from: "@[\\]^`{|}~", to: "ÉÄÖÅÜéäöåü" }
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.H')" }
    de_facto: *in-utf8
    undo: *erase-sets
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(H"
        then: "[\\]{|}"
        rows: ["ÄÖÅäöå"]
      - name: has its other characters
        cite: national-set
        given: "\e[?42h"
        send: "\e(H"
        then: "@^`~"
        rows: ["ÉÜéü"]
      - name: serves from G1 and keeps letters and digits
        cite: national-set
        given: "\e[?42h"
        send: "\e)H"
        then: "}\x0eAz09}"
        rows: ["}Az09å"]

  - id: SCS.7
    name: Select Character Set, Swedish (7)
    syntax: "ESC {slot:()*+} 7"
    when: level >= 2
    profiles: [vt220, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: Another final byte for the Swedish set of SCS.H.
    charset: *swedish
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.7')" }
    de_facto: *in-utf8
    undo: *erase-sets
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(7"
        then: "[\\]{|}"
        rows: ["ÄÖÅäöå"]

  - id: SCS.E
    name: Select Character Set, Norwegian and Danish
    syntax: "ESC {slot:()*+} E"
    when: level >= 2
    profiles: [vt220, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: Under DECNRCM, loads the Norwegian and Danish set into G0, G1, G2 or G3.
    charset: &danish { from: "@[\\]^`{|}~", to: "ÄÆØÅÜäæøåü" }
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.E')" }
    de_facto: *in-utf8
    undo: *erase-sets
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(E"
        then: "[\\]{|}"
        rows: ["ÆØÅæøå"]
      - name: has its other characters
        given: "\e[?42h"
        send: "\e(E"
        then: "@^`~"
        rows: ["ÄÜäü"]
        de_facto: Versions of this set differ on whether these four are replaced.
      - name: serves from G1 and keeps letters and digits
        cite: national-set
        given: "\e[?42h"
        send: "\e)E"
        then: "}\x0eAz09}"
        rows: ["}Az09å"]

  - id: SCS.6
    name: Select Character Set, Norwegian and Danish (6)
    syntax: "ESC {slot:()*+} 6"
    when: level >= 2
    profiles: [vt220, hterm]
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: Another final byte for the Norwegian and Danish set of SCS.E.
    charset: *danish
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.6')" }
    de_facto: *in-utf8
    undo: *erase-sets
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(6"
        then: "[\\]{|}"
        rows: ["ÆØÅæøå"]

  - id: SCS.GRAVE
    name: Select Character Set, Norwegian and Danish (`)
    syntax: "ESC {slot:()*+} `"
    when: level >= 3
    profiles: [vt420]
    sources: [xterm-411]
    rule: Another final byte for the Norwegian and Danish set of SCS.E.
    charset: *danish
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.GRAVE')" }
    de_facto: *in-utf8
    undo: *erase-sets
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(`"
        then: "[\\]{|}"
        rows: ["ÆØÅæøå"]
      - name: is on offer at level 3
        given: "\e[63;1\"p\e[?42h"
        send: "\e(`"
        then: "["
        rows: ["Æ"]
        de_facto: The documents do not say which sets a later terminal keeps at a lower level.

  - id: SCS.Y
    name: Select Character Set, Italian
    syntax: "ESC {slot:()*+} Y"
    when: level >= 2
    profiles: [vt220]
    sources: [xterm-411, xterm-2010, x364]
    rule: Under DECNRCM, loads the Italian set into G0, G1, G2 or G3.
    charset: { from: "#@[\\]`{|}~", to: "£§°çéùàòèì" }
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.Y')" }
    de_facto: *in-utf8
    undo: *erase-sets
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(Y"
        then: "{|}~"
        rows: ["àòèì"]
      - name: has its other characters
        cite: national-set
        given: "\e[?42h"
        send: "\e(Y"
        then: "#@[\\]`"
        rows: ["£§°çéù"]
      - name: serves from G1 and keeps letters and digits
        cite: national-set
        given: "\e[?42h"
        send: "\e)Y"
        then: "~\x0eAz09~"
        rows: ["~Az09ì"]

  - id: SCS.Z
    name: Select Character Set, Spanish
    syntax: "ESC {slot:()*+} Z"
    when: level >= 2
    profiles: [vt220]
    sources: [xterm-411, xterm-2010, x364]
    rule: Under DECNRCM, loads the Spanish set into G0, G1, G2 or G3.
    charset: { from: "#@[\\]{|}", to: "£§¡Ñ¿°ñç" }
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.Z')" }
    de_facto: *in-utf8
    undo: *erase-sets
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(Z"
        then: "[\\]"
        rows: ["¡Ñ¿"]
      - name: has its other characters
        given: "\e[?42h"
        send: "\e(Z"
        then: "#@{|}"
        rows: ["£§°ñç"]
        de_facto: The terminals that have this set do not all place these alike.
      - name: serves from G1 and keeps letters and digits
        cite: national-set
        given: "\e[?42h"
        send: "\e)Z"
        then: "]\x0eAz09]"
        rows: ["]Az09¿"]

  - id: SCS.4
    name: Select Character Set, Dutch
    syntax: "ESC {slot:()*+} 4"
    when: level >= 2
    profiles: [vt220]
    sources: [xterm-411, xterm-2010]
    rule: Under DECNRCM, loads the Dutch set into G0, G1, G2 or G3.
    charset: { from: "#@[\\]{|}~", to: "£¾ĳ½|¨ƒ¼´" }
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.4')" }
    de_facto: *in-utf8
    undo: *erase-sets
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(4"
        then: "#@\\"
        rows: ["£¾½"]
      - name: has its other characters
        given: "\e[?42h"
        send: "\e(4"
        then: "[]{|}~"
        rows: ["ĳ|¨ƒ¼´"]
        de_facto: >-
          The documents draw some of these glyphs but do not say which Unicode characters stand for
          them.
      - name: serves from G1 and keeps letters and digits
        cite: national-set
        given: "\e[?42h"
        send: "\e)4"
        then: "\\\x0eAz09\\"
        rows: ["\\Az09½"]

  - id: SCS.SWISS
    name: Select Character Set, Swiss
    syntax: "ESC {slot:()*+} ="
    when: level >= 2
    profiles: [vt220]
    sources: [xterm-411, xterm-2010]
    rule: Under DECNRCM, loads the Swiss set into G0, G1, G2 or G3.
    charset: { from: "#@[\\]^_`{|}~", to: "ùàéçêîèôäöüû" }
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.SWISS')" }
    de_facto: *in-utf8
    undo: *erase-sets
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(="
        then: "{|}~"
        rows: ["äöüû"]
      - name: has its other characters
        cite: national-set
        given: "\e[?42h"
        send: "\e(="
        then: "#@[\\]^_`"
        rows: ["ùàéçêîèô"]
      - name: serves from G1 and keeps letters and digits
        cite: national-set
        given: "\e[?42h"
        send: "\e)="
        then: "~\x0eAz09~"
        rows: ["~Az09û"]

  - id: SCS.PORTUGUESE
    name: Select Character Set, Portuguese
    syntax: "ESC {slot:()*+} % 6"
    when: level >= 3
    profiles: [vt420]
    sources: [xterm-411]
    rule: Under DECNRCM, loads the Portuguese set into G0, G1, G2 or G3.
    charset: { from: "[\\]{|}", to: "ÃÇÕãçõ" }
    effect:
      - designate_national: { slot: slot, number: "charset('SCS.PORTUGUESE')" }
    de_facto: *in-utf8
    undo: *erase-sets
    examples:
      - name: replaces signs of ASCII
        cite: national-set
        given: "\e[?42h"
        send: "\e(%6"
        then: "[\\]{|}"
        rows: ["ÃÇÕãçõ"]
      - name: serves from G1 and keeps letters and digits
        cite: national-set
        given: "\e[?42h"
        send: "\e)%6"
        then: "}\x0eAz09}"
        rows: ["}Az09õ"]
      - name: is on offer at level 3
        given: "\e[63;1\"p\e[?42h"
        send: "\e(%6"
        then: "["
        rows: ["Ã"]
        de_facto: The documents do not say which sets a later terminal keeps at a lower level.
