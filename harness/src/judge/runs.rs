//! What the judge may ask of a runner.

use vtproof_reports::Frames;
use vtproof_specs::Event;

use crate::model::{Attempt, Incident, Outcome, Start, Trial};
use crate::runner::Runner;

pub trait Runs {
    /// Runs a trial for as long as `next`, given the attempts so far, asks for another.
    fn repeat(
        &mut self,
        trial: &Trial,
        next: &mut dyn FnMut(&[Attempt]) -> Option<Start>,
    ) -> Outcome<Vec<Attempt>>;

    /// Why a trial's events cannot be made.
    fn cannot_make(&mut self, trial: &Trial) -> Outcome<Option<String>>;

    /// Pictures of a trial, if it is read through pixels.
    fn frames(&mut self, trial: &Trial) -> Outcome<Option<Frames>>;

    /// The crashes and hangs since the last call that no attempt has returned.
    fn take_incidents(&mut self) -> Vec<Incident>;

    fn is_read_through_pixels(&self) -> bool;

    fn is_library(&self) -> bool;

    /// Whether RIS does nothing for it, so that any case may leave something to the next.
    fn lacks_full_reset(&self) -> bool;
}

impl Runs for Runner {
    fn repeat(
        &mut self,
        trial: &Trial,
        next: &mut dyn FnMut(&[Attempt]) -> Option<Start>,
    ) -> Outcome<Vec<Attempt>> {
        self.repeat(trial, next)
    }

    fn cannot_make(&mut self, trial: &Trial) -> Outcome<Option<String>> {
        if trial.plots() && !self.is_library() {
            let why = "events cannot be aimed at a Tektronix window; an adapter that has `input` would take them";
            return Ok(Some(why.into()));
        }
        if trial.has_resizes() && !self.can_resize()? {
            let why = match self.is_library() {
                true => "it cannot be resized; an adapter that has `resize` could",
                false => {
                    "its window was not seen to follow a resize; that needs a terminal that vtproof starts"
                }
            };
            return Ok(Some(why.into()));
        } else if !trial.has_input() {
            return Ok(None);
        }
        Ok(match self.input()? {
            Some(input) => Event::among(&trial.bytes)
                .filter(|it| !it.is_resize())
                .find_map(|event| input.why_not(&event)),
            None if self.is_library() => {
                Some("it takes no events; an adapter that has `input` would".into())
            }
            None => Some(
                "keys cannot be pressed on it; on a terminal that vtproof starts they can".into(),
            ),
        })
    }

    fn frames(&mut self, trial: &Trial) -> Outcome<Option<Frames>> {
        self.frames(trial)
    }

    fn take_incidents(&mut self) -> Vec<Incident> {
        self.take_incidents()
    }

    fn is_read_through_pixels(&self) -> bool {
        self.is_read_through_pixels()
    }

    fn is_library(&self) -> bool {
        self.is_library()
    }

    fn lacks_full_reset(&self) -> bool {
        self.target().handshake.get().is_some_and(|it| it.lacks_full_reset)
    }
}
