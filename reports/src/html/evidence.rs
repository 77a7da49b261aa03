//! Two screens as runs of styled text, and where they differ.

use serde_json::{Value, json};
use vtproof_emulator::{Aspects, Screen, Style};

use super::pool::Pool;
use crate::{Base64, Evidence, look};

pub(super) fn add(evidence: &Evidence, pool: &mut Pool) -> usize {
    let Evidence { expected, actual, seen, frames, .. } = evidence;
    let differences = expected.differences(actual, *seen);
    let mut picture = |png: &Base64| pool.add(png.to_string());
    let frames = frames.as_ref().map(|it| {
        let difference = it.difference();
        Vec::from_iter([&it.expected, &it.actual].into_iter().chain(&difference).map(&mut picture))
    });
    let data = json!({
        "screens": [screen(expected, pool), screen(actual, pool)],
        "seesText": seen.contains(Aspects::TEXT),
        "seesCursor": seen.contains(Aspects::CURSOR),
        "screensDiffer": !differences.is_empty(),
        "cursorDiffers": differences.contains(Aspects::CURSOR),
        "marks": marks(evidence),
        "mismatches": evidence.mismatches(),
        "frames": frames,
    });
    pool.add(data)
}

/// The differing cells, as `[row, column, width]`.
fn marks(evidence: &Evidence) -> Vec<[usize; 3]> {
    let mut marks: Vec<[usize; 3]> = Vec::new();
    for (at, _) in evidence.expected.differing_cells(&evidence.actual, evidence.seen) {
        match marks.last_mut() {
            Some([row, col, width]) if (*row, *col + *width) == (at.row, at.col) => *width += 1,
            _ => marks.push([at.row, at.col, 1]),
        }
    }
    marks
}

fn screen(screen: &Screen, pool: &mut Pool) -> usize {
    let mut rows = Vec::from_iter((0..screen.size().rows()).map(|it| row(screen, it, pool)));
    rows.truncate(rows.iter().rposition(Option::is_some).map_or(0, |last| last + 1));
    pool.add(json!({
        "size": [screen.size().rows(), screen.size().cols()],
        "cursor": [screen.cursor.row, screen.cursor.col],
        "rows": rows,
    }))
}

/// Its size, and its runs as `[width, text, CSS]`. Nothing, if it is blank.
fn row(screen: &Screen, row: usize, pool: &mut Pool) -> Option<usize> {
    let runs = look::runs(screen.row(row));
    let is_blank = |run: &look::Run| run.style == Style::default() && run.text.trim().is_empty();
    let size = screen.line_size(row);
    if runs.iter().all(is_blank) && size == Default::default() {
        return None;
    }
    let run = |run: &look::Run| {
        if run.style == Style::default() {
            return json!([run.width, run.text.trim_end_matches(' ')]);
        }
        let (ink, paper) = look::colours(run.style);
        let css = format!("color:{ink};background:{paper};{}", look::font(run.style));
        json!([run.width, run.text, pool.add(css)])
    };
    let runs = Value::from_iter(runs.iter().map(run));
    Some(pool.add(json!([size, runs])))
}
