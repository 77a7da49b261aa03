//! Findings, grouped by what causes them.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

use crate::{CaseResult, Verdict};

/// The section of vtproof's invariants that is about lost text.
const LOST_TEXT: &str = "Invariant 3";

/// The findings of one cause, in the order of the result.
pub(crate) struct Group<'a> {
    pub cause: &'a str,
    pub cases: Vec<&'a CaseResult>,
}

impl<'a> Group<'a> {
    /// Steady and intermittent findings are kept apart, so that neither hides the other. In a result
    /// that names no causes, each entry is one.
    pub fn all(cases: impl IntoIterator<Item = &'a CaseResult>) -> Vec<Self> {
        let (mut groups, mut places) = (Vec::<Self>::new(), HashMap::new());
        for case in cases.into_iter().filter(|it| it.verdict.is_finding()) {
            let cause = case.cause.as_deref().unwrap_or(&case.entry);
            let place = *places.entry((cause, case.intermittent.is_some())).or_insert_with(|| {
                groups.push(Self { cause, cases: Vec::new() });
                groups.len() - 1
            });
            groups[place].cases.push(case);
        }
        groups
    }

    /// Crashes, hangs and lost text first; then what programs would notice, by their number.
    /// Within each, a fault comes before a mere difference.
    pub fn by_harm(cases: impl IntoIterator<Item = &'a CaseResult>) -> Vec<Self> {
        let mut groups = Self::all(cases);
        groups.sort_by_cached_key(|it| {
            Reverse((
                it.is_grave(),
                !it.programs().is_empty(),
                it.verdict().is_fault(),
                it.programs().len(),
                it.cases.len(),
            ))
        });
        groups
    }

    fn is_grave(&self) -> bool {
        self.cases.iter().any(|it| {
            matches!(it.verdict, Verdict::Crash | Verdict::Hang)
                || it.citation.as_ref().is_some_and(|it| it.section == LOST_TEXT)
        })
    }

    /// The recorded programs that do what one of its gravest cases does.
    pub fn programs(&self) -> BTreeSet<&'a str> {
        let is_fault = self.verdict().is_fault();
        let gravest = self.cases.iter().filter(|it| it.verdict.is_fault() == is_fault);
        gravest.flat_map(|it| it.used_by.iter().flatten()).map(String::as_str).collect()
    }

    /// The first of the gravest that the most programs meet. An intermittent one whose earlier cases are known comes before
    /// others, since its reproducer works every time.
    pub fn lead(&self) -> &'a CaseResult {
        let rank = |case: &&&CaseResult| {
            let is_explained = case.intermittent.as_ref().is_some_and(|it| !it.needs.is_empty());
            (
                case.verdict.is_fault(),
                case.verdict,
                is_explained,
                case.used_by.as_ref().map(Vec::len),
            )
        };
        self.cases.iter().rev().max_by_key(rank).expect("a group has a case")
    }

    pub fn verdict(&self) -> Verdict {
        self.lead().verdict
    }

    /// The entries of its cases, but for the lead's.
    pub fn other_entries(&self) -> Vec<&'a str> {
        let lead = self.lead();
        let others = self.cases.iter().filter(|it| it.entry != lead.entry);
        let mut entries = Vec::from_iter(others.map(|it| it.entry.as_str()));
        entries.dedup();
        entries
    }
}

#[cfg(test)]
mod tests {
    use crate::fixtures::{case, report};
    use crate::{CaseResult, Dossier, Verdict};

    #[test]
    fn harm_orders_the_causes_and_ten_are_told_in_full() {
        let used = |id: &str, verdict, programs: &[&str]| CaseResult {
            used_by: Some(programs.iter().map(|it| it.to_string()).collect()),
            ..case(id, verdict)
        };
        let unused = (0..10).map(|number| used(&format!("U{number}/a"), Verdict::Fail, &[]));
        let report = report(unused.chain([
            used("ONE/a", Verdict::Fail, &["vim"]),
            used("TWO/a", Verdict::Fail, &["vim", "tmux"]),
            used("ODD/a", Verdict::Differs, &["vim", "tmux", "mc"]),
            used("DEAD/a", Verdict::Crash, &[]),
        ]));
        let order = Vec::from_iter(super::Group::by_harm(&report.cases).iter().map(|it| it.cause));
        assert_eq!(order[..5], ["DEAD", "TWO", "ONE", "ODD", "U0"]);
        let (brief, full) = (crate::text(&report), crate::text_in_full(&report));
        assert_eq!([&brief, &full].map(|it| it.matches("/a\n").count()), [10, 14]);
        assert!(brief.contains("tmux, vim") && brief.contains("U9"), "{brief}");
    }

    #[test]
    fn one_cause_prints_once_with_its_other_entries() {
        let caused = |id, verdict| CaseResult { cause: Some("one".into()), ..case(id, verdict) };
        let cases = [caused("A/a", Verdict::Differs), caused("B/a", Verdict::Fail)];
        let report = report(
            cases.into_iter().chain([caused("C/a", Verdict::Fail), case("D/a", Verdict::Fail)]),
        );
        let text = crate::text(&report);
        assert_eq!([text.matches("FAIL").count(), text.matches("DIFFERS").count()], [2, 0]);
        assert!(text.contains("B/a") && text.contains(" A, C\n"), "{text}");
        let page = crate::markdown(&Dossier { results: vec![report], ..Dossier::default() });
        assert_eq!(page.matches("**fail**").count(), 2, "{page}");
    }
}
