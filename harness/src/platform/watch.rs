//! Waits for what gives no signal.

use std::time::{Duration, Instant};

use super::interrupt;
use crate::model::Outcome;

const POLL: Duration = Duration::from_micros(700);

/// What `look` finds, as soon as it finds anything; nothing after `timeout`.
pub fn watch<T>(
    timeout: Duration,
    mut look: impl FnMut() -> Outcome<Option<T>>,
) -> Outcome<Option<T>> {
    let start = Instant::now();
    loop {
        interrupt::check()?;
        match look()? {
            None if start.elapsed() < timeout => std::thread::sleep(POLL.max(start.elapsed() / 10)),
            found => return Ok(found),
        }
    }
}
