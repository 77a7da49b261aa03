- because: >-
    XTPUSHCOLORS never fills an eleventh slot, so the test of its bit fails anyway.
  mutants:
    - "XTPOPCOLORS: if at < COLOUR_SLOTS => at <= COLOUR_SLOTS"

- because: >-
    An empty text holds no number, so the walk that follows changes nothing.
  mutants:
    - "OSC.104: without stop"

- because: >-
    The next branch overwrites the value for the first colour of its part of the palette.
  mutants:
    - "report_numbered_colour: if n < PALETTE_CUBE => n <= PALETTE_CUBE"
    - "report_numbered_colour: if n < PALETTE_GREYS => n <= PALETTE_GREYS"

- because: >-
    The first colour of the cube is black, which is the value that no branch has changed.
  mutants:
    - "report_numbered_colour: if n >= PALETTE_CUBE => n > PALETTE_CUBE"

- because: >-
    The routine only writes `special_colour_modes`. No sequence reports that, and the reference draws nothing in a
    special colour.
  mutants:
    - "switch_special_colours: if (((index % 2) == 1) and (n >= 0)) and (n <= LAST_SPECIAL_COLOUR_MODE) => not *"
    - "switch_special_colours: if ((index % 2) == 1) and (n >= 0) => not (((index % 2) == 1) and (n >= 0))"
    - "switch_special_colours: if (index % 2) == 1 => not ((index % 2) == 1)"
    - "switch_special_colours: if n <= LAST_SPECIAL_COLOUR_MODE => n < LAST_SPECIAL_COLOUR_MODE"
    - "switch_special_colours: if n >= 0 => n > 0"
    - "switch_special_colours: if not (index % 2) => not (not (index % 2))"
    - "switch_special_colours: in special_colour_modes number(item) > 0 => number(item) >= 0"

- because: >-
    `x_colour` gives -1 or a direct colour, which is at least 0x1000000, and never 0.
  mutants:
    - "parse_colour: if colour < 0 => colour <= 0"

- because: >-
    It is read only after `parse_colour`, which always writes it.
  mutants:
    - "parsed_colour: starts otherwise"
