//! The checks of a catalogue that need the reference to run.

use std::collections::HashMap;
use std::sync::Arc;

use vtproof_emulator::{Aspects, Program, Size};
use vtproof_specs::{Catalogue, Entry, Error, Example};

use crate::{Stage, cases_of, example};

/// Every fault of a catalogue: omissions, effects that do not compile, examples that do not hold,
/// and first examples that prove nothing or depend on each other.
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
    let mut depends_on = HashMap::new();
    for entry in catalogue.entries.values() {
        let stage_for = |example: &Example| &stages[example::profile(catalogue, entry, example)];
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
        faults.extend(cases_of(&stages[catalogue.home_profile(entry)], entry).err());
    }
    for entry in catalogue.entries.values() {
        if let Some(circle) = circle(&depends_on, &mut vec![&entry.id]) {
            faults
                .push(entry.origin.error(format!("first examples depend on each other: {circle}")));
        }
    }
    faults
}

/// Why an entry's examples prove too little. If it has an effect, one of them must fail without it.
/// The first must either fail without it, or state the text or cursor, so that leaked bytes show.
fn why_too_weak<'a>(
    stage_for: impl Fn(&Example) -> &'a Stage,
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
    if has_effect && !entry.examples.iter().any(fails_without_entry) {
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
