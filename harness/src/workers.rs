//! Shares the cases of a check among workers, each with an instance of the target.

use std::collections::VecDeque;
use std::sync::Mutex;
use std::time::Instant;

use indicatif::ProgressBar;
use vtproof_corpus::Case;
use vtproof_reports::CaseResult;
use vtproof_specs::Entry;

use crate::judge::{Context, Judge};
use crate::model::{Error, Outcome};
use crate::platform::lock;
use crate::runner::Runner;

/// More cores than this cost more to start instances on than they save.
const MOST_CORES: usize = 8;
/// A worker takes at most so many of an entry's cases at once.
const BATCH: usize = 48;
/// A short check is cut finer, so that its workers end together.
const FEWEST_BATCHES: usize = 64;

/// Gives each entry's results, and what ended the work early.
pub fn judge_all(
    context: &Context,
    runner: Runner,
    selected: &[(&Entry, &[Case])],
    jobs: Option<usize>,
    progress: &ProgressBar,
) -> Result<(Vec<Vec<CaseResult>>, Outcome<()>), Error> {
    let count: usize = selected.iter().map(|it| it.1.len()).sum();
    progress.set_length(count as u64);
    let size = (count / FEWEST_BATCHES).clamp(1, BATCH);
    let batches = selected.iter().enumerate().flat_map(|(place, (entry, cases))| {
        cases.chunks(size).map(move |cases| (place, *entry, cases, Mutex::new(Vec::new())))
    });
    let batches = Vec::from_iter(batches);
    // Workers start from both ends, where the slow cases are: those that make a terminal restart, and
    // events, which mostly wait. They meet among quick ones, so that none is left working alone.
    // Pixels can only be read on an instance that has had no event.
    let mut order = Vec::from_iter(&batches);
    order.sort_by_key(|(_, entry, ..)| (entry.is_event(), entry.reaches.is_empty()));
    let jobs = job_count(&runner, jobs, count).clamp(1, order.len().max(1));
    let queue = Mutex::new(VecDeque::from(order));

    let work = |worker: usize, runner: Runner| -> Outcome<()> {
        let mut judge = Judge::new(context, runner);
        let next = || match worker % 2 {
            0 => lock(&queue).pop_front(),
            _ => lock(&queue).pop_back(),
        };
        while let Some((_, entry, cases, judged)) = next() {
            progress.set_message(entry.id.clone());
            let mut judged = lock(judged);
            judged.reserve_exact(cases.len());
            for case in *cases {
                let start = Instant::now();
                let mut result = judge
                    .case(case, &judged)
                    .map_err(|failure| failure.at_case(&case.id))
                    .inspect_err(|_| lock(&queue).clear())?;
                result.time = start.elapsed();
                judged.push(result);
                progress.inc(1);
            }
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

    let mut results = Vec::from_iter(selected.iter().map(|it| Vec::with_capacity(it.1.len())));
    for (place, .., judged) in &batches {
        results[*place].extend(std::mem::take(&mut *lock(judged)));
    }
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
