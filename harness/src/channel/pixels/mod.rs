//! Cells as they are drawn. A frame is compared, tile by tile, with the terminal's own drawing of
//! the expected screen. Tiles are remembered, so most cases need no second frame.

mod atlas;
mod camera;
mod chrome;
mod decode;
mod doubts;
mod draw;
mod sense;
mod survey;

use std::collections::HashMap;
use std::hash::BuildHasher;
use std::sync::{Arc, Mutex};

use crate::display::frame::{Frame, Pixel};
use atlas::{Atlas, Glyph};
use camera::Camera;
pub use camera::{find_grid, time_cycle};
use chrome::Chrome;
use vtproof_emulator::{Aspects, Cell, LineSize, Point, Screen, Size, Underline};
use vtproof_reports::{Base64, Frames};

use super::{Channel, Look};
use crate::error::Outcome;
use crate::instance::Instance;
use crate::sync::lock;
use crate::trial::{Sight, Trial};

pub struct Pixels {
    camera: Camera,
    size: Size,
    sees: Aspects,
    /// The default background.
    paper: Pixel,
    /// How a character looks that the font lacks.
    stand_ins: Vec<u64>,
    /// The shapes that it draws as what they are.
    underlines: Vec<Underline>,
    atlas: Mutex<Atlas>,
    trusted: Mutex<HashMap<Chrome, bool>>,
}

/// A picture, and the tile that was given up for it.
struct Shot {
    frame: Frame,
    marker: Point,
}

pub fn detect(instance: &mut Instance) -> Outcome<Option<Arc<dyn Channel>>> {
    let Some(camera) = Camera::find(instance)? else { return Ok(None) };
    let (size, atlas, trusted) = (instance.link()?.size(), Mutex::default(), Mutex::default());
    let mut pixels = Pixels {
        camera,
        size,
        sees: Aspects::TEXT,
        paper: 0,
        stand_ins: Vec::new(),
        underlines: Vec::new(),
        atlas,
        trusted,
    };
    if !pixels.find_fringe(instance)? {
        return Ok(None);
    }
    let paper = lock(&pixels.atlas).sample(Glyph::plain(Cell::default())).map_or(0, Frame::paper);
    pixels.paper = paper;
    pixels.survey(instance)?;
    Ok(Some(Arc::new(pixels)))
}

impl Channel for Pixels {
    fn offers(&self) -> Aspects {
        self.sees
    }

    /// The other probes would be spelled as cases are, and a fault in them is for those to find.
    fn vouches(&self, proven: Aspects) -> Aspects {
        if proven.contains(Aspects::TEXT) { self.sees } else { Aspects::empty() }
    }

    fn observe(
        &self,
        instance: &mut Instance,
        trial: &Trial,
        first: &Look,
    ) -> Outcome<(Sight, Aspects)> {
        let [marker, spare] = self.markers(trial);
        // A terminal paints only what has changed. Next to a wide character, what comes of that may
        // depend on the frame before, so that is made a blank one.
        if !trial.bytes.is_ascii() && !trial.disturbs {
            self.picture(instance, &Screen::new(self.size), marker)?;
        }
        let was_disturbed = instance.is_disturbed();
        let (mut sight, shot) = self.shoot(instance, trial, first, marker)?;
        let mut read = match &shot {
            Some(shot) => self.interpret(instance, trial, shot, &mut sight)?,
            None => Aspects::empty(),
        };
        // It may be an earlier case that has spoiled the picture.
        if read.is_empty() && trial.disturbs && was_disturbed {
            instance.stop();
            return self.observe(instance, trial, first);
        }
        if shot.is_none() {
            return Ok((sight, read));
        }
        if trial.thorough || self.is_at_stake(trial, marker) {
            let (mut again, shot) = self.shoot(instance, trial, first, spare)?;
            read &= shot.map_or(Ok(Aspects::empty()), |shot| {
                self.interpret(instance, trial, &shot, &mut again)
            })?;
            if again.screen.size() == sight.screen.size() && sight.screen.get(marker).is_some() {
                sight.screen[marker] = again.screen[marker];
            }
        }
        for name in &trial.states {
            let Some(chrome) = Chrome::named(name, &trial.expected.terminal) else { continue };
            let known = lock(&self.trusted).get(&chrome).copied();
            let is_trusted = known.map_or_else(|| self.reads_back(instance, chrome), Ok)?;
            lock(&self.trusted).insert(chrome, is_trusted);
            if is_trusted {
                let note = |value: Option<&str>| {
                    sight.states.extend(value.map(|it| (name.clone(), it.into())))
                };
                instance.try_out(trial, |link, _, _| self.read_chrome(link, chrome).map(note))?;
            }
        }
        Ok((sight, read))
    }

