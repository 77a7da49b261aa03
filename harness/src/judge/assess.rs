//! The first half of judging: what a case shows on its own. It asks no more of other entries than
//! their witnesses, so no two entries can end up blaming each other.

use std::sync::Arc;

use vtproof_corpus::Case;
use vtproof_emulator::Aspects;
use vtproof_reports::{CaseResult, Verdict};

use super::assessment::{Assessment, Detail, Role, Suspect};
use super::blame::{self, Experiments};
use super::context::Context;
use super::events;
use super::finding::note_usual_verdict;
use super::plan::Plan;
use super::runs::Runs;
use super::series::{self, Conclusion};
use super::verdict::{self, Support};
use crate::model::{Incident, Observation, Outcome};

pub struct Assessor<'a, R> {
    pub context: &'a Context<'a>,
    pub experiments: Experiments<'a, R>,
    /// The entries whose witnesses it is in the middle of.
    open: Vec<String>,
}

fn plainly(plan: &Plan, result: CaseResult) -> Assessment {
    Assessment {
        result,
        suspects: Vec::new(),
        detail: Detail::None,
        is_telling: plan.is_telling,
        resizes: plan.resizes(),
    }
}

impl<'a, R: Runs> Assessor<'a, R> {
    pub fn new(context: &'a Context<'a>, runs: R) -> Self {
        Self {
            context,
            experiments: Experiments { context, runs, incidents: Vec::new() },
            open: Vec::new(),
        }
    }

    /// Runs a case when it is first asked for.
    pub fn assess(&mut self, case: &Case) -> Outcome<Arc<Assessment>> {
        let context = self.context;
        if let Some(known) = context.assessments.get(case) {
            return Ok(known);
        }
        let _turn = context.turns.take(&case.id);
        // Another worker may have run it meanwhile.
        if let Some(known) = context.assessments.get(case) {
            return Ok(known);
        }
        let mut assessment =
            if context.cases(&case.entry).first().is_some_and(|it| it.id == case.id) {
                self.open.push(case.entry.clone());
                let assessment = self.run(&context.plan(case), Support::Unknown);
                self.open.pop();
                assessment?
            } else {
                let support = self.support(case)?;
                self.run(&context.plan(case), support)?
            };
        context.share_rows(&mut assessment.result);
        if let (Detail::Departure(observation), Some(evidence)) =
            (&mut assessment.detail, &assessment.result.evidence)
        {
            observation.screen = evidence.actual.clone();
        }
        let assessment = Arc::new(assessment);
        let kept = context.assessments.keep(case, &assessment);
        let is_reported = || Arc::ptr_eq(&kept, &assessment) && (context.is_selected)(case);
        if let Detail::Intermittent(incident) = &assessment.detail
            && incident.attempt.result.is_err()
            && !is_reported()
        {
            self.experiments.incidents.push(Incident::clone(incident));
        }
        Ok(kept)
    }

    /// An entry's first case, which says whether other cases may lean on the entry.
    pub fn witness(&mut self, entry: &str) -> Outcome<Option<Arc<Assessment>>> {
        // Witnesses may lean on each other in an overlay that has not been linted.
        if self.open.iter().any(|it| it == entry) {
            return Ok(None);
        }
        self.context.cases(entry).first().map(|case| self.assess(case)).transpose()
    }

    /// What an entry's witness shows of it; nothing, if ignoring the entry would pass it too.
    fn witnessed(&mut self, entry: &str) -> Outcome<Option<Support>> {
        let witness =
            self.witness(entry)?.filter(|it| it.is_telling || it.result.verdict != Verdict::Pass);
        Ok(witness.map(|it| match it.suspects.iter().any(|it| it.role != Role::TakesPart) {
            true => Support::Unknown,
            false => Support::shown_by(&it.result),
        }))
    }

    /// Earlier cases count whether they are selected or not.
    fn support(&mut self, case: &Case) -> Outcome<Support> {
        if let Some(support) = self.witnessed(&case.entry)? {
            return Ok(support);
        }
        for earlier in self.context.cases(&case.entry).iter().take_while(|it| it.id != case.id) {
            if self.assess(earlier)?.result.shows_support() {
                return Ok(Support::Present);
            }
        }
        Ok(Support::Unknown)
    }

