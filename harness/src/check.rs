//! A whole check: selects the cases, shares them among instances, and gathers the result.

use std::path::PathBuf;
use std::sync::Arc;

use globset::{GlobBuilder, GlobMatcher};
use indicatif::ProgressBar;
use vtproof_corpus::{Case, Stage, cases_of};
use vtproof_emulator::{Program, Size};
use vtproof_reports::{EntryInfo, Level, Report, Shard, add_peers};
use vtproof_specs::{Catalogue, Entry, Reach};

use crate::choices;
use crate::claims::{self, Claims};
use crate::judge::Context;
use crate::levels::{self, Relevance};
use crate::model::Error;
use crate::observe::ChannelKind;
use crate::runner::Runner;
use crate::target::{Emulator, Target};
use crate::{widths, workers};

/// The suite, to run on an [`Emulator`] of your own.
#[derive(Clone, Debug, Default)]
pub struct Check {
    pub(crate) specs: Vec<PathBuf>,
    pub(crate) profile: Option<String>,
    pub(crate) only: Vec<String>,
    pub(crate) level: Option<String>,
    pub(crate) channels: Vec<ChannelKind>,
    pub(crate) jobs: Option<usize>,
    pub(crate) barred: Vec<Reach>,
    pub(crate) shard: Option<Shard>,
    pub(crate) claims: Vec<Claims>,
}

/// What was judged, and why that is not all.
pub(crate) struct Run {
    pub report: Report,
    pub cut_short: Option<Error>,
}

/// An entry that has chosen cases.
struct Selected<'a> {
    entry: &'a Entry,
    all: Arc<[Case]>,
    chosen: Arc<[Case]>,
    /// Of each chosen case.
    relevance: Vec<Relevance>,
}

impl Check {
    /// Every case of the default profile.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds an overlay, as `--specs` does.
    pub fn specs(mut self, directory: impl Into<PathBuf>) -> Self {
        self.specs.push(directory.into());
        self
    }

    /// Chooses a profile, as `--profile` does.
    pub fn profile(mut self, profile: &str) -> Self {
        self.profile = Some(profile.into());
        self
    }

    /// Adds a pattern of entry or case ids, as `--only` does.
    pub fn only(mut self, glob: &str) -> Self {
        self.only.push(glob.into());
        self
    }

    /// Selects a level's cases, as `--level` does.
    pub fn level(mut self, level: &str) -> Self {
        self.level = Some(level.into());
        self
    }

