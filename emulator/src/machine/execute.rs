//! Runs compiled operations.

use std::ops::ControlFlow::{self, Break, Continue};

use super::Machine;
use crate::builtins::split;
use crate::program::code::{Each, Number, Op, apply};
use crate::program::flat::{Instruction, Slot};
use crate::state::divert::Diversion;
use crate::state::grid::Rect;
use crate::state::print::width;
use crate::state::slots::{AUTOWRAP, GEOMETRY, PENDING_WRAP};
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
    ) -> Option<&'c Instruction> {
        let numbers = &mut self.values.numbers[..];
        loop {
            let instruction = code.get(*next)?;
            *next += 1;
            let get = |slot: Slot| numbers[slot as usize];
            let (to, value) = match *instruction {
                Instruction::Copy { to, from } => (to, get(from)),
                Instruction::Apply { to, operator, a, b } => (to, apply(operator, get(a), get(b))),
                Instruction::Min { to, a, b } => (to, get(a).min(get(b))),
                Instruction::Max { to, a, b } => (to, get(a).max(get(b))),
                Instruction::Branch { ways, a, b, target } => {
                    if ways >> (get(a).cmp(&get(b)) as i8 + 1) & 1 == 1 {
                        // A real jump can be predicted; a conditional move would wait for the operands.
                        std::hint::black_box(());
                        *next = target as usize;
                    }
                    continue;
                }
                Instruction::Move { row, col } => {
                    let (row, col) = (get(row), get(col));
                    place_cursor(numbers, row, col);
                    self.last_written = None;
                    continue;
                }
                _ => return Some(instruction),
            };
            numbers[to as usize] = value;
        }
    }
}

impl Machine<'_> {
    #[inline(always)]
    fn number(&self, number: &Number) -> i32 {
        self.view().number(number)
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
            while let Some(instruction) = machine.state.run_numeric(code, &mut next) {
                match *instruction {
                    Instruction::LastCol { to } => {
                        machine.state.set(to as usize, machine.state.last_col())
                    }
                    Instruction::Scroll { area, toward, by } => {
                        let get = |slot: Slot| machine.state.get(slot as usize);
                        let (area, by) = (area.map(get), get(by));
                        machine.state.scroll(area, toward, by);
                    }
                    Instruction::Walk { ref block, index, on_stop } => {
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
        match width(c) {
            None => {}
            Some(0) => self.state.combine(c),
            Some(width) => {
                self.state.begin_char(code, width);
                self.wrap_if_pending();
                if width > self.state.room() {
                    self.state.set(PENDING_WRAP, 1);
                    self.wrap_if_pending();
                }
                self.state.write_char(c, width);
            }
        }
    }

    #[inline]
    pub(super) fn wrap_if_pending(&mut self) {
        if self.state.is(PENDING_WRAP) {
            self.state.set(PENDING_WRAP, 0);
            if self.state.is(AUTOWRAP) {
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
