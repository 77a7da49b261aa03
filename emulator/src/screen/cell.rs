//! One character position.

use unicode_normalization::char::compose;

use super::store::Store;
use super::{Attributes, Colour, Link, Style, Underline};

const BITS: u32 = 21;
const MASK: u64 = (1 << BITS) - 1;
/// Beyond Unicode, so that it is no character.
const TAIL: u64 = MASK;
/// From here on, a cell's mark is the number of a list of marks.
const LISTS: u32 = char::MAX as u32 + 1;
/// In place of a link's number, this and the number of a tile of a picture.
const TILE: u32 = 1 << BITS;
const MAX_MARKS: usize = 31;

static MARKS: Store<Vec<char>> = Store::new();

/// A grapheme cluster of up to 32 code points, and its style. All but the first, the base, are
/// called marks here. A wide cluster is followed by a [tail](Cell::tail).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Cell {
    /// From the lowest bits up: the base, the mark and the number of the link. Each is 0 if there is none.
    codes: u64,
    pub style: Style,
}

impl Cell {
    pub(crate) const MAX_TILES: usize = TILE as usize;

    /// A cell that holds one character.
    #[inline]
    pub fn new(base: char, style: Style) -> Self {
        Self { codes: base.into(), style }
    }

    /// A cell that holds a base character and its marks.
    pub fn from_text(text: &str, style: Style) -> Self {
        let mut chars = text.chars();
        let mut cell = Self::new(chars.next().unwrap_or('\0'), style);
        chars.for_each(|mark| cell.combine(mark, MAX_MARKS));
        cell
    }

    /// The right half of a wide character.
    pub fn tail(style: Style) -> Self {
        Self { codes: TAIL, style }
    }

    /// Whether this is the right half of a wide character.
    #[inline]
    pub fn is_tail(&self) -> bool {
        self.codes & MASK == TAIL
    }

    /// Whether it shows no character.
    pub fn is_blank(&self) -> bool {
        let text = self.linked_to(0).codes;
        text == 0 || text == u64::from(' ') || self.has(Attributes::CONCEALED)
    }

    /// The base character: a space if the cell is erased, and none for a tail.
    pub fn base(&self) -> Option<char> {
        if self.is_erased() { Some(' ') } else { char::from_u32((self.codes & MASK) as u32) }
    }

    /// The rest of its cluster.
    pub fn marks(&self) -> impl Iterator<Item = char> + use<> {
        let code = (self.codes >> BITS & MASK) as u32;
        let list = code.checked_sub(LISTS).and_then(|number| MARKS.get(number));
        char::from_u32(code)
            .filter(|_| code != 0)
            .into_iter()
            .chain(list.into_iter().flatten().copied())
    }

    pub(crate) fn has_marks(&self) -> bool {
        self.codes >> BITS & MASK != 0
    }

    /// Where it leads, if it is a link and that is known.
    pub fn link(&self) -> Option<&'static Link> {
        Link::numbered((self.codes >> (2 * BITS)) as u32).filter(|_| self.has(Attributes::LINK))
    }

    /// The same cell as a link to this.
    pub fn with_link(mut self, link: Link) -> Self {
        self.style.attributes |= Attributes::LINK;
        self.linked_to(link.number())
    }

    #[inline]
    pub(crate) fn linked_to(mut self, number: u32) -> Self {
        self.codes = self.codes & !(!0 << (2 * BITS)) | u64::from(number) << (2 * BITS);
        self
    }

    /// The tile of a picture that covers it. No [`Screen`](super::Screen) has such cells.
    pub(crate) fn tile(&self) -> Option<u32> {
        ((self.codes >> (2 * BITS)) as u32).checked_sub(TILE)
    }

    pub(crate) fn under_tile(self, tile: u32) -> Self {
        self.linked_to(TILE + tile)
    }

    pub(crate) fn without_tile(self) -> Self {
        if self.tile().is_some() { self.linked_to(0) } else { self }
    }

    /// Whether it holds neither text nor a tile.
    pub(crate) fn is_empty(&self) -> bool {
        self.is_erased() && self.tile().is_none()
    }

    /// The same cell with another character.
    #[inline]
    pub(crate) fn showing(self, base: char) -> Self {
        Self { codes: self.codes & !0 << (2 * BITS) | u64::from(base), ..self }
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

    /// Adds a mark, unless it has the `most` already. A pair that has a precomposed form takes it,
    /// so that both spellings are equal.
    pub(crate) fn combine(&mut self, mark: char, most: usize) {
        let Some(base) = self.base() else { return };
        let marks = match (self.marks().count(), compose(base, mark)) {
            (0, Some(composed)) => return *self = self.showing(composed),
            (held, _) if held >= most.min(MAX_MARKS) => None,
            (0, _) => Some(mark.into()),
            (held, _) => {
                let list = self.marks().chain([mark]).collect();
                MARKS.number(list, size_of::<char>() * (held + 1)).map(|number| LISTS + number)
            }
        };
        if let Some(marks) = marks {
            self.codes = self.codes & !(MASK << BITS) | u64::from(marks) << BITS;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn clusters_that_differ_only_at_their_end_are_unequal() {
        let [girl, boy] = ["👨‍👩‍👧", "👨‍👩‍👦"].map(|it| Cell::from_text(it, Style::default()));
        assert_ne!(girl, boy);
        assert_eq!(String::from_iter(girl.chars()), "👨‍👩‍👧");
        assert_eq!(girl, Cell::from_text("👨‍👩‍👧", Style::default()));
    }

    #[test]
    fn a_cluster_is_cut_after_32_code_points() {
        let cell = Cell::from_text(&format!("x{}", "\u{301}".repeat(99)), Style::default());
        assert_eq!(cell.chars().count(), 32);
    }
}
