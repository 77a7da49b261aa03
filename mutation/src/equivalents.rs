//! The stated reasons why some mutants cannot be told from the reference.

use std::path::Path;
use std::str::FromStr;

use regex::Regex;
use serde::Deserialize;

use crate::Result;

/// A mutant's id, in which `*` stands for anything.
#[derive(Clone, Deserialize)]
#[serde(try_from = "String")]
pub struct Pattern {
    text: String,
    regex: Regex,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Class {
    because: String,
    mutants: Vec<Pattern>,
}

pub struct Equivalents(Vec<Class>);

impl FromStr for Pattern {
    type Err = regex::Error;

    fn from_str(text: &str) -> std::result::Result<Self, regex::Error> {
        let regex = Regex::new(&format!("^{}$", regex::escape(text).replace(r"\*", ".*")))?;
        Ok(Self { text: text.into(), regex })
    }
}

impl TryFrom<String> for Pattern {
    type Error = regex::Error;

    fn try_from(text: String) -> std::result::Result<Self, regex::Error> {
        text.parse()
    }
}

impl Pattern {
    pub fn matches(&self, id: &str) -> bool {
        self.regex.is_match(id)
    }
}

impl Equivalents {
    pub const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/equivalent");

    /// Reads every file of a folder.
    pub fn read(folder: &Path) -> Result<Self> {
        let mut classes = Vec::new();
        for file in folder.read_dir().map_err(|cause| format!("{}: {cause}", folder.display()))? {
            let path = file?.path();
            let read = serde_yaml_ng::from_slice::<Vec<Class>>(&std::fs::read(&path)?);
            classes.extend(read.map_err(|cause| format!("{}: {cause}", path.display()))?);
        }
        Ok(Self(classes))
    }

    pub fn reason(&self, id: &str) -> Option<&str> {
        self.0.iter().find(|it| it.mutants.iter().any(|it| it.matches(id))).map(|it| &*it.because)
    }

    /// The patterns that match none of these ids.
    pub fn stale(&self, ids: &[&str]) -> Vec<&str> {
        let patterns = self.0.iter().flat_map(|it| &it.mutants);
        patterns.filter(|it| !ids.iter().any(|id| it.matches(id))).map(|it| &*it.text).collect()
    }
}
