//! A result for people at a terminal: the findings, then a summary. It is written with colours,
//! which the stream that shows it may strip.

mod changes;
mod claims;
mod finding;
mod layout;
mod modern;
mod ranking;
mod screens;
mod search;
mod summary;

use std::collections::HashMap;
use std::fmt::{self, Write};

use self::layout::BOLD;
use crate::cause::Group;
use crate::outline::Outlines;
use crate::words::written;
use crate::{Dossier, Evidence, Finding, Mishap, Report, Search};

const TOLD_IN_FULL: usize = 10;

/// Renders a result: its ten most harmful causes in full, and a line for each other.
pub fn text(report: &Report) -> String {
    written(|out| write_all(out, report, TOLD_IN_FULL))
}

/// Renders a result with every cause in full.
pub fn text_in_full(report: &Report) -> String {
    written(|out| write_all(out, report, usize::MAX))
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

/// Renders two screens, and what else differs.
pub fn evidence_text(evidence: &Evidence) -> String {
    written(|out| finding::write_evidence(out, evidence))
}

/// Renders the scores of several results.
pub fn ranking(dossier: &Dossier) -> String {
    ranking_of(&Outlines::of(dossier), &dossier.mishaps)
}

pub(crate) fn ranking_of(outlines: &Outlines, mishaps: &[Mishap]) -> String {
    written(|out| ranking::write(out, outlines, mishaps))
}

fn write_all(out: &mut String, report: &Report, in_full: usize) -> fmt::Result {
    // What a baseline knows is not told again.
    let is_news = |case: &&_| report.changes.as_ref().is_none_or(|it| it.has_regressed(case));
    let groups = Group::by_harm(report.cases.iter().filter(is_news));
    let entries: HashMap<_, _> = report.by_entry().map(|it| (&it.0.id, it)).collect();
    let told = groups.iter().filter_map(|group| Some((group, entries.get(&group.lead().entry)?)));
    let lines = Vec::from_iter(
        (1..).zip(told.clone()).map(|(rank, (group, it))| finding::line(rank, it.0, group)),
    );
    if lines.len() > 1 {
        let worst = &lines[..lines.len().min(TOLD_IN_FULL)];
        writeln!(
            out,
            "{BOLD}The worst first, with the programs that would notice{BOLD:#}\n{}",
            worst.concat()
        )?;
    }
    for (group, (entry, cases)) in told.take(in_full) {
        finding::write(out, entry, group, cases.len())?;
    }
    if let Some(rest @ [_, ..]) = lines.get(in_full..) {
        writeln!(out, "{BOLD}The others; --all tells each in full{BOLD:#}\n{}", rest.concat())?;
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
