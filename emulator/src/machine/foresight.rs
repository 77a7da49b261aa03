//! Says what a sequence would invoke, and in which circumstances, without running it.

use super::evaluate::View;
use crate::Program;
use crate::parser::Params;
use crate::program::code::Number;
use crate::program::function::Function;
use crate::state::slots::*;

const PLACES: [&str; 12] = [
    "in the first row",
    "in the last row",
    "on the top margin",
    "on the bottom margin",
    "above the margins",
    "below the margins",
    "in the first column",
    "in the last column",
    "on the left margin",
    "on the right margin",
    "left of the margins",
    "right of the margins",
];
const USES: [&str; 6] = [
    "to set",
    "to reset",
    "past the end of the row",
    "in another character set",
    "with a 0",
    "with several parameters",
];
/// For the first parameter, and then for the second.
const KINDS: [&str; 5] = ["absent", "1", "in range", "past the last", "huge"];
/// Selectors from here on share one bit.
const SELECTORS: usize = 10;
const FIRST_KIND: usize = PLACES.len() + USES.len();
const FIRST_SELECTOR: usize = FIRST_KIND + 2 * KINDS.len();
const FIRST_CONTEXT: usize = FIRST_SELECTOR + SELECTORS + 1;
const HUGE: i32 = 10_000;

/// A function that is about to run.
#[derive(Clone, Copy, Debug)]
pub struct Call {
    /// Its entry's place in the catalogue.
    pub entry: usize,
    pub is_de_facto: bool,
    pub is_deviation: bool,
    /// A bit for each that holds: where the cursor is, the kinds of the parameters, and the contexts.
    pub circumstances: u64,
}

impl Call {
    /// The bits of `circumstances` that say where the cursor is.
    pub const PLACES: u64 = (1 << PLACES.len()) - 1;
    /// Those of the contexts.
    pub const CONTEXTS: u64 = !0 << FIRST_CONTEXT;
    /// Those of a parameter that is at none of its edges.
    pub const ORDINARY: u64 = 0b00111_00111 << FIRST_KIND | 1 << (FIRST_SELECTOR + SELECTORS);
    /// Those of a count that is far beyond any screen.
    pub const HUGE: u64 = 0b10000_10000 << FIRST_KIND;

    /// `earlier` is a call of the same sequence, whose contexts are the same.
    pub(super) fn new(view: View, function: &Function, earlier: Option<&Self>) -> Self {
        let any = |conditions: &[Number]| conditions.iter().any(|it| view.number(it) != 0);
        let get = |slot| view.state.get(slot);
        let axis = |at, [first, last]: [usize; 2], size| {
            let (at, first, last, size) = (get(at), get(first), get(last), get(size));
            bits([at == 1, at == size, at == first, at == last, at < first, at > last])
        };
        let on = function.mode.as_ref().map(|_| get(function.implicit[0]) != 0);
        let uses = bits([on == Some(true), on == Some(false), false, get(G0) != 0 || get(GL) != 0]);
        let contexts =
            earlier.map_or_else(|| contexts(view), |it| it.circumstances & Self::CONTEXTS);
        let circumstances = axis(ROW, [TOP, BOTTOM], ROWS)
            | axis(COL, [LEFT, RIGHT], COLS) << 6
            | uses << PLACES.len()
            | parameters(view, function)
            | contexts;
        Self {
            entry: function.entry,
            is_de_facto: any(&function.de_facto),
            is_deviation: any(&function.deviations),
            circumstances,
        }
    }

    /// Adds what only the bytes tell: the parameters as they were written, and the length of a text.
    pub(crate) fn note_spelling(&mut self, params: &Params, overflows: bool) {
        let has_zero = (0..params.len()).any(|at| params.get(at) == Some(0));
        self.circumstances |=
            bits([false, false, overflows, false, has_zero, params.len() > 1]) << PLACES.len();
    }

    /// The bit of a context, by its id.
    pub fn context(program: &Program, id: &str) -> u64 {
        let mut all = program.contexts.iter().zip(FIRST_CONTEXT..64);
        all.find(|((index, _), _)| program.catalogue().contexts[*index].id == id)
            .map_or(0, |it| 1 << it.1)
    }

    /// Some circumstances, in words.
    pub fn describe(program: &Program, circumstances: u64) -> Vec<String> {
        let kinds = ["first", "second"]
            .into_iter()
            .flat_map(|it| KINDS.map(|kind| format!("{it} parameter {kind}")));
        let selectors =
            (0..SELECTORS).map(|it| format!("selector {it}")).chain(["a later selector".into()]);
        let contexts =
            program.contexts.iter().map(|it| program.catalogue().contexts[it.0].id.clone());
        let all = PLACES
            .into_iter()
            .chain(USES)
            .map(String::from)
            .chain(kinds)
            .chain(selectors)
            .chain(contexts);
        all.zip(0..64).filter(|it| circumstances >> it.1 & 1 == 1).map(|it| it.0).collect()
    }
}

fn bits<const N: usize>(truths: [bool; N]) -> u64 {
    truths.into_iter().rev().fold(0, |all, it| all << 1 | u64::from(it))
}

fn contexts(view: View) -> u64 {
    let all = view.program.contexts.iter().zip(FIRST_CONTEXT..64);
    all.fold(0, |all, ((_, holds), bit)| all | u64::from(view.number(holds) != 0) << bit)
}

fn parameters(view: View, function: &Function) -> u64 {
    let mut all = 0;
    for (place, binding) in function.bindings.iter().take(2).enumerate() {
        let value = view.state.get(binding.value);
        let kind = match value {
            _ if !view.state.is(binding.given) => 0,
            HUGE.. => 4,
            _ if binding.last.as_ref().is_some_and(|it| value > view.number(it)) => 3,
            1 => 1,
            _ => 2,
        };
        all |= 1 << (FIRST_KIND + place * KINDS.len() + kind);
        if place == 0 && binding.last.is_none() {
            all |= 1 << (FIRST_SELECTOR + (value as usize).min(SELECTORS));
        }
    }
    all
}
