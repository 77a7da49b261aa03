- because: A screen has no column 0, and at most 1,000 columns.
  mutants:
    - "DECST8C: for from 1 => 1 - 1"
    - "DECST8C: for to 1024 => *"
    - "TBC.3: for from 1 => 1 - 1"
    - "TBC.3: for to 1024 => *"

- because: A further round could only lead up from row 1, and there is no row 0 that has wrapped.
  mutants:
    - "back_into_wrapped: for from 2 => 2 - 1"
    - "back_into_wrapped: for to row => row + 1"

- because: Only the condition of a deviation reads `background_restored`; no effect does.
  mutants:
    - "restore_cursor: without set background_restored*"
    - "restore_cursor: in background_restored *"
    - "background_restored: *"

- because: >-
    `move` keeps the cursor on the screen, so column 0 is the first.
  mutants:
    - "tab_forward: move col 1 => 1 - 1"

- because: The column is read only if the first stop lies beyond it, and then the stops from there are those from column 1.
  mutants:
    - "tab_forward: without move"

- because: >-
    The test comes out otherwise only if no stop lies before the right margin, and then both branches end on that margin
    or the line's last column.
  mutants:
    - "tab_forward: if right => *"
