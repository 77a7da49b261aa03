//! The features that people ask for, and what each result says of them.

use std::collections::{BTreeSet, HashMap};

use serde_json::{Value, json};
use vtproof_corpus::Programs;

use crate::{Basis, CaseResult, Guide, NamedFeature, Report, Support, Verdict};

pub(super) fn all() -> Value {
    let feature = |it: &NamedFeature| {
        let programs = BTreeSet::from_iter(
            Programs::built_in().using(&it.entries[0]).chain(users_of_modes(it)),
        );
        let mut data = json!(it);
        (data["programs"], data["findable"]) = (json!(programs), json!(it.findable()));
        data
    };
    Guide::built_in().features.iter().map(feature).collect()
}

/// A recording shows that a program asks for keys or clicks, though none was made.
fn users_of_modes(feature: &NamedFeature) -> impl Iterator<Item = &str> {
    feature.enabled_by.iter().flat_map(|id| Programs::built_in().using(id))
}

/// One word for each feature.
pub(super) fn answers(report: &Report) -> Vec<&'static str> {
    let cases: HashMap<_, _> = report.by_entry().map(|(it, cases)| (&it.id, cases)).collect();
    let has_chosen = |(id, option): (&String, &String)| {
        report
            .choices
            .iter()
            .flatten()
            .any(|it| (&it.id, &it.option, it.by) == (id, option, Basis::Probe))
    };
    let of = |it: &NamedFeature| match it.absent_under.iter().any(has_chosen) {
        true => "no",
        false => answer(&Vec::from_iter(
            it.entries.iter().map(|id| cases.get(id).copied().unwrap_or_default()),
        )),
    };
    Guide::built_in().features.iter().map(of).collect()
}

/// For the cases of each of a feature's entries.
fn answer(entries: &[&[CaseResult]]) -> &'static str {
    // An optional form that no program sends may be ignored.
    let is_missed = |it: &CaseResult| {
        it.verdict == Verdict::Unsupported && it.used_by.as_ref().is_none_or(|it| !it.is_empty())
    };
    let is_wrong = |cases: &&[CaseResult]| match Support::of(cases) {
        Support::Partial => cases.iter().any(is_missed),
        support => matches!(support, Support::Faulty | Support::Unsupported),
    };
    let (first, works) =
        (entries[0], |cases: &&[CaseResult]| cases.iter().any(CaseResult::shows_support));
    let is_lacking = is_wrong(&first) || first.first().is_some_and(|it| it.inapplicable);
    match (works(&first), entries.iter().any(works)) {
        (true, _) if !entries.iter().any(is_wrong) => "yes",
        (true, _) => "partly",
        (false, true) if is_lacking => "partly",
        (false, false) if is_lacking => "no",
        _ => "unknown",
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Verdict::*;
    use crate::fixtures::case;

    #[test]
    fn a_feature_is_there_only_as_far_as_it_was_seen() {
        for (first, second, expected) in [
            (&[Pass, Differs][..], &[Unobservable][..], "yes"),
            (&[Pass], &[Pass, Fail], "partly"),
            (&[Pass], &[Unsupported], "partly"),
            (&[Unsupported], &[Pass], "partly"),
            (&[Unsupported], &[Blocked], "no"),
            (&[Fail], &[], "no"),
            (&[Unobservable], &[Pass], "unknown"),
            (&[], &[], "unknown"),
        ] {
            let [first, second] =
                [first, second].map(|all| Vec::from_iter(all.iter().map(|it| case("A/a", *it))));
            assert_eq!(answer(&[&first, &second]), expected, "{first:?}");
        }
    }
}
