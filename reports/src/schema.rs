//! The JSON forms of the emulator's types that results hold, for the schema alone.
#![expect(dead_code, reason = "only their schemas are used")]

use schemars::JsonSchema;

/// A screen.
#[derive(JsonSchema)]
#[schemars(rename = "screen")]
pub(crate) struct Screen {
    /// Rows and columns.
    size: [usize; 2],
    /// Its row and column, from 1.
    cursor: Option<[usize; 2]>,
    /// From the top; each is plain text, or a list of spans.
    rows: Vec<Row>,
    /// The sizes of rows, from the top. The rest are single.
    lines: Option<Vec<LineSize>>,
}

#[derive(JsonSchema)]
#[schemars(inline, untagged)]
enum Row {
    Plain(String),
    Spans(Vec<Span>),
}

#[derive(JsonSchema)]
#[schemars(rename = "span")]
struct Span {
    /// Its characters.
    text: String,
    /// As `bold underline=curly fg=1 bg=#ff8000`. Default: plain.
    style: Option<String>,
    /// Where it leads, if it is a link.
    uri: Option<String>,
    /// The link's id, if the program gave one.
    id: Option<String>,
    /// Makes `text` one character that takes this many cells.
    width: Option<usize>,
}

#[derive(JsonSchema)]
#[schemars(inline, rename_all = "kebab-case")]
enum LineSize {
    Single,
    DoubleWidth,
    DoubleTop,
    DoubleBottom,
}

/// Properties of a terminal that can be observed separately.
#[derive(JsonSchema)]
#[schemars(rename = "aspects")]
#[schemars(extend("items" = { "enum": vtproof_emulator::Aspects::all().names() }))]
pub(crate) struct Aspects(Vec<String>);
