//! From a stream that showed a symptom to a finding: confirmed, shrunk, and not the same as an earlier one.

use std::collections::HashMap;
use std::time::Instant;

use vtproof_corpus::{Effort, Shrinker, Stage, Stream, cases_of};
use vtproof_emulator::{Call, Terminal};
use vtproof_reports::{CaseResult, Evidence, Finding, FindingKind, Intermittent, Search};

use super::describe::{blamed, describe, same_cause};
use super::gaps::{Gap, calls_of};
use super::known::{Fault, Known, Record};
use super::oracle::{Examiner, Oracle, Sighting, Symptom};
use super::scan::Source;
use crate::judge::{Judge, shown};
use crate::model::{Failure, Outcome, Start};
use crate::runner::Runner;

/// How often a stream is run once its symptom has failed to repeat.
const RUNS_TO_COUNT: usize = 5;

pub struct Triage<'a> {
    pub judge: Judge<'a, Runner>,
    pub stage: &'a Stage,
    pub search: Search,
    /// After this, shrinking makes do with what it has.
    deadline: Option<Instant>,
    known: Known,
    /// By their ids, the cases that need not be run.
    results: HashMap<String, CaseResult>,
    /// The last stream that showed a symptom, and the first that stopped the target.
    pub last_shown: Option<Sighting>,
    pub first_stop: Option<Sighting>,
}

impl<'a> Triage<'a> {
    pub fn new(
        judge: Judge<'a, Runner>,
        stage: &'a Stage,
        search: Search,
        deadline: Option<Instant>,
    ) -> Self {
        Self {
            judge,
            stage,
            search,
            deadline,
            known: Known::default(),
            results: HashMap::new(),
            last_shown: None,
            first_stop: None,
        }
    }

    /// Looks into a sighting. What is new joins the search's findings, and what is learned the
    /// source's gaps.
    pub fn examine(&mut self, source: &mut Source, sighting: Sighting) -> Outcome<()> {
        let is_stop = sighting.symptom.kind.is_stop();
        self.confirm_and_shrink(source, sighting)?;
        // A crash or a hang on the way to another kind of finding is a sighting of its own.
        if let Some(stop) = self.first_stop.take().filter(|_| !is_stop) {
            self.confirm_and_shrink(source, stop)?;
        }
        for incident in self.judge.take_incidents() {
            if let Some(stop) = Sighting::of_incident(incident, self.stage.size()) {
                self.keep_unconfirmed(source, stop)?;
            }
        }
        self.first_stop = None;
        Ok(())
    }

    fn confirm_and_shrink(&mut self, source: &mut Source, sighting: Sighting) -> Outcome<()> {
        let (oracle, seen) = (sighting.oracle, sighting.stream());
        let stops = sighting.symptom.kind.is_stop();
        // On a library, running an entry's cases is quicker than shrinking.
        if oracle.compares() && !stops && self.judge.runner().is_library() {
            self.learn_gaps(source, &seen)?;
        }
        let stream = if stops {
            source.sieve.without_unsafe(seen.clone())
        } else {
            source.sieve.without_known(oracle, &seen).stream
        };
        let kind = match self.ask(oracle, &stream, Start::Reset)? {
            Some(symptom) if symptom.kind.is_stop() == stops => symptom.kind,
            _ if stream == seen => return self.keep_unconfirmed(source, sighting),
            // It came of something that has since become known.
            _ => return Ok(()),
        };
        let is_clean = |source: &Source, oracle, stream: &Stream| {
            source.sieve.without_known(oracle, stream).stream == *stream
        };
        let is_allowed = |stream: &Stream| stops || is_clean(source, oracle, stream);
        let stream = self.shrink(source, oracle, stream, kind, is_allowed)?;
        // What goes wrong in one write is not a fault of splitting, though splitting may hide it.
        let is_plainly_wrong = kind == FindingKind::Split
            && is_clean(source, Oracle::Screen, &stream)
            && self.ask(Oracle::Screen, &stream, Start::Reset)?.is_some();
        let (oracle, kind) =
            if is_plainly_wrong { (Oracle::Screen, FindingKind::Screen) } else { (oracle, kind) };
        if oracle.compares() && !stops {
            self.learn_gaps(source, &stream)?;
            if !is_clean(source, oracle, &stream) {
                return Ok(());
            }
        }
        let shrunk = self.last_shown.take().filter(|it| it.stream() == stream);
        let Some(symptom) =
            self.ask(oracle, &stream, Start::NewInstance)?.filter(|it| it.kind == kind)
        else {
            return self.keep_unconfirmed(source, shrunk.unwrap_or(sighting));
        };
        if let Some(entry) = self.merely_lacks(&stream, &symptom).filter(|_| oracle.compares()) {
            source.add_gap(Gap::whole(entry));
            return Ok(());
        }
        let finding = describe(&self.search, source, oracle, &stream, symptom);
        let may_be_known = oracle.compares() && !stops;
        let is_known =
            may_be_known && self.shrinks_to_a_known_fault(source, oracle, &stream, kind)?;
        let is_accounted_for = (self.leave_out(source, &stream, stops) && may_be_known) || is_known;
        if !is_accounted_for && self.is_new(source, &finding) {
            self.search.findings.push(finding);
        }
        Ok(())
    }

