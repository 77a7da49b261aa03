//! Bytes that draw a screen with nothing but cursor addressing, SGR and text.

use std::fmt::Write;

use vtproof_emulator::{Aspects, Attributes, Cell, Colour, LineSize, Screen, Style, Underline};

/// A cell with all of its style that may show. A terminal that draws bold or faint as a colour does
/// so in the underline or the inverse of a blank too.
pub fn as_drawn(cell: Cell) -> Cell {
    let mut drawn = cell.visible();
    // Where a link leads is not drawn.
    if drawn.link().is_some() {
        drawn = Cell::from_text(&String::from_iter(drawn.chars()), drawn.style);
    }
    if !drawn.style.attributes.is_empty() || drawn.style.underline != Underline::None {
        drawn.style.attributes |= cell.style.attributes & (Attributes::BOLD | Attributes::FAINT);
    }
    drawn
}

/// `sees` is what the terminal is known to draw.
pub fn draw(screen: &Screen, sees: Aspects) -> Vec<u8> {
    let (mut out, mut pen) = (String::new(), Style::default());
    let last_row = screen.size().rows() - 1;
    for (row, cells) in screen.rows().enumerate() {
        let line = if sees.contains(Aspects::LINE_SIZE) {
            screen.line_size(row)
        } else {
            LineSize::Single
        };
        let shown = if line == LineSize::Single { cells.len() } else { cells.len() / 2 };
        if line != LineSize::Single {
            let _ = write!(out, "\x1b[{}H\x1b#{}", row + 1, ["", "6", "3", "4"][line as usize]);
        }
        let mut is_there = false;
        for (col, cell) in cells.iter().take(shown).copied().map(as_drawn).enumerate() {
            if cell.is_tail() || (cell.is_blank() && cell.style.is_plain()) {
                is_there = false;
                continue;
            }
            if !is_there {
                let _ = write!(out, "\x1b[{};{}H", row + 1, col + 1);
            }
            if cell.style != pen {
                out += &select(pen, cell.style, sees);
                pen = cell.style;
            }
            if row == last_row && col + 2 >= shown {
                out += "\x1b[?7l";
            }
            out.extend(cell.chars());
            // The terminal may have its own idea of how wide a character is.
            is_there = cell.chars().all(|c| c.is_ascii());
        }
    }
    (out + &select(pen, Style::default(), sees)).into_bytes()
}

/// A basic colour is spelled as an index, which is not how most cases spell it: a terminal that
/// has the two mixed up then shows it. Bold text is the exception, as many brighten only one form.
pub fn select(before: Style, style: Style, sees: Aspects) -> String {
    let has = |attribute| style.attributes.contains(attribute);
    let flags = [
        (Attributes::BOLD, "1"),
        (Attributes::FAINT, "2"),
        (Attributes::ITALIC, "3"),
        (Attributes::INVERSE, "7"),
        (Attributes::STRIKE, "9"),
        (Attributes::OVERLINE, "53"),
    ];
    let mut values = vec!["0".to_string()];
    values.extend(flags.into_iter().filter(|(flag, _)| has(*flag)).map(|(_, value)| value.into()));
    let mut add = |value: String| values.push(value);
    match style.underline {
        Underline::None => {}
        Underline::Single => add("4".into()),
        Underline::Double => add("21".into()),
        shape => add(format!("4:{}", shape as u8)),
    }
    let is_shaded = has(Attributes::BOLD) || has(Attributes::FAINT);
    for (colour, base) in [(style.fg, 30), (style.bg, 40)] {
        match colour {
            Colour::Default => {}
            Colour::Indexed(index @ ..16) if is_shaded => {
                add(format!("{}", base + index % 8 + index / 8 * 60))
            }
            Colour::Indexed(index) => add(format!("{};5;{index}", base + 8)),
            Colour::Rgb(red, green, blue) => add(format!("{};2;{red};{green};{blue}", base + 8)),
        }
    }
    match style.underline_colour {
        Colour::Default => {}
        Colour::Indexed(index) => add(format!("58:5:{index}")),
        Colour::Rgb(red, green, blue) => add(format!("58:2::{red}:{green}:{blue}")),
    }
    let mut out = format!("\x1b[{}m", values.join(";"));
    if sees.contains(Aspects::LINK)
        && has(Attributes::LINK) != before.attributes.contains(Attributes::LINK)
    {
        out += if has(Attributes::LINK) { "\x1b]8;;file:///\x1b\\" } else { "\x1b]8;;\x1b\\" };
    }
    out
}
