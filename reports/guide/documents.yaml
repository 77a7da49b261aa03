# The documents, by their ids in the catalogue.

# `specs/inventory/` lists every function of these. Each has here its functions for which there is no entry.
whole:
  xterm-411: []
  xterm-2010: []
  x364: []
  hterm: []
  ansi-sys: []
  ecma-48: [
    DTA, FNK, GCC, IDCS, IGS, PEC, SACS, SAPV, SCO, SCP, SCS, SEF, SHS, SLH, SLL,
    SLS, SPD, SPH, SPL, SPQR, SRCS, SSU, SSW, STAB, SVS, TAC, TALE, TATE, TCC, TSR]

addresses:
  xterm-379: https://invisible-island.net/xterm/ctlseqs/ctlseqs.html
  xterm-411: https://invisible-island.net/xterm/ctlseqs/ctlseqs.html
  xterm-log: https://invisible-island.net/xterm/xterm.log.html
  xterm-manual: https://invisible-island.net/xterm/manpage/xterm.html
  ecma-48: https://ecma-international.org/publications-and-standards/standards/ecma-48/
  ecma-35: https://ecma-international.org/publications-and-standards/standards/ecma-35/
  t416: https://www.itu.int/rec/T-REC-T.416
  vt100-ug: https://vt100.net/docs/vt100-ug/
  vt102-ug: https://vt100.net/docs/vt102-ug/
  vt220-rm: https://vt100.net/docs/vt220-rm/
  vt340-rm: https://vt100.net/docs/vt3xx-gp/
  vt510-rm: https://vt100.net/docs/vt510-rm/
  kitty-graphics: https://sw.kovidgoyal.net/kitty/graphics-protocol/
  kitty-keyboard: https://sw.kovidgoyal.net/kitty/keyboard-protocol/
  kitty-notifications: https://sw.kovidgoyal.net/kitty/desktop-notifications/
  kitty-text-sizing: https://sw.kovidgoyal.net/kitty/text-sizing-protocol/
  kitty-underlines: https://sw.kovidgoyal.net/kitty/underlines/
  iterm2-codes: https://iterm2.com/documentation-escape-codes.html
  iterm2-images: https://iterm2.com/documentation-images.html
  synchronized-output: https://contour-terminal.org/vt-extensions/synchronized-output/
  colour-scheme: https://contour-terminal.org/vt-extensions/color-palette-update-notifications/
  unicode-core: https://github.com/contour-terminal/terminal-unicode-core
  osc-8: https://gist.github.com/egmontkob/eb114294efbcd5adb1944c9f3cb5feda
  in-band-resize: https://gist.github.com/rockorager/e695fb2924d36b2bcf1fff4a3704bd83
  fixterms: https://www.leonerd.org.uk/hacks/fixterms/
  rfc-3629: https://www.rfc-editor.org/rfc/rfc3629
  uax-11: https://www.unicode.org/reports/tr11/
  unicode: https://www.unicode.org/versions/latest/
  console-codes: https://man7.org/linux/man-pages/man4/console_codes.4.html
  tmux-manual: https://man7.org/linux/man-pages/man1/tmux.1.html
  terminfo-5: https://invisible-island.net/ncurses/man/terminfo.5.html
  user-caps: https://invisible-island.net/ncurses/man/user_caps.5.html
  wraptest: https://github.com/mattiase/wraptest
  hterm: https://chromium.googlesource.com/apps/libapps/+/HEAD/hterm/docs/ControlSequences.md
