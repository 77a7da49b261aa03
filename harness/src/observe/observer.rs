//! A target's calibrated channels, and the order in which they look.

use std::sync::{Arc, OnceLock};

use clap::ValueEnum;
#[cfg(feature = "x11")]
use vtproof_emulator::Mark;
use vtproof_emulator::{Aspects, Pictures};
use vtproof_reports::Frames;

use super::calibrate::calibrate;
use super::channel::{BY_QUERY, Channel, Look};
use super::kind::ChannelKind;
use super::queries::Queries;
use super::state::{self, StateReader, Trust};
use crate::model::{Answer, Observation, Outcome, Trial, survived};
use crate::target::{Executor, Link};

struct Calibrated {
    kind: ChannelKind,
    channel: Arc<dyn Channel>,
    sees: Aspects,
}

/// All instances of a target share one, so that they are seen alike.
pub struct Observer {
    queries: Queries,
    channels: Vec<Calibrated>,
    trust: Trust,
    is_library: bool,
    #[cfg(feature = "x11")]
    plotter: super::pixels::Plotter,
    /// The channel that sees pictures, and its size of a cell. It is found when a check first needs it.
    pictures: OnceLock<Option<(usize, [usize; 2])>>,
}

type Readers<'a> = Vec<(&'a String, Box<dyn StateReader + 'a>)>;

impl Observer {
    /// Calibrates the channels that are `allowed`; all, if none is named.
    pub fn calibrate(executor: &mut dyn Executor, allowed: &[ChannelKind]) -> Outcome<Self> {
        let queries = Queries::calibrate(executor)?;
        let mut channels = Vec::new();
        for &kind in ChannelKind::value_variants() {
            let is_needed = !kind.is_last_resort() || channels.is_empty();
            if ((allowed.is_empty() && is_needed) || allowed.contains(&kind))
                && let Some(channel) = survived(kind.detect(executor))?.flatten()
            {
                let sees = match executor.target().is_reference {
                    true => channel.offers(),
                    false => calibrate(executor, &*channel)?,
                };
                channels.extend((!sees.is_empty()).then_some(Calibrated { kind, channel, sees }));
            }
        }
        let is_library = executor.target().is_library();
        Ok(Self {
            queries,
            channels,
            trust: Trust::default(),
            is_library,
            pictures: OnceLock::new(),
            #[cfg(feature = "x11")]
            plotter: Default::default(),
        })
    }

    pub fn describe(&self) -> Vec<vtproof_reports::Channel> {
        let others = self.channels.iter().map(|it| (it.kind, it.sees));
        let all = [(ChannelKind::Queries, self.queries.sees)].into_iter().chain(others);
        let useful = all.filter(|(_, sees)| !sees.is_empty());
        useful.map(|(kind, sees)| vtproof_reports::Channel { name: kind.name(), sees }).collect()
    }

    pub fn reads_frames(&self) -> bool {
        self.channels.first().is_some_and(|it| it.kind.reads_frames())
    }

    /// Calibrates the reading of pictures. Gives the width and the height of a cell, if they can be read.
    pub fn picture_cell(&self, executor: &mut dyn Executor) -> Outcome<Option<[usize; 2]>> {
        for (place, it) in self.channels.iter().enumerate() {
            if self.pictures.get().is_none()
                && let Some(cell) = survived(it.channel.picture_cell(executor))?.flatten()
            {
                self.pictures.get_or_init(|| Some((place, cell)));
            }
        }
        Ok(self.pictures.get_or_init(|| None).map(|it| it.1))
    }

    fn picture_channel(&self) -> Option<&Calibrated> {
        self.channels.get(self.pictures.get()?.as_ref()?.0)
    }

