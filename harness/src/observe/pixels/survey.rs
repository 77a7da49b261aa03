//! Finds out what a terminal draws distinguishably.

use vtproof_emulator::{Aspects, Cell, LineSize, Point, Screen, Size, Style, Underline};

use super::atlas::Glyph;
use super::capture::Pixels;
use super::sense;
use crate::model::Outcome;
use crate::platform::display::frame::{Frame, Grid};
use crate::platform::lock;
use crate::target::Executor;

/// Of a cell, in pixels. The fringes are for cells less than twice as wide, and grow with wider ones.
const USUAL_WIDTH: usize = 7;
const FRINGES: [(usize, usize); 6] = [(0, 0), (1, 0), (1, 1), (2, 0), (2, 1), (2, 2)];
/// Characters that fonts lack, narrow and wide. Some terminals take all that are unassigned for
/// narrow, so the last two are a rare ideograph and a Tangut one.
const MISSING: [&str; 5] = ["\u{10fffd}", "\u{2fffd}", "\u{2f7fe}", "\u{2a6d6}", "\u{17000}"];

/// An aspect, a style that lacks it, and one that has it.
const CONTRASTS: &[(Aspects, &str, &str)] = &[
    (Aspects::BOLD, "", "bold"),
    (Aspects::FAINT, "", "faint"),
    (Aspects::ITALIC, "", "italic"),
    (Aspects::INVERSE, "", "inverse"),
    (Aspects::UNDERLINE, "", "underline"),
    (Aspects::STRIKE, "", "strike"),
    (Aspects::OVERLINE, "", "overline"),
    (Aspects::LINK, "", "link"),
    (Aspects::UNDERLINE_COLOUR, "underline", "underline underline_colour=1"),
    (Aspects::FOREGROUND, "fg=2", "fg=1"),
    (Aspects::BACKGROUND, "bg=2", "bg=1"),
    (Aspects::DIRECT_COLOUR, "bg=#0a5ac8", "bg=#0a5ad0"),
];

/// Characters, each with a blank on either side, for as long as there is room.
pub fn spaced(
    size: Size,
    cells: impl IntoIterator<Item = (String, Style)>,
) -> (Screen, Vec<Point>) {
    let mut screen = Screen::new(size);
    let is_slot =
        |at: &Point| at.col % 4 == 1 && at.col + 3 < size.cols() && at.row + 1 < size.rows();
    let slots = size.points().filter(is_slot).zip(cells).map(|(at, (text, style))| {
        screen.write(at, &text, style);
        at
    });
    let slots = slots.collect();
    (screen, slots)
}

impl Pixels {
    /// The narrowest fringe within which each character looks the same beside any other, and unlike
    /// any other. Without one, every new pair of neighbours costs a drawing.
    pub(super) fn find_fringe(&mut self, executor: &mut dyn Executor) -> Outcome<bool> {
        let mut screen = Screen::new(self.size);
        let mut random = fastrand::Rng::with_seed(1);
        let tiles: Vec<_> = self.size.points().filter(|at| at.row + 1 < self.size.rows()).collect();
        tiles
            .iter()
            .for_each(|at| screen[*at] = Cell::new(random.char(' '..='~'), Style::default()));
        let Some(frame) = self.drawing(executor, &screen, self.spare_tile())? else {
            return Ok(false);
        };
        // How many characters there are with how many looks.
        let count = |fringe| {
            let grid = Grid { fringe, ..self.camera.grid };
            let pairs = tiles.iter().map(|at| (frame.digest(grid.core(*at)), screen[*at].base()));
            let pairs = std::collections::BTreeSet::from_iter(pairs);
            let looks =
                std::collections::BTreeSet::from_iter(pairs.iter().map(|pair| pair.0)).len();
            (pairs.len() - looks, pairs.len(), looks)
        };
        let width = self.camera.grid.cell.width;
        let scale = (width / USUAL_WIDTH).max(1);
        let fringes = FRINGES.into_iter().map(|(side, top)| (side * scale, top * scale));
        let usable = fringes.filter(|(side, _)| 2 * side + 2 < width);
        // Overlines and the like lie in the top fringe, so it is given up only for a real gain.
        let fringe = usable
            .min_by_key(|fringe| (count(*fringe).0, count(*fringe).1 + 40 * fringe.1))
            .unwrap_or_default();
        let is_legible = count(fringe).2 >= 85;
        self.camera.grid.fringe = fringe;
        lock(&self.atlas).learn(self.camera.grid, &frame, &screen, self.spare_tile(), self.sees);
        Ok(is_legible)
    }

