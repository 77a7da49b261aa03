//! The fuzzer. `diff` shares its oracles and its shrinking.

mod describe;
mod differential;
mod gaps;
mod oracle;
mod scan;
mod search;
mod triage;
mod worker;

pub use describe::{describe, same_cause};
pub use differential::Differential;
pub use oracle::{Examiner, Oracle, Sighting, Symptom};
pub use scan::{Settings, Source};
pub use search::Fuzz;
pub use triage::Triage;
pub use worker::serve;
