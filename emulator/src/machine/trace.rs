//! Says which entries a stream invokes, piece by piece.

use std::ops::Range;

use super::evaluate::View;
use super::foresight::Call;
use crate::program::code::Number;
use crate::program::function::Function;

/// A sequence or a run of text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Piece {
    /// Where it lies in the bytes given.
    pub range: Range<usize>,
    /// Whether it is graphic characters.
    pub is_text: bool,
    /// Whether it is something that the user does.
    pub is_event: bool,
    /// The most specific entries that it invokes; none if it is unknown.
    pub ids: Vec<String>,
    /// Why the documents do not settle what it did here.
    pub de_facto: Option<String>,
    /// How xterm contradicts the documents here.
    pub deviation: Option<String>,
    /// The citations whose conditions held, by the places of their entries and their own.
    met: Vec<(usize, usize)>,
}

impl Piece {
    /// Whether the `when` of a citation held here. Both are given by their places, from 0.
    pub fn meets(&self, entry: usize, citation: usize) -> bool {
        self.met.contains(&(entry, citation))
    }

    fn note(&mut self, met: impl Iterator<Item = (usize, usize)>) {
        for citation in met {
            if !self.met.contains(&citation) {
                self.met.push(citation);
            }
        }
    }
}

/// What the machine has done since the last piece.
#[derive(Default)]
pub(crate) struct Trace {
    piece: Piece,
    pub printed: bool,
    pub acted: bool,
    /// The entries that are to do nothing, by their places in the catalogue.
    pub muted: Vec<usize>,
    /// If it is there, it collects the functions, and none of them runs.
    pub foreseen: Option<Vec<Call>>,
    /// The last entry only sets a mode, so the mode's id is to replace its id.
    forwarding: bool,
}

impl Trace {
    /// `depth` is 0 for an entry that the parser invoked, and more for a mode that an effect set.
    pub fn record(&mut self, view: View, function: &Function, depth: usize) {
        let entry = view.program.entry_of(function);
        let forwarded = std::mem::take(&mut self.forwarding) && depth == 1;
        if forwarded {
            self.piece.ids.pop();
        }
        if depth == 0 || forwarded {
            self.piece.ids.push(entry.id.clone());
            self.forwarding = depth == 0 && function.only_forwards;
        }
        let reason = |conditions: &[Number], caveats: &[vtproof_specs::Caveat]| {
            let found = conditions.iter().position(|condition| view.number(condition) != 0)?;
            Some(caveats[found].why.clone())
        };
        let piece = &mut self.piece;
        let met = function.cites.iter().filter(|(_, when)| view.number(when) != 0);
        piece.note(met.map(|(place, _)| (function.entry, *place)));
        piece.de_facto =
            piece.de_facto.take().or_else(|| reason(&function.de_facto, &entry.de_facto));
        piece.deviation =
            piece.deviation.take().or_else(|| reason(&function.deviations, &entry.deviations));
    }

    /// Ends the piece at `end`; text joins the text before it if the same entry covers both.
    pub fn close(&mut self, end: usize, pieces: &mut Vec<Piece>) {
        let Self { mut piece, printed, acted, muted, .. } = std::mem::take(self);
        self.muted = muted;
        piece.range = pieces.last().map_or(0, |last| last.range.end)..end;
        (piece.is_text, piece.is_event) = (printed && !acted, acted);
        piece.ids.dedup();
        match pieces.last_mut() {
            Some(last) if last.is_text && piece.is_text && last.ids == piece.ids => {
                last.range.end = end;
                last.note(piece.met.into_iter());
                last.de_facto = last.de_facto.take().or(piece.de_facto);
                last.deviation = last.deviation.take().or(piece.deviation);
            }
            _ => pieces.push(piece),
        }
    }
}
