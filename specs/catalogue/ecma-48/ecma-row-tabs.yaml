# Tab stops once TSM has been set, from when each line has its own.
format: 1

variables:
  rows_have_stops: 0
  # By "row:column": empty unless there is a stop.
  row_stops: { table: {}, groups: [hard] }
  # What `seek_stop` found: a column, or 0 if the stops ran out.
  found_stop: 0

routines:
  # Writes only a change, so that the table holds no more than the places that have had a stop.
  mark_row_stop:
    params: [line, column, wanted]
    do:
      - if: (row_stops[line + ':' + column] != '') != wanted
        then: [{ set: { "row_stops[line + ':' + column]": "wanted ? 'yes' : ''" } }]

  clear_row_stops:
    params: [line]
    do:
      - for: { as: column, from: 1, to: cols, do: [{ mark_row_stop: { line: line, column: column, wanted: 0 } }] }

  copy_row_stops:
    params: [source, target]
    do:
      - for:
          as: column
          from: 1
          to: cols
          do:
            - mark_row_stop: { line: target, column: column, wanted: "row_stops[source + ':' + column] != ''" }

  give_rows_their_stops:
    do:
      - if: rows_have_stops
        then: [stop]
      - for:
          as: column
          from: 1
          to: cols
          do:
            - if: tab[column]
              then:
                - for: { as: line, from: 1, to: rows, do: [{ mark_row_stop: { line: line, column: column, wanted: 1 } }] }
      - set: { rows_have_stops: 1 }

  # The nth stop of the cursor's line after the column `start` (`step` is 1) or before it (-1).
  seek_stop:
    params: [start, step, n]
    do:
      - let: { remaining: n }
      - for:
          as: distance
          from: 1
          to: "step > 0 ? cols - start : start - 1"
          do:
            - set: { found_stop: start + step * distance }
            - if: "rows_have_stops ? row_stops[row + ':' + found_stop] != '' : tab[found_stop]"
              then:
                - set: { remaining: remaining - 1 }
                - if: remaining == 0
                  then: [stop]
      - set: { found_stop: 0 }

  tab_along_row:
    params: [step, n]
    do:
      - seek_stop: { start: col, step: step, n: n }
      - move: { col: "found_stop ? found_stop : (step > 0 ? cols : 1)" }

