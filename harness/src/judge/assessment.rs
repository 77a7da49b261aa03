//! What each case has shown on its own, kept for the length of a check.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use vtproof_corpus::Case;
use vtproof_reports::{CaseResult, Verdict};

use super::series::Rules;
use super::verdict::Support;
use crate::model::{Incident, Observation};
use crate::platform::lock;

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

/// By entry.
#[derive(Default)]
pub struct Assessments(Mutex<HashMap<String, OfEntry>>);

/// By case.
#[derive(Default)]
struct OfEntry {
    passes: HashMap<Box<str>, Pass>,
    others: HashMap<Box<str>, Arc<Assessment>>,
}

/// All that there is to the assessment of most cases.
#[derive(Clone, Copy)]
struct Pass {
    idle: bool,
    is_telling: bool,
    resizes: bool,
}

impl Pass {
    fn of(case: &Case, assessment: &Assessment) -> Option<Self> {
        let &Assessment { ref result, ref suspects, ref detail, is_telling, resizes } = assessment;
        let pass = Self { idle: result.idle, is_telling, resizes };
        let is_all = suspects.is_empty()
            && matches!(detail, Detail::None)
            && pass.assessment(case).result == *result;
        is_all.then_some(pass)
    }

    fn assessment(self, case: &Case) -> Assessment {
        let Self { idle, is_telling, resizes } = self;
        let mut result = CaseResult::new(&case.id, &case.entry, Verdict::Pass);
        result.idle = idle;
        Assessment { result, suspects: Vec::new(), detail: Detail::None, is_telling, resizes }
    }
}

impl OfEntry {
    fn get(&self, case: &Case) -> Option<Arc<Assessment>> {
        let pass = self.passes.get(&*case.id).map(|it| Arc::new(it.assessment(case)));
        pass.or_else(|| self.others.get(&*case.id).cloned())
    }
}

impl Assessments {
    pub fn get(&self, case: &Case) -> Option<Arc<Assessment>> {
        lock(&self.0).get(&case.entry)?.get(case)
    }

    /// Gives the one that stands: another worker's, if that was first.
    pub fn keep(&self, case: &Case, assessment: &Arc<Assessment>) -> Arc<Assessment> {
        let mut all = lock(&self.0);
        let of_entry = all.entry(case.entry.clone()).or_default();
        of_entry.get(case).unwrap_or_else(|| {
            match Pass::of(case, assessment) {
                Some(pass) => _ = of_entry.passes.insert(case.id.as_str().into(), pass),
                None => _ = of_entry.others.insert(case.id.as_str().into(), assessment.clone()),
            }
            assessment.clone()
        })
    }

    /// How hard to check a fault in the next case of an entry.
    pub fn rules(&self, entry: &str, support: Support) -> Rules {
        let all = lock(&self.0);
        let results = all.get(entry).into_iter().flat_map(|it| it.others.values());
        let mut verdicts = results.clone().map(|it| it.result.verdict);
        let hangs = verdicts.clone().filter(|it| *it == Verdict::Hang).count();
        let is_erratic = results.clone().any(|it| it.result.intermittent.is_some());
        Rules {
            support,
            needs_new_instance: is_erratic || !verdicts.any(Verdict::is_finding),
            is_erratic,
            known: None,
            trusts_hang: !is_erratic && hangs >= HANGS_CONFIRMED,
        }
    }
}
