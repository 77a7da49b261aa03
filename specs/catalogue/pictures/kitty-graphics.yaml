# kitty's graphics protocol: sending pictures. The examples' pixels are those of cells of 6 by 13.
format: 1

sources:
  - { id: kitty-graphics, title: "Terminal graphics protocol (kitty)" }

constants:
  RGBA_FORMAT: 32
  # Pictures without an id of the program's get one from here on.
  FIRST_OWN_ID: 0x7f000000

variables:
  # The keys of the command that is being run; for a picture in chunks, those of the first.
  graphics_keys: ""
  graphics_uploading: 0
  graphics_own_ids: 0
  # The id of the newest picture with each number.
  graphics_numbers: { table: {} }
  graphics_id: 0

conditions:
  graphics_action: option(graphics_keys, ',', 'a')
  graphics_given_id: integer(option(graphics_keys, ',', 'i'))
  graphics_number: integer(option(graphics_keys, ',', 'I'))
  graphics_placement: integer(option(graphics_keys, ',', 'p'))
  graphics_x: integer(option(graphics_keys, ',', 'x'))
  graphics_y: integer(option(graphics_keys, ',', 'y'))
  graphics_z: integer(option(graphics_keys, ',', 'z'))

tables:
  graphics_sending_actions: ["", t, T]

routines:
  # Starts a command that names a stored picture.
  read_graphics_keys:
    texts: [command]
    do:
      - set: { graphics_keys: "before(command, ';')", graphics_uploading: 0 }
      - set: { graphics_id: "graphics_given_id ? graphics_given_id : integer(graphics_numbers[graphics_number])" }
      # This drops what there is of a picture in chunks.
      - decode_picture: { format: 0, width: 0, height: 0, compressed: 0 }

  answer_graphics:
    texts: [status]
    do:
      - let: { quiet: "integer(option(graphics_keys, ',', 'q'))" }
      - if: "not (graphics_given_id or graphics_number) or quiet >= (status == 'OK' ? 1 : 2)"
        then: [stop]
      - let:
          id: "graphics_given_id ? option(graphics_keys, ',', 'i') : '' + graphics_id"
          number: "graphics_number ? ',I=' + option(graphics_keys, ',', 'I') : ''"
          placement: "graphics_placement ? ',p=' + option(graphics_keys, ',', 'p') : ''"
      - reply: "\e_Gi={id}{number}{placement};{status}\e\\"

  receive_picture:
    texts: [command]
    do:
      - let: { keys: "before(command, ';')" }
      - if: graphics_uploading
        then: [append: { graphics_keys: "option(keys, ',', 'q') == '' ? '' : ',q=' + option(keys, ',', 'q')" }]
        else: [read_graphics_keys: { command: command }]
      - add_picture_data: { base64: "after(command, ';')" }
      - set: { graphics_uploading: "option(keys, ',', 'm') == '1'" }
      - if: graphics_uploading
        then: [stop]
      - let: { format: "integer(option(graphics_keys, ',', 'f'))", medium: "option(graphics_keys, ',', 't')" }
      - decode_picture:
          format: "format ? max(format, 0) : RGBA_FORMAT"
          width: integer(option(graphics_keys, ',', 's'))
          height: integer(option(graphics_keys, ',', 'v'))
          compressed: option(graphics_keys, ',', 'o') == 'z'
      - if: graphics_given_id and graphics_number
        then: [answer_graphics: { status: "'EINVAL:both an id and a number'" }, stop]
      # The reference opens nothing that a stream names.
      - if: medium != '' and medium != 'd'
        then: [answer_graphics: { status: "'EBADF:only direct transmission'" }, stop]
      - if: picture_width == 0
        then: [answer_graphics: { status: "'ENODATA:no picture of that format and size'" }, stop]
      - if: graphics_action != 'q'
        then: [keep_picture]
      - if: graphics_action == 'T'
        then: [put_picture]
      - answer_graphics: { status: "'OK'" }

  keep_picture:
    do:
      - if: not graphics_given_id
        then:
          - set: { graphics_own_ids: graphics_own_ids % 0xffffff + 1 }
          - set: { graphics_id: FIRST_OWN_ID + graphics_own_ids }
      - if: graphics_number
        then: [set: { "graphics_numbers[graphics_number]": graphics_id }]
      - store_picture: { id: graphics_id }

