//! Turns an effect's tree of operations into a straight run of instructions over slots, which runs
//! several times faster. An operation with no instruction of its own stays a tree.

use std::sync::Arc;

use foldhash::HashMap;
use vtproof_specs::expr::Operator;
use vtproof_specs::step::Direction;

use super::code::{Block, Number, Op};
use super::symbols::Symbols;

/// A routine is copied into its caller while that has fewer instructions than this.
const MAX_INLINED: usize = 256;

pub(crate) type Code = Arc<[Instruction]>;
pub(crate) type Slot = u32;
/// A place in the instructions.
type Target = u32;

#[derive(Debug)]
pub(crate) enum Instruction {
    Copy {
        to: Slot,
        from: Slot,
    },
    Apply {
        to: Slot,
        operator: Operator,
        a: Slot,
        b: Slot,
    },
    Min {
        to: Slot,
        a: Slot,
        b: Slot,
    },
    Max {
        to: Slot,
        a: Slot,
        b: Slot,
    },
    LastCol {
        to: Slot,
    },
    Jump {
        target: Target,
    },
    JumpIfEqual(Test),
    JumpIfUnequal(Test),
    JumpIfLess(Test),
    JumpIfAtMost(Test),
    Move {
        row: Slot,
        col: Slot,
    },
    Scroll {
        area: [Slot; 4],
        toward: Direction,
        by: Slot,
    },
    /// Runs one operation as a tree, and jumps if that stops its routine.
    Interpret {
        block: Block,
        index: u32,
        on_stop: Target,
    },
}

/// Two operands, and where to go if they compare as the instruction says.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Test {
    pub a: Slot,
    pub b: Slot,
    pub target: Target,
}

impl Instruction {
    /// Jumps if the truth of a comparison is `wanted`; nothing for another operator.
    fn jump_if(operator: Operator, wanted: bool) -> Option<fn(Test) -> Self> {
        use Operator::*;
        fn swapped(Test { a, b, target }: Test) -> Test {
            Test { a: b, b: a, target }
        }
        Some(match (operator, wanted) {
            (Equal, true) | (NotEqual, false) => Self::JumpIfEqual,
            (NotEqual, true) | (Equal, false) => Self::JumpIfUnequal,
            (Less, true) | (GreaterOrEqual, false) => Self::JumpIfLess,
            (LessOrEqual, true) | (Greater, false) => Self::JumpIfAtMost,
            (Greater, true) | (LessOrEqual, false) => |test| Self::JumpIfLess(swapped(test)),
            (GreaterOrEqual, true) | (Less, false) => |test| Self::JumpIfAtMost(swapped(test)),
            _ => return None,
        })
    }

    fn target_mut(&mut self) -> Option<&mut Target> {
        match self {
            Self::Jump { target } | Self::Interpret { on_stop: target, .. } => Some(target),
            Self::JumpIfEqual(test)
            | Self::JumpIfUnequal(test)
            | Self::JumpIfLess(test)
            | Self::JumpIfAtMost(test) => Some(&mut test.target),
            _ => None,
        }
    }
}

/// Constants get slots too, so that every operand is one.
#[derive(Default)]
pub(super) struct Flattener {
    constants: HashMap<i32, Slot>,
    /// Slots for subexpressions, reused by each operation.
    temporaries: Vec<Slot>,
    in_use: usize,
    code: Vec<Instruction>,
    /// Each label's address. Jumps hold labels until `flatten` resolves them.
    labels: Vec<Target>,
}

fn is_flat(number: &Number) -> bool {
    match number {
        Number::Constant(_) | Number::Variable(_) | Number::LastCol => true,
        Number::Binary(_, sides) | Number::Min(sides) | Number::Max(sides) => {
            sides.iter().all(is_flat)
        }
        Number::Choice(parts) => parts.iter().all(is_flat),
        _ => false,
    }
}

impl Flattener {
    pub fn flatten(&mut self, body: &Block, symbols: &mut Symbols) -> Code {
        self.routine(body, symbols);
        let labels = std::mem::take(&mut self.labels);
        for target in self.code.iter_mut().filter_map(Instruction::target_mut) {
            *target = labels[*target as usize];
        }
        std::mem::take(&mut self.code).into()
    }

    fn routine(&mut self, body: &Block, symbols: &mut Symbols) {
        let end = self.label();
        self.block(body, end, symbols);
        self.bind_label(end);
    }

