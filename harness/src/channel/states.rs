//! Modes and readings, as a terminal reports them. Each way of asking is calibrated when a case
//! first needs it, so that a check touches no title or palette that it is not about.

use std::collections::HashMap;
use std::sync::Mutex;

use vtproof_emulator::{Aspects, Terminal};
use vtproof_specs::syntax::Introducer;
use vtproof_specs::{Catalogue, Reading};

use crate::error::{Outcome, survived};
use crate::instance::Instance;
use crate::link::{Link, reply};
use crate::sync::lock;
use crate::trial::Trial;

const ANSI_MODE: [&[u8]; 2] = [b"\x1b[4h", b"\x1b[4l"];
const PRIVATE_MODE: [&[u8]; 2] = [b"\x1b[?7h", b"\x1b[?7l"];

/// Whether each way of asking reads back right.
#[derive(Default)]
pub struct States(Mutex<HashMap<String, bool>>);

enum Way<'a> {
    /// The sequence that sets the mode.
    Mode(Vec<u8>),
    Reading(&'a Reading),
}

/// DECRQM for the mode that these bytes set.
pub fn mode_query(set: &[u8]) -> Vec<u8> {
    [&set[..set.len() - 1], b"$p"].concat()
}

pub fn mode_value(replies: &[u8]) -> Option<u16> {
    let report = reply::parse(replies).into_iter().find(|reply| reply.is(Introducer::Csi, b'y'));
    report?.params.get(1).copied()
}

impl States {
    /// Those of a trial's states that the target can be asked for.
    pub fn readable(&self, instance: &mut Instance, trial: &Trial) -> Outcome<Vec<String>> {
        let program = trial.expected.terminal.program();
        let mut readable = Vec::new();
        for name in &trial.states {
            let Some(way) = Way::to(program.catalogue(), name) else { continue };
            let kind = way.kind();
            let known = lock(&self.0).get(&kind).copied();
            let works = match known {
                Some(works) => works,
                None => survived(way.calibrate(
                    instance,
                    &Terminal::new(program.clone(), trial.size),
                    trial,
                ))?
                .unwrap_or(false),
            };
            lock(&self.0).insert(kind, works);
            readable.extend(works.then(|| name.clone()));
        }
        Ok(readable)
    }

    pub fn read(link: &mut Link, trial: &Trial, name: &str) -> Outcome<Option<String>> {
        let reference = &trial.expected.terminal;
        Way::to(reference.program().catalogue(), name)
            .map_or(Ok(None), |way| way.read(link, reference))
    }
}

impl<'a> Way<'a> {
    fn to(catalogue: &'a Catalogue, name: &str) -> Option<Self> {
        let mode = || catalogue.entries.get(name).filter(|entry| entry.mode.is_some());
        let set_form = || Some(Self::Mode(mode()?.shape().encode(&[], b"")));
        catalogue.readings.get(name).map(Self::Reading).or_else(set_form)
    }

    fn kind(&self) -> String {
        match self {
            Self::Mode(set) => format!("mode {}", set.contains(&b'?')),
            Self::Reading(reading) => reading.name.clone(),
        }
    }

    fn calibrate(
        &self,
        instance: &mut Instance,
        blank: &Terminal,
        asked_by: &Trial,
    ) -> Outcome<bool> {
        let (probes, known_mode): (Vec<&[u8]>, _) = match self {
            Self::Mode(set) => {
                let both = if set.contains(&b'?') { PRIVATE_MODE } else { ANSI_MODE };
                (both.into(), Some(Self::Mode(both[0].into())))
            }
            Self::Reading(reading) => {
                (reading.calibrate.iter().map(|bytes| &**bytes).collect(), None)
            }
        };
        for (place, probe) in probes.into_iter().enumerate() {
            let trial =
                Trial { undo: asked_by.undo.clone(), ..Trial::new(blank, probe, Aspects::empty()) };
            let mut value = None;
            instance.try_out(&trial, |link, _, _| {
                value = known_mode.as_ref().unwrap_or(self).read(link, blank)?;
                Ok(())
            })?;
            let expected = match self {
                Self::Mode(_) => Some(["set", "reset"][place].into()),
                Self::Reading(reading) => trial.expected.terminal.state(&reading.name),
            };
            if value != expected {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn read(&self, link: &mut Link, reference: &Terminal) -> Outcome<Option<String>> {
        match self {
            Self::Mode(set) => Ok(match mode_value(&link.ask(&mode_query(set))?) {
                Some(1 | 3) => Some("set".into()),
                Some(2 | 4) => Some("reset".into()),
                _ => None,
            }),
            Self::Reading(reading) => {
                let answer = reply::seven_bit(&link.ask(&reading.query)?);
                let found = reading.answer.captures(&answer).and_then(|captures| captures.get(1));
                let Some(text) = found.map(|it| String::from_utf8_lossy(it.as_bytes())) else {
                    return Ok(None);
                };
                let Some(replay) = &reading.replay else { return Ok(Some(text.into())) };
                let mut fresh = Terminal::new(reference.program().clone(), reference.size());
                fresh.feed(replay.replace("{}", &text).as_bytes());
                Ok(fresh.state(&reading.name))
            }
        }
    }
}
