//! Named sets of entries, and whether a terminal meets them.

use serde::{Deserialize, Serialize};

use crate::{Report, Tally, Verdict};

/// A level, as the catalogue defines it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Level {
    pub id: String,
    pub name: String,
    /// The level below it, which must be met too.
    pub extends: Option<String>,
    pub entries: Vec<String>,
    /// Whether none of its entries, or of those below it, is `lacking` or `unjudged`.
    pub met: bool,
    /// Its own entries that the terminal lacks or gets wrong.
    pub lacking: Vec<String>,
    /// Its own entries of which no case was passed, and none shows a fault.
    pub unjudged: Vec<String>,
}

impl Report {
    /// Works out from the cases which levels are met. A case that xterm itself is known to fail
    /// keeps no terminal from a level.
    pub fn grade(&mut self) {
        let tallies: std::collections::HashMap<String, Tally> = self
            .by_entry()
            .map(|(entry, cases)| {
                (entry.id.clone(), Tally::of(cases.iter().filter(|case| case.deviation.is_none())))
            })
            .collect();
        let tally = |id: &String| tallies.get(id).copied().unwrap_or_default();
        let is_wrong =
            |id: &String| tally(id).count_if(|it| it.is_fault() || it == Verdict::Unsupported) > 0;
        let is_unjudged = |id: &String| !is_wrong(id) && tally(id).count(Verdict::Pass) == 0;
        for level in &mut self.levels {
            level.lacking = level.entries.iter().filter(|id| is_wrong(id)).cloned().collect();
            level.unjudged = level.entries.iter().filter(|id| is_unjudged(id)).cloned().collect();
        }
        let levels = self.levels.clone();
        for (level, own) in self.levels.iter_mut().zip(&levels) {
            let below =
                |level: &&Level| levels.iter().find(|it| Some(&it.id) == level.extends.as_ref());
            let mut chain = std::iter::successors(Some(own), below).take(levels.len());
            level.met = chain.all(|it| it.lacking.is_empty() && it.unjudged.is_empty());
        }
    }

    /// The highest level that is met in each series.
    pub fn levels_met(&self) -> impl Iterator<Item = &Level> {
        let is_passed = |level: &Level| {
            self.levels.iter().any(|it| it.met && it.extends.as_ref() == Some(&level.id))
        };
        self.levels.iter().filter(move |level| level.met && !is_passed(level))
    }

    /// The lowest level that is not met in each series.
    pub fn levels_next(&self) -> impl Iterator<Item = &Level> {
        let is_met = |id: &String| self.levels.iter().any(|it| it.met && it.id == *id);
        self.levels
            .iter()
            .filter(move |level| !level.met && level.extends.as_ref().is_none_or(is_met))
    }
}
