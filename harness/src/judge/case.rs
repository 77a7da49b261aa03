//! Judges a case, and makes a finding ready to act on.

use vtproof_corpus::{Case, Script};
use vtproof_emulator::{Aspects, Mark, Pictures};
use vtproof_reports::{CaseResult, Verdict};

use super::assess::Assessor;
use super::assessment::Detail;
use super::context::Context;
use super::finding::merged;
use super::plan::Plan;
use super::runs::Runs;
use super::series::{Conclusion, Known, Rules};
use super::{backdrop, cause, predecessors};
use crate::model::{Incident, Observation, Outcome};

/// One worker's judge.
pub struct Judge<'a, R> {
    assessor: Assessor<'a, R>,
}

impl<'a, R: Runs> Judge<'a, R> {
    pub fn new(context: &'a Context<'a>, runs: R) -> Self {
        Self { assessor: Assessor::new(context, runs) }
    }

    pub fn runner(&mut self) -> &mut R {
        &mut self.assessor.experiments.runs
    }

    /// A case's result, as it is reported after cases of its entry with the `earlier` verdicts. They
    /// decide only whether it gets pictures.
    pub fn case(&mut self, case: &Case, earlier: &[Verdict]) -> Outcome<CaseResult> {
        let (mut result, assessment) = (self.verdict(case)?, self.assessor.assess(case)?);
        let context = self.assessor.context;
        if result.verdict.is_finding() {
            let plan = context.plan(case);
            match &assessment.detail {
                Detail::Intermittent(incident) => {
                    let needs = predecessors::search(self.runner(), &plan, incident)?;
                    plan.note_needs(&mut result, incident, &needs);
                }
                Detail::Departure(observation) => {
                    result.cause = self.shared_cause(&plan, observation, result.cause.take())?;
                    let is_first = !earlier.contains(&result.verdict);
                    self.shorten_departure(&mut result, &plan, observation, is_first)?;
                    self.lead_with_broken_passage(case, &mut result)?;
                }
                Detail::None => self.shorten_stop(&mut result, &plan)?,
                Detail::Needs(_) => {}
            }
        } else if result.verdict == Verdict::Unsupported {
            result.reproduce = self.shows_ignoring(case);
        }
        let incidents = self.take_incidents();
        let asides = incidents.iter().map(|it| context.plan(case).stopped_aside(it));
        let mut result = asides.fold(result, merged);
        result.cause = match result.verdict {
            Verdict::Crash | Verdict::Hang => Some(format!("{}: {}", case.entry, result.verdict)),
            Verdict::Fail | Verdict::Differs => result.cause.or(Some(case.entry.clone())),
            _ => None,
        };
        context.share_rows(&mut result);
        Ok(result)
    }

    /// A case's result, with the blame settled.
    pub fn verdict(&mut self, case: &Case) -> Outcome<CaseResult> {
        self.assessor.settle(case)
    }

    /// The crashes and hangs since the last call that are in no result.
    pub fn take_incidents(&mut self) -> Vec<Incident> {
        let mut incidents = self.runner().take_incidents();
        incidents.append(&mut self.assessor.experiments.incidents);
        incidents
    }

    /// A cause that other entries may have too. `own` is the case's fault of the parser, if it has one.
    fn shared_cause(
        &mut self,
        plan: &Plan,
        observation: &Observation,
        own: Option<String>,
    ) -> Outcome<Option<String>> {
        // A function that the parser misreads goes wrong for that reason everywhere.
        let of_witness =
            self.assessor.witness(&plan.case.entry)?.and_then(|it| it.result.cause.clone());
        match of_witness.or(own) {
            None => cause::in_the_setup(&mut self.assessor.experiments, plan, observation),
            misreading => Ok(misreading),
        }
    }

