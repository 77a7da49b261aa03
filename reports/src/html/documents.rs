//! The documents that the entries draw on, and how much of each a result covers.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use serde_json::{Value, json};
use vtproof_specs::{Catalogue, Source};

use crate::{EntryInfo, Guide, Report};

#[derive(Clone, Default)]
pub(super) struct Document {
    pub title: String,
    address: Option<String>,
    /// Those of the built-in catalogue in any profile, and any others that a result names.
    pub entries: BTreeSet<String>,
    /// Its functions that have no entry; nothing, unless they have all been listed.
    unmodelled: Option<Vec<String>>,
}

/// By title.
static BUILT_IN: LazyLock<BTreeMap<String, Document>> = LazyLock::new(|| {
    let (catalogue, known) =
        (Catalogue::load(&[]).unwrap_or_default(), &Guide::built_in().documents);
    let mut by_title = BTreeMap::new();
    for Source { id, title, .. } in catalogue.sources.values() {
        let document = by_title.entry(title.clone()).or_insert_with(|| Document {
            address: known.addresses.get(id).cloned(),
            unmodelled: known.whole.get(id).cloned(),
            ..Document::named(title)
        });
        let entries = catalogue.entries.values().filter(|it| it.sources.contains(id));
        document.entries.extend(entries.map(|it| it.id.clone()));
    }
    by_title
});

impl Document {
    fn named(title: &str) -> Self {
        Self { title: title.into(), ..Self::default() }
    }

    /// From the one with the most entries.
    pub fn all(entries: &[EntryInfo]) -> Vec<Self> {
        let mut by_title = BUILT_IN.clone();
        for EntryInfo { id, sources, .. } in entries {
            for title in sources {
                let document = by_title.entry(title.clone()).or_insert_with(|| Self::named(title));
                document.entries.insert(id.clone());
            }
        }
        let mut all = Vec::from_iter(by_title.into_values());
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
