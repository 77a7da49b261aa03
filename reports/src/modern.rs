//! The level `modern`: the cases that the recorded programs lean on.

use std::collections::BTreeSet;
use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{CaseResult, Level, Report, Verdict};

/// Something that programs do without if a terminal lacks it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "feature")]
#[non_exhaustive]
pub struct Feature {
    /// Its name.
    pub name: String,
    /// Its entries. The first shows whether a terminal has it.
    pub entries: Vec<String>,
    /// Whether the terminal has it; null if that was not seen.
    pub present: Option<bool>,
}

/// How a terminal does on those cases. The optional features that it lacks are left out.
#[derive(Default)]
pub(crate) struct Modern<'a> {
    pub right: usize,
    pub differing: usize,
    pub faulty: Vec<&'a CaseResult>,
    pub missing: Vec<&'a CaseResult>,
    pub unjudged: Vec<&'a CaseResult>,
}

impl Level {
    /// The id of the level that is made of the cases which the recorded programs lean on.
    pub const MODERN: &str = "modern";
}

impl<'a> Modern<'a> {
    pub fn judged(&self) -> usize {
        self.right + self.differing + self.wrong()
    }

    pub fn wrong(&self) -> usize {
        self.faulty.len() + self.missing.len()
    }

    /// The programs that do something which is faulty or missing.
    pub fn programs(&self) -> BTreeSet<&'a str> {
        let all =
            self.faulty.iter().chain(&self.missing).flat_map(|it| it.used_by.iter().flatten());
        all.map(String::as_str).collect()
    }
}

impl fmt::Display for Modern<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} of {} pass", self.right, self.judged())?;
        let rest = [
            (self.faulty.len(), "faulty"),
            (self.missing.len(), "missing"),
            (self.differing, "differing"),
            (self.unjudged.len(), "more not judged"),
        ];
        rest.into_iter()
            .filter(|it| it.0 > 0)
            .try_for_each(|(count, what)| write!(f, ", {count} {what}"))
    }
}

impl Report {
    /// Nothing, if none of its cases is in the level.
    pub(crate) fn modern(&self) -> Option<Modern<'_>> {
        let mut modern = Modern::default();
        for case in self.cases.iter().filter(|it| it.modern) {
            let is_optional = |id: &String| self.features.iter().any(|it| it.entries.contains(id));
            let may_lack =
                is_optional(&case.entry) || case.blocked_by.as_ref().is_some_and(is_optional);
            match case.verdict {
                Verdict::Pass => modern.right += 1,
                Verdict::Differs => modern.differing += 1,
                verdict if verdict.is_fault() => modern.faulty.push(case),
                _ if may_lack => {}
                Verdict::Unsupported => modern.missing.push(case),
                _ => modern.unjudged.push(case),
            }
        }
        self.cases.iter().any(|it| it.modern).then_some(modern)
    }

    pub(crate) fn grade_modern(&mut self) {
        for feature in &mut self.features {
            let cases =
                || self.cases.iter().filter(|it| feature.entries.first() == Some(&it.entry));
            let is_there = cases().any(CaseResult::shows_support);
            feature.present = (is_there || cases().any(|it| it.verdict == Verdict::Unsupported))
                .then_some(is_there);
        }
        let Some(modern) = self.modern() else { return };
        let entries = |cases: &mut dyn Iterator<Item = &CaseResult>| {
            BTreeSet::from_iter(cases.map(|it| it.entry.clone()))
        };
        let all = entries(&mut self.cases.iter().filter(|it| it.modern));
        let wrong = modern.faulty.iter().chain(&modern.missing).copied();
        let lacking = entries(&mut wrong.filter(|it| it.deviation.is_none()));
        let judged = entries(&mut self.cases.iter().filter(|it| it.verdict.is_judged()));
        let unjudged = &entries(&mut modern.unjudged.iter().copied()) - &judged;
        let is_whole = self.only.is_empty() && self.shard.is_none() && !self.cut_short;
        let is_covered = is_whole && self.level.as_ref().is_none_or(|it| it == Level::MODERN);
        self.levels.retain(|it| it.id != Level::MODERN);
        self.levels.extend(is_covered.then(|| Level {
            id: Level::MODERN.into(),
            name: "What today's programs lean on".into(),
            extends: None,
            met: false,
            entries: all.into_iter().collect(),
            lacking: lacking.into_iter().collect(),
            unjudged: unjudged.into_iter().collect(),
        }));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures::{case, report};

    #[test]
    fn a_missing_optional_feature_is_listed_and_is_no_fault() {
        let modern = |id, verdict| CaseResult { modern: true, ..case(id, verdict) };
        let mut report = report([
            modern("A/a", Verdict::Pass),
            modern("B/a", Verdict::Unsupported),
            case("C/a", Verdict::Fail),
        ]);
        let is_met = |report: &mut Report| {
            report.grade();
            report.levels_met().any(|it| it.id == Level::MODERN)
        };
        assert!(!is_met(&mut report));
        report.features.push(Feature {
            name: "bees".into(),
            entries: vec!["B".into()],
            present: None,
        });
        assert!(is_met(&mut report));
        assert_eq!(
            (report.features[0].present, report.modern().unwrap().judged()),
            (Some(false), 1)
        );
    }
}
