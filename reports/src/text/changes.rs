//! What has changed since a baseline.

use std::fmt::{self, Write};

use super::layout::{BOLD, colour, field};
use crate::escape::inert;
use crate::words::plural;
use crate::{Change, Changes, visible};

/// An entry's further cases are counted.
const MOST_OF_AN_ENTRY: usize = 3;

pub(super) fn write(out: &mut String, changes: &Changes) -> fmt::Result {
    let Changes { regressions, improvements, added, missing, accepted, revised, .. } = changes;
    list(out, "improved", improvements, changes)?;
    list(out, "accepted", accepted, changes)?;
    list(out, "revised", revised, changes)?;
    for (number, reason) in &changes.revisions {
        field(out, "", &format!("vtproof's revision {number}: {}", inert(reason)))?;
    }
    list(out, "regressed", regressions, changes)?;
    write!(
        out,
        "{BOLD}{}{BOLD:#}, {}, {}",
        plural(regressions.len(), "regression", "regressions"),
        plural(improvements.len(), "improvement", "improvements"),
        plural(*added, "new case", "new cases"),
    )?;
    let others = [(*missing, "missing"), (accepted.len(), "accepted"), (revised.len(), "revised")];
    for (count, what) in others.into_iter().filter(|(count, _)| *count > 0) {
        write!(out, ", {count} {what}")?;
    }
    writeln!(out, ".")
}

fn list(out: &mut String, label: &str, listed: &[Change], all: &Changes) -> fmt::Result {
    for entry in listed.chunk_by(|a, b| a.entry == b.entry) {
        let mut gravest_first = Vec::from_iter(entry);
        gravest_first.sort_by_key(|it| !it.now.is_fault());
        for change @ Change { id, was, now, .. } in gravest_first.into_iter().take(MOST_OF_AN_ENTRY)
        {
            let (style, id, remark) = (colour(*now), visible(id.as_bytes()), all.remark(change));
            writeln!(out, "  {label:9} {id}: {was} → {style}{now}{style:#}{remark}")?;
        }
        if let Some(more @ 1..) = entry.len().checked_sub(MOST_OF_AN_ENTRY) {
            writeln!(out, "{:11} and {more} more of {}", "", visible(entry[0].entry.as_bytes()))?;
        }
    }
    Ok(())
}
