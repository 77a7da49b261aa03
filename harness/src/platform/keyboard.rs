//! The keyboard of the private display, which has every key that the catalogue names.

use std::path::PathBuf;

use super::scratch::Scratch;
use crate::model::Outcome;

const FILES: [(&str, &str); 3] = [
    ("keymap", include_str!("../../xkb/keymap")),
    ("rules/evdev", include_str!("../../xkb/rules/evdev")),
    ("symbols/vtproof", include_str!("../../xkb/symbols/vtproof")),
];

/// Writes its XKB files, and gives their directory.
pub fn unpack(scratch: &Scratch) -> Outcome<PathBuf> {
    for (name, content) in FILES {
        scratch.write(&format!("xkb/{name}"), content)?;
    }
    Ok(scratch.path().join("xkb"))
}
