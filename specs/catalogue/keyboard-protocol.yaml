# kitty's keyboard protocol, which xterm 379 lacks. A terminal may offer only some of its flags, so
# the examples of the stack use the first alone. While neither 1 nor 8 is set, keys are sent as ever.
format: 1

sources:
  - { id: kitty-keyboard, title: "kitty: Comprehensive keyboard handling in terminals" }

variables:
  # For the normal screen (0) and the alternate one (1): the flags, and a character for each push.
  kitty_flags: { table: { 0: "0", 1: "0" }, groups: [hard] }
  kitty_stack: { table: {}, groups: [hard] }
  # The number and the final byte of each key that is not a character's.
  kitty_keys:
    groups: []
    initial: " Escape=27u Return=13u Tab=9u BackSpace=127u Insert=2~ Delete=3~ Prior=5~ Next=6~
      Up=1A Down=1B Right=1C Left=1D Home=1H End=1F Menu=57363u F1=1P F2=1Q F3=13~ F4=1S F5=15~
      F6=17~ F7=18~ F8=19~ F9=20~ F10=21~ F11=23~ F12=24~ F13=57376u F14=57377u F15=57378u
      F16=57379u F17=57380u F18=57381u F19=57382u F20=57383u KP_0=57399u KP_1=57400u KP_2=57401u
      KP_3=57402u KP_4=57403u KP_5=57404u KP_6=57405u KP_7=57406u KP_8=57407u KP_9=57408u
      KP_Decimal=57409u KP_Divide=57410u KP_Multiply=57411u KP_Subtract=57412u KP_Add=57413u
      KP_Enter=57414u KP_Equal=57415u KP_Separator=57416u KP_Left=57417u KP_Right=57418u
      KP_Up=57419u KP_Down=57420u KP_Prior=57421u KP_Next=57422u KP_Home=57423u KP_End=57424u
      KP_Insert=57425u KP_Delete=57426u KP_Begin=1E "
  # The characters of a US keyboard that are not letters, each followed by its shifted one.
  kitty_shifted: { groups: [], initial: "`~1!2@3#4$5%6^7&8*9(0)-_=+[{]}\\|;:'\",<.>/?  " }

routines:
  # One report. `code` holds any alternate key; `down` is as `held`; `text` is a character, or 0.
  kitty_report:
    params: [down, released, text]
    texts: [code, final]
    do:
      - let: { bits: "down & 7 | (down & 16) >> 1 | (down & 8) << 2" }
      - let: { fields: "(bits or released ? ';' + (bits + 1) : text ? ';' : '') + (released ? ':3' : '')" }
      - reply: "\e[{code == '1' and fields == '' ? '' : code}{fields}{text ? ';' + text : ''}{final}"

  # Reports those modifier keys of `keys` going down or up, in the order in which they are written.
  kitty_modifiers:
    params: [keys, released]
    do:
      - let: { down: "released ? held | keys : held - (held & keys)" }
      - each:
          as: pair
          of: "'4=57442 2=57443 8=57446 16=57444 1=57441'"
          split: " "
          do:
            - let: { bit: "number(before(pair, '='))" }
            - if: keys & bit
              then:
                - set: { down: "released ? down - bit : down | bit" }
                - kitty_report: { code: "after(pair, '=')", final: "'u'", down: down, released: released, text: 0 }

  # The whole of a key event, under the flags in force that are also among `known`.
  kitty_key:
    params: [known]
    do:
      - if: keyboard_locked
        then: [stop]
      - let:
          flags: number(kitty_flags[page == 1]) & known
          spelling: "key_code ? key_code + 'u' : before(after(kitty_keys, ' ' + key_name + '='), ' ')"
          code: slice(spelling, 0, max(length(spelling) - 1, 0))
          final: slice(spelling, length(code), 1)
          keypad: "number(code) >= 57399 ? byte('0123456789./*-+ =,', number(code) - 57399) : 0"
          shifted: "key_code >= 97 and key_code <= 122 ? key_code - 32 : byte(after(kitty_shifted, char(key_code)), 0)"
          text: "held > 1 ? 0 : keypad > 32 ? keypad : held and key_code ? shifted : key_code"
      - if: flags & 4 and held & 1 and key_code > 32
        then: [{ set: { code: "code + ':' + shifted" } }]
      - if: flags & 8
        then: [{ kitty_modifiers: { keys: held, released: 0 } }]
      - if: not (flags & 8) and not held and contains(' 9u 13u 127u ', ' ' + spelling + ' ')
        then: [{ reply: "{char(number(code))}" }, stop]
      - if: text and not (flags & 8)
        then: [{ reply: "{char(text)}" }]
        else:
          - if: code != ''
            then:
              - kitty_report: { code: code, final: final, down: held, released: 0, text: "flags & 16 ? text : 0" }
      - if: flags & 2 and code != ''
        then: [{ kitty_report: { code: code, final: final, down: held, released: 1, text: 0 } }]
      - if: (flags & 10) == 10
        then: [{ kitty_modifiers: { keys: held, released: 1 } }]

