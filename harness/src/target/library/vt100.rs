//! The crate `vt100`, which answers nothing.

use std::num::NonZeroU16;

use vt100::{Color, Parser};
use vtproof_emulator::{Aspects, Attributes, Cell, Colour, Point, Screen, Size, Style, Underline};

use super::attributes::attributes;
use crate::target::emulator::Emulator;

pub struct Vt100(Parser, Size);

impl Vt100 {
    pub fn new(size: Size) -> Self {
        let side = |cells| NonZeroU16::new(cells as u16).unwrap_or(NonZeroU16::MIN);
        Self(Parser::new(side(size.rows()), side(size.cols()), 0), size)
    }
}

impl Emulator for Vt100 {
    fn sees(&self) -> Aspects {
        Aspects::all()
    }

    fn reset(&mut self, size: Size) {
        *self = Self::new(size);
    }

    fn feed(&mut self, bytes: &[u8]) -> Vec<u8> {
        self.0.process(bytes);
        Vec::new()
    }

    fn screen(&self) -> Screen {
        let (theirs, mut screen) = (self.0.screen(), Screen::new(self.1));
        for at in self.1.points() {
            let Some(cell) = theirs.cell(at.row as u16, at.col as u16) else { continue };
            screen[at] = match cell.is_wide_continuation() {
                true => Cell::tail(style(cell)),
                false => Cell::from_text(cell.contents(), style(cell)),
            };
        }
        let (row, col) = theirs.cursor_position();
        screen.cursor = Point { row: row.into(), col: usize::from(col).min(self.1.cols() - 1) };
        screen
    }

    fn state(&self, name: &str) -> Option<String> {
        let screen = self.0.screen();
        match name {
            "DECTCEM" => mode(!screen.hide_cursor()),
            "DECCKM" => mode(screen.application_cursor()),
            _ => None,
        }
    }

    fn version(&self) -> Option<String> {
        Some("vt100 0.18".into())
    }
}

fn style(cell: &vt100::Cell) -> Style {
    let colour = |colour| match colour {
        Color::Default => Colour::Default,
        Color::Idx(index) => Colour::Indexed(index),
        Color::Rgb(red, green, blue) => Colour::Rgb(red, green, blue),
    };
    Style {
        attributes: attributes([
            (Attributes::BOLD, cell.bold()),
            (Attributes::FAINT, cell.dim()),
            (Attributes::ITALIC, cell.italic()),
            (Attributes::INVERSE, cell.inverse()),
        ]),
        underline: if cell.underline() { Underline::Single } else { Underline::None },
        fg: colour(cell.fgcolor()),
        bg: colour(cell.bgcolor()),
        ..Style::default()
    }
}

fn mode(is_set: bool) -> Option<String> {
    Some(if is_set { "set" } else { "reset" }.into())
}
