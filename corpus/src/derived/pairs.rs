//! A function after another that leaves state which it reads, resets or restores.

use vtproof_specs::syntax::Introducer;
use vtproof_specs::{Entry, Example};

use super::{Deriver, is_plain, lingers};
use crate::authority::Cited;
use crate::{Case, Flow, Outcome, Script, example};

const UNCITED: &str = "No passage is cited for this pair of functions; this is what xterm does.";
/// Contexts vary these.
const CURSOR: [&str; 3] = ["row", "col", "pending_wrap"];
/// So many entries that write a variable are tried, and so many that read it.
const WRITERS: usize = 8;
const READERS: usize = 3;
const MOST_READING_PAIRS: usize = 6;

impl<'a> Deriver<'a> {
    pub(super) fn add_pairs(&mut self) {
        self.add_reading_pairs();
        let stage = self.stage;
        for group in &self.flow.resets {
            self.add_undoing_pairs(group, &[]);
        }
        for group in &self.flow.restores {
            if let Some(saver) = stage.saver(group).and_then(|it| it.examples.first()) {
                self.add_undoing_pairs(group, &example::script(saver).send);
            }
        }
    }

    /// The witness after each sequence that gives it an outcome of its own, and shows nothing itself.
    fn add_reading_pairs(&mut self) {
        let (stage, witness) = (self.stage, self.witness.clone());
        let mut writers = Vec::from_iter(self.flow.uses.iter().flat_map(|name| self.writers(name)));
        // One that restores would bring back what an earlier case has saved.
        let restores =
            |it: &Flow| it.uses.difference(&it.writes).any(|name| self.outlasts_a_reset(name));
        writers.retain(|it| it.id != self.entry.id && !stage.flow(it).is_some_and(restores));
        if writers.is_empty() || !self.can_be_read(&witness.states) {
            return;
        }
        let blank = self.outcome(&Script::default(), &[]);
        let mut known = vec![self.outcome(&witness.script, &witness.states)];
        let mut tried = Vec::new();
        for (writer, example) in writers.into_iter().flat_map(plain_examples) {
            let setting = example::script(example).send;
            if tried.contains(&setting) || known.len() > MOST_READING_PAIRS {
                continue;
            }
            // What the witness sets up comes first, so that it does not take the setting back.
            let given = [&witness.script.given[..], &setting].concat();
            let script = Script { given, ..witness.script.clone() };
            let outcome = self.outcome(&script, &witness.states);
            let without =
                |script: &Script| Outcome::of(stage.play(&script.control()), &witness.states);
            // An event that is not reported is the terminal's own to act on.
            let is_reported = !self.entry.is_event() || !outcome.replies.is_empty();
            // What a key sends is not known in a profile that has no entry for it.
            let is_modelled = || {
                self.entry.shape().introducer != Introducer::Key
                    || stage.explain(&script).pieces.iter().all(|it| !it.ids.is_empty())
            };
            if is_reported
                && !known.contains(&outcome)
                && self.outcome(&Script::of(setting.clone()), &[]) == blank
                && without(&script) == without(&witness.script)
                && self.can_send(&script)
                && is_modelled()
                && stage.explain(&script.control()).pieces.iter().all(|it| it.deviation.is_none())
            {
                known.push(outcome);
                self.add_pair(writer, example, witness.resent(String::new(), script));
            }
            tried.push(setting);
        }
    }

    /// For each variable of a group: it is changed, the function is sent, and something shows the variable.
    fn add_undoing_pairs(&mut self, group: &str, saving: &[u8]) {
        let variables = self.stage.program().catalogue().variables.iter();
        for (name, _) in variables.filter(|(_, it)| it.groups.iter().any(|it| it == group)) {
            // What the saver itself writes is the terminal's own first value, such as its title.
            let mut writers = self.writers(name);
            writers.retain(|it| !self.stage.flow(it).is_some_and(|it| it.saves.contains(group)));
            let examples = writers.into_iter().flat_map(plain_examples);
            let found = examples.into_iter().find_map(|(writer, example)| {
                Some((writer, example, self.showing_undone(name, example, saving)?))
            });
            if let Some((writer, example, case)) = found {
                self.add_pair(writer, example, case);
            }
        }
    }

    /// A case that would come out otherwise if the function left the variable as the example sets it.
    fn showing_undone(&self, variable: &str, example: &Example, saving: &[u8]) -> Option<Case> {
        let set = example::script(example);
        let given = [saving, &set.given, &set.send].concat();
        let mut script =
            Script { given, send: self.witness.script.send.clone(), ..Script::default() };
        let undone = self.stage.play(&script);
        let mut kept = undone.clone();
        if !kept.copy_variable(variable, &self.stage.play(&script.control())) {
            return None;
        }
        let readers = self.stage.entries_where(|it: &Flow| it.uses.contains(variable));
        let by_readers = readers.filter_map(|it| it.examples.first()).take(READERS).map(|it| {
            let Script { send, then, .. } = example::script(it);
            ([send, then].concat(), it)
        });
        [(set.then, example)].into_iter().chain(by_readers).find_map(|(then, shown_by)| {
            let states = Some(example::states(shown_by)).filter(|it| self.can_be_read(it))?;
            let [undone, kept] = [&undone, &kept].map(|terminal| {
                let mut terminal = terminal.clone();
                terminal.play(&then);
                Outcome::of(terminal, &states)
            });
            script.then = then;
            (undone != kept && self.can_send(&script)).then(|| {
                let mut case = self.witness.resent(String::new(), script.clone());
                (case.states, case.form) = (states, shown_by.form.clone());
                // What shows the variable is to be compared even where the function leaves it as it was.
                case.stated = example::stated(shown_by);
                case
            })
        })
    }

    /// No terminal tells a variable.
    fn can_be_read(&self, states: &[String]) -> bool {
        let catalogue = self.stage.program().catalogue();
        states
            .iter()
            .all(|it| catalogue.readings.contains_key(it) || !catalogue.variables.contains_key(it))
    }

    fn writers(&self, variable: &str) -> Vec<&'a Entry> {
        let is_state = self.stage.program().catalogue().variables.contains_key(variable);
        if !is_state || CURSOR.contains(&variable) {
            return Vec::new();
        }
        let mut writers =
            Vec::from_iter(self.stage.entries_where(|it| it.writes.contains(variable)));
        writers.retain(|it| !lingers(it) && !it.is_event());
        // One that does little else shows the variable best.
        writers
            .sort_by_key(|it| self.stage.flow(it).map(|it| it.writes.len() + 9 * it.resets.len()));
        writers.truncate(WRITERS);
        writers
    }

    fn add_pair(&mut self, writer: &Entry, example: &Example, case: Case) {
        let mut id = self.id(&format!("after/{}", writer.id));
        if self.cases.iter().any(|it| it.id == id) {
            id = format!("{id}/{}", example.slug());
        }
        self.add(
            Case { id, is_pair: true, cited: Cited::after(self.entry, &writer.id), ..case },
            UNCITED,
        );
    }
}

fn plain_examples(entry: &Entry) -> impl Iterator<Item = (&Entry, &Example)> {
    entry.examples.iter().filter(|it| is_plain(it)).map(move |it| (entry, it))
}
