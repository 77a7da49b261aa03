//! The connection to one running instance of a target.

mod borrowed;
mod fence;
mod manners;
mod outer;
mod port;
pub mod reply;
mod tty;
mod wire;

use std::time::Duration;

pub use manners::Manners;
pub use outer::Outer;
pub use port::{Port, Snapshot};
pub use tty::{HASTE, Tty, Upkeep};
use vtproof_emulator::Size;
pub use wire::Wire;

use crate::error::{Failure, Outcome};
use crate::trial::Trial;

pub const OWN_TTY: &str = "/dev/tty";
/// How long a target may take to start.
pub const START_PATIENCE: Duration = Duration::from_secs(12);

pub enum Link {
    /// A library, in this process or behind an adapter.
    Direct(Box<dyn Port>),
    Tty(Box<Tty>),
}

/// What a target sent back.
#[derive(Default)]
pub struct Answer {
    pub replies: Vec<u8>,
    /// Its answer to the fence.
    pub fence: Vec<u8>,
    /// It took the fence for part of a string, and had to be freed.
    pub swallowed: bool,
    /// After an event, keys no longer came through.
    pub intercepted: bool,
}

impl Link {
    pub fn size(&self) -> Size {
        match self {
            Self::Direct(_) => Size::DEFAULT,
            Self::Tty(tty) => tty.manners.size,
        }
    }

    /// Resets the target and sends a trial's bytes. Gives nothing if the reset did not take.
    pub fn run(&mut self, trial: &Trial) -> Outcome<Option<Answer>> {
        if let Some(hands) = &trial.hands {
            return hands.perform(self, trial);
        }
        match self {
            Self::Direct(port) => {
                if !trial.continues {
                    port.reset(trial.size)?;
                }
                let mut answer = Answer::default();
                for write in crate::trial::cut(&trial.bytes, &trial.cuts) {
                    answer.replies.extend(port.feed(write)?);
                }
                Ok(Some(answer))
            }
            Self::Tty(tty) => tty.run(trial),
        }
    }

    /// Sends more bytes, and gives all that they are answered with.
    pub fn ask(&mut self, bytes: &[u8]) -> Outcome<Vec<u8>> {
        match self {
            Self::Direct(port) => port.feed(bytes),
            Self::Tty(tty) => tty.ask(bytes),
        }
    }

    pub fn tty(&mut self) -> Option<&mut Tty> {
        match self {
            Self::Direct(_) => None,
            Self::Tty(tty) => Some(tty),
        }
    }
}

pub fn silence(patience: Duration) -> Failure {
    Failure::Hang(format!("it gave no answer in {} s", patience.as_secs_f32()))
}

/// Takes bytes through every reader of replies.
pub fn read_replies(bytes: &[u8]) {
    reply::positions(bytes);
    for manners in Manners::untried() {
        manners.rescue.answered(bytes, 1);
        let (answers, rest) = manners.fence.split(bytes);
        let whole: Vec<u8> = answers.iter().flat_map(Manners::signature).chain(rest).collect();
        assert_eq!(whole, bytes);
    }
}
