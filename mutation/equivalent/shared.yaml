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
