//! Cells through the checksum report (DECRQCRA), and their styles through XTREPORTSGR.

use std::collections::HashMap;
use std::sync::Arc;

use unicode_width::UnicodeWidthChar;
use vtproof_emulator::{Aspects, Attributes, Cell, Colour, Point, Screen, Size, Style, Terminal};
use vtproof_specs::syntax::Introducer;

use super::channel::{BY_QUERY, Channel, Look, at_one_look};
use crate::model::{Observation, Outcome, Trial};
use crate::target::{Executor, Link, reply};

/// xterm's extension bits: positive sums of whole codes, or of low bytes and combining marks.
const WHOLE_CODES: &str = "\x1b[23#y";
/// A low byte is first mapped back through the character sets, so those are made ASCII.
const WITH_MARKS: &str = "\x1b[7#y\x1b(B\x0f\x1b*B\x1b}";
/// In newer xterms a cell keeps its character set through a reset, and sums show that.
const ERASE_SETS: &[u8] = b"\x1b[$z";
const WIDE_TAIL: u16 = 0xffff;
const SPECIALS: std::ops::RangeFrom<u16> = 0xfff0..;
/// Up to this many cells that a case changes are read one by one, as well as through the sums.
const MOST_SINGLED_OUT: usize = 40;

/// The replies to a batch must fit a tty's input queue. A terminal whose write does not fit may hold
/// the rest back until it next has something to do.
const INPUT_QUEUE: usize = 4000;
const SUMS_AT_ONCE: usize = INPUT_QUEUE / 20;
/// A report with every attribute and two direct colours has about 60 bytes.
const STYLES_AT_ONCE: usize = INPUT_QUEUE / 64;

/// A terminal's way of summing.
struct Checksum {
    negated: bool,
    /// What an erased cell adds.
    erased: u16,
    /// Whether it sums a character as it is shown. Some sum the byte that a character set replaced.
    is_literal: bool,
    /// Whether U+FFF0 to U+FFFF add nothing, as in xterm from patch 383 on. A wide character's
    /// right half is one of them.
    skips_specials: bool,
    /// Whether a cell's low byte and its marks add up as they should.
    sums_marks: bool,
    one_cell: Terminal,
}

type Area = [Point; 2];

pub fn detect(executor: &mut dyn Executor) -> Outcome<Option<Arc<dyn Channel>>> {
    if executor.link()?.tty().is_none() {
        return Ok(None);
    }
    let (negated, erased, line) = match probe(executor, WHOLE_CODES, "AZ\x1b(0q\x1b(B")? {
        Some([0x41, 0x5a, line, erased]) => (false, erased, line),
        Some([0xffbf, 0xffa6, line, erased]) => (true, erased.wrapping_neg(), line.wrapping_neg()),
        _ => return Ok(None),
    };
    let is_literal = line == '─' as u16;
    let mut beyond_ascii = |preamble, text| match is_literal {
        true => probe(executor, preamble, text),
        false => Ok(None),
    };
    let skips_specials = matches!(beyond_ascii(WHOLE_CODES, "中")?, Some([_, 0, ..]));
    let sign = |sum: u16| if negated { sum.wrapping_neg() } else { sum };
    // Newer xterms sum every character beyond Latin-1 alike, and then its marks cannot be worked out.
    let sums_marks = beyond_ascii(WITH_MARKS, "x\u{301}ж\u{308}za")?
        == Some([0x78 + 0x301, 0x36 + 0x308, 0x7a, 0x61].map(sign));
    let program = executor.blank()?.program().clone();
    let one_cell = Terminal::new(program, Size::new(1, 2).unwrap_or(Size::DEFAULT));
    Ok(Some(Arc::new(Checksum {
        negated,
        erased,
        is_literal,
        skips_specials,
        sums_marks,
        one_cell,
    })))
}