entries:
  - id: KITTY.GRAPHICS
    name: Send a Picture
    syntax: &command "APC G {command} ST"
    sources: [kitty-graphics]
    rule: >-
      The command is a list of keys, and after a semicolon a picture in base64. `a=t` stores it, and `a=T` also
      shows it at the cursor. With an id or a number the terminal answers OK or an error.
    cites:
      formats:
        source: kitty-graphics
        section: Transferring pixel data
        demands: >-
          A terminal reads RGB (f=24), RGBA (f=32, the default) and PNG (f=100), each also compressed with zlib (o=z).
        about: [state]
      chunks:
        source: kitty-graphics
        section: Remote client
        demands: >-
          The chunks up to one with m=0 are one picture, with the keys of the first. Nothing is shown before the
          last, and then at the cursor's place of that time.
        about: [state]
      answers:
        source: kitty-graphics
        section: Querying support and available transmission mediums
        demands: To a command with an id the terminal answers with that id, and OK or an error.
        about: [reply]
      quiet:
        source: kitty-graphics
        section: Suppressing responses from the terminal
        demands: q=1 suppresses OK, and q=2 errors.
        about: [reply]
      numbers:
        source: kitty-graphics
        section: Requesting image ids from the terminal
        demands: >-
          To a picture with a number the terminal answers with an id of its own and the number. A command with
          both an id and a number is answered with EINVAL.
        about: [reply]
    undo: "\e_Ga=d,d=A,q=2\e\\\e_Ga=d,d=I,i=1,q=2\e\\\e_Ga=d,d=I,i=2,q=2\e\\\e_Ga=d,d=I,i=3,q=2\e\\"
    effect:
      - if: graphics_uploading or option(before(command, ';'), ',', 'a') in graphics_sending_actions
        then: [receive_picture: { command: command }]
    examples:
      - name: shows RGB pixels at the cursor
        given: "\e[3;5H"
        send: "\e_Ga=T,f=24,s=6,v=3;/wAA/wAA/wAAAAD/AAD/AAD//wAA/wAA/wAAAAD/AAD/AAD//wAA/wAA/wAAAAD/AAD/AAD/\e\\"
        cursor: [3, 6]
        state: { picture: "24,26 3x3 #ff0000; 27,26 3x3 #0000ff" }
      - name: takes RGBA pixels by default
        cite: formats
        send: "\e_Ga=T,s=6,v=3,C=1;AP8A/wD/AP8A/wD//wAAAP8AAAD/AAAAAP8A/wD/AP8A/wD//wAAAP8AAAD/AAAAAP8A/wD/AP8A/wD//wAAAP8AAAD/AAAA\e\\"
        state: { picture: "0,0 3x3 #00ff00" }
      - name: shows a PNG
        cite: formats
        send: "\e_Ga=T,f=100,C=1;iVBORw0KGgoAAAANSUhEUgAAADAAAAAYCAMAAACLI47uAAAABlBMVEX/AAAAAP9sof2OAAAAGklEQVR42mNgwAEYcQCGUQ2jGkY1jGqgrQYAFOMCQVDOHWYAAAAASUVORK5CYII=\e\\"
        state: { picture: "0,0 24x24 #ff0000; 24,0 24x24 #0000ff" }
      - name: inflates pixels
        cite: formats
        send: "\e_Ga=T,f=24,s=24,v=12,o=z,C=1;eNr7z8DwnxAiQsn//6PmjJozag4GAgDJLB7w\e\\"
        state: { picture: "0,0 12x12 #ff0000; 12,0 12x12 #0000ff" }
      - name: inflates a PNG
        cite: formats
        send: "\e_Ga=T,f=100,o=z,S=84,C=1;eNrrDPBz5+WS4mJgYOD19HAJAtI8IMzBDCQTV6+5CqSYA3xCXP8z/Dd58GwXSM7TxTGk4lZygsQeIG8OA6OGzcOlQBaDp6ufyzqnhCYAAbQVCA==\e\\"
        state: { picture: &magenta "0,0 12x12 #ff00ff" }
      - name: joins chunks
        cite: chunks
        send: "\e_Ga=T,f=100,C=1,m=1;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABh\e\\\e_Gm=1;q6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNg\e\\\e_Gm=0;GLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\"
        state: { picture: *magenta }
      - name: takes an empty last chunk
        cite: chunks
        given: "\e_Ga=T,f=100,C=1,m=1;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\"
        send: "\e_Gm=0;\e\\"
        state: { picture: *magenta }
      - name: shows chunks where the cursor is at the last
        cite: chunks
        given: "\e_Ga=T,f=100,C=1,m=1;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNg\e\\\e[3;5H"
        send: "\e_Gm=0;GLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\"
        state: { picture: "24,26 12x12 #ff00ff" }
      - name: answers OK and shows nothing of a picture that is only stored
        cite: answers
        send: "\e_Gi=1,f=24,s=1,v=1;/wAA\e\\"
        reply: "\e_Gi=1;OK\e\\"
      - name: takes an id of 32 bits
        cite: answers
        send: "\e_Gi=4294967295,f=24,s=1,v=1;/wAA\e\\"
        reply: "\e_Gi=4294967295;OK\e\\"
      - name: answers once for all chunks
        cite: answers
        send: "\e_Gi=1,f=24,s=2,v=1,m=1;/wAA\e\\\e_Gm=0;/wAA\e\\"
        reply: "\e_Gi=1;OK\e\\"
      - name: answers with an error for too few pixels
        cite: answers
        send: "\e_Gi=1,f=24,s=2,v=2;/wAA\e\\"
        reply: &no-data "\e_Gi=1;ENODATA:no picture of that format and size\e\\"
        form: &error ';E[ -~]*'
      - name: answers with an error for what is no PNG
        cite: answers
        send: "\e_Gi=1,f=100;/wAA\e\\"
        reply: *no-data
        form: *error
      - name: keeps OK to itself when asked
        cite: quiet
        send: "\e_Gi=1,q=1,f=24,s=1,v=1;/wAA\e\\\e_Gi=2,f=24,s=1,v=1;/wAA\e\\"
        reply: &second-ok "\e_Gi=2;OK\e\\"
      - name: still reports an error at the first level of quiet
        cite: quiet
        send: "\e_Gi=1,q=1,f=100;/wAA\e\\"
        reply: *no-data
        form: *error
      - name: keeps an error to itself at the second
        cite: quiet
        send: "\e_Gi=1,q=2,f=100;/wAA\e\\\e_Gi=2,f=24,s=1,v=1;/wAA\e\\"
        reply: *second-ok
      - name: gives an id for a number
        cite: numbers
        send: "\e_GI=7,f=24,s=1,v=1;/wAA\e\\"
        reply: "\e_Gi=2130706433,I=7;OK\e\\"
        form: 'Gi=[1-9]\d*'
      - name: refuses an id together with a number
        cite: numbers
        send: "\e_Gi=1,I=7,f=24,s=1,v=1;/wAA\e\\"
        reply: "\e_Gi=1,I=7;EINVAL:both an id and a number\e\\"
        form: '(,I=7)?;EINVAL[ -~]*'
      - name: shows two pictures that have no id
        cite: formats
        given: "\e_Ga=T,f=24,s=3,v=3,C=1;/wAA/wAA/wAA/wAA/wAA/wAA/wAA/wAA/wAA\e\\\e[3;5H"
        send: "\e_Ga=T,f=24,s=3,v=3,C=1;AAD/AAD/AAD/AAD/AAD/AAD/AAD/AAD/AAD/\e\\"
        state: { picture: "0,0 3x3 #ff0000; 24,26 3x3 #0000ff" }
      - name: takes the level of quiet from the last chunk
        send: "\e_Gi=1,f=24,s=2,v=1,m=1;/wAA\e\\\e_Gm=0,q=1;/wAA\e\\\e_Gi=2,f=24,s=1,v=1;/wAA\e\\"
        reply: *second-ok
        de_facto: The protocol lets later chunks have q, and does not say which one counts.
      - name: shows nothing for a negative format
        idle: true
        send: "\e_Ga=T,f=-1,C=1;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\"
        state: { picture: "" }
        de_facto: The protocol does not say what a malformed command does.
      - name: does not take a frame for a picture
        send: "\e_Ga=f,i=3,q=2,f=24,s=1,v=1;/wAA\e\\"
        then: "\e_Ga=p,i=3\e\\"
        reply: "\e_Gi=3;ENOENT:no such picture\e\\"
        form: 'ENOENT[ -~]*'
        de_facto: The protocol does not say what becomes of a frame for a picture that does not exist.
      - name: drops an unfinished picture at a full reset
        send: "\e_Ga=T,f=24,s=3,v=3,m=1;/wAA\e\\"
        then: "\ec\e_Ga=T,f=24,s=3,v=3,C=1;AAD/AAD/AAD/AAD/AAD/AAD/AAD/AAD/AAD/\e\\"
        state: { picture: "0,0 3x3 #0000ff" }
        de_facto: &reset The protocol says only that a reset clears the pictures on the screen.
      - name: forgets the numbers at a full reset
        send: "\e_Ga=T,I=7,q=2,f=24,s=3,v=3,C=1;/wAA/wAA/wAA/wAA/wAA/wAA/wAA/wAA/wAA\e\\"
        then: "\ec\e_GI=8,q=2,f=24,s=3,v=3,C=1;AAD/AAD/AAD/AAD/AAD/AAD/AAD/AAD/AAD/\e\\\e_Ga=p,I=7,q=2\e\\"
        state: { picture: "" }
        de_facto: *reset

  - id: KITTY.GRAPHICS.QUERY
    name: Try a Picture
    syntax: *command
    when: option(before(command, ';'), ',', 'a') == 'q'
    sources: [kitty-graphics]
    rule: Answers as for a picture that is sent, and stores nothing. This is how a program detects the protocol.
    cites:
      tries:
        source: kitty-graphics
        section: Querying support and available transmission mediums
        demands: The terminal answers OK or an error at once, and neither stores the picture nor replaces one.
    effect:
      - receive_picture: { command: command }
    examples:
      - name: answers OK
        send: "\e_Gi=1,a=q,t=d,f=24,s=1,v=1;/wAA\e\\"
        reply: "\e_Gi=1;OK\e\\"
      - name: answers with an error for a file that does not exist
        cite: tries
        # The name is vtproof-none, in the terminal's own folder.
        send: "\e_Gi=1,a=q,t=f,f=100;dnRwcm9vZi1ub25l\e\\"
        reply: "\e_Gi=1;EBADF:only direct transmission\e\\"
        form: *error
      - name: leaves a picture of the same id
        cite: tries
        given: "\e_Gi=1,q=1,f=100;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\"
        send: "\e_Gi=1,a=q,f=24,s=1,v=1;/wAA\e\\"
        then: "\e_Ga=p,i=1,q=1,C=1\e\\"
        reply: "\e_Gi=1;OK\e\\"
        state: { picture: *magenta }
