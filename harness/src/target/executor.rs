//! How the layers above run a trial. They say what it needs of the instance, and the runner, which
//! implements this, decides when to restart.

use std::sync::Arc;

use vtproof_emulator::{Aspects, Terminal};

use super::link::Link;
use super::resolve::Target;
use crate::model::{Answer, Delivery, Observation, Outcome, Trial};

/// Looks at a target that has run a trial, and adds to the observation.
pub type Read<'a> = dyn FnMut(&mut Link, &Answer, &mut Observation) -> Outcome<()> + 'a;

/// What a trial may need of an instance, beyond a reset.
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(not(feature = "x11"), allow(dead_code))]
pub enum Needs {
    /// The window, font and palette that the instance started with.
    OriginalLook,
    /// No print job of an earlier case may still be on its way.
    IdlePrinter,
}

/// Runs a trial that has events among its bytes.
pub trait Performer: Send + Sync {
    fn perform(&self, link: &mut Link, trial: &Trial) -> Outcome<Delivery>;

    /// Gives the target back the size that it had before the trial, once it has been read.
    fn restore_size(&self, link: &mut Link) -> Outcome<()>;
}

pub trait Executor {
    fn target(&self) -> &Arc<Target>;

    /// The running instance; a new one if there is none.
    fn link(&mut self) -> Outcome<&mut Link>;

    /// Says what the next trial needs.
    #[cfg_attr(not(feature = "x11"), allow(dead_code))]
    fn require(&mut self, needs: Needs);

    /// Runs a trial on a clean instance, and lets `read` look at it.
    fn execute_with(&mut self, trial: &Trial, read: &mut Read) -> Outcome<Observation>;

    /// Sets what makes the events of the trials that follow.
    fn use_performer(&mut self, performer: Arc<dyn Performer>);

    /// Reports that the instance can no longer be read.
    fn mark_unusable(&mut self);
}

impl dyn Executor + '_ {
    pub fn execute(
        &mut self,
        trial: &Trial,
        mut read: impl FnMut(&mut Link, &Answer, &mut Observation) -> Outcome<()>,
    ) -> Outcome<Observation> {
        self.execute_with(trial, &mut read)
    }

    /// The built-in xterm at the target's size: what probes are worked out on, whatever the profile.
    pub fn blank(&mut self) -> Outcome<Terminal> {
        let size = self.link()?.size();
        Ok(Terminal::new(self.target().xterm.clone(), size))
    }

    /// What the target answers to some bytes, after a reset.
    pub fn replies_to(&mut self, bytes: &[u8]) -> Outcome<Vec<u8>> {
        let trial = Trial::new(&self.blank()?, bytes, Aspects::REPLIES);
        Ok(self.execute(&trial, |_, _, _| Ok(()))?.replies)
    }
}
