//! Writes graphic characters to the cursor's row. Wrapping is a routine of the catalogue, so the
//! machine runs it between these steps.

use unicode_width::UnicodeWidthChar;
use vtproof_specs::step::Direction;

use super::State;
use super::grid::Rect;
use super::slots::*;
use super::values::to_char;
use crate::parser::Graphics;
use crate::{Cell, Point, Style};

/// What a character set puts in place of each code up to 0xFF.
pub(crate) type CharsetTable = [Option<char>; 256];
/// What a character set lists for a position that has no character.
const RESERVED: char = '⸮';

pub(crate) fn width(c: char) -> Option<usize> {
    // Unicode gives the soft hyphen no width, but terminals give it a cell.
    if c == '\u{ad}' { Some(1) } else { c.width().map(|width| width.min(2)) }
}

impl State {
    /// The number of the character set that is invoked by `GL` or `GR`, or by a single shift.
    #[inline]
    fn invoked_charset(&self, half: usize) -> usize {
        let slot = if self.is(SINGLE_SHIFT) { SINGLE_SHIFT } else { half };
        self.get(G0 + (self.get(slot) & 3) as usize) as usize
    }

    /// Maps a code through the invoked set. A code of the upper half that the set does not list is
    /// mapped as its counterpart in the lower half.
    #[inline]
    pub fn translate(&self, charsets: &[CharsetTable], c: char) -> char {
        let half = match u8::try_from(c) {
            Ok(..0x80) => GL,
            Ok(_) if !self.is(UTF8) => GR,
            _ => return c,
        };
        let (number, low) = (self.invoked_charset(half), c as u8 & 0x7f);
        let set = charsets.get(number).filter(|_| number != 0);
        match set.map(|set| set[c as usize].or(set[usize::from(low)]).unwrap_or(low.into())) {
            Some(RESERVED) => to_char(self.get(RESERVED_CHAR)),
            mapped => mapped.unwrap_or(c),
        }
    }

    /// Whether ASCII overwrites cells as it is, with no insertion and no character set.
    #[inline]
    pub fn prints_plainly(&self) -> bool {
        !self.is(INSERT) && !self.is(SINGLE_SHIFT) && self.invoked_charset(GL) == 0
    }

    /// Writes as much of a run as fits on the row, and returns the rest.
    #[inline]
    pub fn write_ascii<'r>(&mut self, run: &'r [u8], pen: Cell, erased: Style) -> &'r [u8] {
        let (at, room) = (self.cursor(), self.room());
        let (now, later) = run.split_at(run.len().min(room));
        let cells = self.grid_mut().rows[at.row].isolate(at.col..at.col + now.len(), erased);
        cells.iter_mut().zip(now).for_each(|(cell, byte)| *cell = pen.showing((*byte).into()));
        self.advance(now.len(), room);
        self.last_written = Some(Point { col: at.col + now.len() - 1, ..at });
        later
    }

    /// Writes characters for as long as each simply takes the next cells of the row. Returns how
    /// many bytes those were.
    pub fn write_run(&mut self, run: &mut Graphics) -> usize {
        if !self.prints_plainly() || self.is(PENDING_WRAP) || self.joins_clusters() {
            return 0;
        }
        let (at, room, pen) = (self.cursor(), self.room(), self.printing_pen());
        let (erased, length) = (self.erased_in(pen.style), run.remaining());
        let row = &mut self.grid_mut().rows[at.row];
        let (mut used, mut left, mut last) = (0, length, None);
        while let Some(c) = run.next()
            && let Some(width @ 1..) = width(c).filter(|width| used + width <= room)
        {
            let cells = row.isolate(at.col + used..at.col + used + width, erased);
            cells[width - 1] = Cell::tail(pen.style);
            cells[0] = pen.showing(c);
            (used, left, last) = (used + width, run.remaining(), Some((c, width)));
        }
        if let Some((c, width)) = last {
            self.set(LAST_CHAR, c as i32);
            self.set(LAST_WIDTH, width as i32);
            self.advance(used, room);
            self.last_written = Some(Point { col: at.col + used - width, ..at });
        }
        length - left
    }

    /// Uses up a single shift, and keeps the character for REP.
    #[inline]
    pub fn begin_char(&mut self, code: char, width: usize) {
        self.set(SINGLE_SHIFT, 0);
        self.set(LAST_CHAR, code as i32);
        self.set(LAST_WIDTH, width as i32);
    }

    /// Writes one character at the cursor, unless it does not fit.
    #[inline]
    pub fn write_char(&mut self, c: char, width: usize) {
        if width <= self.room() {
            self.write_cells(c, width, 1);
        }
    }

    /// Writes up to `limit` copies of `c`, which `code` translates to, for as long as each simply
    /// takes the next cells of the row. Returns how many it wrote.
    pub fn write_copies(&mut self, code: char, c: char, limit: usize) -> usize {
        let Some(width @ 1..) = width(c) else { return 0 };
        // Insertion begins only when the cursor reaches the left margin.
        let inserts_later = self.is(INSERT) && self.get(COL) < self.get(LEFT);
        let count = limit.min(self.room() / width);
        if count == 0 || inserts_later || self.is(PENDING_WRAP) || self.is(SINGLE_SHIFT) {
            return 0;
        }
        self.begin_char(code, width);
        self.write_cells(c, width, count);
        count
    }

    /// Writes `count` copies of a character, which must fit on the row.
    #[inline(always)]
    fn write_cells(&mut self, c: char, width: usize, count: usize) {
        let (at, room, length) = (self.cursor(), self.room(), width * count);
        if self.is(INSERT) && (self.get(LEFT)..=self.get(RIGHT)).contains(&self.get(COL)) {
            let rest = Rect { rows: at.row..at.row + 1, cols: at.col..at.col + room };
            let blank = Cell::new('\0', self.erased_style());
            self.grid_mut().scroll(rest, Direction::Right, length, blank);
        }
        let (pen, erased) = (self.printing_pen(), self.erased_style());
        let cells = self.grid_mut().rows[at.row].isolate(at.col..at.col + length, erased);
        cells.fill(pen.showing(c));
        if width == 2 {
            cells.iter_mut().skip(1).step_by(2).for_each(|cell| *cell = Cell::tail(pen.style));
        }
        self.advance(length, room);
        self.last_written = Some(Point { col: at.col + length - width, ..at });
    }

    /// The cells from the cursor to the right margin, or to the edge if it is past the margin.
    #[inline(always)]
    pub fn room(&self) -> usize {
        let (col, right) = (self.get(COL), self.get(RIGHT));
        let edge = self.last_col().min(if col <= right { right } else { i32::MAX });
        (edge - col + 1).max(1) as usize
    }

    #[inline]
    fn advance(&mut self, cells: usize, room: usize) {
        self.set(PENDING_WRAP, (cells == room).into());
        self.set(COL, self.get(COL) + cells.min(room - 1) as i32);
    }
}
