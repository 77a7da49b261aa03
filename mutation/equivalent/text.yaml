- because: >-
    OSC.66 takes whatever OSC.66.SCALE does not, and the two have the same effect.
  mutants:
    - "OSC.66.SCALE: number(option(*"
    - "OSC.66.SCALE: scales_text => not scales_text"
    - "OSC.66.SCALE: scales_text and *"

- because: The emulator itself zeroes `last_char` once anything but text has come, REP included.
  mutants:
    - "REP: without set last_char: 0"
