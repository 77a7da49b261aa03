//! How a screen's cells look in a browser: runs of one style, and the CSS for a style.

use vtproof_emulator::{Attributes, Cell, Colour, Style, Underline};

pub(crate) const FOREGROUND: &str = "#e5e5e5";
pub(crate) const BACKGROUND: &str = "#14161a";
/// The same two.
pub(crate) const INK_AND_PAPER: [[u8; 3]; 2] = [[0xe5; 3], [0x14, 0x16, 0x1a]];

/// Neighbouring cells that are drawn alike. A character beyond ASCII is a run of its own, so that
/// no font can push its neighbours off the grid.
pub(crate) struct Run {
    pub col: usize,
    pub width: usize,
    pub text: String,
    pub style: Style,
}

pub(crate) fn runs(cells: &[Cell]) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    for (col, cell) in cells.iter().map(Cell::visible).enumerate() {
        let text: String =
            cell.chars().map(|c| if is_markup_safe(c) { c } else { '\u{fffd}' }).collect();
        match runs.last_mut() {
            Some(run)
                if cell.is_tail()
                    || (run.style == cell.style && run.text.is_ascii() && text.is_ascii()) =>
            {
                run.width += 1;
                run.text += &text;
            }
            _ => runs.push(Run { col, width: 1, text, style: cell.style }),
        }
    }
    runs
}

fn is_markup_safe(c: char) -> bool {
    !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}')
}

fn hex(colour: Colour, default: &str) -> String {
    colour
        .rgb()
        .map_or(default.into(), |[red, green, blue]| format!("#{red:02x}{green:02x}{blue:02x}"))
}

/// The colours of the ink and of the paper.
pub(crate) fn colours(style: Style) -> (String, String) {
    let (fg, bg) = (hex(style.fg, FOREGROUND), hex(style.bg, BACKGROUND));
    if style.attributes.contains(Attributes::INVERSE) { (bg, fg) } else { (fg, bg) }
}

/// All of a style but its colours.
pub(crate) fn font(style: Style) -> String {
    let has = |attribute| style.attributes.contains(attribute);
    let on = |parts: [(bool, &'static str); 3]| {
        parts.into_iter().filter(|(on, _)| *on).map(|(_, css)| css)
    };
    let mut css: String = on([
        (has(Attributes::BOLD), "font-weight:bold;"),
        (has(Attributes::ITALIC), "font-style:italic;"),
        (has(Attributes::FAINT), "opacity:.6;"),
    ])
    .collect();
    let lines: String = on([
        (style.underline != Underline::None, "underline "),
        (has(Attributes::STRIKE), "line-through "),
        (has(Attributes::OVERLINE), "overline "),
    ])
    .collect();
    if !lines.is_empty() {
        let shape =
            ["solid", "solid", "double", "wavy", "dotted", "dashed"][style.underline as usize];
        css += &format!(
            "text-decoration:{lines}{shape} {};",
            hex(style.underline_colour, "currentColor")
        );
    }
    css
}
