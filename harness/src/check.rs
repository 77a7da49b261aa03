//! A whole check: shares the selected cases among instances, and gathers the result.

use std::path::PathBuf;
use std::sync::Arc;

use indicatif::ProgressBar;
use vtproof_corpus::{Case, Stage};
use vtproof_emulator::{Program, Size};
use vtproof_reports::{EntryInfo, Report, Shard, add_peers};
use vtproof_specs::{Catalogue, Entry, Reach};

use crate::choices::{self, Work};
use crate::claims::{self, Claims};
use crate::judge::Context;
use crate::model::Error;
use crate::observe::ChannelKind;
use crate::runner::Runner;
use crate::select::{Filter, Selection};
use crate::target::{Emulator, Target};
use crate::{levels, widths, workers};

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

    pub(crate) fn select<'a>(
        &self,
        program: &'a Arc<Program>,
        size: Size,
    ) -> Result<Selection<'a>, Error> {
        Filter { only: &self.only, level: self.level.as_deref(), specs: &self.specs }
            .select(program, size)
    }

    /// The entries that have a chosen case; none if all are chosen.
    pub(crate) fn chosen_entries(&self, program: &Arc<Program>) -> Result<Vec<String>, Error> {
        if self.only.is_empty() && self.level.is_none() {
            return Ok(Vec::new());
        }
        Ok(self
            .select(program, Size::DEFAULT)?
            .entries
            .iter()
            .map(|it| it.entry.id.clone())
            .collect())
    }

    pub(crate) fn run_on(
        &self,
        program: &Arc<Program>,
        target: Target,
        progress: &ProgressBar,
    ) -> Result<Run, Error> {
        // A mistake in the selection is reported before a terminal is started.
        self.run_selection(&self.select(program, Size::DEFAULT)?, target, progress)
    }

    /// The cases are made again for a target of another size.
    pub(crate) fn run_selection(
        &self,
        selection: &Selection,
        target: Target,
        progress: &ProgressBar,
    ) -> Result<Run, Error> {
        let target = Arc::new(target);
        let mut runner = Runner::start(target.clone(), &self.channels)
            .map_err(|failure| failure.of(&target.name))?;
        let resized = (runner.size() != selection.casebook.stage.size())
            .then(|| self.select(selection.program, runner.size()))
            .transpose()?;
        let selection = resized.as_ref().unwrap_or(selection);
        let &Selection { program, ref casebook, ref entries, total } = selection;
        let dealt = (0..).zip(entries).filter(|(at, _)| self.shard.is_none_or(|it| it.holds(*at)));
        let selected = Vec::from_iter(dealt.map(|(_, item)| item));
        if !target.is_reference {
            crate::probe::confirm(program, &mut runner, &target.name, &self.barred)?;
        }
        let work = selected.iter().map(|it| it.work).fold(Work::default(), Work::and);
        let chosen =
            choices::measure(program, &mut runner, work).map_err(|it| it.of(&target.name))?;
        let mut stage = Stage::new(chosen.program, runner.size());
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
        let is_dealt = |case: &Case| selected.iter().any(|it| it.entry.id == case.entry);
        let is_selected = |case: &Case| is_dealt(case) && selection.has(case);
        let mut context = Context::new(&stage, &target, self.barred.clone());
        (context.casebook, context.is_selected) = (casebook.clone(), &is_selected);
        let mut outcome;
        (report.cases, outcome) =
            workers::judge_all(&context, runner, &selected, self.jobs, progress)?;
        for cases in report.cases.chunk_by_mut(|a, b| a.entry == b.entry) {
            let entry = &program.catalogue().entries[&cases[0].entry];
            report.entries.push(describe(program.catalogue(), entry));
            if entry.origin.layer() == 0 && program.profile() == Catalogue::DEFAULT_PROFILE {
                add_peers(cases);
            }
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
