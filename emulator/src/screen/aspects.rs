//! The properties of a terminal that can be observed separately, and comparing screens by them.

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use unicode_normalization::UnicodeNormalization;

use super::{Attributes, Cell, Colour, LineSize, Point, Screen, Underline};

bitflags::bitflags! {
    /// What a channel can see, or what a case is about.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Aspects: u32 {
        /// ASCII characters in their cells.
        const TEXT = 1;
        const UNICODE = 1 << 1;
        const WIDE = 1 << 2;
        const COMBINING = 1 << 3;
        const CURSOR = 1 << 4;
        const SIZE = 1 << 5;
        const LINE_SIZE = 1 << 6;
        const REPLIES = 1 << 7;
        const BOLD = 1 << 8;
        const FAINT = 1 << 9;
        const ITALIC = 1 << 10;
        const BLINK = 1 << 11;
        const INVERSE = 1 << 12;
        const CONCEALED = 1 << 13;
        const STRIKE = 1 << 14;
        const OVERLINE = 1 << 15;
        const LINK = 1 << 16;
        const UNDERLINE = 1 << 17;
        const UNDERLINE_STYLE = 1 << 18;
        const UNDERLINE_COLOUR = 1 << 19;
        const FOREGROUND = 1 << 20;
        const BACKGROUND = 1 << 21;
        /// Colours given as red, green and blue.
        const DIRECT_COLOUR = 1 << 22;
    }
}

impl Aspects {
    /// All that a [`Style`] holds.
    pub const STYLES: Self = Self::from_bits_truncate(!(Self::BOLD.bits() - 1));

    /// The name of each, in lower case.
    pub fn names(self) -> Vec<String> {
        self.iter_names().map(|(name, _)| name.to_lowercase()).collect()
    }

    /// The two types number their attributes alike, eight bits apart.
    fn of(attributes: Attributes) -> Self {
        Self::from_bits_truncate(u32::from((attributes - Attributes::PROTECTED).bits()) << 8)
    }

    fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::empty() }
    }
}

impl Serialize for Aspects {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.names().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Aspects {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let unknown = |name: &str| {
            let known = Self::all().names().join(", ");
            serde::de::Error::custom(format!("{name:?} is not an aspect; there are {known}"))
        };
        (Vec::<String>::deserialize(deserializer)?.iter())
            .map(|name| Self::from_name(&name.to_uppercase()).ok_or_else(|| unknown(name)))
            .collect()
    }
}

impl Cell {
    /// The aspects that a channel needs to read this cell's text.
    fn text_aspects(&self) -> Aspects {
        Aspects::TEXT
            | Aspects::UNICODE.when(self.base().is_none_or(|base| !base.is_ascii()))
            | Aspects::WIDE.when(self.is_tail())
            | Aspects::CONCEALED.when(self.has(Attributes::CONCEALED))
    }

    /// The aspects in which `actual` is not like this cell, as far as `seen` can tell.
    pub fn differences(&self, actual: &Self, seen: Aspects) -> Aspects {
        if self == actual {
            return Aspects::empty();
        }
        // A space whose marks are not seen is read as a blank.
        let is_bare = self.base() == Some(' ') && !seen.contains(Aspects::COMBINING);
        let ours = if is_bare { Self::new(' ', self.style).visible() } else { self.visible() };
        let theirs = actual.visible();
        if ours == theirs {
            return Aspects::empty();
        }
        let check = |needs: Aspects, differs: bool| needs.when(differs && seen.contains(needs));
        let text = self.text_aspects();
        // Marks above and below may be stored in either order.
        let is_equivalent =
            ours.marks().next().is_some() && ours.chars().nfd().eq(theirs.chars().nfd());
        let mut found = check(text, ours.base() != theirs.base() && !is_equivalent)
            | check(text | Aspects::COMBINING, !ours.marks().eq(theirs.marks()) && !is_equivalent);
        // A wide character's style is its left half's. Hidden text may be stored as plain blanks.
        let unreadable = self.has(Attributes::CONCEALED) && !seen.contains(Aspects::CONCEALED);
        if self.is_tail() || actual.is_tail() || unreadable {
            return found;
        }
        // An id is not compared, since terminals make up their own.
        found |= check(
            Aspects::LINK,
            ours.link().zip(theirs.link()).is_some_and(|(a, b)| a.uri != b.uri),
        );
        let (ours, theirs) = (ours.style, theirs.style);
        found |= Aspects::of(ours.attributes ^ theirs.attributes) & seen;
        let underlined = [ours, theirs].map(|style| style.underline != Underline::None);
        let shape =
            Aspects::UNDERLINE_STYLE.when(ours.underline != Underline::Single && underlined[0]);
        found |= check(Aspects::UNDERLINE | shape, underlined[0] != underlined[1]);
        found |= check(
            Aspects::UNDERLINE_STYLE,
            underlined == [true; 2] && ours.underline != theirs.underline,
        );
        // A blank's foreground shows only in its lines, which may be out of sight.
        let lines = Aspects::of(ours.attributes) | Aspects::UNDERLINE.when(underlined[0]);
        let hidden = Aspects::FOREGROUND.when(self.is_blank() && !seen.intersects(lines));
        for (aspect, ours, theirs) in [
            (Aspects::FOREGROUND, ours.fg, theirs.fg),
            (Aspects::BACKGROUND, ours.bg, theirs.bg),
            (Aspects::UNDERLINE_COLOUR, ours.underline_colour, theirs.underline_colour),
        ] {
            let direct = Aspects::DIRECT_COLOUR.when(matches!(ours, Colour::Rgb(..)));
            found |= check(aspect | direct, ours != theirs && aspect != hidden);
        }
        found
    }
}

