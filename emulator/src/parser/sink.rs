//! The interface between the parser and a terminal.

use super::{Graphics, Key, Sequence};

/// How bytes are to be read. A sequence may change these for the bytes after it.
#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub utf8: bool,
    pub c1_controls: bool,
    /// No byte after ESC begins a control sequence or a string.
    pub vt52: bool,
    /// Even a control is final after ESC, and the only string is an OSC that ends with BEL.
    pub tek: bool,
    pub quoted_params: bool,
    pub max_params: usize,
}

impl Options {
    #[inline]
    pub(super) fn has_csi(self) -> bool {
        !self.vt52 && !self.tek
    }
}

/// Receives what the parser finds.
pub trait Sink {
    /// The options now in force.
    fn options(&self) -> Options;

    /// A run of printable ASCII.
    fn ascii(&mut self, run: &[u8]);

    /// Any other graphic character.
    fn print(&mut self, c: char);

    /// May take characters from a run in UTF-8, as a quicker way than the two above. Says how many
    /// bytes it took.
    fn text(&mut self, _run: &mut Graphics) -> usize {
        0
    }

    /// A complete function.
    fn dispatch(&mut self, sequence: Sequence<'_>);

    /// A C0 control or DEL.
    fn control(&mut self, byte: u8) {
        self.dispatch(Sequence::control(byte));
    }

    /// A malformed sequence has been skipped.
    fn skipped(&mut self) {}

    /// How many characters follow this start, if a count ends it instead of a terminator.
    fn fixed_length(&self, _key: Key, _start: &[u8]) -> Option<usize> {
        None
    }

    /// Takes bytes that are not to be parsed, and says how many.
    fn divert(&mut self, _bytes: &[u8]) -> usize {
        0
    }
}
