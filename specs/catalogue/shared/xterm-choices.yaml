# Where xterm has changed on purpose since patch 379. The first option is that patch's.
format: 1

sources:
  - { id: xterm-itself, title: "xterm, as measured" }

constants:
  CHECKERBOARD: 0x2592

conditions:
  # For a deviation that would leave too much out of the fuzzer's streams for every other terminal.
  like_later_xterms: checksum_rules != 0

choices:
  - id: reverse-wrap-reach
    name: The lines that mode 45 backs up into
    profiles: [xterm, hterm]
    variable: backs_only_into_wrapped
    probe: "\e[?45h\e[5;79Habc\b\bX\e[3;1H\bY"
    options:
      any: { value: 0, means: "Any line, and from the first to the last.", source: xterm-manual, section: reverseWrap }
      wrapped: { value: 1, means: Only a line that has wrapped., source: xterm-log, section: Patches 380 and 383 }

  - id: substitute
    name: What SUB and CAN show
    profiles: [vt100]
    variable: error_mark
    probe: "a\x1ab\x18c"
    options:
      nothing: { value: 0, means: Nothing., source: xterm-itself, section: Patch 379 }
      mark: { value: 0x2426, means: "SUB shows the symbol for substitute, U+2426.", source: xterm-log, section: Patch 397 }
      checkerboard: { value: 0x2592, means: "Both show an error character, a checkerboard.", source: vt100-ug, section: "Chapter 3, Table 3-10" }

  - id: reserved-positions
    name: What a reserved position of a character set shows
    profiles: [vt420]
    variable: reserved_char
    probe: "\e(>R\e(B"
    options:
      question-mark: { value: 0x2e2e, means: "A reversed question mark, U+2E2E.", source: xterm-itself, section: Patch 379 }
      substitute: { value: 0x2426, means: "The symbol for substitute, U+2426.", source: xterm-itself, section: Patch 398 }

  - id: vt52-address-off-screen
    name: A VT52 row or column beyond the screen
    profiles: [vt52, vt100]
    variable: vt52_ignores_far_address
    probe: "\e[?2l\eY$$\eYG\"X\eY$$\eY\"yY\e<"
    options:
      clamped: { value: 0, means: The cursor goes to the edge., source: xterm-itself, section: Patch 379 }
      ignored: { value: 1, means: The cursor keeps that coordinate., source: xterm-log, section: Patches 396 and 397 }

  - id: rectangle-off-page
    name: A rectangle that starts beyond the page
    profiles: [vt420]
    variable: rectangles_start_on_page
    probe: "ab\e[1;1;1;2;1;999;3;1$v"
    options:
      dropped: { value: 0, means: Nothing is changed., source: xterm-itself, section: Patch 379 }
      clamped: { value: 1, means: It starts in the last row or column., source: vt510-rm, section: DECCRA }

  - id: zero-in-DECFRA
    name: DECFRA with no character, or 0
    profiles: [vt420]
    variable: decfra_defaults_to_space
    probe: "abc\e[0;1;2;1;2$x"
    options:
      ignored: { value: 0, means: It is ignored., source: vt510-rm, section: DECFRA }
      space: { value: 1, means: It fills with spaces., source: xterm-itself, section: Patch 398 }

  - id: zero-in-DECRARA
    name: DECRARA with 0
    profiles: [vt420]
    variable: decrara_zero_flips_all
    probe: "abc\e[1;2;1;2;0$t"
    options:
      ignored: { value: 0, means: It is ignored., source: xterm-379, section: DECRARA }
      all: { value: 1, means: "It flips bold, underline, blink and inverse.", source: xterm-411, section: DECRARA }

  - id: unwritten-cells-in-a-run
    name: Cells with no character, when attributes are changed in reading order
    profiles: [vt420]
    variable: runs_skip_unwritten
    probe: "a\e[1;1;1;3;7$r"
    options:
      changed: { value: 0, means: They are changed too., source: vt510-rm, section: DECSACE }
      skipped: { value: 1, means: They are left alone., source: xterm-411, section: DECSACE }

  - id: checksum-rules
    name: How DECRQCRA sums
    profiles: [vt420]
    variable: checksum_rules
    probe: "\e[1\"qA\e[1;1;1;1;1;1*y"
    options:
      earlier:
        { value: 0, means: Protection and concealment add nothing., source: xterm-itself, section: Patch 379 }
      later:
        { value: 0x100, means: Protection adds 4 and concealment 8., source: xterm-itself, section: Patch 398 }

  - id: private-registers-after-RIS
    name: Mode 1070 after a full reset
    variable: ris_sets_private_registers
    probe: "\e[?1070l\ec\e[?1070$p"
    options:
      kept: { value: 0, means: It stays as it was., source: xterm-itself, section: Patch 379 }
      set: { value: 1, means: It is set again., source: xterm-log, section: Patch 383 }
