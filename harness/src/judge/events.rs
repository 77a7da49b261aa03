//! What a departure means in a case where the user does something.

use vtproof_corpus::Script;
use vtproof_reports::{CaseResult, Verdict};
use vtproof_specs::{Action, Event};

use super::{Judge, Plan, Standing, Upshot};
use crate::model::Observation;
use crate::model::Outcome;

impl Judge<'_> {
    /// Why a case's events cannot be made.
    pub(super) fn out_of_reach(&mut self, plan: &Plan) -> Outcome<Option<String>> {
        if !plan.trial.has_events() {
            return Ok(None);
        }
        if plan.trial.plots() && !self.runner.is_library() {
            let why = "events cannot be aimed at a Tektronix window; an adapter that has `input` would take them";
            return Ok(Some(why.into()));
        }
        Ok(match self.runner.input()? {
            Some(input) => Event::among(&plan.trial.bytes).find_map(|event| input.why_not(&event)),
            None if self.runner.is_library() => {
                Some("it takes no events; an adapter that has `input` would".into())
            }
            None => Some(
                "keys cannot be pressed on it; on a terminal that vtproof starts they can".into(),
            ),
        })
    }

    /// The result, if the terminal kept the event for itself or lacks a mode of the set-up.
    pub(super) fn excuse(
        &mut self,
        plan: &Plan,
        observation: &Observation,
        standing: Standing,
    ) -> Outcome<Option<CaseResult>> {
        let events: Vec<_> = Event::among(&plan.script.send).collect();
        let is_silent = observation.replies.is_empty() && !plan.trial.expected.replies.is_empty();
        let is_combination = events.iter().any(|event| !event.held.is_empty());
        let is_there = standing.witness != Some(Verdict::Unsupported);
        let has_key = events.iter().any(|event| matches!(event.action, Action::Key(_)));
        // What a shortcut opens may be too late to take the keys that follow, so that decides nothing.
        if observation.intercepted && (is_there || !has_key) {
            let reason =
                "the terminal keeps it for a shortcut, and then takes the keys that follow";
            return Ok(Some(plan.result(Verdict::Skipped, reason)));
        }
        // A library has no shortcuts.
        if is_silent && is_combination && is_there && !self.runner.is_library() {
            let reason =
                "nothing is sent: the terminal keeps it for a shortcut, or has no use for it";
            return Ok(Some(plan.result(Verdict::Skipped, reason)));
        }
        if (is_silent || observation.intercepted) && has_key {
            return Ok(Some(plan.result(Verdict::Unsupported, "nothing is sent for the key")));
        }
        let given = &plan.script.given;
        let setup = plan
            .pieces
            .iter()
            .filter(|it| it.range.end <= given.len() && !it.is_event && !it.is_text);
        for piece in setup.rev() {
            let given = [&given[..piece.range.start], &given[piece.range.end..]].concat();
            let without = plan.vary(Script { given, ..plan.script.clone() });
            if without.trial.expected.replies != plan.trial.expected.replies
                && let Upshot::Met(other) | Upshot::Departed(other) = self.try_once(&without)?
                && plan.agree(observation, &other)
            {
                let reason = format!("it sends the same as without {}", piece.ids.join(" and "));
                return Ok(Some(plan.result(Verdict::Unsupported, reason)));
            }
        }
        Ok(None)
    }
}
