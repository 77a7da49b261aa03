//! `vtproof survey`

use std::io::IsTerminal;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use indicatif::{MultiProgress, ProgressBar};
use rayon::prelude::*;
use vtproof_emulator::Program;
use vtproof_reports::{Dossier, Mishap, Report, visible};

use super::exit::{NOTHING_FOUND, take_charge_of_children};
use super::io::{self, Output};
use super::report;
use crate::check::{Check, Run};
use crate::claims::Claims;
use crate::model::Error;
use crate::platform::interrupt;
use crate::target::{self, Definition, Target, library};
use crate::workers;

/// One works while another starts, calibrates or waits out a silence.
const TERMINALS_AT_ONCE: usize = 2;
const NEXT_STEP: &str = "open it in a browser. For a terminal of your own:
  vtproof check --target 'x11:./myterm -e {}' --level modern   # its worst faults
  vtproof init --target 'x11:./myterm -e {}' --level modern    # a gate for its CI";

/// Check every terminal found here, and write a report
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vtproof survey
  vtproof survey --target xterm --target ./mine.yaml --only 'SGR*' --output site")]
pub struct Args {
    /// Where index.html goes, and a JSON result and the pictures of findings for each terminal
    #[arg(long, value_name = "DIR", default_value = "vtproof-report")]
    output: PathBuf,
    /// Check these, and not all that `vtproof targets` shows as ready
    #[arg(long)]
    target: Vec<String>,
    /// The dialect to hold them to [default: xterm]
    #[arg(long)]
    profile: Option<String>,
    /// Run only the entries or cases whose id matches
    #[arg(long, value_name = "GLOB")]
    only: Vec<String>,
    /// Run only a level's cases: `modern` for what today's programs lean on, or one of the catalogue's
    #[arg(long, value_name = "ID")]
    level: Option<String>,
    /// How many instances of a terminal to run at once [default: two a core, of two terminals]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

impl Args {
    pub fn run(self, specs: Vec<PathBuf>) -> Result<u8, Error> {
        let Self { output, target: names, profile, only, level, jobs } = self;
        let (jobs, claims) = (jobs.map(usize::from), vec![Claims::Terminfo]);
        let check = Check { specs, profile, only, level, jobs, claims, ..Check::new() };
        let program = check.program()?;
        check.chosen_entries(&program)?;
        take_charge_of_children();
        let names = if names.is_empty() { found_here()? } else { names };
        let targets = names.iter().map(|name| Target::parse(name, &program));
        let targets = targets.collect::<Result<Vec<_>, _>>()?;
        if let Some(own) = targets.iter().find(|it| it.is_borrowed()) {
            let name = &own.name;
            return Err(Error::Usage(format!(
                "a survey starts its terminals; use `check` for {name}"
            )));
        }
        io::make_directory(&output)?;
        Output::claim(&output.join("index.html"))?;

        let files = file_names(&targets).iter().map(|it| output.join(it)).collect();
        let bars = MultiProgress::new();
        let whole = bars.add(io::progress("terminals"));
        whole.set_length(names.len() as u64);
        whole.enable_steady_tick(Duration::from_secs(1));
        let survey = Survey { check: &check, program: &program, names: &names, files, bars, whole };
        let at_once = if jobs.is_some() { 1 } else { TERMINALS_AT_ONCE };
        let numbered = targets.into_iter().enumerate().par_bridge();
        let mut outcomes: Vec<_> = workers::pool(at_once)?.install(|| {
            numbered.map(|(place, target)| (place, survey.check(place, target))).collect()
        });
        outcomes.sort_by_key(|it| it.0);
        survey.whole.finish_and_clear();

        let mut dossier = Dossier::default();
        for (place, (report, failure)) in outcomes {
            dossier.results.extend(report);
            let target = names[place].clone();
            dossier.mishaps.extend(failure.map(|it| Mishap { target, reason: it.to_string() }));
        }
        let gap = if std::io::stderr().is_terminal() { "\n" } else { "" };
        io::print(&format!("{gap}{}", vtproof_reports::ranking(&dossier)))?;
        let page = report::Format::Html.save(&dossier, &output)?;
        io::print(&format!("The report is {}\n", visible(page.as_os_str().as_encoded_bytes())))?;
        io::complain(&NEXT_STEP);
        interrupt::check().map_or(Err(Error::Interrupted), |()| Ok(NOTHING_FOUND))
    }
}

/// The libraries come first, since they take seconds.
fn found_here() -> Result<Vec<String>, Error> {
    let bundled = library::BUNDLED.iter().map(|(name, _)| format!("lib:{name}"));
    let ready =
        Definition::built_in()?.into_iter().filter(|it| target::why_not_ready(it).is_none());
    Ok(bundled.chain(ready.map(|it| it.name)).collect())
}

struct Survey<'a> {
    check: &'a Check,
    program: &'a Arc<Program>,
    /// Where each target's result goes.
    files: Vec<PathBuf>,
    names: &'a [String],
    bars: MultiProgress,
    whole: ProgressBar,
}

impl<'a> Survey<'a> {
    /// Checks a target and saves its result. Gives that, and what cut it short.
    fn check(&self, place: usize, target: Target) -> (Option<Report>, Option<Error>) {
        if interrupt::check().is_err() {
            return (None, None);
        }
        let label = format!("{}/{} {}", place + 1, self.names.len(), self.names[place]);
        let tell = |news: String| self.bars.suspend(|| io::complain(&format!("{label}: {news}")));
        let (bar, start) = (self.bars.add(io::progress(&label)), Instant::now());
        let (report, failure) = match self.check.run_on(self.program, target, &bar) {
            Ok(Run { report, cut_short }) => (Some(report), cut_short),
            Err(error) => (None, Some(error)),
        };
        bar.finish_and_clear();
        let report = report.filter(|it| !it.cases.is_empty());
        if let Some(report) = &report {
            tell(format!("{} cases in {} s", report.cases.len(), start.elapsed().as_secs()));
            // The page may still find room, and holds all that this file would.
            self.save(place, report).unwrap_or_else(|it| tell(it.to_string()));
        }
        failure.iter().for_each(|it| tell(it.to_string()));
        self.whole.inc(1);
        (report, failure)
    }

    fn save(&self, place: usize, report: &Report) -> Result<(), Error> {
        let path = &self.files[place];
        Output::claim(path)?.write(io::json(report)?.as_bytes())?;
        super::pictures::save(report, &path.with_extension("pictures"))
    }
}

/// A file for each target's result. No two share one, whatever their names.
fn file_names(targets: &[Target]) -> Vec<String> {
    let stem = |target: &Target| -> String {
        let safe = |c: char| if c.is_ascii_alphanumeric() { c } else { '-' };
        target.name.chars().map(safe).take(60).collect::<String>().trim_matches('-').into()
    };
    let stems = Vec::from_iter(targets.iter().map(stem));
    let name = |(place, stem): (usize, &String)| match stems[..place]
        .iter()
        .filter(|it| *it == stem)
        .count()
    {
        0 => format!("{stem}.json"),
        earlier => format!("{stem}.{}.json", earlier + 1),
    };
    stems.iter().enumerate().map(name).collect()
}
