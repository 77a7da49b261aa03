# How the Linux console turns bytes into glyphs. Its mapping tables apply outside UTF-8 mode, and the
# current one maps both halves of the code. The ROM is taken to be the PC's, code page 437.
format: 1

constants:
  # The slots of the tables. G2 holds no set, and so leaves the upper half as Latin-1.
  # It also stands for G0 in UTF-8 mode, where only SO brings a table into use.
  LINUX_G0: 0
  LINUX_G1: 1
  LINUX_LATIN_1: 2
  LINUX_FONT: 3

variables:
  display_controls: 0
  # The shift to which SGR 10 goes back. SGR 11 and 12 keep their mapping in G3.
  linux_shift: 0

routines:
  # Only the ROM mappings change the upper half.
  linux_invoke:
    params: [slot]
    do:
      - let: { current: "slot == LINUX_G0 ? g0 : slot == LINUX_G1 ? g1 : g3" }
      - set:
          gl: "utf8 and slot == LINUX_G0 ? LINUX_LATIN_1 : slot"
          gr: "slot == LINUX_FONT or current == charset('LINUX.SCS.U') ? slot : LINUX_LATIN_1"

  select_encoding:
    params: [is_utf8]
    do:
      - set: { utf8: is_utf8 }
      - if: profile('linux') and (gl == LINUX_G0 or gl == LINUX_LATIN_1)
        then: [linux_invoke: { slot: LINUX_G0 }]

  linux_font:
    params: [number]
    do:
      - set: { linux_shift: "gl <= LINUX_G1 ? gl : linux_shift", g3: number, display_controls: 1 }
      - linux_invoke: { slot: LINUX_FONT }

