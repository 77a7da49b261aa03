//! A screen as JSON: the form that adapters send, results store and `render` prints.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::{Attributes, Cell, Line, LineSize, Link, Point, Screen, Size, Style};

#[derive(Serialize, Deserialize)]
struct Json {
    size: [usize; 2],
    #[serde(default)]
    cursor: [usize; 2],
    rows: Vec<Row>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    lines: Vec<LineSize>,
}

#[derive(Serialize, Deserialize)]
#[serde(untagged, expecting = "a row is a string, or a list of { text, style, width }")]
enum Row {
    Plain(String),
    Spans(Vec<Span>),
}

#[derive(Default, Serialize, Deserialize)]
struct Span {
    text: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    style: String,
    /// Makes `text` one character that takes this many cells, whatever Unicode says.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    width: Option<usize>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    uri: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    id: String,
}

#[derive(Serialize, Deserialize)]
struct JsonLine {
    row: Row,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    wrapped: bool,
}

impl Serialize for Line {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        JsonLine { row: row(&self.cells), wrapped: self.wrapped }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Line {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let JsonLine { row, wrapped } = JsonLine::deserialize(deserializer)?;
        let mut screen = Screen::new(Size::clamped(1, i32::MAX));
        let used = row.lay_out(&mut screen, 0).map_err(de::Error::custom)?;
        Ok(Self::new(&screen.row(0)[..used], wrapped))
    }
}

impl Serialize for Screen {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Json::from(self).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Screen {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Json::deserialize(deserializer)?.try_into().map_err(de::Error::custom)
    }
}

impl From<&Screen> for Json {
    fn from(screen: &Screen) -> Self {
        let size = screen.size();
        let mut lines: Vec<_> = (0..size.rows()).map(|row| screen.line_size(row)).collect();
        while lines.pop_if(|line| *line == LineSize::Single).is_some() {}
        Self {
            size: [size.rows(), size.cols()],
            cursor: [screen.cursor.row + 1, screen.cursor.col + 1],
            rows: screen.rows().map(row).collect(),
            lines,
        }
    }
}

fn row(cells: &[Cell]) -> Row {
    let used = cells.iter().rposition(|cell| !(cell.is_blank() && cell.style.is_plain()));
    let cells = &cells[..used.map_or(0, |last| last + 1)];
    let mut spans: Vec<Span> = Vec::new();
    let mut open = None;
    for (col, cell) in cells.iter().enumerate().filter(|(col, cell)| *col == 0 || !cell.is_tail()) {
        let width = 1 + cells[col + 1..].iter().take_while(|cell| cell.is_tail()).count();
        let simple = width == 1 && !cell.is_tail() && cell.chars().all(|c| c.is_ascii());
        let style =
            Style { attributes: cell.style.attributes - Attributes::PROTECTED, ..cell.style };
        match spans.last_mut() {
            Some(span) if simple && open == Some((style, cell.link())) => {
                span.text.extend(cell.chars())
            }
            _ => spans.push(Span {
                text: cell.chars().collect(),
                style: if style.is_plain() { String::new() } else { style.to_string() },
                width: (!simple).then_some(width),
                uri: cell.link().map(|it| it.uri.clone()).unwrap_or_default(),
                id: cell.link().map(|it| it.id.clone()).unwrap_or_default(),
            }),
        }
        open = simple.then_some((style, cell.link()));
    }
    match &mut spans[..] {
        [] => Row::Plain(String::new()),
        [Span { text, style, width: None, .. }] if style.is_empty() => {
            Row::Plain(std::mem::take(text))
        }
        _ => Row::Spans(spans),
    }
}

impl TryFrom<Json> for Screen {
    type Error = String;

    fn try_from(json: Json) -> Result<Self, String> {
        let size = Size::new(json.size[0], json.size[1])?;
        let mut screen = Self::new(size);
        // Many libraries keep a pending wrap as a cursor one past the last column.
        let [row, col] = json.cursor;
        screen.cursor = Point { row: row.saturating_sub(1), col: col.clamp(1, size.cols()) - 1 };
        for (row, size) in json.lines.into_iter().enumerate() {
            screen.set_line_size(row, size);
        }
        for (row, content) in json.rows.into_iter().enumerate() {
            content.lay_out(&mut screen, row)?;
        }
        Ok(screen)
    }
}

impl Row {
    /// Puts it on a row of a screen, and says how many cells it took.
    fn lay_out(self, screen: &mut Screen, row: usize) -> Result<usize, String> {
        let spans = match self {
            Self::Plain(text) => vec![Span { text, ..Span::default() }],
            Self::Spans(spans) => spans,
        };
        let (mut at, cols) = (Point { row, col: 0 }, screen.size().cols());
        for span in spans {
            let (mut style, start) = (span.style.parse::<Style>()?, at.col);
            let link = if span.uri.is_empty() { 0 } else { Link::new(span.uri, span.id).number() };
            style.attributes |= if link == 0 { Attributes::empty() } else { Attributes::LINK };
            at.col = match span.width {
                Some(width) => {
                    screen.put(at, &span.text, width, style);
                    at.col + width.min(cols)
                }
                None => screen.write(at, &span.text, style),
            };
            let cells = screen.row_mut(row).iter_mut().take(at.col).skip(start);
            cells.filter(|cell| !cell.is_tail()).for_each(|cell| *cell = cell.linked_to(link));
        }
        Ok(at.col.min(cols))
    }
}
