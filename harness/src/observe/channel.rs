//! What every way of reading a screen has.

use vtproof_emulator::{Aspects, Terminal};

use super::state::StateReader;
use crate::model::{Answer, Observation, Outcome, Trial};
use crate::target::{Executor, Link};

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
        executor: &mut dyn Executor,
        trial: &Trial,
        first: &Look,
    ) -> Outcome<(Observation, Aspects)>;

    /// Pictures of what is expected and of what the target shows.
    fn frames(&self, _: &mut dyn Executor, _: &Trial) -> Outcome<Option<vtproof_reports::Frames>> {
        Ok(None)
    }

    /// The width and the height of a cell in pixels, if it can be trusted with pictures.
    fn picture_cell(&self, _: &mut dyn Executor) -> Outcome<Option<[usize; 2]>> {
        Ok(None)
    }

    /// Its way of reading a named state, if it has one.
    fn state_reader(&self, _name: &str, _: &Terminal) -> Option<Box<dyn StateReader + '_>> {
        None
    }

    /// What it is trusted with, given the aspects whose probes it read back.
    fn vouches(&self, proven: Aspects) -> Aspects {
        proven
    }
}

type Reading<'a> = dyn Fn(&mut Link, &Answer, &mut Observation) -> Outcome<()> + 'a;

/// What is read before the cells.
pub struct Look<'a> {
    pub read: &'a Reading<'a>,
    /// Whether it may send the target more, so that nothing else may come between.
    #[cfg_attr(not(feature = "x11"), allow(dead_code))]
    pub asks: bool,
}

impl Look<'static> {
    pub const NONE: Self = Self { read: &|_, _, _| Ok(()), asks: false };
}

/// [`Channel::observe`] for a channel that needs one look only.
pub fn at_one_look(
    executor: &mut dyn Executor,
    trial: &Trial,
    first: &Look,
    mut read: impl FnMut(&mut Link, &mut Observation) -> Outcome<Aspects>,
) -> Outcome<(Observation, Aspects)> {
    let mut aspects = Aspects::empty();
    let observation = executor.execute(trial, |link, answer, observation| {
        (first.read)(link, answer, observation)?;
        read(link, observation).map(|read| aspects = read)
    })?;
    Ok((observation, aspects))
}
