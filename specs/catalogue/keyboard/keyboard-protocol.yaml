# kitty's keyboard protocol, which xterm 379 lacks. A terminal may offer only some of its flags, so
# the examples of the stack use the first alone, and those of a key push one flag at a time.
# While neither 1 nor 8 is set, keys are sent as ever.
format: 1

sources:
  - { id: kitty-keyboard, title: "kitty: Comprehensive keyboard handling in terminals" }

constants:
  # The flags.
  KITTY_DISAMBIGUATE: 1
  KITTY_EVENTS: 2
  KITTY_ALTERNATES: 4
  KITTY_ALL_KEYS: 8
  KITTY_TEXT: 16
  KITTY_EVERY_FLAG: KITTY_DISAMBIGUATE | KITTY_EVENTS | KITTY_ALTERNATES | KITTY_ALL_KEYS | KITTY_TEXT
  # A report has the bits of `held` for Shift, Alt and Ctrl, and its own for these.
  KITTY_SUPER: 8
  KITTY_META: 32
  KITTY_CAPS_LOCK: 64
  KITTY_NUM_LOCK: 128
  KITTY_RELEASE: 3
  KITTY_STACK_SIZE: 7

variables:
  # By screen: 0 for the normal one, 1 for the alternate one.
  kitty_flags: { table: { 0: "0", 1: "0" }, groups: [hard] }
  # By screen and place, as in "0,1". The newest is in place 1.
  kitty_pushed: { table: {}, groups: [hard] }
  # Deprecated: only overlays of format 1 use this.
  kitty_stack: { table: {}, groups: [hard] }

conditions:
  kitty_disambiguates: number(kitty_flags[on_alternate_screen]) & KITTY_DISAMBIGUATE
  kitty_reports_events: number(kitty_flags[on_alternate_screen]) & KITTY_EVENTS
  kitty_reports_alternates: number(kitty_flags[on_alternate_screen]) & KITTY_ALTERNATES
  kitty_reports_all_keys: number(kitty_flags[on_alternate_screen]) & KITTY_ALL_KEYS
  kitty_reports_text: number(kitty_flags[on_alternate_screen]) & KITTY_TEXT
  kitty_reports_keys: kitty_disambiguates or kitty_reports_all_keys

tables:
  # Each key that is not a character's, with what it types, if anything.
  kitty_keys:
    Escape: { number: 27, final: u }
    Return: { number: 13, final: u }
    Tab: { number: 9, final: u }
    BackSpace: { number: 127, final: u }
    Insert: { number: 2, final: "~" }
    Delete: { number: 3, final: "~" }
    Prior: { number: 5, final: "~" }
    Next: { number: 6, final: "~" }
    Up: { number: 1, final: A }
    Down: { number: 1, final: B }
    Right: { number: 1, final: C }
    Left: { number: 1, final: D }
    Home: { number: 1, final: H }
    End: { number: 1, final: F }
    Menu: { number: 57363, final: u }
    F1: { number: 1, final: P }
    F2: { number: 1, final: Q }
    F3: { number: 13, final: "~" }
    F4: { number: 1, final: S }
    F5: { number: 15, final: "~" }
    F6: { number: 17, final: "~" }
    F7: { number: 18, final: "~" }
    F8: { number: 19, final: "~" }
    F9: { number: 20, final: "~" }
    F10: { number: 21, final: "~" }
    F11: { number: 23, final: "~" }
    F12: { number: 24, final: "~" }
    F13: { number: 57376, final: u }
    F14: { number: 57377, final: u }
    F15: { number: 57378, final: u }
    F16: { number: 57379, final: u }
    F17: { number: 57380, final: u }
    F18: { number: 57381, final: u }
    F19: { number: 57382, final: u }
    F20: { number: 57383, final: u }
    KP_0: { number: 57399, final: u, text: "0" }
    KP_1: { number: 57400, final: u, text: "1" }
    KP_2: { number: 57401, final: u, text: "2" }
    KP_3: { number: 57402, final: u, text: "3" }
    KP_4: { number: 57403, final: u, text: "4" }
    KP_5: { number: 57404, final: u, text: "5" }
    KP_6: { number: 57405, final: u, text: "6" }
    KP_7: { number: 57406, final: u, text: "7" }
    KP_8: { number: 57407, final: u, text: "8" }
    KP_9: { number: 57408, final: u, text: "9" }
    KP_Decimal: { number: 57409, final: u, text: "." }
    KP_Divide: { number: 57410, final: u, text: "/" }
    KP_Multiply: { number: 57411, final: u, text: "*" }
    KP_Subtract: { number: 57412, final: u, text: "-" }
    KP_Add: { number: 57413, final: u, text: "+" }
    KP_Enter: { number: 57414, final: u }
    KP_Equal: { number: 57415, final: u, text: "=" }
    KP_Separator: { number: 57416, final: u, text: "," }
    KP_Left: { number: 57417, final: u }
    KP_Right: { number: 57418, final: u }
    KP_Up: { number: 57419, final: u }
    KP_Down: { number: 57420, final: u }
    KP_Prior: { number: 57421, final: u }
    KP_Next: { number: 57422, final: u }
    KP_Home: { number: 57423, final: u }
    KP_End: { number: 57424, final: u }
    KP_Insert: { number: 57425, final: u }
    KP_Delete: { number: 57426, final: u }
    KP_Begin: { number: 1, final: E }
  # In the order in which they go down. `bit` is the key's in `held`.
  kitty_modifier_keys:
    Control_L: { number: 57442, bit: 4 }
    Alt_L: { number: 57443, bit: 2 }
    Meta_L: { number: 57446, bit: 8 }
    Super_L: { number: 57444, bit: 16 }
    Shift_L: { number: 57441, bit: 1 }
  # These keep their control characters, so that a shell stays usable.
  kitty_shell_keys: [Return, Tab, BackSpace]
  # The keys of KEY.KITTY.TWO-FORMS and of KEY.KITTY.KEYPAD.
  kitty_two_form_keys: [Home, End, F1, F2, F3, F4]
  kitty_keypad_keys:
    [KP_Enter, KP_Left, KP_Right, KP_Up, KP_Down, KP_Prior, KP_Next, KP_Home, KP_End, KP_Insert, KP_Delete]

