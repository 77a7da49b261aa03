//! One run of a trial, with the circumstances in which it ran.

use std::sync::Arc;

use vtproof_reports::Intermittent;

use super::failure::Failure;
use super::observation::Observation;

const PRECEDING_SHOWN: usize = 5;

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

/// What an instance has run, oldest first. Copies share their steps.
#[derive(Clone, Debug, Default)]
pub struct History {
    steps: Arc<Vec<Arc<Step>>>,
    length: usize,
}

impl History {
    /// It keeps at least so many of the last steps.
    pub const KEPT: usize = 500;

    /// Adds a step, and gives the history as it was before.
    pub fn push(&mut self, step: Step) -> Self {
        let steps = Arc::make_mut(&mut self.steps);
        if steps.len() == 2 * Self::KEPT {
            steps.drain(..Self::KEPT);
        }
        steps.push(step.into());
        self.length = steps.len();
        Self { steps: self.steps.clone(), length: self.length - 1 }
    }

    pub fn steps(&self) -> &[Arc<Step>] {
        &self.steps[..self.length]
    }
}

#[derive(Clone, Debug)]
pub struct Attempt<T = Observation> {
    /// What was seen, or the crash or hang.
    pub result: Result<T, Failure>,
    /// The instance was started for this attempt, and had run nothing else.
    pub is_on_new_instance: bool,
    /// The cases that the instance had run before.
    pub history: History,
    /// The end of what the instance had written to standard error.
    pub stderr: String,
}

impl Attempt {
    /// A new instance that did not get as far as its first trial.
    pub fn at_launch(failure: Failure, stderr: String) -> Self {
        Self { result: Err(failure), is_on_new_instance: true, history: History::default(), stderr }
    }
}

/// A fault that showed in some runs of the same bytes, and not in others.
#[derive(Clone, Debug)]
pub struct Incident {
    pub bytes: Vec<u8>,
    /// The first that showed it.
    pub attempt: Attempt,
    pub seen: usize,
    pub runs: usize,
}

impl Incident {
    /// A crash or a hang on bytes that the target has also survived. Only those two runs are counted.
    pub fn of_stop<T>(bytes: &[u8], attempt: &Attempt<T>) -> Option<Self> {
        let attempt = Attempt {
            result: Err(attempt.result.as_ref().err()?.clone()),
            is_on_new_instance: attempt.is_on_new_instance,
            history: attempt.history.clone(),
            stderr: attempt.stderr.clone(),
        };
        Some(Self { bytes: bytes.into(), attempt, seen: 1, runs: 2 })
    }

    /// As results give it.
    pub fn record(&self) -> Intermittent {
        let mut record = Intermittent::default();
        (record.seen, record.runs) = (self.seen, self.runs);
        record.stderr = Some(self.attempt.stderr.clone()).filter(|it| !it.is_empty());
        let mut before = case_ids(self.attempt.history.steps());
        record.preceded_by = before.split_off(before.len().saturating_sub(PRECEDING_SHOWN));
        record
    }
}

/// A case that ran several times in a row is named once.
pub fn case_ids(steps: &[Arc<Step>]) -> Vec<String> {
    let mut ids: Vec<_> = steps.iter().map(|step| step.case.clone()).collect();
    ids.dedup();
    ids
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_history_keeps_its_end_and_leaves_earlier_copies_alone() {
        let mut history = History::default();
        let step = |number: usize| Step { case: number.to_string(), bytes: vec![], undo: vec![] };
        let copies = Vec::from_iter((0..2200).map(|number| history.push(step(number))));
        for (number, before) in copies.iter().enumerate().skip(1) {
            assert!((number.min(History::KEPT)..2 * History::KEPT).contains(&before.steps().len()));
            assert_eq!(before.steps().last().unwrap().case, (number - 1).to_string());
        }
    }
}
