//! Asks whether a departure is the fault of something other than the function under test.

use vtproof_corpus::{Script, cases_of};
use vtproof_reports::{CaseResult, Verdict, printf_line};

use super::{Judge, Plan, Upshot};
use crate::model::Observation;
use crate::model::Outcome;
use crate::platform::lock;

impl Judge<'_> {
    /// An entry whose witness could not be seen may be missing. If the observation is what the case
    /// would show without that entry, it is.
    pub(super) fn missing_in_setup(
        &mut self,
        plan: &Plan,
        observation: &Observation,
    ) -> Outcome<Option<CaseResult>> {
        for id in plan.entries.iter().map(|entry| &entry.id).filter(|id| **id != plan.case.entry) {
            let says = self.witness(id)?.and_then(|witness| witness.says());
            if matches!(says, None | Some(Verdict::Unobservable))
                && plan.looks_without(id, observation)
            {
                return Ok(Some(
                    plan.blocked(id, format!("it needs {id}, which the target ignores")),
                ));
            }
        }
        Ok(None)
    }

    /// The case may go wrong without the function under test. Or it may go wrong only afterwards,
    /// at an entry that the target is seen to get wrong in that entry's own cases.
    pub(super) fn fault_elsewhere(&mut self, plan: &Plan) -> Outcome<Option<CaseResult>> {
        // `excuse` has tried the set-up of an event.
        if plan.trial.has_events() {
            return Ok(None);
        }
        let control = plan.script.control();
        if let Some((culprit, bytes)) = self.first_fault(plan, control)? {
            let reason =
                format!("its set-up already goes wrong, at {culprit}: {}", printf_line(&bytes));
            return Ok((culprit != plan.case.entry).then(|| plan.blocked(&culprit, reason)));
        }
        if !plan.script.then.is_empty()
            && let Some((culprit, bytes)) = self.first_fault(plan, plan.script.clone())?
            && bytes.len() > plan.script.given.len() + plan.script.send.len()
            && culprit != plan.case.entry
            && self.is_flawed(&culprit)?
        {
            let reason = format!("it goes wrong only at {culprit}, which has findings of its own");
            return Ok(Some(plan.blocked(&culprit, reason)));
        }
        Ok(None)
    }

    /// The reference cannot say what a target shows that both lacks this entry and gets another wrong.
    pub(super) fn flaw_in_setup(&mut self, plan: &Plan) -> Outcome<Option<CaseResult>> {
        for id in
            plan.pieces.iter().flat_map(|piece| &piece.ids).filter(|id| **id != plan.case.entry)
        {
            if self.is_flawed(id)? {
                return Ok(Some(
                    plan.blocked(id, format!("it needs {id}, which has findings of its own")),
                ));
            }
        }
        Ok(None)
    }

    /// The entry of the first piece after which the target departs, and the bytes up to there.
    fn first_fault(&mut self, plan: &Plan, script: Script) -> Outcome<Option<(String, Vec<u8>)>> {
        let whole = plan.vary(script);
        let (joined, pieces) = (whole.script.joined(), &whole.pieces);
        let prefix = |count: usize| {
            let given = joined[..pieces[..count].last().map_or(0, |piece| piece.range.end)].into();
            let mut prefix = plan.vary(Script {
                backdrop: plan.script.backdrop.clone(),
                given,
                ..Script::default()
            });
            // A terminal's initial modes are its own choice, so a set-up is not held to them.
            prefix.trial.states.clear();
            prefix
        };
        if whole.trial.bytes.is_empty() || self.holds(&prefix(pieces.len()))? {
            return Ok(None);
        }
        let (mut sound, mut faulty) = (0, pieces.len());
        while sound < faulty {
            let middle = (sound + faulty) / 2;
            match self.holds(&prefix(middle))? {
                true => sound = middle + 1,
                false => faulty = middle,
            }
        }
        let guilty = prefix(faulty);
        let of_piece = pieces[..faulty].iter().rev().find_map(|piece| piece.ids.last());
        let culprit = of_piece.or(guilty.entries.last().map(|entry| &entry.id));
        Ok(culprit.map(|culprit| (culprit.clone(), guilty.script.joined())))
    }

    /// Whether the target departs from a documented case that leans on nothing that is known to be broken.
    fn is_flawed(&mut self, id: &str) -> Outcome<bool> {
        let known = lock(&self.context.flaws).get(id).copied();
        let is_flawed = known.map_or_else(|| self.find_flaw(id), Ok)?;
        lock(&self.context.flaws).insert(id.into(), is_flawed);
        Ok(is_flawed)
    }

    fn find_flaw(&mut self, id: &str) -> Outcome<bool> {
        let stage = self.context.stage;
        for case in cases_of(stage, &stage.program().catalogue().entries[id]).unwrap_or_default() {
            let plan = Plan::new(stage, &case, case.script.clone());
            let is_fair = case.states.is_empty()
                && !plan.trial.has_events()
                && plan.declared_de_facto().is_none()
                && plan.entries.iter().all(|it| it.reaches.is_empty());
            if is_fair
                && self.broken(plan.entries.iter().map(|it| &it.id), id)?.is_none()
                && !self.holds(&plan)?
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Many cases share a set-up, and one that hangs is slow to try.
    fn holds(&mut self, plan: &Plan) -> Outcome<bool> {
        let key = (plan.script.clone(), plan.trial.about);
        if let Some(known) = lock(&self.context.setups).get(&key) {
            return Ok(*known);
        }
        let holds = matches!(self.try_twice(plan)?, Upshot::Met(_));
        lock(&self.context.setups).insert(key, holds);
        Ok(holds)
    }
}
