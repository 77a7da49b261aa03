//! From a suspect stream to a finding: confirmed, shrunk, and not the same as an earlier one.

use std::collections::HashSet;
use std::time::Instant;

use vtproof_corpus::{Effort, Shrinker, Stage, Stream, cases_of};
use vtproof_emulator::Terminal;
use vtproof_reports::{
    Base64, Decoded, Finding, FindingKind, Report, Search, Verdict, printf_line,
};

use super::gaps::{self, Gap};
use super::oracle::{Examiner, Oracle, Symptom};
use super::scan::Source;
use crate::judge::Judge;
use crate::model::{Failure, Outcome};

pub struct Triage<'a> {
    pub judge: Judge<'a>,
    pub stage: &'a Stage,
    pub search: Search,
    /// After this, shrinking makes do with what it has.
    deadline: Option<Instant>,
    /// The entries whose cases have been run.
    consulted: HashSet<String>,
}

impl<'a> Triage<'a> {
    pub fn new(
        judge: Judge<'a>,
        stage: &'a Stage,
        search: Search,
        deadline: Option<Instant>,
    ) -> Self {
        Self { judge, stage, search, deadline, consulted: HashSet::new() }
    }

    /// Looks into a suspect, and adds what it learns to the source's gaps.
    pub fn examine(
        &mut self,
        source: &mut Source,
        oracle: Oracle,
        stream: Stream,
    ) -> Outcome<Option<Finding>> {
        let Some(first) = self.ask(oracle, &stream)? else { return Ok(None) };
        let stops = first.kind.is_stop();
        // On a library, running an entry's cases is quicker than shrinking.
        if oracle.compares() && !stops && self.judge.runner().is_library() {
            self.consult(source, &stream)?;
        }
        let stream = if stops { stream } else { source.fair(oracle, stream) };
        let Some(kind) =
            (if stops { Some(first) } else { self.ask(oracle, &stream)? }).map(|it| it.kind)
        else {
            return Ok(None);
        };
        let is_fair =
            |stream: &Stream| kind.is_stop() || source.fair(oracle, stream.clone()) == *stream;
        let stream = self.shrink(source, oracle, stream, kind, is_fair)?;
        // What goes wrong in one write is not a fault of splitting, though splitting may hide it.
        let is_plainly_wrong = kind == FindingKind::Split
            && source.fair(Oracle::Screen, stream.clone()) == stream
            && self.ask(Oracle::Screen, &stream)?.is_some();
        let (oracle, kind) =
            if is_plainly_wrong { (Oracle::Screen, FindingKind::Screen) } else { (oracle, kind) };
        if oracle.compares() && !kind.is_stop() {
            self.consult(source, &stream)?;
            if source.fair(oracle, stream.clone()) != stream {
                return Ok(None);
            }
        }
        self.judge.runner().release();
        let Some(symptom) = self.ask(oracle, &stream)?.filter(|it| it.kind == kind) else {
            return Ok(None);
        };
        let (finding, gap) = self.describe(source, oracle, &stream, symptom);
        source.terms.gaps.push(gap);
        let is_wanted = finding.de_facto.is_none() || source.terms.de_facto;
        let is_new =
            !self.search.findings.iter().any(|earlier| same_cause(source, earlier, &finding));
        Ok((is_wanted && is_new).then_some(finding))
    }

    pub fn ask(&mut self, oracle: Oracle, stream: &Stream) -> Outcome<Option<Symptom>> {
        Examiner { program: self.stage.program(), runner: self.judge.runner() }
            .examine(oracle, stream)
    }

    pub fn shrink(
        &mut self,
        source: &Source,
        oracle: Oracle,
        stream: Stream,
        kind: FindingKind,
        is_fair: impl Fn(&Stream) -> bool,
    ) -> Outcome<Stream> {
        let (usual, deadline) = (self.stage.size(), self.deadline);
        let effort = if kind == FindingKind::Hang { Effort::Sequences } else { Effort::Full };
        let shows = |stream: &Stream| -> Outcome<bool> {
            Ok(deadline.is_none_or(|deadline| Instant::now() < deadline)
                && source.safe(stream.clone()) == *stream
                && is_fair(stream)
                && self.ask(oracle, stream)?.is_some_and(|symptom| symptom.kind == kind))
        };
        Shrinker::new(&source.program, &source.wild, stream, shows).shrink(effort, usual)
    }

