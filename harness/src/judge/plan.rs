//! All that the reference says of a case before it is run, and how an observation compares with that.

use vtproof_corpus::{Case, Script, Stage};
use vtproof_emulator::{Aspects, Mark, Pictures, Piece};
use vtproof_reports::{Evidence, Mismatch, visible};
use vtproof_specs::{Entry, Event, Pattern};

use crate::model::{Attempt, Observation, Origin, Prediction, Silence, Trial};

pub(super) const REPLY: &str = "reply";
/// What a mismatch is about if the target does not go on answering.
pub(super) const AFTERWARDS: &str = "afterwards";

pub struct Plan<'a> {
    pub(super) stage: &'a Stage,
    pub case: &'a Case,
    pub script: Script,
    pub trial: Trial,
    /// The entries that it invokes.
    pub entries: Vec<&'a Entry>,
    pub pieces: Vec<Piece>,
    /// Whether the function under test is to change anything.
    pub is_telling: bool,
    /// The target has been seen to change its size for this entry, so it does not decline to.
    pub(super) obeys_resizes: bool,
    /// What is the terminal's own in a reply, such as its version.
    forms: Vec<&'a Pattern>,
}

impl<'a> Plan<'a> {
    pub fn new(stage: &'a Stage, case: &'a Case, script: Script) -> Self {
        let played = stage.explain(&script);
        let catalogue = stage.program().catalogue();
        let entries: Vec<_> =
            played.entries.iter().filter_map(|id| catalogue.entries.get(id)).collect();
        let (expected, ignored) =
            (Prediction::new(played.terminal), Prediction::new(stage.play(&script.control())));
        let mut changed = expected.screen.differences(&ignored.screen, Aspects::all())
            | ignored.screen.differences(&expected.screen, Aspects::all());
        changed.set(Aspects::REPLIES, expected.replies != ignored.replies);
        let changes_state =
            |name: &String| expected.terminal.state(name) != ignored.terminal.state(name);
        let mut states = case.states.clone();
        // What only draws must not pass for having changed nothing else.
        if changed.is_empty() && states.is_empty() && changes_state(&Mark::STATE.into()) {
            states.push(Mark::STATE.into());
        }
        let has_pictures = expected.has_pictures() || ignored.has_pictures();
        if has_pictures && !states.iter().any(|name| name == Pictures::STATE) {
            states.push(Pictures::STATE.into());
        }
        // A case of reflow still holds a terminal that cuts to that choice, but shows nothing of reflow.
        let is_other_choice = catalogue.entries.get(&case.entry).is_some_and(|entry| {
            let when = entry.when.as_ref().filter(|_| entry.shape().is_resize());
            when.is_some_and(|it| {
                expected.terminal.evaluate(it, &entry.origin).is_ok_and(|holds| holds == 0)
            })
        });
        let is_telling = !(case.is_idle || is_other_choice)
            && (!changed.is_empty() || states.iter().any(changes_state));
        let bytes = stage.bytes(&script);
        let has_input = Event::among(&bytes).any(|it| !it.is_resize());
        let mut about = match changed | case.stated {
            about if has_input => about | Aspects::REPLIES,
            nothing if nothing.is_empty() && states.is_empty() => Aspects::TEXT | Aspects::CURSOR,
            about => about,
        };
        // Where styles are in play, even a case that is to change none needs a channel that reads them.
        if !has_input && entries.iter().copied().any(is_about_styles) {
            about |= Aspects::INVERSE;
        }
        let start = bytes.len() - script.then.len() - script.send.len();
        let cuts =
            case.cuts.iter().filter(|at| **at < script.send.len()).map(|at| start + at).collect();
        let mut trial = Trial {
            cuts,
            origin: Origin::Case(case.id.clone()),
            states,
            ignored: Some(ignored),
            ..Trial::expecting(expected, stage.size(), bytes, about)
        };
        trial.undo_after(stage.blank(), entries.iter().copied());
        let forms = entries.iter().flat_map(|entry| &entry.form).chain(&case.form).collect();
        Self {
            forms,
            stage,
            case,
            script,
            trial,
            entries,
            pieces: played.pieces,
            is_telling,
            obeys_resizes: false,
        }
    }

    /// The same case with other bytes, looked at in the same way.
    pub fn vary(&self, script: Script) -> Self {
        let mut plan = Self::new(self.stage, self.case, script);
        (plan.trial.about, plan.obeys_resizes) = (self.trial.about, self.obeys_resizes);
        plan
    }

    /// For bytes that no example covers: whatever any example of their entries leaves open is open.
    pub fn allow_every_form(&mut self) {
        let examples = self.entries.iter().flat_map(|entry| &entry.examples);
        self.forms.extend(examples.flat_map(|example| &example.form));
    }

    pub fn resizes(&self) -> bool {
        self.trial.expected.screen.size() != self.trial.size
    }

    pub fn deviation(&self) -> Option<String> {
        self.case
            .deviation
            .clone()
            .or_else(|| self.pieces.iter().find_map(|piece| piece.deviation.clone()))
    }

    pub fn is_met_by(&self, observation: &Observation) -> bool {
        self.fits(&self.trial.expected, observation) && !observation.intercepted
    }

