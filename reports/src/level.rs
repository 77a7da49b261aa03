//! Named sets of entries, and whether a terminal meets them.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A level, as the catalogue defines it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "level")]
pub struct Level {
    /// Its short name.
    pub id: String,
    /// Its title.
    pub name: String,
    /// The level below it, which must be met too.
    pub extends: Option<String>,
    /// Its own entries.
    pub entries: Vec<String>,
    /// Whether none of its entries, or of those below it, is `lacking` or `unjudged`.
    pub met: bool,
    /// Its own entries that the terminal lacks or gets wrong.
    pub lacking: Vec<String>,
    /// Its own entries of which no case shows support, and none a fault.
    pub unjudged: Vec<String>,
}

impl Level {
    /// It, and then each level below it.
    pub(crate) fn chain<'a>(&'a self, all: &'a [&'a Self]) -> impl Iterator<Item = &'a Self> {
        let below =
            |level: &&Self| all.iter().copied().find(|it| Some(&it.id) == level.extends.as_ref());
        // A stored file may hold levels that extend each other.
        std::iter::successors(Some(self), below).take(all.len().max(1))
    }
}
