//! The questions that are put to a target about one stream.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use vtproof_corpus::{Case, Script, Stage, Stream};
use vtproof_emulator::{Aspects, HistoryState, Pictures, Program, Screen, Size, Terminal};
use vtproof_reports::{Base64, Evidence, FindingKind, Mismatch, visible};

use crate::judge::{Plan, shown};
use crate::model::{
    Attempt, Failure, Incident, Observation, Origin, Outcome, Prediction, Start, Trial,
};
use crate::runner::Runner;

/// CAN, ST and RIS, and then text that shows whether they worked.
const RECOVERY: &[u8] = b"\x18\x1b\\\x1bcok";
const CAN: u8 = 0x18;
const SUB: u8 = 0x1a;
const STRIDES: [usize; 4] = [1, 2, 3, 5];
/// A stream this short is also cut once at each place.
const SHORT: usize = 24;
/// Each cut costs a terminal a pause.
const MOST_CUTS_ON_A_TTY: usize = 12;

/// Each of them also notices a crash and a hang.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum, Serialize, Deserialize)]
pub enum Oracle {
    /// Compare the screen with the reference's, over the entries that change it
    Screen,
    /// Compare the replies too, over all entries
    Reply,
    /// Compare the target with itself when the bytes arrive in pieces
    Split,
    /// See that CAN, ST and RIS bring it back from malformed input
    Recovery,
    /// See that no reply hands back a control character of the input
    Echo,
    /// Compare the screen and the history; only when named, or with --de-facto
    History,
    /// Compare the screen, with resizes among the sequences; only when named, or with --de-facto
    Resize,
    /// Compare the screen and its pictures; only when named
    Picture,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Symptom {
    pub kind: FindingKind,
    pub reason: String,
    pub evidence: Option<Box<Evidence>>,
    /// The end of the target's standard error.
    pub stderr: String,
    /// Where the stream was cut into writes.
    pub cuts: Vec<usize>,
}

/// A stream, and the symptom that it showed once.
#[derive(Clone, Serialize, Deserialize)]
pub struct Sighting {
    pub oracle: Oracle,
    size: [usize; 2],
    bytes: Base64,
    pub symptom: Symptom,
}

impl Sighting {
    pub fn new(oracle: Oracle, stream: &Stream, symptom: Symptom) -> Self {
        Self {
            oracle,
            size: [stream.size.rows(), stream.size.cols()],
            bytes: Base64(stream.bytes.clone()),
            symptom,
        }
    }

    /// For a crash or a hang beside the streams. Any oracle notices those.
    pub fn of_incident(incident: Incident, size: Size) -> Option<Self> {
        let Attempt { result, stderr, .. } = incident.attempt;
        let symptom = Symptom { stderr, ..Symptom::of_stop(&result.err()?) };
        Some(Self::new(Oracle::Echo, &Stream { size, bytes: incident.bytes }, symptom))
    }

    pub fn stream(&self) -> Stream {
        Stream {
            size: Size::new(self.size[0], self.size[1]).unwrap_or(Size::DEFAULT),
            bytes: self.bytes.0.clone(),
        }
    }
}

impl Symptom {
    fn new(kind: FindingKind, reason: String) -> Self {
        Self { kind, reason, evidence: None, stderr: String::new(), cuts: Vec::new() }
    }

    pub fn of_stop(failure: &Failure) -> Self {
        let kind = if matches!(failure, Failure::Hang(_)) {
            FindingKind::Hang
        } else {
            FindingKind::Crash
        };
        Self::new(kind, failure.reason().into())
    }

    fn shown_by(kind: FindingKind, lead: &str, evidence: Evidence) -> Option<Self> {
        let mismatches: Vec<_> = evidence.mismatches().iter().map(ToString::to_string).collect();
        let reason = format!("{lead}{}", mismatches.join("; "));
        (!mismatches.is_empty())
            .then_some(Self { evidence: Some(evidence.into()), ..Self::new(kind, reason) })
    }
}

pub struct Examiner<'a> {
    program: &'a Arc<Program>,
    runner: &'a mut Runner,
    /// How the next trial finds the target.
    start: Start,
    stderr: String,
}

impl Oracle {
    pub fn compares(self) -> bool {
        self == Self::Reply || self.compares_screens()
    }

    /// Whether it draws on the entries that change the screen, and no others.
    pub fn compares_screens(self) -> bool {
        matches!(self, Self::Screen | Self::History | Self::Resize | Self::Picture)
    }

