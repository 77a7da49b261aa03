//! The numeric parameters of a sequence.

const CAPACITY: usize = 128;
const ABSENT: i32 = -1;

/// Parameters and sub-parameters, in order. Values stop at 65535.
#[derive(Clone, Debug)]
pub struct Params {
    values: [i32; CAPACITY],
    len: usize,
    /// A bit for each that a colon joins to the one before.
    subs: u128,
}

impl Default for Params {
    fn default() -> Self {
        Self::NONE
    }
}

impl Params {
    pub(super) const NONE: Self = Self { values: [ABSENT; CAPACITY], len: 0, subs: 0 };

    /// How many there are, empty ones included.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether the sequence had none.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The value at `index`, unless it was left out.
    #[inline]
    pub fn get(&self, index: usize) -> Option<u16> {
        let value = if index < self.len { self.values[index % CAPACITY] } else { ABSENT };
        (value >= 0).then_some(value as u16)
    }

    /// From `index` on, a bit for each that a colon joins to the one before.
    #[inline]
    pub(crate) fn subs_from(&self, index: usize) -> u64 {
        if self.subs == 0 { 0 } else { self.subs.checked_shr(index as u32).unwrap_or(0) as u64 }
    }

    pub(super) fn clear(&mut self) {
        (self.len, self.subs) = (0, 0);
    }

    pub(super) fn replace_last(&mut self, value: u16) {
        *self.last() = value.into();
    }

    pub(super) fn take_colons_of(&mut self, other: &Self) {
        self.subs = other.subs;
    }

    #[inline]
    fn last(&mut self) -> &mut i32 {
        if self.len == 0 {
            (self.values[0], self.len) = (ABSENT, 1);
        }
        &mut self.values[(self.len - 1) % CAPACITY]
    }

    /// Takes the digits and separators at the start of `bytes`, and says how many. Past `limit`,
    /// separators are dropped and digits run on in the last parameter, as in xterm.
    #[inline]
    pub(super) fn read(&mut self, bytes: &[u8], limit: usize) -> usize {
        if !matches!(bytes.first(), Some(b'0'..=b';')) {
            return 0;
        }
        let (mut value, mut taken, limit) = (*self.last(), 0, limit.min(CAPACITY));
        for byte in bytes {
            match byte.wrapping_sub(b'0') {
                digit @ ..10 => value = (value.max(0) * 10 + i32::from(digit)).min(0xffff),
                10 | 11 if self.len < limit => {
                    self.values[(self.len - 1) % CAPACITY] = std::mem::replace(&mut value, ABSENT);
                    if *byte == b':' {
                        self.subs |= 1 << self.len;
                    }
                    self.len += 1;
                }
                10 | 11 => {}
                _ => break,
            }
            taken += 1;
        }
        *self.last() = value;
        taken
    }

    /// A character of a quoted string, which counts as a parameter of its own.
    pub(super) fn quoted(&mut self, byte: u8, limit: usize) {
        if *self.last() != ABSENT {
            self.read(b";", limit);
        }
        *self.last() = byte.into();
        self.subs &= !(1 << (self.len - 1));
    }
}
