//! Reads what programs wrote to their terminals, in the formats that recorders and bug reports have.

mod art;
mod asciicast;
mod format;
mod reader;
mod ttyrec;
mod typescript;
mod unescape;

use std::io::Cursor;

use vtproof_emulator::Size;
use vtproof_specs::{Action, Error, Event};

pub use format::Format;
pub use reader::{Part, Reader};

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

    /// All of a file at once. It tells the format from the content. `name` is what errors blame.
    pub fn read(name: &str, content: &[u8]) -> Result<Self, Error> {
        let reader = Reader::of_pasted(name, Cursor::new(content.to_vec()), None)?;
        let mut recording = Self::of(Vec::new(), reader.size);
        for part in reader.parts(true) {
            match part? {
                Part::Output(bytes) => recording.bytes.extend(bytes),
                Part::Resize(size) => recording.resizes.push((recording.bytes.len(), size)),
                Part::Input(_) | Part::Wait => {}
            }
        }
        Ok(recording)
    }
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

    fn frame(seconds: u32, data: &str) -> Vec<u8> {
        [[seconds, 5, data.len() as u32].map(u32::to_le_bytes).as_flattened(), data.as_bytes()]
            .concat()
    }

    fn gzipped(bytes: &[u8]) -> Vec<u8> {
        let mut encoder = flate2::write::GzEncoder::new(Vec::new(), Default::default());
        std::io::Write::write_all(&mut encoder, bytes).unwrap();
        encoder.finish().unwrap()
    }

    #[test]
    fn binary_formats_are_read_gzipped_or_not() {
        let mut sauce = [0; 128];
        sauce[..7].copy_from_slice(b"SAUCE00");
        sauce[94..100].copy_from_slice(&[1, 1, 40, 0, 30, 0]);
        for (content, bytes, size) in [
            ([frame(1_700_000_000, "a"), frame(1_700_000_009, "b")].concat(), "ab", None),
            ([&b"\xc9\xcd\x1a"[..], &sauce].concat(), "╔═", Some("40x31")),
            (
                b"{\n\"stdout\": [[0.1, \"a\"]],\n\"version\": 1, \"width\": 20.0, \"height\": 5}"
                    .into(),
                "a",
                Some("20x5"),
            ),
        ] {
            for content in [gzipped(&content), content] {
                let read = Recording::read("file", &content).unwrap();
                assert_eq!(
                    (read.bytes, read.size),
                    (bytes.into(), size.map(|it| it.parse().unwrap()))
                );
            }
        }
    }

    #[test]
    fn a_damaged_file_names_the_place() {
        let frames = [frame(7, "a"), frame(8, "bcd")].concat();
        for (content, place) in [
            (&frames[..frames.len() - 1], "the frame at byte 13"),
            (b"{\"version\":2,\"width\":20,\"height\":5,}\n", "file:1: "),
            (b"{\"version\":1,\"width\":2,\"height\":5,\n\"stdout\":[[1,\n2]]}", "file:3: "),
            (b"{\"version\":2}\n[1,\"r\",\"wide\"]", "file:2: "),
            (&gzipped(b"abcdef")[..14], "gzip"),
        ] {
            let error = Recording::read("file", content).unwrap_err().to_string();
            assert!(error.contains(place), "{error}");
        }
    }

    #[test]
    fn a_pause_is_a_wait_and_a_marker_may_be_a_key() {
        let cast = "{\"version\":2}\n[1,\"o\",\"a\"]\n[1.01,\"o\",\"b\"]\n[2,\"m\",\"<key Up>\"]\n[2,\"m\",\"note\"]";
        let parts =
            Reader::new("file", cast.as_bytes(), None).unwrap().parts(true).map(Result::unwrap);
        let [a, b] = ["a", "b"].map(|it| Part::Output(it.into()));
        assert_eq!(
            Vec::from_iter(parts),
            [Part::Wait, a, b, Part::Wait, Part::Input("key Up".parse().unwrap())]
        );
    }

    #[test]
    fn plain_text_is_raw() {
        assert_eq!(read("50% of a\\b\n").0, "50% of a\\b\n");
        assert_eq!(read("{\"version\": 7}").0, "{\"version\": 7}");
    }

    #[test]
    fn a_cut_asciicast_names_its_line() {
        let error =
            Recording::read("file", b"{\"version\":2}\n[1,\"o\",\"a\"]\n[2,\"o").unwrap_err();
        assert!(error.to_string().starts_with("file:3: an event"), "{error}");
    }
}
