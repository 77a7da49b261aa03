//! Effects after compilation: every name is a slot and every type is known.

use std::collections::HashMap;
use std::sync::Arc;

use vtproof_specs::expr::Operator;
use vtproof_specs::step::{Direction, FillStyle};

use crate::Style;
use crate::builtins::Arguments;
use crate::builtins::routines::Routine;
use crate::state::values::{AxisTable, Place};

#[derive(Debug)]
pub(crate) enum Number {
    Constant(i32),
    Variable(usize),
    LastCol,
    AxisTable(AxisTable, Box<Number>),
    Binary(Operator, Box<[Number; 2]>),
    Min(Box<[Number; 2]>),
    Max(Box<[Number; 2]>),
    Choice(Box<[Number; 3]>),
    SameText(Box<[Text; 2]>),
    /// 0 for a key that is missing.
    Lookup(Arc<HashMap<Vec<u8>, i32>>, Box<Text>),
    Depth(usize),
    /// The DECRPM value of the mode with this number.
    ModeReport {
        private: bool,
        number: Box<Number>,
    },
    /// A code, mapped through the invoked character set.
    Translate(Box<Number>),
    Call(fn(&Arguments) -> i32, Box<[Value]>),
}

#[derive(Debug)]
pub(crate) enum Text {
    Literal(Vec<u8>),
    Variable(usize),
    Terminator,
    Table(usize, Box<Text>),
    Lookup(Arc<HashMap<Vec<u8>, Vec<u8>>>, Box<Text>),
    Decimal(Number),
    Join(Vec<Text>),
    Choice(Number, Box<[Text; 2]>),
    Call(fn(&Arguments) -> Vec<u8>, Box<[Value]>),
}

#[derive(Debug)]
pub(crate) enum Value {
    Number(Number),
    Text(Text),
}

/// Top, left, bottom and right.
pub(crate) type Area = [Number; 4];
pub(crate) type Block = Arc<[Op]>;

#[derive(Debug)]
pub(crate) enum Op {
    Set(usize, Number),
    SetGeometry(usize, Number),
    SetText(usize, Text),
    SetAxisTable(AxisTable, Number, Number),
    SetTable(usize, Box<[Text; 2]>),
    Append(usize, Text),
    Clear(Place),
    If(Number, Block, Block),
    Match(Number, Vec<(i32, Block)>, Block),
    For { slot: usize, from: Number, to: Number, body: Block },
    Each(Box<Each>),
    Run(Block),
    RunBuiltIn(Routine, Box<[Value]>),
    Stop,
    Move(Number, Number),
    Scroll(Box<Area>, Direction, Number),
    Fill(Box<Fill>),
    Copy(Box<Area>, Number, Number),
    Restyle(Box<Restyle>),
    Sample(Box<Area>),
    Print(Number, Number),
    Draw(Box<Draw>),
    ClearDrawing,
    Resize(Number, Number),
    Reply(Text),
    Mode { private: bool, number: Number, to: Number },
    Divert(usize, Arc<[Vec<u8>]>),
    Reset(usize),
    Save(usize, Number),
    Restore(usize, Number),
    Push(usize),
    Pop(usize),
    Forget(usize),
}

#[derive(Debug)]
pub(crate) struct Each {
    pub item: usize,
    pub index: usize,
    pub of: Text,
    pub split: Vec<u8>,
    pub body: Block,
}

#[derive(Debug)]
pub(crate) struct Fill {
    pub area: Area,
    pub char: Number,
    pub stream: Number,
    pub spare_protected: Number,
    pub style: FillStyle,
}

#[derive(Debug)]
pub(crate) enum Draw {
    Line { from: [Number; 2], to: [Number; 2], dashes: Number },
    Dot { at: [Number; 2] },
    Glyph { at: [Number; 2], size: [Number; 2], char: Number },
}

#[derive(Debug)]
pub(crate) struct Restyle {
    pub area: Area,
    pub stream: Number,
    pub set: Style,
    pub clear: Style,
    pub toggle: Style,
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
