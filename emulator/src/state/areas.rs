//! The operations that change or read an area of cells in place.

use vtproof_specs::step::{Direction, FillStyle};

use super::State;
use super::grid::{Rect, row_spans};
use super::slots::PAGE;
use crate::{Attributes, Cell, Style, Underline};

/// An area, and whether it runs in reading order.
pub(crate) type Extent = ([i32; 4], bool);

impl State {
    #[inline]
    pub fn scroll(&mut self, area: [i32; 4], toward: Direction, by: i32) {
        if let (Some(rect), 1..) = (Rect::clipped(self.size, area), by) {
            let is_whole = rect.rows.start == 0 && rect.cols.len() == self.size.cols();
            let saves = toward == Direction::Up && is_whole && self.saves_rows();
            let blank = Cell::new('\0', self.erased_style());
            // Nearly every scroll is a line feed's.
            if (toward, by, rect.cols.len()) == (Direction::Up, 1, self.size.cols()) {
                let page = self.get(PAGE) as usize;
                let rows = &mut self.pages[page].rows[rect.rows];
                rows.rotate_left(1);
                let last = &mut rows[rows.len() - 1];
                if saves {
                    self.history.take(last);
                }
                return last.renew(blank);
            }
            if saves {
                let leaving = self.pages[0].rows[rect.rows.clone()].iter_mut().take(by as usize);
                leaving.for_each(|row| self.history.take(row));
            }
            self.grid_mut().scroll(rect, toward, by as usize, blank);
        }
    }

    pub fn fill(
        &mut self,
        (area, stream): Extent,
        c: char,
        style: FillStyle,
        spare_protected: bool,
    ) {
        let erased = self.erased_style();
        let style = match style {
            FillStyle::Pen => Some(self.pen()),
            FillStyle::Colours => Some(erased),
            FillStyle::Plain => Some(Style::default()),
            FillStyle::Keep => None,
        };
        for (row, cols) in row_spans(self.size, area, stream) {
            let row = &mut self.grid_mut().rows[row];
            if let (Some(style), false) = (style, spare_protected) {
                row.fill(cols, Cell::new(c, style), erased);
                continue;
            }
            for col in cols {
                if !(spare_protected && row.cells[col].has(Attributes::PROTECTED)) {
                    let cell = &mut row.isolate(col..col + 1, erased)[0];
                    *cell = Cell::new(c, style.unwrap_or(cell.style));
                }
            }
        }
    }

    pub fn restyle(&mut self, (area, stream): Extent, [set, clear, toggle]: [Style; 3]) {
        let underlines = |style: Style| style.underline != Underline::None;
        for (row, cols) in row_spans(self.size, area, stream) {
            for Cell { style, .. } in self.grid_mut().rows[row].cells_mut(cols) {
                style.attributes =
                    ((style.attributes - clear.attributes) | set.attributes) ^ toggle.attributes;
                // To xterm a double underline is another attribute.
                if style.underline == Underline::Double {
                    continue;
                }
                if underlines(set) || underlines(clear) {
                    style.underline = set.underline;
                }
                if underlines(toggle) {
                    style.underline =
                        if underlines(*style) { Underline::None } else { toggle.underline };
                }
            }
        }
    }

    pub fn sample(&mut self, area: [i32; 4]) {
        let cells = row_spans(self.size, area, false)
            .flat_map(|(row, cols)| &self.grid().rows[row].cells[cols]);
        let common = cells.map(|cell| cell.style).reduce(Style::common);
        self.set_pen(common.unwrap_or_default());
    }
}
