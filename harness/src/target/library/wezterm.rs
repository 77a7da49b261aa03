//! The crate `tattoy-wezterm-term`: the Tattoy project's fork of `wezterm-term`, WezTerm's core.

use std::io::Write;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex};

use tattoy_wezterm_term as wez;
use vtproof_emulator::{
    Aspects, Attributes, Cell, Colour, Line, LineSize, Link, Point, Screen, Size, Style, Underline,
};
use vtproof_specs::Event;
use wez::color::{ColorAttribute, ColorPalette};

use super::shared::{Desktop, attributes, mode};
use super::wezterm_input::{self, Pointer};
use crate::platform::lock;
use crate::target::emulator::Emulator;

const FENCE: &str = "end-of-replies";

pub struct WezTerm {
    terminal: wez::Terminal,
    written: Receiver<Vec<u8>>,
    window: Window,
    pointer: Pointer,
    size: Size,
}

#[derive(Debug)]
struct Settings;

impl wez::TerminalConfiguration for Settings {
    fn color_palette(&self) -> ColorPalette {
        ColorPalette::default()
    }

    fn enable_title_reporting(&self) -> bool {
        true
    }
}

struct Host(Sender<Vec<u8>>);

impl Write for Host {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.send(bytes.into()).map(|()| bytes.len()).map_err(std::io::Error::other)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

#[derive(Clone, Default)]
struct Window(Arc<Mutex<Desktop>>);

impl wez::Clipboard for Window {
    fn set_contents(
        &self,
        to: wez::ClipboardSelection,
        text: Option<String>,
    ) -> anyhow::Result<()> {
        if to == wez::ClipboardSelection::Clipboard {
            lock(&self.0).clipboard = text.unwrap_or_default();
        }
        Ok(())
    }
}

impl wez::AlertHandler for Window {
    fn alert(&mut self, alert: wez::Alert) {
        match alert {
            wez::Alert::WindowTitleChanged(title) => lock(&self.0).title = title,
            wez::Alert::ToastNotification { title, body, .. } => {
                lock(&self.0).notification =
                    Vec::from_iter(title.into_iter().chain([body])).join(": ");
            }
            wez::Alert::IconTitleChanged(label) => {
                lock(&self.0).icon_label = label.unwrap_or_default()
            }
            _ => {}
        }
    }
}

impl WezTerm {
    pub fn new(size: Size) -> Self {
        let (sender, written) = channel();
        let mut terminal = wez::Terminal::new(
            in_pixels(size),
            Arc::new(Settings),
            "WezTerm",
            "0",
            Box::new(Host(sender)),
        );
        let window = Window::default();
        terminal.set_clipboard(&(Arc::new(window.clone()) as _));
        terminal.set_notification_handler(Box::new(window.clone()));
        Self { terminal, written, window, pointer: Pointer::default(), size }
    }

    /// Its replies pass through a thread. A paste takes the same way and leaves the parser alone,
    /// so it marks their end.
    fn take_written(&mut self) -> Vec<u8> {
        let is_bracketed = self.terminal.bracketed_paste_enabled();
        let fence = if is_bracketed { format!("\x1b[200~{FENCE}\x1b[201~") } else { FENCE.into() };
        let mut replies = Vec::new();
        if self.terminal.send_paste(FENCE).is_ok() {
            while !replies.ends_with(fence.as_bytes())
                && let Ok(more) = self.written.recv()
            {
                replies.extend(more);
            }
        }
        replies.truncate(replies.len().saturating_sub(fence.len()));
        replies
    }
}

impl Emulator for WezTerm {
    fn sees(&self) -> Aspects {
        Aspects::all()
    }

    fn reset(&mut self, size: Size) {
        *self = Self::new(size);
    }

    fn feed(&mut self, bytes: &[u8]) -> Vec<u8> {
        self.terminal.advance_bytes(bytes);
        self.take_written()
    }

    fn takes_input(&self) -> bool {
        true
    }

    /// An event that it refuses sends nothing.
    fn input(&mut self, event: &Event) -> Vec<u8> {
        let _ = wezterm_input::act(&mut self.terminal, &mut self.pointer, event);
        self.take_written()
    }

    fn state(&self, name: &str) -> Option<String> {
        match name {
            "DECSCNM" => mode(self.terminal.get_reverse_video()),
            "working_directory" => {
                Some(self.terminal.get_current_dir().map(ToString::to_string).unwrap_or_default())
            }
            "progress" => Some(match self.terminal.get_progress() {
                wez::Progress::None => "none".into(),
                wez::Progress::Percentage(part) => format!("running {part}"),
                wez::Progress::Error(part) => format!("failed {part}"),
                wez::Progress::Indeterminate => "busy".into(),
            }),
            "notification" => Some(lock(&self.window.0).notification.clone()),
            _ => lock(&self.window.0).state(name),
        }
    }

