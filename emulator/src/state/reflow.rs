//! Breaks wrapped lines again at another width, and keeps places on their characters.

use super::grid::Row;
use crate::{Cell, LineSize};

/// A cursor's place among some rows. While a wrap is pending, it is one past the last column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Anchor {
    pub row: usize,
    pub col: usize,
}

/// The rows at the new width. The line that holds the row `spared` is left as it is.
pub(crate) fn reflow(
    rows: &[Row],
    cols: usize,
    anchors: &mut [Anchor],
    spared: Option<usize>,
) -> Vec<Row> {
    let (before, mut reflowed, mut start) = (anchors.to_vec(), Vec::new(), 0);
    for line in
        rows.chunk_by(|row, next| row.wrapped && [row.size, next.size] == [LineSize::Single; 2])
    {
        let (old, first) = (start..start + line.len(), reflowed.len());
        let within = anchors.iter_mut().zip(&before).filter(|(_, was)| old.contains(&was.row));
        if line[0].size != LineSize::Single || spared.is_some_and(|row| old.contains(&row)) {
            reflowed.extend(line.iter().map(|row| row.with_width(cols)));
            within.for_each(|(it, was)| {
                *it = Anchor { row: first + was.row - start, col: was.col.min(cols - 1) }
            });
        } else {
            let (cells, old_starts) = join(line);
            let new_starts = breaks(&cells, cols);
            let ends = new_starts.iter().copied().skip(1).chain([cells.len()]);
            let row =
                |(from, to): (&usize, usize)| Row::of(&cells[*from..to], cols, to < cells.len());
            reflowed.extend(new_starts.iter().zip(ends).map(row));
            for (anchor, was) in within {
                let offset = old_starts[was.row - start] + was.col;
                let row = new_starts.partition_point(|it| *it <= offset) - 1;
                // Past the end of the text there is no character to stay on.
                let last = if offset == cells.len() { cols } else { cols - 1 };
                *anchor = Anchor { row: first + row, col: (offset - new_starts[row]).min(last) };
            }
        }
        start = old.end;
    }
    reflowed
}

/// A line's cells, and where each of its rows starts among them.
fn join(line: &[Row]) -> (Vec<Cell>, Vec<usize>) {
    let (mut cells, mut starts) = (Vec::<Cell>::new(), Vec::new());
    for row in line {
        // A wide character that had no room left a gap behind it.
        if row.cells.get(1).is_some_and(Cell::is_tail) {
            cells.pop_if(|last| last.is_erased());
        }
        starts.push(cells.len());
        cells.extend(&row.cells);
    }
    while cells.pop_if(|last| last.is_empty()).is_some() {}
    (cells, starts)
}

/// Where each row starts. A wide character is not cut, even if it is wider than the row.
fn breaks(cells: &[Cell], cols: usize) -> Vec<usize> {
    let next = |start: &usize| {
        let end = start + cols;
        let end = match cells.get(end)?.is_tail() {
            true if cols == 1 => end + 1,
            true => end - 1,
            false => end,
        };
        (end < cells.len()).then_some(end)
    };
    std::iter::successors(Some(0), next).collect()
}
