//! The routines that are written in Rust. A catalogue's routine of the same name hides one.

use super::Inputs;
use crate::state::State;
use crate::state::resize::Reflow;
use crate::state::saved::Group;

pub(crate) type Routine = fn(&mut State, &Inputs, &[Group]);

/// Name, parameters, a letter for each of those (number or text), and body.
pub(crate) type Signature = (&'static str, &'static [&'static str], &'static str, Routine);

pub(super) const ROUTINES: &[Signature] = &[
    ("clear_history", &[], "", |state, _, _| state.history.rows.clear()),
    ("reflow", &["cols", "upward", "spare_cursor_line"], "nnn", reflow),
    ("put", &["text", "row", "col", "width"], "tnnn", put),
];

fn reflow(state: &mut State, it: &Inputs, groups: &[Group]) {
    let how = Reflow { upward: it.number(1) != 0, spares_cursor_line: it.number(2) != 0 };
    state.reflow(it.number(0).max(1) as usize, how, groups);
}

fn put(state: &mut State, it: &Inputs, _: &[Group]) {
    state.put(it.number(1), it.number(2), &it.string(0), it.number(3));
}
