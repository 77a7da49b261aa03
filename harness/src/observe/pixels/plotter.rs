//! A Tektronix window. Its frame is compared with the terminal's own drawing of a display list, which
//! is made with nothing but full addresses, the plain beam's styles and the sizes of characters.

use std::sync::OnceLock;
use std::time::Duration;

use vtproof_emulator::{Aspects, Dashes, Mark};
use vtproof_reports::Frames;

use super::camera::steady;
use super::viewer::Viewer;
use crate::model::{Outcome, Prediction, Trial, survived};
use crate::platform::display::frame::{Area, Frame, Pixel};
use crate::platform::{START_TIMEOUT, watch};
use crate::target::{Executor, Link};

const ENTER: &[u8] = b"\x1b[?38h";
const LEAVE: &[u8] = b"\x1f\x1b\x03";
const ERASE: &[u8] = b"\x1f\x1b\x0c";
/// Graph mode, which shows no cursor.
const GRAPH: u8 = 0x1d;
const LAST: [i32; 2] = [4095, 3071];
/// One of these lines is drawn last, and says that all is painted. The other may be left from before.
const MARKERS: [[[i32; 2]; 2]; 2] = [[[3960, 2200], [4060, 2200]], [[3960, 2300], [4060, 2300]]];
/// By the width of a glyph's cell.
const SIZES: [(i32, u8); 4] = [(56, b'8'), (51, b'9'), (34, b':'), (31, b';')];
const STYLES: [Dashes; 5] =
    [Dashes::Solid, Dashes::Dotted, Dashes::DotDashed, Dashes::ShortDashed, Dashes::LongDashed];

/// Finds the page when a case first needs it.
#[derive(Default)]
pub struct Plotter(OnceLock<Option<Page>>);

/// Where the addresses from 0,0 to [`LAST`] lie on the display.
struct Page {
    area: Area,
    paper: Pixel,
}

impl Plotter {
    /// The state `drawing` after a trial. Nothing, if ignoring the function would light the same pixels.
    pub fn read(&self, executor: &mut dyn Executor, trial: &Trial) -> Outcome<Option<String>> {
        let Some([actual, expected, ignored]) = self.shoot(executor, trial)? else {
            return Ok(None);
        };
        let value = |it: &Prediction| it.terminal.state(Mark::STATE);
        let if_ignored = value(trial.ignored.as_ref().unwrap_or(&trial.expected));
        Ok(match expected.bounds(&actual, |a, b| a != b) {
            None if actual == ignored && if_ignored != value(&trial.expected) => None,
            None => value(&trial.expected),
            Some(_) if actual == ignored => if_ignored,
            Some(Area { x, y, width, height }) => {
                Some(format!("other pixels within {x},{y} {width}x{height}"))
            }
        })
    }

    pub fn frames(&self, executor: &mut dyn Executor, trial: &Trial) -> Outcome<Option<Frames>> {
        let frames = self.shoot(executor, trial)?;
        Ok(frames.map(|[actual, expected, _]| Frames::of(&expected.bitmap(), &actual.bitmap())))
    }

    /// The page after a trial, as it is expected, and as it would be if the function were ignored.
    fn shoot(&self, executor: &mut dyn Executor, trial: &Trial) -> Outcome<Option<[Frame; 3]>> {
        if self.0.get().is_none() {
            let page = survived(Page::calibrate(executor))?.flatten();
            self.0.get_or_init(|| page);
        }
        let (Some(Some(page)), mut frames) = (self.0.get(), Vec::new()) else { return Ok(None) };
        executor.execute(trial, |link, _, _| {
            frames.extend(page.shoot(link, b"")?);
            for prediction in [&trial.expected, trial.ignored.as_ref().unwrap_or(&trial.expected)] {
                frames.extend(page.shoot(link, &draw(prediction.terminal.drawing()))?);
            }
            Ok(())
        })?;
        Ok(frames.try_into().ok())
    }
}

impl Page {
    fn calibrate(executor: &mut dyn Executor) -> Outcome<Option<Self>> {
        let (mut page, trial) = (None, Trial::new(&executor.blank()?, b"", Aspects::empty()));
        if Viewer::is_on(executor.link()?) {
            executor.execute(&trial, |link, _, _| {
                if let Some(found) = Self::find(link)? {
                    page = found.draws_right(link)?.then_some(found);
                }
                Ok(())
            })?;
        }
        Ok(page)
    }

