//! What the fuzzer found, for people at a terminal.

use std::fmt::{self, Write};

use super::layout::{BOLD, DIM, WIDTH, colour, field, fitted};
use super::{finding, summary};
use crate::words::plural;
use crate::{Finding, Search, Verdict, visible};

pub(super) fn write(out: &mut String, search: &Search) -> fmt::Result {
    let mut new: Vec<_> = search.findings.iter().filter(|finding| !finding.known).collect();
    new.sort_by_key(|finding| finding.kind);
    new.iter().try_for_each(|finding| write_finding(out, finding))?;
    summary::title(out, &search.target, &search.version)?;
    writeln!(out, ", profile {}, seed {}", visible(search.profile.as_bytes()), search.seed)?;
    let whole = Vec::from_iter(search.left_out.iter().map(String::as_str));
    let partly = Vec::from_iter(search.left_out_when.keys().map(String::as_str));
    for (lead, ids) in [("wholly: ", whole), ("where they are known to go wrong: ", partly)] {
        if !ids.is_empty() {
            field(out, "left out", &fitted(lead, &ids, 2 * WIDTH - 40))?;
        }
    }
    let known = match search.findings.len() - new.len() {
        0 => String::new(),
        known => format!(", and {known} that the baseline has"),
    };
    let runs = plural(search.runs as usize, "run", "runs");
    let intermittent = match new.iter().filter(|it| it.intermittent.is_some()).count() {
        0 => String::new(),
        count => format!(" ({count} intermittent)"),
    };
    let findings = plural(new.len(), "finding", "findings");
    writeln!(out, "\n{BOLD}{findings} in {runs}{BOLD:#}{intermittent}{known}.")
}

pub(super) fn write_finding(out: &mut String, found: &Finding) -> fmt::Result {
    let style =
        colour(if found.de_facto.is_some() { Verdict::Differs } else { Verdict::Fail }).bold();
    let (label, [rows, cols]) = (found.kind.to_string().to_uppercase(), found.size);
    let label = finding::marked(label, &found.intermittent);
    let entry = visible(found.entry.as_bytes());
    writeln!(
        out,
        "{style}{label}{style:#} {BOLD}{entry}{BOLD:#} {DIM}(on a screen of {cols}x{rows}){DIM:#}"
    )?;
    field(out, "entries", &found.entries.join(", "))?;
    found.de_facto.iter().try_for_each(|why| field(out, "de facto", why))?;
    if found.kind > crate::FindingKind::Reply || found.evidence.is_none() {
        field(out, "cause", &found.reason)?;
    }
    found.evidence.iter().try_for_each(|evidence| finding::write_evidence(out, evidence))?;
    finding::write_intermittent(out, &found.intermittent)?;
    finding::write_reproducer(out, &found.reproduce)?;
    writeln!(out)
}
