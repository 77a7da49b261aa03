//! The result format. Its fields are described in the manual's page "Results".

use std::collections::HashMap;
use std::fmt;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use vtproof_emulator::{Aspects, Piece, Screen};
use vtproof_specs::Event;

pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// What a check found.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    pub format: u32,
    /// The version of vtproof that measured it.
    pub vtproof: String,
    /// The revision of the cases and their judging that it was measured at. The first release is 0.
    #[serde(default, skip_serializing_if = "is_default")]
    pub revision: u32,
    pub target: String,
    /// What the target says of its version.
    pub version: Option<String>,
    pub profile: String,
    /// Rows and columns.
    pub size: [usize; 2],
    pub channels: Vec<Channel>,
    /// How many cases the profile has, selected or not.
    pub total: usize,
    /// The patterns of `--only`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub only: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shard: Option<crate::Shard>,
    /// Whether a signal or a failure ended it before its last case.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub cut_short: bool,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub claims: Vec<crate::Claim>,
    /// What has changed since its baseline, if it had one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub changes: Option<crate::Changes>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub levels: Vec<crate::Level>,
    pub entries: Vec<EntryInfo>,
    pub cases: Vec<CaseResult>,
}

impl Report {
    /// The version of the format that is written.
    pub const FORMAT: u32 = 1;

    /// A report with no cases yet.
    pub fn new(target: &str, profile: &str) -> Self {
        let (target, profile) = (target.into(), profile.into());
        let vtproof = env!("CARGO_PKG_VERSION").into();
        let revision = crate::revision::current();
        Self { format: Self::FORMAT, vtproof, revision, target, profile, ..Self::default() }
    }

    /// The cases of each entry.
    pub fn by_entry(&self) -> impl Iterator<Item = (&EntryInfo, &[CaseResult])> {
        let entries: HashMap<_, _> = self.entries.iter().map(|entry| (&entry.id, entry)).collect();
        let runs = self.cases.chunk_by(|a, b| a.entry == b.entry);
        runs.filter_map(move |cases| Some((*entries.get(&cases[0].entry)?, cases)))
    }
}

/// A way of seeing the target, and what calibration showed it to see.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Channel {
    pub name: String,
    pub sees: Aspects,
}

/// What a reader needs to know of an entry, so that a result stands without its catalogue.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct EntryInfo {
    pub id: String,
    pub name: String,
    pub family: String,
    pub syntax: String,
    pub rule: String,
    /// The titles of its documents.
    pub sources: Vec<String>,
}

/// The outcome of one case.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CaseResult {
    pub id: String,
    pub entry: String,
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
    /// Why the documents do not settle it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub de_facto: Option<String>,
    /// How xterm is known to contradict the documents here.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deviation: Option<String>,
    /// Present if it did not show in every run.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub intermittent: Option<crate::Intermittent>,
    /// A shell command that shows it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reproduce: Option<String>,
    /// The input of a finding, less the text that fills the screen.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub decoded: Vec<Decoded>,
    /// Kept for the first case of each entry and verdict.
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

    /// Its verdict in the runs that an intermittent finding did not show in.
    pub(crate) fn steady_verdict(&self) -> Verdict {
        self.intermittent.as_ref().map_or(self.verdict, |it| it.otherwise.unwrap_or(Verdict::Pass))
    }
}

/// A sequence, an event or a run of text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Decoded {
    /// With its controls spelled out.
    pub text: String,
    /// The entries that it invokes.
    pub ids: Vec<String>,
}

impl Decoded {
    /// Each of the pieces that the reference found in some bytes.
    pub fn all(bytes: &[u8], pieces: &[Piece]) -> Vec<Self> {
        let decode = |piece: &Piece| {
            let bytes = &bytes[piece.range.clone()];
            let event = Event::among(bytes).next().map(|event| format!("<{event}>"));
            let text = crate::visible(event.as_ref().map_or(bytes, String::as_bytes));
            Self { text, ids: piece.ids.clone() }
        };
        pieces.iter().map(decode).collect()
    }
}

/// What the reference and the target showed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Evidence {
    pub expected: Screen,
    /// Meaningful in the aspects `seen` alone.
    pub actual: Screen,
    pub seen: Aspects,
    /// Replies and states that differ.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub values: Vec<Mismatch>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub frames: Option<Frames>,
}

/// PNG pictures of the target: drawing the expected screen, and after the case.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frames {
    pub expected: crate::Base64,
    pub actual: crate::Base64,
}

impl Evidence {
    /// Two screens, with no other value that differs.
    pub fn new(expected: Screen, actual: Screen, seen: Aspects) -> Self {
        Self { expected, actual, seen, values: Vec::new(), frames: None }
    }

    /// Each difference in words; of the cells, the first.
    pub fn mismatches(&self) -> Vec<Mismatch> {
        let (expected, actual) = (&self.expected, &self.actual);
        let aspects = expected.differences(actual, self.seen);
        let mut found = Vec::new();
        let mut add = |what: String, [expected, actual]: [String; 2]| {
            found.push(Mismatch { what, expected, actual })
        };
        let both = [expected, actual];
        if aspects.contains(Aspects::SIZE) {
            add("size".into(), both.map(|screen| screen.size().to_string()));
        }
        if let Some((at, aspects)) = expected.differing_cells(actual, self.seen).next() {
            let describe = |screen: &Screen| {
                let cell = screen.row(at.row)[at.col].visible();
                let text = match cell.is_tail() {
                    true => "half of a wide character".into(),
                    false => format!(
                        "\"{}\"",
                        crate::visible(String::from_iter(cell.chars()).as_bytes())
                    ),
                };
                let is_styled = (aspects - Aspects::CONCEALED).intersects(Aspects::STYLES);
                if is_styled { format!("{text} {}", cell.style) } else { text }
            };
            add(format!("cell {at}"), both.map(describe));
        }
        if aspects.contains(Aspects::LINE_SIZE)
            && let Some(row) = (0..expected.size().rows())
                .find(|row| expected.line_size(*row) != actual.line_size(*row))
        {
            add(format!("row {}", row + 1), both.map(|screen| screen.line_size(row).name().into()));
        }
        if aspects.contains(Aspects::CURSOR) {
            add("cursor".into(), both.map(|screen| screen.cursor.to_string()));
        }
        [found, self.values.clone()].concat()
    }
}

/// One thing that differs, in text that is safe to show.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mismatch {
    pub what: String,
    pub expected: String,
    pub actual: String,
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: expected {}, got {}", self.what, self.expected, self.actual)
    }
}

/// What is said of a case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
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
