//! A target with its calibrated channels: what the judge looks through.

use std::sync::Arc;

use vtproof_emulator::{Aspects, Size};

use crate::channel::{self, BY_QUERY, Calibrated, Queries, States};
use crate::error::{Outcome, survived};
use crate::instance::Instance;
use crate::link::Link;
use crate::target::Target;
use crate::trial::{Sight, Trial};

/// What was learned of a target. All its instances share it, so that they judge alike.
struct Calibration {
    size: Size,
    is_direct: bool,
    version: Option<String>,
    queries: Queries,
    states: States,
    channels: Vec<Calibrated>,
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
            if (allowed.is_empty() || allowed.iter().any(|it| it == name))
                && let Some(channel) = survived(detect(&mut instance))?.flatten()
            {
                let sees = channel::calibrate(&mut instance, &*channel)?;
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

    /// The next trial gets a new instance.
    pub fn restart(&mut self) {
        self.instance.stop();
    }

    pub fn observe(&mut self, trial: &Trial) -> Outcome<Sight> {
        let Calibration { queries, states, channels, .. } = &*self.calibration;
        let answers = queries.sees.contains(Aspects::REPLIES);
        let readable =
            if answers { states.readable(&mut self.instance, trial)? } else { Vec::new() };
        let coverage = |it: &&Calibrated| (it.sees & (trial.about - BY_QUERY)).bits().count_ones();
        let best = channels.iter().rev().max_by_key(coverage);
        // The order is that of least disturbance: states, then the cursor, then the cells.
        self.instance.try_out(trial, |link, answer, sight| {
            for name in readable {
                sight.states.extend(States::read(link, trial, &name)?.map(|value| (name, value)));
            }
            queries.read(link, trial, answer, sight)?;
            if let Some(Calibrated { channel, sees, .. }) = best {
                let read = channel.read(link, trial, sight)?;
                sight.seen |= read & *sees;
            }
            Ok(())
        })
    }
}
