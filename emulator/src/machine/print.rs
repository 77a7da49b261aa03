//! Puts graphic characters on the screen.

use unicode_width::UnicodeWidthChar;
use vtproof_specs::step::Direction;

use super::grid::Rect;
use super::{Machine, View};
use crate::parser::Graphics;
use crate::program::slots::*;
use crate::{Cell, Point};

impl View<'_> {
    /// The number of the character set that is invoked by `GL` or `GR`, or by a single shift.
    #[inline]
    fn invoked(self, half: usize) -> usize {
        let slot = if self.state.is(SINGLE_SHIFT) { SINGLE_SHIFT } else { half };
        self.state.get(G0 + (self.state.get(slot) & 3) as usize) as usize
    }

    /// A set replaces a code of the upper half, or else the code's counterpart in the lower half.
    #[inline]
    pub fn translate(self, c: char) -> char {
        let half = match u8::try_from(c) {
            Ok(..0x80) => GL,
            Ok(_) if !self.state.is(UTF8) => GR,
            _ => return c,
        };
        let (number, low) = (self.invoked(half), c as u8 & 0x7f);
        let set = self.program.charsets.get(number).filter(|_| number != 0);
        set.map_or(c, |set| set[c as usize].or(set[usize::from(low)]).unwrap_or(low.into()))
    }
}

pub(super) fn width(c: char) -> Option<usize> {
    // Unicode gives the soft hyphen no width, but terminals give it a cell.
    if c == '\u{ad}' { Some(1) } else { c.width().map(|width| width.min(2)) }
}

impl Machine<'_> {
    pub(super) fn print_ascii(&mut self, mut run: &[u8]) {
        if !self.prints_plainly() {
            return run.iter().for_each(|byte| self.print_char((*byte).into()));
        }
        let style = self.state.printing_pen();
        let erased = self.state.erased_in(style);
        self.state.set(LAST_CHAR, run.last().map_or(0, |byte| (*byte).into()));
        self.state.set(LAST_WIDTH, 1);
        while !run.is_empty() {
            self.wrap_if_pending();
            let (at, room) = (self.state.cursor(), self.room());
            let (now, later) = run.split_at(run.len().min(room));
            let cells =
                self.state.grid_mut().rows[at.row].isolate(at.col..at.col + now.len(), erased);
            cells
                .iter_mut()
                .zip(now)
                .for_each(|(cell, byte)| *cell = Cell::new((*byte).into(), style));
            self.advance(now.len(), room);
            self.state.last_written = Some(Point { col: at.col + now.len() - 1, ..at });
            run = later;
        }
    }

    #[inline]
    fn prints_plainly(&self) -> bool {
        !self.state.is(INSERT) && !self.state.is(SINGLE_SHIFT) && self.view().invoked(GL) == 0
    }

    /// Prints characters for as long as each simply takes the next cells of the row. Says how many
    /// bytes those were.
    pub(super) fn print_run(&mut self, run: &mut Graphics) -> usize {
        if !self.prints_plainly() || self.state.is(PENDING_WRAP) {
            return 0;
        }
        let (at, room, style) = (self.state.cursor(), self.room(), self.state.printing_pen());
        let (erased, length) = (self.state.erased_in(style), run.remaining());
        let row = &mut self.state.grid_mut().rows[at.row];
        let (mut used, mut left, mut last) = (0, length, None);
        while let Some(c) = run.next()
            && let Some(width @ 1..) = width(c).filter(|width| used + width <= room)
        {
            let cells = row.isolate(at.col + used..at.col + used + width, erased);
            cells[width - 1] = Cell::tail(style);
            cells[0] = Cell::new(c, style);
            (used, left, last) = (used + width, run.remaining(), Some((c, width)));
        }
        if let Some((c, width)) = last {
            self.state.set(LAST_CHAR, c as i32);
            self.state.set(LAST_WIDTH, width as i32);
            self.advance(used, room);
            self.state.last_written = Some(Point { col: at.col + used - width, ..at });
        }
        length - left
    }

    pub(super) fn print_char(&mut self, code: char) {
        let c = self.view().translate(code);
        match width(c) {
            None => {}
            Some(0) => self.combine(c),
            Some(width) => {
                self.state.set(SINGLE_SHIFT, 0);
                self.state.set(LAST_CHAR, code as i32);
                self.state.set(LAST_WIDTH, width as i32);
                self.put(c, width);
            }
        }
    }

    fn put(&mut self, c: char, width: usize) {
        self.wrap_if_pending();
        if width > self.room() {
            self.state.set(PENDING_WRAP, 1);
            self.wrap_if_pending();
        }
        let (at, room) = (self.state.cursor(), self.room());
        if width > room {
            return;
        }
        let state = &mut *self.state;
        if state.is(INSERT) && (state.get(LEFT)..=state.get(RIGHT)).contains(&state.get(COL)) {
            let rest = Rect { rows: at.row..at.row + 1, cols: at.col..at.col + room };
            let blank = Cell::new('\0', state.erased_style());
            state.grid_mut().scroll(rest, Direction::Right, width, blank);
        }
        let (style, erased) = (state.pen(), state.erased_style());
        let cells = state.grid_mut().rows[at.row].isolate(at.col..at.col + width, erased);
        cells.copy_from_slice(&[Cell::new(c, style), Cell::tail(style)][..width]);
        self.advance(width, room);
        self.state.last_written = Some(at);
    }

    /// A mark joins the character just printed, or else the one under the cursor.
    fn combine(&mut self, mark: char) {
        let at = self.state.last_written.unwrap_or(self.state.cursor());
        let cell = &mut self.state.grid_mut().rows[at.row].change(at.col..at.col + 1)[0];
        if !cell.is_erased() {
            cell.combine(mark);
        }
    }

    #[inline]
    fn wrap_if_pending(&mut self) {
        if self.state.is(PENDING_WRAP) {
            self.state.set(PENDING_WRAP, 0);
            if self.state.is(AUTOWRAP) {
                self.run(&self.program.wrap);
            }
        }
    }

    /// The cells from the cursor to the right margin, or to the edge if it is past the margin.
    #[inline]
    fn room(&self) -> usize {
        let (col, right) = (self.state.get(COL), self.state.get(RIGHT));
        let edge = self.state.last_col().min(if col <= right { right } else { i32::MAX });
        (edge - col + 1).max(1) as usize
    }

    #[inline]
    fn advance(&mut self, cells: usize, room: usize) {
        self.state.set(PENDING_WRAP, (cells == room).into());
        self.state.set(COL, self.state.get(COL) + cells.min(room - 1) as i32);
    }
}