    /// Runs a trial, and reads in the order that disturbs least: states, the cursor, the cells.
    pub fn observe(&self, executor: &mut dyn Executor, trial: &Trial) -> Outcome<Observation> {
        let (best, reference) = (self.best_for(trial), &trial.expected.terminal);
        let answers = self.queries.sees.contains(Aspects::REPLIES);
        let readers =
            self.trusted(executor, trial, |name| state::readers(name, reference, answers))?;
        let first = |link: &mut Link, answer: &Answer, observation: &mut Observation| {
            for (name, reader) in &readers {
                // What the terminal says and what it does must both be right.
                let earlier = observation.states.get(*name);
                if earlier.is_none() || earlier == reference.state(name).as_ref() {
                    observation
                        .states
                        .extend(reader.read(link, trial)?.map(|it| (name.to_string(), it)));
                }
            }
            self.queries.read(link, trial, answer, observation)
        };
        #[cfg(feature = "x11")]
        if self.reads_plot(trial) {
            let mut observation = executor.execute(trial, first)?;
            observation
                .states
                .extend(self.plotter.read(executor, trial)?.map(|it| (Mark::STATE.into(), it)));
            return Ok(observation);
        }
        let Some(best) = best else { return executor.execute(trial, first) };
        let first = Look { read: &first, asks: !readers.is_empty() || self.queries.asks(trial) };
        let (mut observation, read) = best.channel.observe(executor, trial, &first)?;
        observation.seen |= read & best.sees;
        if self.picture_channel().is_none() {
            observation.states.remove(Pictures::STATE);
        }
        if observation.intercepted {
            return Ok(observation);
        }
        // A channel's own reader may wipe the screen, so each gets a run to itself.
        let of_channel = |name| Vec::from_iter(best.channel.state_reader(name, reference));
        for (name, reader) in self.trusted(executor, trial, of_channel)? {
            executor.execute(trial, |link, _, _| {
                observation.states.extend(reader.read(link, trial)?.map(|it| (name.clone(), it)));
                Ok(())
            })?;
        }
        Ok(observation)
    }

    /// Pictures of a trial, if it is read through pixels.
    pub fn frames(&self, executor: &mut dyn Executor, trial: &Trial) -> Outcome<Option<Frames>> {
        #[cfg(feature = "x11")]
        if self.reads_plot(trial) {
            return self.plotter.frames(executor, trial);
        }
        self.best_for(trial).map_or(Ok(None), |best| best.channel.frames(executor, trial))
    }

    #[cfg(feature = "x11")]
    fn reads_plot(&self, trial: &Trial) -> bool {
        trial.states.iter().any(|name| name == Mark::STATE)
            && BY_QUERY.contains(trial.about)
            && self.channels.iter().any(|it| it.kind.reads_frames())
    }

    /// The readers of a trial's states that have passed calibration, made ready for it.
    fn trusted<'a>(
        &self,
        executor: &mut dyn Executor,
        trial: &'a Trial,
        readers_of: impl Fn(&'a str) -> Vec<Box<dyn StateReader + 'a>>,
    ) -> Outcome<Readers<'a>> {
        let mut trusted = Readers::new();
        for name in &trial.states {
            for reader in readers_of(name) {
                if self.trust.calibrate(executor, &*reader, trial)? {
                    reader.prepare(executor)?;
                    trusted.push((name, reader));
                }
            }
        }
        Ok(trusted)
    }

    /// The first of the channels that see the most of what a trial is about.
    fn best_for(&self, trial: &Trial) -> Option<&Calibrated> {
        // A Tektronix window may cover the text.
        let avoids_cells = trial.has_input() || (trial.plots() && !self.is_library);
        if avoids_cells && BY_QUERY.contains(trial.about) {
            return None;
        }
        if let Some(channel) = self.picture_channel().filter(|_| trial.has_pictures()) {
            return Some(channel);
        }
        let coverage = |it: &&Calibrated| (it.sees & (trial.about - BY_QUERY)).bits().count_ones();
        self.channels.iter().rev().max_by_key(coverage)
    }
}
