//! The second half of judging: settles the blame, and makes a finding ready to act on.

use vtproof_corpus::{Case, Script};
use vtproof_reports::{CaseResult, Verdict};

use super::assess::{Assessor, is_steady_fault};
use super::context::{Assessment, Context, Detail, Suspect};
use super::plan::Plan;
use super::runs::Runs;
use super::series::Conclusion;
use super::{predecessors, verdict};
use crate::model::{Incident, Observation, Outcome};

/// One worker's judge.
pub struct Judge<'a, R> {
    context: &'a Context<'a>,
    assessor: Assessor<'a, R>,
}

impl<'a, R: Runs> Judge<'a, R> {
    pub fn new(context: &'a Context<'a>, runs: R) -> Self {
        Self { context, assessor: Assessor::new(context, runs) }
    }

    pub fn runner(&mut self) -> &mut R {
        &mut self.assessor.experiments.runs
    }

    /// A case's result, as it is reported after those of its entry in `earlier`. They decide only
    /// how much evidence it gets.
    pub fn case(&mut self, case: &Case, earlier: &[CaseResult]) -> Outcome<CaseResult> {
        let (mut result, assessment) = (self.verdict(case)?, self.assessor.assess(case)?);
        if result.verdict.is_finding() {
            let is_first = earlier.iter().all(|it| it.verdict != result.verdict);
            let plan = self.context.plan(case);
            result = match &assessment.detail {
                Detail::Intermittent(incident) => self.intermittent(&plan, incident, is_first)?,
                Detail::Departure(observation) if is_first => {
                    self.with_evidence(&plan, observation)?
                }
                Detail::None if is_first => self.without_backdrop(&plan, result)?,
                _ => result,
            };
        }
        Ok(match self.take_incidents().first() {
            Some(incident) if !matches!(result.verdict, Verdict::Crash | Verdict::Hang) => {
                self.context.plan(case).stopped_aside(incident)
            }
            _ => result,
        })
    }

    /// A case's result, with the blame settled and no evidence.
    pub fn verdict(&mut self, case: &Case) -> Outcome<CaseResult> {
        let assessment = self.assessor.assess(case)?;
        let mut result = assessment.result.clone();
        if let Detail::Needs(entry) = &assessment.detail
            && let Some(witness) = self.context.cases(entry).first()
        {
            // The blame goes where that of the witness goes.
            let witness = self.verdict(witness)?;
            if !is_steady_fault(&witness) {
                let reason = format!(
                    "it needs {entry}; of its first case: {}",
                    witness.reason.unwrap_or_default()
                );
                (result.verdict, result.blocked_by, result.reason) =
                    (witness.verdict, witness.blocked_by, Some(reason));
            }
        } else if self.is_ignored_without_witness(case, &assessment)? {
            result = verdict::unsupported(&self.context.plan(case));
        } else if let Some(Suspect { entry, reason, .. }) = self.culprit(&assessment.suspects)? {
            result = self.context.plan(case).blocked(entry, reason);
        }
        Ok(result)
    }

    /// The crashes and hangs since the last call that are in no result.
    pub fn take_incidents(&mut self) -> Vec<Incident> {
        let mut incidents = self.runner().take_incidents();
        incidents.append(&mut self.assessor.experiments.incidents);
        incidents
    }

    /// A witness whose departure is another entry's fault does not show that its function is there.
    fn is_ignored_without_witness(
        &mut self,
        case: &Case,
        assessment: &Assessment,
    ) -> Outcome<bool> {
        let (Detail::Departure(observation), Some(witness)) =
            (&assessment.detail, self.assessor.witness(&case.entry)?)
        else {
            return Ok(false);
        };
        Ok(self.culprit(&witness.suspects)?.is_some()
            && self.context.plan(case).looks_ignored(observation))
    }

