//! Takes a result into a baseline.

use super::records::{Baseline, Record, mark, name};
use super::scope::Scope;
use crate::{CaseResult, Report};

impl Baseline {
    /// The record of a result.
    pub fn of(report: &Report) -> Self {
        let mut baseline = Self::default();
        baseline.update(report);
        baseline
    }

    /// Takes a result's verdicts, and accepts its intermittent findings beside the earlier ones.
    /// After a part of the suite, the other cases stay as they were.
    pub fn update(&mut self, report: &Report) {
        self.update_with_entries(report, |_| true);
    }

    /// As [`Baseline::update`]. `exists` tells the ids of the profile's entries, so that the first
    /// shard can drop those that are gone.
    pub fn update_with_entries(&mut self, report: &Report, exists: impl Fn(&str) -> bool) {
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
}
