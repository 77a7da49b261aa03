# What people ask a terminal for, by the names that they use. The first entry of each decides whether a
# terminal has it at all. `names` are other names, terminfo's among them. Text between backticks is code.
# A program that sends one of `enabled_by` counts as using it, and a terminal with an option of `absent_under` lacks it.

- group: Colour
  features:
    - id: 16-colours
      name: 16 colours
      names: [ANSI colours, bright colours, aixterm, setaf, setab, op]
      entries: [SGR.31, SGR.32, SGR.34, SGR.39, SGR.41, SGR.44, SGR.49, SGR.91, SGR.101]
      detect: terminfo's `colors` is 8 or more, and 16 or more for the bright ones.
      use: '`\e[31m` is red text, `\e[41m` a red background, `\e[91m` bright red. `\e[39;49m` goes back.'
    - id: 256-colours
      name: 256 colours
      names: [indexed colour, 8-bit colour, 256color, xterm-256color]
      entries: [SGR.38.5, SGR.48.5]
      detect: terminfo's `colors` is 256 or more.
      use: '`\e[38;5;208m` for text, and `\e[48;5;208m` for the background.'
    - id: true-colour
      name: True colour
      names: [24-bit colour, 24bit, RGB, direct colour, 16 million colours, Tc, setrgbf, setrgbb, COLORTERM]
      entries: [SGR.38.2, SGR.48.2]
      detect: '`COLORTERM` is `truecolor` or `24bit`, or terminfo has `RGB` or `Tc`. Or set a colour and read it back with DECRQSS.'
      use: '`\e[38;2;255;128;0m` for text, and `\e[48;2;255;128;0m` for the background.'
    - id: colon-colours
      name: Colours with colons
      names: [sub-parameters, T.416, ISO 8613-6]
      entries: [SGR.38.2.COLON, SGR.48.2.COLON, SGR.38.5.COLON, SGR.48.5.COLON]
      detect: Set one and read it back with DECRQSS.
      use: '`\e[38:2::255:128:0m`, or `\e[38:5:208m`.'
    - id: palette
      name: Changing the palette
      names: [redefine colours, initc, oc, ccc]
      entries: [OSC.4, OSC.104]
      detect: terminfo has `ccc`. Or set a colour and ask for it.
      use: '`\e]4;1;rgb:ff/80/00\e\\` sets colour 1, and `\e]104\e\\` resets all.'
    - id: default-colours
      name: Changing the default colours
      names: [dynamic colours, set background colour]
      entries: [OSC.11, OSC.10, OSC.110, OSC.111]
      detect: Set one and ask for it.
      use: '`\e]11;rgb:00/00/40\e\\` sets the background, and `\e]111\e\\` resets it. 10 and 110 are for text.'
    - id: colour-reports
      name: Asking for colours
      names: [query background colour, colour query, palette query]
      entries: [OSC.11.QUERY, OSC.10.QUERY, OSC.4.QUERY]
      detect: Ask, and then send DA1. If DA1 is answered first, no answer will come.
      use: '`\e]11;?\e\\` is answered by `\e]11;rgb:0000/0000/0000\e\\`.'
    - id: theme-notices
      name: Dark and light mode notices
      names: [dark mode, light mode, colour scheme, theme change]
      entries: [DECDSR.996, DECSET.2031]
      detect: '`\e[?2031$p` is answered with 1 or 2.'
      use: '`\e[?996n` is answered by `\e[?997;1n` for dark and `\e[?997;2n` for light. After `\e[?2031h` each change is reported so.'
    - id: reverse-screen
      name: Reverse screen
      names: [visual bell, flash]
      entries: [DECSCNM]
      detect: '`\e[?5$p` is answered with 1 or 2.'
      use: '`\e[?5h` swaps the default colours of the whole screen, and `\e[?5l` goes back.'

