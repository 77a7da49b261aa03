//! One character position.

use unicode_normalization::char::compose;

use super::{Attributes, Colour, Style, Underline};

const BITS: u32 = 21;
const MASK: u64 = (1 << BITS) - 1;
/// Beyond Unicode, so that it is no character.
const TAIL: u64 = MASK;

/// A character with up to two combining marks (as many as xterm keeps), and its style. A wide
/// character is followed by a [tail](Cell::tail).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Cell {
    /// Three code points, the base lowest; 0 where nothing has been written.
    codes: u64,
    pub style: Style,
}

impl Cell {
    /// A cell that holds one character.
    #[inline]
    pub fn new(base: char, style: Style) -> Self {
        Self { codes: base.into(), style }
    }

    /// A cell that holds a base character and its marks.
    pub fn from_text(text: &str, style: Style) -> Self {
        let mut chars = text.chars();
        let mut cell = Self::new(chars.next().unwrap_or('\0'), style);
        chars.for_each(|mark| cell.combine(mark));
        cell
    }

    /// The right half of a wide character.
    pub fn tail(style: Style) -> Self {
        Self { codes: TAIL, style }
    }

    /// Whether this is the right half of a wide character.
    #[inline]
    pub fn is_tail(&self) -> bool {
        self.codes == TAIL
    }

    /// Whether it shows no character.
    pub fn is_blank(&self) -> bool {
        self.codes == 0 || self.codes == u64::from(' ') || self.has(Attributes::CONCEALED)
    }

    /// The base character: a space if the cell is erased, and none for a tail.
    pub fn base(&self) -> Option<char> {
        if self.is_erased() { Some(' ') } else { char::from_u32((self.codes & MASK) as u32) }
    }

    /// Its combining marks.
    pub fn marks(&self) -> impl Iterator<Item = char> + use<> {
        let codes = [self.codes >> BITS & MASK, self.codes >> (2 * BITS)];
        codes.into_iter().filter(|code| *code != 0).filter_map(|code| char::from_u32(code as u32))
    }

    /// The base and its marks.
    pub fn chars(&self) -> impl Iterator<Item = char> + use<> {
        self.base().into_iter().chain(self.marks())
    }

    /// The cell as it looks. Terminals differ in what they store of a style that has nothing to
    /// act on, such as the foreground of a blank, and nobody can see that.
    pub fn visible(&self) -> Self {
        let mut style = self.style;
        style.attributes -= Attributes::PROTECTED | Attributes::CONCEALED;
        if style.underline == Underline::None {
            style.underline_colour = Colour::Default;
        }
        if !self.is_blank() {
            return self.restyled(style);
        }
        style.attributes &= Attributes::INVERSE | Attributes::STRIKE | Attributes::OVERLINE;
        if style.attributes.is_empty() && style.underline == Underline::None {
            style.fg = Colour::Default;
        }
        Self::new(' ', style)
    }

    pub(super) fn restyled(mut self, style: Style) -> Self {
        self.style = style;
        self
    }

    pub(crate) fn is_erased(&self) -> bool {
        self.codes & MASK == 0
    }

    #[inline]
    pub(crate) fn has(&self, attributes: Attributes) -> bool {
        self.style.attributes.intersects(attributes)
    }

    /// Adds a mark. A pair that has a precomposed form takes it, so that both spellings are equal.
    pub(crate) fn combine(&mut self, mark: char) {
        let Some(base) = self.base() else { return };
        match (self.marks().count(), compose(base, mark)) {
            (0, Some(composed)) => self.codes = composed.into(),
            (held @ ..2, _) => self.codes |= u64::from(mark) << (BITS * (held as u32 + 1)),
            _ => {}
        }
    }
}
