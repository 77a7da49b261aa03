//! The private X server's frames, keyboard, pointer and selections.

mod client;
pub mod frame;
mod robot;
mod selection;

pub use client::Display;
pub use robot::{Layout, Robot};
