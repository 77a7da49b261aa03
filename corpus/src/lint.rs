//! The checks of a catalogue that need the reference to run.

use std::collections::HashMap;
use std::sync::Arc;

use vtproof_emulator::{Aspects, Program, Size};
use vtproof_specs::{Catalogue, Entry, Error, Example};

use crate::{Stage, cases_of, example};

/// Every fault of a catalogue: omissions, effects that do not compile, examples that do not hold,
/// and witnesses that prove nothing or lean on each other.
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
    let mut leans_on = HashMap::new();
    for entry in catalogue.entries.values() {
        let stage_for = |example: &Example| &stages[example::profile(catalogue, entry, example)];
        faults.extend(weakness(stage_for, entry).map(|cause| entry.origin.error(cause)));
        for example in &entry.examples {
            let played = stage_for(example).explain(&example::script(example));
            if let Some(cause) = example::breach(entry, example, played.terminal) {
                faults.push(
                    entry.origin.error_near(&example.name, format!("{}: {cause}", example.name)),
                );
            }
            leans_on.entry(entry.id.as_str()).or_insert(played.entries);
        }
        faults.extend(cases_of(&stages[catalogue.home_profile(entry)], entry).err());
    }
    for entry in catalogue.entries.values() {
        if let Some(circle) = circle(&leans_on, &mut vec![&entry.id]) {
            faults.push(entry.origin.error(format!("first examples lean on each other: {circle}")));
        }
    }
    faults
}

/// Some example must fail if the entry does nothing. Where there is nothing to do, and in a witness
/// whose effect cannot be seen at once, it is enough to fail if the bytes leak.
fn weakness<'a>(stage_for: impl Fn(&Example) -> &'a Stage, entry: &Entry) -> Option<&'static str> {
    let is_telling = |example: &Example| {
        let (stage, script) = (stage_for(example), example::script(example));
        let idle = match entry.effect.is_some() || entry.mode.is_some() {
            true => stage.play_without(&script, &entry.id),
            false => stage.play(&script.control()),
        };
        example::breach(entry, example, idle).is_some()
    };
    let witness = entry.examples.first()?;
    let has_effect = entry.effect.as_ref().is_some_and(|steps| !steps.is_empty())
        || entry.mode.as_ref().is_some_and(|mode| mode.variable.is_some());
    if has_effect && !entry.examples.iter().any(is_telling) {
        Some("no example would fail if the entry did nothing")
    } else if !example::stated(witness).intersects(Aspects::TEXT | Aspects::CURSOR)
        && !is_telling(witness)
    {
        Some("the first example would hold if the entry did nothing, and if it leaked")
    } else {
        None
    }
}

/// A way from the end of `path` back to its start.
fn circle<'a>(leans_on: &'a HashMap<&str, Vec<String>>, path: &mut Vec<&'a str>) -> Option<String> {
    let last = *path.last()?;
    for next in leans_on.get(last)?.iter().filter(|next| *next != last) {
        if next == path[0] {
            return Some(format!("{}, {next}", path.join(", ")));
        }
        if !path.contains(&next.as_str()) {
            path.push(next);
            if let Some(found) = circle(leans_on, path) {
                return Some(found);
            }
            path.pop();
        }
    }
    None
}
