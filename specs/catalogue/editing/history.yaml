# The history: which rows enter it, and with what. The emulator keeps it, so these entries are only tested.
# No document settles it; the reference does what xterm does. In the state `history`, `|` ends each row.
format: 1

entries:
  - id: HISTORY
    name: History
    syntax: "LF"
    sources: [xterm-itself]
    rule: A row that a line feed or a wrap scrolls off the top of the screen goes to the history.
    examples:
      - name: keeps a row that a line feed scrolls off
        given: "a\r\nb\r\nc\e[999H"
        send: "\n"
        state: { history: "a|" }
        de_facto: &xterm No document says which rows enter the history, or what they keep there.
      - name: keeps rows in their order
        given: "a\r\nb\r\nc\e[999H"
        send: "\n\n\n"
        state: { history: "a|b|c|" }
        de_facto: *xterm
      - name: keeps a blank row
        given: "a\r\n\nc\e[999H"
        send: "\n\n\n"
        state: { history: "a||c|" }
        de_facto: *xterm
      - name: keeps the spaces within a row
        given: "a   b\e[12Gc\e[999H"
        send: "\n"
        state: { history: "a   b      c|" }
        de_facto: *xterm
      - name: keeps a row that IND scrolls off
        given: "a\r\nb\r\nc\e[999H"
        send: "\eD"
        state: { history: "a|" }
        de_facto: *xterm
      - name: keeps a row that NEL scrolls off
        given: "a\r\nb\r\nc\e[999H"
        send: "\eE"
        state: { history: "a|" }
        de_facto: *xterm
      - name: keeps a row that a wrap scrolls off
        given: "a\r\nb\r\nc\e[999;999Hx"
        send: "y"
        state: { history: "a|" }
        de_facto: *xterm
      - name: takes nothing before the last row
        given: "a\r\nb\r\nc"
        send: "\n"
        state: { history: "" }
        de_facto: *xterm
      - name: keeps a wide character
        given: "a中b\e[999H"
        send: "\n"
        state: { history: "a中b|" }
        de_facto: *xterm

  - id: HISTORY.STYLES
    name: Styles in the History
    syntax: "LF"
    sources: [xterm-itself]
    rule: A row keeps the styles of its cells in the history.
    examples:
      - name: keeps colours
        given: "a\e[31mb\e[44mc\e[m\e[999H"
        send: "\n"
        state: { history_styles: "1;2-2 fg=1, 1;3-3 fg=1 bg=4" }
        de_facto: *xterm
      - name: keeps attributes
        given: "\e[4ma\e[0;7mb\e[mc\e[999H"
        send: "\n"
        state: { history_styles: "1;1-1 underline, 1;2-2 inverse" }
        de_facto: *xterm
      - name: does not give a row the colour of the pen
        given: "a\e[999H\e[44m"
        send: "\n"
        then: "\e[m\e[2K"
        state: { history: "a|", history_styles: "" }
        de_facto: *xterm

  - id: HISTORY.WRAPS
    name: Wrapped Rows in the History
    syntax: "LF"
    sources: [xterm-itself]
    rule: A row that text has wrapped from stays marked so in the history.
    examples:
      - name: marks a row that wrapped
        given: "\e[1;999Hab\r\nc\e[999H"
        send: "\n\n\n"
        state: { history_wraps: "1" }
        de_facto: *xterm
      - name: marks a row whose text goes on on the screen
        given: "a\e[2;999Hbc\e[999H"
        send: "\n\n"
        state: { history_wraps: "2" }
        de_facto: *xterm
      - name: does not mark a row that is only full
        given: "\e[1;999Ha\r\nb\e[999H"
        send: "\n\n"
        state: { history_wraps: "" }
        de_facto: *xterm

  - id: HISTORY.SU
    name: History from Scroll Up
    syntax: "CSI {n} S"
    sources: [xterm-itself]
    rule: The rows that SU takes off the top of the screen go to the history.
    examples:
      - name: keeps the rows that go
        given: "a\r\nb\r\nc"
        send: "\e[2S"
        state: { history: "a|b|" }
        de_facto: *xterm
      - name: keeps the rows that leave a region at the top
        given: "a\r\nb\r\nc\e[1;3r"
        send: "\e[2S"
        state: { history: "a|b|" }
        de_facto: *xterm
      - name: keeps no more rows than the region has
        given: "a\r\nb\r\nc\e[1;3r"
        send: "\e[5S"
        state: { history: "a|b|c|" }
        de_facto: *xterm
      - name: keeps nothing from a lower region
        given: "a\r\nb\r\nc\e[2;3r"
        send: "\e[S"
        state: { history: "" }
        de_facto: *xterm

  - id: HISTORY.REGION
    name: History from a Scrolling Region
    syntax: "LF"
    sources: [xterm-itself]
    rule: Rows enter the history from a region that starts at the top and is as wide as the screen, and from no other.
    examples:
      - name: keeps a row that leaves a region at the top
        given: "a\r\nb\r\nc\e[1;3r\e[3H"
        send: "\n"
        state: { history: "a|" }
        de_facto: *xterm
      - name: leaves the rows below that region in place
        given: "a\r\nb\r\nc\r\nd\e[1;3r\e[3H"
        send: "\n\n"
        rows: ["c", "", "", "d"]
        state: { history: "a|b|" }
        de_facto: *xterm
      - name: keeps nothing from a lower region
        given: "a\r\nb\r\nc\e[2;3r\e[3H"
        send: "\n"
        state: { history: "" }
        de_facto: *xterm
      - name: keeps nothing from between side margins
        given: "a\r\nb\r\nc\e[?69h\e[1;9s\e[999H"
        send: "\n"
        state: { history: "" }
        de_facto: *xterm

  - id: HISTORY.DL
    name: History from Delete Line
    syntax: "CSI {n} M"
    sources: [xterm-itself]
    rule: Lines that are deleted at the top of the screen go to the history.
    examples:
      - name: keeps lines that are deleted at the top
        given: "a\r\nb\r\nc\e[H"
        send: "\e[2M"
        state: { history: "a|b|" }
        de_facto: *xterm
      - name: keeps nothing that is deleted lower down
        given: "a\r\nb\r\nc\e[2H"
        send: "\e[M"
        state: { history: "" }
        de_facto: *xterm

  - id: HISTORY.ED
    name: History and Erase in Display
    syntax: "CSI {part} J"
    sources: [xterm-itself]
    rule: Erasing the screen adds nothing to the history, and takes nothing from it.
    examples:
      - name: does not keep what ED 2 erases
        given: "a\r\nb\r\nc\e[999H\n"
        send: "\e[2J"
        rows: []
        state: { history: "a|" }
        de_facto: *xterm
      - name: does not keep what ED 0 erases from the top
        given: "a\r\nb\r\nc\e[999H\n\e[H"
        send: "\e[J"
        state: { history: "a|" }
        de_facto: *xterm

  - id: HISTORY.ALTERNATE
    name: History and the Alternate Screen
    syntax: "CSI ? 1049 h"
    sources: [xterm-itself]
    rule: Rows that leave the alternate screen are lost, and the history is as it was afterwards.
    examples:
      - name: keeps nothing from it
        given: "a\e[999H\n"
        send: "\e[?1049h"
        then: "\e[Hb\e[999H\n\n\e[?1049l"
        state: { history: "a|" }
        deviation: &jump xterm forgets the rows of a jump scroll that it has not yet painted when it changes screens.
        de_facto: *xterm
      - name: goes on after it
        given: "a\r\nb\e[999H\n\e[?1049h"
        send: "\e[?1049l"
        then: "\n"
        state: { history: "a|b|" }
        deviation: *jump
        de_facto: *xterm

  - id: HISTORY.KEPT
    name: What Leaves the History Alone
    syntax: "ESC M"
    sources: [xterm-itself]
    rule: Scrolling down brings nothing back from the history, and a soft reset does not empty it.
    examples:
      - name: is not brought back by RI
        given: "a\r\nb\r\nc\e[999H\n\e[H"
        send: "\eM"
        rows: ["", "b", "c"]
        state: { history: "a|" }
        de_facto: *xterm
      - name: is not brought back by SD
        given: "a\r\nb\r\nc\e[999H\n"
        send: "\e[T"
        rows: ["", "b", "c"]
        state: { history: "a|" }
        de_facto: *xterm
      - name: outlasts a soft reset
        given: "a\r\nb\r\nc\e[999H\n"
        send: "\e[!p"
        state: { history: "a|" }
        de_facto: *xterm
      - name: outlasts a full reset
        given: "a\r\nb\r\nc\e[999H\n"
        send: "\ec"
        state: { history: "a|" }
        de_facto: *xterm