- group: Text styles
  features:
    - { id: bold, name: Bold, names: [bright, sgr0], entries: [SGR.1, SGR.22], detect: terminfo has `bold`., use: '`\e[1m`, ended by `\e[22m`.' }
    - { id: faint, name: Faint, names: [dim, half-bright], entries: [SGR.2], detect: terminfo has `dim`., use: '`\e[2m`, ended by `\e[22m`.' }
    - { id: italic, name: Italic, names: [oblique, sitm, ritm], entries: [SGR.3, SGR.23], detect: terminfo has `sitm`., use: '`\e[3m`, ended by `\e[23m`.' }
    - { id: underline, name: Underline, names: [smul, rmul], entries: [SGR.4, SGR.24], detect: terminfo has `smul`., use: '`\e[4m`, ended by `\e[24m`.' }
    - id: undercurl
      name: Undercurl
      names: [curly underline, wavy underline, squiggly underline, Smulx, Su]
      entries: [SGR.4.3, SGR.4.0]
      detect: terminfo has `Smulx` or `Su`. Or set it and read it back with DECRQSS.
      use: '`\e[4:3m`, ended by `\e[4:0m` or `\e[24m`.'
    - id: underline-styles
      name: Double, dotted and dashed underlines
      names: [styled underlines, Smulx]
      entries: [SGR.4.2, SGR.4.4, SGR.4.5]
      detect: terminfo has `Smulx`.
      use: '`\e[4:2m` is double, `\e[4:4m` dotted and `\e[4:5m` dashed.'
    - id: underline-colour
      name: Underline colour
      names: [coloured underline, Setulc]
      entries: [SGR.58.2.COLON, SGR.58.5.COLON, SGR.59]
      detect: terminfo has `Setulc`.
      use: '`\e[58:2::255:0:0m` or `\e[58:5:1m`, ended by `\e[59m`.'
    - { id: strikethrough, name: Strikethrough, names: [strikeout, crossed out, smxx, rmxx], entries: [SGR.9, SGR.29], detect: terminfo has `smxx`., use: '`\e[9m`, ended by `\e[29m`.' }
    - { id: overline, name: Overline, names: [Smol], entries: [SGR.53, SGR.55], detect: terminfo has `Smol`., use: '`\e[53m`, ended by `\e[55m`.' }
    - { id: inverse, name: Inverse, names: [reverse video, standout, rev, smso], entries: [SGR.7, SGR.27], detect: terminfo has `rev`., use: '`\e[7m`, ended by `\e[27m`.' }
    - { id: blink, name: Blinking text, names: [blink], entries: [SGR.5, SGR.25], detect: terminfo has `blink`., use: '`\e[5m`, ended by `\e[25m`.' }
    - { id: concealed, name: Concealed text, names: [hidden, invisible, invis], entries: [SGR.8, SGR.28], detect: terminfo has `invis`., use: '`\e[8m`, ended by `\e[28m`.' }
    - id: text-sizing
      name: Text sizing
      names: [scaled text, big text, explicit width]
      entries: [OSC.66, OSC.66.SCALE]
      detect: Send `\e]66;w=2; \e\\` between two cursor position reports, and see whether the cursor has moved.
      use: '`\e]66;s=2;Title\e\\` writes at twice the size.'
    - id: double-size
      name: Double-size lines
      names: [double width, double height]
      entries: [DECDWL, DECDHL.TOP, DECDHL.BOTTOM, DECSWL]
      detect: Make a line double, move far to the right, and ask where the cursor is.
      use: '`\e#6` doubles the width of the line. `\e#3` and `\e#4` make it the top and the bottom of double height.'

