# Sets of entries that a terminal may meet: Smith's five tiers of VT100 emulation, and DEC's models.
# Smith's tiers include the keyboard and the printer, so they need a target on which keys can be
# pressed. DEC's models hold only what the host sends.
format: 1

levels:
  # Smith takes text, CR, LF and BS for granted. ED and EL are judged whole, though he asks for
  # their values 1 and 2 only in the third tier.
  - id: smith-1
    name: Passive display
    entries: [TEXT, CR, LF, BS, CUU, CUD, CUF, CUB, CUP, ED, EL, SGR, SGR.0, SGR.7]

  # He also asks for a way to type ESC, HT, BS, DEL and LF; KEY.CTRL gives BS and LF. Modifiers on the
  # cursor keys are xterm's, so KEY.UP and its kin are in no tier.
  - id: smith-2
    name: Data entry
    extends: smith-1
    entries: [DA1, KEY.TEXT, KEY.CTRL, KEY.ESCAPE, KEY.TAB, KEY.BACKSPACE, KEY.CURSOR, KEY.PF]

  - id: smith-3
    name: Full-screen editing
    extends: smith-2
    entries: [
      DECSTBM, IND, RI, DECKPAM, DECKPNM, DECCKM, KEY.CURSOR.APPLICATION, KEY.KEYPAD.APPLICATION,
      KEY.KEYPAD.DIGITS]

  - id: smith-4
    name: Double width and double height
    extends: smith-3
    entries: [DECDWL, DECDHL.TOP, DECDHL.BOTTOM, DECSWL]

  # The printer's part is Print Screen and printer controller mode. The cases of MC.5 show that MC.4 ends it.
  - id: smith-5
    name: VT102 editing and printing
    extends: smith-4
    entries: [ICH, DCH, IL, DL, IRM, MC.0, MC.5]

  # Left out, as hardware that xterm lacks: DECTST, DECINLM, DECARM and the alternate ROM sets SCS.1
  # and SCS.2. So is DECREQTPARM, which xterm does not answer as a later model.
  # No channel hears BEL or sees DECLL's lights, and ENQ's answer is empty until the user sets one.
  - id: dec-vt100
    name: DEC VT100
    entries: [
      TEXT, NUL, BS, HT, LF, VT, FF, CR, SO, SI, CAN, SUB, DEL, CUU, CUD, CUF, CUB, CUP,
      HVP, IND, NEL, RI, DECSC, DECRC, ED, EL, HTS, TBC, TBC.3, DECSTBM, SGR, SGR.0, SGR.1, SGR.4,
      SGR.5, SGR.7, SCS.A, SCS.B, SCS.0, DECDWL, DECDHL.TOP, DECDHL.BOTTOM, DECSWL, DECALN, RIS, DA1,
      DECID, DSR.5, CPR, DECKPAM, DECKPNM, SM, RM, LNM, DECSET, DECRST, DECCKM, DECANM,
      DECCOLM, DECSCLM, DECSCNM, DECOM, DECAWM, VT52.ANSI, VT52.CUU, VT52.CUD, VT52.CUF, VT52.CUB,
      VT52.HOME, VT52.RI, VT52.ED, VT52.EL, VT52.CUP, VT52.IDENTIFY, VT52.GRAPHICS, VT52.ASCII,
      VT52.KEYPAD, VT52.NUMERIC]

  # Smith counts ICH among the VT102's functions; DEC brought it in with the VT220.
  - id: dec-vt102
    name: DEC VT102
    extends: dec-vt100
    entries: [
      DCH, IL, DL, IRM, KAM, SRM, MC.0, MC.5, DECMC.1, DECMC.4, DECMC.5, DECPFF, DECPEX,
      DECDSR.15]

  # Left out: soft fonts (DECDLD), which xterm lacks, and 8-bit controls from the host, which it
  # ignores in UTF-8. Only a key shows DECUDK.
  - id: dec-vt220
    name: DEC VT220
    extends: dec-vt102
    entries: [
      ICH, ECH, DECSCA, DECSED, DECSEL, DECSCL, DECTCEM, S7C1T, S8C1T, ST, SGR.22, SGR.24, SGR.25,
      SGR.27, SS2, SS3, LS2, LS3, LS1R, LS2R, LS3R, DECNRCM, SCS.SUPPLEMENTAL, SCS.4, SCS.C,
      SCS.5, SCS.R, SCS.Q, SCS.K, SCS.Y, SCS.E, SCS.6, SCS.Z, SCS.H, SCS.7, SCS.SWISS, DA2,
      DECSTR, DECDSR.25, DECDSR.26]

  # Left out, because xterm 379 lacks them: page memory (NP, PP, PPA, PPR, PPB, DECRQDE), the status
  # line (DECSSDT, DECSASD), the preferred supplemental set (DECRQUPSS), macros, terminal state
  # reports and a second session.
  - id: dec-vt420
    name: DEC VT420
    extends: dec-vt220
    entries: [
      SU, SD, DECLRMM, DECSLRM, DECIC, DECDC, DECBI, DECFI, DECCRA, DECSERA, DECCARA, DECRARA,
      DECSACE, DECRQCRA, DECSCPP, DECSLPP, DECSNLS, DECNKM, DECBKM, SGR.8, SGR.28, SCS.LATIN-1,
      SCS.TECHNICAL, SCS.SUPPLEMENTAL-GRAPHICS, SCS.PORTUGUESE, SCS.9, SCS.GRAVE, APC, PM, DA3,
      DECXCPR, DECDSR.62, DECDSR.63, DECDSR.75, DECDSR.85, DECRQM, DECRQM.PRIVATE, DECTABSR,
      DECRSPS.2, DECRQSS, DECRQSS.SGR, DECRQSS.DECSTBM, DECRQSS.DECSLRM, DECRQSS.DECSCA,
      DECRQSS.DECSCL, DECRQSS.DECSLPP, DECRQSS.DECSNLS, DECRQSS.DECSCPP, DECMC.10, DECMC.11,
      DECERA, DECFRA, DECCIR, DECRSPS.1]
