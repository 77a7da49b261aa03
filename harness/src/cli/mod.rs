//! The command line.

mod adapter;
mod check;
#[cfg(feature = "x11")]
mod cycle;
mod diff;
mod dispatch;
mod exit;
mod explain;
mod fuzz;
mod gate;
mod host;
mod init;
mod io;
mod needs;
mod pictures;
mod recording;
mod render;
mod report;
mod schema;
mod seeds;
mod selection;
mod setup;
mod spec;
mod survey;
mod targets;

pub use dispatch::main;
