//! The functions that expressions may call, except those that need the compiled program.

mod checksum;
mod pictures;
pub(crate) mod routines;
mod x_colour;

use std::borrow::Cow;
use std::ops::Deref;

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use crate::state::State;
use crate::state::values::{append, to_char};
use crate::{Attributes, Cell, Colour, Link};

/// The evaluated arguments of a call, each at its position in the array for its type.
#[derive(Default)]
pub(crate) struct Inputs {
    pub numbers: [i32; 9],
    pub texts: [Vec<u8>; 3],
}

/// What a function gets: its inputs, and the state to read.
pub(crate) struct Arguments<'a> {
    pub state: &'a State,
    pub inputs: Inputs,
}

impl Deref for Arguments<'_> {
    type Target = Inputs;

    fn deref(&self) -> &Inputs {
        &self.inputs
    }
}

impl Inputs {
    fn string(&self, index: usize) -> Cow<'_, str> {
        String::from_utf8_lossy(self.text(index))
    }

    fn number(&self, index: usize) -> i32 {
        self.numbers[index]
    }

    fn text(&self, index: usize) -> &[u8] {
        &self.texts[index]
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Body {
    Number(fn(&Arguments) -> i32),
    Text(fn(&Arguments) -> Vec<u8>),
}

/// Name, a letter for each argument (number or text), and body.
pub(crate) const FUNCTIONS: &[(&str, &str, Body)] = &[
    ("rgb", "nnn", Body::Number(rgb)),
    ("x_colour", "t", Body::Number(|it| x_colour::parse(it.text(0)).unwrap_or_default().number())),
    ("next_tab", "nn", Body::Number(next_tab)),
    ("previous_tab", "nn", Body::Number(previous_tab)),
    ("next_line_tab", "nn", Body::Number(next_line_tab)),
    ("code_at", "nn", Body::Number(code_at)),
    ("is_written", "nn", Body::Number(is_written)),
    ("protected_at", "nn", Body::Number(protected_at)),
    ("unusual_cells", "nn", Body::Number(wide_or_combined_cells)),
    ("direct_colour_cells", "nn", Body::Number(direct_colour_cells)),
    ("row_text", "n", Body::Text(row_text)),
    ("history_length", "", Body::Number(|it| it.state.history.rows.len() as i32)),
    ("link_to", "tt", Body::Number(|it| Link::new(it.string(0), it.string(1)).number() as i32)),
    ("text_width", "t", Body::Number(|it| it.string(0).width() as i32)),
    (
        "clusters",
        "tt",
        Body::Text(|it| Vec::from_iter(it.string(0).graphemes(true)).join(&it.string(1)).into()),
    ),
    ("option", "ttt", Body::Text(option)),
    ("checksum", "nnnnn", Body::Number(checksum)),
    ("number", "t", Body::Number(|it| unsigned(it.text(0), 10))),
    (
        "integer",
        "t",
        Body::Number(|it| it.string(0).parse::<i64>().map_or(0, |whole| whole as i32)),
    ),
    ("hex_number", "t", Body::Number(|it| unsigned(it.text(0), 16))),
    ("length", "t", Body::Number(|it| it.text(0).len() as i32)),
    (
        "byte",
        "tn",
        Body::Number(|it| it.text(0).get(it.number(1) as usize).map_or(-1, |b| (*b).into())),
    ),
    ("contains", "tt", Body::Number(|it| split_once(it.text(0), it.text(1)).is_some().into())),
    ("is_base64", "t", Body::Number(is_base64)),
    (
        "before",
        "tt",
        Body::Text(|it| split(it.text(0), it.text(1)).next().unwrap_or_default().into()),
    ),
    (
        "after",
        "tt",
        Body::Text(|it| split_once(it.text(0), it.text(1)).unwrap_or_default().1.into()),
    ),
    ("field", "ttn", Body::Text(field)),
    ("slice", "tnn", Body::Text(slice)),
    ("lower", "t", Body::Text(|it| it.text(0).to_ascii_lowercase())),
    ("replace", "ttt", Body::Text(replace)),
    ("char", "n", Body::Text(|it| to_char(it.number(0)).to_string().into())),
    ("raw", "n", Body::Text(|it| vec![it.number(0) as u8])),
    (
        "hex",
        "t",
        Body::Text(|it| it.text(0).iter().flat_map(|b| format!("{b:02X}").into_bytes()).collect()),
    ),
    ("unhex", "t", Body::Text(unhex)),
    (
        "hex_digits",
        "nn",
        Body::Text(|it| format!("{:01$X}", it.number(0), it.number(1).clamp(0, 8) as usize).into()),
    ),
];

pub(crate) fn routine(name: &str) -> Option<&'static routines::Signature> {
    routines::ROUTINES.iter().chain(pictures::ROUTINES).find(|it| it.0 == name)
}

fn wide_or_combined_cells(it: &Arguments) -> i32 {
    count_cells(it, |cell| cell.is_tail() | cell.has_marks())
}

