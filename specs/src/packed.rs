//! Reads a YAML document as the build script packed it, in a tenth of the time. A value is a tag and
//! a length, one character each, followed by that much text or that many items. A scalar keeps its text, because YAML
//! lets a number stand where a text is wanted.

use serde::de::value::{BorrowedStrDeserializer, Error};
use serde::de::{self, DeserializeSeed, Error as _, MapAccess, SeqAccess, Visitor};

pub(crate) struct Packed<'a>(pub &'a str);

struct Items<'p, 'a>(&'p mut Packed<'a>, usize);

fn malformed() -> Error {
    Error::custom("the packed file is malformed")
}

impl<'a> Packed<'a> {
    fn head(&mut self) -> Result<(char, usize), Error> {
        let mut chars = self.0.chars();
        let (tag, length) = chars.next().zip(chars.next()).ok_or_else(malformed)?;
        self.0 = chars.as_str();
        Ok((tag, length as usize))
    }

    fn text(&mut self, length: usize) -> Result<&'a str, Error> {
        let text;
        (text, self.0) = self.0.split_at_checked(length).ok_or_else(malformed)?;
        Ok(text)
    }

    fn scalar(&mut self) -> Result<&'a str, Error> {
        match self.head()? {
            ('s' | 'n' | 'b', length) => self.text(length),
            _ => Err(malformed()),
        }
    }
}

impl<'de> de::Deserializer<'de> for &mut Packed<'de> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.head()? {
            ('~', _) => visitor.visit_unit(),
            ('b', length) => visitor.visit_bool(self.text(length)? == "true"),
            ('n', length) => visitor.visit_i64(self.text(length)?.parse().map_err(Error::custom)?),
            ('s', length) => visitor.visit_borrowed_str(self.text(length)?),
            ('[', count) => visitor.visit_seq(Items(self, count)),
            ('{', count) => visitor.visit_map(Items(self, count)),
            _ => Err(malformed()),
        }
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_borrowed_str(self.scalar()?)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_str(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.0.starts_with('~') {
            true => self.head().and_then(|_| visitor.visit_none()),
            false => visitor.visit_some(self),
        }
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_enum(BorrowedStrDeserializer::new(self.scalar()?))
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char bytes byte_buf unit unit_struct
        newtype_struct seq tuple tuple_struct map struct identifier ignored_any
    }
}

impl<'de> SeqAccess<'de> for Items<'_, 'de> {
    type Error = Error;

    fn next_element_seed<T: DeserializeSeed<'de>>(
        &mut self,
        seed: T,
    ) -> Result<Option<T::Value>, Error> {
        let Some(left) = self.1.checked_sub(1) else { return Ok(None) };
        self.1 = left;
        seed.deserialize(&mut *self.0).map(Some)
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.1)
    }
}

impl<'de> MapAccess<'de> for Items<'_, 'de> {
    type Error = Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, Error> {
        self.next_element_seed(seed)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, Error> {
        seed.deserialize(&mut *self.0)
    }
}
