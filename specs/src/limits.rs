//! Refuses YAML that would take far more time or memory than its size suggests.

use std::cell::Cell;
use std::fmt;

use serde::de::{self, DeserializeSeed, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor};

/// The YAML scanner's time grows with the square of the depth.
const MAX_BRACKET_DEPTH: usize = 500;
/// How much a file may hold once its aliases are followed, in bytes of text.
const MAX_EXPANDED: usize = 16 << 20;
/// The bytes that each value counts for, beyond its text.
const VALUE_OVERHEAD: usize = 16;

/// The line, from 1, on which brackets outside quotes nest too deeply.
pub(crate) fn too_deep(text: &str) -> Option<(usize, String)> {
    let mut depth = 0usize;
    let deepens = |line: &str| {
        let unquoted = line.split('"').step_by(2).flat_map(str::bytes);
        unquoted.into_iter().any(|byte| {
            depth = match byte {
                b'[' | b'{' => depth + 1,
                b']' | b'}' => depth.saturating_sub(1),
                _ => depth,
            };
            depth > MAX_BRACKET_DEPTH
        })
    };
    let line = text.lines().position(deepens)?;
    Some((line + 1, format!("brackets nest more than {MAX_BRACKET_DEPTH} deep")))
}

/// Refuses a document that its aliases make too large. Keeps none of it in memory.
pub(crate) fn check_expanded_size(text: &str) -> Result<(), serde_yaml_ng::Error> {
    SizeCounter(&Cell::new(0)).deserialize(serde_yaml_ng::Deserializer::from_str(text))
}

#[derive(Clone, Copy)]
struct SizeCounter<'a>(&'a Cell<usize>);

impl SizeCounter<'_> {
    fn add<E: de::Error>(self, bytes: usize) -> Result<(), E> {
        self.0.set(self.0.get() + bytes + VALUE_OVERHEAD);
        match self.0.get() > MAX_EXPANDED {
            true => Err(E::custom(format!(
                "with its aliases followed, the file holds more than {} MiB",
                MAX_EXPANDED >> 20
            ))),
            false => Ok(()),
        }
    }
}

impl<'de> DeserializeSeed<'de> for SizeCounter<'_> {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! count_scalars {
    ($($method:ident($($type:ty)?))*) => {$(
        fn $method<E: de::Error>(self $(, _: $type)?) -> Result<(), E> {
            self.add(0)
        }
    )*};
}

impl<'de> Visitor<'de> for SizeCounter<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("YAML")
    }

    count_scalars! {
        visit_unit() visit_none() visit_bool(bool) visit_f64(f64)
        visit_i64(i64) visit_u64(u64) visit_i128(i128) visit_u128(u128)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        self.add(text.len())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        while list.next_element_seed(self)?.is_some() {}
        self.add(0)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        while map.next_entry_seed(self, self)?.is_some() {}
        self.add(0)
    }

    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<(), A::Error> {
        tagged.variant_seed(self)?.1.newtype_variant_seed(self)
    }
}
