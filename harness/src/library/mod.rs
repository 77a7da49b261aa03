//! Terminals that are Rust libraries.

#[cfg(feature = "lib-alacritty")]
mod alacritty;
mod reference;
#[cfg(feature = "lib-vt100")]
mod vt100;
#[cfg(feature = "lib-wezterm")]
mod wezterm;

pub use reference::Reference;
use vtproof_emulator::{Aspects, Screen, Size};

use crate::{Error, Event};

/// A terminal that can be driven in process.
pub trait Emulator: Send {
    /// What [`Emulator::screen`] reports faithfully, and [`Aspects::REPLIES`] if
    /// [`Emulator::feed`] returns replies. Cases about anything else are `unobservable`.
    fn sees(&self) -> Aspects;

    /// Becomes a new terminal of this size.
    fn reset(&mut self, size: Size);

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

    /// Its name and version, for the result.
    fn version(&self) -> Option<String> {
        None
    }
}

pub type Maker = fn() -> Box<dyn Emulator>;

/// The `lib:` targets.
pub const BUNDLED: &[(&str, Maker)] = &[
    #[cfg(feature = "lib-alacritty")]
    ("alacritty", || Box::new(alacritty::Alacritty::new(Size::DEFAULT))),
    #[cfg(feature = "lib-wezterm")]
    ("wezterm", || Box::new(wezterm::WezTerm::new(Size::DEFAULT))),
    #[cfg(feature = "lib-vt100")]
    ("vt100", || Box::new(vt100::Vt100::new(Size::DEFAULT))),
];

pub fn find(name: &str) -> Result<Maker, Error> {
    let unknown =
        || Error::Usage(format!("this vtproof has no target `lib:{name}`; see `vtproof targets`"));
    BUNDLED.iter().find(|(known, _)| *known == name).map(|(_, make)| *make).ok_or_else(unknown)
}

#[cfg(feature = "lib-vt100")]
fn mode(is_set: bool) -> Option<String> {
    Some(if is_set { "set" } else { "reset" }.into())
}

#[cfg(any(feature = "lib-alacritty", feature = "lib-vt100", feature = "lib-wezterm"))]
fn attributes<const N: usize>(
    flags: [(vtproof_emulator::Attributes, bool); N],
) -> vtproof_emulator::Attributes {
    flags.into_iter().filter(|(_, is_on)| *is_on).map(|(attribute, _)| attribute).collect()
}
