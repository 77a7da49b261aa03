//! Faults in a list of steps.

use vtproof_specs::expr::Expr;
use vtproof_specs::step::Step;

use crate::expressions::{self, Role, spell};
use crate::mutant::{Kind, Variant};

type Slot<'a> = (String, Role, &'a mut Expr);

pub fn variants(steps: &[Step]) -> Vec<Variant<Vec<Step>>> {
    let (whole, mut all) = (steps.to_vec(), Vec::new());
    for (place, step) in steps.iter().enumerate() {
        let dropped =
            name(step).map(|name| Variant::new(Kind::Step, format!("without {name}"), ()));
        all.extend(dropped.map(|it| it.within(&whole, |steps, ()| drop(steps.remove(place)))));
        all.extend(
            inside(step).into_iter().map(|it| it.within(&whole, |steps, it| steps[place] = it)),
        );
    }
    all
}

fn inside(step: &Step) -> Vec<Variant<Step>> {
    let (mut copy, mut all) = (step.clone(), Vec::new());
    if let Step::Set(bindings) = step {
        for (target, value) in bindings {
            let mut rest = bindings.clone();
            rest.shift_remove(target);
            all.push(Variant::new(
                Kind::Step,
                format!("without set {target}: {}", spell(value)),
                Step::Set(rest),
            ));
        }
    }
    for (place, (label, role, expr)) in slots(&mut copy).into_iter().enumerate() {
        for mut variant in expressions::variants(expr, role) {
            variant.fault = format!("{label} {}", variant.fault);
            all.push(variant.within(step, |step, it| *slots(step).swap_remove(place).2 = it));
        }
    }
    for (place, block) in blocks(&mut copy).into_iter().enumerate() {
        let put = |step: &mut Step, it| *blocks(step).swap_remove(place) = it;
        all.extend(variants(block).into_iter().map(|it| it.within(step, put)));
    }
    all
}

/// For a step that is dropped whole. Others declare names, or lose their parts one at a time.
fn name(step: &Step) -> Option<String> {
    let operation = || format!("{step:?}").split('(').next().unwrap_or_default().to_lowercase();
    Some(match step {
        Step::Set(_) | Step::Let(_) | Step::For(_) | Step::Each(_) => return None,
        Step::If { .. } | Step::Match { .. } => return None,
        Step::Run { routine, .. } => routine.clone(),
        Step::Reset(it) | Step::Push(it) | Step::Pop(it) | Step::Forget(it) | Step::Clear(it) => {
            format!("{} {it}", operation())
        }
        _ => operation(),
    })
}

fn blocks(step: &mut Step) -> Vec<&mut Vec<Step>> {
    match step {
        Step::For(it) => vec![&mut it.steps],
        Step::Each(it) => vec![&mut it.steps],
        Step::If { then, otherwise, .. } => vec![then, otherwise],
        Step::Match { cases, otherwise, .. } => cases.values_mut().chain([otherwise]).collect(),
        _ => Vec::new(),
    }
}

/// A step's own expressions, each with where it stands.
fn slots(step: &mut Step) -> Vec<Slot<'_>> {
    let operation = name(step).unwrap_or("for".into());
    macro_rules! fields {
        ($it:ident: $($role:ident $($field:ident)+),+) => {{
            let all = [$($((stringify!($field), Role::$role, Option::<&mut Expr>::from(&mut $it.$field))),+),+];
            let given = all.into_iter().filter_map(|(field, role, expr)| Some((format!("{operation} {field}"), role, expr?)));
            given.collect()
        }};
    }
    match step {
        Step::Set(it) | Step::Let(it) | Step::Append(it) | Step::Run { arguments: it, .. } => {
            it.iter_mut().map(|(name, expr)| (format!("in {name}"), Role::Plain, expr)).collect()
        }
        Step::For(it) => fields!(it: Bound from to),
        Step::Each(it) => fields!(it: Plain of),
        Step::Move(it) => fields!(it: Bound row col),
        Step::Scroll(it) => fields!(it: Bound top left bottom right by),
        Step::Erase(it) | Step::Fill(it) => {
            fields!(it: Bound top left bottom right, Condition stream spare_protected, Plain char)
        }
        Step::Copy(it) => fields!(it: Bound top left bottom right to_row to_col),
        Step::Restyle(it) => fields!(it: Bound top left bottom right, Condition stream),
        Step::Sample(it) => fields!(it: Bound top left bottom right),
        Step::Print(it) => fields!(it: Bound times, Plain char),
        Step::Draw(it) => fields!(it: Bound x y to_x to_y, Plain dashes width height),
        Step::Resize(it) => fields!(it: Bound rows cols),
        Step::Mode(it) => fields!(it: Condition to),
        Step::Save(it) | Step::Restore(it) => fields!(it: Plain at),
        Step::Reply(it) => {
            it.0.iter_mut().map(|expr| ("in reply".into(), Role::Plain, expr)).collect()
        }
        Step::If { condition, .. } => vec![("if".into(), Role::Condition, condition)],
        Step::Match { value, .. } => vec![("match".into(), Role::Plain, value)],
        _ => Vec::new(),
    }
}
