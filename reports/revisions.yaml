# The cases that vtproof has judged anew, so that an upgrade alone does not trip a gate. A baseline
# is excused the worsenings that the revisions after its own cover. Revision 0 is the first release.
#
# Add a revision when a change can give an unchanged terminal a worse verdict in an existing case.
# Never widen one that is released. A row covers what all of its fields match, and each is optional:
#
#   cases: [ICH, "*/on-wide/*"]   globs of entry or case ids, as --only takes them
#   was: [blocked]                the verdict before
#   now: [fail, crash]            the verdict after
#   intermittent: true            only a finding that did not show in every run
#
# Keep rows narrow: a real regression in a case that they cover is excused too.

- revision: 1
  reason: A fault that does not repeat is reported, and a verdict no longer depends on the selection.
  covers:
    - { intermittent: true }
    # A case is no longer blocked by an entry that has no finding, nor by two hangs of its own entry.
    - { was: [blocked], now: [fail, crash, hang] }
    # A case that goes wrong in another way each time is a finding.
    - { was: [unobservable], now: [fail, crash, hang] }
    # A resize no longer passes on a second try, nor a title that is there only for a moment.
    - { cases: [XTWINOPS.8], was: [pass], now: [differs] }
    - { cases: [XTWINOPS.23/restores-the-title], was: [pass], now: [blocked] }

- revision: 2
  reason: Only a cited passage fails a terminal, which is held to its own choices.
  covers:
    # A passage or an invariant settles what was de facto, and a silence that ends is no hang.
    - { was: [differs, hang], now: [fail] }
    # What the case leans on is now the terminal's choice, or is no longer the cause.
    - { was: [blocked], now: [fail] }
    # Their bytes have changed.
    - cases:
        - DECSET/sets-every-mode-in-its-list
        - MOUSE.MODIFIERS/takes-the-urxvt-encoding
        - XTWINOPS.2[01]/answers-with-a-text
    # A terminal passed by doing as xterm does, against the option that it has shown elsewhere.
    - cases: [BS, CUB, DECSET.45, KEY.*, "*/wrap-pending*", "{CNL,CPL,HPR,VPR,CHT,CBT,SU,REP}/*/n=0"]
      was: [pass]
      now: [differs, unsupported]
    - { cases: [DECSET.41], was: [pass], now: [unsupported] }
    # Pixels beyond the window are not the terminal's.
    - { cases: [DECCOLM], was: [pass], now: [unobservable] }

- revision: 3
  reason: Libraries show their keys, mouse, modes, title and clipboard, and misread cells are not judged.
  covers:
    - { was: [unobservable], now: [fail, crash] }
    # A tab in the output of a `screen` command does not say where the text after it is.
    - { cases: [HT, HTS, TBC, CHT, CBT, RIS], was: [pass], now: [unobservable] }
    # Newer xterms sum this blank as they do U+FFFD.
    - { cases: [SCS.0/has-a-blank-in-place-of-the-underscore], was: [pass], now: [unobservable] }

- revision: 4
  reason: Where xterm has changed since patch 379 a terminal is held to its own choice, and the Linux console's profile is measured.
  covers:
    # A terminal passed by doing as patch 379 does, against the option that it has shown elsewhere.
    - cases: [DECSET.45, BS, CUB, CAN, SUB, VT52.CUP, SCS.*, DECCRA, DECERA, DECSERA, DECFRA, DECCARA, DECRARA, DECSACE, KEY.CTRL]
      was: [pass]
      now: [differs, unsupported, blocked]
    # What the case leans on is now the terminal's choice, or has another witness.
    - { was: [blocked], now: [fail, crash] }

- revision: 5
  reason: A cell holds a whole cluster and the target of its link, and a terminal is held to the way that it measures clusters. Pictures are judged by what is drawn.
  covers:
    # Swallowing a picture passed. A multiplexer is told that its terminal has Sixel.
    - { cases: [SIXEL, DECSDM, DECSET.8452, XTSMGRAPHICS], was: [pass, skipped, unobservable, blocked] }
    - { cases: [TEK.*], was: [unobservable] }
    - { cases: [TEXT.COMBINING, TEXT.EMOJI], was: [pass], now: [differs, fail] }
    # tmux is told that its terminal has links.
    - { cases: [OSC.8], was: [unobservable], now: [fail] }

- revision: 6
  reason: Lost text fails where a document says so, and a case is no longer blamed for where a terminal counts its cursor from.
  covers:
    - { cases: [TEXT.COMBINING, TEXT.MALFORMED], now: [fail] }

- revision: 7
  reason: A terminal that obeys DECCOLM without xterm's mode 40 does as DEC's terminals do.
  covers:
    - { cases: [DECSET.40/once-reset-deccolm-is-ignored], now: [differs] }

- revision: 8
  reason: A multiplexer gets each key in a read of its own and is told of a resize in band. A clipboard is read only on a terminal that copies without the focus.
  covers:
    # zellij passed on undecoded what came in one read, which looked like support.
    - { cases: [KEY.OTHER.*, KEY.KITTY.*], was: [pass], now: [unsupported] }
    # Vim and Neovim could not be resized, nor Neovim's history be read.
    - { cases: [RESIZE, RESIZE.*, REFLOW, REFLOW.*, HISTORY, HISTORY.*], was: [unobservable], now: [fail] }
    - { cases: [OSC.52], was: [pass], now: [unobservable] }

- revision: 9
  reason: A terminal has read each write of a split case before it gets the next.
  covers:
    # A slow one read two writes as one, and passed.
    - { cases: ["*/split", "*/split=*", "*/split-across-writes/*"], was: [pass], now: [fail, differs, crash, hang] }
