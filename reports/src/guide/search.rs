//! Matches what people type against names and bytes. `assets/search.js` does the same in the page.

use regex::Regex;
use serde::Serialize;

/// Each is replaced in this order, in lower case, in names and in queries.
pub(crate) const SPELLINGS: [(&str, &str); 17] = [
    (r"\033", "esc"),
    (r"\x1b", "esc"),
    (r"\u001b", "esc"),
    (r"\e", "esc"),
    ("^[", "esc"),
    (" ", ""),
    ("-", ""),
    ("_", ""),
    (".", ""),
    ("esc[", "csi"),
    ("esc]", "osc"),
    ("escp", "dcs"),
    ("colour", "color"),
    ("grey", "gray"),
    ("centre", "center"),
    ("ised", "ized"),
    ("isation", "ization"),
];
/// A word this short keeps an `s` at its end.
const SHORT: usize = 3;

/// The names and the bytes of a feature or an entry.
#[derive(Serialize)]
pub struct Findable {
    /// Folded, each from every one of its words on.
    names: Vec<String>,
    /// Matches its sequence, folded but for the case of its last letter.
    bytes: String,
    #[serde(skip)]
    whole_names: Vec<String>,
}

pub struct Query {
    words: Vec<String>,
    whole: String,
    as_bytes: String,
}

fn fold(text: &str) -> String {
    SPELLINGS.iter().fold(text.to_lowercase(), |text, (from, to)| text.replace(from, to))
}

fn singular(word: String) -> String {
    word.strip_suffix('s').filter(|it| it.len() > SHORT).map_or(word.clone(), String::from)
}

impl Findable {
    pub(super) fn new<'a>(names: impl Iterator<Item = &'a str>, syntax: &'a str) -> Self {
        let names = Vec::from_iter(names);
        let tails = |name: &&'a str| {
            let starts = name.match_indices([' ', '-', '.']).map(|it| it.0 + 1);
            Vec::from_iter([0].into_iter().chain(starts).map(|at| fold(&name[at..])))
        };
        let literal =
            String::from_iter(syntax.split_whitespace().filter(|it| !it.starts_with('{')));
        let mut all = Vec::from_iter(names.iter().flat_map(tails).chain([fold(&literal)]));
        all.sort();
        all.dedup();
        Self {
            names: all,
            bytes: pattern(syntax),
            whole_names: names.into_iter().map(|it| singular(fold(it))).collect(),
        }
    }
}

/// A regular expression that Rust and JavaScript read alike.
fn pattern(syntax: &str) -> String {
    let words = Vec::from_iter(syntax.split_whitespace());
    let is_mode = words.last() == Some(&"h") && words.first() == Some(&"CSI");
    let is_string = words.last() == Some(&"ST");
    let part = |(place, word): (usize, &&str)| match *word {
        "ST" | "SP" => String::new(),
        ";" | ":" => format!("{word}?"),
        _ if word.starts_with('{') && is_string && place + 2 == words.len() => ".*".into(),
        _ if word.starts_with('{') && word.contains(':') => ".".into(),
        _ if word.starts_with('{') => {
            if word.ends_with("...}") { "[0-9;]*" } else { "[0-9]*" }.into()
        }
        _ if place + 1 == words.len() && is_mode => "[hl]".into(),
        _ if place + 1 == words.len() => regex::escape(word),
        _ => regex::escape(&fold(word)),
    };
    let is_sequence = words.len() > 1 && ["ESC", "CSI", "OSC", "DCS"].contains(&words[0]);
    let end = if is_string { r"(esc.*|\\a)?" } else { "" };
    let body = String::from_iter(words.iter().enumerate().map(part))
        .replace(r"\#", "#")
        .replace(r"\&", "&")
        .replace(r"\~", "~");
    if is_sequence { format!("^{body}{end}$") } else { String::new() }
}

impl Query {
    pub fn new(text: &str) -> Self {
        let (text, whole) = (text.trim(), fold(text));
        // The case of a final byte tells one function from another.
        let mut as_bytes = whole.clone();
        if let Some(last) = text.chars().last().filter(char::is_ascii_uppercase) {
            as_bytes.pop();
            as_bytes.push(last);
        }
        Self {
            words: text.split_whitespace().map(fold).map(singular).collect(),
            whole: singular(whole),
            as_bytes,
        }
    }

    pub fn finds(&self, it: &Findable) -> bool {
        let has = |word: &String| {
            let is_plain = word.chars().all(|it| it.is_ascii_alphabetic());
            it.names
                .iter()
                .any(|name| if is_plain { name.starts_with(word) } else { name.contains(word) })
        };
        let is_sent = || {
            !it.bytes.is_empty()
                && Regex::new(&it.bytes).is_ok_and(|it| it.is_match(&self.as_bytes))
        };
        self.words.iter().all(has)
            || (["esc", "csi", "osc", "dcs"].iter().any(|it| self.whole.starts_with(it))
                && is_sent())
    }

    /// Whether it is one of the names, and not just a part.
    pub fn names(&self, it: &Findable) -> bool {
        it.whole_names.contains(&self.whole)
    }
}
