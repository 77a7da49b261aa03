//! A conformance harness for terminals. It sends the same bytes to a terminal and to a reference
//! emulator, and reports where their screens and replies part.
//!
//! Most people use the `vtproof` command. A terminal that is written in Rust can also implement
//! [`Emulator`], and run a [`Check`] from its own tests.

mod adapter;
mod channel;
mod check;
mod cli;
mod error;
mod fuzz;
mod host;
mod instance;
mod judge;
mod library;
mod link;
mod process;
mod subject;
mod sync;
mod target;
mod trial;

pub use adapter::serve;
pub use check::Check;
#[doc(hidden)]
pub use cli::main;
pub use error::Error;
pub use library::Emulator;
pub use vtproof_emulator::{
    Aspects, Attributes, Cell, Colour, LineSize, Point, Screen, Size, Style, Underline,
};
pub use vtproof_reports::{CaseResult, Report, Verdict};
