//! `vtproof fuzz`

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use vtproof_reports::{CaseResult, Finding, Stored};

use super::exit::{FOUND, NOTHING_FOUND, take_charge_of_children};
use super::io::{self, Output};
use super::selection::{Selection, seconds};
use crate::check;
use crate::fuzz::{self, Fuzz, Oracle};
use crate::model::Error;
use crate::runner::Runner;
use crate::target::{Target, library};

const USUAL_TIME: Duration = Duration::from_secs(60);

/// Search for crashes, hangs and wrong screens with random streams
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vtproof fuzz --target lib:alacritty --time 30
  vtproof fuzz --target pyte --result pyte.json
  vtproof fuzz --target 'adapter:./mine' --seed 1 --runs 50000 --baseline known.json")]
pub struct Args {
    #[command(flatten)]
    selection: Selection,
    /// The same seed and --runs give the same findings [default: a random one]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Stop after this many streams
    #[arg(long, value_name = "N", conflicts_with = "time")]
    runs: Option<u64>,
    /// Stop after this long [default: 60]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time: Option<Duration>,
    /// Draw only on the entries whose id matches
    #[arg(long, value_name = "GLOB")]
    only: Vec<String>,
    /// Use only these oracles, beside those for crashes and hangs
    #[arg(long, value_enum)]
    oracle: Vec<Oracle>,
    /// Also compare where the documents are silent, and the reference does what xterm does
    #[arg(long)]
    de_facto: bool,
    /// The findings.json of an earlier search; only findings that it lacks fail
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// The JSON result of a check of the target, so that its cases need not be run again
    #[arg(long, value_name = "FILE")]
    result: Option<PathBuf>,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Where each finding is saved, and `findings.json` with all of them
    #[arg(long, value_name = "DIR", default_value = "vtproof-findings")]
    output: PathBuf,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Json,
}

impl Args {
    pub fn run(self, specs: Vec<PathBuf>) -> Result<u8, Error> {
        let (check, program, target) = self.selection.resolve(specs, self.only)?;
        if target.is_borrowed() && !self.selection.options.allows("fuzz") {
            return Err(Error::Usage("random streams may crash your own terminal or leave it in any state; add --allow fuzz, or name a --target to start".into()));
        }
        let fuzz = Fuzz {
            scan_command: scan_command(&self.selection, &check.specs),
            check,
            seed: self.seed.unwrap_or_else(|| fastrand::u64(..1_000_000)),
            runs: self.runs.unwrap_or(u64::MAX),
            time: self.time.or(self.runs.is_none().then_some(USUAL_TIME)),
            de_facto: self.de_facto || self.oracle.iter().any(|it| it.why_de_facto().is_some()),
            oracles: self.oracle,
            results: self
                .result
                .as_deref()
                .map(|it| results(it, program.profile()))
                .transpose()?
                .unwrap_or_default(),
            baseline: self.baseline.as_deref().map(known_findings).transpose()?.unwrap_or_default(),
        };
        take_charge_of_children();
        let keep = |finding: &Finding| save(&self.output, &file_name(finding), finding);
        let (search, cut_short) =
            fuzz.run(&program, target, &io::status(&self.selection.target), keep)?;
        io::print(&match self.format {
            Format::Text => vtproof_reports::search_text(&search),
            Format::Json => io::json(&search)?,
        })?;
        save(&self.output, "findings.json", &search)?;
        if !search.findings.is_empty() {
            io::complain(&format!("the findings are in {}", self.output.display()));
        }
        let is_clean = search.findings.iter().all(|finding| finding.known);
        cut_short.map_or(Ok(if is_clean { NOTHING_FOUND } else { FOUND }), Err)
    }
}

fn known_findings(path: &Path) -> Result<Vec<Finding>, Error> {
    Ok(match Stored::decode(&path.display().to_string(), &io::slurp(Some(path))?)? {
        Stored::Search(search) => search.findings,
        Stored::Finding(finding) => vec![*finding],
        // What a check shows is left out in any case.
        _ => Vec::new(),
    })
}

fn results(path: &Path, profile: &str) -> Result<Vec<CaseResult>, Error> {
    let name = path.display().to_string();
    match Stored::decode(&name, &io::slurp(Some(path))?)? {
        Stored::Check(report) if report.profile == profile => Ok(report.cases),
        Stored::Check(report) => Err(Error::file(
            &name,
            format!("it is of the profile {}, not {profile}", report.profile),
        )),
        _ => Err(Error::file(
            &name,
            "it is not the result of one check; write one with `vtproof check --format json`",
        )),
    }
}

fn save(directory: &Path, name: &str, value: &impl serde::Serialize) -> Result<(), Error> {
    io::make_directory(directory)?;
    Output::claim(&directory.join(name))?.write(io::json(value)?.as_bytes())
}

/// Another input gets another name, so that no search overwrites what an earlier one found.
fn file_name(finding: &Finding) -> String {
    let bytes = finding.input.0.iter().chain(finding.target.as_bytes());
    let hash = bytes
        .fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(*byte)).wrapping_mul(0x0100_0193));
    format!("{}-{}-{hash:08x}.json", finding.kind, finding.entry)
}

fn scan_command(selection: &Selection, specs: &[PathBuf]) -> Option<String> {
    let binary = std::env::current_exe().ok()?;
    let mut words = vec![binary.to_str()?, "scan", selection.target.strip_prefix("lib:")?];
    words.extend(selection.options.profile.as_deref());
    for directory in specs {
        words.extend(["--specs", directory.to_str()?]);
    }
    Some(shell_words::join(words))
}

/// The fuzzer's own child.
#[derive(clap::Args)]
pub struct Scan {
    library: String,
    profile: Option<String>,
}

impl Scan {
    pub fn run(self, specs: &[PathBuf]) -> Result<u8, Error> {
        let program = check::program(specs, self.profile.as_deref())?;
        let target =
            Target::in_process(&self.library, Box::new(library::find(&self.library)?), &program)?;
        let served =
            Runner::start(Arc::new(target), &[]).and_then(|runner| fuzz::serve(program, runner));
        served.map(|()| NOTHING_FOUND).map_err(|failure| failure.of(&self.library))
    }
}
