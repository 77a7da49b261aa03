//! Checks across files: that names refer to something, and that entries are complete.

use std::collections::HashSet;

use indexmap::IndexMap;

use crate::expr::Expr;
use crate::syntax::{FieldValue, Introducer};
use crate::{Catalogue, Choice, Citation, Dialect, Entry, Error, Initial, Origin};

/// How large a constant or a condition may be, with those that it names written out.
const MAX_TERMS: usize = 512;

pub(crate) fn references(catalogue: &Catalogue) -> Result<(), Error> {
    for profile in catalogue.profiles.values() {
        check_defined(&profile.origin, "profile", &profile.extends, &catalogue.profiles)?;
        check_defined(&profile.origin, "variable", profile.initial.keys(), &catalogue.variables)?;
        if catalogue.lineage(&profile.id).any(|it| it.extends.as_ref() == Some(&profile.id)) {
            return Err(profile.origin.error("the profile extends itself"));
        }
    }
    for level in catalogue.levels.values() {
        check_defined(&level.origin, "level", &level.extends, &catalogue.levels)?;
        check_defined(&level.origin, "entry", &level.entries, &catalogue.entries)?;
    }
    for entry in catalogue.entries.values() {
        let origin = &entry.origin;
        let of_examples = entry.examples.iter().flat_map(|example| &example.profile);
        check_defined(
            origin,
            "profile",
            entry.profiles.iter().chain(of_examples),
            &catalogue.profiles,
        )?;
        check_defined(origin, "source", &entry.sources, &catalogue.sources)?;
        check_contexts(catalogue, origin, entry.cases.iter().flat_map(|it| &it.contexts))?;
        let cited = entry.examples.iter().flat_map(|example| &example.cite);
        let shared = cited.filter(|key| !entry.cites.contains_key(*key));
        check_defined(origin, "citation", shared, &catalogue.citations)?;
        entry.cites.values().try_for_each(|it| check_citation(catalogue, origin, it))?;
        well_formed(entry)?;
    }
    for context in catalogue.contexts.values() {
        check_defined(&context.origin, "citation", &context.cite, &catalogue.citations)?;
    }
    for citation in catalogue.citations.values() {
        if citation.when.is_some() || !citation.contexts.is_empty() || !citation.after.is_empty() {
            return Err(citation
                .origin
                .error("a shared citation has no `when`, `contexts` or `after`"));
        }
        check_citation(catalogue, &citation.origin, citation)?;
    }
    for definition in catalogue.definitions.values() {
        if !fits(catalogue, &definition.value, &mut { MAX_TERMS }) {
            let cause = format!("it names itself, or comes to more than {MAX_TERMS} terms");
            return Err(definition.origin.error(cause));
        }
    }
    catalogue.choices.values().try_for_each(|choice| check_choice(catalogue, choice))
}

fn check_contexts<'a>(
    catalogue: &Catalogue,
    origin: &Origin,
    names: impl IntoIterator<Item = &'a String>,
) -> Result<(), Error> {
    match names.into_iter().find(|name| catalogue.contexts_named(name).next().is_none()) {
        Some(name) => Err(origin.error_near(name, format!("there is no context `{name}`"))),
        None => Ok(()),
    }
}

fn check_citation(catalogue: &Catalogue, origin: &Origin, it: &Citation) -> Result<(), Error> {
    if it.section.trim().is_empty() || it.demands.trim().is_empty() {
        return Err(origin.error_near("section", "a citation's `section` or `demands` is empty"));
    }
    let no_models = IndexMap::new();
    let models = catalogue.choices.get(Choice::MODEL).map_or(&no_models, |it| &it.options);
    check_defined(origin, "model", &it.model, models)?;
    check_defined(origin, "source", [&it.source], &catalogue.sources)?;
    check_defined(origin, "entry", &it.after, &catalogue.entries)?;
    check_contexts(catalogue, origin, &it.contexts)
}

fn check_choice(catalogue: &Catalogue, choice: &Choice) -> Result<(), Error> {
    let (origin, options) = (&choice.origin, choice.options.values());
    if options.len() < 2 {
        return Err(origin.error_near("options", "a choice needs two options or more"));
    }
    if !matches!(catalogue.variables[&choice.variable].initial, Initial::Number(_)) {
        return Err(origin.error_near("variable", "a choice's variable holds a number"));
    }
    let fixing = options.clone().flat_map(|it| &it.profiles);
    check_defined(origin, "profile", choice.profiles.iter().chain(fixing), &catalogue.profiles)?;
    check_defined(origin, "source", options.map(|it| &it.source), &catalogue.sources)?;
    check_defined(origin, "option", &choice.otherwise, &choice.options)
}

