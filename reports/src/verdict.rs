//! The verdicts.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// What is said of a case.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[schemars(rename = "verdict")]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// Every aspect that the case is about was seen, and matches.
    Pass,
    /// It contradicts a document.
    Fail,
    /// It departs from de facto behaviour only.
    Differs,
    /// It was ignored cleanly.
    Unsupported,
    /// The target died.
    Crash,
    /// The target stopped answering.
    Hang,
    /// Its set-up needs an entry that the target gets wrong.
    Blocked,
    /// No calibrated channel can see the effect.
    Unobservable,
    /// It was not allowed, or the target's settings switch it off.
    Skipped,
}

impl Verdict {
    /// The higher, the sooner a reader should see it.
    pub(crate) fn gravity(self) -> usize {
        [Self::Differs, Self::Fail, Self::Hang, Self::Crash]
            .iter()
            .position(|it| *it == self)
            .map_or(0, |it| it + 1)
    }

    /// Every verdict, in the order of a summary.
    pub const ALL: [Self; 9] = [
        Self::Pass,
        Self::Fail,
        Self::Differs,
        Self::Unsupported,
        Self::Crash,
        Self::Hang,
        Self::Blocked,
        Self::Unobservable,
        Self::Skipped,
    ];

    /// Whether it says something of the entry.
    pub fn is_judged(self) -> bool {
        self < Self::Blocked
    }

    /// Whether it makes a check exit with status 1.
    pub fn is_fault(self) -> bool {
        matches!(self, Self::Fail | Self::Crash | Self::Hang)
    }

    /// Whether it is reported with a reproducer.
    pub fn is_finding(self) -> bool {
        self.is_fault() || self == Self::Differs
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}
