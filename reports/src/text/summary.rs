//! The last screen of a check: what was judged, and how it went.

use std::collections::BTreeMap;
use std::fmt::{self, Write};

use vtproof_emulator::Aspects;

use super::finding::write_lines;
use super::layout::{BOLD, DIM, WIDTH, colour, field, fitted};
use crate::words::plural;
use crate::{Basis, Level, Report, Support, Tally, Verdict, visible};

pub(super) fn write(out: &mut String, report: &Report) -> fmt::Result {
    let [rows, cols] = report.size;
    title(out, &report.target, &report.version)?;
    let shard = report.shard.map(|shard| format!(", shard {shard}")).unwrap_or_default();
    writeln!(out, ", profile {}, {cols}x{rows}{shard}", visible(report.profile.as_bytes()))?;
    let names: Vec<_> = report.channels.iter().map(|channel| channel.name.as_str()).collect();
    field(out, "channels", &names.join(", "))?;
    let unseen = Aspects::all() - report.channels.iter().map(|channel| channel.sees).collect();
    match unseen.contains(Aspects::TEXT) {
        true => field(
            out,
            "not seen",
            "the screen. Give --screenshot a command that takes one, or let vtproof start the terminal: give --target a name from `vtproof targets`, or 'x11:COMMAND {}'.",
        )?,
        false if !unseen.is_empty() => {
            field(out, "not seen", &unseen.names().join(", ").replace('_', " "))?
        }
        false => {}
    }
    let unusual = report.choices.iter().flatten().filter(|it| !it.usual || it.by == Basis::Stopped);
    write_lines(out, "choices", unusual.map(|it| format!("{}: {}", it.name, it.outcome())))?;
    if let Some(widths) = &report.widths {
        field(out, "widths", &widths.in_brief())?;
    }
    writeln!(out)?;
    let tally = Tally::of(&report.cases);
    for verdict in Verdict::ALL {
        let count = tally.count(verdict);
        if count > 0 || verdict <= Verdict::Fail {
            let style = if count > 0 { colour(verdict) } else { DIM };
            let line =
                format!("  {style}{count:6} {verdict:12}{style:#} {}", culprits(report, verdict));
            writeln!(out, "{}", line.trim_end())?;
        }
        let alike = report.cases.iter().filter(|case| case.verdict == verdict);
        if let count @ 1.. = alike.filter(|case| case.intermittent.is_some()).count() {
            writeln!(out, "{:9}{DIM}{count} of them intermittent{DIM:#}", "")?;
        }
    }
    if tally.total() == report.total && !report.levels.is_empty() {
        levels(out, report)?;
    } else if let Some(level) = report
        .levels
        .iter()
        .find(|it| Some(&it.id) == report.level.as_ref() && it.id != Level::MODERN)
    {
        writeln!(out)?;
        field(
            out,
            "level",
            &format!("{} is {}", level.id, if level.met { "met" } else { "not met" }),
        )?;
    }
    super::modern::write(out, report)?;
    let judged = tally.count_if(Verdict::is_judged);
    let score = report.score(|_| true);
    let of_all = if tally.total() < report.total {
        format!(" (the profile has {})", report.total)
    } else {
        String::new()
    };
    let consumed = match score.consumed() {
        0 => String::new(),
        count => format!("; {count} only consumed"),
    };
    writeln!(
        out,
        "\n{BOLD}Judged {judged} of {}{BOLD:#}{of_all}; {} of {} right, {} in full{consumed}.",
        plural(tally.total(), "case", "cases"),
        score.right(),
        plural(score.total(), "entry", "entries"),
        score.count(Support::Full),
    )
}

pub(super) fn title(out: &mut String, target: &str, version: &Option<String>) -> fmt::Result {
    let version =
        version.as_ref().map(|it| format!(" ({})", visible(it.as_bytes()))).unwrap_or_default();
    write!(out, "{BOLD}{}{BOLD:#}{version}", visible(target.as_bytes()))
}

fn levels(out: &mut String, report: &Report) -> fmt::Result {
    writeln!(out)?;
    let met: Vec<_> =
        report.levels_met().map(|level| format!("{} ({})", level.id, level.name)).collect();
    field(out, "meets", &if met.is_empty() { "no level".into() } else { met.join("; ") })?;
    for level in report.levels_next().filter(|it| it.id != Level::MODERN) {
        let list = |lead: &str, ids: &[String]| {
            let ids: Vec<_> = ids.iter().map(String::as_str).collect();
            (!ids.is_empty()).then(|| fitted(lead, &ids, 45))
        };
        let obstacles =
            [list("needs ", &level.lacking), list("is not judged on ", &level.unjudged)];
        field(
            out,
            "next",
            &format!("{} {}", level.id, Vec::from_iter(obstacles.into_iter().flatten()).join("; ")),
        )?;
    }
    Ok(())
}

/// The entries behind a verdict, those with the most cases first, as many as fit on the line.
fn culprits(report: &Report, verdict: Verdict) -> String {
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    for case in
        report.cases.iter().filter(|case| case.verdict == verdict && verdict != Verdict::Pass)
    {
        *counts.entry(case.blocked_by.as_ref().unwrap_or(&case.entry)).or_default() += 1;
    }
    let mut ids: Vec<_> = counts.keys().copied().collect();
    ids.sort_by_key(|id| std::cmp::Reverse(counts[id]));
    let lead = if verdict == Verdict::Blocked { "by " } else { "" };
    fitted(lead, &ids, WIDTH - 23)
}
