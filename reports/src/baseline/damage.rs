//! What edits and merges do to a baseline's file, where YAML's parser is silent or unclear.

use std::collections::{BTreeMap, HashMap};

/// YAML's end of a document. A baseline that lost its end would let regressions through.
pub(super) const END: &str = "...";

/// The line of the first fault, from 1, and its cause.
pub(super) fn damage(text: &str) -> Option<(usize, String)> {
    if let Some((number, _)) = lines(text).find(|(_, line)| line.starts_with("<<<<<<<")) {
        return Some((number, "a merge conflict is not resolved".into()));
    }
    let Some(end) = end(text) else {
        let cause = format!("the file is cut short; a baseline ends with `{END}`");
        return Some((text.lines().count(), cause));
    };
    if let Some((number, _)) = lines(text).find(|(number, _)| *number > end) {
        return Some((number, format!("a baseline ends with `{END}`; move this above line {end}")));
    }
    repeated_key(text)
}

/// The line of [`END`].
pub(super) fn end(text: &str) -> Option<usize> {
    lines(text).find(|(_, line)| *line == END).map(|(number, _)| number)
}

/// The lines that hold something, numbered from 1, without their comments.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let bare = text.lines().map(|it| it.split_once(" #").map_or(it, |(bare, _)| bare).trim_end());
    (1..).zip(bare).filter(|(_, line)| !line.is_empty() && !line.starts_with('#'))
}

/// The parser would keep the last of the two, and drop the other's cases without a word.
fn repeated_key(text: &str) -> Option<(usize, String)> {
    let mut open = BTreeMap::<usize, HashMap<&str, usize>>::new();
    for (number, line) in lines(text) {
        let content = line.trim_start();
        let key = content.split_once(": ").map(|(key, _)| key).or(content.strip_suffix(':'));
        let Some(key) = key else { continue };
        let indent = line.len() - content.len();
        open.retain(|depth, _| *depth <= indent);
        if let Some(first) = open.entry(indent).or_default().insert(key, number) {
            return Some((number, format!("{key:?} is also on line {first}; merge the two")));
        }
    }
    None
}
