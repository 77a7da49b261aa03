//! The crate `alacritty_terminal`.

use std::sync::mpsc::{Receiver, Sender, channel};

use alacritty_terminal::event::{Event, EventListener, WindowSize};
use alacritty_terminal::grid::Dimensions;
use alacritty_terminal::index::{self, Column};
use alacritty_terminal::term::cell::{self, Flags};
use alacritty_terminal::term::test::TermSize;
use alacritty_terminal::term::{ClipboardType, Config, Osc52, Term};
use alacritty_terminal::vte::ansi::{Color, CursorShape, Processor};
use vtproof_emulator::{
    Aspects, Attributes, Cell, Colour, Line, Link, Point, Screen, Size, Style, Underline,
};

use super::shared::{Desktop, HISTORY_ROWS, attributes, up_to_each_terminator};
use crate::target::emulator::Emulator;

pub struct Alacritty {
    term: Term<Listener>,
    parser: Processor,
    events: Receiver<Event>,
    desktop: Desktop,
    size: Size,
}

struct Listener(Sender<Event>);

impl EventListener for Listener {
    fn send_event(&self, event: Event) {
        let _ = self.0.send(event);
    }
}

impl Alacritty {
    pub fn new(size: Size) -> Self {
        Self::with_history(size, HISTORY_ROWS)
    }

    fn with_history(size: Size, rows: usize) -> Self {
        let (sender, events) = channel();
        let config =
            Config { scrolling_history: rows, osc52: Osc52::CopyPaste, ..Config::default() };
        let term = Term::new(config, &TermSize::new(size.cols(), size.rows()), Listener(sender));
        Self { term, parser: Processor::new(), events, desktop: Desktop::default(), size }
    }

    /// The rows of the history are below 0.
    fn row(&self, row: i32) -> &[cell::Cell] {
        &self.term.grid()[index::Line(row)][..Column(self.size.cols())]
    }

    fn line(&self, row: i32) -> Line {
        let is_wrapped = self.row(row).last().is_some_and(|it| it.flags.contains(Flags::WRAPLINE));
        Line::new(Vec::from_iter(cells(self.row(row))), is_wrapped)
    }

    fn answers(&mut self) -> String {
        Vec::from_iter(self.events.try_iter())
            .into_iter()
            .filter_map(|it| self.answer(it))
            .collect()
    }

    /// The library leaves some answers to the program around it; these are the plainest.
    fn answer(&mut self, event: Event) -> Option<String> {
        let (num_lines, num_cols) = (self.size.rows() as u16, self.size.cols() as u16);
        match event {
            Event::PtyWrite(text) => return Some(text),
            Event::ColorRequest(index, spell) => {
                return Some(spell(self.term.colors()[index].unwrap_or_default()));
            }
            Event::TextAreaSizeRequest(spell) => {
                return Some(spell(WindowSize {
                    num_lines,
                    num_cols,
                    cell_width: 8,
                    cell_height: 16,
                }));
            }
            Event::ClipboardLoad(_, spell) => return Some(spell(&self.desktop.clipboard)),
            Event::ClipboardStore(ClipboardType::Clipboard, text) => self.desktop.clipboard = text,
            Event::Title(title) => self.desktop.title = title,
            Event::ResetTitle => self.desktop.title.clear(),
            _ => {}
        }
        None
    }
}

impl Emulator for Alacritty {
    fn sees(&self) -> Aspects {
        Aspects::all()
    }

    fn reset(&mut self, size: Size) {
        *self = Self::new(size);
    }

    /// It makes all the rows of its history when the first is needed.
    fn reset_without_history(&mut self, size: Size) {
        *self = Self::with_history(size, 0);
    }

    fn feed(&mut self, bytes: &[u8]) -> Vec<u8> {
        let mut replies = String::new();
        for part in up_to_each_terminator(bytes) {
            self.parser.advance(&mut self.term, part);
            replies += &self.answers();
        }
        // The program around it ends a synchronized update after a time-out.
        if self.parser.sync_bytes_count() > 0 {
            self.parser.stop_sync(&mut self.term);
        }
        replies += &self.answers();
        replies.into_bytes()
    }