routines:
  # One report. `code` holds any alternate key; `down` is as `held`; `text` is a character, or 0.
  kitty_report:
    params: [down, released, text]
    texts: [code, final]
    do:
      - let:
          lock_bits: "(locks & CAPS_LOCK ? KITTY_CAPS_LOCK : 0) | (locks & NUM_LOCK ? KITTY_NUM_LOCK : 0)"
          bits: "lock_bits | down & (SHIFT | ALT | CTRL) | (down & SUPER ? KITTY_SUPER : 0) | (down & META ? KITTY_META : 0)"
          modifiers: "bits or released ? ';' + (bits + 1) : text ? ';' : ''"
          fields: "modifiers + (released ? ':' + KITTY_RELEASE : '') + (text ? ';' + text : '')"
      - reply: "\e[{code == '1' and fields == '' ? '' : code}{fields}{final}"

  # Reports those modifier keys of `keys` going down or up.
  kitty_modifiers:
    params: [keys, released]
    do:
      - let: { down: "released ? held | keys : held - (held & keys)" }
      - each:
          as: key
          of: kitty_modifier_keys
          do:
            - let: { bit: "kitty_modifier_keys[key].bit", code: "kitty_modifier_keys[key].number" }
            - if: keys & bit
              then:
                - set: { down: "released ? down - bit : down | bit" }
                - kitty_report: { code: code, final: "'u'", down: down, released: released, text: 0 }

  # The whole of a key event, under the flags in force that are also among `known`.
  kitty_key:
    params: [known]
    do:
      - if: keyboard_locked
        then: [stop]
      - read_key
      - let:
          flags: number(kitty_flags[on_alternate_screen]) & known
          key: "key_code ? key_code : kitty_keys[key_name].number"
          final: "key_code ? 'u' : kitty_keys[key_name].final"
          has_alternate: flags & KITTY_ALTERNATES and held & SHIFT and key_code > KEY_SPACE
          code: "'' + key + (has_alternate ? ':' + key_shifted : '')"
          character: "key_code ? key_shifted : max(byte(kitty_keys[key_name].text, 0), 0)"
          text: "held == 0 or held == SHIFT ? character : 0"
      - if: flags & KITTY_ALL_KEYS
        then: [kitty_modifiers: { keys: held, released: 0 }]
      - if: not (flags & KITTY_ALL_KEYS) and not held and key_name in kitty_shell_keys
        then: [reply: "{char(key)}", stop]
      - if: text and not (flags & KITTY_ALL_KEYS)
        then: [reply: "{char(text)}"]
        else:
          - if: key
            then:
              - let: { shown: "flags & KITTY_TEXT ? text : 0" }
              - kitty_report: { code: code, final: final, down: held, released: 0, text: shown }
      - if: flags & KITTY_EVENTS and key
        then: [kitty_report: { code: code, final: final, down: held, released: 1, text: 0 }]
      - if: flags & KITTY_EVENTS and flags & KITTY_ALL_KEYS
        then: [kitty_modifiers: { keys: held, released: 1 }]

contexts:
  - { id: kitty-disambiguate, given: "\e[>1u" }
  - { id: kitty-events, given: "\e[>3u", cite: &fields [kitty-numbers, kitty-modifiers] }
  - { id: kitty-alternates, given: "\e[>5u", cite: *fields }
  - { id: kitty-all-keys, given: "\e[>8u", cite: *fields }
  - { id: kitty-text, given: "\e[>24u", cite: *fields }
  - { id: kitty-every-flag, given: "\e[>31u", de_facto: A terminal may offer only some of the flags. }

citations:
  kitty-screens:
    source: kitty-keyboard
    section: Progressive enhancement
    demands: >-
      The normal and the alternate screen each have a stack of their own, so a change of flags on one
      leaves those of the other as they were.
  kitty-numbers:
    source: kitty-keyboard
    section: Functional key definitions
    demands: >-
      Each key that is not a character's has the number and the final byte that the table lists. A number
      of 1 before a letter is left out when there are no modifiers.
  kitty-modifiers:
    source: kitty-keyboard
    section: Key codes, and Modifiers
    demands: >-
      A character key is reported by its unshifted code. The second field is 1 plus the bits of the
      modifiers that are down: Shift 1, Alt 2, Ctrl 4, Super 8.
  kitty-plain-text:
    source: kitty-keyboard
    section: An overview
    demands: A key that types text is sent as that text, unless all keys are to be reported.

