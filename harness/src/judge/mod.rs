//! From attempts to a verdict, with the blame in the right place. Nothing here touches a target:
//! further runs are asked for through [`runs::Runs`].

mod assess;
mod assessment;
mod authority;
mod backdrop;
mod blame;
mod case;
mod casebook;
mod cause;
mod context;
mod events;
mod finding;
mod misreading;
mod plan;
mod predecessors;
mod reproducer;
mod runs;
#[cfg(test)]
mod scripted;
mod series;
mod settle;
#[cfg(test)]
mod tests;
mod turns;
mod verdict;

pub use case::Judge;
pub use casebook::Casebook;
pub use context::Context;
pub use plan::{Plan, shown};
pub use reproducer::Reproducer;
