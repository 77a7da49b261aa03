//! A conformance harness for terminals. It sends the same bytes to a terminal and to a reference
//! emulator, and reports where their screens and replies part.
//!
//! Most people use the `vtproof` command. A terminal that is written in Rust can also implement
//! [`Emulator`], and run a [`Check`] from its own tests or a [`Differential`] from a fuzz target.

mod adapter;
mod channel;
mod check;
mod claims;
mod cli;
#[cfg(feature = "x11")]
mod display;
mod error;
mod fuzz;
mod host;
mod input;
mod instance;
mod judge;
mod library;
mod link;
mod probe;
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
pub use fuzz::Differential;
pub use library::Emulator;
pub use vtproof_emulator::{
    Aspects, Attributes, Cell, Colour, LineSize, Point, Screen, Size, Style, Underline,
};
pub use vtproof_reports::{CaseResult, Report, Verdict};
pub use vtproof_specs::{Action, Event, Modifier};

/// A report's findings and summary, as `vtproof check` prints them without colour.
pub fn describe(report: &Report) -> String {
    anstream::adapter::strip_str(&vtproof_reports::text(report)).to_string()
}

/// For the fuzz target of the reply parser.
#[doc(hidden)]
pub fn read_replies(bytes: &[u8]) {
    link::read_replies(bytes);
}
