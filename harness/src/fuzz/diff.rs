//! Finds where a recording first goes wrong on a target, and shrinks it.

use std::sync::Arc;

use vtproof_corpus::{Grammar, Recording, Stage, Stream};
use vtproof_emulator::{Piece, Program, Size, Terminal};
use vtproof_reports::{Decoded, Finding, FindingKind, Search};
use vtproof_specs::{Act, Event};

use super::describe::describe;
use super::oracle::{Examiner, Oracle, Sighting, Symptom};
use super::scan::{Settings, Source};
use super::triage::Triage;
use crate::check::Check;
use crate::choices::{self, Work};
use crate::judge::{Context, Judge};
use crate::model::{Outcome, Start};
use crate::model::{Prediction, Trial};
use crate::platform::interrupt::abandon_on_signal;
use crate::runner::Runner;
use crate::target::Target;

/// A terminal must be reset to be read, so it is looked at in this many places, and then between
/// the last that is right and the first that is not. A library is looked at more closely.
const LOOKS_AT_A_TTY: usize = 40;
const LOOKS_AT_A_LIBRARY: usize = 20_000;
/// Of the piece at which it goes wrong, in bytes.
const SHOWN: usize = 40;

pub struct Divergence {
    /// The first piece after which the target is not as it should be.
    pub piece: Decoded,
    /// How many bytes of output come before it.
    pub offset: usize,
    pub finding: Finding,
}

impl Divergence {
    fn at(piece: &Piece, stream: &Stream, finding: Finding) -> Self {
        let outputs = Event::split(&stream.bytes[..piece.range.start])
            .filter(|it| matches!(it.1, Act::Output(_)));
        let mut start = piece.clone();
        start.range.end = if piece.is_event {
            piece.range.end
        } else {
            piece.range.end.min(piece.range.start + SHOWN)
        };
        Self {
            offset: outputs.map(|it| it.0.len()).sum(),
            piece: Decoded::all(&stream.bytes, &[start]).remove(0),
            finding,
        }
    }
}

/// What to compare, for bytes that are known to have shown a kind of finding or are not.
pub fn oracles_for(kind: Option<FindingKind>) -> &'static [Oracle] {
    match kind {
        Some(FindingKind::Split) => &[Oracle::Split],
        Some(FindingKind::Recovery) => &[Oracle::Recovery],
        Some(FindingKind::Echo) => &[Oracle::Echo],
        Some(FindingKind::Screen) => &[Oracle::Screen],
        Some(FindingKind::Crash | FindingKind::Hang) => {
            &[Oracle::Echo, Oracle::Recovery, Oracle::Split]
        }
        _ => &[Oracle::Screen, Oracle::Reply],
    }
}

/// A target that cannot be resized gets the recording without its resizes.
pub fn diff(
    check: &Check,
    program: &Arc<Program>,
    target: Target,
    (recording, oracles): (&Recording, &[Oracle]),
) -> Outcome<(Size, Option<Divergence>)> {
    let (mut bytes, size, target) = (recording.with_events(), recording.size, Arc::new(target));
    let mut runner = Runner::start(target.clone(), &check.channels)?;
    let resizes = Event::among(&bytes).any(|it| it.is_resize()) && runner.can_resize()?;
    if !resizes {
        bytes.clone_from(&recording.bytes);
    }
    let program =
        &choices::measure(program, &mut runner, Work { resizes, ..Work::default() })?.program;
    let size = size.filter(|_| runner.is_library()).unwrap_or(runner.size());
    let stage = Stage::new(program.clone(), runner.size());
    let settings = Settings {
        barred: check.barred.iter().map(|it| it.name()).collect(),
        ..Settings::default()
    };
    let source = Source::new(
        program.clone(),
        Grammar::new(&Stage::new(program.clone(), Size::DEFAULT)),
        settings,
    );
    let context = Context::new(&stage, &target, check.barred.clone());
    let mut search = Search::new(&target.name, program.profile(), 0);
    search.version = runner.version();
    let mut triage = Triage::new(Judge::new(&context, runner), &stage, search, None);
    let (source, stream, pieces) = abandon_on_signal(move || {
        let stream = source.without_unsafe(Stream { size, bytes });
        let pieces = Terminal::new(source.program.clone(), size).explain(&stream.bytes);
        (source, stream, pieces)
    })?;
    for &oracle in oracles {
        let Some(place) = first_departure(&mut triage, oracle, &stream, &pieces)? else { continue };
        let prefix = Stream { size, bytes: stream.bytes[..pieces[place].range.end].into() };
        let Some(kind) = triage.ask(oracle, &prefix, Start::Reset)?.map(|symptom| symptom.kind)
        else {
            continue;
        };
        // Without the function at which it parts, what is left may show another fault.
        let has_culprit = |stream: &Stream| {
            let kept = Terminal::new(program.clone(), stream.size).explain(&stream.bytes);
            let culprit = &pieces[place];
            culprit.is_text
                || culprit.ids.is_empty()
                || kept.iter().any(|it| it.ids.iter().any(|id| culprit.ids.contains(id)))
        };
        let shrunk = triage.shrink(&source, oracle, prefix, kind, has_culprit)?;
        if let Some(symptom) = triage.ask(oracle, &shrunk, Start::NewInstance)? {
            let finding = describe(&triage.search, &source, oracle, &shrunk, symptom).0;
            // A real program asks much to which each terminal has its own answer.
            if finding.kind == FindingKind::Reply && finding.de_facto.is_some() {
                continue;
            }
            return Ok((size, Some(Divergence::at(&pieces[place], &stream, finding))));
        }
    }
    // What showed on the way, and did not repeat.
    let screen = triage.last_shown.take().filter(|it| it.symptom.kind != FindingKind::Reply);
    let (Some(sighting), Some(last)) = (triage.first_stop.take().or(screen), pieces.last()) else {
        return Ok((size, None));
    };
    let mut finding = triage.unconfirmed(&source, &sighting);
    triage.count(&sighting, &mut finding)?;
    let piece = pieces.iter().find(|it| it.range.end >= finding.input.0.len()).unwrap_or(last);
    Ok((size, Some(Divergence::at(piece, &stream, finding))))
}

