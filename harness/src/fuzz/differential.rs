//! The differential oracle, for a coverage-guided fuzzer to drive.

use std::sync::Arc;

use arbitrary::Unstructured;
use vtproof_corpus::{Grammar, Stage};
use vtproof_emulator::Size;
use vtproof_reports::Search;

use super::oracle::{Oracle, Sighting};
use super::scan::Source;
use super::settings::Settings;
use super::triage::Triage;
use crate::check::Check;
use crate::choices;
use crate::judge::{Context, Judge};
use crate::model::{Error, Start};
use crate::runner::Runner;
use crate::target::{Emulator, Factory, Target};

/// Compares an [`Emulator`] with the reference on streams that are made from a fuzzer's bytes.
/// What a [`Check`] of the emulator shows is left out. Make one for the whole process: it keeps
/// the catalogue until the process ends.
pub struct Differential {
    source: Source,
    triage: Triage<'static>,
}

impl Differential {
    /// Takes the profile, the overlays and the entries to draw on from `check`.
    pub fn new<E: Emulator + 'static>(
        check: &Check,
        make: impl Fn() -> E + Send + Sync + 'static,
    ) -> Result<Self, Error> {
        Self::of(check, Box::new(move || Box::new(make())))
    }

    /// The same for a bundled library, such as `alacritty`.
    pub fn bundled(check: &Check, library: &str) -> Result<Self, Error> {
        Self::of(check, Box::new(crate::target::library::find(library)?))
    }

    fn of(check: &Check, factory: Factory) -> Result<Self, Error> {
        let program = check.program()?;
        let target =
            &*Box::leak(Box::new(Arc::new(Target::in_process("the emulator", factory, &program)?)));
        let mut runner = Runner::start(target.clone(), &[]).map_err(|it| it.of(&target.name))?;
        let program = choices::measure(&program, &mut runner, Default::default())
            .map_err(|it| it.of(&target.name))?
            .program;
        let stage = &*Box::leak(Box::new(Stage::new(program.clone(), Size::DEFAULT)));
        let context = Box::leak(Box::new(Context::new(stage, target, Vec::new())));
        let search = Search::new(&target.name, program.profile(), 0);
        let settings = Settings { only: check.chosen_entries(&program)?, ..Settings::default() };
        let triage = Triage::new(Judge::new(context, runner), stage, search, None);
        Ok(Self { source: Source::new(program, Grammar::new(stage), settings), triage })
    }

    /// Runs one input.
    ///
    /// # Panics
    ///
    /// With the finding, shrunk, if the emulator's screen is not the reference's.
    pub fn run(&mut self, input: &[u8]) {
        let stream =
            self.source.for_screens.generate(&mut Unstructured::new(input), Default::default());
        let stream = self.source.sieve.without_known(Oracle::Screen, &stream).stream;
        let known = self.triage.search.findings.len();
        let outcome = self.triage.ask(Oracle::Screen, &stream, Start::Reset).and_then(|symptom| {
            let sighting = symptom.map(|it| Sighting::new(Oracle::Screen, &stream, it));
            sighting.map_or(Ok(()), |it| self.triage.examine(&mut self.source, it))
        });
        if let Err(failure) = outcome {
            panic!("{}", failure.of("the emulator"));
        }
        if let Some(finding) = self.triage.search.findings.get(known) {
            let text = vtproof_reports::finding_text(finding);
            panic!("vtproof found:\n{}", anstream::adapter::strip_str(&text));
        }
    }
}
