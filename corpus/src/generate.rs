//! Random streams, made from whatever entries the catalogue has.

use std::collections::HashMap;

use arbitrary::Unstructured;
use vtproof_emulator::{Aspects, Pictures, Size};
use vtproof_specs::syntax::{Introducer, Shape};
use vtproof_specs::{Action, Entry, Event};

use crate::dice::Dice;
use crate::{Stage, example, malformed};

const SEQUENCES: std::ops::RangeInclusive<usize> = 25..=32;
const HUGE: &[u32] = &[255, 256, 32767, 32768, 65535, 65536, 0x7fff_ffff, 0x8000_0000, u32::MAX];
const LETTERS: &[u8] = b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 #";

/// Bytes for a screen of some size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stream {
    pub size: Size,
    pub bytes: Vec<u8>,
}

/// What kind of stream to make.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Recipe {
    /// The screen; a small one, if none is given.
    pub size: Option<Size>,
    /// Whether to use huge counts, and to damage the sequences.
    pub malformed: bool,
    /// Whether to resize the window now and then, to between half and one and a half times its size.
    pub resizes: bool,
    /// Whether to put commands for pictures among the sequences.
    pub pictures: bool,
}

/// The ways to spell a profile's entries.
#[derive(Clone, Debug)]
pub struct Grammar {
    pub(crate) rules: Vec<Rule>,
    /// The index of each rule, repeated by its weight.
    weighted_rules: Vec<usize>,
    /// The rule that examples use most, which in practice addresses the cursor.
    pub(crate) cursor_rule: Option<usize>,
}

#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub id: String,
    pub shapes: Vec<Shape>,
    /// For each shape and each of its parameters, the values that the entry lists.
    listed: Vec<Vec<Vec<u16>>>,
    is_mode: bool,
    /// How its examples spell it.
    pub samples: Vec<Vec<u8>>,
    changes_screen: bool,
    is_about_pictures: bool,
    weight: usize,
}

impl Grammar {
    /// The grammar of all that a host may send on a stage.
    pub fn new(stage: &Stage) -> Self {
        let mut uses: HashMap<String, usize> = HashMap::new();
        let mut rules: Vec<_> = stage
            .program()
            .entries()
            .filter(|entry| !entry.is_event())
            .map(|entry| Rule::new(stage, entry, &mut uses))
            .collect();
        rules.retain(|rule| !rule.shapes.is_empty() || !rule.samples.is_empty());
        let uses = |rule: &Rule| uses.get(&rule.id).copied().unwrap_or(0);
        rules.iter_mut().for_each(|rule| rule.weight += uses(rule).min(24) / 2);
        let sequences = (0..rules.len()).filter(|at| !rules[*at].shapes.is_empty());
        let cursor_rule = sequences.max_by_key(|at| uses(&rules[*at]));
        Self { rules, weighted_rules: Vec::new(), cursor_rule }.restricted(|_| true)
    }

    /// The same, with only the entries whose id is to be kept.
    pub fn restricted(mut self, keep: impl Fn(&str) -> bool) -> Self {
        self.restrict(keep);
        self
    }

    /// As [`Grammar::restricted`], in place.
    pub fn restrict(&mut self, keep: impl Fn(&str) -> bool) {
        let kept = self.rules.iter().enumerate().filter(|(_, rule)| keep(&rule.id));
        self.weighted_rules =
            kept.flat_map(|(at, rule)| std::iter::repeat_n(at, rule.weight)).collect();
    }

    /// The entries that have an example in which they change the cells or the cursor.
    pub fn screen_changing(&self) -> impl Iterator<Item = &str> {
        self.rules.iter().filter(|rule| rule.changes_screen).map(|rule| rule.id.as_str())
    }

    /// Whether an entry has examples with pictures. What it does to the cursor depends on the size of a cell.
    pub fn is_about_pictures(&self, id: &str) -> bool {
        self.rules.iter().any(|rule| rule.is_about_pictures && rule.id == id)
    }

    /// Whether an entry is plain text or cursor addressing, which streams use only for set-up.
    pub fn is_plumbing(&self, id: &str) -> bool {
        let is_plain_text =
            |rule: &Rule| rule.shapes.is_empty() && rule.samples.iter().all(|it| it.is_ascii());
        let mut rules = self.rules.iter().enumerate();
        rules.any(|(at, rule)| {
            rule.id == id && (Some(at) == self.cursor_rule || is_plain_text(rule))
        })
    }

    /// Spellings for a fuzzer's dictionary, with the id of each.
    pub fn words(&self) -> impl Iterator<Item = (&str, Vec<u8>)> {
        self.rules.iter().flat_map(|rule| {
            let bare = rule.shapes.first().map(|shape| shape.encode(&[], b""));
            bare.into_iter()
                .chain(rule.samples.iter().take(2).cloned())
                .map(|word| (rule.id.as_str(), word))
        })
    }

    /// The stream for one run of a seeded search.
    pub fn seeded(&self, seed: u64, run: u64, recipe: Recipe) -> Stream {
        let mut entropy = [0; 768];
        fastrand::Rng::with_seed(fastrand::Rng::with_seed(seed).u64(..) ^ run).fill(&mut entropy);
        self.generate(&mut Unstructured::new(&entropy), recipe)
    }

