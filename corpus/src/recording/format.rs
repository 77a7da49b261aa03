//! The formats of recordings, and telling them apart.

use std::fmt;

use super::{art, asciicast, ttyrec, typescript};

/// What a recording is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    Raw,
    /// From `script`.
    Typescript,
    /// Versions 1 to 3.
    Asciicast,
    Ttyrec,
    /// ANSI art: code page 437, and perhaps a SAUCE record.
    Art,
    /// A string as in `\e[1m`, or a command that prints one.
    Escaped,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] =
        &[Self::Raw, Self::Typescript, Self::Asciicast, Self::Ttyrec, Self::Art, Self::Escaped];

    /// The word that selects it.
    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    /// By a file's name and its start, which is all of it unless it is large.
    pub(super) fn of(name: &str, head: &[u8]) -> Self {
        let is_named_art = name.to_lowercase().trim_end_matches(".gz").ends_with(".ans");
        let is_utf8 = str::from_utf8(head).map_or_else(|it| it.error_len().is_none(), |_| true);
        match head {
            _ if head.starts_with(typescript::START) => Self::Typescript,
            _ if asciicast::version(head).is_some() => Self::Asciicast,
            _ if ttyrec::starts(head) => Self::Ttyrec,
            _ if art::sauce(head).is_some() || (is_named_art && !is_utf8) => Self::Art,
            _ => Self::Raw,
        }
    }

    /// Whether these first bytes rule out all else, so that a pipe need not be waited for.
    pub(super) fn is_surely_raw(head: &[u8]) -> bool {
        let is_text = str::from_utf8(head).is_ok_and(|it| !it.contains(['\0', '\x1a', '\x1f']));
        is_text && head.contains(&0x1b) && !head.starts_with(typescript::START)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Raw => "raw bytes",
            Self::Typescript => "a typescript",
            Self::Asciicast => "an asciicast",
            Self::Ttyrec => "a ttyrec",
            Self::Art => "ANSI art",
            Self::Escaped => "an escaped string",
        })
    }
}
