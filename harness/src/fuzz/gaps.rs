//! What a target is known to lack or get wrong, and taking that out of a stream.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use vtproof_corpus::Stream;
use vtproof_emulator::{Piece, Program, Terminal};
use vtproof_specs::Context;

/// An entry, under some conditions.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Gap {
    pub entry: String,
    /// The contexts that hold when it is sent.
    pub contexts: Vec<String>,
    /// The entries that come before it.
    pub after: Vec<String>,
    pub with_huge_count: bool,
    /// It crashes or hangs the target, so it must go before the stream is run.
    pub stops: bool,
}

/// One piece of a stream, with what came before it.
pub struct Moment<'a> {
    pub piece: &'a Piece,
    bytes: &'a [u8],
    earlier: &'a [Piece],
    terminal: &'a Terminal,
}

impl Gap {
    pub fn whole(entry: &str) -> Self {
        Self { entry: entry.into(), ..Self::default() }
    }

    pub fn is_whole(&self) -> bool {
        *self == Self::whole(&self.entry)
    }

    /// The gap of an entry in the state of this moment.
    pub fn at(entry: &str, moment: &Moment) -> Self {
        let contexts = moment.contexts().map(|context| context.id.clone()).collect();
        Self { contexts, with_huge_count: moment.has_huge_count(), ..Self::whole(entry) }
    }

    pub fn covers(&self, moment: &Moment) -> bool {
        moment.piece.ids.contains(&self.entry)
            && (!self.with_huge_count || moment.has_huge_count())
            && self
                .after
                .iter()
                .all(|id| moment.earlier.iter().chain([moment.piece]).any(|it| it.ids.contains(id)))
            && self.contexts.iter().all(|id| moment.contexts().any(|it| it.id == *id))
    }
}

impl<'a> Moment<'a> {
    pub fn contexts(&self) -> impl Iterator<Item = &'a Context> {
        self.terminal.contexts()
    }

    fn has_huge_count(&self) -> bool {
        !self.piece.is_text && self.bytes.windows(5).any(|run| run.iter().all(u8::is_ascii_digit))
    }
}

pub fn walk(program: &Arc<Program>, stream: &Stream, mut visit: impl FnMut(&Moment)) {
    let mut terminal = Terminal::new(program.clone(), stream.size);
    let pieces = terminal.clone().explain(&stream.bytes);
    for (place, piece) in pieces.iter().enumerate() {
        let bytes = &stream.bytes[piece.range.clone()];
        visit(&Moment { piece, bytes, earlier: &pieces[..place], terminal: &terminal });
        terminal.play(bytes);
    }
}

/// Drops the pieces that are `unwanted`, and then those that have become so by their going.
pub fn without(
    program: &Arc<Program>,
    mut stream: Stream,
    unwanted: impl Fn(&Moment) -> bool,
) -> Stream {
    loop {
        let mut kept = Vec::with_capacity(stream.bytes.len());
        walk(program, &stream, |moment| {
            if !unwanted(moment) {
                kept.extend(moment.bytes);
            }
        });
        if kept.len() == stream.bytes.len() {
            return stream;
        }
        stream.bytes = kept;
    }
}
