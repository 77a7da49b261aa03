//! The scores of all results, what has changed, and what the fuzzer found.

use std::fmt::{self, Write};

use super::parts::{code, command, finding, name, plain, scores, titled};
use crate::{CaseResult, Changes, Dossier, Report, Support};

/// Lists are cut at `most` items.
pub(super) fn write(out: &mut String, dossier: &Dossier, most: usize) -> fmt::Result {
    let ranking = dossier.ranking();
    for (report, modern) in ranking.iter().filter_map(|it| Some((it, it.modern()?))) {
        writeln!(out, "{}, on what programs lean on (level `modern`): {modern}.\n", name(report))?;
    }
    if !ranking.is_empty() {
        let row = |report: &&Report| (name(report), report.score(|_| true));
        scores(out, "Terminal", &ranking.iter().map(row).collect::<Vec<_>>())?;
        let legend = Vec::from_iter(
            Support::columns().iter().map(|(name, meaning)| format!("**{name}**: {meaning}")),
        );
        writeln!(out, "Each entry counts once. {}.\n", legend.join(". "))?;
    }
    for report in &dossier.results {
        if report.cut_short {
            writeln!(out, "The check of {} was cut short.\n", name(report))?;
        }
        if let Some(since) = &report.changes {
            changes(out, &format!("{} against its baseline", name(report)), since, most)?;
        } else if let (1, true) = (ranking.len(), most < usize::MAX) {
            let faulty =
                report.by_entry().filter(|(_, cases)| Support::of(cases) == Support::Faulty);
            let line = |(entry, cases): (&crate::EntryInfo, _)| {
                format!("{} {}{}", code(&entry.id), plain(&entry.name), steadiness(cases))
            };
            list(out, "Faulty", faulty.map(line).collect(), most)?;
        }
    }
    for comparison in dossier.comparisons() {
        let [before, after] =
            [comparison.before, comparison.after].map(|at| name(&dossier.results[at]));
        changes(out, &format!("From {before} to {after}"), &comparison.changes, most)?;
    }
    let mishaps =
        dossier.mishaps.iter().map(|it| format!("{}: {}", plain(&it.target), plain(&it.reason)));
    list(out, "Not run to the end", mishaps.collect(), most)?;
    for search in &dossier.searches {
        writeln!(out, "### Fuzzing {}\n", titled(&search.target, &search.version))?;
        let runs =
            if search.runs > 0 { format!(" in {} runs", search.runs) } else { String::new() };
        writeln!(out, "Findings{runs}: {}.\n", search.findings.len())?;
        for found in search.findings.iter().take(most) {
            let known = if found.known { " (known)" } else { "" };
            let heading = format!("**{}** at {}{known}", found.kind, code(&found.entry));
            finding(out, &heading, &found.reason, &found.intermittent)?;
            command(out, &found.reproduce)?;
        }
    }
    Ok(())
}

/// What follows a faulty entry's name if any of its faults is intermittent.
fn steadiness(cases: &[CaseResult]) -> &'static str {
    let faults = || cases.iter().filter(|case| case.verdict.is_fault());
    match faults().filter(|case| case.intermittent.is_some()).count() {
        0 => "",
        count if count == faults().count() => " (intermittent)",
        _ => " (steady and intermittent)",
    }
}

fn changes(out: &mut String, title: &str, changes: &Changes, most: usize) -> fmt::Result {
    let Changes { regressions, improvements, added, missing, accepted, revised, .. } = changes;
    writeln!(out, "### {title}\n")?;
    let (worse, better) = (regressions.len(), improvements.len());
    write!(out, "Regressions: {worse}. Improvements: {better}. New cases: {added}.")?;
    let others =
        [("Missing cases", *missing), ("Accepted", accepted.len()), ("Revised", revised.len())];
    for (what, count) in others.into_iter().filter(|(_, count)| *count > 0) {
        write!(out, " {what}: {count}.")?;
    }
    writeln!(out, "\n")?;
    for (title, listed) in [
        ("Regressions", regressions),
        ("Improvements", improvements),
        ("Accepted intermittent findings", accepted),
        ("Revised by vtproof", revised),
    ] {
        let lines = listed
            .iter()
            .map(|it| format!("{}: {} → {}{}", code(&it.id), it.was, it.now, changes.remark(it)));
        list(out, title, lines.collect(), most)?;
    }
    let mut revisions = changes.revisions.iter();
    revisions.try_for_each(|(number, why)| writeln!(out, "Revision {number}: {}\n", plain(why)))
}

pub(super) fn list(out: &mut String, title: &str, items: Vec<String>, most: usize) -> fmt::Result {
    if items.is_empty() {
        return Ok(());
    }
    writeln!(out, "**{title}**\n")?;
    items.iter().take(most).try_for_each(|item| writeln!(out, "- {item}"))?;
    if items.len() > most {
        writeln!(out, "- and {} more", items.len() - most)?;
    }
    writeln!(out)
}