- group: Unicode
  features:
    - { id: utf-8, name: UTF-8, names: [Unicode], entries: [TEXT.UTF8], detect: The locale names UTF-8., use: Write it. }
    - id: wide-characters
      name: Wide characters
      names: [CJK, full-width, East Asian width, wcwidth]
      entries: [TEXT.WIDE]
      detect: Write one and ask where the cursor is.
      use: Count two cells for each, as `wcwidth` does.
    - id: combining-marks
      name: Combining marks
      names: [accents, diacritics, zero width]
      entries: [TEXT.COMBINING]
      detect: Write a letter with a mark, and ask where the cursor is.
      use: Write the mark straight after its base, and count no cell for it.
    - id: emoji
      name: Emoji
      names: [emoji width]
      entries: [TEXT.EMOJI]
      detect: Write one and ask where the cursor is.
      use: Count two cells for one that is shown as an emoji by default. Terminals dispute sequences; see grapheme clusters.
    - id: grapheme-clusters
      name: Grapheme clusters
      names: [ZWJ emoji, emoji sequences, flags, skin tones, Unicode core]
      entries: [DECSET.2027, TEXT.CLUSTER.2027]
      detect: '`\e[?2027$p` is answered with 1, 2 or 3.'
      use: After `\e[?2027h` a cluster takes one cell or two, however many code points it has.
    - id: line-drawing
      name: Line drawing
      names: [box drawing, ACS, special graphics, smacs, rmacs, acsc]
      entries: [SCS.0, SO, SI]
      detect: terminfo has `smacs` and `acsc`.
      use: '`\e(0` makes `lqk` a corner, a line and a corner, and `\e(B` goes back.'

- group: Screen
  features:
    - id: cursor-movement
      name: Cursor movement
      names: [cursor addressing, cuu, cud, cuf, cub, hpa, vpa]
      entries: [CUP, CUU, CUD, CUF, CUB, CHA, VPA]
      detect: terminfo has `cup`.
      use: '`\e[5;10H` goes to row 5, column 10. `\e[3A` goes up three rows.'
    - id: erasing
      name: Erasing
      names: [clear screen, clear line, bce, background colour erase]
      entries: [ED, EL, ECH]
      detect: terminfo has `clear`, `el` and `ech`. With `bce`, erased cells take the background.
      use: '`\e[2J` erases the screen, `\e[K` the rest of the line, and `\e[5X` five cells.'
    - id: insert-and-delete
      name: Inserting and deleting
      names: [insert line, delete line, insert mode, smir, rmir]
      entries: [IL, DL, ICH, DCH, IRM]
      detect: terminfo has `il`, `dl`, `ich` and `dch`.
      use: '`\e[2L` and `\e[2M` insert and delete lines; `\e[2@` and `\e[2P`, cells.'
    - id: scroll-regions
      name: Scroll regions
      names: [scrolling region, top and bottom margins, csr, indn, rin]
      entries: [DECSTBM, IND, RI, SU, SD]
      detect: terminfo has `csr`.
      use: '`\e[2;20r` scrolls only rows 2 to 20, and `\e[r` all again.'
    - id: side-margins
      name: Left and right margins
      names: [side margins, horizontal margins, smglr, Enmg, Cmg]
      entries: [DECSLRM, DECLRMM]
      detect: '`\e[?69$p` is answered with 1 or 2.'
      use: '`\e[?69h` allows them, and `\e[10;40s` then sets them.'
    - { id: autowrap, name: Autowrap, names: [line wrap, am, xenl, smam, rmam], entries: [DECAWM], detect: terminfo has `am`., use: '`\e[?7l` keeps text from wrapping, and `\e[?7h` lets it again.' }
    - { id: tab-stops, name: Tab stops, names: [tabs], entries: [HT, HTS, TBC.3, CBT], detect: terminfo has `hts` and `tbc`., use: '`\e[3g` clears them all, and `\eH` sets one at the cursor.' }
    - { id: repeat, name: Repeating a character, names: [run length], entries: [REP], detect: terminfo has `rep`., use: '`-\e[39b` writes forty dashes.' }
    - id: rectangles
      name: Rectangular areas
      names: [rectangle operations, Rect]
      entries: [DECFRA, DECERA, DECCRA, DECCARA]
      detect: The reply to DA1 lists 28.
      use: '`\e[32;1;1;5;20$x` fills rows 1 to 5 of columns 1 to 20 with spaces.'
    - id: alternate-screen
      name: Alternate screen
      names: [alt screen, alternate buffer, smcup, rmcup]
      entries: [DECSET.1049]
      detect: terminfo has `smcup`.
      use: '`\e[?1049h` saves the cursor and shows a blank screen. `\e[?1049l` goes back.'
    - id: synchronized-output
      name: Synchronized output
      names: [synchronized updates, flicker, tearing, atomic frames, Sync, BSU, ESU]
      entries: [DECSET.2026]
      detect: '`\e[?2026$p` is answered with 1 or 2.'
      use: Put `\e[?2026h` before a frame and `\e[?2026l` after it.
    - id: scrollback
      name: Scrollback
      names: [history, saved lines]
      entries: [HISTORY, HISTORY.STYLES, HISTORY.REGION]
      detect: No query tells.
      use: Lines that scroll off the top of the normal screen go there.
    - { id: clear-scrollback, name: Clearing the scrollback, names: [clear history, E3], entries: [ED.3], detect: terminfo has `E3`., use: '`\e[3J`.' }
    - id: reflow
      name: Reflow
      names: [rewrap, resize]
      entries: [REFLOW, REFLOW.TEXT, REFLOW.WIDE, REFLOW.CURSOR]
      absent_under: { resizing: cuts }
      detect: No query tells in most terminals.
      use: Let long lines wrap by themselves, and they are wrapped anew when the window's width changes.
    - id: resize-notices
      name: Resize notices
      names: [in-band resize, SIGWINCH]
      entries: [DECSET.2048, RESIZE.REPORT]
      detect: '`\e[?2048$p` is answered with 1 or 2.'
      use: After `\e[?2048h` each size is reported as `\e[48;rows;columns;height;width t`.
    - { id: soft-reset, name: Soft reset, names: [is2, rs2], entries: [DECSTR], detect: DA1 announces a VT220 or later., use: '`\e[!p` resets modes, margins and styles, and leaves the text.' }

