//! Compiles steps and routines to operations.

use foldhash::HashMap;
use vtproof_specs::Catalogue;
use vtproof_specs::expr::Expr;
use vtproof_specs::step::{self, Bindings, FillStyle, Step};

use super::code::{Area, Block, Draw, Each, Fill, Number, Op, Restyle, Value};
use super::error::CompileError;
use super::expression::Scope;
use super::flat::{Code, Flattener};
use super::symbols::Symbols;
use super::table;
use crate::builtins;
use crate::state::slots;
use crate::state::values::Place;

const MAX_ROUTINE_DEPTH: usize = 32;

#[derive(Clone)]
pub(super) struct Routine {
    params: Vec<(String, Place)>,
    pub body: Block,
}

/// Routines may not recurse, so each parameter and local gets one fixed slot.
pub(super) struct Compiler<'a> {
    pub catalogue: &'a Catalogue,
    pub profile: &'a str,
    pub symbols: Symbols,
    pub locals: Vec<(String, Place)>,
    routines: HashMap<String, Routine>,
    open_routines: Vec<String>,
    flattener: Flattener,
}

impl<'a> Compiler<'a> {
    pub fn new(catalogue: &'a Catalogue, profile: &'a str, symbols: Symbols) -> Self {
        let (locals, routines, open_routines, flattener) = Default::default();
        Self { catalogue, profile, symbols, locals, routines, open_routines, flattener }
    }

    pub fn flatten(&mut self, body: &Block) -> Code {
        self.flattener.flatten(body, &mut self.symbols)
    }

