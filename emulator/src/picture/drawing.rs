//! Draws what shows of all the pictures on a page.

use std::collections::BTreeSet;

use super::placeholder::Placeholder;
use super::{Bitmap, Gallery, Placement, Rgba};
use crate::{Attributes, Cell, Colour, Point};

/// A placement below this lies under the cells that have a background.
const UNDER_BACKGROUNDS: i32 = i32::MIN / 2;
/// It leaves nothing of what lies under the text.
const FULL_BLOCK: char = '█';

/// The pictures of a screen, each layer as large as the screen.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pictures {
    /// What lies over the cells' backgrounds, and under their text.
    pub below: Bitmap,
    pub above: Bitmap,
    /// How many pixels from an edge a terminal's own way of scaling may reach; 0 if nothing is scaled.
    pub blur: usize,
}

impl Pictures {
    /// The name of both layers as a [state](crate::Terminal::state).
    pub const STATE: &str = "picture";

    /// The cells of this width and height in which some of it shows.
    pub fn cells(&self, [width, height]: [usize; 2]) -> BTreeSet<Point> {
        let cells_of = |(y, row): (usize, &'_ [Rgba])| {
            let shown = row.chunks(width).enumerate().filter(|it| it.1.iter().any(|it| it[3] > 0));
            Vec::from_iter(shown.map(|(col, _)| Point { row: y / height, col }))
        };
        self.below.shown_rows().chain(self.above.shown_rows()).flat_map(cells_of).collect()
    }

    /// Both layers in one.
    pub fn flattened(&self) -> Bitmap {
        let mut both = self.below.clone();
        both.cover(&self.above);
        both
    }
}

impl Gallery {
    /// Nothing, if no picture shows, or the screen is larger than four of the largest.
    pub fn draw(&self, page: i32, rows: &[&[Cell]], cell: [usize; 2]) -> Option<Pictures> {
        let (width, height) = (rows[0].len() * cell[0], rows.len() * cell[1]);
        if (self.sheets.is_empty() && self.floating.0.is_empty())
            || width * height > 4 * Bitmap::MAX_PIXELS
        {
            return None;
        }
        let mut pictures = Pictures {
            below: Bitmap::new(width, height),
            above: Bitmap::new(width, height),
            blur: 0,
        };
        self.draw_cells(&mut pictures, rows, cell);
        let mut placements = Vec::from_iter(self.floating.0.iter().filter(|it| it.page == page));
        placements.sort_by_key(|it| (it.z, it.picture));
        placements.into_iter().for_each(|it| pictures.draw_placement(it, rows, cell));
        (!pictures.below.is_clear() || !pictures.above.is_clear()).then_some(pictures)
    }

    fn draw_cells(
        &self,
        pictures: &mut Pictures,
        rows: &[&[Cell]],
        size @ [width, height]: [usize; 2],
    ) {
        for (row, cells) in rows.iter().enumerate() {
            let mut placeholder = None;
            for (col, cell) in cells.iter().enumerate() {
                let mut draw = |blur: usize, pixel: &dyn Fn(usize, usize) -> Rgba| {
                    pictures.blur = pictures.blur.max(blur);
                    for (x, y) in (0..width * height).map(|at| (at % width, at / width)) {
                        pictures.above.blend(col * width + x, row * height + y, pixel(x, y));
                    }
                };
                if let Some(tile) = self.sheets.tile(cell, size) {
                    draw(tile.blur, &|x, y| tile.get(x, y));
                }
                placeholder = Placeholder::of(cell, placeholder);
                let Some(part) = placeholder else { continue };
                let named = self
                    .floating
                    .0
                    .iter()
                    .find(|it| it.at.is_none() && part.names(it.picture, it.id));
                if let Some(Placement { view, offset, .. }) = named {
                    let within = |x: usize, y: usize| {
                        (part.col * width + x)
                            .checked_sub(offset[0])
                            .zip((part.row * height + y).checked_sub(offset[1]))
                    };
                    draw(view.blur(), &|x, y| within(x, y).map_or([0; 4], |(x, y)| view.get(x, y)));
                }
            }
        }
    }
}

impl Pictures {
    fn draw_placement(&mut self, it: &Placement, rows: &[&[Cell]], [width, height]: [usize; 2]) {
        let (Some([row, col]), Some([first, last])) = (it.at, it.rows()) else { return };
        let hides = |cell: &Cell| {
            let has_background = cell.style.bg != Colour::Default || cell.has(Attributes::INVERSE);
            (it.z < 0 && cell.base() == Some(FULL_BLOCK))
                || (it.z < UNDER_BACKGROUNDS && has_background)
        };
        let layer = if it.z < 0 { &mut self.below } else { &mut self.above };
        let left = (col as usize - 1) * width + it.offset[0];
        let top = i64::from(row - 1) * height as i64 + it.offset[1] as i64;
        for y in
            (first.max(1) as usize - 1) * height..(last.max(0) as usize).min(rows.len()) * height
        {
            let Ok(down) = usize::try_from(y as i64 - top) else { continue };
            for x in (left..(left + it.view.width).min(layer.width()))
                .filter(|x| !hides(&rows[y / height][x / width]))
            {
                layer.blend(x, y, it.view.get(x - left, down));
            }
        }
        self.blur = self.blur.max(it.view.blur());
    }
}
