//! Pictures that are painted into cells. Each cell holds the number of its tile, so whatever moves or
//! erases the cell does that to its part of the picture too.

use std::collections::VecDeque;
use std::sync::Arc;

use super::storage::{MAX_PICTURES, MAX_PIXELS};
use super::{Bitmap, Rgba};
use crate::Cell;

/// Whole tiles, numbered in reading order.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Sheet {
    first: u32,
    cols: usize,
    bitmap: Arc<Bitmap>,
    blur: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sheets {
    /// The oldest first.
    all: VecDeque<Sheet>,
    next: u32,
}

/// One cell's part of a sheet.
pub(crate) struct Tile<'a> {
    bitmap: &'a Bitmap,
    corner: [usize; 2],
    pub blur: usize,
}

impl Tile<'_> {
    pub fn get(&self, x: usize, y: usize) -> Rgba {
        self.bitmap.get(self.corner[0] + x, self.corner[1] + y)
    }
}

impl Sheets {
    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    /// Whether the numbers must start again before so many more tiles.
    pub fn lacks_numbers(&self, tiles: usize) -> bool {
        self.next as usize + tiles > Cell::MAX_TILES
    }

    /// Gives the number of its first tile. Past the limits, the oldest sheets go.
    pub fn add(&mut self, bitmap: Bitmap, [rows, cols]: [usize; 2], blur: usize) -> u32 {
        let first = self.next;
        self.next += (rows * cols) as u32;
        self.all.push_back(Sheet { first, cols, bitmap: bitmap.into(), blur });
        while self.all.len() > MAX_PICTURES
            || self.all.iter().map(|it| it.bitmap.pixels().len()).sum::<usize>() > MAX_PIXELS
        {
            self.all.pop_front();
        }
        first
    }

    pub fn tile(&self, cell: &Cell, [width, height]: [usize; 2]) -> Option<Tile<'_>> {
        let number = cell.tile()?;
        let Sheet { first, cols, bitmap, blur } =
            &self.all[self.all.partition_point(|it| it.first <= number).checked_sub(1)?];
        let place = (number - first) as usize;
        Some(Tile { bitmap, corner: [place % cols * width, place / cols * height], blur: *blur })
    }
}
