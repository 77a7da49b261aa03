//! Loads the built-in files and overlays into one catalogue.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::Deserialize;

use crate::document::CatalogueFile;
use crate::packed::Packed;
use crate::{Catalogue, Error, Initial, Origin, TextFile, Variable, validate};

struct BuiltIn {
    name: &'static str,
    text: &'static str,
    /// The text, packed.
    whole: &'static str,
    /// The same without what only judges a terminal, and without keys and the mouse.
    effects: &'static str,
}

const BUILT_IN: &[BuiltIn] = include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));

/// Inserts each item under its name. A later layer replaces an earlier one; within a layer a repeat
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
        for &BuiltIn { name, text, whole, .. } in BUILT_IN {
            let file = TextFile { name: name.into(), text: text.into() };
            // On an error, parse the text instead: only that gives a line number.
            let document =
                CatalogueFile::deserialize(&mut Packed(whole)).or_else(|_| file.parse())?;
            catalogue.add(file, document, 0)?;
        }
        catalogue.finish(overlays, 1)
    }

    /// The built-in catalogue with only what the reference runs for output, in a third of the time. It can
    /// judge nothing: its entries have no examples, cases or citations, and it takes no input.
    #[doc(hidden)]
    pub fn effects_only() -> Result<Self, Error> {
        let mut catalogue = Self::default();
        catalogue.entries.reserve(1024);
        for &BuiltIn { name, effects, .. } in BUILT_IN {
            let document = CatalogueFile::deserialize(&mut Packed(effects))
                .map_err(|cause| Error::new(name, cause))?;
            catalogue.add(TextFile { name: name.into(), text: String::new() }, document, 0)?;
        }
        catalogue.declare_mode_variables();
        catalogue.declare_choice_variables();
        Ok(catalogue)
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
        self.declare_choice_variables();
        validate::references(&self)?;
        Ok(self)
    }

    fn add(
        &mut self,
        text: TextFile,
        CatalogueFile(mut file): CatalogueFile,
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
        define!(self.citations, origin, file.citations);
        define!(self.choices, origin, file.choices, by id);
        define!(self.definitions, origin, file.constants.into_iter().chain(file.conditions));
        define!(self.tables, origin, file.tables);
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

    fn declare_choice_variables(&mut self) {
        for choice in self.choices.values() {
            let initial = Initial::Number(choice.options.first().map_or(0, |(_, it)| it.value));
            self.variables.entry(choice.variable.clone()).or_insert_with(|| Variable {
                origin: choice.origin.clone(),
                ..Variable::new(initial, Some(Vec::new()))
            });
        }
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
        for &BuiltIn { name, text, whole, .. } in BUILT_IN {
            let written =
                TextFile { name: name.into(), text: text.into() }.parse::<CatalogueFile>();
            let packed = CatalogueFile::deserialize(&mut Packed(whole));
            let [written, packed] =
                [written.unwrap(), packed.unwrap()].map(|it| format!("{:#?}", it.0));
            assert_eq!(written.lines().zip(packed.lines()).find(|(a, b)| a != b), None, "{name}");
        }
    }
}
