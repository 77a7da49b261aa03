//! Compiles expressions: resolves names and checks types.

use vtproof_specs::expr::{Expr, Operator, Template};
use vtproof_specs::{Catalogue, Table};

use super::code::{Number, Text, Value, apply};
use super::error::CompileError;
use super::symbols::Symbols;
use super::table;
use crate::builtins::{Body, FUNCTIONS};
use crate::state::values::Place;

/// The names that an expression may use.
pub(crate) struct Scope<'a> {
    pub catalogue: &'a Catalogue,
    pub profile: &'a str,
    pub symbols: &'a Symbols,
    /// Innermost last.
    pub locals: &'a [(String, Place)],
}

/// The hidden local that records whether a parameter was present.
pub(super) fn given_name(param: &str) -> String {
    format!("given({param})")
}

impl Scope<'_> {
    pub fn place(&self, name: &str) -> Result<Place, CompileError> {
        let local =
            self.locals.iter().rev().find(|(local, _)| local == name).map(|(_, place)| place);
        local
            .or(self.symbols.places.get(name))
            .copied()
            .ok_or_else(|| CompileError::unknown("variable", name))
    }

    pub fn table(&self, name: &str) -> Result<&Table, CompileError> {
        self.catalogue.tables.get(name).ok_or_else(|| CompileError::unknown("table", name))
    }

    pub fn number(&self, expr: &Expr) -> Result<Number, CompileError> {
        self.value(expr)?.into_number()
    }

    pub fn number_or(&self, expr: Option<&Expr>, default: Number) -> Result<Number, CompileError> {
        expr.map_or(Ok(default), |expr| self.number(expr))
    }

    pub fn text(&self, expr: &Expr) -> Result<Text, CompileError> {
        self.value(expr).map(Value::into_text)
    }

    pub fn template(&self, template: &Template) -> Result<Text, CompileError> {
        template.0.iter().map(|part| self.text(part)).collect::<Result<_, _>>().map(Text::Join)
    }

    pub fn value(&self, expr: &Expr) -> Result<Value, CompileError> {
        Ok(match expr {
            Expr::Number(value) => Number::Constant(*value).into(),
            Expr::Text(bytes) => Text::Literal(bytes.clone()).into(),
            Expr::Name(name) => match (self.place(name), name.as_str()) {
                (Ok(Place::Number(slot)), _) => Number::Variable(slot).into(),
                (Ok(Place::Text(slot)), _) => Text::Variable(slot).into(),
                (Ok(_), _) => {
                    return Err(CompileError::near(name, format!("`{name}` needs a [key]")));
                }
                (Err(_), "last_col") => Number::LastCol.into(),
                (Err(_), "terminator") => Text::Terminator.into(),
                (Err(error), _) => {
                    let definition = self.catalogue.definitions.get(name).ok_or(error)?;
                    let value = Scope { locals: &[], ..*self }.value(&definition.value);
                    value.map_err(|error| error.within(&definition.origin))?
                }
            },
            Expr::Index(name, key) if self.place(name).is_err() => {
                table::look_up(name, self.table(name)?, None, self.text(key)?)?
            }
            Expr::Index(name, key) => match self.place(name)? {
                Place::Table(slot) => Text::Table(slot, Box::new(self.text(key)?)).into(),
                Place::AxisTable(axis_table) => {
                    Number::AxisTable(axis_table, Box::new(self.number(key)?)).into()
                }
                _ => return Err(CompileError::near(name, format!("`{name}` is not a table"))),
            },
            Expr::Call(name, arguments) => self.call(name, arguments)?,
            Expr::Binary(operator, sides) => {
                binary(*operator, self.value(&sides[0])?, self.value(&sides[1])?)?
            }
            Expr::Choice(parts) => {
                let condition = self.number(&parts[0])?;
                match (self.value(&parts[1])?, self.value(&parts[2])?) {
                    (Value::Number(a), Value::Number(b)) => {
                        Number::Choice(Box::new([condition, a, b])).into()
                    }
                    (a, b) => {
                        Text::Choice(condition, Box::new([a.into_text(), b.into_text()])).into()
                    }
                }
            }
        })
    }

    fn call(&self, name: &str, arguments: &[Expr]) -> Result<Value, CompileError> {
        let pair = |a, b| Ok::<_, CompileError>(Box::new([self.number(a)?, self.number(b)?]));
        let number = match (name, arguments) {
            ("min", [a, b]) => Number::Min(pair(a, b)?),
            ("max", [a, b]) => Number::Max(pair(a, b)?),
            ("clamp", [value, low, high]) => {
                Number::Min(Box::new([Number::Max(pair(value, low)?), self.number(high)?]))
            }
            ("mode" | "private_mode", [number]) => Number::ModeReport {
                private: name == "private_mode",
                number: self.number(number)?.into(),
            },
            ("in", [member, Expr::Name(name)]) => {
                table::contains(self.table(name)?, self.text(member)?)
            }
            (".", [Expr::Index(name, key), Expr::Name(field)]) => {
                return table::look_up(name, self.table(name)?, Some(field), self.text(key)?);
            }
            ("translate", [code]) => Number::Translate(self.number(code)?.into()),
            ("given", [Expr::Name(param)]) => match self.place(&given_name(param)) {
                Ok(Place::Number(slot)) => Number::Variable(slot),
                _ => return Err(CompileError::unknown("numeric parameter", param)),
            },
            ("profile" | "charset" | "depth", [Expr::Text(id)]) => {
                self.named(name, &String::from_utf8_lossy(id))?
            }
            _ => return self.builtin_call(name, arguments),
        };
        Ok(number.into())
    }

    /// The functions whose argument names something in the catalogue.
    fn named(&self, function: &str, id: &str) -> Result<Number, CompileError> {
        match function {
            "profile" if self.catalogue.profiles.contains_key(id) => Ok(Number::Constant(
                self.catalogue.lineage(self.profile).any(|it| it.id == id).into(),
            )),
            "charset" => self
                .catalogue
                .charset_number(id)
                .map(Number::Constant)
                .ok_or_else(|| CompileError::unknown(function, id)),
            "depth" => self.symbols.group(id).map(Number::Depth),
            _ => Err(CompileError::unknown(function, id)),
        }
    }

    /// Arguments whose types are given by a letter each: `n` for a number, `t` for a text.
    pub fn typed<'e>(
        &self,
        types: &str,
        arguments: impl Iterator<Item = &'e Expr>,
    ) -> Result<Box<[Value]>, CompileError> {
        let typed = |(kind, argument)| match kind {
            'n' => self.number(argument).map(Value::Number),
            _ => self.text(argument).map(Value::Text),
        };
        types.chars().zip(arguments).map(typed).collect()
    }

    fn builtin_call(&self, name: &str, arguments: &[Expr]) -> Result<Value, CompileError> {
        let fits = |it: &&(&str, &str, Body)| it.0 == name && it.1.len() == arguments.len();
        let Some((_, types, body)) = FUNCTIONS.iter().find(fits) else {
            let cause = format!("no function `{name}` takes these {} arguments", arguments.len());
            return Err(CompileError::near(name, cause));
        };
        let arguments = self.typed(types, arguments.iter())?;
        Ok(match *body {
            Body::Number(function) => Number::Call(function, arguments).into(),
            Body::Text(function) => Text::Call(function, arguments).into(),
        })
    }
}

