//! The ways of seeing what a target did. None is trusted for more than it showed in calibration.

mod calibrate;
mod checksum;
mod command;
#[cfg(feature = "x11")]
mod desk;
mod direct;
mod outer;
#[cfg(feature = "x11")]
mod pixels;
mod queries;
mod states;

use std::sync::Arc;

pub use calibrate::calibrate;
#[cfg(feature = "x11")]
pub use desk::Desk;
pub use outer::find_origin;
#[cfg(feature = "x11")]
pub use pixels::{find_grid, time_cycle};
pub use queries::{POSITION, Queries};
pub use states::{States, mode_query, mode_value};
use vtproof_emulator::{Aspects, Screen};

use crate::error::Outcome;
use crate::instance::Instance;
use crate::link::{Answer, Link};
use crate::trial::{Sight, Trial};

/// What the queries see where the target answers them. The other channels see the cells.
pub const BY_QUERY: Aspects = Aspects::CURSOR.union(Aspects::SIZE).union(Aspects::REPLIES);

/// A way to read a target's screen. It holds what was learned of a kind of terminal, and serves
/// every instance of it.
pub trait Channel: Send + Sync {
    /// The most that it could see.
    fn offers(&self) -> Aspects;

    /// Runs a trial, lets the queries look `first`, and reads the screen. Says which aspects it read.
    fn observe(
        &self,
        instance: &mut Instance,
        trial: &Trial,
        first: &Look,
    ) -> Outcome<(Sight, Aspects)>;

    /// Pictures of what is expected and of what the target shows.
    fn frames(&self, _: &mut Instance, _: &Trial) -> Outcome<Option<vtproof_reports::Frames>> {
        Ok(None)
    }

    /// What it is trusted with, given the aspects whose probes it read back.
    fn vouches(&self, proven: Aspects) -> Aspects {
        proven
    }
}

pub type Look<'a> = dyn Fn(&mut Link, &Answer, &mut Sight) -> Outcome<()> + 'a;

/// [`Channel::observe`] for a channel that needs one look only.
fn at_one_look(
    instance: &mut Instance,
    trial: &Trial,
    first: &Look,
    read: impl FnOnce(&mut Link, &mut Sight) -> Outcome<Aspects>,
) -> Outcome<(Sight, Aspects)> {
    let mut aspects = Aspects::empty();
    let sight = instance.try_out(trial, |link, answer, sight| {
        first(link, answer, sight)?;
        read(link, sight).map(|read| aspects = read)
    })?;
    Ok((sight, aspects))
}

type Detect = fn(&mut Instance) -> Outcome<Option<Arc<dyn Channel>>>;

/// It starts a process for each look, so it is not tried where another channel sees the text.
pub const LAST_RESORT: &str = "command";

/// Every channel beside the queries, the most exact first.
pub const KINDS: &[(&str, Detect)] = &[
    ("direct", direct::detect),
    ("checksum", checksum::detect),
    ("outer", outer::detect),
    #[cfg(feature = "x11")]
    ("pixels", pixels::detect),
    (LAST_RESORT, command::detect),
];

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
