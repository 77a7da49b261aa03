//! Runs compiled operations.

use std::ops::ControlFlow::{self, Break, Continue};

use super::Machine;
use crate::builtins::split;
use crate::program::code::{Each, Number, Op, apply};
use crate::program::flat::{Instruction, Slot, Test};
use crate::state::cluster::Joined;
use crate::state::divert::Diversion;
use crate::state::grid::Rect;
use crate::state::print::width;
use crate::state::slots::{AUTOWRAP, GEOMETRY, LAST_CHAR, PENDING_WRAP};
use crate::state::values::{append, to_char};
use crate::state::{State, place_cursor, saved};
use crate::{Mark, Point, Size};

const MAX_ROUNDS: usize = 4096;
const MAX_REPEATS: i32 = 0xffff;
const MAX_CALL_DEPTH: usize = 64;

impl State {
    /// Runs the instructions that touch only numeric variables, in one tight loop. Returns the
    /// first instruction of another kind.
    #[inline(always)]
    fn run_numeric<'c>(
        &mut self,
        code: &'c [Instruction],
        next: &mut usize,
        mut on_branch: impl FnMut(usize),
    ) -> Option<&'c Instruction> {
        let numbers = &mut self.values.numbers[..];
        loop {
            let instruction = code.get(*next)?;
            *next += 1;
            let get = |slot: Slot| numbers[slot as usize];
            let mut jump_if = |holds: bool, test: Test| {
                if holds {
                    // A real jump can be predicted; a conditional move would wait for the operands.
                    std::hint::black_box(());
                    on_branch(*next);
                    *next = test.target as usize;
                }
            };
            match *instruction {
                Instruction::Copy { to, from } => numbers[to as usize] = get(from),
                Instruction::Apply { to, operator, a, b } => {
                    numbers[to as usize] = apply(operator, get(a), get(b))
                }
                Instruction::Min { to, a, b } => numbers[to as usize] = get(a).min(get(b)),
                Instruction::Max { to, a, b } => numbers[to as usize] = get(a).max(get(b)),
                Instruction::Jump { target } => *next = target as usize,
                Instruction::JumpIfEqual(it) => jump_if(get(it.a) == get(it.b), it),
                Instruction::JumpIfUnequal(it) => jump_if(get(it.a) != get(it.b), it),
                Instruction::JumpIfLess(it) => jump_if(get(it.a) < get(it.b), it),
                Instruction::JumpIfAtMost(it) => jump_if(get(it.a) <= get(it.b), it),
                Instruction::Move { row, col } => {
                    let (row, col) = (get(row), get(col));
                    place_cursor(numbers, row, col);
                    self.last_written = None;
                }
                _ => return Some(instruction),
            }
        }
    }
}

