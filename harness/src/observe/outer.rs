//! What a target paints on its own terminal, which is the reference.

use std::sync::Arc;
use std::time::Duration;

use vtproof_emulator::{Aspects, Bitmap, Pictures, Point, Screen, Size, Terminal};
use vtproof_reports::Frames;

use super::channel::{BY_QUERY, Channel, Look, at_one_look};
use super::picture;
use super::state::StateReader;
use super::state::held_frame::{self, HeldFrame, ShowsLetter};
use super::state::passed_through::{self, PassedThrough};
use crate::model::{Failure, Observation, Outcome, Trial};
use crate::target::{Executor, Link, Tty};

const MARK: &str = "top left";
/// A multiplexer may move its cursor before a redraw that it has put off until its output drains.
/// Each move that arrives proves one more drain.
const MOVES: usize = 3;
/// A cursor that has moved, and is not at its goal this much later, has lost its way.
const ASTRAY: Duration = Duration::from_millis(500);

/// Resets the palette, after which some multiplexers paint everything again. Without that, what they
/// show of a cell that they hold wrongly depends on how the bytes happened to arrive.
const REPAINT: &str = "\x1b]104\x1b\\";

struct Outer {
    origin: Point,
    repaint: &'static str,
}

/// Where the target's first cell lies on the outer screen.
pub fn find_origin(executor: &mut dyn Executor) -> Outcome<Option<Point>> {
    if executor.link()?.resources().is_none_or(|it| it.outer.is_none()) {
        return Ok(None);
    }
    let find_mark = |terminal: &Terminal| {
        let screen = terminal.screen();
        let spelled_at = |at: &Point| {
            let cells = screen.row(at.row)[at.col..].iter().take(MARK.len());
            MARK.chars().map(Some).eq(cells.map(|it| it.base()))
        };
        screen.size().points().find(spelled_at)
    };
    let mut origin = None;
    let trial = Trial::new(&executor.blank()?, MARK.as_bytes(), Aspects::TEXT);
    executor.execute(&trial, |link, _, _| {
        origin =
            link.tty().and_then(|it| it.resources.outer.as_ref()?.wait(it.timeout(), find_mark));
        Ok(())
    })?;
    Ok(origin)
}

pub fn detect(executor: &mut dyn Executor) -> Outcome<Option<Arc<dyn Channel>>> {
    let Some(origin) = find_origin(executor)? else { return Ok(None) };
    let Some(tty) = executor.link()?.tty() else { return Ok(None) };
    let [plain, repainting] = ["", REPAINT].map(|repaint| Outer { origin, repaint });
    let Some(before) = plain.painted(tty)? else { return Ok(None) };
    if let Some(obstacle) = obstacle(&before, origin, tty.handshake.size) {
        return Err(Failure::Unavailable(obstacle));
    }
    tty.resources.outer.iter().for_each(|outer| outer.write_directly(b"\x1b7?\x1b8"));
    let after = repainting.painted(tty)?;
    let heals = after.is_some_and(|after| before.differences(&after, Aspects::TEXT).is_empty());
    tty.resources.outer.iter().filter(|_| !heals).for_each(|outer| outer.write_directly(b"\x1b[X"));
    Ok(Some(Arc::new(if heals { repainting } else { plain })))
}

/// What of the host's own keeps its terminal from being read, given how it paints plain text.
fn obstacle(painted: &Screen, origin: Point, size: Size) -> Option<String> {
    let last = Point { row: origin.row + size.rows() - 1, col: origin.col + size.cols() - 1 };
    let style = painted[origin].style;
    if painted.get(last).is_none() {
        let (row, col) = (origin.row + 1, origin.col + 1);
        Some(format!(
            "its padding or frame puts its first cell at {row};{col}, so that its {size} cells do not fit the {} \
             terminal that it runs in; turn that off in its settings",
            painted.size()
        ))
    } else if !style.is_plain() {
        Some(format!(
            "its theme paints plain text as `{style}`, which could not be told from text that a program coloured; \
             have it use the default colours of the terminal that it runs in"
        ))
    } else {
        None
    }
}

impl Channel for Outer {
    fn offers(&self) -> Aspects {
        Aspects::all() - BY_QUERY
    }

    fn observe(
        &self,
        executor: &mut dyn Executor,
        trial: &Trial,
        first: &Look,
    ) -> Outcome<(Observation, Aspects)> {
        let (observation, read) = at_one_look(executor, trial, first, |link, observation| {
            let Some(tty) = link.tty() else { return Ok(Aspects::empty()) };
            // A multiplexer paints a changed default colour into every cell.
            if trial.recolours {
                tty.ask(&trial.undo_of_colours)?;
            }
            let Some(painted) = self.painted(tty)? else { return Ok(Aspects::empty()) };
            let mut screen = Screen::new(observation.screen.size());
            for row in 0..screen.size().rows() {
                let cells = painted.row(row + self.origin.row).iter().skip(self.origin.col);
                screen
                    .row_mut(row)
                    .iter_mut()
                    .zip(cells)
                    .for_each(|(cell, painted)| *cell = *painted);
                screen.set_line_size(row, painted.line_size(row + self.origin.row));
            }
            observation.set_cells(screen);
            if let Some(pictures) = trial.has_pictures().then(|| self.pictures(tty)).flatten() {
                observation.states.insert(Pictures::STATE.into(), picture::state(trial, &pictures));
            }
            // A multiplexer gives the links ids of its own.
            observation.note_links(trial.states.iter().filter(|name| *name == "links"));
            Ok(self.offers())
        })?;
        if read.is_empty() {
            executor.mark_unusable();
        }
        Ok((observation, read))
    }

