# Moving backward, and from page to page. The reference has eight pages.
format: 1

constants:
  LAST_PAGE: 7

variables:
  # By page: empty unless it has been shown since the last full reset.
  page_shown: { table: { 0: "yes" }, groups: [hard] }

routines:
  # `wanted` counts from 0. A page is blanked when it is first shown, since RIS does not reach them all.
  turn_to_page:
    params: [wanted]
    do:
      - cancel_wrap
      - set: { page: "clamp(wanted, 0, LAST_PAGE)" }
      - if: page_shown[page] == ''
        then:
          - erase: { style: plain }
          - set: { "page_shown[page]": "'yes'" }

entries:
  - id: HPB
    name: Character Position Backward
    syntax: "CSI {n} j"
    params: { n: { default: 1, last: col - 1 } }
    profiles: [ecma48]
    sources: [hterm, ecma-48]
    rule: Moves the cursor n columns to the left.
    cites:
      moves:
        source: ecma-48
        section: 8.3.58 HPB
        demands: The active position moves n character positions back, 1 by default.
        contexts: [corners]
    errata:
      - Smith gives these bytes to page format selection, which is PFS and ends in a space and J.
    effect:
      - move: { col: "col - max(n, 1)" }
    de_facto:
      - &zero
        when: n == 0
        why: X3.64 takes 0 for the default; ECMA-48 takes it for 0 unless ZDM is set.
      - when: n >= col
        why: ECMA-48 does not say what happens at the start of the line.
    cases: { contexts: [corners] }
    examples:
      - name: moves left
        given: "abcde"
        send: "\e[3j"
        then: "X"
        rows: ["abXde"]
      - name: moves one column by default
        cite: moves
        given: "\e[2;5H"
        send: "\e[j"
        cursor: [2, 4]

  - id: VPB
    name: Line Position Backward
    syntax: "CSI {n} k"
    params: { n: { default: 1, last: row - 1 } }
    profiles: [ecma48]
    sources: [hterm, ecma-48]
    rule: Moves the cursor n lines up, in the same column.
    cites:
      moves:
        source: ecma-48
        section: 8.3.159 VPB
        demands: The active position moves n lines back, 1 by default.
        contexts: [corners]
    effect:
      - move: { row: "row - max(n, 1)" }
    de_facto:
      - *zero
      - when: n >= row
        why: ECMA-48 does not say what happens at the top of the page.
    cases: { contexts: [corners] }
    examples:
      - name: moves up
        given: "\e[5;3H"
        send: "\e[3k"
        then: "X"
        at: { "2;3": "X" }
      - name: moves one line by default
        cite: moves
        given: "\e[5;3H"
        send: "\e[k"
        cursor: [4, 3]

  - id: NP
    name: Next Page
    syntax: "CSI {n} U"
    params: &pages { n: { default: 1, usual: 1, last: 1 } }
    profiles: [ecma48]
    sources: [x364, hterm, ansi-sys, ecma-48]
    rule: Shows the nth page after this one. Where the cursor goes is left open; here it goes home.
    cites:
      shows:
        source: ecma-48
        section: 8.3.87 NP
        demands: The nth page after this one is displayed, by default the next.
        contexts: [middle]
        about: [text]
    effect:
      - turn_to_page: { wanted: "page + max(n, 1)" }
      - move: { row: 1, col: 1 }
    de_facto:
      - *zero
      - &beyond
        when: page + n > 1
        why: &few The number of pages is the terminal's own.
    undo: "\e[8V"
    cases: { contexts: [middle], then: "\e[2;2HX" }
    examples:
      - name: shows another page
        given: "one"
        send: "\e[U"
        then: "\e[2;1Htwo"
        rows: ["", "two"]
      - name: takes the cursor home
        given: "\e[5;5H"
        send: "\e[U"
        cursor: [1, 1]
        de_facto: ECMA-48 does not say where the cursor goes.
      - name: stops at the last page
        given: "\e[8 Plast\e[7 Pother\e[1 P"
        send: "\e[256U"
        rows: ["last"]

  - id: PP
    name: Preceding Page
    syntax: "CSI {n} V"
    params: *pages
    profiles: [ecma48]
    sources: [x364, hterm, ansi-sys, ecma-48]
    rule: Shows the nth page before this one. Where the cursor goes is left open; here it goes home.
    cites:
      shows:
        source: ecma-48
        section: 8.3.95 PP
        demands: The nth page before this one is displayed, by default the nearest.
        contexts: [middle]
        about: [text]
    effect:
      - turn_to_page: { wanted: "page - max(n, 1)" }
      - move: { row: 1, col: 1 }
    de_facto:
      - *zero
      - &before
        when: n > page
        why: The documents do not say what lies before the first page.
    cases: { contexts: [middle], given: "\e[U\e[Htwo", then: "\e[2;2HX" }
    examples:
      - name: brings a page back as it was left
        given: "one\e[U\e[2;1Htwo"
        send: "\e[V"
        then: "\e[3;1HX"
        rows: ["one", "", "X"]
      - name: goes back one page by default and takes the cursor home
        given: "one\e[Utwo\e[U\e[5;5H"
        send: "\e[V"
        rows: ["two"]
        cursor: [1, 1]
        de_facto: ECMA-48 does not say where the cursor goes.
      - name: stops at the first page
        given: "one\e[2U"
        send: "\e[256V"
        rows: ["one"]

  # The standard does not say that the display follows the cursor, so these cases end on the first page.
  - id: PPA
    name: Page Position Absolute
    syntax: "CSI {n} SP P"
    params: { n: { default: 1, last: 2 } }
    profiles: [ecma48]
    sources: [ecma-48]
    rule: Moves the cursor to the same row and column of page n.
    cites:
      moves:
        source: ecma-48
        section: 8.3.96 PPA
        demands: The active position moves to the same place on page n; n is 1 by default.
        contexts: [middle, bottom-left]
        about: [text, cursor]
    effect:
      - turn_to_page: { wanted: n - 1 }
    de_facto:
      - *zero
      - { when: n > 2, why: *few }
    undo: &page-one "\e[1 P"
    cases: &returning { contexts: [middle, bottom-left], then: "two\e[1 PX" }
    examples:
      - name: sends text to another page
        given: "one"
        send: "\e[2 P"
        then: "two\e[1 PX"
        rows: ["one   X"]
      - name: cancels a pending wrap
        given: "\e[1;80Ha\e[2 P"
        send: "\e[1 P"
        then: "b"
        at: { "1;80": "b" }
        de_facto: ECMA-48 has no pending wrap.

  - id: PPR
    name: Page Position Forward
    syntax: "CSI {n} SP Q"
    params: *pages
    profiles: [ecma48]
    sources: [ecma-48]
    rule: Moves the cursor to the same row and column of the nth page after this one.
    cites:
      moves:
        source: ecma-48
        section: 8.3.98 PPR
        demands: The active position moves to the same place on the nth page after this one; n is 1 by default.
        contexts: [middle, bottom-left]
        about: [text, cursor]
    effect:
      - turn_to_page: { wanted: "page + max(n, 1)" }
    de_facto: [*zero, *beyond]
    undo: *page-one
    cases: *returning
    examples:
      - name: sends text to the next page
        given: "one"
        send: "\e[ Q"
        then: "two\e[1 PX"
        rows: ["one   X"]
      - name: moves one page by default
        cite: moves
        given: "one"
        send: "\e[ Q"
        then: "\e[ RX"
        rows: ["oneX"]
      - name: stops at the last page
        given: "\e[8 Plast\e[1 P"
        send: "\e[256 Q"
        rows: ["last"]

  - id: PPB
    name: Page Position Backward
    syntax: "CSI {n} SP R"
    params: *pages
    profiles: [ecma48]
    sources: [ecma-48]
    rule: Moves the cursor to the same row and column of the nth page before this one.
    cites:
      moves:
        source: ecma-48
        section: 8.3.97 PPB
        demands: The active position moves to the same place on the nth page before this one; n is 1 by default.
        contexts: [middle, bottom-left]
        about: [text, cursor]
    effect:
      - turn_to_page: { wanted: "page - max(n, 1)" }
    de_facto: [*zero, *before]
    cases: { contexts: [middle, bottom-left], given: "\e[2 Ptwo", then: "X" }
    examples:
      - name: comes back to the page before
        given: "one\e[2 Ptwo"
        send: "\e[ R"
        then: "X"
        rows: ["one   X"]
      - name: moves one page by default
        given: "one\e[3 P"
        send: "\e[ R"
        then: "two\e[1 PX"
        rows: ["one   X"]
        de_facto: The number of pages is the terminal's own.
      - name: stops at the first page
        given: "one\e[3 P"
        send: "\e[256 R"
        rows: ["one"]