entries:
  - id: KITTY.QUERY
    name: Report Keyboard Flags
    syntax: "CSI ? u"
    sources: [kitty-keyboard]
    rule: Answers CSI ? flags u, with the keyboard flags of the screen that is shown.
    cites:
      answers:
        source: kitty-keyboard
        section: Progressive enhancement
        demands: CSI ? u is answered by CSI ? flags u. No flag is in force until a program asks for one.
    effect: [{ reply: "\e[?{kitty_flags[on_alternate_screen]}u" }]
    de_facto:
      - when: number(kitty_flags[on_alternate_screen]) > KITTY_DISAMBIGUATE
        why: A terminal may offer only some of the flags, and then reports only those.
    examples:
      - { name: reports no flags at first, send: "\e[?u", reply: "\e[?0u" }

  - id: KITTY.PUSH
    name: Push Keyboard Flags
    syntax: "CSI > {flags} u"
    sources: [kitty-keyboard, vt100-ug]
    rule: >-
      Stacks the keyboard flags and puts new ones in force. A full stack loses its oldest. The normal
      and the alternate screen each have their own flags and stack.
    cites:
      pushes:
        source: kitty-keyboard
        section: Progressive enhancement
        demands: CSI > flags u pushes the flags, 0 if they are left out, and they are then in force.
      full:
        source: kitty-keyboard
        section: Progressive enhancement
        demands: A push on a full stack still takes effect; the oldest entry makes room for it.
      reset:
        source: vt100-ug
        section: Chapter 3, RIS
        demands: A full reset puts the terminal in the state that it has when it is switched on.
    effect:
      - let: { stack: "on_alternate_screen + ','" }
      - for:
          as: i
          from: 1
          to: KITTY_STACK_SIZE - 1
          do:
            - let: { place: KITTY_STACK_SIZE - i }
            - set: { "kitty_pushed[stack + (place + 1)]": "kitty_pushed[stack + place]" }
      - set:
          "kitty_pushed[stack + 1]": kitty_flags[on_alternate_screen]
          "kitty_flags[on_alternate_screen]": flags & KITTY_EVERY_FLAG
    undo: "\e[<99u"
    examples:
      - { name: puts the flags in force, send: "\e[>1u", then: "\e[?u", reply: "\e[?1u" }
      - { name: pushes no flags by default, cite: pushes, given: "\e[>1u", send: "\e[>u", then: "\e[?u", reply: "\e[?0u" }
      - { name: takes all five flags, send: "\e[>31u", then: "\e[?u", reply: "\e[?31u" }
      - name: works however many came before
        cite: full
        given: "\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u"
        send: "\e[>1u"
        then: "\e[?u"
        reply: "\e[?1u"
      - name: does not reach the alternate screen
        cite: kitty-screens
        send: "\e[>1u"
        then: "\e[?1049h\e[?u\e[?1049l\e[?u"
        reply: "\e[?0u\e[?1u"
      - name: does not reach the normal screen
        cite: kitty-screens
        given: "\e[?1049h"
        send: "\e[>1u"
        then: "\e[?u\e[?1049l\e[?u"
        reply: "\e[?1u\e[?0u"
      - name: lasts while the alternate screen is hidden
        given: "\e[?1049h"
        send: "\e[>1u"
        then: "\e[?1049l\e[?1049h\e[?u"
        reply: "\e[?1u"
        de_facto: The specification does not say whether the alternate screen starts afresh; in kitty it does not.
      - { name: is undone by a full reset, cite: reset, send: "\e[>1u", then: "\ec\e[?u", reply: "\e[?0u" }
      - name: keeps seven earlier entries
        given: "\e[>1u"
        send: "\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u"
        then: "\e[<7u\e[?u"
        reply: "\e[?1u"
        de_facto: The size of the stack is the terminal's own choice.
      - name: loses an eighth
        given: "\e[>1u"
        send: "\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u"
        then: "\e[<8u\e[?u"
        reply: "\e[?0u"
        de_facto: The size of the stack is the terminal's own choice.

  - id: KITTY.POP
    name: Pop Keyboard Flags
    syntax: "CSI < {n} u"
    params: { n: { default: 1 } }
    sources: [kitty-keyboard]
    rule: Takes back the last n pushes on the screen that is shown. With too few, no flag is left set.
    cites:
      pops:
        source: kitty-keyboard
        section: Progressive enhancement
        demands: >-
          CSI < n u takes n entries off the stack, 1 if n is left out, and the earlier flags hold again. A pop
          that empties the stack resets all flags.
    effect:
      - if: n == 0
        then: [stop]
      - let: { stack: "on_alternate_screen + ','" }
      - set: { "kitty_flags[on_alternate_screen]": "max(number(kitty_pushed[stack + n]), 0)" }
      - for:
          as: place
          from: 1
          to: KITTY_STACK_SIZE
          do:
            - set: { "kitty_pushed[stack + place]": "kitty_pushed[stack + (place + n)]" }
    de_facto:
      - when: n == 0
        why: The specification does not say whether 0 means the default.
    examples:
      - { name: takes back a push, given: "\e[>1u", send: "\e[<u", then: "\e[?u", reply: "\e[?0u" }
      - name: brings back earlier flags
        cite: pops
        given: "\e[>1u\e[>0u"
        send: "\e[<u"
        then: "\e[?u"
        reply: "\e[?1u"
      - name: takes back several pushes
        cite: pops
        given: "\e[>0u\e[>1u\e[>0u\e[>0u"
        send: "\e[<2u"
        then: "\e[?u"
        reply: "\e[?1u"
      - name: clears the flags when it runs out
        cite: pops
        given: "\e[>1u\e[>1u"
        send: "\e[<5u"
        then: "\e[?u"
        reply: "\e[?0u"
      - name: leaves the stack of the other screen
        cite: kitty-screens
        given: "\e[>1u\e[>0u\e[?1049h"
        send: "\e[<5u"
        then: "\e[?1049l\e[<u\e[?u"
        reply: "\e[?1u"
      - name: brings back flags that were set without a push
        given: "\e[=1u\e[>0u"
        send: "\e[<u"
        then: "\e[?u"
        reply: "\e[?1u"
        de_facto: The specification may be read to say that this pop empties the stack; in kitty it does not.
      - name: goes further back each time
        cite: pops
        given: "\e[>1u\e[>0u\e[>0u"
        send: "\e[<u\e[<u"
        then: "\e[?u"
        reply: "\e[?1u"
      - name: empties a deep stack in two steps
        cite: pops
        given: "\e[>1u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u"
        send: "\e[<u\e[<7u"
        then: "\e[?u"
        reply: "\e[?0u"
      - name: empties the stack with a large count
        cite: pops
        given: "\e[>1u\e[>1u"
        send: "\e[<257u"
        then: "\e[?u"
        reply: "\e[?0u"
      - name: takes back nothing with 0
        given: "\e[>1u"
        send: "\e[<0u"
        then: "\e[?u"
        reply: "\e[?1u"

  - id: KITTY.SET
    name: Set Keyboard Flags
    syntax: "CSI = {flags} ; {how} u"
    params: { how: { default: 1 } }
    sources: [kitty-keyboard]
    rule: Replaces the keyboard flags in force (1, the default), adds to them (2) or takes from them (3).
    cites:
      sets:
        source: kitty-keyboard
        section: Progressive enhancement
        demands: >-
          CSI = flags ; mode u changes the flags in force. Mode 1, the default, replaces them; 2 sets those
          given and 3 resets those given, each leaving the others.
    effect:
      - let: { old: "number(kitty_flags[on_alternate_screen])" }
      - match: how
        cases:
          1: [{ set: { "kitty_flags[on_alternate_screen]": flags & KITTY_EVERY_FLAG } }]
          2: [{ set: { "kitty_flags[on_alternate_screen]": old | flags & KITTY_EVERY_FLAG } }]
          3: [{ set: { "kitty_flags[on_alternate_screen]": old - (old & flags) } }]
    de_facto:
      - when: how == 0 or how > 3
        why: The specification defines only the modes 1 to 3.
    undo: "\e[=0u"
    examples:
      - { name: sets a flag, send: "\e[=1u", then: "\e[?u", reply: "\e[?1u" }
      - { name: replaces the flags, cite: sets, given: "\e[=1u", send: "\e[=0;1u", then: "\e[?u", reply: "\e[?0u" }
      - { name: adds a flag, cite: sets, send: "\e[=1;2u", then: "\e[?u", reply: "\e[?1u" }
      - name: keeps the others when it adds
        cite: sets
        given: "\e[=1u"
        send: "\e[=0;2u"
        then: "\e[?u"
        reply: "\e[?1u"
      - { name: takes a flag away, cite: sets, given: "\e[=1u", send: "\e[=1;3u", then: "\e[?u", reply: "\e[?0u" }
      - name: keeps the others when it takes away
        cite: sets
        given: "\e[=1u"
        send: "\e[=2;3u"
        then: "\e[?u"
        reply: "\e[?1u"
      - name: does not push
        cite: sets
        given: "\e[>1u\e[>1u"
        send: "\e[=0u"
        then: "\e[?u\e[<u\e[?u"
        reply: "\e[?0u\e[?1u"
      - name: ignores an unknown mode
        send: "\e[=1;258u"
        then: "\e[?u"
        reply: "\e[?0u"

  # From here on the order matters: each entry adds one flag to those that the entries below it know.
  - id: KEY.KITTY.MODIFIER
    name: Modifier Keys, as Reports
    syntax: KEY Shift_L Control_L Alt_L Super_L Meta_L
    when: kitty_reports_all_keys and not keyboard_locked
    sources: [kitty-keyboard]
    rule: Under flag 8, a modifier key is reported like any other, by a number of its own.
    cites:
      reported:
        source: kitty-keyboard
        section: Report all keys as escape codes
        demands: Under flag 8 the press of a modifier key is reported too.
        optional: true
    errata:
      - Early editions do not say whether such a report has the key's own bit; later ones set it on a press.
    effect:
      - let: { bit: "kitty_modifier_keys[key_name].bit" }
      - kitty_modifiers: { keys: bit, released: 0 }
      - if: kitty_reports_events
        then: [{ kitty_modifiers: { keys: bit, released: 1 } }]
    examples:
      - name: reports Shift
        cite: [reported, kitty-numbers]
        given: "\e[>9u"
        send: "<key Shift_L>"
        reply: "\e[57441;2u"
        form: "(;[12])?u"
      - name: reports Ctrl
        cite: [reported, kitty-numbers]
        given: "\e[>9u"
        send: "<key Control_L>"
        reply: "\e[57442;5u"
        form: "(;[15])?u"

  - id: KEY.KITTY.TEXT
    name: Keys with Their Text
    syntax: KEY
    when: kitty_reports_all_keys and kitty_reports_text
    sources: [kitty-keyboard]
    rule: Under flags 8 and 16, the report of a key that types something has that text's code as a third field.
    cites:
      text:
        source: kitty-keyboard
        section: Report associated text, and Text as code points
        demands: >-
          Under flags 8 and 16, a key that types text has its code points as the third field of its report.
          That text never holds a control code.
        contexts: [kitty-text]
    effect: [{ kitty_key: { known: KITTY_EVERY_FLAG } }]
    # This also matches between any two bytes, which makes its parts optional: fields that hold their
    # default of 1, a base layout key that repeats the key, and the reports of the modifier keys.
    form: &optional '(;1?(:1)?;|\b1;1(:1?)?|;1(:1?)?|:1|::?(97|59|55)|::32|\x1b\[5744[1-6][0-9;:]*u)?'
    de_facto:
      - &two-forms
        when: key_name in kitty_two_form_keys
        why: The specification gives this key two forms, one with a letter and one with a tilde.
      - when: key_code and held & (ALT | CTRL)
        why: Whether a key types text while Alt or Ctrl is down is up to the system.
      - &shifted-space
        when: key_code == KEY_SPACE and held == SHIFT
        why: The specification does not say whether the space bar types text with Shift; in kitty it does, in foot not.
    cases:
      contexts: [kitty-text, kitty-every-flag]
      # Each class of key, with one modifier at a time: terminals keep Ctrl+Shift and its like as shortcuts.
      send: &classes {
        a: "<key a>", Shift+a: "<key Shift+a>", Alt+a: "<key Alt+a>", Ctrl+a: "<key Ctrl+a>",
        digit: "<key 7>", Shift+sign: "<key Shift+;>", Ctrl+sign: "<key Ctrl+;>",
        space: "<key space>", Shift+space: "<key Shift+space>", Ctrl+space: "<key Ctrl+space>",
        Return: "<key Return>", Shift+Tab: "<key Shift+Tab>", Alt+BackSpace: "<key Alt+BackSpace>",
        Ctrl+BackSpace: "<key Ctrl+BackSpace>",
        Escape: "<key Escape>", Shift+Escape: "<key Shift+Escape>", Alt+Escape: "<key Alt+Escape>",
        Left: "<key Left>", Shift+Right: "<key Shift+Right>", Alt+Left: "<key Alt+Left>", Ctrl+Right: "<key Ctrl+Right>",
        Delete: "<key Delete>", Shift+Delete: "<key Shift+Delete>", Ctrl+Delete: "<key Ctrl+Delete>",
        F2: "<key F2>", Shift+F2: "<key Shift+F2>", Ctrl+F2: "<key Ctrl+F2>",
        F6: "<key F6>", Shift+F6: "<key Shift+F6>", Alt+F6: "<key Alt+F6>",
        KP_Enter: "<key KP_Enter>", Ctrl+KP_Enter: "<key Ctrl+KP_Enter>", KP_Add: "<key KP_Add>" }
    examples:
      - { name: adds the letter, given: &text "\e[>9u\e[>25u", send: "<key a>", reply: "\e[97;;97u" }
      - name: adds the capital
        cite: [text, kitty-modifiers]
        given: *text
        send: "<key Shift+a>"
        reply: "\e[57441;2u\e[97;2;65u"
      - name: adds the shifted sign
        cite: [text, kitty-modifiers]
        given: *text
        send: "<key Shift+4>"
        reply: "\e[57441;2u\e[52;2;36u"
      - { name: adds nothing to a cursor key, cite: [text, kitty-numbers], given: *text, send: "<key Up>", reply: "\e[A" }
      - name: adds no control character
        cite: text
        given: *text
        send: "<key Return>"
        reply: "\e[13u"
      - name: works with all the other flags
        given: "\e[>31u"
        send: "<key Shift+a>"
        reply: "\e[57441;2u\e[97:65;2;65u\e[97:65;2:3u\e[57441;1:3u"
        de_facto: The specification does not say whether a release has text; in kitty it has none.

  - id: KEY.KITTY.ALTERNATE
    name: Keys with Their Shifted Form
    syntax: KEY
    when: kitty_reports_alternates and kitty_reports_keys
    sources: [kitty-keyboard]
    rule: Under flag 4, a report that has Shift gives the shifted character after the key's number and a colon.
    cites:
      shifted:
        source: kitty-keyboard
        section: Key codes
        demands: >-
          Under flag 4 the shifted key may follow the key's code after a colon, and only if Shift is among the
          modifiers.
        contexts: [kitty-alternates]
        optional: true
      only-reports:
        source: kitty-keyboard
        section: Report alternate keys
        demands: Flag 4 changes only those events that other flags already have reported by a sequence.
    effect: [{ kitty_key: { known: KITTY_DISAMBIGUATE | KITTY_ALL_KEYS | KITTY_EVENTS | KITTY_ALTERNATES } }]
    form: *optional
    de_facto:
      - *two-forms
      - *shifted-space
      - &typing-keypad
        when: not kitty_reports_all_keys and kitty_keys[key_name].text != ''
        why: Editions of the specification differ on whether the keys of the keypad that type are reported.
      - &modified-shell-keys
        when: not kitty_reports_all_keys and held and key_name in kitty_shell_keys
        why: &shell-keys The specification exempts these keys without a word on modifiers; with any, kitty reports them.
    cases: { contexts: [kitty-alternates], send: *classes }
    examples:
      - { name: adds the capital, given: &alternate "\e[>1u\e[>5u", send: "<key Alt+Shift+a>", reply: "\e[97:65;4u" }
      - { name: adds nothing without Shift, cite: shifted, given: *alternate, send: "<key Ctrl+a>", reply: "\e[97;5u" }
      - name: leaves text as it is
        cite: [only-reports, kitty-plain-text]
        given: *alternate
        send: "<key Shift+a>"
        reply: "A"
      - name: works with flag 8
        cite: shifted
        given: "\e[>5u\e[>13u"
        send: "<key Shift+a>"
        reply: "\e[57441;2u\e[97:65;2u"

  - id: KEY.KITTY.EVENTS
    name: Key Releases
    syntax: KEY
    when: kitty_reports_events and kitty_reports_keys
    sources: [kitty-keyboard]
    rule: Under flag 2, a key is reported again when it is released, with a colon and 3 after its modifiers.
    cites:
      releases:
        source: kitty-keyboard
        section: Report event types, and Event types
        demands: >-
          Under flag 2 a release is reported too, with a colon and 3 after the modifiers, which are then given
          even if they are 1.
        contexts: [kitty-events]
      shell-keys:
        source: kitty-keyboard
        section: Report event types
        demands: Enter, Tab and Backspace have no release event unless flag 8 is set too.
        when: key_name in kitty_shell_keys
        contexts: [kitty-events]
    errata:
      - Early editions do not say that Enter, Tab and Backspace have no release without flag 8.
    effect: [{ kitty_key: { known: KITTY_DISAMBIGUATE | KITTY_ALL_KEYS | KITTY_EVENTS } }]
    form: *optional
    de_facto:
      - when: not kitty_reports_all_keys and key_code and (held == 0 or held == SHIFT)
        why: The specification gives no events to a key that is sent as text, but kitty reports its release.
      - *modified-shell-keys
      - *two-forms
      - *typing-keypad
    cases: { contexts: [kitty-events], send: *classes }
    examples:
      - name: reports the release of Escape
        given: &events "\e[>1u\e[>3u"
        send: "<key Escape>"
        reply: "\e[27u\e[27;1:3u"
      - { name: reports that of a cursor key, cite: releases, given: *events, send: "<key Up>", reply: "\e[A\e[1;1:3A" }
      - name: reports that of a function key
        cite: releases
        given: *events
        send: "<key F5>"
        reply: "\e[15~\e[15;1:3~"
      - { name: repeats the modifiers, cite: releases, given: *events, send: "<key Ctrl+a>", reply: "\e[97;5u\e[97;5:3u" }
      - { name: follows text with a release, given: *events, send: "<key a>", reply: "a\e[97;1:3u" }
      - { name: leaves out the release of Enter, cite: shell-keys, given: *events, send: "<key Return>", reply: "\r" }
      - name: reports a letter under flag 8
        cite: releases
        given: &both "\e[>3u\e[>11u"
        send: "<key a>"
        reply: "\e[97u\e[97;1:3u"
      - name: reports Enter under flag 8
        cite: releases
        given: *both
        send: "<key Return>"
        reply: "\e[13u\e[13;1:3u"
      - name: needs no flag 1 beside flag 8
        given: "\e[>10u"
        send: "<key a>"
        reply: "\e[97u\e[97;1:3u"
        de_facto: A terminal may offer only some of the flags.

  - id: KEY.KITTY.ALL
    name: All Keys as Reports
    syntax: KEY
    when: kitty_reports_all_keys
    sources: [kitty-keyboard]
    rule: Under flag 8 no key is sent as text or as a control character, not even Enter, Tab or Backspace.
    cites:
      all:
        source: kitty-keyboard
        section: Report all keys as escape codes
        demands: >-
          While flag 8 is set, with or without flag 1, every key is reported by its sequence and none as text;
          so are Enter, Tab and Backspace.
        contexts: [kitty-all-keys]
    effect: [{ kitty_key: { known: KITTY_DISAMBIGUATE | KITTY_ALL_KEYS } }]
    form: *optional
    de_facto: [*two-forms]
    cases: { contexts: [kitty-all-keys], send: *classes }
    examples:
      - { name: reports a letter, given: &all "\e[>1u\e[>9u", send: "<key a>", reply: "\e[97u" }
      - name: reports a capital by its small letter
        cite: [all, kitty-modifiers]
        given: *all
        send: "<key Shift+a>"
        reply: "\e[57441;2u\e[97;2u"
      - { name: reports the space bar, cite: all, given: *all, send: "<key space>", reply: "\e[32u" }
      - { name: reports Enter, cite: all, given: *all, send: "<key Return>", reply: "\e[13u" }
      - { name: reports Tab, cite: all, given: *all, send: "<key Tab>", reply: "\e[9u" }
      - { name: reports Backspace, cite: all, given: *all, send: "<key BackSpace>", reply: "\e[127u" }
      - name: reports a sign of the keypad
        cite: [all, kitty-numbers]
        given: *all
        send: "<key KP_Subtract>"
        reply: "\e[57412u"
      - { name: needs no other flag, cite: all, given: "\e[>8u", send: "<key a>", reply: "\e[97u" }
      - { name: ends with a pop, cite: all, given: *all, send: "<key a>", then: "\e[<u<key a>", reply: "\e[97ua" }

  - id: KEY.KITTY.TWO-FORMS
    name: Home, End and F1 to F4, Disambiguated
    syntax: KEY Home End F1 F2 F3 F4
    when: kitty_disambiguates
    sources: [kitty-keyboard]
    rule: Under flag 1 these keys are sent with CSI, never SS3, and either a letter or a number and a tilde.
    cites:
      csi:
        source: kitty-keyboard
        section: Disambiguate escape codes
        demands: Under flag 1 a key that types nothing is reported by a sequence that starts with CSI.
      f2:
        source: kitty-keyboard
        section: Disambiguate escape codes, Modifiers, and Functional key definitions
        demands: Under flag 1, F2 is CSI 1 Q or CSI 12 ~, with 1 plus the bits of any modifiers as the second field.
        contexts: [kitty-disambiguate]
    errata:
      - Early editions allow CSI R for F3; later ones do not, as it looks like a cursor position report.
    effect: [{ kitty_key: { known: KITTY_DISAMBIGUATE } }]
    form: '\[(12?)?|[Q~]'
    cases: { contexts: [kitty-disambiguate], send: { F2: "<key F2>" }, modifiers: [Shift, Alt] }
    examples:
      - name: sends F1 with CSI
        cite: [csi, kitty-numbers]
        given: "\e[>1u"
        send: "<key F1>"
        reply: "\e[P"
        form: 'P|11~'
      - name: sends F3 with CSI
        cite: [csi, kitty-numbers]
        given: "\e[>1u"
        send: "<key F3>"
        reply: "\e[13~"
        form: 'R|13~'
      - { name: ignores DECCKM, cite: csi, given: "\e[?1h\e[>1u", send: "<key Home>", reply: "\e[H", form: 'H|7~' }
      - name: adds modifiers
        cite: [csi, kitty-numbers, kitty-modifiers]
        given: "\e[>1u"
        send: "<key Alt+End>"
        reply: "\e[1;3F"
        form: '1;3F|8;3~'

  - id: KEY.KITTY.KEYPAD
    name: The Keypad, Disambiguated
    syntax: KEY KP_Enter KP_Left KP_Right KP_Up KP_Down KP_Prior KP_Next KP_Home KP_End KP_Insert KP_Delete
    when: kitty_disambiguates
    sources: [kitty-keyboard]
    rule: Under flag 1, the keys of the keypad that type nothing are reported by numbers of their own.
    cites:
      keypad:
        source: kitty-keyboard
        section: Disambiguate escape codes, and Functional key definitions
        demands: >-
          Under flag 1 each key of the keypad that types nothing is sent as CSI number u, with the number that
          the table gives that key of the keypad.
        contexts: [kitty-disambiguate]
    errata:
      - Early editions say this of the whole keypad; later ones, like kitty, leave out the keys that type.
    effect: [{ kitty_key: { known: KITTY_DISAMBIGUATE } }]
    form: *optional
    cases: { contexts: [kitty-disambiguate] }
    examples:
      - { name: tells its Enter from the main one, given: "\e[>1u", send: "<key KP_Enter>", reply: "\e[57414u" }

  - id: KEY.KITTY.DISAMBIGUATE
    name: Disambiguated Keys
    syntax: KEY
    when: kitty_disambiguates and not (key_name in kitty_two_form_keys or key_name in kitty_keypad_keys)
    sources: [kitty-keyboard]
    rule: >-
      Under flag 1, a key that types nothing is reported as CSI number ; modifiers and a final byte. A
      character key's number is its unshifted code. The modifiers are 1, plus 1 for Shift, 2 for Alt,
      4 for Ctrl, 8 for Super and 32 for Meta. Enter, Tab and Backspace still send their control characters.
    cites:
      reports:
        source: kitty-keyboard
        section: Disambiguate escape codes
        demands: >-
          Under flag 1, Escape and a character key with Alt or Ctrl are sent as CSI code ; modifiers u, and
          every other key that types nothing by a sequence that starts with CSI.
        contexts: [kitty-disambiguate]
      fields:
        source: kitty-keyboard
        section: An overview, Key codes, and Modifiers
        demands: >-
          A key that types text is sent as that text. In a report it has its unshifted code, and then 1 plus
          the bits of the modifiers: Shift 1, Alt 2, Ctrl 4.
        contexts: [kitty-disambiguate]
      shell-keys:
        source: kitty-keyboard
        section: Disambiguate escape codes
        demands: Enter, Tab and Backspace still send the bytes that they send without the flag.
    effect: [{ kitty_key: { known: KITTY_DISAMBIGUATE } }]
    form: *optional
    de_facto:
      - when: held & META
        why: Which key is Meta, if any, is up to the terminal and the keyboard's layout.
      - when: held and key_name in kitty_shell_keys
        why: *shell-keys
      - *typing-keypad
      - *shifted-space
    cases:
      contexts: [kitty-disambiguate]
      send: { letter: "<key i>" }
      modifiers: [Shift, Alt, Ctrl]
    examples:
      - { name: reports Escape, given: "\e[>1u", send: "<key Escape>", reply: "\e[27u" }
      - { name: reports an interrupt, cite: reports, given: "\e[>1u", send: "<key Ctrl+c>", reply: "\e[99;5u" }
      - { name: reports what would look like CSI, cite: reports, given: "\e[>1u", send: "<key Alt+[>", reply: "\e[91;3u" }
      - name: reports a sign by its unshifted key
        cite: [reports, kitty-modifiers]
        given: "\e[>1u"
        send: "<key Alt+Shift+;>"
        reply: "\e[59;4u"
      - { name: counts Super as 8, cite: kitty-modifiers, given: "\e[>1u", send: "<key Super+i>", reply: "\e[105;9u" }
      - { name: ignores DECCKM, cite: reports, given: "\e[?1h\e[>1u", send: "<key Up>", reply: "\e[A" }
      - name: adds modifiers to a cursor key
        cite: [kitty-numbers, kitty-modifiers]
        given: "\e[>1u"
        send: "<key Ctrl+Left>"
        reply: "\e[1;5D"
      - name: adds modifiers to an editing key
        cite: [kitty-numbers, kitty-modifiers]
        given: "\e[>1u"
        send: "<key Ctrl+Delete>"
        reply: "\e[3;5~"
      - name: numbers F13 from the private use area
        cite: kitty-numbers
        given: "\e[>1u"
        send: "<key F13>"
        reply: "\e[57376u"
      - { name: leaves Enter, cite: shell-keys, given: "\e[>1u", send: "<key Return>", reply: "\r" }
      - { name: leaves Tab, cite: shell-keys, given: "\e[>1u", send: "<key Tab>", reply: "\t" }
      - name: leaves Backspace
        cite: shell-keys
        given: "\e[>1u"
        send: "<key BackSpace>"
        reply: "\x7f"
        form: '[\x08\x7f]'
      - { name: reports Enter with Shift, given: "\e[>1u", send: "<key Shift+Return>", reply: "\e[13;2u" }
      - { name: reports Tab with Shift, given: "\e[>1u", send: "<key Shift+Tab>", reply: "\e[9;2u" }
      - name: reports nothing while the keyboard is locked
        given: "\e[>1u\e[2h<key Ctrl+a>\e[2l"
        send: "<key Escape>"
        reply: "\e[27u"
        de_facto: ECMA-48 lets KAM disable only a part of the keyboard.

  - id: KEY.KITTY.CLASSES
    name: Each Class of Key, Disambiguated
    syntax: KEY
    sources: [kitty-keyboard]
    rule: Under flag 1, text is sent as text, a plain Enter, Tab or Backspace as ever, and any other key as a report.
    cites:
      classes:
        source: kitty-keyboard
        section: Disambiguate escape codes, Modifiers, and Functional key definitions
        demands: >-
          Under flag 1, each key event that types nothing is reported with the key's number and 1 plus the bits of
          its modifiers, but for Enter, Tab and Backspace. Text is sent as it is.
        contexts: [kitty-disambiguate]
    form: *optional
    cases:
      contexts: [kitty-disambiguate]
      send: {
        a: "<key a>", Shift+a: "<key Shift+a>", Alt+a: "<key Alt+a>", Ctrl+a: "<key Ctrl+a>",
        digit: "<key 7>", Shift+sign: "<key Shift+;>", Ctrl+sign: "<key Ctrl+;>",
        space: "<key space>", Shift+space: "<key Shift+space>", Ctrl+space: "<key Ctrl+space>",
        Return: "<key Return>", Shift+Tab: "<key Shift+Tab>", Alt+BackSpace: "<key Alt+BackSpace>",
        Ctrl+BackSpace: "<key Ctrl+BackSpace>",
        Escape: "<key Escape>", Shift+Escape: "<key Shift+Escape>", Alt+Escape: "<key Alt+Escape>",
        Left: "<key Left>", Shift+Right: "<key Shift+Right>", Alt+Left: "<key Alt+Left>", Ctrl+Right: "<key Ctrl+Right>",
        Delete: "<key Delete>", Shift+Delete: "<key Shift+Delete>", Ctrl+Delete: "<key Ctrl+Delete>",
        F6: "<key F6>", Shift+F6: "<key Shift+F6>", Alt+F6: "<key Alt+F6>",
        Ctrl+KP_Enter: "<key Ctrl+KP_Enter>", KP_Add: "<key KP_Add>" }
    examples:
      - { name: reports a sign with Alt, given: "\e[>1u", send: "<key Alt+;>", reply: "\e[59;3u" }

  - id: KEY.KITTY.LOCKS
    name: Lock Keys, as Modifiers
    syntax: KEY
    sources: [kitty-keyboard]
    rule: In a report, Caps Lock adds 64 to the modifiers and Num Lock 128, while they are on.
    cites:
      locks:
        source: kitty-keyboard
        section: Modifiers
        demands: While Caps Lock or Num Lock is on, a key's report must have its bit set, which is 64 or 128.
        contexts: [kitty-all-keys]
      text:
        source: kitty-keyboard
        section: Disambiguate escape codes
        demands: Under flag 1 alone, the locks are not reported for a key that types text.
    form: *optional
    cases:
      contexts: [kitty-all-keys]
      send: { sign: "<key ;>", Return: "<key Return>", Ctrl+Left: "<key Ctrl+Left>", Delete: "<key Delete>", F6: "<key F6>" }
      modifiers: [CapsLock, NumLock]
    examples:
      - { name: adds Caps Lock to a letter, given: *all, send: "<key CapsLock+a>", reply: "\e[97;65u" }
      - { name: adds Num Lock to a letter, cite: locks, given: *all, send: "<key NumLock+a>", reply: "\e[97;129u" }
      - { name: adds both, cite: locks, given: *all, send: "<key CapsLock+NumLock+a>", reply: "\e[97;193u" }
      - { name: adds Num Lock to a digit of the keypad, cite: [locks, kitty-numbers], given: *all, send: "<key KP_1>", reply: "\e[57400;129u" }
      - { name: adds Caps Lock to a cursor key, cite: locks, given: "\e[>1u", send: "<key CapsLock+Up>", reply: "\e[1;65A" }
      - { name: adds Num Lock to Escape, cite: locks, given: "\e[>1u", send: "<key NumLock+Escape>", reply: "\e[27;129u" }
      - { name: leaves text as it is, cite: text, idle: true, given: "\e[>1u", send: "<key CapsLock+a>", reply: "A" }