    /// An entry that no case shows the target to have, if the symptom is what comes of ignoring it.
    fn merely_lacks(&self, stream: &Stream, symptom: &Symptom) -> Option<usize> {
        let Evidence { actual, seen, values, .. } = symptom.evidence.as_deref()?;
        let is_unseen = |entry: &usize| self.known.records.get(entry).is_some_and(Record::is_blank);
        let explains = |entry: &usize| {
            let mut ignoring = self.blank(stream);
            ignoring
                .feed_without(&stream.bytes, &self.stage.program().catalogue().entries[*entry].id);
            let replies = shown(&ignoring.take_replies());
            ignoring.screen().differences(actual, *seen).is_empty()
                && values.iter().all(|it| it.what == "reply" && it.actual == replies)
        };
        self.calls(stream).into_iter().rev().map(|it| it.entry).filter(is_unseen).find(explains)
    }

    fn keep_unconfirmed(&mut self, source: &Source, sighting: Sighting) -> Outcome<()> {
        let mut finding = self.unconfirmed(source, &sighting);
        if self.is_new(source, &finding) {
            self.count(&sighting, &mut finding)?;
            self.search.findings.push(finding);
        }
        Ok(())
    }

    /// The finding of a symptom that showed in one run and not in the next.
    pub fn unconfirmed(&self, source: &Source, sighting: &Sighting) -> Finding {
        let mut finding = describe(
            &self.search,
            source,
            sighting.oracle,
            &sighting.stream(),
            sighting.symptom.clone(),
        );
        let record = finding.intermittent.insert(Intermittent::default());
        (record.seen, record.runs) = (1, 2);
        record.stderr = Some(sighting.symptom.stderr.clone()).filter(|it| !it.is_empty());
        finding
    }

    /// Runs it a few more times, to say how often it shows.
    pub fn count(&mut self, sighting: &Sighting, finding: &mut Finding) -> Outcome<()> {
        while let Some(record) = finding.intermittent.as_mut().filter(|it| it.runs < RUNS_TO_COUNT)
        {
            let symptom = self.ask(sighting.oracle, &sighting.stream(), Start::Reset)?;
            record.seen += usize::from(symptom.is_some_and(|it| it.kind == finding.kind));
            record.runs += 1;
        }
        Ok(())
    }

    fn is_new(&self, source: &Source, finding: &Finding) -> bool {
        // A steady finding is worth more than an unconfirmed one of the same cause.
        let is_as_good =
            |earlier: &&Finding| earlier.intermittent.is_none() || finding.intermittent.is_some();
        (finding.de_facto.is_none() || source.settings().de_facto)
            && !self
                .search
                .findings
                .iter()
                .filter(is_as_good)
                .any(|it| same_cause(source, it, finding))
    }

    pub fn ask(
        &mut self,
        oracle: Oracle,
        stream: &Stream,
        start: Start,
    ) -> Outcome<Option<Symptom>> {
        let symptom = Examiner::new(self.stage.program(), self.judge.runner(), start)
            .examine(oracle, stream)?;
        if let Some(symptom) = &symptom {
            let sighting = self.last_shown.insert(Sighting::new(oracle, stream, symptom.clone()));
            if symptom.kind.is_stop() {
                self.first_stop.get_or_insert_with(|| sighting.clone());
            }
        }
        Ok(symptom)
    }

