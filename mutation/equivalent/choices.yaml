# Each acts exactly as another option of a choice, so a check reports that option and no fault.
- because: >-
    Whatever the option, it acts as the option `zero` of the choice `zero-in-` that function.
  mutants:
    - "CNL: 0 in n is not the default"
    - "CPL: 0 in n is not the default"
    - "SU: 0 in n is not the default"
    - "HPR: 0 in n is not the default"
    - "VPR: 0 in n is not the default"
    - "CBT: 0 in n is not the default"
    - "CHT: 0 in n is not the default"
    - "REP: 0 in n is not the default"
- because: >-
    It swaps the two options of the choice `reverse-wrap-reach`.
  mutants:
    - "cursor_left: if backs_only_into_wrapped => not backs_only_into_wrapped"
- because: >-
    It swaps the two options of the choice `address-below-margin`.
  mutants:
    - "address_cursor: if ignores_stray_address => not ignores_stray_address"
- because: >-
    The option `ignored` of the choice `address-below-margin` acts as `clamped`.
  mutants:
    - "address_cursor: without stop"
- because: >-
    It swaps the two options of the choice `zero-in-DECFRA`.
  mutants:
    - "DECFRA: if decfra_defaults_to_space => not decfra_defaults_to_space"
- because: >-
    The code stays 0 and is refused, so the option `space` of the choice `zero-in-DECFRA` acts as `ignored`.
  mutants:
    - "DECFRA: without set code: BLANK_CODE"
- because: >-
    It swaps the two options of the choice `zero-in-DECRARA`.
  mutants:
    - "mark_cells: if decrara_zero_flips_all => not decrara_zero_flips_all"
- because: >-
    The step for 0 is gone or its area is empty, so the option `all` of the choice `zero-in-DECRARA` acts as `ignored`.
  mutants:
    - "mark_cells: restyle bottom line => line - 1"
    - "mark_cells: restyle top line => line + 1"
    - "mark_cells: without restyle"
- because: >-
    It swaps the two options of the choice `unwritten-cells-in-a-run`.
  mutants:
    - "mark_extent: if runs_skip_unwritten => not runs_skip_unwritten"
- because: >-
    It swaps the two options of the choice `other-keys-form`.
  mutants:
    - "other_key: if other_keys_code_first => not other_keys_code_first"
- because: >-
    It swaps the two options of the choice `scaled-text`.
  mutants:
    - "sized_text: in scale scales_text => not scales_text"
- because: >-
    It swaps the options `csi` and `ss3` of the choice `modified-f1-to-f4`.
  mutants:
    - "function_key: in style modified_f1_style == SS3_MODIFIED_F1 => not (modified_f1_style == SS3_MODIFIED_F1)"
- because: >-
    Home and End are sent as under another of the options `xterm`, `vt220` and `rxvt` of the choice `home-and-end`.
  mutants:
    - "named_cursor_key: if home_end_style == RXVT_HOME_END => not (home_end_style == RXVT_HOME_END)"
    - "named_cursor_key: if home_end_style == VT220_HOME_END => not (home_end_style == VT220_HOME_END)"
- because: >-
    In the choice `sixel-aspect` it swaps `raster` with `both`, and `nothing` with `parameter`.
  mutants:
    - "SIXEL: in aspect sixel_aspects & ASPECT_OF_PARAMETER => not (sixel_aspects & ASPECT_OF_PARAMETER)"
- because: >-
    The cursor ends in the row that another option of the choice `sixel-end-row` gives.
  mutants:
    - "SIXEL: in down sixel_end_row == ON_LAST_BAND => not (sixel_end_row == ON_LAST_BAND)"
    - "SIXEL: in ends_below sixel_end_row == BELOW_PICTURE => not (sixel_end_row == BELOW_PICTURE)"
- because: >-
    The cursor ends in the column that another option of the choice `sixel-end-column` gives.
  mutants:
    - "SIXEL: if sixel_end_col > AT_LINE_START => not (sixel_end_col > AT_LINE_START)"
    - "SIXEL: if sixel_end_col > AT_LINE_START => sixel_end_col >= AT_LINE_START"
    - "SIXEL: move col sixel_end_col == AT_LINE_START => not (sixel_end_col == AT_LINE_START)"
- because: >-
    The option `next-line` of the choice `inline-end` acts as `below`.
  mutants:
    - "OSC.1337.FILE: without move #2"
- because: >-
    In the choice `resizing`, `cuts` acts as `reflows`, and the options that reflow act as `cuts`.
  mutants:
    - "follow_window: resize cols reflows => not reflows"
