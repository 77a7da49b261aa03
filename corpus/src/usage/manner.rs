//! In what state, and with what kind of parameters, a function is used.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};
use vtproof_emulator::{Piece, Point, Terminal};
use vtproof_specs::syntax::FieldValue;
use vtproof_specs::{Action, Entry, Event, Modifier};

/// A count that is at none of its edges. In a case it stands for any.
const USUAL: &str = "n";
const HUGE: &str = "huge";
/// Before a small value of a parameter that its entry does not describe.
const PLAIN: char = '=';
/// Before a class of characters.
const CLASS: char = '+';
/// The variables that count beside the contexts.
const SETTINGS: [&str; 10] = [
    "bold",
    "underline",
    "blink",
    "inverse",
    "concealed",
    "g0",
    "g1",
    "g2",
    "gl",
    "strict_clusters",
];
const TOP_LEFT: [&str; 2] = ["top-margin", "left-margin"];
/// Two direct colours and some attributes take no more parameters.
const FEW: usize = 14;

/// Written as in `alternate bottom-margin | 1 past`.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub(super) struct Manner {
    /// The contexts that hold, and the edges at which the cursor is.
    state: BTreeSet<String>,
    /// The kind of each parameter; for an event, its modifiers.
    params: Vec<String>,
}

impl Manner {
    pub fn of(piece: &Piece, bytes: &[u8], before: &Terminal) -> Self {
        let entries = &before.program().catalogue().entries;
        let params = match (&piece.ids[..], bytes.strip_prefix(b"\x1b[")) {
            _ if piece.is_event => Vec::from_iter(Event::among(bytes).map(|it| kind_of_event(&it))),
            _ if piece.is_text || piece.ids.is_empty() => Vec::new(),
            _ if is_oddly_spelled(bytes) => vec!["odd".into()],
            ([id, ..], Some([.., last])) if entries[id].mode.is_some() => {
                let wanted = if *last == b'l' { "reset" } else { "set" };
                let is_new = before.state(id).as_deref() != Some(wanted);
                vec![wanted.into(), if is_new { USUAL } else { "again" }.into()]
            }
            ([_, _, ..], Some(rest))
                if values(rest).iter().any(|it| it.is_none_or(|it| it > 255)) =>
            {
                vec!["invalid".into()]
            }
            ([id], Some(rest)) => kinds(&entries[id], rest, before),
            _ => Vec::new(),
        };
        let text = if piece.is_text { String::from_utf8_lossy(bytes) } else { "".into() };
        let mut state = BTreeSet::from_iter(before.contexts().map(|it| it.id.clone()));
        let settings = SETTINGS.into_iter().filter(|it| before.is_on(it));
        state.extend(
            settings
                .chain(places(before, &text))
                .chain(text.chars().filter_map(class_of))
                .map(String::from),
        );
        // Each letter of another character set is a function of its own.
        let is_translated = before.is_on("g0") || before.is_on("gl");
        state.extend(
            text.chars()
                .filter(|c| is_translated && c.is_ascii_graphic() && *c != '|')
                .map(|c| format!("{CLASS}{c}")),
        );
        let values = bytes.strip_prefix(b"\x1b[").map(values).unwrap_or_default();
        state.extend(
            matches!(values[..], [Some(a), Some(b)] if a >= b && piece.ids.len() == 1)
                .then(|| "descending".into()),
        );
        Self { state, params }
    }

    /// For a use after which text is written where the cursor was left.
    pub fn relying_on_the_cursor(mut self) -> Self {
        self.state.insert("then-text".into());
        self
    }

    /// Whether it is text of a special class, or meets a wide character.
    pub fn has_special_text(&self) -> bool {
        self.state.iter().any(|it| it.starts_with(CLASS) || it.ends_with("-wide"))
    }

    /// For an example, which starts at the top left whatever it is about.
    pub fn away_from_the_top_left(mut self) -> Self {
        self.state.retain(|it| !TOP_LEFT.contains(&&**it));
        self
    }

    pub fn in_any_state(mut self) -> Self {
        self.state.retain(|it| it.starts_with(CLASS));
        self
    }

    /// With its selectors alone.
    pub fn plainest(self) -> Self {
        let params = self.params.into_iter().map(|it| {
            if it.parse::<u32>().is_ok() || it.ends_with("set") { it } else { USUAL.into() }
        });
        Self { state: BTreeSet::new(), params: params.collect() }
    }

    pub fn includes(&self, other: &Self) -> bool {
        self.params == other.params && self.state.is_superset(&other.state)
    }

    /// Whether a program that does this does what a case does.
    pub fn covers(&self, case: &Self) -> bool {
        let is_met = |(place, wanted): (usize, &String)| {
            wanted == USUAL || self.params.get(place) == Some(wanted)
        };
        case.state.is_subset(&self.state) && case.params.iter().enumerate().all(is_met)
    }
}

