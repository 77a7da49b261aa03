//! Says what a frame shows where it is not what was expected.

use foldhash::HashMap;
use vtproof_emulator::{Attributes, Cell, Colour, LineSize, Point, Screen, Style, Underline};

use super::atlas::Glyph;
use super::{Pixels, Shot, survey};
use crate::error::Outcome;
use crate::instance::Instance;
use crate::sync::lock;
use crate::trial::Trial;

/// How many unknown tiles get a drawing of what they might be, and how many a search.
const MOST_GUESSED: usize = 6;
const MOST_SEARCHED: usize = 120;
/// A tile that is this close to the expected one for each pixel, and closer to no other, is a
/// blemish in the painting. It counts neither for nor against the terminal.
const BLEMISH: u32 = 24;

impl Pixels {
    /// Gives nothing if the frame differs by blemishes alone.
    pub(super) fn decode(
        &self,
        instance: &mut Instance,
        trial: &Trial,
        shot: &Shot,
        odd: &[Point],
    ) -> Outcome<Option<Screen>> {
        let predicted = |tile: Point| {
            Vec::from_iter(trial.predictions().map(|it| Glyph::at(&it.screen, tile, self.sees)))
        };
        let known = |tile: Point| {
            let (atlas, digest) = (lock(&self.atlas), self.digest(shot, tile));
            predicted(tile)
                .into_iter()
                .find(|glyph| atlas.shows(*glyph, digest))
                .or(atlas.meaning(digest))
        };
        if let Some(ignored) =
            trial.ignored.as_ref().filter(|_| odd.iter().any(|tile| known(*tile).is_none()))
        {
            self.study(instance, &ignored.screen, shot.marker)?;
        }
        let unknown: Vec<_> =
            odd.iter().filter(|tile| known(**tile).is_none()).take(MOST_GUESSED).collect();
        if !unknown.is_empty() {
            let guesses =
                unknown.into_iter().flat_map(|tile| self.guesses(shot, *tile, &predicted(*tile)));
            self.study(
                instance,
                &survey::spaced(self.size, guesses.collect::<Vec<_>>()).0,
                self.spare_tile(),
            )?;
        }
        let (mut screen, mut searched) = (trial.expected.screen.clone(), HashMap::default());
        for &tile in odd {
            let digest = self.digest(shot, tile);
            let glyph = known(tile).or_else(|| match searched.len() < MOST_SEARCHED {
                true => *searched
                    .entry(digest)
                    .or_insert_with(|| self.most_alike(shot, tile, predicted(tile)[0])),
                false => searched.get(&digest).copied().unwrap_or(Some(unidentified())),
            });
            glyph.into_iter().for_each(|glyph| place(&mut screen, tile, glyph));
        }
        Ok((!trial.expected.screen.differences(&screen, self.sees).is_empty()).then_some(screen))
    }

    /// The likely characters, in each style that is one step from a likely style.
    fn guesses(&self, shot: &Shot, tile: Point, predicted: &[Glyph]) -> Vec<(String, Style)> {
        let nearest =
            lock(&self.atlas).nearest(&shot.frame.part(self.camera.grid.core(tile))).map(|it| it.0);
        let likely: Vec<Cell> = predicted.iter().chain(&nearest).map(|glyph| glyph.cell).collect();
        let mut styles: Vec<Style> =
            likely.iter().map(|cell| cell.style).chain([Style::default()]).collect();
        let style = Style { attributes: styles[0].attributes - Attributes::BLINK, ..styles[0] };
        let flags = [
            Attributes::BOLD,
            Attributes::FAINT,
            Attributes::ITALIC,
            Attributes::INVERSE,
            Attributes::STRIKE,
        ];
        styles.extend(flags.map(|flag| Style { attributes: style.attributes ^ flag, ..style }));
        styles.extend(
            [Underline::None, Underline::Single].map(|underline| Style { underline, ..style }),
        );
        for colour in (0..16).map(Colour::Indexed).chain([Colour::Default]) {
            styles.extend([Style { fg: colour, ..style }, Style { bg: colour, ..style }]);
        }
        let mut texts: Vec<String> = likely.iter().map(|cell| cell.chars().collect()).collect();
        texts.sort();
        texts.dedup();
        texts.iter().flat_map(|text| styles.iter().map(|style| (text.clone(), *style))).collect()
    }

    fn most_alike(&self, shot: &Shot, tile: Point, expected: Glyph) -> Option<Glyph> {
        let core = shot.frame.part(self.camera.grid.core(tile));
        let (nearest, distance) = lock(&self.atlas).nearest(&core)?;
        match (
            distance <= BLEMISH * core.pixels.len() as u32,
            nearest.cell.base() == expected.cell.base(),
        ) {
            (true, true) => None,
            (true, false) => Some(nearest),
            (false, _) => Some(unidentified()),
        }
    }
}

fn unidentified() -> Glyph {
    Glyph::plain(Cell::new('\u{2bd1}', Style::default()))
}

fn place(screen: &mut Screen, tile: Point, glyph: Glyph) {
    if glyph != Glyph::plain(Cell::default()) {
        screen.set_line_size(tile.row, glyph.line);
    }
    let scale = if screen.line_size(tile.row) == LineSize::Single { 1 } else { 2 };
    let at = Point { col: tile.col / scale, ..tile };
    screen[at] = if glyph.part < scale { glyph.cell } else { Cell::tail(glyph.cell.style) };
}
