//! What can go wrong: with a run as a whole, and with one exchange with a target.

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

/// Why an exchange with a target came to nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Failure {
    Crash(String),
    Hang(String),
    /// It could not be started.
    Unavailable(String),
    Interrupted,
}

pub(crate) type Outcome<T> = Result<T, Failure>;

impl Failure {
    /// Whether the run cannot go on, as it can after a crash or a hang.
    pub fn is_fatal(&self) -> bool {
        matches!(self, Self::Unavailable(_) | Self::Interrupted)
    }

    /// The same, where it kept a target from starting.
    pub fn at_start(self) -> Self {
        match self {
            Self::Crash(why) | Self::Hang(why) => Self::Unavailable(why),
            fatal => fatal,
        }
    }

    pub fn of(self, target: &str) -> Error {
        match self {
            Self::Interrupted => Error::Interrupted,
            Self::Crash(why) | Self::Hang(why) | Self::Unavailable(why) => {
                Error::Target(format!("cannot run {target}: {why}"))
            }
        }
    }
}

impl From<std::io::Error> for Failure {
    fn from(error: std::io::Error) -> Self {
        Self::Unavailable(error.to_string())
    }
}

impl From<rustix::io::Errno> for Failure {
    fn from(error: rustix::io::Errno) -> Self {
        std::io::Error::from(error).into()
    }
}

/// Turns a crash or a hang into `None`, for a step that may do without what it tried.
pub(crate) fn survived<T>(outcome: Outcome<T>) -> Outcome<Option<T>> {
    match outcome {
        Ok(value) => Ok(Some(value)),
        Err(failure) if failure.is_fatal() => Err(failure),
        Err(_) => Ok(None),
    }
}
