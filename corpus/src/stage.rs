//! The reference terminal on which cases are worked out, and the text that fills their screen.

use std::sync::{Arc, OnceLock};

use vtproof_emulator::{Piece, Program, Size, Terminal};
use vtproof_specs::Entry;

use crate::{Flow, Script};

/// Printable characters that need no escaping in a quoted `printf` format.
const GLYPHS: &[u8] =
    b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789$&()*+,-/:;<=>?[]^{|}~";

/// A profile at one screen size.
#[derive(Clone, Debug)]
pub struct Stage {
    blank: Terminal,
    prelude: Vec<u8>,
    /// With every row filled, and the entries that did that.
    filled: OnceLock<(Terminal, Vec<String>)>,
    /// For each entry of the catalogue; nothing, where the profile lacks it.
    flows: OnceLock<Arc<[Option<Flow>]>>,
    at_usual_size: OnceLock<Arc<Self>>,
}

/// What a script does on the reference.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Invocation {
    /// The reference afterwards.
    pub terminal: Terminal,
    /// The pieces of `given`, `send` and `then`, placed as if the three were joined.
    pub pieces: Vec<Piece>,
    /// Every entry that it invokes, once, in order.
    pub entries: Vec<String>,
}

impl Stage {
    /// A stage for one profile and size.
    pub fn new(program: Arc<Program>, size: Size) -> Self {
        let (prelude, filled, flows, at_usual_size) = Default::default();
        Self { blank: Terminal::new(program, size), prelude, filled, flows, at_usual_size }
    }

    /// The same, for a terminal that must be put into the profile before each script.
    pub fn entered(self) -> Self {
        let program = self.program();
        Self { prelude: program.catalogue().profiles[program.profile()].enter.to_vec(), ..self }
    }

    /// The same, with another value in a variable at the start.
    pub(crate) fn setting(&self, variable: &str, value: i32) -> Self {
        let mut stage = Self { filled: OnceLock::new(), ..self.clone() };
        stage.blank.set(variable, value);
        stage
    }

    pub(crate) fn at_usual_size(&self) -> &Self {
        if self.size() == Size::DEFAULT {
            return self;
        }
        self.at_usual_size.get_or_init(|| Self::new(self.program().clone(), Size::DEFAULT).into())
    }

    /// Its profile's program.
    pub fn program(&self) -> &Arc<Program> {
        self.blank.program()
    }

    /// The reference before any script.
    pub fn blank(&self) -> &Terminal {
        &self.blank
    }

    /// Its screen's size.
    pub fn size(&self) -> Size {
        self.blank.size()
    }

    /// All of a script's bytes.
    pub fn bytes(&self, script: &Script) -> Vec<u8> {
        [self.prelude.clone(), backdrop(self.size(), &script.backdrop), script.joined()].concat()
    }

    /// The reference after a script.
    pub fn play(&self, script: &Script) -> Terminal {
        let mut terminal = self.with_backdrop(script);
        terminal.play(&script.joined());
        terminal
    }

    /// As [`Stage::play`], with a new write at each of these places in `send`.
    #[doc(hidden)]
    pub fn play_cut(&self, script: &Script, cuts: &[usize]) -> Terminal {
        let (mut terminal, bytes, mut start) = (self.with_backdrop(script), script.joined(), 0);
        for end in cuts.iter().map(|at| script.given.len() + at).chain([bytes.len()]) {
            terminal.play(&bytes[std::mem::replace(&mut start, end)..end]);
        }
        terminal
    }

    /// As [`Stage::play`], on a reference that ignores one entry.
    pub fn play_without(&self, script: &Script, id: &str) -> Terminal {
        self.play_without_all(script, &[id])
    }

    /// As [`Stage::play`], on a reference that ignores these entries.
    pub fn play_without_all(&self, script: &Script, ids: &[&str]) -> Terminal {
        let mut terminal = self.with_backdrop(script);
        terminal.feed_without_all(&script.joined(), ids);
        terminal
    }

    /// As [`Stage::play`], with what the script invoked.
    pub fn explain(&self, script: &Script) -> Invocation {
        let mut terminal = self.with_backdrop(script);
        let pieces = terminal.explain(&script.joined());
        let filled = if script.backdrop.is_empty() { &[][..] } else { &self.filled().1 };
        Invocation { entries: distinct_ids(filled.to_vec(), &pieces), terminal, pieces }
    }

    pub(crate) fn flow(&self, entry: &Entry) -> Option<&Flow> {
        self.flows()[self.program().catalogue().entries.get_index_of(&entry.id)?].as_ref()
    }

    /// The entries of the profile whose flows fit.
    pub(crate) fn entries_where(
        &self,
        fits: impl Fn(&Flow) -> bool,
    ) -> impl Iterator<Item = &Entry> {
        let all = self.program().catalogue().entries.values().zip(self.flows());
        all.filter(move |(_, flow)| flow.as_ref().is_some_and(&fits)).map(|(entry, _)| entry)
    }

    /// The entry that saves a group and does least besides.
    pub(crate) fn saver(&self, group: &str) -> Option<&Entry> {
        let savers = self.entries_where(|it| it.saves.contains(group));
        savers.min_by_key(|it| self.flow(it).map(|it| it.uses.len() + it.writes.len()))
    }

    fn flows(&self) -> &[Option<Flow>] {
        self.flows.get_or_init(|| {
            let (catalogue, profile) = (self.program().catalogue(), self.program().profile());
            let all = catalogue.entries.values().zip(Flow::of_entries(catalogue));
            all.map(|(entry, flow)| catalogue.distance(entry, profile).map(|_| flow)).collect()
        })
    }

    fn filled(&self) -> &(Terminal, Vec<String>) {
        self.filled.get_or_init(|| {
            let (mut terminal, rows) = (self.blank.clone(), Vec::from_iter(0..self.size().rows()));
            let entries =
                distinct_ids(Vec::new(), &terminal.explain(&backdrop(self.size(), &rows)));
            (terminal, entries)
        })
    }

    fn with_backdrop(&self, script: &Script) -> Terminal {
        if script.backdrop.len() == self.size().rows() {
            return self.filled().0.clone();
        }
        let mut terminal = self.blank.clone();
        terminal.feed(&backdrop(self.size(), &script.backdrop));
        terminal
    }
}

impl Invocation {
    /// Whether the profile knows every sequence.
    pub fn is_understood(&self) -> bool {
        self.pieces.iter().all(|piece| piece.is_text || piece.is_event || !piece.ids.is_empty())
    }
}

fn distinct_ids(mut ids: Vec<String>, pieces: &[Piece]) -> Vec<String> {
    for id in pieces.iter().flat_map(|piece| &piece.ids) {
        if !ids.contains(id) {
            ids.push(id.clone());
        }
    }
    ids
}

/// Fills rows with text that has no period, so that a shift by any distance shows. The screen's last
/// cell stays blank: writing it would scroll a terminal that wraps at once.
fn backdrop(size: Size, rows: &[usize]) -> Vec<u8> {
    let mut bytes = Vec::new();
    for &row in rows {
        bytes.extend(format!("\x1b[{};1H", row + 1).bytes());
        let (mut noise, mut glyph) = (row as u32 + 1, row);
        for _ in usize::from(row + 1 == size.rows())..size.cols() {
            noise = noise.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            // Never a step of 0, so that neighbours differ.
            glyph = (glyph + 1 + (noise >> 16) as usize % (GLYPHS.len() - 1)) % GLYPHS.len();
            bytes.push(GLYPHS[glyph]);
        }
    }
    bytes
}
