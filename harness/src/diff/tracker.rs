//! Goes through a recording on one target, and brings it back in step after each difference.

use std::collections::{BTreeSet, HashSet};

use unicode_segmentation::UnicodeSegmentation;
use vtproof_corpus::{Part, Stream};
use vtproof_emulator::{Aspects, Cell, Piece, Point, Size, Terminal};
use vtproof_reports::{Decoded, FindingKind};
use vtproof_specs::Reach;

use super::aftermath::Aftermath;
use super::locate::Window;
use super::restore::restore;
use super::segment::{Segment, Step};
use crate::fuzz::{Oracle, Symptom, Triage};
use crate::model::{Outcome, Start};
use crate::platform::interrupt;

/// How often a target is looked at in the first segment, and in each later one. Any but a library must be reset for it.
const LOOKS_AT_A_TTY: [usize; 2] = [40, 2];
const LOOKS_AT_A_LIBRARY: [usize; 2] = [20_000, 16];
/// It is brought back in step so many times at most.
const RETURNS: [usize; 2] = [60, 600];
/// After so many like it that were seen, or five times as many others, a sequence is no longer sent.
const REPEATS: usize = 3;
/// Of the piece at which it goes wrong, in bytes.
const SHOWN: usize = 40;

/// The gravest of the places at which one function goes wrong in one way.
pub struct Occurrence {
    pub oracle: Oracle,
    pub offset: usize,
    pub culprit: Piece,
    pub shown: Decoded,
    /// Its first cluster of several characters.
    pub cluster: Vec<u8>,
    /// From a reset up to it.
    pub stream: Stream,
    pub symptom: Symptom,
    pub aftermath: Aftermath,
    pub count: usize,
}

pub struct Tracker<'a, 'b> {
    triage: &'a mut Triage<'b>,
    /// Each but `Screen` is dropped once it has shown something.
    oracles: Vec<Oracle>,
    barred: &'a [Reach],
    /// Whether to go on after a difference that a user would see.
    goes_on: bool,
    pub found: Vec<Occurrence>,
    /// The entries of the sequences that were not sent.
    withheld: BTreeSet<String>,
    /// The offset from which nothing was compared.
    stopped_at: Option<usize>,
    returns: usize,
    segments: usize,
}

impl Occurrence {
    fn is_seen(&self) -> bool {
        self.aftermath.lasts() || self.aftermath.stays
    }

    pub fn gravity(&self) -> (bool, bool) {
        (self.aftermath.lasts(), self.aftermath.stays)
    }

    fn aspects(&self) -> Aspects {
        self.symptom
            .evidence
            .as_ref()
            .map_or(Aspects::empty(), |it| it.expected.differences(&it.actual, it.seen))
    }

    fn is_like(&self, other: &Self) -> bool {
        (&self.culprit.ids, &self.cluster, self.symptom.kind, self.aspects())
            == (&other.culprit.ids, &other.cluster, other.symptom.kind, other.aspects())
    }
}

impl<'a, 'b> Tracker<'a, 'b> {
    pub fn new(
        triage: &'a mut Triage<'b>,
        oracles: Vec<Oracle>,
        barred: &'a [Reach],
        goes_on: bool,
    ) -> Self {
        let (found, withheld, stopped_at, returns, segments) = Default::default();
        Self { triage, oracles, barred, goes_on, found, withheld, stopped_at, returns, segments }
    }

    /// What it has not compared, in words.
    pub fn left_out(&self) -> impl Iterator<Item = String> + use<> {
        let why = if self.goes_on { "there were too many differences" } else { "--all goes on" };
        let rest = self.stopped_at.map(|offset| format!("all from byte {offset} on; {why}"));
        let ids = Vec::from_iter(self.withheld.iter().cloned()).join(", ");
        let withheld = (!ids.is_empty()).then(|| {
            format!("sequences that went wrong again and again, or that need --allow: {ids}")
        });
        rest.into_iter().chain(withheld)
    }

    pub fn take(&mut self, segment: &Segment) -> Outcome<()> {
        interrupt::check()?;
        self.found.iter_mut().for_each(|it| it.aftermath.follow(segment, None));
        let (mut reference, mut next) = (segment.start.clone(), 0);
        while next < segment.steps.len() && self.stopped_at.is_none() {
            interrupt::check()?;
            let is_library = self.triage.judge.runner().is_library();
            if self.returns == RETURNS[usize::from(is_library)]
                || (!self.goes_on && self.found.iter().any(Occurrence::is_seen))
            {
                self.stopped_at = Some(segment.steps[next].offset);
                break;
            }
            let head = self.head(&reference, segment.steps[next].offset == 0 && next == 0)?;
            let (window, steps) = self.window(head, segment, next);
            let departures = self.departures(window)?;
            let mut end = segment.steps.len();
            for (oracle, cut, stream) in departures {
                let (step, mut after) = (steps[cut - 1], reference.clone());
                after.play(segment.bytes_of(next..step + 1));
                self.note(oracle, stream, (segment, step), &after)?;
                if oracle == Oracle::Screen {
                    (end, self.returns) = (step + 1, self.returns + 1);
                }
            }
            reference.play(segment.bytes_of(next..end));
            reference.take_replies();
            next = end;
        }
        self.segments += 1;
        Ok(())
    }

