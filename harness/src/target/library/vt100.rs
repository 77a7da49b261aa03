//! The crate `vt100`, which answers nothing.

use std::num::NonZeroU16;

use vt100::{Callbacks, Color, MouseProtocolEncoding, MouseProtocolMode, Parser};
use vtproof_emulator::{
    Aspects, Attributes, Cell, Colour, Line, Point, Screen, Size, Style, Underline,
};
use vtproof_reports::Base64;

use super::shared::{Desktop, HISTORY_ROWS, attributes, mode};
use crate::target::emulator::Emulator;

pub struct Vt100(Parser<Desktop>, Size);

impl Callbacks for Desktop {
    fn set_window_title(&mut self, _: &mut vt100::Screen, title: &[u8]) {
        self.title = String::from_utf8_lossy(title).into();
    }

    fn set_window_icon_name(&mut self, _: &mut vt100::Screen, label: &[u8]) {
        self.icon_label = String::from_utf8_lossy(label).into();
    }

    fn copy_to_clipboard(&mut self, _: &mut vt100::Screen, selections: &[u8], data: &[u8]) {
        let text = serde_json::from_value(String::from_utf8_lossy(data).into());
        if let (true, Ok(Base64(text))) = (selections.contains(&b'c'), text) {
            self.clipboard = String::from_utf8_lossy(&text).into();
        }
    }
}

impl Vt100 {
    pub fn new(size: Size) -> Self {
        Self(
            Parser::new_with_callbacks(
                side(size.rows()),
                side(size.cols()),
                HISTORY_ROWS,
                Desktop::default(),
            ),
            size,
        )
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
            screen[at] = cell(theirs, at);
        }
        let (row, col) = theirs.cursor_position();
        screen.cursor = Point { row: row.into(), col: usize::from(col).min(self.1.cols() - 1) };
        screen
    }

    fn can_resize(&self) -> bool {
        true
    }

    fn resize(&mut self, size: Size) -> Vec<u8> {
        self.0.set_size(side(size.rows()), side(size.cols()));
        self.1 = size;
        Vec::new()
    }

    /// It shows its history only by scrolling back.
    fn history(&self) -> Option<Vec<Line>> {
        let mut view = self.0.screen().clone();
        view.set_scrollback(usize::MAX);
        let lines = (1..=view.scrollback()).rev().map(|back| {
            view.set_scrollback(back);
            let cells = (0..self.1.cols()).map(|col| cell(&view, Point { row: 0, col }));
            Line::new(Vec::from_iter(cells), view.row_wrapped(0))
        });
        Some(lines.collect())
    }

    fn state(&self, name: &str) -> Option<String> {
        let screen = self.0.screen();
        let (tracking, encoding) = (screen.mouse_protocol_mode(), screen.mouse_protocol_encoding());
        match name {
            "DECTCEM" => mode(!screen.hide_cursor()),
            "DECCKM" => mode(screen.application_cursor()),
            "DECNKM" => mode(screen.application_keypad()),
            "DECSET.9" => mode(tracking == MouseProtocolMode::Press),
            "DECSET.1000" => mode(tracking == MouseProtocolMode::PressRelease),
            "DECSET.1002" => mode(tracking == MouseProtocolMode::ButtonMotion),
            "DECSET.1003" => mode(tracking == MouseProtocolMode::AnyMotion),
            "DECSET.1005" => mode(encoding == MouseProtocolEncoding::Utf8),
            "DECSET.1006" => mode(encoding == MouseProtocolEncoding::Sgr),
            "DECSET.2004" => mode(screen.bracketed_paste()),
            _ => self.0.callbacks().state(name),
        }
    }

    fn version(&self) -> Option<String> {
        Some("vt100 0.18".into())
    }
}

fn side(cells: usize) -> NonZeroU16 {
    NonZeroU16::new(cells as u16).unwrap_or(NonZeroU16::MIN)
}

fn cell(screen: &vt100::Screen, at: Point) -> Cell {
    match screen.cell(at.row as u16, at.col as u16) {
        Some(cell) if cell.is_wide_continuation() => Cell::tail(style(cell)),
        Some(cell) => Cell::from_text(cell.contents(), style(cell)),
        None => Cell::default(),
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