/// The sums of the first four cells, after some text.
fn probe(executor: &mut dyn Executor, preamble: &str, text: &str) -> Outcome<Option<[u16; 4]>> {
    let mut trial = Trial::new(&executor.blank()?, text.as_bytes(), Aspects::TEXT);
    trial.undo = ERASE_SETS.into();
    let (cells, mut found) = ([0, 1, 2, 3].map(|col| [Point { row: 0, col }; 2]), None);
    executor.execute(&trial, |link, _, _| sums(link, preamble, &cells).map(|it| found = it))?;
    Ok(found.and_then(|sums| sums.try_into().ok()))
}

impl Channel for Checksum {
    fn offers(&self) -> Aspects {
        let mut offers = Aspects::all() - BY_QUERY - Aspects::LINE_SIZE;
        offers.set(Aspects::UNICODE | Aspects::WIDE, self.is_literal);
        offers.set(Aspects::COMBINING, self.sums_marks);
        offers
    }

    fn observe(
        &self,
        executor: &mut dyn Executor,
        trial: &Trial,
        first: &Look,
    ) -> Outcome<(Observation, Aspects)> {
        at_one_look(executor, trial, first, |link, observation| {
            let designates = |pair: &[u8]| pair[0] == 0x1b && b"$()*+-./".contains(&pair[1]);
            if !self.is_literal && trial.bytes.windows(2).any(designates) {
                return Ok(Aspects::empty());
            }
            // The reports need a VT400, and count from the margins in origin mode.
            let level = if trial.expected.number("level") < 4 { "\x1b[64;1\"p" } else { "" };
            let preamble = format!("{level}\x1b[?6l{WHOLE_CODES}");
            let mut screen = Screen::new(observation.screen.size());
            let mut read = Aspects::empty();
            if self.read_text(link, &preamble, trial, &mut screen)?.is_some() {
                read = Aspects::TEXT | Aspects::UNICODE | Aspects::WIDE | Aspects::CONCEALED;
                if self.sums_marks
                    && trial.about.contains(Aspects::COMBINING)
                    && self.read_marks(link, trial, &mut screen)?.is_some()
                {
                    read |= Aspects::COMBINING;
                }
                if (trial.thorough || trial.about.intersects(Aspects::STYLES))
                    && self.read_styles(link, trial, &mut screen)?.is_some()
                {
                    read |= Aspects::STYLES;
                }
            }
            observation.set_cells(screen);
            Ok(read)
        })
    }
}

impl Checksum {
    /// The cell that these bytes draw on the reference.
    fn drawn(&self, bytes: &[u8]) -> Cell {
        let mut terminal = self.one_cell.clone();
        terminal.feed(bytes);
        terminal.screen()[Point::default()]
    }

    fn code(&self, cell: &Cell) -> u16 {
        let code = match cell.visible().base() {
            Some(' ') => self.erased,
            base => base.map_or(WIDE_TAIL, |base| base as u16),
        };
        if self.skips_specials && SPECIALS.contains(&code) { 0 } else { code }
    }

    fn sums(&self, link: &mut Link, preamble: &str, areas: &[Area]) -> Outcome<Option<Vec<u16>>> {
        let sign = |sum: u16| if self.negated { sum.wrapping_neg() } else { sum };
        Ok(sums(link, preamble, areas)?.map(|sums| sums.into_iter().map(sign).collect()))
    }

