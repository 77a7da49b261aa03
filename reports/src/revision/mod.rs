//! The cases that vtproof has judged anew since its first release. `revisions.yaml` lists them.

#[cfg(test)]
mod digests;

use std::sync::LazyLock;

use serde::Deserialize;

use crate::globs::Globs;
use crate::{Change, Verdict};

/// One change to the way that vtproof judges.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Revision {
    #[serde(rename = "revision")]
    pub number: u32,
    pub reason: String,
    covers: Vec<Row>,
}

/// Some of the cases that it judged anew. A field that is left out matches anything.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Row {
    cases: Option<Globs>,
    was: Option<Vec<Verdict>>,
    now: Option<Vec<Verdict>>,
    intermittent: bool,
}

impl Row {
    fn selects(&self, entry: &str, id: &str) -> bool {
        self.cases.as_ref().is_none_or(|it| it.selects(entry, id))
    }
}

/// Oldest first.
pub(crate) fn all() -> &'static [Revision] {
    static ALL: LazyLock<Vec<Revision>> = LazyLock::new(|| {
        serde_yaml_ng::from_str(include_str!("../../revisions.yaml"))
            .expect("revisions.yaml is valid")
    });
    &ALL
}

/// How many cases the built-in catalogue has in the default profile. A test keeps the record true.
#[doc(hidden)]
pub fn built_in_case_count() -> usize {
    let entries = include_str!("../../case-digests.txt").lines().skip(1);
    entries.map(|line| line.split_whitespace().skip(1).count()).sum()
}

/// The one that this vtproof judges at.
pub(crate) fn current() -> u32 {
    all().last().map_or(0, |it| it.number)
}

/// Those of `revisions` that account for a change; none if they do not. A verdict may have got
/// there in steps, as from `blocked` to `pass` in one revision and on to `fail` in the next.
pub(crate) fn explaining<'a>(
    revisions: impl Iterator<Item = &'a Revision>,
    change: &Change,
    is_intermittent: bool,
) -> Vec<&'a Revision> {
    let (mut reached, mut steps) = (vec![change.was], Vec::new());
    for revision in revisions {
        let applies = |row: &&Row| {
            (is_intermittent || !row.intermittent)
                && row.was.as_ref().is_none_or(|was| was.iter().any(|it| reached.contains(it)))
                && row.selects(&change.entry, &change.id)
        };
        let rows = revision.covers.iter().filter(applies);
        let next = Vec::from_iter(rows.flat_map(|row| row.now.as_deref().unwrap_or(&Verdict::ALL)));
        steps.extend((!next.is_empty()).then_some(revision));
        reached.extend(next);
    }
    if reached.contains(&change.now) { steps } else { Vec::new() }
}

#[cfg(test)]
mod tests {
    use super::*;
    use Verdict::*;

    const REVISIONS: &str = "
- { revision: 1, reason: a, covers: [{ cases: [A, '*/wide/*'], was: [blocked], now: [pass] }] }
- { revision: 2, reason: b, covers: [{ cases: [A], was: [pass], now: [fail] }, { cases: [C] }] }
- { revision: 3, reason: c, covers: [{ intermittent: true, now: [hang] }] }";

    fn numbers(id: &str, was: Verdict, now: Verdict, is_intermittent: bool) -> Vec<u32> {
        let revisions: Vec<Revision> = serde_yaml_ng::from_str(REVISIONS).unwrap();
        let change = Change { id: id.into(), entry: id[..1].into(), was, now };
        explaining(revisions.iter(), &change, is_intermittent).iter().map(|it| it.number).collect()
    }

    #[test]
    fn the_revisions_are_numbered_from_one() {
        assert!(all().iter().map(|it| it.number).eq(1..=current()));
    }

    #[test]
    fn a_row_covers_only_what_all_its_fields_match() {
        assert_eq!(numbers("A/a", Pass, Fail, false), [2]);
        assert_eq!(numbers("C/a", Pass, Crash, false), [2]);
        assert_eq!(numbers("B/a", Pass, Hang, true), [3]);
        assert!(numbers("A/a", Pass, Crash, false).is_empty());
        assert!(numbers("A/a", Unsupported, Fail, false).is_empty());
        assert!(numbers("B/a", Pass, Fail, false).is_empty());
        assert!(numbers("B/a", Pass, Hang, false).is_empty());
    }

    #[test]
    fn a_verdict_may_change_in_steps() {
        assert_eq!(numbers("A/a", Blocked, Fail, false), [1, 2]);
        assert!(numbers("B/wide/a", Blocked, Fail, false).is_empty());
    }
}
