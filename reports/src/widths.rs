//! How a target measures Unicode's characters and emoji.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::words::plural;

/// The widths that a target showed by its cursor, against the reference's under the same choices.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Widths {
    /// The version of Unicode that the reference follows.
    pub unicode: String,
    /// The version whose wide characters are most like the target's.
    pub best_fit: String,
    /// How many characters and emoji were measured.
    pub measured: usize,
    /// Those to which the target gave another width.
    pub disagreements: Vec<Disagreement>,
}

/// A character or an emoji with its two widths, in cells.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Disagreement {
    /// Its code points, as in `U+2600 U+FE0F`.
    pub codes: String,
    /// The reference's width.
    pub expected: i32,
    /// The target's.
    pub actual: i32,
}

impl Widths {
    pub(crate) fn in_brief(&self) -> String {
        let count = plural(self.disagreements.len(), "differs", "differ");
        let first = self.disagreements.first().map(|Disagreement { codes, expected, actual }| {
            format!(" The first is {codes}, with {actual} for {expected}; the JSON has all.")
        });
        format!(
            "Most like Unicode {}. Of {} characters and emoji, {count} from Unicode {}.{}",
            self.best_fit,
            self.measured,
            self.unicode,
            first.unwrap_or_default()
        )
    }
}
