//! Evaluates compiled expressions.

use vtproof_specs::expr::Operator;

use crate::Program;
use crate::builtins::{Arguments, Inputs};
use crate::program::code::{Draw, Number, Text, Value, apply};
use crate::program::function::Function;
use crate::state::State;
use crate::state::values::{append, to_char};
use crate::{Dashes, Mark};

/// A terminal, read only.
#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    pub program: &'a Program,
    pub state: &'a State,
}

impl<'a> View<'a> {
    /// Most operands are leaves, which need no call.
    #[inline(always)]
    pub fn number(self, number: &Number) -> i32 {
        match number {
            Number::Constant(value) => *value,
            Number::Variable(slot) => self.state.get(*slot),
            _ => self.compound(number),
        }
    }

    fn compound(self, number: &Number) -> i32 {
        match number {
            Number::Constant(value) => *value,
            Number::Variable(slot) => self.state.get(*slot),
            Number::LastCol => self.state.last_col(),
            Number::AxisTable(axis_table, place) => {
                self.state.axis_value(*axis_table, self.number(place))
            }
            Number::Binary(operator, sides) => match (operator, self.number(&sides[0])) {
                (Operator::And, 0) => 0,
                (Operator::Or, left) if left != 0 => 1,
                (_, left) => apply(*operator, left, self.number(&sides[1])),
            },
            Number::Min(sides) => self.number(&sides[0]).min(self.number(&sides[1])),
            Number::Max(sides) => self.number(&sides[0]).max(self.number(&sides[1])),
            Number::Choice(parts) => {
                self.number(&parts[if self.number(&parts[0]) != 0 { 1 } else { 2 }])
            }
            Number::SameText(sides) => (self.text(&sides[0]) == self.text(&sides[1])).into(),
            Number::Lookup(numbers, key) => numbers.get(&self.text(key)).copied().unwrap_or(0),
            Number::Depth(group) => self.state.saved[*group].depth() as i32,
            Number::ModeReport { private, number } => {
                let index = self.program.modes.get(&(*private, self.number(number)));
                index.map_or(0, |index| self.report(&self.program.functions[*index]))
            }
            Number::Translate(code) => self.translate(to_char(self.number(code))) as i32,
            Number::Call(function, values) => function(&self.arguments(values)),
        }
    }

    #[inline(never)]
    pub fn arguments(self, values: &[Value]) -> Arguments<'a> {
        let mut inputs = Inputs::default();
        for (index, value) in values.iter().enumerate() {
            match value {
                Value::Number(number) => inputs.numbers[index] = self.number(number),
                Value::Text(text) => self.write(text, &mut inputs.texts[index]),
            }
        }
        Arguments { state: self.state, inputs }
    }

    #[inline]
    pub fn translate(self, c: char) -> char {
        self.state.translate(&self.program.charsets, c)
    }

    pub fn mark(self, draw: &Draw) -> Mark {
        let pair = |pair: &[Number; 2]| pair.each_ref().map(|number| self.number(number));
        match draw {
            Draw::Line { from, to, dashes } => {
                let dashes = Dashes::from_number(self.number(dashes));
                Mark::Line { from: pair(from), to: pair(to), dashes }
            }
            Draw::Dot { at } => Mark::Dot { at: pair(at) },
            Draw::Glyph { at, size, char } => {
                Mark::Glyph { at: pair(at), size: pair(size), char: to_char(self.number(char)) }
            }
        }
    }

    #[inline]
    pub fn area(self, [top, left, bottom, right]: &[Number; 4]) -> [i32; 4] {
        [self.number(top), self.number(left), self.number(bottom), self.number(right)]
    }

    pub fn text(self, text: &Text) -> Vec<u8> {
        let mut out = Vec::new();
        self.write(text, &mut out);
        out
    }

    fn write(self, text: &Text, out: &mut Vec<u8>) {
        let values = &self.state.values;
        match text {
            Text::Literal(bytes) => append(out, bytes),
            Text::Variable(slot) => append(out, &values.texts[*slot]),
            Text::Terminator => append(out, self.state.terminator),
            Text::Table(slot, key) => append(out, values.tables[*slot].get(&self.text(key))),
            Text::Lookup(texts, key) => {
                append(out, texts.get(&self.text(key)).map_or(&[], Vec::as_slice))
            }
            Text::Decimal(number) => append(out, self.number(number).to_string().as_bytes()),
            Text::Join(parts) => parts.iter().for_each(|part| self.write(part, out)),
            Text::Choice(condition, parts) => {
                self.write(&parts[usize::from(self.number(condition) == 0)], out)
            }
            Text::Call(function, values) => append(out, &function(&self.arguments(values))),
        }
    }

    /// A mode's DECRPM value; 0 for a function that is no mode.
    pub fn report(self, function: &Function) -> i32 {
        let Some(mode) = &function.mode else { return 0 };
        match (&mode.report, mode.variable) {
            (Some(report), _) => self.number(report),
            (None, Some(slot)) if self.state.is(slot) => 1,
            (None, _) => 2,
        }
    }
}
