# iTerm2's inline images. The examples' pixels are those of cells of 6 by 13.
format: 1

sources:
  - { id: iterm2-images, title: "Inline Images Protocol (iTerm2)" }

constants:
  ANY_FILE: -1

variables:
  inline_length: 0

routines:
  # In pixels; 0 for `auto`.
  measure_inline:
    params: [cell, whole]
    texts: [length]
    do:
      - set: { inline_length: integer(length) * cell }
      - if: contains(length, 'px')
        then: [set: { inline_length: "integer(before(length, 'px'))" }]
      - if: contains(length, '%')
        then: [set: { inline_length: "integer(before(length, '%')) * whole * cell / 100" }]

choices:
  - id: inline-end
    name: The cursor after an inline image
    variable: inline_end
    probe: "\e[1;5H\e]1337;File=preserveAspectRatio=0;width=4;height=3;inline=1:iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\a"
    options:
      right: { value: 0, means: In the column after it on its last row., source: iterm2-images, section: Protocol }
      below: { value: 1, means: In its first column on the row below., source: iterm2-images, section: Protocol }
      next-line: { value: 2, means: At the start of the row below., source: iterm2-images, section: Protocol }

entries:
  - id: OSC.1337.FILE
    name: Inline Image
    syntax: "OSC 1337 ; File= {text} ST"
    sources: [iterm2-images]
    rule: >-
      With `inline=1`, shows the file after the colon at the cursor. Its `width` and `height` are in cells, pixels
      or per cent of the screen. The reference reads PNG and TIFF.
    cites:
      shows:
        source: iterm2-images
        section: Protocol
        demands: >-
          With inline=1 the file is shown. A width or height is N cells, Npx pixels, N% of the session's, or auto
          for the image's own. With preserveAspectRatio=0 it fills both; else as much of them as it can unstretched.
        about: [state]
    effect:
      - let: { keys: "before(text, ':')" }
      - if: option(keys, ';', 'inline') != '1'
        then: [stop]
      - add_picture_data: { base64: "after(text, ':')" }
      - decode_picture: { format: ANY_FILE, width: 0, height: 0, compressed: 0 }
      - if: picture_width == 0
        then: [stop]
      - measure_inline: { length: "option(keys, ';', 'width')", cell: cell_width, whole: cols }
      - let: { wide: inline_length }
      - measure_inline: { length: "option(keys, ';', 'height')", cell: cell_height, whole: rows }
      - scale_picture: { width: wide, height: inline_length, keep_shape: "option(keys, ';', 'preserveAspectRatio') != '0'" }
      - paint_at_cursor: { down: picture_rows - (inline_end == 0) }
      - match: inline_end
        cases:
          0: [move: { col: col + picture_cols }]
          2: [move: { col: 1 }]
    examples:
      - name: shows a PNG at its own size
        given: "\e[3;5H"
        send: "\e]1337;File=inline=1:iVBORw0KGgoAAAANSUhEUgAAADAAAAAYCAMAAACLI47uAAAABlBMVEX/AAAAAP9sof2OAAAAGklEQVR42mNgwAEYcQCGUQ2jGkY1jGqgrQYAFOMCQVDOHWYAAAAASUVORK5CYII=\a"
        state: { picture: &own-size "24,26 24x24 #ff0000; 48,26 24x24 #0000ff" }
      - name: takes a name and a size and auto
        cite: shows
        given: "\e[3;5H"
        send: "\e]1337;File=name=YS5wbmc=;size=101;width=auto;height=auto;inline=1:iVBORw0KGgoAAAANSUhEUgAAADAAAAAYCAMAAACLI47uAAAABlBMVEX/AAAAAP9sof2OAAAAGklEQVR42mNgwAEYcQCGUQ2jGkY1jGqgrQYAFOMCQVDOHWYAAAAASUVORK5CYII=\e\\"
        then: &home "\e[H"
        state: { picture: *own-size }
      - name: keeps its shape in so many columns
        cite: shows
        send: "\e]1337;File=inline=1;width=12:iVBORw0KGgoAAAANSUhEUgAAADAAAAAYCAMAAACLI47uAAAABlBMVEX/AAAAAP9sof2OAAAAGklEQVR42mNgwAEYcQCGUQ2jGkY1jGqgrQYAFOMCQVDOHWYAAAAASUVORK5CYII=\a"
        then: *home
        state: { picture: "0,0 36x36 #ff0000; 36,0 36x36 #0000ff" }
      - name: keeps its shape in so many rows
        cite: shows
        send: "\e]1337;File=inline=1;height=3:iVBORw0KGgoAAAANSUhEUgAAADAAAAAYCAMAAACLI47uAAAABlBMVEX/AAAAAP9sof2OAAAAGklEQVR42mNgwAEYcQCGUQ2jGkY1jGqgrQYAFOMCQVDOHWYAAAAASUVORK5CYII=\a"
        then: *home
        state: { picture: "0,0 39x39 #ff0000; 39,0 39x39 #0000ff" }
      - name: fills so many cells
        cite: shows
        send: "\e]1337;File=preserveAspectRatio=0;width=6;height=3;inline=1:iVBORw0KGgoAAAANSUhEUgAAADAAAAAYCAMAAACLI47uAAAABlBMVEX/AAAAAP9sof2OAAAAGklEQVR42mNgwAEYcQCGUQ2jGkY1jGqgrQYAFOMCQVDOHWYAAAAASUVORK5CYII=\a"
        then: *home
        state: { picture: "0,0 18x39 #ff0000; 18,0 18x39 #0000ff" }
      - name: fills so many pixels
        cite: shows
        send: "\e]1337;File=preserveAspectRatio=0;width=60px;height=40px;inline=1:iVBORw0KGgoAAAANSUhEUgAAADAAAAAYCAMAAACLI47uAAAABlBMVEX/AAAAAP9sof2OAAAAGklEQVR42mNgwAEYcQCGUQ2jGkY1jGqgrQYAFOMCQVDOHWYAAAAASUVORK5CYII=\a"
        then: *home
        state: { picture: "0,0 30x40 #ff0000; 30,0 30x40 #0000ff" }
      - name: fills a share of the screen
        cite: shows
        send: "\e]1337;File=preserveAspectRatio=0;width=25%;height=25%;inline=1:iVBORw0KGgoAAAANSUhEUgAAADAAAAAYCAMAAACLI47uAAAABlBMVEX/AAAAAP9sof2OAAAAGklEQVR42mNgwAEYcQCGUQ2jGkY1jGqgrQYAFOMCQVDOHWYAAAAASUVORK5CYII=\a"
        then: *home
        state: { picture: "0,0 60x78 #ff0000; 60,0 60x78 #0000ff" }
      - name: keeps its shape at a width
        cite: shows
        send: "\e]1337;File=inline=1;width=96px:iVBORw0KGgoAAAANSUhEUgAAADAAAAAYCAMAAACLI47uAAAABlBMVEX/AAAAAP9sof2OAAAAGklEQVR42mNgwAEYcQCGUQ2jGkY1jGqgrQYAFOMCQVDOHWYAAAAASUVORK5CYII=\a"
        then: *home
        state: { picture: &doubled "0,0 48x48 #ff0000; 48,0 48x48 #0000ff" }
      - name: keeps its shape at a height
        cite: shows
        send: "\e]1337;File=inline=1;height=48px:iVBORw0KGgoAAAANSUhEUgAAADAAAAAYCAMAAACLI47uAAAABlBMVEX/AAAAAP9sof2OAAAAGklEQVR42mNgwAEYcQCGUQ2jGkY1jGqgrQYAFOMCQVDOHWYAAAAASUVORK5CYII=\a"
        then: *home
        state: { picture: *doubled }
      - name: keeps its shape within both
        cite: shows
        send: "\e]1337;File=inline=1;width=200px;height=48px:iVBORw0KGgoAAAANSUhEUgAAADAAAAAYCAMAAACLI47uAAAABlBMVEX/AAAAAP9sof2OAAAAGklEQVR42mNgwAEYcQCGUQ2jGkY1jGqgrQYAFOMCQVDOHWYAAAAASUVORK5CYII=\a"
        then: *home
        state: { picture: *doubled }
      - name: shows a TIFF
        send: "\e]1337;File=inline=1:SUkqACoAAAD/AAD/AAD/AAD/AAD/AAD/AAD/AAD/AAD/AAAACAAIAAgACQAAAQMAAQAAAAMAAAABAQMAAQAAAAMAAAACAQMAAwAAACQAAAADAQMAAQAAAAEAAAAGAQMAAQAAAAIAAAARAQQAAQAAAAgAAAAVAQMAAQAAAAMAAAAWAQMAAQAAAAMAAAAXAQQAAQAAABsAAAAAAAAA\a"
        then: *home
        state: { picture: "0,0 3x3 #ff0000" }
        de_facto: The document leaves the formats to the system. chafa sends TIFF.
      - name: scrolls with the text
        given: "\e[5H"
        send: "\e]1337;File=inline=1:iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\a"
        then: "\e[24H\n"
        state: { picture: "0,39 12x12 #ff00ff" }
        de_facto: The document does not say how images and text act on each other.
      - name: goes to the start of the next line where that is the choice
        choosing: { inline-end: next-line }
        given: "\e[3;5H"
        send: "\e]1337;File=preserveAspectRatio=0;width=4;height=3;inline=1:iVBORw0KGgoAAAANSUhEUgAAAAwAAAAMCAMAAABhq6zVAAAAA1BMVEX/AP804Oa6AAAADElEQVR42mNgGLwAAACcAAEoPOGlAAAAAElFTkSuQmCC\a"
        cursor: [6, 1]
        de_facto: The document does not say where an image leaves the cursor.
      - name: leaves the cursor for a file that is no picture
        idle: true
        given: "\e[3;5H"
        send: "\e]1337;File=inline=1:AAAA\a"
        cursor: [3, 5]
        de_facto: The document does not say what a file that cannot be read shows.
