# Every function in "ANSI X3.64 Control Sequences with Examples for the IBM PC",
# with bytes that invoke it and the entry that they reach. An introducer (ESC, CSI, DCS, OSC) is
# shown by one function that it introduces.

# Introducers and delimiters
- { function: "CSI", bytes: "\e[2A", entry: CUU }
- { function: "SS2", bytes: "\eN", entry: SS2 }
- { function: "SS3", bytes: "\eO", entry: SS3 }
- { function: "APC", bytes: "\e_text\e\\", entry: APC }
- { function: "DCS", bytes: "\eP$qm\e\\", entry: DECRQSS.SGR }
- { function: "OSC", bytes: "\e]2;name\e\\", entry: OSC.2 }
- { function: "PM", bytes: "\e^text\e\\", entry: PM }
- { function: "ST", bytes: "\e\\", entry: ST }

# Configuration
- { function: "DA", bytes: "\e[c", entry: DA1 }
- { function: "DSR 6 (CPR)", bytes: "\e[6n", entry: CPR, profile: ansi-sys }
- { function: "STS", bytes: "\eS", entry: STS }
- { function: "DMI", bytes: "\e`", entry: DMI }
- { function: "EMI", bytes: "\eb", entry: EMI }
- { function: "INT", bytes: "\ea", entry: INT }
- { function: "RIS", bytes: "\ec", entry: RIS }

# Editing
- { function: "CBT", bytes: "\e[2Z", entry: CBT }
- { function: "CCH", bytes: "\eT", entry: CCH, profile: ecma48 }
- { function: "CHA", bytes: "\e[2G", entry: CHA }
- { function: "CHT", bytes: "\e[2I", entry: CHT }
- { function: "CNL", bytes: "\e[2E", entry: CNL }
- { function: "CPL", bytes: "\e[2F", entry: CPL }
- { function: "CTC", bytes: "\e[W", entry: CTC, profile: ecma48 }
- { function: "CUB", bytes: "\e[2D", entry: CUB, profile: ansi-sys }
- { function: "CUD", bytes: "\e[2B", entry: CUD, profile: ansi-sys }
- { function: "CUF", bytes: "\e[2C", entry: CUF, profile: ansi-sys }
- { function: "CUP", bytes: "\e[2;3H", entry: CUP, profile: ansi-sys }
- { function: "CUU", bytes: "\e[2A", entry: CUU, profile: ansi-sys }
- { function: "CVT", bytes: "\e[Y", entry: CVT, profile: ecma48 }
- { function: "DAQ", bytes: "\e[o", entry: DAQ, profile: ecma48 }
- { function: "DCH", bytes: "\e[2P", entry: DCH }
- { function: "DL", bytes: "\e[2M", entry: DL }
- { function: "EA", bytes: "\e[O", entry: EA, profile: ecma48 }
- { function: "ECH", bytes: "\e[2X", entry: ECH }
- { function: "ED", bytes: "\e[2J", entry: ED, profile: ansi-sys }
- { function: "EF", bytes: "\e[N", entry: EF, profile: ecma48 }
- { function: "EL", bytes: "\e[K", entry: EL, profile: ansi-sys }
- { function: "EPA", bytes: "\eW", entry: EPA }
- { function: "ESA", bytes: "\eG", entry: ESA }
- { function: "ICH", bytes: "\e[2@", entry: ICH }
- { function: "IL", bytes: "\e[2L", entry: IL }
- { function: "NP", bytes: "\e[U", entry: NP, profile: ecma48 }
- { function: "PP", bytes: "\e[V", entry: PP, profile: ecma48 }
- { function: "SD", bytes: "\e[2T", entry: SD }
- { function: "SL", bytes: "\e[2 @", entry: SL }
- { function: "SPI", bytes: "\e[120;72 G", entry: SPI }
- { function: "SPA", bytes: "\eV", entry: SPA }
- { function: "SR", bytes: "\e[2 A", entry: SR }
- { function: "SSA", bytes: "\eF", entry: SSA, profile: ecma48 }
- { function: "SU", bytes: "\e[2S", entry: SU }
- { function: "TBC", bytes: "\e[g", entry: TBC }
- { function: "TSS", bytes: "\e[36 E", entry: TSS }
- { function: "VPA", bytes: "\e[2d", entry: VPA }
- { function: "VPR", bytes: "\e[2e", entry: VPR }
- { function: "VTS", bytes: "\eJ", entry: VTS }

# Format
- { function: "FNT", bytes: "\e[0;0 D", entry: FNT }
- { function: "GSM", bytes: "\e[100;100 B", entry: GSM }
- { function: "GSS", bytes: "\e[120 C", entry: GSS }
- { function: "HPA", bytes: "\e[2`", entry: HPA }
- { function: "HPR", bytes: "\e[2a", entry: HPR }
- { function: "HTJ", bytes: "\eI", entry: HTJ, profile: ecma48 }
- { function: "HTS", bytes: "\eH", entry: HTS }
- { function: "HVP", bytes: "\e[2;3f", entry: HVP, profile: ansi-sys }
- { function: "IND", bytes: "\eD", entry: IND }
- { function: "JFY", bytes: "\e[0 F", entry: JFY }
- { function: "MC", bytes: "\e[0i", entry: MC.0 }
- { function: "MW", bytes: "\eU", entry: MW }
- { function: "NEL", bytes: "\eE", entry: NEL }
- { function: "PLD", bytes: "\eK", entry: PLD }
- { function: "PLU", bytes: "\eL", entry: PLU }
- { function: "PU1", bytes: "\eQ", entry: PU1 }
- { function: "PU2", bytes: "\eR", entry: PU2 }
- { function: "QUAD", bytes: "\e[0 H", entry: QUAD }
- { function: "RCP", bytes: "\e[u", entry: SCORC, profile: ansi-sys }
- { function: "REP", bytes: "\e[2b", entry: REP }
- { function: "RI", bytes: "\eM", entry: RI }
- { function: "SCP", bytes: "\e[s", entry: SCOSC, profile: ansi-sys }
- { function: "SEM", bytes: "\e[Q", entry: SEE }

