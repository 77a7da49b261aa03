- because: >-
    A place outside the list gives no letter or the first one again. No letter is not in `selection_keys`, and
    `list_selections` drops a repeated one.
  mutants:
    - "list_selections: for from 0 => 0 - 1"
    - "list_selections: for to length(letters) - 1 => (length(letters) - 1) + 1"

- because: >-
    A place outside the list gives the first letter again, or the empty key. OSC 52 does not otherwise write that key,
    and its query does not otherwise read it.
  mutants:
    - "OSC.52: for from 0 => 0 - 1"
    - "OSC.52: for to length(selection_list) - 1 => (length(selection_list) - 1) + 1"
    - "OSC.52.QUERY: for from 0 => 0 - 1"
    - "OSC.52.QUERY: for to length(selection_list) - 1 => (length(selection_list) - 1) + 1"

- because: Both entries that read it call `list_selections` first, which sets it.
  mutants:
    - "selection_list: starts otherwise"

- because: No sequence reports the pointer's shape, and no effect reads it.
  mutants:
    - "pointer_shape: starts otherwise"

- because: The effect reads the feature only if it was given.
  mutants:
    - "XTSMTITLE: default of feature => 0 + 1"
    - "XTRMTITLE: default of feature => 0 + 1"

- because: They are read only while the stack holds an item, and a push onto an empty stack sets both.
  mutants:
    - "stacked_title: starts otherwise"
    - "stacked_icon_label: starts otherwise"

- because: Only `enlarge_window` reads them, and it sets both whenever the window leaves its normal state.
  mutants:
    - "normal_rows: starts otherwise"
    - "normal_cols: starts otherwise"
