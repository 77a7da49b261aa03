//! The checksum of an area, as xterm computes it.

use crate::state::State;
use crate::state::grid::row_spans;
use crate::{Attributes, Cell, Underline};

// The bits of xterm's `checksumExtension` resource.
const POSITIVE: i32 = 1;
const WITHOUT_ATTRIBUTES: i32 = 1 << 1;
const WITH_BLANKS: i32 = 1 << 2;
const WITHOUT_ERASED: i32 = 1 << 3;
const WHOLE_CODES: i32 = 1 << 4;
/// Not one of the resource's: the rules of patch 390 and later, in place of those of patch 379.
const LATER_RULES: i32 = 1 << 8;

/// What the later rules sum for a character beyond Latin-1.
const FOREIGN_CODE: u32 = 0x1b;

#[derive(Clone, Copy)]
struct Rules(i32);

pub(super) fn of_area(state: &State, area: [i32; 4], bits: i32) -> u16 {
    let rules = Rules(bits);
    let cells = row_spans(state.size, area, false)
        .flat_map(|(row, cols)| &state.grid().rows[row].cells[cols]);
    let counted =
        cells.enumerate().filter(|(index, cell)| !cell.is_erased() || rules.counts_erased(*index));
    let total = counted.fold(0u32, |total, (_, cell)| total.wrapping_add(rules.value(cell)));
    (if rules.has(POSITIVE) { total } else { total.wrapping_neg() }) as u16
}

impl Rules {
    fn has(self, bit: i32) -> bool {
        self.0 & bit != 0
    }

    fn counts_erased(self, index: usize) -> bool {
        match (self.has(LATER_RULES), self.has(WITH_BLANKS)) {
            (true, with_blanks) => with_blanks,
            (false, true) => !self.has(WITHOUT_ERASED),
            (false, false) => index == 0,
        }
    }

    fn value(self, cell: &Cell) -> u32 {
        let has_marks = self.has(WITH_BLANKS) && !self.has(WHOLE_CODES);
        let marks: u32 = if has_marks { cell.marks().map(u32::from).sum() } else { 0 };
        self.code(cell) + marks + if self.has(WITHOUT_ATTRIBUTES) { 0 } else { self.weight(cell) }
    }

    fn code(self, cell: &Cell) -> u32 {
        let (code, is_whole) = (cell.base().map(u32::from), self.has(WHOLE_CODES));
        match (self.has(LATER_RULES), code) {
            (true, None) if is_whole => 0,
            (true, None) => ' '.into(),
            (true, Some(0x100..)) if !is_whole => FOREIGN_CODE,
            (true, Some(code)) => code,
            (false, _) if cell.has(Attributes::CONCEALED) => ' '.into(),
            (false, _) if is_whole => code.unwrap_or(0xffff),
            (false, _) => code.unwrap_or(0xffff) & 0xff,
        }
    }

    fn weight(self, cell: &Cell) -> u32 {
        let weights = [
            (0x04, self.has(LATER_RULES) && cell.has(Attributes::PROTECTED)),
            (0x08, self.has(LATER_RULES) && cell.has(Attributes::CONCEALED)),
            (0x10, cell.style.underline != Underline::None),
            (0x20, cell.has(Attributes::INVERSE)),
            (0x40, cell.has(Attributes::BLINK)),
            (0x80, cell.has(Attributes::BOLD)),
        ];
        weights.into_iter().filter(|(_, on)| *on).map(|(weight, _)| weight).sum()
    }
}
