//! A complete control function, as the parser hands it over.

use vtproof_specs::syntax::{Introducer, MAX_INTERMEDIATES, Shape};

use super::Params;

/// What identifies a function, apart from its parameters and its string.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Key {
    pub introducer: Introducer,
    /// One of `<`, `=`, `>` and `?`, or 0.
    pub marker: u8,
    /// The intermediate bytes, the last of them lowest.
    pub intermediates: u32,
    /// 0 for a string that has no header.
    pub final_byte: u8,
}

impl Key {
    pub(crate) const fn bare(introducer: Introducer) -> Self {
        Self { introducer, marker: 0, intermediates: 0, final_byte: 0 }
    }

    pub(crate) fn of(shape: &Shape) -> Self {
        let mut key = Self::bare(shape.introducer);
        key.marker = shape.marker.unwrap_or(0);
        key.final_byte = shape.final_byte.unwrap_or(0);
        shape.intermediates.iter().for_each(|&byte| key.push_intermediate(byte));
        key
    }

    /// With one intermediate too many, the key is one that no entry can have.
    pub(super) fn push_intermediate(&mut self, byte: u8) {
        if self.intermediates >> (8 * MAX_INTERMEDIATES) == 0 {
            self.intermediates = self.intermediates << 8 | u32::from(byte);
        }
    }
}

/// A control, escape sequence, control sequence or string.
#[derive(Clone, Copy, Debug)]
pub struct Sequence<'a> {
    pub key: Key,
    pub params: &'a Params,
    /// The string, after any header.
    pub text: &'a [u8],
    /// BEL or ST in its 7-bit form, for a string.
    pub terminator: &'static [u8],
}

impl Sequence<'static> {
    #[inline]
    pub(crate) fn control(byte: u8) -> Self {
        let key = Key { final_byte: byte, ..Key::bare(Introducer::Control) };
        Self { key, params: &Params::NONE, text: &[], terminator: &[] }
    }
}
