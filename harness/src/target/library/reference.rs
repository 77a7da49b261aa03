//! The reference as a target.

use std::sync::Arc;

use vtproof_emulator::{Aspects, Bitmap, Line, Program, Screen, Size, Terminal};
use vtproof_specs::{Action, Event};

use crate::target::emulator::Emulator;

pub struct Reference(Terminal);

impl Reference {
    pub fn new(program: Arc<Program>) -> Self {
        Self(Terminal::new(program, Size::DEFAULT))
    }
}

impl Emulator for Reference {
    fn sees(&self) -> Aspects {
        Aspects::all()
    }

    fn reset(&mut self, size: Size) {
        self.0 = Terminal::new(self.0.program().clone(), size);
    }

    fn feed(&mut self, bytes: &[u8]) -> Vec<u8> {
        self.0.feed(bytes);
        self.0.take_replies()
    }

    fn takes_input(&self) -> bool {
        true
    }

    fn input(&mut self, event: &Event) -> Vec<u8> {
        self.0.act(event);
        self.0.take_replies()
    }

    fn can_resize(&self) -> bool {
        true
    }

    fn resize(&mut self, size: Size) -> Vec<u8> {
        self.input(&Action::Resize { rows: Some(size.rows()), cols: Some(size.cols()) }.into())
    }

    fn history(&self) -> Option<Vec<Line>> {
        Some(self.0.history())
    }

    fn picture(&self) -> Option<Bitmap> {
        let (size, [width, height]) = (self.0.size(), self.0.cell_size());
        let blank = || Bitmap::new(size.cols() * width, size.rows() * height);
        Some(self.0.pictures().map_or_else(blank, |it| it.flattened()))
    }

    fn screen(&self) -> Screen {
        self.0.screen()
    }

    fn state(&self, name: &str) -> Option<String> {
        self.0.state(name)
    }

    fn version(&self) -> Option<String> {
        Some(concat!("vtproof ", env!("CARGO_PKG_VERSION")).into())
    }
}
