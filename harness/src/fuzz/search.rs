//! A search. Workers scan a round of runs under fixed settings; then what they saw is looked into, in
//! the order of their numbers. So steady findings depend on neither timing nor the number of workers.

use std::sync::Arc;
use std::time::{Duration, Instant};

use indicatif::ProgressBar;
use rayon::prelude::*;
use vtproof_corpus::{Grammar, Stage};
use vtproof_emulator::Program;
use vtproof_reports::{CaseResult, Finding, Search};
use vtproof_specs::Reach;

use super::describe::same_cause;
use super::oracle::{Oracle, Sighting, Symptom};
use super::scan::{Scanned, Source};
use super::settings::Settings;
use super::triage::Triage;
use super::worker::Worker;
use crate::check::Check;
use crate::choices::{self, Work};
use crate::judge::{Context, Judge};
use crate::model::{Error, Outcome};
use crate::platform::lock;
use crate::runner::Runner;
use crate::target::Target;
use crate::workers;

/// The share that each oracle gets. Each other gets one turn, if it runs.
const TURNS: &[Oracle] = {
    use Oracle::*;
    &[
        Screen, Screen, Reply, Screen, Recovery, Screen, Screen, Echo, Screen, Screen, Reply,
        Screen, Recovery, Screen, Screen, Split,
    ]
};
const BATCHES_IN_A_ROUND: u64 = 8;
const LARGEST_BATCH: u64 = 1024;
const BATCH_ON_A_TTY: u64 = 4;
/// How long a finding may still be shrunk when the time is up.
const GRACE: Duration = Duration::from_secs(5);
/// These take time to act, or outlast a reset, so that one run would spoil the next.
const LINGERING: &[Reach] = &[Reach::Window, Reach::Font, Reach::Log, Reach::Printer];

pub struct Fuzz {
    /// The selection, the channels and the number of workers.
    pub check: Check,
    pub seed: u64,
    pub runs: u64,
    pub time: Option<Duration>,
    pub oracles: Vec<Oracle>,
    pub de_facto: bool,
    pub baseline: Vec<Finding>,
    /// What a check of the target has shown.
    pub results: Vec<CaseResult>,
    /// See [`Worker`].
    pub scan_command: Option<String>,
}

impl Fuzz {
    /// Searches, and hands each finding to `save` at once. Gives what was found, and why it stopped early.
    pub fn run(
        &self,
        program: &Arc<Program>,
        target: Target,
        status: &ProgressBar,
        mut save: impl FnMut(&Finding) -> Result<(), Error>,
    ) -> Result<(Search, Option<Error>), Error> {
        let (start, target) = (Instant::now(), Arc::new(target));
        let only = self.check.chosen_entries(program)?;
        let mut runner = Runner::start(target.clone(), &self.check.channels)
            .map_err(|it| it.of(&target.name))?;
        let is_named = self.oracles.contains(&Oracle::Resize);
        // A window takes long to follow a resize, so a terminal gets one only when asked.
        let resizes = (is_named || runner.is_library())
            && runner.can_resize().map_err(|it| it.of(&target.name))?;
        if is_named && !resizes {
            return Err(Error::Usage(format!(
                "--oracle resize: {} cannot be resized",
                target.name
            )));
        }
        let pictures = self.oracles.contains(&Oracle::Picture);
        if pictures && runner.picture_cell().map_err(|it| it.of(&target.name))?.is_none() {
            return Err(Error::Usage(format!(
                "--oracle picture: no channel sees the pictures of {}",
                target.name
            )));
        }
        let program =
            &choices::measure(program, &mut runner, Work { keys: false, resizes, pictures })
                .map_err(|it| it.of(&target.name))?
                .program;
        let stage = Stage::new(program.clone(), runner.size());
        let mut source = self.source(&stage, &runner, only, resizes);
        let context = Context::new(&stage, &target, self.check.barred.clone());
        let jobs = if target.is_borrowed() {
            1
        } else {
            self.check.jobs.unwrap_or_else(workers::cores).min(BATCHES_IN_A_ROUND as usize)
        };
        let workers = (0..jobs).map(|_| Worker::new(runner.twin(), self.scan_command.clone()));
        let (pool, workers) =
            (workers::pool(jobs)?, std::sync::Mutex::new(workers.collect::<Vec<_>>()));
        let deadline = self.time.map(|time| start + time);
        let mut search = Search::new(&target.name, program.profile(), self.seed);
        search.version = runner.version();
        let mut batch = BATCH_ON_A_TTY;
        let largest = if runner.is_library() { LARGEST_BATCH } else { BATCH_ON_A_TTY };
        let in_calibration = runner.take_incidents().into_iter();
        let mut in_calibration =
            in_calibration.filter_map(|it| Sighting::of_incident(it, stage.size()));
        let mut triage = Triage::new(
            Judge::new(&context, runner),
            &stage,
            search,
            deadline.map(|it| it + GRACE),
        );

        let is_over = || deadline.is_some_and(|deadline| Instant::now() >= deadline);
        let mut next = 0;
        let mut rounds = || -> Result<(), Error> {
            triage.take_results(&mut source, &self.results).map_err(|it| it.of(&target.name))?;
            while triage.search.runs < self.runs && !is_over() {
                source.refresh();
                let end = next + (batch * BATCHES_IN_A_ROUND).min(self.runs - triage.search.runs);
                let starts: Vec<u64> = (next..end).step_by(batch as usize).collect();
                let scan = |first: &u64| -> Outcome<Scanned> {
                    let Some(mut worker) = lock(&workers).pop() else {
                        unreachable!("there is one for each thread")
                    };
                    let scanned = worker.scan(&source, *first..end.min(first + batch), deadline);
                    lock(&workers).push(worker);
                    scanned
                };
                if target.is_borrowed() {
                    triage.judge.runner().release();
                }
                let scanned: Outcome<Vec<_>> =
                    pool.install(|| starts.par_iter().with_max_len(1).map(scan).collect());
                // There is one of it, which the triage needs next.
                lock(&workers)
                    .iter_mut()
                    .filter(|_| target.is_borrowed())
                    .for_each(Worker::release);
                let scanned = scanned.map_err(|it| it.of(&target.name))?;
                triage.search.runs += scanned.iter().map(|it| it.runs).sum::<u64>();
                let mut sightings = Vec::from_iter(&mut in_calibration);
                for batch in scanned {
                    sightings.extend(batch.sightings);
                    source.coverage.merge(batch.finds);
                }
                batch = if sightings.len() as u64 > BATCHES_IN_A_ROUND {
                    batch
                } else {
                    largest.min(batch * 2)
                };
                for sighting in sightings {
                    // With no time left to shrink, only a new crash or hang is kept.
                    let Symptom { kind, reason, .. } = &sighting.symptom;
                    let mut earlier = triage.search.findings.iter();
                    if is_over() && (!kind.is_stop() || earlier.any(|it| it.reason == *reason)) {
                        continue;
                    }
                    let known = triage.search.findings.len();
                    triage.examine(&mut source, sighting).map_err(|it| it.of(&target.name))?;
                    for finding in &mut triage.search.findings[known..] {
                        finding.known =
                            self.baseline.iter().any(|it| same_cause(&source, it, finding));
                        save(finding)?;
                    }
                    report(status, &triage.search, start);
                }
                report(status, &triage.search, start);
                next = end;
            }
            Ok(())
        };
        let cut_short = rounds().err();
        note_reach(&mut triage.search, &source);
        Ok((triage.search, cut_short))
    }

