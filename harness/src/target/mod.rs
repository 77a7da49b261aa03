//! What `--target` names, how one instance of it starts, and the link to that instance.

pub mod adapter;
mod agent;
mod definition;
mod emulator;
mod executor;
mod fence;
mod handshake;
mod launch;
pub mod library;
mod link;
mod outer;
mod port;
pub mod reply;
mod resolve;
mod tty;

pub use definition::{Definition, HERE, Kind, TIMEOUTS};
pub use emulator::Emulator;
pub use executor::{Executor, Needs, Performer, Read};
pub use handshake::{Handshake, read_replies};
pub use launch::{Launcher, why_not_ready};
pub use link::Link;
pub use port::Port;
pub use resolve::{Factory, REFERENCE, Target};
pub use tty::{Pace, SHORT_TIMEOUT, Tty};
