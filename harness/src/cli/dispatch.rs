//! Parses the command line, and runs the command.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

#[cfg(feature = "x11")]
use super::cycle;
use super::{
    adapter, check, diff, exit, explain, fuzz, host, init, io, needs, render, report, seeds, setup,
    spec, survey, targets,
};
use crate::platform;

/// A conformance harness and escape-sequence fuzzer for terminals.
#[derive(Parser)]
#[command(
    name = "vtproof",
    version,
    max_term_width = 100,
    after_help = "\
Examples:
  vtproof survey                            check every terminal found here, and write a report
  vtproof check --target xterm --only ICH   one function on one terminal
  vtproof needs -- python3 app.py           which terminals break a program
  vtproof fuzz --target lib:alacritty       a minute of random streams

Exit status: 0 nothing found; 1 a fail, crash or hang; 2 bad usage or input; 3 the target could \
not be run, or nothing could be judged."
)]
struct Cli {
    /// Add or replace entries with the YAML files in this directory
    #[arg(long, global = true, value_name = "DIR")]
    specs: Vec<PathBuf>,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Survey(survey::Args),
    Check(check::Args),
    Init(init::Args),
    Report(report::Args),
    Needs(needs::Args),
    Diff(diff::Args),
    Fuzz(fuzz::Args),
    Seeds(seeds::Args),
    Render(render::Args),
    Explain(explain::Args),
    Host(host::Args),
    /// List, show or lint the catalogue's entries
    #[command(
        subcommand,
        after_help = "Examples:\n  vtproof spec show ICH > mine/ich.yaml\n  vtproof spec lint mine"
    )]
    Spec(spec::Command),
    /// List what can be tested here, and how to get the rest
    Targets,
    Adapter(adapter::Args),
    #[command(flatten)]
    Setup(setup::Command),
    #[command(hide = true)]
    Scan(fuzz::Scan),
    #[cfg(feature = "x11")]
    #[command(hide = true)]
    Cycle(cycle::Args),
}

pub fn main() -> ExitCode {
    let Cli { specs, command } = Cli::parse();
    let outcome = match command {
        Command::Check(args) => args.run(specs),
        Command::Survey(args) => args.run(specs),
        Command::Init(args) => args.run(specs),
        Command::Report(args) => args.run(&specs),
        Command::Needs(args) => args.run(&specs),
        Command::Diff(args) => args.run(specs),
        Command::Fuzz(args) => args.run(specs),
        Command::Scan(args) => args.run(&specs),
        #[cfg(feature = "x11")]
        Command::Cycle(args) => args.run(&specs),
        Command::Setup(command) => command.run(Cli::command()),
        Command::Seeds(args) => args.run(&specs),
        Command::Render(args) => args.run(&specs),
        Command::Explain(args) => args.run(&specs),
        Command::Host(args) => args.run(&specs),
        Command::Spec(command) => command.run(specs),
        Command::Targets => targets::run(&specs),
        Command::Adapter(args) => args.run(&specs),
    };
    platform::reap_orphans();
    ExitCode::from(outcome.unwrap_or_else(|error| {
        io::complain(&error);
        exit::status_of(&error)
    }))
}
