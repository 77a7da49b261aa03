# What "hterm Control Sequences" says that hterm does, by the sections of that document.
#
# Claimed is each row that is "Supported" or describes an effect. Rows that are "Ignored", "Passed
# thru" or "Won't support" are not. This edition calls no row "semi-supported"; the two that it
# supports in part (OSC 0, "only window title", and OSC 52, "only c") are claimed.
#
# A missing row makes no claim, and the copy that was used lacks those of BEL, BS and SGR 1 to 8.
format: 1
name: hterm Control Sequences
supported: [
  # C0 control codes. CAN, and SUB with it, also points GL to G0.
  HT, LF, VT, FF, CR, SO, SI, CAN, SUB, HTERM.CAN,

  # C1 control codes. NEL "doesn't add a line"; SCI sends the answer to DECID.
  IND, NEL, HTERM.NEL, HTS, RI, DECID, ST,

  # Graphic codesets. Line drawing is in the prose. The VT300 designators load the same sets.
  "SCS.[0BC5E6H7Q]", "HTERM.SCS.*",

  # Escape sequences. The shifts of GR are tracked, but "Ignored".
  DECSC, DECRC, DECKPAM, DECKPNM, RIS, LS2, LS3, DECALN,

  # Operating system commands, which end with BEL.
  PARSE.OSC-BEL, OSC.0, OSC.2, OSC.4, OSC.4.QUERY, OSC.10, OSC.11, OSC.50.CURSOR-SHAPE, OSC.52,

  # Control sequences: the cursor and tabs.
  CUU, CUD, CUF, CUB, CNL, CPL, CHA, CUP, HPA, HPR, VPA, HVP, CHT, CBT, TBC, TBC.3, SCOSC, SCORC,
  # Editing. DECSED and DECSEL are the "same as" ED and EL.
  ICH, DCH, ECH, IL, DL, ED, EL, DECSED, DECSEL, SU, SD,
  # Reports. The ignored CPR is `CSI R` as input. DECDSR is "Supported" with no list of requests,
  # and is taken to mean those of the hterm profile.
  DA1, DA2, DSR.5, CPR, DECXCPR, "DECDSR.{15,25,26,53}",
  # Settings.
  SM, RM, DECSET, DECRST, SGR, DECSTR, DECSCUSR, DECSTBM,

  # Modes.
  IRM, LNM,

  # Private modes.
  DECCKM, DECCOLM, DECSCNM, DECOM, DECAWM, DECTCEM, DECBKM,
  "DECSET.{12,30,40,45,47,1000,1002,1010,1011,1036,1039,1047,1048,1049,2004}",

  # Select Graphic Rendition. Bold is in the closing note.
  "SGR.[019]", "SGR.2[2-57-9]", "SGR.[34][0-9]", "SGR.[34]8.[25]", "SGR.9[0-7]", "SGR.10[0-7]",
]
