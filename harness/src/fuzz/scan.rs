//! The hot loop: makes each run's stream, and says which runs deserve a closer look.

use std::ops::Range;
use std::sync::{Arc, OnceLock};
use std::time::Instant;

use fastrand::Rng;
use serde::{Deserialize, Serialize};
use vtproof_corpus::{Flow, Grammar, Recipe, Stream};
use vtproof_emulator::{Program, Size};
use vtproof_reports::FindingKind;
use vtproof_specs::Reach;

use super::coverage::{self, Coverage, Find};
use super::gaps::Gap;
use super::oracle::{Examiner, Oracle, Sighting, Symptom};
use super::settings::Settings;
use super::sieve::Sieve;
use crate::model::{Outcome, Start};
use crate::runner::Runner;

/// What came of some runs.
#[derive(Default, Serialize, Deserialize)]
pub struct Scanned {
    pub runs: u64,
    pub sightings: Vec<Sighting>,
    pub finds: Vec<Find>,
}

/// Makes streams under some settings.
pub struct Source {
    pub program: Arc<Program>,
    settings: Settings,
    pub coverage: Coverage,
    pub sieve: Sieve,
    /// Every entry that was chosen, since the crash and hang oracles leave out nothing.
    pub all_entries: Grammar,
    for_replies: Grammar,
    pub for_screens: Grammar,
    for_pictures: Grammar,
    /// For each entry of the catalogue.
    flows: OnceLock<Vec<Flow>>,
    /// An entry has been left out wholly since the grammars were made.
    is_stale: bool,
}

