//! The fuzzer, and `diff`, which shares its oracles and its shrinking.

mod describe;
mod diff;
mod differential;
mod gaps;
mod oracle;
mod scan;
mod search;
mod triage;
mod worker;

pub use diff::{Divergence, diff, oracles_for};
pub use differential::Differential;
pub use oracle::Oracle;
pub use search::Fuzz;
pub use worker::serve;
