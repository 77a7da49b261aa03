//! The checks of a catalogue that need the reference to run.

use std::collections::HashMap;
use std::sync::Arc;

use vtproof_emulator::{Aspects, Program, Size};
use vtproof_specs::{Catalogue, Entry, Error, Example};

use crate::{Script, Stage, cases_of, example};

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
        for (place, example) in entry.examples.iter().enumerate() {
            let stage = &stages[example::profile(catalogue, entry, example)];
            let played = stage.explain(&example::script(example));
            let idle = (place == 0 && proves_nothing(stage, entry, example))
                .then(|| "as the first example, it must fail if the entry does nothing".into());
            if let Some(cause) = example::breach(entry, example, played.terminal).or(idle) {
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

/// A witness must not hold without `send`. Where the entry is to leave no trace, it must instead
/// look at the screen, so that it fails if the bytes leak.
fn proves_nothing(stage: &Stage, entry: &Entry, example: &Example) -> bool {
    let control: Script = example::script(example).control();
    let is_traceless = entry.mode.as_ref().is_none_or(|mode| mode.variable.is_none())
        && entry.effect.as_ref().is_none_or(Vec::is_empty);
    let sees_a_leak = example::stated(example).intersects(Aspects::TEXT | Aspects::CURSOR);
    example::breach(entry, example, stage.play(&control)).is_none()
        && !(is_traceless && sees_a_leak)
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
