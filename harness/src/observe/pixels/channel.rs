//! The pixel channel: chooses the marker's tile, and compares a picture with what is expected.

use std::hash::BuildHasher;
use std::sync::{Arc, Mutex};

use vtproof_emulator::{Aspects, Cell, LineSize, Point, Screen, Size, Terminal};
use vtproof_reports::Frames;

use super::atlas::Glyph;
use super::camera::Camera;
use super::capture::{Pixels, Shot};
use super::drawn_state;
use crate::model::{Failure, Observation, Outcome, Trial};
use crate::observe::channel::{Channel, Look};
use crate::observe::state::StateReader;
use crate::platform::display::frame::Frame;
use crate::platform::lock;
use crate::target::Executor;

const NOT_IN_SIGHT: &str = "its cells were not found in the screenshots; its whole window must be in them, \
    uncovered, with cells that are a whole number of pixels wide and high";
/// Each costs a replay of the trial, and a recording may have thousands.
const MOST_DOUBLED: usize = 4;

pub fn detect(executor: &mut dyn Executor) -> Outcome<Option<Arc<dyn Channel>>> {
    let Some(camera) = Camera::find(executor)? else {
        let has_command = executor.link()?.resources().is_some_and(|it| it.screenshot.is_some());
        return if has_command { Err(Failure::Unavailable(NOT_IN_SIGHT.into())) } else { Ok(None) };
    };
    let mut pixels = Pixels {
        camera,
        size: executor.link()?.size(),
        sees: Aspects::TEXT,
        paper: 0,
        stand_ins: Vec::new(),
        underlines: Vec::new(),
        atlas: Mutex::default(),
    };
    if !pixels.find_fringe(executor)? {
        return Ok(None);
    }
    let paper = lock(&pixels.atlas).sample(Glyph::plain(Cell::default())).map_or(0, Frame::paper);
    pixels.paper = paper;
    pixels.survey(executor)?;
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
        executor: &mut dyn Executor,
        trial: &Trial,
        first: &Look,
    ) -> Outcome<(Observation, Aspects)> {
        let [marker, spare] = self.markers(trial);
        // A terminal paints only what has changed. Next to a wide character, what comes of that may
        // depend on the frame before, so that is made a blank one.
        if !trial.bytes.is_ascii() && !trial.disturbs {
            self.drawing(executor, &Screen::new(self.size), marker)?;
        }
        let (mut observation, shot) = self.shoot(executor, trial, first, marker)?;
        let mut read = match &shot {
            Some(shot) if trial.has_pictures() => {
                self.interpret_pictures(executor, trial, shot, &mut observation)?
            }
            Some(shot) => self.interpret(executor, trial, shot, &mut observation)?,
            None => Aspects::empty(),
        };
        observation.illegible = read.is_empty();
        if shot.is_none() {
            return Ok((observation, read));
        }
        if !trial.has_pictures() && (trial.thorough || self.is_at_stake(trial, marker)) {
            let (mut again, shot) = self.shoot(executor, trial, first, spare)?;
            read &= shot.map_or(Ok(Aspects::empty()), |shot| {
                self.interpret(executor, trial, &shot, &mut again)
            })?;
            if again.screen.size() == observation.screen.size()
                && observation.screen.get(marker).is_some()
            {
                observation.screen[marker] = again.screen[marker];
            }
        }
        Ok((observation, read))
    }

    fn state_reader(&self, name: &str, reference: &Terminal) -> Option<Box<dyn StateReader + '_>> {
        drawn_state::reader(self, name, reference)
    }

    fn picture_cell(&self, executor: &mut dyn Executor) -> Outcome<Option<[usize; 2]>> {
        Ok(self.shows_true_colours(executor)?.then(|| self.cell()))
    }

    fn frames(&self, executor: &mut dyn Executor, trial: &Trial) -> Outcome<Option<Frames>> {
        let [marker, _] = self.markers(trial);
        let actual = self.shoot(executor, trial, &Look::NONE, marker)?.1;
        let actual = actual.map(|shot| self.unmarked(shot.frame, marker).bitmap());
        let both = self.sketch(executor, &trial.expected, marker)?.zip(actual);
        Ok(both.map(|((expected, _), actual)| Frames::of(&expected.draw(), &actual)))
    }
}