impl Screen {
    /// The cells in which `actual` is not like this screen, as far as `seen` can tell.
    pub fn differing_cells<'a>(
        &'a self,
        actual: &'a Self,
        seen: Aspects,
    ) -> impl Iterator<Item = (Point, Aspects)> + 'a {
        let rows = self.rows().zip(actual.rows()).enumerate();
        let unlike =
            rows.filter(|(_, (ours, theirs))| !std::ptr::eq(*ours, *theirs) && ours != theirs);
        unlike.flat_map(move |(row, (ours, theirs))| {
            // The right half of a double-size row is off the screen.
            let shown = if self.line_size(row) == LineSize::Single {
                ours.len()
            } else {
                ours.len().div_ceil(2)
            };
            let cells = ours.iter().zip(theirs).take(shown).enumerate();
            cells
                .map(move |(col, (ours, theirs))| {
                    (Point { row, col }, ours.differences(theirs, seen))
                })
                .filter(|(_, aspects)| !aspects.is_empty())
        })
    }

    /// The aspects in which `actual` is not like this screen, as far as `seen` can tell.
    pub fn differences(&self, actual: &Self, seen: Aspects) -> Aspects {
        let whole = Aspects::SIZE.when(self.size() != actual.size())
            | Aspects::CURSOR.when(self.cursor != actual.cursor)
            | Aspects::LINE_SIZE.when(self.lines.iter().zip(&actual.lines).any(|(a, b)| a != b));
        self.differing_cells(actual, seen).fold(whole & seen, |all, (_, aspects)| all | aspects)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn differences(expected: (char, &str), actual: (char, &str), seen: Aspects) -> Aspects {
        let cell = |(c, style): (char, &str)| Cell::new(c, style.parse().unwrap());
        cell(expected).differences(&cell(actual), seen)
    }

    #[test]
    fn each_attribute_is_its_own_aspect() {
        for (name, _) in
            (Attributes::all() - Attributes::PROTECTED - Attributes::CONCEALED).iter_names()
        {
            let found = differences(('a', name), ('a', ""), Aspects::all());
            assert_eq!(found, Aspects::from_name(name).unwrap());
        }
    }

    #[test]
    fn what_cannot_show_on_a_blank_is_no_difference() {
        assert!(differences((' ', "bold fg=1"), ('\0', ""), Aspects::all()).is_empty());
        assert!(differences(('a', "concealed"), (' ', ""), Aspects::all()).is_empty());
        assert_eq!(differences((' ', "bg=1"), (' ', ""), Aspects::all()), Aspects::BACKGROUND);
        assert_eq!(
            differences((' ', "inverse fg=1"), (' ', "inverse"), Aspects::all()),
            Aspects::FOREGROUND
        );
    }

    #[test]
    fn a_space_with_a_mark_is_a_blank_to_a_channel_that_sees_no_marks() {
        let marked = Cell::from_text(" \u{301}", "fg=1".parse().unwrap());
        let unseen = Aspects::all() - Aspects::COMBINING;
        assert!(marked.differences(&Cell::default(), unseen).is_empty());
        assert!(!marked.differences(&Cell::default(), Aspects::all()).is_empty());
    }

    #[test]
    fn a_direct_colour_is_not_held_against_a_channel_that_rounds_it() {
        assert!(differences(('a', "fg=#ff0000"), ('a', "fg=9"), Aspects::FOREGROUND).is_empty());
        assert!(!differences(('a', "fg=#ff0000"), ('a', "fg=9"), Aspects::all()).is_empty());
    }
}
