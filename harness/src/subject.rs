//! A target with its calibrated channels: what the judge looks through.

use std::sync::{Arc, Mutex};

use vtproof_emulator::{Aspects, Size};

use crate::channel::{self, BY_QUERY, Calibrated, Queries, States};
use crate::error::{Outcome, survived};
use crate::input::Hands;
use crate::instance::Instance;
use crate::link::{Answer, Link};
use crate::sync::lock;
use crate::target::{REFERENCE, Target};
use crate::trial::{Sight, Trial};
use vtproof_reports::Frames;

/// What was learned of a target. All its instances share it, so that they judge alike.
struct Calibration {
    size: Size,
    is_direct: bool,
    version: Option<String>,
    queries: Queries,
    states: States,
    channels: Vec<Calibrated>,
    #[cfg(feature = "x11")]
    desk: channel::Desk,
    /// Calibrated when a case first has an event.
    hands: Mutex<Option<Option<Arc<Hands>>>>,
    /// Calibrated when a case first hovers.
    hovering: Mutex<Option<Arc<Hands>>>,
}

pub struct Subject {
    instance: Instance,
    calibration: Arc<Calibration>,
}

impl Subject {
    /// Starts the target, and calibrates the channels that are `allowed`; all, if none is named.
    pub fn start(target: Arc<Target>, allowed: &[String]) -> Outcome<Self> {
        let mut instance = Instance::new(target.clone());
        let link = instance.link()?;
        let (size, is_direct) = (link.size(), link.tty().is_none());
        let version = match link {
            Link::Direct(port) => port.version(),
            Link::Tty(_) => None,
        };
        let queries = Queries::calibrate(&mut instance)?;
        let mut channels = Vec::new();
        for &(name, detect) in channel::KINDS {
            let is_needed = name != channel::LAST_RESORT || channels.is_empty();
            if ((allowed.is_empty() && is_needed) || allowed.iter().any(|it| it == name))
                && let Some(channel) = survived(detect(&mut instance))?.flatten()
            {
                // The probes are xterm's, and mean nothing to the reference of some profiles.
                let sees = match target.name == REFERENCE {
                    true => channel.offers(),
                    false => channel::calibrate(&mut instance, &*channel)?,
                };
                channels.extend((!sees.is_empty()).then_some(Calibrated { name, channel, sees }));
            }
        }
        let version = version.or_else(|| target.version());
        let calibration = Arc::new(Calibration {
            size,
            is_direct,
            version,
            queries,
            states: States::default(),
            #[cfg(feature = "x11")]
            desk: Default::default(),
            hands: Mutex::default(),
            hovering: Mutex::default(),
            channels,
        });
        Ok(Self { instance, calibration })
    }

    /// Another instance, which starts when it is first used.
    pub fn twin(&self) -> Self {
        Self {
            instance: Instance::new(self.instance.target().clone()),
            calibration: self.calibration.clone(),
        }
    }

    pub fn size(&self) -> Size {
        self.calibration.size
    }

    /// Whether it is a library, which can be given any size.
    pub fn is_direct(&self) -> bool {
        self.calibration.is_direct
    }

    pub fn patience(&self) -> std::time::Duration {
        self.instance.target().patience
    }

    pub fn version(&self) -> Option<String> {
        self.calibration.version.clone()
    }

    pub fn channels(&self) -> Vec<vtproof_reports::Channel> {
        let others = self.calibration.channels.iter().map(|it| (it.name, it.sees));
        let all = [("queries", self.calibration.queries.sees)].into_iter().chain(others);
        let useful = all.filter(|(_, sees)| !sees.is_empty());
        useful.map(|(name, sees)| vtproof_reports::Channel { name: name.into(), sees }).collect()
    }

    /// Whether most of its time goes in waiting for frames.
    pub fn is_watched(&self) -> bool {
        self.calibration.channels.first().is_some_and(|it| it.name == "pixels")
    }

