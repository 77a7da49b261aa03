//! What ends a run as a whole.

use std::fmt::Display;

/// Why a run could not be made.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Bad usage or input.
    #[error("{0}")]
    Usage(String),
    /// The target could not be run, or nothing could be judged.
    #[error("{0}")]
    Target(String),
    /// A signal asked vtproof to stop.
    #[error("interrupted")]
    Interrupted,
}

impl Error {
    pub(crate) fn file(path: impl Display, cause: impl Display) -> Self {
        Self::Usage(format!("{path}: {cause}"))
    }
}

impl From<vtproof_specs::Error> for Error {
    fn from(error: vtproof_specs::Error) -> Self {
        Self::Usage(error.to_string())
    }
}
