//! Scans runs on one core. For a bundled library the hot loop runs next to it, in a child process:
//! that spares the adapter's round trips, and an abort or an endless loop still ends only the child.

use std::io::{BufRead, Write};
use std::ops::Range;
use std::sync::Arc;
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};
use vtproof_corpus::{Grammar, Stage, Stream};
use vtproof_emulator::{Program, Size};

use super::oracle::{Oracle, Sighting, Symptom};
use super::scan::{Scanned, Settings, Source};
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
    runs: Range<u64>,
}

pub struct Worker {
    runner: Runner,
    /// The command that [`serve`]s the library.
    command: Option<String>,
    child: Option<Line>,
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
        let batch = |runs| Batch { settings: source.settings.clone(), runs };
        let mut child = match self.child.take() {
            Some(child) => child,
            None => {
                let mut child = Line::start(command, START_TIMEOUT)?;
                child.call::<Scanned>(&batch(0..0)).map_err(Failure::at_start)?;
                child
            }
        };
        child.timeout = self.runner.target().timeout + BATCH_TIMEOUT;
        let scanned = child.call(&batch(runs))?;
        self.child = Some(child);
        Ok(Some(scanned))
    }
}

/// The child's side.
pub fn serve(program: Arc<Program>, mut runner: Runner) -> Outcome<()> {
    let program =
        choices::measure(&program, &mut runner, Work { resizes: true, ..Work::default() })?.program;
    let grammar = Grammar::new(&Stage::new(program.clone(), Size::DEFAULT));
    let mut source = Source::new(program, grammar, Settings::default());
    // The parent finds each panic again, through the adapter.
    std::panic::set_hook(Box::new(|_| {}));
    for line in std::io::stdin().lock().lines() {
        let Batch { settings, runs } =
            serde_json::from_str(&line?).map_err(std::io::Error::from)?;
        source = source.with_settings(settings);
        let scanned = serde_json::to_string(&source.scan(&mut runner, runs, None)?)
            .map_err(std::io::Error::from)?;
        writeln!(std::io::stdout(), "{scanned}")?;
    }
    Ok(())
}
