//! What the fuzzer found. The fields are described in the manual's page "Results".

use std::collections::BTreeMap;
use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Base64, Evidence};

/// The outcome of one search.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "search")]
#[non_exhaustive]
pub struct Search {
    /// The version of the format.
    #[schemars(extend("const" = 1))]
    pub format: u32,
    /// The version of vtproof that measured it.
    pub vtproof: String,
    /// The target, as it was named.
    pub target: String,
    /// What the target says of its version.
    pub version: Option<String>,
    /// The dialect that it was held to.
    pub profile: String,
    /// The seed of the random streams.
    pub seed: u64,
    /// How many streams were tried.
    pub runs: u64,
    /// The entries that were left out of all comparisons, since the target lacks them or gets them wrong throughout.
    pub left_out: Vec<String>,
    /// For other entries, each set of circumstances in which they were left out for a known fault.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub left_out_when: BTreeMap<String, Vec<String>>,
    /// How many combinations of an entry, its contexts and the branches of its effect were compared.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub coverage: Option<usize>,
    /// The faults.
    pub findings: Vec<Finding>,
}

impl Search {
    /// A search that has found nothing yet.
    pub fn new(target: &str, profile: &str, seed: u64) -> Self {
        let crate::Report { format, vtproof, target, profile, .. } =
            crate::Report::new(target, profile);
        Self { format, vtproof, target, profile, seed, ..Self::default() }
    }
}

/// One fault, with the smallest input that was found to show it. It stands alone as a file.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "finding")]
#[non_exhaustive]
pub struct Finding {
    /// The version of the format.
    #[schemars(extend("const" = 1))]
    pub format: u32,
    /// How the target went wrong.
    pub kind: FindingKind,
    /// The entry at which it goes wrong.
    pub entry: String,
    /// Every entry that the input invokes.
    pub entries: Vec<String>,
    /// The shrunk bytes.
    pub input: Base64,
    /// Rows and columns.
    pub size: [usize; 2],
    /// The target, as it was named.
    pub target: String,
    /// What the target says of its version.
    pub version: Option<String>,
    /// The dialect that it was held to.
    pub profile: String,
    /// What went wrong.
    pub reason: String,
    /// A shell command that shows it.
    pub reproduce: String,
    /// The input in pieces, less the text that fills the screen.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub decoded: Vec<crate::Decoded>,
    /// Why the documents do not settle it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub de_facto: Option<String>,
    /// Present if it did not show in every run.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub intermittent: Option<crate::Intermittent>,
    /// Whether the baseline has it.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub known: bool,
    /// What the reference and the target showed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub evidence: Option<Box<Evidence>>,
}

/// How a target went wrong.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[schemars(inline)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum FindingKind {
    /// Its screen is not the reference's.
    #[default]
    Screen,
    /// Its replies are not the reference's.
    Reply,
    /// Its state depends on how the bytes were split.
    Split,
    /// CAN, ST and RIS do not bring it back.
    Recovery,
    /// A reply hands a control character of the input back to the host.
    Echo,
    /// It took longer than the time-out.
    Hang,
    /// It died.
    Crash,
}

impl FindingKind {
    /// Whether the target stopped.
    pub fn is_stop(self) -> bool {
        matches!(self, Self::Hang | Self::Crash)
    }
}

impl fmt::Display for FindingKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}
