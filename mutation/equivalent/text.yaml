- because: >-
    OSC.66 takes whatever OSC.66.SCALE does not, and the two have the same effect.
  mutants:
    - "OSC.66.SCALE: number(option(*"
    - "OSC.66.SCALE: scales_text => not scales_text"
    - "OSC.66.SCALE: scales_text and *"

- because: >-
    The mutant behaves as the other option of the choice that it reads, and a check reports it as that option.
  mutants:
    - "REP: 0 in n is not the default"
    - "sized_text: in scale scales_text => not scales_text"

- because: The emulator itself zeroes `last_char` once anything but text has come, REP included.
  mutants:
    - "REP: without set last_char: 0"
