- because: A move stays within the screen, so row or column 0 is the first.
  mutants:
    - "VT52.HOME: move row 1 => 1 - 1"
    - "VT52.HOME: move col 1 => 1 - 1"
