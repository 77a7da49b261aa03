//! Evaluates compiled expressions.

use vtproof_specs::expr::Operator;

use super::State;
use crate::Program;
use crate::parser::MAX_STRING;
use crate::program::code::{Number, Text, Value};
use crate::program::function::Function;

/// A terminal, read only.
#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    pub program: &'a Program,
    pub state: &'a State,
}

/// The arguments of a function, whose types the compiler has checked.
pub(crate) struct Arguments<'a> {
    pub view: View<'a>,
    values: &'a [Value],
}

impl Arguments<'_> {
    pub fn number(&self, index: usize) -> i32 {
        match &self.values[index] {
            Value::Number(number) => self.view.number(number),
            Value::Text(_) => 0,
        }
    }

    pub fn text(&self, index: usize) -> Vec<u8> {
        match &self.values[index] {
            Value::Text(text) => self.view.text(text),
            Value::Number(_) => Vec::new(),
        }
    }
}

/// Arithmetic saturates, and division by zero gives 0.
#[inline]
pub(crate) fn apply(operator: Operator, a: i32, b: i32) -> i32 {
    match operator {
        Operator::Or => (a != 0 || b != 0).into(),
        Operator::And => (a != 0 && b != 0).into(),
        Operator::Equal => (a == b).into(),
        Operator::NotEqual => (a != b).into(),
        Operator::Less => (a < b).into(),
        Operator::LessOrEqual => (a <= b).into(),
        Operator::Greater => (a > b).into(),
        Operator::GreaterOrEqual => (a >= b).into(),
        Operator::BitOr => a | b,
        Operator::BitAnd => a & b,
        Operator::ShiftLeft => a.checked_shl(b as u32).unwrap_or(0),
        Operator::ShiftRight => a.checked_shr(b as u32).unwrap_or(0),
        Operator::Add => a.saturating_add(b),
        Operator::Subtract => a.saturating_sub(b),
        Operator::Multiply => a.saturating_mul(b),
        Operator::Divide => a.checked_div(b).unwrap_or(0),
        Operator::Remainder => a.checked_rem(b).unwrap_or(0),
    }
}

pub(super) fn append(text: &mut Vec<u8>, more: &[u8]) {
    text.extend(&more[..more.len().min(MAX_STRING.saturating_sub(text.len()))]);
}

impl View<'_> {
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
            Number::Strip(strip, place) => self.state.strip(*strip, self.number(place)),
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
            Number::Depth(group) => self.state.saved[*group].depth() as i32,
            Number::Call(function, values) => function(&Arguments { view: self, values }),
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
            Text::Decimal(number) => append(out, self.number(number).to_string().as_bytes()),
            Text::Join(parts) => parts.iter().for_each(|part| self.write(part, out)),
            Text::Choice(condition, parts) => {
                self.write(&parts[usize::from(self.number(condition) == 0)], out)
            }
            Text::Call(function, values) => {
                append(out, &function(&Arguments { view: self, values }))
            }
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
