//! The connection to one running instance of a target.

use vtproof_emulator::Size;

use super::port::Port;
use super::tty::{Pace, Resources, Tty};
use crate::model::{Answer, Delivery, Outcome, Trial, cut};

pub enum Link {
    /// A library, in this process or behind an adapter.
    Library(Box<dyn Port>),
    Tty(Box<Tty>),
}

impl Link {
    pub fn size(&self) -> Size {
        match self {
            Self::Library(_) => Size::DEFAULT,
            Self::Tty(tty) => tty.handshake.size,
        }
    }

    /// Resets the target and sends a trial's bytes.
    pub fn run(&mut self, trial: &Trial, pace: Pace) -> Outcome<Delivery> {
        match self {
            Self::Library(port) => {
                match (trial.continues, trial.needs_history) {
                    (true, _) => {}
                    (false, true) => port.reset(trial.size)?,
                    (false, false) => port.reset_without_history(trial.size)?,
                }
                let mut answer = Answer::default();
                for write in cut(&trial.bytes, &trial.cuts) {
                    answer.replies.extend(port.feed(write)?);
                }
                Ok(Ok(answer))
            }
            Self::Tty(tty) => tty.run(trial, pace),
        }
    }

    /// Sends more bytes, and gives all that they are answered with.
    pub fn ask(&mut self, bytes: &[u8]) -> Outcome<Vec<u8>> {
        match self {
            Self::Library(port) => port.feed(bytes),
            Self::Tty(tty) => tty.ask(bytes),
        }
    }

    pub fn tty(&mut self) -> Option<&mut Tty> {
        match self {
            Self::Library(_) => None,
            Self::Tty(tty) => Some(tty),
        }
    }

    /// What runs beside a terminal; nothing for a library.
    pub fn resources(&self) -> Option<&Resources> {
        match self {
            Self::Library(_) => None,
            Self::Tty(tty) => Some(&tty.resources),
        }
    }

    /// The end of the target's standard error.
    pub fn stderr(&self) -> String {
        match self {
            Self::Library(port) => port.stderr(),
            Self::Tty(tty) => tty.resources.stderr(),
        }
    }
}
