# Operating system commands that other terminals brought, and that xterm consumes without effect.
format: 1

sources:
  - { id: iterm2-codes, title: "iTerm2: Proprietary Escape Codes" }
  - { id: ghostty-osc, title: "Ghostty's terminal API reference: OSC sequences" }
  - { id: osc-8, title: "Egmont Koblinger: Hyperlinks (a.k.a. HTML-like anchors) in terminal emulators" }
  - { id: osc-progress, title: "Progress indicator (Contour's VT extensions)" }
  - { id: kitty-notifications, title: "kitty: Desktop notifications" }
  - { id: hterm-later, title: "hterm Control Sequences (a later edition)" }

tables:
  progress_states: { 0: none, 1: running, 2: failed, 3: busy, 4: paused }
  # By OSC 50's number: DECSCUSR's for that shape when it is steady. The one before it blinks.
  osc_cursor_styles: { 0: 2, 1: 6, 2: 4 }

entries:
  - id: OSC.8
    name: Hyperlink
    syntax: "OSC 8 ; {text} ST"
    profiles: [xterm]
    sources: [iterm2-codes, ghostty-osc, osc-8]
    rule: >-
      Takes parameters (`key=value`, separated by colons) and a URI. Text that follows is a link to
      that URI, until the next OSC 8; an empty URI ends the link.
    cites:
      links:
        source: osc-8
        section: The escape sequence
        demands: >-
          After OSC 8 with a URI, with or without parameters and ended by ST or BEL, the cells that are
          written are a link. OSC 8 with neither parameters nor a URI ends it.
      target:
        source: osc-8
        section: The escape sequence
        demands: >-
          The cells lead to the URI, which stands between the parameters' semicolon and the terminator. The parameters
          are `key=value` pairs with colons between them, of which `id` is one.
        about: [state, styles]
      switches:
        source: osc-8
        section: A note on opening/closing hyperlinks
        demands: One link may follow another with no end between them, and a single end then closes it.
    effect:
      - if: contains(text, ';')
        then:
          - let: { uri: "after(text, ';')", id: "option(before(text, ';'), ':', 'id')" }
          - set: { link: "uri != ''", link_target: "link_to(uri, id)" }
    examples:
      - name: makes the text that follows a link
        given: "a"
        send: "\e]8;;https://example.invalid/\e\\"
        then: "b"
        rows: ["ab"]
        styles: { "1;1": plain, "1;2": link }
      - name: leaves the text and the cursor alone
        cite: no-leak
        given: "a"
        send: "\e]8;;https://example.invalid/\e\\\e]8;;\e\\"
        then: "bc"
        rows: ["abc"]
        cursor: [1, 4]
      - name: ends the link with an empty URI
        cite: links
        given: "\e]8;;https://example.invalid/\e\\a"
        send: "\e]8;;\e\\"
        then: "b"
        styles: { "1;1": link, "1;2": plain }
      - name: takes an id
        cite: links
        send: "\e]8;id=one;https://example.invalid/\e\\"
        then: "a"
        rows: ["a"]
        styles: { "1;1": link }
      - name: goes from one link straight to another
        cite: switches
        given: "\e]8;;https://example.invalid/\e\\a"
        send: "\e]8;;https://example.invalid/b\e\\"
        then: "b\e]8;;\e\\c"
        styles: { "1;1": link, "1;2": link, "1;3": plain }
      - name: may end with BEL
        cite: links
        send: "\e]8;;https://example.invalid/\a"
        then: "a"
        rows: ["a"]
        styles: { "1;1": link }
      - name: leads to its URI
        cite: target
        send: "\e]8;;https://example.invalid/a\e\\"
        then: "bc"
        state: { links: "1;1-2 https://example.invalid/a" }
      - name: keeps a semicolon in the URI
        cite: target
        send: "\e]8;;https://example.invalid/a;b\e\\"
        then: "x"
        state: { links: "1;1-1 https://example.invalid/a;b" }
      - name: keeps a query and a fragment in the URI
        cite: target
        send: "\e]8;id=one;https://example.invalid/?id=a:b%20c#d\e\\"
        then: "x"
        state: { links: "1;1-1 https://example.invalid/?id=a:b%20c#d" }
      - name: gives each link its own URI
        cite: target
        send: "\e]8;;https://example.invalid/a\e\\a\e]8;;https://example.invalid/b\e\\"
        then: "b"
        state: { links: "1;1-1 https://example.invalid/a, 1;2-2 https://example.invalid/b" }
      - name: keeps its id
        cite: target
        send: "\e]8;id=one;https://example.invalid/\e\\"
        then: "ab"
        state: { link_ids: "1;1-2 one" }
      - name: finds the id among other parameters
        cite: target
        send: "\e]8;x=1:id=one:y=2;https://example.invalid/\e\\"
        then: "a"
        state: { link_ids: "1;1-1 one" }
      - name: moves with its text
        de_facto: The documents do not say what editing does to a link.
        send: "\e]8;;https://example.invalid/a\e\\"
        then: "a\e]8;;\e\\\r\e[2@"
        state: { links: "1;3-3 https://example.invalid/a" }
      - name: outlasts SGR 0
        send: "\e]8;;https://example.invalid/\e\\"
        then: "\e[ma"
        styles: { "1;1": link }
        de_facto: The documents do not say whether SGR 0 ends a link.
      - name: links a letter that is written over itself
        cite: links
        given: "u\r\e[?7l"
        send: "\e]8;;https://example.invalid/\e\\"
        then: "u"
        styles: { "1;1": link }

  - id: OSC.7
    name: Working Directory
    syntax: "OSC 7 ; {text} ST"
    profiles: [xterm]
    sources: [ghostty-osc]
    rule: Tells the terminal the program's working directory, as a `file:` URI.
    reaches: [title]
    variables: { working_directory: { initial: "", groups: [] } }
    effect: [set: { working_directory: text }]
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]7;file://example.invalid/nowhere\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: keeps the URI
        send: "\e]7;file://example.invalid/some%20where\e\\"
        state: { working_directory: "file://example.invalid/some%20where" }
        de_facto: &shown What a terminal does with it is its own matter.
      - name: outlasts a full reset
        send: "\e]7;file://example.invalid/nowhere\e\\"
        then: "\ec"
        state: { working_directory: "file://example.invalid/nowhere" }
        de_facto: *shown
      - { name: is unknown at first, idle: true, send: "", state: { working_directory: "" }, de_facto: *shown }

  - id: OSC.133
    name: Prompt Marks
    syntax: "OSC 133 ; {text} ST"
    profiles: [xterm]
    sources: [iterm2-codes]
    rule: >-
      Marks where a shell's prompt (`A`), the command (`B`) and its output (`C`) begin, and where
      the output ends (`D`).
    variables: { prompt_marks: "" }
    effect:
      - append: { prompt_marks: "(prompt_marks == '' ? '' : ', ') + before(text, ';') + ' ' + row + ';' + col" }
    examples:
      - name: leaves no trace at the start of a line
        cite: no-leak
        send: "\e]133;A\e\\"
        then: "ab"
        rows: ["ab"]
        cursor: [1, 3]
      - name: leaves no trace around a command
        cite: no-leak
        send: "\e]133;A\e\\$ \e]133;B\e\\a\r\n\e]133;C\e\\b\r\n\e]133;D;0\e\\"
        rows: ["$ a", "b"]
        cursor: [3, 1]
      - name: marks where the prompt and the command begin
        send: "\e]133;A\e\\$ \e]133;B\e\\"
        state: { prompt_marks: "A 1;1, B 1;3" }
        de_facto: *shown
      - name: loses its marks in a full reset
        send: "\e]133;A\e\\$ \e]133;B\e\\"
        then: "\ec\e]133;A\e\\"
        state: { prompt_marks: "A 1;1" }
        de_facto: *shown

  - id: OSC.9.4
    name: Progress
    syntax: "OSC 9 ; 4 ; {text} ST"
    sources: [osc-progress]
    rule: >-
      Withdraws the indicator of progress (0), or shows it as running (1), failed (2), busy (3) or paused (4).
      A percentage may follow.
    cites:
      states:
        source: osc-progress
        section: Syntax, and Notes
        demands: >-
          0 withdraws the indicator, 1 sets its percentage, 2 marks a failure and 3 is busy. A percentage that 2 leaves
          out stays as it was, and one over 100 is 100.
        about: [state]
    reaches: [window]
    undo: "\e]9;4;0\e\\"
    variables: { progress: none, progress_percentage: 0 }
    effect:
      - let: { state: "before(text, ';')", given: "number(after(text, ';'))" }
      - if: not (state in progress_states)
        then: [stop]
      - let: { it_is: "progress_states[state]" }
      - if: it_is != 'busy' and (given >= 0 or it_is == 'none' or it_is == 'running')
        then: [set: { progress_percentage: "it_is == 'none' ? 0 : clamp(given, 0, 100)" }]
      - set: { progress: "it_is == 'none' or it_is == 'busy' ? it_is : it_is + ' ' + progress_percentage" }
    examples:
      - { name: leaves the screen and the cursor alone, cite: no-leak, given: ab, send: "\e]9;4;1;40\e\\", then: c, rows: [abc] }
      - { name: shows a percentage, cite: states, send: "\e]9;4;1;40\e\\", state: { progress: running 40 } }
      - { name: stops at 100, cite: states, send: "\e]9;4;1;120\e\\", state: { progress: running 100 } }
      - { name: shows a failure, cite: states, send: "\e]9;4;2;80\e\\", state: { progress: failed 80 } }
      - { name: shows that it is busy, cite: states, send: "\e]9;4;3\e\\", state: { progress: busy } }
      - { name: is withdrawn, cite: states, given: &running "\e]9;4;1;40\e\\", send: "\e]9;4;0\e\\", state: { progress: none } }
      - name: keeps the percentage on a failure
        given: *running
        send: "\e]9;4;2\e\\"
        state: { progress: failed 40 }
        de_facto: The description is one terminal's account of a sequence that another brought.
      - name: takes a failure at 0 per cent
        given: *running
        send: "\e]9;4;2;0\e\\"
        state: { progress: failed 0 }
        de_facto: &account The description is one terminal's account of a sequence that another brought.
      - name: runs from 0 when the percentage is missing
        given: *running
        send: "\e]9;4;1\e\\"
        state: { progress: running 0 }
        de_facto: *account
      - name: forgets the percentage when it is withdrawn
        given: *running
        send: "\e]9;4;0\e\\"
        then: "\e]9;4;2\e\\"
        state: { progress: failed 0 }
        de_facto: *account
      - name: ignores a state that there is not
        given: *running
        send: "\e]9;4;7;80\e\\"
        state: { progress: running 40 }
        de_facto: *account
      - { name: is withdrawn by a full reset, send: *running, then: "\ec", state: { progress: none }, de_facto: *account }
      - name: forgets the percentage in a full reset
        send: *running
        then: "\ec\e]9;4;2\e\\"
        state: { progress: failed 0 }
        de_facto: *account

  - id: OSC.99
    name: Desktop Notification
    syntax: "OSC 99 ; {text} ST"
    sources: [kitty-notifications]
    rule: Adds to the title or the body of a notification, and shows it unless `d=0` says that more will come.
    reaches: [window]
    variables: { notification_title: "", notification_body: "" }
    effect:
      - let: { keys: "before(text, ';')", payload: "after(text, ';')" }
      - if: option(keys, ':', 'p') == 'body'
        then: [append: { notification_body: payload }]
      - if: option(keys, ':', 'p') == 'title' or option(keys, ':', 'p') == ''
        then: [append: { notification_title: payload }]
      - if: option(keys, ':', 'd') != '0'
        then:
          - set:
              notification: "notification_title + (notification_body == '' ? '' : ': ' + notification_body)"
              notification_title: "''"
              notification_body: "''"
    examples:
      - { name: leaves the screen and the cursor alone, cite: no-leak, given: ab, send: "\e]99;i=1:d=0;words\e\\", then: c, rows: [abc] }
      - { name: shows a title, send: "\e]99;;words\e\\", state: { notification: words }, de_facto: *shown }
      - name: waits for the last part
        send: "\e]99;i=1:d=0;title\e\\\e]99;i=1:p=body;words\e\\"
        state: { notification: "title: words" }
        de_facto: *shown
      - { name: shows nothing before the last part, send: "\e]99;i=2:d=0;title\e\\", state: { notification: "" }, de_facto: *shown }
      - name: starts afresh after the last part
        given: "\e]99;i=3:d=0;title\e\\\e]99;i=3:p=body;words\e\\"
        send: "\e]99;i=3;next\e\\"
        state: { notification: next }
        de_facto: *shown
      - name: loses unfinished parts in a full reset
        send: "\e]99;i=4:d=0;title\e\\\e]99;i=4:d=0:p=body;words\e\\"
        then: "\ec\e]99;i=4;next\e\\"
        state: { notification: next }
        de_facto: *shown

  - id: OSC.99.QUERY
    name: Ask for Desktop Notifications
    syntax: "OSC 99 ; {text} ST"
    when: option(before(text, ';'), ':', 'p') == '?'
    sources: [kitty-notifications]
    rule: Answers with the same id and `p=?`, and then with what the terminal can do.
    cites:
      answers:
        source: kitty-notifications
        section: Querying for support
        demands: A terminal that has the protocol answers `OSC 99 ; i=id:p=? ; key=value ... ST`, with the id that was given.
    effect: [reply: "\e]99;i={option(before(text, ';'), ':', 'i')}:p=?;o=always:p=title,body\e\\"]
    form: '\?;[a-z]=[!-~]*(\x1b\\|\x07)'
    examples:
      - { name: answers with its id, send: "\e]99;i=one:p=?;\e\\", reply: "\e]99;i=one:p=?;o=always:p=title,body\e\\" }

  - id: OSC.9
    name: Notification
    syntax: "OSC 9 ; {text} ST"
    profiles: [xterm, hterm]
    sources: [iterm2-codes, hterm-later]
    rule: Shows the text as a notification, outside the screen.
    reaches: [window]
    variables: { notification: "" }
    effect: [set: { notification: text }]
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]9;words\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - { name: shows the text, send: "\e]9;words\e\\", state: { notification: words }, de_facto: *shown }

  - id: OSC.777
    name: Notification with a Title
    syntax: "OSC 777 ; {text} ST"
    profiles: [xterm, hterm]
    sources: [hterm-later]
    rule: >-
      Calls an extension, as in rxvt-unicode. `notify ; title ; body` shows a notification, outside
      the screen.
    reaches: [window]
    effect: []
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]777;notify;title;words\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.1337
    name: iTerm2 Command
    syntax: "OSC 1337 ; {text} ST"
    profiles: [xterm, hterm]
    sources: [iterm2-codes]
    rule: >-
      Runs one of iTerm2's commands, written as `name` or `name=value`. One that draws nothing
      leaves no trace on the screen.
    effect: []
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]1337;SetMark\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]

  - id: OSC.50.CURSOR-SHAPE
    name: Set Cursor Shape
    syntax: "OSC 50 ; CursorShape= {text} ST"
    profiles: [hterm]
    sources: [hterm]
    rule: Makes the cursor a block (0), a bar (1) or an underline (2).
    reaches: [font]
    undo: "\e[0 q"
    effect:
      - let: { shape: "osc_cursor_styles[text in osc_cursor_styles ? text : '0']" }
      - set: { cursor_style: shape - cursor_style % 2 }
    examples:
      - name: leaves the screen and the cursor alone
        cite: no-leak
        given: "ab"
        send: "\e]50;CursorShape=0\e\\"
        then: "c"
        rows: ["abc"]
        cursor: [1, 4]
      - name: makes the cursor a bar
        given: "\e[2 q"
        send: "\e]50;CursorShape=1\e\\"
        state: { cursor_style: 6 }
        de_facto: The document does not say whether the cursor then blinks.
      - name: makes the cursor an underline
        given: "\e[2 q"
        send: "\e]50;CursorShape=2\e\\"
        state: { cursor_style: 4 }
        de_facto: The document does not say whether the cursor then blinks.
      - name: makes the cursor a block
        given: "\e[4 q"
        send: "\e]50;CursorShape=0\e\\"
        state: { cursor_style: 2 }
        de_facto: The document does not say whether the cursor then blinks.
