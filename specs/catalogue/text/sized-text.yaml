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

  - id: OSC.66.SCALE
    name: Scaled Text
    syntax: "OSC 66 ; {text} ST"
    when: scales_text and number(option(before(text, ';'), ':', 's')) > 1
    sources: [kitty-text-sizing]
    rule: Shows the text `s` times as large. A terminal may have the widths of OSC 66 without this.
    effect: [sized_text: { text: text }]
    examples:
      - { name: doubles a space, cite: sized-blocks, send: "\e]66;s=2; \e\\", then: "\e[2J", cursor: [1, 3] }
      - { name: scales each character, cite: sized-blocks, send: "\e]66;s=3;a中\e\\", then: "\e[2J", cursor: [1, 10] }
      - { name: multiplies the width, cite: sized-blocks, send: "\e]66;s=2:w=3;abc\e\\", then: "\e[2J", cursor: [1, 7] }
      - { name: wraps a block that does not fit, cite: sized-wrapping, given: "\e[1;999H", send: "\e]66;s=2;a\e\\", then: "\e[2J", cursor: [2, 3] }
