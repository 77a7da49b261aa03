//! A picture of a terminal's screen: what the reference expects, or what a channel saw.

mod aspects;
mod cell;
mod contents;
mod geometry;
mod json;
mod style;

pub use aspects::Aspects;
pub use cell::Cell;
pub use contents::Screen;
pub use geometry::{LineSize, Point, Size};
pub use style::{Attributes, Colour, Style, Underline};
