//! Styles of which only a VGA attribute byte is left: 16 foregrounds, 8 backgrounds and blink.
//! Several styles make the same byte, so a cell is taken to have a predicted style that makes its own.

use vtproof_emulator::{Aspects, Attributes, Colour, Screen, Style, Underline};

use crate::model::Trial;

const DEFAULT_FG: u8 = 7;
const DEFAULT_BG: u8 = 0;
const BRIGHT: u8 = 8;
/// The colours that the Linux console shows in place of attributes.
const ITALIC_FG: u8 = 2;
const UNDERLINE_FG: u8 = 6;
const FAINT_FG: u8 = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
struct Packed {
    fg: u8,
    bg: u8,
    blink: bool,
}

/// Gives each cell the style that its byte stands for. Returns the aspects that it cannot tell.
pub fn unpack(screen: &mut Screen, trial: &Trial) -> Aspects {
    let mut unseen = Aspects::empty();
    for at in screen.size().points() {
        let predicted = Vec::from_iter(trial.predictions().filter_map(|it| it.screen.get(at)));
        let found = pack(screen[at].style);
        let mut alike = predicted.iter().filter(|it| pack(it.style) == found);
        screen[at].style = match (alike.next(), alike.next()) {
            (Some(cell), None) => cell.style,
            (Some(cell), Some(other)) => {
                unseen |= cell.differences(other, Aspects::STYLES);
                cell.style
            }
            (None, _) => found.map_or(screen[at].style, plainest),
        };
        // The console picks the nearest of its colours by a rule of its own.
        if predicted.first().is_some_and(|it| pack(it.style).is_none()) {
            unseen = Aspects::STYLES;
        }
    }
    // Reverse video is kept in the bytes too.
    if trial.expected.is("reverse_video") { Aspects::STYLES } else { unseen }
}

/// Nothing, if it has a colour beyond the sixteen.
fn pack(style: Style) -> Option<Packed> {
    let index = |colour, default| match colour {
        Colour::Default => Some(default),
        Colour::Indexed(index @ ..16) => Some(index),
        _ => None,
    };
    let has = |attribute| style.attributes.contains(attribute);
    let (fg, bg) = (index(style.fg, DEFAULT_FG)?, index(style.bg, DEFAULT_BG)? & !BRIGHT);
    let shown = match style.underline {
        _ if has(Attributes::ITALIC) => ITALIC_FG,
        Underline::None if has(Attributes::FAINT) => FAINT_FG,
        Underline::None => fg,
        _ => UNDERLINE_FG,
    };
    let bright = if has(Attributes::BOLD) { BRIGHT } else { (fg | shown) & BRIGHT };
    let (fg, bg) = match has(Attributes::INVERSE) {
        true => (bg, shown & !BRIGHT),
        false => (shown, bg),
    };
    Some(Packed { fg: fg | bright, bg, blink: has(Attributes::BLINK) })
}

fn plainest(Packed { fg, bg, blink }: Packed) -> Style {
    let colour =
        |index, default| if index == default { Colour::Default } else { Colour::Indexed(index) };
    let mut style = Style::default();
    (style.fg, style.bg) = (colour(fg & !BRIGHT, DEFAULT_FG), colour(bg, DEFAULT_BG));
    style.attributes.set(Attributes::BOLD, fg & BRIGHT != 0);
    style.attributes.set(Attributes::BLINK, blink);
    style
}

#[cfg(test)]
mod tests {
    use vtproof_emulator::{Point, Program, Size, Terminal};
    use vtproof_specs::Catalogue;

    use super::*;
    use crate::model::Prediction;

    #[test]
    fn a_byte_stands_for_the_predicted_style_that_makes_it() {
        let program = Program::compile(Catalogue::load(&[]).unwrap().into(), "linux").unwrap();
        let blank = Terminal::new(program, Size::DEFAULT);
        for (sgr, byte, style, unseen) in [
            ("7", "fg=0 bg=7", "inverse", Aspects::empty()),
            ("1;7;31", "fg=8 bg=1", "bold inverse fg=1", Aspects::empty()),
            ("4", "fg=6 bg=0", "underline", Aspects::empty()),
            ("4", "fg=7 bg=0", "plain", Aspects::empty()),
            ("31", "fg=10 bg=0 blink", "bold blink fg=2", Aspects::empty()),
            ("37", "fg=7 bg=0", "fg=7", Aspects::FOREGROUND),
            ("38;5;100", "fg=3 bg=0", "fg=3", Aspects::STYLES),
        ] {
            let trial = |text: &str| Trial::new(&blank, text.as_bytes(), Aspects::STYLES);
            let ignored: Prediction = trial("x").expected;
            let trial = Trial { ignored: Some(ignored), ..trial(&format!("\x1b[{sgr}mx")) };
            let mut screen = Screen::new(Size::DEFAULT);
            screen.write(Point::default(), "x", byte.parse().unwrap());
            assert_eq!(unpack(&mut screen, &trial), unseen, "{sgr}");
            assert_eq!(screen[Point::default()].style, style.parse().unwrap(), "{sgr}");
        }
    }
}
