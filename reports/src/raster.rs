//! A screen with its pictures, or a Tektronix page, as pixels.

use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::MonoFont;
use embedded_graphics::prelude::{OriginDimensions, Point, PointsIter};
use embedded_graphics::primitives::Line;
use embedded_graphics_unicodefonts::{MONO_6X13, MONO_6X13_BOLD, MONO_12X13_JA};
use vtproof_emulator::{
    Attributes, Bitmap, Cell, Dashes, LineSize, Mark, Pictures, Rgba, Screen, Underline,
};

use crate::look::INK_AND_PAPER;

/// The page of a 4014, at four units to a pixel.
const PAGE: [i32; 2] = [1024, 780];
const UNITS: i32 = 4;

/// Draws a screen on cells of this width and height, in xterm's font `fixed`.
pub fn raster(screen: &Screen, pictures: Option<&Pictures>, [width, height]: [usize; 2]) -> Bitmap {
    let mut bitmap = Bitmap::new(screen.size().cols() * width, screen.size().rows() * height);
    for (row, cells) in screen.rows().enumerate() {
        let (stretch, rows, skipped) = match screen.line_size(row) {
            LineSize::Single => (1, 1, 0),
            LineSize::DoubleWidth => (2, 1, 0),
            LineSize::DoubleTop => (2, 2, 0),
            LineSize::DoubleBottom => (2, 2, height),
        };
        for (col, cell) in cells.iter().enumerate().filter(|it| !it.1.is_tail()) {
            let is_wide = cells.get(col + 1).is_some_and(Cell::is_tail);
            let (cell, size) =
                (cell.visible(), [width * stretch * (1 + usize::from(is_wide)), height * rows]);
            let (glyphs, [ink, paper]) = (Glyph::all(&cell, is_wide), colours(&cell));
            for (x, y) in (0..size[0]).flat_map(|x| (0..height).map(move |y| (x, y))) {
                let (at, within) =
                    ((col * width * stretch + x, row * height + y), [x, y + skipped]);
                bitmap.blend(at.0, at.1, paper);
                pictures.iter().for_each(|it| bitmap.blend(at.0, at.1, it.below.get(at.0, at.1)));
                if is_lined(&cell, within[1], size[1])
                    || glyphs.iter().any(|it| it.covers(within, size))
                {
                    bitmap.blend(at.0, at.1, ink);
                }
            }
        }
    }
    pictures.iter().for_each(|it| bitmap.cover(&it.above));
    bitmap
}

/// Draws a display list.
pub fn drawing_raster(marks: &[Mark]) -> Bitmap {
    let [ink, paper] = INK_AND_PAPER.map(opaque);
    let mut bitmap = Bitmap::from_fn(PAGE[0] as usize, PAGE[1] as usize, |_, _| paper);
    let pixel = |[x, y]: [i32; 2]| Point::new(x / UNITS, PAGE[1] - 1 - y / UNITS);
    let mut light = |at: Point| {
        if at.x >= 0 && (0..PAGE[1]).contains(&at.y) {
            bitmap.blend(at.x as usize, at.y as usize, ink);
        }
    };
    for mark in marks {
        match *mark {
            Mark::Dot { at } => light(pixel(at)),
            Mark::Line { from, to, dashes } => {
                let points = Line::new(pixel(from), pixel(to)).points().take(4 * PAGE[0] as usize);
                points
                    .zip(pattern(dashes).chars().cycle())
                    .filter(|it| it.1 == '#')
                    .for_each(|it| light(it.0));
            }
            Mark::Glyph { at, size, char } => {
                let (glyph, size) = (
                    Glyph::of(&MONO_6X13, char),
                    size.map(|it| (it / UNITS).clamp(1, 64) as usize),
                );
                let corner = pixel(at) - Point::new(0, size[1] as i32 * 5 / 6);
                let places = (0..size[0]).flat_map(|x| (0..size[1]).map(move |y| [x, y]));
                places
                    .filter(|it| glyph.covers(*it, size))
                    .for_each(|[x, y]| light(corner + Point::new(x as i32, y as i32)));
            }
        }
    }
    bitmap
}

fn pattern(dashes: Dashes) -> &'static str {
    match dashes {
        Dashes::Solid => "#",
        Dashes::Dotted => "#   ",
        Dashes::DotDashed => "#####  #  ",
        Dashes::ShortDashed => "####   ",
        Dashes::LongDashed => "########    ",
    }
}

fn opaque([red, green, blue]: [u8; 3]) -> Rgba {
    [red, green, blue, u8::MAX]
}

fn colours(cell: &Cell) -> [Rgba; 2] {
    let [ink, paper] = [(cell.style.fg, 0), (cell.style.bg, 1)]
        .map(|(it, side)| opaque(it.rgb().unwrap_or(INK_AND_PAPER[side])));
    let [mut ink, paper] = if cell.style.attributes.contains(Attributes::INVERSE) {
        [paper, ink]
    } else {
        [ink, paper]
    };
    ink[3] = if cell.style.attributes.contains(Attributes::FAINT) { 153 } else { u8::MAX };
    [ink, paper]
}

fn is_lined(cell: &Cell, y: usize, height: usize) -> bool {
    (y == 0 && cell.style.attributes.contains(Attributes::OVERLINE))
        || (y == height / 2 && cell.style.attributes.contains(Attributes::STRIKE))
        || (y == height - 1 && cell.style.underline != Underline::None)
}

struct Glyph {
    font: &'static MonoFont<'static>,
    index: usize,
}

impl Glyph {
    fn of(font: &'static MonoFont<'static>, char: char) -> Self {
        Self { font, index: font.glyph_mapping.index(char) }
    }

    fn all(cell: &Cell, is_wide: bool) -> Vec<Self> {
        let font = |char: char| match char.is_ascii()
            && cell.style.attributes.contains(Attributes::BOLD)
        {
            true => &MONO_6X13_BOLD,
            false if is_wide => &MONO_12X13_JA,
            false => &MONO_6X13,
        };
        // kitty's placeholder, with its marks, stands for a picture.
        let chars = cell.chars().filter(|char| *char != ' ' && cell.base() != Some('\u{10eeee}'));
        chars.map(|char| Self::of(font(char), char)).collect()
    }

    /// Whether it has ink at a place, once it is stretched to a size.
    fn covers(&self, [x, y]: [usize; 2], size: [usize; 2]) -> bool {
        let (width, height) =
            (self.font.character_size.width as usize, self.font.character_size.height as usize);
        let in_a_row = self.font.image.size().width as usize / width;
        let x = self.index % in_a_row * width + x * width / size[0];
        let y = self.index / in_a_row * height + y * height / size[1];
        self.font.image.pixel(Point::new(x as i32, y as i32)).is_some_and(|it| it.is_on())
    }
}
