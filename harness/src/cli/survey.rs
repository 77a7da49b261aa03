//! `vtproof survey`

use std::io::IsTerminal;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Instant;

use vtproof_reports::{Dossier, Mishap, Report, visible};

use super::exit::{NOTHING_FOUND, take_charge_of_children};
use super::io::{self, Output};
use super::report;
use crate::check::Check;
use crate::check::Run;
use crate::claims::Claims;
use crate::model::Error;
use crate::target::{self, Definition, Target, library};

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
    /// How many instances of a terminal to run at once [default: one a core; two through pixels]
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

        let (mut dossier, mut ending) = (Dossier::default(), Ok(NOTHING_FOUND));
        for ((number, target), name) in (1..).zip(targets).zip(&names) {
            let (label, start) = (format!("{number}/{} {name}", names.len()), Instant::now());
            let (report, failure) = match check.run_on(&program, target, &io::progress(&label)) {
                Ok(Run { report, cut_short }) => (Some(report), cut_short),
                Err(error) => (None, Some(error)),
            };
            if let Some(report) = report.filter(|it| !it.cases.is_empty()) {
                tell(
                    &label,
                    &format!("{} cases in {} s", report.cases.len(), start.elapsed().as_secs()),
                );
                // The report may still find room, and holds all that this file would.
                let path = output.join(file_name(&report, &dossier));
                Output::claim(&path)
                    .and_then(|file| file.write(io::json(&report)?.as_bytes()))
                    .and_then(|()| super::pictures::save(&report, &path.with_extension("pictures")))
                    .unwrap_or_else(|it| io::complain(&it));
                dossier.results.push(report);
            }
            if let Some(error) = failure {
                tell(&label, &error.to_string());
                dossier.mishaps.push(Mishap { target: name.clone(), reason: error.to_string() });
                if matches!(error, Error::Interrupted) {
                    ending = Err(error);
                    break;
                }
            }
        }
        let gap = if std::io::stderr().is_terminal() { "\n" } else { "" };
        io::print(&format!("{gap}{}", vtproof_reports::ranking(&dossier)))?;
        let page = report::Format::Html.save(&dossier, &output)?;
        io::print(&format!("The report is {}\n", visible(page.as_os_str().as_encoded_bytes())))?;
        io::complain(&NEXT_STEP);
        ending
    }
}

/// The libraries come first, since they take seconds.
fn found_here() -> Result<Vec<String>, Error> {
    let bundled = library::BUNDLED.iter().map(|(name, _)| format!("lib:{name}"));
    let ready =
        Definition::built_in()?.into_iter().filter(|it| target::why_not_ready(it).is_none());
    Ok(bundled.chain(ready.map(|it| it.name)).collect())
}

fn tell(label: &str, news: &str) {
    io::complain(&format!("{label}: {news}"));
}

/// No two targets share one, whatever their names.
fn file_name(report: &Report, dossier: &Dossier) -> String {
    let stem = |report: &Report| -> String {
        let safe = |c: char| if c.is_ascii_alphanumeric() { c } else { '-' };
        report.target.chars().map(safe).take(60).collect::<String>().trim_matches('-').into()
    };
    match dossier.results.iter().filter(|it| stem(it) == stem(report)).count() {
        0 => format!("{}.json", stem(report)),
        earlier => format!("{}.{}.json", stem(report), earlier + 1),
    }
}
