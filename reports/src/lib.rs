//! The result of a check: its format, and its renderers.

mod badge;
mod base64;
mod baseline;
mod changes;
mod claim;
mod dossier;
mod drawing;
mod escape;
#[cfg(test)]
mod fixtures;
mod fuzz;
mod globs;
mod html;
mod intermittent;
mod junit;
mod level;
mod look;
mod markdown;
mod result;
mod revision;
mod score;
mod shard;
mod stored;
mod svg;
mod tally;
mod text;

pub use self::base64::Base64;
pub use badge::badge;
pub use baseline::Baseline;
pub use changes::{Change, Changes};
pub use claim::{Claim, ClaimOutcome};
pub use dossier::{Comparison, Dossier, Mishap};
pub use drawing::{drawing_svg, drawing_text};
pub use escape::{printf_line, reproducer, visible};
pub use fuzz::{Finding, FindingKind, Search};
pub use html::html;
pub use intermittent::Intermittent;
pub use junit::junit;
pub use level::Level;
pub use markdown::{markdown, markdown_summary};
pub use result::{
    CaseResult, Channel, Decoded, EntryInfo, Evidence, Frames, Mismatch, Report, Verdict,
};
pub use score::{Score, Support};
pub use shard::Shard;
pub use stored::Stored;
pub use svg::svg;
pub use tally::Tally;
pub use text::{finding_text, ranking, search_text, summary, text};