fn first_departure(
    triage: &mut Triage,
    oracle: Oracle,
    stream: &Stream,
    pieces: &[Piece],
) -> Outcome<Option<usize>> {
    let looks = |most: usize| {
        let stride = pieces.len().div_ceil(most).max(1);
        (1..=pieces.len().div_ceil(stride)).map(move |look| (look * stride).min(pieces.len()))
    };
    let end_of = |count: usize| pieces[..count].last().map_or(0, |piece| piece.range.end);
    let departs = |triage: &mut Triage, count: usize| -> Outcome<bool> {
        let prefix = Stream { size: stream.size, bytes: stream.bytes[..end_of(count)].into() };
        Ok(triage.ask(oracle, &prefix, Start::Reset)?.is_some()
            && triage.ask(oracle, &prefix, Start::Reset)?.is_some())
    };
    // Counts of pieces: the target is right after the one, and not after the other.
    let (mut sound, mut faulty) = (0, None);
    if oracle == Oracle::Screen
        && triage.judge.runner().is_library()
        && !pieces.iter().any(|it| it.is_event)
    {
        let mut examiner =
            Examiner::new(triage.stage.program(), triage.judge.runner(), Start::Reset);
        let mut trial = examiner.trial(&Stream { size: stream.size, bytes: Vec::new() }, b"");
        for count in looks(LOOKS_AT_A_LIBRARY) {
            match follows(&mut examiner, &mut trial, &stream.bytes[end_of(sound)..end_of(count)]) {
                Ok(true) => {}
                Err(fatal) if fatal.is_fatal() => return Err(fatal),
                outcome => {
                    let prefix =
                        Stream { size: stream.size, bytes: stream.bytes[..end_of(count)].into() };
                    triage.first_stop = outcome
                        .err()
                        .map(|it| Sighting::new(oracle, &prefix, Symptom::of_stop(&it)));
                    faulty = Some(count);
                    break;
                }
            }
            sound = count;
        }
        // Some faults show only when the bytes come in one write.
        if faulty.is_none() && departs(triage, pieces.len())? {
            (sound, faulty) = (0, Some(pieces.len()));
        }
    } else {
        for count in looks(LOOKS_AT_A_TTY) {
            if departs(triage, count)? {
                faulty = Some(count);
                break;
            }
            sound = count;
        }
    }
    let Some(mut faulty @ 1..) = faulty else { return Ok(None) };
    while sound + 1 < faulty {
        let middle = (sound + faulty) / 2;
        if departs(triage, middle)? { faulty = middle } else { sound = middle }
    }
    Ok(Some(faulty - 1))
}

/// Gives a library the next bytes with no reset in between, and says whether it is still right.
fn follows(examiner: &mut Examiner, trial: &mut Trial, bytes: &[u8]) -> Outcome<bool> {
    trial.continues = !trial.bytes.is_empty();
    trial.bytes = bytes.into();
    trial.expected.terminal.feed(bytes);
    trial.expected = Prediction::new(trial.expected.terminal.clone());
    let (expected, shown) = (&trial.expected, examiner.observe(trial)?);
    Ok(!expected.terminal.is_idle()
        || expected.screen.differences(&shown.screen, shown.seen).is_empty())
}
