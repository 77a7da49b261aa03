# The sets that came with the VT500 series. The tables were measured on xterm as a VT520, which prints a
# reversed question mark for a reserved position.
format: 1

citations:
  vt500-set:
    source: vt510-rm
    section: SCS
    demands: On a VT500 the final bytes name a set, whose characters are then shown in place of those of ASCII.
    optional: true

entries:
  - id: SCS.GREEK
    name: Select Character Set, Greek
    syntax: 'ESC {slot:()*+} " >'
    profiles: [xterm, vt510]
    sources: [xterm-411, vt510-rm]
    rule: >-
      Under DECNRCM, loads the Greek set into G0, G1, G2 or G3. A VT420 lacks the set, and consumes the
      sequence.
    charset: { from: "abcdefghijklmnopqrstuvwxyz", to: "ΑΒΓΔΕΖΗΘΙΚΛΜΝΧΟΠΡΣΤΥΦΞΨΩ  " }
    effect:
      - if: profile('vt510')
        then:
          - designate_national: { slot: slot, number: "charset('SCS.GREEK')" }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e)\">"
        then: "b"
        rows: ["ab"]
      - name: replaces characters of ASCII
        cite: vt500-set
        profile: vt510
        given: "\e[?42h"
        send: "\e)\">"
        then: "\x0eabc"
        rows: ["ΑΒΓ"]

  - id: SCS.TURKISH
    name: Select Character Set, Turkish
    syntax: "ESC {slot:()*+} % 2"
    when: level >= 3
    profiles: [xterm, vt510]
    sources: [xterm-411, vt510-rm]
    rule: >-
      Under DECNRCM, loads the Turkish set into G0, G1, G2 or G3. A VT420 lacks the set, and consumes
      the sequence.
    charset: { from: "&@[\\]^`{|}~", to: "ğİŞÖÇÜĞşöçü" }
    effect:
      - if: profile('vt510')
        then:
          - designate_national: { slot: slot, number: "charset('SCS.TURKISH')" }
        else:
          - designate: { slot: slot, number: ASCII_SET }
    de_facto:
      - when: "not profile('vt510') and (slot == 0 ? g0 : slot == 1 ? g1 : slot == 2 ? g2 : g3)"
        why: The documents do not say what a set that is not on offer leaves in its slot.
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e)%2"
        then: "b"
        rows: ["ab"]
      - name: replaces characters of ASCII
        cite: vt500-set
        profile: vt510
        given: "\e[?42h"
        send: "\e)%2"
        then: "\x0e[\\]"
        rows: ["ŞÖÇ"]
      - name: loads ASCII at level 3 of a VT420
        given: "\e[63;1\"p\e)0"
        send: "\e)%2"
        then: "\x0eq"
        rows: ["q"]
        de_facto: The documents do not say what a set that is not on offer leaves in its slot.

  - id: SCS.HEBREW
    name: Select Character Set, Hebrew
    syntax: "ESC {slot:()*+} % ="
    when: level >= 3
    profiles: [xterm, vt510]
    sources: [xterm-411, vt510-rm]
    rule: >-
      Under DECNRCM, loads the Hebrew set into G0, G1, G2 or G3. A VT420 lacks the set, and consumes the
      sequence.
    charset: { from: "`abcdefghijklmnopqrstuvwxyz", to: "אבגדהוזחטיךכלםמןנסעףפץצקרשת" }
    effect:
      - if: profile('vt510')
        then:
          - designate_national: { slot: slot, number: "charset('SCS.HEBREW')" }
        else:
          - designate: { slot: slot, number: ASCII_SET }
    de_facto:
      - when: "not profile('vt510') and (slot == 0 ? g0 : slot == 1 ? g1 : slot == 2 ? g2 : g3)"
        why: The documents do not say what a set that is not on offer leaves in its slot.
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e)%="
        then: "b"
        rows: ["ab"]
      - name: replaces characters of ASCII
        cite: vt500-set
        profile: vt510
        given: "\e[?42h"
        send: "\e)%="
        then: "\x0e`ab"
        rows: ["אבג"]
      - name: loads ASCII at level 3 of a VT420
        given: "\e[63;1\"p\e)0"
        send: "\e)%="
        then: "\x0eq"
        rows: ["q"]
        de_facto: The documents do not say what a set that is not on offer leaves in its slot.

  - id: SCS.DEC-GREEK
    name: Select Character Set, DEC Greek
    syntax: 'ESC {slot:()*+} " ?'
    profiles: [xterm, vt510]
    sources: [xterm-411, vt510-rm]
    rule: >-
      Loads the DEC Greek set into G0, G1, G2 or G3. A VT420 lacks the set, and consumes the sequence.
    charset:
      from: " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
      to: "\xa0¡¢£⸮¥⸮§¤©ª«⸮⸮⸮⸮°±²³⸮µ¶·⸮¹º»¼½⸮¿ϊΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟ⸮ΠΡΣΤΥΦΧΨΩάέήί⸮όϋαβγδεζηθικλμνξο⸮πρστυφχψωςύώ΄⸮"
    effect:
      - if: profile('vt510')
        then:
          - designate: { slot: slot, number: "charset('SCS.DEC-GREEK')" }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e)\"?"
        then: "b"
        rows: ["ab"]
      - name: replaces characters of ASCII
        cite: vt500-set
        profile: vt510
        send: "\e)\"?"
        then: "\x0eabc"
        rows: ["αβγ"]

  - id: SCS.DEC-HEBREW
    name: Select Character Set, DEC Hebrew
    syntax: 'ESC {slot:()*+} " 4'
    profiles: [xterm, vt510]
    sources: [xterm-411, vt510-rm]
    rule: >-
      Loads the DEC Hebrew set into G0, G1, G2 or G3. A VT420 lacks the set, and consumes the sequence.
    charset:
      from: "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
      to: "¡¢£⸮¥⸮§¨©×«⸮⸮⸮⸮°±²³⸮µ¶·⸮¹÷»¼½⸮¿⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮אבגדהוזחטיךכלםמןנסעףפץצקרשת⸮⸮⸮⸮"
    effect:
      - if: profile('vt510')
        then:
          - designate: { slot: slot, number: "charset('SCS.DEC-HEBREW')" }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e)\"4"
        then: "b"
        rows: ["ab"]
      - name: replaces characters of ASCII
        cite: vt500-set
        profile: vt510
        send: "\e)\"4"
        then: "\x0e`ab"
        rows: ["אבג"]

  - id: SCS.DEC-TURKISH
    name: Select Character Set, DEC Turkish
    syntax: "ESC {slot:()*+} % 0"
    when: level >= 3
    profiles: [xterm, vt510]
    sources: [xterm-411, vt510-rm]
    rule: >-
      Loads the DEC Turkish set into G0, G1, G2 or G3. A VT420 lacks the set, and consumes the sequence.
    charset:
      from: "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
      to: "¡¢£⸮¥⸮§¨©ª«⸮⸮İ⸮°±²³⸮µ¶·⸮¹º»¼½ı¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏĞÑÒÓÔÕÖŒØÙÚÛÜŸŞßàáâãäåæçèéêëìíîïğñòóôõöœøùúûüÿş"
    effect:
      - if: profile('vt510')
        then:
          - designate: { slot: slot, number: "charset('SCS.DEC-TURKISH')" }
        else:
          - designate: { slot: slot, number: ASCII_SET }
    de_facto:
      - when: "not profile('vt510') and (slot == 0 ? g0 : slot == 1 ? g1 : slot == 2 ? g2 : g3)"
        why: The documents do not say what a set that is not on offer leaves in its slot.
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e)%0"
        then: "b"
        rows: ["ab"]
      - name: replaces characters of ASCII
        cite: vt500-set
        profile: vt510
        send: "\e)%0"
        then: "\x0eP^p"
        rows: ["ĞŞğ"]
      - name: loads ASCII at level 3 of a VT420
        given: "\e[63;1\"p\e)0"
        send: "\e)%0"
        then: "\x0eq"
        rows: ["q"]
        de_facto: The documents do not say what a set that is not on offer leaves in its slot.

  - id: SCS.DEC-CYRILLIC
    name: Select Character Set, DEC Cyrillic
    syntax: "ESC {slot:()*+} & 4"
    profiles: [xterm, vt510]
    sources: [xterm-411, vt510-rm]
    rule: >-
      Loads the DEC Cyrillic set into G0, G1, G2 or G3. A VT420 lacks the set, and consumes the
      sequence.
    charset:
      from: " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
      to: "\xa0⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧ"
    effect:
      - if: profile('vt510')
        then:
          - designate: { slot: slot, number: "charset('SCS.DEC-CYRILLIC')" }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e)&4"
        then: "b"
        rows: ["ab"]
      - name: replaces characters of ASCII
        cite: vt500-set
        profile: vt510
        send: "\e)&4"
        then: "\x0eABC"
        rows: ["абц"]

  - id: SCS.SERBO-CROATIAN
    name: Select Character Set, Serbo-Croatian
    syntax: "ESC {slot:()*+} % 3"
    when: level >= 3
    profiles: [xterm, vt510]
    sources: [xterm-411]
    rule: >-
      Under DECNRCM, loads the Serbo-Croatian set into G0, G1, G2 or G3. A VT420 lacks the set, and consumes
      the sequence.
    charset: { from: "@[\\]^`{|}~", to: "ŽŠĐĆČžšđćč" }
    effect:
      - if: profile('vt510')
        then:
          - designate_national: { slot: slot, number: "charset('SCS.SERBO-CROATIAN')" }
        else:
          - designate: { slot: slot, number: ASCII_SET }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e)%3"
        then: "b"
        rows: ["ab"]
      - name: replaces characters of ASCII
        profile: vt510
        given: "\e[?42h"
        send: "\e)%3"
        then: "\x0e@[]"
        rows: ["ŽŠĆ"]
        de_facto: xterm's document names the set and gives no table; this is patch 398's.
      - name: loads ASCII for want of a table
        given: "\e)0"
        send: "\e)%3"
        then: "\x0eq"
        rows: ["q"]
        de_facto: The documents do not say what a set that is not on offer leaves in its slot.
      - name: loads ASCII at level 3 of a VT420
        given: "\e[63;1\"p\e)0"
        send: "\e)%3"
        then: "\x0eq"
        rows: ["q"]
        de_facto: The documents do not say what a set that is not on offer leaves in its slot.

  - id: SCS.RUSSIAN
    name: Select Character Set, Russian
    syntax: "ESC {slot:()*+} & 5"
    profiles: [xterm, vt510]
    sources: [xterm-411]
    rule: >-
      Under DECNRCM, loads the Russian set into G0, G1, G2 or G3. A VT420 lacks the set, and consumes
      the sequence.
    charset: { from: "`abcdefghijklmnopqrstuvwxyz{|}~", to: "ЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧ" }
    effect:
      - if: profile('vt510')
        then:
          - designate_national: { slot: slot, number: "charset('SCS.RUSSIAN')" }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e)&5"
        then: "b"
        rows: ["ab"]
      - name: replaces characters of ASCII
        profile: vt510
        given: "\e[?42h"
        send: "\e)&5"
        then: "\x0eabc"
        rows: ["АБЦ"]
        de_facto: xterm's document names the set and gives no table; this is patch 398's.

  - id: SCS.LATIN-2
    name: Select Character Set, ISO Latin-2 Supplemental
    syntax: "ESC {slot:-./} B"
    profiles: [xterm, vt510]
    sources: [xterm-411, vt510-rm]
    rule: >-
      Loads the ISO Latin-2 Supplemental set into G1, G2 or G3. A VT420 lacks the set, and consumes the
      sequence.
    charset:
      from: " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
      to: "\xa0Ą˘Ł¤ĽŚ§¨ŠŞŤŹ\xadŽŻ°ą˛ł´ľśˇ¸šşťź˝žżŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ"
    effect:
      - if: profile('vt510')
        then:
          - designate: { slot: slot + 1, number: "charset('SCS.LATIN-2')" }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e-B"
        then: "b"
        rows: ["ab"]
      - name: replaces characters of ASCII
        cite: vt500-set
        profile: vt510
        send: "\e-B"
        then: "\x0e!#9"
        rows: ["ĄŁš"]

  - id: SCS.ISO-GREEK
    name: Select Character Set, ISO Greek Supplemental
    syntax: "ESC {slot:-./} F"
    profiles: [xterm, vt510]
    sources: [xterm-411, vt510-rm]
    rule: >-
      Loads the ISO Greek Supplemental set into G1, G2 or G3. A VT420 lacks the set, and consumes the
      sequence.
    charset:
      from: " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
      to: "\xa0‘’£€₯¦§¨©ͺ«¬\xad⸮―°±²³΄΅Ά·ΈΉΊ»Ό½ΎΏΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ⸮ΣΤΥΦΧΨΩΪΫάέήίΰαβγδεζηθικλμνξοπρςστυφχψωϊϋόύώ"
    effect:
      - if: profile('vt510')
        then:
          - designate: { slot: slot + 1, number: "charset('SCS.ISO-GREEK')" }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e-F"
        then: "b"
        rows: ["ab"]
      - name: replaces characters of ASCII
        cite: vt500-set
        profile: vt510
        send: "\e-F"
        then: "\x0eabc"
        rows: ["αβγ"]

  - id: SCS.ISO-HEBREW
    name: Select Character Set, ISO Hebrew Supplemental
    syntax: "ESC {slot:-./} H"
    profiles: [xterm, vt510]
    sources: [xterm-411, vt510-rm]
    rule: >-
      Loads the ISO Hebrew Supplemental set into G1, G2 or G3. A VT420 lacks the set, and consumes the
      sequence.
    charset:
      from: " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
      to: "\xa0⸮¢£¤¥¦§¨©×«¬\xad®¯°±²³´µ¶·¸¹÷»¼½¾⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮‗אבגדהוזחטיךכלםמןנסעףפץצקרשת⸮⸮\u200e\u200f"
    effect:
      - if: profile('vt510')
        then:
          - designate: { slot: slot + 1, number: "charset('SCS.ISO-HEBREW')" }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e-H"
        then: "b"
        rows: ["ab"]
      - name: replaces characters of ASCII
        cite: vt500-set
        profile: vt510
        send: "\e-H"
        then: "\x0e`ab"
        rows: ["אבג"]

  - id: SCS.ISO-CYRILLIC
    name: Select Character Set, ISO Latin-Cyrillic
    syntax: "ESC {slot:-./} L"
    profiles: [xterm, vt510]
    sources: [xterm-411, vt510-rm]
    rule: >-
      Loads the ISO Latin-Cyrillic set into G1, G2 or G3. A VT420 lacks the set, and consumes the
      sequence.
    charset:
      from: " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
      to: "\xa0ЁЂЃЄЅІЇЈЉЊЋЌ\xadЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя№ёђѓєѕіїјљњћќ§ў"
    effect:
      - if: profile('vt510')
        then:
          - designate: { slot: slot + 1, number: "charset('SCS.ISO-CYRILLIC')" }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e-L"
        then: "b"
        rows: ["ab"]
      - name: replaces characters of ASCII
        cite: vt500-set
        profile: vt510
        send: "\e-L"
        then: "\x0e012"
        rows: ["АБВ"]

  - id: SCS.LATIN-5
    name: Select Character Set, ISO Latin-5 Supplemental
    syntax: "ESC {slot:-./} M"
    profiles: [xterm, vt510]
    sources: [xterm-411, vt510-rm]
    rule: >-
      Loads the ISO Latin-5 Supplemental set into G1, G2 or G3. A VT420 lacks the set, and consumes the
      sequence.
    charset:
      from: " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
      to: "\xa0¡¢£¤¥¦§¨©ª«¬\xad®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏĞÑÒÓÔÕÖ×ØÙÚÛÜİŞßàáâãäåæçèéêëìíîïğñòóôõö÷øùúûüış"
    effect:
      - if: profile('vt510')
        then:
          - designate: { slot: slot + 1, number: "charset('SCS.LATIN-5')" }
    examples:
      - name: prints nothing
        cite: no-leak
        given: "a"
        send: "\e-M"
        then: "b"
        rows: ["ab"]
      - name: replaces characters of ASCII
        cite: vt500-set
        profile: vt510
        send: "\e-M"
        then: "\x0eP]p"
        rows: ["Ğİğ"]
