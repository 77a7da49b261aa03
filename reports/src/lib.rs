//! The result of a check: its format, and its renderers.

mod base64;
mod escape;
mod fuzz;
mod junit;
mod level;
mod look;
mod result;
mod stored;
mod svg;
mod tally;
mod text;

pub use self::base64::Base64;
pub use escape::{printf_line, visible};
pub use fuzz::{Finding, FindingKind, Search};
pub use junit::junit;
pub use level::Level;
pub use result::{CaseResult, Channel, EntryInfo, Evidence, Frames, Mismatch, Report, Verdict};
pub use stored::Stored;
pub use svg::svg;
pub use tally::Tally;
pub use text::{finding_text, search_text, summary, text};
