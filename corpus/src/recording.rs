//! Reads what bug reports carry: raw bytes, a `script` typescript, an asciicast, or an escaped string.

use serde::Deserialize;
use vtproof_emulator::Size;
use vtproof_specs::{Action, Error, Event, TextFile};

use crate::unescape::unescape;

/// What a program wrote to its terminal.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Recording {
    pub bytes: Vec<u8>,
    /// The screen on which it was made, where the file says.
    pub size: Option<Size>,
    /// Each size that the window then took, after so many of the bytes.
    pub resizes: Vec<(usize, Size)>,
}

#[derive(Deserialize)]
struct Header {
    version: u32,
    width: Option<usize>,
    height: Option<usize>,
    term: Option<Term>,
}

#[derive(Deserialize)]
struct Term {
    cols: usize,
    rows: usize,
}

impl Recording {
    /// Bytes for a screen of a known size.
    pub fn new(bytes: Vec<u8>, size: Size) -> Self {
        Self::of(bytes, Some(size))
    }

    fn of(bytes: Vec<u8>, size: Option<Size>) -> Self {
        Self { bytes, size, resizes: Vec::new() }
    }

    /// Its bytes with the resizes among them as events, for `Terminal::play`.
    pub fn with_events(&self) -> Vec<u8> {
        let (mut all, mut start) = (Vec::new(), 0);
        for &(offset, size) in &self.resizes {
            all.extend(&self.bytes[std::mem::replace(&mut start, offset)..offset]);
            all.extend(
                Event::from(Action::Resize { rows: Some(size.rows()), cols: Some(size.cols()) })
                    .to_bytes(),
            );
        }
        [&all, &self.bytes[start..]].concat()
    }

    /// Tells the format from the content. `name` is what errors blame.
    pub fn read(name: &str, content: &[u8]) -> Result<Self, Error> {
        if content.starts_with(b"Script started on ") {
            return Ok(typescript(content));
        }
        let raw = Self::of(content.into(), None);
        let Ok(file) = TextFile::decode(name.into(), content) else { return Ok(raw) };
        let text = file.text.trim_start();
        match serde_json::Deserializer::from_str(text).into_iter::<Header>().next() {
            Some(Ok(header)) if text.starts_with('{') => asciicast(&file, header),
            _ if text.contains('\x1b') => Ok(raw),
            _ => Ok(unescape(text).map_or(raw, |bytes| Self::of(bytes, None))),
        }
    }
}

fn typescript(content: &[u8]) -> Recording {
    let start = content.iter().position(|byte| *byte == b'\n').map_or(content.len(), |end| end + 1);
    let (header, body) = (String::from_utf8_lossy(&content[..start]), &content[start..]);
    let footer = b"\nScript done on ";
    let end = body.windows(footer.len()).rposition(|window| window == footer).unwrap_or(body.len());
    let number = |key: &str| header.split_once(key)?.1.split('"').next()?.parse().ok();
    let size = number("LINES=\"")
        .zip(number("COLUMNS=\""))
        .and_then(|(rows, cols)| Size::new(rows, cols).ok());
    Recording::of(body[..end].into(), size)
}

fn asciicast(file: &TextFile, header: Header) -> Result<Recording, Error> {
    let error = |line: usize, cause: String| Error::new(&file.name, cause).on_line(line);
    if !(2..=3).contains(&header.version) {
        return Err(error(
            1,
            format!("this is asciicast version {}; versions 2 and 3 are read", header.version),
        ));
    }
    let sides = header.term.map(|term| (term.rows, term.cols)).or(header.height.zip(header.width));
    let size = sides
        .map(|(rows, cols)| Size::new(rows, cols))
        .transpose()
        .map_err(|cause| error(1, cause))?;
    let lines = (1..).zip(file.text.lines().map(str::trim));
    let (mut bytes, mut resizes) = (Vec::new(), Vec::new());
    for (number, line) in
        lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#')).skip(1)
    {
        let (_, code, data): (f64, String, serde_json::Value) = serde_json::from_str(line)
            .map_err(|_| {
                error(number, "an event is one line of the form [time, code, data]".into())
            })?;
        if code == "o" {
            bytes.extend(
                data.as_str()
                    .ok_or_else(|| error(number, "output must be a string".into()))?
                    .bytes(),
            );
        } else if code == "r" {
            let size =
                data.as_str().unwrap_or_default().parse().map_err(|cause| error(number, cause))?;
            resizes.push((bytes.len(), size));
        }
    }
    Ok(Recording { bytes, size, resizes })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(content: &str) -> (String, Option<String>) {
        let recording = Recording::read("file", content.as_bytes()).unwrap();
        (String::from_utf8(recording.bytes).unwrap(), recording.size.map(|size| size.to_string()))
    }

    #[test]
    fn every_format_gives_the_same_bytes() {
        for (content, size) in [
            ("a\x1b[1mé\r\n", None),
            ("a\\e[1m\\u00e9\\r\\n\n", None),
            ("\u{feff}printf 'a\\033[1m\\303\\251\\r\\n'\r\n", None),
            ("$ echo -ne \"a\\x1b[1mé\\r\\n\"", None),
            (
                "Script started on 2026 [TERM=\"x\" COLUMNS=\"90\" LINES=\"30\"]\na\x1b[1mé\r\n\nScript done on 2026\n",
                Some("90x30"),
            ),
            (
                "{\"version\":2,\"width\":90,\"height\":30}\n[0.1,\"o\",\"a\\u001b[1m\"]\n[1,\"i\",\"x\"]\n[2,\"o\",\"é\\r\\n\"]\n",
                Some("90x30"),
            ),
            (
                "{\"version\":3,\"term\":{\"cols\":90,\"rows\":30}}\n# note\n[0.1,\"o\",\"a\\u001b[1mé\\r\\n\"]\n[0,\"x\",\"0\"]",
                Some("90x30"),
            ),
        ] {
            assert_eq!(
                read(content),
                ("a\x1b[1mé\r\n".into(), size.map(String::from)),
                "{content:?}"
            );
        }
    }

    #[test]
    fn plain_text_is_raw() {
        assert_eq!(read("50% of a\\b\n").0, "50% of a\\b\n");
    }

    #[test]
    fn a_cut_asciicast_names_its_line() {
        let error =
            Recording::read("file", b"{\"version\":2}\n[1,\"o\",\"a\"]\n[2,\"o").unwrap_err();
        assert!(error.to_string().starts_with("file:3: an event"), "{error}");
    }
}
