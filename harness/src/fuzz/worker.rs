//! Scans runs on one core. For a bundled library the hot loop runs next to it, in a child process:
//! that spares the adapter's round trips, and an abort or an endless loop still ends only the child.

use std::io::{BufRead, Write};
use std::ops::Range;
use std::sync::Arc;
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};
use vtproof_corpus::{Grammar, Stage, Stream};
use vtproof_emulator::{Program, Size};

use super::coverage::Find;
use super::oracle::{Oracle, Sighting, Symptom};
use super::scan::{Scanned, Source};
use super::settings::Settings;
use crate::choices::{self, Work};
use crate::model::{Failure, Outcome};
use crate::platform::START_TIMEOUT;
use crate::runner::Runner;
use crate::target::adapter::Line;

/// Beside the target's time-out, for the runs of a whole batch.
const BATCH_TIMEOUT: Duration = Duration::from_secs(1);

#[derive(Serialize, Deserialize)]
struct Batch {
    settings: Settings,
    /// Those that the child has not had yet.
    finds: Vec<Find>,
    runs: Range<u64>,
}

pub struct Worker {
    runner: Runner,
    /// The command that [`serve`]s the library.
    command: Option<String>,
    /// With how many of the source's finds it has.
    child: Option<(Line, usize)>,
}

impl Worker {
    pub fn new(runner: Runner, command: Option<String>) -> Self {
        Self { runner, command, child: None }
    }

    pub fn release(&mut self) {
        self.runner.release();
    }

    pub fn scan(
        &mut self,
        source: &Source,
        runs: Range<u64>,
        deadline: Option<Instant>,
    ) -> Outcome<Scanned> {
        let failure = match self.scan_in_child(source, runs.clone()) {
            Ok(Some(scanned)) => return Ok(scanned),
            Err(fatal) if fatal.is_fatal() => return Err(fatal),
            outcome => outcome.err(),
        };
        // Through the adapter, each run is known to have been the one that stopped the library.
        let mut scanned = source.scan(&mut self.runner, runs.clone(), deadline)?;
        // A batch that is only slow is no hang.
        if let Some(crash @ Failure::Crash(_)) = failure
            && !scanned.sightings.iter().any(|it| it.symptom.kind.is_stop())
            && scanned.runs == runs.end - runs.start
        {
            let bytes = runs.flat_map(|run| source.stream(run).1.bytes).collect();
            let stream = Stream { size: self.runner.size(), bytes };
            scanned.sightings.push(Sighting::new(Oracle::Echo, &stream, Symptom::of_stop(&crash)));
        }
        Ok(scanned)
    }

    fn scan_in_child(&mut self, source: &Source, runs: Range<u64>) -> Outcome<Option<Scanned>> {
        let Some(command) = &self.command else { return Ok(None) };
        let batch = |runs, finds: &[Find]| Batch {
            settings: source.settings().clone(),
            finds: finds.into(),
            runs,
        };
        let finds = &source.coverage.finds;
        let (mut child, known) = match self.child.take() {
            Some(child) => child,
            None => {
                let mut child = Line::start(command, START_TIMEOUT)?;
                child.call::<Scanned>(&batch(0..0, finds)).map_err(Failure::at_start)?;
                (child, finds.len())
            }
        };
        child.timeout = self.runner.target().timeout + BATCH_TIMEOUT;
        let scanned = child.call(&batch(runs, &finds[known..]))?;
        self.child = Some((child, finds.len()));
        Ok(Some(scanned))
    }
}

/// The child's side.
pub fn serve(program: Arc<Program>, mut runner: Runner) -> Outcome<()> {
    let program =
        choices::measure(&program, &mut runner, Work { resizes: true, ..Work::default() })?.program;
    let grammar = Grammar::new(&Stage::new(program.clone(), Size::DEFAULT));
    let mut source = None;
    // The parent finds each panic again, through the adapter.
    std::panic::set_hook(Box::new(|_| {}));
    for line in std::io::stdin().lock().lines() {
        let Batch { settings, finds, runs } =
            serde_json::from_str(&line?).map_err(std::io::Error::from)?;
        let source = source
            .get_or_insert_with(|| Source::new(program.clone(), grammar.clone(), settings.clone()));
        // Only the gaps change in the course of a search.
        settings
            .gaps
            .into_iter()
            .skip(source.settings().gaps.len())
            .for_each(|it| source.add_gap(it));
        source.refresh();
        source.coverage.merge(finds);
        let scanned = serde_json::to_string(&source.scan(&mut runner, runs, None)?)
            .map_err(std::io::Error::from)?;
        writeln!(std::io::stdout(), "{scanned}")?;
    }
    Ok(())
}
