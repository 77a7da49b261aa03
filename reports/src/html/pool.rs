//! The details, as one JSON value a line. The page parses a line when it first shows it, and a
//! value that many terminals share is stored once.

use std::collections::HashMap;

use serde_json::Value;

use crate::escape::inert;

#[derive(Default)]
pub(super) struct Pool {
    places: HashMap<String, usize>,
}

impl Pool {
    /// Gives the number of the value's line.
    pub fn add(&mut self, value: impl Into<Value>) -> usize {
        let next = self.places.len();
        *self.places.entry(embeddable(value.into())).or_insert(next)
    }

    pub fn lines(self) -> String {
        let mut lines = Vec::from_iter(self.places);
        lines.sort_unstable_by_key(|(_, place)| *place);
        lines.iter().flat_map(|(line, _)| [line, "\n"]).collect()
    }
}

/// JSON that cannot end its `script` element, with every control spelled out.
pub(super) fn embeddable(mut value: Value) -> String {
    tidy(&mut value);
    value.to_string().replace('<', "\\u003c")
}

fn tidy(value: &mut Value) {
    match value {
        Value::String(text) => *text = inert(text),
        Value::Array(items) => items.iter_mut().for_each(tidy),
        Value::Object(fields) => {
            fields.retain(|_, field| !matches!(field, Value::Null | Value::Bool(false)));
            fields.values_mut().for_each(tidy);
        }
        _ => {}
    }
}
