//! Parts of a check.

use std::fmt;
use std::str::FromStr;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

const MOST_SHARDS: usize = 1000;

/// The Kth of N parts. The entries are dealt out in turn, and an entry's cases stay together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[schemars(inline, extend("pattern" = "^[1-9][0-9]*/[1-9][0-9]*$"))]
#[serde(try_from = "String", into = "String")]
pub struct Shard {
    pub(crate) number: usize,
    pub(crate) of: usize,
}

impl Shard {
    /// Whether it gets the entry at this place, from 0, of the selection.
    pub fn holds(self, place: usize) -> bool {
        place % self.of + 1 == self.number
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.split_once('/').map(|(number, of)| (number.parse(), of.parse())) {
            Some((Ok(number @ 1..), Ok(of @ ..=MOST_SHARDS))) if number <= of => {
                Ok(Self { number, of })
            }
            _ => Err(format!("expected K/N, with K from 1 to N, and N up to {MOST_SHARDS}")),
        }
    }
}

impl TryFrom<String> for Shard {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<Shard> for String {
    fn from(shard: Shard) -> Self {
        shard.to_string()
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.number, self.of)
    }
}
