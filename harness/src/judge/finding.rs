//! Builds results: the reason, the reproducer and the evidence.

use std::sync::Arc;

use vtproof_emulator::Aspects;
use vtproof_reports::{CaseResult, Decoded, OtherFinding, Verdict};

use super::authority::{Authority, SURVIVES};
use super::misreading::Misreading;
use super::plan::{AFTERWARDS, Plan, REPLY};
use super::reproducer::{FULL_RESET, Reproducer};
use crate::model::{Failure, Incident, Observation, Step, case_ids};

impl Plan<'_> {
    pub(super) fn result(&self, verdict: Verdict, reason: impl Into<String>) -> CaseResult {
        let mut result = CaseResult::new(&self.case.id, &self.case.entry, verdict);
        result.reason = Some(reason.into());
        result
    }

    pub(super) fn blocked(&self, culprit: &str, reason: impl Into<String>) -> CaseResult {
        let mut result = self.result(Verdict::Blocked, reason);
        result.blocked_by = Some(culprit.into());
        result
    }

    pub(super) fn stopped(&self, failure: &Failure) -> CaseResult {
        let verdict =
            if matches!(failure, Failure::Hang(_)) { Verdict::Hang } else { Verdict::Crash };
        let mut result = self.finding(verdict, failure.reason().into());
        (result.citation, result.deviation) = (self.shared_citation(SURVIVES), self.deviation());
        result.reproduce = Some(self.reproducer(&self.trial.bytes, &self.trial.cuts, Err(failure)));
        result
    }

    /// A `fail`, or `differs` where no passage demands the outcome. It has a cause if the parser is at fault.
    pub(super) fn departed(&self, observation: &Observation) -> CaseResult {
        let evidence = self.evidence(observation);
        let mismatches = Vec::from_iter(evidence.mismatches().iter().map(ToString::to_string));
        let mut result = self.finding(Verdict::Fail, mismatches.join("; "));
        let misreading = Misreading::of(self, observation);
        match self.authority(observation, misreading) {
            Authority::Cited(citations) => {
                let mut citations = citations.into_iter();
                (result.citation, result.supporting) = (citations.next(), citations.collect());
            }
            Authority::DeFacto(why) => {
                (result.verdict, result.de_facto) = (Verdict::Differs, Some(why))
            }
        }
        (result.cause, result.deviation) = (misreading.map(|it| it.to_string()), self.deviation());
        result.reproduce =
            Some(self.reproducer(&self.trial.bytes, &self.trial.cuts, Ok(observation)));
        result.evidence = Some(evidence.into());
        result
    }

    pub(super) fn intermittent(&self, incident: &Incident) -> CaseResult {
        let mut result = match &incident.attempt.result {
            Ok(observation) => self.departed(observation),
            Err(failure) => self.stopped(failure),
        };
        let ended = incident.attempt.result.as_ref();
        result.reproduce = Some(self.reproducer(&incident.bytes, self.cuts_in(incident), ended));
        result.intermittent = Some(incident.record());
        result
    }

    /// For a crash or a hang on other bytes, which were sent on the case's account.
    pub(super) fn stopped_aside(&self, incident: &Incident) -> CaseResult {
        let mut result = self.intermittent(incident);
        result.reason =
            result.reason.map(|why| format!("while vtproof prepared or read this case, {why}"));
        let pieces = self.trial.fresh_reference().explain(&incident.bytes);
        result.decoded = Decoded::all(&incident.bytes, &pieces);
        result
    }

    /// Adds to an intermittent finding the earlier cases that it needs. Its reproducer starts with them.
    pub(super) fn note_needs(
        &self,
        result: &mut CaseResult,
        incident: &Incident,
        needs: &[Arc<Step>],
    ) {
        let earlier = needs.iter().flat_map(|step| [&step.bytes, &step.undo, FULL_RESET]);
        let bytes = Vec::from_iter(earlier.chain([&incident.bytes[..]])).concat();
        // The pause lets the terminal paint the last of them.
        let since = |last: &Arc<Step>| last.undo.len() + FULL_RESET.len() + incident.bytes.len();
        let pause = needs.last().map(|last| bytes.len() - since(last));
        let start = bytes.len() - incident.bytes.len();
        let own = self.cuts_in(incident).iter().map(|at| start + at);
        let cuts = Vec::from_iter(pause.into_iter().chain(own));
        result.reproduce = Some(self.reproducer(&bytes, &cuts, incident.attempt.result.as_ref()));
        if let Some(record) = &mut result.intermittent {
            record.needs = case_ids(needs);
        }
    }

    /// Only the case's own bytes are cut.
    fn cuts_in(&self, incident: &Incident) -> &[usize] {
        if *incident.bytes == *self.trial.bytes { &self.trial.cuts } else { &[] }
    }

    /// A command that shows what the function changes, for a terminal that ignores it.
    pub(super) fn reproducer_if_ignored(&self) -> String {
        let blank = self.stage.blank();
        let actual = self.trial.ignored.as_ref().map(|it| &it.screen);
        let plain = Reproducer::new(blank, &self.trial.bytes, self.trial.about);
        Reproducer { states: &self.trial.states, actual, ..plain }.line()
    }

    fn finding(&self, verdict: Verdict, reason: String) -> CaseResult {
        let mut result = self.result(verdict, reason);
        result.decoded = Decoded::all(&self.script.joined(), &self.pieces);
        result
    }

    fn reproducer(
        &self,
        bytes: &[u8],
        cuts: &[usize],
        ended: Result<&Observation, &Failure>,
    ) -> String {
        let plain =
            |aspects| Reproducer { cuts, ..Reproducer::new(self.stage.blank(), bytes, aspects) };
        let observation = match ended {
            Ok(observation) => observation,
            // A silence shows as a query that goes unanswered.
            Err(Failure::Hang(_)) => return plain(Aspects::CURSOR).line(),
            Err(_) => return plain(Aspects::empty()).line(),
        };
        let expected = &self.trial.expected;
        let mut aspects = expected.screen.differences(&observation.screen, observation.seen);
        let mut states = Vec::new();
        for mismatch in self.values(expected, observation) {
            match mismatch.what.as_str() {
                REPLY => aspects |= Aspects::REPLIES,
                AFTERWARDS => aspects |= Aspects::CURSOR,
                _ => states.push(mismatch.what),
            }
        }
        let (actual, swallows) = (Some(&observation.screen), observation.swallowed);
        Reproducer { states: &states, actual, swallows, ..plain(aspects) }.line()
    }
}

/// Adds to an intermittent finding the verdict of the runs in which it did not show.
pub fn note_usual_verdict(result: &mut CaseResult, usual: Verdict) {
    if let Some(record) = &mut result.intermittent {
        record.otherwise = Some(usual).filter(|it| *it != Verdict::Pass);
    }
}

/// One result that keeps both a case's own and a crash or a hang `aside` of it. An intermittent
/// crash or hang leads, so that a gate sees it.
pub fn merged(own: CaseResult, aside: CaseResult) -> CaseResult {
    let own_leads =
        own.intermittent.is_some() && matches!(own.verdict, Verdict::Crash | Verdict::Hang);
    let usual = own.steady_verdict();
    let (mut lead, other) = if own_leads { (own, aside) } else { (aside, own) };
    note_usual_verdict(&mut lead, usual);
    if let Some(record) = &mut lead.intermittent
        && other.verdict.is_finding()
        && other.reproduce != lead.reproduce
        && record.also.iter().all(|it| it.reproduce != other.reproduce)
    {
        record.also.push(OtherFinding::of(&other));
    }
    lead
}
