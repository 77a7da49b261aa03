//! Patterns of entry and case ids, read as `--only` reads them.

use globset::{GlobBuilder, GlobSet, GlobSetBuilder};
use serde::Deserialize;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(try_from = "Vec<String>")]
pub(crate) struct Globs(GlobSet);

impl Globs {
    pub fn new<'a>(patterns: impl IntoIterator<Item = &'a String>) -> Result<Self, globset::Error> {
        let mut set = GlobSetBuilder::new();
        for pattern in patterns {
            set.add(GlobBuilder::new(pattern).case_insensitive(true).build()?);
        }
        set.build().map(Self)
    }

    pub fn matches(&self, id: &str) -> bool {
        self.0.is_match(id)
    }

    /// Whether they select a case, by its own id or by its entry's.
    pub fn selects(&self, entry: &str, id: &str) -> bool {
        self.matches(entry) || self.matches(id)
    }
}

impl TryFrom<Vec<String>> for Globs {
    type Error = globset::Error;

    fn try_from(patterns: Vec<String>) -> Result<Self, Self::Error> {
        Self::new(&patterns)
    }
}