impl Source {
    pub fn new(program: Arc<Program>, grammar: Grammar, settings: Settings) -> Self {
        let sieve = Sieve::new(&program, &grammar, &settings);
        let [for_replies, for_screens, for_pictures] = [(); 3].map(|()| grammar.clone());
        let coverage = Coverage::default();
        let mut source = Self {
            all_entries: grammar,
            for_replies,
            for_screens,
            for_pictures,
            program,
            settings,
            coverage,
            sieve,
            flows: OnceLock::new(),
            is_stale: true,
        };
        source.refresh();
        source
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The entries that save or restore one group, as DECRC, SCORC and mode 1048 do, share their code
    /// in a terminal. They go by the group's name, and any other by its id.
    pub fn function_of<'a>(&'a self, id: &'a str) -> &'a str {
        let catalogue = self.program.catalogue();
        let flows = self.flows.get_or_init(|| Flow::of_entries(catalogue));
        let flow = catalogue.entries.get_index_of(id).map(|place| &flows[place]);
        let group = flow
            .filter(|it| it.resets.is_empty())
            .and_then(|it| it.restores.first().or(it.saves.first()));
        group.map_or(id, String::as_str)
    }

    /// It bears on the sieve at once, and on what is generated after [`Source::refresh`].
    pub fn add_gap(&mut self, gap: Gap) {
        if !self.settings.gaps.contains(&gap) {
            self.is_stale |= gap.is_whole();
            self.settings.gaps.push(gap.clone());
            self.sieve.add(gap);
        }
    }

    pub fn refresh(&mut self) {
        if !std::mem::take(&mut self.is_stale) {
            return;
        }
        let (settings, entries) = (&self.settings, &self.program.catalogue().entries);
        let is_chosen = |id: &str| {
            (settings.only.is_empty() || settings.only.iter().any(|it| it == id))
                && !settings.bars(&entries[id])
        };
        // A terminal may take a damaged string for a change of colours, which nothing would then undo.
        let lingers =
            |id: &str| settings.size.is_some() && entries[id].reaches.contains(&Reach::Palette);
        self.all_entries.restrict(|id| is_chosen(id) && !lingers(id));
        for (grammar, oracle) in [
            (&mut self.for_replies, Oracle::Reply),
            (&mut self.for_screens, Oracle::Screen),
            (&mut self.for_pictures, Oracle::Picture),
        ] {
            grammar.restrict(|id| is_chosen(id) && self.sieve.lets_through(oracle, id));
        }
    }

    /// A run's stream, before the sieve.
    pub fn stream(&self, run: u64) -> (Oracle, Stream) {
        let Settings { seed, oracles, size, only, resizes, .. } = &self.settings;
        let oracle = oracles[(run % oracles.len() as u64) as usize];
        let mut rng = Rng::with_seed(Rng::with_seed(!seed).u64(..) ^ run);
        let mut recipe = Recipe::default();
        recipe.size = size.and_then(|[rows, cols]| Size::new(rows, cols).ok());
        recipe.malformed = !oracle.compares();
        recipe.resizes =
            oracle == Oracle::Resize || (oracle == Oracle::Echo && *resizes && rng.bool());
        recipe.pictures = oracle == Oracle::Picture;
        let grammar = match oracle {
            Oracle::Picture => &self.for_pictures,
            _ if oracle.compares_screens() => &self.for_screens,
            Oracle::Reply => &self.for_replies,
            _ => &self.all_entries,
        };
        let mut stream = grammar.seeded(*seed, run, recipe);
        match rng.usize(..8) {
            _ if recipe.resizes || recipe.pictures => {}
            0 if only.is_empty() => coverage::splice_a_recording(&mut stream, &mut rng),
            1..4 if oracle.compares() || size.is_none() => {
                self.coverage.build_on_a_find(&mut stream, &mut rng)
            }
            _ => {}
        }
        (oracle, stream)
    }

    pub fn scan(
        &self,
        runner: &mut Runner,
        runs: Range<u64>,
        deadline: Option<Instant>,
    ) -> Outcome<Scanned> {
        let mut examiner = Examiner::new(&self.program, runner, Start::Reset);
        let (mut scanned, mut gained) = (Scanned::default(), Coverage::default());
        for run in runs.take_while(|_| deadline.is_none_or(|deadline| Instant::now() < deadline)) {
            let (oracle, stream) = self.stream(run);
            scanned.runs += 1;
            let found = match oracle.compares() {
                true => self.compare(&mut examiner, oracle, &stream, &mut gained)?,
                false => self.probe(&mut examiner, oracle, stream)?,
            };
            let Some((stream, symptom)) = found else { continue };
            let kind = symptom.kind;
            scanned.sightings.push(Sighting::new(oracle, &stream, symptom));
            // What went wrong may outlast a reset, and spoil the next run.
            if self.settings.size.is_some() {
                examiner.start_anew();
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
        Ok(Scanned { finds: gained.finds, ..scanned })
    }

    fn compare(
        &self,
        examiner: &mut Examiner,
        oracle: Oracle,
        stream: &Stream,
        gained: &mut Coverage,
    ) -> Outcome<Option<(Stream, Symptom)>> {
        let sifted = self.sieve.without_known(oracle, stream);
        let symptom = examiner.examine_played(oracle, &sifted.stream, sifted.reference)?;
        // One with events or pictures would bring them into the streams of other oracles.
        if symptom.is_none() && !matches!(oracle, Oracle::Resize | Oracle::Picture) {
            gained.offer(
                &sifted.stream,
                sifted.features.into_iter().filter(|it| !self.coverage.has(*it)),
            );
        }
        Ok(symptom.map(|it| (sifted.stream, it)))
    }

    /// A known fault is sent too, since it may lead on to a crash. It goes only if something shows.
    fn probe(
        &self,
        examiner: &mut Examiner,
        oracle: Oracle,
        stream: Stream,
    ) -> Outcome<Option<(Stream, Symptom)>> {
        let stream = self.sieve.without_unsafe(stream);
        let Some(symptom) = examiner.examine(oracle, &stream)? else { return Ok(None) };
        let cleaned = self.sieve.without_known(oracle, &stream).stream;
        if symptom.kind.is_stop() || cleaned == stream {
            return Ok(Some((stream, symptom)));
        }
        Ok(examiner.examine(oracle, &cleaned)?.map(|it| (cleaned, it)))
    }
}
