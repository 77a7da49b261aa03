//! Says what a frame shows where it is not what was expected.

use foldhash::HashMap;
use vtproof_emulator::{
    Aspects, Attributes, Cell, Colour, LineSize, Point, Screen, Style, Underline,
};

use super::atlas::Glyph;
use super::capture::{Pixels, Shot};
use super::survey;
use crate::model::{Outcome, Trial};
use crate::platform::display::frame::distance;
use crate::platform::lock;
use crate::target::Executor;

/// How many unknown tiles get a drawing of what they might be, and how many a search.
const MOST_GUESSED: usize = 6;
const MOST_SEARCHED: usize = 120;
/// How far apart two shapes may be, for each pixel, and still be the same character.
const BLEMISH: u32 = 8;

impl Pixels {
    /// Gives nothing if the frame differs only in ways that count neither for nor against it.
    pub(super) fn decode(
        &self,
        executor: &mut dyn Executor,
        trial: &Trial,
        shot: &Shot,
        expected: &Screen,
        odd: &[Point],
    ) -> Outcome<Option<Screen>> {
        let predicted = |tile: Point| {
            Vec::from_iter(trial.predictions().map(|it| Glyph::at(&it.screen, tile, self.sees)))
        };
        let known = |tile: Point| {
            let (atlas, digest) = (lock(&self.atlas), self.digest(shot, tile));
            let core = shot.frame.part(self.camera.grid.core(tile));
            let is_credible = |glyph: &Glyph| glyph.cell.is_blank() || core.ink() != core.paper();
            let likely = predicted(tile).into_iter().find(|glyph| atlas.shows(*glyph, digest));
            // A terminal that rules its own lines may draw one as it strikes out a blank.
            let is_ruled = |glyph: &Glyph| {
                predicted(tile)[0].cell.base() == Some('─')
                    && glyph.cell.style.attributes.contains(Attributes::STRIKE)
            };
            likely.or_else(|| atlas.meaning(digest).filter(|it| is_credible(it) && !is_ruled(it)))
        };
        let unknown: Vec<_> =
            odd.iter().filter(|tile| known(**tile).is_none()).take(MOST_GUESSED).collect();
        if !unknown.is_empty() {
            let guesses =
                unknown.into_iter().flat_map(|tile| self.guesses(shot, *tile, &predicted(*tile)));
            self.study(
                executor,
                &survey::spaced(self.size, guesses.collect::<Vec<_>>()).0,
                self.spare_tile(),
            )?;
        }
        let (mut screen, mut searched) = (expected.clone(), HashMap::default());
        let mut is_clear = true;
        for &tile in odd {
            let digest = self.digest(shot, tile);
            let glyph = known(tile).or_else(|| match searched.len() < MOST_SEARCHED {
                true => *searched
                    .entry(digest)
                    .or_insert_with(|| self.most_alike(shot, tile, predicted(tile)[0])),
                false => searched.get(&digest).copied().flatten(),
            });
            is_clear &= glyph.is_some_and(|glyph| glyph == predicted(tile)[0]);
            glyph.into_iter().for_each(|glyph| place(&mut screen, tile, glyph));
        }
        Ok((is_clear || !expected.differences(&screen, self.sees).is_empty()).then_some(screen))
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
        for style in [style, Style::default()] {
            styles.extend(flags.map(|flag| Style { attributes: style.attributes ^ flag, ..style }));
        }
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

    /// Goes by shape, and then by the colours. Gives nothing where the tile may be right after all:
    /// it has a blemish, lies under a picture, or comes from another font than was expected.
    fn most_alike(&self, shot: &Shot, tile: Point, expected: Glyph) -> Option<Glyph> {
        let (core, atlas) = (shot.frame.part(self.camera.grid.core(tile)), lock(&self.atlas));
        let is_line = expected.cell.base().is_some_and(|c| ('─'..='╋').contains(&c));
        let is_same_line = is_line
            && atlas
                .sample(expected)
                .is_some_and(|it| it.arms().is_some() && it.arms() == core.arms());
        let (mut glyph, apart) = if is_same_line { (expected, 0) } else { atlas.nearest(&core)? };
        let is_foreign = expected.cell.base().is_some_and(|c| !c.is_ascii());
        if apart > BLEMISH * core.pixels.len() as u32 {
            return None;
        }
        let sample = atlas.sample(glyph)?;
        let style = &mut glyph.cell.style;
        let (ink, paper) = match style.attributes.contains(Attributes::INVERSE) {
            true => (&mut style.bg, &mut style.fg),
            false => (&mut style.fg, &mut style.bg),
        };
        // Smoothing changes the strongest ink with the paper and the font.
        let slack = if is_same_line { u32::MAX } else { 100 };
        for (colour, known, found, slack) in
            [(ink, sample.ink(), core.ink(), slack), (paper, sample.paper(), core.paper(), 0)]
        {
            if distance(known, found) > slack {
                let [_, red, green, blue] = found.to_be_bytes();
                *colour = Colour::Rgb(red, green, blue);
            }
        }
        // A terminal that only comes near a direct colour may draw it otherwise each time, and the
        // smoothing then makes a letter look bolder or thinner.
        let Style { fg, bg, .. } = expected.cell.style;
        let is_approximate = !self.sees.contains(Aspects::DIRECT_COLOUR)
            && [fg, bg].iter().any(|it| matches!(it, Colour::Rgb(..)));
        let is_doubtful = glyph == expected
            || if glyph.cell.base() == expected.cell.base() { is_approximate } else { is_foreign };
        (is_same_line || !is_doubtful).then_some(glyph)
    }
}

fn place(screen: &mut Screen, tile: Point, glyph: Glyph) {
    if glyph != Glyph::plain(Cell::default()) {
        screen.set_line_size(tile.row, glyph.line);
    }
    let scale = if screen.line_size(tile.row) == LineSize::Single { 1 } else { 2 };
    let at = Point { col: tile.col / scale, ..tile };
    screen[at] = if glyph.part < scale { glyph.cell } else { Cell::tail(glyph.cell.style) };
}