- group: Cursor
  features:
    - { id: hidden-cursor, name: Hiding the cursor, names: [cursor visibility, civis, cnorm], entries: [DECTCEM], detect: terminfo has `civis`., use: '`\e[?25l` hides it, and `\e[?25h` shows it.' }
    - id: cursor-shapes
      name: Cursor shapes
      names: [cursor style, bar cursor, beam, block cursor, Ss, Se]
      entries: [DECSCUSR]
      detect: terminfo has `Ss`.
      use: '`\e[2 q` is a block, `\e[4 q` an underline and `\e[6 q` a bar. One less makes it blink.'
    - { id: cursor-colour, name: Cursor colour, names: [Cs, Cr], entries: [OSC.12, OSC.112], detect: terminfo has `Cs`., use: '`\e]12;rgb:ff/00/00\e\\`, reset by `\e]112\e\\`.' }
    - { id: saved-cursor, name: Saving the cursor, names: [restore cursor, sc, rc], entries: [DECSC, DECRC], detect: terminfo has `sc`., use: '`\e7` saves its place and the styles, and `\e8` restores them.' }
    - { id: cursor-position, name: Asking where the cursor is, names: [cursor position report, u6, u7], entries: [CPR], detect: terminfo has `u7`., use: '`\e[6n` is answered by `\e[5;10R`.' }

