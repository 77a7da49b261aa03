//! The levels: those of the catalogue, and `modern`, which comes from the recorded programs.

use std::collections::HashSet;

use vtproof_corpus::{Case, Demands, Programs, Stage};
use vtproof_emulator::Program;
use vtproof_reports::{CaseResult, Feature, Level, Verdict};

use crate::model::Error;

/// So many are run to see whether an optional feature is there.
const EXAMPLES_OF_A_FEATURE: usize = 6;

/// The levels all of whose entries are in the profile, and which rest on no other kind.
pub fn of(program: &Program) -> Vec<Level> {
    let catalogue = program.catalogue();
    let is_in =
        |id: &String| catalogue.distance(&catalogue.entries[id], program.profile()).is_some();
    let mut levels: Vec<Level> = Vec::new();
    for level in catalogue.levels.values().filter(|level| level.entries.iter().all(is_in)).cloned()
    {
        if level.extends.as_ref().is_none_or(|below| levels.iter().any(|it| it.id == *below)) {
            let vtproof_specs::Level { id, name, extends, entries, .. } = level;
            levels.push(Level {
                id,
                name,
                extends,
                entries,
                met: false,
                lacking: vec![],
                unjudged: vec![],
            });
        }
    }
    levels
}

/// The entries of one of those levels and of the levels below it.
pub fn entries(program: &Program, id: &str) -> Result<HashSet<String>, Error> {
    let levels = of(program);
    let named = |id: &str| levels.iter().find(|it| it.id == id);
    let Some(level) = named(id) else {
        let known =
            Vec::from_iter([Level::MODERN].into_iter().chain(levels.iter().map(|it| &*it.id)))
                .join(", ");
        return Err(Error::Usage(format!(
            "--level: the profile {} has no level {id:?}; it has {known}",
            program.profile()
        )));
    };
    let chain = std::iter::successors(Some(level), |it| named(it.extends.as_ref()?));
    Ok(chain.flat_map(|it| it.entries.clone()).collect())
}

pub fn features(program: &Program) -> Vec<Feature> {
    let describe = |optional: &vtproof_corpus::Feature| {
        let others = program
            .entries()
            .map(|it| &it.id)
            .filter(|id| **id != optional.shown_by && optional.has(id));
        let mut feature = Feature::default();
        feature.name = optional.name.clone();
        feature.entries = [&optional.shown_by].into_iter().chain(others).cloned().collect();
        feature
    };
    Programs::built_in().optional.iter().map(describe).collect()
}

/// What a case is to the recorded programs.
pub struct Relevance {
    used_by: Vec<String>,
    pub is_modern: bool,
}

impl Relevance {
    /// For each of an entry's cases, which must all be given.
    pub fn of(stage: &Stage, cases: &[Case]) -> Vec<Self> {
        let (programs, Some(first)) = (Programs::built_in(), cases.first()) else {
            return Vec::new();
        };
        let is_used = programs.any_has(&first.entry);
        let entry = &stage.program().catalogue().entries[&first.entry];
        // An entry that is only tested is met through the entries that its cases send.
        let can_be_met = is_used || (entry.effect.is_none() && entry.mode.is_none());
        let meeting = |(place, case)| {
            if can_be_met {
                programs.meeting(&Demands::of(stage, case, place == 0 && is_used))
            } else {
                Vec::new()
            }
        };
        let all = Vec::from_iter(cases.iter().enumerate().map(meeting));
        let needs_witness = is_used || all.iter().any(|it| !it.is_empty());
        let shows_feature = programs.optional.iter().any(|it| it.shown_by == first.entry);
        let relevance = |(place, used_by): (usize, Vec<String>)| Self {
            is_modern: !used_by.is_empty()
                || (place == 0 && needs_witness)
                || (shows_feature && place < entry.examples.len().min(EXAMPLES_OF_A_FEATURE)),
            used_by,
        };
        all.into_iter().enumerate().map(relevance).collect()
    }

    pub fn note_in(&self, result: &mut CaseResult) {
        result.modern = self.is_modern;
        result.used_by = (result.verdict != Verdict::Pass).then(|| self.used_by.clone());
    }
}
