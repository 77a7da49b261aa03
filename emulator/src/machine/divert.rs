//! Input that goes to a variable instead of the screen, as in printer controller mode.

use std::sync::Arc;

use super::State;
use crate::parser::MAX_STRING;

#[derive(Clone, Debug)]
pub(crate) struct Diversion {
    into: usize,
    until: Arc<[Vec<u8>]>,
    /// Bytes that may yet turn out to be a terminator.
    held: Vec<u8>,
}

impl Diversion {
    pub fn new(into: usize, until: Arc<[Vec<u8>]>) -> Self {
        Self { into, until, held: Vec::new() }
    }
}

impl State {
    /// Takes bytes up to and including the terminator, and says how many.
    pub fn divert(&mut self, bytes: &[u8]) -> usize {
        let Some(Diversion { into, until, held }) = &mut self.diversion else { return 0 };
        let text = &mut self.values.texts[*into];
        for (taken, byte) in (1..).zip(bytes) {
            held.push(*byte);
            while !held.is_empty() && !until.iter().any(|end| end.starts_with(held)) {
                let byte = held.remove(0);
                if text.len() < MAX_STRING {
                    text.push(byte);
                }
            }
            if until.contains(held) {
                self.diversion = None;
                return taken;
            }
        }
        bytes.len()
    }
}
