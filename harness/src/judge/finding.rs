//! Turns a confirmed departure into a result that is ready to act on.

use vtproof_corpus::Script;
use vtproof_reports::{CaseResult, Decoded, Verdict, reproducer};

use super::{Judge, Plan, Standing, Upshot};
use crate::error::{Failure, Outcome};
use crate::trial::Sight;

pub(super) const IGNORED: &str = "it is ignored, as if it had not been sent";
const FULL_RESET: &[u8] = b"\x1bc";

impl Judge<'_> {
    pub(super) fn departed(
        &mut self,
        plan: &Plan,
        departure: Upshot,
        standing: Standing,
    ) -> Outcome<CaseResult> {
        if let (true, Upshot::Departed(sight)) = (plan.trial.has_events(), &departure)
            && let Some(excuse) = self.excuse(plan, sight, standing)?
        {
            return Ok(excuse);
        }
        let is_there =
            matches!(standing.witness, Some(Verdict::Pass | Verdict::Fail | Verdict::Differs));
        let verdict = match &departure {
            Upshot::Stopped(Failure::Hang(_)) => Verdict::Hang,
            Upshot::Departed(sight) if !is_there && plan.looks_ignored(sight) => {
                let blocked = self.missing_in_setup(plan, sight)?;
                return Ok(blocked.unwrap_or_else(|| plan.result(Verdict::Unsupported, IGNORED)));
            }
            Upshot::Departed(sight) if plan.de_facto(sight).is_some() => Verdict::Differs,
            Upshot::Departed(_) => Verdict::Fail,
            _ => Verdict::Crash,
        };
        let is_lead = standing.count(verdict) == 0;
        // The first failure of each entry is also tried where no other case has been.
        if is_lead && verdict == Verdict::Fail {
            self.subject.restart();
            match self.try_once(plan)? {
                Upshot::Met(sight) => return self.met(plan, &sight, standing),
                again if plan.confirms(&departure, &again) => {}
                _ => {
                    return self.judge(
                        plan.case,
                        Standing { earlier: &[plan.result(verdict, "")], ..standing },
                    );
                }
            }
        }
        if let Upshot::Departed(sight) = &departure
            && let Some(blocked) = self.missing_in_setup(plan, sight)?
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
            Upshot::Departed(sight) if is_lead => match self.shrink(plan, &sight)? {
                Some((plan, sight)) => self.lead(&plan, verdict, &sight)?,
                None => self.lead(plan, verdict, &sight)?,
            },
            Upshot::Departed(sight) => plan.finding(verdict, &sight),
            Upshot::Stopped(Failure::Crash(why) | Failure::Hang(why)) => {
                plan.reproducible(verdict, why)
            }
            _ => plan.result(verdict, ""),
        })
    }

    fn lead(&mut self, plan: &Plan, verdict: Verdict, sight: &Sight) -> Outcome<CaseResult> {
        let (mut result, mut evidence) = (plan.finding(verdict, sight), plan.evidence(sight));
        if evidence.expected.differing_cells(&evidence.actual, evidence.seen).next().is_some() {
            evidence.frames = self.subject.frames(&plan.trial)?;
        }
        result.evidence = Some(evidence.into());
        Ok(result)
    }

    /// The same departure on a screen with fewer rows of text, which makes a shorter reproducer.
    fn shrink<'p>(&mut self, plan: &Plan<'p>, sight: &Sight) -> Outcome<Option<(Plan<'p>, Sight)>>
    where
        Self: 'p,
    {
        let (expected, rows) = (&plan.trial.expected.screen, &plan.script.backdrop);
        let aspects = expected.differences(&sight.screen, sight.seen);
        let focus = expected
            .differing_cells(&sight.screen, sight.seen)
            .next()
            .map_or(expected.cursor, |(at, _)| at);
        let near = |reach: usize| {
            rows.iter().copied().filter(|row| row.abs_diff(focus.row) < reach).collect::<Vec<_>>()
        };
        for backdrop in [0, 1, 2, 3].map(near).into_iter().filter(|fewer| fewer.len() < rows.len())
        {
            let smaller = plan.vary(Script { backdrop, ..plan.script.clone() });
            if let Upshot::Departed(sight) = self.try_twice(&smaller)?
                && smaller
                    .trial
                    .expected
                    .screen
                    .differences(&sight.screen, sight.seen)
                    .contains(aspects)
            {
                return Ok(Some((smaller, sight)));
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

    fn finding(&self, verdict: Verdict, sight: &Sight) -> CaseResult {
        let mismatches: Vec<_> =
            self.evidence(sight).mismatches().iter().map(ToString::to_string).collect();
        let mut result = self.reproducible(verdict, mismatches.join("; "));
        (result.de_facto, result.deviation) = (self.de_facto(sight), self.deviation());

        result
    }
}
