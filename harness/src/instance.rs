//! One worker's copy of a target: started when first needed, and again after it died, hung or
//! could not be reset.

use std::sync::Arc;

use vtproof_emulator::{Aspects, Screen, Terminal};

use crate::error::{Failure, Outcome};
use crate::link::{Answer, Link};
use crate::process::interrupt;
use crate::target::{Seat, Target};
use crate::trial::{Sight, Trial};

/// A new window may still be finding its size, so even a new instance gets more than one try.
const TRIES: usize = 4;

pub struct Instance {
    link: Option<Link>,
    /// A trial has touched its window or its font, so that it may not look as it did.
    is_disturbed: bool,
    /// A key may have been a shortcut that moved its cells.
    is_rearranged: bool,
    /// It has had events. No reset makes it forget the last button, or show a pointer that a key hid,
    /// and either may change the report of a move.
    is_handled: bool,
    seat: Seat,
    target: Arc<Target>,
}

impl Instance {
    pub fn new(target: Arc<Target>) -> Self {
        Self {
            link: None,
            is_disturbed: false,
            is_rearranged: false,
            is_handled: false,
            seat: Seat::default(),
            target,
        }
    }

    pub fn target(&self) -> &Arc<Target> {
        &self.target
    }

    pub fn link(&mut self) -> Outcome<&mut Link> {
        let link = match self.link.take() {
            Some(link) => link,
            None => self.target.launch(&mut self.seat).map_err(Failure::at_start)?,
        };
        Ok(self.link.insert(link))
    }

    /// The built-in xterm at the target's size: what probes are worked out on, whatever the profile.
    pub fn blank(&mut self) -> Outcome<Terminal> {
        let size = self.link()?.size();
        Ok(Terminal::new(self.target.house.clone(), size))
    }

    pub fn stop(&mut self) {
        self.link = None;
        (self.is_disturbed, self.is_rearranged, self.is_handled) = (false, false, false);
    }

    #[cfg(feature = "x11")]
    pub fn is_disturbed(&self) -> bool {
        self.is_disturbed
    }

    #[cfg(feature = "x11")]
    pub fn stop_if_disturbed(&mut self) {
        if self.is_disturbed {
            self.stop();
        }
    }

    /// Runs a trial on a clean target, and lets `read` look at the outcome.
    pub fn try_out(
        &mut self,
        trial: &Trial,
        read: impl FnOnce(&mut Link, &Answer, &mut Sight) -> Outcome<()>,
    ) -> Outcome<Sight> {
        if (self.is_rearranged && trial.points()) || (self.is_handled && trial.hovers()) {
            self.stop();
        }
        let outcome = self.run(trial).and_then(|mut answer| {
            let mut sight = Sight {
                screen: Screen::new(trial.size),
                seen: Aspects::empty(),
                replies: std::mem::take(&mut answer.replies),
                states: Default::default(),
                swallowed: answer.swallowed,
                intercepted: answer.intercepted,
            };
            if sight.intercepted {
                return Ok(sight);
            }
            read(self.link()?, &answer, &mut sight).map(|()| sight)
        });
        if let (Ok(sight), Some(_)) = (&outcome, &trial.hands) {
            // A click may have selected text, and a key that sent nothing may have done anything.
            self.is_disturbed |= trial.points() || sight.replies.is_empty();
            self.is_rearranged |= sight.replies.is_empty() && !trial.points();
            // Every event brings the pointer in, and a compositor goes on drawing it.
            let tty = self.link.as_mut().and_then(Link::tty);
            self.is_handled |= tty.is_some();
            self.is_disturbed |= tty.is_some_and(|tty| tty.upkeep.compositor.is_some());
        }
        self.is_disturbed |= trial.disturbs;
        // A compositor keeps what was copied, for a key of a later case to paste.
        let tty = self.link.as_mut().and_then(Link::tty);
        let has_copied = tty.is_some_and(|tty| tty.upkeep.clipboard.is_some());
        if has_copied || !outcome.as_ref().is_ok_and(|sight| !sight.intercepted) {
            self.stop();
        }
        outcome
    }

    fn run(&mut self, trial: &Trial) -> Outcome<Answer> {
        for attempt in 0..TRIES {
            interrupt::check()?;
            match self.link()?.run(trial)? {
                Some(answer) => return Ok(answer),
                None if attempt % 2 == 0 => self.stop(),
                None => {}
            }
        }
        Err(Failure::Unavailable("after a reset it does not answer as it did at first".into()))
    }
}
