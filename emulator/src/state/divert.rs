//! Input that goes to a variable instead of the screen, as in printer controller mode.

use std::sync::Arc;

use crate::parser::MAX_STRING;

#[derive(Clone, Debug, PartialEq, Eq)]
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

    /// Appends bytes to its variable. Returns the offset just past the terminator, once that comes.
    pub fn feed(&mut self, bytes: &[u8], texts: &mut [Vec<u8>]) -> Option<usize> {
        let Self { into, until, held } = self;
        let text = &mut texts[*into];
        for (taken, byte) in (1..).zip(bytes) {
            held.push(*byte);
            while !held.is_empty() && !until.iter().any(|end| end.starts_with(held)) {
                let byte = held.remove(0);
                if text.len() < MAX_STRING {
                    text.push(byte);
                }
            }
            if until.contains(held) {
                return Some(taken);
            }
        }
        None
    }
}
