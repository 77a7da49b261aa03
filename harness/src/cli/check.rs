//! `vtproof check`

use std::path::PathBuf;

use vtproof_reports::{Tally, Verdict};

use super::io::{self, Output};
use super::selection::Selection;
use super::{FOUND, NOTHING_FOUND};
use crate::Error;
use crate::check::Run;

/// Judge a terminal on every case of a profile
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vtproof check --target xterm
  vtproof check --target lib:alacritty --only 'SGR.*' --only ICH
  vtproof check --target 'pty:./my-multiplexer {}' --format json --output result.json")]
pub struct Args {
    #[command(flatten)]
    selection: Selection,
    /// Run only the entries or cases whose id matches
    #[arg(long, value_name = "GLOB")]
    only: Vec<String>,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Write the result to a file, and print only its summary
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    Junit,
}

impl Args {
    pub fn run(self, specs: Vec<PathBuf>) -> Result<u8, Error> {
        let (check, program, target) = self.selection.resolve(specs, self.only)?;
        let output = self.output.as_deref().map(Output::claim).transpose()?;
        super::take_charge_of_children();
        let Run { report, cut_short } =
            check.run_on(&program, target, &io::progress(&self.selection.target))?;

        let rendered = match self.format {
            Format::Text => vtproof_reports::text(&report),
            Format::Json => io::json(&report)?,
            Format::Junit => {
                vtproof_reports::junit(&report).map_err(|cause| Error::file("JUnit", cause))?
            }
        };
        match output
            .map(|file| file.write(anstream::adapter::strip_str(&rendered).to_string().as_bytes()))
        {
            Some(Ok(())) => io::print(&vtproof_reports::summary(&report))?,
            // The work is not lost with the file.
            Some(Err(error)) => return io::print(&rendered).and(Err(error)),
            None => io::print(&rendered)?,
        }
        let tally = Tally::of(&report.cases);
        match cut_short {
            Some(error) => Err(error),
            None if tally.count_if(Verdict::is_fault) > 0 => Ok(FOUND),
            None if tally.count_if(Verdict::is_judged) > 0 => Ok(NOTHING_FOUND),
            None => {
                let why = report
                    .cases
                    .iter()
                    .find_map(|case| case.reason.as_deref())
                    .unwrap_or("there is no case");
                Err(Error::Target(format!("nothing could be judged: {why}")))
            }
        }
    }
}
