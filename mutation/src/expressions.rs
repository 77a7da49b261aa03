//! Faults in an expression.

use vtproof_specs::expr::{Expr, Operator};

use crate::mutant::{Kind, Variant};

/// What the expression's place makes of it.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Plain,
    Condition,
    /// A place or a count.
    Bound,
}

pub fn binary(operator: Operator, left: Expr, right: Expr) -> Expr {
    Expr::Binary(operator, Box::new([left, right]))
}

pub fn variants(expr: &Expr, role: Role) -> Vec<Variant<Expr>> {
    let told =
        |(kind, value)| Variant::new(kind, format!("{} => {}", spell(expr), spell(&value)), value);
    let mut all = Vec::from_iter(own(expr, role).into_iter().map(told));
    for place in 0..parts(&mut expr.clone()).len() {
        let inner = variants(&parts(&mut expr.clone())[place], role_of_part(expr, place));
        all.extend(inner.into_iter().map(|it| it.within(expr, |expr, it| parts(expr)[place] = it)));
    }
    all
}

fn own(expr: &Expr, role: Role) -> Vec<(Kind, Expr)> {
    use Operator::*;
    let name = |name: &str| Expr::Name(name.into());
    let mut all = match role {
        Role::Plain => Vec::new(),
        Role::Condition => vec![(Kind::Condition, binary(Equal, expr.clone(), Expr::Number(0)))],
        Role::Bound => [Add, Subtract]
            .map(|it| (Kind::Bound, binary(it, expr.clone(), Expr::Number(1))))
            .into(),
    };
    let compared = |operator, sides: &[Expr; 2]| {
        Some((Kind::Bound, Expr::Binary(operator, sides.clone().into())))
    };
    all.extend(match expr {
        Expr::Name(it) if it == "top" || it == "left" => Some((Kind::Margin, Expr::Number(1))),
        Expr::Name(it) if it == "bottom" => Some((Kind::Margin, name("rows"))),
        Expr::Name(it) if it == "right" => Some((Kind::Margin, name("cols"))),
        Expr::Binary(Less, sides) => compared(LessOrEqual, sides),
        Expr::Binary(LessOrEqual, sides) => compared(Less, sides),
        Expr::Binary(Greater, sides) => compared(GreaterOrEqual, sides),
        Expr::Binary(GreaterOrEqual, sides) => compared(Greater, sides),
        _ => None,
    });
    all
}

fn parts(expr: &mut Expr) -> &mut [Expr] {
    match expr {
        Expr::Number(_) | Expr::Text(_) | Expr::Name(_) => &mut [],
        Expr::Index(_, key) => std::slice::from_mut(key),
        Expr::Call(_, arguments) => arguments,
        Expr::Binary(_, sides) => &mut sides[..],
        Expr::Choice(parts) => &mut parts[..],
    }
}

fn role_of_part(expr: &Expr, place: usize) -> Role {
    match (expr, place) {
        (Expr::Choice(_), 0) | (Expr::Binary(Operator::And | Operator::Or, _), _) => {
            Role::Condition
        }
        (Expr::Call(name, _), 1..) if ["min", "max", "clamp"].contains(&&**name) => Role::Bound,
        _ => Role::Plain,
    }
}

/// Much as the catalogue writes it.
pub fn spell(expr: &Expr) -> String {
    let nested = |part: &Expr| match part {
        Expr::Binary(..) | Expr::Choice(_) => format!("({})", spell(part)),
        _ => spell(part),
    };
    match expr {
        Expr::Number(number) => number.to_string(),
        Expr::Text(text) => format!("'{}'", vtproof_reports::visible(text)),
        Expr::Name(name) => name.clone(),
        Expr::Index(table, key) => format!("{table}[{}]", spell(key)),
        Expr::Call(name, arguments) => {
            format!("{name}({})", Vec::from_iter(arguments.iter().map(spell)).join(", "))
        }
        Expr::Binary(Operator::Equal, sides) if sides[1] == Expr::Number(0) => {
            format!("not {}", nested(&sides[0]))
        }
        Expr::Binary(operator, sides) => {
            format!("{} {operator} {}", nested(&sides[0]), nested(&sides[1]))
        }
        Expr::Choice(parts) => {
            format!("{} ? {} : {}", nested(&parts[0]), nested(&parts[1]), nested(&parts[2]))
        }
    }
}