    fn run(&mut self, plan: &Plan, support: Support) -> Outcome<Assessment> {
        let entry = &plan.case.entry;
        if let Some(why) = self.context.why_skipped(plan) {
            return Ok(plainly(plan, plan.result(Verdict::Skipped, why)));
        }
        if plan.trial.has_events()
            && let Some(why) = self.experiments.runs.cannot_make(&plan.trial)?
        {
            return Ok(plainly(plan, plan.result(Verdict::Unobservable, why)));
        }
        if support == Support::Fatal {
            let result = plan.blocked(entry, format!("{entry} stops the target"));
            return Ok(Assessment {
                detail: Detail::Needs(entry.clone()),
                ..plainly(plan, result)
            });
        }
        if let Some(broken) = self.broken(plan.entries.iter().map(|it| &it.id), entry)? {
            let result = match support != Support::Present && self.draws_nothing(&broken)? {
                true => plan.result(Verdict::Unsupported, format!("it draws nothing for {broken}")),
                false => plan.blocked(
                    &broken,
                    format!("it needs {broken}, which the target gets wrong or lacks"),
                ),
            };
            return Ok(Assessment { detail: Detail::Needs(broken), ..plainly(plan, result) });
        }
        let rules = self.context.assessments.rules(entry, support);
        match series::run(&mut self.experiments.runs, plan, rules)? {
            Conclusion::Met(observation) => self.of_match(plan, &observation, support),
            Conclusion::Departed(observation) => self.of_departure(plan, observation, support),
            Conclusion::Stopped(failure) => {
                let suspects = self.suspects_elsewhere(plan)?;
                Ok(Assessment { suspects, ..plainly(plan, plan.stopped(&failure)) })
            }
            Conclusion::Intermittent(incident, usual) => {
                let mut result = plan.intermittent(&incident);
                let usual = match usual {
                    Some(it) if plan.is_met_by(&it) => {
                        self.of_match(plan, &it, support)?.result.verdict
                    }
                    Some(it) => self.of_departure(plan, it, support)?.result.verdict,
                    None => Verdict::Pass,
                };
                note_usual_verdict(&mut result, usual);
                Ok(Assessment { detail: Detail::Intermittent(incident), ..plainly(plan, result) })
            }
            Conclusion::Inconclusive => Ok(plainly(
                plan,
                plan.result(Verdict::Unobservable, "the target does something else each time"),
            )),
        }
    }

    /// Whether an entry is to draw a picture, and is ignored.
    fn draws_nothing(&mut self, entry: &str) -> Outcome<bool> {
        let draws = self
            .context
            .cases(entry)
            .first()
            .is_some_and(|it| self.context.plan(it).trial.has_pictures());
        Ok(draws && self.witnessed(entry)? == Some(Support::Absent))
    }

    fn of_match(
        &mut self,
        plan: &Plan,
        observation: &Observation,
        support: Support,
    ) -> Outcome<Assessment> {
        if let Some(result) = verdict::of_match(plan, observation, support) {
            return Ok(plainly(plan, result));
        }
        if (plan.trial.about - observation.seen).contains(Aspects::CURSOR)
            && let Some(reader) =
                self.broken(self.context.cursor_readers.iter(), &plan.case.entry)?
        {
            let result = plan
                .blocked(&reader, format!("the cursor is read by {reader}, which does not work"));
            return Ok(Assessment { detail: Detail::Needs(reader), ..plainly(plan, result) });
        }
        Ok(plainly(plan, verdict::of_unseen(plan, observation, self.context.target)))
    }

