- because: >-
    Every push writes these before it stacks them, and a pop reads them only after it has taken a level off the stack.
  mutants:
    - "kept_*: starts otherwise"

- because: >-
    A sequence without parameters has a count of 0, and one with a separator at least 2, so a lone parameter is always
    given.
  mutants:
    - "XTPUSHSGR: in kept_which count <= 1 => count < 1"
    - "XTPUSHSGR.ALIAS: in kept_which count <= 1 => count < 1"

- because: >-
    It is read only while the foreground is 0 to 7. At the start and after these resets the foreground is the default,
    and whatever then makes it 0 to 7 writes this too.
  mutants:
    - "fg_indexed: left out of hard"
    - "fg_indexed: left out of soft"
    - "fg_indexed: starts otherwise"

- because: >-
    It is read only while the underline is double. At the start and after a reset there is none, and whatever then makes
    it double writes this too. Nothing changes it between a save of the pen and the restore.
  mutants:
    - "single_underline: left out of hard"
    - "single_underline: left out of soft"
    - "single_underline: left out of pen"
    - "single_underline: starts otherwise"
