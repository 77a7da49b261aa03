//! Helpers for messages and for every renderer.

use std::fmt;

use vtproof_specs::Error;

pub(crate) fn written(write: impl FnOnce(&mut String) -> fmt::Result) -> String {
    let mut out = String::new();
    // Writing to a string cannot fail.
    let _ = write(&mut out);
    out
}

pub(crate) fn plural(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

pub(crate) fn newer_format(name: &str, format: u64, known: u32) -> Error {
    let cause = format!(
        "the file has format {format}, from a newer vtproof; this one reads format {known}"
    );
    Error::new(name, cause)
}
