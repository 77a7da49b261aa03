//! Makes the cases that a check's patterns and level choose.

use std::path::PathBuf;
use std::sync::Arc;

use globset::{GlobBuilder, GlobMatcher};
use rayon::prelude::*;
use vtproof_corpus::{Case, Stage, cases_of};
use vtproof_emulator::{Program, Size};
use vtproof_reports::Level;
use vtproof_specs::{Catalogue, Entry};

use crate::levels::{self, Relevance};
use crate::model::Error;

/// The chosen cases at one size. A survey's terminals share them.
pub struct Selection<'a> {
    pub program: &'a Arc<Program>,
    pub stage: Stage,
    pub entries: Vec<Selected<'a>>,
    /// How many cases the profile has.
    pub total: usize,
}

/// An entry that has chosen cases.
pub struct Selected<'a> {
    pub entry: &'a Entry,
    pub all: Arc<[Case]>,
    pub chosen: Arc<[Case]>,
    /// Of each chosen case.
    pub relevance: Vec<Relevance>,
}

/// The values of `--only`, `--level` and `--specs`.
#[derive(Default)]
pub struct Filter<'a> {
    pub only: &'a [String],
    pub level: Option<&'a str>,
    pub specs: &'a [PathBuf],
}

impl Filter<'_> {
    fn globs(&self) -> Result<Vec<GlobMatcher>, Error> {
        let compile = |glob: &String| {
            let glob = GlobBuilder::new(glob).case_insensitive(true).build();
            glob.map(|glob| glob.compile_matcher())
                .map_err(|cause| Error::Usage(format!("--only: {cause}")))
        };
        self.only.iter().map(compile).collect()
    }

    /// Whether some pattern starts as the ids of an entry's cases do.
    fn may_select(&self, entry: &str) -> bool {
        let fits = |glob: &String| {
            let literal = glob.chars().take_while(|c| !"*?[{\\".contains(*c));
            literal.zip(entry.chars().chain(['/'])).all(|(a, b)| a.eq_ignore_ascii_case(&b))
        };
        self.only.is_empty() || self.only.iter().any(fits)
    }

    pub fn select<'a>(
        &self,
        program: &'a Arc<Program>,
        size: Size,
    ) -> Result<Selection<'a>, Error> {
        let (globs, stage) = (self.globs()?, Stage::new(program.clone(), size));
        let matches =
            |glob: &GlobMatcher, case: &Case| glob.is_match(&case.entry) || glob.is_match(&case.id);
        let is_modern = self.level == Some(Level::MODERN);
        let of_level =
            self.level.filter(|_| !is_modern).map(|id| levels::entries(program, id)).transpose()?;
        // Making every case only to count them would be most of a short check's time.
        let is_built_in = self.specs.is_empty() && program.profile() == Catalogue::DEFAULT_PROFILE;
        let (entries, passed_over): (Vec<_>, Vec<_>) =
            program.entries().partition(|it| !is_built_in || self.may_select(&it.id));
        let made = entries.par_iter().map(|entry| cases_of(&stage, entry).map(Arc::from));
        // The first error is the same in every run.
        let made = made.collect::<Vec<_>>().into_iter().collect::<Result<Vec<Arc<[Case]>>, _>>()?;
        let mut total = made.iter().map(|it| it.len()).sum();
        let is_named = |case: &Case| globs.is_empty() || globs.iter().any(|it| matches(it, case));
        let choose = |(entry, all): (&'a Entry, Arc<[Case]>)| {
            if !all.iter().any(is_named)
                || of_level.as_ref().is_some_and(|it| !it.contains(&entry.id))
            {
                return None;
            }
            let rated = Relevance::of(&stage, &all).into_iter().zip(&*all);
            let (relevance, chosen): (Vec<_>, Vec<&Case>) =
                rated.filter(|(it, case)| is_named(case) && (it.is_modern || !is_modern)).unzip();
            let chosen = match chosen.len() {
                0 => return None,
                count if count == all.len() => all.clone(),
                _ => chosen.into_iter().cloned().collect(),
            };
            Some(Selected { entry, all, chosen, relevance })
        };
        let selected: Vec<_> = entries.into_par_iter().zip(made).filter_map(choose).collect();
        if !passed_over.is_empty() {
            total = vtproof_reports::built_in_case_count();
        }
        match globs.iter().find(|glob| {
            !selected.iter().flat_map(|it| &*it.chosen).any(|case| matches(glob, case))
        }) {
            Some(idle) => Err(Error::Usage(format!(
                "--only {} matches no entry or case of {}the profile {}; see `vtproof spec list`",
                idle.glob(),
                self.level.map(|id| format!("the level {id} in ")).unwrap_or_default(),
                program.profile()
            ))),
            None => Ok(Selection { program, stage, entries: selected, total }),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_entry_is_passed_over_only_if_no_pattern_can_match_its_cases() {
        let may_select_ich =
            |glob: &str| Filter { only: &[glob.into()], ..Filter::default() }.may_select("ICH");
        for glob in ["ICH", "ich/middle/usual", "I*", "*/split", "[A-J]*", "{ED,ICH}", "I?H"] {
            assert!(may_select_ich(glob), "{glob}");
        }
        for glob in ["IL", "ICH.1", "DCH/*"] {
            assert!(!may_select_ich(glob), "{glob}");
        }
    }
}
