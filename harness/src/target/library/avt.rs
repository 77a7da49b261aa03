//! The crate `avt`, asciinema's terminal, which answers nothing.

use avt::{Color, Pen, Row, Terminal};
use vtproof_emulator::{
    Aspects, Attributes, Cell, Colour, Line, Point, Screen, Size, Style, Underline,
};

use super::shared::{HISTORY_ROWS, attributes, mode};
use crate::target::emulator::Emulator;

pub struct Avt {
    terminal: Terminal,
    size: Size,
    /// The start of a character whose end has not come.
    undecoded: Vec<u8>,
}

impl Avt {
    pub fn new(size: Size) -> Self {
        let terminal = Terminal::with_scrollback(size.cols(), size.rows(), Some(HISTORY_ROWS))
            .expect("no size is empty");
        Self { terminal, size, undecoded: Vec::new() }
    }
}

impl Emulator for Avt {
    fn sees(&self) -> Aspects {
        Aspects::all()
    }

    fn reset(&mut self, size: Size) {
        *self = Self::new(size);
    }

    /// It takes text, so the decoding is Rust's.
    fn feed(&mut self, bytes: &[u8]) -> Vec<u8> {
        let all = [&self.undecoded, bytes].concat();
        let end = all.utf8_chunks().last().map_or(&[][..], |chunk| chunk.invalid());
        let is_cut_short = str::from_utf8(end).is_err_and(|it| it.error_len().is_none());
        let (whole, rest) = all.split_at(all.len() - if is_cut_short { end.len() } else { 0 });
        self.terminal.feed(&*String::from_utf8_lossy(whole));
        self.undecoded = rest.into();
        Vec::new()
    }

    fn screen(&self) -> Screen {
        let mut screen = Screen::new(self.size);
        for (row, theirs) in (0..self.size.rows()).zip(self.terminal.screen().visible_rows()) {
            screen
                .row_mut(row)
                .iter_mut()
                .zip(line(theirs).cells)
                .for_each(|(ours, theirs)| *ours = theirs);
        }
        let cursor = self.terminal.cursor();
        screen.cursor = Point { row: cursor.row, col: cursor.col.min(self.size.cols() - 1) };
        screen
    }

    fn can_resize(&self) -> bool {
        true
    }

    fn resize(&mut self, size: Size) -> Vec<u8> {
        self.terminal.resize(size.cols(), size.rows());
        self.size = size;
        Vec::new()
    }

    fn history(&self) -> Option<Vec<Line>> {
        let mut lines = Vec::from_iter(self.terminal.screen().all_rows().map(line));
        lines.truncate(lines.len() - self.size.rows());
        Some(lines)
    }

    fn state(&self, name: &str) -> Option<String> {
        match name {
            "DECTCEM" => mode(self.terminal.cursor().visible),
            "DECCKM" => mode(self.terminal.cursor_key_app_mode()),
            "DECSET.2004" => mode(self.terminal.bracketed_paste_mode()),
            _ => None,
        }
    }

    fn version(&self) -> Option<String> {
        Some("avt 0.21".into())
    }
}

fn line(row: &Row) -> Line {
    let cells = row.cells().iter().map(|cell| match cell.width() {
        0 => Cell::tail(style(cell.pen())),
        _ => Cell::new(cell.char(), style(cell.pen())),
    });
    Line::new(Vec::from_iter(cells), row.wraps_to_next())
}

fn style(pen: &Pen) -> Style {
    let colour = |colour| match colour {
        None => Colour::Default,
        Some(Color::Indexed(index)) => Colour::Indexed(index),
        Some(Color::RGB(rgb)) => Colour::Rgb(rgb.r, rgb.g, rgb.b),
    };
    Style {
        attributes: attributes([
            (Attributes::BOLD, pen.is_bold()),
            (Attributes::FAINT, pen.is_faint()),
            (Attributes::ITALIC, pen.is_italic()),
            (Attributes::BLINK, pen.is_blink()),
            (Attributes::INVERSE, pen.is_inverse()),
            (Attributes::STRIKE, pen.is_strikethrough()),
        ]),
        underline: if pen.is_underline() { Underline::Single } else { Underline::None },
        fg: colour(pen.foreground()),
        bg: colour(pen.background()),
        ..Style::default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_character_may_be_cut_between_writes() {
        let mut avt = Avt::new(Size::DEFAULT);
        for write in [&b"a\xe2"[..], b"\x82", b"\xacb\xff", b"c"] {
            avt.feed(write);
        }
        assert_eq!(avt.screen().row_text(0).trim_end(), "a€b\u{fffd}c");
    }
}
