//! All that decides the stream of a run, beside its number and the coverage so far.

use serde::{Deserialize, Serialize};
use vtproof_specs::Entry;

use super::gaps::Gap;
use super::oracle::Oracle;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub seed: u64,
    /// Taken in turn.
    pub oracles: Vec<Oracle>,
    /// Rows and columns, where the target has a size of its own.
    pub size: Option<[usize; 2]>,
    /// Whether the streams that look for crashes resize the target too.
    pub resizes: bool,
    /// The entries to draw on; all, if there are none.
    pub only: Vec<String>,
    pub de_facto: bool,
    /// The names of what a stream may not touch.
    pub barred: Vec<String>,
    pub gaps: Vec<Gap>,
}

impl Settings {
    pub fn bars(&self, entry: &Entry) -> bool {
        entry.reaches.iter().any(|it| self.barred.contains(&it.name()))
    }
}
