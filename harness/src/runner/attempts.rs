//! Runs a trial as often as its caller asks and the budget allows.

use std::sync::Arc;

use vtproof_emulator::{Aspects, Size};
use vtproof_reports::Frames;

use super::inputs::Inputs;
use super::supervisor::Supervisor;
use crate::input::Input;
use crate::model::{Attempt, Incident, Observation, Origin, Outcome, Start, Step, Trial, survived};
use crate::observe::{ChannelKind, Histories, Observer};
use crate::target::{Executor, Link, Target};

/// The most attempts that one trial gets.
pub const BUDGET: usize = 16;

/// What was learned of a target. All its instances share it, so that they judge alike.
struct Calibration {
    size: Size,
    version: Option<String>,
    observer: Observer,
    inputs: Inputs,
    histories: Histories,
}

/// One worker's access to a target.
pub struct Runner {
    supervisor: Supervisor,
    calibration: Arc<Calibration>,
}

impl Runner {
    /// Starts the target, and calibrates the channels that are `allowed`; all, if none is named.
    pub fn start(target: Arc<Target>, allowed: &[ChannelKind]) -> Outcome<Self> {
        let mut supervisor = Supervisor::new(target.clone());
        let link = supervisor.link()?;
        let size = link.size();
        let version = match link {
            Link::Library(port) => port.version().or_else(|| target.version(None)),
            Link::Tty(tty) => target.version(Some(tty)),
        };
        let observer = Observer::calibrate(&mut supervisor, allowed)?;
        let calibration = Calibration {
            size,
            version,
            observer,
            inputs: Inputs::default(),
            histories: Histories::default(),
        };
        Ok(Self { supervisor, calibration: calibration.into() })
    }

    /// A runner for another worker. Its instance starts when it is first used.
    pub fn twin(&self) -> Self {
        Self { supervisor: self.supervisor.twin(), calibration: self.calibration.clone() }
    }

    pub fn target(&self) -> &Arc<Target> {
        self.supervisor.target()
    }

    pub fn size(&self) -> Size {
        self.calibration.size
    }

    pub fn is_library(&self) -> bool {
        self.target().is_library()
    }

    pub fn version(&self) -> Option<String> {
        self.calibration.version.clone()
    }

    pub fn channels(&self) -> Vec<vtproof_reports::Channel> {
        self.calibration.observer.describe()
    }

    pub fn is_read_through_pixels(&self) -> bool {
        self.calibration.observer.reads_frames()
    }

    /// The width and the height of a cell in pixels, if pictures can be read.
    pub fn picture_cell(&mut self) -> Outcome<Option<[usize; 2]>> {
        self.calibration.observer.picture_cell(&mut self.supervisor)
    }

    pub fn can_resize(&mut self) -> Outcome<bool> {
        Ok(self.calibration.inputs.resizing(&mut self.supervisor)?.is_some())
    }

    /// What presses keys and buttons on the target, if anything does.
    pub fn input(&mut self) -> Outcome<Option<Arc<Input>>> {
        self.calibration.inputs.usual(&mut self.supervisor)
    }

    /// Runs a trial for as long as `next`, given the attempts so far, asks for another.
    pub fn repeat(
        &mut self,
        trial: &Trial,
        next: &mut dyn FnMut(&[Attempt]) -> Option<Start>,
    ) -> Outcome<Vec<Attempt>> {
        let mut attempts = Vec::new();
        while attempts.len() < BUDGET
            && let Some(start) = next(&attempts)
        {
            attempts.push(self.attempt(trial, &start)?);
        }
        Ok(attempts)
    }

    /// Runs a trial once. Only what ends the whole run is an error.
    pub fn attempt(&mut self, trial: &Trial, start: &Start) -> Outcome<Attempt> {
        if !matches!(start, Start::Reset) {
            self.supervisor.renew();
        }
        if let Start::After(steps) = start {
            self.replay(steps, trial)?;
        }
        let Calibration { observer, inputs, histories, .. } = &*self.calibration;
        self.supervisor.attempt(|supervisor| {
            let can_resize = inputs.prepare(supervisor, trial)?;
            let mut observation = observe(observer, supervisor, trial)?;
            observation.states.extend(histories.read(observer, supervisor, trial, can_resize)?);
            Ok(observation)
        })
    }

    /// Sends earlier cases again, and ends where one of them stops the target. Only the last is waited
    /// for until it is painted, since what a terminal leaves stale is of the frame before.
    fn replay(&mut self, steps: &[Arc<Step>], next: &Trial) -> Outcome<()> {
        let blank = next.fresh_reference();
        let Calibration { observer, inputs, .. } = &*self.calibration;
        for (place, Step { case, bytes, undo }) in (1..).zip(steps.iter().map(Arc::as_ref)) {
            let mut trial = Trial::new(&blank, bytes, Aspects::TEXT);
            let is_painted = place == steps.len() && observer.reads_frames() && !trial.has_input();
            (trial.origin, trial.undo) = (Origin::Case(case.clone()), undo.clone());
            let attempt = self.supervisor.attempt(|supervisor| {
                inputs.prepare(supervisor, &trial)?;
                match is_painted {
                    true => observer.observe(supervisor, &trial),
                    false => <dyn Executor>::execute(supervisor, &trial, |_, _, _| Ok(())),
                }
            })?;
            if let Some(incident) = Incident::of_stop(bytes, &attempt) {
                self.supervisor.incidents.push(incident);
                break;
            }
        }
        Ok(())
    }

    /// The crashes and hangs since the last call that no attempt has returned.
    pub fn take_incidents(&mut self) -> Vec<Incident> {
        std::mem::take(&mut self.supervisor.incidents)
    }

    /// Pictures of a trial, if it is read through pixels.
    pub fn frames(&mut self, trial: &Trial) -> Outcome<Option<Frames>> {
        let attempt = self.supervisor.attempt(|supervisor| {
            self.calibration.inputs.prepare(supervisor, trial)?;
            self.calibration.observer.frames(supervisor, trial)
        })?;
        self.supervisor.incidents.extend(Incident::of_stop(&trial.bytes, &attempt));
        Ok(attempt.result.unwrap_or_default())
    }

    /// What the target answers to some bytes, after a reset.
    pub fn ask(&mut self, bytes: &[u8]) -> Outcome<Vec<u8>> {
        <dyn Executor>::replies_to(&mut self.supervisor, bytes)
    }

    /// What a command prints that runs as a program in the terminal would; nothing for a library.
    pub fn run_inside(&mut self, line: &str) -> Outcome<Option<Vec<u8>>> {
        self.supervisor.link()?.tty().map_or(Ok(None), |tty| survived(tty.run_inside(line)))
    }

    /// Lets go of the instance, so that another runner can have a borrowed terminal.
    pub fn release(&mut self) {
        self.supervisor.stop();
    }
}

fn observe(
    observer: &Observer,
    supervisor: &mut Supervisor,
    trial: &Trial,
) -> Outcome<Observation> {
    let was_disturbed = supervisor.is_disturbed();
    let observation = observer.observe(supervisor, trial)?;
    // It may be an earlier case that has spoiled the picture.
    if observation.illegible && trial.disturbs && was_disturbed {
        supervisor.stop();
        return observer.observe(supervisor, trial);
    }
    Ok(observation)
}
