//! `vtproof check`

use std::path::PathBuf;

use vtproof_reports::{Dossier, Shard, Tally, Verdict};

use super::exit::{FOUND, NOTHING_FOUND, take_charge_of_children};
use super::gate::Gate;
use super::io::{self, Output};
use super::selection::Selection;
use crate::check::Run;
use crate::claims::Claims;
use crate::model::Error;

/// Judge a terminal on every case of a profile
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vtproof check --target xterm
  vtproof check --target zellij --level modern
  vtproof check --target lib:alacritty --only 'SGR.*' --only ICH
  vtproof check --target 'pty:./my-multiplexer {}' --format json --output result.json
  vtproof check --target ./mine.yaml --baseline vtproof.baseline --update-baseline
  vtproof check --target hterm --profile hterm --claims hterm")]
pub struct Args {
    #[command(flatten)]
    selection: Selection,
    /// Run only the entries or cases whose id matches
    #[arg(long, value_name = "GLOB")]
    only: Vec<String>,
    /// Run only a level's cases: `modern` for what today's programs lean on, or one of the catalogue's
    #[arg(long, value_name = "ID")]
    level: Option<String>,
    /// Tell every cause in full, and not only the ten most harmful
    #[arg(long)]
    all: bool,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Write the result to a file, and print only its summary
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write the expected frame, the actual one and their difference as PNG files, for the findings that have them
    #[arg(long, value_name = "DIR")]
    pictures: Option<PathBuf>,
    /// Fail only for a case that is worse than in this baseline or JSON result: it no longer
    /// passes, or has a new fail, crash or hang
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Write the verdicts to the baseline, and accept them
    #[arg(long, requires = "baseline")]
    update_baseline: bool,
    /// Run the Kth of N parts; `vtproof report` merges their results
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    /// Compare what the terminal says of itself with what it does: a claims file, `hterm`,
    /// `terminfo`, or `announced` for DA1 and DECRQM alone
    #[arg(long, value_name = "FILE")]
    claims: Vec<PathBuf>,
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
        let (mut check, program, target) = self.selection.resolve(specs, self.only)?;
        (check.shard, check.level) = (self.shard, self.level);
        for path in &self.claims {
            check.claims.push(Claims::read(path, program.catalogue())?);
        }
        let gate =
            self.baseline.map(|it| Gate::open(&it, self.update_baseline, &program)).transpose()?;
        let output = self.output.as_deref().map(Output::claim).transpose()?;
        self.pictures.as_deref().map(io::make_directory).transpose()?;
        take_charge_of_children();
        let Run { mut report, cut_short } =
            check.run_on(&program, target, &io::progress(&self.selection.target))?;

        if !self.claims.is_empty() && report.claims.is_empty() {
            io::complain(&"the target claims nothing about these entries");
        }
        report.changes = gate.as_ref().and_then(|gate| gate.compare(&report));
        let rendered = match self.format {
            Format::Text if self.all => vtproof_reports::text_in_full(&report),
            Format::Text => vtproof_reports::text(&report),
            Format::Json => io::json(&report)?,
            Format::Junit => {
                let mut dossier = Dossier::default();
                dossier.results.push(report.clone());
                super::report::junit(&dossier)?
            }
        };
        match output.map(|file| file.write(io::uncoloured(&rendered).as_bytes())) {
            Some(Ok(())) => io::print(&vtproof_reports::summary(&report))?,
            // The work is not lost with the file.
            Some(Err(error)) => return io::print(&rendered).and(Err(error)),
            None => io::print(&rendered)?,
        }
        self.pictures.map(|it| super::pictures::save(&report, &it)).transpose()?;
        let tally = Tally::of(&report.cases);
        match cut_short {
            Some(error) => Err(error),
            None if tally.count_if(Verdict::is_judged) > 0 => {
                let is_clean = match gate {
                    Some(gate) => gate.close(&report)?,
                    None => tally.count_if(Verdict::is_fault) == 0,
                };
                Ok(if is_clean { NOTHING_FOUND } else { FOUND })
            }
            // A matrix may have more jobs than the selection has entries.
            None if report.shard.is_some() && report.cases.is_empty() => Ok(NOTHING_FOUND),
            None if report.changes.is_some_and(|it| !it.regressions.is_empty()) => Ok(FOUND),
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
