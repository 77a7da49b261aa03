//! A result for people at a terminal: the findings, then a summary. It is written with colours,
//! which the stream that shows it may strip.

mod changes;
mod claims;
mod finding;
mod layout;
mod ranking;
mod screens;
mod search;
mod summary;

use std::fmt::{self, Write};

use crate::words::written;
use crate::{CaseResult, Dossier, Finding, Report, Search, Verdict};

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
