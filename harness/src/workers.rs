//! Shares the cases of a check among workers, each with an instance of the target.

use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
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
    let batches = selected.iter().enumerate().flat_map(|(place, (entry, cases))| {
        cases.chunks(BATCH).map(move |cases| (place, *entry, cases, Mutex::new(Vec::new())))
    });
    let batches = Vec::from_iter(batches);
    // Those that make a terminal restart are slow, and would leave the other workers idle at the end.
    // Events come last, since pixels can only be read on an instance that has had none.
    let mut order = Vec::from_iter(&batches);
    order.sort_by_key(|(_, entry, ..)| (entry.is_event(), entry.reaches.is_empty()));

    let next = AtomicUsize::new(0);
    let work = |runner: Runner| -> Outcome<()> {
        let mut judge = Judge::new(context, runner);
        while let Some((_, entry, cases, judged)) = order.get(next.fetch_add(1, Ordering::Relaxed))
        {
            progress.set_message(entry.id.clone());
            let mut judged = lock(judged);
            for case in *cases {
                let start = Instant::now();
                let mut result = judge
                    .case(case, &judged)
                    .map_err(|failure| failure.at_case(&case.id))
                    .inspect_err(|_| next.store(order.len(), Ordering::Relaxed))?;
                result.time = start.elapsed();
                judged.push(result);
                progress.inc(1);
            }
        }
        Ok(())
    };
    let jobs = job_count(&runner, jobs, count).clamp(1, order.len().max(1));
    let mut runners = Vec::from_iter((1..jobs).map(|_| runner.twin()));
    runners.push(runner);
    let runners = Mutex::new(runners);
    let outcomes = pool(jobs)?.broadcast(|_| {
        let runner = lock(&runners).pop();
        runner.map_or(Ok(()), work)
    });

    let mut results = vec![Vec::new(); selected.len()];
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
