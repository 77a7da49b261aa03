//! What is wrong with one entry.

use std::fmt::{self, Write};

use similar::{ChangeTag, TextDiff};

use super::layout::{BOLD, DIM, colour, field};
use super::screens;
use crate::escape::inert;
use crate::words::plural;
use crate::{CaseResult, EntryInfo, Evidence, Intermittent, Mismatch, Verdict};

const MORE_SHOWN: usize = 3;

/// Writes one of the entry's findings with `verdict` in full, and names the others.
pub(super) fn write(
    out: &mut String,
    entry: &EntryInfo,
    cases: &[&CaseResult],
    total: usize,
    verdict: Verdict,
) -> fmt::Result {
    let alike = || cases.iter().filter(|case| case.verdict == verdict);
    // One whose earlier cases are known has a reproducer that works every time.
    let is_explained =
        |case: &&&CaseResult| case.intermittent.as_ref().is_some_and(|it| !it.needs.is_empty());
    let Some(lead) = alike().find(is_explained).or(alike().next()) else { return Ok(()) };
    let (style, label) = (colour(verdict).bold(), verdict.to_string().to_uppercase());
    let name = crate::visible(entry.name.as_bytes());
    let label = marked(label, &lead.intermittent);
    let share = format!("{} of {}", alike().count(), plural(total, "case", "cases"));
    writeln!(
        out,
        "{style}{label}{style:#} {BOLD}{}{BOLD:#} {name} {DIM}({share}){DIM:#}",
        crate::visible(entry.id.as_bytes())
    )?;
    field(out, "syntax", &entry.syntax)?;
    field(out, "rule", &entry.rule)?;
    let more = entry.sources.len().saturating_sub(2);
    let others = if more > 0 { format!("; and {more} more") } else { String::new() };
    field(out, "source", &(entry.sources[..entry.sources.len() - more].join("; ") + &others))?;
    field(out, "case", &lead.id)?;
    for (label, text) in [("de facto", &lead.de_facto), ("known", &lead.deviation)] {
        text.iter().try_for_each(|text| field(out, label, text))?;
    }
    match &lead.evidence {
        Some(evidence) => write_evidence(out, evidence)?,
        None => lead.reason.iter().try_for_each(|reason| field(out, "cause", reason))?,
    }
    write_intermittent(out, &lead.intermittent)?;
    lead.reproduce.iter().try_for_each(|line| write_reproducer(out, line))?;
    let rest: Vec<_> = cases.iter().filter(|case| case.id != lead.id).collect();
    if !rest.is_empty() {
        let ids: Vec<_> = rest.iter().take(MORE_SHOWN).map(|case| case.id.as_str()).collect();
        let more = if rest.len() > ids.len() {
            format!(", and {} more", rest.len() - ids.len())
        } else {
            String::new()
        };
        field(out, "also", &(ids.join(", ") + &more))?;
    }
    writeln!(out)
}

/// The label of a finding's heading.
pub(super) fn marked(label: String, intermittent: &Option<Intermittent>) -> String {
    if intermittent.is_some() { label + " (intermittent)" } else { label }
}

pub(super) fn write_intermittent(out: &mut String, of: &Option<Intermittent>) -> fmt::Result {
    for (label, lines) in of.iter().flat_map(Intermittent::facts) {
        for (place, line) in lines.iter().enumerate() {
            field(out, if place == 0 { label } else { "" }, line)?;
        }
    }
    Ok(())
}

pub(super) fn write_evidence(out: &mut String, evidence: &Evidence) -> fmt::Result {
    screens::write(out, evidence)?;
    evidence.mismatches().iter().try_for_each(|mismatch| write_mismatch(out, mismatch))
}

/// On one line, however long, so that it can be copied.
pub(super) fn write_reproducer(out: &mut String, line: &str) -> fmt::Result {
    writeln!(out, "  {DIM}reproduce{DIM:#} {}", line.replace(char::is_control, " "))
}

/// Long values go one above the other, with the parts that differ picked out.
fn write_mismatch(out: &mut String, mismatch: &Mismatch) -> fmt::Result {
    let [what, expected, actual] =
        &[&mismatch.what, &mismatch.expected, &mismatch.actual].map(|it| inert(it));
    if what != "reply" && expected.len() + actual.len() < 50 {
        return field(out, what, &format!("expected {expected}, got {actual}"));
    }
    let diff = TextDiff::from_chars(expected.as_str(), actual.as_str());
    let sides = [
        (what.as_str(), "expected", ChangeTag::Delete, Verdict::Pass),
        ("", "got", ChangeTag::Insert, Verdict::Fail),
    ];
    for (label, side, own, verdict) in sides {
        write!(out, "  {DIM}{label:9}{DIM:#} {side:8} ")?;
        let style = colour(verdict).bold();
        for change in diff.iter_all_changes() {
            match change.tag() {
                ChangeTag::Equal => write!(out, "{}", change.value())?,
                tag if tag == own => write!(out, "{style}{}{style:#}", change.value())?,
                _ => {}
            }
        }
        writeln!(out)?;
    }
    Ok(())
}
