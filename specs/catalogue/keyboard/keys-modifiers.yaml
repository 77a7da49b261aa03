# How modifiers are sent: the options of XTMODKEYS, and Alt and Meta on keys that send a character.
format: 1

# Two of xterm's resources. Start it with `altIsNotMeta: true` or
# `formatOtherKeys: 1` for these.
profiles:
  - { id: alt-keys, name: A VT220 with xterm's separate Alt and Meta, extends: vt220, initial: { utf8: 1, c1_controls: 0 } }
  - id: csi-u-keys
    name: A VT220 with xterm's formatOtherKeys
    extends: vt220
    enter: "\e[>4;2m"
    initial: { modify_other_keys: 2 }

constants:
  # The values of `modify_other_keys`.
  OTHER_KEYS_SOME: 1
  OTHER_KEYS_ALL: 2
  OTHER_KEYS_EVERY: 3
  # What Shift and Ctrl add to a function key's number while modifyFunctionKeys is disabled.
  KEY_SHIFT_BANK: 10
  KEY_CTRL_BANK: 20

choices:
  - id: other-keys-form
    name: The form of modifyOtherKeys' reports
    variable: other_keys_code_first
    probe: "\e[>4;2m<key Ctrl+Tab>\e[>4m"
    options:
      tilde: { value: 0, means: CSI 27 ; modifiers ; code ~, source: xterm-411, section: Alt and Meta Keys }
      csi-u: { value: 1, means: CSI code ; modifiers u, source: xterm-411, section: Alt and Meta Keys }

routines:
  other_key:
    params: [is_reported, bits]
    do:
      - if: not is_reported or (held and (held & ignored_modifiers) == held)
        then: [ordinary_key: { with: held & META }, stop]
      - let: { m: bits + 1 }
      - if: other_keys_code_first or format_other_keys or profile('csi-u-keys')
        then: [send_key: { text: "KEY_ESC + '[' + key_shifted + ';' + m + 'u'" }]
        else: [send_key: { text: "KEY_ESC + '[27;' + m + ';' + key_shifted + '~'" }]

  other_key_at_level_2:
    do:
      - read_key
      - let: { is_plain: "key_shifted > KEY_SPACE and key_shifted < KEY_AT or key_name == 'Tab' or key_name == 'Linefeed'" }
      - other_key:
          is_reported: not (held == SHIFT and is_plain or held == CTRL and key_name == 'BackSpace')
          bits: held & KEY_MODIFIERS

contexts:
  - { id: keys-cursor-disabled, given: "\e[?1h\e[>1n", de_facto: The documents do not say what a key sends once its option is disabled. }
  - { id: keys-cursor-0, groups: [keys-cursor-options], given: "\e[?1h\e[>1;0m" }
  - { id: keys-cursor-1, groups: [keys-cursor-options], given: "\e[?1h\e[>1;1m" }
  - { id: keys-cursor-3, groups: [keys-cursor-options], given: "\e[?1h\e[>1;3m" }
  - { id: keys-function-1, groups: [keys-function-options], given: "\e[>2;1m" }
  - { id: keys-function-3, groups: [keys-function-options], given: "\e[>2;3m" }
  - { id: keys-function-disabled, given: "\e[>2n" }
  - { id: keys-other-1, given: "\e[>4;1m" }
  - { id: keys-other-2, given: "\e[>4;2m" }
  - id: keys-classes-1
    given: "\e[>4;1m"
    de_facto: &unlisted The documents do not list which combinations are reported, nor with which code.
  - { id: keys-classes-2, given: "\e[>4;2m", de_facto: *unlisted }
  - { id: keys-meta, given: "", de_facto: &meta "The documents make Meta a parameter only under the resource alwaysUseMods, but xterm does so anyway." }
  - { id: keys-meta-escape, given: "\e[?1036l\e[?1036h" }
  # Each mode is first put the other way, since its initial state is the terminal's own choice.
  - { id: keys-neither-escapes, groups: [keys-escapes], given: "\e[?1036;1039h\e[?1036l\e[?1039l" }
  - { id: keys-alt-escapes, groups: [keys-escapes], given: "\e[?1036h\e[?1036l\e[?1039h" }
  - { id: keys-meta-escapes, groups: [keys-escapes], given: "\e[?1039h\e[?1039l\e[?1036h" }
  - { id: keys-both-escape, groups: [keys-escapes], given: "\e[?1036h\e[?1039h" }

entries:
  - id: KEY.MODIFY.META
    name: Meta as a Parameter
    syntax: KEY
    sources: [xterm-411, xterm-2010]
    rule: On a cursor, editing or function key, Meta adds 8 to the parameter for the modifiers.
    cases: { contexts: [keys-meta], send: { Meta+F6: "<key Meta+F6>" }, modifiers: [Shift, Alt, Ctrl] }
    examples:
      - { name: adds 8 on a cursor key, send: "<key Meta+Left>", reply: "\e[1;9D", de_facto: *meta }
      - { name: adds 8 on an editing key, send: "<key Meta+Delete>", reply: "\e[3;9~", de_facto: *meta }
      - name: sends no ESC before a sequence
        given: "\e[?1036h"
        send: "<key Meta+F1>"
        reply: "\e[1;9P"
        de_facto: *meta

  - id: KEY.MODIFY.CURSOR
    name: Cursor Keys under modifyCursorKeys
    syntax: KEY Left End
    sources: [xterm-411, xterm-2010, xterm-manual]
    rule: >-
      At 0 the modifiers are the first parameter. At 1 the sequence also starts with CSI; at 2 they
      are the second parameter; at 3 it is also marked with `>`. Disabled, they are left out.
    cites:
      places:
        source: xterm-manual
        section: modifyCursorKeys
        demands: >-
          On a cursor key that has modifiers, 0 makes them the first parameter; 1 also starts the sequence
          with CSI; 2 makes them the second parameter; 3 also marks the sequence with `>`. Other keys are not
          affected.
        contexts: [keys-cursor-options]
        optional: true
    cases: { contexts: [keys-cursor-options, keys-cursor-disabled], send: { Ctrl+Left: "<key Ctrl+Left>", Alt+End: "<key Alt+End>" } }
    examples:
      - { name: puts the modifiers first at 1, given: "\e[>1;1m", send: "<key Ctrl+Left>", reply: "\e[5D" }
      - { name: keeps SS3 at 0, cite: places, given: "\e[?1h\e[>1;0m", send: "<key Ctrl+Right>", reply: "\eO5C" }
      - { name: marks the sequence at 3, cite: places, given: "\e[>1;3m", send: "<key Ctrl+Right>", reply: "\e[>1;5C" }
      - { name: leaves a key without modifiers, cite: places, given: "\e[>1;3m", send: "<key Left>", reply: "\e[D" }
      - name: leaves the function keys
        cite: places
        given: "\e[>1;3m"
        send: "<key Ctrl+Left><key Ctrl+F6>"
        reply: "\e[>1;5D\e[17;5~"

  - id: KEY.MODIFY.FUNCTION
    name: Function Keys under modifyFunctionKeys
    syntax: KEY F2 F6
    sources: [xterm-411, xterm-2010, xterm-manual]
    rule: The values 0 to 3 place the modifiers of a function key as they do those of a cursor key.
    cites:
      places:
        source: xterm-manual
        section: modifyFunctionKeys
        demands: >-
          On a function key that has modifiers, 1 starts the sequence with CSI; 2 also keeps them from being
          the first parameter; 3 also marks the sequence with `>`. Other keys are not affected.
        contexts: [keys-function-options]
        optional: true
    cases: { contexts: [keys-function-options], send: { Ctrl+F2: "<key Ctrl+F2>", Shift+F4: "<key Shift+F4>" } }
    examples:
      - { name: marks the sequence at 3, given: "\e[>2;3m", send: "<key Ctrl+F6>", reply: "\e[>17;5~" }
      - name: keeps SS3 at 0
        given: "\e[>2;0m"
        send: "<key Ctrl+F2>"
        reply: "\eO5Q"
        de_facto: The manual says both that 0 puts the modifiers first and that it makes further keys of them.
      - name: leaves the cursor keys
        cite: places
        given: "\e[>2;3m"
        send: "<key Ctrl+F6><key Ctrl+Left>"
        reply: "\e[>17;5~\e[1;5D"

  - id: KEY.MODIFY.NUMBERED
    name: Further Function Keys by Shift and Ctrl
    syntax: KEY F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 F13 F14 F15 F16 F17 F18 F19 F20
    dialect: any
    when: modify_function_keys <= KEY_STYLE_NONE and has_pc_function_keys and not (vt52 and function_key_places[key_name] <= 4)
    sources: [xterm-411, xterm-2010, xterm-manual]
    rule: While modifyFunctionKeys is disabled, Shift adds 10 to a function key's number and Ctrl adds 20.
    errata:
      - The manual says this of the value 0, and has Ctrl add 10 and Shift 20.
    effect:
      - function_key:
          n: "function_key_places[key_name] + (held & SHIFT ? KEY_SHIFT_BANK : 0) + (held & CTRL ? KEY_CTRL_BANK : 0)"
          style: KEY_STYLE_NONE
    de_facto:
      - { when: held, why: The documents do not agree with each other on the numbers. }
    cases: { contexts: [keys-function-disabled], send: { Ctrl+F2: "<key Ctrl+F2>" }, modifiers: [Shift] }
    examples:
      - { name: makes F16 of F6, given: "\e[>2n", send: "<key Shift+F6>", reply: "\e[29~" }
      - name: leaves a plain F2
        given: "\e[>2n"
        send: "<key F2>"
        reply: "\eOQ"
        de_facto: The documents do not say what F1 to F4 send once the option is disabled.

  # From here on the order matters: modifyOtherKeys comes before the modes for Meta.
  - id: KEY.OTHER.2
    name: Other Keys under modifyOtherKeys 2
    syntax: KEY
    when: modify_other_keys >= OTHER_KEYS_ALL and held & KEY_MODIFIERS and key_is_ordinary
    sources: [xterm-411, xterm-manual]
    rule: At 2, a key that sends a character sends CSI 27 ; m ; code ~ when it has modifiers.
    cites:
      all:
        source: xterm-411
        section: Alt and Meta Keys
        demands: >-
          At 2, every modifier makes an ordinary key send CSI 27 ; modifiers ; code ~, or in the other format
          CSI code ; modifiers u.
        contexts: [keys-other-2]
        optional: true
      only:
        source: xterm-manual
        section: modifyOtherKeys
        demands: The option does not apply to the cursor keys, and 0 switches it off.
    errata:
      - The document has Shift+Tab send CSI 27 ; 2 ; 9 ~. Where the layout makes that ISO_Left_Tab, as is usual, it sends CSI Z.
    effect: [other_key_at_level_2]
    de_facto: &level-2
      - { when: held & (SHIFT | META), why: "The documents do not say which code a shifted key has, nor which key is Meta." }
      - { when: not key_code and key_name != 'Tab', why: The manual both exempts these keys and includes them. }
    cases:
      contexts: [keys-other-2]
      send: { letter: "<key y>", sign: "<key ;>", Tab: "<key Tab>" }
      modifiers: [Shift, Alt, Ctrl]
    examples:
      - name: tells Ctrl and I from Tab
        given: &two "\e[>4;2m"
        send: "<key Ctrl+i>"
        reply: "\e[27;5;105~"
        form: &tab '27;5;105~|105;5u'
      - name: reports a space
        cite: all
        given: *two
        send: "<key Ctrl+space>"
        reply: "\e[27;5;32~"
        form: '27;5;32~|32;5u'
      - name: reports a digit
        cite: all
        given: *two
        send: "<key Ctrl+3>"
        reply: "\e[27;5;51~"
        form: '27;5;51~|51;5u'
      - name: reports Alt
        cite: all
        given: *two
        send: "<key Alt+y>"
        reply: "\e[27;3;121~"
        form: '27;3;121~|121;3u'
      - { name: reports Return, given: *two, send: "<key Shift+Return>", reply: "\e[27;2;13~" }
      - { name: reports Escape, given: *two, send: "<key Shift+Escape>", reply: "\e[27;2;27~" }
      - { name: reports Backspace, given: *two, send: "<key Alt+BackSpace>", reply: "\e[27;3;127~" }
      - { name: reports Meta, given: *two, send: "<key Meta+y>", reply: "\e[27;9;121~" }
      - name: leaves the cursor keys
        cite: [only, all]
        given: *two
        send: "<key Ctrl+i><key Ctrl+Left>"
        reply: "\e[27;5;105~\e[1;5D"
        form: *tab
      - { name: ends at 0, cite: [only, ctrl-keys], given: "\e[>4;2m\e[>4;0m", send: "<key Ctrl+i>", reply: "\t" }

  - id: KEY.OTHER.3
    name: Other Keys under modifyOtherKeys 3
    syntax: KEY
    when: modify_other_keys == OTHER_KEYS_EVERY and not held and key_is_ordinary
    sources: [xterm-411]
    rule: At 3, a key that sends a character sends CSI 27 ; 1 ; code ~ even with no modifier.
    cites:
      every:
        source: xterm-411
        section: Alt and Meta Keys
        demands: At 3, a key with no modifier is reported too; the space bar sends CSI 27 ; 1 ; 32 ~.
        optional: true
    effect: [read_key, other_key: { is_reported: 1, bits: 0 }]
    examples:
      - { name: reports a space, given: "\e[>4;3m", send: "<key space>", reply: "\e[27;1;32~" }

  - id: KEY.OTHER.1
    name: Other Keys under modifyOtherKeys 1
    syntax: KEY
    when: modify_other_keys == OTHER_KEYS_SOME and held & (SHIFT | ALT | CTRL) and (key_code or key_name in key_own_controls)
    sources: [xterm-411, xterm-manual]
    rule: >-
      At 1, a key sends CSI 27 ; m ; code ~ with Alt, and with Ctrl where that makes no control
      character. Well-known combinations send what they always do.
    cites:
      usual:
        source: xterm-411
        section: Alt and Meta Keys
        demands: >-
          At 1, Shift and Ctrl do to a character what they usually do; it is other modifiers that bring a
          report.
        contexts: [keys-other-1]
      known:
        source: xterm-manual
        section: modifyOtherKeys
        demands: At 1, well-known combinations such as Ctrl with the space bar still send their control character.
    effect:
      - read_key
      - let:
          is_lost: "held & CTRL and (key_code ? key_typed == key_shifted or char(key_shifted) == '?' : key_name == 'Tab')"
      - other_key:
          is_reported: (held & ALT or is_lost or key_name == 'Return') and not (key_name == 'Tab' and held & SHIFT)
          # Without Ctrl, Shift shows in the character alone.
          bits: "held & (key_code and not (held & CTRL) ? ALT | CTRL | META : KEY_MODIFIERS)"
    de_facto:
      - when: not (held == SHIFT and key_code or held == CTRL and (key_is_letter or key_code == KEY_SPACE))
        why: The document says that only Alt and Meta are reported at 1, and the manual that they are not.
    cases:
      contexts: [keys-other-1]
      send: { letter: "<key y>", sign: "<key ;>" }
      modifiers: [Shift, Alt, Ctrl]
    examples:
      - { name: reports Ctrl with a sign, given: &one "\e[>4;1m", send: "<key Ctrl+,>", reply: "\e[27;5;44~" }
      - { name: reports Alt with Tab, given: *one, send: "<key Alt+Tab>", reply: "\e[27;3;9~" }
      - { name: reports Ctrl with Return, given: *one, send: "<key Ctrl+Return>", reply: "\e[27;5;13~" }
      - { name: leaves Ctrl with a space, cite: known, given: *one, send: "<key Ctrl+space>", reply: "\0" }

  - id: KEY.OTHER.CLASSES
    name: Each Class of Key under modifyOtherKeys
    syntax: KEY
    sources: [xterm-411, xterm-manual]
    rule: modifyOtherKeys changes only keys that send a character; cursor, editing, function and keypad keys stay as they are.
    cases:
      contexts: [keys-classes-1, keys-classes-2]
      send: {
        Shift+digit: "<key Shift+2>", Ctrl+digit: "<key Ctrl+7>", Shift+space: "<key Shift+space>", Alt+space: "<key Alt+space>",
        Shift+Return: "<key Shift+Return>", Ctrl+Escape: "<key Ctrl+Escape>", Alt+Escape: "<key Alt+Escape>",
        Shift+BackSpace: "<key Shift+BackSpace>", Ctrl+BackSpace: "<key Ctrl+BackSpace>",
        Alt+Left: "<key Alt+Left>", Ctrl+Delete: "<key Ctrl+Delete>", Shift+F2: "<key Shift+F2>", Ctrl+F6: "<key Ctrl+F6>",
        Ctrl+KP_Enter: "<key Ctrl+KP_Enter>", Alt+KP_Multiply: "<key Alt+KP_Multiply>" }
    examples:
      - { name: reports Ctrl with a full stop, given: "\e[>4;2m", send: "<key Ctrl+.>", reply: "\e[27;5;46~", de_facto: *unlisted }

  - id: KEY.OTHER.CSI-U
    name: Other Keys under formatOtherKeys
    syntax: KEY
    when: held & KEY_MODIFIERS and key_is_ordinary
    profiles: [csi-u-keys]
    sources: [xterm-411, xterm-manual]
    rule: With formatOtherKeys set, modifyOtherKeys reports a key as CSI code ; m u.
    cites:
      format:
        source: xterm-411
        section: Alt and Meta Keys
        demands: With formatOtherKeys, a key that modifyOtherKeys reports is sent as CSI code ; modifiers u.
        contexts: [keys-plain]
    effect: [other_key_at_level_2]
    de_facto: *level-2
    undo: "\e[>4m"
    cases: { contexts: [keys-plain], send: { letter: "<key y>" }, modifiers: [Shift, Alt, Ctrl] }
    examples:
      - { name: puts the code first, send: "<key Ctrl+i>", reply: "\e[105;5u" }
      - { name: reports Alt with Tab, cite: format, send: "<key Alt+Tab>", reply: "\e[9;3u" }

  - id: KEY.META
    name: Character Keys with Meta
    syntax: KEY
    when: held & META and key_is_ordinary
    dialect: any
    sources: [xterm-411, xterm-2010, xterm-manual]
    rule: >-
      While mode 1036 is set, Meta puts ESC before a key's character. Otherwise it adds 128 to the
      character, while mode 1034 is set.
    cites:
      escape:
        source: xterm-411
        section: Functions using CSI, DECSET 1036; Alt and Meta Keys
        demands: While mode 1036 is set, a character key with Meta sends ESC and then its character.
        contexts: [keys-meta-escape]
    effect: [ordinary_key: { with: held & META }]
    de_facto:
      - when: not meta_sends_escape and not meta_sets_eighth_bit
        why: With both modes reset the document has Meta ignored, and the manual has it send ESC.
      - when: not meta_sends_escape and utf8
        why: The document has Meta add 128, but the manual has it do so by default only in an 8-bit locale.
      - { when: held & CTRL and held & SHIFT, why: The documents disagree on what Ctrl and Shift together make of a key. }
      - when: not key_code or held & ALT
        why: The documents show only a character key; what Alt adds is up to a resource.
    cases: { contexts: [keys-meta-escape], send: { Meta+x: "<key Meta+x>" }, modifiers: [Shift, Ctrl] }
    examples:
      - { name: sends ESC first, given: &escape "\e[?1036h", send: "<key Meta+x>", reply: "\ex" }
      - { name: sends ESC before Return, given: *escape, send: "<key Meta+Return>", reply: "\e\r" }
      - { name: sends ESC before Escape, given: *escape, send: "<key Meta+Escape>", reply: "\e\e" }
      - name: adds 128
        given: &high "\e[?1034h\e[?1036h\e[?1036l"
        send: "<key Meta+x>"
        reply: "ø"
        form: '(?-u)\xc3\xb8|\xf8'
      - { name: adds 128 to a capital, given: *high, send: "<key Meta+Shift+x>", reply: "Ø", form: '(?-u)\xc3\x98|\xd8' }
      - { name: is ignored with both modes reset, given: "\e[?1036l\e[?1034l", send: "<key Meta+x>", reply: "x" }
      - { name: needs no mode 1035, cite: escape, given: "\e[?1035l\e[?1036h", send: "<key Meta+x>", reply: "\ex" }
      - name: encodes the sum in UTF-8
        given: *high
        send: "<key Meta+a>"
        reply: "á"

  - id: KEY.ALT
    name: Character Keys with Alt and Meta Apart
    syntax: KEY
    when: key_code and held & (ALT | META)
    profiles: [alt-keys, hterm]
    sources: [xterm-411, xterm-2010, hterm]
    rule: >-
      Alt puts ESC before a character while mode 1039 is set, and Meta while 1036 is. Either adds 128
      to the character while its mode is reset. Together they send one ESC at most.
    cites:
      table:
        source: xterm-411
        section: Alt and Meta Keys
        demands: >-
          With Alt and Meta apart, each puts ESC before the character while its mode (1039, 1036) is set, and
          adds 128 while it is reset. Both together send one ESC at most.
        contexts: [keys-escapes]
    effect: [ordinary_key: { with: held & (ALT | META) }]
    form: '(?-u)\xc3\xb8|\xf8'
    de_facto:
      - when: profile('hterm') and (held & ALT and not alt_sends_escape or held & META and not meta_sends_escape)
        why: hterm's document says only what the modes do while they are set.
    deviations:
      - when: profile('alt-keys') and held & ALT and held & META and alt_sends_escape and not meta_sends_escape
        why: xterm 379 sends ESC and the plain character, without adding 128 for Meta.
    cases: { contexts: [keys-escapes], send: { x: "<key x>" }, modifiers: [Alt, Meta] }
    examples:
      - { name: sends ESC first, given: "\e[?1039h", send: "<key Alt+x>", reply: "\ex" }
      - { name: adds 128, cite: table, given: "\e[?1039h\e[?1039l", send: "<key Alt+x>", reply: "ø" }
      - { name: does both, cite: table, given: "\e[?1039h\e[?1036h\e[?1036l", send: "<key Alt+Meta+x>", reply: "\eø" }
