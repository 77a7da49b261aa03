//! How a cell is drawn, and the words for it: `bold underline=curly fg=1 bg=#ff8000`.

use std::fmt;
use std::str::FromStr;

bitflags::bitflags! {
    /// The attributes that are either on or off.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Attributes: u16 {
        const BOLD = 1;
        const FAINT = 1 << 1;
        const ITALIC = 1 << 2;
        const BLINK = 1 << 3;
        const INVERSE = 1 << 4;
        const CONCEALED = 1 << 5;
        const STRIKE = 1 << 6;
        const OVERLINE = 1 << 7;
        const LINK = 1 << 8;
        const PROTECTED = 1 << 9;
    }
}

/// The line under a cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Underline {
    #[default]
    None,
    Single,
    Double,
    Curly,
    Dotted,
    Dashed,
}

impl Underline {
    pub(crate) const ALL: [Self; 6] =
        [Self::None, Self::Single, Self::Double, Self::Curly, Self::Dotted, Self::Dashed];

    fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }
}

/// A colour as a program names it, before any palette.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Colour {
    #[default]
    Default,
    Indexed(u8),
    Rgb(u8, u8, u8),
}

impl Colour {
    /// Its red, green and blue in xterm's palette; none for the default.
    pub fn rgb(self) -> Option<[u8; 3]> {
        const BASIC: [u32; 16] = [
            0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
            0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
        ];
        let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
        Some(match self {
            Self::Default => return None,
            Self::Indexed(index @ ..16) => {
                [16, 8, 0].map(|shift| (BASIC[usize::from(index)] >> shift) as u8)
            }
            Self::Indexed(index @ ..232) => {
                [(index - 16) / 36, (index - 16) / 6 % 6, (index - 16) % 6].map(level)
            }
            Self::Indexed(index) => [8 + 10 * (index - 232); 3],
            Self::Rgb(red, green, blue) => [red, green, blue],
        })
    }

    /// From the number that effects use.
    #[inline]
    pub(crate) fn from_number(number: i32) -> Self {
        match number.to_be_bytes() {
            [0, 0, 0, index] => Self::Indexed(index),
            [1, red, green, blue] => Self::Rgb(red, green, blue),
            _ => Self::Default,
        }
    }

    pub(crate) fn number(self) -> i32 {
        match self {
            Self::Default => -1,
            Self::Indexed(index) => index.into(),
            Self::Rgb(red, green, blue) => i32::from_be_bytes([1, red, green, blue]),
        }
    }

    fn parse(text: &str) -> Option<Self> {
        match text.strip_prefix('#') {
            Some(digits) if digits.len() == 6 => {
                let [_, red, green, blue] = u32::from_str_radix(digits, 16).ok()?.to_be_bytes();
                Some(Self::Rgb(red, green, blue))
            }
            _ => text.parse().ok().map(Self::Indexed),
        }
    }
}

/// All that decides how a cell looks, apart from its text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Style {
    pub attributes: Attributes,
    pub underline: Underline,
    pub fg: Colour,
    pub bg: Colour,
    pub underline_colour: Colour,
}

impl Style {
    /// Whether it is the default style.
    pub fn is_plain(&self) -> bool {
        *self == Self::default()
    }

    /// What two styles have in common.
    pub(crate) fn common(self, other: Self) -> Self {
        fn same<T: PartialEq + Default>(a: T, b: T) -> T {
            if a == b { a } else { T::default() }
        }
        Self {
            attributes: self.attributes & other.attributes,
            underline: same(self.underline, other.underline),
            fg: same(self.fg, other.fg),
            bg: same(self.bg, other.bg),
            underline_colour: same(self.underline_colour, other.underline_colour),
        }
    }

    fn apply(&mut self, word: &str) -> Option<()> {
        match word.split_once('=') {
            Some(("fg", value)) => self.fg = Colour::parse(value)?,
            Some(("bg", value)) => self.bg = Colour::parse(value)?,
            Some(("underline_colour", value)) => self.underline_colour = Colour::parse(value)?,
            Some(("underline", value)) => {
                self.underline = Underline::ALL.into_iter().find(|it| it.name() == value)?;
            }
            _ if word == "underline" => self.underline = Underline::Single,
            _ if word == "plain" => {}
            _ => self.attributes |= Attributes::from_name(&word.to_uppercase())?,
        }
        Some(())
    }
}

impl FromStr for Style {
    type Err = String;

    fn from_str(words: &str) -> Result<Self, String> {
        let mut style = Self::default();
        for word in words.split_whitespace() {
            style.apply(word).ok_or_else(|| format!("{word:?} is not part of a style"))?;
        }
        Ok(style)
    }
}

impl fmt::Display for Style {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut words: Vec<_> =
            self.attributes.iter_names().map(|(name, _)| name.to_lowercase()).collect();
        match self.underline {
            Underline::None => {}
            Underline::Single => words.push("underline".into()),
            other => words.push(format!("underline={}", other.name())),
        }
        for (name, colour) in
            [("fg", self.fg), ("bg", self.bg), ("underline_colour", self.underline_colour)]
        {
            match colour {
                Colour::Default => {}
                Colour::Indexed(index) => words.push(format!("{name}={index}")),
                Colour::Rgb(r, g, b) => words.push(format!("{name}=#{r:02x}{g:02x}{b:02x}")),
            }
        }
        f.pad(&if words.is_empty() { "plain".into() } else { words.join(" ") })
    }
}
