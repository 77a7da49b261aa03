- because: >-
    `move` keeps the cursor on the screen, so row or column 0 is the first.
  mutants:
    - "NP: move row 1 => 1 - 1"
    - "NP: move col 1 => 1 - 1"
    - "PP: move row 1 => 1 - 1"
    - "PP: move col 1 => 1 - 1"
    - "edit_lines: move col 1 => 1 - 1"

- because: >-
    The entry does nothing, and a sequence that no entry claims is dropped too. The requests have literal parameters, so
    they win in either case.
  mutants:
    - "DSR.RECEIVED: status <= 4 => *"

- because: Areas are numbered from 1, so the start of area 0 reads as -1, which is no place and lies before every span.
  mutants:
    - "start_area: for from 1 => 1 - 1"
    - "find_area: for from 1 => 1 - 1"

- because: A match in the further round picks `total + 1`, which `area` is already.
  mutants:
    - "start_area: for to total => total + 1"

- because: >-
    The first area gets one twin at the same place. `find_area` takes the later of the two, which is the one that is
    replaced from then on, and `shift_areas` keeps their order.
  mutants:
    - "start_area: for from 1 => 1 + 1"

- because: >-
    Only overlays list areas in `qualified_areas`. The built-in entries put 'yes' or nothing there, so `mark` is always
    -1.
  mutants:
    - "adopt_listed_areas: if mark > 0 => mark >= 0"
    - "adopt_listed_areas: without start_area"
    - "find_area: without adopt_listed_areas"
    - "shift_areas: without adopt_listed_areas"

- because: >-
    Each round advances `next` by a place or more, and the routine stops once it passes `end`, so a further round is
    never reached.
  mutants:
    - "erase_span: for from next => next - 1"
    - "erase_span: for to end => end + 1"

- because: Once `next` has passed `end`, each further round erases from a place to an earlier one, which is no cell.
  mutants:
    - "erase_span: without stop #2"

- because: >-
    A piece ends at a line's end in the source or the target, so there are at most 2 * rows - 1. Further rounds do
    nothing, and `round` is not read.
  mutants:
    - "shift_places: for *"

- because: With nothing remaining, the piece has size 0 and no cell is copied.
  mutants:
    - "shift_places: if remaining > 0 => remaining >= 0"

- because: The one further cell lands in the gap, which is blanked afterwards.
  mutants:
    - "shift_places: in size remaining => remaining + 1"

- because: >-
    No sequence of the ecma48 profile reports tab stops. One in column 1 changes nothing, since a backward tab and a
    field end there anyway, and no tab goes to a line stop in row 1.
  mutants:
    - "clear_row_stops: for from 1 => 1 + 1"
    - "copy_row_stops: for from 1 => 1 + 1"
    - "give_rows_their_stops: for from 1 => 1 + 1"
    - "drop_stops: for from 1 => 1 + 1"
    - "drop_line_stops: for from 1 => 1 + 1"

- because: Stops are looked for only on the screen, which has no row or column 0.
  mutants:
    - "clear_row_stops: for from 1 => 1 - 1"
    - "copy_row_stops: for from 1 => 1 - 1"
    - "give_rows_their_stops: for from 1 => 1 - 1*"
    - "drop_stops: for from 1 => 1 - 1"
    - "drop_line_stops: for from 1 => 1 - 1"

- because: Stops are looked for only on the screen, and nothing in the ecma48 profile changes its size.
  mutants:
    - "clear_row_stops: for to cols => cols + 1"
    - "copy_row_stops: for to cols => cols + 1"
    - "give_rows_their_stops: for to cols => cols + 1"
    - "give_rows_their_stops: for to rows => rows + 1"
    - "drop_line_stops: for to rows => rows + 1"

- because: A screen has at most 1,000 columns.
  mutants:
    - "drop_stops: for to 1024 => *"

- because: >-
    A stop found in column 0 reads as none. One just past the last column ends a field or a tab in the last column, as
    none does.
  mutants:
    - "seek_stop: for to * => (* + 1"

- because: >-
    `step` is 1 or -1, never 0.
  mutants:
    - "seek_stop: for to step > 0 => step >= 0"
    - "tab_along_row: move col step > 0 => step >= 0"

- because: Only the areas up to `area_count` are read, and each is written before the count takes it in.
  mutants:
    - "area_start: left out of hard"
    - "area_protected: left out of hard"

- because: It carries a routine's result, and every effect writes it before it reads it.
  mutants:
    - "span_first: *"
    - "span_last: *"
    - "span_protected: *"
    - "found_stop: *"

- because: Nothing reads it, since the reference transmits no selected area.
  mutants:
    - "selected_from: *"
    - "selected_to: *"

- because: The builtin `next_line_tab` takes a count of 0 as 1.
  mutants:
    - "CVT: move row 1 => 1 - 1"

- because: At the boundary the field is scrolled by 0, which changes nothing.
  mutants:
    - "HTJ: if filled < last => filled <= last"

- because: The emulator keeps `page` among its eight grids when it is assigned.
  mutants:
    - "turn_to_page: in page 0 => 0 - 1"
    - "turn_to_page: in page LAST_PAGE => LAST_PAGE + 1"
