# kitty's graphics protocol: placing pictures that are stored. The examples' pixels are those of cells of 6 by 13.
format: 1

constants:
  # Keeps a number that has wrapped around from being negative.
  UNSIGNED_BITS: 0x7fffffff

routines:
  # Places the current picture as the keys say.
  put_picture:
    do:
      - let:
          wide: integer(option(graphics_keys, ',', 'c'))
          high: integer(option(graphics_keys, ',', 'r'))
          is_virtual: option(graphics_keys, ',', 'U') == '1'
          across: min(integer(option(graphics_keys, ',', 'X')) & UNSIGNED_BITS, cell_width - 1)
          down: min(integer(option(graphics_keys, ',', 'Y')) & UNSIGNED_BITS, cell_height - 1)
          id: "graphics_given_id or graphics_number ? graphics_placement : 0"
      - crop_picture:
          x: graphics_x
          y: graphics_y
          width: integer(option(graphics_keys, ',', 'w'))
          height: integer(option(graphics_keys, ',', 'h'))
      - if: picture_width == 0
        then: [stop]
      - if: is_virtual
        then: [put_virtually: { id: id, wide: "wide ? wide : picture_cols", high: "high ? high : picture_rows" }, stop]
      - scale_picture:
          width: "wide ? wide * cell_width - across : 0"
          height: "high ? high * cell_height - down : 0"
          keep_shape: 0
      - let:
          taken_cols: (across + picture_width + cell_width - 1) / cell_width
          taken_rows: (down + picture_height + cell_height - 1) / cell_height
      - place_picture:
          { picture: graphics_id, id: id, row: row, col: col, x: across, y: down, rows: taken_rows, cols: taken_cols, z: graphics_z }
      - if: option(graphics_keys, ',', 'C') == '1'
        then: [stop]
      - let: { wraps: col + taken_cols > cols }
      - let: { goal: row + taken_rows - 1 + wraps }
      - if: goal > bottom
        then: [scroll_region_up: { n: goal - bottom }]
      - move: { row: goal, col: "wraps ? 1 : col + taken_cols" }

  put_virtually:
    params: [id, wide, high]
    do:
      - scale_picture: { width: wide * cell_width, height: high * cell_height, keep_shape: 1 }
      - let: { across: (wide * cell_width - picture_width) / 2, down: (high * cell_height - picture_height) / 2 }
      - place_picture: { picture: graphics_id, id: id, row: 0, col: 0, x: across, y: down, rows: high, cols: wide, z: 0 }

