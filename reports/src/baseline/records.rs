//! What a baseline holds.

use std::collections::{BTreeMap, BTreeSet};

use crate::globs::Globs;
use crate::{CaseResult, Verdict};

/// A small, sorted record of a check.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Baseline {
    pub(super) target: String,
    pub(super) version: Option<String>,
    pub(super) profile: String,
    /// Globs of the entries and cases in which an intermittent finding is accepted.
    pub(super) intermittent: BTreeMap<Verdict, BTreeSet<String>>,
    /// The cases of each entry, by their names or [marks](mark).
    pub(super) entries: BTreeMap<String, BTreeMap<String, Record>>,
}

/// What a baseline holds of a case. A partial update leaves cases of several revisions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Record {
    pub(super) verdict: Verdict,
    pub(super) revision: u32,
}

pub(super) const MARK_LENGTH: usize = 4;

pub(super) fn name(case: &CaseResult) -> &str {
    case.id.split_once('/').map_or(&case.id, |(_, name)| name)
}

/// FNV-1a in base 36. Stored baselines depend on it.
pub(super) fn mark(name: &str) -> String {
    let hash = name.bytes().fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    (0..MARK_LENGTH as u32)
        .filter_map(|place| char::from_digit((hash / 36_u64.pow(place) % 36) as u32, 36))
        .collect()
}

impl Baseline {
    /// The profile that it was measured in.
    pub fn profile(&self) -> &str {
        &self.profile
    }

    /// The target, as it was named.
    pub fn target(&self) -> &str {
        &self.target
    }

    /// What the target said of its version.
    pub fn version(&self) -> Option<&str> {
        self.version.as_deref()
    }

    /// A case's verdict, by its id.
    pub fn verdict(&self, id: &str) -> Option<Verdict> {
        let case = CaseResult::new(id, id.split('/').next()?, Verdict::Pass);
        self.find(&case).map(|it| it.1.verdict)
    }

    /// Tells whether an intermittent finding is accepted.
    pub(super) fn accepted(&self) -> impl Fn(&CaseResult) -> bool + use<> {
        // The patterns were checked when the file was read.
        let compile = |(verdict, it): (&Verdict, _)| (*verdict, Globs::new(it).unwrap_or_default());
        let globs = BTreeMap::from_iter(self.intermittent.iter().map(compile));
        move |case| globs.get(&case.verdict).is_some_and(|it| it.selects(&case.entry, &case.id))
    }
}
