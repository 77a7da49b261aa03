//! What the bundled libraries share.

use vtproof_emulator::Attributes;
use vtproof_reports::Base64;

/// The rows of history that a library is given, as many as the reference has.
pub const HISTORY_ROWS: usize = 1000;

/// The attributes that are on.
pub fn attributes<const N: usize>(flags: [(Attributes, bool); N]) -> Attributes {
    flags.into_iter().filter(|(_, is_on)| *is_on).map(|(attribute, _)| attribute).collect()
}

/// A mode, as a state.
pub fn mode(is_set: bool) -> Option<String> {
    Some(if is_set { "set" } else { "reset" }.into())
}

/// A write, cut after each byte that may end a string. A colour is looked up when its query is
/// answered, so that must be before the next string sets it.
pub fn up_to_each_terminator(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    bytes.split_inclusive(|byte| b"\x07\\".contains(byte))
}

/// What a library hands to the program around it.
#[derive(Default)]
pub struct Desktop {
    pub title: String,
    pub icon_label: String,
    pub clipboard: String,
    #[cfg(feature = "lib-wezterm")]
    pub notification: String,
}

impl Desktop {
    pub fn state(&self, name: &str) -> Option<String> {
        match name {
            "title" => Some(self.title.clone()),
            "icon_label" => Some(self.icon_label.clone()),
            "clipboard" => Some(Base64(self.clipboard.clone().into()).to_string()),
            _ => None,
        }
    }
}
