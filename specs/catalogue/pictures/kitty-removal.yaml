# kitty's graphics protocol: what moves and removes placements. The examples' pixels are those of cells of 6 by 13.
format: 1

routines:
  remove_from_area:
    params: [first_row, first_col, last_row, last_col, by_z, free]
    do:
      - remove_placements:
          { top: first_row, left: first_col, bottom: last_row, right: last_col, z: graphics_z, any_z: not by_z, free: free }

entries:
  - id: KITTY.GRAPHICS.DELETE
    name: Delete Placements
    syntax: &command "APC G {command} ST"
    when: option(before(command, ';'), ',', 'a') == 'd'
    sources: [kitty-graphics]
    rule: >-
      Removes the placements that the key d chooses. A capital letter also frees the pictures that are left
      without any.
    cites:
      deletes:
        source: kitty-graphics
        section: Deleting images
        demands: >-
          d chooses all on the screen (a, the default), those of an id (i), of a number (n) or of a range of ids
          (r), those at the cursor (c), at a cell (p), at a cell and a z (q), in a column (x), in a row (y) or at
          a z (z). Small letters keep the picture, and capitals free it.
        about: [state, reply]
    effect:
      - read_graphics_keys: { command: command }
      - let: { key: "option(graphics_keys, ',', 'd')" }
      - let: { which: "key == '' ? 'a' : lower(key)", free: key != lower(key), x: graphics_x, y: graphics_y }
      - if: (which == 'i' or which == 'n') and graphics_id
        then: [remove_named_placements: { first: graphics_id, last: graphics_id, id: graphics_placement, free: free }]
      - if: which == 'r'
        then: [remove_named_placements: { first: x, last: y, id: 0, free: free }]
      - if: which == 'a' or which == 'z'
        then: [remove_from_area: { first_row: 1, first_col: 1, last_row: rows, last_col: cols, by_z: which == 'z', free: free }]
      - if: which == 'c'
        then: [remove_from_area: { first_row: row, first_col: col, last_row: row, last_col: col, by_z: 0, free: free }]
      - if: which == 'p' or which == 'q'
        then: [remove_from_area: { first_row: y, first_col: x, last_row: y, last_col: x, by_z: which == 'q', free: free }]
      - if: which == 'x'
        then: [remove_from_area: { first_row: 1, first_col: x, last_row: rows, last_col: x, by_z: 0, free: free }]
      - if: which == 'y'
        then: [remove_from_area: { first_row: y, first_col: 1, last_row: y, last_col: cols, by_z: 0, free: free }]
    examples:
      - name: removes all by default
        # Picture 1 at the top left and in row 5, and picture 2 in column 9, at z 3.
        given: &three "\e_Ga=T,i=1,p=1,q=1,C=1,f=100;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\\e[1;9H\
          \e_Ga=T,i=2,z=3,q=1,C=1,f=100;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEUA//8ZXC8lAAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\\e[5H\
          \e_Ga=p,i=1,p=2,q=1,C=1\e\\"
        send: "\e_Ga=d\e\\"
        state: { picture: "" }
      - name: removes those of an id
        cite: deletes
        given: *three
        send: "\e_Ga=d,d=i,i=1\e\\"
        state: { picture: &second-alone "48,0 12x12 #00ffff" }
      - name: removes one placement of an id
        cite: deletes
        given: *three
        send: "\e_Ga=d,d=i,i=1,p=2\e\\"
        state: { picture: &first-row "0,0 12x12 #ff00ff; 48,0 12x12 #00ffff" }
      - name: removes those of a number
        cite: deletes
        given: "\e_Ga=T,I=7,q=1,C=1,f=100;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\"
        send: "\e_Ga=d,d=n,I=7\e\\"
        state: { picture: "" }
      - name: removes those of a range of ids
        given: *three
        send: "\e_Ga=d,d=r,x=2,y=3\e\\"
        state: { picture: &first-column "0,0 12x12 #ff00ff; 0,52 12x12 #ff00ff" }
        de_facto: Ranges came late to the protocol.
      - name: removes those at the cursor
        cite: deletes
        given: *three
        send: "\e_Ga=d,d=c\e\\"
        state: { picture: *first-row }
      - name: removes those at a cell
        cite: deletes
        given: *three
        send: "\e_Ga=d,d=p,x=9,y=1\e\\"
        state: { picture: *first-column }
      - name: removes those at a cell that have a z
        cite: deletes
        given: *three
        send: "\e_Ga=d,d=q,x=9,y=1,z=3\e\\\e_Ga=d,d=q,x=1,y=1,z=3\e\\"
        state: { picture: *first-column }
      - name: removes those in a column
        cite: deletes
        given: *three
        send: "\e_Ga=d,d=x,x=1\e\\"
        state: { picture: *second-alone }
      - name: removes those in a row
        cite: deletes
        given: *three
        send: "\e_Ga=d,d=y,y=1\e\\"
        state: { picture: "0,52 12x12 #ff00ff" }
      - name: removes those at a z
        cite: deletes
        given: *three
        send: "\e_Ga=d,d=z,z=3\e\\"
        state: { picture: *first-column }
      - name: keeps the picture for a small letter
        cite: deletes
        given: *three
        send: "\e_Ga=d,d=a\e\\"
        then: &again "\e_Ga=p,i=2,q=2,C=1\e\\"
        state: { picture: "0,52 12x12 #00ffff" }
      - name: frees the picture for a capital
        cite: deletes
        given: *three
        send: "\e_Ga=d,d=I,i=2\e\\"
        then: *again
        state: { picture: *first-column }
      - name: drops an unfinished picture
        given: "\e_Ga=T,f=24,s=3,v=3,m=1;/wAA\e\\"
        send: "\e_Ga=d\e\\"
        then: "\e_Ga=T,f=24,s=3,v=3,C=1;AAD/AAD/AAD/AAD/AAD/AAD/AAD/AAD/AAD/\e\\"
        state: { picture: "0,0 3x3 #0000ff" }
        de_facto: This rule came late to the protocol.

  - id: KITTY.GRAPHICS.SCREEN
    name: Placements on the Screen
    syntax: *command
    sources: [kitty-graphics]
    rule: Placements scroll with the text. Clearing the screen and a reset remove them, and no other erasing does.
    cites:
      scrolls:
        source: kitty-graphics
        section: &actions Interaction with other terminal actions
        demands: >-
          Pictures scroll with the text. With margins, only those that lie wholly between them do, and they are
          cut there.
        about: [state]
      clears:
        source: kitty-graphics
        section: *actions
        demands: >-
          A reset and ED 2 remove the pictures on the screen, and mode 1049 starts the alternate screen without
          any. No other erasing touches them.
        about: [state]
    examples:
      - name: moves up with a line feed
        given: &shown "\e[5;3H\e_Ga=T,c=2,r=3,C=1,f=100;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\"
        send: "\e[24H\n\n"
        state: { picture: "12,26 12x39 #ff00ff" }
      - name: moves down with a reverse index
        cite: scrolls
        given: *shown
        send: "\e[H\eM"
        state: { picture: "12,65 12x39 #ff00ff" }
      - name: leaves by the top of the screen
        cite: scrolls
        given: *shown
        send: "\e[24H\n\n\n\n\n\n"
        state: { picture: "12,0 12x13 #ff00ff" }
      - name: is cut at the top margin
        cite: scrolls
        given: *shown
        send: "\e[5;12r\e[12H\eD"
        state: { picture: "12,52 12x26 #ff00ff" }
      - name: stays if it reaches past a margin
        cite: scrolls
        given: *shown
        send: "\e[6;12r\e[12H\eD"
        state: { picture: &unmoved "12,52 12x39 #ff00ff" }
      - name: stays when its rows are erased
        cite: clears
        given: *shown
        send: "\e[2K\e[4H\e[J"
        state: { picture: *unmoved }
      - name: goes when the screen is cleared
        cite: clears
        given: *shown
        send: "\e[2J"
        state: { picture: "" }
      - name: goes with a reset
        cite: clears
        given: *shown
        send: "\ec"
        state: { picture: "" }
      - name: is hidden by the alternate screen
        cite: clears
        given: *shown
        send: "\e[?1049h"
        state: { picture: "" }
      - name: comes back with the normal screen
        given: "\e[5;3H\e_Ga=T,c=2,r=3,C=1,f=100;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\\e[?1049h"
        send: "\e[?1049l"
        state: { picture: *unmoved }
        de_facto: The protocol speaks only of the pictures of the alternate screen.
      - name: is gone from the alternate screen when that is entered again
        given: "\e[?1049h\e[5;3H\e_Ga=T,c=2,r=3,C=1,f=100;iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\e\\"
        send: "\e[?1049l\e[?1049h"
        state: { picture: "" }
        cite: clears
      - name: stays when a region above it scrolls up
        given: "\e[5;3H\e_Ga=T,s=1,v=1,c=2,r=3,C=1,f=24;/wD/\e\\"
        send: "\e[1;3r\e[S"
        state: { picture: "12,52 12x39 #ff00ff" }
        de_facto: The documents of SU know no pictures; kitty moves only those within the region.
      - name: stays when regions above and below it scroll down
        cite: scrolls
        given: *shown
        send: "\e[9;12r\e[9H\eM\e[1;3r\eM"
        state: { picture: *unmoved }