    /// Sums each row and each column, and reads single cells where a sum is not the expected one.
    fn read_text(
        &self,
        link: &mut Link,
        preamble: &str,
        trial: &Trial,
        screen: &mut Screen,
    ) -> Outcome<Option<()>> {
        let (size, expected) = (screen.size(), &trial.expected.screen);
        let mut suspects: Vec<Point> = size.points().collect();
        if expected.size() == size && !trial.thorough {
            let last = Point { row: size.rows() - 1, col: size.cols() - 1 };
            let rows = (0..size.rows()).map(|row| [Point { row, col: 0 }, Point { row, ..last }]);
            let cols = (0..size.cols()).map(|col| [Point { row: 0, col }, Point { col, ..last }]);
            let changed = trial
                .ignored
                .iter()
                .flat_map(|it| expected.differing_cells(&it.screen, Aspects::TEXT));
            let areas: Vec<Area> = rows
                .chain(cols)
                .chain(changed.take(MOST_SINGLED_OUT).map(|(at, _)| [at; 2]))
                .collect();
            let Some(sums) = self.sums(link, preamble, &areas)? else { return Ok(None) };
            let codes = Vec::from_iter(expected.rows().flatten().map(|cell| self.code(cell)));
            let predicted = |[first, last]: &Area| {
                let rows = codes.chunks(size.cols()).take(last.row + 1).skip(first.row);
                rows.flat_map(|row| &row[first.col..=last.col])
                    .fold(0u16, |a, b| a.wrapping_add(*b))
            };
            let wrong: Vec<_> =
                areas.iter().zip(sums).filter(|(area, sum)| predicted(area) != *sum).collect();
            let holds = |[first, last]: &Area, at: &Point| {
                (first.row..=last.row).contains(&at.row) && (first.col..=last.col).contains(&at.col)
            };
            suspects.retain(|at| wrong.iter().any(|(area, _)| holds(area, at)));
            for (row, cells) in expected.rows().enumerate().filter(|(_, it)| has_any(it)) {
                screen.row_mut(row).iter_mut().zip(cells).for_each(|(to, from)| *to = bare(from));
            }
        }
        let Some(codes) = self.sums(link, preamble, &singly(&suspects))? else { return Ok(None) };
        for (at, code) in suspects.into_iter().zip(codes) {
            // A sum has 16 bits, which is short of some characters.
            let alike = trial
                .predictions()
                .filter_map(|it| it.screen.get(at))
                .find(|cell| self.code(cell) == code);
            screen[at] = match (alike, code) {
                (Some(cell), _) => bare(cell),
                // Outside UTF-8, xterm holds a line-drawing character as its place in that set.
                (_, place @ 1..0x20) => bare(&self.drawn(&[0x1b, b'(', b'0', 0x5f + place as u8])),
                (_, WIDE_TAIL) => Cell::tail(Style::default()),
                (_, 0) if self.skips_specials => match expected.get(at) {
                    // The blank of the line-drawing set adds nothing either.
                    Some(cell) if cell.is_blank() => return Ok(None),
                    _ => special(screen, at),
                },
                _ => Cell::new(
                    char::from_u32(code.into()).unwrap_or(char::REPLACEMENT_CHARACTER),
                    Style::default(),
                ),
            };
        }
        Ok(Some(()))
    }

    fn read_marks(
        &self,
        link: &mut Link,
        trial: &Trial,
        screen: &mut Screen,
    ) -> Outcome<Option<()>> {
        let points = on_rows_with(trial, screen.size(), |cell| cell.marks().next().is_some());
        let Some(sums) = self.sums(link, WITH_MARKS, &singly(&points))? else { return Ok(None) };
        let weight =
            |cell: &Cell| cell.marks().fold(0u16, |sum, mark| sum.wrapping_add(mark as u16));
        for (at, sum) in points.into_iter().zip(sums) {
            let marks = sum.wrapping_sub(self.code(&screen[at]) & 0xff);
            // xterm keeps the marks of a wide character in its right half.
            let at = Point { col: at.col.saturating_sub(screen[at].is_tail().into()), ..at };
            if let (Some(base), 0x300..0xfe30) = (screen[at].base(), marks) {
                let alike = trial
                    .predictions()
                    .filter_map(|it| it.screen.get(at))
                    .find(|cell| weight(cell) == marks);
                let marks = alike.map_or_else(
                    || Vec::from_iter(char::from_u32(marks.into())),
                    |it| it.marks().collect(),
                );
                screen[at] = Cell::from_text(
                    &String::from_iter([base].into_iter().chain(marks)),
                    Style::default(),
                );
            }
        }
        Ok(Some(()))
    }

