# What terminfo's capabilities mean. Left out are those whose meaning varies from entry to entry:
# kf13 and up, standout mode, the alternate screen, and the strings that initialise a terminal.

keys: [
  [kcuu1, Up], [kcud1, Down], [kcuf1, Right], [kcub1, Left],
  [khome, Home], [kend, End], [kich1, Insert], [kdch1, Delete],
  [kpp, Prior], [knp, Next], [kbs, BackSpace], [kcbt, Shift+Tab],
  [kent, KP_Enter], [kfnd, Find], [kslt, Select], [khlp, Help],
  [kLFT, Shift+Left], [kRIT, Shift+Right], [kHOM, Shift+Home], [kEND, Shift+End],
  [kDC, Shift+Delete], [kf1, F1], [kf2, F2], [kf3, F3],
  [kf4, F4], [kf5, F5], [kf6, F6], [kf7, F7],
  [kf8, F8], [kf9, F9], [kf10, F10], [kf11, F11],
  [kf12, F12], [kUP3, Alt+Up], [kDN3, Alt+Down], [kLFT3, Alt+Left],
  [kRIT3, Alt+Right], [kHOM3, Alt+Home], [kEND3, Alt+End], [kDC3, Alt+Delete],
  [kUP5, Ctrl+Up], [kDN5, Ctrl+Down], [kLFT5, Ctrl+Left], [kRIT5, Ctrl+Right],
  [kHOM5, Ctrl+Home], [kEND5, Ctrl+End], [kDC5, Ctrl+Delete], [kUP6, Ctrl+Shift+Up],
  [kDN6, Ctrl+Shift+Down], [kLFT6, Ctrl+Shift+Left], [kRIT6, Ctrl+Shift+Right], [kHOM6, Ctrl+Shift+Home],
  [kEND6, Ctrl+Shift+End], [kDC6, Ctrl+Shift+Delete]]

# A capability, with the parameters in `with`, must leave the screen as `means` leaves the reference's.
output:
  - { name: cr, given: &text "abcdef\r\nghijkl\r\nmnopqr\r\nstuvwx\e[2;3H", means: "\r" }
  - { name: home, given: *text, means: "\e[H" }
  - { name: cuu1, given: *text, means: "\e[A" }
  - { name: cud1, given: *text, means: "\e[B" }
  - { name: cuf1, given: *text, means: "\e[C" }
  - { name: cub1, given: *text, means: "\e[D" }
  - { name: nel, given: *text, means: "\eE" }
  - { name: ht, given: *text, means: "\t" }
  - { name: clear, given: *text, means: "\e[H\e[2J" }
  - { name: el, given: *text, means: "\e[K" }
  - { name: el1, given: *text, means: "\e[1K" }
  - { name: dch1, given: *text, means: "\e[P" }
  - { name: cuu, with: [2], given: *text, means: "\e[2A" }
  - { name: cud, with: [2], given: *text, means: "\e[2B" }
  - { name: cuf, with: [2], given: *text, means: "\e[2C" }
  - { name: cub, with: [2], given: *text, means: "\e[2D" }
  - { name: ich, with: [2], given: *text, means: "\e[2@" }
  - { name: dch, with: [2], given: *text, means: "\e[2P" }
  - { name: ech, with: [2], given: *text, means: "\e[2X" }
  - { name: cup, with: [3, 5], given: *text, means: "\e[4;6H" }
  - { name: hpa, with: [5], given: *text, means: "\e[6G" }
  - { name: vpa, with: [3], given: *text, means: "\e[4d" }
  - { name: rep, with: [122, 4], given: *text, means: "zzzz" }
  - { name: cbt, given: "\e[1;20H", means: "\e[Z" }
  - { name: hts, given: *text, means: "\eH", then: "\r\t" }
  - { name: tbc, given: *text, means: "\e[3g", then: "\e[1;21H\eH\r\t" }
  - { name: sc, given: *text, means: "\e7", then: "\e[H\e8" }
  - { name: rc, given: "\e[2;3H\e7\e[H", means: "\e8" }
  - { name: ed, given: &start "abcdef\r\nghijkl\r\nmnopqr\r\nstuvwx\e[2;1H", means: "\e[J" }
  - { name: il1, given: *start, means: "\e[L" }
  - { name: dl1, given: *start, means: "\e[M" }
  - { name: il, with: [2], given: *start, means: "\e[2L" }
  - { name: dl, with: [2], given: *start, means: "\e[2M" }
  - { name: ind, given: &bottom "a\r\nb\r\nc\e[999;1H", means: "\eD" }
  - { name: indn, with: [2], given: *bottom, means: "\e[2S", then: "\e[H" }
  - { name: ri, given: &top "a\r\nb\e[H", means: "\eM" }
  - { name: rin, with: [2], given: *top, means: "\e[2T", then: "\e[H" }
  - { name: csr, with: [1, 2], given: *text, means: "\e[2;3r", then: "\e[3;1H\n" }
  - { name: smir, given: *text, means: "\e[4h", then: "z" }
  - { name: rmir, given: "abc\r\e[4h", means: "\e[4l", then: "z" }
  - { name: rmam, means: "\e[?7l", then: "\e[1;999Hyz\e[H" }
  - { name: smam, given: "\e[?7l", means: "\e[?7h", then: "\e[1;999Hyz" }
  - { name: smacs, after: [enacs], means: "\e(0", then: "qx" }
  - { name: rmacs, after: [enacs, smacs], means: "\e(B", then: "qx" }
  - { name: bold, means: "\e[1m", then: "Hx" }
  - { name: dim, means: "\e[2m", then: "Hx" }
  - { name: sitm, means: "\e[3m", then: "Hx" }
  - { name: smul, means: "\e[4m", then: "Hx" }
  - { name: blink, means: "\e[5m", then: "Hx" }
  - { name: rev, means: "\e[7m", then: "Hx" }
  - { name: invis, means: "\e[8m", then: "Hx" }
  - { name: smxx, means: "\e[9m", then: "Hx" }
  - { name: ritm, given: "\e[3m", means: "\e[23m", then: "Hx" }
  - { name: rmul, given: "\e[4m", means: "\e[24m", then: "Hx" }
  - { name: rmxx, given: "\e[9m", means: "\e[29m", then: "Hx" }
  - { name: sgr0, given: "\e[7m", means: "\e[0m", then: "Hx" }
  - { name: op, given: "\e[41m", means: "\e[49m", then: "Hx" }
  - { name: setaf, with: [1], means: "\e[31m", then: "Hx" }
  - { name: setab, with: [4], means: "\e[44m", then: "Hx" }
