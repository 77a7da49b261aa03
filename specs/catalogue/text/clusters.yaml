# Grapheme clusters: how a terminal measures them by default, which is its choice, and under mode 2027.
format: 1

sources:
  - { id: unicode-core, title: "Unicode in Terminals: a proposal to standardizing basic Unicode features" }
  - { id: kitty-text-sizing, title: "kitty: The text sizing protocol" }

constants:
  ZERO_WIDTH_JOINER: 0x200d
  DEVANAGARI_VIRAMA: 0x94d

choices:
  # Each probe erases its text, so that the cursor alone decides. Its first character shows that the terminal
  # has the plain width right.
  - id: measuring
    name: How an emoji sequence is measured
    profiles: [xterm, hterm]
    variable: joins_clusters
    probe: "\U0001f468\U0001f468\u200d\U0001f469\u200d\U0001f467\e[2K"
    options:
      code-points: { value: 0, means: Each code point takes cells of its own., source: xterm-itself, section: Patch 379 }
      clusters: { value: 1, means: A grapheme cluster takes one place., source: unicode-core, section: Grapheme Cluster }

  - id: emoji-selector
    name: What U+FE0F does to a narrow emoji
    profiles: [xterm, hterm]
    variable: emoji_selector_widens
    probe: "\u2600\u2600\ufe0f\e[2K"
    options:
      nothing: { value: 0, means: It stays narrow., source: xterm-itself, section: Patch 379 }
      widens: { value: 1, means: It becomes wide., source: unicode-core, section: Variation Selector 16 }

  - id: text-selector
    name: What U+FE0E does to a wide emoji
    profiles: [xterm, hterm]
    variable: text_selector_narrows
    probe: "\u231a\u231a\ufe0e\e[2K"
    options:
      nothing: { value: 0, means: It stays wide., source: unicode-core, section: Variation Selector 15 }
      narrows: { value: 1, means: It becomes narrow., source: kitty-text-sizing, section: Unicode variation selectors }

  - id: marks-kept
    name: How many marks a cell keeps
    profiles: [xterm, hterm]
    variable: max_marks
    probe: "x\u0301\u0331\u0302\u0303"
    options:
      all: { value: 31, means: The whole cluster., source: unicode-core, section: Grapheme Cluster }
      two: { value: 2, means: Two., source: xterm-manual, section: combiningChars }

contexts:
  # The cursor alone tells, so a terminal whose font lacks the cluster is judged too.
  - { id: measured, groups: [cluster], given: "\e[2J\e[6;13H", then: "\e[2K" }
  - { id: split-across-writes, groups: [cluster], given: "\e[2J\e[6;13H", then: "\e[2K", split: true }
  - { id: measured-in-last-column, groups: [cluster], given: "\e[2J\e[6;{cols}H", then: "x\e[2J" }
  - { id: measured-before-last-column, groups: [cluster], given: "\e[2J\e[6;{cols - 1}H", then: "x\e[2J" }
  - { id: kept, groups: [cluster], given: "\e[6;13H", then: "x" }
  - { id: overwritten, groups: [cluster], given: "\e[6;13H", then: "\e[6;13Hxy" }
  - { id: erased, groups: [cluster], given: "\e[6;13H", then: "\e[6;13H\e[2X" }
  - { id: shifted, groups: [cluster], given: "\e[6;13H", then: "\e[6;1H\e[3@" }

