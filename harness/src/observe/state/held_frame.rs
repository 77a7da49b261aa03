//! Whether a terminal holds its frame back, as in a synchronized update.
//!
//! A terminal may put off its answers too, and give up the update after a time-out. So the trial's
//! bytes are sent again with a letter after them and no fence, and the letter is watched for.

use std::time::{Duration, Instant};

use vtproof_emulator::Point;

use super::reader::{Probe, StateReader};
use crate::model::{Failure, Outcome, Trial};
use crate::platform::watch;
use crate::target::{Executor, Link};

pub const STATE: &str = "frame";
const HELD: &str = "held";
const LIVE: &str = "live";

const LETTER: Point = Point { row: 4, col: 8 };
const WRITE: &[u8] = b"\x1b[5;9HH";
const WIPE: &[u8] = b"\x1b[?2026l\x1b[?25l\x1b[2J";
const RELEASE: &[u8] = b"\x1b[?2026l";
/// Shorter than the shortest time-out that is known, Alacritty's 150 ms.
const HOLD: Duration = Duration::from_millis(120);
/// How long a live frame may take on a busy machine. Most time-outs are a second or more.
const LAG: Duration = Duration::from_millis(700);

/// A channel that can look without writing.
pub trait ShowsLetter {
    fn shows_letter(&self, link: &mut Link, at: Point) -> Outcome<bool>;
}

pub struct HeldFrame<'a>(pub &'a dyn ShowsLetter);

impl HeldFrame<'_> {
    /// How long it takes after some bytes for the letter to be there, or not to be.
    fn time(
        &self,
        link: &mut Link,
        bytes: &[u8],
        is_there: bool,
        limit: Duration,
    ) -> Outcome<Option<Duration>> {
        link.tty()
            .ok_or_else(|| Failure::Unavailable("a library has no frame".into()))?
            .send(bytes)?;
        let start = Instant::now();
        watch(limit, || {
            Ok((self.0.shows_letter(link, LETTER)? == is_there).then(|| start.elapsed()))
        })
    }
}

impl StateReader for HeldFrame<'_> {
    fn key(&self) -> String {
        STATE.into()
    }

    fn probes(&self, executor: &mut dyn Executor, _: &Trial) -> Outcome<Vec<Probe>> {
        Ok(vec![Probe::with_value(LIVE, &executor.blank()?, b"")])
    }

    fn read(&self, link: &mut Link, trial: &Trial) -> Outcome<Option<String>> {
        let appears = self.time(link, &[WIPE, WRITE].concat(), true, LAG)?;
        let Some(usual) = appears.and(self.time(link, WIPE, false, LAG)?) else { return Ok(None) };
        let limit = if trial.expected.terminal.state(STATE).is_some_and(|it| it == HELD) {
            HOLD
        } else {
            LAG
        };
        let shown = self.time(link, &[&trial.bytes, WRITE].concat(), true, limit)?;
        if shown.is_some_and(|time| time < limit) {
            return Ok(Some(LIVE.into()));
        }
        // A terminal that paints this slowly might only have been late.
        let is_held = usual < limit / 2 && self.time(link, RELEASE, true, LAG)?.is_some();
        Ok(is_held.then(|| HELD.into()))
    }
}
