//! The checks of a catalogue that need the reference to run.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use vtproof_emulator::{Aspects, Program, Size};
use vtproof_specs::expr::Expr;
use vtproof_specs::syntax::Introducer;
use vtproof_specs::{Action, Catalogue, Context, Entry, Error, Event, Example, Origin, key_exists};

use crate::lint_authority::{indistinct, uncited};
use crate::{Case, Stage, cases_of, example, examples_of};

/// Every fault of a catalogue: omissions, effects that do not compile, keys that do not exist,
/// examples that do not hold, first examples that prove nothing or depend on each other, cases that
/// cite nothing, and probes that measure nothing.
pub fn lint(catalogue: &Arc<Catalogue>) -> Vec<Error> {
    let mut faults = catalogue.omissions();
    let mut stages = HashMap::new();
    for profile in catalogue.profiles.keys() {
        match Program::compile(catalogue.clone(), profile) {
            Ok(program) => {
                drop(stages.insert(profile.as_str(), Stage::new(program, Size::DEFAULT)))
            }
            Err(fault) => return [faults, vec![fault]].concat(),
        }
    }
    for context in catalogue.contexts.values() {
        faults.extend(unknown_keys(&context.origin, keys_of_context(context)));
    }
    for choice in catalogue.choices.values() {
        // An overlay may replace the entries that a built-in choice bears on.
        let is_last =
            catalogue.entries.values().all(|it| it.origin.layer() <= choice.origin.layer());
        let home = choice.profiles.first().filter(|_| is_last);
        faults.extend(home.and_then(|it| indistinct(&stages[it.as_str()], choice)));
        faults.extend(unknown_keys(&choice.origin, keys_pressed(&Event::mark(&choice.probe, &[]))));
    }
    let keys_of_contexts: Vec<_> = catalogue.contexts.values().flat_map(keys_of_context).collect();
    let mut depends_on = HashMap::new();
    for entry in catalogue.entries.values() {
        let chosen = |it: &Example| {
            example::stage(&stages[example::profile(catalogue, entry, it)], entry, it)
        };
        if let Some(fault) = entry.examples.iter().find_map(|it| chosen(it).err()) {
            faults.push(fault);
            continue;
        }
        let stage_for = |example: &Example| chosen(example).expect("its options exist");
        faults.extend(why_too_weak(stage_for, entry).map(|cause| entry.origin.error(cause)));
        for example in &entry.examples {
            let played = stage_for(example).explain(&example::script(example));
            if let Some(cause) = example::first_mismatch(entry, example, played.terminal) {
                faults.push(
                    entry.origin.error_near(&example.name, format!("{}: {cause}", example.name)),
                );
            }
            depends_on.entry(entry.id.as_str()).or_insert(played.entries);
        }
        let cases = cases_of(&stages[catalogue.home_profile(entry)], entry);
        let cases = cases.map_err(|fault| faults.push(fault)).unwrap_or_default();
        faults.extend(uncited(&stages[catalogue.home_profile(entry)], entry, &cases));
        for example in entry.examples.iter().filter(|it| it.profile.is_some()) {
            let (stage, id) = (stage_for(example), format!("{}/{}", entry.id, example.slug()));
            let is_elsewhere = |it: &Case| it.id == id && cases.iter().all(|it| it.id != id);
            let own = Vec::from_iter(examples_of(&stage, entry).filter(is_elsewhere));
            faults.extend(uncited(&stage, entry, &own));
        }
        let mut keys = keys_of_entry(entry, &cases);
        // A context's keys are in the cases of every entry that uses it, and are reported above.
        keys.retain(|key| !keys_of_contexts.contains(key));
        faults.extend(unknown_keys(&entry.origin, keys));
    }
    for entry in catalogue.entries.values() {
        if let Some(circle) = circle(&depends_on, &mut vec![&entry.id]) {
            faults
                .push(entry.origin.error(format!("first examples depend on each other: {circle}")));
        }
    }
    faults
}

/// One fault for each of these names that no key has.
fn unknown_keys(origin: &Origin, names: Vec<String>) -> Vec<Error> {
    let unknown: BTreeSet<_> = names.into_iter().filter(|name| !key_exists(name)).collect();
    let hint = "write one character, or an X keysym name such as `Return` or `Prior`";
    let fault =
        |name: &String| origin.error_near(name, format!("there is no key `{name}`; {hint}"));
    unknown.iter().map(fault).collect()
}

/// The keys that an entry names in its syntax, and presses in its examples and its cases.
fn keys_of_entry(entry: &Entry, cases: &[Case]) -> Vec<String> {
    let in_syntax = (entry.shapes().filter(|shape| shape.introducer == Introducer::Key))
        .filter_map(|shape| Some(String::from_utf8_lossy(&shape.payload.as_ref()?.prefix).into()));
    let examples = entry.examples.iter().map(|example| example::script(example).joined());
    let scripts = examples.chain(cases.iter().map(|case| case.script.joined()));
    in_syntax.chain(scripts.flat_map(|bytes| keys_pressed(&bytes))).collect()
}

/// The keys that a context's templates name literally.
fn keys_of_context(context: &Context) -> Vec<String> {
    let keys = |part: &Expr| match part {
        Expr::Text(text) => keys_pressed(&Event::mark(text, &[])),
        _ => Vec::new(),
    };
    context.given.0.iter().chain(&context.then.0).flat_map(keys).collect()
}

fn keys_pressed(marked: &[u8]) -> Vec<String> {
    let key = |event: Event| match event.action {
        Action::Key(name) => Some(name),
        _ => None,
    };
    Event::among(marked).filter_map(key).collect()
}

/// Why an entry's examples prove too little. If it has an effect, one of them must fail without it.
/// The first must either fail without it, or state the text or cursor, so that leaked bytes show.
fn why_too_weak<'a>(
    stage_for: impl Fn(&Example) -> Cow<'a, Stage>,
    entry: &Entry,
) -> Option<&'static str> {
    let fails_without_entry = |example: &Example| {
        let (stage, script) = (stage_for(example), example::script(example));
        let without = match entry.effect.is_some() || entry.mode.is_some() {
            true => stage.play_without(&script, &entry.id),
            false => stage.play(&script.control()),
        };
        example::first_mismatch(entry, example, without).is_some()
    };
    let witness = entry.examples.first()?;
    let has_effect = entry.effect.as_ref().is_some_and(|steps| !steps.is_empty())
        || entry.mode.as_ref().is_some_and(|mode| mode.variable.is_some());
    if has_effect && !entry.inert && !entry.examples.iter().any(fails_without_entry) {
        Some("no example would fail if the entry did nothing")
    } else if !example::stated(witness).intersects(Aspects::TEXT | Aspects::CURSOR)
        && !fails_without_entry(witness)
    {
        Some("the first example would hold if the entry did nothing, and if it leaked")
    } else {
        None
    }
}

/// A chain of dependencies from the end of `path` back to its start.
fn circle<'a>(
    depends_on: &'a HashMap<&str, Vec<String>>,
    path: &mut Vec<&'a str>,
) -> Option<String> {
    let last = *path.last()?;
    for next in depends_on.get(last)?.iter().filter(|next| *next != last) {
        if next == path[0] {
            return Some(format!("{}, {next}", path.join(", ")));
        }
        if !path.contains(&next.as_str()) {
            path.push(next);
            if let Some(found) = circle(depends_on, path) {
                return Some(found);
            }
            path.pop();
        }
    }
    None
}
