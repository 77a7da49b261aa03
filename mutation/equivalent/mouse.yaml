- because: >-
    Nothing reads the variable, and no sequence reports it.
  mutants:
    - "XTSMPOINTER: in pointer_mode POINTER_ALWAYS_HIDDEN => *"
    - "XTSMPOINTER: n wraps at 256"
    - "shift_escape: starts otherwise"
    - "pointer_mode: starts otherwise"
    - "pointer_mode: left out of hard"

- because: >-
    They matter only while the locator is on. It starts off, and DECELR, which alone turns it on, writes both.
  mutants:
    - "locator_in_pixels: starts otherwise"
    - "locator_in_pixels: left out of hard"
    - "locator_filter: starts otherwise"
    - "locator_filter: left out of hard"

- because: >-
    They are read only while `highlight` is HIGHLIGHT_RUNNING, and XTHIMOUSE, which alone makes it so, writes all four.
  mutants:
    - "highlight_row: starts otherwise"
    - "highlight_row: left out of hard"
    - "highlight_col: starts otherwise"
    - "highlight_col: left out of hard"
    - "highlight_first: starts otherwise"
    - "highlight_first: left out of hard"
    - "highlight_last: starts otherwise"
    - "highlight_last: left out of hard"

- because: >-
    It matters only while `selection_col` is not 0, and the step that sets that also zeroes it.
  mutants:
    - "extending_clicks: starts otherwise"

- because: >-
    At the boundary the start and the end are one place, so both branches pass the same arguments.
  mutants:
    - "end_highlight: if highlight_col <= pointer_col => highlight_col < pointer_col"

- because: >-
    At the boundary either branch sends its control 0 times.
  mutants:
    - "step_to: if column > col => column >= col"

- because: >-
    An earlier entry takes that button of the wheel.
  mutants:
    - "MOUSE.EXTRA: button > WHEEL_RIGHT => button >= WHEEL_RIGHT"
