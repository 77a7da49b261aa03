//! Turns a confirmed departure into a result that is ready to act on.

use vtproof_corpus::Script;
use vtproof_reports::{CaseResult, Decoded, Verdict, reproducer};

use super::{Judge, Plan, Standing, Upshot};
use crate::model::Observation;
use crate::model::{Failure, Outcome};

pub(super) const IGNORED: &str = "it is ignored, as if it had not been sent";
const FULL_RESET: &[u8] = b"\x1bc";

impl Judge<'_> {
    pub(super) fn departed(
        &mut self,
        plan: &Plan,
        departure: Upshot,
        standing: Standing,
    ) -> Outcome<CaseResult> {
        if let (true, Upshot::Departed(observation)) = (plan.trial.has_events(), &departure)
            && let Some(excuse) = self.excuse(plan, observation, standing)?
        {
            return Ok(excuse);
        }
        let is_there =
            matches!(standing.witness, Some(Verdict::Pass | Verdict::Fail | Verdict::Differs));
        let verdict = match &departure {
            Upshot::Stopped(Failure::Hang(_)) => Verdict::Hang,
            Upshot::Departed(observation) if !is_there && plan.looks_ignored(observation) => {
                let blocked = self.missing_in_setup(plan, observation)?;
                return Ok(blocked.unwrap_or_else(|| plan.result(Verdict::Unsupported, IGNORED)));
            }
            Upshot::Departed(observation) if plan.de_facto(observation).is_some() => {
                Verdict::Differs
            }
            Upshot::Departed(_) => Verdict::Fail,
            _ => Verdict::Crash,
        };
        let is_lead = standing.count(verdict) == 0;
        // The first failure of each entry is also tried where no other case has been.
        if is_lead && verdict == Verdict::Fail {
            self.runner.release();
            match self.try_once(plan)? {
                Upshot::Met(observation) => return self.met(plan, &observation, standing),
                again if plan.confirms(&departure, &again) => {}
                _ => {
                    return self.judge(
                        plan.case,
                        Standing { earlier: &[plan.result(verdict, "")], ..standing },
                    );
                }
            }
        }
        if let Upshot::Departed(observation) = &departure
            && let Some(blocked) = self.missing_in_setup(plan, observation)?
        {
            return Ok(blocked);
        }
        if let Some(blocked) = self.fault_elsewhere(plan)? {
            return Ok(blocked);
        }
        if standing.witness == Some(Verdict::Unsupported)
            && !matches!(departure, Upshot::Stopped(_))
            && let Some(blocked) = self.flaw_in_setup(plan)?
        {
            return Ok(blocked);
        }
        Ok(match departure {
            Upshot::Departed(observation) if is_lead => match self.shrink(plan, &observation)? {
                Some((plan, observation)) => self.lead(&plan, verdict, &observation)?,
                None => self.lead(plan, verdict, &observation)?,
            },
            Upshot::Departed(observation) => plan.finding(verdict, &observation),
            Upshot::Stopped(Failure::Crash(why) | Failure::Hang(why)) => {
                plan.reproducible(verdict, why)
            }
            _ => plan.result(verdict, ""),
        })
    }

    fn lead(
        &mut self,
        plan: &Plan,
        verdict: Verdict,
        observation: &Observation,
    ) -> Outcome<CaseResult> {
        let (mut result, mut evidence) =
            (plan.finding(verdict, observation), plan.evidence(observation));
        if evidence.expected.differing_cells(&evidence.actual, evidence.seen).next().is_some() {
            evidence.frames = self.runner.frames(&plan.trial)?;
        }
        result.evidence = Some(evidence.into());
        Ok(result)
    }

    /// The same departure on a screen with fewer rows of text, which makes a shorter reproducer.
    fn shrink<'p>(
        &mut self,
        plan: &Plan<'p>,
        observation: &Observation,
    ) -> Outcome<Option<(Plan<'p>, Observation)>>
    where
        Self: 'p,
    {
        let (expected, rows) = (&plan.trial.expected.screen, &plan.script.backdrop);
        let aspects = expected.differences(&observation.screen, observation.seen);
        let focus = expected
            .differing_cells(&observation.screen, observation.seen)
            .next()
            .map_or(expected.cursor, |(at, _)| at);
        let near = |reach: usize| {
            rows.iter().copied().filter(|row| row.abs_diff(focus.row) < reach).collect::<Vec<_>>()
        };
        for backdrop in [0, 1, 2, 3].map(near).into_iter().filter(|fewer| fewer.len() < rows.len())
        {
            let smaller = plan.vary(Script { backdrop, ..plan.script.clone() });
            if let Upshot::Departed(observation) = self.try_twice(&smaller)?
                && smaller
                    .trial
                    .expected
                    .screen
                    .differences(&observation.screen, observation.seen)
                    .contains(aspects)
            {
                return Ok(Some((smaller, observation)));
            }
        }
        Ok(None)
    }
}

impl Plan<'_> {
    pub(super) fn result(&self, verdict: Verdict, reason: impl Into<String>) -> CaseResult {
        let mut result = CaseResult::new(&self.case.id, &self.case.entry, verdict);
        result.reason = Some(reason.into());
        result
    }

    pub(super) fn blocked(&self, culprit: &str, reason: String) -> CaseResult {
        let mut result = self.result(Verdict::Blocked, reason);
        result.blocked_by = Some(culprit.into());
        result
    }

    fn reproducible(&self, verdict: Verdict, reason: String) -> CaseResult {
        let mut result = self.result(verdict, reason);
        result.decoded = Decoded::all(&self.script.joined(), &self.pieces);
        result.reproduce = Some(reproducer(&[FULL_RESET, &self.trial.bytes].concat()));
        result
    }

    fn finding(&self, verdict: Verdict, observation: &Observation) -> CaseResult {
        let mismatches: Vec<_> =
            self.evidence(observation).mismatches().iter().map(ToString::to_string).collect();
        let mut result = self.reproducible(verdict, mismatches.join("; "));
        (result.de_facto, result.deviation) = (self.de_facto(observation), self.deviation());

        result
    }
}
