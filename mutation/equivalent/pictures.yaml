- because: >-
    A move is clamped to the screen, so column 0 is the first.
  mutants:
    - "OSC.1337.FILE: move col 1 => 1 - 1"

- because: >-
    It is read only after `measure_inline`, which always writes it.
  mutants:
    - "inline_length: left out of hard"
    - "inline_length: starts otherwise"

- because: >-
    No upload is under way at the start or after a reset, so the next command writes these before it reads them.
  mutants:
    - "graphics_id: left out of hard"
    - "graphics_id: starts otherwise"
    - "graphics_keys: left out of hard"
    - "graphics_keys: starts otherwise"

- because: >-
    Neither 0 nor 1 is a format, so both give no picture.
  mutants:
    - "receive_picture: in format 0 => 0 + 1"

- because: >-
    At the margin itself the region scrolls by no rows.
  mutants:
    - "put_picture: if goal > bottom => goal >= bottom"

- because: >-
    The condition only chooses between XTSMGRAPHICS.SET and XTSMGRAPHICS, which have the same effect.
  mutants:
    - "XTSMGRAPHICS.SET: (action == GRAPHICS_RESET) or *"
    - "XTSMGRAPHICS.SET: action == GRAPHICS_* => not *"

- because: >-
    From a row down to the bottom margin, the region has been scrolled so that the picture ends at that margin or above
    it. A lower limit cuts nothing more or less.
  mutants:
    - "paint_at_cursor: in floor bottom => rows #2"
    - "paint_at_cursor: in floor row <= bottom => row < bottom"
