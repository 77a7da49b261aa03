//! One terminal's support, sequence by sequence.

use std::fmt::{self, Write};

use super::parts::{code, command, finding, name, plain, scores};
use super::summary::list;
use crate::cause::Group;
use crate::{ClaimOutcome, Report, Support, Tally};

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
    let choices = report.choices.iter().flatten();
    let choices = choices.map(|it| format!("{}: {}", plain(&it.name), plain(&it.outcome())));
    list(out, "Choices", choices.collect(), usize::MAX)?;
    let (columns, groups) = (Support::columns(), Group::by_harm(&report.cases));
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
            let (support, tally) = (&columns[Support::column_of(cases)].0, Tally::of(*cases));
            writeln!(out, "| {id} | {syntax} | {name} | {support} | {tally} |")?;
        }
        writeln!(out)?;
        let is_here = |group: &&Group| {
            group.verdict().is_fault() && family.iter().any(|it| it.0.id == group.lead().entry)
        };
        groups.iter().filter(is_here).try_for_each(|group| fault(out, group))?;
    }
    Ok(())
}

fn fault(out: &mut String, group: &Group) -> fmt::Result {
    let case = group.lead();
    let heading = format!("**{}** {}", case.verdict, code(&case.id));
    finding(out, &heading, case.reason.as_deref().unwrap_or_default(), &case.intermittent)?;
    case.citations().try_for_each(|it| writeln!(out, "> {}\n", plain(&it.to_string())))?;
    if let others @ [_, ..] = &group.other_entries()[..] {
        writeln!(
            out,
            "The same cause ({}) shows in {}.\n",
            plain(group.cause),
            plain(&others.join(", "))
        )?;
    }
    if let programs @ [_, ..] = &Vec::from_iter(group.programs())[..] {
        writeln!(out, "Programs that do this: {}.\n", plain(&programs.join(", ")))?;
    }
    if !case.peers.is_empty() {
        writeln!(out, "Other terminals: {}.\n", plain(&case.peer_lines().join("; ")))?;
    }
    case.reproduce.iter().try_for_each(|line| command(out, line))
}
