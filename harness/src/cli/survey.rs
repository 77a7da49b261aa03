//! `vtproof survey`

use std::collections::{BTreeMap, VecDeque};
use std::io::IsTerminal;
use std::iter::from_fn;
use std::mem::take;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Mutex;
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{MultiProgress, ProgressBar};
use vtproof_emulator::Size;
use vtproof_reports::{Mishap, Page, Report, visible};

use super::exit::{NOTHING_FOUND, take_charge_of_children};
use super::io::{self, Output};
use crate::check::{Check, Run};
use crate::claims::Claims;
use crate::model::Error;
use crate::platform::{interrupt, lock};
use crate::select::Selection;
use crate::target::{self, Definition, Target, library};
use crate::workers;

/// A terminal often waits: to start, to calibrate, or to see that nothing comes. A library does not,
/// so one at a time fills their pauses.
const TERMINALS_AT_ONCE: usize = 3;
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
    /// How many instances of a terminal to run at once [default: one a core, of three terminals and a library]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

impl Args {
    pub fn run(self, specs: Vec<PathBuf>) -> Result<u8, Error> {
        let Self { output, target: names, profile, only, level, jobs } = self;
        let is_serial = jobs.is_some();
        let (jobs, claims) =
            (Some(jobs.map_or_else(workers::cores, usize::from)), vec![Claims::Terminfo]);
        let check = Check { specs, profile, only, level, jobs, claims, ..Check::new() };
        let program = check.program()?;
        let selection = check.select(&program, Size::DEFAULT)?;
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
        let path = output.join("index.html");
        Output::claim(&path)?;

        let files = file_names(&targets).iter().map(|it| output.join(it)).collect();
        let bars = MultiProgress::new();
        let whole = bars.add(io::progress("terminals"));
        whole.set_length(names.len() as u64);
        whole.enable_steady_tick(Duration::from_secs(1));
        let survey = Survey { check: &check, selection, names: &names, files, bars, whole };
        let (page, mishaps) = survey.check_all(targets, is_serial);
        survey.whole.finish_and_clear();

        let gap = if std::io::stderr().is_terminal() { "\n" } else { "" };
        io::print(&format!("{gap}{}", page.ranking(&mishaps)))?;
        Output::claim(&path)?.write(page.html(&[], &mishaps).as_bytes())?;
        io::print(&format!("The report is {}\n", visible(path.as_os_str().as_encoded_bytes())))?;
        io::complain(&NEXT_STEP);
        interrupt::check().map_or(Err(Error::Interrupted), |()| Ok(NOTHING_FOUND))
    }
}

fn found_here() -> Result<Vec<String>, Error> {
    let bundled = library::BUNDLED.iter().map(|(name, _)| format!("lib:{name}"));
    let ready =
        Definition::built_in()?.into_iter().filter(|it| target::why_not_ready(it).is_none());
    Ok(bundled.chain(ready.map(|it| it.name)).collect())
}

struct Survey<'a> {
    check: &'a Check,
    selection: Selection<'a>,
    /// Where each target's result goes.
    files: Vec<PathBuf>,
    names: &'a [String],
    bars: MultiProgress,
    whole: ProgressBar,
}

impl Survey<'_> {
    /// Each result goes on the page at once, so that memory does not grow with their number.
    fn check_all(&self, targets: Vec<Target>, is_serial: bool) -> (Page, Vec<Mishap>) {
        let (singly, mut terminals): (VecDeque<_>, VecDeque<_>) =
            targets.into_iter().enumerate().partition(|(_, it)| is_serial || it.is_library());
        // Multiplexers wait most, and would leave the cores idle at the end.
        terminals
            .make_contiguous()
            .sort_by_key(|(_, it)| it.definition().is_some_and(|it| it.kind.has_window()));
        let (singly, terminals) = (Mutex::new(singly), Mutex::new(terminals));
        let (page, mishaps) = (Mutex::new(Page::default()), Mutex::new(BTreeMap::new()));
        let work = |queue: &Mutex<VecDeque<_>>| {
            for (place, target) in from_fn(|| lock(queue).pop_front()) {
                let (report, failure) = self.check(place, target);
                report.iter().for_each(|it| lock(&page).add(place, it));
                let target = self.names[place].clone();
                lock(&mishaps)
                    .extend(failure.map(|it| (place, Mishap { target, reason: it.to_string() })));
            }
        };
        thread::scope(|scope| {
            (0..TERMINALS_AT_ONCE).for_each(|_| _ = scope.spawn(|| work(&terminals)));
            work(&singly);
        });
        (take(&mut lock(&page)), take(&mut *lock(&mishaps)).into_values().collect())
    }

    /// Checks a target and saves its result. Gives that, and what cut it short.
    fn check(&self, place: usize, target: Target) -> (Option<Report>, Option<Error>) {
        if interrupt::check().is_err() {
            return (None, None);
        }
        let label = format!("{}/{} {}", place + 1, self.names.len(), self.names[place]);
        let tell = |news: String| self.bars.suspend(|| io::complain(&format!("{label}: {news}")));
        let (bar, start) = (self.bars.add(io::progress(&label)), Instant::now());
        let (report, failure) = match self.check.run_selection(&self.selection, target, &bar) {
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
