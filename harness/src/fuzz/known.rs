//! What the cases of an entry show of a target: in which circumstances it goes wrong, and in which it does not.

use std::collections::{BTreeSet, HashMap};

use vtproof_corpus::{Case, Grammar, Script, Stage};
use vtproof_emulator::Call;
use vtproof_reports::{CaseResult, Verdict};

use super::gaps::{Gap, calls_of};

/// When shrunk streams have given an entry so many gaps, the next leave out where the cursor is; at twice as many, all else.
const PATIENCE: usize = 12;

/// A call that goes wrong, and the other entries that take part, but for text and addressing.
pub struct Fault {
    pub call: Call,
    pub before: BTreeSet<usize>,
    pub after: BTreeSet<usize>,
    /// Those before it that made one of its contexts hold. Any other way into the context would do.
    context_makers: BTreeSet<usize>,
}

#[derive(Default)]
pub struct Record {
    passes: Vec<u64>,
    faults: Vec<Fault>,
    is_lacking: bool,
    gaps_from_streams: usize,
}

/// Entries go by their places in the catalogue.
#[derive(Default)]
pub struct Known {
    pub records: HashMap<usize, Record>,
    /// Those whose cases have been looked at.
    pub studied: BTreeSet<usize>,
}

impl Fault {
    /// For the call at `place` among those of a case or a stream.
    pub fn new(stage: &Stage, grammar: &Grammar, calls: &[Call], place: usize) -> Self {
        let (call, entries) = (calls[place], &stage.program().catalogue().entries);
        let others = |calls: &[Call]| {
            let all = calls.iter().map(|it| it.entry);
            all.filter(|it| *it != call.entry && !grammar.is_plumbing(&entries[*it].id)).collect()
        };
        let contexts = call.circumstances & Call::CONTEXTS;
        let makes_one =
            |pair: &&[Call]| !pair[0].circumstances & pair[1].circumstances & contexts != 0;
        let context_makers =
            calls[..=place].windows(2).filter(makes_one).map(|it| it[0].entry).collect();
        Self {
            call,
            before: others(&calls[..place]),
            after: others(&calls[place..]),
            context_makers,
        }
    }

    fn others(&self) -> BTreeSet<usize> {
        &self.before | &self.after
    }
}

impl Record {
    /// Whether no further case can add to it.
    pub fn is_complete(&self) -> bool {
        self.is_lacking
    }

    /// Whether no case has shown the target to act on the entry, rightly or wrongly.
    pub fn is_blank(&self) -> bool {
        self.passes.is_empty() && self.faults.is_empty()
    }

    /// Takes an entry's cases in their order.
    pub fn note(
        &mut self,
        stage: &Stage,
        grammar: &Grammar,
        case: &Case,
        result: &CaseResult,
        is_witness: bool,
    ) {
        let Script { backdrop, given, send, then } = &case.script;
        let mut terminal = stage.play(&Script { backdrop: backdrop.clone(), ..Script::default() });
        let [given, send, then] = [given, send, then].map(|it| calls_of(&mut terminal, it));
        let entry = stage.program().catalogue().entries.get_index_of(&case.entry);
        let own = send.iter().position(|it| Some(it.entry) == entry).map(|it| given.len() + it);
        let calls = [given, send, then].concat();
        let is_declared = case.deviation.is_some() || calls.iter().any(|it| it.is_deviation);
        match (result.verdict, own) {
            _ if result.intermittent.is_some() => {}
            (Verdict::Unsupported | Verdict::Blocked | Verdict::Skipped, _) if is_witness => {
                self.is_lacking = true
            }
            (Verdict::Pass, Some(own)) if !result.idle => {
                self.passes.push(calls[own].circumstances)
            }
            (Verdict::Pass | Verdict::Unobservable | Verdict::Blocked | Verdict::Skipped, _) => {}
            (_, Some(own)) if !is_declared => {
                self.faults.push(Fault::new(stage, grammar, &calls, own))
            }
            _ => {}
        }
    }

    /// What to leave out for the faults that its cases show.
    pub fn gaps(&self, entry: usize) -> Vec<Gap> {
        if self.is_lacking || (self.passes.is_empty() && !self.faults.is_empty()) {
            return vec![Gap::whole(entry)];
        }
        let mut gaps: Vec<Gap> = Vec::new();
        for fault in &self.faults {
            let earlier = Vec::from_iter(fault.before.iter().copied());
            if !gaps.iter().any(|it| it.covers(&fault.call, &earlier)) {
                gaps.push(self.gap(fault));
            }
        }
        gaps
    }

    /// The fewest circumstances of a fault that no passing case has too. Where one has them all, it
    /// must be the entries before it that make the difference.
    fn gap(&self, Fault { call, before, context_makers, .. }: &Fault) -> Gap {
        let sets_apart = |wanted: u64| self.passes.iter().all(|it| it & wanted != wanted);
        let mut gap = Gap { circumstances: call.circumstances, ..Gap::whole(call.entry) };
        if sets_apart(gap.circumstances) && !self.passes.is_empty() {
            // The lowest bits, which say where the cursor is, are the least likely to matter.
            let fewer = |kept: u64, bit: u32| {
                Some(kept & !(1u64 << bit)).filter(|it| sets_apart(*it)).unwrap_or(kept)
            };
            gap.circumstances = (0..64).fold(gap.circumstances, fewer);
        } else if !before.is_empty() {
            gap.after = before.difference(context_makers).copied().collect();
            gap.circumstances &= !Call::PLACES;
        }
        gap
    }

    /// What to leave out for the fault of a shrunk stream. It grows while the same entry keeps going wrong.
    pub fn gap_from_stream(&mut self, fault: &Fault, is_plumbing: bool) -> Gap {
        self.gaps_from_streams += 1;
        let mut gap = self.gap(fault);
        if !fault.before.is_empty() {
            gap.after = fault.before.iter().copied().collect();
            gap.circumstances = fault.call.circumstances & (Call::CONTEXTS | Call::HUGE);
        }
        match self.gaps_from_streams / PATIENCE {
            0 => {}
            _ if is_plumbing => {}
            1 => gap.circumstances &= !Call::PLACES,
            _ => {
                (gap.circumstances, gap.after) =
                    (gap.circumstances & (Call::CONTEXTS | Call::HUGE), Vec::new())
            }
        }
        gap
    }

    /// Whether cases with the same entries go wrong, and it has all that those have in common.
    pub fn shows(&self, fault: &Fault) -> bool {
        let alike = self.faults.iter().filter(|it| it.others() == fault.others());
        let common = alike
            .map(|it| it.call.circumstances & !(Call::PLACES | Call::ORDINARY))
            .reduce(|a, b| a & b);
        common.is_some_and(|it| fault.call.circumstances & it == it)
    }
}