fn binary(operator: Operator, left: Value, right: Value) -> Result<Value, CompileError> {
    Ok(match (operator, left, right) {
        (_, Value::Number(Number::Constant(a)), Value::Number(Number::Constant(b))) => {
            Number::Constant(apply(operator, a, b)).into()
        }
        (_, Value::Number(a), Value::Number(b)) => {
            Number::Binary(operator, Box::new([a, b])).into()
        }
        (Operator::Add, a, b) => Text::Join(vec![a.into_text(), b.into_text()]).into(),
        (Operator::Equal | Operator::NotEqual, a, b) => {
            let same = Number::SameText(Box::new([a.into_text(), b.into_text()]));
            Number::Binary(operator, Box::new([same, Number::Constant(1)])).into()
        }
        _ => return Err(CompileError::near("", "only `+`, `==` and `!=` work on text")),
    })
}

impl Value {
    fn into_number(self) -> Result<Number, CompileError> {
        match self {
            Self::Number(number) => Ok(number),
            Self::Text(_) => {
                Err(CompileError::near("", "a text stands where a number is needed; use number()"))
            }
        }
    }

    fn into_text(self) -> Text {
        match self {
            Self::Number(number) => Text::Decimal(number),
            Self::Text(text) => text,
        }
    }
}

impl From<Number> for Value {
    fn from(number: Number) -> Self {
        Self::Number(number)
    }
}

impl From<Text> for Value {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}
