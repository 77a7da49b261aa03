- because: >-
    Only DECLL reads `leds`; no sequence reports the lights.
  mutants:
    - "DECLL: if n < (LED_FIRST_OFF + lights) => n <= (LED_FIRST_OFF + lights)"
    - "DECLL: in lights profile(*) => not *"
    - "leds: starts otherwise"
    - "leds: left out of hard"

- because: >-
    A volume shows only in DECRQSS's answer, whose `form` takes any of 0 to 8.
  mutants:
    - "DECSMBV: if volume <= BELL_LOUDEST => volume < BELL_LOUDEST"
    - "DECSWBV: if volume <= BELL_LOUDEST => volume < BELL_LOUDEST"

- because: >-
    The further turn writes place 1, which the next step writes again.
  mutants:
    - "KITTY.PUSH: for to KITTY_STACK_SIZE - 1 => (KITTY_STACK_SIZE - 1) + 1"

- because: >-
    The further turn writes place 0, which nothing reads, or copies an empty place to the empty one past the stack.
  mutants:
    - "KITTY.POP: for from 1 => 1 - 1"
    - "KITTY.POP: for to KITTY_STACK_SIZE => KITTY_STACK_SIZE + 1"

- because: >-
    No built-in entry reads or writes it.
  mutants:
    - "kitty_stack: left out of hard"

- because: >-
    It is a routine's result, and each reader runs that routine first.
  mutants:
    - "pc_pressed: starts otherwise"
    - "function_key_number: starts otherwise"
    - "key_shifted: starts otherwise"
    - "key_typed: starts otherwise"
