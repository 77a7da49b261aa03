# What cases use to fill the screen and place the cursor. A program need not use the same to meet one.
scenery: [TEXT, CUP, CR, LF, SGR*]
# After these it no longer matters where the cursor was.
addressing: [CUP, HVP, CR, CHA, DECSTBM, DECRC]

# Programs ask for these before they use them, or do as well if they are ignored. Lacking one is no fault.
optional:
  - { name: synchronized output, shown_by: DECSET.2026 }
  - { name: grapheme clusters, shown_by: DECSET.2027, also: [TEXT.CLUSTER.2027], asked_by: [DECRQM.PRIVATE] }
  - { name: theme notices, shown_by: DECDSR.996, also: [DECSET.2031] }
  - { name: resize notices, shown_by: DECSET.2048, also: [RESIZE.REPORT] }
  - { name: kitty keys, shown_by: KITTY.QUERY, also: [KITTY.PUSH, KITTY.POP, KITTY.SET, KEY.KITTY*] }
  - { name: modifyOtherKeys, shown_by: KEY.OTHER.2, also: [XTMODKEYS*, XTQMODKEYS, KEY.OTHER*] }
  - { name: mode reports, shown_by: DECRQM.PRIVATE, also: [DECRQM] }
  - { name: setting reports, shown_by: DECRQSS.SGR, also: [DECRQSS*] }
  - { name: XTGETTCAP, shown_by: XTGETTCAP, also: [XTGETTCAP*] }
  - { name: XTVERSION, shown_by: XTVERSION }
  - { name: DA2, shown_by: DA2 }
  - { name: colour reports, shown_by: OSC.11.QUERY, also: [OSC.10.QUERY, OSC.12.QUERY, OSC.4.QUERY] }
  - { name: changing colours, shown_by: OSC.4, also: [OSC.10, OSC.11, OSC.12, OSC.104, OSC.110, OSC.111, OSC.112] }
  - { name: size reports, shown_by: XTWINOPS.14, also: [XTWINOPS.16, XTWINOPS.18] }
  - { name: titles, shown_by: OSC.2, also: [OSC.0, OSC.1] }
  - { name: title stack, shown_by: XTWINOPS.22, also: [XTWINOPS.22*, XTWINOPS.23*] }
  - { name: cursor shapes, shown_by: DECSCUSR, also: [DECSET.12] }
  - { name: focus reports, shown_by: FOCUS.IN, also: [DECSET.1004, FOCUS.OUT] }
  - { name: rarer mouse modes, shown_by: DECSET.1016, also: [DECSET.1001, DECSET.1005, DECSET.1015, MOUSE.PIXELS, MOUSE.URXVT, MOUSE.UTF8] }
  - { name: saving modes, shown_by: XTSAVE, also: [XTRESTORE] }
  - { name: side margins, shown_by: DECSLRM, also: [DECLRMM], asked_by: [DA1, DA2, DECRQM.PRIVATE] }
  - { name: styled underlines, shown_by: SGR.4.3, also: [SGR.4.*, SGR.58*, SGR.59], asked_by: [DECRQSS.SGR, XTGETTCAP] }
  - { name: links, shown_by: OSC.8 }
  - { name: clipboard, shown_by: OSC.52, also: [OSC.52.QUERY] }
  - { name: shell integration, shown_by: OSC.133, also: [OSC.7, OSC.9*, OSC.22] }
  - { name: Sixel, shown_by: SIXEL, also: [SIXEL*, XTSMGRAPHICS*, DECSDM, DECSET.8452, DECSET.1070] }
  - { name: kitty pictures, shown_by: KITTY.GRAPHICS.QUERY, also: [KITTY.GRAPHICS*] }
  - { name: inline images, shown_by: OSC.1337.FILE }
