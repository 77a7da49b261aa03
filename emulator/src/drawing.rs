//! The display list: what has been drawn beside the grid of cells.

use std::fmt;

use serde::Serialize;

/// One item of the display list. Places are `[x, y]`, and y grows upward.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "shape", rename_all = "lowercase")]
pub enum Mark {
    Line {
        from: [i32; 2],
        to: [i32; 2],
        dashes: Dashes,
    },
    Dot {
        at: [i32; 2],
    },
    /// `at` is the left end of its baseline, and `size` the width and height of its cell.
    Glyph {
        at: [i32; 2],
        size: [i32; 2],
        char: char,
    },
}

impl Mark {
    /// A display list takes no more marks than this until it is cleared.
    pub const MAX: usize = 1 << 20;
    /// The name of the display list as a [state](crate::Terminal::state).
    pub const STATE: &str = "drawing";
}

/// As examples write it.
impl fmt::Display for Mark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line { from: [x, y], to: [to_x, to_y], dashes } => {
                write!(f, "line {x},{y} {to_x},{to_y} {}", dashes.name())
            }
            Self::Dot { at: [x, y] } => write!(f, "dot {x},{y}"),
            Self::Glyph { at: [x, y], size: [width, height], char } => {
                write!(f, "glyph {x},{y} {width}x{height} {char}")
            }
        }
    }
}

/// The style of a line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Dashes {
    #[default]
    Solid,
    Dotted,
    DotDashed,
    ShortDashed,
    LongDashed,
}

impl Dashes {
    pub(crate) fn from_number(number: i32) -> Self {
        let all = [Self::Solid, Self::Dotted, Self::DotDashed, Self::ShortDashed, Self::LongDashed];
        all.get(number as usize).copied().unwrap_or_default()
    }

    fn name(self) -> &'static str {
        ["solid", "dotted", "dot-dashed", "short-dashed", "long-dashed"][self as usize]
    }
}
