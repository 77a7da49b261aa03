//! The ways of seeing what a target did. None is trusted for more than it showed in calibration.

mod calibrate;
mod checksum;
mod direct;
mod outer;
mod queries;
mod states;

use std::sync::Arc;

pub use calibrate::calibrate;
pub use queries::{POSITION, Queries};
pub use states::States;
use vtproof_emulator::{Aspects, Screen};

use crate::error::Outcome;
use crate::instance::Instance;
use crate::link::Link;
use crate::trial::{Sight, Trial};

/// What the queries see where the target answers them. The other channels see the cells.
pub const BY_QUERY: Aspects = Aspects::CURSOR.union(Aspects::SIZE).union(Aspects::REPLIES);

/// A way to read a target's screen. It holds what was learned of a kind of terminal, and serves
/// every instance of it.
pub trait Channel: Send + Sync {
    /// The most that it could see.
    fn offers(&self) -> Aspects;

    /// Reads the screen into `sight`, which holds what the queries found, and says which aspects
    /// it read.
    fn read(&self, link: &mut Link, trial: &Trial, sight: &mut Sight) -> Outcome<Aspects>;

    /// What it is trusted with, given the aspects whose probes it read back.
    fn vouches(&self, proven: Aspects) -> Aspects {
        proven
    }
}

type Detect = fn(&mut Instance) -> Outcome<Option<Arc<dyn Channel>>>;

/// Every channel beside the queries, the most exact first.
pub const KINDS: &[(&str, Detect)] =
    &[("direct", direct::detect), ("checksum", checksum::detect), ("outer", outer::detect)];

pub struct Calibrated {
    pub name: &'static str,
    pub channel: Arc<dyn Channel>,
    pub sees: Aspects,
}

/// Puts cells that were read in place of a sight's, and keeps its cursor.
fn show(sight: &mut Sight, mut screen: Screen) {
    screen.cursor = sight.screen.cursor;
    sight.screen = screen;
}
