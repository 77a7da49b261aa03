//! Takes what the parser finds: picks the entry, binds its parameters and runs its effect.

use vtproof_specs::syntax::Introducer;

use super::{FUEL, Machine};
use crate::parser::{Graphics, Key, Options, Params, Sequence, Sink};
use crate::program::dispatch::{Candidates, Form, PlainControl, Source};
use crate::program::function::Function;
use crate::state::print;
use crate::state::slots::*;

impl<'a> Machine<'a> {
    #[inline(always)]
    fn print_ascii(&mut self, mut run: &[u8]) {
        if !self.state.prints_plainly() {
            return self.print_singly(run);
        }
        let pen = self.state.printing_pen();
        let erased = self.state.erased_in(pen.style);
        self.state.set(LAST_CHAR, run.last().map_or(0, |byte| (*byte).into()));
        self.state.set(LAST_WIDTH, 1);
        while !run.is_empty() {
            self.wrap_if_pending();
            run = self.state.write_ascii(run, pen, erased);
        }
    }

    #[cold]
    fn print_singly(&mut self, run: &[u8]) {
        run.iter().for_each(|byte| self.print_char((*byte).into()));
    }

    /// Runs the first Tektronix entry that takes a graphic character.
    #[cold]
    fn plot(&mut self, c: char) {
        let program = self.program;
        self.fuel = FUEL;
        for function in program.plot_functions.iter().map(|index| &program.functions[*index]) {
            self.state.set(function.implicit[0], c as i32);
            self.state.set(function.implicit[1], print::width(c).unwrap_or(0) as i32);
            if self.guard_holds(function) {
                if self.record(function) {
                    self.run(&function.code);
                }
                break;
            }
        }
        self.state.set(LAST_CHAR, c as i32);
        if let Some(trace) = &mut self.trace {
            trace.printed = true;
        }
    }

    #[cold]
    fn dispatch_control(&mut self, byte: u8) {
        self.dispatch(Sequence::control(byte));
    }

    #[cold]
    fn record_text(&mut self, c: char) {
        let program = self.program;
        for function in program.text_functions.iter().map(|index| &program.functions[*index]) {
            self.state.set(function.implicit[0], c as i32);
            self.state.set(function.implicit[1], print::width(c).unwrap_or(0) as i32);
            if self.guard_holds(function) {
                self.record(function);
                break;
            }
        }
        if let Some(trace) = &mut self.trace {
            trace.printed = true;
        }
    }

    /// Binds the parameters from `at` on; a list takes its `round`th value.
    #[inline(always)]
    fn bind(&mut self, form: &Form, function: &Function, params: &Params, at: usize, round: usize) {
        self.state.set(function.implicit[0], (at + round) as i32);
        for (binding, source) in function.bindings.iter().zip(&form.sources) {
            let given = match *source {
                Source::Absent => None,
                Source::Field(field) => params.get(at + field),
                Source::List(field) => params.get(at + field + round),
                Source::Choice(value) => Some(value),
            };
            let value =
                given.filter(|value| *value != 0 || self.view().number(&binding.zero_counts) != 0);
            self.state.set(binding.given, given.is_some().into());
            self.state.set(
                binding.value,
                value.map_or_else(|| self.view().number(&binding.default), i32::from),
            );
        }
    }

    /// Runs the first form that fits at `at`, and says how many parameters it took.
    #[inline(always)]
    fn invoke(
        &mut self,
        candidates: &'a Candidates,
        sequence: &Sequence,
        at: usize,
    ) -> Option<usize> {
        let subs = sequence.params.subs_from(at);
        let [mut forms, mut later] = candidates.for_first(sequence.params.get(at), subs != 0);
        loop {
            if forms.is_empty() {
                forms = std::mem::take(&mut later);
            }
            let form = forms.split_off_first()?;
            if form.fits(sequence.params, at, subs)
                && let taken @ Some(_) = self.try_form(form, sequence, at)
            {
                return taken;
            }
        }
    }

