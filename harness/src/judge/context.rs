//! What the judges of one check share. All that is cached here is the same whoever works it out
//! first, so that a verdict does not depend on the selection or the number of workers.

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, Mutex};

use vtproof_corpus::{Case, Script, Stage, cases_of};
use vtproof_emulator::{Aspects, SharedRows};
use vtproof_reports::{CaseResult, Verdict};
use vtproof_specs::Reach;

use super::plan::Plan;
use super::series::Rules;
use super::turns::Turns;
use super::verdict::Support;
use crate::model::{Incident, Observation};
use crate::observe::POSITION;
use crate::platform::lock;
use crate::target::Target;

/// After this many steady hangs, an entry's next ones are not confirmed.
const HANGS_CONFIRMED: usize = 2;

/// What a case shows on its own, before other entries are asked whether they are to blame.
pub struct Assessment {
    /// It stands unless a suspect has a finding.
    pub result: CaseResult,
    pub suspects: Vec<Suspect>,
    /// What a finding is made from.
    pub detail: Detail,
    /// Whether a target that ignores the entry could not have passed.
    pub is_telling: bool,
    /// Whether the case is to change the screen's size.
    pub resizes: bool,
}

pub enum Detail {
    None,
    Departure(Observation),
    Intermittent(Box<Incident>),
    /// It was not run, since the witness of this entry goes wrong.
    Needs(String),
}

/// Another entry that may be to blame for a departure.
#[derive(Clone)]
pub struct Suspect {
    pub entry: String,
    pub reason: String,
    pub role: Role,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Role {
    /// The case goes wrong at this entry before the function under test.
    SpoilsSetUp,
    /// The case goes wrong at this later entry even if the function is left out.
    SpoilsSequel,
    /// The case shows what it would without this entry.
    SeemsMissing,
    TakesPart,
}

pub struct Context<'a> {
    pub stage: &'a Stage,
    /// The stage on which cases are made, so that a target's choices do not change them.
    pub usual_stage: &'a Stage,
    pub target: &'a Target,
    /// What cases may not touch.
    barred: Vec<Reach>,
    /// The ids of the cases whose results will be reported.
    pub selected: HashSet<String>,
    /// The entries by which the cursor is read.
    pub(super) cursor_readers: Vec<String>,
    /// Whether each set-up that has been tried on its own holds in some aspects.
    pub(super) setups: Mutex<HashMap<(Script, Aspects), bool>>,
    /// Whether an entry in some role has a finding, looking so many entries deep.
    pub(super) findings: Mutex<HashMap<(String, Role, usize), bool>>,
    pub(super) turns: Turns,
    rows: Mutex<SharedRows>,
    cases: Mutex<HashMap<String, Arc<[Case]>>>,
    /// By entry, and then by case.
    assessments: Mutex<HashMap<String, HashMap<String, Arc<Assessment>>>>,
}

impl<'a> Context<'a> {
    pub fn new(stage: &'a Stage, target: &'a Target, barred: Vec<Reach>) -> Self {
        Self {
            stage,
            usual_stage: stage,
            target,
            barred,
            selected: HashSet::new(),
            cursor_readers: stage.explain(&Script::of(POSITION)).entries,
            setups: Mutex::default(),
            findings: Mutex::default(),
            turns: Turns::default(),
            rows: Mutex::default(),
            cases: Mutex::default(),
            assessments: Mutex::default(),
        }
    }

    /// Unless the case is its entry's witness, that must have been assessed.
    pub(super) fn plan<'p>(&self, case: &'p Case) -> Plan<'p>
    where
        'a: 'p,
    {
        let mut plan = Plan::new(self.stage, case, case.script.clone());
        let witness = self
            .cases(&case.entry)
            .first()
            .filter(|it| it.id != case.id)
            .and_then(|it| self.assessment(it));
        plan.obeys_resizes = witness.is_some_and(|it| it.resizes && it.result.shows_support());
        plan
    }

    /// Spares making an entry's cases again. They must be all of them, for the usual stage.
    pub fn know_cases(&self, entry: &str, cases: Arc<[Case]>) {
        lock(&self.cases).insert(entry.into(), cases);
    }

    /// All of an entry's cases, selected or not. The first is its witness. An entry whose cases cannot
    /// be made has none here: the selection and the lint report that.
    pub(super) fn cases(&self, entry: &str) -> Arc<[Case]> {
        if let Some(known) = lock(&self.cases).get(entry) {
            return known.clone();
        }
        let found = self.stage.program().catalogue().entries.get(entry);
        let cases: Arc<[Case]> =
            found.and_then(|it| cases_of(self.usual_stage, it).ok()).unwrap_or_default().into();
        lock(&self.cases).insert(entry.into(), cases.clone());
        cases
    }

    pub(super) fn assessment(&self, case: &Case) -> Option<Arc<Assessment>> {
        lock(&self.assessments).get(&case.entry)?.get(&case.id).cloned()
    }

    /// Gives the one that is kept: another worker's, if that was first.
    pub(super) fn keep(&self, assessment: &Arc<Assessment>) -> Arc<Assessment> {
        let CaseResult { entry, id, .. } = &assessment.result;
        let mut all = lock(&self.assessments);
        all.entry(entry.clone())
            .or_default()
            .entry(id.clone())
            .or_insert(assessment.clone())
            .clone()
    }

    /// The screens of findings would be most of a check's memory, and most of their rows are alike.
    pub(super) fn share_rows(&self, result: &mut CaseResult) {
        if let Some(evidence) = &mut result.evidence {
            let mut rows = lock(&self.rows);
            rows.add(&mut evidence.expected);
            rows.add(&mut evidence.actual);
        }
    }

    /// How hard to check a fault in the next case of an entry.
    pub(super) fn rules(&self, entry: &str, support: Support) -> Rules {
        let all = lock(&self.assessments);
        let results = all.get(entry).into_iter().flat_map(|it| it.values().map(|it| &it.result));
        let steady = results.clone().filter(|it| it.intermittent.is_none());
        let is_erratic = results.clone().any(|it| it.intermittent.is_some());
        Rules {
            is_supported: support == Support::Present,
            is_lacking: support == Support::Absent && !is_erratic,
            needs_new_instance: is_erratic || !steady.clone().any(|it| it.verdict.is_finding()),
            is_erratic,
            known: None,
            trusts_hang: !is_erratic
                && steady.filter(|it| it.verdict == Verdict::Hang).count() >= HANGS_CONFIRMED,
        }
    }

    /// Why a case may not run.
    pub(super) fn why_skipped(&self, plan: &Plan) -> Option<String> {
        let mut reaches = plan.entries.iter().flat_map(|entry| &entry.reaches);
        if let Some(reach) = reaches.find(|reach| self.barred.contains(reach)) {
            return Some(format!("it touches the {0}; run it with --allow {0}", reach.name()));
        }
        let definition = self.target.definition()?;
        let mut ids =
            plan.entries.iter().map(|entry| &entry.id).chain([&plan.case.entry, &plan.case.id]);
        ids.find_map(|id| definition.switches_off(id)).map(String::from)
    }
}
