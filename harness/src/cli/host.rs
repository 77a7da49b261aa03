//! `vtproof host`

use std::ffi::OsString;
use std::os::unix::process::ExitStatusExt;
use std::path::PathBuf;
use std::time::Duration;

use vtproof_corpus::Part;
use vtproof_specs::Catalogue;

use super::exit::take_charge_of_children;
use super::io::Output;
use super::render::{Setup, View};
use crate::host::{Cast, Session};
use crate::model::Error;

/// Run a program with the reference as its terminal, and print the final screen
#[derive(clap::Args)]
#[command(after_help = "Example:\n  printf 'ihello\\033:q!\\r' | vtproof host -- vim")]
pub struct Args {
    #[command(flatten)]
    setup: Setup,
    /// xterm's checksumExtension resource
    #[arg(long, value_name = "BITS", default_value_t = 0)]
    checksum: u8,
    #[command(flatten)]
    view: View,
    /// Keep all that the program writes in this file
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,
    /// Keep the session in this file as an asciicast, with its pauses, keys and resizes
    #[arg(long, value_name = "FILE")]
    cast: Option<PathBuf>,
    #[command(flatten)]
    user: User,
    #[arg(required = true, trailing_var_arg = true, value_name = "COMMAND")]
    command: Vec<OsString>,
}

/// What is done to a program.
#[derive(clap::Args)]
pub struct User {
    /// Text and events, as in 'ihi<key Escape><resize 60x20>'. Each waits until the program is silent
    #[arg(
        long,
        value_name = "STEPS",
        default_value = "",
        hide_default_value = true,
        allow_hyphen_values = true
    )]
    keys: String,
    /// End the program after this long
    #[arg(long, value_name = "SECONDS", value_parser = super::selection::seconds)]
    time: Option<Duration>,
}

impl User {
    pub fn session<'a>(&'a self, command: &'a [OsString]) -> Session<'a> {
        Session { command, steps: &self.keys, limit: self.time }
    }
}

impl Args {
    pub fn run(self, specs: &[PathBuf]) -> Result<u8, Error> {
        let mut terminal = self.setup.terminal(Catalogue::load(specs)?, None)?;
        for variable in ["checksum_bits", "initial_checksum_bits"] {
            terminal.set(variable, self.checksum.into());
        }
        let record = self.record.as_deref().map(Output::claim).transpose()?;
        let cast_file = self.cast.as_deref().map(Output::claim).transpose()?;
        take_charge_of_children();
        let (mut written, mut cast) = (Vec::new(), Cast::new(terminal.size()));
        let outcome = self.user.session(&self.command).run(&mut terminal, |part| {
            if let (Part::Output(bytes), Some(_)) = (part, &record) {
                written.extend(bytes);
            }
            cast_file.iter().for_each(|_| cast.add(part));
        });
        if !matches!(outcome, Err(crate::model::Failure::Unavailable(_))) {
            record.map(|file| file.write(&written)).transpose()?;
            cast_file.map(|file| file.write(cast.text.as_bytes())).transpose()?;
            self.view.print(&terminal)?;
        }
        let status = outcome.map_err(|failure| failure.of("the command"))?;
        Ok(status.code().unwrap_or_else(|| 128 + status.signal().unwrap_or(0)) as u8)
    }
}