entries:
  - id: TEXT.CLUSTER
    name: Grapheme clusters
    syntax: "{text}"
    when: joins_clusters and not strict_clusters and code == ZERO_WIDTH_JOINER
    profiles: [xterm, hterm]
    sources: [unicode-core]
    rule: >-
      Code points that Unicode joins into one cluster are measured as the terminal has shown that it measures:
      one by one, or together.
    de_facto:
      - why: &unsettled Without mode 2027, no document says how many cells a cluster takes.
    cases:
      contexts: [cluster]
      send: &clusters
        joiners: "\U0001f468\u200d\U0001f469\u200d\U0001f467"
        emoji-selector: "\u2600\ufe0f"
        text-selector: "\u231a\ufe0e"
        skin-tone: "\U0001f44d\U0001f3fd"
        flag: "\U0001f1f3\U0001f1ff"
        keycap: "1\ufe0f\u20e3"
        # Of old Hangul, which has no precomposed syllables.
        jamo: "\u1112\u119e\u11ab"
        conjunct: "\u0915\u094d\u0937"
    examples:
      - name: measures a family
        send: "\U0001f468\u200d\U0001f469\u200d\U0001f467"
        then: "\e[2K"
        cursor: [1, 7]
        de_facto: *unsettled
      - name: keeps four marks
        send: "x\u0301\u0331\u0302\u0303"
        then: y
        rows: ["x\u0301\u0331\u0302\u0303y"]
        de_facto: No document says how many marks a cell must keep.

  - id: DECSET.2027
    name: Grapheme Cluster Mode
    syntax: "CSI ? 2027 h"
    sources: [unicode-core]
    rule: While it is set, a grapheme cluster takes one place, and an emoji two cells. Either reset turns it off.
    cites:
      reported:
        source: unicode-core
        section: Feature and Mode State Detection
        demands: DECRQM tells whether the terminal has the mode, and whether it is set.
        about: [reply]
      emoji:
        source: unicode-core
        section: Emoji
        demands: An emoji sequence is one image of two cells, and moves the cursor by two.
    mode: { variable: strict_clusters }
    # A mode that is not known counts as one that stays reset.
    form: ';[024]\$y'
    examples:
      - { name: is reported as set, send: "\e[?2027h", then: "\e[?2027$p", reply: "\e[?2027;1$y", form: '[13]\$' }
      - name: makes one emoji of a family
        cite: emoji
        send: "\e[?2027h"
        then: "\U0001f468\u200d\U0001f469\u200d\U0001f467\e[2K"
        cursor: [1, 3]

  - id: TEXT.CLUSTER.2027
    name: Grapheme clusters under mode 2027
    syntax: "{text}"
    when: strict_clusters and code > 127
    sources: [unicode-core]
    rule: >-
      A code point that continues a cluster goes into the same cell. An emoji takes two cells; U+FE0F makes
      one of a narrow sign, and U+FE0E changes no width.
    cites:
      joins:
        source: unicode-core
        section: Grapheme Cluster, Emoji, and Variation Selectors 15 and 16
        demands: >-
          Code points with no boundary between them go into one cell, and move the cursor no further. An emoji
          takes two cells. U+FE0F makes a cluster wide, on the next line if need be, and U+FE0E changes no width.
        contexts: [measured, split-across-writes, measured-in-last-column, measured-before-last-column]
        about: [cursor]
      together:
        source: unicode-core
        section: Grapheme Cluster
        demands: Code points that are written in a row with no boundary between them are all in one cell.
        contexts: [kept, erased, shifted]
        about: [text]
      replaced:
        source: unicode-core
        section: Grapheme Cluster
        demands: A cell that the cursor comes back to is overwritten, and its cluster is not extended.
        contexts: [overwritten]
        about: [text]
    de_facto:
      - when: not autowrap and col >= right
        why: The description leaves an emoji at the right margin undefined while autowrap is off.
      - when: code == DEVANAGARI_VIRAMA
        why: The description names Unicode 13, and a conjunct has been one cluster only since 15.1.
    cases: { contexts: [cluster], given: "\e[?2027h", send: *clusters }
    examples:
      - { name: widens a sign by its selector, given: &on "\e[?2027h", send: "\u2600\ufe0f", then: "\e[2K", cursor: [1, 3] }
      - { name: leaves a watch wide, cite: joins, given: *on, send: "\u231a\ufe0e", then: "\e[2K", cursor: [1, 3] }
      - { name: pairs the halves of two flags, cite: joins, given: *on, send: "\U0001f1f3\U0001f1ff\U0001f1eb\U0001f1ee", then: "\e[2K", cursor: [1, 5] }
      - name: takes a widened sign to the next line
        cite: joins
        given: "\e[?2027h\e[1;80H"
        send: "\u2600\ufe0f"
        rows: ["", "\u2600\ufe0f"]
        cursor: [2, 3]
      - name: pushes the line two cells for a widened sign in insert mode
        given: "\e[?2027hab\r\e[4h"
        send: "\u2600\ufe0f"
        rows: ["\u2600\ufe0fab"]
        cursor: [1, 3]
        de_facto: The description does not cover insert mode.
