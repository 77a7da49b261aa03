//! What a user does to a hosted program, a step at a time.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use vtproof_specs::{Act, Event};

/// A step is taken once the program has been silent for this long.
const QUIET: Duration = Duration::from_millis(600);
/// One that never falls silent gets it after this long.
const PATIENCE: Duration = Duration::from_secs(2);

pub enum Step {
    Type(Vec<u8>),
    Do(Event),
}

pub struct Steps {
    left: VecDeque<Step>,
    /// When the program first wrote or the last step was taken, and when either last happened.
    since: Option<[Instant; 2]>,
}

impl Steps {
    /// Each event, and each run of text between two, is a step.
    pub fn parse(script: &str) -> Self {
        let marked = Event::mark(script.as_bytes(), &[]);
        let step = |(_, act)| match act {
            Act::Output(text) => Step::Type(text.into()),
            Act::Event(event) => Step::Do(event),
        };
        let left = Event::split(&marked)
            .map(step)
            .filter(|it| !matches!(it, Step::Type(text) if text.is_empty()));
        Self { left: left.collect(), since: None }
    }

    pub fn note_output(&mut self) {
        self.since.get_or_insert([Instant::now(); 2])[1] = Instant::now();
    }

    /// The next, if its time has come.
    pub fn due(&mut self) -> Option<Step> {
        let [step, output] = self.since?;
        (output.elapsed() > QUIET || step.elapsed() > PATIENCE).then_some(())?;
        self.since = Some([Instant::now(); 2]);
        self.left.pop_front()
    }

    pub fn are_over(&self) -> bool {
        self.left.is_empty()
    }
}