    /// Of several passages, the one that leads is that of the first case to fail in the same state or
    /// on the same bytes. Else a rule for an edge would lead where the function fails at every value.
    fn lead_with_broken_passage(&mut self, case: &Case, result: &mut CaseResult) -> Outcome<()> {
        let Some(lead) = result.citation.as_mut().filter(|_| !result.supporting.is_empty()) else {
            return Ok(());
        };
        let cases = self.assessor.context.cases(&case.entry);
        let is_akin =
            |it: &&Case| it.script.given == case.script.given || it.script.send == case.script.send;
        for akin in cases.iter().take_while(|it| it.id != case.id).filter(is_akin) {
            if let Some(broken) = &self.assessor.assess(akin)?.result.citation {
                if let Some(same) = result.supporting.iter_mut().find(|it| *it == broken) {
                    std::mem::swap(lead, same);
                }
                break;
            }
        }
        Ok(())
    }

    /// Tells the same departure on a screen with fewer rows of text, if one shows it.
    fn shorten_departure(
        &mut self,
        result: &mut CaseResult,
        plan: &Plan,
        observation: &Observation,
        with_pictures: bool,
    ) -> Outcome<()> {
        let differences = |plan: &Plan, it: &Observation| {
            plan.trial.expected.screen.differences(&it.screen, it.seen)
        };
        let (whole, mut trial) = (plan.departed(observation), None);
        for backdrop in backdrop::smaller(plan, &observation.screen, observation.seen) {
            let smaller = plan.vary(Script { backdrop, ..plan.script.clone() });
            if let Conclusion::Departed(seen) = self.run_shorter(&smaller, Known::Departure)?
                && differences(&smaller, &seen).contains(differences(plan, observation))
                && let shorter = smaller.departed(&seen)
                && shorter.citation == whole.citation
            {
                (result.reason, result.reproduce, result.evidence) =
                    (shorter.reason, shorter.reproduce, shorter.evidence);
                trial = Some(smaller.trial);
                break;
            }
        }
        if let Some(evidence) = &mut result.evidence
            && (evidence
                .values
                .iter()
                .any(|it| [Pictures::STATE, Mark::STATE].contains(&&*it.what))
                || (with_pictures
                    && evidence
                        .expected
                        .differing_cells(&evidence.actual, evidence.seen)
                        .next()
                        .is_some()))
        {
            evidence.frames = self.runner().frames(trial.as_ref().unwrap_or(&plan.trial))?;
        }
        Ok(())
    }

    /// A crash or a hang seldom needs the text on the screen.
    fn shorten_stop(&mut self, result: &mut CaseResult, plan: &Plan) -> Outcome<()> {
        let bare = plan.vary(Script { backdrop: Vec::new(), ..plan.script.clone() });
        if !plan.script.backdrop.is_empty()
            && let Conclusion::Stopped(failure) = self.run_shorter(&bare, Known::Stop)?
            && let shorter = bare.stopped(&failure)
            && shorter.verdict == result.verdict
        {
            *result = shorter;
        }
        Ok(())
    }

    fn run_shorter(&mut self, plan: &Plan, known: Known) -> Outcome<Conclusion> {
        self.assessor.experiments.run_by(plan, Rules { known: Some(known), ..Rules::default() })
    }

    /// A reproducer for `unsupported`: of the case, or of its entry's first that is to change anything.
    fn shows_ignoring(&self, case: &Case) -> Option<String> {
        let (context, cases) = (self.assessor.context, self.assessor.context.cases(&case.entry));
        let mut plans = [case].into_iter().chain(cases.iter()).map(|it| context.plan(it));
        let plan = plans.find(|it| it.is_telling).unwrap_or_else(|| context.plan(case));
        let ignored = &plan.trial.ignored.as_ref()?.screen;
        let backdrops = backdrop::smaller(&plan, ignored, Aspects::all()).into_iter();
        let mut smaller =
            backdrops.map(|backdrop| plan.vary(Script { backdrop, ..plan.script.clone() }));
        Some(smaller.find(|it| it.is_telling).as_ref().unwrap_or(&plan).reproducer_if_ignored())
    }
}
