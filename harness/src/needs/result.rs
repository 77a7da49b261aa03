//! The result.

use schemars::JsonSchema;
use serde::Serialize;

use super::disputed::Dispute;
use super::outlook::Outlook;

/// What `vtproof needs` found.
#[derive(Serialize, JsonSchema)]
pub struct Needs {
    /// The version of this object's format.
    pub format: u32,
    /// The functions that the program uses.
    pub entries: Vec<Used>,
    /// How many sequences no entry knows.
    pub unknown: usize,
    /// The clusters whose width terminals dispute.
    pub disputed: Vec<Dispute>,
    /// What would break on each terminal.
    pub terminals: Vec<Outlook>,
}

#[derive(Serialize, JsonSchema)]
pub struct Used {
    /// The entry's id.
    pub id: String,
    /// The entry's name.
    pub name: String,
    /// How often the program sends it.
    pub count: usize,
    /// Whether ignoring it would change what the program shows.
    pub shows: bool,
}
