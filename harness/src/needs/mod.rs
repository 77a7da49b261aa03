//! What a program needs of a terminal, and which terminals would break it.

mod disputed;
mod effects;
mod outlook;
mod print;
mod result;

use std::collections::BTreeMap;

use vtproof_corpus::{Part, Stage, Usage, Walker};
use vtproof_emulator::Terminal;

use self::disputed::Disputed;
use self::effects::Effects;
pub use self::outlook::Measured;
use self::outlook::{Outlook, met_cases};
pub use self::result::Needs;
use self::result::Used;
use crate::model::Error;

/// Watches a program.
pub struct Watcher {
    walker: Walker,
    usage: Usage,
    counts: BTreeMap<String, usize>,
    unknown: usize,
    effects: Effects,
    disputed: Disputed,
}

impl Watcher {
    pub fn new(terminal: Terminal) -> Self {
        let (usage, counts, unknown, effects, disputed) = Default::default();
        Self { walker: Walker::new(terminal), usage, counts, unknown, effects, disputed }
    }

    pub fn take(&mut self, part: &Part) {
        self.walker.take(&part.to_bytes(), |piece, bytes, before| {
            self.usage.note(piece, bytes, before);
            self.disputed.take(piece, bytes);
            self.unknown += usize::from(piece.ids.is_empty() && !piece.is_event);
            for id in &piece.ids {
                let count = self.counts.entry(id.clone()).or_default();
                *count += 1;
                self.effects.note_use(id, *count, piece, before);
            }
            self.effects.take(piece, bytes, before);
        });
        if *part == Part::Wait {
            self.effects.compare(self.walker.terminal());
        }
    }

    /// `stage` is the one on which the terminals were measured.
    pub fn finish(mut self, stage: &Stage, terminals: &[Measured]) -> Result<Needs, Error> {
        self.effects.compare(self.walker.terminal());
        let (cases, catalogue) = (met_cases(stage, &self.usage)?, stage.program().catalogue());
        let used = |(id, count): (String, usize)| Used {
            name: catalogue.entries[&id].name.clone(),
            shows: self.effects.shows(&id),
            id,
            count,
        };
        let mut entries = Vec::from_iter(self.counts.into_iter().map(used));
        entries.sort_by_key(|it| std::cmp::Reverse(it.count));
        let terminals = terminals.iter().map(|it| Outlook::of(it, &cases, &self.effects)).collect();
        Ok(Needs {
            format: 1,
            entries,
            unknown: self.unknown,
            disputed: self.disputed.finish(),
            terminals,
        })
    }
}
