//! Faults that can be planted in the parser, to measure whether the cases find them.

pub use strum::VariantArray;
use vtproof_specs::syntax::Introducer;

use super::{BEL, CAN, DEL, ESC, Parser, SUB, Sink, State};

/// Where a stream stands, as a parser that follows a state diagram would tell it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Stand {
    Ground,
    InCharacter,
    Escape,
    EscapeIntermediate,
    CsiEntry,
    CsiParameter,
    CsiIntermediate,
    CsiMalformed,
    Osc,
    Dcs,
    OtherString,
    StringEscape,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum ByteClass {
    Control,
    Bell,
    Cancel,
    Escape,
    Intermediate,
    Digit,
    Colon,
    Semicolon,
    Marker,
    Final,
    Delete,
    NonAscii,
}

/// What the parser collects of a sequence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Marker,
    Intermediates,
    Parameters,
    Colons,
    Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// The byte is dropped.
    Drops(Stand, ByteClass),
    /// The byte ends what is under way.
    Aborts(Stand, ByteClass),
    /// An ESC there leaves the field uncleared.
    Keeps(Stand, Field),
    /// A write that ends there loses what is under way.
    Forgets(Stand),
    /// A parameter wraps round at this many bits.
    Wraps(u32),
}

impl ByteClass {
    fn of(byte: u8) -> Self {
        match byte {
            BEL => Self::Bell,
            CAN | SUB => Self::Cancel,
            ESC => Self::Escape,
            ..b' ' => Self::Control,
            b' '..b'0' => Self::Intermediate,
            b'0'..=b'9' => Self::Digit,
            b':' => Self::Colon,
            b';' => Self::Semicolon,
            b'<'..b'@' => Self::Marker,
            b'@'..DEL => Self::Final,
            DEL => Self::Delete,
            _ => Self::NonAscii,
        }
    }
}

impl Parser {
    /// As [`Parser::feed`], with a flaw.
    #[cold]
    pub(crate) fn feed_flawed(&mut self, flaw: Flaw, bytes: &[u8], sink: &mut impl Sink) {
        let mut number: u64 = 0;
        for &byte in bytes {
            let (stand, class) = (self.stand(), ByteClass::of(byte));
            match flaw {
                Flaw::Drops(at, of) if (Some(at), of) == (stand, class) => {}
                Flaw::Aborts(at, of) if (Some(at), of) == (stand, class) => self.abort(),
                // An introducer clears the fields once more.
                Flaw::Keeps(at, field)
                    if (stand, byte) == (Some(at), ESC)
                        || (self.state == State::Escape && class == ByteClass::Final) =>
                {
                    let before = self.clone();
                    self.feed(&[byte], sink);
                    self.take_back(field, before);
                }
                Flaw::Wraps(bits) if self.state == State::Csi && class == ByteClass::Digit => {
                    number = (number * 10 + u64::from(byte - b'0')) % (1 << bits);
                    self.feed(&[byte], sink);
                    self.params.replace_last(u16::try_from(number).unwrap_or(u16::MAX));
                    continue;
                }
                _ => self.feed(&[byte], sink),
            }
            number = 0;
        }
        if self.stand().is_some_and(|it| flaw == Flaw::Forgets(it)) {
            self.abort();
        }
    }

    fn stand(&self) -> Option<Stand> {
        let has_intermediate = self.key.intermediates != 0;
        Some(match (self.state, self.key.introducer) {
            (State::Ground, _) if self.is_idle() => Stand::Ground,
            (State::Ground, _) => Stand::InCharacter,
            (State::Escape, _) if has_intermediate => Stand::EscapeIntermediate,
            (State::Escape, _) => Stand::Escape,
            (State::Csi, _) if has_intermediate => Stand::CsiIntermediate,
            (State::Csi, _) if self.params.is_empty() && self.key.marker == 0 => Stand::CsiEntry,
            (State::Csi, _) => Stand::CsiParameter,
            (State::CsiMalformed, _) => Stand::CsiMalformed,
            (State::String, Introducer::Osc) => Stand::Osc,
            (State::String, Introducer::Dcs) => Stand::Dcs,
            (State::String, _) => Stand::OtherString,
            (State::StringEscape, _) => Stand::StringEscape,
            (State::CsiQuoted | State::Fixed { .. }, _) => return None,
        })
    }

    fn abort(&mut self) {
        (self.state, self.utf8) = (State::Ground, Default::default());
    }

    fn take_back(&mut self, field: Field, before: Self) {
        match field {
            Field::Marker => self.key.marker = before.key.marker,
            Field::Intermediates => self.key.intermediates = before.key.intermediates,
            Field::Parameters => self.params = before.params,
            Field::Colons => self.params.take_colons_of(&before.params),
            Field::Text => self.text = before.text,
        }
    }
}
