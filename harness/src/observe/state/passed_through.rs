//! What a multiplexer has passed on to its own terminal, which is the reference.

use std::time::Duration;

use vtproof_emulator::Screen;

use super::reader::{Probe, StateReader};
use crate::model::{Outcome, Trial};
use crate::target::{Executor, Link, Tty};

pub const STATE: &str = "passed_through";

type AwaitPaint<'a> = dyn Fn(&mut Tty) -> Outcome<Option<Screen>> + 'a;

pub struct PassedThrough<'a>(pub Box<AwaitPaint<'a>>);

impl StateReader for PassedThrough<'_> {
    fn key(&self) -> String {
        STATE.into()
    }

    fn probes(&self, executor: &mut dyn Executor, _: &Trial) -> Outcome<Vec<Probe>> {
        Ok(vec![Probe::of_state(STATE, &executor.blank()?, b"")])
    }

    /// No reset of the target reaches the outer terminal.
    fn prepare(&self, executor: &mut dyn Executor) -> Outcome<()> {
        let outer = executor.link()?.resources().and_then(|it| it.outer.as_ref());
        outer.iter().for_each(|it| it.write_directly(b"\x1b]1;\x1b\\"));
        Ok(())
    }

    /// tmux passes nothing on while it has a redraw to do, as after a reset. So the bytes are sent again after that.
    fn read(&self, link: &mut Link, trial: &Trial) -> Outcome<Option<String>> {
        let Some(tty) = link.tty() else { return Ok(None) };
        self.0(tty)?;
        tty.ask(&trial.bytes)?;
        let outer = self.0(tty)?.and(tty.resources.outer.as_ref());
        Ok(outer.and_then(|it| it.wait(Duration::ZERO, |terminal| terminal.state(STATE))))
    }
}
