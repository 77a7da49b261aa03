//! Keeps one instance of a target fit to run trials, and replaces it when it is not.

use std::sync::Arc;

use super::handshake;
use super::wear::{self, Wear};
use crate::model::{Answer, Failure, History, Observation, Origin, Outcome, Setback, Step, Trial};
use crate::platform::interrupt;
use crate::target::{Executor, Launcher, Link, Needs, Pace, Performer, Read, Target};

/// A new window may still be finding its size, so even a new instance gets more than one try.
const TRIES: usize = 4;

struct Instance {
    link: Link,
    wear: Wear,
    history: History,
}

/// The circumstances of the last trial that was not a probe, or that stopped the target.
#[derive(Default)]
pub struct Record {
    pub history: History,
    pub stderr: String,
}

pub struct Supervisor {
    instance: Option<Instance>,
    launcher: Launcher,
    performer: Option<Arc<dyn Performer>>,
    record: Record,
}

impl Supervisor {
    /// The first instance starts when it is needed.
    pub fn new(target: Arc<Target>) -> Self {
        Self {
            instance: None,
            launcher: Launcher::new(target),
            performer: None,
            record: Record::default(),
        }
    }

    pub(super) fn stop(&mut self) {
        self.instance = None;
    }

    pub(super) fn is_disturbed(&self) -> bool {
        self.instance.as_ref().is_some_and(|it| it.wear.is_disturbed)
    }

    pub(super) fn take_record(&mut self) -> Record {
        std::mem::take(&mut self.record)
    }

    fn instance(&mut self) -> Outcome<&mut Instance> {
        let instance = match self.instance.take() {
            Some(instance) => instance,
            None => Instance {
                link: self.launch().map_err(Failure::at_start)?,
                wear: Wear::default(),
                history: History::default(),
            },
        };
        Ok(self.instance.insert(instance))
    }

    fn launch(&mut self) -> Outcome<Link> {
        let target = self.launcher.target.clone();
        if target.is_library() || target.handshake.get().is_some() {
            return self.launcher.launch();
        }
        let mut tty = handshake::learn(&mut self.launcher)?;
        tty.handshake = target.handshake.get_or_init(|| tty.handshake.clone()).clone();
        Ok(Link::Tty(tty))
    }

    /// Gets a trial's bytes to a target that has been seen to be clean.
    fn deliver(&mut self, trial: &Trial) -> Outcome<Answer> {
        let performer = self.performer.clone().filter(|_| trial.has_events());
        let (mut pace, mut setbacks) = (Pace::Quick, 0);
        while setbacks < TRIES {
            interrupt::check()?;
            let link = self.link()?;
            let delivery = match &performer {
                Some(performer) => performer.perform(link, trial)?,
                None => link.run(trial, pace)?,
            };
            match delivery {
                Ok(answer) => return Ok(answer),
                Err(Setback::Slow) if pace == Pace::Quick => pace = Pace::Patient,
                Err(_) => {
                    if setbacks % 2 == 0 {
                        self.stop();
                    }
                    (pace, setbacks) = (Pace::Quick, setbacks + 1);
                }
            }
        }
        Err(Failure::Unavailable("after a reset it does not answer as it did at first".into()))
    }

    fn deliver_and_read(&mut self, trial: &Trial, read: &mut Read) -> Outcome<Observation> {
        let answer = self.deliver(trial)?;
        let mut observation = Observation::of(&answer, trial.size);
        if !answer.intercepted {
            read(self.link()?, &answer, &mut observation)?;
        }
        Ok(observation)
    }

    /// Notes what a trial did to the instance, and stops one that is spent.
    fn account_for(&mut self, trial: &Trial, outcome: &Outcome<Observation>) {
        let Some(Instance { link, wear, history }) = &mut self.instance else { return };
        if trial.origin != Origin::Probe || outcome.is_err() {
            self.record = Record::default();
            if let Origin::Case(case) = &trial.origin {
                history.push(Step {
                    case: case.clone(),
                    bytes: trial.bytes.clone(),
                    undo: trial.undo.clone(),
                });
            }
            self.record = Record { history: history.clone(), stderr: link.stderr() };
        }
        match outcome {
            Ok(observation) if !wear::is_spent(observation, link) => {
                wear.add(trial, observation, link)
            }
            _ => self.stop(),
        }
    }
}

impl Executor for Supervisor {
    fn target(&self) -> &Arc<Target> {
        &self.launcher.target
    }

    fn link(&mut self) -> Outcome<&mut Link> {
        Ok(&mut self.instance()?.link)
    }

    fn execute_on(&mut self, needs: Needs, trial: &Trial, read: &mut Read) -> Outcome<Observation> {
        if self.instance.as_ref().is_some_and(|it| it.wear.rules_out(needs, trial)) {
            self.stop();
        }
        let outcome = self.deliver_and_read(trial, read);
        self.account_for(trial, &outcome);
        outcome
    }

    fn use_performer(&mut self, performer: Arc<dyn Performer>) {
        self.performer = Some(performer);
    }

    fn mark_unusable(&mut self) {
        self.stop();
    }
}
