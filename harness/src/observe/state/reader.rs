//! What every way of reading a state has, and its calibration.

use std::collections::HashMap;
use std::sync::Mutex;

use vtproof_emulator::{Aspects, Terminal};

use crate::model::{Outcome, Trial, survived};
use crate::platform::lock;
use crate::target::{Executor, Link};

/// A trial, and the value that a reader must find after it.
pub struct Probe {
    pub trial: Trial,
    pub value: Option<String>,
}

impl Probe {
    /// One whose value is the reference's.
    pub fn of_state(name: &str, blank: &Terminal, bytes: &[u8]) -> Self {
        let trial = Trial::new(blank, bytes, Aspects::empty());
        Self { value: trial.expected.terminal.state(name), trial }
    }

    pub fn with_value(value: &str, blank: &Terminal, bytes: &[u8]) -> Self {
        Self { value: Some(value.into()), trial: Trial::new(blank, bytes, Aspects::empty()) }
    }
}

pub trait StateReader {
    /// Readers with the same key share a calibration.
    fn key(&self) -> String;

    /// None, where the reader cannot work at all. `wanted_by` is the trial that first needs it.
    fn probes(&self, executor: &mut dyn Executor, wanted_by: &Trial) -> Outcome<Vec<Probe>>;

    /// Called before a trial runs.
    fn prepare(&self, _: &mut dyn Executor) -> Outcome<()> {
        Ok(())
    }

    fn read(&self, link: &mut Link, trial: &Trial) -> Outcome<Option<String>>;

    fn read_probe(&self, link: &mut Link, trial: &Trial) -> Outcome<Option<String>> {
        self.read(link, trial)
    }
}

/// Which readers read their probes back. Each is calibrated when a case first needs it, so that a
/// check touches no title or palette that it is not about.
#[derive(Default)]
pub struct Trust(Mutex<HashMap<String, bool>>);

impl Trust {
    pub fn calibrate(
        &self,
        executor: &mut dyn Executor,
        reader: &dyn StateReader,
        wanted_by: &Trial,
    ) -> Outcome<bool> {
        let key = reader.key();
        if let Some(known) = lock(&self.0).get(&key) {
            return Ok(*known);
        }
        let works = survived(reads_back(executor, reader, wanted_by))? == Some(true);
        Ok(*lock(&self.0).entry(key).or_insert(works))
    }
}

fn reads_back(
    executor: &mut dyn Executor,
    reader: &dyn StateReader,
    wanted_by: &Trial,
) -> Outcome<bool> {
    let probes = reader.probes(executor, wanted_by)?;
    for Probe { trial, value } in &probes {
        let mut found = None;
        reader.prepare(executor)?;
        executor
            .execute(trial, |link, _, _| reader.read_probe(link, trial).map(|it| found = it))?;
        if found != *value {
            return Ok(false);
        }
    }
    Ok(!probes.is_empty())
}
