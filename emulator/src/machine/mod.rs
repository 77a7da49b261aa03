//! Runs a program on a terminal's state.

pub(crate) mod evaluate;
mod execute;
pub(crate) mod foresight;
mod input;
mod sink;
pub(crate) mod trace;

use evaluate::View;
use foresight::Call;
use trace::Trace;

use crate::Program;
use crate::program::dispatch::Dispatch;
use crate::program::function::Function;
use crate::state::State;
use crate::state::slots::{TEK, VT52};

/// How many calls, rounds of loops and repeats one sequence or run of text may take.
const FUEL: usize = 1 << 20;

/// A program and a state, for the length of one write or event.
pub(crate) struct Machine<'a> {
    program: &'a Program,
    state: &'a mut State,
    trace: Option<&'a mut Trace>,
    /// If it is there, it gets a bit for each branch that is taken.
    pub branches: Option<u64>,
    fuel: usize,
    depth: usize,
}

impl<'a> Machine<'a> {
    pub fn new(program: &'a Program, state: &'a mut State, trace: Option<&'a mut Trace>) -> Self {
        Self { program, state, trace, branches: None, fuel: FUEL, depth: 0 }
    }

    #[inline(always)]
    fn view(&self) -> View<'_> {
        View { program: self.program, state: self.state }
    }

    #[inline]
    fn dialect(&self) -> &'a Dispatch {
        &self.program.dialects[if self.state.is(TEK) { 2 } else { self.state.is(VT52).into() }]
    }

    #[inline]
    fn guard_holds(&self, function: &Function) -> bool {
        function.guard.as_ref().is_none_or(|guard| self.view().number(guard) != 0)
    }

    fn only_foresees(&self) -> bool {
        self.trace.as_ref().is_some_and(|it| it.foreseen.is_some())
    }

    /// Traces a function that is about to run. Returns false if it is muted.
    #[inline]
    fn record(&mut self, function: &Function) -> bool {
        let Some(trace) = &mut self.trace else { return true };
        let view = View { program: self.program, state: self.state };
        if let Some(calls) = &mut trace.foreseen {
            if !function.only_forwards {
                calls.push(Call::new(view, function, calls.last()));
            }
            return function.only_forwards;
        }
        trace.record(view, function, self.depth);
        !trace.muted.contains(&function.entry)
    }
}
