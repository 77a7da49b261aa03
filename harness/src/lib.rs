//! A conformance harness for terminals. It sends the same bytes to a terminal and to a reference
//! emulator, and reports where their screens and replies part.
//!
//! Most people use the `vtproof` command. A terminal that is written in Rust can also implement
//! [`Emulator`], and run a [`Check`] from its own tests or a [`Differential`] from a fuzz target.

mod check;
mod choices;
mod claims;
mod cli;
mod diff;
mod fuzz;
mod host;
mod input;
mod judge;
mod levels;
mod model;
#[doc(hidden)]
pub mod mutant;
mod needs;
mod observe;
mod platform;
mod probe;
mod runner;
mod select;
mod target;
mod widths;
mod workers;

pub use check::Check;
#[doc(hidden)]
pub use cli::main;
pub use fuzz::Differential;
pub use model::Error;
pub use target::Emulator;
pub use target::adapter::serve;
pub use vtproof_emulator::{
    Aspects, Attributes, Bitmap, Cell, Colour, Line, LineSize, Link, Point, Rgba, Screen, Size,
    Style, Underline,
};
pub use vtproof_reports::{CaseResult, Report, Verdict};
pub use vtproof_specs::{Action, Event, Modifier};

/// A report's findings and summary, as `vtproof check` prints them without colour.
pub fn describe(report: &Report) -> String {
    anstream::adapter::strip_str(&vtproof_reports::text_in_full(report)).to_string()
}

/// For the fuzz target of the reply parser.
#[doc(hidden)]
pub fn read_replies(bytes: &[u8]) {
    target::read_replies(bytes);
}
