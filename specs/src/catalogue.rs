//! The loaded catalogue, and look-ups in it.

use indexmap::IndexMap;
use serde_yaml_ng::Value;

use crate::{
    Choice, Citation, Context, Definition, Entry, Error, Level, Profile, Reading, Routine, Source,
    Table, Variable, entry,
};

/// Everything that the files define, by id, in the order of definition.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Catalogue {
    pub entries: IndexMap<String, Entry>,
    pub variables: IndexMap<String, Variable>,
    pub routines: IndexMap<String, Routine>,
    pub contexts: IndexMap<String, Context>,
    pub readings: IndexMap<String, Reading>,
    pub profiles: IndexMap<String, Profile>,
    pub levels: IndexMap<String, Level>,
    pub sources: IndexMap<String, Source>,
    /// The passages that several entries, contexts or edges cite.
    pub citations: IndexMap<String, Citation>,
    pub choices: IndexMap<String, Choice>,
    /// The constants and the conditions.
    pub definitions: IndexMap<String, Definition>,
    pub tables: IndexMap<String, Table>,
}

impl Catalogue {
    /// The profile that is used where none is named.
    pub const DEFAULT_PROFILE: &str = entry::DEFAULT_PROFILE;

    /// A profile, then the one that it extends, and so on; nothing if there is no such profile.
    pub fn lineage<'a>(&'a self, profile: &str) -> impl Iterator<Item = &'a Profile> + use<'a> {
        let parent = |profile: &&Profile| self.profiles.get(profile.extends.as_ref()?);
        std::iter::successors(self.profiles.get(profile), parent).take(self.profiles.len())
    }

    /// How many steps up from `profile` the entry is listed; `None` if the profile lacks it.
    pub fn distance(&self, entry: &Entry, profile: &str) -> Option<usize> {
        self.lineage(profile).position(|profile| entry.profiles.contains(&profile.id))
    }

    /// The choices of a profile. One whose variable the profile or a later overlay sets is settled.
    pub fn choices_in<'a>(&'a self, profile: &'a str) -> impl Iterator<Item = &'a Choice> {
        self.choices.values().filter(move |choice| {
            self.lineage(profile).any(|it| choice.profiles.contains(&it.id))
                && self.lineage(profile).all(|it| !it.initial.contains_key(&choice.variable))
                && self.variables[&choice.variable].origin.layer <= choice.origin.layer
        })
    }

    /// The profile that an entry's examples are written for, unless they name one.
    pub fn home_profile<'a>(&self, entry: &'a Entry) -> &'a str {
        match entry.profiles.first() {
            Some(first) if self.distance(entry, Self::DEFAULT_PROFILE).is_none() => first,
            _ => Self::DEFAULT_PROFILE,
        }
    }

    /// The number by which effects know the character set of an entry.
    pub fn charset_number(&self, id: &str) -> Option<i32> {
        let mut sets = self.entries.values().filter(|entry| entry.charset.is_some()).zip(1..);
        sets.find(|(entry, _)| entry.id == id).map(|(_, number)| number)
    }

    /// The contexts that a name stands for: the one with that id, or a group.
    pub fn contexts_named<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Context> {
        let named =
            move |it: &&Context| it.id == name || it.groups.iter().any(|group| group == name);
        self.contexts.values().filter(named)
    }

    /// An entry as YAML that an overlay may hold.
    pub fn to_yaml(&self, entry: &Entry) -> Result<String, Error> {
        let file: Value = entry.origin.file.parse()?;
        let list = file.get("entries").unwrap_or(&file).as_sequence();
        let found = list.into_iter().flatten().find(|item| item["id"] == entry.id.as_str());
        serde_yaml_ng::to_string(found.as_slice()).map_err(|cause| entry.origin.error(cause))
    }
}