    fn source(&self, stage: &Stage, runner: &Runner, only: Vec<String>, resizes: bool) -> Source {
        let on_a_tty = !runner.is_library();
        let barred = LINGERING.iter().filter(|_| on_a_tty).chain(&self.check.barred);
        let unsettled = [(Oracle::History, !on_a_tty), (Oracle::Resize, resizes)];
        let others = match &self.oracles[..] {
            [] => Vec::from_iter(
                unsettled.into_iter().filter(|it| self.de_facto && it.1).map(|it| it.0),
            ),
            named => Vec::from_iter(named.iter().copied().filter(|it| !TURNS.contains(it))),
        };
        let settings = Settings {
            seed: self.seed,
            oracles: TURNS
                .iter()
                .copied()
                .filter(|it| self.oracles.is_empty() || self.oracles.contains(it))
                .chain(others)
                .collect(),
            resizes,
            size: on_a_tty.then(|| [stage.size().rows(), stage.size().cols()]),
            only,
            de_facto: self.de_facto,
            barred: barred.map(|reach| reach.name()).collect(),
            gaps: Vec::new(),
        };
        let grammar =
            Grammar::new(&Stage::new(stage.program().clone(), vtproof_emulator::Size::DEFAULT));
        Source::new(stage.program().clone(), grammar, settings)
    }
}

/// Says what was compared, and what was not.
fn note_reach(search: &mut Search, source: &Source) {
    let (gaps, entries) = (&source.settings().gaps, &source.program.catalogue().entries);
    for gap in gaps.iter().filter(|it| it.is_whole()) {
        search.left_out.push(entries[gap.entry].id.clone());
    }
    for gap in gaps.iter().filter(|it| !search.left_out.contains(&entries[it.entry].id)) {
        search
            .left_out_when
            .entry(entries[gap.entry].id.clone())
            .or_default()
            .push(gap.conditions(&source.program));
    }
    search.left_out.sort();
    search.left_out.dedup();
    search.coverage = Some(source.coverage.count());
}

fn report(status: &ProgressBar, search: &Search, start: Instant) {
    let rate = search.runs as f64 / start.elapsed().as_secs_f64();
    status.set_message(format!(
        "{} runs, {rate:.0} a second, {} found",
        search.runs,
        search.findings.len()
    ));
}
