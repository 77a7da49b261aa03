//! Whether a frame shows the pictures that the reference has.

use vtproof_emulator::{Bitmap, Pictures, Point, Rgba, Terminal};
use vtproof_reports::Frames;

use crate::model::{Prediction, Trial};

const OFF_SCREEN: usize = 1 << 20;
/// What pictures alone are laid over. No case has this colour.
const PAPER: Rgba = [40, 40, 40, 255];

/// What a prediction should look like.
pub struct Sketch {
    /// The screen without its pictures.
    backdrop: Bitmap,
    pictures: Option<Pictures>,
    cell: [usize; 2],
}

/// The least and the most of red, green and blue.
#[derive(Clone, Copy)]
struct Range([u8; 3], [u8; 3]);

impl Sketch {
    pub fn new(backdrop: Bitmap, pictures: Option<Pictures>, cell: [usize; 2]) -> Self {
        Self { backdrop, pictures, cell }
    }

    pub fn of(reference: &Terminal, backdrop: Bitmap) -> Self {
        Self::new(backdrop, reference.pictures(), reference.cell_size())
    }

    pub fn draw(&self) -> Bitmap {
        let mut frame = self.backdrop.clone();
        let Some(Pictures { below, above, .. }) = &self.pictures else { return frame };
        for (x, y) in self.places().filter(|(x, y)| !self.is_ink(*x, *y)) {
            frame.blend(x, y, below.get(x, y));
        }
        frame.cover(above);
        frame
    }

    pub fn is_shown_by(&self, frame: &Bitmap) -> bool {
        self.wrong_cells(frame).next().is_none()
    }

    /// The cell of each wrong pixel.
    pub fn wrong_cells(&self, frame: &Bitmap) -> impl Iterator<Item = Point> {
        let blur = self.pictures.as_ref().map_or(0, |it| it.blur);
        let is_wrong = move |&(x, y): &(usize, usize)| {
            // Beyond the screen's edge nothing is drawn, which scaling may mix in too.
            let around = |at: usize| {
                (0..=2 * blur).map(move |step| (at + step).checked_sub(blur).unwrap_or(OFF_SCREEN))
            };
            let near = around(y).flat_map(|y| around(x).map(move |x| (x, y)));
            let mixed = || near.map(|from| self.range((x, y), from)).reduce(Range::with);
            !self.range((x, y), (x, y)).holds(frame.get(x, y))
                && !mixed().is_some_and(|it| it.holds(frame.get(x, y)))
        };
        let width = self.backdrop.width();
        (0..self.backdrop.height())
            .filter(|y| !self.is_bare_row(frame, *y))
            .flat_map(move |y| (0..width).map(move |x| (x, y)))
            .filter(is_wrong)
            .map(|(x, y)| Point { row: y / self.cell[1], col: x / self.cell[0] })
    }

    /// Whether a row of pixels has no picture, and is the backdrop's to the byte.
    fn is_bare_row(&self, frame: &Bitmap, y: usize) -> bool {
        fn row(bitmap: &Bitmap, y: usize) -> Option<&[u8]> {
            Some(bitmap.pixels().chunks(bitmap.width().max(1)).nth(y)?.as_flattened())
        }
        let is_empty = |layer| {
            row(layer, y).is_none_or(|it| it.first() == Some(&0) && it[1..] == it[..it.len() - 1])
        };
        row(frame, y) == row(&self.backdrop, y)
            && self.pictures.as_ref().is_none_or(|it| is_empty(&it.below) && is_empty(&it.above))
    }

    fn places(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let width = self.backdrop.width();
        (0..self.backdrop.height()).flat_map(move |y| (0..width).map(move |x| (x, y)))
    }

    /// Whether a glyph has a part in a pixel. The corner of its cell stands for the background.
    fn is_ink(&self, x: usize, y: usize) -> bool {
        self.backdrop.get(x, y) != self.backdrop.get(x - x % self.cell[0], y - y % self.cell[1])
    }

    /// What a pixel may be if it takes the pictures' pixel `from` that place.
    fn range(&self, (x, y): (usize, usize), from: (usize, usize)) -> Range {
        let [red, green, blue, _] = self.backdrop.get(x, y);
        let bare = Range([red, green, blue], [red, green, blue]);
        let Some(Pictures { below, above, .. }) = &self.pictures else { return bare };
        let under_text = match below.get(from.0, from.1) {
            // How much of a picture a glyph's smooth edge lets through is the terminal's own.
            pixel if pixel[3] > 0 && self.is_ink(x, y) => Range([0; 3], [u8::MAX; 3]),
            pixel => bare.under(pixel),
        };
        under_text.under(above.get(from.0, from.1))
    }
}