impl Machine<'_> {
    #[inline(always)]
    fn number(&self, number: &Number) -> i32 {
        self.view().number(number)
    }

    #[inline(always)]
    fn run_numeric<'c>(
        &mut self,
        code: &'c [Instruction],
        next: &mut usize,
    ) -> Option<&'c Instruction> {
        match &mut self.branches {
            None => self.state.run_numeric(code, next, |_| ()),
            Some(taken) => self.state.run_numeric(code, next, |place| *taken |= 1 << (place % 64)),
        }
    }

    /// Runs an effect or a routine, unless calls are too deep or the fuel is spent.
    #[inline(always)]
    fn nested(&mut self, body: impl FnOnce(&mut Self)) {
        if self.depth < MAX_CALL_DEPTH && self.fuel > 0 {
            self.depth += 1;
            self.fuel -= 1;
            body(self);
            self.depth -= 1;
        }
    }

    /// Runs an effect.
    #[inline]
    pub(super) fn run(&mut self, code: &[Instruction]) {
        self.nested(|machine| {
            let mut next = 0;
            while let Some(instruction) = machine.run_numeric(code, &mut next) {
                match *instruction {
                    Instruction::LastCol { to } => {
                        machine.state.set(to as usize, machine.state.last_col())
                    }
                    Instruction::Scroll { area: [top, left, bottom, right], toward, by } => {
                        let get = |slot: Slot| machine.state.get(slot as usize);
                        let area = [get(top), get(left), get(bottom), get(right)];
                        machine.state.scroll(area, toward, get(by));
                    }
                    Instruction::Interpret { ref block, index, on_stop } => {
                        if machine.run_op(&block[index as usize]).is_break() {
                            next = on_stop as usize;
                        }
                    }
                    _ => unreachable!("`run_numeric` runs the other instructions"),
                }
            }
        });
    }

    fn block(&mut self, ops: &[Op]) -> ControlFlow<()> {
        ops.iter().try_for_each(|op| self.run_op(op))
    }

    fn run_op(&mut self, op: &Op) -> ControlFlow<()> {
        match op {
            Op::Set(slot, value) => self.state.set(*slot, self.number(value)),
            Op::If(condition, then, otherwise) => {
                self.block(if self.number(condition) != 0 { then } else { otherwise })?;
            }
            Op::Match(value, cases, otherwise) => {
                let value = self.number(value);
                self.block(
                    cases.iter().find(|case| case.0 == value).map_or(otherwise, |case| &case.1),
                )?;
            }
            Op::For { slot, from, to, body } => {
                for value in (self.number(from)..=self.number(to)).take(MAX_ROUNDS) {
                    self.state.set(*slot, value);
                    self.round(body)?;
                }
            }
            Op::Each(each) => self.each(each)?,
            Op::Run(body) => self.nested(|machine| _ = machine.block(body)),
            Op::Stop => return Break(()),
            Op::Move(row, col) => self.state.move_to(self.number(row), self.number(col)),
            _ => self.run_simple_op(op),
        }
        Continue(())
    }

    fn round(&mut self, body: &[Op]) -> ControlFlow<()> {
        if self.fuel == 0 {
            return Break(());
        }
        self.fuel -= 1;
        self.block(body)
    }

    fn each(&mut self, each: &Each) -> ControlFlow<()> {
        let text = self.view().text(&each.of);
        for (field, index) in split(&text, &each.split).take(MAX_ROUNDS).zip(0..) {
            field.clone_into(&mut self.state.values.texts[each.item]);
            self.state.set(each.index, index);
            self.round(&each.body)?;
        }
        Continue(())
    }

    /// Runs an operation that contains no others.
    fn run_simple_op(&mut self, op: &Op) {
        let view = self.view();
        match op {
            Op::SetGeometry(slot, value) => {
                self.state.set(*slot, view.number(value));
                self.state.clamp_geometry();
            }
            Op::SetText(slot, text) => self.state.values.texts[*slot] = view.text(text),
            Op::SetAxisTable(axis_table, place, value) => {
                self.state.set_axis_value(*axis_table, view.number(place), view.number(value))
            }
            Op::SetTable(slot, pair) => {
                let (key, value) = (view.text(&pair[0]), view.text(&pair[1]));
                self.state.values.tables[*slot].insert(key, value);
            }
            Op::Append(slot, text) => {
                let text = view.text(text);
                append(&mut self.state.values.texts[*slot], &text);
            }
            Op::RunBuiltIn(routine, values) => {
                let inputs = view.arguments(values).inputs;
                routine(self.state, &inputs, &self.program.symbols.groups);
            }
            Op::Clear(place) => self.state.clear(*place),
            Op::Scroll(area, toward, by) => {
                self.state.scroll(view.area(area), *toward, view.number(by))
            }
            Op::Fill(fill) => {
                let extent = (view.area(&fill.area), view.number(&fill.stream) != 0);
                let (c, spare) =
                    (to_char(view.number(&fill.char)), view.number(&fill.spare_protected) != 0);
                self.state.fill(extent, c, fill.style, spare);
            }
            Op::Copy(area, row, col) => {
                let index = |number| view.number(number).max(1) as usize - 1;
                let to = Point { row: index(row), col: index(col) };
                if let Some(rect) = Rect::clipped(view.state.size, view.area(area)) {
                    self.state.grid_mut().copy(rect, to);
                }
            }
            Op::Restyle(it) => {
                let extent = (view.area(&it.area), view.number(&it.stream) != 0);
                self.state.restyle(extent, [it.set, it.clear, it.toggle]);
            }
            Op::Sample(area) => self.state.sample(view.area(area)),
            Op::Print(code, times) => {
                let c = to_char(view.number(code));
                let times = view.number(times).clamp(0, MAX_REPEATS) as usize;
                self.fuel = self.fuel.saturating_sub(times);
                self.print_repeated(c, times);
            }
            Op::Draw(draw) => {
                let mark = view.mark(draw);
                if self.state.drawing.len() < Mark::MAX {
                    self.state.drawing.push(mark);
                }
            }
            Op::ClearDrawing => self.state.drawing.clear(),
            Op::Resize(rows, cols) => {
                self.state.resize(Size::clamped(view.number(rows), view.number(cols)))
            }
            Op::Reply(text) => self.state.reply(&view.text(text)),
            Op::Mode { private, number, to } => {
                self.set_mode(*private, view.number(number), view.number(to) != 0)
            }
            Op::Divert(into, until) => {
                self.state.diversion = Some(Diversion::new(*into, until.clone()))
            }
            Op::Reset(group)
            | Op::Save(group, _)
            | Op::Restore(group, _)
            | Op::Push(group)
            | Op::Pop(group) => {
                self.copy_group(*group, op);
            }
            Op::Forget(group) => self.state.saved[*group] = Default::default(),
            _ => unreachable!("`run_op` runs the other operations"),
        }
    }

    pub(super) fn print_char(&mut self, code: char) {
        let c = self.view().translate(code);
        // A control that is passed over still comes between REP and its character.
        let Some(width) = width(c) else { return self.state.set(LAST_CHAR, 0) };
        let may_join = width == 0 || self.state.joins_clusters();
        match if may_join { self.state.join(c) } else { Joined::No } {
            Joined::No => {
                self.state.begin_char(code, width);
                self.place(c, width);
            }
            Joined::InPlace => {}
            Joined::Resized(cluster) => {
                self.place(' ', cluster.width);
                self.state.complete(cluster);
            }
        }
    }

    /// Writes a character, after a wrap if it has no room.
    #[inline]
    fn place(&mut self, c: char, width: usize) {
        self.wrap_if_pending();
        if width > self.state.room() {
            self.state.set(PENDING_WRAP, 1);
            self.wrap_if_pending();
        }
        self.state.write_char(c, width);
    }

    /// Has the effect of `times` calls of [`Machine::print_char`], in a time that the screen bounds.
    ///
    /// Once the character has filled the screen, another row of it changes nothing, and all further
    /// whole rows can be skipped. Wrapping is a routine that an overlay may replace, so this is not
    /// assumed: the state is compared before and after one row, at doubling intervals.
    fn print_repeated(&mut self, code: char, times: usize) {
        let (mut left, mut rows_printed) = (times, 0);
        let mut next_comparison = self.state.size.rows() + 1;
        while left > 0 {
            if rows_printed < next_comparison {
                left -= self.print_to_row_end(code, left);
            } else {
                left -= self.print_row_and_skip_repeats(code, left);
                next_comparison *= 2;
            }
            rows_printed += 1;
        }
    }

    /// Prints at least one copy and at most `limit`, up to the end of a row. Returns how many.
    fn print_to_row_end(&mut self, code: char, limit: usize) -> usize {
        self.print_char(code);
        1 + self.state.write_copies(code, self.view().translate(code), limit - 1)
    }

    /// As [`Machine::print_to_row_end`]. If that changes nothing, the whole rows that would follow
    /// count as printed, and are charged the fuel that they would take.
    fn print_row_and_skip_repeats(&mut self, code: char, limit: usize) -> usize {
        let (before, fuel_before) = (self.state.checkpoint(), self.fuel);
        // The row starts with an empty history, to show what it adds to that.
        let earlier = std::mem::take(&mut self.state.history);
        let per_row = self.print_to_row_end(code, limit);
        let added = std::mem::replace(&mut self.state.history, earlier).rows;
        let saved_per_row = added.len();
        added.into_iter().for_each(|row| self.state.history.push(row));
        if !self.state.is_at(&before) {
            return per_row;
        }
        let fuel_per_row = fuel_before - self.fuel;
        let affordable = self.fuel.checked_div(fuel_per_row).unwrap_or(usize::MAX);
        let skipped = (limit / per_row - 1).min(affordable);
        self.state.history.repeat_last(saved_per_row, skipped);
        self.fuel -= skipped * fuel_per_row;
        per_row * (1 + skipped)
    }

    #[inline]
    pub(super) fn wrap_if_pending(&mut self) {
        if self.state.is(PENDING_WRAP) {
            self.state.set(PENDING_WRAP, 0);
            if self.state.is(AUTOWRAP) {
                let row = self.state.cursor().row;
                self.state.grid_mut().rows[row].wrapped = true;
                self.run(&self.program.wrap);
            }
        }
    }

    #[inline]
    fn copy_group(&mut self, index: usize, op: &Op) {
        let at = if let Op::Save(_, at) | Op::Restore(_, at) = op { self.number(at) } else { 0 };
        let (group, initial) = (&self.program.symbols.groups[index], &self.program.symbols.initial);
        let (values, store) = (&mut self.state.values, &mut self.state.saved[index]);
        match op {
            Op::Save(..) => return store.save(at, group, values),
            Op::Push(_) => return store.push(group, values),
            Op::Restore(..) => store.restore(at, group, initial, values),
            Op::Pop(_) => store.pop(group, values),
            _ => saved::reset(group, initial, values),
        }
        if group.has_geometry {
            self.state.clamp_geometry();
        }
    }

    fn set_mode(&mut self, private: bool, number: i32, on: bool) {
        let program = self.program;
        let Some(function) =
            program.modes.get(&(private, number)).map(|index| &program.functions[*index])
        else {
            return;
        };
        self.state.set(function.implicit[0], on.into());
        if !(self.guard_holds(function) && self.record(function)) {
            return;
        }
        if let Some(slot) = function.mode.as_ref().and_then(|mode| mode.variable) {
            self.state.set(slot, on.into());
            if GEOMETRY.contains(&slot) {
                self.state.clamp_geometry();
            }
        }
        self.run(&function.code);
    }
}

