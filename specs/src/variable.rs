//! A variable of the terminal, as the catalogue declares it.

use std::fmt;

use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Deserialize;
use serde::de::value::MapAccessDeserializer;
use serde::de::{self, Deserializer, MapAccess, Visitor};

use crate::Origin;

/// A piece of terminal state, written as its first value or as a mapping with `initial` or `table`.
#[derive(Clone, Debug, JsonSchema)]
#[schemars(with = "LongForm", extend("type" = ["integer", "string", "object"]))]
#[non_exhaustive]
pub struct Variable {
    pub initial: Initial,
    pub groups: Vec<String>,
    pub origin: Origin,
}

/// A variable's first value, which also gives its type.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(untagged, expecting = "expected a whole number or a text")]
pub enum Initial {
    Number(i32),
    Text(String),
    #[serde(skip)]
    Table(IndexMap<String, String>),
}

impl Variable {
    pub(crate) fn new(initial: Initial, groups: Option<Vec<String>>) -> Self {
        let groups = groups.unwrap_or_else(|| vec!["hard".into()]);
        Self { initial, groups, origin: Origin::default() }
    }
}

/// A variable that is written as a mapping.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
struct LongForm {
    /// Its first value, which gives its type. Default: 0.
    initial: Option<Initial>,
    /// Makes it a table, with these texts by key.
    table: Option<IndexMap<String, String>>,
    /// The groups that reset and save it. Default: `[hard]`.
    groups: Option<Vec<String>>,
}

impl<'de> Deserialize<'de> for Variable {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct ShortOrLong;

        impl<'de> Visitor<'de> for ShortOrLong {
            type Value = Variable;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a number, a text, or a mapping with `initial` or `table`")
            }

            fn visit_i64<E: de::Error>(self, value: i64) -> Result<Variable, E> {
                Ok(Variable::new(Initial::Number(value.try_into().map_err(E::custom)?), None))
            }

            fn visit_u64<E: de::Error>(self, value: u64) -> Result<Variable, E> {
                self.visit_i64(value.try_into().map_err(E::custom)?)
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<Variable, E> {
                Ok(Variable::new(Initial::Text(text.into()), None))
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Variable, A::Error> {
                let long = LongForm::deserialize(MapAccessDeserializer::new(map))?;
                let initial = long.table.map(Initial::Table).or(long.initial);
                Ok(Variable::new(initial.unwrap_or(Initial::Number(0)), long.groups))
            }
        }

        deserializer.deserialize_any(ShortOrLong)
    }
}
