//! The recorded programs: what each uses, and which features they do without.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use include_dir::{Dir, include_dir};
use serde::Deserialize;

use super::{Demands, Usage};
use crate::Recording;

/// What is known of the programs in `programs/`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Programs {
    #[serde(skip)]
    usages: BTreeMap<String, Usage>,
    scenery: Vec<String>,
    addressing: Vec<String>,
    /// What a terminal may lack.
    pub optional: Vec<Feature>,
}

/// Something that programs ask for first, or send without needing it.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Feature {
    pub name: String,
    /// The entry whose examples show whether a terminal has it.
    pub shown_by: String,
    /// Its other entries. A `*` at the end stands for anything.
    #[serde(default)]
    also: Vec<String>,
    /// A program that sends one of these queries does without the feature where it is absent.
    #[serde(default)]
    pub asked_by: Vec<String>,
}

fn matches(patterns: &[String], id: &str) -> bool {
    patterns.iter().any(|it| it.strip_suffix('*').map_or(it == id, |start| id.starts_with(start)))
}

impl Feature {
    /// Whether an entry belongs to it.
    pub fn has(&self, entry: &str) -> bool {
        self.shown_by == entry || matches(&self.also, entry)
    }
}

impl Programs {
    /// Those that come with vtproof.
    pub fn built_in() -> &'static Self {
        static ALL: LazyLock<Programs> = LazyLock::new(|| Programs {
            usages: serde_json::from_str(include_str!("../../programs/uses.json"))
                .expect("uses.json is valid"),
            ..serde_yaml_ng::from_str(include_str!("../../programs/features.yaml"))
                .expect("features.yaml is valid")
        });
        &ALL
    }

    /// All that each of them wrote.
    #[doc(hidden)]
    pub fn outputs() -> &'static [Vec<u8>] {
        static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/programs");
        static ALL: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
            let casts =
                FILES.files().filter(|it| it.path().extension().is_some_and(|it| it == "gz"));
            casts
                .map(|it| Recording::read("", it.contents()).expect("it is a recording").bytes)
                .collect()
        });
        &ALL
    }

    /// The names of those that do what a case does.
    pub fn meeting(&self, demands: &Demands) -> Vec<String> {
        self.usages.iter().filter(|it| it.1.meets(demands)).map(|it| it.0.clone()).collect()
    }

    /// The names of those that use an entry.
    pub fn using<'a>(&'a self, entry: &'a str) -> impl Iterator<Item = &'a str> {
        self.usages.iter().filter(move |it| it.1.has(entry)).map(|it| it.0.as_str())
    }

    /// Whether any of them uses an entry.
    pub fn any_has(&self, entry: &str) -> bool {
        self.usages.values().any(|it| it.has(entry))
    }

    pub(super) fn addresses(&self, entry: &str) -> bool {
        matches(&self.addressing, entry)
    }

    pub(super) fn is_scenery(&self, entry: &str) -> bool {
        matches(&self.scenery, entry)
    }
}
