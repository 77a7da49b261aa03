//! What the page parses as it opens. `assets/types.d.ts` gives the shape.

use std::collections::{BTreeSet, HashSet};

use serde_json::{Value, json};
use vtproof_corpus::Programs;

use super::documents::Document;
use super::pool::Pool;
use super::terminal::Terminal;
use super::{changes, features, finding};
use crate::guide::SPELLINGS;
use crate::{Dossier, EntryInfo, Guide, Level, Support, Verdict};

pub(super) fn of(dossier: &Dossier, terminals: &[Terminal], pool: &mut Pool) -> Value {
    let reports = || dossier.results.iter();
    let mut entries = distinct(reports().flat_map(|it| &it.entries), |entry| &entry.id);
    entries.sort_by_key(|entry| &entry.family);
    let mut levels = distinct(reports().flat_map(|it| &it.levels), |level| &level.id);
    levels.sort_by_key(|it| it.id != Level::MODERN);
    let documents = Document::all(&entries);
    let entry = |entry: &&EntryInfo| {
        let EntryInfo { id, name, family, syntax, rule, .. } = entry;
        let sources =
            Vec::from_iter((0..documents.len()).filter(|at| documents[*at].entries.contains(id)));
        let programs = Vec::from_iter(Programs::built_in().using(id));
        json!({
            "id": id, "name": name, "family": family, "syntax": syntax, "rule": rule,
            "sources": sources, "programs": programs,
        })
    };
    let findables =
        entries.iter().map(|it| json!(Guide::built_in().entry(&it.id, &it.name, &it.syntax)));
    let level = |it: &&Level| {
        let needs = BTreeSet::from_iter(it.chain(&levels).flat_map(|it| &it.entries));
        json!({ "id": it.id, "name": it.name, "needs": needs })
    };
    json!({
        "supports": Value::from_iter(Support::columns().iter().map(|(name, meaning)| json!({ "name": name, "meaning": meaning }))),
        "verdicts": Verdict::ALL,
        "spellings": SPELLINGS,
        "documents": Value::from_iter(documents.iter().map(Document::data)),
        "entries": Value::from_iter(entries.iter().map(entry)),
        "findables": pool.add(Value::from_iter(findables)),
        "features": features::all(),
        "levels": Value::from_iter(levels.iter().map(level)),
        "terminals": Value::from_iter(terminals.iter().map(|it| it.data(&entries, &documents, pool))),
        "changeSets": changes::all(dossier, terminals, pool),
        "searches": finding::searches(&dossier.searches, pool),
    })
}

fn distinct<'a, T>(items: impl Iterator<Item = &'a T>, id: fn(&T) -> &String) -> Vec<&'a T> {
    let mut seen = HashSet::new();
    items.filter(|item| seen.insert(id(item))).collect()
}
