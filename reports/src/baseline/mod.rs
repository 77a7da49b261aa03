//! The verdicts of an earlier check, and what a later one changes.

mod compare;
mod damage;
mod file;
mod records;
mod scope;
#[cfg(test)]
mod tests;
mod update;

pub use self::records::Baseline;