    fn screen(&self) -> Screen {
        let (grid, mut screen) = (self.term.grid(), Screen::new(self.size));
        for row in 0..self.size.rows() {
            let pairs = screen.row_mut(row).iter_mut().zip(cells(self.row(row as i32)));
            pairs.for_each(|(place, cell)| *place = cell);
        }
        screen.cursor = Point {
            row: grid.cursor.point.line.0.max(0) as usize,
            col: grid.cursor.point.column.0,
        };
        screen
    }

    fn can_resize(&self) -> bool {
        true
    }

    fn resize(&mut self, size: Size) -> Vec<u8> {
        self.term.resize(TermSize::new(size.cols(), size.rows()));
        self.size = size;
        self.answers().into_bytes()
    }

    fn history(&self) -> Option<Vec<Line>> {
        Some((-(self.term.history_size() as i32)..0).map(|row| self.line(row)).collect())
    }

    fn state(&self, name: &str) -> Option<String> {
        match (name, self.term.cursor_style().shape) {
            ("cursor_shape", CursorShape::Underline) => Some("underline".into()),
            ("cursor_shape", CursorShape::Beam) => Some("bar".into()),
            ("cursor_shape", _) => Some("block".into()),
            ("icon_label", _) => None,
            _ => self.desktop.state(name),
        }
    }

    fn version(&self) -> Option<String> {
        Some("alacritty_terminal 0.26".into())
    }
}

fn cells(row: &[cell::Cell]) -> impl Iterator<Item = Cell> {
    let (blank, mut is_tail) = (cell::Cell::default(), false);
    row.iter().map(move |cell| {
        let follows_wide = std::mem::replace(&mut is_tail, cell.flags.contains(Flags::WIDE_CHAR));
        if *cell == blank {
            Cell::new(' ', Style::default())
        } else if follows_wide && cell.flags.contains(Flags::WIDE_CHAR_SPACER) {
            Cell::tail(style(cell))
        } else {
            character(cell)
        }
    })
}

fn character(cell: &cell::Cell) -> Cell {
    // It keeps a tab in the blank cell where one began, for copying.
    let base = if cell.c == '\t' { ' ' } else { cell.c };
    let ours = match cell.zerowidth() {
        Some(marks) => Cell::from_text(&String::from_iter([base].iter().chain(marks)), style(cell)),
        None => Cell::new(base, style(cell)),
    };
    let Some(link) = cell.hyperlink() else { return ours };
    // It makes up an id for a link that has none.
    ours.with_link(Link::new(
        link.uri(),
        if link.id().ends_with("_alacritty") { "" } else { link.id() },
    ))
}

fn style(cell: &cell::Cell) -> Style {
    let has = |flag| cell.flags.contains(flag);
    let underlines = [
        (Flags::UNDERLINE, Underline::Single),
        (Flags::DOUBLE_UNDERLINE, Underline::Double),
        (Flags::UNDERCURL, Underline::Curly),
        (Flags::DOTTED_UNDERLINE, Underline::Dotted),
        (Flags::DASHED_UNDERLINE, Underline::Dashed),
    ];
    let colour = |colour| match colour {
        Color::Named(name) if (name as usize) < 16 => Colour::Indexed(name as u8),
        Color::Named(_) => Colour::Default,
        Color::Indexed(index) => Colour::Indexed(index),
        Color::Spec(rgb) => Colour::Rgb(rgb.r, rgb.g, rgb.b),
    };
    Style {
        attributes: attributes([
            (Attributes::BOLD, has(Flags::BOLD)),
            (Attributes::FAINT, has(Flags::DIM)),
            (Attributes::ITALIC, has(Flags::ITALIC)),
            (Attributes::INVERSE, has(Flags::INVERSE)),
            (Attributes::CONCEALED, has(Flags::HIDDEN)),
            (Attributes::STRIKE, has(Flags::STRIKEOUT)),
            (Attributes::LINK, cell.hyperlink().is_some()),
        ]),
        underline: underlines
            .into_iter()
            .find(|(flag, _)| has(*flag))
            .map(|(_, it)| it)
            .unwrap_or_default(),
        fg: colour(cell.fg),
        bg: colour(cell.bg),
        underline_colour: cell.underline_color().map(colour).unwrap_or_default(),
    }
}
