//! The reference terminal. Bytes go through the [`parser`]; each sequence runs the effect of its
//! entry in the catalogue, compiled to a [`Program`]; a [`Terminal`] holds the state that results.
//!
//! ```
//! use vtproof_emulator::{Program, Size, Terminal};
//! use vtproof_specs::Catalogue;
//!
//! let program = Program::compile(Catalogue::load(&[])?.into(), "xterm")?;
//! let mut terminal = Terminal::new(program, Size::DEFAULT);
//! terminal.feed(b"abcdef\x1b[1;3H\x1b[2@");
//! assert_eq!(terminal.screen().row_text(0), "ab  cdef");
//! # Ok::<(), vtproof_specs::Error>(())
//! ```

mod builtins;
mod drawing;
mod machine;
pub mod parser;
mod picture;
mod program;
mod screen;
mod state;
mod terminal;

pub use drawing::{Dashes, Mark};
#[doc(hidden)]
pub use machine::foresight::Call;
pub use machine::trace::Piece;
pub use picture::{Bitmap, Pictures, Rgba};
pub use program::Program;
pub use screen::{
    Aspects, Attributes, Cell, Colour, HistoryState, Line, LineSize, Link, Point, Screen,
    SharedRows, Size, Style, Underline,
};
pub use terminal::Terminal;
