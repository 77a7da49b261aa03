# Sequences that change what keys send, and the keyboard's lights and bells.
format: 1

constants:
  # XTQMODKEYS reports numbers without a sign, so -1 is this.
  KEY_OPTION_NONE: 0xffff
  BELL_LOUDEST: 8
  # DECLL's parameter for putting out the first light.
  LED_FIRST_OFF: 21

tables:
  # What XTMODKEYS resets an option to, where that is not 0.
  key_option_defaults: { 1: 2, 2: 2 }

variables:
  # xterm's key modifier options 0 to 7; -1 is disabled.
  modify_keyboard: { initial: 0, groups: [hard, soft, key_modifiers] }
  modify_cursor_keys: { initial: 2, groups: [hard, soft, key_modifiers] }
  modify_function_keys: { initial: 2, groups: [hard, soft, key_modifiers] }
  modify_keypad_keys: { initial: 0, groups: [hard, soft, key_modifiers] }
  modify_other_keys: { initial: 0, groups: [hard, soft, key_modifiers] }
  modify_string_keys: { initial: 0, groups: [hard, soft, key_modifiers] }
  modify_modifier_keys: { initial: 0, groups: [hard, soft, key_modifiers] }
  modify_special_keys: { initial: 0, groups: [hard, soft, key_modifiers] }
  # Definitions as DECUDK spells them, each ending in a semicolon. A key's last one counts.
  user_keys: { initial: "", groups: [hard] }
  user_keys_locked: 0
  # One bit for each light, from the lowest.
  leds: 0
  warning_volume: { initial: 2, groups: [] }
  margin_volume: { initial: 1, groups: [] }

routines:
  set_key_modifier:
    params: [option, value]
    do:
      - match: option
        cases:
          0: [set: { modify_keyboard: value }]
          1: [set: { modify_cursor_keys: value }]
          2: [set: { modify_function_keys: value }]
          3: [set: { modify_keypad_keys: value }]
          4: [set: { modify_other_keys: value }]
          5: [set: { modify_string_keys: value }]
          6: [set: { modify_modifier_keys: value }]
          7: [set: { modify_special_keys: value }]

readings:
  - name: modify_other_keys
    value: "{modify_other_keys}"
    query: "\e[?4m"
    answer: '\x1b\[>4;(\d+)m'
    calibrate: ["\e[>4;1m", "\e[>4;2m"]
  - name: modify_cursor_keys
    value: "{modify_cursor_keys}"
    query: "\e[?1m"
    answer: '\x1b\[>1;(\d+)m'
    calibrate: ["\e[>1;1m", "\e[>1;3m"]

citations:
  private-is-not-sgr:
    source: ecma-48
    section: 5.4.1 Parameter representation, b
    demands: >-
      A parameter string that starts with `<`, `=`, `>` or `?` is private. It does not have the standard's
      meaning, so it selects none of SGR's renditions.
    about: [text, styles]
  keypad-is-mode-66:
    source: xterm-411
    section: Functions using CSI, DECSET and DECRST 66
    demands: "Mode 66 is the keypad's mode: set for application, reset for numeric."

