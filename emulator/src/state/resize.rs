//! Changes the screen's size: by cutting its rows, or by reflowing them.

use super::State;
use super::grid::Row;
use super::reflow::{Anchor, reflow};
use super::saved::Group;
use super::slots::*;
use crate::Size;

const CURSOR: [usize; 3] = [ROW, COL, PENDING_WRAP];

/// How the normal screen is reflowed.
#[derive(Clone, Copy)]
pub(crate) struct Reflow {
    /// Lines that grow push those above them up, even while there are blank rows below.
    pub upward: bool,
    /// The cursor's line is cut instead.
    pub spares_cursor_line: bool,
}

impl State {
    /// Cuts or extends the rows, keeps the cursor's on the screen, and puts the margins at the new
    /// edges. Rows that leave the top go to the history, and come back from it.
    pub fn resize(&mut self, size: Size) {
        if size == self.size {
            return;
        }
        let dropped = (self.cursor().row + 1).saturating_sub(size.rows());
        let regained = size.rows().saturating_sub(self.size.rows()).min(self.history.rows.len());
        if self.saves_rows() {
            let (rows, history) = (&mut self.pages[0].rows, &mut self.history);
            rows[..dropped].iter().for_each(|row| history.push(row.clone()));
            rows.splice(..0, history.rows.drain(history.rows.len() - regained..));
            self.set(ROW, self.get(ROW) + regained as i32);
        }
        self.pages.iter_mut().for_each(|page| page.resize(size, dropped));
        self.history.cut(size.cols());
        self.set(PENDING_WRAP, 0);
        self.adopt(size);
    }

    /// Reflows the history and the normal screen, with its cursor and those that are saved for it.
    /// The other pages are cut.
    pub fn reflow(&mut self, cols: usize, how: Reflow, groups: &[Group]) {
        let size = Size::clamped(self.size.rows() as i32, cols as i32);
        if size == self.size {
            return;
        }
        let (is_shown, old_top) = (self.get(PAGE) == 0, self.history.rows.len());
        let live = is_shown.then(|| self.values.numbers.get_disjoint_mut(CURSOR).ok()).flatten();
        let saved = self
            .saved
            .iter_mut()
            .zip(groups)
            .filter_map(|(it, group)| it.numbers(0, group, CURSOR));
        let cursors = Vec::from_iter(live.into_iter().chain(saved));
        let anchor = |[row, col, pending]: &[&mut i32; 3]| Anchor {
            row: old_top + (**row).clamp(1, size.rows() as i32) as usize - 1,
            col: (**col).max(1) as usize - usize::from(**pending == 0),
        };
        let mut anchors =
            Vec::from_iter(cursors.iter().map(anchor).chain([Anchor { row: old_top, col: 0 }]));

        let mut rows =
            Vec::from_iter(self.history.rows.drain(..).chain(self.pages[0].rows.drain(..)));
        let lowest = anchors.iter().map(|it| it.row).max().unwrap_or(0);
        while !how.upward && rows.len() > lowest + 1 && rows.pop_if(|it| it.is_blank()).is_some() {}
        let spared = (how.spares_cursor_line && !cursors.is_empty()).then_some(anchors[0].row);
        let mut rows = reflow(&rows, size.cols(), &mut anchors, spared);

        let least = if how.upward { 0 } else { anchors[cursors.len()].row };
        let top = rows.len().saturating_sub(size.rows()).max(least);
        for ([row, col, pending], anchor) in cursors.into_iter().zip(anchors) {
            *row = anchor.row.saturating_sub(top) as i32 + 1;
            (*col, *pending) =
                ((anchor.col + 1).min(size.cols()) as i32, (anchor.col == size.cols()).into());
        }
        let keeps = self.is(KEEPS_HISTORY);
        rows.drain(..top).filter(|_| keeps).for_each(|row| self.history.push(row));
        rows.resize(size.rows(), Row::new(size.cols()));
        self.pages[0].rows = rows;
        self.pages[1..].iter_mut().for_each(|page| page.resize(size, 0));
        if !is_shown {
            self.set(PENDING_WRAP, 0);
        }
        self.adopt(size);
    }

    fn adopt(&mut self, size: Size) {
        self.size = size;
        for (slot, edge) in [(TOP, 1), (LEFT, 1), (BOTTOM, i32::MAX), (RIGHT, i32::MAX)] {
            self.set(slot, edge);
        }
        self.clamp_geometry();
    }
}