entries:
  - id: KITTY.GRAPHICS.PUT
    name: Place a Picture
    syntax: &command "APC G {command} ST"
    when: option(before(command, ';'), ',', 'a') == 'p'
    sources: [kitty-graphics]
    rule: >-
      Shows a stored picture from the top left of the cursor's cell, and unless C=1 moves the cursor to the column
      after it, on its last row.
    cites:
      places:
        source: kitty-graphics
        section: Display images on screen
        demands: >-
          A stored picture can be placed any number of times. A placement replaces one with the same two ids, and
          sending a picture again removes its placements. The answer has both ids, and OK or ENOENT.
        about: [state, reply]
      numbers:
        source: kitty-graphics
        section: Requesting image ids from the terminal
        demands: A command with a number acts on the newest picture with that number.
        about: [state]
      stays:
        source: kitty-graphics
        section: Controlling displayed image layout
        demands: With C=1 the cursor does not move.
        about: [cursor]
    errata:
      - The protocol moves the cursor down by all of a placement's rows. kitty moves it by one less.
    effect:
      - read_graphics_keys: { command: command }
      - find_picture: { id: graphics_id }
      - if: picture_width == 0
        then: [answer_graphics: { status: "'ENOENT:no such picture'" }, stop]
      - put_picture
      - answer_graphics: { status: "'OK'" }
    examples:
      - name: shows a stored picture
        given: &magenta "\e_Gi=1,q=1,f=100;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\\e[3;5H"
        send: "\e_Ga=p,i=1,C=1\e\\"
        reply: "\e_Gi=1;OK\e\\"
        state: { picture: &placed "24,26 12x12 #ff00ff" }
      - name: answers with the id of the placement
        cite: places
        given: *magenta
        send: "\e_Ga=p,i=1,p=5,C=1\e\\"
        reply: "\e_Gi=1,p=5;OK\e\\"
      - name: answers ENOENT for a picture that it lacks
        cite: places
        send: "\e_Ga=p,i=99\e\\"
        reply: "\e_Gi=99;ENOENT:no such picture\e\\"
        form: 'ENOENT[ -~]*'
      - name: shows a picture twice
        cite: places
        given: *magenta
        send: "\e_Ga=p,i=1,q=1,C=1\e\\\e[H\e_Ga=p,i=1,q=1,C=1\e\\"
        state: { picture: "0,0 12x12 #ff00ff; 24,26 12x12 #ff00ff" }
      - name: moves a placement of the same id
        cite: places
        given: *magenta
        send: "\e_Ga=p,i=1,p=5,q=1,C=1\e\\\e[H\e_Ga=p,i=1,p=5,q=1,C=1\e\\"
        state: { picture: "0,0 12x12 #ff00ff" }
      - name: loses its placements when the picture is sent again
        cite: places
        given: "\e_Ga=T,i=1,q=1,f=100,C=1;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\"
        send: "\e_Gi=1,q=1,f=100;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEUA//8ZXC8lAAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\\e[3;5H\e_Ga=p,i=1,q=1,C=1\e\\"
        state: { picture: &cyan "24,26 12x12 #00ffff" }
      - name: takes the newest picture of a number
        cite: numbers
        given: "\e_GI=7,q=1,f=100;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\\e_GI=7,q=1,f=100;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEUA//8ZXC8lAAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\\e[3;5H"
        send: "\e_Ga=p,I=7,q=1,C=1\e\\"
        state: { picture: *cyan }
      - name: leaves the cursor when asked
        cite: stays
        given: *magenta
        send: "\e_Ga=p,i=1,q=1,c=4,r=3,C=1\e\\"
        cursor: [3, 5]
      - name: moves the cursor past the placement
        given: *magenta
        send: &four-by-three "\e_Ga=p,i=1,q=1,c=4,r=3\e\\"
        cursor: [5, 9]
        de_facto: The protocol says one row further down than kitty goes.
      - name: scrolls to make room for the cursor
        given: "\e_Gi=1,q=1,f=100;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\\e[24;5H"
        send: *four-by-three
        cursor: [24, 9]
        state: { picture: "24,273 24x39 #ff00ff" }
        de_facto: The protocol leaves it open where a cursor goes that would leave the screen.
      - name: moves a placement of the same number and id
        cite: [places, numbers]
        given: "\e_GI=7,q=1,f=24,s=3,v=3,C=1;/wAA/wAA/wAA/wAA/wAA/wAA/wAA/wAA/wAA\e\\"
        send: "\e_Ga=p,I=7,p=5,q=1,C=1\e\\\e[3;5H\e_Ga=p,I=7,p=5,q=1,C=1\e\\"
        state: { picture: "24,26 3x3 #ff0000" }
      - name: moves the cursor as far as the last column
        given: "\e_Gi=1,q=1,f=24,s=3,v=3,C=1;/wAA/wAA/wAA/wAA/wAA/wAA/wAA/wAA/wAA\e\\\e[3;76H"
        send: *four-by-three
        cursor: [5, 80]
        de_facto: The protocol says one row further down than kitty goes.
      - name: scrolls the region alone
        given: "\e_Gi=1,q=1,f=24,s=3,v=3,C=1;/wAA/wAA/wAA/wAA/wAA/wAA/wAA/wAA/wAA\e\\\e[9Hab\e[11Hcd\e[3;10r\e[10;5H"
        send: *four-by-three
        at: { "7;1": ab, "11;1": cd }
        cursor: [12, 9]
        de_facto: &margins The protocol does not say how the margins act on the cursor. kitty lets it past them.
      - name: scrolls the region even from below it
        given: "\e_Gi=1,q=1,f=24,s=3,v=3,C=1;/wAA/wAA/wAA/wAA/wAA/wAA/wAA/wAA/wAA\e\\\e[9Hab\e[3;10r\e[11;5H"
        send: *four-by-three
        at: { "6;1": ab }
        cursor: [13, 9]
        de_facto: *margins
      - name: takes the cursor past the region in origin mode too
        given: "\e_Gi=1,q=1,f=24,s=1,v=1;/wAA\e\\\e[3;10r\e[?6h\e[8;5H"
        send: *four-by-three
        then: "x"
        at: { "12;9": x }
        de_facto: *margins

  - id: KITTY.GRAPHICS.LAYOUT
    name: Crop, Scale and Stack Placements
    syntax: *command
    sources: [kitty-graphics]
    rule: >-
      x, y, w and h choose a part of the picture, X and Y shift it within the cell, c and r scale it to cells,
      and z orders it among pictures and text.
    cites:
      crops:
        source: kitty-graphics
        section: &layout Controlling displayed image layout
        demands: >-
          What is shown is the part of the picture within x, y, w and h, at X and Y within the cursor's cell, and
          cut at the right edge of the screen.
        about: &shown [state]
      scales:
        source: kitty-graphics
        section: *layout
        demands: The picture is scaled to c columns and r rows. If only one is given, it keeps its shape.
        about: *shown
      stacks:
        source: kitty-graphics
        section: *layout
        demands: >-
          Pictures lie in the order of z, and then of their ids, and are blended. Below 0 they lie under the text,
          and below -1,073,741,824 under the cells that have a background.
        about: *shown
    examples:
      - name: shows a part
        given: &quarters "\e_Gi=1,q=1,f=100;iVBORw0KGgoAAAANSUhEUgAAABgAAAAYCAMAAADXqc3KAAAADFBMVEX/AAAA/wAAAP///wDWAo97AAAAHElEQVR42mNgQAKMSIBhVAJDggkJMCOBUQkMCQCetgNhugqCnwAAAABJRU5ErkJggg==\e\\"
        send: "\e_Ga=p,i=1,q=1,C=1,x=8,y=12,w=10,h=5\e\\"
        state: { picture: "0,0 4x5 #0000ff; 4,0 6x5 #ffff00" }
      - name: shows all from a corner on
        cite: crops
        given: *quarters
        send: "\e_Ga=p,i=1,q=1,C=1,x=12,y=4\e\\"
        state: { picture: "0,0 12x8 #00ff00; 0,8 12x12 #ffff00" }
      - name: cuts a part to the picture
        cite: crops
        given: *quarters
        send: "\e_Ga=p,i=1,q=1,C=1,x=16,y=16,w=30,h=30\e\\"
        state: { picture: "0,0 8x8 #ffff00" }
      - name: starts within the cell
        cite: crops
        given: *magenta
        send: "\e_Ga=p,i=1,q=1,C=1,X=3,Y=5\e\\"
        state: { picture: "27,31 12x12 #ff00ff" }
      - name: is cut at the right edge
        cite: crops
        given: *quarters
        send: "\e[1;80H\e_Ga=p,i=1,q=1,C=1,h=12\e\\\e[H"
        state: { picture: "474,0 6x12 #ff0000" }
      - name: fills so many columns and rows
        cite: scales
        given: *quarters
        send: "\e_Ga=p,i=1,q=1,C=1,c=8,r=2\e\\"
        state: { picture: "0,0 24x13 #ff0000; 24,0 24x13 #00ff00; 0,13 24x13 #0000ff; 24,13 24x13 #ffff00" }
      - name: keeps its shape in so many columns
        cite: scales
        given: *quarters
        send: "\e_Ga=p,i=1,q=1,C=1,c=6\e\\"
        state: { picture: "0,0 18x18 #ff0000; 18,0 18x18 #00ff00; 0,18 18x18 #0000ff; 18,18 18x18 #ffff00" }
      - name: keeps its shape in so many rows
        cite: scales
        given: *quarters
        send: "\e_Ga=p,i=1,q=1,C=1,r=4\e\\"
        state: { picture: "0,0 26x26 #ff0000; 26,0 26x26 #00ff00; 0,26 26x26 #0000ff; 26,26 26x26 #ffff00" }
      - name: scales a part
        cite: scales
        given: *quarters
        send: "\e_Ga=p,i=1,q=1,C=1,x=14,y=2,w=8,h=8,c=3,r=1\e\\"
        state: { picture: "0,0 18x13 #00ff00" }
      - name: puts the higher z on top
        cite: stacks
        given: &two "\e_Gi=1,q=1,f=100;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\\e_Gi=2,q=1,f=100;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEUA//8ZXC8lAAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\"
        send: "\e_Ga=p,i=1,q=1,C=1,z=2,w=6\e\\\e_Ga=p,i=2,q=1,C=1,z=1\e\\"
        state: { picture: "0,0 6x12 #ff00ff; 6,0 6x12 #00ffff" }
      - name: puts the higher id on top
        cite: stacks
        given: *two
        send: "\e_Ga=p,i=2,q=1,C=1,w=6\e\\\e_Ga=p,i=1,q=1,C=1\e\\"
        state: { picture: "0,0 6x12 #00ffff; 6,0 6x12 #ff00ff" }
      - name: blends what is half transparent
        cite: stacks
        given: "\e[41m\e[2K\e[m"
        send: "\e_Ga=T,s=3,v=3,z=1,C=1;AAD/gAAA/4AAAP+AAAD/gAAA/4AAAP+AAAD/gAAA/4AAAP+A\e\\"
        state: { picture: "0,0 3x3 #0000ff80" }
      - name: covers the text
        cite: stacks
        given: *magenta
        send: "\e_Ga=p,i=1,q=1,C=1\e\\H"
        state: { picture: *placed }
      - name: lies under the text below 0
        cite: stacks
        given: *magenta
        send: "\e_Ga=p,i=1,q=1,C=1,z=-1\e\\█"
        state: { picture: &half-hidden "30,26 6x12 #ff00ff" }
      - name: lies over a background just below 0
        cite: stacks
        given: *magenta
        send: "\e_Ga=p,i=1,q=1,C=1,z=-1\e\\\e[44m \e[m"
        state: { picture: *placed }
      - name: lies under a background far below 0
        cite: stacks
        given: *magenta
        send: "\e_Ga=p,i=1,q=1,C=1,z=-1073741825\e\\\e[44m \e[m"
        state: { picture: *half-hidden }
      - name: starts no further than the last pixel of the cell
        given: *magenta
        send: "\e_Ga=p,i=1,q=1,C=1,X=99,Y=99\e\\"
        state: { picture: "29,38 12x12 #ff00ff" }
        de_facto: &within The protocol demands offsets that are smaller than the cell.
      - name: takes offsets of 32 bits
        given: *magenta
        send: "\e_Ga=p,i=1,q=1,C=1,X=4294967295,Y=4294967295\e\\"
        state: { picture: "29,38 12x12 #ff00ff" }
        de_facto: *within
      - name: leaves the cursor for a part outside the picture
        idle: true
        given: *magenta
        send: "\e_Ga=p,i=1,q=2,x=30,y=30\e\\"
        cursor: [3, 5]
        de_facto: The protocol does not say where an empty placement leaves the cursor.

  - id: KITTY.GRAPHICS.PLACEHOLDER
    name: Unicode Placeholders
    syntax: *command
    sources: [kitty-graphics]
    rule: >-
      With U=1 a placement shows only in the cells that hold U+10EEEE in the colour of its picture's id. Their
      marks give the row and the column of the part that each shows, and the highest byte of the id.
    examples:
      - name: shows the parts that its marks name
        given: &virtual "\e_Ga=T,i=1,q=2,U=1,c=8,r=1,f=100;iVBORw0KGgoAAAANSUhEUgAAADAAAAAYCAMAAACLI47uAAAABlBMVEX/AAAAAP9sof2OAAAAGklEQVR42mNgwAEYcQCGUQ2jGkY1jGqgrQYAFOMCQVDOHWYAAAAASUVORK5CYII=\e\\\e[38;5;1m"
        send: "\U0010EEEE\u0305\u0312\U0010EEEE\u0305\u0310"
        state: { picture: "0,0 6x13 #0000ff; 6,0 6x13 #ff0000" }
        de_facto: &late >-
          Placeholders came late to the protocol, which does not say where in its cells a picture of another
          shape lies. kitty puts it in the middle.
      - name: goes on from the cell on its left
        given: *virtual
        send: "\U0010EEEE\u0305\u0310\U0010EEEE"
        state: { picture: "0,0 6x13 #ff0000; 6,0 6x13 #0000ff" }
        de_facto: *late
      - name: takes the id from a direct colour
        given: *virtual
        send: "\e[38;2;0;0;1m\U0010EEEE\u0305\u0310"
        state: { picture: "0,0 6x13 #ff0000" }
        de_facto: *late
      - name: moves with the text
        given: *virtual
        send: "\U0010EEEE\u0305\u0310\r\e[2@"
        state: { picture: "12,0 6x13 #ff0000" }
        de_facto: *late
      - name: goes when its cell is written
        given: *virtual
        send: "\U0010EEEE\u0305\u0310\U0010EEEE\u0305\u0312\r "
        state: { picture: "6,0 6x13 #0000ff" }
        de_facto: *late
      - name: outlasts the deletion of all that is on the screen
        given: *virtual
        send: "\e_Ga=d\e\\\U0010EEEE\u0305\u0310"
        state: { picture: "0,0 6x13 #ff0000" }
        de_facto: *late
      - name: is scaled to its columns and rows
        given: *quarters
        send: "\e_Ga=p,i=1,q=2,U=1,c=12,r=6\e\\\e[38;5;1m\U0010EEEE\u030D\u0346"
        state: { picture: "0,0 6x13 #00ff00" }
        de_facto: *late
      - name: shows nothing without placeholders
        given: *magenta
        send: "\e_Ga=p,i=1,q=2,U=1,c=4,r=3\e\\"
        cursor: [3, 5]
        state: { picture: "" }
        de_facto: *late
