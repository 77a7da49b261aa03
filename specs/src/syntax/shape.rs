//! The parts of one spelling of a sequence, and how to write it as bytes.

/// The names of the bytes 0x00 to 0x1F.
pub const C0_NAMES: [&str; 32] = [
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR",
    "SO", "SI", "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC",
    "FS", "GS", "RS", "US",
];

/// The most intermediate bytes that a sequence may have.
pub const MAX_INTERMEDIATES: usize = 3;

const RESIZE: &[u8] = b"resize";

/// The kind of a sequence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Introducer {
    /// Graphic characters.
    Text,
    /// A C0 control or DEL.
    Control,
    Esc,
    Csi,
    Dcs,
    Osc,
    Apc,
    Pm,
    Sos,
    /// What the user does. These four are events, and have no bytes.
    Key,
    Mouse,
    /// A change to the window: of its focus, or [of its size](Shape::is_resize).
    Focus,
    Paste,
}

impl Introducer {
    /// Its 7-bit bytes.
    pub fn bytes(self) -> &'static [u8] {
        match self {
            Self::Text | Self::Control => b"",
            Self::Esc => b"\x1b",
            Self::Csi => b"\x1b[",
            Self::Dcs => b"\x1bP",
            Self::Osc => b"\x1b]",
            Self::Apc => b"\x1b_",
            Self::Pm => b"\x1b^",
            Self::Sos => b"\x1bX",
            Self::Key | Self::Mouse | Self::Focus | Self::Paste => b"",
        }
    }

    /// Whether the user invokes it, and not the host.
    pub fn is_event(self) -> bool {
        matches!(self, Self::Key | Self::Mouse | Self::Focus | Self::Paste)
    }
}

/// A numeric parameter's place in a sequence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    pub value: FieldValue,
    /// Whether a colon joins it to the field before.
    pub sub: bool,
}

/// What stands in a [`Field`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FieldValue {
    Literal(u16),
    Param(String),
    /// This parameter and all that follow, one at a time.
    List(String),
}

/// The string that follows a sequence's header.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Payload {
    pub prefix: Vec<u8>,
    pub param: Option<String>,
    /// The parameter's length, for a string that has no terminator.
    pub length: Option<usize>,
}

/// One concrete spelling of a sequence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shape {
    pub introducer: Introducer,
    pub marker: Option<u8>,
    pub fields: Vec<Field>,
    pub intermediates: Vec<u8>,
    pub final_byte: Option<u8>,
    pub payload: Option<Payload>,
    /// The parameter that a choice of bytes binds, and its value in this spelling.
    pub choice: Option<(String, u16)>,
}

impl Shape {
    pub(super) fn resize() -> Self {
        let payload = Payload { prefix: RESIZE.into(), ..Payload::default() };
        Self { payload: Some(payload), ..Self::bare(Introducer::Focus) }
    }

    /// Whether it is the event `RESIZE`.
    pub fn is_resize(&self) -> bool {
        self.introducer == Introducer::Focus
            && self.payload.as_ref().is_some_and(|it| it.prefix == RESIZE)
    }

    pub(super) fn bare(introducer: Introducer) -> Self {
        let (marker, fields, intermediates, final_byte, payload, choice) = Default::default();
        Self { introducer, marker, fields, intermediates, final_byte, payload, choice }
    }

    /// The names of its numeric parameters, in order.
    pub fn params(&self) -> impl Iterator<Item = &str> {
        self.fields.iter().filter_map(|field| match &field.value {
            FieldValue::Literal(_) => None,
            FieldValue::Param(name) | FieldValue::List(name) => Some(name.as_str()),
        })
    }

    /// Writes the sequence with one value for each of [`Shape::params`]; `None` leaves one out.
    /// Further values become further parameters.
    pub fn encode(&self, values: &[Option<u32>], text: &[u8]) -> Vec<u8> {
        let mut values = values.iter().copied();
        let mut fields: Vec<(bool, Option<u32>)> = (self.fields.iter())
            .map(|field| match field.value {
                FieldValue::Literal(value) => (field.sub, Some(value.into())),
                _ => (field.sub, values.next().flatten()),
            })
            .collect();
        fields.extend(values.map(|value| (false, value)));
        while fields.pop_if(|(sub, value)| !*sub && value.is_none()).is_some() {}

        let mut bytes = self.introducer.bytes().to_vec();
        bytes.extend(self.marker);
        for (place, (sub, value)) in fields.into_iter().enumerate() {
            if place > 0 {
                bytes.push(if sub { b':' } else { b';' });
            }
            bytes.extend(value.map(|value| value.to_string()).unwrap_or_default().bytes());
        }
        bytes.extend(self.intermediates.iter().chain(&self.final_byte));
        if let Some(payload) = &self.payload {
            bytes.extend(&payload.prefix);
            if payload.param.is_some() {
                let padded = text.iter().chain(std::iter::repeat(&b'!'));
                bytes.extend(padded.take(payload.length.unwrap_or(text.len())));
            }
            if payload.length.is_none() && self.introducer != Introducer::Text {
                bytes.extend(b"\x1b\\");
            }
        }
        bytes
    }
}
