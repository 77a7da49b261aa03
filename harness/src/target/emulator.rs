//! The trait through which a Rust library is tested.

use vtproof_emulator::{Aspects, Bitmap, Line, Screen, Size};
use vtproof_specs::Event;

/// A terminal that can be driven in process.
pub trait Emulator: Send {
    /// What [`Emulator::screen`] reports faithfully, and [`Aspects::REPLIES`] if
    /// [`Emulator::feed`] returns replies. Cases about anything else are `unobservable`.
    fn sees(&self) -> Aspects;

    /// Becomes a new terminal of this size.
    fn reset(&mut self, size: Size);

    /// As [`Emulator::reset`], where its history will not be looked at. The fuzzer is quicker on a
    /// terminal that then keeps none.
    fn reset_without_history(&mut self, size: Size) {
        self.reset(size);
    }

    /// Takes bytes from the host, and returns what it answers.
    fn feed(&mut self, bytes: &[u8]) -> Vec<u8>;

    /// What it shows.
    fn screen(&self) -> Screen;

    /// A mode (`set` or `reset`) or a reading, by its name in the catalogue, where it is known.
    fn state(&self, _name: &str) -> Option<String> {
        None
    }

    /// Whether it has [`Emulator::input`]. Without it, cases about events are `unobservable`.
    fn takes_input(&self) -> bool {
        false
    }

    /// Takes something that the user does, and returns what it sends for that.
    fn input(&mut self, _event: &Event) -> Vec<u8> {
        Vec::new()
    }

    /// The rows that have left the top of its normal screen, the oldest first. Without it, cases
    /// about them are `unobservable`.
    fn history(&self) -> Option<Vec<Line>> {
        None
    }

    /// What shows of its pictures, on a transparent bitmap as large as its cells together. Without
    /// it, cases about pictures are `unobservable`.
    fn picture(&self) -> Option<Bitmap> {
        None
    }

    /// Whether it has [`Emulator::resize`]. Without it, cases that resize are `unobservable`.
    fn can_resize(&self) -> bool {
        false
    }

    /// Changes its size as its window would, and returns what it sends for that.
    fn resize(&mut self, _size: Size) -> Vec<u8> {
        Vec::new()
    }

    /// Its name and version, for the result.
    fn version(&self) -> Option<String> {
        None
    }
}
