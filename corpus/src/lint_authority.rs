//! The lint's checks of citations and choices.

use std::collections::BTreeMap;

use vtproof_emulator::Aspects;
use vtproof_specs::{Choice, Entry, Error, Event};

use crate::{Case, Stage};

/// One fault for each example, and for each context, that has neither a citation nor an exemption.
pub(crate) fn uncited(stage: &Stage, entry: &Entry, cases: &[Case]) -> Vec<Error> {
    if entry.rests_on_its_rule() {
        return Vec::new();
    }
    let is_uncited = |case: &&Case| {
        let pieces = stage.explain(&case.script).pieces;
        case.exemption(&pieces).is_none()
            && case.citations(stage.program().catalogue(), &pieces).is_empty()
    };
    let mut by_name: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for case in cases.iter().filter(|it| it.de_facto.is_none()).filter(is_uncited) {
        by_name.entry(case.id.split('/').nth(1).unwrap_or_default()).or_default().push(&case.id);
    }
    let fault = |(name, ids): (&str, Vec<&str>)| {
        let example = entry.examples.iter().find(|it| it.slug() == name);
        let (near, remedy) = match example {
            Some(example) => (example.name.as_str(), "give it `cite` or `de_facto`"),
            None => ("cases", "add its context to a citation, or a condition to `de_facto`"),
        };
        let more = if ids.len() > 1 { format!(" and {} more", ids.len() - 1) } else { "".into() };
        entry.origin.error_near(near, format!("nothing is cited for {}{more}; {remedy}", ids[0]))
    };
    by_name.into_iter().map(fault).collect()
}

/// A fault if the reference ends the probe alike under two options that no `answer` tells apart.
pub(crate) fn indistinct(stage: &Stage, choice: &Choice) -> Option<Error> {
    let probe = Event::mark(&choice.probe, &[]);
    let compared = choice
        .options
        .iter()
        .filter(|(id, option)| option.answer.is_none() && choice.otherwise.as_ref() != Some(id));
    let outcomes = Vec::from_iter(compared.map(|(id, option)| {
        let mut terminal = stage.blank().clone();
        terminal.set(&choice.variable, option.value);
        terminal.play(&probe);
        (id, terminal.screen(), (terminal.take_replies(), terminal.pictures()))
    }));
    outcomes.iter().enumerate().find_map(|(place, (id, screen, rest))| {
        let (other, ..) = outcomes[..place]
            .iter()
            .find(|it| it.1.differences(screen, Aspects::all()).is_empty() && it.2 == *rest)?;
        Some(choice.origin.error(format!("the probe does not tell `{other}` from `{id}`")))
    })
}
