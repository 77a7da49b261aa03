//! Two screens side by side, cropped to where they differ.

use std::collections::BTreeSet;
use std::fmt::{self, Write};
use std::ops::Range;

use unicode_width::UnicodeWidthStr;
use vtproof_emulator::{Aspects, Point, Screen};

use super::layout::{DIM, colour};
use crate::words::plural;
use crate::{Evidence, Verdict};

const COLUMNS: usize = 34;
const MOST_ROWS: usize = 4;

pub(super) fn write(out: &mut String, evidence: &Evidence) -> fmt::Result {
    let Evidence { expected, actual, seen, .. } = evidence;
    let cells: BTreeSet<Point> =
        expected.differing_cells(actual, *seen).map(|(at, _)| at).collect();
    let cursor_differs = seen.contains(Aspects::CURSOR) && expected.cursor != actual.cursor;
    if !seen.contains(Aspects::TEXT) || (cells.is_empty() && !cursor_differs) {
        return Ok(());
    }
    let size = expected.size();
    let focus = cells.first().copied().unwrap_or(expected.cursor);
    let left = focus.col.saturating_sub(COLUMNS / 3).min(size.cols().saturating_sub(COLUMNS));
    let cols = left..(left + COLUMNS).min(size.cols());
    let differing: BTreeSet<usize> = cells.iter().map(|at| at.row).collect();
    let mut rows: BTreeSet<usize> = differing.iter().copied().take(MOST_ROWS).collect();
    rows.insert(focus.row.saturating_sub(1));
    if cursor_differs {
        rows.extend([expected.cursor.row, actual.cursor.row]);
    }

    let title = format!("expected, columns {} to {}", cols.start + 1, cols.end);
    writeln!(out, "\n       {DIM}{title:0$}   actual{DIM:#}", cols.len())?;
    let sides = [(expected, Verdict::Pass), (actual, Verdict::Fail)];
    for &row in &rows {
        let is_marked = |col| cells.contains(&Point { row, col });
        let [left, right] =
            sides.map(|(screen, verdict)| strip(screen, row, cols.clone(), is_marked, verdict));
        writeln!(out, "  {DIM}{:3} │{DIM:#}{left}{DIM}│ │{DIM:#}{right}{DIM}│{DIM:#}", row + 1)?;
        let [left, right] = sides.map(|(screen, _)| {
            let mark =
                |col| match (cursor_differs && screen.cursor == Point { row, col }, is_marked(col))
                {
                    (true, _) => '*',
                    (_, true) => '^',
                    _ => ' ',
                };
            cols.clone().map(mark).collect::<String>()
        });
        let marks = format!("       {left}   {right}");
        if !marks.trim().is_empty() {
            writeln!(out, "{}", marks.trim_end())?;
        }
    }
    let hidden = differing.difference(&rows).count();
    let notes = [
        (!cells.is_empty()).then(|| "^ differs".to_string()),
        cursor_differs.then(|| "* cursor".into()),
        (hidden > 0)
            .then(|| format!("{} not shown", plural(hidden, "differing row", "differing rows"))),
    ];
    writeln!(
        out,
        "       {DIM}{}{DIM:#}\n",
        notes.into_iter().flatten().collect::<Vec<_>>().join(", ")
    )
}

/// Part of a row, exactly as wide as `cols`, whatever the target put in it.
fn strip(
    screen: &Screen,
    row: usize,
    cols: Range<usize>,
    is_marked: impl Fn(usize) -> bool,
    verdict: Verdict,
) -> String {
    let (cells, style) = (screen.row(row), colour(verdict).invert());
    let mut text = String::new();
    let mut col = cols.start;
    while col < cols.end {
        let glyph: String =
            cells.get(col).into_iter().flat_map(|cell| cell.visible().chars()).collect();
        let is_wide = col + 1 < cols.end && cells.get(col + 1).is_some_and(|cell| cell.is_tail());
        let (glyph, width) = match glyph.width() {
            _ if glyph.is_empty() => (" ", 1),
            _ if glyph.chars().any(char::is_control) => ("\u{fffd}", 1),
            1 => (glyph.as_str(), 1),
            2 if is_wide => (glyph.as_str(), 2),
            _ => ("\u{fffd}", 1),
        };
        match is_marked(col) {
            true => text.push_str(&format!("{style}{glyph}{style:#}")),
            false => text.push_str(glyph),
        }
        col += width;
    }
    text
}