- group: Keyboard and mouse
  features:
    - id: kitty-keys
      name: Kitty keys
      names: [kitty keyboard protocol, CSI u, progressive enhancement, key release, fullkbd]
      entries: [KITTY.QUERY, KITTY.PUSH, KITTY.POP, KEY.KITTY.DISAMBIGUATE, KEY.KITTY.EVENTS, KEY.KITTY.ALL]
      enabled_by: [KITTY.PUSH, KITTY.SET]
      detect: Send `\e[?u` and then DA1. It is answered by `\e[?0u` first.
      use: '`\e[>1u` makes keys such as Escape and Ctrl+I unambiguous, and `\e[<u` goes back.'
    - id: modify-other-keys
      name: modifyOtherKeys
      names: [extended keys, Eneks]
      entries: [KEY.OTHER.2]
      enabled_by: [XTMODKEYS]
      detect: '`\e[?4m` is answered by `\e[>4;0m`.'
      use: After `\e[>4;2m`, Ctrl+1 sends `\e[27;5;49~`.
    - id: cursor-keys
      name: Cursor keys with modifiers
      names: [arrow keys, application cursor keys, smkx, kcuu1, kcud1, kcuf1, kcub1, kLFT, kRIT]
      entries: [KEY.UP, KEY.DOWN, KEY.LEFT, KEY.RIGHT, KEY.CURSOR.APPLICATION]
      enabled_by: [DECCKM]
      detect: terminfo has `kLFT` and `kLFT5`.
      use: Up sends `\e[A`, or `\eOA` after `\e[?1h`. Ctrl+Up sends `\e[1;5A`.
    - { id: function-keys, name: Function keys, names: [F-keys, kf1, kf5], entries: [KEY.F5-F12, KEY.F1-F4], detect: terminfo has `kf1` and those after it., use: 'F1 sends `\eOP`, and F5 `\e[15~`.' }
    - id: bracketed-paste
      name: Bracketed paste
      names: [BE, BD]
      entries: [PASTE.BRACKETED]
      enabled_by: [DECSET.2004]
      detect: '`\e[?2004$p` is answered with 1 or 2.'
      use: After `\e[?2004h`, pasted text comes between `\e[200~` and `\e[201~`.
    - id: focus-reports
      name: Focus reports
      names: [focus events, focus tracking, kxIN, kxOUT]
      entries: [FOCUS.IN, FOCUS.OUT]
      enabled_by: [DECSET.1004]
      detect: '`\e[?1004$p` is answered with 1 or 2.'
      use: After `\e[?1004h`, `\e[I` comes with the focus and `\e[O` when it goes.
    - id: mouse
      name: Mouse clicks and the wheel
      names: [mouse tracking, SGR mouse, scroll wheel, kmous, XM]
      entries: [MOUSE.SGR, MOUSE.NORMAL, MOUSE.WHEEL]
      enabled_by: [DECSET.1000, DECSET.1006]
      detect: '`\e[?1006$p` is answered with 1 or 2.'
      use: After `\e[?1000;1006h`, a click is reported as `\e[<0;10;5M` and its release as `\e[<0;10;5m`.
    - { id: mouse-motion, name: Mouse dragging and motion, names: [hover, any-event tracking], entries: [MOUSE.DRAG, MOUSE.MOTION], enabled_by: [DECSET.1002, DECSET.1003], detect: '`\e[?1003$p` is answered with 1 or 2.', use: '`\e[?1002h` reports drags, and `\e[?1003h` every move.' }
    - { id: mouse-pixels, name: Mouse in pixels, names: [SGR-Pixels], entries: [MOUSE.PIXELS], enabled_by: [DECSET.1016], detect: '`\e[?1016$p` is answered with 1 or 2.', use: 'After `\e[?1016h`, reports have pixels in place of cells.' }

- group: Pictures
  features:
    - id: sixel
      name: Sixel
      names: [images, graphics, Sxl]
      entries: [SIXEL, SIXEL.COLOUR, SIXEL.RASTER, SIXEL.CURSOR]
      detect: The reply to DA1 lists 4.
      use: '`\ePq#1;2;100;0;0#1!12~\e\\` draws a red block of 12 by 6 pixels.'
    - id: kitty-graphics
      name: Kitty graphics
      names: [images, kitty image protocol, icat]
      entries: [KITTY.GRAPHICS, KITTY.GRAPHICS.QUERY, KITTY.GRAPHICS.PUT, KITTY.GRAPHICS.LAYOUT, KITTY.GRAPHICS.DELETE]
      detect: Send `\e_Gi=1,s=1,v=1,a=q,f=24;AAAA\e\\` and then DA1. It is answered by `\e_Gi=1;OK\e\\` first.
      use: '`\e_Ga=T,f=100;DATA\e\\` shows a PNG, in base64 and in chunks of 4,096 bytes.'
    - id: inline-images
      name: iTerm2 inline images
      names: [imgcat, graphics]
      entries: [OSC.1337.FILE]
      detect: No query tells. Programs go by `TERM_PROGRAM` or XTVERSION.
      use: '`\e]1337;File=inline=1:DATA\a` shows a file, in base64.'

