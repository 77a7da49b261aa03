//! The crate `rio-vt`, Rio's core.

use std::sync::mpsc::{Receiver, Sender, channel};

use rio_vt::ansi::CursorShape;
use rio_vt::clipboard::ClipboardType;
use rio_vt::config::colors::{AnsiColor, ColorRgb};
use rio_vt::crosswords::pos::{Column, Line, Pos};
use rio_vt::crosswords::style::{StyleFlags, UnderlineKind};
use rio_vt::crosswords::{Crosswords, CrosswordsSize};
use rio_vt::event::{EventListener, RioEvent, WindowId, WindowSize};
use rio_vt::performer::handler::Processor;
use vtproof_emulator::{Aspects, Attributes, Cell, Colour, Point, Screen, Size, Style, Underline};

use super::shared::{Desktop, attributes, up_to_each_terminator};
use crate::target::emulator::Emulator;

pub struct Rio {
    term: Crosswords<Listener>,
    parser: Processor,
    events: Receiver<RioEvent>,
    desktop: Desktop,
    size: Size,
}

struct Listener(Sender<RioEvent>);

impl EventListener for Listener {
    fn send_event(&self, event: RioEvent, _: WindowId) {
        let _ = self.0.send(event);
    }
}

impl Rio {
    pub fn new(size: Size) -> Self {
        let (sender, events) = channel();
        let theirs = CrosswordsSize::new(size.cols(), size.rows());
        let term = Crosswords::new(theirs, CursorShape::Block, Listener(sender), 0.into(), 0, 0);
        Self { term, parser: Processor::default(), events, desktop: Desktop::default(), size }
    }

    /// The library leaves some answers to the program around it; these are the plainest.
    fn answer(&mut self, event: RioEvent) -> Option<String> {
        let (rows, cols) = (self.size.rows() as u16, self.size.cols() as u16);
        match event {
            RioEvent::PtyWrite(_, text) => Some(text),
            RioEvent::ColorRequest(_, index, spell) => {
                let [r, g, b, _] = self.term.colors[index]
                    .unwrap_or_default()
                    .map(|it| (it * 255.0).round() as u8);
                Some(spell(ColorRgb { r, g, b }))
            }
            RioEvent::TextAreaSizeRequest(_, spell) => {
                Some(spell(WindowSize { rows, cols, width: cols * 8, height: rows * 16 }))
            }
            RioEvent::ClipboardLoad(_, _, spell) => Some(spell(&self.desktop.clipboard)),
            RioEvent::ClipboardStore(ClipboardType::Clipboard, text) => {
                self.desktop.clipboard = text;
                None
            }
            _ => None,
        }
    }

    fn style(&self, at: Pos) -> Style {
        let theirs = self.term.grid.style_of(&self.term.grid[at]);
        let has = |flags| theirs.flags.intersects(flags);
        let colour = |colour| match colour {
            AnsiColor::Named(name) if (name as usize) < 16 => Colour::Indexed(name as u8),
            AnsiColor::Named(_) => Colour::Default,
            AnsiColor::Indexed(index) => Colour::Indexed(index),
            AnsiColor::Spec(ColorRgb { r, g, b }) => Colour::Rgb(r, g, b),
        };
        Style {
            attributes: attributes([
                (Attributes::BOLD, has(StyleFlags::BOLD)),
                (Attributes::FAINT, has(StyleFlags::DIM)),
                (Attributes::ITALIC, has(StyleFlags::ITALIC)),
                (Attributes::BLINK, has(StyleFlags::ALL_BLINK)),
                (Attributes::INVERSE, has(StyleFlags::INVERSE)),
                (Attributes::CONCEALED, has(StyleFlags::HIDDEN)),
                (Attributes::STRIKE, has(StyleFlags::STRIKEOUT)),
                (Attributes::LINK, self.term.cell_hyperlink(at.row, at.col).is_some()),
            ]),
            underline: match theirs.flags.underline_kind() {
                None => Underline::None,
                Some(UnderlineKind::Single) => Underline::Single,
                Some(UnderlineKind::Double) => Underline::Double,
                Some(UnderlineKind::Curly) => Underline::Curly,
                Some(UnderlineKind::Dotted) => Underline::Dotted,
                Some(UnderlineKind::Dashed) => Underline::Dashed,
            },
            fg: colour(theirs.fg),
            bg: colour(theirs.bg),
            underline_colour: theirs.underline_color.map(colour).unwrap_or_default(),
        }
    }
}

impl Emulator for Rio {
    fn sees(&self) -> Aspects {
        Aspects::all()
    }

    fn reset(&mut self, size: Size) {
        *self = Self::new(size);
    }

    fn feed(&mut self, bytes: &[u8]) -> Vec<u8> {
        let mut replies = String::new();
        for part in up_to_each_terminator(bytes) {
            self.parser.advance(&mut self.term, part);
            while let Ok(event) = self.events.try_recv() {
                replies.extend(self.answer(event));
            }
        }
        replies.into_bytes()
    }

    fn screen(&self) -> Screen {
        let (grid, mut screen) = (&self.term.grid, Screen::new(self.size));
        for at in self.size.points() {
            let place = |col| Pos::new(Line(at.row as i32), Column(col));
            let (theirs, style) = (place(at.col), self.style(place(at.col)));
            let follows_wide = at.col > 0 && grid[place(at.col - 1)].is_wide();
            screen[at] = match grid[theirs] {
                square if square.is_spacer() && follows_wide => Cell::tail(style),
                // It keeps a tab in the blank cell where one began, for copying.
                square if square.is_bg_only() || "\0\t".contains(square.c()) => {
                    Cell::new(' ', style)
                }
                _ => Cell::from_text(&String::from_iter(grid.cell_text(theirs)), style),
            };
        }
        let Pos { row, col } = grid.cursor.pos;
        screen.cursor = Point { row: row.0.max(0) as usize, col: col.0 };
        screen
    }

    fn state(&self, name: &str) -> Option<String> {
        match name {
            "title" => Some(self.term.title.clone()),
            "icon_label" => None,
            _ => self.desktop.state(name),
        }
    }

    fn version(&self) -> Option<String> {
        Some("rio-vt 0.5".into())
    }
}
