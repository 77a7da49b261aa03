//! The fuzzer. `diff` shares its oracles and its shrinking.

mod coverage;
mod describe;
mod differential;
mod gaps;
mod known;
mod oracle;
mod scan;
mod search;
mod settings;
mod sieve;
mod triage;
mod worker;

pub use describe::{describe, same_cause};
pub use differential::Differential;
pub use oracle::{Examiner, Oracle, Sighting, Symptom};
pub use scan::Source;
pub use search::Fuzz;
pub use settings::Settings;
pub use triage::Triage;
pub use worker::serve;
