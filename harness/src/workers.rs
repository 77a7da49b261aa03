//! Shares the cases of a check among workers, each with an instance of the target.

use std::collections::VecDeque;
use std::sync::Mutex;
use std::time::Instant;

use indicatif::ProgressBar;
use vtproof_corpus::Case;
use vtproof_reports::CaseResult;
use vtproof_specs::Entry;

use crate::judge::{Context, Judge};
use crate::levels::Relevance;
use crate::model::{Error, Outcome};
use crate::platform::lock;
use crate::runner::Runner;
use crate::select::Selected;

/// More cores than this cost more to start instances on than they save.
const MOST_CORES: usize = 8;
/// A worker takes at most so many of an entry's cases at once.
const BATCH: usize = 48;
/// A short check is cut finer, so that its workers end together.
const FEWEST_BATCHES: usize = 64;

/// Cases of one entry, which one worker judges in order.
struct Batch<'a> {
    entry: &'a Entry,
    cases: &'a [Case],
    relevance: &'a [Relevance],
    results: Vec<CaseResult>,
}

impl<'a> Batch<'a> {
    fn all_of(selected: &'a Selected, size: usize) -> impl Iterator<Item = Self> {
        let parts = selected.chosen.chunks(size).zip(selected.relevance.chunks(size));
        parts.map(|(cases, relevance)| Self {
            entry: selected.entry,
            cases,
            relevance,
            results: Vec::with_capacity(cases.len()),
        })
    }

    fn judge(&mut self, judge: &mut Judge<Runner>, progress: &ProgressBar) -> Outcome<()> {
        progress.set_message(self.entry.id.clone());
        for (case, relevance) in self.cases.iter().zip(self.relevance) {
            let start = Instant::now();
            let mut result = judge.case(case, &self.results).map_err(|it| it.at_case(&case.id))?;
            result.time = start.elapsed();
            relevance.note_in(&mut result);
            self.results.push(result);
            progress.inc(1);
        }
        Ok(())
    }
}

/// Gives the results in the order of the cases, and what ended the work early.
pub fn judge_all(
    context: &Context,
    runner: Runner,
    selected: &[&Selected],
    jobs: Option<usize>,
    progress: &ProgressBar,
) -> Result<(Vec<CaseResult>, Outcome<()>), Error> {
    let count: usize = selected.iter().map(|it| it.chosen.len()).sum();
    progress.set_length(count as u64);
    let size = (count / FEWEST_BATCHES).clamp(1, BATCH);
    let mut batches = Vec::from_iter(selected.iter().flat_map(|it| Batch::all_of(it, size)));
    // Workers start from both ends, where the slow cases are: those that make a terminal restart, and
    // events, which mostly wait. They meet among quick ones, so that none is left working alone.
    // Pixels can only be read on an instance that has had no event.
    let mut order = Vec::from_iter(&mut batches);
    order.sort_by_key(|it| (it.entry.is_event(), it.entry.reaches.is_empty()));
    let jobs = job_count(&runner, jobs, count).clamp(1, order.len().max(1));
    let queue = Mutex::new(VecDeque::from(order));

    let work = |worker: usize, runner: Runner| -> Outcome<()> {
        let mut judge = Judge::new(context, runner);
        let next = || match worker % 2 {
            0 => lock(&queue).pop_front(),
            _ => lock(&queue).pop_back(),
        };
        while let Some(batch) = next() {
            batch.judge(&mut judge, progress).inspect_err(|_| lock(&queue).clear())?;
        }
        Ok(())
    };
    let mut runners = Vec::from_iter((1..jobs).map(|_| runner.twin()));
    runners.push(runner);
    let runners = Mutex::new(runners);
    let outcomes = pool(jobs)?.broadcast(|worker| {
        let runner = lock(&runners).pop();
        runner.map_or(Ok(()), |runner| work(worker.index(), runner))
    });

    let mut results = Vec::with_capacity(count);
    batches.into_iter().for_each(|it| results.extend(it.results));
    Ok((results, outcomes.into_iter().collect()))
}

fn job_count(runner: &Runner, asked: Option<usize>, cases: usize) -> usize {
    // A terminal is often idle: while it starts, between its frames, and while a silence is waited out.
    let usual = cores() * if runner.is_library() { 1 } else { 2 };
    match runner.target().is_borrowed() {
        true => 1,
        false => asked.unwrap_or(usual.min(cases.div_ceil(BATCH))),
    }
}

pub fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from).min(MOST_CORES)
}

pub fn pool(jobs: usize) -> Result<rayon::ThreadPool, Error> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs).build();
    pool.map_err(|cause| Error::Usage(format!("--jobs {jobs}: {cause}")))
}
