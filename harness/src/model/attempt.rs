//! One run of a trial, with the circumstances in which it ran.

use std::sync::Arc;

use super::failure::Failure;
use super::observation::Observation;

/// A case that an instance has run.
#[derive(Debug)]
pub struct Step {
    pub case: String,
    pub bytes: Vec<u8>,
    /// What was sent before the next reset.
    pub undo: Vec<u8>,
}

/// The state in which an attempt finds the target.
#[derive(Clone, Debug)]
pub enum Start {
    /// The running instance, after a reset.
    Reset,
    NewInstance,
    /// A new instance that has run these.
    After(Vec<Arc<Step>>),
}

/// What an instance has run, oldest first. A copy is cheap.
#[derive(Clone, Debug, Default)]
pub struct History(Arc<Vec<Arc<Step>>>);

impl History {
    pub fn push(&mut self, step: Step) {
        Arc::make_mut(&mut self.0).push(step.into());
    }

    /// All that came before the last step.
    pub fn before_last(&self) -> &[Arc<Step>] {
        self.0.split_last().map_or(&[], |(_, before)| before)
    }
}

#[derive(Clone, Debug)]
pub struct Attempt {
    /// What was seen, or the crash or hang.
    pub result: Result<Observation, Failure>,
    /// The cases that the instance had run, up to and with this one.
    pub history: History,
    /// The end of what the instance had written to standard error.
    pub stderr: String,
}
