//! What has changed since a baseline.

use std::fmt::{self, Write};

use super::{BOLD, colour, plural};
use crate::{Changes, visible};

/// An entry's further cases are counted.
const MOST_OF_AN_ENTRY: usize = 3;

pub(super) fn write(out: &mut String, changes: &Changes) -> fmt::Result {
    let Changes { regressions, improvements, added } = changes;
    for (label, changes) in [("improved", improvements), ("regressed", regressions)] {
        for entry in changes.chunk_by(|a, b| a.entry == b.entry) {
            for change in entry.iter().take(MOST_OF_AN_ENTRY) {
                let (style, id) = (colour(change.now), visible(change.id.as_bytes()));
                writeln!(out, "  {label:9} {id}: {} → {style}{}{style:#}", change.was, change.now)?;
            }
            if let Some(more @ 1..) = entry.len().checked_sub(MOST_OF_AN_ENTRY) {
                writeln!(
                    out,
                    "{:11} and {more} more of {}",
                    "",
                    visible(entry[0].entry.as_bytes())
                )?;
            }
        }
    }
    writeln!(
        out,
        "{BOLD}{}{BOLD:#}, {}, {}.",
        plural(regressions.len(), "regression", "regressions"),
        plural(improvements.len(), "improvement", "improvements"),
        plural(*added, "new case", "new cases"),
    )
}
