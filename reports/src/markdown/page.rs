//! One terminal's support, sequence by sequence.

use std::fmt::{self, Write};

use super::parts::{code, command, finding, name, plain, scores};
use super::summary::list;
use crate::{CaseResult, ClaimOutcome, Report, Support, Tally};

pub(super) fn write(out: &mut String, report: &Report, is_alone: bool) -> fmt::Result {
    let heading = if is_alone { "##" } else { "###" };
    if !is_alone {
        writeln!(out, "## {}\n", name(report))?;
    }
    let met: Vec<_> = report.levels_met().map(|level| plain(&level.name)).collect();
    let met = if met.is_empty() { "none".into() } else { met.join("; ") };
    let (vtproof, profile) = (plain(&report.vtproof), code(&report.profile));
    writeln!(out, "Measured by vtproof {vtproof} in the profile {profile}. Levels met: {met}.\n")?;
    let documents = report.coverage().into_iter().map(|(title, score)| (plain(title), score));
    scores(out, "Document", &documents.collect::<Vec<_>>())?;
    for (title, outcome) in
        [("Broken claims", ClaimOutcome::Broken), ("Unclaimed support", ClaimOutcome::Unclaimed)]
    {
        let claims = report.claims.iter().filter(|claim| claim.outcome == outcome);
        let lines = claims
            .map(|it| format!("{} ({}): {}", code(&it.subject), plain(&it.by), plain(&it.reason)));
        list(out, title, lines.collect(), usize::MAX)?;
    }
    let mut entries: Vec<_> = report.by_entry().collect();
    entries.sort_by_key(|(entry, _)| &entry.family);
    for family in entries.chunk_by(|a, b| a.0.family == b.0.family) {
        writeln!(out, "{heading} {}\n", plain(&family[0].0.family))?;
        writeln!(
            out,
            "| Entry | Sequence | Name | Support | Cases |\n| --- | --- | --- | --- | --- |"
        )?;
        for (entry, cases) in family {
            let (id, syntax, name) = (plain(&entry.id), code(&entry.syntax), plain(&entry.name));
            let (support, tally) = (Support::of(cases).name(), Tally::of(*cases));
            writeln!(out, "| {id} | {syntax} | {name} | {support} | {tally} |")?;
        }
        writeln!(out)?;
        for case in family.iter().flat_map(|(_, cases)| shown(cases)) {
            let heading = format!("**{}** {}", case.verdict, code(&case.id));
            finding(out, &heading, case.reason.as_deref().unwrap_or_default(), &case.intermittent)?;
            case.reproduce.iter().try_for_each(|line| command(out, line))?;
        }
    }
    Ok(())
}

/// An entry's first steady fault, and its first intermittent one.
fn shown(cases: &[CaseResult]) -> impl Iterator<Item = &CaseResult> {
    [false, true].into_iter().filter_map(|is_intermittent| {
        cases
            .iter()
            .find(|it| it.verdict.is_fault() && it.intermittent.is_some() == is_intermittent)
    })
}
