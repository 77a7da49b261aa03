//! A picture of a terminal's screen: what the reference expects, or what a channel saw.

mod aspects;
mod cell;
mod json;
mod style;

use std::fmt;
use std::ops::{Index, IndexMut};
use std::str::FromStr;

pub use aspects::Aspects;
pub use cell::Cell;
use serde::{Deserialize, Serialize};
pub use style::{Attributes, Colour, Style, Underline};
use unicode_width::UnicodeWidthChar;

/// A screen's rows and columns, each from 1 to [`Size::MAX`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Size {
    rows: usize,
    cols: usize,
}

impl Size {
    /// The most rows, and the most columns.
    pub const MAX: usize = 1000;
    /// 80 columns by 24 rows.
    pub const DEFAULT: Self = Self { rows: 24, cols: 80 };

    /// Fails outside the limits.
    pub fn new(rows: usize, cols: usize) -> Result<Self, String> {
        match [rows, cols].iter().all(|side| (1..=Self::MAX).contains(side)) {
            true => Ok(Self { rows, cols }),
            false => Err(format!("{cols}x{rows} is not from 1x1 to {0}x{0}", Self::MAX)),
        }
    }

    pub(crate) fn clamped(rows: i32, cols: i32) -> Self {
        let side = |n: i32| n.clamp(1, Self::MAX as i32) as usize;
        Self { rows: side(rows), cols: side(cols) }
    }

    /// The number of rows.
    pub fn rows(self) -> usize {
        self.rows
    }

    /// The number of columns.
    pub fn cols(self) -> usize {
        self.cols
    }

    /// Every cell's place, in reading order.
    pub fn points(self) -> impl Iterator<Item = Point> {
        (0..self.rows).flat_map(move |row| (0..self.cols).map(move |col| Point { row, col }))
    }
}

impl FromStr for Size {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.split_once(['x', 'X']).map(|(cols, rows)| (rows.parse(), cols.parse())) {
            Some((Ok(rows), Ok(cols))) => Self::new(rows, cols),
            _ => Err("expected COLUMNSxROWS, such as 80x24".into()),
        }
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}", self.cols, self.rows)
    }
}

/// A cell's place, counted from 0. It is shown counted from 1, as terminals do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Point {
    pub row: usize,
    pub col: usize,
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{};{}", self.row + 1, self.col + 1)
    }
}

/// The size of a row's characters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum LineSize {
    #[default]
    Single,
    DoubleWidth,
    DoubleTop,
    DoubleBottom,
}

impl LineSize {
    pub(crate) const ALL: [Self; 4] =
        [Self::Single, Self::DoubleWidth, Self::DoubleTop, Self::DoubleBottom];

    /// Its name in examples and in JSON.
    pub fn name(self) -> &'static str {
        ["single", "double-width", "double-top", "double-bottom"][self as usize]
    }
}

/// Cells, row sizes and the cursor.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "json::Json", try_from = "json::Json")]
pub struct Screen {
    size: Size,
    cells: Vec<Cell>,
    lines: Vec<LineSize>,
    pub cursor: Point,
}

impl Screen {
    /// An erased screen with the cursor at home.
    pub fn new(size: Size) -> Self {
        let cells = vec![Cell::default(); size.rows * size.cols];
        Self { size, cells, lines: vec![LineSize::Single; size.rows], cursor: Point::default() }
    }

    /// Its size.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The same, cut or extended at the bottom and the right.
    pub fn resized(&self, size: Size) -> Self {
        let mut screen = Self { cursor: self.cursor, ..Self::new(size) };
        for (row, cells) in self.rows().enumerate() {
            screen.row_mut(row).iter_mut().zip(cells).for_each(|(cell, old)| *cell = *old);
            screen.set_line_size(row, self.line_size(row));
        }
        screen
    }

    /// Its rows, from the top.
    pub fn rows(&self) -> impl Iterator<Item = &[Cell]> {
        self.cells.chunks(self.size.cols)
    }

    /// One row's cells; none beyond the screen.
    pub fn row(&self, row: usize) -> &[Cell] {
        self.cells.chunks(self.size.cols).nth(row).unwrap_or_default()
    }

    /// One row's cells, to change; none beyond the screen.
    pub fn row_mut(&mut self, row: usize) -> &mut [Cell] {
        self.cells.chunks_mut(self.size.cols).nth(row).unwrap_or_default()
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
        let text: String = self.row(row).iter().flat_map(|cell| cell.visible().chars()).collect();
        text.trim_end_matches(' ').into()
    }
}

impl Index<Point> for Screen {
    type Output = Cell;

    fn index(&self, at: Point) -> &Cell {
        &self.cells[at.row * self.size.cols..][..self.size.cols][at.col]
    }
}

impl IndexMut<Point> for Screen {
    fn index_mut(&mut self, at: Point) -> &mut Cell {
        &mut self.cells[at.row * self.size.cols..][..self.size.cols][at.col]
    }
}
