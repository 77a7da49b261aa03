//! The scores of all results, what has changed, and what the fuzzer found.

use std::fmt::{self, Write};

use super::{code, command, name, plain, scores, titled};
use crate::{Changes, Dossier, Report, Support};

/// Lists are cut at `most` items.
pub(super) fn write(out: &mut String, dossier: &Dossier, most: usize) -> fmt::Result {
    let ranking = dossier.ranking();
    if !ranking.is_empty() {
        let row = |report: &&Report| (name(report), report.score(|_| true));
        scores(out, "Terminal", &ranking.iter().map(row).collect::<Vec<_>>())?;
        let legend = Support::ALL.map(|it| format!("**{}**: {}", it.name(), it.meaning()));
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
            let line = |(entry, _): (&crate::EntryInfo, _)| {
                format!("{} {}", code(&entry.id), plain(&entry.name))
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
        for finding in search.findings.iter().take(most) {
            let known = if finding.known { " (known)" } else { "" };
            writeln!(
                out,
                "**{}** at {}{known}: {}\n",
                finding.kind,
                code(&finding.entry),
                plain(&finding.reason)
            )?;
            command(out, &finding.reproduce)?;
        }
    }
    Ok(())
}

fn changes(out: &mut String, title: &str, changes: &Changes, most: usize) -> fmt::Result {
    let Changes { regressions, improvements, added } = changes;
    writeln!(out, "### {title}\n")?;
    let counts = [regressions.len(), improvements.len()];
    writeln!(
        out,
        "Regressions: {}. Improvements: {}. New cases: {added}.\n",
        counts[0], counts[1]
    )?;
    for (title, changes) in [("Regressions", regressions), ("Improvements", improvements)] {
        let lines = changes.iter().map(|it| format!("{}: {} → {}", code(&it.id), it.was, it.now));
        list(out, title, lines.collect(), most)?;
    }
    Ok(())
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
