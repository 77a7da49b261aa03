//! The result of a check: its format, and its renderers.

mod escape;
mod junit;
mod look;
mod result;
mod svg;
mod tally;
mod text;

pub use escape::{printf_line, visible};
pub use junit::junit;
pub use result::{CaseResult, Channel, EntryInfo, Evidence, Mismatch, Report, Verdict};
pub use svg::svg;
pub use tally::Tally;
pub use text::{summary, text};
