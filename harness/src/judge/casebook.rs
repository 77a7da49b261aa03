//! Makes an entry's cases when they are asked for, and holds a bounded number of them.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use vtproof_corpus::{Case, Stage, cases_of};

use crate::platform::lock;

/// The built-in catalogue fits, so its cases are made once for all the terminals of a survey.
const MOST_HELD: usize = 12_000;

pub struct Casebook {
    /// It has none of a target's choices, so that they do not change the cases.
    pub stage: Stage,
    held: Mutex<HashMap<String, Arc<[Case]>>>,
}

impl Casebook {
    pub fn new(stage: Stage) -> Self {
        Self { stage, held: Mutex::default() }
    }

    /// All of an entry's cases. The first is its witness. An entry whose cases cannot be made has none
    /// here: the selection and the lint report that.
    pub fn cases(&self, entry: &str) -> Arc<[Case]> {
        if let Some(held) = lock(&self.held).get(entry) {
            return held.clone();
        }
        let found = self.stage.program().catalogue().entries.get(entry);
        self.hold(entry, found.and_then(|it| cases_of(&self.stage, it).ok()).unwrap_or_default())
    }

    /// Spares making an entry's cases again. They must be all of them.
    pub fn hold(&self, entry: &str, cases: Vec<Case>) -> Arc<[Case]> {
        let (mut held, cases) = (lock(&self.held), Arc::<[Case]>::from(cases));
        if held.values().map(|it| it.len()).sum::<usize>() > MOST_HELD {
            held.clear();
        }
        held.insert(entry.into(), cases.clone());
        cases
    }
}

#[cfg(test)]
mod tests {
    use super::super::scripted::context;
    use super::*;

    #[test]
    fn cases_are_held_up_to_a_limit_and_then_made_again() {
        let casebook = context().casebook;
        let first = casebook.cases("ICH");
        assert!(Arc::ptr_eq(&first, &casebook.cases("ICH")));
        casebook.hold("MANY", vec![Case::default(); MOST_HELD]);
        casebook.cases("DCH");
        let again = casebook.cases("ICH");
        assert!(!Arc::ptr_eq(&first, &again));
        assert_eq!(format!("{first:?}"), format!("{again:?}"));
    }
}