#[cfg(test)]
mod tests {
    use std::sync::{Arc, LazyLock};

    use proptest::prelude::*;
    use proptest::sample::select;
    use proptest::test_runner::{Config, RngSeed};
    use vtproof_specs::{Catalogue, TextFile};

    use super::*;
    use crate::Program;
    use crate::machine::FUEL;
    use crate::parser::Parser;

    /// Steps for `wrap` whose effect does not repeat with each row, or lies outside the screen.
    const OTHER_WRAPS: [&str; 4] = [
        "[set: { wraps: wraps + 1 }, line_down, move: { col: left }]",
        "[set: { bold: not bold, single_shift: 2 }, line_down, move: { col: left }]",
        "[reply: w, line_down, move: { col: left }]",
        "[move: { row: row % rows + 1, col: 1 }]",
    ];

    /// The built-in program, then one for each of [`OTHER_WRAPS`].
    static PROGRAMS: LazyLock<Vec<Arc<Program>>> = LazyLock::new(|| {
        let overlays = OTHER_WRAPS.map(|steps| {
            let text =
                format!("{{ variables: {{ wraps: 0 }}, routines: {{ wrap: {{ do: {steps} }} }} }}");
            vec![vec![TextFile { name: "wrap.yaml".into(), text }]]
        });
        let catalogues = [Vec::new()].into_iter().chain(overlays).map(Catalogue::with_overlays);
        catalogues.map(|it| Program::compile(it.unwrap().into(), "xterm").unwrap()).collect()
    });

