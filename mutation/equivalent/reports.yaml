- because: The area is cut to the screen or to the margins, so an edge beyond the screen is its last row or column.
  mutants:
    - "DECRQCRA: in y2 rows => rows + 1"
    - "DECRQCRA: in x2 cols => cols + 1"
    - "DECRQCRA: default of b => rows + 1"
    - "DECRQCRA: default of r => cols + 1"
    - "XTREPORTSGR: in y2 rows => rows + 1"
    - "XTREPORTSGR: in x2 cols => cols + 1"
    - "XTREPORTSGR: default of b => rows + 1"
    - "XTREPORTSGR: default of r => cols + 1"
- because: An absent id or page is read only through `max(..., 1)`, which is 1 for both 0 and 1.
  mutants:
    - "DECRQCRA: default of request => 0 + 1"
    - "DECRQCRA: default of in_page => 0 + 1"
- because: DECRQCRA reads only the low byte of `checksum_bits`.
  mutants:
    - "XTCHECKSUM: bits wraps at 256"
- because: Going on only writes `saved_modes` for that mode, and XTRESTORE stops for the same modes before it reads that.
  mutants:
    - "XTSAVE: without stop"
    - "XTSAVE: without stop #2"
    - "XTSAVE: without stop #3"
    - "XTSAVE: without stop #4"
- because: Nothing sets a stop in column 0 or 1025, so there is none to list or to clear.
  mutants:
    - "DECTABSR: for from 1 => 1 - 1"
    - "DECRSPS.2: for from 1 => 1 - 1"
    - "DECRSPS.2: for to 1024 => 1024 + 1"
- because: No character set has the number -1, 63 or 64, so those designators are empty, and the name that is looked for is not.
  mutants:
    - "DECRSPS.1: for from 0 => 0 + 1 #2"
    - "DECRSPS.1: for from 0 => 0 - 1 #2"
    - "DECRSPS.1: for to 63 => 63 + 1"
- because: Nothing writes the table, so a reset has nothing to undo.
  mutants:
    - "capabilities: left out of hard"
    - "resources: left out of hard"
- because: Each effect that reads the variable writes it first.
  mutants:
    - "designators: left out of hard"
    - "report: starts otherwise"
- because: RIS sets it from `initial_checksum_bits` after it has reset the group.
  mutants:
    - "checksum_bits: left out of hard"
- because: "`designate` does nothing for a slot past 3, and the loop is the effect's last step."
  mutants:
    - "DECRSPS.1: for to 3 => 3 + 1"
