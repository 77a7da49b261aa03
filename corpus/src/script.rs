//! The bytes that a case sends.

/// The bytes of a case, in the order in which they are sent.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Script {
    /// The rows, from 0, that are first filled with text.
    pub backdrop: Vec<usize>,
    /// The set-up.
    pub given: Vec<u8>,
    /// The function under test.
    pub send: Vec<u8>,
    /// Bytes that make its effect visible.
    pub then: Vec<u8>,
}

impl Script {
    /// A script that sends these bytes to a blank screen.
    pub fn of(bytes: impl Into<Vec<u8>>) -> Self {
        Self { send: bytes.into(), ..Self::default() }
    }

    /// The same script without the function under test.
    pub fn control(&self) -> Self {
        Self { send: Vec::new(), ..self.clone() }
    }

    /// All that follows the backdrop.
    pub fn joined(&self) -> Vec<u8> {
        [&self.given[..], &self.send, &self.then].concat()
    }
}
