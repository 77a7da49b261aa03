//! All that a case can show of the reference, to tell whether two runs differ.

use vtproof_emulator::{Aspects, Mark, Pictures, Screen, Terminal};

/// What a terminal shows and has answered, and some of its named states.
pub struct Outcome {
    pub screen: Screen,
    pub replies: Vec<u8>,
    states: Vec<Option<String>>,
    pictures: Option<Pictures>,
    drawing: Vec<Mark>,
}

impl Outcome {
    pub fn of(mut terminal: Terminal, states: &[String]) -> Self {
        Self {
            screen: terminal.screen(),
            replies: terminal.take_replies(),
            states: states
                .iter()
                .filter(|it| *it != Pictures::STATE)
                .map(|name| terminal.state(name))
                .collect(),
            pictures: terminal.pictures(),
            drawing: terminal.drawing().into(),
        }
    }
}

impl PartialEq for Outcome {
    fn eq(&self, other: &Self) -> bool {
        let looks_alike = || self.screen.differences(&other.screen, Aspects::all()).is_empty();
        (&self.replies, &self.states, &self.drawing)
            == (&other.replies, &other.states, &other.drawing)
            && (self.screen == other.screen || looks_alike())
            && self.pictures == other.pictures
    }
}