    pub fn scope(&self) -> Scope<'_> {
        Scope {
            catalogue: self.catalogue,
            profile: self.profile,
            symbols: &self.symbols,
            locals: &self.locals,
        }
    }

    pub fn local_number(&mut self, name: &str) -> usize {
        let slot = self.symbols.new_number();
        self.locals.push((name.into(), Place::Number(slot)));
        slot
    }

    pub fn local_text(&mut self, name: &str) -> usize {
        let slot = self.symbols.new_text();
        self.locals.push((name.into(), Place::Text(slot)));
        slot
    }

    pub fn block(&mut self, steps: &[Step]) -> Result<Block, CompileError> {
        let mut ops = Vec::new();
        for step in steps {
            self.step(step, &mut ops)?;
        }
        Ok(ops.into())
    }

    pub fn routine(&mut self, name: &str) -> Result<Routine, CompileError> {
        if let Some(routine) = self.routines.get(name) {
            return Ok(routine.clone());
        }
        let catalogue = self.catalogue;
        let source = catalogue
            .routines
            .get(name)
            .ok_or_else(|| CompileError::unknown("operation or routine", name))?;
        if self.open_routines.len() == MAX_ROUTINE_DEPTH
            || self.open_routines.iter().any(|it| it == name)
        {
            let cause =
                format!("`{name}` runs itself, or lies over {MAX_ROUTINE_DEPTH} routines deep");
            return Err(CompileError::near(name, cause));
        }
        self.open_routines.push(name.into());
        let callers = std::mem::take(&mut self.locals);
        source.params.iter().for_each(|param| _ = self.local_number(param));
        source.texts.iter().for_each(|param| _ = self.local_text(param));
        let params = self.locals.clone();
        let body = self.block(&source.steps).map_err(|error| error.within(&source.origin))?;
        self.locals = callers;
        self.open_routines.pop();
        Ok(self.routines.entry(name.into()).or_insert(Routine { params, body }).clone())
    }

    fn step(&mut self, step: &Step, ops: &mut Vec<Op>) -> Result<(), CompileError> {
        match step {
            Step::Set(bindings) => {
                for (target, value) in bindings {
                    ops.push(self.assignment(target, value)?);
                }
            }
            Step::Let(bindings) => {
                for (name, value) in bindings {
                    ops.push(self.declare(name, self.scope().value(value)?));
                }
            }
            Step::Append(bindings) => {
                for (name, value) in bindings {
                    ops.push(Op::Append(self.text_slot(name)?, self.scope().text(value)?));
                }
            }
            Step::If { condition, then, otherwise } => {
                match (self.scope().number(condition)?, self.block(then)?, self.block(otherwise)?) {
                    (Number::Constant(0), _, otherwise) if otherwise.is_empty() => {}
                    (condition, then, otherwise) => ops.push(Op::If(condition, then, otherwise)),
                }
            }
            Step::Match { value, cases, otherwise } => {
                let value = self.scope().number(value)?;
                let cases = cases.iter().map(|(key, steps)| Ok((*key, self.block(steps)?)));
                let cases = cases.collect::<Result<_, CompileError>>()?;
                ops.push(Op::Match(value, cases, self.block(otherwise)?));
            }
            Step::For(it) => {
                let (from, to) = (self.scope().number(&it.from)?, self.scope().number(&it.to)?);
                let outer = self.locals.len();
                ops.push(Op::For {
                    slot: self.local_number(&it.name),
                    from,
                    to,
                    body: self.block(&it.steps)?,
                });
                self.locals.truncate(outer);
            }
            Step::Each(it) => {
                let outer = self.locals.len();
                ops.push(match &it.of {
                    Expr::Name(name)
                        if it.split.is_empty() && self.scope().place(name).is_err() =>
                    {
                        self.each_member(it, name)?
                    }
                    _ => self.each_field(it)?,
                });
                self.locals.truncate(outer);
            }
            Step::Run { routine, arguments } => self.run(routine, arguments, ops)?,
            simple => ops.push(self.simple(simple)?),
        }
        Ok(())
    }

    fn declare(&mut self, name: &str, value: Value) -> Op {
        match value {
            Value::Number(number) => Op::Set(self.local_number(name), number),
            Value::Text(text) => Op::SetText(self.local_text(name), text),
        }
    }

    fn each_field(&mut self, each: &step::Each) -> Result<Op, CompileError> {
        let (of, split) = (self.scope().text(&each.of)?, each.split.to_vec());
        let (item, index) = (self.local_text(&each.name), self.local_number("index"));
        Ok(Op::Each(Box::new(Each { item, index, of, split, body: self.block(&each.steps)? })))
    }

    fn each_member(&mut self, each: &step::Each, name: &str) -> Result<Op, CompileError> {
        let (slot, scope) = (self.local_number("index"), self.scope());
        let table = scope.table(name)?;
        let last = Number::Constant(table.members().len() as i32 - 1);
        let member = table::member_at(table, Number::Variable(slot));
        let mut body = vec![self.declare(&each.name, member)];
        each.steps.iter().try_for_each(|step| self.step(step, &mut body))?;
        Ok(Op::For { slot, from: Number::Constant(0), to: last, body: body.into() })
    }

    fn run(
        &mut self,
        name: &str,
        arguments: &Bindings,
        ops: &mut Vec<Op>,
    ) -> Result<(), CompileError> {
        let built_in =
            builtins::routine(name).filter(|_| !self.catalogue.routines.contains_key(name));
        if let Some((_, params, types, body)) = built_in {
            expect_arguments(name, params, arguments)?;
            let values =
                self.scope().typed(types, params.iter().map(|param| &arguments[*param]))?;
            ops.push(Op::RunBuiltIn(*body, values));
            return Ok(());
        }
        let Routine { params, body } = self.routine(name)?;
        expect_arguments(name, &Vec::from_iter(params.iter().map(|it| it.0.as_str())), arguments)?;
        for (param, place) in &params {
            ops.push(self.store(param, *place, &arguments[param])?);
        }
        ops.push(Op::Run(body));
        Ok(())
    }

    fn assignment(&self, target: &str, value: &Expr) -> Result<Op, CompileError> {
        let scope = self.scope();
        let Ok(Expr::Index(table, key)) = target.parse() else {
            return self.store(target, scope.place(target)?, value);
        };
        match scope.place(&table)? {
            Place::Table(slot) => {
                Ok(Op::SetTable(slot, Box::new([scope.text(&key)?, scope.text(value)?])))
            }
            Place::AxisTable(axis_table) => {
                Ok(Op::SetAxisTable(axis_table, scope.number(&key)?, scope.number(value)?))
            }
            _ => Err(CompileError::near(&table, format!("`{table}` is not a table"))),
        }
    }

    fn store(&self, name: &str, place: Place, value: &Expr) -> Result<Op, CompileError> {
        let scope = self.scope();
        match place {
            Place::Number(slot) if slots::GEOMETRY.contains(&slot) => {
                Ok(Op::SetGeometry(slot, scope.number(value)?))
            }
            Place::Number(slot) if !slots::READ_ONLY.contains(&slot) => {
                Ok(Op::Set(slot, scope.number(value)?))
            }
            Place::Text(slot) => Ok(Op::SetText(slot, scope.text(value)?)),
            _ => Err(CompileError::near(name, format!("`{name}` cannot be set"))),
        }
    }

    pub fn text_slot(&self, name: &str) -> Result<usize, CompileError> {
        match self.scope().place(name)? {
            Place::Text(slot) => Ok(slot),
            _ => Err(CompileError::near(name, format!("`{name}` is not a text"))),
        }
    }

    /// Compiles a step that is one operation and contains no other steps.
    fn simple(&self, step: &Step) -> Result<Op, CompileError> {
        let scope = self.scope();
        let or_variable =
            |expr: &Option<Expr>, slot| scope.number_or(expr.as_ref(), Number::Variable(slot));
        let or_constant =
            |expr: &Option<Expr>, value| scope.number_or(expr.as_ref(), Number::Constant(value));
        let group = |name: &str| self.symbols.group(name);
        let style = |words: &[String]| {
            words.join(" ").parse().map_err(|cause| CompileError::near("restyle", cause))
        };
        let fill = |it: &step::Fill, style| {
            Ok::<_, CompileError>(Op::Fill(Box::new(Fill {
                area: self.area(it.area())?,
                char: or_constant(&it.char, 0)?,
                stream: or_constant(&it.stream, 0)?,
                spare_protected: or_constant(&it.spare_protected, 0)?,
                style: it.style.unwrap_or(style),
            })))
        };
        Ok(match step {
            Step::Stop => Op::Stop,
            Step::Move(it) => {
                Op::Move(or_variable(&it.row, slots::ROW)?, or_variable(&it.col, slots::COL)?)
            }
            Step::Scroll(it) => {
                Op::Scroll(self.area(it.area())?.into(), it.toward, scope.number(&it.by)?)
            }
            Step::Erase(it) => fill(it, FillStyle::Colours)?,
            Step::Fill(it) => fill(it, FillStyle::Pen)?,
            Step::Copy(it) => Op::Copy(
                self.area(it.area())?.into(),
                scope.number(&it.to_row)?,
                scope.number(&it.to_col)?,
            ),
            Step::Restyle(it) => Op::Restyle(Box::new(Restyle {
                area: self.area(it.area())?,
                stream: or_constant(&it.stream, 0)?,
                set: style(&it.set)?,
                clear: style(&it.clear)?,
                toggle: style(&it.toggle)?,
            })),
            Step::Sample(it) => Op::Sample(self.area(it.area())?.into()),
            Step::Print(it) => Op::Print(scope.number(&it.char)?, or_constant(&it.times, 1)?),
            Step::Draw(it) => Op::Draw(self.draw(it)?.into()),
            Step::ClearDrawing => Op::ClearDrawing,
            Step::Resize(it) => {
                Op::Resize(or_variable(&it.rows, slots::ROWS)?, or_variable(&it.cols, slots::COLS)?)
            }
            Step::Reply(template) => Op::Reply(scope.template(template)?),
            Step::Mode(it) => Op::Mode {
                private: it.private,
                number: scope.number(&it.number)?,
                to: scope.number(&it.to)?,
            },
            Step::Divert(it) => Op::Divert(
                self.text_slot(&it.into)?,
                it.until.iter().map(|end| end.to_vec()).collect(),
            ),
            Step::Reset(name) => Op::Reset(group(name)?),
            Step::Save(it) => Op::Save(group(&it.group)?, or_constant(&it.at, 0)?),
            Step::Restore(it) => Op::Restore(group(&it.group)?, or_constant(&it.at, 0)?),
            Step::Push(name) => Op::Push(group(name)?),
            Step::Pop(name) => Op::Pop(group(name)?),
            Step::Forget(name) => Op::Forget(group(name)?),
            Step::Clear(name) => Op::Clear(scope.place(name)?),
            _ => unreachable!("`step` compiles the compound steps"),
        })
    }

    fn draw(&self, it: &step::Draw) -> Result<Draw, CompileError> {
        let scope = self.scope();
        let pair = |a, b| Ok::<_, CompileError>([scope.number(a)?, scope.number(b)?]);
        let at = pair(&it.x, &it.y)?;
        Ok(match ((&it.to_x, &it.to_y, &it.dashes), (&it.char, &it.width, &it.height)) {
            ((None, None, None), (None, None, None)) => Draw::Dot { at },
            ((Some(x), Some(y), dashes), (None, None, None)) => Draw::Line {
                from: at,
                to: pair(x, y)?,
                dashes: scope.number_or(dashes.as_ref(), Number::Constant(0))?,
            },
            ((None, None, None), (Some(char), Some(width), Some(height))) => {
                Draw::Glyph { at, size: pair(width, height)?, char: scope.number(char)? }
            }
            _ => {
                let cause = "a line has `to_x` and `to_y`; a glyph, `char`, `width` and `height`";
                return Err(CompileError::near("draw", cause));
            }
        })
    }

    fn area(&self, [top, left, bottom, right]: [Option<&Expr>; 4]) -> Result<Area, CompileError> {
        let scope = self.scope();
        Ok([
            scope.number_or(top, Number::Constant(1))?,
            scope.number_or(left, Number::Constant(1))?,
            scope.number_or(bottom, Number::Variable(slots::ROWS))?,
            scope.number_or(right, Number::Variable(slots::COLS))?,
        ])
    }
}

fn expect_arguments(routine: &str, params: &[&str], given: &Bindings) -> Result<(), CompileError> {
    match params.len() == given.len() && params.iter().all(|param| given.contains_key(*param)) {
        true => Ok(()),
        false => Err(CompileError::near(
            routine,
            format!("`{routine}` takes {{ {} }}", params.join(", ")),
        )),
    }
}
