//! A function's bytes, cut into several writes.

use vtproof_specs::Event;
use vtproof_specs::syntax::Introducer;

use super::Deriver;
use crate::Case;

/// Each cut costs a terminal a pause.
const LONGEST: usize = 80;

impl Deriver<'_> {
    pub(super) fn add_splits(&mut self) {
        let (shape, send) = (self.entry.shape(), &self.witness.script.send);
        // Control sequences share one parser, so those that have generated cases stand for the rest.
        let has_own_parser = shape.payload.is_some() || shape.introducer == Introducer::Text;
        let is_rule = self.entry.effect.is_none() && self.entry.mode.is_none();
        if (has_own_parser || is_rule || self.entry.cases.is_some())
            && (2..=LONGEST).contains(&send.len())
            && self.entry.charset.is_none()
            && Event::among(&self.witness.script.joined()).next().is_none()
        {
            let cuts = (1..send.len()).collect();
            self.cases.push(Case { id: self.id("split"), cuts, ..self.witness.clone() });
        }
        for example in self.entry.examples.iter().filter(|it| it.split) {
            let id = self.id(&example.slug());
            let Some(whole) = self.cases.iter().find(|it| it.id == id).cloned() else { continue };
            let cut = |at| Case { id: format!("{id}/split={at}"), cuts: vec![at], ..whole.clone() };
            self.cases.extend((1..whole.script.send.len()).map(cut));
        }
    }
}
