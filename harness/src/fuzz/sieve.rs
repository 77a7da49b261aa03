//! Takes out of a stream what may not be sent, and what would show an oracle something that is known.

use std::cell::RefCell;
use std::sync::Arc;

use vtproof_corpus::{Grammar, Stream};
use vtproof_emulator::{Call, Program, Terminal};
use vtproof_specs::Entry;

use super::gaps::{self, Gap};
use super::oracle::Oracle;
use super::settings::Settings;

pub struct Sieve {
    program: Arc<Program>,
    de_facto: bool,
    /// For each entry of the catalogue.
    rules: Vec<Rule>,
    has_unsafe: bool,
}

struct Rule {
    is_barred: bool,
    is_on_screen: bool,
    is_about_pictures: bool,
    /// The contexts in which its cases are de facto.
    unsettled: u64,
    gaps: Vec<Gap>,
}

/// A stream that has been through the sieve.
pub struct Sifted {
    pub stream: Stream,
    /// The reference after it.
    pub reference: Terminal,
    /// A number for each entry that it invokes, with the contexts and the branches taken.
    pub features: Vec<u64>,
}

impl Sieve {
    pub fn new(program: &Arc<Program>, grammar: &Grammar, settings: &Settings) -> Self {
        let (catalogue, on_screen) =
            (program.catalogue(), Vec::from_iter(grammar.screen_changing()));
        let unsettled = |entry: &Entry| {
            let names = entry.cases.iter().flat_map(|it| &it.contexts);
            let contexts = names
                .flat_map(|name| catalogue.contexts_named(name))
                .filter(|it| it.de_facto.is_some());
            // Text and addressing are how a stream leaves such a context.
            contexts
                .filter(|_| !grammar.is_plumbing(&entry.id))
                .fold(0, |all, it| all | Call::context(program, &it.id))
        };
        let rule = |entry: &Entry| Rule {
            is_barred: settings.bars(entry),
            is_on_screen: on_screen.contains(&&*entry.id),
            is_about_pictures: grammar.is_about_pictures(&entry.id),
            unsettled: unsettled(entry),
            gaps: Vec::new(),
        };
        let rules = catalogue.entries.values().map(rule).collect();
        let has_unsafe = !settings.barred.is_empty();
        let mut sieve =
            Self { program: program.clone(), de_facto: settings.de_facto, rules, has_unsafe };
        settings.gaps.iter().for_each(|gap| sieve.add(gap.clone()));
        sieve
    }

    pub fn add(&mut self, gap: Gap) {
        self.has_unsafe |= gap.stops;
        self.rules[gap.entry].gaps.push(gap);
    }

    /// Whether an oracle may ever see an entry.
    pub fn lets_through(&self, oracle: Oracle, id: &str) -> bool {
        let rule = self.program.catalogue().entries.get_index_of(id).map(|it| &self.rules[it]);
        rule.is_some_and(|it| it.is_for(oracle) && !it.gaps.iter().any(Gap::is_whole))
    }

    pub fn without_unsafe(&self, stream: Stream) -> Stream {
        if !self.has_unsafe {
            return stream;
        }
        self.sift_by(&stream, |calls, earlier| calls.iter().all(|it| self.is_safe(it, earlier)))
            .stream
    }

    pub fn without_known(&self, oracle: Oracle, stream: &Stream) -> Sifted {
        let is_settled = |call: &Call| {
            let rule = &self.rules[call.entry];
            let is_open = call.is_de_facto || call.circumstances & rule.unsettled != 0;
            rule.is_for(oracle)
                && (rule.is_about_pictures || (!call.is_deviation && (self.de_facto || !is_open)))
        };
        self.sift_by(stream, |calls, earlier| {
            let is_known =
                |call: &Call| self.rules[call.entry].gaps.iter().any(|it| it.covers(call, earlier));
            calls.iter().all(|it| !self.rules[it.entry].is_barred && !is_known(it))
                && (!oracle.compares()
                    || ((self.de_facto || !calls.is_empty()) && calls.iter().all(is_settled)))
        })
    }

    fn is_safe(&self, call: &Call, earlier: &[usize]) -> bool {
        let rule = &self.rules[call.entry];
        !rule.is_barred && !rule.gaps.iter().any(|it| it.stops && it.covers(call, earlier))
    }

    fn sift_by(&self, stream: &Stream, admit: impl Fn(&[Call], &[usize]) -> bool) -> Sifted {
        let mut reference = Terminal::new(self.program.clone(), stream.size);
        let (earlier, mut features) =
            (RefCell::new(Vec::with_capacity(64)), Vec::with_capacity(64));
        let played = |calls: &[Call], branches: u64| {
            for Call { entry, circumstances, .. } in calls {
                earlier.borrow_mut().push(*entry);
                features.push(
                    branches.wrapping_mul(0x9e37_79b9_7f4a_7c15)
                        ^ circumstances & Call::CONTEXTS
                        ^ *entry as u64,
                );
            }
        };
        let bytes = gaps::play_admitted(
            &mut reference,
            &stream.bytes,
            |it| admit(it, &earlier.borrow()),
            played,
        );
        Sifted { stream: Stream { size: stream.size, bytes }, reference, features }
    }
}

impl Rule {
    fn is_for(&self, oracle: Oracle) -> bool {
        match self.is_about_pictures {
            true => oracle == Oracle::Picture,
            false => self.is_on_screen || !oracle.compares_screens(),
        }
    }
}
