//! A terminal's terminfo entry, against what the terminal does.

use std::sync::Arc;

use serde::Deserialize;
use vtproof_corpus::{Case, Script, Stage};
use vtproof_emulator::{Aspects, Program};
use vtproof_reports::{Claim, ClaimOutcome, visible};
use vtproof_specs::{Bytes, Event};

use super::database::Terminfo;
use super::file::bundled;
use crate::judge::{Plan, Reproducer};
use crate::model::Observation;
use crate::model::{Attempt, Failure, Outcome, Start};
use crate::runner::Runner;

/// A claim that is broken is tried again, to say whether it always is.
const RUNS: usize = 2;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Meanings {
    /// The key that each capability is sent by.
    keys: Vec<(String, String)>,
    output: Vec<Output>,
}

/// A capability with its parameters must do what `means` does on the reference.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Output {
    /// Capabilities that go before it on the terminal alone, as the entry spells them.
    #[serde(default)]
    after: Vec<String>,
    name: String,
    #[serde(default)]
    with: Vec<i32>,
    #[serde(default)]
    given: Bytes,
    means: Bytes,
    #[serde(default)]
    then: Bytes,
}

struct Tester<'a> {
    entry: Terminfo,
    stage: Stage,
    runner: &'a mut Runner,
}

/// The outcome, the reason, and for a broken claim its reproducer.
type Finding = Option<(ClaimOutcome, String, Option<String>)>;

pub fn weigh(xterm: &Arc<Program>, runner: &mut Runner) -> Outcome<Vec<Claim>> {
    if runner.is_library() {
        return Ok(Vec::new());
    }
    let entry = match Terminfo::fetch(runner)? {
        Ok(entry) => entry,
        Err(name) => {
            let (by, why) = (format!("terminfo {name}"), "infocmp finds no such entry here");
            return Ok(vec![Claim::new(&by, "TERM", ClaimOutcome::Unjudged, why)]);
        }
    };
    let by = format!("terminfo {}", entry.name);
    let meanings: Meanings = (bundled("terminfo.yaml", include_str!("../../claims/terminfo.yaml"))
        .parse())
    .map_err(|cause| Failure::Unavailable(cause.to_string()))?;
    let mut tester = Tester { entry, stage: Stage::new(xterm.clone(), runner.size()), runner };
    let mut claims = Vec::new();
    let mut note = |name: &str, spelled: Option<Vec<u8>>, finding: Finding| {
        let Some((outcome, reason, reproduce)) = finding else { return };
        let mut claim = Claim::new(&by, name, outcome, &reason);
        let spelled = spelled.filter(|_| outcome == ClaimOutcome::Broken);
        claim.statement = spelled.map(|it| {
            format!("The entry that its `TERM` names spells `{name}` as `{}`.", visible(&it))
        });
        claim.reproduce = reproduce;
        claims.push(claim);
    };
    for output in &meanings.output {
        note(&output.name, tester.entry.spell(&output.name, &output.with), tester.output(output)?);
    }
    for (name, key) in &meanings.keys {
        note(name, tester.entry.spell(name, &[]), tester.key(name, key)?);
    }
    Ok(claims)
}

impl Tester<'_> {
    fn output(&mut self, output: &Output) -> Outcome<Finding> {
        let Some(spelled) = self.entry.spell(&output.name, &output.with) else { return Ok(None) };
        let before = output.after.iter().filter_map(|name| self.entry.spell(name, &[])).flatten();
        let [given, send, then] =
            [&output.given, &output.means, &output.then].map(|it| it.to_vec());
        let bytes = [&given[..], &before.collect::<Vec<_>>(), &spelled, &then].concat();
        let (stage, case) = (self.stage.clone(), Case::default());
        let mut plan = Plan::new(&stage, &case, Script { given, send, then, backdrop: Vec::new() });
        plan.trial.bytes = bytes;
        self.test(&plan, |observation| {
            let mismatches = plan.evidence(observation).mismatches();
            mismatches.first().map(|it| format!("after {}, {it}", visible(&spelled)))
        })
    }

    fn key(&mut self, name: &str, key: &str) -> Outcome<Finding> {
        let Some(claimed) = self.entry.spell(name, &[]) else { return Ok(None) };
        let event: Event = format!("key {key}").parse().map_err(Failure::Unavailable)?;
        let input = self.runner.input()?;
        if let Some(lack) =
            input.map_or(Some("keys cannot be pressed on it".into()), |it| it.why_not(&event))
        {
            return Ok(Some((ClaimOutcome::Unjudged, lack, None)));
        }
        // Key strings hold in the mode that `smkx` sets.
        let given = self.entry.spell("smkx", &[]).unwrap_or_default();
        let (stage, case) = (self.stage.clone(), Case::default());
        let mut plan = Plan::new(&stage, &case, Script { given, ..Script::of(event.to_bytes()) });
        plan.trial.about = Aspects::REPLIES;
        plan.trial.undo.extend(self.entry.spell("rmkx", &[]).unwrap_or_default());
        self.test(&plan, |observation| {
            let sent = visible(&observation.replies);
            (observation.replies != claimed)
                .then(|| format!("{key} sends {sent}, not {}", visible(&claimed)))
        })
    }

    fn test(
        &mut self,
        plan: &Plan,
        fault: impl Fn(&Observation) -> Option<String>,
    ) -> Outcome<Finding> {
        let weigh = |attempt: &Attempt| match &attempt.result {
            Err(_) => (ClaimOutcome::Broken, "it stops the terminal".into()),
            Ok(it) if plan.trial.has_events() && (it.intercepted || it.replies.is_empty()) => (
                ClaimOutcome::Unjudged,
                "nothing is sent: the terminal may keep the key for a shortcut".into(),
            ),
            Ok(observation) => match (fault(observation), plan.unseen(observation).join(", ")) {
                (Some(reason), _) => (ClaimOutcome::Broken, reason),
                (None, unseen) if unseen.is_empty() => (ClaimOutcome::Kept, unseen),
                (None, unseen) => {
                    (ClaimOutcome::Unjudged, format!("vtproof cannot see its {unseen}"))
                }
            },
        };
        let attempts = self.runner.repeat(&plan.trial, &mut |attempts| {
            let is_open = attempts.len() < RUNS
                && attempts.iter().all(|it| weigh(it).0 == ClaimOutcome::Broken);
            is_open.then_some(Start::Reset)
        })?;
        let mut outcomes: Vec<_> = attempts.iter().map(weigh).collect();
        if let [(ClaimOutcome::Broken, reason), (ClaimOutcome::Kept, _)] = &mut outcomes[..] {
            *reason += &format!(" (in 1 of {RUNS} runs)");
        }
        let reproduce =
            || Reproducer::new(self.stage.blank(), &plan.trial.bytes, plan.trial.about).line();
        Ok(outcomes.into_iter().next().map(|(outcome, reason)| {
            (outcome, reason, (outcome == ClaimOutcome::Broken).then(reproduce))
        }))
    }
}
