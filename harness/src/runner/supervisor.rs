//! Keeps one instance of a target fit to run trials, and replaces it when it is not.

use std::sync::Arc;
use std::time::{Duration, Instant};

use vtproof_reports::visible;

use super::handshake;
use super::wear::{self, Wear};
use crate::model::{
    Answer, Attempt, Failure, History, Incident, Observation, Origin, Outcome, Setback, Silence,
    Step, Trial,
};
use crate::platform::interrupt;
use crate::target::{Executor, Launcher, Link, Needs, Pace, Performer, Read, Target, Tty};

/// The target is given up once this many new instances in a row are unfit.
const MOST_BAD_INSTANCES: usize = 2;
const BETWEEN_RESETS: Duration = Duration::from_millis(20);

struct Instance {
    link: Link,
    wear: Wear,
    history: History,
    has_run: bool,
}

impl Instance {
    fn new(link: Link) -> Self {
        Self { link, wear: Wear::default(), history: History::default(), has_run: false }
    }
}

/// The circumstances of an attempt.
#[derive(Default)]
struct Record {
    history: Option<History>,
    stderr: String,
}

pub struct Supervisor {
    instance: Option<Instance>,
    launcher: Launcher,
    has_started: bool,
    performer: Option<Arc<dyn Performer>>,
    record: Record,
    pub(super) incidents: Vec<Incident>,
}

impl Supervisor {
    /// The first instance starts when it is needed.
    pub fn new(target: Arc<Target>) -> Self {
        let launcher = Launcher::new(target);
        Self {
            instance: None,
            launcher,
            has_started: false,
            performer: None,
            record: Record::default(),
            incidents: Vec::new(),
        }
    }

    /// One for another worker.
    pub(super) fn twin(&self) -> Self {
        Self { has_started: self.has_started, ..Self::new(self.launcher.target.clone()) }
    }

    pub(super) fn stop(&mut self) {
        self.instance = None;
    }

    /// Makes the next trial the first of an instance.
    pub(super) fn renew(&mut self) {
        let is_isolated = |link: &Link| matches!(link, Link::Library(port) if port.is_isolated());
        self.instance =
            self.instance.take().map(|it| it.link).filter(is_isolated).map(Instance::new);
    }

    pub(super) fn is_disturbed(&self) -> bool {
        self.instance.as_ref().is_some_and(|it| it.wear.is_disturbed)
    }

    /// What `run` does, with its circumstances. Only what ends the whole run is an error.
    pub(super) fn attempt<T>(
        &mut self,
        run: impl FnOnce(&mut Self) -> Outcome<T>,
    ) -> Outcome<Attempt<T>> {
        let is_on_new_instance = self.instance.as_ref().is_none_or(|it| !it.has_run);
        let result = match run(self) {
            Err(failure) if failure.is_fatal() => return Err(failure),
            result => result,
        };
        let Record { history, stderr } = std::mem::take(&mut self.record);
        Ok(Attempt { result, is_on_new_instance, history: history.unwrap_or_default(), stderr })
    }

    fn instance(&mut self) -> Outcome<&mut Instance> {
        let instance = match self.instance.take() {
            Some(instance) => instance,
            None => Instance::new(self.start()?),
        };
        Ok(self.instance.insert(instance))
    }

    /// A target that has run before, and now dies or hangs as it starts, is one bad instance.
    fn start(&mut self) -> Outcome<Link> {
        let link = match self.launch() {
            Err(failure) if self.has_started && !failure.is_fatal() => {
                let attempt = Attempt::at_launch(failure, String::new());
                self.incidents.extend(Incident::of_stop(b"", &attempt));
                self.launch()
            }
            link => link,
        }
        .map_err(Failure::at_start)?;
        self.has_started = true;
        Ok(link)
    }

    fn launch(&mut self) -> Outcome<Link> {
        let target = self.launcher.target.clone();
        if target.is_library() || target.handshake.get().is_some() {
            return self.launcher.launch();
        }
        let mut tty = handshake::learn(&mut self.launcher, &mut self.incidents)?;
        tty.handshake = target.handshake.get_or_init(|| tty.handshake.clone()).clone();
        Ok(Link::Tty(tty))
    }

    /// Gets a trial's bytes to an instance that has been seen to be clean.
    fn deliver(&mut self, trial: &Trial) -> Outcome<Answer> {
        let (mut pace, mut bad_instances) = (Pace::Quick, 0);
        loop {
            interrupt::check()?;
            let is_new = !self.instance()?.has_run;
            match self.send(trial, pace)? {
                Ok(answer) => return Ok(answer),
                Err(Setback::Slow) if pace == Pace::Quick => pace = Pace::Patient,
                Err(setback) => {
                    bad_instances += usize::from(is_new);
                    if bad_instances == MOST_BAD_INSTANCES {
                        return self.give_up(&setback);
                    }
                    self.stop();
                }
            }
        }
    }

