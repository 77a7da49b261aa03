//! The operations on pictures that need the cells or the variables.

use super::State;
use super::grid::Rect;
use super::slots::*;
use crate::picture::{Bitmap, Pictures, Selection, View};

const MAX_CELL_SIDE: i32 = 128;

impl State {
    /// In pixels: the width and the height.
    pub fn cell_size(&self) -> [usize; 2] {
        [CELL_WIDTH, CELL_HEIGHT].map(|slot| self.get(slot).clamp(1, MAX_CELL_SIDE) as usize)
    }

    pub fn select_picture(&mut self, view: Option<View>) {
        let size = view.as_ref().map_or([0; 2], |it| [it.width as i32, it.height as i32]);
        [PICTURE_WIDTH, PICTURE_HEIGHT]
            .into_iter()
            .zip(size)
            .for_each(|(slot, side)| self.set(slot, side));
        self.gallery.current = view;
    }

    /// Paints the current picture into the cells from a row and a column on, as far as they lie between two rows.
    pub fn paint_picture(&mut self, [row, col]: [i32; 2], [top, bottom]: [i32; 2]) {
        let (Some(view), size @ [width, height]) = (self.gallery.current.clone(), self.cell_size())
        else {
            return;
        };
        let last =
            |first: i32, side: usize, each| first.saturating_add(side.div_ceil(each) as i32 - 1);
        let area = [
            row.max(top),
            col,
            last(row, view.height, height).min(bottom),
            last(col, view.width, width),
        ];
        let Some(Rect { rows, cols }) = Rect::clipped(self.size, area) else { return };
        if rows.len() * height * cols.len() * width > 2 * Bitmap::MAX_PIXELS {
            return;
        }
        if self.gallery.sheets.lacks_numbers(rows.len() * cols.len()) {
            self.forget_sheets();
        }
        let skipped = (rows.start as i64 + 1 - i64::from(row)) as usize * height;
        let (mut sheet, mut blur) =
            (Bitmap::new(cols.len() * width, rows.len() * height), view.blur());
        for (down, row) in self.grid().rows[rows.clone()].iter().enumerate() {
            for (across, cell) in row.cells[cols.clone()].iter().enumerate() {
                let earlier = self.gallery.sheets.tile(cell, size);
                blur = blur.max(earlier.as_ref().map_or(0, |it| it.blur));
                for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
                    let (to_x, to_y) = (across * width + x, down * height + y);
                    sheet.blend(to_x, to_y, earlier.as_ref().map_or([0; 4], |it| it.get(x, y)));
                    sheet.blend(to_x, to_y, view.get(to_x, skipped + to_y));
                }
            }
        }
        let first = self.gallery.sheets.add(sheet, [rows.len(), cols.len()], blur);
        let cells =
            self.grid_mut().rows[rows].iter_mut().flat_map(|row| row.cells_mut(cols.clone()));
        cells.zip(first..).for_each(|(cell, tile)| *cell = cell.under_tile(tile));
    }

    fn forget_sheets(&mut self) {
        self.gallery.sheets = Default::default();
        let rows =
            self.pages.iter_mut().flat_map(|page| &mut page.rows).chain(&mut self.history.rows);
        rows.flat_map(|row| &mut row.cells).for_each(|cell| *cell = cell.without_tile());
    }

    /// Keeps the current picture under an id, in place of any other with that id and its placements.
    pub fn store_picture(&mut self, id: u32) {
        let Some(view) = &self.gallery.current else { return };
        let dropped = self.gallery.storage.insert(id, view.bitmap.clone());
        self.gallery.floating.0.retain(|it| it.picture != id && !dropped.contains(&it.picture));
        self.count_placements();
    }

    /// With `frees`, a picture goes with its last placement; and without any, if only its id was asked for.
    pub fn remove_placements(&mut self, selection: &Selection, frees: bool) {
        let (floating, storage) = (&mut self.gallery.floating, &mut self.gallery.storage);
        let removed = floating.remove(selection);
        let is_named = |id| selection.touching.is_none() && selection.pictures.contains(&id);
        storage
            .retain(|id| !(frees && (is_named(id) || removed.contains(&id))) || floating.shows(id));
        self.count_placements();
    }

    pub fn count_placements(&mut self) {
        self.set(PLACEMENTS, self.gallery.floating.0.len() as i32);
    }

    pub fn pictures(&self) -> Option<Pictures> {
        let rows = Vec::from_iter(self.grid().rows.iter().map(|row| &*row.cells));
        self.gallery.draw(self.get(PAGE), &rows, self.cell_size())
    }
}