    fn culprit<'s>(&mut self, suspects: &'s [Suspect]) -> Outcome<Option<&'s Suspect>> {
        for suspect in suspects {
            if self.has_finding(suspect)? {
                return Ok(Some(suspect));
            }
        }
        Ok(None)
    }

    /// Whether an entry has a case that goes wrong with no suspect of its own. One that only takes
    /// part must go wrong on the screen, and against a document.
    fn has_finding(&mut self, suspect: &Suspect) -> Outcome<bool> {
        for case in self.context.cases(&suspect.entry).iter() {
            if !suspect.is_implicated && (!case.states.is_empty() || case.de_facto.is_some()) {
                continue;
            }
            let Assessment { result, suspects, .. } = &*self.assessor.assess(case)?;
            if is_steady_fault(result)
                && suspects.is_empty()
                && (suspect.is_implicated || is_documented_output(&self.context.plan(case)))
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn intermittent(
        &mut self,
        plan: &Plan,
        incident: &Incident,
        with_evidence: bool,
    ) -> Outcome<CaseResult> {
        let needs = predecessors::search(self.runner(), plan, incident)?;
        let mut result = plan.intermittent(incident, &needs);
        if let (Ok(observation), true) = (&incident.attempt.result, with_evidence) {
            result.evidence = Some(plan.evidence(observation).into());
        }
        Ok(result)
    }

    fn with_evidence(&mut self, plan: &Plan, observation: &Observation) -> Outcome<CaseResult> {
        let smaller = self.shrink(plan, observation)?;
        let (plan, observation) = smaller.as_ref().map_or((plan, observation), |it| (&it.0, &it.1));
        let (mut result, mut evidence) = (plan.departed(observation), plan.evidence(observation));
        if evidence.expected.differing_cells(&evidence.actual, evidence.seen).next().is_some() {
            evidence.frames = self.runner().frames(&plan.trial)?;
        }
        result.evidence = Some(evidence.into());
        Ok(result)
    }

    /// The same departure on a screen with fewer rows of text, which makes a shorter reproducer.
    fn shrink<'p>(
        &mut self,
        plan: &Plan<'p>,
        observation: &Observation,
    ) -> Outcome<Option<(Plan<'p>, Observation)>> {
        let (expected, rows) = (&plan.trial.expected.screen, &plan.script.backdrop);
        let aspects = expected.differences(&observation.screen, observation.seen);
        let focus = expected
            .differing_cells(&observation.screen, observation.seen)
            .next()
            .map_or(expected.cursor, |(at, _)| at);
        let near = |reach: usize| {
            Vec::from_iter(rows.iter().copied().filter(|row| row.abs_diff(focus.row) < reach))
        };
        for backdrop in [0, 1, 2, 3].map(near).into_iter().filter(|fewer| fewer.len() < rows.len())
        {
            let smaller = plan.vary(Script { backdrop, ..plan.script.clone() });
            if let Conclusion::Departed(seen) = self.assessor.experiments.run(&smaller)?
                && smaller
                    .trial
                    .expected
                    .screen
                    .differences(&seen.screen, seen.seen)
                    .contains(aspects)
                && smaller.de_facto(&seen).is_some() == plan.de_facto(observation).is_some()
            {
                return Ok(Some((smaller, seen)));
            }
        }
        Ok(None)
    }

    /// A crash or a hang seldom needs the text on the screen.
    fn without_backdrop(&mut self, plan: &Plan, result: CaseResult) -> Outcome<CaseResult> {
        let bare = plan.vary(Script { backdrop: Vec::new(), ..plan.script.clone() });
        if !plan.script.backdrop.is_empty()
            && let Conclusion::Stopped(failure) = self.assessor.experiments.run(&bare)?
            && let shorter = bare.stopped(&failure)
            && shorter.verdict == result.verdict
        {
            return Ok(shorter);
        }
        Ok(result)
    }
}

fn is_documented_output(plan: &Plan) -> bool {
    !plan.trial.has_events()
        && plan.declared_de_facto().is_none()
        && plan.entries.iter().all(|it| it.reaches.is_empty())
}
