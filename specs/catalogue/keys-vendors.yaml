# The function keys of Sun's, HP's and SCO's consoles, as xterm offers them.
format: 1

sources:
  - { id: xterm-terminfo, title: "The terminfo entries that come with xterm (patch 379)" }

# Debian builds xterm without modes 1052 and 1053, so these styles are not in its profile.
profiles:
  - { id: hp-keys, name: A VT220 with HP's function keys, extends: vt220, enter: "\e[?1052h" }
  - { id: sco-keys, name: A VT220 with SCO's function keys, extends: vt220, enter: "\e[?1053h" }

contexts:
  - { id: keys-sun, given: "\e[?1051h" }

entries:
  - id: KEY.SUN.FUNCTION
    name: Sun Function Keys
    syntax: KEY F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 F13 F14 F15 F16 F17 F18 F19 F20
    when: keyboard_type == 1051
    sources: [xterm-379, xterm-2010, xterm-terminfo]
    rule: While mode 1051 is set, F1 to F10 send CSI 224 z to CSI 233 z, and F11 to F20 CSI 192 z to CSI 201 z.
    effect:
      - let: { n: "number(after(key_name, 'F'))" }
      - send_sequence: { lead: "'['", code: "(n <= 10 ? 223 + n : 181 + n) + 'z'", style: modify_function_keys, kind: 4 }
    de_facto:
      - &modified { when: held, why: The documents give modifier parameters only to the PC style. }
    cases: { contexts: [keys-sun] }
    examples:
      - { name: sends the code of F5, given: "\e[?1051h", send: "<key F5>", reply: "\e[228z" }
      - { name: adds modifiers, given: "\e[?1051h", send: "<key Ctrl+F6>", reply: "\e[229;5z" }
      - { name: ends when the mode is reset, given: "\e[?1051h\e[?1051l", send: "<key F5>", reply: "\e[15~" }

  - id: KEY.SUN.NAMED
    name: Sun Editing Keys
    syntax: KEY Find Insert Delete Select Prior Next Help Menu Home End KP_Insert KP_Delete KP_Begin KP_Home KP_End KP_Prior KP_Next
    when: keyboard_type == 1051
    sources: [xterm-379, xterm-terminfo]
    rule: >-
      While mode 1051 is set these keys send CSI n z: Find 1, Insert 2, Delete 3, Select 4, Help 196,
      Menu 197, Home 214, Prior 216, Begin 218, End 220 and Next 222.
    effect:
      - let:
          n: >-
            before(after('Find1 Insert2 Delete3 Select4 Help196 Menu197 Home214 Prior216 Begin218 End220 Next222',
            replace(key_name, 'KP_', '')), ' ')
      - send_sequence: { lead: "'['", code: n + 'z', style: "key_name == 'Delete' ? -1 : 2", kind: 2 }
    de_facto: [*modified]
    cases: { contexts: [keys-sun] }
    examples:
      - { name: sends the code of Next, given: "\e[?1051h", send: "<key Next>", reply: "\e[222z" }

  - id: KEY.SUN.CURSOR
    name: Sun Cursor Keys
    syntax: KEY Up Down Right Left KP_Up KP_Down KP_Right KP_Left
    when: keyboard_type == 1051
    sources: [xterm-379]
    rule: While mode 1051 is set the arrows send SS3 A to D, whatever DECCKM is.
    effect:
      - let: { final: "slice(after('UpA DownB RightC LeftD', replace(key_name, 'KP_', '')), 0, 1)" }
      - send_sequence: { lead: "'O'", code: final, style: modify_cursor_keys, kind: 2 }
    de_facto:
      - why: The document's table gives SS3, but its text says that this style leaves the cursor keys alone.
    examples:
      - { name: sends SS3, given: "\e[?1051h", send: "<key Up><key Down><key Right><key Left>", reply: "\eOA\eOB\eOC\eOD" }

  - id: KEY.HP
    name: HP Function Keys
    syntax: KEY Up Down Right Left Find Insert Delete KP_Insert KP_Delete Select Prior Next Home End F1 F2 F3 F4 F5 F6 F7 F8
    profiles: [hp-keys]
    sources: [xterm-379, xterm-2010, xterm-terminfo]
    rule: >-
      Each key sends ESC and a letter: the arrows A to D, Home and Find h, End and Select F, Insert Q,
      Delete P, Prior T, Next S, and F1 to F8 p to w.
    effect:
      - let:
          letters: >-
            'UpA DownB RightC LeftD Findh InsertQ DeleteP SelectF PriorT NextS Homeh EndF F1p F2q F3r F4s F5t F6u F7v F8w'
      - send_key: { text: "char(27) + slice(after(letters, replace(key_name, 'KP_', '')), 0, 1)" }
    undo: "\e[?1052l"
    cases: { contexts: [keys-plain] }
    examples:
      - { name: sends the code of Insert, send: "<key Insert>", reply: "\eQ" }
      - { name: sends the code of F1, send: "<key F1>", reply: "\ep" }

  - id: KEY.SCO
    name: SCO Function Keys
    syntax: KEY Insert KP_Insert Prior Next Home End KP_Begin F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12
    profiles: [sco-keys]
    sources: [xterm-379, xterm-terminfo]
    rule: >-
      Each key sends CSI and a letter: Insert L, Prior I, Next G, Home H, End F, Begin E, and F1 to
      F12 M to X.
    effect:
      - let:
          n: number(after(key_name, 'F'))
          letter: slice(after('InsertL PriorI NextG HomeH EndF BeginE', replace(key_name, 'KP_', '')), 0, 1)
      - send_key: { text: "char(27) + '[' + (n > 0 ? char(76 + n) : letter)" }
    undo: "\e[?1053l"
    cases: { contexts: [keys-plain] }
    examples:
      - { name: sends the code of Insert, send: "<key Insert>", reply: "\e[L" }
      - { name: sends the code of F1, send: "<key F1>", reply: "\e[M" }
