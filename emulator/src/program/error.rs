//! Errors of compilation, and how they get a file and a line.

use vtproof_specs::{Error, Origin};

/// Why something does not compile.
#[derive(Debug)]
pub(crate) enum CompileError {
    /// The cause, and a word by which to find its line.
    Near {
        word: String,
        cause: String,
    },
    Located(Error),
}

impl CompileError {
    pub fn near(word: &str, cause: impl Into<String>) -> Self {
        Self::Near { word: word.into(), cause: cause.into() }
    }

    pub fn unknown(kind: &str, name: &str) -> Self {
        Self::near(name, format!("there is no {kind} `{name}`"))
    }

    pub fn locate(self, origin: &Origin) -> Error {
        match self {
            Self::Near { word, cause } => origin.error_near(&word, cause),
            Self::Located(error) => error,
        }
    }

    /// Fixes its place in this definition, unless a routine that this one runs has done so.
    pub fn within(self, origin: &Origin) -> Self {
        Self::Located(self.locate(origin))
    }
}