/// A terminal may fail to make such a row single again, and a marker on it would never show.
fn rows_once_doubled(trial: &Trial) -> Vec<usize> {
    let row_at = |end: usize| {
        let mut reference = trial.fresh_reference();
        reference.play(&trial.bytes[..end]);
        reference.screen().cursor.row
    };
    let doubles = |at: &usize| matches!(trial.bytes.get(at + 2), Some(b'3' | b'4' | b'6'));
    memchr::memmem::find_iter(&trial.bytes, b"\x1b#")
        .filter(doubles)
        .take(MOST_DOUBLED)
        .map(row_at)
        .collect()
}

impl Pixels {
    /// Two tiles that can hold the marker: as low as may be, since those are painted last, and at
    /// best where the case changes nothing. They vary from case to case, so that no cell is always
    /// the one that is given up.
    fn markers(&self, trial: &Trial) -> [Point; 2] {
        let sizes = || trial.predictions().map(|it| it.screen.size()).chain([self.size]);
        let rows = sizes().map(Size::rows).min().unwrap_or(1);
        let cols = sizes().map(Size::cols).min().unwrap_or(1).max(3) - 2;
        let turn = foldhash::fast::FixedState::default().hash_one(&trial.bytes) as usize % cols;
        let doubled = rows_once_doubled(trial);
        let tiles = (0..rows).rev().filter(|row| !doubled.contains(row)).flat_map(|row| {
            (0..cols).map(move |col| Point { row, col: 1 + (col * 7 + turn) % cols })
        });
        let is_simple = |at: &Point| {
            trial.predictions().map(|it| &it.screen).all(|screen| {
                let near = &screen.row(at.row)[at.col.min(screen.size().cols() - 1)..];
                screen.line_size(at.row) == LineSize::Single
                    && !near.iter().take(2).any(Cell::is_tail)
            })
        };
        let is_bare = |at: &Point| !trial.predictions().any(|it| it.has_picture_at(*at));
        let usable = tiles.filter(is_simple).filter(is_bare);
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

    /// Puts what a shot shows into an observation, and says in which aspects that can be believed.
    pub(super) fn interpret(
        &self,
        executor: &mut dyn Executor,
        trial: &Trial,
        shot: &Shot,
        observation: &mut Observation,
    ) -> Outcome<Aspects> {
        let size = observation.screen.size();
        let expected = &trial.expected.screen.resized(size);

        let Some(odd) = self.compare(executor, trial, shot, expected)? else {
            return Ok(Aspects::empty());
        };
        // The terminal may have kept the new colours, in which nothing is recognised.
        if trial.recolours && !odd.is_empty() {
            executor.mark_unusable();
            return Ok(Aspects::empty());
        }
        if odd.is_empty() {
            observation.set_cells(expected.clone());
            return Ok(self.sees - self.doubts(executor, trial, shot.marker)?);
        }
        // As a whole, since a cell here and there may look the same in both.
        let screen = match trial.ignored.as_ref().map(|it| it.screen.resized(size)) {
            Some(ignored)
                if self
                    .compare(executor, trial, shot, &ignored)?
                    .is_some_and(|it| it.is_empty()) =>
            {
                Some(ignored)
            }
            _ => self.decode(executor, trial, shot, expected, &odd)?,
        };
        Ok(screen
            .map(|screen| observation.set_cells(screen))
            .map_or(Aspects::empty(), |()| self.sees))
    }

    /// The tiles that are not as the terminal draws `screen`; nothing if it could not be seen to.
    fn compare(
        &self,
        executor: &mut dyn Executor,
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
        let Some(drawn) = self.study(executor, screen, shot.marker)? else { return Ok(None) };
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
