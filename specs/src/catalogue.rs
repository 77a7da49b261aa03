//! Loads the built-in files and overlays into one catalogue.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use indexmap::IndexMap;
use serde::Deserialize;
use serde_yaml_ng::Value;

use crate::document::Document;
use crate::packed::Packed;
use crate::{Context, Entry, Error, Initial, Level, Origin, Profile, Reading, Routine, Source};
use crate::{TextFile, Variable, validate};

/// Each file's name, its text, and the same packed.
const BUILT_IN: &[(&str, &str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));

/// Everything that the files define, by id, in the order of definition.
#[derive(Debug, Default)]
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
}

/// Files each item under its name. A later layer replaces an earlier one; within a layer a repeat
/// is a mistake.
macro_rules! define {
    ($map:expr, $origin:expr, $named_items:expr) => {
        for (name, mut item) in $named_items {
            let origin = Origin { name: String::clone(&name), ..$origin.clone() };
            item.origin = origin.clone();
            if let Some(earlier) = $map.insert(name, item)
                && earlier.origin.layer == origin.layer
            {
                return Err(
                    origin.error(format!("defined twice; see {}", earlier.origin.file.name))
                );
            }
        }
    };
    ($map:expr, $origin:expr, $items:expr, by $key:ident) => {
        define!($map, $origin, $items.into_iter().map(|item| (item.$key.clone(), item)))
    };
}

impl Catalogue {
    /// The profile that is used where none is named.
    pub const DEFAULT_PROFILE: &str = "xterm";

    /// The built-in catalogue, then each overlay: a YAML file, or a directory of them.
    pub fn load(overlays: &[PathBuf]) -> Result<Self, Error> {
        let mut layers = Vec::new();
        for overlay in overlays {
            let paths = yaml_files(overlay)?;
            layers.push(paths.iter().map(|path| TextFile::read(path)).collect::<Result<_, _>>()?);
        }
        Self::with_overlays(layers)
    }

    /// As [`Catalogue::load`], from overlays that are already in memory.
    pub fn with_overlays(overlays: Vec<Vec<TextFile>>) -> Result<Self, Error> {
        let mut catalogue = Self::default();
        for &(name, text, packed) in BUILT_IN {
            let file = TextFile { name: name.into(), text: text.into() };
            // The text says on which line a mistake is.
            let document = Document::deserialize(&mut Packed(packed)).or_else(|_| file.parse())?;
            catalogue.add(file, document, 0)?;
        }
        catalogue.finish(overlays, 1)
    }

    /// A catalogue of these layers of files alone.
    pub fn from_layers(layers: Vec<Vec<TextFile>>) -> Result<Self, Error> {
        Self::default().finish(layers, 0)
    }

    fn finish(mut self, layers: Vec<Vec<TextFile>>, first: usize) -> Result<Self, Error> {
        for (layer, files) in (first..).zip(layers) {
            for file in files {
                if let Some(document) = file.parse()? {
                    self.add(file, document, layer)?;
                }
            }
        }
        self.declare_mode_variables();
        validate::references(&self)?;
        Ok(self)
    }

    fn add(
        &mut self,
        text: TextFile,
        Document(mut file): Document,
        layer: usize,
    ) -> Result<(), Error> {
        let origin = Origin { file: Arc::new(text), name: String::new(), layer };
        let family = Path::new(&origin.file.name).file_stem().unwrap_or_default().to_string_lossy();
        for entry in &mut file.entries {
            // An entry that an overlay replaces stays in its family.
            let earlier = self.entries.get(&entry.id);
            entry.family = earlier.map_or_else(|| family.to_string(), |it| it.family.clone());
            let same = earlier.filter(|it| it.syntax.to_string() == entry.syntax.to_string());
            entry.rank = same.map_or(layer, |it| it.rank);
            file.variables.extend(entry.variables.clone());
        }
        define!(self.entries, origin, file.entries, by id);
        define!(self.variables, origin, file.variables);
        define!(self.routines, origin, file.routines);
        define!(self.contexts, origin, file.contexts, by id);
        define!(self.readings, origin, file.readings, by name);
        define!(self.profiles, origin, file.profiles, by id);
        define!(self.levels, origin, file.levels, by id);
        define!(self.sources, origin, file.sources, by id);
        Ok(())
    }

    fn declare_mode_variables(&mut self) {
        for entry in self.entries.values() {
            if let Some(mode) = &entry.mode
                && let Some(name) = &mode.variable
            {
                let initial = Initial::Number(mode.initial.unwrap_or(0));
                self.variables.entry(name.clone()).or_insert_with(|| Variable {
                    origin: entry.origin.clone(),
                    ..Variable::new(initial, mode.groups.clone())
                });
            }
        }
    }

    /// A profile, then the one that it extends, and so on; nothing if there is no such profile.
    pub fn lineage<'a>(&'a self, profile: &str) -> impl Iterator<Item = &'a Profile> + use<'a> {
        let parent = |profile: &&Profile| self.profiles.get(profile.extends.as_ref()?);
        std::iter::successors(self.profiles.get(profile), parent).take(self.profiles.len())
    }

    /// How many steps up from `profile` the entry is listed; `None` if the profile lacks it.
    pub fn distance(&self, entry: &Entry, profile: &str) -> Option<usize> {
        self.lineage(profile).position(|profile| entry.profiles.contains(&profile.id))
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

    /// What entries lack that a published catalogue should have, such as a source or an example.
    pub fn omissions(&self) -> Vec<Error> {
        self.entries.values().flat_map(validate::omissions).collect()
    }
}

fn yaml_files(path: &Path) -> Result<Vec<PathBuf>, Error> {
    if path.is_file() {
        return Ok(vec![path.into()]);
    }
    let list = |dir: std::fs::ReadDir| dir.map(|item| Ok(item?.path())).collect();
    let mut paths: Vec<PathBuf> =
        path.read_dir().and_then(list).map_err(|cause| Error::new(path.display(), cause))?;
    paths.retain(|path| {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        !name.starts_with('.') && (name.ends_with(".yaml") || name.ends_with(".yml"))
    });
    paths.sort();
    match paths.is_empty() {
        true => Err(Error::new(path.display(), "the directory has no .yaml file")),
        false => Ok(paths),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_packed_file_says_what_its_text_says() {
        for &(name, text, packed) in BUILT_IN {
            let written = TextFile { name: name.into(), text: text.into() }.parse::<Document>();
            let packed = Document::deserialize(&mut Packed(packed));
            let [written, packed] =
                [written.unwrap(), packed.unwrap()].map(|it| format!("{:#?}", it.0));
            assert_eq!(written.lines().zip(packed.lines()).find(|(a, b)| a != b), None, "{name}");
        }
    }
}
