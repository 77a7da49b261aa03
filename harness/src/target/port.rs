//! A library as the harness drives it: every call may find it dead.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};

use serde::{Deserialize, Serialize};
use vtproof_emulator::{Aspects, Bitmap, HistoryState, Line, Pictures, Screen, Size};
use vtproof_reports::Base64;
use vtproof_specs::Event;

use super::emulator::Emulator;
use crate::model::{Failure, Outcome};

/// All that a library shows of itself.
#[derive(Serialize, Deserialize)]
pub struct Snapshot {
    pub screen: Screen,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub state: BTreeMap<String, String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub history: Option<Vec<Line>>,
    /// A PNG.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    picture: Option<Base64>,
    /// Whether each cell's style is all that a VGA attribute byte keeps of it.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub vga: bool,
}

pub trait Port: Send {
    fn version(&self) -> Option<String>;
    fn sees(&self) -> Aspects;
    fn reset(&mut self, size: Size) -> Outcome<()>;
    fn feed(&mut self, bytes: &[u8]) -> Outcome<Vec<u8>>;
    fn snapshot(&mut self, states: &[String]) -> Outcome<Snapshot>;
    fn takes_input(&self) -> bool;
    fn input(&mut self, event: &Event) -> Outcome<Vec<u8>>;
    fn can_resize(&self) -> bool;
    fn resize(&mut self, size: Size) -> Outcome<Vec<u8>>;

    fn reset_without_history(&mut self, size: Size) -> Outcome<()> {
        self.reset(size)
    }

    /// Whether a reset leaves as little of earlier trials as a restart would.
    fn is_isolated(&self) -> bool {
        false
    }

    /// The end of its standard error, if it has one of its own.
    fn stderr(&self) -> String {
        String::new()
    }
}

impl Snapshot {
    pub fn of(emulator: &dyn Emulator, states: &[String]) -> Self {
        let state =
            states.iter().filter_map(|name| Some((name.clone(), emulator.state(name)?))).collect();
        let wants_history = states.iter().any(|name| HistoryState::named(name).is_some());
        let history = wants_history.then(|| emulator.history()).flatten();
        let wants_picture = states.iter().any(|name| name == Pictures::STATE);
        let picture =
            wants_picture.then(|| emulator.picture()).flatten().map(|it| Base64(it.png()));
        Self { screen: emulator.screen(), state, history, picture, vga: false }
    }

    pub fn picture(&self) -> Outcome<Option<Bitmap>> {
        let decoded =
            self.picture.as_ref().map(|png| Bitmap::from_png(&png.0, 4 * Bitmap::MAX_PIXELS));
        decoded.transpose().map_err(|cause| {
            Failure::Unavailable(format!("a snapshot's `picture` is no PNG: {cause}"))
        })
    }
}

impl Port for Box<dyn Emulator> {
    fn version(&self) -> Option<String> {
        self.as_ref().version()
    }

    fn sees(&self) -> Aspects {
        self.as_ref().sees()
    }

    fn reset(&mut self, size: Size) -> Outcome<()> {
        guarded(|| self.as_mut().reset(size))
    }

    fn reset_without_history(&mut self, size: Size) -> Outcome<()> {
        guarded(|| self.as_mut().reset_without_history(size))
    }

    fn feed(&mut self, bytes: &[u8]) -> Outcome<Vec<u8>> {
        guarded(|| self.as_mut().feed(bytes))
    }

    fn takes_input(&self) -> bool {
        self.as_ref().takes_input()
    }

    fn input(&mut self, event: &Event) -> Outcome<Vec<u8>> {
        guarded(|| self.as_mut().input(event))
    }

    fn can_resize(&self) -> bool {
        self.as_ref().can_resize()
    }

    fn resize(&mut self, size: Size) -> Outcome<Vec<u8>> {
        guarded(|| self.as_mut().resize(size))
    }

    fn snapshot(&mut self, states: &[String]) -> Outcome<Snapshot> {
        guarded(|| Snapshot::of(self.as_ref(), states))
    }
}

/// An emulator that panicked is thrown away, so nothing sees the state in which it was left.
fn guarded<T>(call: impl FnOnce() -> T) -> Outcome<T> {
    catch_unwind(AssertUnwindSafe(call)).map_err(|panic| {
        let words =
            panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied());
        Failure::Crash(format!(
            "it panicked: {}",
            vtproof_reports::visible(words.unwrap_or("").as_bytes())
        ))
    })
}
