//! A recording in stretches of bounded length, each cut into its pieces.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;
use vtproof_corpus::{Part, Walker};
use vtproof_emulator::{Piece, Terminal};

/// In bytes. A terminal is reset and sent all of a stretch for each look at it.
const LENGTH: usize = 128 << 10;

pub struct Step {
    /// Its range is within the segment's bytes.
    pub piece: Piece,
    /// How many bytes of output come before it in the recording.
    pub offset: usize,
    /// Whether the program waits after it.
    pub waits: bool,
}

pub struct Segment {
    /// The reference before the first step.
    pub start: Terminal,
    /// With the resizes among them.
    pub bytes: Vec<u8>,
    pub steps: Vec<Step>,
}

pub struct Segments<P> {
    parts: P,
    walker: Walker,
    /// How many bytes of output have been read, and how many of them are in steps.
    pub read: usize,
    pub taken: usize,
}

impl Segment {
    pub fn bytes_of(&self, steps: Range<usize>) -> &[u8] {
        let start =
            |step: usize| self.steps.get(step).map_or(self.bytes.len(), |it| it.piece.range.start);
        &self.bytes[start(steps.start)..start(steps.end)]
    }
}

impl<P> Segments<P> {
    pub fn new(parts: P, terminal: Terminal) -> Self {
        Self { parts, walker: Walker::new(terminal), read: 0, taken: 0 }
    }
}

impl<P: Iterator<Item = Part>> Iterator for Segments<P> {
    type Item = Segment;

    fn next(&mut self) -> Option<Segment> {
        let (start, mut bytes, mut steps) =
            (self.walker.terminal().clone(), Vec::new(), Vec::<Step>::new());
        while bytes.len() < LENGTH
            && let Some(part) = self.parts.next()
        {
            match (&part, steps.last_mut()) {
                (Part::Output(output), _) => self.read += output.len(),
                (Part::Wait, Some(last)) => last.waits = true,
                (Part::Input(_), _) => continue,
                _ => {}
            }
            self.walker.take(&part.to_bytes(), |piece, own, _| {
                let mut piece = piece.clone();
                piece.range = bytes.len()..bytes.len() + own.len();
                bytes.extend(own);
                let length = if piece.is_event { 0 } else { own.len() };
                match steps.last_mut().filter(|last| continues_cluster(&last.piece, &piece, &bytes))
                {
                    Some(last) => {
                        last.piece.range.end = piece.range.end;
                        piece.ids.retain(|id| !last.piece.ids.contains(id));
                        last.piece.ids.extend(piece.ids);
                    }
                    None => steps.push(Step { piece, offset: self.taken, waits: false }),
                }
                self.taken += length;
            });
        }
        (!steps.is_empty()).then_some(Segment { start, bytes, steps })
    }
}

/// A terminal is not looked at in the middle of a cluster.
fn continues_cluster(last: &Piece, next: &Piece, bytes: &[u8]) -> bool {
    last.is_text && next.is_text && {
        let before = String::from_utf8_lossy(
            &bytes[last.range.start.max(last.range.end.saturating_sub(64))..last.range.end],
        );
        let both = before.to_string() + &String::from_utf8_lossy(&bytes[next.range.clone()]);
        both.grapheme_indices(true)
            .find(|it| it.0 >= before.len())
            .is_none_or(|it| it.0 > before.len())
    }
}
