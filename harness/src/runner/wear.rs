//! What earlier trials have left on an instance that no reset takes back.

use crate::model::{Observation, Origin, Trial};
use crate::target::{Link, Needs};

#[derive(Default)]
pub struct Wear {
    /// A trial has touched its window, font or palette, so that it may not look as it did.
    pub is_disturbed: bool,
    /// A key may have been a shortcut that moved its cells.
    is_rearranged: bool,
    /// No reset makes it forget the last button, or show a pointer that a key hid, and either may
    /// change the report of a move.
    has_had_events: bool,
    has_printed: bool,
}

impl Wear {
    pub fn meets(&self, needs: Needs) -> bool {
        match needs {
            Needs::OriginalLook => !self.is_disturbed,
            Needs::IdlePrinter => !self.has_printed,
        }
    }

    pub fn rules_out(&self, trial: &Trial) -> bool {
        (self.is_rearranged && trial.points()) || (self.has_had_events && trial.hovers())
    }

    pub fn add(&mut self, trial: &Trial, observation: &Observation, link: &Link) {
        self.is_disturbed |= trial.disturbs;
        self.has_printed |= trial.prints;
        if trial.has_input()
            && let Some(resources) = link.resources()
        {
            // A click may have selected text, and a key that sent nothing may have done anything.
            let is_silent = observation.replies.is_empty();
            self.is_disturbed |= trial.points() || is_silent || resources.quirks().draws_pointer;
            self.is_rearranged |= is_silent && !trial.points();
            self.has_had_events = true;
        }
    }
}

/// Whether no trial at all can follow on this instance.
pub fn is_spent(trial: &Trial, observation: &Observation, link: &Link) -> bool {
    // A stream may set colours in ways that its undo does not take back.
    if trial.origin == Origin::Stream
        && trial.recolours
        && link.resources().is_some_and(|it| it.process.is_some())
    {
        return true;
    }
    // A compositor keeps what was copied, for a key of a later case to paste.
    let compositor = link.resources().and_then(|it| it.compositor.as_ref());
    observation.intercepted || compositor.is_some_and(|it| it.has_clipboard_text())
}
