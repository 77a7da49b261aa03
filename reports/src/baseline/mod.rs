//! The verdicts of an earlier check, and how a later one updates them.

mod compare;
mod file;
mod scope;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use self::scope::Scope;
use crate::globs::Globs;
use crate::{CaseResult, Report, Verdict};

/// A small, sorted record of a check.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "file::File", into = "file::File")]
pub struct Baseline {
    target: String,
    version: Option<String>,
    profile: String,
    /// Globs of the entries and cases in which an intermittent finding is accepted.
    intermittent: BTreeMap<Verdict, BTreeSet<String>>,
    /// The cases of each entry, by their names or [marks](mark).
    entries: BTreeMap<String, BTreeMap<String, Record>>,
}

/// What a baseline holds of a case. A partial update leaves cases of several revisions.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Record {
    verdict: Verdict,
    revision: u32,
}

const MARK_LENGTH: usize = 4;

fn name(case: &CaseResult) -> &str {
    case.id.split_once('/').map_or(&case.id, |(_, name)| name)
}

/// FNV-1a in base 36. Stored baselines depend on it.
fn mark(name: &str) -> String {
    let hash = name.bytes().fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    (0..MARK_LENGTH as u32)
        .filter_map(|place| char::from_digit((hash / 36_u64.pow(place) % 36) as u32, 36))
        .collect()
}

impl Baseline {
    /// The record of a result.
    pub fn of(report: &Report) -> Self {
        let mut baseline = Self::default();
        baseline.update(report);
        baseline
    }

    /// The profile that it was measured in.
    pub fn profile(&self) -> &str {
        &self.profile
    }

    /// Takes a result's verdicts, and accepts its intermittent findings beside the earlier ones.
    /// After a part of the suite, the other cases stay as they were.
    pub fn update(&mut self, report: &Report) {
        self.update_knowing(report, |_| true);
    }

    /// As [`Baseline::update`]. `exists` tells the ids of the profile's entries, so that the first
    /// shard can drop those that are gone.
    pub fn update_knowing(&mut self, report: &Report, exists: impl Fn(&str) -> bool) {
        (self.target, self.version, self.profile) =
            (report.target.clone(), report.version.clone(), report.profile.clone());
        // A part that does not say which part it is can drop nothing.
        if report.cases.len() == report.total || report.shard.is_some() || !report.only.is_empty() {
            let scope = Scope::of(report, &exists);
            self.entries.retain(|entry, cases| {
                cases.retain(|word, record| !scope.holds(entry, word, record.verdict));
                !cases.is_empty()
            });
        }
        report.cases.chunk_by(|a, b| a.entry == b.entry).for_each(|it| self.record(it, report));

        let accepted = self.accepted();
        for case in report.cases.iter().filter(|it| it.intermittent.is_some()) {
            if case.verdict.is_finding() && !accepted(case) {
                let patterns = self.intermittent.entry(case.verdict).or_default();
                patterns.insert(globset::escape(&case.entry.replace('\\', "\\\\")));
            }
        }
    }

    /// Also accepts the intermittent findings that `earlier` does, if it is of the same target and
    /// profile.
    pub fn keep_acceptances(&mut self, earlier: Self) {
        if (&self.target, &self.profile) == (&earlier.target, &earlier.profile) {
            for (verdict, patterns) in earlier.intermittent {
                self.intermittent.entry(verdict).or_default().extend(patterns);
            }
        }
    }

    /// Takes the cases of one entry.
    fn record(&mut self, cases: &[CaseResult], report: &Report) {
        let records = self.entries.entry(cases[0].entry.clone()).or_default();
        let marks = Vec::from_iter(cases.iter().map(|case| mark(name(case))));
        for (case, mark) in cases.iter().zip(&marks) {
            records.remove(name(case));
            records.remove(mark);
        }
        for (case, mark) in cases.iter().zip(&marks) {
            // An intermittent fault hits other cases in the next run, and this one must then hold.
            let verdict = case.steady_verdict();
            let is_shared = marks.iter().filter(|it| *it == mark).count() > 1;
            let word = if verdict.is_finding() || is_shared { name(case) } else { mark };
            records.insert(word.into(), Record { verdict, revision: report.revision });
        }
    }

    /// Tells whether an intermittent finding is accepted.
    fn accepted(&self) -> impl Fn(&CaseResult) -> bool + use<> {
        // The patterns were checked when the file was read.
        let compile = |(verdict, it): (&Verdict, _)| (*verdict, Globs::new(it).unwrap_or_default());
        let globs = BTreeMap::from_iter(self.intermittent.iter().map(compile));
        move |case| globs.get(&case.verdict).is_some_and(|it| it.selects(&case.entry, &case.id))
    }
}