    /// For each oracle that shows something: the cut, and the stream up to it.
    fn departures(&mut self, mut window: Window) -> Outcome<Vec<(Oracle, usize, Stream)>> {
        let looks =
            if window.can_be_followed(self.triage) { LOOKS_AT_A_LIBRARY } else { LOOKS_AT_A_TTY };
        let (looks, mut found) = (looks[self.segments.min(1)], Vec::new());
        for oracle in self.oracles.clone() {
            let is_screen = oracle == Oracle::Screen;
            let Some(cut) =
                window.first_departure(self.triage, oracle, if is_screen { looks } else { 1 })?
            else {
                continue;
            };
            found.push((oracle, cut, window.up_to(cut)));
            // The others would only see the same again.
            window.cuts.truncate(cut);
            self.oracles.retain(|it| is_screen || *it != oracle);
        }
        Ok(found)
    }

    /// What gives the target the reference's size and state. It leaves out what the target cannot be made to show.
    fn head(&mut self, reference: &Terminal, is_start: bool) -> Outcome<Stream> {
        let runner = self.triage.judge.runner();
        let size = if runner.is_library() { reference.size() } else { runner.size() };
        let stream = |bytes: Vec<u8>| Stream {
            size,
            bytes: [resize(size, reference.size()), bytes].concat(),
        };
        if is_start || !self.oracles.contains(&Oracle::Screen) {
            return Ok(stream(Vec::new()));
        }
        let whole = stream(restore(reference, |_, _| true));
        let Some(symptom) = self.triage.ask(Oracle::Screen, &whole, Start::Reset)? else {
            return Ok(whole);
        };
        let wrong = symptom
            .evidence
            .iter()
            .flat_map(|it| it.expected.differing_cells(&it.actual, it.seen).map(|it| it.0));
        let wrong = HashSet::<Point>::from_iter(wrong);
        let is_sound =
            |at, cell: &Cell| !wrong.contains(&at) && cell.chars().count() < 2 && !cell.is_tail();
        for head in [restore(reference, is_sound), restore(reference, |_, _| false)].map(stream) {
            if self.triage.ask(Oracle::Screen, &head, Start::Reset)?.is_none() {
                return Ok(head);
            }
        }
        Ok(stream(Vec::new()))
    }

    /// With the place in the segment of each step that is in it.
    fn window(&mut self, head: Stream, segment: &Segment, from: usize) -> (Window, Vec<usize>) {
        let (mut window, mut steps) =
            (Window { cuts: vec![head.bytes.len()], stream: head, waits: Vec::new() }, Vec::new());
        for (place, Step { piece, waits, .. }) in segment.steps.iter().enumerate().skip(from) {
            let bytes = &segment.bytes[piece.range.clone()];
            if self.withholds(piece, bytes) {
                self.withheld.extend(piece.ids.iter().cloned());
            } else {
                window.stream.bytes.extend(bytes);
                window.cuts.push(window.stream.bytes.len());
                steps.push(place);
            }
            window.waits.extend(waits.then_some(steps.len()));
        }
        (window, steps)
    }

    fn withholds(&self, piece: &Piece, bytes: &[u8]) -> bool {
        let entries = &self.triage.stage.program().catalogue().entries;
        let is_known = |it: &Occurrence| {
            it.count >= if it.is_seen() { REPEATS } else { 5 * REPEATS }
                && it.culprit.ids == piece.ids
                && it.stream.bytes.ends_with(bytes)
                // Letters and line feeds go wrong for what came before them.
                && (bytes.len() > 1 && !(piece.is_text && bytes.is_ascii()))
        };
        self.found.iter().any(is_known)
            || piece
                .ids
                .iter()
                .flat_map(|id| &entries[id].reaches)
                .any(|it| self.barred.contains(it))
    }

    /// `after` is the reference after the step.
    fn note(
        &mut self,
        oracle: Oracle,
        stream: Stream,
        (segment, step): (&Segment, usize),
        after: &Terminal,
    ) -> Outcome<()> {
        let Some(symptom) = self.triage.ask(oracle, &stream, Start::Reset)? else { return Ok(()) };
        let Step { piece, offset, .. } = &segment.steps[step];
        let mut aftermath = match symptom.kind {
            FindingKind::Reply => Aftermath::default(),
            _ => Aftermath::of(after, symptom.evidence.as_deref()),
        };
        aftermath.follow(segment, Some(step));
        let mut start = piece.clone();
        start.range.end = start
            .range
            .end
            .min(start.range.start + if piece.is_event { usize::MAX / 2 } else { SHOWN });
        let shown = Decoded::all(&segment.bytes, &[start]).remove(0);
        let cluster = if piece.is_text {
            first_cluster(segment.bytes_of(step..step + 1))
        } else {
            Vec::new()
        };
        let mut new = Occurrence {
            oracle,
            offset: *offset,
            culprit: piece.clone(),
            shown,
            cluster,
            stream,
            symptom,
            aftermath,
            count: 1,
        };
        match self.found.iter_mut().find(|it| it.is_like(&new)) {
            Some(known) => {
                known.count += 1;
                new.count = known.count;
                if new.gravity() > known.gravity() {
                    *known = new;
                }
            }
            None => self.found.push(new),
        }
        Ok(())
    }
}

fn resize(from: Size, to: Size) -> Vec<u8> {
    if from == to { Vec::new() } else { Part::Resize(to).to_bytes() }
}

/// The first cluster of several characters in a text.
fn first_cluster(text: &[u8]) -> Vec<u8> {
    let text = String::from_utf8_lossy(text);
    text.graphemes(true).find(|it| it.chars().count() > 1).map_or(Vec::new(), Vec::from)
}
