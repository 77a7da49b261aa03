//! Takes a picture of a terminal once it has painted all that it was sent.
//!
//! A reply says that bytes were parsed, not that they were painted. So one cell, the marker, is
//! given a colour that it does not have, and the picture is taken when that shows and two frames
//! in a row are the same.

use std::time::{Duration, Instant};

use vtproof_emulator::{Aspects, Point, Size};

use super::viewer::Viewer;
use crate::model::{Outcome, Trial};
use crate::platform::START_TIMEOUT;
use crate::platform::display::frame::{Area, Frame, Grid, Pixel, channels};
use crate::platform::watch;
use crate::target::{Executor, Link, Needs, SHORT_TIMEOUT, Tty};

/// Undoes whatever would hide, move or recolour the marker. None of it changes a cell.
const MAKE_WAY: &str = "\x1b[?2026l\x1b[?25l\x1b[?5l\x1b[?6l\x1b[4l";
/// Red, blue and green as backgrounds: by indices that no case uses, or else as the basic colours.
const MARKER_SETS: [[&str; 3]; 2] = [["48;5;161", "48;5;26", "48;5;35"], ["41", "44", "42"]];

/// How long a window may take to follow its screen.
const WINDOW_GROWS: Duration = Duration::from_millis(500);

pub struct Camera {
    pub grid: Grid,
    /// The size at which the grid was found.
    size: Size,
    /// Each marker's SGR, and the pixel that it makes.
    markers: Vec<(&'static str, Pixel)>,
}

#[derive(Clone, Copy)]
pub struct Marker {
    at: Point,
    colour: &'static str,
    pixel: Pixel,
}

impl Marker {
    pub fn bytes(self) -> Vec<u8> {
        (MAKE_WAY.to_string() + &paint(self.at, self.colour)).into()
    }
}

/// The area, once it looks the same twice in a row.
pub fn steady(viewer: &Viewer, area: Area, timeout: Duration) -> Outcome<Option<Frame>> {
    let mut last = viewer.grab(area)?;
    watch(timeout, || {
        let before = std::mem::replace(&mut last, viewer.grab(area)?);
        Ok(before.filter(|before| Some(before) == last.as_ref()))
    })
}

/// The colour in the middle of a cell.
fn colour_at(viewer: &Viewer, grid: Grid, at: Point) -> Outcome<Option<Pixel>> {
    Ok(viewer.grab(grid.centre(at))?.map(|it| it.pixels[0]))
}

/// Where the cells are on the display.
pub fn find_grid(executor: &mut dyn Executor) -> Outcome<Option<Grid>> {
    Ok(Camera::find(executor)?.map(|camera| camera.grid))
}

/// How long it takes to have a screen of text painted, and to fetch its frame.
pub fn time_cycle(executor: &mut dyn Executor) -> Outcome<Option<Duration>> {
    const CYCLES: u8 = 100;
    let Some(camera) = Camera::find(executor)? else { return Ok(None) };
    let (link, start) = (executor.link()?, Instant::now());
    let size = link.size();
    for cycle in 0..CYCLES {
        let letters =
            (b'!'..=b'~').cycle().skip(cycle.into()).take((size.rows() - 1) * size.cols());
        Viewer::of(link)?.0.send(&Vec::from_iter(b"\x1b[H".iter().copied().chain(letters)))?;
        camera.shoot(link, size, Point { row: size.rows() - 1, col: 1 })?;
    }
    Ok(Some(start.elapsed() / CYCLES.into()))
}

fn paint(at: Point, colour: &str) -> String {
    format!("\x1b[{};{}H\x1b[0;{colour}m \x1b[m", at.row + 1, at.col + 1)
}

/// Whether red (0), green (1) or blue (2) outweighs the other two.
fn leans(pixel: Pixel, toward: usize) -> bool {
    let parts = channels(pixel);
    (0..3).all(|other| other == toward || parts[toward] > parts[other] + 8)
}

impl Camera {
    /// Colours two cells in opposite corners red and then blue; the pixels that follow suit give
    /// the grid.
    pub fn find(executor: &mut dyn Executor) -> Outcome<Option<Self>> {
        if !Viewer::is_on(executor.link()?) {
            return Ok(None);
        }
        executor.require(Needs::OriginalLook);
        let blank = executor.blank()?;
        let mut found = None;
        for colours in MARKER_SETS {
            let trial = Trial::new(&blank, b"", Aspects::empty());
            executor.execute(&trial, |link, _, _| {
                let (tty, viewer) = Viewer::of(link)?;
                found = Self::find_with(tty, &viewer, blank.size(), colours)?;
                Ok(())
            })?;
            if found.is_some() {
                break;
            }
        }
        Ok(found)
    }