    fn frames(&self, instance: &mut Instance, trial: &Trial) -> Outcome<Option<Frames>> {
        let ([marker, _], expected) = (self.markers(trial), &trial.expected.screen);
        let actual =
            self.shoot(instance, trial, &|_, _, _| Ok(()), marker)?.1.map(|shot| shot.frame);
        let tidy = |frame: Option<Frame>| {
            let mut frame = frame?;
            frame.fill(self.camera.grid.tile(marker), self.paper);
            frame.png().ok().map(Base64)
        };
        let both = tidy(self.picture(instance, expected, marker)?).zip(tidy(actual));
        Ok(both.map(|(expected, actual)| Frames { expected, actual }))
    }
}

impl Pixels {
    fn spare_tile(&self) -> Point {
        Point { row: self.size.rows() - 1, col: self.size.cols() - 2 }
    }

    /// Two tiles that can hold the marker: as low as may be, since those are painted last, and at
    /// best where the case changes nothing. They vary from case to case, so that no cell is always
    /// the one that is given up.
    fn markers(&self, trial: &Trial) -> [Point; 2] {
        let sizes = || trial.predictions().map(|it| it.screen.size()).chain([self.size]);
        let rows = sizes().map(Size::rows).min().unwrap_or(1);
        let cols = sizes().map(Size::cols).min().unwrap_or(1).max(3) - 2;
        let turn = foldhash::fast::FixedState::default().hash_one(&trial.bytes) as usize % cols;
        let tiles = (0..rows).rev().flat_map(|row| {
            (0..cols).map(move |col| Point { row, col: 1 + (col * 7 + turn) % cols })
        });
        let is_simple = |at: &Point| {
            trial.predictions().map(|it| &it.screen).all(|screen| {
                let near = &screen.row(at.row)[at.col.min(screen.size().cols() - 1)..];
                screen.line_size(at.row) == LineSize::Single
                    && !near.iter().take(2).any(Cell::is_tail)
            })
        };
        let usable = tiles.filter(is_simple);
        let idle = usable.clone().filter(|at| !self.is_at_stake(trial, *at));
        let best = idle.chain(usable.clone()).next().unwrap_or(self.spare_tile());
        [best, usable.into_iter().find(|at| *at != best).unwrap_or_default()]
    }

    fn is_at_stake(&self, trial: &Trial, tile: Point) -> bool {
        let glyph = Glyph::at(&trial.expected.screen, tile, self.sees);
        trial.predictions().any(|it| {
            it.screen.cursor.row == tile.row || Glyph::at(&it.screen, tile, self.sees) != glyph
        })
    }

    fn shoot(
        &self,
        instance: &mut Instance,
        trial: &Trial,
        first: &Look,
        marker: Point,
    ) -> Outcome<(Sight, Option<Shot>)> {
        // Cases that disturb the picture come in runs, and one new instance after a run will do.
        if !trial.disturbs {
            instance.stop_if_disturbed();
        }
        let mut frame = None;
        let sight = instance.try_out(trial, |link, answer, sight| {
            first(link, answer, sight)?;
            if let (true, Some(tty)) = (trial.recolours, link.tty()) {
                tty.tell(&trial.undo)?;
            }
            if sight.screen.get(marker).is_some() {
                frame = self.camera.shoot(link, sight.screen.size(), marker)?;
            }
            Ok(())
        })?;
        if frame.is_none() {
            instance.stop();
        }
        Ok((sight, frame.map(|frame| Shot { frame, marker })))
    }

    /// The terminal's own drawing of a screen.
    fn picture(
        &self,
        instance: &mut Instance,
        screen: &Screen,
        marker: Point,
    ) -> Outcome<Option<Frame>> {
        let mut trial = Trial::new(&instance.blank()?, b"", Aspects::empty());
        trial.bytes = draw::draw(&screen.resized(self.size), self.sees);
        Ok(self.shoot(instance, &trial, &|_, _, _| Ok(()), marker)?.1.map(|shot| shot.frame))
    }

