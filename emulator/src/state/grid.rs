//! One page of cells, and the operations on areas of it.

use std::ops::Range;
use std::sync::LazyLock;

use vtproof_specs::step::Direction;

use crate::{Cell, LineSize, Point, Size, Style};

/// Copying these is quicker than filling.
static ERASED: LazyLock<Vec<Cell>> = LazyLock::new(|| vec![Cell::default(); Size::MAX]);

/// Rows and columns from 0, within the screen and not empty.
#[derive(Clone, Debug)]
pub(crate) struct Rect {
    pub rows: Range<usize>,
    pub cols: Range<usize>,
}

impl Rect {
    /// From top, left, bottom and right, counted from 1.
    #[inline]
    pub fn clipped(size: Size, [top, left, bottom, right]: [i32; 4]) -> Option<Self> {
        let rect =
            Self { rows: span(top, bottom, size.rows()), cols: span(left, right, size.cols()) };
        (!rect.rows.is_empty() && !rect.cols.is_empty()).then_some(rect)
    }
}

#[inline]
fn span(first: i32, last: i32, limit: usize) -> Range<usize> {
    first.max(1) as usize - 1..(last.max(0) as usize).min(limit)
}

/// The columns of an area on each of its rows. A stream takes whole rows between its two corners.
pub(crate) fn row_spans(
    size: Size,
    [top, left, bottom, right]: [i32; 4],
    stream: bool,
) -> impl Iterator<Item = (usize, Range<usize>)> {
    let row_span = move |row: usize| {
        let first = if stream && row as i32 + 1 != top { 1 } else { left };
        let last = if stream && row as i32 + 1 != bottom { i32::MAX } else { right };
        (row, span(first, last, size.cols()))
    };
    span(top, bottom, size.rows()).map(row_span).filter(|(_, cols)| !cols.is_empty())
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Row {
    /// Changed only through its methods, which keep `used`.
    pub cells: Box<[Cell]>,
    /// The cells from here on are blank and plain, and need no erasing.
    used: u32,
    pub size: LineSize,
    /// Whether its text goes on in the next row.
    pub wrapped: bool,
}

impl Row {
    pub fn new(cols: usize) -> Self {
        Self::of(&[], cols, false)
    }

    /// As many of these cells as fit whole.
    pub fn of(start: &[Cell], cols: usize, wrapped: bool) -> Self {
        let (mut cells, used) = (ERASED[..cols].to_vec(), start.len().min(cols));
        cells[..used].copy_from_slice(&start[..used]);
        if start.get(cols).is_some_and(Cell::is_tail) {
            cells[cols - 1] = Cell::new(' ', Style::default());
        }
        Self { cells: cells.into(), used: used as u32, size: LineSize::Single, wrapped }
    }

    /// The same, cut or extended.
    pub fn with_width(&self, cols: usize) -> Self {
        Self { size: self.size, ..Self::of(self.written(), cols, self.wrapped) }
    }

    /// Its cells, less some of the plain blanks that end it.
    #[inline]
    pub fn written(&self) -> &[Cell] {
        &self.cells[..self.used as usize]
    }

    pub fn reaches_past(&self, cols: usize) -> bool {
        self.used as usize > cols
    }

    pub fn is_blank(&self) -> bool {
        self.cells.iter().all(Cell::is_empty)
    }

    /// Blanks a wide character that lies across the boundary before `col`.
    #[inline]
    fn blank_wide_across(&mut self, col: usize, erased: Style) {
        if self.written().get(col).is_some_and(Cell::is_tail) {
            self.cells[col.saturating_sub(1)..=col].fill(Cell::new(' ', erased));
        }
    }

    /// The cells of a span that is about to change, with no wide character left across its ends.
    #[inline]
    pub fn isolate(&mut self, cols: Range<usize>, erased: Style) -> &mut [Cell] {
        self.blank_wide_across(cols.start, erased);
        self.blank_wide_across(cols.end, erased);
        self.cells_mut(cols)
    }

    #[inline]
    pub fn cells_mut(&mut self, cols: Range<usize>) -> &mut [Cell] {
        self.used = self.used.max(cols.end as u32);
        &mut self.cells[cols]
    }

    /// Makes it a new row. It reads no cell, since an old row of the history is seldom in the cache.
    #[inline]
    pub fn renew(&mut self, blank: Cell) {
        let is_plain = blank == Cell::default();
        let (used, all) = (self.used as usize, self.cells.len());
        match is_plain {
            true => self.cells[..used].copy_from_slice(&ERASED[..used]),
            false => self.cells.fill(blank),
        }
        (self.used, self.size, self.wrapped) =
            (if is_plain { 0 } else { all as u32 }, LineSize::Single, false);
    }

    #[inline]
    pub fn fill(&mut self, cols: Range<usize>, cell: Cell, erased: Style) {
        let used = self.used as usize;
        self.wrapped &= cols.end < self.cells.len();
        if cols.end < used || cell != Cell::default() {
            self.isolate(cols, erased).fill(cell);
        } else if cols.start < used {
            self.isolate(cols.start..used, erased).copy_from_slice(&ERASED[cols.start..used]);
            self.used = cols.start as u32;
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Grid {
    pub rows: Vec<Row>,
}

impl Grid {
    pub fn new(size: Size) -> Self {
        Self { rows: vec![Row::new(size.cols()); size.rows()] }
    }

    /// Drops `dropped` rows at the top, then cuts or extends at the bottom and the right.
    pub fn resize(&mut self, size: Size, dropped: usize) {
        self.rows.drain(..dropped);
        self.rows.resize(size.rows(), Row::new(size.cols()));
        self.rows.iter_mut().for_each(|row| *row = row.with_width(size.cols()));
    }

    pub fn scroll(&mut self, rect: Rect, toward: Direction, by: usize, blank: Cell) {
        let rows = &mut self.rows[rect.rows];
        match toward {
            Direction::Up => shift_rows(rows, rect.cols, by, true, blank),
            Direction::Down => shift_rows(rows, rect.cols, by, false, blank),
            Direction::Left | Direction::Right => {
                let Range { start, end } = rect.cols;
                let by = by.min(end - start);
                let (kept, to, opened) = match toward {
                    Direction::Left => (start + by..end, start, end - by..end),
                    _ => (start..end - by, start + by, start..start + by),
                };
                for row in rows {
                    row.isolate(start..end, blank.style);
                    row.isolate(kept.clone(), blank.style);
                    row.cells.copy_within(kept.clone(), to);
                    row.cells[opened.clone()].fill(blank);
                    row.wrapped &= opened.end < row.cells.len();
                }
            }
        }
    }

    /// What would land beyond the screen is left out.
    pub fn copy(&mut self, from: Rect, to: Point) {
        let sources = self.rows[from.rows].to_vec();
        for (mut source, row) in sources.into_iter().zip(self.rows.iter_mut().skip(to.row)) {
            let width = from.cols.len().min(row.cells.len().saturating_sub(to.col));
            if width > 0 {
                let cells =
                    source.isolate(from.cols.start..from.cols.start + width, Style::default());
                row.isolate(to.col..to.col + width, Style::default()).copy_from_slice(cells);
            }
        }
    }
}

#[inline]
fn shift_rows(rows: &mut [Row], cols: Range<usize>, by: usize, up: bool, blank: Cell) {
    let (height, by) = (rows.len(), by.min(rows.len()));
    let whole_rows = cols.len() == rows[0].cells.len();
    if whole_rows {
        if up { rows.rotate_left(by) } else { rows.rotate_right(by) }
    } else {
        for step in 0..height - by {
            let (to, from) =
                if up { (step, step + by) } else { (height - 1 - step, height - 1 - step - by) };
            if let Ok([to, from]) = rows.get_disjoint_mut([to, from]) {
                to.isolate(cols.clone(), blank.style)
                    .copy_from_slice(from.isolate(cols.clone(), blank.style));
            }
        }
    }
    for row in &mut rows[if up { height - by..height } else { 0..by }] {
        row.fill(cols.clone(), blank, blank.style);
        if whole_rows {
            row.size = LineSize::Single;
        }
    }
}
