# The keys of the IBM PC, and their reassignment by ANSI.SYS.
format: 1

variables:
  # The result of `read_pc_key`: decimal codes with a semicolon between, or nothing.
  pc_pressed: { initial: "", groups: [] }

routines:
  read_pc_key:
    do:
      - let:
          n: number(after(key_name, 'F'))
          scan: before(after(' Home71 Up72 Prior73 Left75 Right77 End79 Down80 Next81 Insert82 Delete83', ' ' + key_name), ' ')
      - read_key
      - set: { pc_pressed: "key_shifted > 0 ? '' + key_typed : scan != '' ? '0;' + scan : ''" }
      - if: n >= 1 and n <= 10
        then: [set: { pc_pressed: "'0;' + (n + (held & 2 ? 103 : held & 4 ? 93 : held & 1 ? 83 : 58))" }]

  send_pc_codes:
    texts: [codes]
    do:
      - if: codes != ''
        then:
          - each: { as: code, of: codes, split: ";", do: [send_key: { text: raw(number(code) & 255) }] }

entries:
  - id: KEY.ANSI-SYS.EXTENDED
    name: Extended Keys of the IBM PC
    syntax: KEY F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 Home Up Prior Left Right End Down Next Insert Delete
    profiles: [ansi-sys]
    sources: [ansi-sys, ms-dos-ansi]
    rule: >-
      A key without an ASCII code sends NUL and its extended code. F1 to F10 are 59 to 68; from 84
      with Shift, 94 with Ctrl and 104 with Alt.
    effect: [read_pc_key, send_pc_codes: { codes: pc_pressed }]
    cases: { contexts: [keys-plain] }
    examples:
      - { name: sends 0 and 68 for F10, send: "<key F10>", reply: "\0D" }
      - { name: has other codes with Shift, send: "<key Shift+F1>", reply: "\0T" }

  - id: KEY.ANSI-SYS.REASSIGNED
    name: Reassigned Keys
    syntax: KEY
    when: pc_key != ''
    profiles: [ansi-sys]
    sources: [ansi-sys, ms-dos-ansi]
    rule: A key that has been reassigned sends the codes that it was last given.
    effect:
      - read_pc_key
      - let: { codes: "before(after(' ' + pc_key + '=' + pc_key_codes + pc_earlier_keys, ' ' + pc_pressed + '='), ' ')" }
      - send_pc_codes: { codes: "codes != '' ? codes : pc_pressed" }
    examples:
      - { name: sends the new code, given: "\e[65;81p", send: "<key Shift+a>", reply: "Q" }
      - { name: leaves the small letter, given: "\e[65;81p", send: "<key a>", reply: "a" }
      - { name: sends a string for an extended key, given: "\e[0;68;\"dir\";13p", send: "<key F10>", reply: "dir\r" }
      - { name: keeps an earlier key, given: "\e[65;81p\e[0;68;82p", send: "<key Shift+a><key F10>", reply: "QR" }
      - { name: takes the latest codes, given: "\e[65;81p\e[65;65p", send: "<key Shift+a>", reply: "A" }
