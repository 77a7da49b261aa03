//! The second half of judging: whether a case's own verdict stands, or another entry is to blame.

use vtproof_corpus::Case;
use vtproof_reports::{CaseResult, Verdict};

use super::assess::{Assessor, is_steady_fault};
use super::assessment::{Assessment, Detail, Role, Suspect};
use super::plan::Plan;
use super::runs::Runs;
use super::verdict;
use crate::model::Outcome;
use crate::platform::lock;

/// How far suspects of suspects are followed. At an even depth, what counts as an entry's finding is
/// sure not to be blamed on another entry, however the entries suspect each other.
const DEPTH: usize = 2;

impl<R: Runs> Assessor<'_, R> {
    /// A case's result, with the blame settled and no evidence.
    pub fn settle(&mut self, case: &Case) -> Outcome<CaseResult> {
        let (assessment, context) = (self.assess(case)?, self.context);
        let plan = || context.plan(case);
        let mut result = assessment.result.clone();
        if let Detail::Needs(entry) = &assessment.detail
            && let Some(witness) = self.context.cases(entry).first()
        {
            // The blame goes where that of the witness goes.
            let witness = self.settle(witness)?;
            if !is_steady_fault(&witness) {
                let reason = match &witness.blocked_by {
                    Some(root) => format!(
                        "it needs {entry}, and so {root}, which the target gets wrong or lacks"
                    ),
                    None => format!(
                        "it needs {entry}, whose first case is not judged: {}",
                        witness.reason.unwrap_or_default()
                    ),
                };
                (result.verdict, result.blocked_by, result.reason) =
                    (witness.verdict, witness.blocked_by, Some(reason));
            }
        } else if let Some(Suspect { entry, reason, .. }) =
            self.culprit(&assessment.suspects, DEPTH)?
        {
            result = plan().blocked(entry, reason);
        } else if let Some(Suspect { entry, reason, .. }) = self.never_seen(&assessment.suspects)? {
            result = plan().result(
                Verdict::Unobservable,
                format!("{reason}, though no case of {entry} can show that"),
            );
        }
        if let Some(entry) = result.blocked_by.clone() {
            result.inapplicable = self.lacks(&entry)?;
        }
        Ok(if self.is_ignored_without_witness(case, &assessment)? {
            verdict::unsupported(&plan())
        } else {
            result
        })
    }

    /// Whether an entry is ignored, and none of its cases shows the target to act on it.
    fn lacks(&mut self, entry: &str) -> Outcome<bool> {
        let mut is_ignored = false;
        for case in self.context.cases(entry).iter() {
            let Assessment { result, suspects, .. } = &*self.assess(case)?;
            let is_own_finding = result.verdict.is_finding() && suspects.is_empty();
            if result.shows_support() || (is_own_finding && !is_ignored) {
                return Ok(false);
            }
            is_ignored |= result.verdict == Verdict::Unsupported;
        }
        Ok(is_ignored)
    }

    /// A witness whose departure is another entry's fault does not show that its function is there.
    fn is_ignored_without_witness(
        &mut self,
        case: &Case,
        assessment: &Assessment,
    ) -> Outcome<bool> {
        let (Detail::Departure(observation), Some(witness)) =
            (&assessment.detail, self.witness(&case.entry)?)
        else {
            return Ok(false);
        };
        Ok(assessment.suspects.iter().all(|it| it.role != Role::SeemsMissing)
            && self.culprit(&witness.suspects, DEPTH)?.is_some()
            && self.context.plan(case).looks_ignored(observation))
    }

    fn culprit<'s>(
        &mut self,
        suspects: &'s [Suspect],
        depth: usize,
    ) -> Outcome<Option<&'s Suspect>> {
        for suspect in suspects {
            let key = (suspect.entry.clone(), suspect.role, depth);
            let known = lock(&self.context.findings).get(&key).copied();
            let has_finding = known.map_or_else(|| self.has_finding(suspect, depth), Ok)?;
            lock(&self.context.findings).insert(key, has_finding);
            if has_finding {
                return Ok(Some(suspect));
            }
        }
        Ok(None)
    }

    /// Whether an entry has a case that goes wrong through no other's fault. An entry that only takes
    /// part must go wrong on the screen, and against a document.
    fn has_finding(&mut self, suspect: &Suspect, depth: usize) -> Outcome<bool> {
        let counts_all = suspect.role != Role::TakesPart;
        for case in self.context.cases(&suspect.entry).iter() {
            if !counts_all && (case.is_pair || !case.states.is_empty() || case.de_facto.is_some()) {
                continue;
            }
            let Assessment { result, suspects, .. } = &*self.assess(case)?;
            if is_steady_fault(result)
                && (counts_all || is_documented_output(&self.context.plan(case)))
                && (suspects.is_empty()
                    || (depth > 0
                        && self.never_seen(suspects)?.is_none()
                        && self.culprit(suspects, depth - 1)?.is_none()))
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The suspect that seems to be missing, unless one of its cases shows that it is there.
    fn never_seen<'s>(&mut self, suspects: &'s [Suspect]) -> Outcome<Option<&'s Suspect>> {
        let Some(missing) = suspects.iter().find(|it| it.role == Role::SeemsMissing) else {
            return Ok(None);
        };
        for case in self.context.cases(&missing.entry).iter() {
            if self.assess(case)?.result.shows_support() {
                return Ok(None);
            }
        }
        Ok(Some(missing))
    }
}

fn is_documented_output(plan: &Plan) -> bool {
    !plan.trial.has_events()
        && plan.case.exemption(&plan.pieces).is_none()
        && plan.entries.iter().all(|it| it.reaches.is_empty())
}