    fn of_departure(
        &mut self,
        plan: &Plan,
        observation: Observation,
        support: Support,
    ) -> Outcome<Assessment> {
        if plan.trial.has_events() {
            let has_shortcuts = !self.experiments.runs.is_library();
            if let Some(result) = verdict::of_silence(plan, &observation, support, has_shortcuts) {
                return Ok(plainly(plan, result));
            }
            if let Some(result) = events::ignored_mode(&mut self.experiments, plan, &observation)? {
                return Ok(plainly(plan, result));
            }
        }
        let unwitnessed = self.unwitnessed(plan)?;
        let missing = unwitnessed.iter().find(|id| plan.looks_without(&[id], &observation));
        let mut suspects = Vec::from_iter(missing.map(|id| Suspect {
            entry: id.to_string(),
            reason: format!("it needs {id}, which the target ignores"),
            role: Role::SeemsMissing,
        }));
        let lacks_both = |id: &&str| plan.looks_without(&[id, &plan.case.entry], &observation);
        let is_ignored = match support {
            _ if plan.drops_cited_text(&observation) => false,
            Support::Present => plan.is_optional() && plan.looks_ignored(&observation),
            _ => plan.looks_ignored(&observation) || unwitnessed.iter().any(lacks_both),
        };
        if is_ignored {
            return Ok(Assessment { suspects, ..plainly(plan, verdict::unsupported(plan)) });
        }
        if plan.departs_by_unseen_pictures(&observation) {
            return Ok(plainly(plan, verdict::of_unseen(plan, &observation, self.context.target)));
        }
        suspects.extend(self.suspects_elsewhere(plan)?);
        if support == Support::Absent {
            suspects.extend(blame::all_that_take_part(plan));
        }
        let reason_of = |role| suspects.iter().find(|it| it.role == role).map(|it| &it.reason);
        if let Some(reason) = reason_of(Role::SpoilsSetUp) {
            let result = plan.result(Verdict::Unobservable, reason);
            return Ok(Assessment { suspects, ..plainly(plan, result) });
        }
        let mut result = plan.departed(&observation);
        if let Some(reason) = reason_of(Role::SpoilsSequel) {
            (result.verdict, result.citation, result.supporting) =
                (Verdict::Differs, None, Vec::new());
            result.de_facto = Some(format!("No document is held against it, since {reason}"));
        }
        Ok(Assessment { suspects, detail: Detail::Departure(observation), ..plainly(plan, result) })
    }

    fn suspects_elsewhere(&mut self, plan: &Plan) -> Outcome<Vec<Suspect>> {
        // A part of a case with keys or clicks sends nothing that could be compared.
        if plan.trial.has_input() {
            return Ok(Vec::new());
        }
        match self.experiments.suspects_in_setup(plan)? {
            Some(suspects) => Ok(suspects),
            None => Ok(Vec::from_iter(self.experiments.suspect_afterwards(plan)?)),
        }
    }

    /// The other entries of a case whose witnesses do not say whether the target has them.
    fn unwitnessed<'p>(&mut self, plan: &Plan<'p>) -> Outcome<Vec<&'p str>> {
        let mut found = Vec::new();
        for id in plan.entries.iter().map(|entry| &*entry.id).filter(|id| *id != plan.case.entry) {
            if matches!(self.witnessed(id)?, None | Some(Support::Unseen)) {
                found.push(id);
            }
        }
        Ok(found)
    }

    /// The entry whose witness goes wrong, if one of these cannot be leaned on for that. What `own`
    /// may have caused does not count.
    fn broken<'i>(
        &mut self,
        ids: impl Iterator<Item = &'i String>,
        own: &str,
    ) -> Outcome<Option<String>> {
        for id in ids.filter(|id| *id != own) {
            let root = match self.witness(id)?.as_ref().map(|it| &it.detail) {
                // A witness that could not be read says nothing against its entry.
                Some(Detail::Needs(root)) if self.context.cursor_readers.contains(root) => continue,
                Some(Detail::Needs(root)) => root.clone(),
                _ => id.clone(),
            };
            if root != own
                && let Some(witness) = self.witness(&root)?
                && (is_steady_fault(&witness.result) || !witness.suspects.is_empty())
                && witness.suspects.iter().all(|it| it.entry != own)
            {
                return Ok(Some(root));
            }
        }
        Ok(None)
    }
}

/// Whether a result lets its entry block other cases.
pub fn is_steady_fault(result: &CaseResult) -> bool {
    result.intermittent.is_none()
        && (result.verdict.is_finding() || result.verdict == Verdict::Unsupported)
}