    fn read_styles(
        &self,
        link: &mut Link,
        trial: &Trial,
        screen: &mut Screen,
    ) -> Outcome<Option<()>> {
        let mut points = on_rows_with(trial, screen.size(), |cell| !cell.style.is_plain());
        // Then the case is that no style is left anywhere.
        if points.is_empty() {
            points.extend(screen.size().points());
        }
        let request =
            |Point { row, col }: &Point| format!("\x1b[{0};{1};{0};{1}#|", row + 1, col + 1);
        let answer = reply::seven_bit(&ask_in_batches(
            link,
            STYLES_AT_ONCE,
            "",
            points.iter().map(request),
        )?);
        let reports: Vec<_> = answer.split_inclusive(|byte| *byte == b'm').collect();
        let mut styles = HashMap::new();
        for (at, report) in points.iter().zip(&reports) {
            screen[*at].style = *styles
                .entry(report)
                .or_insert_with(|| self.drawn(&[report, &b"x"[..]].concat()).style);
            // xterm reports the bright colour in which it draws bold text.
            let style = &mut screen[*at].style;
            if let Colour::Indexed(bright @ 8..16) = style.fg
                && style.attributes.contains(Attributes::BOLD)
                && trial
                    .predictions()
                    .filter_map(|it| it.screen.get(*at))
                    .any(|it| it.style.fg == Colour::Indexed(bright - 8))
            {
                style.fg = Colour::Indexed(bright - 8);
            }
        }
        Ok((reports.len() == points.len()).then_some(()))
    }
}

/// What a cell that adds nothing holds, by the cell before it.
fn special(screen: &Screen, at: Point) -> Cell {
    let before = at.col.checked_sub(1).and_then(|col| screen[Point { col, ..at }].base());
    match before.and_then(UnicodeWidthChar::width) {
        Some(2) => Cell::tail(Style::default()),
        _ => Cell::new(char::REPLACEMENT_CHARACTER, Style::default()),
    }
}

fn has_any(row: &[Cell]) -> bool {
    row.iter().any(|cell| *cell != Cell::default())
}

/// A cell's character alone.
fn bare(cell: &Cell) -> Cell {
    cell.visible()
        .base()
        .map_or(Cell::tail(Style::default()), |base| Cell::new(base, Style::default()))
}

fn singly(points: &[Point]) -> Vec<Area> {
    points.iter().map(|at| [*at; 2]).collect()
}

/// The cells of each row on which a prediction has a cell of some kind.
fn on_rows_with(trial: &Trial, size: Size, kind: impl Fn(&Cell) -> bool) -> Vec<Point> {
    let matters =
        |row| trial.thorough || trial.predictions().any(|it| it.screen.row(row).iter().any(&kind));
    let rows = (0..size.rows()).filter(|row| matters(*row));
    rows.flat_map(|row| (0..size.cols()).map(move |col| Point { row, col })).collect()
}

/// The checksum of each area, unless one goes unanswered.
fn sums(link: &mut Link, preamble: &str, areas: &[Area]) -> Outcome<Option<Vec<u16>>> {
    if areas.is_empty() {
        return Ok(Some(Vec::new()));
    }
    let request = |[first, last]: &Area| {
        format!("\x1b[1;1;{};{};{};{}*y", first.row + 1, first.col + 1, last.row + 1, last.col + 1)
    };
    let replies =
        reply::parse(&ask_in_batches(link, SUMS_AT_ONCE, preamble, areas.iter().map(request))?);
    let replies = replies.into_iter().filter(|reply| reply.is(Introducer::Dcs, b'~'));
    let sums: Vec<_> = replies
        .filter_map(|it| u16::from_str_radix(str::from_utf8(&it.text).ok()?, 16).ok())
        .collect();
    Ok((sums.len() == areas.len()).then_some(sums))
}

fn ask_in_batches(
    link: &mut Link,
    at_once: usize,
    preamble: &str,
    requests: impl Iterator<Item = String>,
) -> Outcome<Vec<u8>> {
    let (requests, mut replies) =
        (Vec::from_iter([preamble.into()].into_iter().chain(requests)), Vec::new());
    for batch in requests.chunks(at_once) {
        replies.extend(link.ask(batch.concat().as_bytes())?);
    }
    Ok(replies)
}
