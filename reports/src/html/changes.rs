//! What changed in a terminal, sorted by how much it matters.

use serde_json::{Value, json};

use super::pool::Pool;
use crate::outline::Compared;
use crate::{CaseResult, Change, Changes, Report, Verdict};

/// Each with the places of its results: the earlier one, unless that is a baseline, and the later.
#[derive(Default)]
pub(super) struct ChangeSets(Vec<(Option<usize>, usize, Value)>);

impl ChangeSets {
    pub fn add(
        &mut self,
        place: usize,
        report: &Report,
        compared: Option<Compared>,
        pool: &mut Pool,
    ) {
        if let Some(changes) = &report.changes {
            self.0.push((None, place, set(changes, &[], [changes.added, changes.missing], pool)));
        }
        if let Some(Compared { comparison, added, missing }) = compared {
            let set = set(&comparison.changes, &added, [added.len(), missing], pool);
            self.0.push((Some(comparison.before), place, set));
        }
    }

    /// Each result against its baseline, by rank, and then each against an earlier one.
    pub fn data(&self, ranking: &[usize]) -> Value {
        let rank = |place: usize| ranking.iter().position(|it| *it == place);
        let mut sets = self.0.clone();
        sets.sort_by_key(|(before, after, _)| before.map_or(rank(*after), |_| Some(usize::MAX)));
        let ranked = |(before, after, mut set): (Option<usize>, usize, Value)| {
            (set["before"], set["after"]) = (json!(before.and_then(rank)), json!(rank(after)));
            set
        };
        sets.into_iter().map(ranked).collect()
    }
}

fn set(
    changes: &Changes,
    new_cases: &[&CaseResult],
    [added, missing]: [usize; 2],
    pool: &mut Pool,
) -> Value {
    let mut rows = Vec::new();
    let mut add = |kind, change: &Change, was: Option<Verdict>| {
        let Change { id, entry, now, .. } = change;
        let is_rare = changes.intermittent.contains(id);
        rows.push((*now, json!({ "kind": kind, "id": id, "entry": entry, "was": was, "now": now, "intermittent": is_rare })));
    };
    changes.regressions.iter().for_each(|it| add(kind_of_regression(it.now), it, Some(it.was)));
    for (kind, list) in [
        ("better", &changes.improvements),
        ("accepted", &changes.accepted),
        ("revised", &changes.revised),
    ] {
        list.iter().for_each(|it| add(kind, it, Some(it.was)));
    }
    for CaseResult { id, entry, verdict, .. } in new_cases.iter().filter(|it| it.verdict.is_fault())
    {
        add(
            "added",
            &Change { id: id.clone(), entry: entry.clone(), was: *verdict, now: *verdict },
            None,
        );
    }
    rows.sort_by_key(|it| std::cmp::Reverse(it.0.gravity()));
    json!({
        "added": added, "missing": missing, "revisions": changes.revisions,
        "changes": pool.add(Value::from_iter(rows.into_iter().map(|it| it.1))),
    })
}

fn kind_of_regression(now: Verdict) -> &'static str {
    match now {
        _ if now.is_fault() => "fault",
        _ if now.is_judged() => "worse",
        _ => "unseen",
    }
}