entries:
  - id: HT.TSM
    name: Horizontal Tab, with Stops by Line
    syntax: "HT"
    when: rows_have_stops and not controls_shown
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Moves the cursor to the next tab stop of its own line.
    cites:
      moves:
        source: ecma-48
        section: 8.3.60 HT
        demands: The cursor moves to the next tab stop.
      shared:
        source: ecma-48
        section: 7.2.17 TSM
        demands: While TSM is reset, a tab stop is set in every line.
    effect:
      - tab_along_row: { step: 1, n: 1 }
    examples:
      # The witness does without the setting, whose own witness leans on this entry.
      - name: is plain HT until TSM is set
        idle: true
        given: "a"
        send: "\t"
        then: "X"
        rows: ["a       X"]
      - name: finds the stops from before TSM was set
        cite: [moves, shared]
        given: "\e[2;4H\eH\e[18h\e[1;1H"
        send: "\t"
        then: "X"
        rows: ["   X"]

  - id: HTS.TSM
    name: Horizontal Tab Set, with Stops by Line
    syntax: "ESC H"
    when: rows_have_stops
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Sets a tab stop at the cursor, in its line alone while TSM is set.
    cites:
      sets:
        source: ecma-48
        section: 8.3.62 HTS
        demands: It sets a tab stop at the cursor, in the lines that TSM decides.
        contexts: [middle]
      singly: &singly
        source: ecma-48
        section: 7.2.17 TSM
        demands: While TSM is set, tab stops are set and cleared in the active line alone; otherwise in every line.
        contexts: [middle]
    effect:
      - put_stop: { wanted: 1 }
    undo: &default-stops "\e[18l\e[3g\r\
      \e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\
      \e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\e[8C\eH\r"
    cases: { contexts: [middle], given: "\e[18h", then: &two-lines "\r\t1\t2\e[B\r\t3\t4" }
    examples:
      # The witness does without the setting, whose own witness leans on this entry.
      - name: is plain HTS until TSM is set
        idle: true
        cite: [sets, singly]
        given: "\e[1;4H"
        send: "\eH"
        then: "\e[2;1H\tX"
        at: { "2;4": "X" }
      - name: sets a stop in one line
        cite: [sets, singly]
        given: "\e[18h\e[1;4H"
        send: "\eH"
        then: "\r\ta\e[2;1H\tb"
        at: { "1;4": "a", "2;9": "b" }
      - name: is undone by a full reset
        given: "\e[18h\e[1;4H"
        send: "\eH"
        then: "\ec\e[18h\tX"
        at: { "1;9": "X" }
        de_facto: ECMA-48 leaves the state after a full reset to the terminal.

  - id: TBC.TSM
    name: Tab Clear, with Stops by Line
    syntax: "CSI 0 g"
    when: rows_have_stops
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Clears the tab stop at the cursor, in its line alone while TSM is set.
    cites:
      clears:
        source: ecma-48
        section: 8.3.154 TBC
        demands: The value 0, the default, clears the tab stop at the cursor, in the lines that TSM decides.
        contexts: [middle]
      singly: *singly
    effect:
      - put_stop: { wanted: 0 }
    undo: *default-stops
    cases: { contexts: [middle], given: "\e[18h\e[17G", then: *two-lines }
    examples:
      - name: clears a stop in one line
        cite: [clears, singly]
        given: "\e[18h\e[1;9H"
        send: "\e[g"
        then: "\r\ta\e[2;1H\tb"
        at: { "1;17": "a", "2;9": "b" }

  - id: TBC.3.TSM
    name: Clear All Tab Stops, with Stops by Line
    syntax: "CSI 3 g"
    when: rows_have_stops
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Clears the tab stops of every line, whatever TSM says.
    cites:
      clears:
        source: ecma-48
        section: 8.3.154 TBC
        demands: The value 3 clears all character tab stops. TSM bears only on the values 0 and 2.
    effect:
      - drop_stops: { in_this_line: 0 }
    undo: *default-stops
    examples:
      - name: clears the stops of other lines too
        given: "\e[18h"
        send: "\e[3g"
        then: "\e[2;30H\eH\r\tX"
        at: { "2;30": "X" }

  - id: CHT.TSM
    name: Cursor Forward Tabulation, with Stops by Line
    syntax: "CSI {n} I"
    params: &count { n: { default: 1 } }
    when: rows_have_stops
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Moves the cursor to the nth tab stop after it in its own line.
    cites:
      moves:
        source: ecma-48
        section: 8.3.10 CHT
        demands: The cursor moves to the nth tab stop after it.
      singly: *singly
    effect:
      - tab_along_row: { step: 1, n: "max(n, 1)" }
    de_facto: &zero
      - when: n == 0
        why: X3.64 takes 0 for the default; ECMA-48 takes it for 0 unless ZDM is set.
    examples:
      - name: counts the stops of its own line
        cite: [moves, singly]
        given: "\e[18h\e[1;4H\eH\e[2;6H\eH\e[1;1H"
        send: "\e[2I"
        cursor: [1, 9]
      - name: moves one stop by default
        cite: moves
        given: "\e[18h\e[1;4H\eH\r"
        send: "\e[I"
        cursor: [1, 4]
      - name: takes 0 as 1
        given: "\e[18h\e[1;4H\eH\r"
        send: "\e[0I"
        cursor: [1, 4]
      - name: stops at the last column
        given: "\e[18h"
        send: "\e[258I"
        cursor: [1, 80]
        de_facto: The documents do not say where it ends when the stops run out.

  - id: CBT.TSM
    name: Cursor Backward Tabulation, with Stops by Line
    syntax: "CSI {n} Z"
    params: *count
    when: rows_have_stops
    profiles: [ecma48]
    sources: [x364, ecma-48]
    rule: Moves the cursor to the nth tab stop before it in its own line.
    cites:
      moves:
        source: ecma-48
        section: 8.3.7 CBT
        demands: The cursor moves to the nth tab stop before it.
      singly: *singly
    effect:
      - tab_along_row: { step: -1, n: "max(n, 1)" }
    de_facto: *zero
    examples:
      - name: counts the stops of its own line
        cite: [moves, singly]
        given: "\e[18h\e[1;4H\eH\e[2;6H\eH\e[1;12H"
        send: "\e[2Z"
        cursor: [1, 4]
      - name: moves one stop by default
        cite: moves
        given: "\e[18h\e[1;12H\eH\e[1;14H"
        send: "\e[Z"
        cursor: [1, 12]
      - name: takes 0 as 1
        given: "\e[18h\e[1;12H\eH\e[1;14H"
        send: "\e[0Z"
        cursor: [1, 12]
      - name: stops at the first column
        given: "\e[18h\e[1;30H"
        send: "\e[257Z"
        cursor: [1, 1]
        de_facto: The documents do not say where it ends when the stops run out.
