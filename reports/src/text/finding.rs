//! What is wrong for one cause.

use std::fmt::{self, Write};

use similar::{ChangeTag, TextDiff};

use super::layout::{BOLD, DIM, WIDTH, colour, field, fitted};
use super::screens;
use crate::cause::Group;
use crate::escape::inert;
use crate::words::plural;
use crate::{EntryInfo, Evidence, Intermittent, Mismatch, Verdict};

const MORE_SHOWN: usize = 3;

/// Writes one of the findings in full, and names the others. `entry` is the lead's, with `total` cases.
pub(super) fn write(
    out: &mut String,
    entry: &EntryInfo,
    group: &Group,
    total: usize,
) -> fmt::Result {
    let (lead, verdict) = (group.lead(), group.verdict());
    let own = Vec::from_iter(group.cases.iter().filter(|case| case.entry == lead.entry));
    let alike = own.iter().filter(|case| case.verdict == verdict).count();
    let (style, label) = (colour(verdict).bold(), verdict.to_string().to_uppercase());
    let name = crate::visible(entry.name.as_bytes());
    let label = marked(label, &lead.intermittent);
    let share = format!("{alike} of {}", plural(total, "case", "cases"));
    writeln!(
        out,
        "{style}{label}{style:#} {BOLD}{}{BOLD:#} {name} {DIM}({share}){DIM:#}",
        crate::visible(entry.id.as_bytes())
    )?;
    write_lines(
        out,
        "used by",
        lead.used_by.is_some().then(|| who_would_notice(group, 2 * WIDTH - 30)),
    )?;
    if let Some(citation) = &lead.citation {
        field(out, "source", &format!("{}, {}", citation.source, citation.section))?;
        field(out, "demands", &citation.demands)?;
    } else if verdict == Verdict::Fail {
        // A result of the first release cites only documents.
        field(out, "source", &entry.sources.join("; "))?;
    }
    write_lines(out, "see also", lead.supporting.iter().map(ToString::to_string))?;
    for (label, text) in [("de facto", &lead.de_facto), ("known", &lead.deviation)] {
        write_lines(out, label, text.clone())?;
    }
    write_lines(out, "cause", (!group.cause.starts_with(&lead.entry)).then(|| group.cause.into()))?;
    field(out, "syntax", &entry.syntax)?;
    field(out, "rule", &entry.rule)?;
    field(out, "case", &lead.id)?;
    match &lead.evidence {
        Some(evidence) => write_evidence(out, evidence)?,
        None => lead.reason.iter().try_for_each(|reason| field(out, "reason", reason))?,
    }
    write_intermittent(out, &lead.intermittent)?;
    write_lines(out, "others", lead.peer_lines())?;
    lead.reproduce.iter().try_for_each(|line| write_reproducer(out, line))?;
    let rest: Vec<_> = own.iter().filter(|case| case.id != lead.id).collect();
    if !rest.is_empty() {
        let ids: Vec<_> = rest.iter().take(MORE_SHOWN).map(|case| case.id.as_str()).collect();
        let more = if rest.len() > ids.len() {
            format!(", and {} more", rest.len() - ids.len())
        } else {
            String::new()
        };
        field(out, "also", &(ids.join(", ") + &more))?;
    }
    let others = group.other_entries();
    write_lines(out, "also in", (!others.is_empty()).then(|| others.join(", ")))?;
    writeln!(out)
}

/// A cause in one line.
pub(super) fn line(rank: usize, entry: &EntryInfo, group: &Group) -> String {
    let (verdict, style) = (group.verdict(), colour(group.verdict()));
    let mark = if group.lead().intermittent.is_some() { "?" } else { "" };
    let title = String::from_iter(
        crate::visible(format!("{} {}", entry.id, entry.name).as_bytes()).chars().take(34),
    );
    format!(
        "{rank:3} {style}{:8}{style:#} {title:34} {}\n",
        format!("{verdict}{mark}"),
        who_would_notice(group, WIDTH - 48)
    )
}

fn who_would_notice(group: &Group, width: usize) -> String {
    match &Vec::from_iter(group.programs())[..] {
        [] => "no recorded program".into(),
        programs => fitted("", programs, width),
    }
}

/// Paragraphs under one label.
pub(super) fn write_lines(
    out: &mut String,
    label: &str,
    lines: impl IntoIterator<Item = String>,
) -> fmt::Result {
    let labels = std::iter::once(label).chain(std::iter::repeat(""));
    labels.zip(lines).try_for_each(|(label, line)| field(out, label, &line))
}

/// The label of a finding's heading.
pub(super) fn marked(label: String, intermittent: &Option<Intermittent>) -> String {
    if intermittent.is_some() { label + " (intermittent)" } else { label }
}

pub(super) fn write_intermittent(out: &mut String, of: &Option<Intermittent>) -> fmt::Result {
    let mut facts = of.iter().flat_map(Intermittent::facts);
    facts.try_for_each(|(label, lines)| write_lines(out, label, lines))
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
