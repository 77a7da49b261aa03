//! Sizes and positions.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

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

    /// The same with other sides where they are given, within the limits.
    pub fn with_sides(self, rows: Option<usize>, cols: Option<usize>) -> Self {
        let side = |new: Option<usize>, old| new.unwrap_or(old).clamp(1, Self::MAX);
        Self { rows: side(rows, self.rows), cols: side(cols, self.cols) }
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
