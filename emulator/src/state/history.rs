//! The rows that have left the top of the normal screen.

use std::collections::VecDeque;

use super::grid::Row;
use crate::Line;

/// The oldest row goes when there would be more.
pub(crate) const MAX_ROWS: usize = 1000;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct History {
    /// The oldest first. Each has the width that the screen had then, unless it has been cut.
    pub rows: VecDeque<Row>,
}

impl History {
    pub fn push(&mut self, row: Row) {
        if self.rows.len() == MAX_ROWS {
            self.rows.pop_front();
        }
        self.rows.push_back(row);
    }

    /// Takes a row, and leaves one of the same width that is yet to be erased. That is the oldest
    /// once the history is full, so scrolling then allocates nothing.
    #[inline]
    pub fn take(&mut self, row: &mut Row) {
        let oldest = if self.rows.len() == MAX_ROWS { self.rows.pop_front() } else { None };
        let spare = oldest.filter(|it| it.cells.len() == row.cells.len());
        let spare = spare.unwrap_or_else(|| Row::new(row.cells.len()));
        self.rows.push_back(std::mem::replace(row, spare));
    }

    /// Adds its last `count` rows again, so many times.
    pub fn repeat_last(&mut self, count: usize, times: usize) {
        for _ in 0..(count * times).min(MAX_ROWS.next_multiple_of(count.max(1))) {
            self.push(self.rows[self.rows.len() - count].clone());
        }
    }

    pub fn cut(&mut self, cols: usize) {
        self.rows
            .iter_mut()
            .filter(|row| row.reaches_past(cols))
            .for_each(|row| *row = row.with_width(cols));
    }

    pub fn lines(&self, cols: usize) -> Vec<Line> {
        self.rows
            .iter()
            .map(|row| {
                Line::new(
                    Vec::from_iter(row.with_width(cols).cells.iter().map(|it| it.without_tile())),
                    row.wrapped,
                )
            })
            .collect()
    }
}
