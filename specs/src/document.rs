//! One file of the catalogue, and the things other than entries that it may define.

use std::fmt;

use indexmap::IndexMap;
use serde::Deserialize;
use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::expr::Template;
use crate::step::Step;
use crate::{Bytes, Entry, Initial, Origin, Pattern, Variable};

const FORMAT: u32 = 1;

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub(crate) struct Sections {
    #[serde(deserialize_with = "known_format")]
    format: (),
    pub entries: Vec<Entry>,
    pub variables: IndexMap<String, Variable>,
    pub routines: IndexMap<String, Routine>,
    pub contexts: Vec<Context>,
    pub readings: Vec<Reading>,
    pub profiles: Vec<Profile>,
    pub levels: Vec<Level>,
    pub sources: Vec<Source>,
}

fn known_format<'de, D: Deserializer<'de>>(deserializer: D) -> Result<(), D::Error> {
    match u32::deserialize(deserializer)? {
        FORMAT => Ok(()),
        other => Err(de::Error::custom(format!(
            "the file has format {other}, but this vtproof reads format {FORMAT}"
        ))),
    }
}

/// A file: its sections, or a bare list of entries.
pub(crate) struct Document(pub Sections);

impl<'de> Deserialize<'de> for Document {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct ListOrSections;

        impl<'de> Visitor<'de> for ListOrSections {
            type Value = Sections;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a list of entries, or a mapping with `format: 1` and `entries`")
            }

            fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Sections, A::Error> {
                let entries = Vec::deserialize(SeqAccessDeserializer::new(list))?;
                Ok(Sections { entries, ..Sections::default() })
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Sections, A::Error> {
                Sections::deserialize(MapAccessDeserializer::new(map))
            }
        }

        deserializer.deserialize_any(ListOrSections).map(Self)
    }
}

/// Steps that several effects share.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Routine {
    #[serde(default)]
    pub params: Vec<String>,
    #[serde(default)]
    pub texts: Vec<String>,
    #[serde(rename = "do")]
    pub steps: Vec<Step>,
    #[serde(skip)]
    pub origin: Origin,
}

/// A state in which generated cases try a function.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Context {
    pub id: String,
    #[serde(default)]
    pub groups: Vec<String>,
    pub given: Template,
    #[serde(default)]
    pub then: Template,
    pub de_facto: Option<String>,
    pub holds: Option<crate::expr::Expr>,
    #[serde(skip)]
    pub origin: Origin,
}

/// A piece of state that a terminal may report when asked.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Reading {
    pub name: String,
    pub value: Template,
    pub query: Bytes,
    pub answer: Pattern,
    pub replay: Option<String>,
    pub calibrate: Vec<Bytes>,
    #[serde(skip)]
    pub origin: Origin,
}

/// A dialect or model of terminal.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Profile {
    pub id: String,
    pub name: String,
    pub extends: Option<String>,
    #[serde(default)]
    pub initial: IndexMap<String, Initial>,
    #[serde(default)]
    pub enter: Bytes,
    pub probe: Option<Probe>,
    #[serde(skip)]
    pub origin: Origin,
}

/// A question that only a terminal which has the profile answers.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Probe {
    pub query: Bytes,
    pub answer: Pattern,
}

/// A named set of entries that a terminal may meet.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Level {
    pub id: String,
    pub name: String,
    pub extends: Option<String>,
    pub entries: Vec<String>,
    #[serde(skip)]
    pub origin: Origin,
}

/// A document that entries cite.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Source {
    pub id: String,
    pub title: String,
    #[serde(skip)]
    pub origin: Origin,
}
