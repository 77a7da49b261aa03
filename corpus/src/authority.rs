//! What stands behind a case: the passages that demand its outcome, or the reason why none does.

use vtproof_emulator::Piece;
use vtproof_specs::{Catalogue, Citation, Entry, Example};

use crate::Case;

/// The passages that a case may be held to.
#[derive(Clone, Debug, Default)]
pub(crate) struct Cited {
    /// Keys of its entry's citations, or of shared ones.
    pub own: Vec<String>,
    /// Keys of the shared citations that explain its context and its edge.
    pub supporting: Vec<String>,
}

impl Cited {
    /// An entry's first example takes its first citation, unless it names one.
    pub fn by_example(entry: &Entry, example: &Example) -> Self {
        let is_first = entry.examples.first().is_some_and(|it| std::ptr::eq(it, example));
        let own = match example.cite.is_empty() && is_first {
            true => entry.cites.keys().take(1).cloned().collect(),
            false => example.cite.clone(),
        };
        Self { own, supporting: Vec::new() }
    }

    pub fn after(entry: &Entry, earlier: &str) -> Self {
        let covering = entry.cites.iter().filter(|(_, it)| it.after.iter().any(|id| id == earlier));
        Self { own: covering.map(|(key, _)| key.clone()).collect(), supporting: Vec::new() }
    }

    pub fn in_context(catalogue: &Catalogue, entry: &Entry, context: &str) -> Self {
        let names = |name: &String| catalogue.contexts_named(name).any(|it| it.id == context);
        let covering = entry.cites.iter().filter(|(_, it)| it.contexts.iter().any(names));
        Self {
            own: covering.map(|(key, _)| key.clone()).collect(),
            supporting: catalogue.contexts[context].cite.clone(),
        }
    }
}

impl Case {
    /// The passages that demand its outcome, in the entry's order. `pieces` are those of its script.
    pub fn citations<'a>(&self, catalogue: &'a Catalogue, pieces: &[Piece]) -> Vec<&'a Citation> {
        let Some((place, _, entry)) = catalogue.entries.get_full(&self.entry) else {
            return Vec::new();
        };
        let (start, length) = (self.script.given.len(), self.script.send.len());
        let sent =
            pieces.iter().filter(|it| it.range.end > start && it.range.start < start + length);
        let find = |key: &String| match entry.cites.get_full(key) {
            Some((number, _, citation)) => {
                let holds =
                    citation.when.is_none() || sent.clone().any(|it| it.meets(place, number));
                holds.then_some(citation)
            }
            None => catalogue.citations.get(key),
        };
        self.cited.own.iter().filter_map(find).collect()
    }

    /// The passages that explain its context and the edge of its parameter.
    pub fn supporting_citations<'a>(&self, catalogue: &'a Catalogue) -> Vec<&'a Citation> {
        self.cited.supporting.iter().filter_map(|key| catalogue.citations.get(key)).collect()
    }

    /// Why the catalogue calls its outcome de facto. `pieces` are those of its script.
    pub fn exemption<'a>(&'a self, pieces: &'a [Piece]) -> Option<&'a str> {
        self.de_facto.as_deref().or_else(|| pieces.iter().find_map(|it| it.de_facto.as_deref()))
    }
}
