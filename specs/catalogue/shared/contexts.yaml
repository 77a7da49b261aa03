# The states in which generated cases try each function.
format: 1

contexts:
  - { id: middle, groups: [corners], given: "\e[6;13H" }
  - { id: top-left, groups: [corners], given: "\e[1;1H" }
  - { id: top-right, groups: [corners], given: "\e[1;{cols}H" }
  - { id: bottom-left, groups: [corners], given: "\e[{rows};1H" }
  - { id: bottom-right, groups: [corners, for-queries], given: "\e[{rows};{cols}H" }

  - { id: inside-margins, groups: [margins, for-queries], cite: margins, given: "\e[4;9r\e[6;13H", holds: has_margins }
  - { id: on-top-margin, groups: [margins], cite: margins, given: "\e[4;9r\e[4;13H" }
  - { id: on-bottom-margin, groups: [margins], cite: margins, given: "\e[4;9r\e[9;13H" }
  - { id: above-margins, groups: [margins], cite: margins, given: "\e[4;9r\e[2;13H" }
  - { id: below-margins, groups: [margins], cite: margins, given: "\e[4;9r\e[12;13H" }

  - { id: inside-sides, groups: [side-margins, for-queries], cite: side-margins, given: "\e[?69h\e[10;30s\e[6;13H", holds: has_side_margins }
  - { id: on-left-margin, groups: [side-margins], cite: side-margins, given: "\e[?69h\e[10;30s\e[6;10H" }
  - { id: on-right-margin, groups: [side-margins], cite: side-margins, given: "\e[?69h\e[10;30s\e[6;30H" }
  - { id: left-of-margins, groups: [side-margins], cite: side-margins, given: "\e[?69h\e[10;30s\e[6;5H" }
  - { id: right-of-margins, groups: [side-margins], cite: side-margins, given: "\e[?69h\e[10;30s\e[6;36H" }
  - { id: box-origin, groups: [side-margins, for-queries], cite: [side-margins, origin], given: "\e[?69h\e[10;30s\e[4;9r\e[?6h\e[3;4H" }

  # All four margins, without origin mode.
  - { id: inside-box, groups: [box, for-queries], cite: [margins, side-margins], given: "\e[?69h\e[10;30s\e[4;9r\e[6;13H" }
  - { id: box-top-left, groups: [box], cite: [margins, side-margins], given: "\e[?69h\e[10;30s\e[4;9r\e[4;10H" }
  - { id: box-bottom-right, groups: [box], cite: [margins, side-margins], given: "\e[?69h\e[10;30s\e[4;9r\e[9;30H" }
  - { id: left-of-box-top, groups: [box], cite: [margins, side-margins], given: "\e[?69h\e[10;30s\e[4;9r\e[4;9H" }
  - { id: right-of-box-bottom, groups: [box], cite: [margins, side-margins], given: "\e[?69h\e[10;30s\e[4;9r\e[9;31H" }

  - { id: origin, groups: [for-queries], cite: origin, given: "\e[4;9r\e[?6h\e[3;13H", holds: origin }
  - { id: insert-mode, groups: [for-queries], cite: insert-mode, given: "\e[4h\e[6;13H", holds: insert }
  - { id: no-wrap, groups: [for-queries], cite: no-wrap, given: "\e[?7l\e[6;{cols - 1}H", holds: not autowrap }
  - { id: reverse-wrap, given: "\e[?45h\e[6;2H" }

  - id: alternate
    groups: [for-queries]
    given: "\e[?1049h\e[5;9Habove this\e[6;9Hon the alternate\e[7;9Hbelow it\e[6;13H"
    holds: page != 0

  - id: wrap-pending
    groups: [for-queries]
    given: "\e[6;{cols}H#"
    then: "@"
    holds: pending_wrap
    de_facto: The documents do not say which functions cancel a pending wrap.

  - id: wrap-pending-at-margin
    groups: [for-queries]
    given: "\e[?69h\e[10;30s\e[6;30H#"
    then: "@"
    de_facto: The documents do not say which functions cancel a pending wrap.

  - id: coloured
    groups: [for-queries]
    given: "\e[33;44m\e[6;13H"
    holds: has_background
    de_facto: The documents do not say what colour erased cells take; xterm gives them the pen's.

  # Each function that reads state is also tried with nothing set up.
  - { id: fresh, given: "" }

  # The modes that programs wrap their output in.
  - { id: while-synchronized, groups: [wrappers], given: "\e[?2026h", then: "\e[?2026l" }
  - { id: while-cursor-hidden, groups: [wrappers], given: "\e[?25l", then: "\e[?25h" }
  - { id: while-not-wrapping, groups: [wrappers], given: "\e[?7l", then: "\e[?7h" }
  - { id: while-alternate, groups: [wrappers], given: "\e[?1049h" }
