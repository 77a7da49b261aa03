//! An example: bytes, and the literal outcome that a document promises.

use std::str::FromStr;

use indexmap::IndexMap;
use serde::Deserialize;

use crate::scalar::deserialize_from_str;
use crate::{Bytes, Pattern};

/// One behaviour of an entry, on a fresh 80x24 screen.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Example {
    pub name: String,
    #[serde(default)]
    pub given: Bytes,
    pub send: Bytes,
    #[serde(default)]
    pub then: Bytes,
    pub rows: Option<Vec<String>>,
    pub at: Option<IndexMap<Position, String>>,
    #[serde(default)]
    pub styles: IndexMap<Position, String>,
    #[serde(default)]
    pub lines: IndexMap<Position, String>,
    pub cursor: Option<[usize; 2]>,
    pub size: Option<[usize; 2]>,
    pub reply: Option<Bytes>,
    pub drawing: Option<Vec<String>>,
    #[serde(default)]
    pub state: IndexMap<String, Bytes>,
    pub form: Option<Pattern>,
    pub de_facto: Option<String>,
    pub deviation: Option<String>,
    pub profile: Option<String>,
}

impl Example {
    /// Its name as the last part of a case's id.
    pub fn slug(&self) -> String {
        let name = self.name.to_ascii_lowercase().replace('\'', "");
        let words =
            name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        words.collect::<Vec<_>>().join("-")
    }

    pub(crate) fn expects_something(&self) -> bool {
        self.rows.is_some()
            || self.at.is_some()
            || self.cursor.is_some()
            || self.size.is_some()
            || self.reply.is_some()
            || self.drawing.is_some()
            || !(self.styles.is_empty() && self.lines.is_empty() && self.state.is_empty())
    }
}

/// A place on the screen, from 1, written `row;column` or just `row`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Position {
    pub row: usize,
    pub col: usize,
}

impl FromStr for Position {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (row, col) = text.split_once(';').unwrap_or((text, "1"));
        match (row.trim().parse(), col.trim().parse()) {
            (Ok(row @ 1..), Ok(col @ 1..)) => Ok(Self { row, col }),
            _ => Err(format!("expected \"row;column\", counted from 1, not {text:?}")),
        }
    }
}

deserialize_from_str!(Position, "a position such as \"1;80\"");
