//! A row that has left the screen.

use super::Cell;

/// One row of the history.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line {
    pub cells: Vec<Cell>,
    /// Whether its text goes on in the next row.
    pub wrapped: bool,
}

impl Line {
    /// A row's cells, and whether its text goes on in the next.
    pub fn new(cells: impl Into<Vec<Cell>>, wrapped: bool) -> Self {
        Self { cells: cells.into(), wrapped }
    }

    /// What it shows, without trailing spaces.
    pub fn text(&self) -> String {
        text_of(&self.cells)
    }
}

pub(super) fn text_of(cells: &[Cell]) -> String {
    let text: String = cells.iter().flat_map(|cell| cell.visible().chars()).collect();
    text.trim_end_matches(' ').into()
}
