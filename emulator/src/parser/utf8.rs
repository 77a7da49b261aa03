//! UTF-8 decoding that carries a partial character from one write to the next.

/// What a byte amounts to.
pub(super) enum Decoded {
    Pending,
    Char(char),
    /// The character in progress was cut short. The byte has not been consumed.
    Interrupted,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Utf8 {
    code: u32,
    missing: u8,
    smallest: u32,
}

impl Utf8 {
    #[inline]
    pub fn is_idle(&self) -> bool {
        self.missing == 0
    }

    #[inline]
    pub fn push(&mut self, byte: u8) -> Decoded {
        let bits = u32::from(byte);
        if self.missing > 0 {
            if byte & 0xc0 != 0x80 {
                self.missing = 0;
                return Decoded::Interrupted;
            }
            self.code = self.code << 6 | bits & 0x3f;
            self.missing -= 1;
            if self.missing > 0 {
                return Decoded::Pending;
            }
            let valid = char::from_u32(self.code).filter(|_| self.code >= self.smallest);
            return Decoded::Char(valid.unwrap_or(char::REPLACEMENT_CHARACTER));
        }
        (self.code, self.missing, self.smallest) = match byte {
            0x00..=0x7f => return Decoded::Char(byte.into()),
            0xc0..=0xdf => (bits & 0x1f, 1, 0x80),
            0xe0..=0xef => (bits & 0x0f, 2, 0x800),
            0xf0..=0xf7 => (bits & 0x07, 3, 0x1_0000),
            _ => return Decoded::Char(char::REPLACEMENT_CHARACTER),
        };
        Decoded::Pending
    }
}
