//! What is drawn beside the cells: reverse video, and the cursor.

use std::time::Duration;

use vtproof_emulator::{Aspects, Point, Terminal};

use super::Pixels;
use super::camera;
use crate::display::frame::{Frame, distance};
use crate::display::watch;
use crate::error::Outcome;
use crate::instance::Instance;
use crate::link::Link;
use crate::trial::Trial;

/// Longer than the dark phase of a blinking cursor.
const BLINK: Duration = Duration::from_millis(1500);
/// Longer than a visual bell.
const FLASH: Duration = Duration::from_millis(500);
const SPOT: Point = Point { row: 2, col: 4 };

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Chrome {
    ReverseVideo,
    CursorVisible,
    CursorShape,
}

impl Chrome {
    /// What a state of the catalogue is, if it is one of these.
    pub fn named(name: &str, reference: &Terminal) -> Option<Self> {
        let entry = reference.program().catalogue().entries.get(name);
        match entry.and_then(|entry| entry.mode.as_ref()?.variable.as_deref()).unwrap_or(name) {
            "reverse_video" => Some(Self::ReverseVideo),
            "cursor_visible" => Some(Self::CursorVisible),
            "cursor_shape" => Some(Self::CursorShape),
            _ => None,
        }
    }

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

impl Pixels {
    pub(super) fn reads_back(&self, instance: &mut Instance, chrome: Chrome) -> Outcome<bool> {
        for (bytes, value) in chrome.probes() {
            let mut trial = Trial::new(&instance.blank()?, bytes.as_bytes(), Aspects::empty());
            trial.undo = b"\x1b[0 q".into();
            let mut read = None;
            instance
                .try_out(&trial, |link, _, _| self.read_chrome(link, chrome).map(|it| read = it))?;
            if read != Some(value) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Wipes the screen. It cannot use the marker's colour, which reverse video may change, so it
    /// waits for a letter to appear and then to go.
    pub(super) fn read_chrome(
        &self,
        link: &mut Link,
        chrome: Chrome,
    ) -> Outcome<Option<&'static str>> {
        let (tty, display) = camera::parts(link)?;
        display.focus()?;
        let (grid, patience) = (self.camera.grid, tty.patience());
        let tile = |at: Point| -> Outcome<Frame> {
            let area = grid.tile(at);
            display.grab(crate::display::frame::Area {
                x: area.x + grid.cell.x,
                y: area.y + grid.cell.y,
                ..area
            })
        };
        let is_bare = |tile: &Frame| distance(tile.ink(), tile.paper()) < 32;
        let letter = Point { row: 4, col: 8 };
        for (text, should_be_bare) in [("\x1b[5;9HH", false), ("", true)] {
            tty.tell(format!("\x1b[?2026l\x1b[?6l\x1b[m\x1b[2J{text}\x1b[3;5H").as_bytes())?;
            if watch(patience, || Ok((is_bare(&tile(letter)?) == should_be_bare).then_some(())))?
                .is_none()
            {
                return Ok(None);
            }
        }
        let blank = tile(letter)?;
        if chrome == Chrome::ReverseVideo {
            let is_normal =
                || Ok((distance(tile(letter)?.paper(), self.paper) <= 100).then_some("reset"));
            return Ok(watch(FLASH, is_normal)?.or(Some("set")));
        }
        // A hollow box is how a terminal shows that it has not noticed the focus yet.
        let mut is_drawn = false;
        let shape = watch(BLINK, || {
            let cursor = tile(SPOT)?;
            let Some(area) = blank.bounds(&cursor, |a, b| distance(a, b) > 32) else {
                return Ok(None);
            };
            is_drawn = true;
            Ok(match (area.width * 2 > cursor.width, area.height * 2 > cursor.height()) {
                (true, true) => (cursor.paper() != blank.paper()
                    || chrome == Chrome::CursorVisible)
                    .then_some("block"),
                (true, false) => Some("underline"),
                (false, _) => Some("bar"),
            })
        })?;
        Ok(if chrome == Chrome::CursorShape {
            shape
        } else {
            Some(if is_drawn { "set" } else { "reset" })
        })
    }
}