    fn block(&mut self, block: &Block, on_stop: Target, symbols: &mut Symbols) {
        for (op, index) in block.iter().zip(0..) {
            self.in_use = 0;
            match op {
                Op::Set(slot, value) if is_flat(value) => self.store(*slot as Slot, value, symbols),
                Op::Move(row, col) if is_flat(row) && is_flat(col) => {
                    self.move_to(row, col, symbols)
                }
                Op::Scroll(area, toward, by) if area.iter().chain([by]).all(is_flat) => {
                    let (area, by) = (
                        area.each_ref().map(|it| self.operand(it, symbols)),
                        self.operand(by, symbols),
                    );
                    self.code.push(Instruction::Scroll { area, toward: *toward, by });
                }
                Op::If(condition, then, otherwise) if is_flat(condition) => {
                    let (skip, end) = (self.label(), self.label());
                    self.jump_if(condition, false, skip, symbols);
                    self.block(then, on_stop, symbols);
                    if !otherwise.is_empty() {
                        self.jump(end);
                    }
                    self.bind_label(skip);
                    self.block(otherwise, on_stop, symbols);
                    self.bind_label(end);
                }
                Op::Match(value @ Number::Variable(_), cases, otherwise) => {
                    let end = self.label();
                    for (key, case) in cases {
                        let [a, b] =
                            [value, &Number::Constant(*key)].map(|it| self.operand(it, symbols));
                        let next = self.label();
                        self.code.push(Instruction::JumpIfUnequal(Test { a, b, target: next }));
                        self.block(case, on_stop, symbols);
                        self.jump(end);
                        self.bind_label(next);
                    }
                    self.block(otherwise, on_stop, symbols);
                    self.bind_label(end);
                }
                Op::Run(body)
                    if self.code.len() < MAX_INLINED && self.labels.len() < MAX_INLINED =>
                {
                    self.routine(body, symbols);
                }
                Op::Stop => self.jump(on_stop),
                _ => {
                    self.code.push(Instruction::Interpret { block: block.clone(), index, on_stop });
                }
            }
        }
    }

    fn move_to(&mut self, row: &Number, col: &Number, symbols: &mut Symbols) {
        if let Number::Choice(parts) = col {
            return self.choose(parts, symbols, |it, col, symbols| it.move_to(row, col, symbols));
        }
        let (row, col) = (self.operand(row, symbols), self.operand(col, symbols));
        self.code.push(Instruction::Move { row, col });
    }

    /// Branches, and makes each side's instructions with `take`.
    fn choose(
        &mut self,
        [condition, if_true, if_false]: &[Number; 3],
        symbols: &mut Symbols,
        take: impl Fn(&mut Self, &Number, &mut Symbols),
    ) {
        let (skip, end) = (self.label(), self.label());
        self.jump_if(condition, false, skip, symbols);
        take(self, if_true, symbols);
        self.jump(end);
        self.bind_label(skip);
        take(self, if_false, symbols);
        self.bind_label(end);
    }

    fn store(&mut self, to: Slot, value: &Number, symbols: &mut Symbols) {
        let mut both = |sides: &[Number; 2]| {
            (self.operand(&sides[0], symbols), self.operand(&sides[1], symbols))
        };
        let instruction = match value {
            Number::Binary(operator, sides) => {
                let (a, b) = both(sides);
                Instruction::Apply { to, operator: *operator, a, b }
            }
            Number::Min(sides) | Number::Max(sides) => match (value, both(sides)) {
                (Number::Min(_), (a, b)) => Instruction::Min { to, a, b },
                (_, (a, b)) => Instruction::Max { to, a, b },
            },
            Number::LastCol => Instruction::LastCol { to },
            Number::Choice(parts) => {
                return self
                    .choose(parts, symbols, |it, side, symbols| it.store(to, side, symbols));
            }
            leaf => Instruction::Copy { to, from: self.operand(leaf, symbols) },
        };
        self.code.push(instruction);
    }

    fn operand(&mut self, value: &Number, symbols: &mut Symbols) -> Slot {
        match value {
            Number::Variable(slot) => *slot as Slot,
            Number::Constant(value) => *self.constants.entry(*value).or_insert_with(|| {
                let slot = symbols.new_number();
                symbols.initial.numbers[slot] = *value;
                slot as Slot
            }),
            _ => {
                if self.in_use == self.temporaries.len() {
                    self.temporaries.push(symbols.new_number() as Slot);
                }
                let slot = self.temporaries[self.in_use];
                self.in_use += 1;
                self.store(slot, value, symbols);
                slot
            }
        }
    }

    /// Jumps if the condition's truth is `wanted`.
    fn jump_if(&mut self, condition: &Number, wanted: bool, target: Target, symbols: &mut Symbols) {
        let (a, b, jump) = match condition {
            Number::Constant(value) if (*value != 0) == wanted => return self.jump(target),
            Number::Constant(_) => return,
            Number::Binary(operator @ (Operator::And | Operator::Or), sides) => {
                // The first side settles it if it is false for `and`, and true for `or`.
                let (settles, end) = (*operator == Operator::Or, self.label());
                self.jump_if(
                    &sides[0],
                    settles,
                    if settles == wanted { target } else { end },
                    symbols,
                );
                self.jump_if(&sides[1], wanted, target, symbols);
                return self.bind_label(end);
            }
            Number::Binary(operator, sides)
                if Instruction::jump_if(*operator, wanted).is_some() =>
            {
                (&sides[0], &sides[1], Instruction::jump_if(*operator, wanted))
            }
            _ => {
                (condition, &Number::Constant(0), Instruction::jump_if(Operator::NotEqual, wanted))
            }
        };
        let (a, b) = (self.operand(a, symbols), self.operand(b, symbols));
        self.code.extend(jump.map(|jump| jump(Test { a, b, target })));
    }

    fn jump(&mut self, target: Target) {
        self.code.push(Instruction::Jump { target });
    }

    fn label(&mut self) -> Target {
        self.labels.push(0);
        self.labels.len() as Target - 1
    }

    fn bind_label(&mut self, label: Target) {
        self.labels[label as usize] = self.code.len() as Target;
    }
}