    /// Runs the cases of a stream's entries, and makes a gap of each that does not pass.
    fn consult(&mut self, source: &mut Source, stream: &Stream) -> Outcome<()> {
        let (program, mut ids) = (source.program.clone(), Vec::new());
        gaps::walk(&program, stream, |moment| ids.extend(moment.piece.ids.clone()));
        ids.retain(|id| self.consulted.insert(id.clone()));
        for id in ids {
            let cases = cases_of(self.stage, &program.catalogue().entries[&id]);
            let mut results = Vec::new();
            for case in cases.map_err(|cause| Failure::Unavailable(cause.to_string()))? {
                let is_witness = results.is_empty();
                // A hang is for its own oracle to find, and the generator makes no surplus parameter.
                if case.id.ends_with("=huge") || case.id.ends_with("/extra") {
                    continue;
                }
                results.push(self.judge.case(&case, &results)?);
                let verdict = results.last().map_or(Verdict::Pass, |result| result.verdict);
                let (mut gap, mut is_declared) = (Gap::whole(&id), case.deviation.is_some());
                match verdict {
                    Verdict::Pass | Verdict::Unobservable => continue,
                    _ if is_witness => {}
                    Verdict::Blocked | Verdict::Skipped => continue,
                    _ => {
                        let script =
                            Stream { size: self.stage.size(), bytes: case.script.joined() };
                        gaps::walk(&program, &script, |moment| {
                            is_declared |= moment.piece.deviation.is_some();
                            if moment.piece.range.contains(&case.script.given.len()) {
                                gap = Gap::at(&id, moment);
                            }
                        });
                    }
                }
                let is_everything = gap.is_whole();
                if is_declared || (is_everything && !is_witness && source.wild.is_plumbing(&id)) {
                    continue;
                }
                if !source.terms.gaps.contains(&gap) {
                    source.terms.gaps.push(gap);
                }
                if !self.search.left_out.contains(&id) {
                    self.search.left_out.push(id.clone());
                }
                if is_everything {
                    break;
                }
            }
        }
        Ok(())
    }

    /// The entry to blame is the last that does more than place text or the cursor.
    pub fn describe(
        &self,
        source: &Source,
        oracle: Oracle,
        stream: &Stream,
        symptom: Symptom,
    ) -> (Finding, Gap) {
        let (mut finding, mut gap) = (Finding::default(), Gap::default());
        let is_plumbing = |id: &str| source.wild.is_plumbing(id);
        gaps::walk(&source.program, stream, |moment| {
            let piece = moment.piece;
            for id in &piece.ids {
                if gap.entry.is_empty() || is_plumbing(&gap.entry) || !is_plumbing(id) {
                    let after = finding
                        .entries
                        .iter()
                        .filter(|it| !is_plumbing(it) && *it != id)
                        .cloned()
                        .collect();
                    gap = Gap { after, stops: symptom.kind.is_stop(), ..Gap::at(id, moment) };
                }
                if !finding.entries.contains(id) {
                    finding.entries.push(id.clone());
                }
            }
            let unknown = piece
                .ids
                .is_empty()
                .then(|| "The documents do not know one of its sequences.".into());
            let of_context = || moment.contexts().find_map(|context| context.de_facto.clone());
            let why =
                finding.de_facto.take().or(piece.de_facto.clone()).or(unknown).or_else(of_context);
            finding.de_facto = why.filter(|_| symptom.kind <= FindingKind::Reply);
        });
        let Search { target, version, profile, .. } = self.search.clone();
        (finding.format, finding.target, finding.version, finding.profile) =
            (Report::FORMAT, target, version, profile);
        (finding.kind, finding.reason, finding.evidence) =
            (symptom.kind, symptom.reason, symptom.evidence.map(Box::new));
        finding.entry = if gap.entry.is_empty() { "parser".into() } else { gap.entry.clone() };
        finding.size = [stream.size.rows(), stream.size.cols()];
        finding.reproduce = printf_line(&[b"\x1bc", &stream.bytes[..], oracle.epilogue()].concat());
        let pieces = Terminal::new(source.program.clone(), stream.size).explain(&stream.bytes);
        finding.decoded = Decoded::all(&stream.bytes, &pieces);
        finding.input = Base64(stream.bytes.clone());
        (finding, gap)
    }
}

/// Two findings of one kind have one cause if they go wrong at the same entry, or if one needs all
/// that the other needs.
pub fn same_cause(source: &Source, a: &Finding, b: &Finding) -> bool {
    let needs = |it: &'_ Finding| {
        Vec::from_iter(it.entries.iter().filter(|id| !source.wild.is_plumbing(id)).cloned())
    };
    let within = |a: &[String], b: &[String]| !a.is_empty() && a.iter().all(|id| b.contains(id));
    let (ours, theirs) = (needs(a), needs(b));
    let is_about_state = |it: &Finding| it.kind <= FindingKind::Split;
    (a.kind == b.kind || (is_about_state(a) && is_about_state(b)))
        && (a.entry == b.entry || within(&ours, &theirs) || within(&theirs, &ours))
}
