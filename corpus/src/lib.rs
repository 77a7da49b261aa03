//! What gets sent to a terminal: the cases that the catalogue's entries expand to.

mod authority;
mod case;
mod derived;
mod dice;
mod edges;
mod example;
mod flow;
mod generate;
mod lint;
mod lint_authority;
mod malformed;
mod outcome;
mod recording;
mod script;
mod shrink;
mod stage;
mod usage;

pub use case::{Case, cases_of, examples_of};
#[doc(hidden)]
pub use flow::Flow;
pub use generate::{Grammar, Recipe, Stream};
pub use lint::lint;
#[doc(hidden)]
pub use outcome::Outcome;
pub use recording::{Format, Part, Reader, Recording};
pub use script::Script;
pub use shrink::{Effort, Shrinker};
pub use stage::{Invocation, Stage};
pub use usage::{Demands, Feature, Programs, Usage, Walker};
