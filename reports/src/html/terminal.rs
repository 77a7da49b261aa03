//! One result: its scores, and its column of the matrix.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

use serde_json::{Value, json};
use vtproof_emulator::Aspects;

use super::documents::Document;
use super::pool::Pool;
use super::{features, finding};
use crate::cause::Group;
use crate::outline::Outline;
use crate::{CaseResult, Choice, EntryInfo, Level, Report, Score, Support, Tally};

pub(super) struct Terminal {
    /// Its target, numbered if the report has it more than once. Links use it.
    pub name: String,
    facts: Value,
    /// By entry.
    cells: HashMap<String, Value>,
}

impl Terminal {
    pub fn new(
        name: String,
        report: &Report,
        outline: &Outline,
        documents: &[Document],
        pool: &mut Pool,
    ) -> Self {
        let cells =
            report.by_entry().map(|(it, cases)| (it.id.clone(), cell(cases, pool))).collect();
        let families = BTreeSet::from_iter(report.entries.iter().map(|entry| &entry.family));
        let family = |name: &String| json!([name, score(report.score(|it| it.family == *name))]);
        let document = |it: &Document| {
            Some(json!([it.title, score(Some(it.score(report)).filter(|it| it.total() > 0)?)]))
        };
        let unseen = Aspects::all() - report.channels.iter().map(|it| it.sees).collect();
        let facts = json!({
            "name": name,
            "version": report.version,
            "date": report.date,
            "vtproof": report.vtproof,
            "modern": outline.modern.as_ref().map(|it| json!({ "counts": it.counts, "programs": it.programs })),
            "features": features::answers(report),
            "profile": report.profile,
            "size": report.size,
            "only": report.only,
            "caveat": outline.caveat,
            "channels": Value::from_iter(report.channels.iter().map(|it| &*it.name)),
            "unseen": unseen,
            "tally": Tally::of(&report.cases).to_string(),
            "score": score(outline.score),
            "families": pool.add(Value::from_iter(families.into_iter().map(family))),
            "documents": pool.add(Value::from_iter(documents.iter().filter_map(document))),
            "levels": grades(report),
            "claims": (!report.claims.is_empty()).then(|| pool.add(json!(report.claims))),
            "choices": pool.add(Value::from_iter(report.choices.iter().flatten().map(choice))),
            "causes": pool.add(Value::from_iter(Group::by_harm(&report.cases).iter().map(cause))),
        });
        Self { name, facts, cells }
    }

    /// With a cell for each of these entries.
    pub fn data(&self, entries: &[EntryInfo]) -> Value {
        let mut data = self.facts.clone();
        data["cells"] = entries.iter().map(|it| self.cells.get(&it.id).cloned()).collect();
        data
    }
}

/// For each level that was run whole: what is in the way, in it or in a level below it.
fn grades(report: &Report) -> Value {
    let all = Vec::from_iter(&report.levels);
    let is_all_of_it = report.only.is_empty() && report.shard.is_none() && !report.cut_short;
    let is_run =
        |it: &&&Level| report.is_whole() || (is_all_of_it && report.level.as_ref() == Some(&it.id));
    let grade = |level: &&Level| {
        let named =
            |part: fn(&Level) -> &Vec<String>| Vec::from_iter(level.chain(&all).flat_map(part));
        json!({ "id": level.id, "met": level.met, "lacking": named(|it| &it.lacking), "unjudged": named(|it| &it.unjudged) })
    };
    all.iter().filter(is_run).map(grade).collect()
}

/// The support, a bit for each verdict that a case got, and where the cases are.
fn cell(cases: &[CaseResult], pool: &mut Pool) -> Value {
    let verdicts = cases.iter().fold(0_u32, |bits, case| bits | (1 << case.verdict as u32));
    let mut cases_by_gravity = Vec::from_iter(cases);
    cases_by_gravity.sort_by_key(|it| {
        Reverse((
            it.verdict.gravity(),
            it.verdict
                .is_finding()
                .then(|| (it.used_by.as_ref().map(Vec::len), it.evidence.is_some())),
        ))
    });
    let outcome = json!({
        "tally": Tally::of(cases).to_string(),
        "ids": pool.add(Value::from_iter(cases_by_gravity.iter().map(|case| &*case.id))),
        "cases": Value::from_iter(cases_by_gravity.iter().map(|case| finding::case(case, pool))),
    });
    json!([Support::column_of(cases), verdicts, pool.add(outcome)])
}

fn choice(it: &Choice) -> Value {
    json!({ "name": it.name, "outcome": it.outcome(), "source": format!("{}, {}", it.source, it.section), "usual": it.usual })
}

fn cause(group: &Group) -> Value {
    let lead = group.lead();
    json!({
        "cause": group.cause,
        "verdict": lead.verdict,
        "entry": lead.entry,
        "id": lead.id,
        "others": group.other_entries(),
        "cases": group.cases.len(),
        "programs": group.programs(),
        "reason": lead.reason,
        "intermittent": lead.intermittent.is_some(),
    })
}

fn score(score: Score) -> Value {
    json!([score.columns(), score.right(), score.total(), score.judged, score.cases])
}