    pub(super) fn survey(&mut self, executor: &mut dyn Executor) -> Outcome<()> {
        self.sees = Aspects::TEXT
            | Aspects::UNICODE
            | Aspects::WIDE
            | Aspects::COMBINING
            | Aspects::CONCEALED;
        // One at a time where a terminal may print what it does not understand.
        let is_risky =
            |aspect: &Aspects| (Aspects::LINK | Aspects::UNDERLINE_COLOUR).contains(*aspect);
        let (risky, safe): (Vec<(Aspects, &str, &str)>, Vec<_>) =
            CONTRASTS.iter().partition(|contrast| is_risky(&contrast.0));
        for contrasts in [&safe[..]].into_iter().chain(risky.chunks(1)) {
            let style = |words: &str| words.parse().unwrap_or_default();
            let cells = contrasts
                .iter()
                .flat_map(|(_, a, b)| [a, b].map(|words| ("x".into(), style(words))));
            let (screen, slots) = spaced(self.size, cells);
            let before = self.sees;
            self.sees |= contrasts.iter().map(|contrast| contrast.0).collect();
            let frame = self.drawing(executor, &screen, self.spare_tile())?;
            self.sees = before;
            let Some(frame) = frame else { continue };
            for (&(aspect, ..), pair) in contrasts.iter().zip(slots.chunks_exact(2)) {
                self.sees
                    .set(aspect, self.is_distinct(aspect, &frame, &screen, [pair[0], pair[1]]));
            }
        }
        self.survey_underlines(executor)?;
        self.survey_line_sizes(executor)?;
        let (screen, slots) =
            spaced(self.size, MISSING.map(|text| (text.into(), Style::default())));
        let frame = self.drawing(executor, &screen, self.spare_tile())?;
        let slots = slots.into_iter().chain([Point::default()]);
        self.stand_ins = frame
            .iter()
            .flat_map(|frame| slots.clone().map(|at| frame.digest(self.camera.grid.core(at))))
            .collect();
        Ok(())
    }

    fn is_distinct(
        &self,
        aspect: Aspects,
        frame: &Frame,
        screen: &Screen,
        slots: [Point; 2],
    ) -> bool {
        let grid = self.camera.grid;
        let [without, with] = slots.map(|at| frame.part(grid.tile(at)));
        let beyond = frame.part(grid.core(Point { col: slots[1].col + 2, ..slots[1] }));
        let is_sensible = match aspect {
            Aspects::FOREGROUND | Aspects::BACKGROUND | Aspects::DIRECT_COLOUR => {
                sense::contradicted(screen[slots[1]].style, &with, false).is_empty()
            }
            _ => sense::attribute(aspect, &without, &with),
        };
        is_sensible
            && beyond.ink() == beyond.paper()
            && frame.digest(grid.core(slots[0])) != frame.digest(grid.core(slots[1]))
    }

    /// Each shape must be a line below the letter, and unlike the others.
    fn survey_underlines(&mut self, executor: &mut dyn Executor) -> Outcome<()> {
        use Underline::*;
        let shapes = [None, Single, Double, Curly, Dotted, Dashed];
        let (screen, slots) = spaced(
            self.size,
            shapes.map(|underline| ("x".into(), Style { underline, ..Style::default() })),
        );
        let Some(frame) = self.drawing(executor, &screen, self.spare_tile())? else {
            return Ok(());
        };
        let tiles: Vec<_> = slots.iter().map(|at| frame.part(self.camera.grid.tile(*at))).collect();
        let is_true = |(_, tile): &(Underline, &Frame)| {
            sense::attribute(Aspects::UNDERLINE, &tiles[0], tile)
                && tiles.iter().filter(|it| it == tile).count() == 1
        };
        self.underlines = shapes
            .into_iter()
            .zip(&tiles)
            .skip(2)
            .filter(is_true)
            .map(|(shape, _)| shape)
            .collect();
        self.sees.set(Aspects::UNDERLINE_STYLE, !self.underlines.is_empty());
        self.underlines.extend([None, Single]);
        Ok(())
    }

    /// A letter on a double-size row must reach into a second tile, and differently for each size.
    fn survey_line_sizes(&mut self, executor: &mut dyn Executor) -> Outcome<()> {
        let mut screen = Screen::new(self.size);
        let sizes = [LineSize::DoubleWidth, LineSize::DoubleTop, LineSize::DoubleBottom];
        for (row, size) in sizes.into_iter().enumerate() {
            screen.set_line_size(row, size);
            screen.write(Point { row, col: 2 }, "R", Style::default());
        }
        self.sees |= Aspects::LINE_SIZE;
        let frame = self.drawing(executor, &screen, self.spare_tile())?;
        let look = |frame: &Frame, row| frame.digest(self.camera.grid.core(Point { row, col: 5 }));
        let blank = lock(&self.atlas).digest(Glyph::plain(Cell::default()));
        let looks: std::collections::BTreeSet<_> =
            frame.iter().flat_map(|it| [0, 1, 2].map(|row| look(it, row))).collect();
        self.sees.set(
            Aspects::LINE_SIZE,
            looks.len() == 3 && blank.is_none_or(|blank| !looks.contains(&blank)),
        );
        Ok(())
    }
}
