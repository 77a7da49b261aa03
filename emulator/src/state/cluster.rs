//! Adds a code point to the cluster that was printed last, which may change that cluster's width.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;
use vtproof_specs::step::Direction;

use super::State;
use super::grid::Rect;
use super::print::width;
use super::slots::*;
use crate::{Cell, Point};

const TEXT_SELECTOR: char = '\u{fe0e}';
const EMOJI_SELECTOR: char = '\u{fe0f}';

/// A cluster that has been taken off the screen, to be printed again at another width.
pub(crate) struct Resized {
    pub cell: Cell,
    pub width: usize,
}

/// What became of a code point that was offered to the last cluster.
pub(crate) enum Joined {
    No,
    InPlace,
    Resized(Resized),
}

impl State {
    /// Whether a code point that has a width may still belong to the cluster before it.
    #[inline]
    pub fn joins_clusters(&self) -> bool {
        self.is(JOINS_CLUSTERS) || self.is(STRICT_CLUSTERS)
    }

    /// A mark with no character just before it joins the one under the cursor.
    pub fn join(&mut self, c: char) -> Joined {
        let (at, is_mark) = (self.last_written.unwrap_or(self.cursor()), width(c) == Some(0));
        let cells = &self.grid().rows[at.row].cells[at.col..];
        let (mut cell, old) = (cells[0], 1 + usize::from(cells.get(1).is_some_and(Cell::is_tail)));
        let follows = self.last_written.is_some() && !cell.is_erased() && !cell.is_tail();
        if !(is_mark || (follows && continues(&cell, c))) {
            return Joined::No;
        }
        let new = if follows { self.width_with(&cell, c).unwrap_or(old) } else { old };
        if !cell.is_erased() {
            cell.combine(c, self.get(MAX_MARKS) as usize);
        }
        let has_no_room = new > old && self.is(PENDING_WRAP) && !self.is(AUTOWRAP);
        if new == old || has_no_room {
            self.grid_mut().rows[at.row].cells_mut(at.col..at.col + 1)[0] = cell;
            return Joined::InPlace;
        }
        self.take_back(at, old);
        Joined::Resized(Resized { cell, width: new })
    }

    /// Gives the character that was just written the rest of a cluster, and its style.
    pub fn complete(&mut self, Resized { cell, width }: Resized) {
        if let Some(at) = self.last_written {
            let cells = self.grid_mut().rows[at.row].cells_mut(at.col..at.col + width);
            cells.fill(Cell::tail(cell.style));
            cells[0] = cell;
        }
    }

    /// Writes a text as one character of one or two cells, without moving the cursor.
    pub fn put(&mut self, row: i32, col: i32, text: &str, width: i32) {
        let area = [row, col, row, col.saturating_add(width.clamp(1, 2) - 1)];
        let Some(Rect { rows, cols }) = Rect::clipped(self.size, area) else { return };
        let (pen, erased, mut chars) = (self.printing_pen(), self.erased_style(), text.chars());
        let cells = self.grid_mut().rows[rows.start].isolate(cols, erased);
        cells.fill(Cell::tail(pen.style));
        cells[0] = pen.showing(chars.next().unwrap_or(' '));
        chars.for_each(|mark| cells[0].combine(mark, usize::MAX));
    }

    /// The width of a base and a second code point, if that is one that can change it.
    fn width_with(&self, cell: &Cell, c: char) -> Option<usize> {
        let is_strict = self.is(STRICT_CLUSTERS);
        let (applies, wanted) = match c {
            EMOJI_SELECTOR => (is_strict || self.is(EMOJI_SELECTOR_WIDENS), 2),
            TEXT_SELECTOR => (!is_strict && self.is(TEXT_SELECTOR_NARROWS), 1),
            // The halves of flags, and the skin tones.
            '🇦'..='🇿' | '🏻'..='🏿' => (true, 2),
            _ => return None,
        };
        let pair = String::from_iter(cell.chars().chain([c]));
        (applies && cell.marks().next().is_none() && pair.width() == wanted).then_some(wanted)
    }

    /// Removes the cluster at `at`, and puts the cursor where it was before that was printed.
    fn take_back(&mut self, at: Point, width: usize) {
        self.move_to(at.row as i32 + 1, at.col as i32 + 1);
        let length = if self.is(INSERT) { self.room().max(width) } else { width };
        let cells = Rect { rows: at.row..at.row + 1, cols: at.col..at.col + length };
        let blank = Cell::new('\0', self.erased_style());
        self.grid_mut().scroll(cells, Direction::Left, width, blank);
    }
}

/// Whether Unicode puts no boundary between a cell's cluster and a code point.
fn continues(cell: &Cell, c: char) -> bool {
    !c.is_ascii() && String::from_iter(cell.chars().chain([c])).graphemes(true).nth(1).is_none()
}
