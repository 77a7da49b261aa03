//! What the bundled libraries share.

use vtproof_emulator::Attributes;

/// The attributes that are on.
pub fn attributes<const N: usize>(flags: [(Attributes, bool); N]) -> Attributes {
    flags.into_iter().filter(|(_, is_on)| *is_on).map(|(attribute, _)| attribute).collect()
}
