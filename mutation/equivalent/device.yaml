- because: A level below 61 is ignored, so 1 does as little as 0.
  mutants:
    - "DECSCL: default of model => 0 + 1"
- because: The level is 0 only in VT52 mode, where RIS is not obeyed.
  mutants:
    - "RIS: if selected > 0 => selected >= 0"
- because: No expression reads the variable, and no sequence reports it.
  mutants:
    - "plotted: starts otherwise"
- because: >-
    The variable only makes RIS clear the alternate screen. Where it would have been 0, that screen has not been shown
    since the start or the last RIS, and is blank already.
  mutants:
    - "alternate_used: starts otherwise"
    - "alternate_used: left out of hard"
- because: >-
    Resetting `hard` has just made `checksum_bits` 0, and no step, profile or choice gives `initial_checksum_bits`
    another value. Only the command line of `vtproof host` does.
  mutants:
    - "RIS: without set checksum_bits: initial_checksum_bits"
- because: It behaves exactly as the other option of `private-registers-after-RIS`, and a check reports it as that option.
  mutants:
    - "RIS: if ris_sets_private_registers => not ris_sets_private_registers"
    - "RIS: without set private_colour_registers: 1"