    /// Why no document settles what it compares.
    pub fn why_de_facto(self) -> Option<&'static str> {
        match self {
            Self::History | Self::Resize => Some("No document settles the history, or a resize."),
            Self::Picture => {
                Some("No document settles all that pictures and text do to each other.")
            }
            _ => None,
        }
    }

    /// What is sent after the stream.
    pub fn epilogue(self) -> &'static [u8] {
        if self == Self::Recovery { RECOVERY } else { b"" }
    }
}

impl<'a> Examiner<'a> {
    pub fn new(program: &'a Arc<Program>, runner: &'a mut Runner, start: Start) -> Self {
        Self { program, runner, start, stderr: String::new() }
    }

    pub fn examine(&mut self, oracle: Oracle, stream: &Stream) -> Outcome<Option<Symptom>> {
        let outcome = match oracle {
            Oracle::Split => self.split(stream),
            Oracle::Recovery => self.recover(stream),
            Oracle::Echo => self.echo(stream),
            _ => self.compare(oracle, stream, self.trial(stream, b"")),
        };
        self.symptom(outcome)
    }

    /// The same for an oracle that compares, given the reference after the stream.
    pub fn examine_played(
        &mut self,
        oracle: Oracle,
        stream: &Stream,
        reference: Terminal,
    ) -> Outcome<Option<Symptom>> {
        let mut trial = self.expecting(reference, stream.size, stream.bytes.clone());
        trial.needs_history = !matches!(oracle, Oracle::Screen | Oracle::Reply);
        let outcome = self.compare(oracle, stream, trial);
        self.symptom(outcome)
    }

    fn symptom(&mut self, outcome: Outcome<Option<Symptom>>) -> Outcome<Option<Symptom>> {
        let symptom = match outcome {
            Err(failure) if !failure.is_fatal() => Some(Symptom::of_stop(&failure)),
            outcome => outcome?,
        };
        Ok(symptom.map(|it| Symptom { stderr: std::mem::take(&mut self.stderr), ..it }))
    }

    /// Has the next trial run on a new instance.
    pub fn start_anew(&mut self) {
        self.start = Start::NewInstance;
    }

    pub fn observe(&mut self, trial: &Trial) -> Outcome<Observation> {
        let attempt =
            self.runner.attempt(trial, &std::mem::replace(&mut self.start, Start::Reset))?;
        self.stderr = attempt.stderr;
        attempt.result
    }

    pub fn trial(&self, stream: &Stream, epilogue: &[u8]) -> Trial {
        let (mut reference, bytes) =
            (Terminal::new(self.program.clone(), stream.size), [&stream.bytes, epilogue].concat());
        reference.play(&bytes);
        self.expecting(reference, stream.size, bytes)
    }

    fn expecting(&self, reference: Terminal, size: Size, bytes: Vec<u8>) -> Trial {
        let mut trial = Trial::expecting(
            Prediction::new(reference),
            size,
            bytes,
            Aspects::TEXT | Aspects::CURSOR,
        );
        trial.origin = Origin::Stream;
        trial.states.extend(trial.expected.has_pictures().then(|| Pictures::STATE.into()));
        if !self.runner.is_library() {
            let (blank, entries) = (trial.fresh_reference(), &self.program.catalogue().entries);
            let pieces = blank.clone().explain(&trial.bytes);
            let mut ids: Vec<_> = pieces.iter().flat_map(|piece| &piece.ids).collect();
            ids.sort();
            ids.dedup();
            trial.undo_after(&blank, ids.into_iter().map(|id| &entries[id]));
            trial.about |= trial.expected.screen.differences(&Screen::new(size), Aspects::all());
            trial.thorough = true;
        }
        trial
    }

    fn compare(
        &mut self,
        oracle: Oracle,
        stream: &Stream,
        mut trial: Trial,
    ) -> Outcome<Option<Symptom>> {
        trial.states.extend((oracle == Oracle::History).then(|| HistoryState::Text.name().into()));
        trial.states.extend(
            (oracle == Oracle::Picture && !trial.has_pictures()).then(|| Pictures::STATE.into()),
        );
        let observation = self.observe(&trial)?;
        Ok(self.departure(oracle, stream, &trial, &observation))
    }

