//! Pictures among the cells. A frame is compared with the terminal's own drawing of a predicted
//! screen, with the reference's pictures laid over that.

use std::collections::HashSet;

use vtproof_emulator::{Aspects, Bitmap, Cell, Colour, Pictures, Point, Screen, Style};

use super::capture::{Pixels, Shot};
use crate::model::{Observation, Outcome, Prediction, Trial};
use crate::observe::picture::{Sketch, predicted, unpredicted};
use crate::platform::display::frame::{Area, Frame, distance};
use crate::target::Executor;

/// No glyph has a square of this side in one colour, and every picture of a case does.
const FLAT_SIDE: usize = 3;

impl Pixels {
    pub fn cell(&self) -> [usize; 2] {
        [self.camera.grid.cell.width, self.camera.grid.cell.height]
    }

    /// Whether cells of known colours come out as a picture of them would, to the pixel. That needs
    /// nothing of the protocols, so a terminal that draws no picture is seen not to.
    pub fn shows_true_colours(&self, executor: &mut dyn Executor) -> Outcome<bool> {
        const SAMPLES: [(u8, [u8; 4]); 3] =
            [(196, [255, 0, 0, 255]), (46, [0, 255, 0, 255]), (21, [0, 0, 255, 255])];
        let (mut screen, [width, height]) = (Screen::new(self.size), self.cell());
        let bare = self.backdrop(executor, &screen, self.spare_tile())?;
        for (col, (index, _)) in (1..).zip(SAMPLES) {
            let style = Style { bg: Colour::Indexed(index), ..Style::default() };
            screen[Point { row: 1, col }] = Cell::new(' ', style);
        }
        let Some((bare, coloured)) =
            bare.zip(self.backdrop(executor, &screen, self.spare_tile())?)
        else {
            return Ok(false);
        };
        let fits = |shift: usize| {
            let mut drawn = bare.bitmap();
            for (x, y) in (0..SAMPLES.len() * width).flat_map(|x| (0..height).map(move |y| (x, y)))
            {
                drawn.blend(width + x + shift, height + y, SAMPLES[x / width].1);
            }
            Sketch::new(drawn, None, self.cell()).is_shown_by(&coloured.bitmap())
        };
        Ok(fits(0) && !fits(1))
    }

    /// The terminal's drawing of a screen, without the marker.
    fn backdrop(
        &self,
        executor: &mut dyn Executor,
        screen: &Screen,
        marker: Point,
    ) -> Outcome<Option<Frame>> {
        Ok(self.drawing(executor, screen, marker)?.map(|frame| self.unmarked(frame, marker)))
    }

    pub fn unmarked(&self, mut frame: Frame, marker: Point) -> Frame {
        frame.fill(self.camera.grid.tile(marker), self.paper);
        frame
    }

    pub fn sketch(
        &self,
        executor: &mut dyn Executor,
        prediction: &Prediction,
        marker: Point,
    ) -> Outcome<Option<(Sketch, Frame)>> {
        let backdrop = self.backdrop(executor, &prediction.screen, marker)?;
        Ok(backdrop.map(|it| (Sketch::of(&prediction.terminal, it.bitmap()), it)))
    }

    /// As [`Self::interpret`], for a trial that is about pictures.
    pub fn interpret_pictures(
        &self,
        executor: &mut dyn Executor,
        trial: &Trial,
        shot: &Shot,
        observation: &mut Observation,
    ) -> Outcome<Aspects> {
        let (frame, mut first) = (self.unmarked(shot.frame.clone(), shot.marker), None);
        let bitmap = frame.bitmap();
        for prediction in trial.predictions() {
            let Some((sketch, backdrop)) = self.sketch(executor, prediction, shot.marker)? else {
                return Ok(Aspects::empty());
            };
            if sketch.is_shown_by(&bitmap) {
                observation.set_cells(prediction.screen.clone());
                observation.states.insert(Pictures::STATE.into(), predicted(prediction));
                return Ok(self.sees);
            }
            first.get_or_insert((sketch, backdrop));
        }
        let Some((sketch, backdrop)) = first.filter(|it| it.1.pixels.len() == frame.pixels.len())
        else {
            return Ok(Aspects::empty());
        };
        // What is no picture may be text, such as a sequence that has leaked.
        let (covered, mut text) = (self.covered_tiles(&frame, &backdrop), shot.frame.clone());
        covered
            .iter()
            .filter(|it| **it != shot.marker)
            .for_each(|tile| text.copy(self.camera.grid.tile(*tile), &backdrop));
        let read =
            self.interpret(executor, trial, &Shot { frame: text.clone(), ..*shot }, observation)?;
        let is_picture = |tile: Point| {
            covered.contains(&tile) || trial.expected.has_picture_at(tile) || read.is_empty()
        };
        let [width, height] = self.cell();
        let found = Bitmap::from_fn(frame.width, frame.height(), |x, y| {
            let is_added = frame.get(x, y) != backdrop.get(x, y);
            let is_covered =
                read.is_empty() || covered.contains(&Point { row: y / height, col: x / width });
            if is_added && is_covered { bitmap.get(x, y) } else { [0; 4] }
        });
        let value = if sketch.wrong_cells(&bitmap).any(is_picture) {
            unpredicted(&found)
        } else {
            predicted(&trial.expected)
        };
        observation.states.insert(Pictures::STATE.into(), value);
        Ok(read)
    }

    /// The tiles in or beside which a flat square of colour has been added.
    fn covered_tiles(&self, frame: &Frame, backdrop: &Frame) -> HashSet<Point> {
        let is_flat = |x: usize, y: usize| {
            let square = Area { x, y, width: FLAT_SIDE, height: FLAT_SIDE };
            let is_added = |at: usize| {
                let (x, y) = (x + at % FLAT_SIDE, y + at / FLAT_SIDE);
                frame.get(x, y) != backdrop.get(x, y)
                    && distance(frame.get(x, y), self.paper) > 32
                    && frame.get(x, y) == frame.get(square.x, square.y)
            };
            frame.holds(square) && (0..FLAT_SIDE * FLAT_SIDE).all(is_added)
        };
        let has_square = |tile: &Point| {
            let Area { x, y, width, height } = self.camera.grid.tile(*tile);
            (0..width * height).any(|at| is_flat(x + at % width, y + at / width))
        };
        let flat = Vec::from_iter(self.size.points().filter(has_square));
        let is_near = |tile: &Point| {
            flat.iter().any(|it| it.row.abs_diff(tile.row) <= 1 && it.col.abs_diff(tile.col) <= 1)
        };
        self.size.points().filter(is_near).collect()
    }
}
