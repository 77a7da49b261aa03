//! What a user does to a terminal: keys, the mouse, the focus, pasting and resizing.
//!
//! The catalogue writes an event among the bytes of a case, as in `"\e[?1h<key Ctrl+Up>"`.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::Position;

/// Stands before an event in a case's bytes, so that no text or recording is taken for one.
const MARK: &[u8] = b"\xff\0";

/// A key that is held during an event, or a lock that is on.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema, PartialEq, Eq)]
#[non_exhaustive]
pub enum Modifier {
    Shift = 1,
    Alt = 2,
    Ctrl = 4,
    Meta = 8,
    Super = 16,
    CapsLock = 32,
    NumLock = 64,
}

impl Modifier {
    /// Every one, in the order in which they are written.
    pub const ALL: &[Self] = &[
        Self::CapsLock,
        Self::NumLock,
        Self::Ctrl,
        Self::Alt,
        Self::Meta,
        Self::Super,
        Self::Shift,
    ];

    /// Whether it stays on, and is not held down.
    pub fn is_lock(self) -> bool {
        matches!(self, Self::CapsLock | Self::NumLock)
    }

    /// How some are written before a key, as in `Ctrl+Shift+`.
    pub fn prefix(held: &[Self]) -> String {
        Self::ALL.iter().filter(|it| held.contains(it)).map(|it| format!("{it:?}+")).collect()
    }
}

/// One thing that a user does.
#[derive(Clone, Debug, Serialize, Deserialize, PartialEq, Eq)]
#[non_exhaustive]
pub struct Event {
    #[serde(flatten)]
    pub action: Action,
    #[serde(default)]
    pub held: Vec<Modifier>,
}

/// An event without its modifiers.
#[derive(Clone, Debug, Serialize, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Action {
    /// Presses and releases the key with this X keysym name, or this character on a US keyboard.
    Key(String),
    /// Presses a button by its X number; 4 and 5 are the wheel.
    Press(u8),
    Release(u8),
    /// Takes the pointer to the middle of a cell, counted from 1.
    Move {
        row: usize,
        col: usize,
    },
    Focus(bool),
    Paste(String),
    /// Gives the window a size in cells. A side that is left out stays.
    Resize {
        rows: Option<usize>,
        cols: Option<usize>,
    },
}

/// A part of a case's bytes: output or an event.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Act<'a> {
    /// What the host writes.
    Output(&'a [u8]),
    Event(Event),
}

impl Event {
    /// Marks the events that are written in `text`, and makes them hold these modifiers too.
    pub fn mark(text: &[u8], held: &[Modifier]) -> Vec<u8> {
        let (mut marked, mut at) = (Vec::with_capacity(text.len()), 0);
        while at < text.len() {
            match Self::parse_prefix(&text[at..]) {
                Some((mut event, length)) => {
                    event.held.extend(held);
                    marked.extend(event.to_bytes());
                    at += length;
                }
                None => {
                    marked.push(text[at]);
                    at += 1;
                }
            }
        }
        marked
    }

    /// Whether it changes the window's size, for which no key or button is needed.
    pub fn is_resize(&self) -> bool {
        matches!(self.action, Action::Resize { .. })
    }

    /// The event with its mark, as a case's bytes hold it.
    pub fn to_bytes(&self) -> Vec<u8> {
        [MARK, format!("<{self}>").as_bytes()].concat()
    }

    /// The marked events in some bytes and the output between them, each with its place.
    pub fn split(bytes: &[u8]) -> impl Iterator<Item = (Range<usize>, Act<'_>)> {
        let event_at = |at: usize| Self::parse_prefix(bytes[at..].strip_prefix(MARK)?);
        let mut end = 0;
        std::iter::from_fn(move || {
            let start = (end < bytes.len()).then_some(end)?;
            if let Some((event, length)) = event_at(start) {
                end += MARK.len() + length;
                return Some((start..end, Act::Event(event)));
            }
            let mut marks = memchr::memchr_iter(MARK[0], &bytes[start..]).map(|at| start + at);
            end = marks.find(|at| event_at(*at).is_some()).unwrap_or(bytes.len());
            Some((start..end, Act::Output(&bytes[start..end])))
        })
    }