fn direct_colour_cells(it: &Arguments) -> i32 {
    let is_direct = |colour| matches!(colour, Colour::Rgb(..));
    count_cells(it, |cell| is_direct(cell.style.fg) | is_direct(cell.style.bg))
}

/// A plain blank never counts.
fn count_cells(it: &Arguments, counts: impl Fn(&Cell) -> bool) -> i32 {
    let rows = (it.number(0).max(1)..=it.number(1)).map_while(|row| it.state.row(row));
    rows.map(|row| row.written().iter().filter(|cell| counts(cell)).count()).sum::<usize>() as i32
}

fn split_once<'a>(text: &'a [u8], separator: &[u8]) -> Option<(&'a [u8], &'a [u8])> {
    let at = text.windows(separator.len().max(1)).position(|window| window == separator)?;
    Some((&text[..at], &text[at + separator.len()..]))
}

pub(crate) fn split<'a>(text: &'a [u8], separator: &'a [u8]) -> impl Iterator<Item = &'a [u8]> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest?;
        let found = split_once(text, separator);
        rest = found.map(|(_, after)| after);
        Some(found.map_or(text, |(before, _)| before))
    })
}

fn rgb(it: &Arguments) -> i32 {
    Colour::Rgb(it.number(0) as u8, it.number(1) as u8, it.number(2) as u8).number()
}

fn next_tab(it: &Arguments) -> i32 {
    let (state, cols) = (it.state, it.state.size.cols() as i32);
    state.values.tabs.nth(it.number(0).clamp(0, cols) + 1..=cols, it.number(1)).unwrap_or(cols)
}

fn previous_tab(it: &Arguments) -> i32 {
    let state = it.state;
    state
        .values
        .tabs
        .nth((1..it.number(0).min(state.size.cols() as i32)).rev(), it.number(1))
        .unwrap_or(1)
}

fn next_line_tab(it: &Arguments) -> i32 {
    let (state, rows) = (it.state, it.state.size.rows() as i32);
    state.values.line_tabs.nth(it.number(0).clamp(0, rows) + 1..=rows, it.number(1)).unwrap_or(rows)
}

fn code_at(it: &Arguments) -> i32 {
    let cell = it.state.cell(it.number(0), it.number(1)).filter(|cell| !cell.is_erased());
    cell.and_then(|cell| cell.base()).map_or(0, |base| base as i32)
}

fn is_written(it: &Arguments) -> i32 {
    it.state.cell(it.number(0), it.number(1)).is_some_and(|cell| !cell.is_erased()).into()
}

fn protected_at(it: &Arguments) -> i32 {
    it.state
        .cell(it.number(0), it.number(1))
        .is_some_and(|cell| cell.has(Attributes::PROTECTED))
        .into()
}

fn row_text(it: &Arguments) -> Vec<u8> {
    let cells = it.state.row(it.number(0)).map_or(&[][..], |row| &row.cells);
    let used = cells.iter().rposition(|cell| !cell.is_erased()).map_or(0, |last| last + 1);
    cells[..used].iter().flat_map(|cell| cell.chars()).collect::<String>().into()
}

fn checksum(it: &Arguments) -> i32 {
    checksum::of_area(it.state, [0, 1, 2, 3].map(|index| it.number(index)), it.number(4)).into()
}

fn unsigned(digits: &[u8], radix: u32) -> i32 {
    let add = |value: i32, digit: &u8| {
        let digit = char::from(*digit).to_digit(radix)?;
        Some(value.saturating_mul(radix as i32).saturating_add(digit as i32))
    };
    digits.iter().try_fold(0, add).filter(|_| !digits.is_empty()).unwrap_or(-1)
}

fn is_base64(it: &Arguments) -> i32 {
    it.text(0).iter().all(|byte| byte.is_ascii_alphanumeric() || b"+/=".contains(byte)).into()
}

fn field(it: &Arguments) -> Vec<u8> {
    split(it.text(0), it.text(1)).nth(it.number(2) as usize).unwrap_or_default().into()
}

/// The value of a key in a list such as `a=1:b=2`.
fn option(it: &Arguments) -> Vec<u8> {
    let pairs = split(it.text(0), it.text(1)).filter_map(|pair| split_once(pair, b"="));
    pairs.filter(|(key, _)| *key == it.text(2)).last().unwrap_or_default().1.into()
}

fn slice(it: &Arguments) -> Vec<u8> {
    it.text(0)
        .iter()
        .copied()
        .skip(it.number(1).max(0) as usize)
        .take(it.number(2).max(0) as usize)
        .collect()
}

fn replace(it: &Arguments) -> Vec<u8> {
    let (text, old, new) = (it.text(0), it.text(1), it.text(2));
    let mut out = Vec::new();
    for (index, part) in split(text, old).enumerate() {
        append(&mut out, if index > 0 { new } else { &[] });
        append(&mut out, part);
    }
    out
}

fn unhex(it: &Arguments) -> Vec<u8> {
    let byte = |pair: &[u8]| u8::try_from(unsigned(pair, 16)).ok().filter(|_| pair.len() == 2);
    it.text(0).chunks(2).map(byte).collect::<Option<_>>().unwrap_or_default()
}
