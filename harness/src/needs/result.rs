//! The result.

use schemars::JsonSchema;
use serde::Serialize;

use super::disputed::Dispute;
use super::outlook::Outlook;

/// What `vtproof needs` found.
#[derive(Serialize, JsonSchema)]
pub struct Needs {
    pub format: u32,
    pub entries: Vec<Used>,
    /// How many sequences no entry knows.
    pub unknown: usize,
    pub disputed: Vec<Dispute>,
    pub terminals: Vec<Outlook>,
}

#[derive(Serialize, JsonSchema)]
pub struct Used {
    pub id: String,
    pub name: String,
    pub count: usize,
    /// Whether ignoring it would change what the program shows.
    pub shows: bool,
}
