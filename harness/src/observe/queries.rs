//! What a terminal says when asked: its cursor and its size.

use vtproof_emulator::{Aspects, LineSize, Point, Screen, Size};

use crate::model::{Answer, Observation, Outcome, Prediction, Trial, survived};
use crate::target::{Executor, Link, reply};

pub const POSITION: &[u8] = b"\x1b[6n";
const POSITION_WITHOUT_MARGINS: &[u8] = b"\x1b7\x1b[r\x1b8\x1b[6n";

#[derive(Clone, Copy, Default)]
pub struct Queries {
    pub sees: Aspects,
    /// Where it reports a cursor whose wrap is pending. That is for CPR's own cases to judge.
    pending: Pending,
    /// It counts rows from the top margin outside origin mode too. That also is for CPR's cases.
    counts_from_margin: bool,
}

#[derive(Clone, Copy, Default)]
enum Pending {
    #[default]
    InPlace,
    OneFurther,
    OnTheNextRow,
}

impl Queries {
    pub fn calibrate(executor: &mut dyn Executor) -> Outcome<Self> {
        if let Link::Library(port) = executor.link()? {
            return Ok(Self { sees: port.sees() & Aspects::REPLIES, ..Self::default() });
        }
        let blank = executor.blank()?;
        let mut reads_back = |bytes: &[u8], about| -> Outcome<bool> {
            let trial = Trial::new(&blank, bytes, about);
            let read = |link: &mut Link, answer: &Answer, observation: &mut Observation| {
                Self { sees: about, ..Self::default() }.read(link, &trial, answer, observation)
            };
            let observation = survived(executor.execute(&trial, read))?
                .filter(|observation| observation.seen.contains(about));
            Ok(observation.is_some_and(|observation| {
                trial.expected.screen.differences(&observation.screen, about).is_empty()
            }))
        };
        let mut sees = Aspects::REPLIES;
        sees.set(
            Aspects::CURSOR,
            reads_back(b"abc", Aspects::CURSOR)? && reads_back(b"\nab", Aspects::CURSOR)?,
        );
        sees.set(Aspects::SIZE, sees.contains(Aspects::CURSOR) && reads_back(b"", Aspects::SIZE)?);
        let full_row =
            ["x".repeat(blank.size().cols()).as_bytes(), POSITION, b"\r", POSITION].concat();
        let replies = survived(executor.replies_to(&full_row))?.unwrap_or_default();
        let pending = match reply::positions(&replies)[..] {
            [Point { row: 1, col: 0 }, Point { row: 0, .. }] => Pending::OnTheNextRow,
            [Point { row: 0, col }, _] if col == blank.size().cols() => Pending::OneFurther,
            _ => Pending::InPlace,
        };
        let in_margins = [b"\x1b[3;9r\x1b[5H", POSITION, POSITION_WITHOUT_MARGINS].concat();
        let replies = survived(executor.replies_to(&in_margins))?.unwrap_or_default();
        let counts_from_margin =
            matches!(reply::positions(&replies)[..], [Point { row: 2, .. }, Point { row: 4, .. }]);
        Ok(Self { sees, pending, counts_from_margin })
    }

    /// Whether [`Queries::read`] may need more than the answer to the fence.
    pub fn asks(self, trial: &Trial) -> bool {
        self.counts_from_margin
            || may_change_size(trial)
            || trial.predictions().any(may_count_from_origin)
    }

    /// The cursor's place on the screen, as the terminal reports it.
    fn reported(self, link: &mut Link, trial: &Trial, answer: &Answer) -> Outcome<Option<Point>> {
        let Some(reported) = reply::positions(&answer.fence).pop() else { return Ok(None) };
        if self.counts_from_margin
            && trial.predictions().any(|it| it.number("top") > 1)
            && !trial.predictions().any(|it| it.is("origin"))
        {
            return Ok(reply::positions(&link.ask(POSITION_WITHOUT_MARGINS)?).pop());
        }
        let origin = origin_of_reports(link, trial)?;
        Ok(origin.map(|it| Point { row: reported.row + it.row, col: reported.col + it.col }))
    }

    /// Where the cursor is, given where it is reported; nothing, if two places would be reported alike.
    fn place(self, reported: Point, trial: &Trial) -> Option<Point> {
        if reported == trial.expected.screen.cursor {
            return Some(reported);
        }
        // In origin mode a place before a margin has no number. A report names the margin, or wraps around.
        let (expected, cursor) = (&trial.expected, trial.expected.screen.cursor);
        let margin = |name| expected.number(name).saturating_sub(1);
        let nearest =
            Point { row: cursor.row.max(margin("top")), col: cursor.col.max(margin("left")) };
        let size = expected.screen.size();
        let has_wrapped =
            nearest != cursor && (reported.row >= size.rows() || reported.col > size.cols());
        if expected.is("origin") && (reported == nearest || has_wrapped) {
            return None;
        }
        let as_reported = |at: Point| match self.pending {
            Pending::InPlace => at,
            Pending::OneFurther => Point { col: at.col + 1, ..at },
            Pending::OnTheNextRow => Point { row: at.row + 1, col: 0 },
        };
        // A terminal that keeps the cursor past the last column may hide that on a full row alone.
        let is_past_half_row = |screen: &Screen| {
            screen.line_size(screen.cursor.row) != LineSize::Single
                && reported == Point { col: screen.cursor.col + 1, ..screen.cursor }
        };
        let waiting = trial.predictions().filter(|it| it.is("pending_wrap")).map(|it| &it.screen);
        let fitting =
            waiting.filter(|it| as_reported(it.cursor) == reported || is_past_half_row(it));
        let mut places = fitting.map(|it| it.cursor);
        let first = places.next().unwrap_or(reported);
        places.all(|other| other == first).then_some(first)
    }

