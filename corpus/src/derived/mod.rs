//! The cases that are made by sending an entry's examples in another way or another state.

mod pairs;
mod settings;
mod splits;

use vtproof_specs::{Entry, Example, Reach};

use crate::{Case, Flow, Outcome, Script, Stage};

/// These take time to act, or outlast a reset.
const LINGERING: &[Reach] =
    &[Reach::Window, Reach::Font, Reach::Log, Reach::Printer, Reach::Keyboard, Reach::Clipboard];

/// An entry, and the cases that it has so far.
struct Deriver<'a> {
    stage: &'a Stage,
    entry: &'a Entry,
    flow: &'a Flow,
    witness: Case,
    cases: &'a mut Vec<Case>,
}

/// Adds to an entry's examples and its cases in contexts.
pub(crate) fn extend(stage: &Stage, entry: &Entry, cases: &mut Vec<Case>) {
    // An overlay of format 1 fails a terminal by its rule alone, so it gets only the cases that it names.
    let is_derivable = |_: &Case| !entry.rests_on_its_rule() && !lingers(entry);
    let (Some(witness), Some(flow)) =
        (cases.first().cloned().filter(is_derivable), stage.flow(entry))
    else {
        return;
    };
    let mut deriver = Deriver { stage, entry, flow, witness, cases };
    deriver.add_splits();
    deriver.add_fresh();
    deriver.add_wrapped();
    deriver.add_queries();
    // Which pairs tell something depends on the size, and the ids of cases must not.
    Deriver { stage: stage.at_usual_size(), ..deriver }.add_pairs();
}

fn lingers(entry: &Entry) -> bool {
    entry.reaches.iter().any(|it| LINGERING.contains(it))
}

/// Whether an example holds on xterm, with no option or profile of its own.
fn is_plain(example: &Example) -> bool {
    example.deviation.is_none() && example.profile.is_none() && example.choosing.is_empty()
}

impl Deriver<'_> {
    fn outcome(&self, script: &Script, states: &[String]) -> Outcome {
        Outcome::of(self.stage.play(script), states)
    }

    fn id(&self, name: &str) -> String {
        format!("{}/{name}", self.entry.id)
    }

    /// An entry that reads such a variable acts as earlier cases have made it.
    fn outlasts_a_reset(&self, name: &str) -> bool {
        let variable = self.stage.program().catalogue().variables.get(name);
        variable.is_some_and(|it| !it.groups.iter().any(|it| it == "hard"))
            && self.stage.entries_where(|it| it.writes.contains(name)).next().is_some()
    }

    /// Whether the profile knows all that a script sends, and nothing of it lingers.
    fn can_send(&self, script: &Script) -> bool {
        let (played, entries) =
            (self.stage.explain(script), &self.stage.program().catalogue().entries);
        played.is_understood() && played.entries.iter().all(|id| !lingers(&entries[id]))
    }

    /// Adds a case unless the entry has its id or its bytes. Where no citation covers it, `why` is the reason.
    fn add(&mut self, mut case: Case, why: &str) {
        if self.cases.iter().any(|it| it.id == case.id || it.script == case.script) {
            return;
        }
        let pieces = self.stage.explain(&case.script).pieces;
        if case.citations(self.stage.program().catalogue(), &pieces).is_empty() {
            case.de_facto = Some(why.into());
        }
        self.cases.push(case);
    }
}
