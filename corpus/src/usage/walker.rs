//! Goes through a stream of any length, piece by piece.

use vtproof_emulator::{Piece, Terminal};

/// An unfinished piece is held back up to this length. Of a longer one, only the end is shown.
const KEPT: usize = 2 << 20;

/// It is given a stream in parts, which may end anywhere.
pub struct Walker {
    /// It finds the pieces of a part.
    ahead: Terminal,
    /// It is before the piece that is visited, or within it if that is very long.
    behind: Terminal,
    unfinished: Vec<u8>,
}

impl Walker {
    /// Starts with this terminal.
    pub fn new(terminal: Terminal) -> Self {
        Self { ahead: terminal.clone(), behind: terminal, unfinished: Vec::new() }
    }

    /// Shows `visit` each piece that ends within these bytes, with its own bytes and the terminal before it.
    pub fn take(&mut self, bytes: &[u8], mut visit: impl FnMut(&Piece, &[u8], &Terminal)) {
        let pieces = self.ahead.explain(bytes);
        for (place, piece) in (1..).zip(&pieces) {
            self.unfinished.extend(&bytes[piece.range.clone()]);
            if place < pieces.len() || self.ahead.is_idle() {
                visit(piece, &self.unfinished, &self.behind);
            } else if self.unfinished.len() < KEPT {
                break;
            }
            self.behind.play(&self.unfinished);
            self.unfinished.clear();
        }
        self.ahead.take_replies();
        self.behind.take_replies();
    }

    /// The terminal after the last whole piece.
    pub fn terminal(&self) -> &Terminal {
        &self.behind
    }
}