    pub fn looks_ignored(&self, observation: &Observation) -> bool {
        self.trial.ignored.as_ref().is_some_and(|ignored| self.fits(ignored, observation))
            || self.looks_without(&[&self.case.entry], observation)
    }

    /// Whether a terminal that ignores the entry would show this too, and so has done nothing of its job.
    pub fn passes_idly(&self, observation: &Observation) -> bool {
        let entry = self.stage.program().catalogue().entries.get(&self.case.entry);
        // The reference cannot do without a rule of the parser or the printer, and leaves an event to the next entry.
        let can_be_left_out =
            entry.is_some_and(|it| (it.effect.is_some() || it.mode.is_some()) && !it.is_event());
        !entry.is_some_and(|it| it.inert)
            && (!self.is_telling
                || self.trial.ignored.as_ref().is_some_and(|it| self.fits(it, observation))
                || (can_be_left_out && self.looks_without(&[&self.case.entry], observation)))
    }

    /// Whether this is what a terminal that lacks these entries would show.
    pub fn looks_without(&self, ids: &[&str], observation: &Observation) -> bool {
        self.fits(&Prediction::new(self.stage.play_without_all(&self.script, ids)), observation)
    }

    /// Where pictures are not seen, neither is the size of a cell, by which they move the cursor and scroll.
    pub(super) fn departs_by_unseen_pictures(&self, observation: &Observation) -> bool {
        self.trial.has_pictures()
            && !observation.states.contains_key(Pictures::STATE)
            && !self.has_extra_text(observation)
            && !observation.swallowed
    }

    pub(super) fn fits(&self, prediction: &Prediction, observation: &Observation) -> bool {
        prediction.screen.differences(&observation.screen, observation.seen).is_empty()
            && self.values(prediction, observation).is_empty()
    }

    /// Whether two attempts end in the same way.
    pub fn shows_same(&self, a: &Attempt, b: &Attempt) -> bool {
        match (&a.result, &b.result) {
            (Ok(a), Ok(b)) => self.agree(a, b),
            (Err(a), Err(b)) => std::mem::discriminant(a) == std::mem::discriminant(b),
            _ => false,
        }
    }

    /// Whether two observations show the same.
    pub fn agree(&self, a: &Observation, b: &Observation) -> bool {
        let expected = &self.trial.expected;
        if a.intercepted || b.intercepted {
            // What a shortcut opens may or may not be in time to take the keys that follow.
            return a.intercepted == b.intercepted
                || (a.replies.is_empty() && b.replies.is_empty());
        }
        a.screen.differences(&b.screen, a.seen & b.seen).is_empty()
            && self.values(expected, a) == self.values(expected, b)
    }

    /// What the case is about and was not seen, in words.
    pub fn unseen(&self, observation: &Observation) -> Vec<String> {
        let aspects = (self.trial.about - observation.seen)
            .names()
            .into_iter()
            .map(|name| name.replace('_', " "));
        aspects
            .chain(
                self.trial
                    .states
                    .iter()
                    .filter(|name| !observation.states.contains_key(*name))
                    .cloned(),
            )
            .collect()
    }

    pub fn evidence(&self, observation: &Observation) -> Evidence {
        let expected = &self.trial.expected;
        let mut evidence =
            Evidence::new(expected.screen.clone(), observation.screen.clone(), observation.seen);
        evidence.values = self.values(expected, observation);
        // Masks are for comparing. The reader wants the bytes.
        if let Some(reply) = evidence.values.iter_mut().find(|it| it.what == REPLY) {
            (reply.expected, reply.actual) =
                (shown(&expected.replies), shown(&observation.replies));
        }
        evidence
    }

    /// The differences that are not on the screen.
    pub(super) fn values(
        &self,
        prediction: &Prediction,
        observation: &Observation,
    ) -> Vec<Mismatch> {
        let mut found = Vec::new();
        let mut compare = |what: &str, both: [&[u8]; 2]| {
            let [expected, actual] = both.map(shown);
            found.extend((expected != actual).then(|| Mismatch {
                what: what.into(),
                expected,
                actual,
            }));
        };
        if (self.trial.about & observation.seen).contains(Aspects::REPLIES) {
            compare(REPLY, [&self.masked(&prediction.replies), &self.masked(&observation.replies)]);
        }
        for (name, actual) in &observation.states {
            compare(
                name,
                [prediction.terminal.state(name).unwrap_or_default().as_bytes(), actual.as_bytes()],
            );
        }
        if observation.swallowed && prediction.terminal.is_idle() {
            compare(
                AFTERWARDS,
                [b"a terminal that answers", b"one that swallows all until CAN and ST"],
            );
        }
        if let Some(Silence::Held(time)) = observation.silence {
            let held = format!("none for {} s, until more was sent", time.as_secs_f32());
            compare(AFTERWARDS, [b"an answer", held.as_bytes()]);
        }
        found
    }

    fn masked(&self, replies: &[u8]) -> Vec<u8> {
        self.forms.iter().fold(replies.to_vec(), |replies, form| form.mask(&replies))
    }
}

/// Whether an entry's witness says which styles cells have.
pub(super) fn is_about_styles(entry: &Entry) -> bool {
    entry.examples.first().is_some_and(|witness| !witness.styles.is_empty())
}

pub fn shown(bytes: &[u8]) -> String {
    if bytes.is_empty() { "nothing".into() } else { visible(bytes) }
}
