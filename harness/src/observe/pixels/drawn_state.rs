//! What is drawn beside the cells: reverse video, and the cursor.

use std::time::Duration;

use vtproof_emulator::{Point, Terminal};

use super::capture::Pixels;
use super::viewer::Viewer;
use crate::model::{Failure, Outcome, Trial};
use crate::observe::state::held_frame::{self, HeldFrame, ShowsLetter};
use crate::observe::state::{Probe, StateReader};
use crate::platform::display::frame::{Area, Frame, distance};
use crate::platform::watch;
use crate::target::{Executor, Link};

/// Longer than the dark phase of a blinking cursor.
const BLINK: Duration = Duration::from_millis(1500);
/// Longer than a visual bell.
const FLASH: Duration = Duration::from_millis(500);
const SPOT: Point = Point { row: 2, col: 4 };

#[derive(Clone, Copy, Debug, PartialEq)]
enum DrawnState {
    ReverseVideo,
    CursorVisible,
    CursorShape,
}

struct Reader<'a> {
    pixels: &'a Pixels,
    state: DrawnState,
}

pub fn reader<'a>(
    pixels: &'a Pixels,
    name: &str,
    reference: &Terminal,
) -> Option<Box<dyn StateReader + 'a>> {
    let entry = reference.program().catalogue().entries.get(name);
    let state =
        match entry.and_then(|entry| entry.mode.as_ref()?.variable.as_deref()).unwrap_or(name) {
            "reverse_video" => DrawnState::ReverseVideo,
            "cursor_visible" => DrawnState::CursorVisible,
            "cursor_shape" => DrawnState::CursorShape,
            held_frame::STATE => return Some(Box::new(HeldFrame(pixels))),
            _ => return None,
        };
    Some(Box::new(Reader { pixels, state }))
}

impl DrawnState {
    /// It is trusted if it reads back after each of these.
    fn probes(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::ReverseVideo => &[("\x1b[?5h", "set"), ("", "reset")],
            Self::CursorVisible => &[("", "set"), ("\x1b[?25l", "reset")],
            Self::CursorShape => {
                &[("\x1b[2 q", "block"), ("\x1b[4 q", "underline"), ("\x1b[6 q", "bar")]
            }
        }
    }
}

impl StateReader for Reader<'_> {
    fn key(&self) -> String {
        format!("drawn {:?}", self.state)
    }

    fn probes(&self, executor: &mut dyn Executor, _: &Trial) -> Outcome<Vec<Probe>> {
        let blank = executor.blank()?;
        let probe = |(bytes, value): &(&str, &str)| {
            let mut probe = Probe::with_value(value, &blank, bytes.as_bytes());
            probe.trial.undo = b"\x1b[0 q".into();
            probe
        };
        Ok(self.state.probes().iter().map(probe).collect())
    }

    fn read(&self, link: &mut Link, _: &Trial) -> Outcome<Option<String>> {
        Ok(self.pixels.read_state(link, self.state, BLINK)?.map(String::from))
    }

    /// One look without a cursor shows that a hidden one can be told from one that is drawn.
    fn read_probe(&self, link: &mut Link, trial: &Trial) -> Outcome<Option<String>> {
        let patience = if trial.expected.is("cursor_visible") { BLINK } else { Duration::ZERO };
        Ok(self.pixels.read_state(link, self.state, patience)?.map(String::from))
    }
}

impl ShowsLetter for Pixels {
    fn shows_letter(&self, link: &mut Link, at: Point) -> Outcome<bool> {
        Ok(!is_bare(&self.tile_now(&Viewer::of(link)?.1, at)?))
    }
}

fn is_bare(tile: &Frame) -> bool {
    distance(tile.ink(), tile.paper()) < 32
}

impl Pixels {
    fn tile_now(&self, viewer: &Viewer, at: Point) -> Outcome<Frame> {
        let (grid, area) = (self.camera.grid, self.camera.grid.tile(at));
        let area = Area { x: area.x + grid.cell.x, y: area.y + grid.cell.y, ..area };
        viewer.grab(area)?.ok_or_else(|| Failure::Unavailable("its desktop has shrunk".into()))
    }

    /// Wipes the screen. It cannot use the marker's colour, which reverse video may change, so it
    /// waits for a letter to appear and then to go. `patience` is how long it looks for a cursor.
    fn read_state(
        &self,
        link: &mut Link,
        state: DrawnState,
        patience: Duration,
    ) -> Outcome<Option<&'static str>> {
        let (tty, viewer) = Viewer::of(link)?;
        if let Some(display) = tty.resources.connection()? {
            display.focus()?;
        }
        let (tile, timeout) = (|at| self.tile_now(&viewer, at), tty.timeout());
        let letter = Point { row: 4, col: 8 };
        for (text, should_be_bare) in [("\x1b[5;9HH", false), ("", true)] {
            tty.send(format!("\x1b[?2026l\x1b[?6l\x1b[m\x1b[2J{text}\x1b[3;5H").as_bytes())?;
            if watch(timeout, || Ok((is_bare(&tile(letter)?) == should_be_bare).then_some(())))?
                .is_none()
            {
                return Ok(None);
            }
        }
        let blank = tile(letter)?;
        if state == DrawnState::ReverseVideo {
            let is_normal =
                || Ok((distance(tile(letter)?.paper(), self.paper) <= 100).then_some("reset"));
            return Ok(watch(FLASH, is_normal)?.or(Some("set")));
        }
        // A hollow box is how a terminal shows that it has not noticed the focus yet.
        let mut is_drawn = false;
        let shape = watch(patience, || {
            let cursor = tile(SPOT)?;
            let Some(area) = blank.bounds(&cursor, |a, b| distance(a, b) > 32) else {
                return Ok(None);
            };
            is_drawn = true;
            Ok(match (area.width * 2 > cursor.width, area.height * 2 > cursor.height()) {
                (true, true) => (cursor.paper() != blank.paper()
                    || state == DrawnState::CursorVisible)
                    .then_some("block"),
                (true, false) => Some("underline"),
                (false, _) => Some("bar"),
            })
        })?;
        Ok(if state == DrawnState::CursorShape {
            shape
        } else {
            Some(if is_drawn { "set" } else { "reset" })
        })
    }
}
