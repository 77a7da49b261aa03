//! From what was seen to a verdict, with the blame in the right place.

mod blame;
mod events;
mod finding;
mod plan;
mod trying;
mod witness;

use std::collections::HashMap;
use std::sync::Mutex;

pub use plan::Plan;
use trying::Upshot;
use vtproof_corpus::{Case, Script, Stage};
use vtproof_emulator::Aspects;
use vtproof_reports::{CaseResult, Verdict};
use vtproof_specs::Reach;

use crate::model::Observation;
use crate::model::Outcome;
use crate::observe::POSITION;
use crate::runner::Runner;
use crate::target::Target;

/// Each hang costs two time-outs, so an entry's cases are given up after this many.
const MOST_HANGS: usize = 2;

/// What the judges of one check share.
pub struct Context<'a> {
    pub stage: &'a Stage,
    pub target: &'a Target,
    /// What cases may not touch.
    pub barred: Vec<Reach>,
    /// The entries by which the cursor is read.
    readers: Vec<String>,
    witnesses: Mutex<HashMap<String, witness::Witness>>,
    /// Whether each entry that has been asked about has a finding.
    flaws: Mutex<HashMap<String, bool>>,
    /// Whether each set-up that has been tried on its own holds in some aspects.
    setups: Mutex<HashMap<(Script, Aspects), bool>>,
}

impl<'a> Context<'a> {
    pub fn new(stage: &'a Stage, target: &'a Target, barred: Vec<Reach>) -> Self {
        let readers = stage.explain(&Script::of(POSITION)).entries;
        Self {
            stage,
            target,
            barred,
            readers,
            witnesses: Mutex::default(),
            setups: Mutex::default(),
            flaws: Mutex::default(),
        }
    }
}

/// One worker.
pub struct Judge<'a> {
    context: &'a Context<'a>,
    runner: Runner,
    /// The entries whose witnesses it is in the middle of.
    calling: Vec<String>,
}

/// What is known of an entry when one of its cases is judged.
#[derive(Clone, Copy, Default)]
struct Standing<'a> {
    /// None for the witness itself, and where that says nothing.
    witness: Option<Verdict>,
    earlier: &'a [CaseResult],
}

impl Standing<'_> {
    fn count(self, verdict: Verdict) -> usize {
        self.earlier.iter().filter(|result| result.verdict == verdict).count()
    }
}

impl<'a> Judge<'a> {
    pub fn new(context: &'a Context<'a>, runner: Runner) -> Self {
        Self { context, runner, calling: Vec::new() }
    }

    pub fn runner(&mut self) -> &mut Runner {
        &mut self.runner
    }

    /// Judges the next of an entry's cases, after those in `earlier`.
    pub fn case(&mut self, case: &Case, earlier: &[CaseResult]) -> Outcome<CaseResult> {
        match self.witness(&case.entry)? {
            Some(witness) if witness.result.id == case.id => Ok(witness.result),
            witness => {
                let shown = earlier.iter().any(CaseResult::shows_support).then_some(Verdict::Pass);
                self.judge(
                    case,
                    Standing { witness: witness.and_then(|it| it.says()).or(shown), earlier },
                )
            }
        }
    }