/// The edges that the cursor is at or that a text reaches, and whether it is on a wide character.
fn places(before: &Terminal, text: &str) -> impl Iterator<Item = &'static str> + use<> {
    let number = |name| before.state(name).and_then(|it| it.parse::<usize>().ok()).unwrap_or(0);
    let [row, col, top, bottom, left, right] =
        ["row", "col", "top", "bottom", "left", "right"].map(number);
    let is_tail = |col| before.cell(Point { row: row - 1, col }).is_some_and(|it| it.is_tail());
    let end = col + text.width();
    let all = [
        (row == top, TOP_LEFT[0]),
        (col == left, TOP_LEFT[1]),
        (row == bottom, "bottom-margin"),
        (col == right, "right-margin"),
        (row < top, "above-margins"),
        (row > bottom, "below-margins"),
        (!text.is_empty() && end > right, "fills-the-row"),
        (end > right + 1, "overflows"),
        (is_tail(col), "on-wide"),
        (is_tail(col - 1), "in-wide"),
    ];
    all.into_iter().filter(|it| it.0).map(|it| it.1)
}

/// For the characters that terminals treat each in their own way.
fn class_of(c: char) -> Option<&'static str> {
    Some(match c {
        '\u{200d}' => "+joiner",
        '\u{fe0e}' => "+text-selector",
        '\u{fe0f}' => "+emoji-selector",
        '\u{20e3}' => "+keycap",
        '\u{1f3fb}'..='\u{1f3ff}' => "+skin-tone",
        '\u{1f1e6}'..='\u{1f1ff}' | '\u{e0000}'..='\u{e007f}' => "+flag",
        '\u{1100}'..='\u{11ff}' => "+jamo",
        '\u{900}'..='\u{eff}' => "+indic",
        '\u{80}'..='\u{a0}' | '\u{ad}' | '\u{fffd}'..='\u{ffff}' => "+unusual",
        _ if c.width() == Some(0) => "+mark",
        _ => return None,
    })
}

fn kind_of_event(event: &Event) -> String {
    let what = match &event.action {
        Action::Key(name) if name.len() == 1 && event.held.is_empty() => "letter".into(),
        Action::Key(name) => name.clone(),
        Action::Press(button) | Action::Release(button) => format!("button-{button}"),
        _ => USUAL.into(),
    };
    Modifier::prefix(&event.held) + &what
}

/// With a control character or a great many parameters inside it, or an introducer of eight bits.
fn is_oddly_spelled(bytes: &[u8]) -> bool {
    match bytes {
        [0x1b, b'[', rest @ ..] => {
            rest.iter().any(|it| !(b' '..=b'~').contains(it))
                || rest.split(|it| *it == b';').count() > FEW
        }
        [0x1b, b']' | b'P' | b'_', rest @ .., _, _] => {
            rest.iter().any(|it| *it < b' ' && *it != b'\n')
        }
        [0x1b, rest @ ..] => rest.iter().any(u8::is_ascii_control),
        [first, ..] => !first.is_ascii(),
        [] => false,
    }
}

/// `rest` is what follows CSI.
fn values(rest: &[u8]) -> Vec<Option<u32>> {
    let text = String::from_utf8_lossy(rest);
    let digits = text.trim_matches(|c: char| !c.is_ascii_digit() && c != ';' && c != ':');
    digits
        .split([';', ':'])
        .map(|it| (!it.is_empty()).then(|| it.parse().unwrap_or(u32::MAX)))
        .collect()
}

fn kinds(entry: &Entry, rest: &[u8], before: &Terminal) -> Vec<String> {
    let (fields, mut values) = (&entry.shape().fields, values(rest).into_iter());
    if fields.iter().any(|it| matches!(it.value, FieldValue::List(_))) {
        return Vec::new();
    }
    let mut kinds = Vec::new();
    for field in fields {
        let value = values.next().flatten();
        if let FieldValue::Param(name) = &field.value {
            kinds.push(kind(entry, name, value, before));
        }
    }
    kinds.extend(values.flatten().next().map(|_| "surplus".into()));
    kinds
}

/// The names are those of the edges of generated cases, but a selector is its value.
fn kind(entry: &Entry, name: &str, value: Option<u32>, before: &Terminal) -> String {
    let param = entry.params.get(name);
    let last = || Some(before.evaluate(param?.last.as_ref()?, &entry.origin).ok()?.max(0) as u32);
    let is_selector = param.is_some_and(|it| !it.values.is_empty());
    match value {
        None if is_selector => "0".into(),
        None => "absent".into(),
        Some(value) if is_selector => value.to_string(),
        Some(32768..) => HUGE.into(),
        Some(value) => match last() {
            None if value < 32 => format!("{PLAIN}{value}"),
            None if value > 255 => "large".into(),
            Some(_) if value == 0 => "zero".into(),
            Some(last) if value > last => "past".into(),
            Some(_) if value == 1 => "one".into(),
            Some(last) if value == last => "last".into(),
            _ => USUAL.into(),
        },
    }
}

impl From<String> for Manner {
    fn from(text: String) -> Self {
        let (state, params) = text.split_once('|').unwrap_or((&text, ""));
        Self {
            state: state.split_whitespace().map(String::from).collect(),
            params: params.split_whitespace().map(String::from).collect(),
        }
    }
}

impl From<Manner> for String {
    fn from(Manner { state, params }: Manner) -> Self {
        let words = state.into_iter().chain((!params.is_empty()).then(|| "|".into())).chain(params);
        Vec::from_iter(words).join(" ")
    }
}
