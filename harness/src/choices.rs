//! Measures which option a target takes in each choice of the catalogue.

use std::sync::Arc;

use vtproof_corpus::Case;
use vtproof_emulator::{Aspects, Pictures, Program, Screen, Terminal};
use vtproof_reports::Basis;
use vtproof_specs::{Catalogue, Choice, Event};

use crate::claims::Terminfo;
use crate::model::{Attempt, Failure, Observation, Outcome, Prediction, Start, Trial};
use crate::runner::Runner;

pub struct Chosen {
    /// The reference, set to the target's options.
    pub program: Arc<Program>,
    pub choices: Vec<vtproof_reports::Choice>,
}

/// What the work has. Calibrating each takes time, so the choices whose probes need another are not measured.
#[derive(Clone, Copy, Default)]
pub struct Work {
    pub keys: bool,
    pub resizes: bool,
    pub pictures: bool,
}

impl Work {
    pub fn of<'a>(cases: impl Iterator<Item = &'a Case>, catalogue: &Catalogue) -> Self {
        let mut work = Self::default();
        for case in cases {
            for event in Event::among(&case.script.joined()) {
                *(if event.is_resize() { &mut work.resizes } else { &mut work.keys }) = true;
            }
            // Its entry's other cases may be run on its account.
            let mut examples =
                catalogue.entries.get(&case.entry).into_iter().flat_map(|it| &it.examples);
            work.pictures =
                work.pictures || examples.any(|it| it.state.contains_key(Pictures::STATE));
        }
        work
    }

    pub fn and(self, other: Self) -> Self {
        Self {
            keys: self.keys || other.keys,
            resizes: self.resizes || other.resizes,
            pictures: self.pictures || other.pictures,
        }
    }
}

pub fn measure(program: &Arc<Program>, runner: &mut Runner, work: Work) -> Outcome<Chosen> {
    let cell = if work.pictures { runner.picture_cell()? } else { None };
    let sized = cell.map(|it| program.with_cell_size(it)).transpose();
    let program =
        &sized.map_err(|it| Failure::Unavailable(it.to_string()))?.unwrap_or(program.clone());
    let (catalogue, blank) = (program.catalogue(), Terminal::new(program.clone(), runner.size()));
    let takes_keys = work.keys && runner.input()?.is_some();
    let resizes = work.resizes && runner.can_resize()?;
    let terminfo = if takes_keys { Terminfo::fetch(runner)?.ok() } else { None };
    let mut choices = Vec::new();
    for choice in catalogue.choices_in(program.profile()) {
        let probe = Probe::new(choice, &blank);
        let (id, by) = match choice.fixed_in(program.profile()) {
            Some((id, _)) => (id, Basis::Profile),
            None if probe.trial.has_input() && !takes_keys => continue,
            None if probe.trial.has_resizes() && !resizes => continue,
            None if probe.trial.has_pictures() && cell.is_none() => continue,
            None if !probe.tells_options_apart() => continue,
            None => probe.measure(runner, terminfo.as_ref())?,
        };
        let (option, mut chosen) = (&choice.options[id], vtproof_reports::Choice::default());
        (chosen.id, chosen.name, chosen.option) =
            (choice.id.clone(), choice.name.clone(), id.clone());
        (chosen.means, chosen.section) = (option.means.clone(), option.section.clone());
        (chosen.source, chosen.by) = (catalogue.sources[&option.source].title.clone(), by);
        chosen.usual = id == probe.usual();
        choices.push(chosen);
    }
    let others = choices.iter().filter(|it| program.option(&it.id) != Some(&it.option));
    let others = Vec::from_iter(others.map(|it| (it.id.clone(), it.option.clone())));
    let program = match others.is_empty() {
        true => program.clone(),
        false => program.choosing(others).map_err(|it| Failure::Unavailable(it.to_string()))?,
    };
    Ok(Chosen { program, choices })
}

fn look(prediction: &Prediction) -> (&Screen, Option<String>) {
    (&prediction.screen, prediction.terminal.state(Pictures::STATE))
}

struct Probe<'a> {
    choice: &'a Choice,
    trial: Trial,
    /// The reference after the probe, under each option.
    predictions: Vec<Prediction>,
}

impl<'a> Probe<'a> {
    fn new(choice: &'a Choice, blank: &Terminal) -> Self {
        let bytes = Event::mark(&choice.probe, &[]);
        let predictions = Vec::from_iter(choice.options.values().map(|option| {
            let mut terminal = blank.clone();
            terminal.set(&choice.variable, option.value);
            terminal.play(&bytes);
            Prediction::new(terminal)
        }));
        let mut about = Aspects::empty();
        for other in &predictions {
            about |= predictions[0].screen.differences(&other.screen, Aspects::all());
            about |= if other.replies.is_empty() { Aspects::empty() } else { Aspects::REPLIES };
        }
        let (catalogue, pieces) = (blank.program().catalogue(), blank.clone().explain(&bytes));
        let mut trial = Trial::expecting(predictions[0].clone(), blank.size(), bytes, about);
        trial.states.extend(predictions[0].has_pictures().then(|| Pictures::STATE.into()));
        trial.undo_after(
            blank,
            pieces.iter().flat_map(|it| &it.ids).map(|id| &catalogue.entries[id]),
        );
        Self { choice, trial, predictions }
    }

