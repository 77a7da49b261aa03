//! Terminals that are Rust libraries.

#[cfg(feature = "lib-alacritty")]
mod alacritty;
#[cfg(any(feature = "lib-alacritty", feature = "lib-vt100", feature = "lib-wezterm"))]
mod attributes;
mod bundled;
mod reference;
#[cfg(feature = "lib-vt100")]
mod vt100;
#[cfg(feature = "lib-wezterm")]
mod wezterm;

pub use bundled::{BUNDLED, find};
pub use reference::Reference;
