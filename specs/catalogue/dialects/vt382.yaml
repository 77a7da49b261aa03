# The Japanese sets of the VT382. The tables were measured on xterm 398 as that model.
format: 1

profiles:
  - { id: vt382, name: DEC VT382, extends: vt220, initial: { level: 3 } }

citations:
  jis-set:
    source: xterm-411
    section: Controls beginning with ESC, ESC ( C
    demands: On a VT382 the final byte I selects JIS Katakana, and J selects JIS Roman.

entries:
  - id: SCS.I
    name: Select Character Set, JIS Katakana
    syntax: "ESC {slot:()*+} I"
    profiles: [vt382]
    sources: [xterm-411]
    rule: Loads the half-width katakana into G0, G1, G2 or G3.
    charset:
      from: "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_"
      to: "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
    effect: [designate: { slot: slot, number: "charset('SCS.I')" }]
    examples:
      - { name: prints katakana, cite: jis-set, send: "\e(I", then: "123", rows: ["ｱｲｳ"] }

  - id: SCS.J
    name: Select Character Set, JIS Roman
    syntax: "ESC {slot:()*+} J"
    profiles: [vt382]
    sources: [xterm-411]
    rule: Loads ASCII with a yen sign and an overline into G0, G1, G2 or G3.
    charset: { from: "\\~", to: "¥‾" }
    effect: [designate: { slot: slot, number: "charset('SCS.J')" }]
    examples:
      - { name: prints a yen sign and an overline, cite: jis-set, send: "\e(J", then: "a\\~", rows: ["a¥‾"] }