    #[inline(always)]
    fn try_form(&mut self, form: &Form, sequence: &Sequence, at: usize) -> Option<usize> {
        let (params, text) = (sequence.params, form.text(sequence.text)?);
        let function = &self.program.functions[form.function];
        self.bind(form, function, params, at, 0);
        if let Some(slot) = function.text {
            text.clone_into(&mut self.state.values.texts[slot]);
        }
        if !self.guard_holds(function) {
            return None;
        }
        if self.record(function) {
            self.run(&function.code);
        }
        if let Some(from @ 1..) = form.list_from {
            for round in 1..params.len().saturating_sub(at + from) {
                self.bind(form, function, params, at, round);
                if self.record(function) {
                    self.run(&function.code);
                }
            }
            return Some(params.len().max(1));
        }
        Some(form.span)
    }
}

impl Sink for Machine<'_> {
    #[inline]
    fn options(&self) -> Options {
        let numbers = &self.state.values.numbers[..=MAX_PARAMS];
        Options {
            utf8: numbers[UTF8] != 0,
            c1_controls: numbers[C1_CONTROLS] != 0,
            vt52: numbers[VT52] != 0,
            tek: numbers[TEK] != 0,
            quoted_params: numbers[QUOTED_PARAMS] != 0,
            max_params: numbers[MAX_PARAMS] as usize,
        }
    }

    #[inline]
    fn ascii(&mut self, run: &[u8]) {
        if self.state.is(TEK) {
            return run.iter().for_each(|byte| self.plot((*byte).into()));
        }
        if self.trace.is_some() {
            run.iter().for_each(|byte| self.record_text((*byte).into()));
        }
        if self.only_foresees() {
            return;
        }
        self.fuel = FUEL + run.len() * 16;
        self.print_ascii(run);
    }

    #[inline]
    fn print(&mut self, c: char) {
        if self.state.is(TEK) {
            return self.plot(c);
        }
        if self.trace.is_some() {
            self.record_text(c);
        }
        if self.only_foresees() {
            return;
        }
        self.fuel = FUEL;
        self.print_char(c);
    }

    #[inline]
    fn text(&mut self, run: &mut Graphics) -> usize {
        if self.trace.is_some() || self.state.is(TEK) { 0 } else { self.state.write_run(run) }
    }

    #[inline(always)]
    fn dispatch(&mut self, sequence: Sequence<'_>) {
        let (key, params, dialect) = (sequence.key, sequence.params, self.dialect());
        self.fuel = FUEL;
        self.state.set(COUNT, params.len() as i32);
        self.state.terminator = sequence.terminator;
        let any_string = (key.introducer == Introducer::Dcs).then(|| Key::bare(Introducer::Dcs));
        let mut found = dialect.get(key);
        let (mut fallback, mut at) = (any_string.and_then(|key| dialect.get(key)), 0);
        while let Some(candidates) = found.or_else(|| fallback.take()) {
            let taken = self.invoke(candidates, &sequence, at);
            at += taken.unwrap_or(1);
            match candidates.is_list {
                true if at < params.len() => found = Some(candidates),
                false if taken.is_none() => (found, at) = (None, 0),
                _ => break,
            }
        }
        self.state.set(LAST_CHAR, 0);
    }

    #[inline(always)]
    fn control(&mut self, byte: u8) {
        match self.dialect().plain_controls.get(usize::from(byte)) {
            // The usual case has nothing to bind.
            Some(Some(PlainControl { unless, code }))
                if self.trace.is_none() && !unless.iter().any(|it| self.state.is(*it)) =>
            {
                (self.fuel, self.state.terminator) = (FUEL, &[]);
                self.state.set(COUNT, 0);
                self.run(code);
                self.state.set(LAST_CHAR, 0);
            }
            _ => self.dispatch_control(byte),
        }
    }

    fn skipped(&mut self) {
        self.state.set(LAST_CHAR, 0);
    }

    fn fixed_length(&self, key: Key, start: &[u8]) -> Option<usize> {
        let mut forms = self.dialect().get(key)?.for_first(None, true).into_iter().flatten();
        forms.find_map(|form| form.fixed_length.filter(|_| form.text(start).is_some()))
    }

    #[inline]
    fn divert(&mut self, bytes: &[u8]) -> usize {
        if self.state.diversion.is_none() { 0 } else { self.state.divert(bytes) }
    }
}
