//! Reading a state that the catalogue names, such as a mode or the title.

#[cfg(feature = "x11")]
mod desktop;
pub mod held_frame;
mod lookup;
pub mod passed_through;
mod reader;
mod reported;

pub use lookup::readers;
#[cfg(feature = "x11")]
pub use reader::Probe;
pub use reader::{StateReader, Trust};
pub use reported::{mode_query, mode_value};