    fn picture_cell(&self, executor: &mut dyn Executor) -> Outcome<Option<[usize; 2]>> {
        Ok(Some(executor.blank()?.cell_size()))
    }

    fn frames(&self, executor: &mut dyn Executor, trial: &Trial) -> Outcome<Option<Frames>> {
        let mut frames = None;
        if trial.has_pictures() {
            executor.execute(trial, |link, _, _| {
                let Some(tty) = link.tty() else { return Ok(()) };
                frames = self
                    .painted(tty)?
                    .and(self.pictures(tty))
                    .map(|it| picture::frames(trial, &it));
                Ok(())
            })?;
        }
        Ok(frames)
    }

    fn state_reader(&self, name: &str, _: &Terminal) -> Option<Box<dyn StateReader + '_>> {
        match name {
            held_frame::STATE => Some(Box::new(HeldFrame(self))),
            passed_through::STATE => {
                Some(Box::new(PassedThrough(Box::new(|tty| self.painted(tty)))))
            }
            _ => None,
        }
    }
}

impl ShowsLetter for Outer {
    fn shows_letter(&self, link: &mut Link, at: Point) -> Outcome<bool> {
        let at = Point { row: at.row + self.origin.row, col: at.col + self.origin.col };
        let look = |terminal: &Terminal| terminal.screen().get(at).map(|cell| !cell.is_blank());
        Ok(link.resources().and_then(|it| it.outer.as_ref()?.wait(Duration::ZERO, look))
            == Some(true))
    }
}

impl Outer {
    /// What the outer terminal has of pictures, over the target's cells.
    fn pictures(&self, tty: &Tty) -> Option<Bitmap> {
        let size = tty.handshake.size;
        tty.resources.outer.as_ref()?.wait(Duration::ZERO, |terminal| {
            let (all, [width, height]) = (
                terminal.pictures().map(|it| it.flattened()).unwrap_or_default(),
                terminal.cell_size(),
            );
            let pixel = |x, y| all.get(self.origin.col * width + x, self.origin.row * height + y);
            Some(Bitmap::from_fn(size.cols() * width, size.rows() * height, pixel))
        })
    }

    /// A reply says that bytes were parsed, not that they were painted. So the cursor is moved,
    /// which changes no cell, until the outer cursor has followed it several times. It may never: screen
    /// passes a device control string on, and then no longer knows where that cursor is.
    fn painted(&self, tty: &mut Tty) -> Outcome<Option<Screen>> {
        let mut painted = None;
        tty.ask(self.repaint.as_bytes())?;
        for step in 1..=MOVES {
            let before = outer_cursor(tty);
            tty.ask(
                format!("\x1b[?25h\x1b[?6l\x1b[?2026l\x1b[{};{}H", step + 1, step + 1).as_bytes(),
            )?;
            let goal = Point { row: self.origin.row + step, col: self.origin.col + step };
            let arrived = |terminal: &Terminal| {
                (terminal.cursor() == goal && terminal.is_idle())
                    .then(|| (step == MOVES).then(|| terminal.screen()))
            };
            let wait = |time| tty.resources.outer.as_ref()?.wait(time, arrived);
            let patience = || if outer_cursor(tty) == before { tty.timeout() } else { ASTRAY };
            match wait(ASTRAY).or_else(|| wait(patience())) {
                Some(screen) => painted = screen,
                None => break,
            }
        }
        Ok(painted)
    }
}

fn outer_cursor(tty: &Tty) -> Option<Point> {
    tty.resources.outer.as_ref()?.wait(Duration::ZERO, |terminal| Some(terminal.cursor()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_theme_or_a_padding_is_named() {
        let (mut painted, origin) = (Screen::new(Size::DEFAULT), Point { row: 1, col: 0 });
        let [fitting, too_tall] = [23, 24].map(|rows| Size::new(rows, 80).unwrap());
        assert_eq!(obstacle(&painted, origin, fitting), None);
        assert!(
            obstacle(&painted, origin, too_tall)
                .unwrap()
                .contains("padding or frame puts its first cell at 2;1")
        );
        painted.write(origin, MARK, "bg=#14161b".parse().unwrap());
        assert!(
            obstacle(&painted, origin, fitting)
                .unwrap()
                .contains("theme paints plain text as `bg=#14161b`")
        );
    }
}
