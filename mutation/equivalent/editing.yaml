- because: A bottom or right edge is cut to the screen or the margin with min(), so a default one larger gives the same edge.
  mutants:
    - "DECERA: default of b => rows + 1"
    - "DECERA: default of r => cols + 1"
    - "DECSERA: default of b => rows + 1"
    - "DECSERA: default of r => cols + 1"
    - "DECFRA: default of b => rows + 1"
    - "DECFRA: default of r => cols + 1"
    - "DECCRA: default of b => rows + 1"
    - "DECCRA: default of r => cols + 1"
    - "DECCARA: default of b => rows + 1"
    - "DECCARA: default of r => cols + 1"
    - "DECRARA: default of b => rows + 1"
    - "DECRARA: default of r => cols + 1"
    - "DECSLRM: default of final => cols + 1"

- because: The steps cut their area to the screen, so a row or column beyond it adds no cell.
  mutants:
    - "DECERA: in y2 rows => rows + 1"
    - "DECERA: in x2 cols => cols + 1"
    - "DECSERA: in y2 rows => rows + 1"
    - "DECSERA: in x2 cols => cols + 1"
    - "DECFRA: in y2 rows => rows + 1"
    - "DECFRA: in x2 cols => cols + 1"
    - "DECCRA: in y2 rows => rows + 1"
    - "DECCRA: in x2 cols => cols + 1"

- because: The effect runs only if the value is given, so its default is never read.
  mutants:
    - "DECCARA: default of value => 0 + 1"
    - "DECRARA: default of value => 0 + 1"

- because: There is one page to copy within, and the effect reads neither page number.
  mutants:
    - "DECCRA: default of from_page => 1 + 1"
    - "DECCRA: 0 in from_page is not the default"
    - "DECCRA: from_page wraps at 256"
    - "DECCRA: default of to_page => 1 + 1"
    - "DECCRA: 0 in to_page is not the default"
    - "DECCRA: to_page wraps at 256"

- because: The effect has stopped before for the code 127.
  mutants:
    - "DECFRA: in code code < 127 => code <= 127"

- because: Scrolling by 0 rows moves nothing.
  mutants:
    - "SD: if n > 0 => n >= 0"

- because: The loop covers every row of the screen already, and there is no row 0 or one past the last.
  mutants:
    - "DECLRMM: for from 1 => 1 - 1"
    - "DECLRMM: for to rows => rows + 1"

- because: The loops cover every cell of the screen already, and no cell outside it is protected.
  mutants:
    - "drop_unused_protection: for from 1 => 1 - 1"
    - "drop_unused_protection: for from 1 => 1 - 1 #2"
    - "drop_unused_protection: for to rows => rows + 1"
    - "drop_unused_protection: for to cols => cols + 1"

- because: With the first row below the last, the area is empty and the loop does not run.
  mutants:
    - "erase_rows: without stop"

- because: The steps that follow erase again, with the same cells spared, whole rows that have just been erased.
  mutants:
    - "erase_in_display: without stop"

- because: The emulator keeps a margin that is set within the screen.
  mutants:
    - "DECSTBM: in bottom rows => rows + 1"
    - "DECSLRM: in right cols => cols + 1"
