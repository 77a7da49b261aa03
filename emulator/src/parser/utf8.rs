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

/// The whole, well-formed graphic characters at the start of some bytes.
#[derive(Clone)]
pub struct Graphics<'a>(pub(super) &'a [u8]);

impl Graphics<'_> {
    /// How many bytes are left, of any kind.
    pub fn remaining(&self) -> usize {
        self.0.len()
    }
}

impl Iterator for Graphics<'_> {
    type Item = char;

    #[inline]
    fn next(&mut self) -> Option<char> {
        let join = |first: u8, rest: &[u8]| {
            rest.iter().fold(u32::from(first), |code, byte| code << 6 | u32::from(byte & 0x3f))
        };
        let (code, smallest, length) = match *self.0 {
            [a @ b' '..0x7f, ..] => (a.into(), 0, 1),
            [a @ 0xc0..0xe0, b @ 0x80..0xc0, ..] => (join(a & 0x1f, &[b]), 0xa0, 2),
            [a @ 0xe0..0xf0, b @ 0x80..0xc0, c @ 0x80..0xc0, ..] => {
                (join(a & 0x0f, &[b, c]), 0x800, 3)
            }
            [a @ 0xf0..0xf8, b @ 0x80..0xc0, c @ 0x80..0xc0, d @ 0x80..0xc0, ..] => {
                (join(a & 0x07, &[b, c, d]), 0x1_0000, 4)
            }
            _ => return None,
        };
        let c = char::from_u32(code).filter(|_| code >= smallest)?;
        self.0 = &self.0[length..];
        Some(c)
    }
}
