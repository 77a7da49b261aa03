//! Which entries change what a program shows. For each, a copy of the reference ignores it.

use std::collections::{HashMap, HashSet};

use vtproof_emulator::{Aspects, Piece, Terminal};

/// A copy that is still the same after so many bytes is given up, until the entry has been used twice as often.
const LIFETIME: usize = 1 << 20;
/// Raw bytes do not say when the program waited. So a copy is also compared after some runs of text: each of
/// the first few, and then one in so many.
const STRIDE: usize = 16;

#[derive(Default)]
pub struct Effects {
    shown: HashSet<String>,
    copies: HashMap<String, Without>,
}

struct Without {
    terminal: Terminal,
    bytes: usize,
    texts: usize,
    follows_text: bool,
}

impl Effects {
    pub fn shows(&self, entry: &str) -> bool {
        self.shown.contains(entry)
    }

    /// For the `count`th use of an entry, before it is taken.
    pub fn note_use(&mut self, id: &str, count: usize, piece: &Piece, before: &Terminal) {
        if piece.is_text && !self.shows(id) {
            self.shown.insert(id.into());
        } else if count.is_power_of_two()
            && !piece.is_event
            && !self.shows(id)
            && !self.copies.contains_key(id)
        {
            self.copies.insert(
                id.into(),
                Without { terminal: before.clone(), bytes: 0, texts: 0, follows_text: false },
            );
        }
    }

    pub fn take(&mut self, piece: &Piece, bytes: &[u8], before: &Terminal) {
        self.copies.retain(|id, copy| {
            let is_due = copy.follows_text && (copy.texts < STRIDE || copy.texts % STRIDE == 0);
            if is_due && looks_different(before, &copy.terminal, Aspects::CURSOR) {
                self.shown.insert(id.clone());
                return false;
            }
            copy.terminal.feed_without(bytes, id);
            copy.terminal.take_replies();
            (copy.bytes, copy.texts, copy.follows_text) =
                (copy.bytes + bytes.len(), copy.texts + usize::from(piece.is_text), piece.is_text);
            copy.bytes < LIFETIME
        });
    }

    /// For a screen that the user had time to see.
    pub fn compare(&mut self, terminal: &Terminal) {
        let differing = self
            .copies
            .extract_if(|_, copy| looks_different(terminal, &copy.terminal, Aspects::empty()));
        self.shown.extend(differing.map(|it| it.0));
    }
}

/// A link looks like its text.
fn looks_different(a: &Terminal, b: &Terminal, but_for: Aspects) -> bool {
    !a.screen().differences(&b.screen(), Aspects::all() - Aspects::LINK - but_for).is_empty()
        || a.pictures() != b.pictures()
}
