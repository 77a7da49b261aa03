# kitty's text sizing. The reference gives sized text its cells and moves the cursor past them. It keeps the text
# in the first, and does not tie the cells of a block together, so examples of larger blocks erase them again.
format: 1

variables:
  scales_text: { initial: 1, groups: [] }

constants:
  MOST_SIZED: 7

choices:
  - id: scaled-text
    name: What OSC 66 does with a scale
    variable: scales_text
    probe: "\e]66;s=2:w=2; \e\\\e[2J"
    options:
      scales: { value: 1, means: It scales the text., source: kitty-text-sizing, section: How it works }
      ignores: { value: 0, means: It has the widths alone., source: kitty-text-sizing, section: Fixing the character width issue }

routines:
  sized_block:
    params: [width]
    texts: [shown]
    do:
      - if: width == 0 or width > cols
        then: [stop]
      - if: pending_wrap or col + width - 1 > right
        then:
          - if: autowrap
            then: [set: { "line_wrapped[row]": 1 }, wrap]
            else: [move: { col: right - width + 1 }]
      - let: { first: col }
      - print: { char: "byte(' ', 0)", times: width }
      - put: { text: shown, row: row, col: first, width: "min(width, text_width(shown))" }

  sized_text:
    texts: [text]
    do:
      - let:
          scale: "scales_text ? clamp(number(option(before(text, ';'), ':', 's')), 1, MOST_SIZED) : 1"
          cells: clamp(number(option(before(text, ';'), ':', 'w')), 0, MOST_SIZED)
      - if: cells
        then: [sized_block: { shown: "after(text, ';')", width: scale * cells }]
        else:
          - each:
              as: cluster
              of: clusters(after(text, ';'), char(10))
              split: "\n"
              do: [sized_block: { shown: cluster, width: "scale * min(text_width(cluster), 2)" }]

citations:
  sized-blocks:
    source: kitty-text-sizing
    section: How it works, and Cursor movement
    demands: >-
      With a width w, all the text takes s times w cells of the row; without, each character takes s times its own.
      The cursor moves past them, and stays on its row.
  sized-wrapping:
    source: kitty-text-sizing
    section: Wrapping and overwriting behavior
    demands: >-
      A block that does not fit goes to the start of the next line, or without autowrap as far back as it must.

entries:
  - id: OSC.66
    name: Text of a Given Width
    syntax: "OSC 66 ; {text} ST"
    sources: [kitty-text-sizing]
    rule: Shows the text in as many cells as `w` says, whatever its own width. Without `w` it is measured as usual.
    effect: [sized_text: { text: text }]
    examples:
      - { name: gives a space two cells, cite: sized-blocks, send: "\e]66;w=2; \e\\", cursor: [1, 3] }
      - { name: gives a wide character one cell, cite: sized-blocks, send: "\e]66;w=1;中\e\\", then: "\e[2K", cursor: [1, 2] }
      - { name: puts several letters in one cell, cite: sized-blocks, send: "\e]66;n=1:d=2:w=1;ab\e\\", then: "\e[2K", cursor: [1, 2] }
      - { name: measures text without a width, cite: sized-blocks, send: "\e]66;;a中b\e\\", then: "\e[2K", cursor: [1, 5] }
      - { name: shows the text, cite: sized-blocks, given: a, send: "\e]66;w=1;b\e\\", then: c, rows: [abc] }
      - { name: may end with BEL, cite: sized-blocks, send: "\e]66;w=2; \a", cursor: [1, 3] }
      - { name: wraps a block that does not fit, cite: sized-wrapping, given: "\e[1;999H", send: "\e]66;w=2; \e\\", cursor: [2, 3] }
      - name: backs up to fit without autowrap
        cite: sized-wrapping
        given: "\e[?7l\e[1;80H"
        send: "\e]66;w=2;中\e\\"
        at: { "1;79": 中 }
      - name: takes a width of 7
        cite: sized-blocks
        send: "\e]66;w=7;a\e\\"
        then: "\e[2K"
        cursor: [1, 8]
      - name: takes a greater width as 7
        send: "\e]66;w=8;a\e\\"
        then: "\e[2K"
        cursor: [1, 8]
        de_facto: The specification allows only 0 to 7.
      - name: gives joined emoji two cells
        send: "\e]66;;\U0001F468\u200d\U0001F469\e\\"
        then: "\e[2K"
        cursor: [1, 3]
        de_facto: A terminal that has only the widths may measure such text in its own way.
      - name: wraps at the right margin
        given: "\e[?69h\e[1;10s\e[1;10H"
        send: "\e]66;w=2;中\e\\"
        at: { "2;1": 中 }
        de_facto: The specification does not speak of side margins.
      - name: backs up from the right margin
        given: "\e[?7l\e[?69h\e[1;10s\e[1;10H"
        send: "\e]66;w=2;中\e\\"
        at: { "1;9": 中 }
        de_facto: The specification does not speak of side margins.
      - name: lets a reverse wrap follow it back
        choosing: { reverse-wrap-reach: wrapped }
        given: "\e[?45h\e[1;80H"
        send: "\e]66;w=2; \e\\"
        then: "\r\b"
        cursor: [1, 80]
        de_facto: The specification does not speak of reverse wrapping.

  - id: OSC.66.SCALE
    name: Scaled Text
    syntax: "OSC 66 ; {text} ST"
    when: scales_text and number(option(before(text, ';'), ':', 's')) > 1
    sources: [kitty-text-sizing]
    rule: Shows the text `s` times as large. A terminal may have the widths of OSC 66 without this.
    cites:
      too-large:
        source: kitty-text-sizing
        section: Wrapping and overwriting behavior
        demands: A block that is wider or higher than the screen is discarded.
    effect: [sized_text: { text: text }]
    examples:
      - { name: doubles a space, cite: sized-blocks, send: "\e]66;s=2; \e\\", then: "\e[2J", cursor: [1, 3] }
      - { name: scales each character, cite: sized-blocks, send: "\e]66;s=3;a中\e\\", then: "\e[2J", cursor: [1, 10] }
      - { name: multiplies the width, cite: sized-blocks, send: "\e]66;s=2:w=3;abc\e\\", then: "\e[2J", cursor: [1, 7] }
      - { name: wraps a block that does not fit, cite: sized-wrapping, given: "\e[1;999H", send: "\e]66;s=2;a\e\\", then: "\e[2J", cursor: [2, 3] }
      - name: takes a scale of 7
        cite: sized-blocks
        send: "\e]66;s=7;a\e\\"
        then: "\e[2J"
        cursor: [1, 8]
      - name: takes a greater scale as 7
        send: "\e]66;s=8;a\e\\"
        then: "\e[2J"
        cursor: [1, 8]
        de_facto: The specification allows only 1 to 7.
      - name: discards a block wider than the screen
        cite: too-large
        given: "<resize 42x24>a"
        send: "\e]66;s=7:w=7;b\e\\"
        rows: ["a"]
        cursor: [1, 2]
      - name: keeps a block as wide as the screen
        cite: sized-wrapping
        given: "<resize 42x24>a"
        send: "\e]66;s=6:w=7;b\e\\"
        then: "\e[2J\r"
        cursor: [2, 1]
