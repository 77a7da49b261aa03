//! All that one report is made from.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::outline::Outlines;
use crate::{Changes, Report, Search};

/// The results of some checks and searches.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "dossier")]
#[non_exhaustive]
pub struct Dossier {
    /// The version of the format.
    #[schemars(extend("const" = 1))]
    pub format: u32,
    /// The checks.
    pub results: Vec<Report>,
    /// The fuzzer's searches.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub searches: Vec<Search>,
    /// The targets of a survey that could not be run to the end.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub mishaps: Vec<Mishap>,
    /// Whether each result is compared with the one before it, whatever their targets.
    #[serde(skip)]
    pub compares_all: bool,
}

/// Why a target could not be run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "mishap")]
pub struct Mishap {
    /// The target.
    pub target: String,
    /// What stopped it.
    pub reason: String,
}

/// Two results of one terminal, by their places in [`Dossier::results`].
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Comparison {
    pub before: usize,
    pub after: usize,
    pub changes: Changes,
}

impl Default for Dossier {
    fn default() -> Self {
        let (results, searches, mishaps, compares_all) = Default::default();
        Self { format: Report::FORMAT, results, searches, mishaps, compares_all }
    }
}

impl Dossier {
    /// Each result against the one before it of the same target and profile.
    pub fn comparisons(&self) -> Vec<Comparison> {
        Outlines::of(self).comparisons
    }

    /// The results, from the one with the most entries that are right as far as seen.
    pub fn ranking(&self) -> Vec<&Report> {
        Outlines::of(self).ranking().into_iter().map(|place| &self.results[place]).collect()
    }
}
