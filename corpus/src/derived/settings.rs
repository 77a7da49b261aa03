//! A witness in other settings: straight after a reset, inside a mode, and for a query in each context.

use vtproof_specs::{Context, Event};

use super::Deriver;
use crate::authority::Cited;
use crate::{Case, Programs, Script};

/// A context, and two groups of them, in the catalogue.
const FRESH: &str = "fresh";
const WRAPPERS: &str = "wrappers";
const FOR_QUERIES: &str = "for-queries";

const INITIAL: &str =
    "No passage is cited for the state in which a terminal starts; this is xterm's.";
const IN_CONTEXT: &str = "No passage is cited for the answer in this state; this is xterm's.";

impl<'a> Deriver<'a> {
    /// With nothing set up. A mode is not sent at all, so that its first value shows.
    pub(super) fn add_fresh(&mut self) {
        let Script { given, send, then, .. } = self.witness.script.clone();
        let catalogue = self.stage.program().catalogue();
        let reads_state = self.flow.uses.iter().any(|it| catalogue.variables.contains_key(it));
        let Some(context) = catalogue.contexts.get(FRESH) else { return };
        let mut case = self.in_context(context, Script { send, then, ..Script::default() });
        if self.entry.mode.iter().flat_map(|it| &it.variable).any(|it| !self.outlasts_a_reset(it)) {
            (case.script, case.states) = (Script::default(), vec![self.entry.id.clone()]);
        } else if given.is_empty()
            || !reads_state
            || self.flow.uses.iter().any(|it| self.outlasts_a_reset(it))
            || self.entry.is_event()
            || !self.entry.reaches.is_empty()
        {
            return;
        }
        if self.can_send(&case.script) {
            self.add(case, INITIAL);
        }
    }

    /// Inside each mode that programs wrap their output in, where that makes no difference to it.
    pub(super) fn add_wrapped(&mut self) {
        let (witness, entry) = (self.witness.clone(), self.entry);
        let is_common =
            Programs::built_in().any_has(&entry.id) && (entry.cases.is_some() || self.flow.replies);
        if !is_common || Event::among(&witness.script.joined()).next().is_some() {
            return;
        }
        let usual = self.outcome(&witness.script, &witness.states);
        for (context, given, then) in self.contexts(WRAPPERS) {
            let given = [&given[..], &witness.script.given].concat();
            let then = [&witness.script.then[..], &then].concat();
            let script = Script { given, then, ..witness.script.clone() };
            if self.can_send(&script) && self.outcome(&script, &witness.states) == usual {
                self.cases.push(Case { id: self.id(&context.id), script, ..witness.clone() });
            }
        }
    }

    /// In each context that gives a query an answer which no other of its cases gets.
    pub(super) fn add_queries(&mut self) {
        if !self.flow.replies || self.entry.is_event() {
            return;
        }
        let replies = |script: &Script| self.stage.play(script).take_replies();
        let bare = Script::of(self.witness.script.send.clone());
        let mut known =
            Vec::from_iter(self.cases.iter().map(|it| &it.script).chain([&bare]).map(replies));
        for (context, given, _) in self.contexts(FOR_QUERIES) {
            let script = Script { given, ..bare.clone() };
            let answer = self.stage.play(&script).take_replies();
            if !known.contains(&answer) && self.can_send(&script) {
                known.push(answer);
                let case = Case { states: Vec::new(), ..self.in_context(context, script) };
                self.add(case, IN_CONTEXT);
            }
        }
    }

    /// The contexts of a group, each with its `given` and its `then`.
    fn contexts(&self, group: &'a str) -> Vec<(&'a Context, Vec<u8>, Vec<u8>)> {
        let expanded = |it: &'a Context| {
            let expand = |template| self.stage.blank().expand(template, &it.origin).ok();
            Some((it, expand(&it.given)?, expand(&it.then)?))
        };
        self.stage.program().catalogue().contexts_named(group).filter_map(expanded).collect()
    }

    fn in_context(&self, context: &Context, script: Script) -> Case {
        let cited = Cited::in_context(self.stage.program().catalogue(), self.entry, &context.id);
        let de_facto = context.de_facto.clone();
        Case { cited, de_facto, ..self.witness.resent(self.id(&context.id), script) }
    }
}
