//! Several results, a line each.

use std::fmt::{self, Write};

use super::changes;
use super::layout::{BOLD, DIM, field};
use crate::{Dossier, Report, visible};

pub(super) fn write(out: &mut String, dossier: &Dossier) -> fmt::Result {
    write_modern(out, dossier)?;
    let heads = "right (full) partial faulty unsup. consumed unjudged   judged";
    writeln!(out, "{BOLD}   {:14} {heads}{BOLD:#}", "entries")?;
    for (rank, report) in (1..).zip(dossier.ranking()) {
        let score = report.score(|_| true);
        let [full, _, partial, faulty, unsupported, unjudged, consumed] = score.columns();
        writeln!(
            out,
            "{rank:2} {:14} {BOLD}{:5}{BOLD:#} {:>6} {partial:7} {faulty:6} {unsupported:6} {consumed:8} {unjudged:8} {:>7}%",
            name(report),
            score.right(),
            format!("({full})"),
            score.judged * 100 / score.cases.max(1),
        )?;
    }
    let cases = dossier.results.iter().map(|it| it.cases.len()).max().unwrap_or(0);
    writeln!(
        out,
        "\n{DIM}Right: works as far as it was seen. Full: every case that applies was judged.\n\
         Consumed: does no harm, but may be ignored. Judged: the share of {cases} cases.{DIM:#}"
    )?;
    for mishap in &dossier.mishaps {
        field(out, &visible(mishap.target.as_bytes()), &mishap.reason)?;
    }
    for comparison in dossier.comparisons() {
        let [before, after] = [comparison.before, comparison.after].map(|at| &dossier.results[at]);
        for (lead, report) in [("\nFrom ", before), (" to ", after)] {
            write!(out, "{lead}")?;
            super::summary::title(out, &report.target, &report.version)?;
        }
        writeln!(out)?;
        changes::write(out, &comparison.changes)?;
    }
    Ok(())
}

fn name(report: &Report) -> String {
    String::from_iter(visible(report.target.as_bytes()).chars().take(14))
}

/// From the one that passes the largest share.
fn write_modern(out: &mut String, dossier: &Dossier) -> fmt::Result {
    let all = Vec::from_iter(
        dossier.ranking_by_modern().into_iter().filter_map(|it| Some((name(it), it.modern()?))),
    );
    if all.is_empty() {
        return Ok(());
    }
    writeln!(
        out,
        "{BOLD}   {:14}  pass faulty missing differing unjudged   programs affected{BOLD:#}",
        "modern"
    )?;
    for (rank, (name, it)) in (1..).zip(all) {
        let [faulty, missing, unjudged] = [&it.faulty, &it.missing, &it.unjudged].map(Vec::len);
        let (right, differing, programs) = (it.right, it.differing, it.programs().len());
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
