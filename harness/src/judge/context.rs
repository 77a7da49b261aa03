//! What the judges of one check share. All that is cached here is the same whoever works it out
//! first, so that a verdict does not depend on the selection or the number of workers.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use vtproof_corpus::{Case, Script, Stage};
use vtproof_emulator::{Aspects, SharedRows};
use vtproof_reports::CaseResult;
use vtproof_specs::Reach;

use super::assessment::{Assessments, Role};
use super::casebook::Casebook;
use super::plan::Plan;
use super::turns::Turns;
use crate::observe::POSITION;
use crate::platform::lock;
use crate::target::Target;

pub struct Context<'a> {
    pub stage: &'a Stage,
    pub casebook: Arc<Casebook>,
    pub target: &'a Target,
    /// What cases may not touch.
    barred: Vec<Reach>,
    /// Whether a case's result will be reported.
    pub is_selected: &'a (dyn Fn(&Case) -> bool + Sync),
    /// The entries by which the cursor is read.
    pub(super) cursor_readers: Vec<String>,
    /// Whether each set-up that has been tried on its own holds in some aspects.
    pub(super) setups: Mutex<HashMap<(Script, Aspects), bool>>,
    /// Whether an entry in some role has a finding, looking so many entries deep.
    pub(super) findings: Mutex<HashMap<(String, Role, usize), bool>>,
    pub(super) turns: Turns,
    pub(super) assessments: Assessments,
    rows: Mutex<SharedRows>,
}

impl<'a> Context<'a> {
    pub fn new(stage: &'a Stage, target: &'a Target, barred: Vec<Reach>) -> Self {
        Self {
            stage,
            casebook: Arc::new(Casebook::new(stage.clone())),
            target,
            barred,
            is_selected: &|_| false,
            cursor_readers: stage.explain(&Script::of(POSITION)).entries,
            setups: Mutex::default(),
            findings: Mutex::default(),
            turns: Turns::default(),
            assessments: Assessments::default(),
            rows: Mutex::default(),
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
            .and_then(|it| self.assessments.get(it));
        plan.obeys_resizes = witness.is_some_and(|it| it.resizes && it.result.shows_support());
        plan
    }

    /// All of an entry's cases, selected or not.
    pub(super) fn cases(&self, entry: &str) -> Arc<[Case]> {
        self.casebook.cases(entry)
    }

    /// The screens of findings would be most of a check's memory, and most of their rows are alike.
    pub(super) fn share_rows(&self, result: &mut CaseResult) {
        if let Some(evidence) = &mut result.evidence {
            let mut rows = lock(&self.rows);
            rows.add(&mut evidence.expected);
            rows.add(&mut evidence.actual);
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
