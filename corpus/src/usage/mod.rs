//! What programs use of a terminal, and which cases do the same.

mod demands;
mod manner;
mod programs;
mod walker;

use std::collections::{BTreeMap, BTreeSet};
use std::mem::take;

use serde::{Deserialize, Serialize};
use vtproof_emulator::{Piece, Terminal};

pub use demands::Demands;
use manner::Manner;
pub use programs::{Feature, Programs};
pub use walker::Walker;

const RECENT: usize = 8;

/// The entries that a program uses, and the ways in which it does.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Usage {
    all: BTreeMap<String, BTreeSet<Manner>>,
    /// The last few uses since the cursor was addressed.
    #[serde(skip)]
    recent: Vec<(String, Manner)>,
}

impl Usage {
    /// Adds a piece, given its bytes and the terminal before it.
    pub fn note(&mut self, piece: &Piece, bytes: &[u8], before: &Terminal) {
        let manner = Manner::of(piece, bytes, before);
        if piece.is_text {
            take(&mut self.recent)
                .into_iter()
                .for_each(|(id, earlier)| self.add(&id, earlier.relying_on_the_cursor()));
        } else if piece.ids.iter().any(|id| Programs::built_in().addresses(id)) {
            self.recent.clear();
        }
        self.recent.drain(..self.recent.len().saturating_sub(RECENT));
        for id in &piece.ids {
            self.add(id, manner.clone());
            self.recent.push((id.clone(), manner.clone()));
        }
    }

    fn add(&mut self, id: &str, manner: Manner) {
        self.all.entry(id.into()).or_default().insert(manner);
    }

    /// Leaves out each manner that another includes.
    pub fn condense(&mut self) {
        for manners in self.all.values_mut() {
            let all = manners.clone();
            manners.retain(|it| !all.iter().any(|other| other != it && other.includes(it)));
        }
    }

    /// Whether it uses an entry at all.
    pub fn has(&self, entry: &str) -> bool {
        self.all.contains_key(entry)
    }

    /// Whether it does all that a case does.
    pub fn meets(&self, demands: &Demands) -> bool {
        let uses = |(id, wanted): &(String, Manner)| {
            self.all.get(id).is_some_and(|all| all.iter().any(|it| it.covers(wanted)))
        };
        !demands.uses.is_empty() && demands.uses.iter().all(uses)
    }
}
