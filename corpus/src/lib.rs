//! What gets sent to a terminal: the cases that the catalogue's entries expand to.

mod case;
mod edges;
mod example;
mod lint;
mod stage;

pub use case::{Case, Script, cases_of, examples_of};
pub use lint::lint;
pub use stage::{Invocation, Stage};