    /// A stream from fuzzer input. Each draws on a few entries only, so that rare pairs meet.
    pub fn generate(&self, input: &mut Unstructured, recipe: Recipe) -> Stream {
        let dice = &mut Dice(input);
        let small = Size::new(
            *dice.pick(&[1, 2, 3, 4, 5, 5, 6, 7, 9]),
            *dice.pick(&[2, 3, 5, 7, 8, 9, 10, 12, 17, 20]),
        );
        let size = recipe.size.or(small.ok()).unwrap_or(Size::DEFAULT);
        let mut bytes = Vec::with_capacity(512);
        let count = if self.weighted_rules.is_empty() { 0 } else { 2 + dice.below(14) };
        let chosen: Vec<usize> =
            (0..count).map(|_| *dice.pick(&self.weighted_rules)).chain(self.cursor_rule).collect();
        let drawing = self
            .weighted_rules
            .iter()
            .filter(|at| recipe.pictures && self.rules[**at].is_about_pictures);
        let drawing = Vec::from_iter(drawing.copied());
        if dice.below(2) == 1 {
            bytes.extend(
                (1..size.rows() * size.cols())
                    .map(|at| LETTERS[(at * at / 3 + at) % (LETTERS.len() - 3)]),
            );
        }
        for _ in 0..SEQUENCES.start() + dice.below(SEQUENCES.count()) {
            let start = bytes.len();
            if !chosen.is_empty() && !dice.0.is_empty() {
                self.rules[*dice.pick(&chosen)].spell(dice, size, recipe.malformed, &mut bytes);
            }
            if !drawing.is_empty() && dice.below(4) == 1 {
                self.rules[*dice.pick(&drawing)].spell(dice, size, recipe.malformed, &mut bytes);
            }
            if recipe.malformed && dice.below(5) == 1 {
                malformed::damage(dice, &mut bytes, start);
            }
            if recipe.resizes && dice.below(8) == 1 {
                let [rows, cols] =
                    [size.rows(), size.cols()].map(|side| Some(side / 2 + 2 + dice.below(side)));
                bytes.extend(Event::from(Action::Resize { rows, cols }).to_bytes());
            }
            if dice.below(5) >= 3 {
                let (from, length) =
                    (dice.below(LETTERS.len()), *dice.pick(&[1, 1, 2, 3, 5, size.cols() + 1]));
                bytes.extend(LETTERS.iter().cycle().skip(from).take(length));
            }
        }
        Stream { size, bytes }
    }
}

impl Rule {
    fn new(stage: &Stage, entry: &Entry, uses: &mut HashMap<String, usize>) -> Self {
        let (mut samples, mut changes_screen) = (Vec::new(), false);
        let is_about_pictures =
            entry.examples.iter().any(|it| it.state.contains_key(Pictures::STATE));
        let longest = if is_about_pictures { 400 } else { 100 };
        for script in entry.examples.iter().filter(|it| it.deviation.is_none()).map(example::script)
        {
            let (played, joined) = (stage.explain(&script), script.joined());
            for id in played.entries.iter().filter(|id| **id != entry.id) {
                *uses.entry(id.clone()).or_default() += 1;
            }
            let own = played.pieces.iter().filter(|piece| piece.ids.contains(&entry.id));
            samples.extend(
                own.map(|piece| joined[piece.range.clone()].to_vec())
                    .filter(|it| it.len() < longest),
            );
            let without = stage.play_without(&script, &entry.id).screen();
            changes_screen |=
                !played.terminal.screen().differences(&without, Aspects::all()).is_empty();
        }
        samples.sort();
        samples.dedup();
        let is_text = entry.shape().introducer == Introducer::Text;
        let is_run = entry.effect.is_some() || entry.mode.is_some();
        let shapes: Vec<_> = entry.shapes().filter(|_| is_run && !is_text).cloned().collect();
        let values = |name: &str| {
            entry.params.get(name).map(|param| param.values.clone()).unwrap_or_default()
        };
        let listed = shapes.iter().map(|shape| shape.params().map(values).collect()).collect();
        let weight = match (is_text, changes_screen, entry.cases.is_some()) {
            (true, ..) | (_, true, true) => 16,
            (_, true, false) => 3,
            _ => 1,
        };
        let (id, is_mode) = (entry.id.clone(), entry.mode.is_some());
        Self {
            id,
            shapes,
            listed,
            is_mode,
            samples,
            is_about_pictures,
            changes_screen: changes_screen || is_text,
            weight,
        }
    }

    fn spell(&self, dice: &mut Dice, size: Size, with_huge: bool, out: &mut Vec<u8>) {
        let at = dice.below(self.shapes.len().max(1));
        let takes_text =
            |shape: &&Shape| shape.payload.as_ref().is_some_and(|it| it.param.is_some());
        let generated = self
            .shapes
            .get(at)
            .filter(|shape| self.samples.is_empty() || (!takes_text(shape) && dice.below(5) > 0));
        let Some(shape) = generated else { return out.extend(dice.pick(&self.samples)) };
        let values: Vec<_> =
            self.listed[at].iter().map(|listed| value(dice, listed, size, with_huge)).collect();
        out.extend(shape.encode(&values, b"text"));
        if let (true, 0, Some(last)) = (self.is_mode, dice.below(3), out.last_mut()) {
            *last = b'l';
        }
    }
}

fn value(dice: &mut Dice, listed: &[u16], size: Size, with_huge: bool) -> Option<u32> {
    let (rows, cols) = (size.rows() as u32, size.cols() as u32);
    Some(match dice.below(16) {
        0 | 1 => return None,
        2 | 3 if with_huge => *dice.pick(HUGE),
        ..14 if !listed.is_empty() => (*dice.pick(listed)).into(),
        ..7 => dice.below(5) as u32,
        7..10 => 1 + dice.below(size.rows()) as u32,
        10..12 => 1 + dice.below(size.cols()) as u32,
        _ => *dice.pick(&[rows - 1, rows, rows + 1, cols - 1, cols, cols + 1, 999]),
    })
}
