- because: A level below 61 is ignored, so 1 does as little as 0.
  mutants:
    - "DECSCL: default of model => 0 + 1"
