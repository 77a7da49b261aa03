//! A picture of a terminal's screen: what the reference expects, or what a channel saw.

mod aspects;
mod cell;
mod contents;
mod geometry;
mod json;
mod line;
mod link;
mod named;
mod store;
mod style;

pub use aspects::Aspects;
pub use cell::Cell;
pub use contents::{Screen, SharedRows};
pub use geometry::{LineSize, Point, Size};
pub use line::Line;
pub use link::Link;
pub use named::HistoryState;
pub use style::{Attributes, Colour, Style, Underline};
