//! The only layer that repeats a trial or restarts a target. It returns every attempt.

mod attempts;
mod handshake;
mod inputs;
mod supervisor;
mod wear;

#[cfg(test)]
pub use attempts::BUDGET;
pub use attempts::Runner;
#[cfg(feature = "x11")]
pub use supervisor::Supervisor;
