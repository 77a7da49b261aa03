//! Counting verdicts.

use crate::{CaseResult, Verdict};

/// How many cases got each verdict.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally([usize; Verdict::ALL.len()]);

impl Tally {
    /// Counts these cases.
    pub fn of<'a>(cases: impl IntoIterator<Item = &'a CaseResult>) -> Self {
        let mut tally = Self::default();
        cases.into_iter().for_each(|case| tally.0[case.verdict as usize] += 1);
        tally
    }

    /// The cases with one verdict.
    pub fn count(&self, verdict: Verdict) -> usize {
        self.0[verdict as usize]
    }

    /// The cases whose verdict is of a kind, such as [`Verdict::is_judged`].
    pub fn count_if(&self, kind: impl Fn(Verdict) -> bool) -> usize {
        Verdict::ALL
            .into_iter()
            .filter(|verdict| kind(*verdict))
            .map(|verdict| self.count(verdict))
            .sum()
    }

    /// All cases.
    pub fn total(&self) -> usize {
        self.0.iter().sum()
    }
}

/// As in `12 pass, 1 fail`.
impl std::fmt::Display for Tally {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let given = Verdict::ALL.into_iter().filter(|verdict| self.count(*verdict) > 0);
        let parts: Vec<_> =
            given.map(|verdict| format!("{} {verdict}", self.count(verdict))).collect();
        f.write_str(&parts.join(", "))
    }
}
