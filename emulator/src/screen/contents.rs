//! The cells, row sizes and cursor of a screen.

use std::ops::{Index, IndexMut};
use std::sync::Arc;

use unicode_width::UnicodeWidthChar;

use super::{Cell, LineSize, Point, Size, Style};

/// Cells, row sizes and the cursor.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Screen {
    size: Size,
    /// Screens share a row until one changes it, since most rows of most screens are alike.
    rows: Vec<Arc<[Cell]>>,
    pub(super) lines: Vec<LineSize>,
    pub cursor: Point,
}

impl Screen {
    /// An erased screen with the cursor at home.
    pub fn new(size: Size) -> Self {
        let erased = Arc::from(vec![Cell::default(); size.cols()]);
        let (rows, lines) = (vec![erased; size.rows()], vec![LineSize::Single; size.rows()]);
        Self { size, rows, lines, cursor: Point::default() }
    }

    /// Its size.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The same, cut or extended at the bottom and the right.
    pub fn resized(&self, size: Size) -> Self {
        if size == self.size {
            return self.clone();
        }
        let mut screen = Self { cursor: self.cursor, ..Self::new(size) };
        for (row, cells) in self.rows().enumerate() {
            screen.row_mut(row).iter_mut().zip(cells).for_each(|(cell, old)| *cell = *old);
            screen.set_line_size(row, self.line_size(row));
        }
        screen
    }

    /// Its rows, from the top.
    pub fn rows(&self) -> impl Iterator<Item = &[Cell]> {
        self.rows.iter().map(Arc::as_ref)
    }

    /// One row's cells; none beyond the screen.
    pub fn row(&self, row: usize) -> &[Cell] {
        self.rows.get(row).map_or(&[], Arc::as_ref)
    }

    /// One row's cells, to change; none beyond the screen.
    pub fn row_mut(&mut self, row: usize) -> &mut [Cell] {
        self.rows.get_mut(row).map_or(&mut [], Arc::make_mut)
    }

    /// Takes a row that is as wide as the screen.
    pub(crate) fn set_row(&mut self, row: usize, cells: Arc<[Cell]>) {
        self.rows[row] = cells;
    }

    /// A cell, unless it is beyond the screen.
    pub fn get(&self, at: Point) -> Option<&Cell> {
        self.row(at.row).get(at.col)
    }

    /// The size of a row's characters.
    pub fn line_size(&self, row: usize) -> LineSize {
        self.lines.get(row).copied().unwrap_or_default()
    }

    /// Sets the size of a row's characters.
    pub fn set_line_size(&mut self, row: usize, size: LineSize) {
        if let Some(line) = self.lines.get_mut(row) {
            *line = size;
        }
    }

    /// Puts one character and its marks into `width` cells, as far as they are on the screen.
    pub fn put(&mut self, at: Point, text: &str, width: usize, style: Style) {
        let cells = self.row_mut(at.row).iter_mut().skip(at.col).take(width);
        for (half, cell) in cells.enumerate() {
            *cell = if half == 0 { Cell::from_text(text, style) } else { Cell::tail(style) };
        }
    }

    /// Lays text out by the widths that Unicode gives, and returns the column after it.
    pub fn write(&mut self, mut at: Point, text: &str, style: Style) -> usize {
        let mut rest = text;
        while let Some(base) = rest.chars().next() {
            let next = rest.char_indices().skip(1).find(|(_, c)| c.width() != Some(0));
            let (cluster, after) = rest.split_at(next.map_or(rest.len(), |(offset, _)| offset));
            let width = base.width().unwrap_or(1).clamp(1, 2);
            self.put(at, cluster, width, style);
            at.col += width;
            rest = after;
        }
        at.col
    }

    /// What a row shows, without trailing spaces.
    pub fn row_text(&self, row: usize) -> String {
        super::line::text_of(self.row(row))
    }
}

impl Index<Point> for Screen {
    type Output = Cell;

    fn index(&self, at: Point) -> &Cell {
        &self.rows[at.row][at.col]
    }
}

impl IndexMut<Point> for Screen {
    fn index_mut(&mut self, at: Point) -> &mut Cell {
        &mut self.row_mut(at.row)[at.col]
    }
}

/// The distinct rows of the screens that are kept for long.
#[doc(hidden)]
#[derive(Default)]
pub struct SharedRows(foldhash::HashSet<Arc<[Cell]>>);

impl SharedRows {
    /// Makes a screen share each row that an earlier one has too.
    pub fn add(&mut self, screen: &mut Screen) {
        for row in &mut screen.rows {
            match self.0.get(row) {
                Some(known) => *row = known.clone(),
                None => _ = self.0.insert(row.clone()),
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shared_row_is_kept_once_and_changes_in_one_screen_alone() {
        let (mut shared, mut screens) =
            (SharedRows::default(), [0, 1].map(|_| Screen::new(Size::DEFAULT)));
        for (row, screen) in screens.iter_mut().enumerate() {
            screen.write(Point { row, col: 0 }, "same", Style::default());
            shared.add(screen);
        }
        let [mut first, second] = screens;
        assert!(std::ptr::eq(first.row(0), second.row(1)));
        first.write(Point::default(), "n", Style::default());
        assert_eq!([first.row_text(0), second.row_text(1)], ["name", "same"]);
    }
}