    fn usual(&self) -> &'a String {
        self.choice.options.keys().next().expect("a choice has options")
    }

    /// It does not in a dialect that lacks its sequences, or where an overlay has replaced its entries.
    fn tells_options_apart(&self) -> bool {
        let first = &self.predictions[0];
        // An option for all other replies needs no prediction of its own.
        let reads_answer = self.choice.otherwise.is_some()
            || self.choice.options.values().any(|it| it.answer.is_some());
        (reads_answer && !first.replies.is_empty())
            || self
                .predictions
                .iter()
                .any(|it| (look(it), &it.replies) != (look(first), &first.replies))
    }

    fn measure(
        &self,
        runner: &mut Runner,
        terminfo: Option<&Terminfo>,
    ) -> Outcome<(&'a String, Basis)> {
        let claimed =
            terminfo.zip(self.choice.terminfo.as_ref()).and_then(|(it, name)| it.spell(name, &[]));
        if let Some(replies) = claimed {
            let found = self.options().find(|(_, it)| it.replies == replies).map(|(id, _)| id);
            return Ok(self.or_otherwise(found, Basis::Terminfo));
        }
        // Pixels are read by what is predicted, and a trial holds two predictions.
        let mut found = (self.usual(), Basis::Default);
        for rival in self.rivals() {
            found =
                self.measure_by(runner, &Trial { ignored: rival.cloned(), ..self.trial.clone() })?;
            if found.1 != Basis::Default {
                break;
            }
        }
        Ok(found)
    }

    /// The first of the other options, and each later one whose screen is its own.
    fn rivals(&self) -> impl Iterator<Item = Option<&Prediction>> {
        let usual = look(&self.predictions[0]);
        let later = self.predictions.iter().skip(2).filter(move |it| look(it) != usual);
        [self.predictions.get(1)].into_iter().chain(later.map(Some))
    }

    fn measure_by(&self, runner: &mut Runner, trial: &Trial) -> Outcome<(&'a String, Basis)> {
        let shown = |attempt: &Attempt| match &attempt.result {
            Ok(observation) => self.shown_by(observation),
            Err(_) => (self.usual(), Basis::Stopped),
        };
        // Every case is held to the option, so one that is not the reference's must show twice.
        let attempts = runner.repeat(trial, &mut |attempts| match attempts {
            [] => Some(Start::Reset),
            [first] if shown(first).0 != self.usual() => Some(Start::Reset),
            _ => None,
        })?;
        let is_steady = attempts.iter().all(|it| shown(it) == shown(&attempts[0]));
        Ok(if is_steady { shown(&attempts[0]) } else { (self.usual(), Basis::Default) })
    }

    fn shown_by(&self, observation: &Observation) -> (&'a String, Basis) {
        // What else is wrong with a picture is for the cases to find.
        let seen = if self.trial.has_pictures() {
            observation.seen & self.trial.about
        } else {
            observation.seen
        };
        let states = || observation.states.iter().filter(|_| self.trial.about.is_empty());
        let fits =
            |(id, prediction): &(&String, &Prediction)| match &self.choice.options[*id].answer {
                Some(answer) => answer.is_match(&observation.replies),
                None => {
                    prediction.screen.differences(&observation.screen, seen).is_empty()
                        && states().all(|(name, value)| {
                            prediction.terminal.state(name).as_ref() == Some(value)
                        })
                        && (!(seen & self.trial.about).contains(Aspects::REPLIES)
                            || prediction.replies == observation.replies)
                }
            };
        let candidates =
            self.options().filter(|(id, _)| self.choice.otherwise.as_ref() != Some(id));
        match Vec::from_iter(candidates.filter(fits))[..] {
            [(id, _)] => (id, Basis::Probe),
            [] => self.or_otherwise(None, Basis::Probe),
            // The channels do not see what tells them apart.
            _ => (self.usual(), Basis::Default),
        }
    }

    fn or_otherwise(&self, found: Option<&'a String>, by: Basis) -> (&'a String, Basis) {
        found
            .or(self.choice.otherwise.as_ref())
            .map_or((self.usual(), Basis::Default), |id| (id, by))
    }

    fn options(&self) -> impl Iterator<Item = (&'a String, &Prediction)> {
        self.choice.options.keys().zip(&self.predictions)
    }
}
