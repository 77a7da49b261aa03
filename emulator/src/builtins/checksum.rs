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

pub(super) fn of_area(state: &State, area: [i32; 4], bits: i32) -> u16 {
    let has = |bit: i32| bits & bit != 0;
    let cells = row_spans(state.size, area, false)
        .flat_map(|(row, cols)| &state.grid().rows[row].cells[cols]);
    let mut total: u32 = 0;
    for (index, cell) in cells.enumerate() {
        let counts = if has(WITH_BLANKS) { !has(WITHOUT_ERASED) } else { index == 0 };
        if cell.is_erased() && !counts {
            continue;
        }
        let concealed = cell.has(Attributes::CONCEALED);
        let code = if concealed { ' '.into() } else { cell.base().map_or(0xffff, u32::from) };
        let mut value = if has(WHOLE_CODES) { code } else { code & 0xff };
        if !has(WITHOUT_ATTRIBUTES) {
            value += weight(cell);
        }
        if has(WITH_BLANKS) && !has(WHOLE_CODES) {
            value += cell.marks().map(u32::from).sum::<u32>();
        }
        total = total.wrapping_add(value);
    }
    (if has(POSITIVE) { total } else { total.wrapping_neg() }) as u16
}

fn weight(cell: &Cell) -> u32 {
    let weights = [
        (0x10, cell.style.underline != Underline::None),
        (0x20, cell.has(Attributes::INVERSE)),
        (0x40, cell.has(Attributes::BLINK)),
        (0x80, cell.has(Attributes::BOLD)),
    ];
    weights.into_iter().filter(|(_, on)| *on).map(|(weight, _)| weight).sum()
}
