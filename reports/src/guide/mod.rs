//! Features and entries by the names that people use.

mod search;

use std::collections::HashMap;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

pub(crate) use search::SPELLINGS;
pub use search::{Findable, Query};

/// What `guide/` holds.
pub struct Guide {
    pub features: Vec<NamedFeature>,
    /// Other names of entries, by id.
    names: HashMap<String, Vec<String>>,
    pub(crate) documents: Documents,
}

/// Something that people ask a terminal for.
#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct NamedFeature {
    pub id: String,
    pub name: String,
    #[serde(default)]
    pub group: String,
    pub names: Vec<String>,
    /// The first decides whether a terminal has it at all.
    pub entries: Vec<String>,
    /// The modes by which a program asks for it.
    #[serde(default, skip_serializing)]
    pub enabled_by: Vec<String>,
    /// The options, by the ids of their choices, under which a terminal does without it.
    #[serde(default, skip_serializing)]
    pub absent_under: HashMap<String, String>,
    pub detect: String,
    #[serde(rename = "use")]
    pub usage: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Group {
    group: String,
    features: Vec<NamedFeature>,
}

/// By the ids of the catalogue's sources.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Documents {
    /// Those whose functions have all been listed, each with the functions that have no entry.
    pub whole: HashMap<String, Vec<String>>,
    pub addresses: HashMap<String, String>,
}

impl Guide {
    pub fn built_in() -> &'static Self {
        fn read<T: for<'a> Deserialize<'a>>(text: &str) -> T {
            serde_yaml_ng::from_str(text).expect("the guide is valid")
        }
        static GUIDE: LazyLock<Guide> = LazyLock::new(|| {
            let groups: Vec<Group> = read(include_str!("../../guide/features.yaml"));
            let named = |Group { group, features }| {
                features.into_iter().map(move |it| NamedFeature { group: group.clone(), ..it })
            };
            Guide {
                features: groups.into_iter().flat_map(named).collect(),
                names: read(include_str!("../../guide/names.yaml")),
                documents: read(include_str!("../../guide/documents.yaml")),
            }
        });
        &GUIDE
    }

    /// An entry goes by its own names, and by those of its features.
    pub fn entry(&self, id: &str, name: &str, syntax: &str) -> Findable {
        let features = self.features.iter().filter(|it| it.entries.iter().any(|it| it == id));
        let others = self.names.get(id).into_iter().flatten().map(String::as_str);
        Findable::new(
            [id, name].into_iter().chain(others).chain(features.flat_map(NamedFeature::all_names)),
            syntax,
        )
    }
}

impl NamedFeature {
    fn all_names(&self) -> impl Iterator<Item = &str> {
        [&self.id, &self.name].into_iter().chain(&self.names).map(String::as_str)
    }

    /// By its names alone. The page also finds it by its entries' bytes.
    pub fn findable(&self) -> Findable {
        Findable::new(self.all_names(), "")
    }
}

#[cfg(test)]
mod tests {
    use vtproof_specs::Catalogue;

    use super::*;

    #[test]
    fn it_names_only_what_the_catalogue_has() {
        let (guide, catalogue) = (Guide::built_in(), Catalogue::load(&[]).unwrap());
        let entries = guide.features.iter().flat_map(|it| &it.entries).chain(guide.names.keys());
        let sources = guide.documents.whole.keys().chain(guide.documents.addresses.keys());
        let unknown = entries.filter(|it| !catalogue.entries.contains_key(*it));
        let unknown = unknown.chain(sources.filter(|it| !catalogue.sources.contains_key(*it)));
        assert_eq!(Vec::from_iter(unknown), [""; 0]);
    }

    #[test]
    fn an_entry_is_found_by_alias_terminfo_name_spelling_plural_and_bytes() {
        let (guide, catalogue) = (Guide::built_in(), Catalogue::load(&[]).unwrap());
        let all = Vec::from_iter(
            catalogue
                .entries
                .values()
                .map(|it| (&it.id, guide.entry(&it.id, &it.name, &it.syntax.to_string()))),
        );
        for (query, id) in [
            ("undercurl", "SGR.4.3"),
            ("truecolor", "SGR.38.2"),
            ("true colour", "SGR.48.2"),
            ("24-bit", "SGR.38.2"),
            ("osc52", "OSC.52"),
            ("strikethrough", "SGR.9"),
            ("Smulx", "SGR.4.3"),
            ("4:3", "SGR.4.3"),
            ("38;2", "SGR.38.2"),
            ("?2026", "DECSET.2026"),
            ("synchronised output", "DECSET.2026"),
            ("emojis", "TEXT.EMOJI"),
            ("csr", "DECSTBM"),
            (r"\e[?2026l", "DECSET.2026"),
            (r"\033[38;2;255;0;0m", "SGR.38.2"),
            (r"\x1b[H", "CUP"),
            (r"\e]52;c;aGk=\a", "OSC.52"),
        ] {
            let query_for = Query::new(query);
            let found =
                Vec::from_iter(all.iter().filter(|it| query_for.finds(&it.1)).map(|it| it.0));
            assert!(found.iter().any(|it| *it == id) && found.len() < 12, "{query}: {found:?}");
        }
    }
}
