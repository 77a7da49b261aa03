//! Makes a stream that shows a fault as short and as plain as it can be: whole sequences go
//! first, then parameters, then text.

use std::ops::Range;
use std::sync::Arc;

use vtproof_emulator::{Piece, Program, Size, Terminal};

use crate::{Grammar, Stream};

/// How far to go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// Drop whole sequences only. A hang is slow to test, and a smaller count would hide it.
    Sequences,
    Full,
}

/// Shrinks one stream.
pub struct Shrinker<'a, F> {
    program: &'a Arc<Program>,
    grammar: &'a Grammar,
    best: Stream,
    shows: F,
}

impl<'a, E, F: FnMut(&Stream) -> Result<bool, E>> Shrinker<'a, F> {
    /// `shows` says whether a stream still shows the fault.
    pub fn new(program: &'a Arc<Program>, grammar: &'a Grammar, stream: Stream, shows: F) -> Self {
        Self { program, grammar, best: stream, shows }
    }

    /// The smallest stream found. It is for a screen of `usual` size if the fault shows there.
    pub fn shrink(mut self, effort: Effort, usual: Size) -> Result<Stream, E> {
        for _ in 0..8 {
            let before = self.best.clone();
            self.drop_runs(self.pieces().into_iter().map(|piece| piece.range).collect())?;
            self.attempt(Stream { size: usual, ..self.best.clone() })?;
            if effort == Effort::Sequences {
                break;
            }
            self.simplify_moves()?;
            self.shrink_numbers()?;
            self.drop_characters()?;
            self.simplify_pieces()?;
            if self.best == before {
                break;
            }
        }
        Ok(self.best)
    }

    fn blank(&self) -> Terminal {
        Terminal::new(self.program.clone(), self.best.size)
    }

    fn after(&self, bytes: &[u8]) -> Terminal {
        let mut terminal = self.blank();
        terminal.feed(bytes);
        terminal
    }

    fn pieces(&self) -> Vec<Piece> {
        self.blank().explain(&self.best.bytes)
    }

    fn attempt(&mut self, stream: Stream) -> Result<bool, E> {
        let is_better = stream != self.best && (self.shows)(&stream)?;
        if is_better {
            self.best = stream;
        }
        Ok(is_better)
    }

    fn replace(&mut self, range: Range<usize>, with: &[u8]) -> Result<bool, E> {
        let mut stream = self.best.clone();
        stream.bytes.splice(range, with.iter().copied());
        self.attempt(stream)
    }

    /// Drops runs of neighbouring parts, long runs first. Going backwards keeps offsets valid.
    fn drop_runs(&mut self, parts: Vec<Range<usize>>) -> Result<(), E> {
        let Some(start) = parts.first().map(|part| part.start) else { return Ok(()) };
        let mut lengths: Vec<usize> = parts.iter().map(Range::len).collect();
        let mut run = lengths.len().next_power_of_two() / 2;
        while run > 0 {
            let (mut end, mut offset) = (lengths.len(), start + lengths.iter().sum::<usize>());
            while end > 0 {
                let dropped = end.saturating_sub(run)..end;
                let length: usize = lengths[dropped.clone()].iter().sum();
                (end, offset) = (dropped.start, offset - length);
                if self.replace(offset..offset + length, b"")? {
                    lengths.drain(dropped);
                }
            }
            run /= 2;
        }
        Ok(())
    }

    /// A sequence that puts the cursor `back` columns left of where it is after `end` bytes.
    fn cursor_address(&self, end: usize, back: usize) -> Option<Vec<u8>> {
        let at = self.after(&self.best.bytes[..end]).cursor();
        let value = |place: usize| (place > 0).then_some(place as u32 + 1);
        let shape = self.grammar.rules[self.grammar.cursor_rule?].shapes.first()?;
        Some(shape.encode(&[value(at.row), value(at.col.saturating_sub(back))], b""))
    }

    /// Replaces runs of pieces that only move the cursor with one cursor address.
    fn simplify_moves(&mut self) -> Result<(), E> {
        for run in [4, 3, 2, 1] {
            for last in (run - 1..self.pieces().len()).rev() {
                let pieces = self.pieces();
                let Some(pieces) = pieces.get(last + 1 - run..=last) else { continue };
                let range = pieces[0].range.start..pieces[run - 1].range.end;
                let is_plain =
                    pieces.iter().flat_map(|it| &it.ids).all(|id| self.grammar.is_plumbing(id));
                for (back, text) in [(0, &b""[..]), (0, b"x"), (1, b"x")] {
                    let with =
                        [&self.cursor_address(range.end, back).unwrap_or_default(), text].concat();
                    if (with.len() < range.len() || !is_plain)
                        && self.replace(range.clone(), &with)?
                    {
                        break;
                    }
                }
            }
        }
        Ok(())
    }

