//! Runs a plan until its outcome can be believed.

use vtproof_emulator::{Aspects, Cell};

use super::{Judge, Plan};
use crate::model::Observation;
use crate::model::{Failure, Outcome};

const MOST_RUNS: usize = 4;
const MOST_REPAINTS: usize = 12;

pub(super) enum Upshot {
    Met(Observation),
    Departed(Observation),
    /// A crash or a hang.
    Stopped(Failure),
    /// No two runs agreed.
    Unsteady,
}

impl Judge<'_> {
    pub(super) fn try_once(&mut self, plan: &Plan) -> Outcome<Upshot> {
        let mut outcome = self.runner.observe(&plan.trial);
        // Where a case allows silence, that must not be an event that was lost.
        let is_silent = |observation: &Observation| {
            observation.replies.is_empty() && plan.is_met_by(observation)
        };
        if plan.trial.has_events()
            && !plan.trial.expected.replies.is_empty()
            && outcome.as_ref().is_ok_and(is_silent)
        {
            self.runner.release();
            outcome = self.runner.observe(&plan.trial);
        }
        match outcome {
            Ok(observation) if plan.is_met_by(&observation) => Ok(Upshot::Met(observation)),
            Ok(observation) => Ok(Upshot::Departed(observation)),
            Err(failure) if failure.is_fatal() => Err(failure),
            Err(failure) => Ok(Upshot::Stopped(failure)),
        }
    }

    pub(super) fn try_twice(&mut self, plan: &Plan) -> Outcome<Upshot> {
        let first = self.try_once(plan)?;
        self.confirm(plan, first)
    }

    /// A departure counts once a second run shows the same. Two runs that disagree may have met
    /// what an earlier case left behind, so the next is on a new instance.
    pub(super) fn confirm(&mut self, plan: &Plan, mut last: Upshot) -> Outcome<Upshot> {
        for run in 1..MOST_RUNS {
            if matches!(last, Upshot::Met(_)) {
                break;
            }
            // No reset makes a terminal forget the last click, or where it last saw the pointer.
            if run == 2 || (plan.trial.points() && self.runner.is_read_through_pixels()) {
                self.runner.release();
            }
            let next = self.try_once(plan)?;
            if plan.confirms(&last, &next) {
                return self.insist(plan, next);
            }
            last = next;
        }
        Ok(if matches!(last, Upshot::Met(_)) { last } else { Upshot::Unsteady })
    }

    /// A terminal may keep the picture of a cell, if it happened to paint in the middle of the case.
    /// A reproducer would not show that, so it must happen every time.
    fn insist(&mut self, plan: &Plan, departure: Upshot) -> Outcome<Upshot> {
        let Upshot::Departed(observation) = &departure else { return Ok(departure) };
        if self.runner.is_read_through_pixels() && plan.may_be_stale(observation) {
            for _ in 0..MOST_REPAINTS {
                if let met @ Upshot::Met(_) = self.try_once(plan)? {
                    return Ok(met);
                }
            }
        }
        Ok(departure)
    }
}

impl Plan<'_> {
    /// Whether only a font is wrong, or only blanks where half of a wide character may have been.
    fn may_be_stale(&self, observation: &Observation) -> bool {
        let expected = &self.trial.expected.screen;
        let aspects = expected.differences(&observation.screen, observation.seen);
        let mut cells = expected.differing_cells(&observation.screen, observation.seen);
        let is_leftover = !self.trial.bytes.is_ascii()
            && !aspects.contains(Aspects::CURSOR)
            && cells.all(|(at, _)| expected.get(at).is_some_and(Cell::is_blank))
            && !self.looks_ignored(observation);
        !aspects.is_empty() && (is_leftover || (Aspects::BOLD | Aspects::ITALIC).contains(aspects))
    }

    pub(super) fn confirms(&self, first: &Upshot, second: &Upshot) -> bool {
        match (first, second) {
            (Upshot::Departed(a), Upshot::Departed(b)) => self.agree(a, b),
            (Upshot::Stopped(a), Upshot::Stopped(b)) => {
                std::mem::discriminant(a) == std::mem::discriminant(b)
            }
            _ => false,
        }
    }
}
