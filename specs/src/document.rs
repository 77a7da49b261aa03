//! One file of the catalogue, and the things other than entries that it may define.

use std::borrow::Cow;
use std::fmt;

use indexmap::IndexMap;
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::Deserialize;
use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::expr::Template;
use crate::scalar::{Names, one_or_more, scalar_schema};
use crate::step::Step;
use crate::{
    Bytes, Choice, Citation, Definition, Entry, Initial, Origin, Pattern, Table, Variable,
};

const FORMAT: u32 = 1;

#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub(crate) struct Sections {
    /// The version of the file's format.
    format: Format,
    /// The functions of a terminal.
    pub entries: Vec<Entry>,
    /// Terminal state, by name.
    pub variables: IndexMap<String, Variable>,
    /// Numbers and texts, by name.
    pub constants: IndexMap<String, Definition>,
    /// Expressions over the variables, by name.
    pub conditions: IndexMap<String, Definition>,
    /// Lists and tables that never change, by name.
    pub tables: IndexMap<String, Table>,
    /// Steps that several effects share, by name.
    pub routines: IndexMap<String, Routine>,
    /// States in which generated cases try a function.
    pub contexts: Vec<Context>,
    /// Pieces of state that a terminal may report when asked.
    pub readings: Vec<Reading>,
    /// Dialects and models of terminal.
    pub profiles: Vec<Profile>,
    /// Named sets of entries that a terminal may meet.
    pub levels: Vec<Level>,
    /// Documents that entries cite.
    pub sources: Vec<Source>,
    /// Passages that several examples or contexts cite, by key.
    pub citations: IndexMap<String, Citation>,
    /// Points on which a terminal may choose among behaviours.
    pub choices: Vec<Choice>,
}

/// The `format` field, which must be [`FORMAT`].
#[derive(Debug, Default)]
struct Format;

impl<'de> Deserialize<'de> for Format {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match u32::deserialize(deserializer)? {
            FORMAT => Ok(Self),
            other => Err(de::Error::custom(format!(
                "the file has format {other}, but this vtproof reads format {FORMAT}"
            ))),
        }
    }
}

scalar_schema!(Format, inline { "const": FORMAT });

/// A file of the catalogue or of an overlay, whose JSON Schema `schemars` can derive from this type.
/// To read one, use [`Catalogue::load`](crate::Catalogue::load).
#[derive(Debug)]
pub struct CatalogueFile(pub(crate) Sections);

impl JsonSchema for CatalogueFile {
    fn schema_name() -> Cow<'static, str> {
        "CatalogueFile".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let description = "A file of the catalogue or of an overlay: a list of entries, or a mapping of sections.";
        let mut schema = Sections::json_schema(generator);
        schema.insert("title".into(), "vtproof catalogue file".into());
        schema.insert("description".into(), description.into());
        schema.insert("type".into(), ["array", "object"].into());
        schema.insert("items".into(), generator.subschema_for::<Entry>().into());
        schema
    }
}

impl<'de> Deserialize<'de> for CatalogueFile {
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
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Routine {
    /// Its parameters that are numbers.
    #[serde(default)]
    pub params: Vec<String>,
    /// Its parameters that are text.
    #[serde(default)]
    pub texts: Vec<String>,
    /// Its steps.
    #[serde(rename = "do")]
    pub steps: Vec<Step>,
    #[serde(skip)]
    pub origin: Origin,
}

/// A state in which generated cases try a function.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Context {
    /// Its name in `cases` and in the ids of cases.
    pub id: String,
    /// Other names that select it.
    #[serde(default)]
    pub groups: Vec<String>,
    /// Sets the state up.
    pub given: Template,
    /// Sent after the function.
    #[serde(default)]
    pub then: Template,
    /// The keys of the shared citations that describe the state.
    #[serde(default, deserialize_with = "one_or_more")]
    #[schemars(with = "Names")]
    pub cite: Vec<String>,
    /// Why the documents do not settle its cases.
    pub de_facto: Option<String>,
    /// Whether each byte of the function is written on its own.
    #[serde(default)]
    pub split: bool,
    /// Tells the fuzzer when a stream is in this context.
    pub holds: Option<crate::expr::Expr>,
    #[serde(skip)]
    pub origin: Origin,
}

/// A piece of state that a terminal may report when asked.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Reading {
    /// Its name in an example's `state`.
    pub name: String,
    /// The reference's value.
    pub value: Template,
    /// Asks the terminal. Without it, only an adapter or a channel can tell the value.
    #[serde(default)]
    pub query: Bytes,
    /// A regular expression whose capture is the terminal's value.
    #[serde(default)]
    pub answer: Pattern,
    /// Sent to a fresh reference with the capture in place of `{}`; its `value` then counts.
    pub replay: Option<String>,
    /// It is trusted only if it reads back right after each of these.
    #[serde(default)]
    pub calibrate: Vec<Bytes>,
    #[serde(skip)]
    pub origin: Origin,
}

/// A dialect or model of terminal.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Profile {
    /// Its name in `profiles` and `--profile`.
    pub id: String,
    /// Its title.
    pub name: String,
    /// The profile whose entries it has too.
    pub extends: Option<String>,
    /// First values of variables. A character set may be given by its entry's id.
    #[serde(default)]
    pub initial: IndexMap<String, Initial>,
    /// Puts a real terminal into the profile, before each case.
    #[serde(default)]
    pub enter: Bytes,
    /// A question that only a terminal which has the profile answers.
    pub probe: Option<Probe>,
    #[serde(skip)]
    pub origin: Origin,
}

/// A question that only a terminal which has the profile answers.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Probe {
    /// What is asked.
    pub query: Bytes,
    /// A regular expression for the reply.
    pub answer: Pattern,
}

/// A named set of entries that a terminal may meet.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Level {
    /// Its short name.
    pub id: String,
    /// Its title.
    pub name: String,
    /// The level below it, which must be met too.
    pub extends: Option<String>,
    /// The entries that it adds.
    pub entries: Vec<String>,
    #[serde(skip)]
    pub origin: Origin,
}

/// A document that entries cite.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Source {
    /// Its name in `sources`.
    pub id: String,
    /// The document's title.
    pub title: String,
    #[serde(skip)]
    pub origin: Origin,
}
