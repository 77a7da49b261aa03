//! Finds where a recording goes wrong on a target, and shrinks each place.

mod aftermath;
mod locate;
mod restore;
mod segment;
mod tracker;

use std::collections::HashSet;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::Serialize;
use vtproof_corpus::{Grammar, Part, Stage, Stream};
use vtproof_emulator::{Aspects, Program, Size, Terminal};
use vtproof_reports::{Choice, Decoded, Evidence, Finding, FindingKind, Search};

use self::segment::{Segment, Segments};
use self::tracker::{Occurrence, Tracker};
use crate::check::Check;
use crate::choices::{self, Work};
use crate::fuzz::{Oracle, Settings, Sighting, Source, Triage, describe, same_cause};
use crate::judge::{Context, Judge};
use crate::model::{Outcome, Start};
use crate::runner::Runner;
use crate::target::Target;

/// One way in which a recording goes wrong.
#[derive(Serialize, JsonSchema)]
pub struct Divergence {
    /// The target that parts from the reference.
    pub target: String,
    /// How many bytes of output come before it.
    pub offset: usize,
    /// The id of the entry at which it goes wrong.
    pub entry: String,
    /// Whether the difference is still there at the end.
    pub lasts: bool,
    /// Whether it is there while the program waits.
    pub stays: bool,
    /// How often it was met.
    pub count: usize,
    /// The first piece after which the target is not as it should be.
    pub piece: Decoded,
    /// The recording's own screens after that.
    pub screens: Option<Box<Evidence>>,
    /// The shrunk input, with both screens.
    pub finding: Finding,
}

pub struct Compared {
    /// The gravest first.
    pub divergences: Vec<Divergence>,
    /// How many bytes of output there are.
    pub length: usize,
    /// What was not compared, in words.
    pub left_out: Vec<String>,
}

/// How to compare a recording.
pub struct Diff<'a> {
    pub check: &'a Check,
    pub program: &'a Arc<Program>,
    pub oracles: Vec<Oracle>,
    pub size: Option<Size>,
    /// What the recording has.
    pub work: Work,
    pub goes_on: bool,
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

impl Diff<'_> {
    pub fn run(&self, target: Target, parts: impl Iterator<Item = Part>) -> Outcome<Compared> {
        let (target, mut left_out) = (Arc::new(target), Vec::new());
        let mut runner = Runner::start(target.clone(), &self.check.channels)?;
        let other_size = self.size.filter(|it| *it != runner.size() && !runner.is_library());
        let resizes = (self.work.resizes || other_size.is_some()) && runner.can_resize()?;
        let size = self.size.filter(|_| resizes || other_size.is_none()).unwrap_or(runner.size());
        left_out.extend(
            other_size
                .filter(|_| !resizes)
                .map(|made| format!("its size of {made}: the target keeps its own {size}")),
        );
        left_out.extend(
            (self.work.resizes && !resizes)
                .then(|| "its resizes: the target cannot be resized".into()),
        );
        left_out.extend(self.unseen(&mut runner)?);
        let chosen = choices::measure(self.program, &mut runner, Work { resizes, ..self.work })?;
        let program = &chosen.program;
        let stage = Stage::new(program.clone(), runner.size());
        let context = Context::new(&stage, &target, self.check.barred.clone());
        let mut search = Search::new(&target.name, program.profile(), 0);
        search.version = runner.version();
        let mut triage = Triage::new(Judge::new(&context, runner), &stage, search, None);
        let mut tracker =
            Tracker::new(&mut triage, self.oracles.clone(), &self.check.barred, self.goes_on);
        let parts = parts.filter(|it| resizes || !matches!(it, Part::Resize(_)));
        let mut segments = Segments::new(parts, Terminal::new(program.clone(), size));
        for (place, segment) in segments.by_ref().enumerate() {
            tracker.take(&segment)?;
            let own =
                chosen.choices.iter().filter(|it| place == 0 && !it.usual && matters(it, &segment));
            left_out.extend(own.map(|it| format!("what comes of the target's own choice, by which it is unlike xterm here. {}: {}", it.name, it.means.trim_end_matches('.'))));
        }
        left_out.extend(tracker.left_out());
        let unfinished = segments.read.saturating_sub(segments.taken);
        left_out.extend(
            (unfinished > 0).then(|| format!("{unfinished} bytes of a sequence that does not end")),
        );
        let found = tracker.found;
        let divergences = self.explain(&mut triage, found, &mut left_out)?;
        Ok(Compared { divergences, length: segments.read, left_out })
    }

    fn unseen(&self, runner: &mut Runner) -> Outcome<Option<String>> {
        let seen: Aspects = runner.channels().iter().map(|it| it.sees).collect();
        let mut names =
            Vec::from_iter((Aspects::all() - seen).names().iter().map(|it| it.replace('_', " ")));
        names.extend(
            (self.work.pictures && runner.picture_cell()?.is_none()).then(|| "pictures".into()),
        );
        Ok((!names.is_empty()).then(|| format!("what no channel sees: {}", names.join(", "))))
    }

    fn explain(
        &self,
        triage: &mut Triage,
        mut found: Vec<Occurrence>,
        left_out: &mut Vec<String>,
    ) -> Outcome<Vec<Divergence>> {
        let program = triage.stage.program().clone();
        let settings = Settings {
            barred: self.check.barred.iter().map(|it| it.name()).collect(),
            ..Settings::default()
        };
        let grammar = Grammar::new(&Stage::new(program.clone(), Size::DEFAULT));
        let (source, mut all) = (Source::new(program, grammar, settings), Vec::<Divergence>::new());
        found.sort_by_key(|it| {
            (std::cmp::Reverse(it.gravity()), it.symptom.kind == FindingKind::Reply, it.offset)
        });
        for it in found {
            let finding = shrunk(triage, &source, &it)?;
            if finding.kind == FindingKind::Reply && finding.de_facto.is_some() {
                left_out.push(format!(
                    "the replies from byte {} on: each terminal has its own answer to {}",
                    it.offset, it.shown.text
                ));
            } else if let Some(same) = all.iter_mut().find(|known| {
                known.entry == finding.entry && same_cause(&source, &known.finding, &finding)
            }) {
                same.count += it.count;
            } else {
                let Occurrence { offset, shown: piece, count, symptom, aftermath, .. } = it;
                let (lasts, stays) = (aftermath.lasts(), aftermath.stays);
                all.push(Divergence {
                    lasts,
                    stays,
                    count,
                    screens: symptom.evidence,
                    ..Divergence::of(finding, offset, piece)
                });
            }
        }
        // What showed on the way, and did not repeat.
        let screen = triage.last_shown.take().filter(|it| it.symptom.kind != FindingKind::Reply);
        if let Some(sighting) = triage.first_stop.take().or(screen).filter(|_| all.is_empty()) {
            let mut finding = triage.unconfirmed(&source, &sighting);
            triage.count(&sighting, &mut finding)?;
            let piece = finding
                .decoded
                .last()
                .cloned()
                .unwrap_or(Decoded { text: String::new(), ids: Vec::new() });
            let last = Terminal::new(source.program.clone(), sighting.stream().size)
                .explain(&finding.input.0)
                .pop();
            all.push(Divergence::of(finding, last.map_or(0, |it| it.range.start), piece));
        }
        Ok(all)
    }
}

