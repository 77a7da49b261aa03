//! A result for people at a terminal: the findings, then a summary. It is written with colours,
//! which the stream that shows it may strip.

mod changes;
mod claims;
mod finding;
mod ranking;
mod screens;
mod search;
mod summary;

use std::fmt::{self, Write};

use anstyle::{AnsiColor, Style};

use crate::{CaseResult, Dossier, Finding, Report, Search, Verdict};

const WIDTH: usize = 80;
const BOLD: Style = Style::new().bold();
const DIM: Style = Style::new().dimmed();

/// Renders a result.
pub fn text(report: &Report) -> String {
    written(|out| write_all(out, report))
}

/// Renders a result's summary alone.
pub fn summary(report: &Report) -> String {
    written(|out| write_end(out, report))
}

/// Renders what the fuzzer found.
pub fn search_text(search: &Search) -> String {
    written(|out| search::write(out, search))
}

/// Renders one of its findings.
pub fn finding_text(finding: &Finding) -> String {
    written(|out| search::write_finding(out, finding))
}

/// Renders the scores of several results.
pub fn ranking(dossier: &Dossier) -> String {
    written(|out| ranking::write(out, dossier))
}

pub(crate) fn written(write: impl FnOnce(&mut String) -> fmt::Result) -> String {
    let mut out = String::new();
    // Writing to a string cannot fail.
    let _ = write(&mut out);
    out
}

fn write_all(out: &mut String, report: &Report) -> fmt::Result {
    // The gravest come last, next to the summary, where the eye is when the run ends.
    for verdict in [Verdict::Differs, Verdict::Fail, Verdict::Hang, Verdict::Crash] {
        for (entry, cases) in report.by_entry() {
            // What a baseline knows is not told again.
            let is_news =
                |case: &&_| report.changes.as_ref().is_none_or(|it| it.has_regressed(case));
            let news = cases.iter().filter(|case| case.verdict.is_finding()).filter(is_news);
            // Each kind is told apart, so that neither hides the other.
            let (steady, intermittent): (Vec<&CaseResult>, _) =
                news.partition(|case| case.intermittent.is_none());
            for found in [steady, intermittent] {
                let verdicts = found.iter().map(|case| case.verdict);
                if verdicts.max_by_key(|it| (it.is_fault(), *it)) == Some(verdict) {
                    finding::write(out, entry, &found, cases.len(), verdict)?;
                }
            }
        }
    }
    write_end(out, report)
}

fn write_end(out: &mut String, report: &Report) -> fmt::Result {
    claims::write(out, &report.claims)?;
    summary::write(out, report)?;
    let Some(changes) = &report.changes else { return Ok(()) };
    writeln!(out, "\nSince the baseline:")?;
    changes::write(out, changes)
}

fn colour(verdict: Verdict) -> Style {
    match verdict {
        Verdict::Pass => AnsiColor::Green.on_default(),
        Verdict::Fail | Verdict::Crash | Verdict::Hang => AnsiColor::Red.on_default(),
        Verdict::Differs => AnsiColor::Yellow.on_default(),
        Verdict::Unsupported => AnsiColor::Cyan.on_default(),
        _ => Style::new(),
    }
}

/// Writes a labelled paragraph, wrapped under itself.
fn field(out: &mut String, label: &str, text: &str) -> fmt::Result {
    let text: String = text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect();
    let indent = " ".repeat(label.len().max(9) + 3);
    let options = textwrap::Options::new(WIDTH - indent.len())
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    let lines = textwrap::wrap(&text, options).join(&format!("\n{indent}"));
    writeln!(out, "  {DIM}{label:9}{DIM:#} {lines}")
}

pub(crate) fn plural(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}
