//! The notation for the bytes that invoke an entry, such as `CSI {n} @`.

mod notation;
mod shape;

use std::fmt;
use std::str::FromStr;

pub use shape::{C0_NAMES, Field, FieldValue, Introducer, MAX_INTERMEDIATES, Payload, Shape};

use crate::scalar::{deserialize_from_str, scalar_schema};

/// A parsed `syntax`: one shape, or one for each byte of a choice.
#[derive(Clone, Debug)]
pub struct Syntax {
    notation: String,
    shapes: Vec<Shape>,
}

impl Syntax {
    /// Its spellings; there is at least one.
    pub fn shapes(&self) -> &[Shape] {
        &self.shapes
    }
}

impl fmt::Display for Syntax {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.notation)
    }
}

impl FromStr for Syntax {
    type Err = String;

    fn from_str(notation: &str) -> Result<Self, String> {
        let shapes = notation::parse(notation)
            .map_err(|cause| format!("{cause} in the syntax {notation:?}"))?;
        Ok(Self { notation: notation.into(), shapes })
    }
}

deserialize_from_str!(Syntax, "a syntax such as \"CSI {n} @\"");
scalar_schema!(Syntax, inline { "type": "string" });