/// Whether the usual option would show something else, at a wait or at the end.
fn matters(choice: &Choice, segment: &Segment) -> bool {
    let (mut own, mut usual) = (segment.start.clone(), segment.start.clone());
    let defined = &own.program().catalogue().choices[&choice.id];
    usual.set(&defined.variable, defined.options[0].value);
    segment.steps.split_inclusive(|it| it.waits).any(|steps| {
        let bytes =
            &segment.bytes[steps[0].piece.range.start..steps[steps.len() - 1].piece.range.end];
        [&mut own, &mut usual].into_iter().for_each(|it| it.play(bytes));
        own.screen() != usual.screen()
    })
}

impl Divergence {
    fn of(finding: Finding, offset: usize, piece: Decoded) -> Self {
        let (target, entry) = (finding.target.clone(), finding.entry.clone());
        Self {
            target,
            offset,
            entry,
            lasts: finding.kind.is_stop(),
            stays: false,
            count: 1,
            piece,
            screens: None,
            finding,
        }
    }
}

/// Without the function at which it parts, without all of its cluster, or with a function that the
/// recording does not have, what is left may show another fault.
fn shrunk(triage: &mut Triage, source: &Source, it: &Occurrence) -> Outcome<Finding> {
    let entries = |stream: &Stream| {
        let pieces = Terminal::new(source.program.clone(), stream.size).explain(&stream.bytes);
        HashSet::<String>::from_iter(pieces.into_iter().flat_map(|piece| piece.ids))
    };
    let original = entries(&it.stream);
    let has_culprit = |stream: &Stream| {
        let kept = entries(stream);
        (it.cluster.is_empty() || memchr::memmem::find(&stream.bytes, &it.cluster).is_some())
            && it.culprit.ids.iter().any(|id| kept.contains(id)) != it.culprit.ids.is_empty()
            && kept.difference(&original).all(|id| source.all_entries.is_plumbing(id))
    };
    let stream =
        triage.shrink(source, it.oracle, it.stream.clone(), it.symptom.kind, has_culprit)?;
    let Some(symptom) = triage.ask(it.oracle, &stream, Start::NewInstance)? else {
        let sighting = Sighting::new(it.oracle, &stream, it.symptom.clone());
        let mut finding = triage.unconfirmed(source, &sighting);
        return triage.count(&sighting, &mut finding).map(|()| finding);
    };
    Ok(describe(&triage.search, source, it.oracle, &stream, symptom))
}