    fn judge(&mut self, case: &Case, standing: Standing) -> Outcome<CaseResult> {
        let plan = Plan::new(self.context.stage, case, case.script.clone());
        if let Some(why) = self.bar(&plan) {
            return Ok(plan.result(Verdict::Skipped, why));
        }
        if let Some(why) = self.out_of_reach(&plan)? {
            return Ok(plan.result(Verdict::Unobservable, why));
        }
        if matches!(standing.witness, Some(Verdict::Crash | Verdict::Hang))
            || standing.count(Verdict::Hang) >= MOST_HANGS
        {
            return Ok(plan.blocked(&case.entry, format!("{} stops the target", case.entry)));
        }
        if let Some(culprit) =
            self.broken(plan.entries.iter().map(|entry| &entry.id), &case.entry)?
        {
            return Ok(plan.blocked(
                &culprit,
                format!("it needs {culprit}, which the target gets wrong or lacks"),
            ));
        }
        let mut first = self.try_once(&plan)?;
        // The display's answer to an earlier change of size may come late, and undo this one.
        if plan.trial.expected.screen.size() != plan.trial.size
            && standing.witness == Some(Verdict::Pass)
            && matches!(first, Upshot::Departed(_))
        {
            self.runner.release();
            first = self.try_once(&plan)?;
        }
        // A crash or a hang seldom needs the text on the screen, so it is confirmed without.
        if matches!(first, Upshot::Stopped(_)) && !plan.script.backdrop.is_empty() {
            let bare = plan.vary(Script { backdrop: Vec::new(), ..plan.script.clone() });
            if plan.confirms(&first, &self.try_once(&bare)?) {
                return self.departed(&bare, first, standing);
            }
        }
        match self.confirm(&plan, first)? {
            Upshot::Met(observation) => self.met(&plan, &observation, standing),
            Upshot::Unsteady => {
                Ok(plan.result(Verdict::Unobservable, "the target does something else each time"))
            }
            departure => self.departed(&plan, departure, standing),
        }
    }

    /// Why a case may not run.
    fn bar(&self, plan: &Plan) -> Option<String> {
        let mut reaches = plan.entries.iter().flat_map(|entry| &entry.reaches);
        if let Some(reach) = reaches.find(|reach| self.context.barred.contains(reach)) {
            return Some(format!("it touches the {0}; run it with --allow {0}", reach.name()));
        }
        let definition = self.context.target.definition()?;
        let mut ids =
            plan.entries.iter().map(|entry| &entry.id).chain([&plan.case.entry, &plan.case.id]);
        ids.find_map(|id| definition.switches_off(id)).map(String::from)
    }

    fn met(
        &mut self,
        plan: &Plan,
        observation: &Observation,
        standing: Standing,
    ) -> Outcome<CaseResult> {
        // Doing nothing where nothing is to be done does not show that the function is there.
        let unseen = plan.unseen(observation);
        let is_idle = unseen.is_empty() || !plan.is_telling;
        if standing.witness == Some(Verdict::Unsupported)
            && is_idle
            && plan.looks_ignored(observation)
        {
            return Ok(plan.result(Verdict::Unsupported, finding::IGNORED));
        }
        if standing.witness == Some(Verdict::Unobservable) && plan.looks_ignored(observation) {
            return Ok(plan.result(
                Verdict::Unobservable,
                "ignoring it would look the same, and its first case cannot be seen",
            ));
        }
        if unseen.is_empty() {
            let mut result = CaseResult::new(&plan.case.id, &plan.case.entry, Verdict::Pass);
            result.idle = !plan.is_telling || plan.looks_ignored(observation);
            return Ok(result);
        }
        if (plan.trial.about - observation.seen).contains(Aspects::CURSOR)
            && let Some(culprit) = self.broken(self.context.readers.iter(), &plan.case.entry)?
        {
            return Ok(plan.blocked(
                &culprit,
                format!("the cursor is read by {culprit}, which does not work"),
            ));
        }
        let remedy = match (plan.trial.about - observation.seen).is_empty() {
            true => "a terminal that reports it when asked, or an adapter that has it in `state`",
            false
                if !observation.seen.contains(Aspects::TEXT)
                    && self.context.target.is_borrowed() =>
            {
                "the same terminal, started by vtproof as `--target 'x11:TERMINAL -e {}'` or by its name"
            }
            false => "an adapter that has it in `sees`, and shows a sample of it right,",
        };
        Ok(plan.result(
            Verdict::Unobservable,
            format!("no channel sees {}; {remedy} would", unseen.join(", ")),
        ))
    }
}
