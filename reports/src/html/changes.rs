//! What changed in a terminal, sorted by how much it matters.

use std::collections::HashSet;

use serde_json::{Value, json};

use super::pool::Pool;
use super::terminal::Terminal;
use crate::{CaseResult, Change, Changes, Dossier, Report, Verdict};

/// Each result against its baseline, and then each against an earlier one.
pub(super) fn all(dossier: &Dossier, terminals: &[Terminal], pool: &mut Pool) -> Value {
    let rank = |place| terminals.iter().position(|terminal| terminal.place == place);
    let mut sets = Vec::new();
    for (after, terminal) in terminals.iter().enumerate() {
        if let Some(changes) = &terminal.report.changes {
            let counts = [changes.added, changes.missing];
            sets.push(set([None, Some(after)], changes, &[], counts, pool));
        }
    }
    for it in dossier.comparisons() {
        let [before, after] = [it.before, it.after].map(|at| &dossier.results[at]);
        let (added, missing) = (only_in(after, before), only_in(before, after));
        let counts = [added.len(), missing.len()];
        sets.push(set([rank(it.before), rank(it.after)], &it.changes, &added, counts, pool));
    }
    sets.into()
}

fn only_in<'a>(report: &'a Report, other: &Report) -> Vec<&'a CaseResult> {
    let ids: HashSet<_> = other.cases.iter().map(|it| &it.id).collect();
    report.cases.iter().filter(|it| !ids.contains(&it.id)).collect()
}

fn set(
    [before, after]: [Option<usize>; 2],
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
        "before": before, "after": after, "added": added, "missing": missing, "revisions": changes.revisions,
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
