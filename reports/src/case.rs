//! The outcome of one case.

use std::collections::BTreeMap;
use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Citation, Decoded, Evidence, Intermittent, Verdict};

/// The outcome of one case.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "case")]
#[non_exhaustive]
pub struct CaseResult {
    /// `ENTRY/example-name` or `ENTRY/context/parameter=edge`; the same in every run.
    pub id: String,
    /// The entry under test.
    pub entry: String,
    /// The outcome.
    pub verdict: Verdict,
    /// It passed, but so would a terminal that ignores the entry.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub idle: bool,
    /// What differed, or why nothing could be said.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// The entry to blame, if it is `blocked`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub blocked_by: Option<String>,
    /// It is blocked by a function that the terminal lacks, and so does not apply.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub inapplicable: bool,
    /// Shared by all the findings of one fault.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cause: Option<String>,
    /// Unless it passed: the recorded programs that do what it does.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub used_by: Option<Vec<String>>,
    /// Whether it is in the level `modern`.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub modern: bool,
    /// The passage that a `fail`, `crash` or `hang` breaks.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub citation: Option<Citation>,
    /// Further passages that bear on it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub supporting: Vec<Citation>,
    /// For a finding: the terminals of the shipped baselines, by their verdicts in this case.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub peers: BTreeMap<Verdict, Vec<String>>,
    /// Why the documents do not settle it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub de_facto: Option<String>,
    /// How xterm is known to contradict the documents here.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deviation: Option<String>,
    /// Present if it did not show in every run.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub intermittent: Option<Intermittent>,
    /// A shell command that shows it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reproduce: Option<String>,
    /// The input of a finding, less the text that fills the screen.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub decoded: Vec<Decoded>,
    /// Both screens of a `fail` or a `differs`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub evidence: Option<Box<Evidence>>,
    /// How long it took, for JUnit. It is neither stored nor compared, so that two runs are equal.
    #[serde(skip)]
    pub time: Duration,
}

impl PartialEq for CaseResult {
    fn eq(&self, other: &Self) -> bool {
        let Self {
            id,
            entry,
            verdict,
            idle,
            reason,
            blocked_by,
            inapplicable,
            cause,
            used_by,
            modern,
            citation,
            supporting,
            peers,
            de_facto,
            deviation,
            intermittent,
            reproduce,
            decoded,
            evidence,
            time: _,
        } = self;
        (id, entry, verdict, idle) == (&other.id, &other.entry, &other.verdict, &other.idle)
            && (reason, blocked_by) == (&other.reason, &other.blocked_by)
            && (inapplicable, cause, peers) == (&other.inapplicable, &other.cause, &other.peers)
            && (used_by, modern) == (&other.used_by, &other.modern)
            && (citation, supporting) == (&other.citation, &other.supporting)
            && (de_facto, deviation) == (&other.de_facto, &other.deviation)
            && (intermittent, reproduce) == (&other.intermittent, &other.reproduce)
            && (decoded, evidence) == (&other.decoded, &other.evidence)
    }
}

impl CaseResult {
    /// A verdict with nothing said about it yet.
    pub fn new(id: &str, entry: &str, verdict: Verdict) -> Self {
        Self {
            id: id.into(),
            entry: entry.into(),
            verdict,
            idle: false,
            reason: None,
            blocked_by: None,
            inapplicable: false,
            cause: None,
            used_by: None,
            modern: false,
            citation: None,
            supporting: Vec::new(),
            peers: BTreeMap::new(),
            de_facto: None,
            deviation: None,
            intermittent: None,
            reproduce: None,
            decoded: Vec::new(),
            evidence: None,
            time: Duration::ZERO,
        }
    }

    /// Whether it shows that the terminal has the entry's function.
    pub fn shows_support(&self) -> bool {
        self.verdict == Verdict::Pass && !self.idle
    }

    /// The passage that it breaks, and then those that bear on it.
    pub(crate) fn citations(&self) -> impl Iterator<Item = &Citation> {
        self.citation.iter().chain(&self.supporting)
    }

    /// A line for each verdict that shipped baselines have in this case, as in `pass: foot, xterm`.
    pub(crate) fn peer_lines(&self) -> Vec<String> {
        self.peers
            .iter()
            .map(|(verdict, names)| format!("{verdict}: {}", names.join(", ")))
            .collect()
    }

    /// Its verdict in the runs that an intermittent finding did not show in.
    pub fn steady_verdict(&self) -> Verdict {
        self.intermittent.as_ref().map_or(self.verdict, |it| it.otherwise.unwrap_or(Verdict::Pass))
    }
}