    fn can_resize(&self) -> bool {
        true
    }

    fn resize(&mut self, size: Size) -> Vec<u8> {
        self.terminal.resize(in_pixels(size));
        self.size = size;
        self.take_written()
    }

    fn history(&self) -> Option<Vec<Line>> {
        let screen = self.terminal.screen();
        let line = |line: &wez::Line| {
            Line::new(cells(line, self.size.cols()), line.last_cell_was_wrapped())
        };
        Some(screen.lines_in_phys_range(0..screen.phys_row(0)).iter().map(line).collect())
    }

    fn screen(&self) -> Screen {
        let (theirs, mut screen) = (self.terminal.screen(), Screen::new(self.size));
        let lines = theirs.lines_in_phys_range(theirs.phys_range(&(0..self.size.rows() as i64)));
        for (row, line) in lines.iter().enumerate() {
            screen.row_mut(row).copy_from_slice(&cells(line, self.size.cols()));
            let size = match () {
                () if line.is_double_height_top() => LineSize::DoubleTop,
                () if line.is_double_height_bottom() => LineSize::DoubleBottom,
                () if line.is_double_width() => LineSize::DoubleWidth,
                () => LineSize::Single,
            };
            screen.set_line_size(row, size);
        }
        let cursor = self.terminal.cursor_pos();
        screen.cursor =
            Point { row: cursor.y.max(0) as usize, col: cursor.x.min(self.size.cols() - 1) };
        screen
    }

    fn version(&self) -> Option<String> {
        Some("tattoy-wezterm-term 0.1.0-fork.5".into())
    }
}

fn in_pixels(size: Size) -> wez::TerminalSize {
    let (rows, cols) = (size.rows(), size.cols());
    wez::TerminalSize { rows, cols, pixel_width: cols * 8, pixel_height: rows * 16, dpi: 96 }
}

fn cells(line: &wez::Line, cols: usize) -> Vec<Cell> {
    let mut cells = vec![Cell::default(); cols];
    for theirs in line.visible_cells() {
        let mut cell = Cell::from_text(theirs.str(), style(theirs.attrs()));
        if let Some(link) = theirs.attrs().hyperlink() {
            cell = cell.with_link(Link::new(
                link.uri(),
                link.params().get("id").cloned().unwrap_or_default(),
            ));
        }
        let halves = std::iter::once(cell).chain(std::iter::repeat(Cell::tail(cell.style)));
        let ours = cells.iter_mut().skip(theirs.cell_index()).take(theirs.width());
        ours.zip(halves).for_each(|(ours, half)| *ours = half);
    }
    cells
}

fn style(cell: &wez::CellAttributes) -> Style {
    let colour = |colour| match colour {
        ColorAttribute::Default => Colour::Default,
        ColorAttribute::PaletteIndex(index) => Colour::Indexed(index),
        ColorAttribute::TrueColorWithDefaultFallback(rgb)
        | ColorAttribute::TrueColorWithPaletteFallback(rgb, _) => {
            let byte = |part: f32| (part * 255.0).round() as u8;
            Colour::Rgb(byte(rgb.0), byte(rgb.1), byte(rgb.2))
        }
    };
    Style {
        attributes: attributes([
            (Attributes::BOLD, cell.intensity() == wez::Intensity::Bold),
            (Attributes::FAINT, cell.intensity() == wez::Intensity::Half),
            (Attributes::ITALIC, cell.italic()),
            (Attributes::BLINK, cell.blink() != wez::Blink::None),
            (Attributes::INVERSE, cell.reverse()),
            (Attributes::CONCEALED, cell.invisible()),
            (Attributes::STRIKE, cell.strikethrough()),
            (Attributes::OVERLINE, cell.overline()),
            (Attributes::LINK, cell.hyperlink().is_some()),
        ]),
        underline: match cell.underline() {
            wez::Underline::None => Underline::None,
            wez::Underline::Single => Underline::Single,
            wez::Underline::Double => Underline::Double,
            wez::Underline::Curly => Underline::Curly,
            wez::Underline::Dotted => Underline::Dotted,
            wez::Underline::Dashed => Underline::Dashed,
        },
        fg: colour(cell.foreground()),
        bg: colour(cell.background()),
        underline_colour: colour(cell.underline_color()),
    }
}
