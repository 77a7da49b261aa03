//! What a frame that is as expected leaves unproven.

use vtproof_emulator::{Aspects, LineSize, Point};

use super::atlas::Glyph;
use super::capture::Pixels;
use super::{sense, survey};
use crate::model::{Outcome, Trial};
use crate::platform::lock;
use crate::target::Executor;

impl Pixels {
    /// The aspects in which a frame that is as expected proves nothing: those in which it would look
    /// the same had the function been ignored, and those that are not drawn as what they are.
    pub(super) fn doubts(
        &self,
        executor: &mut dyn Executor,
        trial: &Trial,
        marker: Point,
    ) -> Outcome<Aspects> {
        let (expected, Some(ignored)) = (&trial.expected.screen, &trial.ignored) else {
            return Ok(Aspects::empty());
        };
        let tiles =
            self.size.points().filter(|tile| *tile != marker && expected.get(*tile).is_some());
        let pairs = tiles.map(|tile| {
            [expected, &ignored.screen].map(|screen| Glyph::at(screen, tile, self.sees))
        });
        let changes: foldhash::HashSet<_> =
            pairs.filter(|[a, b]| a != b && !a.blinks() && !b.blinks()).collect();
        if changes.iter().any(|[_, before]| lock(&self.atlas).digest(*before).is_none()) {
            self.study(executor, &ignored.screen, marker)?;
        }
        let atlas = lock(&self.atlas);
        let (mut changed, mut shown, mut doubted) =
            (Aspects::empty(), Aspects::empty(), Aspects::empty());
        let mut off_colour = Vec::new();
        for [after, before] in changes {
            let aspects = after.cell.differences(&before.cell, self.sees)
                | before.cell.differences(&after.cell, self.sees);
            changed |= aspects;
            if !self.underlines.contains(&after.cell.style.underline) {
                doubted |= aspects & Aspects::UNDERLINE_STYLE;
            }
            let is_alike = atlas.digest(after).is_some_and(|digest| atlas.shows(before, digest));
            shown |= if is_alike { Aspects::empty() } else { aspects };
            if let (Some(sample), 0) = (atlas.sample(after), after.part) {
                let is_foreign =
                    after.cell.base().is_some_and(|c| !c.is_ascii() && !c.is_whitespace());
                let is_missing = is_foreign
                    && atlas.digest(after).is_some_and(|it| self.stand_ins.contains(&it));
                doubted |= if is_missing { Aspects::UNICODE } else { Aspects::empty() };
                if aspects.intersects(Aspects::STYLES) && !aspects.contains(Aspects::TEXT) {
                    let contradicted =
                        sense::contradicted(after.cell.style, sample, after.cell.is_blank())
                            & aspects;
                    off_colour.extend((!contradicted.is_empty()).then_some((after, contradicted)));
                }
            }
        }
        drop(atlas);
        Ok(doubted | (changed - shown) | self.contradicted_alone(executor, &off_colour)?)
    }

    /// A glyph's sample may hold the ink of the neighbours that it was first seen with, so a colour
    /// is doubted only if it is also wrong between blanks.
    fn contradicted_alone(
        &self,
        executor: &mut dyn Executor,
        suspects: &[(Glyph, Aspects)],
    ) -> Outcome<Aspects> {
        if suspects.is_empty() {
            return Ok(Aspects::empty());
        }
        let cells = suspects.iter().map(|(it, _)| (it.cell.chars().collect(), it.cell.style));
        let (screen, slots) = survey::spaced(self.size, cells);
        let frame = self.drawing(executor, &screen, self.spare_tile())?;
        let still =
            |(number, &(Glyph { cell, line, .. }, contradicted)): (usize, &(Glyph, Aspects))| {
                let (Some(frame), Some(slot), LineSize::Single) = (&frame, slots.get(number), line)
                else {
                    return contradicted;
                };
                let core = frame.part(self.camera.grid.core(*slot));
                contradicted & sense::contradicted(cell.style, &core, cell.is_blank())
            };
        Ok(suspects.iter().enumerate().map(still).collect())
    }
}
