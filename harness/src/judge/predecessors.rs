//! Searches for the earlier cases that an intermittent fault needs.

use std::sync::Arc;

use super::plan::Plan;
use super::runs::Runs;
use crate::model::{History, Incident, Outcome, Start, Step};

/// How far back the search goes. Each step of it sends these again.
const MOST_REPLAYED: usize = History::KEPT;

/// The steps after which a new instance shows the fault every time, and without which it does not.
pub fn search(runs: &mut dyn Runs, plan: &Plan, incident: &Incident) -> Outcome<Vec<Arc<Step>>> {
    let history = incident.attempt.history.steps();
    let mut steps = &history[history.len().saturating_sub(MOST_REPLAYED)..];
    let mut shows_after = |steps: &[Arc<Step>]| -> Outcome<bool> {
        let mut start = Some(Start::After(steps.into()));
        let attempts = runs.repeat(&plan.trial, &mut |_| start.take())?;
        Ok(attempts.iter().any(|it| {
            it.history.steps().len() >= steps.len() && plan.shows_same(&incident.attempt, it)
        }))
    };
    if steps.is_empty() || !shows_after(steps)? {
        return Ok(Vec::new());
    }
    // It shows after all of `steps`, and not after this many of the last.
    let mut too_few = 0;
    while too_few + 1 < steps.len() {
        let count = (too_few + steps.len()) / 2;
        match &steps[steps.len() - count..] {
            fewer if shows_after(fewer)? => steps = fewer,
            _ => too_few = count,
        }
    }
    if steps.len() > 1 && shows_after(&steps[..1])? {
        steps = &steps[..1];
    }
    // A fault that comes at random may have led the search here by chance. The run without them
    // comes last, which leaves an unspoiled instance for the next case.
    let is_needed = shows_after(steps)? && shows_after(steps)? && !shows_after(&[])?;
    Ok(if is_needed { steps.into() } else { Vec::new() })
}

#[cfg(test)]
mod tests {
    use super::super::scripted::*;
    use super::*;
    use crate::model::{Attempt, case_ids};

    /// The search's answer for a crash after cases named 0 to 39, on a terminal that `crashes`.
    fn needs(mut crashes: impl FnMut(&[Arc<Step>]) -> bool + 'static) -> Vec<String> {
        let mut history = History::default();
        for number in 0..40 {
            history.push(Step { case: number.to_string(), bytes: Vec::new(), undo: Vec::new() });
        }
        let attempt =
            Attempt { result: crash(), is_on_new_instance: false, history, stderr: String::new() };
        let incident = Incident { bytes: Vec::new(), attempt, seen: 1, runs: 5 };
        let mut runs =
            Scripted::new(
                move |trial, before| {
                    if crashes(before) { crash() } else { Ok(rewritten(trial, &[])) }
                },
            );
        let context = context();
        case_ids(
            &search(&mut runs, &context.plan(&case(&context, "ICH/middle/usual")), &incident)
                .unwrap(),
        )
    }

    #[test]
    fn it_finds_the_one_case_that_is_needed() {
        for culprit in ["0", "17", "39"] {
            assert_eq!(needs(move |before| before.iter().any(|it| it.case == culprit)), [culprit]);
        }
    }

    #[test]
    fn it_keeps_several_where_one_will_not_do() {
        assert_eq!(needs(|before| before.len() >= 3), ["37", "38", "39"]);
    }

    #[test]
    fn it_names_none_for_a_fault_that_needs_none() {
        assert!(needs(|_| false).is_empty());
        assert!(needs(|_| true).is_empty());
    }
}