    fn shrink_numbers(&mut self) -> Result<(), E> {
        for piece in self.pieces().into_iter().rev().filter(|piece| !piece.is_text) {
            let mut end = piece.range.end;
            while let Some(last) =
                self.best.bytes[piece.range.start..end].iter().rposition(u8::is_ascii_digit)
            {
                let digits = &self.best.bytes[piece.range.start..=piece.range.start + last];
                let length = digits.iter().rev().take_while(|byte| byte.is_ascii_digit()).count();
                let range = piece.range.start + last + 1 - length..piece.range.start + last + 1;
                end = range.start;
                self.shrink_number(range, &piece)?;
            }
        }
        Ok(())
    }

    /// Keeps a number that selects the function: another function could show another fault.
    fn shrink_number(&mut self, range: Range<usize>, piece: &Piece) -> Result<(), E> {
        let number: u64 = str::from_utf8(&self.best.bytes[range.clone()])
            .ok()
            .and_then(|it| it.parse().ok())
            .unwrap_or(u64::MAX);
        let separator = usize::from(self.best.bytes[..range.start].ends_with(b";"));
        let smaller = [1, 2, 3, 9, 99, number / 2, number.saturating_sub(1)]
            .into_iter()
            .filter(|it| *it < number);
        let spelled = smaller.map(|it| (range.clone(), it.to_string()));
        let dropped =
            [range.start - separator..range.end, range.clone()].map(|range| (range, String::new()));
        for (range, with) in dropped.into_iter().chain(spelled) {
            let mut stream = self.best.clone();
            stream.bytes.splice(range, with.bytes());
            let now = self
                .blank()
                .explain(&stream.bytes)
                .into_iter()
                .find(|it| it.range.start == piece.range.start);
            let is_same = now.is_some_and(|now| {
                now.ids.iter().all(|id| piece.ids.contains(id))
                    && now.ids.is_empty() == piece.ids.is_empty()
            });
            if is_same && self.attempt(stream)? {
                break;
            }
        }
        Ok(())
    }

    /// Shortens text, strings and whatever is not understood.
    fn drop_characters(&mut self) -> Result<(), E> {
        for piece in self.pieces().into_iter().rev() {
            if piece.is_text || piece.ids.is_empty() || piece.range.len() > 12 {
                let is_start =
                    |at: &usize| *at == piece.range.start || self.best.bytes[*at] & 0xc0 != 0x80;
                let starts: Vec<usize> =
                    piece.range.clone().filter(is_start).chain([piece.range.end]).collect();
                self.drop_runs(starts.windows(2).map(|pair| pair[0]..pair[1]).collect())?;
            }
        }
        Ok(())
    }

    /// Replaces each piece with a letter, or else with the first entry that does the same on the
    /// reference, so that streams with one fault tend to shrink to the same bytes.
    fn simplify_pieces(&mut self) -> Result<(), E> {
        for piece in self.pieces().into_iter().rev() {
            if piece.ids.iter().all(|id| self.grammar.is_plumbing(id))
                || self.replace(piece.range.clone(), b"x")?
            {
                continue;
            }
            let before = self.after(&self.best.bytes[..piece.range.start]);
            let outcome = |bytes: &[u8]| {
                let mut terminal = before.clone();
                terminal.feed(bytes);
                (terminal.screen(), terminal.take_replies())
            };
            let goal = outcome(&self.best.bytes[piece.range.clone()]);
            let earlier =
                self.grammar.rules.iter().take_while(|rule| !piece.ids.contains(&rule.id));
            let spellings = earlier.filter_map(|rule| Some(rule.shapes.first()?.encode(&[], b"")));
            let has_effect = goal != outcome(b"");
            let alike: Vec<_> = spellings
                .filter(|it| has_effect && it.len() <= piece.range.len() && outcome(it) == goal)
                .collect();
            for spelling in alike.iter().take(4) {
                if self.replace(piece.range.clone(), spelling)? {
                    break;
                }
            }
        }
        Ok(())
    }
}
