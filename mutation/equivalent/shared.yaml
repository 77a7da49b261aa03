- because: RIS is obeyed only in the ANSI dialect, where the variable is 0, as it starts in every profile that has RIS.
  mutants:
    - "vt52: left out of hard"
    - "tek: left out of hard"
- because: No step changes the variable, so it always has its initial value.
  mutants:
    - "erase_with_colour: left out of hard"
    - "c1_controls: left out of hard"
    - "quoted_params: left out of hard"
    - "max_params: left out of hard"
- because: Only entries for events read the variable, and the event writes it first.
  mutants:
    - "new_rows: starts otherwise"
    - "new_cols: starts otherwise"
- because: The cursor and the margins are clamped to the screen at the start and after each reset, so 0 is 1 and 65536 is the edge.
  mutants:
    - "row: starts otherwise"
    - "col: starts otherwise"
    - "top: starts otherwise"
    - "left: starts otherwise"
    - "bottom: starts otherwise"
    - "right: starts otherwise"
- because: RIS ends with `clear_page`, which cancels a pending wrap.
  mutants:
    - "pending_wrap: left out of hard"
- because: Only entries for the events that write the variable read it, and the event writes it first.
  mutants:
    - "held: starts otherwise"
    - "locks: starts otherwise"
    - "key_name: starts otherwise"
    - "key_code: starts otherwise"
    - "mouse_action: starts otherwise"
    - "focused: starts otherwise"
- because: It is read only for a press or a release, which writes it first; a move is reported from `buttons`.
  mutants:
    - "button: starts otherwise"
- because: Each effect that reads the variable has just decoded or looked up a picture, which writes it even if there is none.
  mutants:
    - "picture_width: starts otherwise"
    - "picture_width: left out of hard"
    - "picture_height: starts otherwise"
    - "picture_height: left out of hard"
    - "last_band: starts otherwise"
    - "last_band: left out of hard"
- because: The count only guards steps that scroll or remove placements, and those do nothing while there are none.
  mutants:
    - "placements: starts otherwise"
- because: It is read only while `link` is set, and the step that sets `link` writes it too.
  mutants:
    - "link_target: starts otherwise"
    - "link_target: left out of hard"
- because: The size of a cell is the terminal's own. A check measures it, and sets the reference to it.
  mutants:
    - "cell_width: starts otherwise"
    - "cell_height: starts otherwise"
- because: >-
    Only the profiles outside DEC's line start with this value. They lack DECRQSS for DECSCL, which alone reports it,
    and no condition tells 4 from 5.
  mutants:
    - "level: starts otherwise"
- because: The group is used only around VT52 mode, where nothing changes G3 or invokes it.
  mutants:
    - "g3: left out of charsets"
