//! The numeric parameters of a sequence.

const CAPACITY: usize = 128;

#[derive(Clone, Copy, Debug, Default)]
struct Param {
    value: u16,
    given: bool,
    sub: bool,
}

/// Parameters and sub-parameters, in order. Values stop at 65535.
#[derive(Clone, Debug)]
pub struct Params {
    items: [Param; CAPACITY],
    len: usize,
}

impl Default for Params {
    fn default() -> Self {
        Self::NONE
    }
}

impl Params {
    pub(super) const NONE: Self =
        Self { items: [Param { value: 0, given: false, sub: false }; CAPACITY], len: 0 };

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
        self.items[..self.len].get(index).filter(|param| param.given).map(|param| param.value)
    }

    /// Whether a colon joins the parameter at `index` to the one before.
    #[inline]
    pub fn is_sub(&self, index: usize) -> bool {
        self.items[..self.len].get(index).is_some_and(|param| param.sub)
    }

    pub(super) fn clear(&mut self) {
        self.len = 0;
    }

    #[inline]
    fn last(&mut self) -> &mut Param {
        if self.len == 0 {
            self.items[0] = Param::default();
            self.len = 1;
        }
        &mut self.items[self.len - 1]
    }

    #[inline]
    pub(super) fn digit(&mut self, digit: u8) {
        let param = self.last();
        param.value = (u32::from(param.value) * 10 + u32::from(digit)).min(0xffff) as u16;
        param.given = true;
    }

    /// Past `limit`, separators are dropped and digits run on in the last parameter, as in xterm.
    #[inline]
    pub(super) fn separator(&mut self, sub: bool, limit: usize) {
        self.last();
        if self.len < limit.min(CAPACITY) {
            self.items[self.len] = Param { sub, ..Param::default() };
            self.len += 1;
        }
    }

    /// A character of a quoted string, which counts as a parameter of its own.
    pub(super) fn quoted(&mut self, byte: u8, limit: usize) {
        if self.last().given {
            self.separator(false, limit);
        }
        *self.last() = Param { value: byte.into(), given: true, sub: false };
    }
}
