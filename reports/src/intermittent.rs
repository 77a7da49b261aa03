//! What is known of a finding that did not show in every run.

use serde::{Deserialize, Serialize};

/// How often a finding showed, and what went before it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Intermittent {
    /// In how many of the `runs` it showed.
    pub seen: usize,
    pub runs: usize,
    /// The end of what the target had written to standard error, with its controls spelled out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stderr: Option<String>,
    /// The last cases that the same instance had run before it first showed, oldest first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub preceded_by: Vec<String>,
    /// The earlier cases after which a new instance shows it too. The reproducer has their bytes.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub needs: Vec<String>,
}
