//! What a target is known to lack or get wrong.

use serde::{Deserialize, Serialize};
use vtproof_emulator::{Call, Program, Terminal};
use vtproof_specs::{Act, Event};

/// An entry, under some conditions. Entries go by their places in the catalogue.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Gap {
    pub entry: usize,
    /// Those of a [`Call`] that must all hold.
    pub circumstances: u64,
    /// The entries that come before it.
    pub after: Vec<usize>,
    /// It crashes or hangs the target, so it must go from every stream.
    pub stops: bool,
}

impl Gap {
    pub fn whole(entry: usize) -> Self {
        Self { entry, ..Self::default() }
    }

    pub fn is_whole(&self) -> bool {
        self.circumstances == 0 && self.after.is_empty()
    }

    /// `earlier` are the entries that the stream has invoked so far.
    pub fn covers(&self, call: &Call, earlier: &[usize]) -> bool {
        call.entry == self.entry
            && call.circumstances & self.circumstances == self.circumstances
            && self.after.iter().all(|it| earlier.contains(it))
    }

    /// Its conditions, in words.
    pub fn conditions(&self, program: &Program) -> String {
        let after =
            self.after.iter().map(|it| format!("after {}", program.catalogue().entries[*it].id));
        Vec::from_iter(Call::describe(program, self.circumstances).into_iter().chain(after))
            .join(", ")
    }
}

/// Plays those pieces of a stream that `admit` lets through, and gives their bytes. `played` then
/// hears of the branches that each took.
pub fn play_admitted(
    terminal: &mut Terminal,
    bytes: &[u8],
    mut admit: impl FnMut(&[Call]) -> bool,
    mut played: impl FnMut(&[Call], u64),
) -> Vec<u8> {
    let (mut kept, mut calls) = (Vec::with_capacity(bytes.len()), Vec::new());
    for (range, act) in Event::split(bytes) {
        let Act::Output(mut rest) = act else {
            terminal.play(&bytes[range.clone()]);
            kept.extend(&bytes[range]);
            continue;
        };
        while !rest.is_empty() {
            // Within a print job, or a sequence that an event has cut, the bytes invoke nothing.
            let length = terminal.is_idle().then(|| terminal.foresee(rest, &mut calls));
            let piece;
            (piece, rest) = rest.split_at(length.unwrap_or(1));
            if length.is_none() {
                terminal.feed(piece);
            } else if admit(&calls) {
                played(&calls, terminal.feed_noting_branches(piece));
            } else {
                continue;
            }
            kept.extend(piece);
        }
    }
    kept
}

/// All that some bytes invoke.
pub fn calls_of(terminal: &mut Terminal, bytes: &[u8]) -> Vec<Call> {
    let mut all = Vec::new();
    play_admitted(terminal, bytes, |_| true, |calls, _| all.extend(calls));
    all
}