    fn state_after(program: &Program, size: Size, bytes: &str) -> State {
        let mut state = State::new(&program.symbols.initial, program.symbols.groups.len(), size);
        Parser::default().feed(bytes.as_bytes(), &mut Machine::new(program, &mut state, None));
        state
    }

    /// Text, and whatever changes how text is printed.
    fn set_up() -> impl Strategy<Value = String> {
        let fixed = vec![
            "\x1b[4h",
            "\x1b[?7l",
            "\x1b[?6h",
            "\x1b[?5i",
            "\x1b#6",
            "\x1b#8",
            "\x1b(0",
            "\x1b*0\x1bN",
            "\x1b[1;44m",
            "\x1b[?1049h",
        ];
        let with_pair = |before: &'static str, after: char| {
            (1..8, 1..13).prop_map(move |(a, b)| format!("{before}{a};{b}{after}"))
        };
        let piece = prop_oneof![
            4 => select(fixed).prop_map(String::from),
            3 => "[ab中\u{301}]{1,30}",
            3 => with_pair("\x1b[", 'H'),
            1 => with_pair("\x1b[", 'r'),
            2 => with_pair("\x1b[?69h\x1b[", 's'),
        ];
        prop::collection::vec(piece, 0..10).prop_map(|pieces| pieces.concat())
    }

    proptest! {
        #![proptest_config(Config {
            cases: 5000,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..Config::default()
        })]

        #[test]
        fn a_repeat_equals_printing_one_at_a_time(
            program in prop_oneof![2 => Just(0), 1 => 1..=OTHER_WRAPS.len()],
            (rows, cols) in (1..7usize, 1..12usize),
            set_up in set_up(),
            code in select(vec!['q', 'q', 'é', '中', '中', '\u{301}', '\u{7f}']),
            times in prop_oneof![0..30usize, 0..700usize],
            fuel in prop_oneof![3 => Just(FUEL), 1 => 0..60usize],
        ) {
            let program = &PROGRAMS[program];
            let start = state_after(program, Size::new(rows, cols).unwrap(), &set_up);
            let (mut fast_state, mut plain_state) = (start.clone(), start);
            let mut fast = Machine { fuel, ..Machine::new(program, &mut fast_state, None) };
            let mut plain = Machine { fuel, ..Machine::new(program, &mut plain_state, None) };
            fast.print_repeated(code, times);
            (0..times).for_each(|_| plain.print_char(code));
            prop_assert_eq!(fast.fuel, plain.fuel);
            prop_assert_eq!(fast_state.screen(), plain_state.screen());
            prop_assert!(fast_state == plain_state, "the states differ outside the screen");
        }
    }

    #[test]
    fn rows_are_skipped_once_the_screen_is_full() {
        let program = &PROGRAMS[0];
        let mut state = state_after(program, Size::DEFAULT, &"a".repeat(80 * 24));
        let mut machine = Machine::new(program, &mut state, None);
        machine.print_to_row_end('a', 80);
        assert_eq!(machine.print_row_and_skip_repeats('a', 8005), 8000);
        assert_eq!(machine.print_row_and_skip_repeats('b', 8005), 80);
    }
}
