//! An entry's first case is its witness: it says whether other cases may lean on the entry.

use vtproof_corpus::examples_of;
use vtproof_reports::{CaseResult, Verdict};

use super::{Judge, Plan, Standing};
use crate::model::Outcome;
use crate::platform::lock;

#[derive(Clone)]
pub(super) struct Witness {
    pub result: CaseResult,
    /// Whether a target that ignores the entry could not have passed it.
    is_telling: bool,
}

impl Witness {
    /// Its verdict, where that says something of the entry.
    pub fn says(&self) -> Option<Verdict> {
        Some(self.result.verdict).filter(|verdict| self.is_telling || *verdict != Verdict::Pass)
    }
}

impl Judge<'_> {
    /// An entry's witness, which runs when it is first asked for.
    pub(super) fn witness(&mut self, id: &str) -> Outcome<Option<Witness>> {
        if let Some(known) = lock(&self.context.witnesses).get(id) {
            return Ok(Some(known.clone()));
        }
        let stage = self.context.stage;
        // Witnesses may lean on each other in an overlay that has not been linted.
        let entry = stage
            .program()
            .catalogue()
            .entries
            .get(id)
            .filter(|_| self.calling.iter().all(|it| it != id));
        let Some(case) = entry.and_then(|entry| examples_of(stage, entry).next()) else {
            return Ok(None);
        };
        self.calling.push(id.into());
        let result = self.judge(&case, Standing::default());
        self.calling.pop();
        let witness = Witness {
            result: result?,
            is_telling: Plan::new(stage, &case, case.script.clone()).is_telling,
        };
        Ok(Some(lock(&self.context.witnesses).entry(id.into()).or_insert(witness).clone()))
    }

    /// The entry to blame, other than `own`, if one of these cannot be leaned on.
    pub(super) fn broken<'i>(
        &mut self,
        ids: impl Iterator<Item = &'i String>,
        own: &str,
    ) -> Outcome<Option<String>> {
        for id in ids.filter(|id| *id != own) {
            let Some(Witness { result, .. }) = self.witness(id)? else { continue };
            let is_wrong = result.verdict.is_judged() && result.verdict != Verdict::Pass;
            // A witness that could not be read says nothing against its entry.
            let root = result.blocked_by.filter(|root| !self.context.readers.contains(root));
            if let Some(culprit) = root.or(is_wrong.then_some(result.entry)).filter(|it| it != own)
            {
                return Ok(Some(culprit));
            }
        }
        Ok(None)
    }
}
