//! Compiles one entry: its parameters, conditions and effect.

use vtproof_specs::expr::Expr;
use vtproof_specs::syntax::Introducer;
use vtproof_specs::{Catalogue, Entry};

use super::code::{Number, Op};
use super::compiler::Compiler;
use super::error::CompileError;
use super::expression::{Scope, given_name};
use super::flat::Code;
use crate::state::slots;
use crate::state::values::Place;

/// Where a numeric parameter goes.
#[derive(Debug)]
pub(crate) struct Binding {
    pub name: String,
    pub value: usize,
    pub given: usize,
    pub default: Number,
    /// Whether a 0 stands for itself, and not for the default.
    pub zero_counts: Number,
    /// The largest value that still makes a difference.
    pub last: Option<Number>,
}

/// A mode's storage.
#[derive(Debug)]
pub(crate) struct Mode {
    pub variable: Option<usize>,
    pub report: Option<Number>,
}

/// A compiled entry.
#[derive(Debug)]
pub(crate) struct Function {
    /// Its place in the catalogue.
    pub entry: usize,
    pub bindings: Vec<Binding>,
    pub text: Option<usize>,
    /// The slots of the names that it gets without declaring them: `index` in a list, `on` in a
    /// mode, `code` and `width` in text.
    pub implicit: [usize; 2],
    pub guard: Option<Number>,
    /// Whether all that it does is pass a fixed value to a mode, as SM and RM do.
    pub only_forwards: bool,
    pub code: Code,
    pub mode: Option<Mode>,
    pub de_facto: Vec<Number>,
    pub deviations: Vec<Number>,
    /// The conditions of its citations, each with its citation's place in the entry.
    pub cites: Vec<(usize, Number)>,
}

impl Compiler<'_> {
    pub(super) fn function(
        &mut self,
        index: usize,
        entry: &Entry,
    ) -> Result<Function, CompileError> {
        self.locals.clear();
        let implicit = match entry.shape().introducer {
            Introducer::Text => ["code", "width"],
            _ if entry.mode.is_some() => ["on", ""],
            _ => ["index", ""],
        };
        let implicit = implicit.map(|name| self.local_number(name));
        let bindings = self.bindings(entry)?;
        let mut texts = entry.shapes().filter_map(|shape| shape.payload.as_ref()?.param.as_ref());
        let text = texts.next().map(|name| self.local_text(name));

        let scope = self.scope();
        let conditions = |caveats: &[vtproof_specs::Caveat]| {
            let condition =
                |it: &vtproof_specs::Caveat| scope.number_or(it.when.as_ref(), Number::Constant(1));
            caveats.iter().map(condition).collect::<Result<Vec<_>, _>>()
        };
        let guard = entry.when.as_ref().map(|when| scope.number(when)).transpose()?;
        let (de_facto, deviations) = (conditions(&entry.de_facto)?, conditions(&entry.deviations)?);
        let cites = (entry.cites.values().enumerate())
            .filter_map(|(place, it)| {
                Some(scope.number(it.when.as_ref()?).map(|when| (place, when)))
            })
            .collect::<Result<_, _>>()?;
        let body = self.block(entry.effect.as_deref().unwrap_or_default())?;
        Ok(Function {
            entry: index,
            bindings,
            text,
            implicit,
            guard,
            de_facto,
            deviations,
            cites,
            mode: entry.mode.as_ref().map(|mode| self.mode(mode)).transpose()?,
            only_forwards: matches!(&*body, [Op::Mode { to: Number::Constant(_), .. }]),
            code: self.flatten(&body),
        })
    }

    fn bindings(&mut self, entry: &Entry) -> Result<Vec<Binding>, CompileError> {
        let mut bindings: Vec<Binding> = Vec::new();
        let choices = entry.shapes().filter_map(|shape| Some(shape.choice.as_ref()?.0.as_str()));
        for name in entry.shapes().flat_map(|shape| shape.params()).chain(choices) {
            if bindings.iter().any(|binding| binding.name == name) {
                continue;
            }
            let param = entry.params.get(name).cloned().unwrap_or_default();
            let [last, usual] = [&param.last, &param.usual]
                .map(|it| it.as_ref().map(|it| self.scope_without_locals().number(it)).transpose());
            usual?;
            bindings.push(Binding {
                last: last?,
                name: name.into(),
                default: self.scope().number_or(param.default.as_ref(), Number::Constant(0))?,
                zero_counts: self.scope().number_or(
                    param.zero_counts.as_ref(),
                    Number::Constant((!param.zero_is_default()).into()),
                )?,
                value: self.local_number(name),
                given: self.local_number(&given_name(name)),
            });
        }
        Ok(bindings)
    }

    pub(super) fn scope_without_locals(&self) -> Scope<'_> {
        Scope { locals: &[], ..self.scope() }
    }

    fn mode(&self, mode: &vtproof_specs::Mode) -> Result<Mode, CompileError> {
        let scope = self.scope_without_locals();
        let variable = match mode.variable.as_deref().map(|name| (name, scope.place(name))) {
            None => None,
            Some((_, Ok(Place::Number(slot)))) if !slots::READ_ONLY.contains(&slot) => Some(slot),
            Some((name, _)) => {
                return Err(CompileError::near(name, format!("`{name}` cannot hold a mode")));
            }
        };
        if mode.report.as_ref().is_some_and(|it| asks_about_modes(self.catalogue, it)) {
            return Err(CompileError::near("report", "a mode's report cannot ask about modes"));
        }
        Ok(Mode { variable, report: mode.report.as_ref().map(|it| scope.number(it)).transpose()? })
    }
}

/// A mode's report that asks about modes could recurse for ever.
fn asks_about_modes(catalogue: &Catalogue, expr: &Expr) -> bool {
    let asks = |part: &Expr| asks_about_modes(catalogue, part);
    match expr {
        Expr::Number(_) | Expr::Text(_) => false,
        Expr::Name(name) => catalogue.definitions.get(name).is_some_and(|it| asks(&it.value)),
        Expr::Index(_, key) => asks(key),
        Expr::Call(name, arguments) => name.ends_with("mode") || arguments.iter().any(asks),
        Expr::Binary(_, sides) => sides.iter().any(asks),
        Expr::Choice(parts) => parts.iter().any(asks),
    }
}