    /// Judges the emulators that `make` gives. A panic is a `crash`; an endless loop is not caught.
    pub fn run<E: Emulator + 'static>(
        &self,
        name: &str,
        make: impl Fn() -> E + Send + Sync + 'static,
    ) -> Result<Report, Error> {
        let program = self.program()?;
        let target = Target::in_process(name, Box::new(move || Box::new(make())), &program)?;
        let Run { report, cut_short } = self.run_on(&program, target, &ProgressBar::hidden())?;
        cut_short.map_or(Ok(report), Err)
    }

    pub(crate) fn program(&self) -> Result<Arc<Program>, Error> {
        program(&self.specs, self.profile.as_deref())
    }

    pub(crate) fn run_on(
        &self,
        program: &Arc<Program>,
        target: Target,
        progress: &ProgressBar,
    ) -> Result<Run, Error> {
        // A mistake in the selection is reported before a terminal is started.
        let mut stage = Stage::new(program.clone(), Size::DEFAULT);
        let (mut selected, mut total) = self.select(program, &stage)?;
        let target = Arc::new(target);
        let mut runner = Runner::start(target.clone(), &self.channels)
            .map_err(|failure| failure.of(&target.name))?;
        if runner.size() != stage.size() {
            stage = Stage::new(program.clone(), runner.size());
            (selected, total) = self.select(program, &stage)?;
        }
        let dealt = (0..).zip(selected).filter(|(at, _)| self.shard.is_none_or(|it| it.holds(*at)));
        let selected = Vec::from_iter(dealt.map(|(_, item)| item));
        let chosen_cases = || selected.iter().flat_map(|it| &*it.chosen);
        if !target.is_reference {
            crate::probe::confirm(program, &mut runner, &target.name, &self.barred)?;
        }
        let work = choices::Work::of(chosen_cases(), program.catalogue());
        let chosen =
            choices::measure(program, &mut runner, work).map_err(|it| it.of(&target.name))?;
        let usual_stage = std::mem::replace(&mut stage, Stage::new(chosen.program, runner.size()));
        if !target.is_reference {
            stage = stage.entered();
        }
        let mut report = Report::new(&target.name, program.profile());
        report.stamp();
        report.choices = Some(chosen.choices);
        (report.version, report.channels, report.total) =
            (runner.version(), runner.channels(), total);
        report.size = [stage.size().rows(), stage.size().cols()];

        (report.only, report.level, report.shard) =
            (self.only.clone(), self.level.clone(), self.shard);

        if selected.iter().any(|it| it.entry.id == widths::ENTRY) && self.level.is_none() {
            let swept = widths::sweep(stage.blank(), &mut runner);
            report.widths = swept.map_err(|it| it.of(&target.name))?;
        }
        let mut claimant = runner.twin();
        let mut context = Context::new(&stage, &target, self.barred.clone());
        context.usual_stage = &usual_stage;
        context.selected = chosen_cases().map(|it| it.id.clone()).collect();
        selected.iter().for_each(|it| context.know_cases(&it.entry.id, it.all.clone()));
        let (results, mut outcome) = workers::judge_all(
            &context,
            runner,
            &Vec::from_iter(selected.iter().map(|it| (it.entry, &*it.chosen))),
            self.jobs,
            progress,
        )?;
        for (Selected { entry, relevance, .. }, mut cases) in
            selected.iter().zip(results).filter(|(_, cases)| !cases.is_empty())
        {
            report.entries.push(describe(program.catalogue(), entry));
            if entry.origin.layer() == 0 && program.profile() == Catalogue::DEFAULT_PROFILE {
                add_peers(&mut cases);
            }
            cases.iter_mut().zip(relevance).for_each(|(case, it)| it.note_in(case));
            report.cases.extend(cases);
        }
        if outcome.is_ok() && !self.claims.is_empty() {
            progress.set_message("claims");
            outcome = claims::weigh(&self.claims, &context, &mut claimant, &mut report);
        }
        (report.levels, report.cut_short) = (levels::of(program), outcome.is_err());
        report.features = levels::features(program);
        report.grade();
        Ok(Run { report, cut_short: outcome.err().map(|failure| failure.of(&target.name)) })
    }

    fn globs(&self) -> Result<Vec<GlobMatcher>, Error> {
        let compile = |glob: &String| {
            let glob = GlobBuilder::new(glob).case_insensitive(true).build();
            glob.map(|glob| glob.compile_matcher())
                .map_err(|cause| Error::Usage(format!("--only: {cause}")))
        };
        self.only.iter().map(compile).collect()
    }

    /// The entries that have a chosen case; none if all are chosen.
    pub(crate) fn chosen_entries(&self, program: &Arc<Program>) -> Result<Vec<String>, Error> {
        if self.only.is_empty() && self.level.is_none() {
            return Ok(Vec::new());
        }
        let (selected, _) = self.select(program, &Stage::new(program.clone(), Size::DEFAULT))?;
        Ok(selected.iter().map(|it| it.entry.id.clone()).collect())
    }

    /// Whether some pattern starts as the ids of an entry's cases do.
    fn may_select(&self, entry: &str) -> bool {
        let fits = |glob: &String| {
            let literal = glob.chars().take_while(|c| !"*?[{\\".contains(*c));
            literal.zip(entry.chars().chain(['/'])).all(|(a, b)| a.eq_ignore_ascii_case(&b))
        };
        self.only.is_empty() || self.only.iter().any(fits)
    }

    /// The chosen cases of each entry, and how many cases there are in all.
    fn select<'a>(
        &self,
        program: &'a Program,
        stage: &Stage,
    ) -> Result<(Vec<Selected<'a>>, usize), Error> {
        let globs = self.globs()?;
        let matches =
            |glob: &GlobMatcher, case: &Case| glob.is_match(&case.entry) || glob.is_match(&case.id);
        let (mut selected, mut total) = (Vec::new(), 0);
        let is_modern = self.level.as_deref() == Some(Level::MODERN);
        let of_level = self
            .level
            .as_ref()
            .filter(|_| !is_modern)
            .map(|id| levels::entries(program, id))
            .transpose()?;
        // Making every case only to count them would be most of a short check's time.
        let is_built_in = self.specs.is_empty() && program.profile() == Catalogue::DEFAULT_PROFILE;
        let (entries, passed_over): (Vec<_>, Vec<_>) =
            program.entries().partition(|it| !is_built_in || self.may_select(&it.id));
        for entry in entries {
            let all: Arc<[Case]> = cases_of(stage, entry)?.into();
            total += all.len();
            let is_named =
                |case: &Case| globs.is_empty() || globs.iter().any(|glob| matches(glob, case));
            if !all.iter().any(is_named)
                || of_level.as_ref().is_some_and(|it| !it.contains(&entry.id))
            {
                continue;
            }
            let rated = Relevance::of(stage, &all).into_iter().zip(&*all);
            let (relevance, chosen): (Vec<_>, Vec<&Case>) =
                rated.filter(|(it, case)| is_named(case) && (it.is_modern || !is_modern)).unzip();
            let chosen = match chosen.len() {
                0 => continue,
                count if count == all.len() => all.clone(),
                _ => chosen.into_iter().cloned().collect(),
            };
            selected.push(Selected { entry, all, chosen, relevance });
        }
        if !passed_over.is_empty() {
            total = vtproof_reports::built_in_case_count();
        }
        match globs.iter().find(|glob| {
            !selected.iter().flat_map(|it| &*it.chosen).any(|case| matches(glob, case))
        }) {
            Some(idle) => Err(Error::Usage(format!(
                "--only {} matches no entry or case of {}the profile {}; see `vtproof spec list`",
                idle.glob(),
                self.level.as_ref().map(|id| format!("the level {id} in ")).unwrap_or_default(),
                program.profile()
            ))),
            None => Ok((selected, total)),
        }
    }
}

