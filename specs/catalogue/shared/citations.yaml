# The passages that several entries, contexts or edges cite.
format: 1

citations:
  # vtproof's invariants. The judge cites the first two by their keys.
  survives:
    source: vtproof
    section: Invariant 1
    demands: A terminal does not die or hang, whatever it is sent.
  no-leak:
    source: vtproof
    section: Invariant 2
    demands: No byte of a well-formed sequence is shown as text, whether the terminal knows the function or not.
    about: [text]
  no-lost-text:
    source: vtproof
    section: Invariant 3
    demands: Text that nothing erased or pushed off is neither lost nor doubled.
    about: [text]

  # The judge cites this where a terminal runs the function that has the same final byte alone.
  intermediates:
    source: ecma-48
    section: 5.4 Control sequences
    demands: >-
      The intermediate bytes and the final byte together say which function a control sequence is, so
      it is not the function that has that final byte alone.
  # And this, where it ignores a colon or reads it as a semicolon.
  parts-of-a-parameter:
    source: ecma-48
    section: 5.4.2 Parameter string format, b and c
    demands: >-
      A semicolon separates parameters, and a colon the parts of one. So those parts are neither parameters of
      their own nor the digits of one number.
  # And this, where a letter is lost after bad UTF-8.
  after-bad-utf8:
    source: unicode
    section: 3.9 Unicode Encoding Forms, Constraints on Conversion Processes
    demands: >-
      Where a character of UTF-8 starts well and does not go on so, the bytes after it that are a character of
      their own must not be taken as part of the fault.
    about: [text]
  # Generated cases cite this where they leave a parameter out.
  absent-parameter:
    source: ecma-48
    section: 5.4.2 Parameter string format, e and h
    demands: A parameter that is empty or left off the end takes the function's default value.

  # The states that contexts set up.
  margins:
    source: vt510-rm
    section: DECSTBM
    demands: The top and bottom margins bound the scrolling region; nothing scrolls outside them.
  side-margins:
    source: vt510-rm
    section: DECSLRM
    demands: While DECLRMM is set, the left and right margins bound the scrolling region too.
  insert-mode:
    source: vt510-rm
    section: IRM
    demands: In insert mode, a new character moves those from the cursor on to the right.
  no-wrap:
    source: vt100-ug
    section: Chapter 3, DECAWM
    demands: While autowrap is reset, a character that arrives at the right margin replaces the one there.
  origin:
    source: vt100-ug
    section: Chapter 3, CUP and CPR
    demands: Origin mode decides how lines are numbered, for addressing the cursor and for reporting it.
