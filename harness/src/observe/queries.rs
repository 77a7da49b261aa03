//! What a terminal says when asked: its cursor and its size.

use vtproof_emulator::{Aspects, Point, Screen, Size};

use crate::model::{Answer, Observation, Outcome, Trial, survived};
use crate::target::{Executor, Link, reply};

pub const POSITION: &[u8] = b"\x1b[6n";

#[derive(Clone, Copy, Default)]
pub struct Queries {
    pub sees: Aspects,
    /// Where it reports a cursor whose wrap is pending. That is for CPR's own cases to judge.
    pending: Pending,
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
        Ok(Self { sees, pending })
    }

    /// Where the cursor is, given where it is reported.
    fn place(self, reported: Point, trial: &Trial) -> Point {
        let as_reported = |at: Point| match self.pending {
            Pending::InPlace => at,
            Pending::OneFurther => Point { col: at.col + 1, ..at },
            Pending::OnTheNextRow => Point { row: at.row + 1, col: 0 },
        };
        let mut waiting =
            trial.predictions().filter(|it| it.is("pending_wrap")).map(|it| it.screen.cursor);
        let is_expected = reported == trial.expected.screen.cursor;
        waiting.find(|at| !is_expected && as_reported(*at) == reported).unwrap_or(reported)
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
            && let Some(reported) = reply::positions(&answer.fence).pop()
            && let Some(origin) = origin_of_reports(link, trial)?
        {
            observation.screen.cursor = self.place(
                Point { row: reported.row + origin.row, col: reported.col + origin.col },
                trial,
            );
            observation.seen |= Aspects::CURSOR;
        }
        let may_differ =
            trial.about.contains(Aspects::SIZE) || trial.expected.screen.size() != trial.size;
        if self.sees.contains(Aspects::SIZE)
            && may_differ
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

/// In origin mode a report should count from the margins. Some terminals count from the screen's
/// corner, which must not be held against every case that is read in that mode. Gives nothing
/// if the reports make no sense at all.
fn origin_of_reports(link: &mut Link, trial: &Trial) -> Outcome<Option<Point>> {
    // Leaving VT52 mode, as the fence must, may bring origin mode back.
    let Some(prediction) = trial.predictions().find(|it| it.is("origin") || it.is("vt52")) else {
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