    /// Resets it, and gives what it answers to some bytes.
    pub fn ask(&mut self, bytes: &[u8]) -> Outcome<Vec<u8>> {
        let trial = Trial::new(&self.instance.blank()?, bytes, Aspects::REPLIES);
        self.instance.try_out(&trial, |_, _, _| Ok(())).map(|sight| sight.replies)
    }

    /// What a command prints that runs as a program in the terminal would; nothing for a library.
    pub fn run_inside(&mut self, line: &str) -> Outcome<Option<Vec<u8>>> {
        self.instance.link()?.tty().map_or(Ok(None), |tty| survived(tty.run_inside(line)))
    }

    /// The next trial gets a new instance.
    pub fn restart(&mut self) {
        self.instance.stop();
    }

    /// What makes events on it, if anything does.
    pub fn hands(&mut self) -> Outcome<Option<Arc<Hands>>> {
        let mut hands = lock(&self.calibration.hands);
        if hands.is_none() {
            *hands = Some(Hands::calibrate(&mut self.instance)?.map(Arc::new));
        }
        Ok(hands.clone().flatten())
    }

    fn hands_for(&mut self, trial: &Trial) -> Outcome<Option<Arc<Hands>>> {
        let hands = self.hands()?;
        let Some(usual) = hands.as_ref().filter(|_| trial.hovers()) else { return Ok(hands) };
        let mut hovering = lock(&self.calibration.hovering);
        if hovering.is_none() {
            *hovering = Some(usual.for_hovering(&mut self.instance)?.into());
        }
        Ok(hovering.clone())
    }

    pub fn observe(&mut self, trial: &Trial) -> Outcome<Sight> {
        if trial.hands.is_none()
            && trial.has_events()
            && let hands @ Some(_) = self.hands_for(trial)?
        {
            return self.observe(&Trial { hands, ..trial.clone() });
        }
        let Calibration { queries, states, .. } = &*self.calibration;
        let answers = queries.sees.contains(Aspects::REPLIES);
        let readable =
            if answers { states.readable(&mut self.instance, trial)? } else { Vec::new() };
        #[cfg(feature = "x11")]
        let on_desk = self.calibration.desk.readable(&mut self.instance, trial)?;
        // The order is that of least disturbance: states, then the cursor, then the cells.
        let first = |link: &mut Link, answer: &Answer, sight: &mut Sight| {
            for name in &readable {
                sight
                    .states
                    .extend(States::read(link, trial, name)?.map(|value| (name.clone(), value)));
            }
            #[cfg(feature = "x11")]
            for name in &on_desk {
                // What the terminal says and what it does must both be right.
                let (told, expected) =
                    (sight.states.get(*name), trial.expected.terminal.state(name));
                if told.is_none() || told == expected.as_ref() {
                    let seen = channel::Desk::read(link, trial, name)?;
                    sight.states.extend(seen.map(|value| (name.to_string(), value)));
                }
            }
            queries.read(link, trial, answer, sight)
        };
        let Some(best) = self.calibration.best_for(trial) else {
            return self.instance.try_out(trial, first);
        };
        let (mut sight, read) = best.channel.observe(&mut self.instance, trial, &first)?;
        sight.seen |= read & best.sees;
        Ok(sight)
    }

    /// Pictures of a trial, if it is read through pixels.
    pub fn frames(&mut self, trial: &Trial) -> Outcome<Option<Frames>> {
        let best = self.calibration.best_for(trial);
        Ok(survived(best.map_or(Ok(None), |best| best.channel.frames(&mut self.instance, trial)))?
            .flatten())
    }
}

impl Calibration {
    /// The first of the channels that see the most of what a trial is about.
    fn best_for(&self, trial: &Trial) -> Option<&Calibrated> {
        if trial.has_events() && BY_QUERY.contains(trial.about) {
            return None;
        }
        // A Tektronix window may cover the text.
        if trial.plots() && !self.is_direct && BY_QUERY.contains(trial.about) {
            return None;
        }
        let coverage = |it: &&Calibrated| (it.sees & (trial.about - BY_QUERY)).bits().count_ones();
        self.channels.iter().rev().max_by_key(coverage)
    }
}
