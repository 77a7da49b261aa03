//! What the page parses as it opens. `assets/types.d.ts` gives the shape.

use std::collections::{BTreeSet, HashSet};

use serde_json::{Value, json};
use vtproof_corpus::Programs;

use super::changes::ChangeSets;
use super::documents::Document;
use super::names::Names;
use super::pool::Pool;
use super::terminal::Terminal;
use super::{features, finding};
use crate::guide::SPELLINGS;
use crate::outline::{Compared, Outline};
use crate::{EntryInfo, Guide, Level, Report, Search, Support, Verdict};

#[derive(Default)]
pub(super) struct Index {
    /// Those of any result, as the first to have one describes it.
    entries: Vec<EntryInfo>,
    levels: Vec<Level>,
    names: Names,
    terminals: Vec<Terminal>,
    change_sets: ChangeSets,
}

impl Index {
    pub fn add(
        &mut self,
        report: &Report,
        outline: &Outline,
        compared: Option<Compared>,
        pool: &mut Pool,
    ) {
        add_new(&mut self.entries, &report.entries, |entry| &entry.id);
        self.entries.sort_by(|a, b| a.family.cmp(&b.family));
        add_new(&mut self.levels, &report.levels, |level| &level.id);
        self.levels.sort_by_key(|it| it.id != Level::MODERN);
        self.change_sets.add(self.terminals.len(), report, compared, pool);
        let (name, documents) = (self.names.claim(&report.target), Document::all(&self.entries));
        self.terminals.push(Terminal::new(name, report, outline, &documents, pool));
    }

    /// What links call the result that was added in this place.
    pub fn name(&self, place: usize) -> &str {
        &self.terminals[place].name
    }

    /// `ranking` has the places of the results, from the best.
    pub fn data(&self, ranking: &[usize], searches: &[Search], pool: &mut Pool) -> Value {
        let (entries, levels) = (&self.entries, Vec::from_iter(&self.levels));
        let documents = Document::all(entries);
        let entry = |entry: &EntryInfo| {
            let EntryInfo { id, name, family, syntax, rule, .. } = entry;
            let sources = Vec::from_iter(
                (0..documents.len()).filter(|at| documents[*at].entries.contains(id)),
            );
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
            "terminals": Value::from_iter(ranking.iter().map(|at| self.terminals[*at].data(entries))),
            "changeSets": self.change_sets.data(ranking),
            "searches": finding::searches(searches, pool),
        })
    }
}

fn add_new<T: Clone>(known: &mut Vec<T>, items: &[T], id: fn(&T) -> &String) {
    let mut seen: HashSet<_> = known.iter().map(id).cloned().collect();
    known.extend(items.iter().filter(|item| seen.insert(id(item).clone())).cloned());
}
