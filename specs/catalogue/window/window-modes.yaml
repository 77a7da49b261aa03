# Modes for what surrounds the text: bars, scrolling back, selections, the bell and logging.
format: 1

entries:
  - id: DECSET.10
    name: Show Toolbar
    syntax: "CSI ? 10 h"
    sources: [xterm-411, xterm-2010, x364, hterm]
    rule: The toolbar is shown while it is set.
    errata:
      - In Smith's list this number is the VT132's edit mode, DECEDM.
    # xterm as Debian builds it lacks this mode.
    mode: { report: 0 }
    reaches: [window]
    undo: "\e[?10l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?10h\e[?10l"
        then: "b"
        rows: ["ab"]

  - id: DECSET.30
    name: Show Scrollbar
    syntax: "CSI ? 30 h"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: The scrollbar is shown while it is set.
    cites:
      mode:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 30
        demands: DECSET 30 switches on the scrollbar, and DECRST 30 switches that off.
        optional: true
    mode: { variable: scrollbar, groups: [] }
    deviations:
      - when: on and scrollbar
        why: xterm 379 hides the scrollbar if the mode is set while it is already shown.
    reaches: [window]
    undo: "\e[?30l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?30h\e[?30l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?30h"
        state: { DECSET.30: set }
      - name: can be reset
        cite: mode
        given: "\e[?30h"
        send: "\e[?30l"
        state: { DECSET.30: reset }
      - name: outlives a full reset
        de_facto: &resets The documents do not say what a reset does to this mode.
        send: "\e[?30h"
        then: "\ec"
        state: { DECSET.30: set }
      - name: is reset at first
        de_facto: &start Whether it starts set is the terminal's own matter.
        idle: true
        send: ""
        state: { DECSET.30: reset }

  - id: DECSET.35
    name: Font Shifting
    syntax: "CSI ? 35 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, keys can change the size of the font.
    cites:
      mode:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 35
        demands: DECSET 35 switches on the keys that change the font, and DECRST 35 switches that off.
        optional: true
    mode: { variable: font_shifting, initial: 1, groups: [] }
    reaches: [keyboard]
    undo: "\e[?35h"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?35l\e[?35h"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        given: "\e[?35l"
        send: "\e[?35h"
        state: { DECSET.35: set }
      - name: can be reset
        cite: mode
        given: "\e[?35h"
        send: "\e[?35l"
        state: { DECSET.35: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?35l"
        then: "\ec"
        state: { DECSET.35: reset }
      - name: is set at first
        de_facto: *start
        idle: true
        send: ""
        state: { DECSET.35: set }

  - id: DECSET.44
    name: Margin Bell
    syntax: "CSI ? 44 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, the bell rings when typing nears the right margin.
    cites:
      mode:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 44
        demands: DECSET 44 switches on the margin bell, and DECRST 44 switches that off.
        optional: true
    mode: { variable: margin_bell, groups: [] }
    reaches: [keyboard]
    undo: "\e[?44l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?44h\e[?44l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?44h"
        state: { DECSET.44: set }
      - name: can be reset
        cite: mode
        given: "\e[?44h"
        send: "\e[?44l"
        state: { DECSET.44: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?44h"
        then: "\ec"
        state: { DECSET.44: set }
      - name: is reset at first
        de_facto: *start
        idle: true
        send: ""
        state: { DECSET.44: reset }

  - id: DECSET.46
    name: Logging
    syntax: "CSI ? 46 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, output is also written to a log file.
    # xterm as Debian builds it does not let the host start a log.
    mode: { report: 4 }
    reaches: [log]
    undo: "\e[?46l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?46h\e[?46l"
        then: "b"
        rows: ["ab"]
      - name: stays reset
        de_facto: &fixed A terminal chooses which modes it lets the host change.
        send: "\e[?46h"
        state: { DECSET.46: reset }

  - id: DECSET.1010
    name: Scroll to Bottom on Output
    syntax: "CSI ? 1010 h"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, output brings a view that was scrolled back to the bottom.
    cites:
      mode:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 1010
        demands: DECSET 1010 switches on scrolling to the bottom on output, and DECRST 1010 switches that off.
        optional: true
    mode: { variable: scroll_on_output, initial: 1, groups: [] }
    reaches: [window]
    undo: "\e[?1010h"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1010l\e[?1010h"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        given: "\e[?1010l"
        send: "\e[?1010h"
        state: { DECSET.1010: set }
      - name: can be reset
        cite: mode
        given: "\e[?1010h"
        send: "\e[?1010l"
        state: { DECSET.1010: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?1010l"
        then: "\ec"
        state: { DECSET.1010: reset }
      - name: is set at first
        de_facto: *start
        idle: true
        send: ""
        state: { DECSET.1010: set }

  - id: DECSET.1011
    name: Scroll to Bottom on Key Press
    syntax: "CSI ? 1011 h"
    profiles: [xterm, hterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, a key press brings a view that was scrolled back to the bottom.
    cites:
      mode:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 1011
        demands: DECSET 1011 switches on scrolling to the bottom on a key, and DECRST 1011 switches that off.
        optional: true
    mode: { variable: scroll_on_key, groups: [] }
    reaches: [window]
    undo: "\e[?1011l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1011h\e[?1011l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?1011h"
        state: { DECSET.1011: set }
      - name: can be reset
        cite: mode
        given: "\e[?1011h"
        send: "\e[?1011l"
        state: { DECSET.1011: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?1011h"
        then: "\ec"
        state: { DECSET.1011: set }
      - name: is reset at first
        de_facto: *start
        idle: true
        send: ""
        state: { DECSET.1011: reset }

  - id: DECSET.1040
    name: Keep Selection
    syntax: "CSI ? 1040 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, the selection is kept when it is no longer highlighted.
    cites:
      mode:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 1040
        demands: DECSET 1040 switches on the keeping of the selection, and DECRST 1040 switches that off.
        optional: true
    mode: { variable: keep_selection, initial: 1, groups: [] }
    reaches: [clipboard]
    undo: "\e[?1040h"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1040l\e[?1040h"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        given: "\e[?1040l"
        send: "\e[?1040h"
        state: { DECSET.1040: set }
      - name: can be reset
        cite: mode
        given: "\e[?1040h"
        send: "\e[?1040l"
        state: { DECSET.1040: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?1040l"
        then: "\ec"
        state: { DECSET.1040: reset }
      - name: is set at first
        de_facto: *start
        idle: true
        send: ""
        state: { DECSET.1040: set }

  - id: DECSET.1041
    name: Select to Clipboard
    syntax: "CSI ? 1041 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: Selected text goes to CLIPBOARD while it is set, and to PRIMARY while it is reset.
    cites:
      mode:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 1041
        demands: DECSET 1041 switches on the use of CLIPBOARD, and DECRST 1041 switches that off.
        optional: true
    mode: { variable: select_to_clipboard, groups: [] }
    reaches: [clipboard]
    undo: "\e[?1041l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1041h\e[?1041l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?1041h"
        state: { DECSET.1041: set }
      - name: can be reset
        cite: mode
        given: "\e[?1041h"
        send: "\e[?1041l"
        state: { DECSET.1041: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?1041h"
        then: "\ec"
        state: { DECSET.1041: set }
      - name: is reset at first
        de_facto: *start
        idle: true
        send: ""
        state: { DECSET.1041: reset }

  - id: DECSET.1042
    name: Urgent on Bell
    syntax: "CSI ? 1042 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, BEL marks the window as urgent.
    cites:
      mode:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 1042
        demands: DECSET 1042 switches on the urgency hint on BEL, and DECRST 1042 switches that off.
        optional: true
    mode: { variable: urgent_on_bell, groups: [] }
    reaches: [window]
    undo: "\e[?1042l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1042h\e[?1042l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?1042h"
        state: { DECSET.1042: set }
      - name: can be reset
        cite: mode
        given: "\e[?1042h"
        send: "\e[?1042l"
        state: { DECSET.1042: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?1042h"
        then: "\ec"
        state: { DECSET.1042: set }
      - name: is reset at first
        de_facto: *start
        idle: true
        send: ""
        state: { DECSET.1042: reset }

  - id: DECSET.1043
    name: Raise on Bell
    syntax: "CSI ? 1043 h"
    sources: [xterm-411, xterm-2010, hterm]
    rule: While it is set, BEL raises the window.
    cites:
      mode:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 1043
        demands: DECSET 1043 switches on the raising of the window on BEL, and DECRST 1043 switches that off.
        optional: true
    mode: { variable: raise_on_bell, groups: [] }
    reaches: [window]
    undo: "\e[?1043l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1043h\e[?1043l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?1043h"
        state: { DECSET.1043: set }
      - name: can be reset
        cite: mode
        given: "\e[?1043h"
        send: "\e[?1043l"
        state: { DECSET.1043: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?1043h"
        then: "\ec"
        state: { DECSET.1043: set }
      - name: is reset at first
        de_facto: *start
        idle: true
        send: ""
        state: { DECSET.1043: reset }

  - id: DECSET.1044
    name: Keep Clipboard
    syntax: "CSI ? 1044 h"
    sources: [xterm-411]
    rule: While it is set, the terminal reuses what it last copied to CLIPBOARD.
    cites:
      mode:
        source: xterm-411
        section: Functions using CSI, DECSET and DECRST 1044
        demands: DECSET 1044 switches on the reuse of what was last copied, and DECRST 1044 switches that off.
        optional: true
    mode: { variable: keep_clipboard, groups: [] }
    reaches: [clipboard]
    undo: "\e[?1044l"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[?1044h\e[?1044l"
        then: "b"
        rows: ["ab"]
      - name: can be set
        cite: mode
        send: "\e[?1044h"
        state: { DECSET.1044: set }
      - name: can be reset
        cite: mode
        given: "\e[?1044h"
        send: "\e[?1044l"
        state: { DECSET.1044: reset }
      - name: outlives a full reset
        de_facto: *resets
        send: "\e[?1044h"
        then: "\ec"
        state: { DECSET.1044: set }
      - name: is reset at first
        de_facto: *start
        idle: true
        send: ""
        state: { DECSET.1044: reset }
