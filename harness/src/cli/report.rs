//! `vtproof report`

use std::path::{Path, PathBuf};

use vtproof_reports::{Baseline, Dossier, Report, Stored};

use super::exit::NOTHING_FOUND;
use super::io::{self, Output};
use crate::check;
use crate::model::Error;

/// Render results and findings; merge shards, and compare versions of a terminal
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vtproof report xterm.json tmux.json --format html --output report.html
  vtproof report shard-*.json --format json --output result.json
  vtproof report old.json new.json --format summary")]
pub struct Args {
    /// What `check`, `fuzz` or `survey` wrote as JSON [default: standard input]
    #[arg(value_name = "RESULT.json")]
    results: Vec<PathBuf>,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// A file, or a directory to put it in [default: standard output]
    #[arg(long, value_name = "PATH")]
    output: Option<PathBuf>,
    /// Compare each result with the one before, though their targets have other names
    #[arg(long)]
    compare: bool,
}

#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
pub enum Format {
    /// One page that works offline
    #[default]
    Html,
    /// A support page, sequence by sequence
    Markdown,
    /// Short Markdown, for a CI job's page
    Summary,
    /// An SVG picture of one result's score
    Badge,
    Junit,
    Json,
    /// For `check --baseline`, from one result
    Baseline,
    /// The ranking, and the findings of one result
    Text,
}

impl Args {
    pub fn run(mut self, specs: &[PathBuf]) -> Result<u8, Error> {
        // A result stands without its catalogue, but a bad overlay is an error on every command.
        if !specs.is_empty() {
            check::program(specs, None)?;
        }
        if self.results.is_empty() {
            self.results.push("-".into());
        }
        let read = |path: &PathBuf| {
            let name = path.display().to_string();
            Ok((name.clone(), Stored::decode(&name, &io::slurp(Some(path))?)?))
        };
        let mut dossier =
            Dossier::gather(self.results.iter().map(read).collect::<Result<_, Error>>()?)?;
        dossier.compares_all = self.compare;
        match &self.output {
            Some(path) => self.format.save(&dossier, path)?,
            None => io::print(&self.format.render(&dossier)?)?,
        }
        Ok(NOTHING_FOUND)
    }
}

impl Format {
    fn render(self, dossier: &Dossier) -> Result<String, Error> {
        use vtproof_reports::{
            badge, html, markdown, markdown_summary, ranking, search_text, text,
        };
        Ok(match (self, &dossier.results[..], &dossier.searches[..]) {
            (Self::Html, ..) => html(dossier),
            (Self::Markdown, ..) => markdown(dossier),
            (Self::Summary, ..) => markdown_summary(dossier),
            (Self::Junit, ..) => junit(dossier)?,
            (Self::Json, [report], []) if dossier.mishaps.is_empty() => io::json(report)?,
            (Self::Json, [], [search]) => io::json(search)?,
            (Self::Json, ..) => io::json(dossier)?,
            (Self::Text, results, searches) => {
                let checks = match results {
                    [] => String::new(),
                    [report] => text(report),
                    _ => ranking(dossier),
                };
                checks + &String::from_iter(searches.iter().map(search_text))
            }
            (Self::Badge, [report], _) => badge(report),
            (Self::Baseline, [report], _) => Baseline::of(report).encode()?,
            (Self::Badge | Self::Baseline, results, _) => {
                let count = results.len();
                return Err(Error::Usage(format!(
                    "this format is for one check's result, not {count}"
                )));
            }
        })
    }

    fn save(self, dossier: &Dossier, path: &Path) -> Result<(), Error> {
        let is_directory = path.is_dir() || path.to_string_lossy().ends_with('/');
        let path = if is_directory { path.join(self.file_name()) } else { path.into() };
        let rendered = match (self, &dossier.results[..]) {
            (Self::Baseline, [report]) => baseline_replacing(&path, report).encode()?,
            _ => self.render(dossier)?,
        };
        path.parent().map_or(Ok(()), io::make_directory)?;
        let rendered = if self == Self::Text { io::uncoloured(&rendered) } else { rendered };
        Output::claim(&path)?.write(rendered.as_bytes())
    }

    fn file_name(self) -> &'static str {
        match self {
            Self::Html => "index.html",
            Self::Markdown => "support.md",
            Self::Summary => "summary.md",
            Self::Badge => "badge.svg",
            Self::Junit => "junit.xml",
            Self::Json => "results.json",
            Self::Baseline => "baseline.yaml",
            Self::Text => "report.txt",
        }
    }
}

/// No single run shows every intermittent fault, so those that the old file accepts are kept.
fn baseline_replacing(path: &Path, report: &Report) -> Baseline {
    let mut baseline = Baseline::of(report);
    if path.is_file()
        && let Ok(content) = io::slurp(Some(path))
        && let Ok(earlier) = Baseline::decode("", &content)
    {
        baseline.keep_acceptances(earlier);
    }
    baseline
}

pub fn junit(dossier: &Dossier) -> Result<String, Error> {
    vtproof_reports::junit(dossier).map_err(|cause| Error::file("JUnit", cause))
}
