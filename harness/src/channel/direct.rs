//! A library's own account of its screen.

use std::sync::Arc;

use vtproof_emulator::Aspects;

use super::{Channel, Look};
use crate::error::Outcome;
use crate::instance::Instance;
use crate::link::Link;
use crate::trial::{Sight, Trial};

/// What the library says that it can show.
struct Direct(Aspects);

pub fn detect(instance: &mut Instance) -> Outcome<Option<Arc<dyn Channel>>> {
    Ok(match instance.link()? {
        Link::Direct(port) => Some(Arc::new(Direct(port.sees() - Aspects::REPLIES))),
        Link::Tty(_) => None,
    })
}

impl Channel for Direct {
    fn offers(&self) -> Aspects {
        self.0
    }

    fn observe(
        &self,
        instance: &mut Instance,
        trial: &Trial,
        first: &Look,
    ) -> Outcome<(Sight, Aspects)> {
        super::at_one_look(instance, trial, first, |link, sight| {
            if let Link::Direct(port) = link {
                let snapshot = port.snapshot(&trial.states)?;
                sight.screen = snapshot.screen;
                sight.states.extend(snapshot.state);
            }
            Ok(self.0)
        })
    }

    /// Nothing stands between a library and this channel, so a probe that fails shows a fault of
    /// the library, which its cases will name. The probes only catch an adapter that declares the
    /// text, the cursor or the styles and does not report them.
    fn vouches(&self, proven: Aspects) -> Aspects {
        let parts = [Aspects::CURSOR, Aspects::STYLES];
        let unproven: Aspects =
            parts.into_iter().filter(|part| !proven.intersects(*part)).collect();
        if proven.contains(Aspects::TEXT) { self.0 - unproven } else { Aspects::empty() }
    }
}