    /// The marked events in some bytes.
    pub fn among(bytes: &[u8]) -> impl Iterator<Item = Self> {
        Self::split(bytes).filter_map(|(_, act)| match act {
            Act::Event(event) => Some(event),
            Act::Output(_) => None,
        })
    }

    fn parse_prefix(text: &[u8]) -> Option<(Self, usize)> {
        let rest = text.strip_prefix(b"<")?;
        let inside = &rest[..memchr::memchr(b'>', rest)?];
        Some((str::from_utf8(inside).ok()?.parse().ok()?, inside.len() + 2))
    }
}

impl From<Action> for Event {
    fn from(action: Action) -> Self {
        Self { action, held: Vec::new() }
    }
}

impl FromStr for Event {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let unknown = || format!("{text:?} is not an event such as `key Ctrl+F5` or `press 1`");
        let (verb, mut rest) = text.split_once(' ').ok_or_else(unknown)?;
        let mut held = Vec::new();
        while verb != "paste"
            && let Some((name, after)) = rest.split_once('+').filter(|(name, _)| !name.is_empty())
        {
            let modifier = Modifier::ALL.iter().find(|it| format!("{it:?}") == name);
            held.push(*modifier.ok_or_else(unknown)?);
            rest = after;
        }
        let button = || rest.parse().ok().filter(|it| (1..=15).contains(it)).ok_or_else(unknown);
        let action = match (verb, rest) {
            ("key", name) if !name.is_empty() && name.bytes().all(|it| it.is_ascii_graphic()) => {
                Action::Key(name.into())
            }
            ("press", _) => Action::Press(button()?),
            ("release", _) => Action::Release(button()?),
            ("move", cell) => {
                cell.parse().map(|Position { row, col }| Action::Move { row, col })?
            }
            ("focus", "in" | "out") => Action::Focus(rest == "in"),
            ("resize", size) => {
                let side = |text: &str| match text.parse() {
                    Ok(cells @ 1..) => Ok(Some(cells)),
                    _ => text.is_empty().then_some(None).ok_or_else(unknown),
                };
                let (cols, rows) = size.split_once('x').ok_or_else(unknown)?;
                Action::Resize { rows: side(rows)?, cols: side(cols)? }
            }
            ("paste", text) => Action::Paste(text.into()),
            _ => return Err(unknown()),
        };
        Ok(Self { action, held })
    }
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let held = Modifier::prefix(&self.held);
        match &self.action {
            Action::Key(name) => write!(f, "key {held}{name}"),
            Action::Press(button) => write!(f, "press {held}{button}"),
            Action::Release(button) => write!(f, "release {held}{button}"),
            Action::Move { row, col } => write!(f, "move {held}{row};{col}"),
            Action::Focus(is_in) => write!(f, "focus {}", if *is_in { "in" } else { "out" }),
            Action::Paste(text) => write!(f, "paste {text}"),
            Action::Resize { rows, cols } => {
                let [cols, rows] =
                    [cols, rows].map(|it| it.map(|it| it.to_string()).unwrap_or_default());
                write!(f, "resize {cols}x{rows}")
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_marked_events_are_found() {
        let text = b"a<key Ctrl+F5><b><paste \x1b[201~><move 2;3>\xff";
        assert_eq!(Event::among(text).count(), 0);
        let marked = Event::mark(text, &[Modifier::Shift]);
        let acts: Vec<_> = Event::split(&marked)
            .map(|(_, act)| match act {
                Act::Output(bytes) => bytes.escape_ascii().to_string(),
                Act::Event(event) => event.to_string(),
            })
            .collect();
        let expected =
            ["a", "key Ctrl+Shift+F5", "<b>", "paste \x1b[201~", "move Shift+2;3", "\\xff"];
        assert_eq!(acts, expected);
    }

    #[test]
    fn a_resize_may_leave_a_side_out() {
        for text in ["resize 40x10", "resize 40x", "resize x10"] {
            assert_eq!(text.parse::<Event>().unwrap().to_string(), text);
        }
        assert!("resize 0x10".parse::<Event>().is_err());
    }
}