/// A profile of the catalogue with these overlays.
pub(crate) fn program(specs: &[PathBuf], profile: Option<&str>) -> Result<Arc<Program>, Error> {
    let profile = profile.unwrap_or(Catalogue::DEFAULT_PROFILE);
    Ok(Program::compile(Catalogue::load(specs)?.into(), profile)?)
}

fn describe(catalogue: &Catalogue, entry: &Entry) -> EntryInfo {
    let mut info = EntryInfo::default();
    (info.id, info.name, info.family) =
        (entry.id.clone(), entry.name.clone(), entry.family.clone());
    (info.syntax, info.rule) = (entry.syntax.to_string(), entry.rule.clone());
    info.sources = entry
        .sources
        .iter()
        .filter_map(|id| Some(catalogue.sources.get(id)?.title.clone()))
        .collect();
    info
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_entry_is_passed_over_only_if_no_pattern_can_match_its_cases() {
        let may_select_ich = |glob| Check::new().only(glob).may_select("ICH");
        for glob in ["ICH", "ich/middle/usual", "I*", "*/split", "[A-J]*", "{ED,ICH}", "I?H"] {
            assert!(may_select_ich(glob), "{glob}");
        }
        for glob in ["IL", "ICH.1", "DCH/*"] {
            assert!(!may_select_ich(glob), "{glob}");
        }
    }
}