entries:
  - id: LINUX.UTF8
    name: Select UTF-8, Obsolete Form
    syntax: "ESC % 8"
    profiles: [linux]
    sources: [x364, console-codes]
    rule: The bytes that follow are read as UTF-8.
    cites:
      selects:
        source: console-codes
        section: ESC- but not CSI-sequences
        demands: ESC % 8 selects UTF-8.
    effect:
      - select_encoding: { is_utf8: 1 }
    examples:
      - name: makes two bytes one character again
        given: "\e%@"
        send: "\e%8"
        then: "añb"
        rows: ["añb"]
        cursor: [1, 4]
      - name: stops using the table of G0
        de_facto: console_codes does not say how the mappings, the shifts and the resets bear on each other.
        given: "\e%@\e(0q"
        send: "\e%8"
        then: "q"
        rows: ["─q"]
      - name: stays with G1 after SO
        de_facto: console_codes does not say how the mappings, the shifts and the resets bear on each other.
        given: "\e%@\e)0\x0e"
        send: "\e%8"
        then: "q"
        rows: ["─"]

  - id: LINUX.SCS.U
    name: Select Character Set, Null Mapping
    syntax: "ESC {slot:()} U"
    profiles: [linux]
    sources: [x364, console-codes]
    rule: Makes G0 or G1 send each byte straight to the character ROM.
    cites:
      maps:
        source: console-codes
        section: Character sets
        demands: U points G0 or G1 at the table that leaves the PC's codes as they are, and B at the one for Latin-1.
    charset:
      from: "\x80\x81\x82\x83\x84\x85\x86\x87\x88\x89\x8a\x8b\x8c\x8d\x8e\x8f\
        \x90\x91\x92\x93\x94\x95\x96\x97\x98\x99\x9a\x9b\x9c\x9d\x9e\x9f\
        \xa0\xa1\xa2\xa3\xa4\xa5\xa6\xa7\xa8\xa9\xaa\xab\xac\xad\xae\xaf\
        \xb0\xb1\xb2\xb3\xb4\xb5\xb6\xb7\xb8\xb9\xba\xbb\xbc\xbd\xbe\xbf\
        \xc0\xc1\xc2\xc3\xc4\xc5\xc6\xc7\xc8\xc9\xca\xcb\xcc\xcd\xce\xcf\
        \xd0\xd1\xd2\xd3\xd4\xd5\xd6\xd7\xd8\xd9\xda\xdb\xdc\xdd\xde\xdf\
        \xe0\xe1\xe2\xe3\xe4\xe5\xe6\xe7\xe8\xe9\xea\xeb\xec\xed\xee\xef\
        \xf0\xf1\xf2\xf3\xf4\xf5\xf6\xf7\xf8\xf9\xfa\xfb\xfc\xfd\xfe\xff"
      to: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
        └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0"
    effect:
      - designate: { slot: slot, number: "charset('LINUX.SCS.U')" }
      - linux_invoke: { slot: gl }
    examples:
      - name: takes the upper half from the ROM
        given: "\e%@"
        send: "\e(U"
        then: "a<0xc9><0xcd><0xbb>"
        rows: ["a╔═╗"]
      - name: gives way to the Latin-1 mapping
        cite: maps
        given: "\e%@"
        send: "\e(U"
        then: "<0xc9>\e(B<0xc9>"
        rows: ["╔É"]

  - id: LINUX.SCS.K
    name: Select Character Set, User Mapping
    syntax: "ESC {slot:()} K"
    profiles: [linux]
    sources: [x364, console-codes]
    rule: Makes G0 or G1 use the table that mapscrn loads. It is not the German set.
    effect:
      - designate: { slot: slot, number: "charset('LINUX.SCS.U')" }
      - linux_invoke: { slot: gl }
    de_facto:
      - why: console_codes does not say what the table holds before one is loaded; the null mapping is assumed.
    examples:
      - name: replaces the line-drawing set
        given: "\e%@\e(0q"
        send: "\e(K"
        then: "q[]"
        rows: ["─q[]"]
      - name: takes effect at once in the slot that is in use
        de_facto: console_codes does not say how the mappings, the shifts and the resets bear on each other.
        given: "\e%@"
        send: "\e(K"
        then: "<0xc9>"
        rows: ["╔"]

  - id: LINUX.SO
    name: Shift Out, for Both Halves
    syntax: "SO"
    when: not utf8
    profiles: [linux]
    sources: [console-codes]
    rule: Outside UTF-8 mode, G1's table maps every byte, those of the upper half too.
    cites:
      shifts:
        source: console-codes
        section: Character sets
        demands: SO makes G1 current, and outside UTF-8 mode its table translates each byte.
    effect:
      - linux_invoke: { slot: LINUX_G1 }
    examples:
      - name: takes the upper half from G1
        given: "\e%@\e)U<0xc9>"
        send: "\x0e"
        then: "<0xc9>"
        rows: ["É╔"]

  - id: LINUX.SI
    name: Shift In, for Both Halves
    syntax: "SI"
    when: not utf8
    profiles: [linux]
    sources: [console-codes]
    rule: Outside UTF-8 mode, G0's table maps every byte, those of the upper half too.
    cites:
      shifts:
        source: console-codes
        section: Character sets
        demands: SI makes G0 current, and outside UTF-8 mode its table translates each byte.
    effect:
      - linux_invoke: { slot: LINUX_G0 }
    examples:
      - name: takes the upper half from G0 again
        given: "\e%@\e)U\x0e<0xc9>"
        send: "\x0f"
        then: "<0xc9>"
        rows: ["╔É"]

  - id: LINUX.SGR.10
    name: Selected Mapping
    syntax: "CSI 10 m"
    profiles: [linux]
    sources: [console-codes]
    rule: Goes back to the table of G0 or G1, stops showing controls, and leaves the high bit alone.
    cites:
      resets:
        source: console-codes
        section: ECMA-48 Select Graphic Rendition
        demands: >-
          10 goes back to the selected mapping, and ends the display of controls and the toggling of the high bit.
    effect:
      - set: { display_controls: 0 }
      - linux_invoke: { slot: "gl <= LINUX_G1 ? gl : linux_shift" }
    examples:
      - name: ends the null mapping
        given: "\e%@\e[11m<0xc9>"
        send: "\e[10m"
        then: "<0xc9>"
        rows: ["╔É"]
      - name: stops toggling the high bit
        cite: resets
        given: "\e%@\e[12mD"
        send: "\e[10m"
        then: "D"
        rows: ["─D"]
      - name: makes HT a control again
        de_facto: console_codes does not say how the mappings, the shifts and the resets bear on each other.
        given: "\e%@\e[11m"
        send: "\e[10m"
        then: "\tX"
        at: { "1;9": "X" }
      - name: stays with G1 after SO
        de_facto: console_codes does not say how the mappings, the shifts and the resets bear on each other.
        given: "\e%@\e)U\x0e"
        send: "\e[10m"
        then: "<0xc9>"
        rows: ["╔"]
      - name: goes back to G1 after both fonts
        de_facto: console_codes does not say how the mappings, the shifts and the resets bear on each other.
        given: "\e%@\e)U\x0e\e[11m\e[12m"
        send: "\e[10m"
        then: "q<0xc9>"
        rows: ["q╔"]
      - name: goes to G0 if nothing was shifted
        de_facto: console_codes does not say how the mappings, the shifts and the resets bear on each other.
        send: "\e[10m"
        then: "q"
        rows: ["q"]
      - name: goes to G0 after a full reset
        de_facto: console_codes does not say how the mappings, the shifts and the resets bear on each other.
        given: "\e%@\x0e\e[11m\ec\e)0"
        send: "\e[10m"
        then: "q"
        rows: ["q"]

  - id: LINUX.SGR.11
    name: Null Mapping
    syntax: "CSI 11 m"
    profiles: [linux]
    sources: [console-codes]
    rule: Sends each byte straight to the character ROM, and shows some controls as glyphs.
    cites:
      maps:
        source: console-codes
        section: ECMA-48 Select Graphic Rendition
        demands: 11 selects the null mapping, which sends a byte straight to the PC's character ROM.
    effect:
      - linux_font: { number: "charset('LINUX.SCS.U')" }
    de_facto: &utf8
      - when: utf8
        why: console_codes describes the mapping tables only outside UTF-8 mode.
    examples:
      - name: takes the upper half from the ROM
        given: "\e%@"
        send: "\e[11m"
        then: "a<0xc9><0xcd><0xbb>"
        rows: ["a╔═╗"]

  - id: LINUX.SGR.12
    name: Null Mapping with the High Bit Toggled
    syntax: "CSI 12 m"
    profiles: [linux]
    sources: [console-codes]
    rule: As SGR 11, but each byte has its high bit toggled first.
    cites:
      maps:
        source: console-codes
        section: ECMA-48 Select Graphic Rendition
        demands: 12 selects the null mapping, and has each byte's high bit toggled before it is looked up.
    charset:
      from: "\x20\x21\x22\x23\x24\x25\x26\x27\x28\x29\x2a\x2b\x2c\x2d\x2e\x2f\
        \x30\x31\x32\x33\x34\x35\x36\x37\x38\x39\x3a\x3b\x3c\x3d\x3e\x3f\
        \x40\x41\x42\x43\x44\x45\x46\x47\x48\x49\x4a\x4b\x4c\x4d\x4e\x4f\
        \x50\x51\x52\x53\x54\x55\x56\x57\x58\x59\x5a\x5b\x5c\x5d\x5e\x5f\
        \x60\x61\x62\x63\x64\x65\x66\x67\x68\x69\x6a\x6b\x6c\x6d\x6e\x6f\
        \x70\x71\x72\x73\x74\x75\x76\x77\x78\x79\x7a\x7b\x7c\x7d\x7e\xa0\
        \xa1\xa2\xa3\xa4\xa5\xa6\xa7\xa8\xa9\xaa\xab\xac\xad\xae\xaf\xb0\
        \xb1\xb2\xb3\xb4\xb5\xb6\xb7\xb8\xb9\xba\xbb\xbc\xbd\xbe\xbf\xc0\
        \xc1\xc2\xc3\xc4\xc5\xc6\xc7\xc8\xc9\xca\xcb\xcc\xcd\xce\xcf\xd0\
        \xd1\xd2\xd3\xd4\xd5\xd6\xd7\xd8\xd9\xda\xdb\xdc\xdd\xde\xdf\xe0\
        \xe1\xe2\xe3\xe4\xe5\xe6\xe7\xe8\xe9\xea\xeb\xec\xed\xee\xef\xf0\
        \xf1\xf2\xf3\xf4\xf5\xf6\xf7\xf8\xf9\xfa\xfb\xfc\xfd\xfe"
      to: "áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧\
        ╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ \
        !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOP\
        QRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
    effect:
      - linux_font: { number: "charset('LINUX.SGR.12')" }
    de_facto: *utf8
    examples:
      - name: prints the upper half of the ROM for ASCII
        given: "\e%@"
        send: "\e[12m"
        then: "IM;"
        rows: ["╔═╗"]
      - name: prints ASCII for the upper half
        cite: maps
        given: "\e%@"
        send: "\e[12m"
        then: "<0xc1><0xe2>"
        rows: ["Ab"]

  - id: LINUX.DECCRM
    name: Display Control Characters
    syntax: "CSI 3 h"
    profiles: [linux]
    sources: [console-codes]
    rule: While it is set outside UTF-8 mode, BEL, HT, VT, CAN, SUB and DEL are shown as glyphs.
    cites:
      shows:
        source: console-codes
        section: Control characters; ECMA-48 Mode Switches
        demands: >-
          While the mode is set, BEL, HT, VT, CAN, SUB and DEL are shown as glyphs, except in UTF-8 mode. Otherwise
          they act as controls.
    mode: { variable: display_controls }
    examples:
      - name: shows a control as a glyph
        given: "\e%@\e(Ua"
        send: "\e[3h"
        then: "\x0bb"
        rows: ["a♂b"]
      - name: lets controls act again once reset
        cite: shows
        given: "\e%@\e[3ha"
        send: "\e[3l"
        then: "\tb"
        at: { "1;1": "a", "1;9": "b" }
      - name: changes nothing in UTF-8 mode
        cite: shows
        given: "a"
        send: "\e[3h"
        then: "\tb"
        at: { "1;1": "a", "1;9": "b" }
      - name: is undone by a full reset
        de_facto: console_codes does not say how the mappings, the shifts and the resets bear on each other.
        send: "\e[3h"
        then: "\ec\e%@\tX"
        at: { "1;9": "X" }

  - id: LINUX.GLYPH.BEL
    name: BEL as a Glyph
    syntax: "BEL"
    when: display_controls and not utf8
    profiles: [linux]
    sources: [console-codes]
    rule: While controls are displayed, it prints the ROM's glyph for its code.
    cites: &glyph
      shown:
        source: console-codes
        section: Control characters; ECMA-48 Select Graphic Rendition
        demands: >-
          SGR 11 selects the null mapping and the display of controls, under which BEL, HT, VT, CAN, SUB and DEL are
          shown as the ROM's glyphs.
    effect: [{ print: { char: 0x2022, times: 1 } }]
    examples:
      - { name: prints its glyph, given: "\e%@\e[11ma", send: "\x07", then: "z", rows: ["a•z"] }

  - id: LINUX.GLYPH.HT
    name: HT as a Glyph
    syntax: "HT"
    when: display_controls and not utf8
    profiles: [linux]
    sources: [console-codes]
    rule: While controls are displayed, it prints the ROM's glyph for its code.
    cites: *glyph
    effect: [{ print: { char: 0x25cb, times: 1 } }]
    examples:
      - { name: prints its glyph, given: "\e%@\e[11ma", send: "\x09", then: "z", rows: ["a○z"] }

  - id: LINUX.GLYPH.VT
    name: VT as a Glyph
    syntax: "VT"
    when: display_controls and not utf8
    profiles: [linux]
    sources: [console-codes]
    rule: While controls are displayed, it prints the ROM's glyph for its code.
    cites: *glyph
    effect: [{ print: { char: 0x2642, times: 1 } }]
    examples:
      - { name: prints its glyph, given: "\e%@\e[11ma", send: "\x0b", then: "z", rows: ["a♂z"] }

  - id: LINUX.GLYPH.CAN
    name: CAN as a Glyph
    syntax: "CAN"
    when: display_controls and not utf8
    profiles: [linux]
    sources: [console-codes]
    rule: While controls are displayed, it prints the ROM's glyph for its code.
    cites: *glyph
    effect: [{ print: { char: 0x2191, times: 1 } }]
    examples:
      - { name: prints its glyph, given: "\e%@\e[11ma", send: "\x18", then: "z", rows: ["a↑z"] }

  - id: LINUX.GLYPH.SUB
    name: SUB as a Glyph
    syntax: "SUB"
    when: display_controls and not utf8
    profiles: [linux]
    sources: [console-codes]
    rule: While controls are displayed, it prints the ROM's glyph for its code.
    cites: *glyph
    effect: [{ print: { char: 0x2192, times: 1 } }]
    examples:
      - { name: prints its glyph, given: "\e%@\e[11ma", send: "\x1a", then: "z", rows: ["a→z"] }

  - id: LINUX.GLYPH.DEL
    name: DEL as a Glyph
    syntax: "DEL"
    when: display_controls and not utf8
    profiles: [linux]
    sources: [console-codes]
    rule: While controls are displayed, it prints the ROM's glyph for its code.
    cites: *glyph
    effect: [{ print: { char: 0x2302, times: 1 } }]
    examples:
      - { name: prints its glyph, given: "\e%@\e[11ma", send: "\x7f", then: "z", rows: ["a⌂z"] }
