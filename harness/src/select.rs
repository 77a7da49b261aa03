//! Finds the cases that a check's patterns and level choose.

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Arc;

use globset::{GlobBuilder, GlobMatcher};
use rayon::prelude::*;
use vtproof_corpus::{Case, Stage, cases_of};
use vtproof_emulator::{Program, Size};
use vtproof_reports::Level;
use vtproof_specs::{Catalogue, Entry};

use crate::choices::Work;
use crate::judge::Casebook;
use crate::levels::{self, Relevance};
use crate::model::Error;

/// The chosen cases at one size. A survey's terminals share them.
pub struct Selection<'a> {
    pub program: &'a Arc<Program>,
    pub casebook: Arc<Casebook>,
    pub entries: Vec<Selected<'a>>,
    /// How many cases the profile has.
    pub total: usize,
}

/// An entry that has chosen cases.
pub struct Selected<'a> {
    pub entry: &'a Entry,
    /// Each chosen case, by its place among the entry's.
    pub chosen: Vec<(usize, Relevance)>,
    pub work: Work,
    /// The places of the patterns that match a chosen case.
    matched: Vec<usize>,
}

impl Selection<'_> {
    pub fn has(&self, case: &Case) -> bool {
        let cases = self.casebook.cases(&case.entry);
        let of_entry = self.entries.iter().filter(|it| it.entry.id == case.entry);
        of_entry.flat_map(|it| &it.chosen).any(|(place, _)| cases[*place].id == case.id)
    }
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
        let is_modern = self.level == Some(Level::MODERN);
        let of_level = self.level.filter(|_| !is_modern).map(|id| levels::entries(program, id));
        let sieve = Sieve {
            globs: self.globs()?,
            is_modern,
            of_level: of_level.transpose()?,
            casebook: Casebook::new(Stage::new(program.clone(), size)),
        };
        // Making every case only to count them would be most of a short check's time.
        let is_built_in = self.specs.is_empty() && program.profile() == Catalogue::DEFAULT_PROFILE;
        let (entries, passed_over): (Vec<_>, Vec<_>) =
            program.entries().partition(|it| !is_built_in || self.may_select(&it.id));
        let sift = |entry| {
            let cases = cases_of(&sieve.casebook.stage, entry)?;
            Ok((cases.len(), sieve.choose(entry, cases)))
        };
        // The first error is the same in every run.
        let sifted: Vec<Result<_, Error>> = entries.into_par_iter().map(sift).collect();
        let (counts, selected): (Vec<_>, Vec<_>) = sifted.into_iter().collect::<Result<_, _>>()?;
        let entries = Vec::from_iter(selected.into_iter().flatten());
        let total = match passed_over.is_empty() {
            true => counts.into_iter().sum(),
            false => vtproof_reports::built_in_case_count(),
        };
        let is_idle = |place: &usize| !entries.iter().any(|it| it.matched.contains(place));
        match (0..self.only.len()).find(is_idle) {
            Some(idle) => Err(Error::Usage(format!(
                "--only {} matches no entry or case of {}the profile {}; see `vtproof spec list`",
                self.only[idle],
                self.level.map(|id| format!("the level {id} in ")).unwrap_or_default(),
                program.profile()
            ))),
            None => Ok(Selection { program, casebook: sieve.casebook.into(), entries, total }),
        }
    }
}

/// A filter, made ready for one program.
struct Sieve {
    globs: Vec<GlobMatcher>,
    is_modern: bool,
    /// The entries of another level.
    of_level: Option<HashSet<String>>,
    casebook: Casebook,
}

impl Sieve {
    fn choose<'a>(&self, entry: &'a Entry, cases: Vec<Case>) -> Option<Selected<'a>> {
        let Self { globs, is_modern, of_level, casebook } = self;
        let matches =
            |glob: &GlobMatcher, case: &Case| glob.is_match(&case.entry) || glob.is_match(&case.id);
        let is_named = |case: &Case| globs.is_empty() || globs.iter().any(|it| matches(it, case));
        if !cases.iter().any(is_named)
            || of_level.as_ref().is_some_and(|it| !it.contains(&entry.id))
        {
            return None;
        }
        let cases = casebook.hold(&entry.id, cases);
        let mut chosen =
            Vec::from_iter(Relevance::of(&casebook.stage, &cases).into_iter().enumerate());
        chosen.retain(|(place, it)| is_named(&cases[*place]) && (it.is_modern || !is_modern));
        let chosen_cases = || chosen.iter().map(|(place, _)| &cases[*place]);
        let is_matched = |place: &usize| chosen_cases().any(|it| matches(&globs[*place], it));
        let matched = (0..globs.len()).filter(is_matched).collect();
        let work = Work::of(chosen_cases(), casebook.stage.program().catalogue());
        (!chosen.is_empty()).then_some(Selected { entry, chosen, work, matched })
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