    /// Moves the cursor, but changes no cell.
    pub fn read(
        self,
        link: &mut Link,
        trial: &Trial,
        answer: &Answer,
        observation: &mut Observation,
    ) -> Outcome<()> {
        observation.seen |= self.sees & Aspects::REPLIES;
        if self.sees.contains(Aspects::CURSOR)
            && let Some(reported) = self.reported(link, trial, answer)?
            && let Some(cursor) = self.place(reported, trial)
        {
            observation.screen.cursor = cursor;
            observation.seen |= Aspects::CURSOR;
        }
        if self.sees.contains(Aspects::SIZE)
            && may_change_size(trial)
            && let [Point { row, col }] =
                reply::positions(&link.ask(b"\x1b[?6l\x1b[999;999H\x1b[6n")?)[..]
            && let Ok(size) = Size::new(row + 1, col + 1)
        {
            observation.set_cells(Screen::new(size));
            observation.seen |= Aspects::SIZE;
        }

        if observation.screen.cursor.col == observation.screen.size().cols() {
            observation.screen.cursor.col -= 1;
        }
        Ok(())
    }
}

fn may_change_size(trial: &Trial) -> bool {
    trial.about.contains(Aspects::SIZE) || trial.expected.screen.size() != trial.size
}

/// Leaving VT52 mode, as the fence must, may bring origin mode back.
fn may_count_from_origin(prediction: &Prediction) -> bool {
    prediction.is("origin") || prediction.is("vt52")
}

/// In origin mode a report should count from the margins. Some terminals count from the screen's
/// corner, which must not be held against every case that is read in that mode. Gives nothing
/// if the reports make no sense at all.
fn origin_of_reports(link: &mut Link, trial: &Trial) -> Outcome<Option<Point>> {
    let Some(prediction) = trial.predictions().find(|it| may_count_from_origin(it)) else {
        return Ok(Some(Point::default()));
    };
    let [home, corner] = reply::positions(&link.ask(b"\x1b[H\x1b[6n\x1b[999;999H\x1b[6n")?)[..]
    else {
        return Ok(None);
    };
    if home.row == corner.row && prediction.number("top") < prediction.number("bottom") {
        return Ok(None);
    }
    let offset = |home: usize, corner: usize, side: usize, margin: &str| {
        let margin = trial.expected.number(margin).max(prediction.number(margin));
        if home == 0 && corner + 1 < side { margin.saturating_sub(1) } else { 0 }
    };
    let sizes = [prediction, &trial.expected].map(|it| it.screen.size());
    let row = offset(home.row, corner.row, sizes[0].rows().min(sizes[1].rows()), "top");
    Ok(Some(Point {
        row,
        col: offset(home.col, corner.col, sizes[0].cols().min(sizes[1].cols()), "left"),
    }))
}

#[cfg(test)]
mod tests {
    use vtproof_emulator::Terminal;

    use super::*;

    #[test]
    fn a_pending_wrap_that_is_reported_on_the_next_row_has_a_place_only_if_one_fits() {
        let blank = Terminal::new(crate::check::program(&[], None).unwrap(), Size::DEFAULT);
        let queries =
            Queries { sees: Aspects::CURSOR, pending: Pending::OnTheNextRow, ..Queries::default() };
        let mut trial = Trial::new(&blank, b"\x1b#6\x1b[99Cx", Aspects::CURSOR);
        let reported = Point { row: 1, col: 0 };
        assert_eq!(queries.place(reported, &trial), Some(Point { row: 0, col: 39 }));

        let mut single_width = blank.clone();
        single_width.feed(b"\x1b[99Cx");
        trial.ignored = Some(Prediction::new(single_width));
        assert_eq!(queries.place(reported, &trial), None);
    }

    #[test]
    fn a_cursor_before_the_margins_that_is_reported_on_them_has_no_place() {
        let blank = Terminal::new(crate::check::program(&[], None).unwrap(), Size::DEFAULT);
        let trial = Trial::new(&blank, b"\x1b[?6h\x1b7\x1b[4;9r\x1b8", Aspects::CURSOR);
        let place = |row| Queries::default().place(Point { row, col: 0 }, &trial).map(|it| it.row);
        assert_eq!([0, 3, 4].map(place), [Some(0), None, Some(4)]);
    }

    #[test]
    fn a_cursor_just_past_a_double_width_row_is_on_it_only_while_a_wrap_is_pending() {
        let blank = Terminal::new(crate::check::program(&[], None).unwrap(), Size::DEFAULT);
        for (bytes, col) in [(&b"\x1b#6\x1b[99Cx"[..], 39), (b"\x1b#6\x1b[99C", 40)] {
            let trial = Trial::new(&blank, bytes, Aspects::CURSOR);
            let place = Queries::default().place(Point { row: 0, col: 40 }, &trial);
            assert_eq!(place, Some(Point { row: 0, col }));
        }
    }
}
