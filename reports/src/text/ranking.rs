//! Several results, a line each.

use std::fmt::{self, Write};

use super::changes;
use super::layout::{BOLD, DIM, field};
use crate::outline::{Outline, Outlines};
use crate::{Mishap, visible};

pub(super) fn write(out: &mut String, outlines: &Outlines, mishaps: &[Mishap]) -> fmt::Result {
    write_modern(out, outlines)?;
    let heads = "right (full) partial faulty unsup. consumed unjudged   judged";
    writeln!(out, "{BOLD}   {:14} {heads}{BOLD:#}", "entries")?;
    for (rank, place) in (1..).zip(outlines.ranking()) {
        let outline @ Outline { score, .. } = &outlines.all[place];
        let [full, _, partial, faulty, unsupported, unjudged, consumed] = score.columns();
        writeln!(
            out,
            "{rank:2} {:14} {BOLD}{:5}{BOLD:#} {:>6} {partial:7} {faulty:6} {unsupported:6} {consumed:8} {unjudged:8} {:>7}%",
            name(outline),
            score.right(),
            format!("({full})"),
            score.judged * 100 / score.cases.max(1),
        )?;
    }
    let cases = outlines.all.iter().map(|it| it.cases).max().unwrap_or(0);
    writeln!(
        out,
        "\n{DIM}Right: works as far as it was seen. Full: every case that applies was judged.\n\
         Consumed: does no harm, but may be ignored. Judged: the share of {cases} cases.{DIM:#}"
    )?;
    for mishap in mishaps {
        field(out, &visible(mishap.target.as_bytes()), &mishap.reason)?;
    }
    for comparison in &outlines.comparisons {
        let [before, after] = [comparison.before, comparison.after].map(|at| &outlines.all[at]);
        for (lead, outline) in [("\nFrom ", before), (" to ", after)] {
            write!(out, "{lead}")?;
            super::summary::title(out, &outline.target, &outline.version)?;
        }
        writeln!(out)?;
        changes::write(out, &comparison.changes)?;
    }
    Ok(())
}

fn name(outline: &Outline) -> String {
    String::from_iter(visible(outline.target.as_bytes()).chars().take(14))
}

/// From the one that passes the largest share.
fn write_modern(out: &mut String, outlines: &Outlines) -> fmt::Result {
    let ranked = outlines.ranking_by_modern().into_iter().map(|place| &outlines.all[place]);
    let all = Vec::from_iter(ranked.filter_map(|it| Some((name(it), it.modern.as_ref()?))));
    if all.is_empty() {
        return Ok(());
    }
    writeln!(
        out,
        "{BOLD}   {:14}  pass faulty missing differing unjudged   programs affected{BOLD:#}",
        "modern"
    )?;
    for (rank, (name, it)) in (1..).zip(all) {
        let ([right, differing, faulty, missing, unjudged], programs) =
            (it.counts, it.programs.len());
        writeln!(
            out,
            "{rank:2} {name:14} {BOLD}{right:5}{BOLD:#} {faulty:6} {missing:7} {differing:9} {unjudged:8} {programs:19}"
        )?;
    }
    writeln!(
        out,
        "\n{DIM}The cases that recorded programs lean on. Optional features may be absent.{DIM:#}\n"
    )
}
