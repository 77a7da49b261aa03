//! Modes and readings, as a terminal reports them.

use vtproof_emulator::Terminal;
use vtproof_specs::syntax::Introducer;
use vtproof_specs::{Catalogue, Reading};

use super::reader::{Probe, StateReader};
use crate::model::{Outcome, Trial};
use crate::target::{Executor, Link, reply};

const ANSI_MODE: [&[u8]; 2] = [b"\x1b[4h", b"\x1b[4l"];
const PRIVATE_MODE: [&[u8]; 2] = [b"\x1b[?7h", b"\x1b[?7l"];

pub fn reader<'a>(catalogue: &'a Catalogue, name: &str) -> Option<Box<dyn StateReader + 'a>> {
    if let Some(reading) = catalogue.readings.get(name).filter(|it| !it.query.is_empty()) {
        return Some(Box::new(reading));
    }
    let entry = catalogue.entries.get(name).filter(|entry| entry.mode.is_some())?;
    Some(Box::new(Mode { set: entry.shape().encode(&[], b"") }))
}

/// DECRQM for the mode that these bytes set.
pub fn mode_query(set: &[u8]) -> Vec<u8> {
    [&set[..set.len() - 1], b"$p"].concat()
}

pub fn mode_value(replies: &[u8]) -> Option<u16> {
    let report = reply::parse(replies).into_iter().find(|reply| reply.is(Introducer::Csi, b'y'));
    report?.params.get(1).copied()
}

struct Mode {
    set: Vec<u8>,
}

impl Mode {
    /// Sets and resets a mode of the same kind that every terminal has.
    fn well_known(&self) -> [&'static [u8]; 2] {
        if self.set.contains(&b'?') { PRIVATE_MODE } else { ANSI_MODE }
    }
}

impl StateReader for Mode {
    fn key(&self) -> String {
        format!("mode {}", self.well_known()[0].escape_ascii())
    }

    fn probes(&self, _: &mut dyn Executor, wanted_by: &Trial) -> Outcome<Vec<Probe>> {
        let (blank, [set, reset]) = (wanted_by.fresh_reference(), self.well_known());
        let probes = [("set", set), ("reset", reset)]
            .map(|(value, bytes)| Probe::with_value(value, &blank, bytes));
        Ok(undone_like(wanted_by, probes))
    }

    fn read(&self, link: &mut Link, _: &Trial) -> Outcome<Option<String>> {
        Ok(match mode_value(&link.ask(&mode_query(&self.set))?) {
            Some(1 | 3) => Some("set".into()),
            Some(2 | 4) => Some("reset".into()),
            _ => None,
        })
    }

    fn read_probe(&self, link: &mut Link, trial: &Trial) -> Outcome<Option<String>> {
        Self { set: self.well_known()[0].into() }.read(link, trial)
    }
}

impl StateReader for &Reading {
    fn key(&self) -> String {
        format!("reading {}", self.name)
    }

    fn probes(&self, _: &mut dyn Executor, wanted_by: &Trial) -> Outcome<Vec<Probe>> {
        let blank = wanted_by.fresh_reference();
        let probes = self.calibrate.iter().map(|bytes| Probe::of_state(&self.name, &blank, bytes));
        Ok(undone_like(wanted_by, probes))
    }

    fn read(&self, link: &mut Link, trial: &Trial) -> Outcome<Option<String>> {
        let answer = reply::seven_bit(&link.ask(&self.query)?);
        let found = self.answer.captures(&answer).and_then(|captures| captures.get(1));
        let Some(text) = found.map(|it| String::from_utf8_lossy(it.as_bytes())) else {
            return Ok(None);
        };
        let Some(replay) = &self.replay else { return Ok(Some(text.into())) };
        let reference = &trial.expected.terminal;
        let mut fresh = Terminal::new(reference.program().clone(), reference.size());
        fresh.feed(replay.replace("{}", &text).as_bytes());
        Ok(fresh.state(&self.name))
    }
}

/// The probes change what the trial changes, so its undo takes them back.
fn undone_like(trial: &Trial, probes: impl IntoIterator<Item = Probe>) -> Vec<Probe> {
    let mut probes = Vec::from_iter(probes);
    probes.iter_mut().for_each(|probe| probe.trial.undo = trial.undo.clone());
    probes
}
