//! The mutants of a catalogue.

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

use vtproof_corpus::Flow;
use vtproof_emulator::parser::flaw::Flaw;
use vtproof_specs::expr::{Expr, Operator};
use vtproof_specs::step::Step;
use vtproof_specs::{Catalogue, Entry, Initial, Variable};

use crate::expressions::{self, Role, binary, spell};
use crate::{effects, flaws};

/// The emulator runs this routine of its own accord.
pub(crate) const WRAP: &str = "wrap";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Step,
    Bound,
    Margin,
    Condition,
    Value,
    Group,
    Parser,
}

/// Something with one fault in it.
pub(crate) struct Variant<T> {
    pub kind: Kind,
    pub fault: String,
    pub value: T,
}

pub(crate) enum Change {
    Entry(Box<Entry>),
    Routine(Vec<Step>),
    Condition(Expr),
    Variable(Variable),
    Parser(Flaw),
}

pub struct Mutant {
    /// As in `CUU: top => 1`.
    pub id: String,
    /// The entry, routine, condition or variable that is changed.
    pub owner: String,
    pub file: String,
    pub kind: Kind,
    pub(crate) change: Change,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(match self {
            Self::Step => "a step dropped",
            Self::Bound => "a bound off by one, or a parameter that wraps",
            Self::Margin => "a margin swapped for the screen's edge",
            Self::Condition => "a condition negated",
            Self::Value => "a default or an initial value changed",
            Self::Group => "a variable left out of a reset or a save",
            Self::Parser => "a transition or a field of the parser",
        })
    }
}

impl<T> Variant<T> {
    pub fn new(kind: Kind, fault: String, value: T) -> Self {
        Self { kind, fault, value }
    }

    /// The same fault in a copy of the whole that it is a part of.
    pub fn within<W: Clone>(self, whole: &W, put: impl FnOnce(&mut W, T)) -> Variant<W> {
        let mut value = whole.clone();
        put(&mut value, self.value);
        Variant::new(self.kind, self.fault, value)
    }
}

impl Mutant {
    pub(crate) fn catalogue(&self, original: &Arc<Catalogue>) -> Arc<Catalogue> {
        let mut catalogue = Catalogue::clone(original);
        match &self.change {
            Change::Entry(entry) => catalogue.entries[&self.owner] = Entry::clone(entry),
            Change::Routine(steps) => catalogue.routines[&self.owner].steps = steps.clone(),
            Change::Condition(value) => catalogue.definitions[&self.owner].value = value.clone(),
            Change::Variable(variable) => catalogue.variables[&self.owner] = variable.clone(),
            Change::Parser(_) => {}
        }
        catalogue.into()
    }
}

/// Every mutant. What no entry uses is kept only for overlays, and is no part of the reference.
pub fn population(catalogue: &Catalogue) -> Vec<Mutant> {
    let flows = Flow::of_entries(catalogue);
    let is_used = |name: &str| name == WRAP || flows.iter().any(|it| it.uses.contains(name));
    let mut all = Population::default();
    for (id, entry) in &catalogue.entries {
        all.add(id, entry.origin.file_name(), of_entry(entry), |it| Change::Entry(it.into()));
    }
    for (name, it) in catalogue.routines.iter().filter(|it| is_used(it.0)) {
        all.add(name, it.origin.file_name(), effects::variants(&it.steps), Change::Routine);
    }
    for (name, it) in catalogue.definitions.iter().filter(|it| is_used(it.0)) {
        all.add(
            name,
            it.origin.file_name(),
            expressions::variants(&it.value, Role::Plain),
            Change::Condition,
        );
    }
    // A choice's variable has any of its values by right.
    let is_chosen = |name: &String| catalogue.choices.values().any(|it| it.variable == *name);
    for (name, it) in catalogue.variables.iter().filter(|it| !is_chosen(it.0)) {
        all.add(name, it.origin.file_name(), of_variable(it), Change::Variable);
    }
    all.add("parser", "the parser", flaws::variants(), Change::Parser);
    all.mutants
}

#[derive(Default)]
struct Population {
    mutants: Vec<Mutant>,
    repeats: HashMap<String, usize>,
}

impl Population {
    fn add<T>(
        &mut self,
        owner: &str,
        file: &str,
        variants: Vec<Variant<T>>,
        change: fn(T) -> Change,
    ) {
        for Variant { kind, fault, value } in variants {
            let mut id = format!("{owner}: {fault}");
            if let count @ 2.. =
                *self.repeats.entry(id.clone()).and_modify(|it| *it += 1).or_insert(1)
            {
                id += &format!(" #{count}");
            }
            self.mutants.push(Mutant {
                id,
                owner: owner.into(),
                file: file.into(),
                kind,
                change: change(value),
            });
        }
    }
}

fn of_entry(entry: &Entry) -> Vec<Variant<Entry>> {
    let steps = effects::variants(entry.effect.as_deref().unwrap_or_default()).into_iter();
    let mut all =
        Vec::from_iter(steps.map(|it| it.within(entry, |entry, it| entry.effect = Some(it))));
    // Without either, an entry only names what the parser or the printer does.
    if entry.effect.is_none() && entry.mode.is_none() {
        return all;
    }
    let guards = entry.when.iter().flat_map(|it| expressions::variants(it, Role::Condition));
    all.extend(guards.map(|it| it.within(entry, |entry, it| entry.when = Some(it))));
    let is_idle = entry.effect.as_ref().is_none_or(Vec::is_empty);
    for (name, param) in entry.params.iter().filter(|_| !is_idle) {
        let changed = binary(
            Operator::Add,
            param.default.clone().unwrap_or(Expr::Number(0)),
            Expr::Number(1),
        );
        let default =
            Variant::new(Kind::Value, format!("default of {name} => {}", spell(&changed)), changed);
        all.push(default.within(entry, |entry, it| entry.params[name].default = Some(it)));
        if param.zero_is_default() {
            let zero = Variant::new(
                Kind::Value,
                format!("0 in {name} is not the default"),
                Expr::Number(1),
            );
            all.push(zero.within(entry, |entry, it| entry.params[name].zero_counts = Some(it)));
        }
        let wrapped = binary(Operator::Remainder, Expr::Name(name.clone()), Expr::Number(256));
        let step = Step::Set([(name.clone(), wrapped)].into());
        let wraps = Variant::new(Kind::Bound, format!("{name} wraps at 256"), step);
        all.push(
            wraps.within(entry, |entry, it| entry.effect.get_or_insert_default().insert(0, it)),
        );
    }
    all
}

fn of_variable(variable: &Variable) -> Vec<Variant<Variable>> {
    let changed = match &variable.initial {
        Initial::Number(value @ (0 | 1)) => Some(Initial::Number(1 - value)),
        Initial::Number(value) => Some(Initial::Number(value + 1)),
        Initial::Text(text) => Some(Initial::Text(format!("{text}1"))),
        Initial::Table(_) => None,
    };
    let initial = changed.map(|it| {
        Variant::new(Kind::Value, "starts otherwise".into(), it)
            .within(variable, |variable, it| variable.initial = it)
    });
    let groups = variable.groups.iter().enumerate().map(|(place, group)| {
        Variant::new(Kind::Group, format!("left out of {group}"), place)
            .within(variable, |variable, place| drop(variable.groups.remove(place)))
    });
    initial.into_iter().chain(groups).collect()
}
