//! `vtproof check`

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use vtproof_reports::{Tally, Verdict};

use super::io::{self, Output};
use super::{FOUND, NOTHING_FOUND};
use crate::check::Run;
use crate::target::Target;
use crate::{Check, Error, channel};

/// Judge a terminal on every case of a profile
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vtproof check --target xterm
  vtproof check --target lib:alacritty --only 'SGR.*' --only ICH
  vtproof check --target 'pty:./my-multiplexer {}' --format json --output result.json")]
pub struct Args {
    /// The terminal to test; see `vtproof targets`
    #[arg(long, default_value = "here")]
    target: String,
    /// The dialect to hold it to [default: xterm]
    #[arg(long)]
    profile: Option<String>,
    /// Run only the entries or cases whose id matches
    #[arg(long, value_name = "GLOB")]
    only: Vec<String>,
    /// Use only these channels beside the queries
    #[arg(long, value_parser = channel_names())]
    channel: Vec<String>,
    /// How many instances of the target to run at once [default: one a core]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// How long the target may be silent before it is taken to hang [default: 3]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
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

fn channel_names() -> impl TypedValueParser<Value = String> {
    PossibleValuesParser::new(
        ["queries"].into_iter().chain(channel::KINDS.iter().map(|(name, _)| *name)),
    )
}

pub fn seconds(text: &str) -> Result<Duration, String> {
    let number = text.parse().ok().filter(|seconds| (0.01..=1e7).contains(seconds));
    number.map(Duration::from_secs_f64).ok_or("expected a number of seconds, from 0.01".into())
}

impl Args {
    pub fn run(self, specs: Vec<PathBuf>) -> Result<u8, Error> {
        let (profile, only, channels, jobs) =
            (self.profile, self.only, self.channel, self.jobs.map(usize::from));
        let check = Check { specs, profile, only, channels, jobs, barred: Vec::new() };
        let program = check.program()?;
        let mut target = Target::parse(&self.target, &program)?;
        target.patience = self.timeout.unwrap_or(target.patience);
        let output = self.output.as_deref().map(Output::claim).transpose()?;
        super::take_charge_of_children();
        let Run { report, cut_short } =
            check.run_on(&program, target, &io::progress(&self.target))?;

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