    fn send(&mut self, trial: &Trial, pace: Pace) -> Outcome<Result<Answer, Setback>> {
        let performer = self.performer.clone().filter(|_| trial.has_events());
        let Instance { link, has_run, .. } = self.instance()?;
        if !std::mem::replace(has_run, true)
            && let Some(tty) = link.tty()
            && let Err(setback) = settle(tty)?
        {
            return Ok(Err(setback));
        }
        if let Some(performer) = performer {
            return performer.perform(link, trial);
        }
        let in_transit =
            |link: &mut Link| link.tty().map_or(Duration::ZERO, |it| it.time_in_transit());
        let (start, before) = (Instant::now(), in_transit(link));
        let delivery = link.run(trial, pace)?;
        let silent = start.elapsed().saturating_sub(in_transit(link) - before);
        let busy = (silent > self.target().timeout).then_some(Silence::Busy(silent));
        Ok(delivery.map(|answer| Answer { silence: answer.silence.or(busy), ..answer }))
    }

    /// A terminal that loses keys may well do for the next case.
    fn give_up(&self, setback: &Setback) -> Outcome<Answer> {
        let first = self.target().handshake.get().map(|it| visible(&it.clean)).unwrap_or_default();
        Err(Failure::Unavailable(match setback {
            Setback::NoEvents => {
                return Ok(Answer { intercepted: true, lacks_events: true, ..Answer::default() });
            }
            Setback::NotReset(answer) => format!(
                "even a new instance answers a reset otherwise than the first did\n  at first: {first}\n  now:      {}",
                visible(answer)
            ),
            Setback::Slow => "even a new instance answers out of turn".into(),
        }))
    }

    fn execute_once(&mut self, trial: &Trial, read: &mut Read) -> Outcome<Observation> {
        let outcome = self.deliver(trial).and_then(|answer| {
            let mut observation = Observation::of(&answer, trial.size);
            if !answer.intercepted {
                read(self.link()?, &answer, &mut observation)?;
            }
            if let Some(performer) =
                self.performer.clone().filter(|_| trial.has_resizes() && !answer.intercepted)
            {
                performer.restore_size(self.link()?)?;
            }
            Ok(observation)
        });
        self.account_for(trial, &outcome);
        outcome
    }

    /// Notes what a trial did to the instance, and stops one that is spent.
    fn account_for(&mut self, trial: &Trial, outcome: &Outcome<Observation>) {
        let Some(Instance { link, wear, history, .. }) = &mut self.instance else { return };
        if let Origin::Case(case) = &trial.origin {
            let step =
                Step { case: case.clone(), bytes: trial.bytes.clone(), undo: trial.undo.clone() };
            self.record.history.get_or_insert(history.push(step));
        } else if outcome.is_err() {
            self.record.history.get_or_insert(history.clone());
        }
        if trial.origin != Origin::Probe || outcome.is_err() {
            self.record.stderr = link.stderr();
        }
        match outcome {
            Ok(observation) if !wear::is_spent(trial, observation, link) => {
                wear.add(trial, observation, link)
            }
            _ => self.stop(),
        }
    }

    /// What a probe shows holds for the whole run, so one death must not decide it. Nor is it forgotten.
    fn execute_probe(&mut self, trial: &Trial, read: &mut Read) -> Outcome<Observation> {
        let of_case = std::mem::take(&mut self.record);
        let attempt = self.attempt(|it| it.execute_once(trial, read));
        self.record = of_case;
        let attempt = attempt?;
        let Some(incident) = Incident::of_stop(&trial.bytes, &attempt) else {
            return attempt.result;
        };
        let observation = self.execute_once(trial, read)?;
        self.incidents.push(incident);
        Ok(observation)
    }
}

/// Waits until a new terminal answers a reset as the first did. It may still be finding its size.
fn settle(tty: &mut Tty) -> Outcome<Result<(), Setback>> {
    let start = Instant::now();
    loop {
        match tty.reset(b"")? {
            Err(_) if start.elapsed() < tty.timeout() => std::thread::sleep(BETWEEN_RESETS),
            outcome => return Ok(outcome),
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

    fn require(&mut self, needs: Needs) {
        self.instance.take_if(|it| !it.wear.meets(needs));
    }

    fn execute_with(&mut self, trial: &Trial, read: &mut Read) -> Outcome<Observation> {
        self.instance.take_if(|it| it.wear.rules_out(trial));
        match trial.origin {
            Origin::Probe => self.execute_probe(trial, read),
            _ => self.execute_once(trial, read),
        }
    }

    fn use_performer(&mut self, performer: Arc<dyn Performer>) {
        self.performer = Some(performer);
    }

    fn mark_unusable(&mut self) {
        self.stop();
    }
}
