# Each differs only in the part of a reply that is the terminal's own, which a `form` matches.
- because: >-
    Only the number of fields after 27 changes, and the form of DECDSR.26 takes one to three.
  mutants:
    - "DECDSR.26: in reply level >= 3 => level > 3"
    - "DECDSR.26: in reply level >= 3 => not (level >= 3)"
    - "DECDSR.26: in reply level >= 4 => level > 4"
    - "DECDSR.26: in reply level >= 4 => not (level >= 4)"
- because: >-
    Only the page number comes or goes, and the form of DECXCPR takes the reply with it or without.
  mutants:
    - "DECXCPR: in reply level >= 3 => level > 3"
    - "DECXCPR: in reply level >= 3 => not (level >= 3)"
- because: >-
    Only the list of names changes, and the form of OSC.62 takes any list or none.
  mutants:
    - "OSC.62: in reply lower(text) == 'allowfontops' => not (lower(text) == 'allowfontops')"
- because: >-
    Only the model or the version changes, and the form of DA2 takes any numbers.
  mutants:
    - "DA2: in model profile('vt220') => not profile('vt220')"
    - "DA2: in model profile('vt420') => not profile('vt420')"
    - "DA2: in version profile('xterm') => not profile('xterm')"
- because: >-
    Only the list of attributes changes, and the form of DA1 and DECID takes any list. The choices `model` and
    `graphics` report what it announces.
  mutants:
    - "identify: if profile('linux') => not profile('linux')"
    - "identify: if profile('vt102') => not profile('vt102')"
    - "identify: if profile('vt102') or profile('linux') => not (profile('vt102') or profile('linux'))"
    - "identify: if profile('vt220') => not profile('vt220')"
    - "identify: if profile('vt420') => not profile('vt420')"
    - "identify: if profile('xterm') => not profile('xterm')"
    - "identify: in reply announces_sixel => not announces_sixel"
- because: >-
    Only DECRQSS reads the volume, and its form takes any from 0 to 8.
  mutants:
    - "margin_volume: starts otherwise"
    - "warning_volume: starts otherwise"
- because: >-
    The extents 0 and 1 both select a stream, and the form of DECRQSS.DECSACE takes either.
  mutants:
    - "DECSACE: default of extent => 0 + 1"
    - "change_extent: starts otherwise"
