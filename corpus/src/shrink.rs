//! Makes a stream that shows a fault as short and as plain as it can be: whole sequences go
//! first, then parameters, then text.

use std::ops::Range;
use std::sync::Arc;

use vtproof_emulator::{Piece, Program, Size, Terminal};

use crate::{Grammar, Stream};

/// How much of a stream the shrinker may change.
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
            self.keep_if_it_shows(Stream { size: usual, ..self.best.clone() })?;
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

    fn terminal_after(&self, bytes: &[u8]) -> Terminal {
        let mut terminal = self.blank();
        terminal.feed(bytes);
        terminal
    }

    fn pieces(&self) -> Vec<Piece> {
        self.blank().explain(&self.best.bytes)
    }

    fn keep_if_it_shows(&mut self, stream: Stream) -> Result<bool, E> {
        let is_better = stream != self.best && (self.shows)(&stream)?;
        if is_better {
            self.best = stream;
        }
        Ok(is_better)
    }

    fn replace(&mut self, range: Range<usize>, with: &[u8]) -> Result<bool, E> {
        let mut stream = self.best.clone();
        stream.bytes.splice(range, with.iter().copied());
        self.keep_if_it_shows(stream)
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
        let at = self.terminal_after(&self.best.bytes[..end]).cursor();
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
            if is_same && self.keep_if_it_shows(stream)? {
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
            let before = self.terminal_after(&self.best.bytes[..piece.range.start]);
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

#[cfg(test)]
mod tests {
    use std::convert::Infallible;
    use std::sync::LazyLock;

    use vtproof_specs::Catalogue;

    use super::*;
    use crate::{Recipe, Stage};

    static XTERM: LazyLock<(Arc<Program>, Grammar)> = LazyLock::new(|| {
        let program = Program::compile(Catalogue::load(&[]).unwrap().into(), "xterm").unwrap();
        (program.clone(), Grammar::new(&Stage::new(program, Size::DEFAULT)))
    });

    fn shrink(stream: Stream, effort: Effort, shows: impl Fn(&Stream) -> bool) -> Stream {
        assert!(shows(&stream), "the stream must show the fault to begin with");
        let shows = |stream: &Stream| Ok::<_, Infallible>(shows(stream));
        let Ok(shrunk) =
            Shrinker::new(&XTERM.0, &XTERM.1, stream, shows).shrink(effort, Size::DEFAULT);
        shrunk
    }

    fn shrink_text(text: &str, effort: Effort, shows: impl Fn(&Stream) -> bool) -> String {
        let stream = Stream { size: Size::DEFAULT, bytes: text.into() };
        String::from_utf8(shrink(stream, effort, shows).bytes).unwrap()
    }

    fn played(stream: &Stream) -> Terminal {
        let mut terminal = Terminal::new(XTERM.0.clone(), stream.size);
        terminal.feed(&stream.bytes);
        terminal
    }

    fn invokes(stream: &Stream, id: &str) -> bool {
        let pieces = Terminal::new(XTERM.0.clone(), stream.size).explain(&stream.bytes);
        pieces.iter().flat_map(|piece| &piece.ids).any(|it| it == id)
    }

    #[test]
    fn only_the_sequences_that_the_fault_needs_are_kept() {
        let shows = |it: &Stream| invokes(it, "DECSC") && invokes(it, "ICH");
        let text = "ab\x1b[1m\x1b7cd\r\n\x1b[5;5H\x1b[300@ef\x1b[K";
        assert_eq!(shrink_text(text, Effort::Sequences, shows), "\x1b7\x1b[300@");
        assert_eq!(shrink_text(text, Effort::Full, shows), "\x1b7\x1b[@");
    }

    #[test]
    fn a_number_shrinks_to_the_least_that_shows_the_fault() {
        let shows = |it: &Stream| invokes(it, "CUF") && played(it).cursor().col >= 7;
        assert_eq!(shrink_text("\x1b[99999999999999999999999C", Effort::Full, shows), "\x1b[7C");
    }

    #[test]
    fn a_number_that_selects_the_function_is_kept() {
        let shows = |it: &Stream| it.bytes.starts_with(b"\x1b[?") && it.bytes.ends_with(b"h");
        assert_eq!(shrink_text("\x1b[?1049h", Effort::Full, shows), "\x1b[?1049h");
    }

    #[test]
    fn text_and_strings_lose_whole_characters() {
        let has_wide = |it: &Stream| it.bytes.contains(&"中".as_bytes()[1]);
        assert_eq!(shrink_text("ab丁中七cd", Effort::Full, has_wide).chars().count(), 1);
        let has_title = |it: &Stream| played(it).state("title").is_some_and(|it| it.contains('q'));
        let text = "\x1b]2;the quick brown fox\x07";
        assert_eq!(shrink_text(text, Effort::Full, has_title), "\x1b]2;q\x07");
    }

    #[test]
    fn a_run_of_moves_becomes_one_cursor_address() {
        let shows = |it: &Stream| played(it).cursor().to_string() == "4;31";
        assert_eq!(shrink_text("\x1b[2B\x1b[30C\n", Effort::Full, shows), "\x1b[4;31H");
    }

    #[test]
    fn functions_that_do_the_same_shrink_to_the_same_bytes() {
        let shows = |it: &Stream| {
            let fills_screen = it.bytes.starts_with(b"\x1b#8");
            fills_screen && played(it).screen().row_text(23).is_empty()
        };
        let [first, second] =
            ["\x1b#8\x1b[S", "\x1b#8\x1b[M"].map(|text| shrink_text(text, Effort::Full, shows));
        assert_eq!(first, second);
    }

    #[test]
    fn the_usual_size_is_taken_only_if_the_fault_shows_there() {
        let stream = Stream { size: Size::new(3, 5).unwrap(), bytes: b"abcdefgh".into() };
        let anywhere = shrink(stream.clone(), Effort::Full, |it| it.bytes.contains(&b'd'));
        assert_eq!(anywhere, Stream { size: Size::DEFAULT, bytes: b"d".into() });
        let wraps = shrink(stream.clone(), Effort::Sequences, |it| played(it).cursor().row > 0);
        assert_eq!(wraps, stream);
    }

    #[test]
    fn an_error_of_the_test_ends_the_search() {
        let (stream, mut calls) = (Stream { size: Size::DEFAULT, bytes: b"a\nb\n".into() }, 0);
        let fails = |_: &Stream| {
            calls += 1;
            Err("the target is gone")
        };
        let shrunk =
            Shrinker::new(&XTERM.0, &XTERM.1, stream, fails).shrink(Effort::Full, Size::DEFAULT);
        assert_eq!((shrunk, calls), (Err("the target is gone"), 1));
    }

    #[test]
    fn a_damaged_stream_shrinks_to_a_short_one_that_still_shows_the_fault() {
        let shows = |it: &Stream| played(it).cursor().col > 0;
        let recipe = Recipe { malformed: true, ..Recipe::default() };
        let streams = (0..).map(|run| XTERM.1.seeded(1, run, recipe));
        for stream in streams.filter(shows).take(40) {
            let shrunk = shrink(stream, Effort::Full, shows);
            assert!(shows(&shrunk) && shrunk.bytes.len() <= 8, "{}", shrunk.bytes.escape_ascii());
        }
    }
}
