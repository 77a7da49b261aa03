//! How a result departs from a baseline. The exit status and every format read this one comparison.

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::defaults::is_default;
use crate::{CaseResult, Verdict};

/// How a result departs from an earlier one.
///
/// A case is worse if it passed and no longer does, or has a `fail`, `crash` or `hang` that it did
/// not have. Each such case is in one of `regressions`, `accepted` and `revised`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "changes")]
#[non_exhaustive]
pub struct Changes {
    /// The cases that are worse, and trip the gate.
    pub regressions: Vec<Change>,
    /// The cases that now pass.
    pub improvements: Vec<Change>,
    /// How many cases the earlier one lacks.
    pub added: usize,
    /// How many cases of the earlier one this run should have had, and lacks.
    #[serde(default, skip_serializing_if = "is_default")]
    pub missing: usize,
    /// The intermittent findings that the earlier one accepts.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub accepted: Vec<Change>,
    /// The cases that are worse, but that vtproof has judged anew since the earlier one.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub revised: Vec<Change>,
    /// The reason of each revision that excuses a case in `revised`, by its number.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub revisions: BTreeMap<u32, String>,
    /// The ids of the listed cases whose new verdict did not show in every run.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub intermittent: BTreeSet<String>,
}

/// One case whose verdict changed.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "change")]
pub struct Change {
    /// The case.
    pub id: String,
    /// Its entry.
    pub entry: String,
    /// The baseline's verdict.
    pub was: Verdict,
    /// The later verdict.
    pub now: Verdict,
}

impl Changes {
    /// Whether this case is one of the regressions.
    pub fn has_regressed(&self, case: &CaseResult) -> bool {
        self.regressions.iter().any(|change| change.id == case.id)
    }

    /// What follows a change's new verdict in a list.
    pub(crate) fn remark(&self, change: &Change) -> &'static str {
        if self.intermittent.contains(&change.id) { " (intermittent)" } else { "" }
    }

    /// Adds those of another shard.
    pub(crate) fn absorb(&mut self, other: Self) {
        self.regressions.extend(other.regressions);
        self.improvements.extend(other.improvements);
        self.added = self.added.saturating_add(other.added);
        self.missing = self.missing.saturating_add(other.missing);
        self.accepted.extend(other.accepted);
        self.revised.extend(other.revised);
        self.revisions.extend(other.revisions);
        self.intermittent.extend(other.intermittent);
        self.sort();
    }

    pub(crate) fn sort(&mut self) {
        let Self { regressions, improvements, accepted, revised, .. } = self;
        [regressions, improvements, accepted, revised].into_iter().for_each(|list| list.sort());
    }
}
