- because: A level below 61 is ignored, so 1 does as little as 0.
  mutants:
    - "DECSCL: default of model => 0 + 1"
- because: The level is 0 only in VT52 mode, where RIS is not obeyed.
  mutants:
    - "RIS: if selected > 0 => selected >= 0"
- because: No expression reads the variable, and no sequence reports it.
  mutants:
    - "plotted: starts otherwise"
