//! The passages that can fail a terminal.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::Origin;
use crate::expr::Expr;

/// A passage of a document, and what it demands.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Citation {
    /// The document's id.
    pub source: String,
    /// Where in the document: a clause's number, or a heading.
    pub section: String,
    /// What the passage demands, in our words.
    pub demands: String,
    /// What it speaks of. A difference in anything else is not held against it. Default: all.
    #[serde(default)]
    pub about: Vec<Subject>,
    /// The contexts, or groups of them, whose generated cases it covers.
    #[serde(default)]
    pub contexts: Vec<String>,
    /// The entries whose pairs it covers: the generated cases in which the function comes after one of them.
    #[serde(default)]
    pub after: Vec<String>,
    /// It covers a case only if this holds when the function is sent.
    pub when: Option<Expr>,
    /// It binds only terminals that announce this model or a later one: an option of the choice `model`.
    pub model: Option<String>,
    /// A terminal may leave this form out, so ignoring it is `unsupported`.
    #[serde(default)]
    pub optional: bool,
    #[serde(skip)]
    pub origin: Origin,
}

/// A part of what a case shows.
#[derive(Clone, Copy, Debug, Deserialize, JsonSchema, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Subject {
    /// The characters in the cells.
    Text,
    /// Their attributes and colours, and the sizes of rows.
    Styles,
    /// Where the cursor is.
    Cursor,
    /// The screen's size.
    Size,
    /// What the terminal sends.
    Reply,
    /// A mode or a reading.
    State,
}

impl Citation {
    /// Whether it speaks of any of these.
    pub fn is_about(&self, subjects: &[Subject]) -> bool {
        self.about.is_empty() || self.about.iter().any(|it| subjects.contains(it))
    }
}
