//! Shares the cases of a check among workers, each with an instance of the target.

use std::collections::VecDeque;
use std::sync::Mutex;
use std::time::Instant;

use indicatif::ProgressBar;
use vtproof_reports::CaseResult;
use vtproof_specs::Entry;

use crate::judge::{Casebook, Context, Judge};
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
    chosen: &'a [(usize, Relevance)],
    /// Its part of the check's results, which are too many to copy.
    results: &'a mut [Option<CaseResult>],
}

impl Batch<'_> {
    fn judge(
        self,
        judge: &mut Judge<Runner>,
        casebook: &Casebook,
        progress: &ProgressBar,
    ) -> Outcome<()> {
        progress.set_message(self.entry.id.clone());
        let (cases, mut verdicts) = (casebook.cases(&self.entry.id), Vec::new());
        for ((place, relevance), slot) in self.chosen.iter().zip(self.results) {
            let (case, start) = (&cases[*place], Instant::now());
            let mut result = judge.case(case, &verdicts).map_err(|it| it.at_case(&case.id))?;
            result.time = start.elapsed();
            relevance.note_in(&mut result);
            verdicts.push(result.verdict);
            *slot = Some(result);
            progress.inc(1);
        }
        Ok(())
    }
}

fn batches<'a>(
    selected: &[&'a Selected],
    mut results: &'a mut [Option<CaseResult>],
) -> Vec<Batch<'a>> {
    let size = (results.len() / FEWEST_BATCHES).clamp(1, BATCH);
    let parts = selected.iter().flat_map(|it| it.chosen.chunks(size).map(|part| (it.entry, part)));
    let batch = |(entry, chosen): (_, &'a [_])| Batch {
        entry,
        chosen,
        results: results.split_off_mut(..chosen.len()).unwrap_or_default(),
    };
    parts.map(batch).collect()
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
    let mut results = vec![None; count];
    let mut order = batches(selected, &mut results);
    // The slow cases go to the ends: those that make a terminal restart, and events, which mostly wait.
    // Pixels can only be read on an instance that has had no event.
    order.sort_by_key(|it| (it.entry.is_event(), it.entry.reaches.is_empty()));
    let jobs = job_count(&runner, jobs, count).clamp(1, order.len().max(1));
    let queue = Mutex::new(VecDeque::from(order));

    let work = |worker: usize, runner: Runner| -> Outcome<()> {
        let mut judge = Judge::new(context, runner);
        let take = taker(worker);
        let next = || take(&mut lock(&queue));
        while let Some(batch) = next() {
            batch
                .judge(&mut judge, &context.casebook, progress)
                .inspect_err(|_| lock(&queue).clear())?;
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

    #[expect(clippy::filter_map_identity, reason = "unlike `flatten`, it reuses the memory")]
    let results = results.into_iter().filter_map(|it| it).collect();
    Ok((results, outcomes.into_iter().collect()))
}

/// Workers start from both ends and meet among quick cases, so that none is left working alone.
/// Any beyond two a core start among the quick ones, and use the time that the others wait.
fn taker<T>(worker: usize) -> fn(&mut VecDeque<T>) -> Option<T> {
    if worker >= 2 * cores() {
        |queue| queue.remove(queue.len() / 2)
    } else if worker.is_multiple_of(2) {
        VecDeque::pop_front
    } else {
        VecDeque::pop_back
    }
}

fn job_count(runner: &Runner, asked: Option<usize>, cases: usize) -> usize {
    // A terminal is often idle: while it starts, between its frames, and while a silence is waited out.
    // One that must paint each case leaves less of the processor to spare.
    let of_terminal = if runner.is_read_through_pixels() { 2 } else { 3 };
    let usual = cores() * if runner.is_library() { 1 } else { of_terminal };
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
