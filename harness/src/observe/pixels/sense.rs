//! Whether a drawing makes sense. A terminal that ignores or misdraws something does so in both
//! frames, which are then equal; so each attribute and colour must also look like itself.

use vtproof_emulator::{Aspects, Attributes, Colour, Style};

use crate::platform::display::frame::{Frame, Pixel, channels, distance};

/// How far a colour with a set value may be from it. Some terminals round to their palette.
const ROUNDING: u32 = 110;

/// Whether `styled` is what a style that shows one aspect should make of `plain`. Both are whole
/// tiles of one letter.
pub fn attribute(aspect: Aspects, plain: &Frame, styled: &Frame) -> bool {
    let Some(change) = plain.bounds(styled, |a, b| a != b) else { return false };
    let (paper, height) = (plain.paper(), plain.height());
    let weight =
        |tile: &Frame| tile.pixels.iter().map(|pixel| distance(*pixel, paper)).sum::<u32>();
    let is_line = change.height <= height / 3 && change.width * 2 >= plain.width;
    let third = (2 * change.y + change.height) * 3 / (2 * height);
    match aspect {
        Aspects::INVERSE => distance(styled.paper(), plain.ink()) < distance(styled.paper(), paper),
        _ if styled.paper() != paper => false,
        Aspects::BOLD => !is_line && weight(styled) > weight(plain),
        Aspects::FAINT => !is_line && weight(styled) < weight(plain),
        Aspects::ITALIC => !is_line,
        Aspects::OVERLINE => is_line && third == 0,
        Aspects::STRIKE => change.height <= height / 3 && third == 1,
        _ => is_line && third == 2,
    }
}

/// The aspects of a style's colours that its tile belies.
pub fn contradicted(style: Style, tile: &Frame, is_blank: bool) -> Aspects {
    let mut contradicted = Aspects::empty();
    // Other attributes may shade or swap the colours, and are judged on their own.
    if style.attributes.intersects(Attributes::INVERSE | Attributes::FAINT | Attributes::BOLD) {
        return contradicted;
    }
    contradicted.set(Aspects::BACKGROUND, !is_like(style.bg, tile.paper(), 0));
    // Smoothing blends thin strokes with the paper.
    let blend = distance(tile.ink(), tile.paper());
    contradicted.set(Aspects::FOREGROUND, !is_blank && !is_like(style.fg, tile.ink(), blend / 3));
    contradicted
}

/// The sixteen basic colours are the terminal's own, and only their hue is known.
fn is_like(colour: Colour, pixel: Pixel, slack: u32) -> bool {
    let parts = channels(pixel);
    match (colour, colour.rgb()) {
        (Colour::Indexed(index @ ..16), _) => {
            let (on, off): (Vec<_>, Vec<_>) = (0..3).partition(|part| index >> part & 1 == 1);
            let sum = |of: &[usize]| of.iter().map(|part| parts[*part]).sum::<i32>();
            let spread = parts.iter().max().unwrap_or(&0) - parts.iter().min().unwrap_or(&0);
            match on.is_empty() || off.is_empty() {
                true => spread < 48,
                false => sum(&on) * off.len() as i32 > sum(&off) * on.len() as i32,
            }
        }
        (_, Some([red, green, blue])) => {
            distance(pixel, u32::from_be_bytes([0, red, green, blue])) <= ROUNDING + slack
        }
        (_, None) => true,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A white stroke on black, with a line across it.
    fn tile(line: Option<usize>) -> Frame {
        let is_lit =
            |at: usize| (at % 6 == 2 && (2..10).contains(&(at / 6))) || Some(at / 6) == line;
        Frame {
            width: 6,
            pixels: (0..72).map(|at| if is_lit(at) { 0xffffff } else { 0 }).collect(),
        }
    }

    #[test]
    fn a_line_counts_only_where_it_belongs() {
        let lines = [(Aspects::OVERLINE, 0), (Aspects::STRIKE, 6), (Aspects::UNDERLINE, 11)];
        for (aspect, row) in lines {
            assert!(!attribute(aspect, &tile(None), &tile(None)));
            assert!(!attribute(Aspects::BOLD, &tile(None), &tile(Some(row))));
            for (_, other) in lines {
                assert_eq!(attribute(aspect, &tile(None), &tile(Some(other))), other == row);
            }
        }
    }

    #[test]
    fn a_colour_must_have_its_hue() {
        assert!(
            is_like(Colour::Indexed(1), 0xcc6666, 0) && !is_like(Colour::Indexed(1), 0x00cd00, 0)
        );
        assert!(
            is_like(Colour::Indexed(21), 0x0000f8, 0)
                && !is_like(Colour::Rgb(0, 0, 255), 0xff0000, 0)
        );
    }
}
