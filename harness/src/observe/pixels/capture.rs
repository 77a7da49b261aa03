//! What is known of how a terminal draws, and taking its picture.

use std::sync::Mutex;

use vtproof_emulator::{Aspects, Point, Screen, Size, Underline};

use super::atlas::Atlas;
use super::camera::{Camera, Marker};
use crate::model::draw;
use crate::model::{Answer, Observation, Outcome, Trial};
use crate::observe::channel::Look;
use crate::platform::display::frame::{Frame, Pixel};
use crate::platform::lock;
use crate::target::{Executor, Link, Needs};

pub struct Pixels {
    pub camera: Camera,
    pub size: Size,
    pub sees: Aspects,
    /// The default background.
    pub paper: Pixel,
    /// How a character looks that the font lacks.
    pub stand_ins: Vec<u64>,
    /// The shapes that it draws as what they are.
    pub underlines: Vec<Underline>,
    pub atlas: Mutex<Atlas>,
}

/// A picture, and the tile that was given up for it.
pub struct Shot {
    pub frame: Frame,
    pub marker: Point,
}

impl Pixels {
    pub fn spare_tile(&self) -> Point {
        Point { row: self.size.rows() - 1, col: self.size.cols() - 2 }
    }

    pub fn shoot(
        &self,
        executor: &mut dyn Executor,
        trial: &Trial,
        first: &Look,
        marker: Point,
    ) -> Outcome<(Observation, Option<Shot>)> {
        // Cases that disturb the picture come in runs, and one new instance after a run will do.
        if !trial.disturbs {
            executor.require(Needs::OriginalLook);
        }
        let ahead = self.marker_ahead(executor, trial, first, marker)?;
        let marked = ahead.map(|it| Trial { postscript: it.bytes(), ..trial.clone() });
        let mut frame = None;
        let read = |link: &mut Link, answer: &Answer, observation: &mut Observation| {
            (first.read)(link, answer, observation)?;
            if let (true, Some(tty)) = (trial.recolours, link.tty()) {
                tty.send(&trial.undo_of_colours)?;
            }
            let size = observation.screen.size();
            // What has swallowed the fence has taken the marker too.
            frame = match ahead.filter(|_| !answer.swallowed) {
                Some(sent) => self.camera.shoot_marked(link, size, sent)?,
                None if observation.screen.get(marker).is_none() => None,
                None => self.camera.shoot(link, size, marker)?,
            };
            Ok(())
        };
        let observation = executor.execute(marked.as_ref().unwrap_or(trial), read)?;
        if frame.is_none() {
            executor.mark_unusable();
        }
        Ok((observation, frame.map(|frame| Shot { frame, marker })))
    }

    /// A marker to send with the trial, which saves the terminal a frame; none if something must come between the two.
    fn marker_ahead(
        &self,
        executor: &mut dyn Executor,
        trial: &Trial,
        first: &Look,
        at: Point,
    ) -> Outcome<Option<Marker>> {
        let is_plain = !(first.asks || trial.disturbs || trial.prints || trial.has_events())
            && trial.predictions().all(|it| it.terminal.is_idle() && !it.is("tek"));
        if !is_plain || !self.camera.can_mark_ahead(executor.link()?) {
            return Ok(None);
        }
        // The trial will meet a display that has gone, and report it.
        Ok(self.camera.marker(executor.link()?, at).unwrap_or_default())
    }

    /// The terminal's own drawing of a screen.
    pub fn drawing(
        &self,
        executor: &mut dyn Executor,
        screen: &Screen,
        marker: Point,
    ) -> Outcome<Option<Frame>> {
        let mut trial = Trial::new(&executor.blank()?, b"", Aspects::empty());
        trial.bytes = draw::draw(&screen.resized(self.size), self.sees);
        Ok(self.shoot(executor, &trial, &Look::NONE, marker)?.1.map(|shot| shot.frame))
    }

    /// Learns from that drawing.
    pub fn study(
        &self,
        executor: &mut dyn Executor,
        screen: &Screen,
        marker: Point,
    ) -> Outcome<Option<Frame>> {
        let (screen, frame) = (screen.resized(self.size), self.drawing(executor, screen, marker)?);
        frame.iter().for_each(|frame| {
            lock(&self.atlas).learn(self.camera.grid, frame, &screen, marker, self.sees)
        });
        Ok(frame)
    }

    pub fn digest(&self, shot: &Shot, tile: Point) -> u64 {
        shot.frame.digest(self.camera.grid.core(tile))
    }
}
