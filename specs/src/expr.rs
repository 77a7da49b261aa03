//! Expressions and templates, parsed but not yet bound to any state.

use std::str::FromStr;

use crate::Bytes;
use crate::scalar::{deserialize_from_str, scalar_schema};

/// Bounds the parser's recursion and the depth of the tree that it builds.
const MAX_NODES: usize = 256;

/// An expression.
#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    Number(i32),
    Text(Vec<u8>),
    Name(String),
    Index(String, Box<Expr>),
    /// Also `a in b`, as a call of `in`, and `a[key].b`, as a call of `.`.
    Call(String, Vec<Expr>),
    Binary(Operator, Box<[Expr; 2]>),
    /// Condition, value if true, value if false.
    Choice(Box<[Expr; 3]>),
}

/// A binary operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Or,
    And,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    BitOr,
    BitAnd,
    ShiftLeft,
    ShiftRight,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

const NOT_PRECEDENCE: u8 = 3;
const IN_PRECEDENCE: u8 = 4;
const MINUS_PRECEDENCE: u8 = 10;

/// Spelling and precedence; a spelling comes before any that is a prefix of it.
const OPERATORS: [(&str, Operator, u8); 17] = [
    ("or", Operator::Or, 1),
    ("and", Operator::And, 2),
    ("<<", Operator::ShiftLeft, 7),
    (">>", Operator::ShiftRight, 7),
    ("==", Operator::Equal, 4),
    ("!=", Operator::NotEqual, 4),
    ("<=", Operator::LessOrEqual, 4),
    (">=", Operator::GreaterOrEqual, 4),
    ("<", Operator::Less, 4),
    (">", Operator::Greater, 4),
    ("|", Operator::BitOr, 5),
    ("&", Operator::BitAnd, 6),
    ("+", Operator::Add, 8),
    ("-", Operator::Subtract, 8),
    ("*", Operator::Multiply, 9),
    ("/", Operator::Divide, 9),
    ("%", Operator::Remainder, 9),
];

impl std::fmt::Display for Operator {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(OPERATORS.iter().find(|it| it.1 == *self).map_or("", |it| it.0))
    }
}

impl FromStr for Expr {
    type Err = String;

    fn from_str(source: &str) -> Result<Self, String> {
        let mut reader = Reader { rest: source, nodes: 0 };
        let expr = reader.choice().and_then(|expr| match reader.rest.trim() {
            "" => Ok(expr),
            rest => Err(format!("unexpected {rest:?}")),
        });
        expr.map_err(|cause| format!("{cause} in the expression {source:?}"))
    }
}

deserialize_from_str!(Expr, "an expression");
scalar_schema!(Expr, {
    "description": "An expression over parameters and variables.",
    "type": ["string", "integer", "boolean"],
});

/// Text with `{expressions}` in it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Template(pub Vec<Expr>);

impl FromStr for Template {
    type Err = String;

    fn from_str(source: &str) -> Result<Self, String> {
        let mut parts = Vec::new();
        let mut reader = Reader { rest: source, nodes: 0 };
        while let Some(brace) = reader.rest.find(['{', '}']) {
            let (before, rest) = reader.rest.split_at(brace);
            parts.push(literal(before));
            if rest.starts_with("{{") || rest.starts_with("}}") {
                parts.push(literal(&rest[..1]));
                reader.rest = &rest[2..];
                continue;
            }
            reader.rest = rest;
            let part = reader.enclosed("{", "}").map_err(|cause| {
                format!("{cause} in the template {source:?} (write a literal brace twice)")
            })?;
            parts.push(part);
        }
        parts.push(literal(reader.rest));
        parts.retain(|part| *part != Expr::Text(Vec::new()));
        Ok(Self(parts))
    }
}

deserialize_from_str!(Template, "a template");
scalar_schema!(Template, {
    "description": "Text with {expressions} in it; {{ and }} are braces.",
    "type": ["string", "number", "boolean"],
});

pub(crate) fn literal(text: &str) -> Expr {
    let Ok(bytes) = text.parse::<Bytes>();
    Expr::Text(bytes.to_vec())
}

fn binary(operator: Operator, left: Expr, right: Expr) -> Expr {
    Expr::Binary(operator, Box::new([left, right]))
}

fn is_name_char(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

struct Reader<'a> {
    rest: &'a str,
    nodes: usize,
}

