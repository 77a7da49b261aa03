//! What comes back from a trial.

use std::collections::BTreeMap;
use std::time::Duration;

use vtproof_emulator::{Aspects, Screen, Size};

/// A silence that outlasted the time-out, and then ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Silence {
    /// The target was working for so long.
    Busy(Duration),
    /// It held its answer back for so long, and gave it when more was sent.
    Held(Duration),
}

/// What a target sent back.
#[derive(Default)]
pub struct Answer {
    pub replies: Vec<u8>,
    /// Its answer to the fence.
    pub fence: Vec<u8>,
    /// It took the fence for part of a string, and had to be freed.
    pub swallowed: bool,
    pub silence: Option<Silence>,
    /// After an event, keys no longer came through.
    pub intercepted: bool,
    /// Keys or a resize did not come through, so the trial was not run.
    pub lacks_events: bool,
}

impl Answer {
    /// All of it, in the order in which it came.
    pub fn bytes(&self) -> Vec<u8> {
        [&self.replies[..], &self.fence].concat()
    }
}

/// Why a trial did not run on a clean target, which says nothing about its bytes.
pub enum Setback {
    /// The target gave this answer to a reset, and another when it was new.
    NotReset(Vec<u8>),
    /// It answered after the short time-out, when the bytes that free it had been sent too.
    Slow,
    /// Keys or a resize did not reach it.
    NoEvents,
}

pub type Delivery = Result<Answer, Setback>;

/// What the channels saw.
#[derive(Clone, Debug)]
pub struct Observation {
    /// Meaningful in the aspects `seen` alone.
    pub screen: Screen,
    pub seen: Aspects,
    pub replies: Vec<u8>,
    pub states: BTreeMap<String, String>,
    /// The target took what followed the trial for part of a string.
    pub swallowed: bool,
    pub silence: Option<Silence>,
    /// After an event, keys no longer came through.
    pub intercepted: bool,
    /// Keys or a resize did not come through, so the trial was not run.
    pub lacks_events: bool,
    /// Its picture could not be read.
    pub illegible: bool,
}

impl Observation {
    /// An answer, before any channel has looked.
    pub fn of(answer: &Answer, size: Size) -> Self {
        Self {
            screen: Screen::new(size),
            seen: Aspects::empty(),
            replies: answer.replies.clone(),
            states: BTreeMap::new(),
            swallowed: answer.swallowed,
            silence: answer.silence,
            intercepted: answer.intercepted,
            lacks_events: answer.lacks_events,
            illegible: false,
        }
    }

    /// Replaces the cells, and keeps the cursor.
    pub fn set_cells(&mut self, mut screen: Screen) {
        screen.cursor = self.screen.cursor;
        self.screen = screen;
    }

    /// Reads these states off the links of its cells, if the channel has shown any.
    pub fn note_links<'a>(&mut self, names: impl Iterator<Item = &'a String>) {
        let shown = names.filter_map(|name| Some((name.clone(), self.screen.link_state(name)?)));
        self.states.extend(shown.filter(|(_, links)| !links.is_empty()));
    }
}
