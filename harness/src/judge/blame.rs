//! Runs parts of a case, to find where other than at the function under test it goes wrong.

use vtproof_corpus::Script;
use vtproof_emulator::Pictures;
use vtproof_reports::printf_line;

use super::assessment::{Role, Suspect};
use super::context::Context;
use super::plan::Plan;
use super::runs::Runs;
use super::series::{self, Conclusion, Rules};
use crate::model::{Incident, Outcome};
use crate::platform::lock;

/// Makes the runs beside a case's own, and keeps the crashes and hangs that they meet by the way.
pub struct Experiments<'a, R> {
    pub context: &'a Context<'a>,
    pub runs: R,
    pub incidents: Vec<Incident>,
}

impl<R: Runs> Experiments<'_, R> {
    pub fn run(&mut self, plan: &Plan) -> Outcome<Conclusion> {
        self.run_by(plan, Rules::default())
    }

    pub fn run_by(&mut self, plan: &Plan, rules: Rules) -> Outcome<Conclusion> {
        let conclusion = series::run(&mut self.runs, plan, rules)?;
        if let Conclusion::Intermittent(incident, _) = &conclusion
            && incident.attempt.result.is_err()
        {
            self.incidents.push(Incident::clone(incident));
        }
        Ok(conclusion)
    }

    /// If the case goes wrong without its function: the entry at which it does, and then the others
    /// up to there.
    pub fn suspects_in_setup(&mut self, plan: &Plan) -> Outcome<Option<Vec<Suspect>>> {
        let Some(faulty) = self.shortest_faulty_prefix(plan, plan.script.control())? else {
            return Ok(None);
        };
        let entries = latest_first(&faulty);
        let Some(culprit) = entries.first() else { return Ok(None) };
        let reason = format!(
            "its set-up already goes wrong, at {culprit}: {}",
            printf_line(&faulty.script.joined())
        );
        let is_before = faulty.script.given.len() <= plan.script.given.len();
        let role = if is_before { Role::SpoilsSetUp } else { Role::SpoilsSequel };
        let others = entries.iter().take_while(|id| **id != plan.case.entry);
        let suspect = |id: &String| Suspect {
            entry: id.clone(),
            reason: reason.clone(),
            role: if id == culprit { role } else { Role::TakesPart },
        };
        Ok(Some(others.map(suspect).collect()))
    }

    /// The entry at which the case first goes wrong, if that comes after its function.
    pub fn suspect_afterwards(&mut self, plan: &Plan) -> Outcome<Option<Suspect>> {
        if plan.script.then.is_empty() {
            return Ok(None);
        }
        let faulty = self.shortest_faulty_prefix(plan, plan.script.clone())?;
        let later = faulty
            .filter(|it| it.script.given.len() > plan.script.given.len() + plan.script.send.len());
        let culprit = later.and_then(|it| latest_first(&it).into_iter().next());
        Ok(culprit.filter(|id| *id != plan.case.entry).map(|entry| Suspect {
            reason: format!("it goes wrong only at {entry}, which has findings of its own"),
            entry,
            role: Role::TakesPart,
        }))
    }

    fn shortest_faulty_prefix<'p>(
        &mut self,
        plan: &Plan<'p>,
        script: Script,
    ) -> Outcome<Option<Plan<'p>>> {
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
            prefix.trial.states.retain(|name| name == Pictures::STATE);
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
        Ok(Some(prefix(faulty)))
    }

    /// A fault that comes and goes does not explain a steady one. Many cases share a set-up, so the
    /// answer is kept.
    pub fn holds(&mut self, plan: &Plan) -> Outcome<bool> {
        let key = (plan.script.clone(), plan.trial.about);
        if let Some(known) = lock(&self.context.setups).get(&key) {
            return Ok(*known);
        }
        let holds = matches!(self.run(plan)?, Conclusion::Met(_) | Conclusion::Intermittent(..));
        Ok(*lock(&self.context.setups).entry(key).or_insert(holds))
    }
}

/// The entries of a plan's pieces, and then those of its backdrop.
fn latest_first(plan: &Plan) -> Vec<String> {
    let of_pieces = plan.pieces.iter().flat_map(|piece| &piece.ids).rev();
    let mut ids = Vec::new();
    for id in of_pieces.chain(plan.entries.iter().rev().map(|entry| &entry.id)) {
        if !ids.contains(id) {
            ids.push(id.clone());
        }
    }
    ids
}

/// The reference cannot say what a target shows that both lacks this entry and gets another wrong.
pub fn all_that_take_part(plan: &Plan) -> Vec<Suspect> {
    let others =
        plan.pieces.iter().flat_map(|piece| &piece.ids).filter(|id| **id != plan.case.entry);
    let suspect = |id: &String| Suspect {
        entry: id.clone(),
        reason: format!("it needs {id}, which has findings of its own"),
        role: Role::TakesPart,
    };
    others.map(suspect).collect()
}