impl<'a> Reader<'a> {
    fn word(&mut self) -> &'a str {
        let word;
        (word, self.rest) =
            self.rest.split_at(self.rest.find(|c| !is_name_char(c)).unwrap_or(self.rest.len()));
        word
    }

    fn take(&mut self, token: &str) -> bool {
        self.rest = self.rest.trim_start();
        let Some(rest) = self.rest.strip_prefix(token) else { return false };
        let splits_a_name = token.ends_with(is_name_char) && rest.starts_with(is_name_char);
        if !splits_a_name {
            self.rest = rest;
        }
        !splits_a_name
    }

    fn expect(&mut self, token: &str) -> Result<(), String> {
        if self.take(token) { Ok(()) } else { Err(format!("expected `{token}`")) }
    }

    fn enclosed(&mut self, open: &str, close: &str) -> Result<Expr, String> {
        self.expect(open)?;
        let inner = self.choice()?;
        self.expect(close)?;
        Ok(inner)
    }

    fn choice(&mut self) -> Result<Expr, String> {
        let condition = self.operators(0)?;
        if !self.rest.trim_start().starts_with('?') {
            return Ok(condition);
        }
        let if_true = self.enclosed("?", ":")?;
        Ok(Expr::Choice(Box::new([condition, if_true, self.choice()?])))
    }

    fn operators(&mut self, above_precedence: u8) -> Result<Expr, String> {
        let mut left = self.operand()?;
        loop {
            let before = self.rest;
            if IN_PRECEDENCE > above_precedence && self.take("in") {
                left = Expr::Call("in".into(), vec![left, self.operand()?]);
                continue;
            }
            let next = self.rest.trim_start().bytes().next();
            let mut alike = OPERATORS.iter().filter(|it| it.0.bytes().next() == next);
            match alike.find(|(token, ..)| self.take(token)) {
                Some(&(_, operator, precedence)) if precedence > above_precedence => {
                    left = binary(operator, left, self.operators(precedence)?);
                }
                _ => {
                    self.rest = before;
                    return Ok(left);
                }
            }
        }
    }

    fn operand(&mut self) -> Result<Expr, String> {
        self.nodes += 1;
        if self.nodes > MAX_NODES {
            return Err(format!("more than {MAX_NODES} terms"));
        }
        if self.take("not") {
            return Ok(binary(Operator::Equal, self.operators(NOT_PRECEDENCE)?, Expr::Number(0)));
        }
        if self.take("-") {
            return Ok(binary(
                Operator::Subtract,
                Expr::Number(0),
                self.operators(MINUS_PRECEDENCE)?,
            ));
        }
        if self.take("'") {
            let (text, rest) = self.rest.split_once('\'').ok_or("a quote is not closed")?;
            self.rest = rest;
            return Ok(literal(text));
        }
        self.rest = self.rest.trim_start();
        if self.rest.starts_with('(') {
            return self.enclosed("(", ")");
        }
        let word = self.word();
        match word {
            "" => Err("expected a value".into()),
            "true" | "false" => Ok(Expr::Number((word == "true").into())),
            _ if word.starts_with(|c: char| c.is_ascii_digit()) => word
                .strip_prefix("0x")
                .map_or_else(|| word.parse(), |digits| i32::from_str_radix(digits, 16))
                .map(Expr::Number)
                .map_err(|_| format!("`{word}` is not a 32-bit number")),
            _ if self.rest.starts_with('[') => {
                let row = Expr::Index(word.into(), Box::new(self.enclosed("[", "]")?));
                Ok(match self.take(".") {
                    true => Expr::Call(".".into(), vec![row, Expr::Name(self.word().into())]),
                    false => row,
                })
            }
            _ if self.take("(") => self.arguments().map(|list| Expr::Call(word.into(), list)),
            _ => Ok(Expr::Name(word.into())),
        }
    }

    fn arguments(&mut self) -> Result<Vec<Expr>, String> {
        let mut arguments = vec![self.choice()?];
        while self.take(",") {
            arguments.push(self.choice()?);
        }
        self.expect(")")?;
        Ok(arguments)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(source: &str) -> Expr {
        source.parse().unwrap()
    }

    #[test]
    fn operators_bind_as_documented() {
        assert_eq!(parse("a or b and not c == 1"), parse("a or (b and (not (c == 1)))"));
        assert_eq!(parse("a - b - c * d"), parse("(a - b) - (c * d)"));
        assert_eq!(parse("a & 1 == b << 2"), parse("(a & 1) == (b << 2)"));
        assert_eq!(parse("not a + 1 in b and c"), parse("(not ((a + 1) in b)) and c"));
        assert_eq!(parse("a ? b : c ? d : e"), parse("a ? b : (c ? d : e)"));
    }

    #[test]
    fn a_name_may_begin_with_a_keyword() {
        assert_eq!(parse("notch"), Expr::Name("notch".into()));
        assert!("a origin".parse::<Expr>().is_err());
    }

    #[test]
    fn deep_nesting_is_refused() {
        let error = "(".repeat(100_000).parse::<Expr>().unwrap_err();
        assert!(error.starts_with("more than 256 terms"));
    }

    #[test]
    fn templates_mix_text_braces_and_expressions() {
        let Template(parts) = "a{{{n}".parse().unwrap();
        assert_eq!(parts, [literal("a"), literal("{"), Expr::Name("n".into())]);
        assert!("a}".parse::<Template>().is_err());
    }
}