    fn find_with(
        tty: &mut Tty,
        viewer: &Viewer,
        size: Size,
        colours: [&'static str; 3],
    ) -> Outcome<Option<Self>> {
        // Cells at the edge may lend their colour to the padding.
        let (Some(rows @ 2..), Some(cols @ 2..)) =
            (size.rows().checked_sub(2), size.cols().checked_sub(2))
        else {
            return Ok(None);
        };
        let corners = [Point { row: 1, col: 1 }, Point { row: rows, col: cols }];
        let mut show = |colour| {
            tty.ask(
                (MAKE_WAY.to_string() + &corners.map(|at| paint(at, colour)).concat()).as_bytes(),
            )
        };
        // A new window may take a while to appear, so the colours alternate until it has.
        let (mut wait, mut last) = (Duration::from_millis(40), None);
        let grid = watch(START_TIMEOUT / 2, || {
            let mut frames = Vec::new();
            for colour in &colours[..2] {
                show(colour)?;
                std::thread::sleep(wait);
                frames.push(viewer.desktop()?);
            }
            wait = (wait * 3 / 2).min(Duration::from_millis(400));
            let area = frames[0]
                .bounds(&frames[1], |red, blue| red != blue && leans(red, 0) && leans(blue, 2));
            let grid =
                area.filter(|it| it.width % cols == 0 && it.height % rows == 0).and_then(|area| {
                    let (width, height) = (area.width / cols, area.height / rows);
                    let cell = Area {
                        x: area.x.checked_sub(width)?,
                        y: area.y.checked_sub(height)?,
                        width,
                        height,
                    };
                    Some(Grid { cell, fringe: (0, 0) })
                        .filter(|grid| width >= 4 && frames[0].holds(grid.all(size)))
                });
            Ok(grid.filter(|_| std::mem::replace(&mut last, grid) == grid))
        })?;
        let Some(grid) = grid else { return Ok(None) };
        let mut markers = Vec::new();
        for (colour, toward) in colours.into_iter().zip([0, 2, 1]) {
            show(colour)?;
            let shown = || Ok(colour_at(viewer, grid, corners[1])?.filter(|it| leans(*it, toward)));
            markers.extend(watch(START_TIMEOUT / 4, shown)?.map(|pixel| (colour, pixel)));
        }
        Ok((markers.len() == colours.len()).then_some(Self { grid, size, markers }))
    }

    /// A colour for a tile that it does not have now; nothing, if the tile is out of sight.
    pub fn marker(&self, link: &mut Link, at: Point) -> Outcome<Option<Marker>> {
        let Some(now) = colour_at(&Viewer::of(link)?.1, self.grid, at)? else { return Ok(None) };
        let unlike = self.markers.iter().find(|(_, pixel)| *pixel != now);
        Ok(unlike.map(|&(colour, pixel)| Marker { at, colour, pixel }))
    }

    /// Whether a marker may be sent with a case. No case paints in its colours, and a look is cheap.
    pub fn can_mark_ahead(&self, link: &Link) -> bool {
        self.markers.iter().map(|it| it.0).eq(MARKER_SETS[0])
            && link.resources().is_some_and(|it| it.screenshot.is_none())
    }

    /// Nothing, if the marker does not show where it should.
    pub fn shoot(&self, link: &mut Link, size: Size, at: Point) -> Outcome<Option<Frame>> {
        // A screen may grow while its window does not. What lies beyond that is not the terminal's.
        let has_grown = size.cols() > self.size.cols() || size.rows() > self.size.rows();
        let viewer = Viewer::of(link)?.1;
        let is_covered = || Ok(viewer.window_covers(self.grid.all(size))?.then_some(()));
        if has_grown && watch(WINDOW_GROWS, is_covered)?.is_none() {
            return Ok(None);
        }
        let Some(marker) = self.marker(link, at)? else { return Ok(None) };
        Viewer::of(link)?.0.send(&marker.bytes())?;
        self.shoot_marked(link, size, marker)
    }

    /// The same, for a marker that has been sent.
    pub fn shoot_marked(
        &self,
        link: &mut Link,
        size: Size,
        marker: Marker,
    ) -> Outcome<Option<Frame>> {
        let (tty, viewer) = Viewer::of(link)?;
        let shown =
            || Ok(colour_at(&viewer, self.grid, marker.at)?.filter(|it| *it == marker.pixel));
        if watch(SHORT_TIMEOUT, shown)?.is_none() {
            // OpenGL may draw the first frame after a resize at the old size, so another is asked for.
            // If the terminal is dead or hung, this says so.
            tty.ask(&marker.bytes())?;
            if watch(tty.timeout(), shown)?.is_none() {
                return tty.ask(b"").map(|_| None);
            }
        }
        steady(&viewer, self.grid.all(size), tty.timeout())
    }
}
