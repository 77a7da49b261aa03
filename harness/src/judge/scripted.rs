//! A runner for the judge's tests. Its terminal is a closure, and no process is started.

use std::sync::{Arc, LazyLock};

use regex::bytes::Regex;
use vtproof_corpus::{Case, Stage};
use vtproof_emulator::{Aspects, Program, Size};
use vtproof_reports::Frames;
use vtproof_specs::Catalogue;

use super::context::Context;
use super::runs::Runs;
use crate::model::{
    Answer, Attempt, Failure, History, Incident, Observation, Origin, Outcome, Start, Step, Trial,
};
use crate::target::{REFERENCE, Target};

pub type Shown = Result<Observation, Failure>;
/// What a terminal shows for a trial, after these earlier ones.
type Behaviour = Box<dyn FnMut(&Trial, &[Arc<Step>]) -> Shown>;

pub struct Scripted {
    behave: Behaviour,
    history: History,
    /// For each attempt so far, whether it was on a new instance.
    pub new_instances: Vec<bool>,
    pub incidents: Vec<Incident>,
    pub reads_pixels: bool,
    pub lacks_input: bool,
    pub lacks_full_reset: bool,
}

pub fn context() -> Context<'static> {
    context_barring(Vec::new())
}

pub fn context_barring(barred: Vec<vtproof_specs::Reach>) -> Context<'static> {
    static SETTING: LazyLock<(Stage, Target)> = LazyLock::new(|| {
        let program = Program::compile(Catalogue::load(&[]).unwrap().into(), "xterm").unwrap();
        (Stage::new(program.clone(), Size::DEFAULT), Target::parse(REFERENCE, &program).unwrap())
    });
    Context::new(&SETTING.0, &SETTING.1, barred)
}

pub fn case(context: &Context, id: &str) -> Case {
    let cases = context.cases(id.split('/').next().unwrap());
    cases.iter().find(|it| it.id == id).unwrap_or_else(|| panic!("no case {id}")).clone()
}

/// What the reference shows once each pattern in the trial's bytes is replaced.
pub fn rewritten(trial: &Trial, rewrites: &[(&str, &str)]) -> Observation {
    let bytes = rewrites.iter().fold(trial.bytes.clone(), |bytes, (pattern, replacement)| {
        Regex::new(pattern).unwrap().replace_all(&bytes, replacement.as_bytes()).into()
    });
    let mut terminal = trial.fresh_reference();
    terminal.play(&bytes);
    let state = |name: &String| Some((name.clone(), terminal.state(name)?));
    Observation {
        screen: terminal.screen(),
        seen: Aspects::all(),
        states: trial.states.iter().filter_map(state).collect(),
        replies: terminal.take_replies(),
        ..Observation::of(&Answer::default(), trial.size)
    }
}

pub fn contains(bytes: &[u8], part: &str) -> bool {
    memchr::memmem::find(bytes, part.as_bytes()).is_some()
}

pub fn crash() -> Shown {
    Err(Failure::Crash("it ended".into()))
}

pub fn hang() -> Shown {
    Err(Failure::Hang("it gave no answer".into()))
}

impl Scripted {
    pub fn new(behave: impl FnMut(&Trial, &[Arc<Step>]) -> Shown + 'static) -> Self {
        let mut history = History::default();
        history.push(Step { case: "EARLIER/case".into(), bytes: b"x".into(), undo: Vec::new() });
        Self {
            behave: Box::new(behave),
            history,
            new_instances: Vec::new(),
            incidents: Vec::new(),
            reads_pixels: false,
            lacks_input: false,
            lacks_full_reset: false,
        }
    }

    /// A terminal that always makes the same mistakes.
    pub fn rewriting(rewrites: &'static [(&str, &str)]) -> Self {
        Self::new(|trial, _| Ok(rewritten(trial, rewrites)))
    }

    fn attempt(&mut self, trial: &Trial, start: Start) -> Attempt {
        if !matches!(start, Start::Reset) {
            self.history = History::default();
        }
        let is_on_new_instance = self.history.steps().is_empty();
        if let Start::After(steps) = start {
            for Step { case, bytes, undo } in steps.iter().map(Arc::as_ref) {
                self.history.push(Step {
                    case: case.clone(),
                    bytes: bytes.clone(),
                    undo: undo.clone(),
                });
            }
        }
        let Origin::Case(case) = trial.origin.clone() else { panic!("the judge runs only cases") };
        let history =
            self.history.push(Step { case, bytes: trial.bytes.clone(), undo: Vec::new() });
        let result = (self.behave)(trial, history.steps());
        let stderr = if result.is_err() { "last words" } else { "" }.into();
        if result.is_err() {
            self.history = History::default();
        }
        self.new_instances.push(is_on_new_instance);
        Attempt { result, is_on_new_instance, history, stderr }
    }
}

impl Runs for Scripted {
    fn repeat(
        &mut self,
        trial: &Trial,
        next: &mut dyn FnMut(&[Attempt]) -> Option<Start>,
    ) -> Outcome<Vec<Attempt>> {
        let mut attempts = Vec::new();
        while let Some(start) = next(&attempts) {
            assert!(
                attempts.len() < crate::runner::BUDGET,
                "the judge asks for more than the budget"
            );
            attempts.push(self.attempt(trial, start));
        }
        Ok(attempts)
    }

    fn cannot_make(&mut self, _: &Trial) -> Outcome<Option<String>> {
        Ok(self.lacks_input.then(|| "it takes no events".into()))
    }

    fn frames(&mut self, _: &Trial) -> Outcome<Option<Frames>> {
        Ok(None)
    }

    fn take_incidents(&mut self) -> Vec<Incident> {
        std::mem::take(&mut self.incidents)
    }

    fn is_read_through_pixels(&self) -> bool {
        self.reads_pixels
    }

    fn is_library(&self) -> bool {
        !self.reads_pixels
    }

    fn lacks_full_reset(&self) -> bool {
        self.lacks_full_reset
    }
}