entries:
  - id: DECKPAM
    name: Keypad Application Mode
    syntax: "ESC ="
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt100-ug]
    rule: Makes the numeric keypad send escape sequences.
    cites:
      sets:
        source: vt100-ug
        section: Chapter 3, DECKPAM
        demands: Puts the keypad in application mode.
    effect:
      - set: { application_keypad: 1 }
    errata:
      - The 2010 xterm document and console_codes call it DECPAM.
    undo: "\e>"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e="
        then: "b"
        rows: ["ab"]
      - name: sets the keypad mode
        cite: [sets, keypad-is-mode-66]
        send: "\e="
        state: { DECNKM: set }

  - id: DECKPNM
    name: Keypad Numeric Mode
    syntax: "ESC >"
    profiles: [vt100, hterm, linux]
    sources: [xterm-411, xterm-2010, x364, hterm, console-codes, vt100-ug]
    rule: Makes the numeric keypad send the characters on its keys.
    cites:
      resets:
        source: vt100-ug
        section: Chapter 3, DECKPNM
        demands: Puts the keypad in numeric mode.
    effect:
      - set: { application_keypad: 0 }
    errata:
      - The 2010 xterm document and console_codes call it DECPNM.
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e>"
        then: "b"
        rows: ["ab"]
      - name: resets the keypad mode
        cite: [resets, keypad-is-mode-66]
        given: "\e[?66h"
        send: "\e>"
        state: { DECNKM: reset }
      - name: undoes DECKPAM
        cite: [resets, keypad-is-mode-66]
        given: "\e="
        send: "\e>"
        state: { DECNKM: reset }

  - id: DECUDK
    name: User-Defined Keys
    syntax: "DCS {keep} ; {unlocked} | {keys} ST"
    when: level >= 2
    profiles: [vt220]
    sources: [xterm-411, xterm-2010, vt510-rm]
    rule: >-
      Defines what shifted function keys send, as key/hex pairs between semicolons. A first
      parameter of 0 clears all definitions first. A second of 0 locks the keys against later
      changes.
    cites:
      clears:
        source: vt510-rm
        section: DECUDK
        demands: >-
          A first parameter of 0 clears all keys before the new ones are loaded; 1 changes only those that are
          defined anew.
    effect:
      - if: user_keys_locked
        then: [stop]
      - if: keep == 0
        then:
          - set: { user_keys: "''" }
      - if: keys != ''
        then:
          - append: { user_keys: "keys + ';'" }
      # xterm never locks them.
      - set: { user_keys_locked: "unlocked == 0 and not profile('xterm')" }
    errata:
      - Both xterm documents call a first parameter of 1 "Erase Below"; it keeps the other definitions.
    # No example locks the keys: on a DEC terminal only the user can unlock them.
    reaches: [keyboard]
    undo: "\eP0;1|\e\\"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\eP1;1|17/41\e\\"
        then: "b"
        rows: ["ab"]
      - name: keeps other definitions if asked to
        cite: clears
        given: "\eP0;1|17/41\e\\"
        send: "\eP1;1|18/42\e\\"
        state: { user_keys: "17/41;18/42;" }
      - name: clears other definitions otherwise
        cite: clears
        given: "\eP0;1|17/41\e\\"
        send: "\eP0;1|18/42\e\\"
        state: { user_keys: "18/42;" }

  - id: XTMODKEYS
    name: Set Key Modifier Options
    syntax: "CSI > {option} ; {value} m"
    sources: [xterm-411, xterm-2010, hterm, ecma-48]
    rule: >-
      Sets how modifiers are encoded: option 0 for the keyboard type, 1 for cursor keys, 2 for
      function keys, 4 for other keys. Without a value the option is reset; without parameters, all
      are.
    cites:
      sets:
        source: xterm-411
        section: Functions using CSI, XTMODKEYS
        demands: >-
          The first parameter names an option (1 cursor keys, 2 function keys, 4 other keys), and the second
          becomes its value.
        optional: true
      all:
        source: xterm-411
        section: Functions using CSI, XTMODKEYS
        demands: With no parameters, every option goes back to its initial value.
    effect:
      - if: not given(option)
        then:
          - if: count <= 1
            then: [reset: key_modifiers]
          - stop
      - let: { initial: "key_option_defaults[option]" }
      - set_key_modifier: { option: option, value: "given(value) ? value : initial" }
    deviations:
      - when: not given(option) and count <= 1
        why: xterm does nothing without parameters, though its document says that all options are reset.
    # Vim's terminal resets an option only when it is given a value.
    undo: &modifiers "\e[>0m\e[>1m\e[>2m\e[>4;0m\e[>4m"
    examples:
      - name: is not taken for SGR
        cite: private-is-not-sgr
        given: "a"
        send: "\e[>4;1m"
        then: "b"
        rows: ["ab"]
        styles: { "1;2": plain }
      - name: sets the option for other keys
        cite: sets
        send: "\e[>4;2m"
        state: { modify_other_keys: 2 }
      - name: sets the option for cursor keys
        cite: sets
        send: "\e[>1;3m"
        state: { modify_cursor_keys: 3 }
      - name: resets an option that has no value
        de_facto: An option's initial value is the terminal's own choice.
        given: "\e[>4;2m"
        send: "\e[>4m"
        state: { modify_other_keys: 0 }
      - name: resets all options without parameters
        cite: all
        send: "\e[>4;2m\e[>m"
        state: { modify_other_keys: 0 }
      - name: is undone by a soft reset
        de_facto: The documents do not say what a reset does to these options.
        send: "\e[>4;2m"
        then: "\e[!p"
        state: { modify_other_keys: 0 }
      - name: a full reset restores the keyboard keypad and string options
        send: "\e[>0;1m\e[>3;1m\e[>5;1m"
        then: "\ec\e[?0m\e[?3m\e[?5m"
        reply: "\e[>0;0m\e[>3;0m\e[>5;0m"
        de_facto: The documents do not say what a reset does to these options.
      - name: a soft reset restores the keyboard keypad and string options
        send: "\e[>0;1m\e[>3;1m\e[>5;1m"
        then: "\e[!p\e[?0m\e[?3m\e[?5m"
        reply: "\e[>0;0m\e[>3;0m\e[>5;0m"
        de_facto: The documents do not say what a reset does to these options.
      - name: a full reset restores the options for modifier and special keys
        send: "\e[>6;1m\e[>7;1m"
        then: "\ec\e[?6m\e[?7m"
        reply: "\e[>6;0m\e[>7;0m"
        de_facto: The documents do not say what a reset does to these options.
      - name: a soft reset restores the options for modifier and special keys
        send: "\e[>6;1m\e[>7;1m"
        then: "\e[!p\e[?6m\e[?7m"
        reply: "\e[>6;0m\e[>7;0m"
        de_facto: The documents do not say what a reset does to these options.
      - name: resets the other options too without parameters
        given: "\e[>0;1m\e[>1;1m\e[>3;1m\e[>5;1m\e[>6;1m\e[>7;1m"
        send: "\e[>m"
        then: "\e[?0m\e[?1m\e[?3m\e[?5m\e[?6m\e[?7m"
        reply: "\e[>0;0m\e[>1;2m\e[>3;0m\e[>5;0m\e[>6;0m\e[>7;0m"
        de_facto: An option's initial value is the terminal's own choice.
      - name: ignores a value without an option
        send: "\e[>;1m"
        then: "\e[?0m"
        reply: "\e[>0;0m"
        de_facto: The documents give the option no default.

  - id: XTMODKEYS.DISABLE
    name: Disable Key Modifier Options
    syntax: "CSI > {option} n"
    params: { option: { default: 2 } }
    sources: [xterm-411, xterm-2010, hterm]
    rule: Disables one of the options of XTMODKEYS; without a parameter, that for function keys.
    cites:
      disables:
        source: xterm-411
        section: Functions using CSI, CSI > Ps n
        demands: >-
          Disables the option that it names, as the value -1 would; without a parameter, that for function
          keys.
    effect:
      - set_key_modifier: { option: option, value: KEY_STYLE_NONE }
    undo: *modifiers
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[>4n"
        then: "b"
        rows: ["ab"]
      - name: disables the option for function keys by default
        cite: disables
        send: "\e[>n"
        state: { modify_function_keys: -1 }
      - name: is reported as 65535
        de_facto: The documents do not say how a disabled option is reported.
        send: "\e[>4n"
        then: "\e[?4m"
        reply: "\e[>4;65535m"
      - name: ignores an option that does not exist
        given: "\e[>4;1m"
        send: "\e[>260n"
        state: { modify_other_keys: 1 }
        de_facto: The documents list only the options 0 to 7.

  - id: XTQMODKEYS
    name: Query Key Modifier Options
    syntax: "CSI ? {option...} m"
    sources: [xterm-411, ecma-48]
    rule: Answers with the XTMODKEYS sequence that would give the option its present value.
    cites:
      answers:
        source: xterm-411
        section: Functions using CSI, XTQMODKEYS
        demands: The answer is an XTMODKEYS sequence that would restore the option's present value.
    effect:
      - let: { value: -1 }
      - match: "given(option) ? option : -1"
        cases:
          0: [set: { value: modify_keyboard }]
          1: [set: { value: modify_cursor_keys }]
          2: [set: { value: modify_function_keys }]
          3: [set: { value: modify_keypad_keys }]
          4: [set: { value: modify_other_keys }]
          5: [set: { value: modify_string_keys }]
          6: [set: { value: modify_modifier_keys }]
          7: [set: { value: modify_special_keys }]
      - reply: "\e[>{given(option) ? option : KEY_OPTION_NONE};{value & KEY_OPTION_NONE}m"
    deviations:
      - when: option == 6 or option == 7
        why: xterm 379 lacks these options.
    errata:
      - The xterm document leaves the value out of the reply.
    examples:
      - name: reports the option for other keys
        given: "\e[>4;2m"
        send: "\e[?4m"
        reply: "\e[>4;2m"
      - name: is not taken for SGR
        cite: private-is-not-sgr
        given: "a"
        send: "\e[?4m"
        then: "b"
        rows: ["ab"]
        styles: { "1;2": plain }
        form: '>4;?\d*m'
      - name: answers for each option in a list
        de_facto: The documents give it one parameter.
        given: "\e[>1;1m\e[>4;2m"
        send: "\e[?1;4m"
        reply: "\e[>1;1m\e[>4;2m"
      - name: reports the keyboard keypad and string options
        given: "\e[>0;1m\e[>3;1m\e[>5;1m"
        send: "\e[?0m\e[?3m\e[?5m"
        reply: "\e[>0;1m\e[>3;1m\e[>5;1m"
        de_facto: A terminal may have only some of the options.
      - name: reports the options for modifier and special keys
        given: "\e[>6;1m\e[>7;1m"
        send: "\e[?6m\e[?7m"
        reply: "\e[>6;1m\e[>7;1m"
        de_facto: A terminal may have only some of the options.
      - name: reports the option for function keys
        given: "\e[>2;1m"
        send: "\e[?2m"
        reply: "\e[>2;1m"
        de_facto: A terminal may have only some of the options.

  - id: DECLL
    name: Load LEDs
    syntax: "CSI {n...} q"
    profiles: [vt100, linux]
    sources: [xterm-411, x364, hterm, console-codes, vt100-ug]
    rule: >-
      Each parameter in turn: 0 puts out all the keyboard lights, 1 to 4 light one, and in xterm 21
      to 23 put one out.
    cites:
      lights:
        source: vt100-ug
        section: Chapter 3, DECLL
        demands: 0, the default, puts out all the lights; 1 to 4 each light one.
      off:
        source: xterm-411
        section: Functions using CSI, DECLL
        demands: 21 to 23 each put out one light.
        optional: true
    effect:
      - if: n == 0
        then:
          - set: { leds: 0 }
      - let: { lights: "profile('xterm') or profile('linux') ? 3 : 4" }
      - if: n >= 1 and n <= lights
        then:
          - set: { leds: leds | 1 << n - 1 }
      - if: n >= LED_FIRST_OFF and n < LED_FIRST_OFF + lights and profile('xterm')
        then:
          - set: { leds: leds - (leds & 1 << n - LED_FIRST_OFF) }
    reaches: [keyboard]
    undo: "\e[0q"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[1q"
        then: "b"
        rows: ["ab"]
      - name: lights those that it names
        cite: lights
        send: "\e[1;3q"
        state: { leds: 5 }
      - name: puts all out by default
        cite: lights
        given: "\e[1;2q"
        send: "\e[q"
        state: { leds: 0 }
      - name: puts one out
        cite: off
        given: "\e[1;2q"
        send: "\e[21q"
        state: { leds: 2 }

  - id: DECSWBV
    name: Set Warning Bell Volume
    syntax: "CSI {volume} SP t"
    sources: [xterm-411, xterm-2010, hterm, vt510-rm]
    rule: >-
      Sets the volume of BEL: 0 and 1 off, 2 to 4 low, 5 to 8 high.
    cites:
      volume:
        source: xterm-411
        section: Functions using CSI, DECSWBV
        demands: The parameter sets the volume of the warning bell; 5 to 8 are high.
    effect:
      - if: volume <= BELL_LOUDEST
        then:
          - set: { warning_volume: volume }
    reaches: [keyboard]
    undo: "\e[4 t"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[5 t"
        then: "b"
        rows: ["ab"]
      - name: sets the volume
        cite: volume
        send: "\e[5 t"
        state: { warning_volume: 5 }

  - id: DECSMBV
    name: Set Margin Bell Volume
    syntax: "CSI {volume} SP u"
    sources: [xterm-411, xterm-2010, hterm, vt510-rm]
    rule: >-
      Sets the volume of the margin bell: 1 off, 2 to 4 low, 0 and 5 to 8 high.
    cites:
      volume:
        source: xterm-411
        section: Functions using CSI, DECSMBV
        demands: The parameter sets the volume of the margin bell; 5 to 8 are high.
    effect:
      - if: volume <= BELL_LOUDEST
        then:
          - set: { margin_volume: volume }
    reaches: [keyboard]
    undo: "\e[1 u"
    examples:
      - name: leaves no mark
        cite: no-leak
        given: "a"
        send: "\e[5 u"
        then: "b"
        rows: ["ab"]
      - name: sets the volume
        cite: volume
        send: "\e[5 u"
        state: { margin_volume: 5 }
