//! Judges a mutant of the reference, for the mutation score.

use std::sync::Arc;

use vtproof_corpus::{Case, Stage};
use vtproof_emulator::{Program, Size};
use vtproof_reports::{CaseResult, Verdict};

use crate::choices::{self, Work};
use crate::judge::{Casebook, Context, Judge};
use crate::model::{Error, Outcome};
use crate::runner::Runner;
use crate::target::{REFERENCE, Target};

/// Checks `mutant` against `program` on these cases, as `check` would, and gives the first result that goes against it.
pub fn first_against(
    program: &Arc<Program>,
    mutant: &Arc<Program>,
    cases: &[&Case],
) -> Result<Option<CaseResult>, Error> {
    let target = Arc::new(Target::parse(REFERENCE, mutant)?);
    let judge = || -> Outcome<_> {
        let mut runner = Runner::start(target.clone(), &[])?;
        let work = Work::of(cases.iter().copied(), program.catalogue());
        let chosen = choices::measure(program, &mut runner, work)?.program;
        let stage = Stage::new(chosen, Size::DEFAULT);
        let mut context = Context::new(&stage, &target, Vec::new());
        context.casebook = Casebook::new(Stage::new(program.clone(), Size::DEFAULT)).into();
        let mut judge = Judge::new(&context, runner);
        for case in cases {
            let result = judge.verdict(case)?;
            if !matches!(result.verdict, Verdict::Pass | Verdict::Unobservable | Verdict::Skipped) {
                return Ok(Some(result));
            }
        }
        Ok(None)
    };
    judge().map_err(|failure| failure.of("the mutant"))
}
