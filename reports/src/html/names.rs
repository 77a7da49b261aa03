//! The names that links use.

use std::collections::HashSet;

use crate::escape::inert;

/// Hands out names that no earlier caller got.
#[derive(Default)]
pub(super) struct Names(HashSet<String>);

impl Names {
    pub fn claim(&mut self, wanted: &str) -> String {
        let wanted = inert(wanted);
        let (mut name, mut number) = (wanted.clone(), 1);
        while name.is_empty() || !self.0.insert(name.clone()) {
            number += 1;
            name = format!("{wanted}~{number}");
        }
        name
    }
}