impl Range {
    fn holds(self, pixel: Rgba) -> bool {
        let allowed = |part: usize| {
            self.0[part].saturating_sub(Bitmap::TOLERANCE)
                ..=self.1[part].saturating_add(Bitmap::TOLERANCE)
        };
        (0..3).all(|part| allowed(part).contains(&pixel[part]))
    }

    fn with(self, other: Self) -> Self {
        let parts = [0, 1, 2];
        Self(
            parts.map(|it| self.0[it].min(other.0[it])),
            parts.map(|it| self.1[it].max(other.1[it])),
        )
    }

    /// Terminals blend the values as they are, or as light, which comes out brighter.
    fn under(self, above: Rgba) -> Self {
        let share = f32::from(above[3]) / 255.0;
        let blend = |below: [u8; 3], gamma: f32| {
            let light = |value: u8| f32::from(value).powf(gamma);
            [0, 1, 2].map(|it| {
                (light(above[it]) * share + light(below[it]) * (1.0 - share))
                    .powf(1.0 / gamma)
                    .round() as u8
            })
        };
        if above[3] == 0 { self } else { Self(blend(self.0, 1.0), blend(self.1, 2.2)) }
    }
}

/// The value of the state `picture` under a prediction.
pub fn predicted(prediction: &Prediction) -> String {
    prediction.terminal.state(Pictures::STATE).unwrap_or_default()
}

/// Its value for pixels that fit no prediction.
pub fn unpredicted(found: &Bitmap) -> String {
    if found.is_clear() { String::new() } else { format!("about {found}") }
}

/// Its value for a channel that gives the pictures apart from the text.
pub fn state(trial: &Trial, pictures: &Bitmap) -> String {
    let frame = on_paper(pictures);
    let shown = trial.predictions().find(|it| sketch_on_paper(it).is_shown_by(&frame));
    shown.map_or_else(|| unpredicted(pictures), predicted)
}

pub fn frames(trial: &Trial, pictures: &Bitmap) -> Frames {
    Frames::of(&sketch_on_paper(&trial.expected).draw(), &on_paper(pictures))
}

fn on_paper(pictures: &Bitmap) -> Bitmap {
    let mut paper = Bitmap::from_fn(pictures.width(), pictures.height(), |_, _| PAPER);
    paper.cover(pictures);
    paper
}

fn sketch_on_paper(prediction: &Prediction) -> Sketch {
    let (size, [width, height]) = (prediction.screen.size(), prediction.terminal.cell_size());
    Sketch::of(
        &prediction.terminal,
        Bitmap::from_fn(size.cols() * width, size.rows() * height, |_, _| PAPER),
    )
}

#[cfg(test)]
mod tests {
    use vtproof_emulator::{Program, Size};

    use super::*;

    fn sketch(bytes: &str) -> Sketch {
        let program =
            Program::compile(vtproof_specs::Catalogue::load(&[]).unwrap().into(), "xterm");
        let mut terminal = Terminal::new(program.unwrap(), Size::new(6, 20).unwrap());
        terminal.feed(bytes.as_bytes());
        Sketch::of(&terminal, Bitmap::from_fn(120, 78, |_, _| [20, 20, 20, 255]))
    }

    #[test]
    fn one_pixel_of_place_or_size_and_a_shade_of_colour_show() {
        let block = |data: &str| sketch(&format!("\x1bP9;1q#1;2;{data}\x1b\\"));
        let expected = block("80;0;0#1?!12~");
        assert!(expected.is_shown_by(&block("81;0;0#1?!12~").draw()));
        for wrong in ["80;0;0#1??!12~", "80;0;0#1?!13~", "80;0;0#1?!12^", "85;0;0#1?!12~", "80;0;0"]
        {
            assert!(!expected.is_shown_by(&block(wrong).draw()), "{wrong}");
        }
    }

    #[test]
    fn scaling_excuses_a_soft_edge_but_not_a_cell_more() {
        let pixels = "/wAA".repeat(24 * 24);
        let scaled =
            |keys: &str| sketch(&format!("\x1b_Ga=T,f=24,s=24,v=24,{keys};{pixels}\x1b\\"));
        let (expected, mut soft) = (scaled("c=5,r=2"), scaled("c=5,r=2").draw());
        (0..26).for_each(|y| soft.blend(30, y, [255, 0, 0, 128]));
        assert!(expected.is_shown_by(&soft));
        for wrong in ["c=6,r=2", "c=4,r=2", "c=5,r=3", "c=5,r=2,X=3"] {
            assert!(!expected.is_shown_by(&scaled(wrong).draw()), "{wrong}");
        }
    }
}