    /// Learns from that drawing.
    fn study(
        &self,
        instance: &mut Instance,
        screen: &Screen,
        marker: Point,
    ) -> Outcome<Option<Frame>> {
        let (screen, frame) = (screen.resized(self.size), self.picture(instance, screen, marker)?);
        frame.iter().for_each(|frame| {
            lock(&self.atlas).learn(self.camera.grid, frame, &screen, marker, self.sees)
        });
        Ok(frame)
    }

    fn digest(&self, shot: &Shot, tile: Point) -> u64 {
        shot.frame.digest(self.camera.grid.core(tile))
    }

    /// Puts what a shot shows into a sight, and says in which aspects that can be believed.
    fn interpret(
        &self,
        instance: &mut Instance,
        trial: &Trial,
        shot: &Shot,
        sight: &mut Sight,
    ) -> Outcome<Aspects> {
        let size = sight.screen.size();
        let expected = &trial.expected.screen.resized(size);

        let Some(odd) = self.compare(instance, trial, shot, expected)? else {
            return Ok(Aspects::empty());
        };
        // The terminal may have kept the new colours, in which nothing is recognised.
        if trial.recolours && !odd.is_empty() {
            instance.stop();
            return Ok(Aspects::empty());
        }
        if odd.is_empty() {
            super::show(sight, expected.clone());
            return Ok(self.sees - self.doubts(instance, trial, shot.marker)?);
        }
        // As a whole, since a cell here and there may look the same in both.
        let screen = match trial.ignored.as_ref().map(|it| it.screen.resized(size)) {
            Some(ignored)
                if self
                    .compare(instance, trial, shot, &ignored)?
                    .is_some_and(|it| it.is_empty()) =>
            {
                Some(ignored)
            }
            _ => self.decode(instance, trial, shot, expected, &odd)?,
        };
        Ok(screen.map(|screen| super::show(sight, screen)).map_or(Aspects::empty(), |()| self.sees))
    }

    /// The tiles that are not as the terminal draws `screen`; nothing if it could not be seen to.
    fn compare(
        &self,
        instance: &mut Instance,
        trial: &Trial,
        shot: &Shot,
        screen: &Screen,
    ) -> Outcome<Option<Vec<Point>>> {
        let odd = self.odd_tiles(trial, shot, screen);
        // Among plain letters, a tile that has only ever been drawn for something else needs no second opinion.
        let is_plainly_other = |tile: &Point| {
            let (atlas, glyph) = (lock(&self.atlas), Glyph::at(screen, *tile, self.sees));
            screen
                .row(tile.row)
                .iter()
                .all(|cell| cell.base().is_some() && cell.chars().all(|c| c.is_ascii()))
                && atlas.meaning(self.digest(shot, *tile)).is_some()
                && atlas.digest(glyph).is_some()
        };
        if odd.iter().all(is_plainly_other) {
            return Ok(Some(odd));
        }
        let Some(drawn) = self.study(instance, screen, shot.marker)? else { return Ok(None) };
        let is_drawn = |tile: &Point| tile.row < self.size.rows() && tile.col < self.size.cols();
        let is_same = |tile: &Point| {
            is_drawn(tile) && drawn.digest(self.camera.grid.core(*tile)) == self.digest(shot, *tile)
        };
        Ok(Some(
            self.odd_tiles(trial, shot, screen).into_iter().filter(|tile| !is_same(tile)).collect(),
        ))
    }

    /// The tiles that have not been seen in a drawing of what `screen` has there.
    fn odd_tiles(&self, trial: &Trial, shot: &Shot, screen: &Screen) -> Vec<Point> {
        // Blinking text may be drawn as bold, which reaches into its neighbours.
        let blinks = |tile: Point| {
            let mut near =
                (tile.col.saturating_sub(1)..=tile.col + 1).map(|col| Point { col, ..tile });
            near.any(|tile| {
                trial.predictions().any(|it| Glyph::at(&it.screen, tile, self.sees).blinks())
            })
        };
        let atlas = lock(&self.atlas);
        let is_known =
            |tile: Point| atlas.shows(Glyph::at(screen, tile, self.sees), self.digest(shot, tile));
        screen
            .size()
            .points()
            .filter(|tile| *tile != shot.marker && !is_known(*tile) && !blinks(*tile))
            .collect()
    }
}