# Renditions
- { function: "SGR", bytes: "\e[99m", entry: SGR, profile: ansi-sys }
- { function: "SGR 0", bytes: "\e[0m", entry: SGR.0, profile: ansi-sys }
- { function: "SGR 1", bytes: "\e[1m", entry: SGR.1, profile: ansi-sys }
- { function: "SGR 4", bytes: "\e[4m", entry: SGR.4, profile: ansi-sys }
- { function: "SGR 5", bytes: "\e[5m", entry: SGR.5, profile: ansi-sys }
- { function: "SGR 7", bytes: "\e[7m", entry: SGR.7, profile: ansi-sys }
- { function: "SGR 8", bytes: "\e[8m", entry: SGR.8, profile: ansi-sys }
- { function: "SGR 30", bytes: "\e[30m", entry: SGR.30, profile: ansi-sys }
- { function: "SGR 31", bytes: "\e[31m", entry: SGR.31, profile: ansi-sys }
- { function: "SGR 32", bytes: "\e[32m", entry: SGR.32, profile: ansi-sys }
- { function: "SGR 33", bytes: "\e[33m", entry: SGR.33, profile: ansi-sys }
- { function: "SGR 34", bytes: "\e[34m", entry: SGR.34, profile: ansi-sys }
- { function: "SGR 35", bytes: "\e[35m", entry: SGR.35, profile: ansi-sys }
- { function: "SGR 36", bytes: "\e[36m", entry: SGR.36, profile: ansi-sys }
- { function: "SGR 37", bytes: "\e[37m", entry: SGR.37, profile: ansi-sys }
- { function: "SGR 40", bytes: "\e[40m", entry: SGR.40, profile: ansi-sys }
- { function: "SGR 41", bytes: "\e[41m", entry: SGR.41, profile: ansi-sys }
- { function: "SGR 42", bytes: "\e[42m", entry: SGR.42, profile: ansi-sys }
- { function: "SGR 43", bytes: "\e[43m", entry: SGR.43, profile: ansi-sys }
- { function: "SGR 44", bytes: "\e[44m", entry: SGR.44, profile: ansi-sys }
- { function: "SGR 45", bytes: "\e[45m", entry: SGR.45, profile: ansi-sys }
- { function: "SGR 46", bytes: "\e[46m", entry: SGR.46, profile: ansi-sys }
- { function: "SGR 47", bytes: "\e[47m", entry: SGR.47, profile: ansi-sys }

# Modes
- { function: "SM", bytes: "\e[99h", entry: SM, profile: ansi-sys }
- { function: "RM", bytes: "\e[99l", entry: RM, profile: ansi-sys }
- { function: "SM 0", bytes: "\e[0h", entry: ANSI-SYS.MODE.0, profile: ansi-sys }
- { function: "RM 0", bytes: "\e[0l", entry: ANSI-SYS.MODE.0, profile: ansi-sys }
- { function: "SM 1", bytes: "\e[1h", entry: ANSI-SYS.MODE.1, profile: ansi-sys }
- { function: "RM 1", bytes: "\e[1l", entry: ANSI-SYS.MODE.1, profile: ansi-sys }
- { function: "SM 2", bytes: "\e[2h", entry: ANSI-SYS.MODE.2, profile: ansi-sys }
- { function: "RM 2", bytes: "\e[2l", entry: ANSI-SYS.MODE.2, profile: ansi-sys }
- { function: "SM 3", bytes: "\e[3h", entry: ANSI-SYS.MODE.3, profile: ansi-sys }
- { function: "RM 3", bytes: "\e[3l", entry: ANSI-SYS.MODE.3, profile: ansi-sys }
- { function: "SM 4", bytes: "\e[4h", entry: ANSI-SYS.MODE.4, profile: ansi-sys }
- { function: "RM 4", bytes: "\e[4l", entry: ANSI-SYS.MODE.4, profile: ansi-sys }
- { function: "SM 5", bytes: "\e[5h", entry: ANSI-SYS.MODE.5, profile: ansi-sys }
- { function: "RM 5", bytes: "\e[5l", entry: ANSI-SYS.MODE.5, profile: ansi-sys }
- { function: "SM 6", bytes: "\e[6h", entry: ANSI-SYS.MODE.6, profile: ansi-sys }
- { function: "RM 6", bytes: "\e[6l", entry: ANSI-SYS.MODE.6, profile: ansi-sys }
- { function: "SM 7", bytes: "\e[7h", entry: ANSI-SYS.WRAP, profile: ansi-sys }
- { function: "RM 7", bytes: "\e[7l", entry: ANSI-SYS.NOWRAP, profile: ansi-sys }

# Keyboard
- { function: "key reassignment", bytes: "\e[65;81p", entry: ANSI-SYS.KEY, profile: ansi-sys }
- { function: "key reassignment with a string", bytes: "\e[0;68;\"dir\";13p", entry: ANSI-SYS.KEY, profile: ansi-sys }
- { function: "reassigned keys", given: "\e[65;81p", bytes: "<key Shift+a>", entry: KEY.ANSI-SYS.REASSIGNED, profile: ansi-sys }