contexts:
  - { id: kitty-disambiguate, given: "\e[>1u" }

entries:
  - id: KITTY.QUERY
    name: Report Keyboard Flags
    syntax: "CSI ? u"
    sources: [kitty-keyboard]
    rule: Answers CSI ? flags u, with the keyboard flags of the screen that is shown.
    effect: [{ reply: "\e[?{kitty_flags[page == 1]}u" }]
    examples:
      - { name: reports no flags at first, send: "\e[?u", reply: "\e[?0u" }

  - id: KITTY.PUSH
    name: Push Keyboard Flags
    syntax: "CSI > {flags} u"
    sources: [kitty-keyboard]
    rule: >-
      Stacks the keyboard flags and puts new ones in force. A full stack loses its oldest. The normal
      and the alternate screen each have their own flags and stack.
    effect:
      - set:
          "kitty_stack[page == 1]": slice(char(64 + number(kitty_flags[page == 1])) + kitty_stack[page == 1], 0, 7)
          "kitty_flags[page == 1]": flags & 31
    de_facto:
      - when: flags > 1
        why: A terminal may offer only some of the flags, and then reports only those.
    undo: "\e[<99u"
    examples:
      - { name: puts the flags in force, send: "\e[>1u", then: "\e[?u", reply: "\e[?1u" }
      - { name: pushes no flags by default, given: "\e[>1u", send: "\e[>u", then: "\e[?u", reply: "\e[?0u" }
      - { name: takes all five flags, send: "\e[>31u", then: "\e[?u", reply: "\e[?31u" }
      - name: works however many came before
        given: "\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u\e[>u"
        send: "\e[>1u"
        then: "\e[?u"
        reply: "\e[?1u"
      - name: does not reach the alternate screen
        send: "\e[>1u"
        then: "\e[?1049h\e[?u\e[?1049l\e[?u"
        reply: "\e[?0u\e[?1u"
      - name: does not reach the normal screen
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
      - { name: is undone by a full reset, send: "\e[>1u", then: "\ec\e[?u", reply: "\e[?0u" }

  - id: KITTY.POP
    name: Pop Keyboard Flags
    syntax: "CSI < {n} u"
    params: { n: { default: 1 } }
    sources: [kitty-keyboard]
    rule: Takes back the last n pushes on the screen that is shown. With too few, no flag is left set.
    effect:
      - if: n
        then:
          - set:
              "kitty_flags[page == 1]": max(byte(kitty_stack[page == 1], n - 1) - 64, 0)
              "kitty_stack[page == 1]": slice(kitty_stack[page == 1], n, 7)
    de_facto:
      - when: n == 0
        why: The specification does not say whether 0 means the default.
    examples:
      - { name: takes back a push, given: "\e[>1u", send: "\e[<u", then: "\e[?u", reply: "\e[?0u" }
      - { name: brings back earlier flags, given: "\e[>1u\e[>0u", send: "\e[<u", then: "\e[?u", reply: "\e[?1u" }
      - name: takes back several pushes
        given: "\e[>0u\e[>1u\e[>0u\e[>0u"
        send: "\e[<2u"
        then: "\e[?u"
        reply: "\e[?1u"
      - { name: clears the flags when it runs out, given: "\e[>1u\e[>1u", send: "\e[<5u", then: "\e[?u", reply: "\e[?0u" }
      - name: leaves the stack of the other screen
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

  - id: KITTY.SET
    name: Set Keyboard Flags
    syntax: "CSI = {flags} ; {how} u"
    params: { how: { default: 1 } }
    sources: [kitty-keyboard]
    rule: Replaces the keyboard flags in force (1, the default), adds to them (2) or takes from them (3).
    effect:
      - let: { old: "number(kitty_flags[page == 1])" }
      - match: how
        cases:
          1: [{ set: { "kitty_flags[page == 1]": flags & 31 } }]
          2: [{ set: { "kitty_flags[page == 1]": old | flags & 31 } }]
          3: [{ set: { "kitty_flags[page == 1]": old - (old & flags) } }]
    de_facto:
      - when: flags > 1 and how != 3
        why: A terminal may offer only some of the flags, and then reports only those.
      - when: how == 0 or how > 3
        why: The specification defines only the modes 1 to 3.
    undo: "\e[=0u"
    examples:
      - { name: sets a flag, send: "\e[=1u", then: "\e[?u", reply: "\e[?1u" }
      - { name: replaces the flags, given: "\e[=1u", send: "\e[=0;1u", then: "\e[?u", reply: "\e[?0u" }
      - { name: adds a flag, send: "\e[=1;2u", then: "\e[?u", reply: "\e[?1u" }
      - { name: keeps the others when it adds, given: "\e[=1u", send: "\e[=0;2u", then: "\e[?u", reply: "\e[?1u" }
      - { name: takes a flag away, given: "\e[=1u", send: "\e[=1;3u", then: "\e[?u", reply: "\e[?0u" }
      - { name: keeps the others when it takes away, given: "\e[=1u", send: "\e[=2;3u", then: "\e[?u", reply: "\e[?1u" }
      - name: does not push
        given: "\e[>1u\e[>1u"
        send: "\e[=0u"
        then: "\e[?u\e[<u\e[?u"
        reply: "\e[?0u\e[?1u"

  # From here on the order matters: each entry adds one flag to those that the entries below it know.
  - id: KEY.KITTY.MODIFIER
    name: Modifier Keys, as Reports
    syntax: KEY Shift_L Control_L Alt_L Super_L Meta_L
    when: number(kitty_flags[page == 1]) & 8 and not keyboard_locked
    sources: [kitty-keyboard]
    rule: Under flag 8, a modifier key is reported like any other, by a number of its own.
    errata:
      - Early editions do not say whether such a report has the key's own bit; later ones set it on a press.
    effect:
      - let: { bit: "number(before(after('Shift_L1 Alt_L2 Control_L4 Meta_L8 Super_L16', key_name), ' '))" }
      - kitty_modifiers: { keys: bit, released: 0 }
      - if: number(kitty_flags[page == 1]) & 2
        then: [{ kitty_modifiers: { keys: bit, released: 1 } }]
    examples:
      - { name: reports Shift, given: "\e[>9u", send: "<key Shift_L>", reply: "\e[57441;2u", form: "(;[12])?u" }
      - { name: reports Ctrl, given: "\e[>9u", send: "<key Control_L>", reply: "\e[57442;5u", form: "(;[15])?u" }

  - id: KEY.KITTY.TEXT
    name: Keys with Their Text
    syntax: KEY
    when: (number(kitty_flags[page == 1]) & 24) == 24
    sources: [kitty-keyboard]
    rule: Under flags 8 and 16, the report of a key that types something has that text's code as a third field.
    effect: [{ kitty_key: { known: 31 } }]
    # This also matches between any two bytes, which makes its parts optional: fields that hold their
    # default of 1, a base layout key that repeats the `a`, and the reports of the modifier keys.
    form: &optional '(;1?(:1)?;|\b1;1(:1?)?|;1(:1?)?|:1|::?97|\x1b\[5744[1-6][0-9;:]*u)?'
    examples:
      - { name: adds the letter, given: &text "\e[>9u\e[>25u", send: "<key a>", reply: "\e[97;;97u" }
      - { name: adds the capital, given: *text, send: "<key Shift+a>", reply: "\e[57441;2u\e[97;2;65u" }
      - { name: adds the shifted sign, given: *text, send: "<key Shift+4>", reply: "\e[57441;2u\e[52;2;36u" }
      - { name: adds nothing to a cursor key, given: *text, send: "<key Up>", reply: "\e[A" }
      - name: adds no control character
        given: *text
        send: "<key Return>"
        reply: "\e[13u"
        de_facto: Only later editions of the specification bar control characters from the text.
      - name: works with all the other flags
        given: "\e[>31u"
        send: "<key Shift+a>"
        reply: "\e[57441;2u\e[97:65;2;65u\e[97:65;2:3u\e[57441;1:3u"
        de_facto: The specification does not say whether a release has text; in kitty it has none.

  - id: KEY.KITTY.ALTERNATE
    name: Keys with Their Shifted Form
    syntax: KEY
    when: number(kitty_flags[page == 1]) & 4 and number(kitty_flags[page == 1]) & 9
    sources: [kitty-keyboard]
    rule: Under flag 4, a report that has Shift gives the shifted character after the key's number and a colon.
    effect: [{ kitty_key: { known: 15 } }]
    form: *optional
    examples:
      - { name: adds the capital, given: &alternate "\e[>1u\e[>5u", send: "<key Alt+Shift+a>", reply: "\e[97:65;4u" }
      - { name: adds nothing without Shift, given: *alternate, send: "<key Ctrl+a>", reply: "\e[97;5u" }
      - { name: leaves text as it is, given: *alternate, send: "<key Shift+a>", reply: "A" }
      - { name: works with flag 8, given: "\e[>5u\e[>13u", send: "<key Shift+a>", reply: "\e[57441;2u\e[97:65;2u" }

  - id: KEY.KITTY.EVENTS
    name: Key Releases
    syntax: KEY
    when: number(kitty_flags[page == 1]) & 2 and number(kitty_flags[page == 1]) & 9
    sources: [kitty-keyboard]
    rule: Under flag 2, a key is reported again when it is released, with a colon and 3 after its modifiers.
    effect: [{ kitty_key: { known: 11 } }]
    form: *optional
    de_facto:
      - when: not (number(kitty_flags[page == 1]) & 8) and key_code and held <= 1
        why: The specification gives no events to a key that is sent as text, but kitty reports its release.
      - when: not (number(kitty_flags[page == 1]) & 8) and contains(' Return Tab BackSpace ', ' ' + key_name + ' ')
        why: Only later editions of the specification deny Enter, Tab and Backspace a release.
    examples:
      - { name: reports the release of Escape, given: &events "\e[>1u\e[>3u", send: "<key Escape>", reply: "\e[27u\e[27;1:3u" }
      - { name: reports that of a cursor key, given: *events, send: "<key Up>", reply: "\e[A\e[1;1:3A" }
      - { name: reports that of a function key, given: *events, send: "<key F5>", reply: "\e[15~\e[15;1:3~" }
      - { name: repeats the modifiers, given: *events, send: "<key Ctrl+a>", reply: "\e[97;5u\e[97;5:3u" }
      - { name: follows text with a release, given: *events, send: "<key a>", reply: "a\e[97;1:3u" }
      - { name: leaves out the release of Enter, given: *events, send: "<key Return>", reply: "\r" }
      - { name: reports a letter under flag 8, given: &both "\e[>3u\e[>11u", send: "<key a>", reply: "\e[97u\e[97;1:3u" }
      - { name: reports Enter under flag 8, given: *both, send: "<key Return>", reply: "\e[13u\e[13;1:3u" }

  - id: KEY.KITTY.ALL
    name: All Keys as Reports
    syntax: KEY
    when: number(kitty_flags[page == 1]) & 8
    sources: [kitty-keyboard]
    rule: Under flag 8 no key is sent as text or as a control character, not even Enter, Tab or Backspace.
    effect: [{ kitty_key: { known: 9 } }]
    form: *optional
    examples:
      - { name: reports a letter, given: &all "\e[>1u\e[>9u", send: "<key a>", reply: "\e[97u" }
      - { name: reports a capital by its small letter, given: *all, send: "<key Shift+a>", reply: "\e[57441;2u\e[97;2u" }
      - { name: reports the space bar, given: *all, send: "<key space>", reply: "\e[32u" }
      - { name: reports Enter, given: *all, send: "<key Return>", reply: "\e[13u" }
      - { name: reports Tab, given: *all, send: "<key Tab>", reply: "\e[9u" }
      - { name: reports Backspace, given: *all, send: "<key BackSpace>", reply: "\e[127u" }
      - { name: reports a sign of the keypad, given: *all, send: "<key KP_Subtract>", reply: "\e[57412u" }
      - { name: needs no other flag, given: "\e[>8u", send: "<key a>", reply: "\e[97u" }
      - { name: ends with a pop, given: *all, send: "<key a>", then: "\e[<u<key a>", reply: "\e[97ua" }

  - id: KEY.KITTY.TWO-FORMS
    name: Home, End and F1 to F4, Disambiguated
    syntax: KEY Home End F1 F2 F3 F4
    when: number(kitty_flags[page == 1]) & 1
    sources: [kitty-keyboard]
    rule: Under flag 1 these keys are sent with CSI, never SS3, and either a letter or a number and a tilde.
    errata:
      - Early editions allow CSI R for F3; later ones do not, as it looks like a cursor position report.
    effect: [{ kitty_key: { known: 1 } }]
    examples:
      - { name: sends F1 with CSI, given: "\e[>1u", send: "<key F1>", reply: "\e[P", form: 'P|11~' }
      - { name: sends F3 with CSI, given: "\e[>1u", send: "<key F3>", reply: "\e[13~", form: 'R|13~' }
      - { name: ignores DECCKM, given: "\e[?1h\e[>1u", send: "<key Home>", reply: "\e[H", form: 'H|7~' }
      - { name: adds modifiers, given: "\e[>1u", send: "<key Alt+End>", reply: "\e[1;3F", form: '1;3F|8;3~' }

  - id: KEY.KITTY.KEYPAD
    name: The Keypad, Disambiguated
    syntax: KEY KP_Enter KP_Left KP_Right KP_Up KP_Down KP_Prior KP_Next KP_Home KP_End KP_Insert KP_Delete
    when: number(kitty_flags[page == 1]) & 1
    sources: [kitty-keyboard]
    rule: Under flag 1, the keys of the keypad that type nothing are reported by numbers of their own.
    errata:
      - Early editions say this of the whole keypad; later ones, like kitty, leave out the keys that type.
    effect: [{ kitty_key: { known: 1 } }]
    form: *optional
    cases: { contexts: [kitty-disambiguate] }
    examples:
      - { name: tells its Enter from the main one, given: "\e[>1u", send: "<key KP_Enter>", reply: "\e[57414u" }

  - id: KEY.KITTY.DISAMBIGUATE
    name: Disambiguated Keys
    syntax: KEY
    when: >-
      number(kitty_flags[page == 1]) & 1 and not contains(' Home End F1 F2 F3 F4 KP_Enter KP_Left KP_Right
      KP_Up KP_Down KP_Prior KP_Next KP_Home KP_End KP_Insert KP_Delete ', ' ' + key_name + ' ')
    sources: [kitty-keyboard]
    rule: >-
      Under flag 1, a key that types nothing is reported as CSI number ; modifiers and a final byte. A
      character key's number is its unshifted code. The modifiers are 1, plus 1 for Shift, 2 for Alt,
      4 for Ctrl, 8 for Super and 32 for Meta. Enter, Tab and Backspace still send their control characters.
    effect: [{ kitty_key: { known: 1 } }]
    form: *optional
    de_facto:
      - when: held & 8
        why: Which key is Meta, if any, is up to the terminal and the keyboard's layout.
      - when: held and contains(' Return Tab BackSpace ', ' ' + key_name + ' ')
        why: The specification exempts these keys without a word on modifiers; with any, kitty reports them.
    cases:
      contexts: [kitty-disambiguate]
      send: { letter: "<key i>" }
      modifiers: [Shift, Alt, Ctrl]
    examples:
      - { name: reports Escape, given: "\e[>1u", send: "<key Escape>", reply: "\e[27u" }
      - { name: reports an interrupt, given: "\e[>1u", send: "<key Ctrl+c>", reply: "\e[99;5u" }
      - { name: reports what would look like CSI, given: "\e[>1u", send: "<key Alt+[>", reply: "\e[91;3u" }
      - { name: reports a sign by its unshifted key, given: "\e[>1u", send: "<key Alt+Shift+;>", reply: "\e[59;4u" }
      - { name: counts Super as 8, given: "\e[>1u", send: "<key Super+i>", reply: "\e[105;9u" }
      - { name: ignores DECCKM, given: "\e[?1h\e[>1u", send: "<key Up>", reply: "\e[A" }
      - { name: adds modifiers to a cursor key, given: "\e[>1u", send: "<key Ctrl+Left>", reply: "\e[1;5D" }
      - { name: adds modifiers to an editing key, given: "\e[>1u", send: "<key Ctrl+Delete>", reply: "\e[3;5~" }
      - { name: numbers F13 from the private use area, given: "\e[>1u", send: "<key F13>", reply: "\e[57376u" }
      - { name: leaves Enter, given: "\e[>1u", send: "<key Return>", reply: "\r" }
      - { name: leaves Tab, given: "\e[>1u", send: "<key Tab>", reply: "\t" }
      - { name: leaves Backspace, given: "\e[>1u", send: "<key BackSpace>", reply: "\x7f", form: '[\x08\x7f]' }
      - { name: reports Enter with Shift, given: "\e[>1u", send: "<key Shift+Return>", reply: "\e[13;2u" }
      - { name: reports Tab with Shift, given: "\e[>1u", send: "<key Shift+Tab>", reply: "\e[9;2u" }
