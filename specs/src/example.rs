//! An example: bytes, and the literal outcome that a document promises.

use std::str::FromStr;

use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Deserialize;

use crate::scalar::{Names, deserialize_from_str, one_or_more, scalar_schema};
use crate::{Bytes, Pattern};

/// One behaviour of an entry, on a fresh 80x24 screen.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Example {
    /// A sentence; the case's id is made from it.
    pub name: String,
    /// The set-up, on a fresh 80x24 screen.
    #[serde(default)]
    pub given: Bytes,
    /// The sequence under test.
    pub send: Bytes,
    /// Bytes that bring its effect to light.
    #[serde(default)]
    pub then: Bytes,
    /// The screen's text, from the top. The rest is blank.
    pub rows: Option<Vec<String>>,
    /// Pieces of the screen's text, by `row;column`.
    pub at: Option<IndexMap<Position, String>>,
    /// Styles by `row;column`, as `bold underline=curly fg=1` or `plain`.
    #[serde(default)]
    pub styles: IndexMap<Position, String>,
    /// Sizes by row.
    #[serde(default)]
    #[schemars(with = "IndexMap<Position, LineSize>")]
    pub lines: IndexMap<Position, String>,
    /// `[row, column]`, from 1.
    pub cursor: Option<[usize; 2]>,
    /// `[rows, columns]`.
    pub size: Option<[usize; 2]>,
    /// All that the terminal answers.
    pub reply: Option<Bytes>,
    /// The whole display list, in order.
    pub drawing: Option<Vec<String>>,
    /// Values by the name of a mode, a reading or a variable.
    #[serde(default)]
    pub state: IndexMap<String, Bytes>,
    /// As in an entry, for this example alone.
    pub form: Option<Pattern>,
    /// The keys of the citations that demand it. Default, for the first example: the entry's first.
    #[serde(default, deserialize_with = "one_or_more")]
    #[schemars(with = "Names")]
    pub cite: Vec<String>,
    /// A terminal that only knows of the function passes too, so a pass shows no support.
    #[serde(default)]
    pub idle: bool,
    /// It is also run with `send` cut into two writes, once at each place.
    #[serde(default)]
    pub split: bool,
    /// Why the documents do not settle it.
    pub de_facto: Option<String>,
    /// How xterm contradicts the documents here.
    pub deviation: Option<String>,
    /// The profile that it is written for. Default: xterm, or the entry's first.
    pub profile: Option<String>,
    /// The options that it is written for, by the ids of their choices. Default: the first of each.
    #[serde(default)]
    pub choosing: IndexMap<String, String>,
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
scalar_schema!(Position, inline { "type": "string", "pattern": "^ *[0-9]+ *(; *[0-9]+ *)?$" });

/// The names that `Example::lines` may hold.
enum LineSize {}

scalar_schema!(LineSize, inline {
    "enum": ["single", "double-width", "double-top", "double-bottom"],
});
