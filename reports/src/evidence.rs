//! What a finding shows: its input, and both screens.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use vtproof_emulator::{Aspects, Bitmap, Piece, Screen};
use vtproof_specs::Event;

use crate::{Base64, schema, visible};

/// A sequence, an event or a run of text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "decoded")]
pub struct Decoded {
    /// With its controls spelled out.
    pub text: String,
    /// The entries that it invokes.
    pub ids: Vec<String>,
}

impl Decoded {
    /// Each of the pieces that the reference found in some bytes.
    pub fn all(bytes: &[u8], pieces: &[Piece]) -> Vec<Self> {
        let decode = |piece: &Piece| {
            let bytes = &bytes[piece.range.clone()];
            let event = Event::among(bytes).next().map(|event| format!("<{event}>"));
            let text = visible(event.as_ref().map_or(bytes, String::as_bytes));
            Self { text, ids: piece.ids.clone() }
        };
        pieces.iter().map(decode).collect()
    }
}

/// What the reference and the target showed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "evidence")]
#[non_exhaustive]
pub struct Evidence {
    /// The reference's screen.
    #[schemars(with = "schema::Screen")]
    pub expected: Screen,
    /// Meaningful in the aspects `seen` alone.
    #[schemars(with = "schema::Screen")]
    pub actual: Screen,
    /// What was seen of the target.
    #[schemars(with = "schema::Aspects")]
    pub seen: Aspects,
    /// Replies and states that differ.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub values: Vec<Mismatch>,
    /// PNG pictures, where pixels were read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub frames: Option<Frames>,
}

/// PNG pictures of the target: drawing the expected screen, and after the case.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "frames")]
pub struct Frames {
    /// The target, drawing the expected screen.
    pub expected: Base64,
    /// The target, after the case.
    pub actual: Base64,
}

impl Frames {
    /// From their pixels.
    pub fn of(expected: &Bitmap, actual: &Bitmap) -> Self {
        Self { expected: Base64(expected.png()), actual: Base64(actual.png()) }
    }

    /// A PNG that is magenta where they differ, and elsewhere the expected one in pale grey.
    pub fn difference(&self) -> Option<Base64> {
        let [expected, actual] = [&self.expected, &self.actual]
            .map(|png| Bitmap::from_png(&png.0, Bitmap::MAX_PIXELS).ok());
        let (expected, actual) = expected.zip(actual)?;
        let pixel = |x, y| {
            let (expected, actual) = (expected.get(x, y), actual.get(x, y));
            let grey = 176 + expected[..3].iter().map(|it| it / 12).sum::<u8>();
            let differs =
                expected.iter().zip(actual).any(|(a, b)| a.abs_diff(b) > Bitmap::TOLERANCE);
            if differs { [216, 0, 144, 255] } else { [grey, grey, grey, 255] }
        };
        Some(Base64(Bitmap::from_fn(expected.width(), expected.height(), pixel).png()))
    }
}

impl Evidence {
    /// Two screens, with no other value that differs.
    pub fn new(expected: Screen, actual: Screen, seen: Aspects) -> Self {
        Self { expected, actual, seen, values: Vec::new(), frames: None }
    }

    /// Each difference in words; of the cells, the first.
    pub fn mismatches(&self) -> Vec<Mismatch> {
        let (expected, actual) = (&self.expected, &self.actual);
        let aspects = expected.differences(actual, self.seen);
        let mut found = Vec::new();
        let mut add = |what: String, [expected, actual]: [String; 2]| {
            found.push(Mismatch { what, expected, actual })
        };
        let both = [expected, actual];
        if aspects.contains(Aspects::SIZE) {
            add("size".into(), both.map(|screen| screen.size().to_string()));
        }
        if let Some((at, aspects)) = expected.differing_cells(actual, self.seen).next() {
            let describe = |screen: &Screen| {
                let cell = screen.row(at.row)[at.col].visible();
                let text = match cell.is_tail() {
                    true => "half of a wide character".into(),
                    false => format!("\"{}\"", visible(String::from_iter(cell.chars()).as_bytes())),
                };
                let is_styled = (aspects - Aspects::CONCEALED).intersects(Aspects::STYLES);
                if is_styled { format!("{text} {}", cell.style) } else { text }
            };
            add(format!("cell {at}"), both.map(describe));
        }
        if aspects.contains(Aspects::LINE_SIZE)
            && let Some(row) = (0..expected.size().rows())
                .find(|row| expected.line_size(*row) != actual.line_size(*row))
        {
            add(format!("row {}", row + 1), both.map(|screen| screen.line_size(row).name().into()));
        }
        if aspects.contains(Aspects::CURSOR) {
            add("cursor".into(), both.map(|screen| screen.cursor.to_string()));
        }
        [found, self.values.clone()].concat()
    }
}

/// One thing that differs, in text that is safe to show.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "mismatch")]
pub struct Mismatch {
    /// The reply or state.
    pub what: String,
    /// The reference's value.
    pub expected: String,
    /// The target's value.
    pub actual: String,
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: expected {}, got {}", self.what, self.expected, self.actual)
    }
}
