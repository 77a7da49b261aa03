//! The documents that the entries draw on, and how much of each a result covers.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};
use vtproof_specs::Catalogue;

use crate::{EntryInfo, Guide, Report};

pub(super) struct Document {
    pub title: String,
    address: Option<String>,
    /// Those of the built-in catalogue in any profile, and any others that a result names.
    pub entries: BTreeSet<String>,
    /// Its functions that have no entry; nothing, unless they have all been listed.
    unmodelled: Option<Vec<String>>,
}

impl Document {
    /// From the one with the most entries.
    pub fn all(entries: &[EntryInfo]) -> Vec<Self> {
        let (catalogue, known) =
            (Catalogue::load(&[]).unwrap_or_default(), &Guide::built_in().documents);
        let built_in = catalogue.entries.values().flat_map(|entry| {
            entry.sources.iter().map(|id| (&catalogue.sources[id].title, &entry.id))
        });
        let measured =
            entries.iter().flat_map(|entry| entry.sources.iter().map(|title| (title, &entry.id)));
        let mut by_title =
            BTreeMap::from_iter(catalogue.sources.values().map(|it| (&it.title, BTreeSet::new())));
        for (title, id) in built_in.chain(measured) {
            by_title.entry(title).or_default().insert(id.clone());
        }
        let document = |(title, entries): (&String, _)| {
            let id =
                catalogue.sources.values().find(|it| it.title == *title).map_or("", |it| &it.id);
            Self {
                title: title.clone(),
                entries,
                address: known.addresses.get(id).cloned(),
                unmodelled: known.whole.get(id).cloned(),
            }
        };
        let mut all = Vec::from_iter(by_title.into_iter().map(document));
        all.sort_by_key(|it| Reverse(it.entries.len()));
        all
    }

    pub fn data(&self) -> Value {
        let Self { title, address, entries, unmodelled } = self;
        json!({ "title": title, "address": address, "entries": entries.len(), "unmodelled": unmodelled })
    }

    pub fn score(&self, report: &Report) -> crate::Score {
        report.score(|it| self.entries.contains(&it.id))
    }
}
