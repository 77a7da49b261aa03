//! vtproof from outside, on real terminals. One binary, because each would take long to link.

mod action;
mod choices;
mod commands;
mod endings;
mod formats;
mod fuzzing;
mod gate;
mod here;
mod history;
mod host;
mod input;
mod intermittent;
mod layers;
mod limits;
mod pictures;
mod pixels;
mod planted;
mod programs;
mod reports;
mod reproducers;
mod schemas;
mod serial;
mod support;
mod surroundings;
#[cfg(feature = "x11")]
mod tektronix;
mod terminals;
#[path = "../../examples/typewriter.rs"]
mod typewriter;

#[test]
fn a_rust_terminal_runs_the_suite_from_its_own_test() {
    typewriter::main().unwrap();
}
