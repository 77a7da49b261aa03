//! The names that keys have in events and in a `KEY` syntax.

use std::collections::HashSet;
use std::sync::LazyLock;

use xkeysym::Keysym;

/// The upper halves of the keysyms that have names: the core set, Unicode, and the vendors' sets.
const KEYSYM_BLOCKS: [u32; 6] = [0x0000, 0x0100, 0x1000, 0x1004, 0x1005, 0x1008];

/// `xkeysym` only maps numbers to names, which it spells as in C: `XK_Return`, `XF86XK_Copy`.
static KEYSYM_NAMES: LazyLock<HashSet<String>> = LazyLock::new(|| {
    (KEYSYM_BLOCKS.into_iter())
        .flat_map(|block| block << 16..(block + 1) << 16)
        .map(Keysym::new)
        .filter(|keysym| *keysym != Keysym::NoSymbol)
        .filter_map(|keysym| Some(keysym.name()?.replacen("XK_", "", 1)))
        .collect()
});

/// Whether a key has this name: one graphic ASCII character, or an X keysym's name.
///
/// A keysym with several names is known by its first alone (`Prior`, not `Page_Up`), since entries
/// and adapters compare names. A key that exists may still be missing from a target's keyboard.
pub fn key_exists(name: &str) -> bool {
    matches!(name.as_bytes(), [byte] if byte.is_ascii_graphic()) || KEYSYM_NAMES.contains(name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn characters_and_keysym_names_exist() {
        for name in ["a", "\\", "space", "Return", "KP_0", "F35", "Prior", "XF86Copy", "SunProps"] {
            assert!(key_exists(name), "{name}");
        }
    }

    #[test]
    fn misspellings_and_second_names_do_not() {
        for name in ["", " ", "Retrun", "return", "XK_Return", "F36", "Page_Up", "NoSymbol"] {
            assert!(!key_exists(name), "{name}");
        }
    }
}