    pub fn shrink(
        &mut self,
        source: &Source,
        oracle: Oracle,
        stream: Stream,
        kind: FindingKind,
        is_allowed: impl Fn(&Stream) -> bool,
    ) -> Outcome<Stream> {
        let (usual, deadline) = (self.stage.size(), self.deadline);
        let effort = if kind == FindingKind::Hang { Effort::Sequences } else { Effort::Full };
        let shows = |stream: &Stream| -> Outcome<bool> {
            Ok(deadline.is_none_or(|deadline| Instant::now() < deadline)
                && source.sieve.without_unsafe(stream.clone()) == *stream
                && is_allowed(stream)
                && self
                    .ask(oracle, stream, Start::Reset)?
                    .is_some_and(|symptom| symptom.kind == kind))
        };
        Shrinker::new(&source.program, &source.all_entries, stream, shows).shrink(effort, usual)
    }

    /// A stream may have kept a sequence only because the rest alone would have been left out.
    fn shrinks_to_a_known_fault(
        &mut self,
        source: &Source,
        oracle: Oracle,
        stream: &Stream,
        kind: FindingKind,
    ) -> Outcome<bool> {
        let usual = self.stage.size();
        let shows = |stream: &Stream| -> Outcome<bool> {
            Ok(self.ask(oracle, stream, Start::Reset)?.is_some_and(|it| it.kind == kind))
        };
        let shrunk = Shrinker::new(&source.program, &source.all_entries, stream.clone(), shows)
            .shrink(Effort::Sequences, usual)?;
        Ok(source.sieve.without_known(oracle, &shrunk).stream != shrunk)
    }

    /// Makes a gap of a shrunk stream's fault. Says whether a check shows that fault, or xterm is declared to have it.
    fn leave_out(&mut self, source: &mut Source, stream: &Stream, stops: bool) -> bool {
        let calls = self.calls(stream);
        let Some(place) = blamed(source, &calls) else { return false };
        let fault_at = |place| Fault::new(self.stage, &source.all_entries, &calls, place);
        let is_shown = |place: usize| {
            self.known.records.get(&calls[place].entry).is_some_and(|it| it.shows(&fault_at(place)))
        };
        let pieces = self.blank(stream).explain(&stream.bytes);
        let is_accounted_for =
            (0..calls.len()).any(is_shown) || pieces.iter().any(|it| it.deviation.is_some());
        let (fault, entry) = (fault_at(place), calls[place].entry);
        let is_plumbing =
            source.all_entries.is_plumbing(&source.program.catalogue().entries[entry].id);
        let gap = self.known.records.entry(entry).or_default().gap_from_stream(&fault, is_plumbing);
        source.add_gap(Gap { stops, ..gap });
        is_accounted_for
    }

    fn blank(&self, stream: &Stream) -> Terminal {
        Terminal::new(self.stage.program().clone(), stream.size)
    }

    fn calls(&self, stream: &Stream) -> Vec<Call> {
        calls_of(&mut self.blank(stream), &stream.bytes)
    }

    /// Takes the verdicts of a finished check, and learns from them at once.
    pub fn take_results(&mut self, source: &mut Source, results: &[CaseResult]) -> Outcome<()> {
        self.results = results.iter().map(|it| (it.id.clone(), it.clone())).collect();
        let (entries, mut ids) = (
            &self.stage.program().catalogue().entries,
            Vec::from_iter(results.iter().map(|it| &it.entry)),
        );
        ids.dedup();
        ids.into_iter()
            .filter_map(|id| entries.get_index_of(id))
            .try_for_each(|it| self.learn(source, it))
    }

    fn learn_gaps(&mut self, source: &mut Source, stream: &Stream) -> Outcome<()> {
        self.calls(stream).into_iter().try_for_each(|it| self.learn(source, it.entry))
    }

    /// Makes gaps of what an entry's cases show. It runs those that have no result yet.
    fn learn(&mut self, source: &mut Source, place: usize) -> Outcome<()> {
        let entry = &self.stage.program().catalogue().entries[place];
        if entry.is_event() || !self.known.studied.insert(place) {
            return Ok(());
        }
        let cases =
            cases_of(self.stage, entry).map_err(|cause| Failure::Unavailable(cause.to_string()))?;
        let record: &mut Record = self.known.records.entry(place).or_default();
        // A hang is for its own oracle to find, and the generator makes no surplus parameter.
        let usual = cases.iter().filter(|it| {
            !it.has_huge_parameter() && !it.has_surplus_parameter() && it.cuts.is_empty()
        });
        for (number, case) in usual.enumerate() {
            let result =
                self.results.remove(&case.id).map_or_else(|| self.judge.verdict(case), Ok)?;
            record.note(self.stage, &source.all_entries, case, &result, number == 0);
            if record.is_complete() {
                break;
            }
        }
        record.gaps(place).into_iter().for_each(|gap| source.add_gap(gap));
        Ok(())
    }
}
