//! The hot loop: makes each run's stream, and says which runs deserve a closer look.

use std::collections::HashSet;
use std::ops::Range;
use std::sync::Arc;
use std::time::Instant;

use serde::{Deserialize, Serialize};
use vtproof_corpus::{Grammar, Recipe, Stream};
use vtproof_emulator::{Program, Size};
use vtproof_reports::FindingKind;
use vtproof_specs::Reach;

use super::gaps::{self, Gap, Moment};
use super::oracle::{Examiner, Oracle, Sighting};
use crate::model::{Outcome, Start};
use crate::runner::Runner;

/// All that decides the stream of a run, beside its number.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub seed: u64,
    /// Taken in turn.
    pub oracles: Vec<Oracle>,
    /// Rows and columns, where the target has a size of its own.
    pub size: Option<[usize; 2]>,
    /// The entries to draw on; all, if there are none.
    pub only: Vec<String>,
    pub de_facto: bool,
    /// The names of what a stream may not touch.
    pub barred: Vec<String>,
    pub gaps: Vec<Gap>,
}

/// What came of some runs.
#[derive(Default, Serialize, Deserialize)]
pub struct Scanned {
    pub runs: u64,
    pub sightings: Vec<Sighting>,
}

/// Makes streams under some settings.
pub struct Source {
    pub program: Arc<Program>,
    pub settings: Settings,
    /// Every entry, since the crash and hang oracles leave out nothing.
    pub all_entries: Grammar,
    for_replies: Grammar,
    pub for_screens: Grammar,
    for_pictures: Grammar,
    on_screen: HashSet<String>,
    about_pictures: HashSet<String>,
}

impl Source {
    pub fn new(program: Arc<Program>, grammar: Grammar, settings: Settings) -> Self {
        let is_barred = |reach: &Reach| settings.barred.contains(&reach.name());
        let is_chosen = |id: &str| {
            (settings.only.is_empty() || settings.only.iter().any(|it| it == id))
                && !program.catalogue().entries[id].reaches.iter().any(is_barred)
        };
        let is_fit = |id: &str| {
            is_chosen(id) && !settings.gaps.iter().any(|gap| gap.entry == id && gap.is_whole())
        };
        let on_screen: HashSet<_> = grammar.screen_changing().map(String::from).collect();
        let ids = program.entries().map(|it| it.id.clone());
        let about_pictures: HashSet<_> = ids.filter(|id| grammar.is_about_pictures(id)).collect();
        let for_screens = grammar
            .clone()
            .restricted(|id| is_fit(id) && on_screen.contains(id) && !about_pictures.contains(id));
        let for_pictures = grammar
            .clone()
            .restricted(|id| is_fit(id) && (on_screen.contains(id) || about_pictures.contains(id)));
        let for_replies = grammar.clone().restricted(is_fit);
        Self {
            all_entries: grammar.restricted(is_chosen),
            for_replies,
            for_screens,
            for_pictures,
            on_screen,
            about_pictures,
            program,
            settings,
        }
    }

    pub fn with_settings(self, settings: Settings) -> Self {
        if settings == self.settings {
            self
        } else {
            Self::new(self.program, self.all_entries, settings)
        }
    }

    /// A run's stream, less what may not be sent at all.
    pub fn stream(&self, run: u64) -> (Oracle, Stream) {
        let oracle = self.settings.oracles[(run % self.settings.oracles.len() as u64) as usize];
        let mut recipe = Recipe::default();
        recipe.size = self.settings.size.and_then(|[rows, cols]| Size::new(rows, cols).ok());
        recipe.malformed = !oracle.compares();
        recipe.resizes = oracle == Oracle::Resize;
        recipe.pictures = oracle == Oracle::Picture;
        let grammar = match oracle {
            Oracle::Picture => &self.for_pictures,
            _ if oracle.compares_screens() => &self.for_screens,
            Oracle::Reply => &self.for_replies,
            _ => &self.all_entries,
        };
        (oracle, self.without_unsafe(grammar.seeded(self.settings.seed, run, recipe)))
    }

    pub fn without_unsafe(&self, stream: Stream) -> Stream {
        match self.settings.barred.is_empty() && self.settings.gaps.iter().all(|gap| !gap.stops) {
            true => stream,
            false => gaps::without(&self.program, stream, |moment| self.is_unsafe(moment)),
        }
    }

    fn is_unsafe(&self, moment: &Moment) -> bool {
        let mut reaches =
            moment.piece.ids.iter().flat_map(|id| &self.program.catalogue().entries[id].reaches);
        reaches.any(|reach| self.settings.barred.contains(&reach.name()))
            || self.settings.gaps.iter().any(|gap| gap.stops && gap.covers(moment))
    }

    /// The stream, less all that would show the oracle something that is already known.
    pub fn without_known(&self, oracle: Oracle, stream: Stream) -> Stream {
        gaps::without(&self.program, stream, |moment| {
            let piece = moment.piece;
            if piece.ids.iter().any(|id| self.about_pictures.contains(id)) && oracle.compares() {
                return oracle != Oracle::Picture
                    || self.settings.gaps.iter().any(|gap| gap.covers(moment));
            }
            let is_unsettled = || {
                piece.de_facto.is_some()
                    || piece.ids.is_empty()
                    || moment.contexts().any(|it| it.de_facto.is_some())
            };
            (oracle.compares()
                && (piece.deviation.is_some() || (!self.settings.de_facto && is_unsettled())))
                || (oracle.compares_screens()
                    && !piece.is_event
                    && !piece.ids.iter().all(|id| self.on_screen.contains(id)))
                || self.is_unsafe(moment)
                || self.settings.gaps.iter().any(|gap| gap.covers(moment))
        })
    }

    pub fn scan(
        &self,
        runner: &mut Runner,
        runs: Range<u64>,
        deadline: Option<Instant>,
    ) -> Outcome<Scanned> {
        let mut examiner = Examiner::new(&self.program, runner, Start::Reset);
        let mut scanned = Scanned::default();
        for run in runs.take_while(|_| deadline.is_none_or(|deadline| Instant::now() < deadline)) {
            let (oracle, stream) = self.stream(run);
            scanned.runs += 1;
            let Some(symptom) = examiner.examine(oracle, &stream)? else { continue };
            let kind = symptom.kind;
            let cleaned = match kind.is_stop() {
                true => stream.clone(),
                false => self.without_known(oracle, stream.clone()),
            };
            if cleaned == stream {
                scanned.sightings.push(Sighting::new(oracle, &stream, symptom));
            } else if let Some(symptom) = examiner.examine(oracle, &cleaned)? {
                scanned.sightings.push(Sighting::new(oracle, &cleaned, symptom));
            }
            // The rest would mostly find the same again, and slowly.
            if kind == FindingKind::Hang {
                break;
            }
        }
        let (incidents, size) = (runner.take_incidents(), runner.size());
        scanned
            .sightings
            .extend(incidents.into_iter().filter_map(|it| Sighting::of_incident(it, size)));
        Ok(scanned)
    }
}
