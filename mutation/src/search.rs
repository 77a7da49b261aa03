//! Looks for an input that tells a mutant from the reference, by splicing the pieces of cases.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use fastrand::Rng;
use regex::bytes::Regex;
use vtproof_corpus::{Case, Flow, Script};
use vtproof_emulator::HistoryState;
use vtproof_specs::{Act, Event, Modifier};

use crate::mutant::Mutant;
use crate::suite::{Pair, Setting, Suite};

const NUMBERS: &[u32] = &[
    0, 1, 2, 3, 4, 5, 7, 8, 9, 10, 15, 16, 17, 23, 24, 25, 31, 32, 63, 64, 79, 80, 81, 99, 100,
    101, 126, 127, 128, 255, 256, 257, 258, 999,
];
/// So many cases give their pieces, of each kind of neighbour.
const DONORS: usize = 150;

type Pieces = Vec<Vec<u8>>;

pub struct Search<'a> {
    pair: &'a Pair,
    rng: Rng,
    /// Cases of the entries that the mutant touches.
    own: Vec<(Case, Pieces)>,
    /// The pieces of cases that write what those read, that read what they write, and of any.
    donors: [Vec<Pieces>; 3],
    states: Vec<String>,
}

impl<'a> Search<'a> {
    pub fn new(suite: &Suite, mutant: &Mutant, setting: &Setting, pair: &'a Pair) -> Self {
        let (touched, catalogue, mut rng) =
            (suite.touched_by(mutant), &suite.catalogue, Rng::with_seed(1));
        let named = |part: fn(&Flow) -> &BTreeSet<String>| {
            let all = touched.iter().flat_map(|it| part(&suite.flows[*it])).chain([&mutant.owner]);
            BTreeSet::from_iter(all.filter(|it| catalogue.variables.contains_key(*it)).cloned())
        };
        let (read, written) = (named(|it| &it.uses), named(|it| &it.writes));
        let mut cases_where = |fits: &dyn Fn(usize) -> bool| {
            let all = suite
                .profile(&setting.profile)
                .cases
                .iter()
                .filter(|it| it.1.last().is_some_and(|it| fits(*it)));
            let cut = |(case, _): &(Case, _)| (case.clone(), pieces(pair, &case.script));
            Vec::from_iter(rng.choose_multiple(all, DONORS).into_iter().map(cut))
        };
        let own = cases_where(&|it| touched.is_empty() || touched.contains(&it));
        let is_undoing = |it: &Flow| !it.resets.is_empty() || !it.restores.is_empty();
        let donors = [
            cases_where(&|it| !suite.flows[it].writes.is_disjoint(&read)),
            cases_where(&|it| {
                !suite.flows[it].uses.is_disjoint(&written) || is_undoing(&suite.flows[it])
            }),
            cases_where(&|_| true),
        ];
        let is_written =
            |it: &vtproof_specs::Mode| it.variable.as_ref().is_some_and(|it| written.contains(it));
        let modes =
            catalogue.entries.values().filter(|it| it.mode.as_ref().is_some_and(is_written));
        let states = modes.map(|it| &it.id).chain(catalogue.readings.keys()).cloned();
        let states = states.chain([HistoryState::Text.name().into()]).collect();
        Self {
            pair,
            rng,
            own,
            donors: donors.map(|it| it.into_iter().map(|it| it.1).collect()),
            states,
        }
    }

    /// The smallest input that was found, as a case.
    pub fn run(&mut self, tries: usize) -> Option<Case> {
        for _ in 0..tries {
            let (mut case, mut pieces) = self.rng.choice(&self.own)?.clone();
            (0..self.rng.usize(1..6)).for_each(|_| _ = self.alter(&mut pieces));
            pieces.extend(self.rng.bool().then(|| b"X".to_vec()));
            (case.states, case.cuts) = (self.states.clone(), Vec::new());
            if self.tells(&mut case, &pieces) {
                let backdrop = std::mem::take(&mut case.script.backdrop);
                if !self.tells(&mut case, &pieces) {
                    case.script.backdrop = backdrop;
                }
                case.script.send = self.shrink(&mut case, pieces).concat();
                case.id += &format!("/altered-{}", self.rng.u32(..));
                return Some(case);
            }
        }
        None
    }

    fn alter(&mut self, pieces: &mut Pieces) -> Option<()> {
        let (rng, length) = (&mut self.rng, pieces.len());
        match rng.usize(..8) {
            0 | 1 => change_number(rng.choice(pieces.iter_mut())?, rng),
            2 => change_event(rng.choice(pieces.iter_mut())?, rng),
            kind => {
                let donor = match kind {
                    3 => &rng.choice(&self.own)?.1,
                    _ => rng.choice(&self.donors[[0, 0, 1, 2][kind - 4]])?,
                };
                let part =
                    if rng.bool() { &donor[..] } else { std::slice::from_ref(rng.choice(donor)?) };
                let place = if kind == 6 { length } else { rng.usize(..=length) };
                pieces.splice(place..place, part.iter().cloned());
                Some(())
            }
        }
    }

    /// Makes the pieces all that the case sends.
    fn tells(&self, case: &mut Case, pieces: &Pieces) -> bool {
        case.script = Script {
            backdrop: std::mem::take(&mut case.script.backdrop),
            ..Script::of(pieces.concat())
        };
        self.pair.part_on(case)
    }

    fn shrink(&self, case: &mut Case, mut pieces: Pieces) -> Pieces {
        for place in (0..pieces.len()).rev().chain((0..pieces.len()).rev()) {
            let mut fewer = pieces.clone();
            if place < fewer.len() && !fewer.remove(place).is_empty() && self.tells(case, &fewer) {
                pieces = fewer;
            }
        }
        pieces
    }
}

fn pieces(pair: &Pair, script: &Script) -> Pieces {
    let bytes = script.joined();
    pair.reference.explain(script).pieces.into_iter().map(|it| bytes[it.range].to_vec()).collect()
}

fn change_number(piece: &mut Vec<u8>, rng: &mut Rng) -> Option<()> {
    static NUMBER: LazyLock<Regex> = LazyLock::new(|| Regex::new("[0-9]+").expect("it is valid"));
    // An event with a number changed may be none.
    let is_output = Event::among(piece).next().is_none();
    let found = rng.choice(Vec::from_iter(NUMBER.find_iter(piece).filter(|_| is_output)))?;
    let old: u32 = String::from_utf8_lossy(found.as_bytes()).parse().unwrap_or(0);
    let new = match rng.usize(..8) {
        0 => String::new(),
        1 | 2 => old.saturating_add(1).to_string(),
        3 => old.saturating_sub(1).to_string(),
        4 => old.saturating_add(256).to_string(),
        _ => rng.choice(NUMBERS)?.to_string(),
    };
    piece.splice(found.range(), new.bytes());
    Some(())
}

fn change_event(piece: &mut Vec<u8>, rng: &mut Rng) -> Option<()> {
    let mut event = Event::among(piece).next().filter(|it| !it.is_resize())?;
    event.held = Modifier::ALL.iter().copied().filter(|_| rng.usize(..4) == 0).collect();
    *piece = event.to_bytes();
    Some(())
}

/// As an example would write it.
pub fn written(Script { backdrop, send, .. }: &Script) -> String {
    let spell = |(_, act)| match act {
        Act::Output(bytes) => vtproof_reports::visible(bytes),
        Act::Event(event) => format!("<{event}>"),
    };
    let lead = if backdrop.is_empty() { "" } else { "on a screen full of text, " };
    Event::split(send).map(spell).fold(lead.into(), |all, part| all + &part)
}
