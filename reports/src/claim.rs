//! What a terminal says of itself, against what it was seen to do.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{CaseResult, Support, Verdict};

/// One statement, and how it stood up.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "claim")]
#[non_exhaustive]
pub struct Claim {
    /// Who makes it: a claims file's name, `DA1`, `DECRQM` or a terminfo entry.
    pub by: String,
    /// An entry's id, or a terminfo capability.
    pub subject: String,
    /// How it compares with the facts.
    pub outcome: ClaimOutcome,
    /// What was seen, unless the claim is kept.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub reason: String,
    /// For a broken claim: what was said, and in which reply.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub statement: Option<String>,
    /// For a broken claim: a shell command that shows it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reproduce: Option<String>,
}

/// How a claim compares with the facts.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[schemars(inline)]
#[serde(rename_all = "lowercase")]
pub enum ClaimOutcome {
    /// It is claimed, and works.
    Kept,
    /// It is claimed, but is wrong or ignored.
    Broken,
    /// It works, but is not claimed.
    Unclaimed,
    /// It is claimed, and no case showed whether it works.
    Unjudged,
}

impl Claim {
    /// A claim whose outcome was measured.
    pub fn new(by: &str, subject: &str, outcome: ClaimOutcome, reason: &str) -> Self {
        Self {
            by: by.into(),
            subject: subject.into(),
            outcome,
            reason: reason.into(),
            statement: None,
            reproduce: None,
        }
    }

    /// Weighs the cases of an entry. Gives nothing for one that is neither claimed nor there.
    pub fn about(by: &str, is_claimed: bool, cases: &[CaseResult]) -> Option<Self> {
        let (entry, support) = (&cases.first()?.entry, Support::of(cases));
        let outcome = match support {
            Support::Full | Support::Unconfirmed if is_claimed => {
                return Some(Self::new(by, entry, ClaimOutcome::Kept, ""));
            }
            Support::Unjudged if is_claimed => ClaimOutcome::Unjudged,
            _ if is_claimed => ClaimOutcome::Broken,
            Support::Full | Support::Unconfirmed | Support::Partial => ClaimOutcome::Unclaimed,
            _ => return None,
        };
        let (name, meaning) = &Support::columns()[Support::column_of(cases)];
        let shown =
            cases.iter().filter(|it| outcome == ClaimOutcome::Broken && it.reproduce.is_some());
        let gravest = shown
            .rev()
            .max_by_key(|it| (it.verdict.is_fault(), it.verdict == Verdict::Unsupported));
        let reproduce = gravest.and_then(|it| it.reproduce.clone());
        Some(Self { reproduce, ..Self::new(by, entry, outcome, &format!("{name}: {meaning}")) })
    }
}
