# Characters that take two cells or none, and bytes that are no character.
format: 1

sources:
  - { id: unicode, title: "The Unicode Standard" }
  - { id: uax-11, title: "Unicode Standard Annex 11: East Asian Width" }
  - { id: rfc-3629, title: "RFC 3629: UTF-8, a transformation format of ISO 10646" }

constants:
  TEXT_FIRST_MARK: 0x300
  TEXT_FIRST_EMOJI: 0x1f000

contexts:
  - id: on-wide
    groups: [wide]
    given: "\e[6;11H日本語\e[6;13H"
    holds: unusual_cells(1, rows)
    de_facto: &halves The documents do not say what becomes of a wide character that loses one half; xterm blanks both.
  - { id: within-wide, groups: [wide], given: "\e[6;10H日本語\e[6;13H", de_facto: *halves }
  - { id: before-wide, groups: [wide], given: "\e[6;14H日本語\e[6;13H", de_facto: *halves }
  - id: on-combining
    groups: [wide]
    given: "\e[6;12Hx\u0301q\u0308z\u0303\e[6;13H"
    de_facto: The documents do not cover combining marks under editing; xterm moves them with their base.

entries:
  - id: TEXT.WIDE
    name: Wide characters
    syntax: "{text}"
    when: width == 2 and code < TEXT_FIRST_EMOJI
    profiles: [xterm, hterm]
    sources: [uax-11, vt510-rm, vt100-ug, ecma-48]
    rule: A character whose East Asian width is wide or full takes two cells, and the cursor moves past both.
    cites:
      width:
        source: uax-11
        section: 1 Overview
        demands: At a fixed pitch a wide character, such as an ideograph, is twice as wide as a narrow one.
      inserts:
        source: vt510-rm
        section: IRM
        demands: >-
          In insert mode a character moves those after it to the right; only what passes the end of the line
          is lost.
      pen:
        source: vt100-ug
        section: Chapter 3, SGR
        demands: Characters are shown in the rendition last selected.
      repeats:
        source: ecma-48
        section: 8.3.103 REP
        demands: The preceding graphic character is repeated n times, however many bytes it has.
    de_facto:
      - when: (col == right or col == last_col) and not (pending_wrap and autowrap)
        why: The documents do not say what becomes of a wide character that has no room.
    deviations:
      - &gr-set
        when: utf8 and has_set_in_gr
        why: xterm stops decoding UTF-8 while the set that is invoked into GR is not ASCII.
      - &row-width
        when: (pending_wrap or col + width - 1 > last_col) and (line_size[row] or line_size[row + 1])
        why: >-
          Within one write, xterm goes on with the width of the row from which the text has wrapped.
      - &inserted-half
        when: insert and (col < left or unusual_cells(row, row + 1))
        why: >-
          In insert mode xterm keeps half of a wide character that it pushes off the row, and does not
          insert for a write that starts before the left margin.
      - &hidden-half
        when: col > last_col or (insert and line_size[row])
        why: xterm drops text that is sent to the hidden half of a double-size row, and pushes cells there.
      - &concealed
        when: concealed
        why: xterm blanks only the first cell of a concealed wide character.
      - &guarded
        when: protected
        why: xterm keeps the guarded half of a wide character whose other half is overwritten.
      - &seven-bits
        when: vt52
        why: In VT52 mode xterm keeps only seven bits of a character.
      - &no-room
        when: not autowrap and col >= right
        why: Within one write, xterm puts a wide character that has no room over the one before.
      - &single-shift
        when: single_shift
        why: After a single shift, xterm prints the character before a wide one again in its place.
    examples:
      - name: takes two cells
        given: "a"
        send: "日"
        then: "b"
        rows: ["a日b"]
        cursor: [1, 5]
      - name: a full-width letter and a syllable take two cells each
        cite: width
        send: "Ａ한"
        then: "b"
        rows: ["Ａ한b"]
        cursor: [1, 6]
      - name: stays whole between letters
        cite: width
        split: true
        send: "日a本b"
        rows: ["日a本b"]
      - name: replaces two narrow characters
        cite: width
        given: "abcd\e[1;2H"
        send: "日"
        rows: ["a日d"]
        cursor: [1, 4]
      - name: replaces another wide character
        cite: width
        given: "a日b\e[1;2H"
        send: "本"
        rows: ["a本b"]
      - name: fits the last two columns
        cite: width
        given: "\e[1;79H"
        send: "日"
        then: "x"
        at: { "1;79": "日", "2;1": "x" }
      - name: wraps whole from the last column
        given: "\e[1;80H"
        send: "日"
        then: "x"
        rows: ["", "日x"]
        cursor: [2, 4]
      - name: scrolls from the last cell of the screen
        given: "\e[24;1Ha\e[24;80H"
        send: "日"
        at: { "23;1": "a", "24;1": "日" }
        cursor: [24, 3]
      - name: leaves the last cell as it was when it wraps
        given: "\e[1;79Hab\e[1;80H"
        send: "日"
        at: { "1;79": "ab", "2;1": "日" }
        de_facto: The documents do not say what becomes of the cell that a wide character skips.
      - name: is dropped in the last column without autowrap
        given: "\e[?7l\e[1;80H"
        send: "日"
        rows: []
        cursor: [1, 80]
      - name: pushes the line two cells in insert mode
        cite: [inserts, width]
        given: "abc\e[1;2H\e[4h"
        send: "日"
        rows: ["a日bc"]
      - name: takes the pen
        cite: pen
        given: "\e[7m"
        send: "日"
        then: "\e[mx"
        rows: ["日x"]
        styles: { "1;1": inverse, "1;3": plain }
      - name: is blanked when its left half is overwritten
        send: "a日b\e[1;2H"
        then: "x"
        rows: ["ax b"]
        de_facto: *halves
      - name: is blanked when its right half is overwritten
        send: "a日b\e[1;3H"
        then: "x"
        rows: ["a xb"]
        de_facto: *halves
      - name: leaves no rendition when the last column is overwritten
        send: "\e[7m\e[1;79H日\e[m\e[1;80H"
        then: "x"
        styles: { "1;79": plain }
        de_facto: *halves
        deviation: xterm leaves the renditions in the left half, there alone.
      - name: blanks both of two that it overlaps
        given: "a日本b\e[1;3H"
        send: "語"
        rows: ["a 語 b"]
        de_facto: *halves
      - name: counts as two columns for a backspace
        send: "日"
        then: "\b"
        cursor: [1, 2]
        de_facto: The documents do not say whether BS steps over a whole wide character.
      - name: is repeated whole
        cite: [repeats, width]
        send: "日"
        then: "\e[2b"
        rows: ["日日日"]
        cursor: [1, 7]

  - id: TEXT.EMOJI
    name: Emoji
    syntax: "{text}"
    when: width == 2 and code >= TEXT_FIRST_EMOJI
    profiles: [xterm, hterm]
    sources: [uax-11]
    rule: A character that is shown as an emoji by default is wide, and takes two cells.
    de_facto:
      - why: UAX 11 classes emoji as wide, but only as a default; no document holds every terminal to that.
    deviations:
      - *gr-set
      - *row-width
      - *inserted-half
      - *hidden-half
      - *concealed
      - *guarded
      - *seven-bits
      - *no-room
      - *single-shift
    examples:
      - name: takes two cells
        split: true
        given: "a"
        send: "😀"
        then: "b"
        rows: ["a😀b"]
        cursor: [1, 5]
      - name: fits the last two columns
        given: "\e[1;79H"
        send: "😀"
        then: "x"
        at: { "1;79": "😀", "2;1": "x" }
      - name: wraps whole from the last column
        de_facto: &room The documents do not say what becomes of a wide character that has no room.
        given: "\e[1;80H"
        send: "😀"
        rows: ["", "😀"]
        cursor: [2, 3]
      - name: moves whole when cells are inserted before it
        send: "a😀b"
        then: "\e[1;1H\e[@"
        rows: [" a😀b"]
      - name: moves whole when cells are deleted before it
        send: "a😀b"
        then: "\e[1;1H\e[P"
        rows: ["😀b"]
      - name: is blanked when half of it is erased
        send: "a😀b"
        then: "\e[1;3H\e[X"
        rows: ["a  b"]
        de_facto: *halves
      - name: a skin tone takes cells of its own
        send: "👍🏽"
        then: "x"
        cursor: [1, 6]
        de_facto: The documents do not say how wide an emoji sequence is; xterm adds up its characters.
      - name: is concealed whole
        given: "dg\r\e[8m"
        send: "😀"
        rows: []
        deviation: xterm blanks only its first cell.
      - name: leaves the one before it when it has no room
        de_facto: *room
        given: "\e[?7l\e[1;78H"
        send: "👍😀"
        at: { "1;78": "👍" }
        deviation: xterm puts the second over the first.
      - name: leaves the pen colour in a half that is cut off
        send: "😀"
        then: "\r\e[42mx"
        styles: { "1;2": bg=2 }
        de_facto: The documents do not say what colour the half takes.

  - id: TEXT.COMBINING
    name: Combining marks
    syntax: "{text}"
    when: width == 0 and code >= TEXT_FIRST_MARK
    profiles: [xterm, hterm]
    sources: [uax-11, unicode]
    rule: A combining mark joins the character before it, and takes no cell of its own.
    cites:
      joins:
        source: unicode
        section: 3.6 Combination, D53
        demands: A nonspacing mark is shown with its base character, and takes no room of its own in the line.
    de_facto:
      - when: last_char == 0
        why: The documents do not say what a mark joins when no character comes just before it.
      - when: code >= TEXT_FIRST_SELECTOR and code <= TEXT_LAST_SELECTOR and not strict_clusters
        why: Outside mode 2027 no document says that a terminal keeps a variation selector.
    deviations:
      - *gr-set
      - when: last_char == 0
        why: After IL, xterm gives a mark that has no base a cell of its own.
      - when: concealed
        why: xterm does not conceal marks.
      - when: code == ZERO_WIDTH_JOINER
        why: xterm drops a zero-width joiner.
      - *seven-bits
    examples:
      - name: joins the character before it
        given: "x"
        send: "\u0301"
        then: "y"
        rows: ["x\u0301y"]
        cursor: [1, 3]
      - name: stays with its letter in one write or two
        cite: joins
        split: true
        send: "q\u0308x"
        rows: ["q\u0308x"]
      - name: takes no cell
        cite: joins
        given: "x"
        send: "\u0301"
        then: "y\rab"
        rows: ["ab"]
      - name: two join one character
        cite: joins
        given: "x"
        send: "\u0301\u0331"
        then: "y"
        rows: ["x\u0301\u0331y"]
        cursor: [1, 3]
      - name: joins a character in the last column
        cite: joins
        given: "\e[1;80Hx"
        send: "\u0301"
        then: "y"
        at: { "1;80": "x\u0301", "2;1": "y" }
      - name: joins a wide character
        cite: joins
        given: "日"
        send: "\u0301"
        then: "y"
        rows: ["日\u0301y"]
        cursor: [1, 4]
      - name: inserts nothing in insert mode
        cite: joins
        given: "ab\r\e[4hx"
        send: "\u0301"
        rows: ["x\u0301ab"]
      - name: is erased with its base
        cite: joins
        given: "x"
        send: "\u0301"
        then: "y\r\e[X"
        rows: [" y"]
      - name: takes no cell after its base was erased
        given: "x\e[1K"
        send: "\u0301"
        then: "\e[1Kb"
        rows: [" b"]
      - name: takes no cell at the start of a line
        send: "\u0301"
        then: "a"
        rows: ["a"]
        cursor: [1, 2]
      - name: takes no cell on an inserted row
        given: "\e[L"
        send: "\u0301"
        cursor: [1, 1]
        deviation: xterm gives it a cell.

  - id: TEXT.MALFORMED
    name: Malformed UTF-8
    syntax: "{text}"
    when: code == TEXT_REPLACEMENT
    profiles: [xterm, hterm, linux]
    sources: [rfc-3629]
    rule: >-
      Bytes that are not UTF-8 are not taken for a character. Each fault shows as one replacement
      character, and the byte that cut a sequence short is read afresh.
    de_facto:
      - why: The documents do not say what stands for malformed UTF-8, or how many bytes a fault takes.
    deviations:
      - *gr-set
      - *row-width
      - *inserted-half
      - *hidden-half
      - *seven-bits
      - when: like_later_xterms
        why: &stray xterm 398 and 412 take a stray continuation byte as a character or a control of Latin-1.
    examples:
      - name: a byte that is never valid shows as one replacement
        send: "a<0xff>b"
        rows: ["a\ufffdb"]
      - name: each stray continuation byte shows as one
        send: "a<0x80><0xbf>b"
        rows: ["a\ufffd\ufffdb"]
        deviation: *stray
      - name: a stray byte is not a C1 control
        send: "a<0x9b>2Cb"
        rows: ["a\ufffd2Cb"]
        deviation: *stray
      - name: a sequence that a letter cuts short shows as one
        send: "a<0xe2><0x82>b<0xf0><0x9f><0x98>c"
        rows: ["a\ufffdb\ufffdc"]
      - name: a letter after a lead byte is kept
        send: "<0xc3>x"
        rows: ["\ufffdx"]
      - name: a lead byte starts afresh
        send: "a<0xc3>éb"
        rows: ["a\ufffdéb"]
      - name: a control sequence after a lead byte is obeyed
        send: "a<0xc3>\e[2Cb"
        rows: ["a\ufffd  b"]
      - name: a control after a lead byte is obeyed
        send: "a<0xe2><0x82>\rb"
        rows: ["b\ufffd"]
      - name: an overlong escape shows as a replacement
        send: "<0xc0><0x9b>[2Cx"
        rows: ["\ufffd[2Cx"]
        deviation: xterm shows an unrelated character for an overlong form.