/// Whether an expression, with its definitions written out, has no more terms than are `left`.
fn fits(catalogue: &Catalogue, expr: &Expr, left: &mut usize) -> bool {
    let Some(rest) = left.checked_sub(1) else { return false };
    *left = rest;
    let parts = match expr {
        Expr::Number(_) | Expr::Text(_) => &[],
        Expr::Name(name) => {
            catalogue.definitions.get(name).map_or(&[][..], |it| std::slice::from_ref(&it.value))
        }
        Expr::Index(_, key) => std::slice::from_ref(&**key),
        Expr::Call(_, arguments) => arguments,
        Expr::Binary(_, sides) => &sides[..],
        Expr::Choice(parts) => &parts[..],
    };
    parts.iter().all(|part| fits(catalogue, part, left))
}

fn check_defined<'a, T>(
    origin: &Origin,
    kind: &str,
    names: impl IntoIterator<Item = &'a String>,
    defined: &IndexMap<String, T>,
) -> Result<(), Error> {
    match names.into_iter().find(|name| !defined.contains_key(*name)) {
        Some(name) => Err(origin.error_near(name, format!("there is no {kind} `{name}`"))),
        None => Ok(()),
    }
}

fn well_formed(entry: &Entry) -> Result<(), Error> {
    let origin = &entry.origin;
    let allowed = |c: char| c.is_ascii_alphanumeric() || "._-".contains(c);
    if entry.id.is_empty() || !entry.id.chars().all(allowed) {
        return Err(origin.error("an id holds only letters, digits, `.`, `-` and `_`"));
    }
    for name in entry.params.keys() {
        if !entry.shapes().any(|shape| shape.params().any(|param| param == name)) {
            return Err(
                origin.error_near("params", format!("the syntax has no parameter `{name}`"))
            );
        }
    }
    let mut escapes = entry.shapes().filter(|shape| shape.introducer == Introducer::Esc);
    if entry.dialect != Dialect::Tek && escapes.any(|shape| shape.final_byte < Some(b'0')) {
        return Err(origin.error_near("syntax", "a control follows ESC only in the dialect `tek`"));
    }
    if let Some(mode) = &entry.mode {
        let shape = entry.shape();
        let numbered =
            matches!(&shape.fields[..], [it] if matches!(it.value, FieldValue::Literal(_)));
        if shape.introducer != Introducer::Csi || !numbered {
            return Err(
                origin.error_near("syntax", "a mode's syntax is its set form, as `CSI ? 6 h`")
            );
        }
        if mode.variable.is_none() && mode.report.is_none() {
            return Err(origin.error_near("mode", "a mode needs `variable` or `report`"));
        }
    }
    if let Some(charset) = &entry.charset
        && (charset.from.chars().count() != charset.to.chars().count()
            || charset.from.chars().any(|c| c > '\u{ff}'))
    {
        let cause = "`from` holds characters up to U+00FF, and `to` one for each of them";
        return Err(origin.error_near("charset", cause));
    }
    let mut slugs = HashSet::new();
    match entry.examples.iter().find(|example| !slugs.insert(example.slug())) {
        Some(example) => Err(origin.error_near(&example.name, "two examples have this name")),
        None => Ok(()),
    }
}

impl Catalogue {
    /// What entries lack that a published catalogue should have, such as a source or an example.
    pub fn omissions(&self) -> Vec<Error> {
        self.entries.values().flat_map(omissions).collect()
    }
}

fn omissions(entry: &Entry) -> Vec<Error> {
    let missing = [
        ("a name", entry.name.is_empty()),
        ("a rule", entry.rule.is_empty()),
        ("a source", entry.sources.is_empty()),
        ("an example", entry.examples.is_empty()),
    ];
    let of_entry = (missing.into_iter().filter(|(_, missing)| *missing))
        .map(|(what, _)| entry.origin.error(format!("the entry needs {what}")));
    let of_examples = (entry.examples.iter().filter(|example| !example.expects_something()))
        .map(|example| entry.origin.error_near(&example.name, "the example expects nothing"));
    of_entry.chain(of_examples).collect()
}
