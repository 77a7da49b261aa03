//! What gets sent to a terminal: the cases that the catalogue's entries expand to.

mod authority;
mod case;
mod dice;
mod edges;
mod example;
mod generate;
mod lint;
mod lint_authority;
mod malformed;
mod recording;
mod script;
mod shrink;
mod stage;
mod usage;

pub use case::{Case, cases_of, examples_of};
pub use generate::{Grammar, Recipe, Stream};
pub use lint::lint;
pub use recording::{Format, Part, Reader, Recording};
pub use script::Script;
pub use shrink::{Effort, Shrinker};
pub use stage::{Invocation, Stage};
pub use usage::{Demands, Feature, Programs, Usage, Walker};
