- because: A move stays within the screen, so row or column 0 is the first.
  mutants:
    - "VT52.HOME: move row 1 => 1 - 1"
    - "VT52.HOME: move col 1 => 1 - 1"
- because: No expression reads the variable, and no sequence reports it.
  mutants:
    - "linux_last_colour: starts otherwise"
    - "linux_last_colour: left out of hard"
    - "linux_default_fg: starts otherwise"
    - "linux_default_fg: left out of hard"
    - "linux_default_bg: starts otherwise"
    - "linux_default_bg: left out of hard"
    - "linux_echo: starts otherwise"
    - "linux_echo: left out of hard"
    - "linux_underline_colour: starts otherwise"
    - "linux_underline_colour: left out of hard"
    - "linux_dim_colour: starts otherwise"
    - "linux_dim_colour: left out of hard"
    - "linux_blank_minutes: starts otherwise"
    - "linux_blank_minutes: left out of hard"
    - "linux_bell_hertz: starts otherwise"
    - "linux_bell_hertz: left out of hard"
    - "linux_bell_milliseconds: starts otherwise"
    - "linux_bell_milliseconds: left out of hard"
    - "linux_power_minutes: starts otherwise"
    - "linux_power_minutes: left out of hard"
    - "linux_blink_milliseconds: starts otherwise"
    - "linux_blink_milliseconds: left out of hard"
    - "pc_video_mode: starts otherwise"
    - "pc_video_mode: left out of hard"
    - "pc_video: without set pc_video_mode: number"
    - "tek_title: starts otherwise"
    - "tek_icon_label: starts otherwise"
    - "LINUX.PALETTE: if hex_number(text) >= 0 => hex_number(text) > 0"
- because: The two numbers of consoles are read only to set each other, and no sequence reports them.
  mutants:
    - "linux_previous_console: starts otherwise"
    - "linux_previous_console: left out of hard"
    - "linux_console: left out of hard"
    - "LINUX.12: without set linux_previous_console: linux_console"
    - "LINUX.15: without set linux_previous_console: leaving"
- because: RIS is obeyed only in ANSI mode, and entering VT52 mode writes the variable before leaving it reads it.
  mutants:
    - "ansi_autowrap: left out of hard"
    - "ansi_insert: left out of hard"
    - "ansi_origin: left out of hard"
    - "ansi_new_line: left out of hard"
    - "ansi_protected: left out of hard"
    - "ansi_side_margins: left out of hard"
    - "ansi_left: left out of hard"
    - "ansi_right: left out of hard"
- because: The profile ansi-sys, which alone sets the variable, has no RIS.
  mutants:
    - "pc_key: left out of hard"
    - "pc_key_codes: left out of hard"
    - "pc_reassigned: left out of hard"
    - "pc_earlier_keys: left out of hard"
- because: A report leaves out the two lowest bits, in which alone the two limits differ.
  mutants:
    - "tek_report_crosshair: in x 0 => 0 + 1"
    - "tek_report_crosshair: in y 0 => 0 + 1"
    - "tek_report_crosshair: in x TEK_PAGE_WIDTH - 1 => (TEK_PAGE_WIDTH - 1) - 1"
    - "tek_report_crosshair: in y TEK_PAGE_HEIGHT - 1 => (TEK_PAGE_HEIGHT - 1) - 1"
- because: The pointer's column is at least 1, so x is never negative.
  mutants:
    - "tek_report_crosshair: in x 0 => 0 - 1"
- because: While no address is under way, the next byte copies the last address over it before it is read.
  mutants:
    - "tek_new_x: starts otherwise"
    - "tek_new_y: starts otherwise"
- because: Only the colours of combination 1 are ever reported.
  mutants:
    - "DECATC: if attributes <= DECATC_LAST => attributes < DECATC_LAST"
- because: >-
    Only leaving VT52 mode reads the variable, and entering it writes the variable first. The profile vt52, which starts
    in that mode, cannot leave it.
  mutants:
    - "ansi_autowrap: starts otherwise"
    - "ansi_insert: starts otherwise"
    - "ansi_left: starts otherwise"
    - "ansi_new_line: starts otherwise"
    - "ansi_origin: starts otherwise"
    - "ansi_protected: starts otherwise"
    - "ansi_right: starts otherwise"
    - "ansi_side_margins: starts otherwise"
- because: No effect that can run in VT52 mode reads the variable, and leaving that mode overwrites it.
  mutants:
    - "enter_vt52: without set level: VT52_LEVEL"
- because: The level stays 0 instead of 1. No comparison tells those two apart, and it is reported only from 2 up.
  mutants:
    - "leave_vt52: without set level: VT52_RETURN_LEVEL"
- because: The variable is kept for overlays; nothing in the catalogue reads it.
  mutants:
    - "pc_earlier_keys: starts otherwise"
