//! `vtproof host`

use std::ffi::OsString;
use std::io::Write;
use std::os::unix::process::ExitStatusExt;
use std::path::PathBuf;
use std::process::Command;

use super::exit::take_charge_of_children;
use super::io::Output;
use super::render::{Setup, View};
use crate::host;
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
    #[arg(required = true, trailing_var_arg = true, value_name = "COMMAND")]
    command: Vec<OsString>,
}

impl Args {
    pub fn run(self, specs: &[PathBuf]) -> Result<u8, Error> {
        let mut terminal = self.setup.terminal(specs)?;
        for variable in ["checksum_bits", "initial_checksum_bits"] {
            terminal.set(variable, self.checksum.into());
        }
        let record = self.record.as_deref().map(Output::claim).transpose()?;
        let mut command = Command::new(&self.command[0]);
        command.args(&self.command[1..]);
        // These would tell the program that it runs in some other terminal.
        for name in ["TMUX", "STY", "TERM_PROGRAM", "TERMCAP", "WINDOWID"] {
            command.env_remove(name);
        }
        take_charge_of_children();
        let (mut written, mut nowhere) = (Vec::new(), std::io::sink());
        let sink: &mut dyn Write = if record.is_some() { &mut written } else { &mut nowhere };
        let outcome = host::host(command, &mut terminal, sink);
        if !matches!(outcome, Err(crate::model::Failure::Unavailable(_))) {
            record.map(|file| file.write(&written)).transpose()?;
            self.view.print(&terminal)?;
        }
        let status = outcome.map_err(|failure| failure.of("the command"))?;
        Ok(status.code().unwrap_or_else(|| 128 + status.signal().unwrap_or(0)) as u8)
    }
}
