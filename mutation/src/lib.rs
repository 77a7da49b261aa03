//! The mutation score: how many faults, planted in the reference one at a time, a check finds.

mod effects;
mod equivalents;
mod expressions;
mod flaws;
mod mutant;
mod score;
mod search;
mod suite;

pub use equivalents::{Equivalents, Pattern};
pub use mutant::{Mutant, population};
pub use score::{Fate, Scorer, table};

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;