- group: Desktop
  features:
    - id: links
      name: Links
      names: [hyperlinks, URLs, Hls]
      entries: [OSC.8]
      detect: No query tells. A terminal without them shows the text alone.
      use: '`\e]8;;https://example.org\e\\text\e]8;;\e\\`.'
    - id: clipboard
      name: Clipboard
      names: [copy, yank, selection, Ms]
      entries: [OSC.52]
      detect: terminfo has `Ms`, or the reply to DA1 lists 52. The user may have switched it off.
      use: '`\e]52;c;aGk=\e\\` copies "hi".'
    - { id: clipboard-reading, name: Reading the clipboard, names: [paste], entries: [OSC.52.QUERY], detect: 'Ask, and then send DA1. Most terminals refuse by default.', use: '`\e]52;c;?\e\\` is answered with the text in base64.' }
    - { id: title, name: Window title, names: [tab title, tsl, TS], entries: [OSC.2, OSC.0], detect: terminfo has `tsl` or `XT`., use: '`\e]2;Title\e\\`.' }
    - { id: title-stack, name: Saving the title, names: [title stack], entries: [XTWINOPS.23, XTWINOPS.22], detect: No query tells in most terminals., use: '`\e[22;2t` saves it, and `\e[23;2t` restores it.' }
    - { id: notifications, name: Notifications, names: [toast, notify], entries: [OSC.99.QUERY, OSC.99, OSC.9, OSC.777], detect: '`\e]99;i=1:p=?;\e\\` is answered if the first form is there.', use: '`\e]99;;Done\e\\`, `\e]9;Done\e\\` or `\e]777;notify;Build;Done\e\\`.' }
    - { id: shell-integration, name: Shell integration, names: [prompt marks, semantic prompts, working directory, cwd], entries: [OSC.7, OSC.133], detect: No query tells., use: '`\e]7;file://host/path\e\\` gives the directory, and `\e]133;A\e\\` marks a prompt.' }

- group: Asking the terminal
  features:
    - { id: device-attributes, name: Device attributes, names: [identify, u8, u9, RV], entries: [DA1, DA2], detect: Nearly all answer; that makes DA1 the usual end of a batch of queries., use: '`\e[c` is answered by `\e[?62;22c` or the like.' }
    - { id: version, name: Name and version, names: [terminal name, XR], entries: [XTVERSION], detect: 'Ask, and then send DA1.', use: '`\e[>q` is answered by `\eP>|XTerm(398)\e\\`.' }
    - { id: mode-reports, name: Mode reports, names: [request mode, DECRPM, feature detection], entries: [DECRQM.PRIVATE], detect: 'Ask, and then send DA1.', use: '`\e[?7$p` is answered by `\e[?7;1$y`: 1 is set, 2 reset and 0 unknown.' }
    - { id: setting-reports, name: Setting reports, names: [request setting, DECRPSS], entries: [DECRQSS.SGR, DECRQSS.DECSTBM], detect: 'Ask, and then send DA1.', use: '`\eP$qm\e\\` is answered by `\eP1$r0;1m\e\\`.' }
    - { id: capability-reports, name: Asking for terminfo, names: [termcap query], entries: [XTGETTCAP], detect: 'Ask, and then send DA1.', use: '`\eP+q544e\e\\` asks for `TN`, in hexadecimal.' }
    - { id: size-reports, name: Size in cells and pixels, names: [window size, cell size], entries: [XTWINOPS.14, XTWINOPS.16, XTWINOPS.18], detect: 'Ask, and then send DA1.', use: '`\e[14t` asks for the text area in pixels, `\e[16t` for a cell, and `\e[18t` for rows and columns.' }