    /// The page is what a diagonal from corner to corner changes.
    fn find(link: &mut Link) -> Outcome<Option<Self>> {
        let (tty, viewer) = Viewer::of(link)?;
        let mut last = None;
        watch(START_TIMEOUT / 4, || {
            let mut frames = Vec::new();
            for marks in [&[][..], &[solid([[0, 0], LAST])]] {
                tty.ask(&[ENTER, &draw(marks), LEAVE].concat())?;
                // A new window may take a while to appear.
                std::thread::sleep(Duration::from_millis(100));
                frames.push(viewer.desktop()?);
            }
            let area = frames[0].bounds(&frames[1], |a, b| a != b);
            let area = area.filter(|it| it.height > 100 && last.replace(*it) == Some(*it));
            Ok(area.map(|area| Self { area, paper: frames[0].part(area).paper() }))
        })
    }

    /// Whether lines lie where their addresses say, and no two styles or sizes look alike.
    fn draws_right(&self, link: &mut Link) -> Outcome<bool> {
        let ends @ [from, to] = [[500, 2500], [3500, 700]];
        let lines = STYLES.map(|dashes| Mark::Line { from, to, dashes });
        let glyphs = SIZES.map(|(width, _)| Mark::Glyph { at: from, size: [width, 0], char: 'H' });
        let mut frames = Vec::new();
        for mark in lines.into_iter().chain(glyphs) {
            match self.shoot(link, &draw(&[mark]))? {
                Some(frame) if !frames.contains(&frame) => frames.push(frame),
                _ => return Ok(false),
            }
        }
        let along = |tenths: i32, down: i32| {
            [0, 1].map(|it| {
                ends[0][it] + (ends[1][it] - ends[0][it]) * tenths / 10 - down * it as i32
            })
        };
        let is_lit =
            |at| frames[0].part(self.around(at, at)).pixels.iter().any(|it| *it != self.paper);
        Ok((0..=10).all(|it| is_lit(along(it, 0)) && !is_lit(along(it, 40)))
            && !is_lit(along(11, 0)))
    }

    /// The pixels from one address to another on its right, and their neighbours, within a frame.
    fn around(&self, from: [i32; 2], to: [i32; 2]) -> Area {
        let across = |x: i32| x as usize * (self.area.width - 1) / LAST[0] as usize;
        let y = (LAST[1] - from[1]) as usize * (self.area.height - 1) / LAST[1] as usize;
        Area {
            x: across(from[0]) - 1,
            y: y - 1,
            width: across(to[0]) - across(from[0]) + 4,
            height: 4,
        }
    }

    /// The page after some more bytes, without the markers.
    fn shoot(&self, link: &mut Link, bytes: &[u8]) -> Outcome<Option<Frame>> {
        let (tty, viewer) = Viewer::of(link)?;
        let is_lit = |[from, to]: [[i32; 2]; 2]| {
            let area = self.around(from, to);
            let frame =
                viewer.grab(Area { x: area.x + self.area.x, y: area.y + self.area.y, ..area })?;
            Outcome::Ok(frame.is_some_and(|it| it.pixels.iter().any(|it| *it != self.paper)))
        };
        let marker = MARKERS[usize::from(is_lit(MARKERS[0])?)];
        tty.send(&[ENTER, bytes, &spell(solid(marker))].concat())?;
        let frame = match watch(tty.timeout(), || Ok(is_lit(marker)?.then_some(())))? {
            Some(()) => steady(&viewer, self.area, tty.timeout())?,
            None => None,
        };
        tty.ask(LEAVE)?;
        Ok(frame.map(|mut frame| {
            MARKERS
                .into_iter()
                .for_each(|[from, to]| frame.fill(self.around(from, to), self.paper));
            frame
        }))
    }
}

fn solid([from, to]: [[i32; 2]; 2]) -> Mark {
    Mark::Line { from, to, dashes: Dashes::Solid }
}

fn draw(marks: &[Mark]) -> Vec<u8> {
    ERASE.iter().copied().chain(marks.iter().copied().flat_map(spell)).chain([GRAPH]).collect()
}

fn spell(mark: Mark) -> Vec<u8> {
    match mark {
        Mark::Line { from, to, dashes } => {
            [&[0x1b, b'`' + dashes as u8, GRAPH][..], &address(from), &address(to)].concat()
        }
        Mark::Dot { at } => [&b"\x1b`\x1c"[..], &address(at)].concat(),
        Mark::Glyph { at, size: [width, _], char } => {
            let size = SIZES.iter().find(|it| it.0 == width).unwrap_or(&SIZES[0]).1;
            [&[0x1b, size, GRAPH][..], &address(at), format!("\x1f{char}").as_bytes()].concat()
        }
    }
}

fn address([x, y]: [i32; 2]) -> [u8; 5] {
    let extra = (y & 3) << 2 | (x & 3);
    [32 | (y >> 7) & 31, 96 | extra, 96 | (y >> 2) & 31, 32 | (x >> 7) & 31, 64 | (x >> 2) & 31]
        .map(|it| it as u8)
}