    /// How an observation is unlike the reference.
    fn departure(
        &self,
        oracle: Oracle,
        stream: &Stream,
        trial: &Trial,
        observation: &Observation,
    ) -> Option<Symptom> {
        let expected = &trial.expected;
        // What is left open takes in the harness's own queries.
        if !expected.terminal.is_idle() || observation.lacks_events {
            return None;
        }
        if !expected.screen.differences(&observation.screen, observation.seen).is_empty() {
            return Symptom::shown_by(
                FindingKind::Screen,
                "",
                screens(&expected.screen, observation),
            );
        }
        // While the alternate screen is shown, a library may give that one's history.
        if let Some((name, actual)) = observation
            .states
            .first_key_value()
            .filter(|_| oracle == Oracle::Picture || !expected.is("page"))
        {
            let mut evidence = screens(&expected.screen, observation);
            let [expected, actual] =
                [&expected.terminal.state(name)?, actual].map(|it| shown(it.as_bytes()));
            evidence.values.extend((expected != actual).then(|| Mismatch {
                what: name.clone(),
                expected,
                actual,
            }));
            return Symptom::shown_by(FindingKind::Screen, "", evidence);
        }
        if oracle != Oracle::Reply || expected.replies == observation.replies {
            return None;
        }
        let (stage, case) = (Stage::new(self.program.clone(), stream.size), Case::default());
        let mut plan = Plan::new(&stage, &case, Script::of(stream.bytes.clone()));
        plan.trial.about |= Aspects::REPLIES;
        plan.allow_every_form();
        Symptom::shown_by(FindingKind::Reply, "", plan.evidence(observation))
    }

    fn split(&mut self, stream: &Stream) -> Outcome<Option<Symptom>> {
        let mut trial = self.trial(stream, b"");
        let (whole, length) = (self.observe(&trial)?, stream.bytes.len());
        let least = if self.runner.is_library() { 1 } else { length.div_ceil(MOST_CUTS_ON_A_TTY) };
        let strided = STRIDES
            .map(|stride| stride.max(least))
            .map(|stride| (stride..length).step_by(stride).collect());
        for cuts in
            strided.into_iter().chain((1..length).filter(|_| length <= SHORT).map(|at| vec![at]))
        {
            trial.cuts = cuts;
            let split = self.observe(&trial)?;
            if split.replies == whole.replies && split.screen == whole.screen {
                continue;
            }
            let mut evidence = screens(
                &whole.screen,
                &Observation { seen: whole.seen & split.seen, ..split.clone() },
            );
            let [expected, actual] =
                [&whole, &split].map(|observation| visible(&observation.replies));
            evidence.values.extend((expected != actual).then(|| Mismatch {
                what: "reply".into(),
                expected,
                actual,
            }));
            let lead = format!(
                "cut before the bytes at {:?}, it is not as in one write: ",
                &trial.cuts[..trial.cuts.len().min(8)]
            );
            if let Some(symptom) = Symptom::shown_by(FindingKind::Split, &lead, evidence) {
                return Ok(Some(Symptom { cuts: trial.cuts, ..symptom }));
            }
        }
        Ok(None)
    }

    /// Only the text is asked for: what else RIS resets is for its own cases.
    fn recover(&mut self, stream: &Stream) -> Outcome<Option<Symptom>> {
        let trial = self.trial(stream, RECOVERY);
        let mut observation = self.observe(&trial)?;
        observation.seen &= Aspects::TEXT;
        let evidence = (trial.expected.screen.row_text(0) == "ok")
            .then(|| screens(&trial.expected.screen, &observation));
        Ok(evidence
            .and_then(|it| Symptom::shown_by(FindingKind::Recovery, "after CAN, ST and RIS, ", it)))
    }

    /// ESC and BEL frame replies. Any other control that came in and goes back could be a command.
    fn echo(&mut self, stream: &Stream) -> Outcome<Option<Symptom>> {
        let trial = self.trial(stream, b"");
        let observation = self.observe(&trial)?;
        let is_echo = |byte: &u8| {
            byte.is_ascii_control() && !b"\x1b\x07".contains(byte) && stream.bytes.contains(byte)
        };
        let Some(&control) = observation.replies.iter().find(|byte| is_echo(byte)) else {
            return Ok(None);
        };
        // A reply may hold it of its own accord. Then it still does when the input has another.
        let other = match control {
            CAN => SUB,
            SUB => CAN,
            1 => 2,
            _ => 1,
        };
        let bytes = stream.bytes.iter().map(|&it| if it == control { other } else { it }).collect();
        let changed = self.trial(&Stream { size: stream.size, bytes }, b"");
        let is_its_own = self.observe(&changed)?.replies.contains(&control);
        let reason = format!(
            "the reply {} hands back {}",
            visible(&observation.replies),
            visible(&[control])
        );
        Ok((!is_its_own).then_some(Symptom::new(FindingKind::Echo, reason)))
    }
}

fn screens(expected: &Screen, observation: &Observation) -> Evidence {
    Evidence::new(expected.clone(), observation.screen.clone(), observation.seen)
}
