# The states in which generated cases try each function.
format: 1

contexts:
  - { id: middle, groups: [corners], given: "\e[6;13H" }
  - { id: top-left, groups: [corners], given: "\e[1;1H" }
  - { id: top-right, groups: [corners], given: "\e[1;{cols}H" }
  - { id: bottom-left, groups: [corners], given: "\e[{rows};1H" }
  - { id: bottom-right, groups: [corners], given: "\e[{rows};{cols}H" }

  - { id: inside-margins, groups: [margins], given: "\e[4;9r\e[6;13H" }
  - { id: on-top-margin, groups: [margins], given: "\e[4;9r\e[4;13H" }
  - { id: on-bottom-margin, groups: [margins], given: "\e[4;9r\e[9;13H" }
  - { id: above-margins, groups: [margins], given: "\e[4;9r\e[2;13H" }
  - { id: below-margins, groups: [margins], given: "\e[4;9r\e[12;13H" }

  - { id: origin, given: "\e[4;9r\e[?6h\e[3;13H" }
  - { id: insert-mode, given: "\e[4h\e[6;13H" }
  - { id: no-wrap, given: "\e[?7l\e[6;{cols - 1}H" }
  - { id: alternate, given: "\e[?1049h\e[5;9Habove this\e[6;9Hon the alternate\e[7;9Hbelow it\e[6;13H" }

  - id: wrap-pending
    given: "\e[6;{cols}H#"
    then: "@"
    de_facto: The documents do not say which functions cancel a pending wrap.

  - id: coloured
    given: "\e[33;44m\e[6;13H"
    de_facto: The documents do not say what colour erased cells take; xterm gives them the pen's.
