//! Byte strings and byte patterns, as YAML spells them.

use std::convert::Infallible;
use std::ops::Deref;
use std::str::FromStr;
use std::sync::{Arc, OnceLock};

use regex::bytes::{Regex, RegexBuilder};

use crate::scalar::{deserialize_from_str, scalar_schema};

/// Text as UTF-8, in which `<0x9b>` stands for one raw byte.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bytes(Vec<u8>);

impl FromStr for Bytes {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        if !text.contains('<') {
            return Ok(Self(text.into()));
        }
        let mut pieces = text.split("<0x");
        let mut bytes = pieces.next().unwrap_or_default().as_bytes().to_vec();
        for piece in pieces {
            let raw = piece.split_once('>').filter(|(digits, _)| digits.len() == 2);
            match raw.and_then(|(digits, rest)| Some((u8::from_str_radix(digits, 16).ok()?, rest)))
            {
                Some((byte, rest)) => bytes.extend([byte].iter().chain(rest.as_bytes())),
                None => bytes.extend(b"<0x".iter().chain(piece.as_bytes())),
            }
        }
        Ok(Self(bytes))
    }
}

impl Deref for Bytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.0
    }
}

deserialize_from_str!(Bytes, "a string");
scalar_schema!(Bytes, {
    "description": "UTF-8 text, in which <0x9b> is a raw byte.",
    "type": ["string", "number", "boolean"],
});

/// A regular expression over raw bytes.
#[derive(Clone, Debug)]
pub struct Pattern {
    text: String,
    /// Compiling them all would take longer than the rest of the catalogue.
    compiled: Arc<OnceLock<Regex>>,
}

fn compile(text: &str) -> Result<Regex, regex::Error> {
    RegexBuilder::new(text).unicode(false).build()
}

impl FromStr for Pattern {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut parser = regex_syntax::ParserBuilder::new().unicode(false).utf8(false).build();
        parser.parse(text).map_err(|cause| cause.to_string())?;
        // Only a counted repeat can make a short pattern too large to compile.
        let is_small = text.len() < 1000 && !text.contains('{');
        let compiled = match is_small {
            true => OnceLock::new(),
            false => compile(text).map_err(|cause| cause.to_string())?.into(),
        };
        Ok(Self { text: text.into(), compiled: compiled.into() })
    }
}

impl Default for Pattern {
    fn default() -> Self {
        Self { text: "".into(), compiled: Arc::default() }
    }
}

impl Pattern {
    /// Puts `*` in place of every match, so that replies of one form become equal.
    pub fn mask(&self, reply: &[u8]) -> Vec<u8> {
        self.replace_all(reply, b"*").into_owned()
    }
}

impl Deref for Pattern {
    type Target = Regex;

    fn deref(&self) -> &Regex {
        self.compiled.get_or_init(|| compile(&self.text).expect("it parsed, and is small"))
    }
}

deserialize_from_str!(Pattern, "a regular expression");
scalar_schema!(Pattern, inline { "type": "string" });

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn raw_bytes_are_decoded_and_look_alikes_are_kept() {
        let Ok(bytes) = "é<0x9b>1<0xzz><0x123>".parse::<Bytes>();
        assert_eq!(&*bytes, b"\xc3\xa9\x9b1<0xzz><0x123>");
    }
}
