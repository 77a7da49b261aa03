//! asciinema's formats. Versions 2 and 3 have a header and then an event a line; 1 is one object.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, Write};

use serde::Deserialize;
use serde::de::{self, SeqAccess, Visitor};
use vtproof_emulator::Size;
use vtproof_specs::Error;

use super::reader::{CHUNK, Input, Part, Parts, WAIT, flattened};

const LONGEST_LINE: u64 = 64 << 20;
const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

#[derive(Deserialize)]
struct Header {
    version: f32,
    width: Option<f64>,
    height: Option<f64>,
    term: Option<Term>,
    stdout: Option<Frames>,
}

#[derive(Deserialize)]
struct Term {
    cols: f64,
    rows: f64,
}

/// Those of version 1, written out as the events of version 3. The size may come after them.
struct Frames(File);

/// The version that a file's start names. It need not be valid JSON, so that damage can be reported.
pub(super) fn version(head: &[u8]) -> Option<u8> {
    let text = String::from_utf8_lossy(head.strip_prefix(BYTE_ORDER_MARK).unwrap_or(head));
    let text = text.trim_start().strip_prefix('{').filter(|it| !it.contains('\x1b'))?;
    // Other JSON has versions too.
    ["\"width\"", "\"term\"", "\"stdout\"", "\n["].into_iter().find(|it| text.contains(it))?;
    let Some((_, after)) = text.split_once("\"version\"") else {
        // In version 1 it may come after all the frames.
        return (head.len() > CHUNK && text.contains("\"stdout\"")).then_some(1);
    };
    let number = after.trim_start().strip_prefix(':')?.split([',', '}']).next()?;
    number.trim().trim_matches('"').parse::<f32>().ok().map(|it| it as u8)
}

pub(super) fn open(
    name: &str,
    mut input: Input,
    version: Option<u8>,
) -> Result<(Option<Size>, Parts), Error> {
    let error = |line: usize, cause: String| Error::new(name, cause).on_line(line);
    if input.fill_buf().is_ok_and(|it| it.starts_with(BYTE_ORDER_MARK)) {
        input.consume(BYTE_ORDER_MARK.len());
    }
    let mut lines = Lines { name: name.into(), input, number: 0 };
    let header: Result<Header, _> = match version {
        Some(1) => serde_json::from_reader(&mut lines.input),
        _ => serde_json::from_slice(&lines.next()?.unwrap_or_default()),
    };
    let header = header.map_err(|it| {
        error(it.line().max(lines.number).max(1), format!("this asciicast is damaged: {it}"))
    })?;
    let version = header.version as u32;
    match (version, header.stdout) {
        (1, Some(Frames(file))) => lines.input = Box::new(BufReader::new(file)),
        (1, None) => return Err(error(1, "an asciicast of version 1 needs `stdout`".into())),
        (2 | 3, _) => {}
        (later, _) => {
            return Err(error(
                1,
                format!("this is asciicast version {later}; versions 1 to 3 are read"),
            ));
        }
    }
    let sides = header.term.map(|term| (term.rows, term.cols)).or(header.height.zip(header.width));
    let size = sides
        .map(|(rows, cols)| Size::new(rows as usize, cols as usize))
        .transpose()
        .map_err(|cause| error(1, cause))?;
    // Version 2 counts from the start, and the others from the event before.
    let mut clock = (version == 2).then_some(0.0);
    Ok((size, flattened(std::iter::from_fn(move || lines.event(&mut clock).transpose()))))
}

struct Lines {
    name: String,
    input: Input,
    number: usize,
}

impl Lines {
    fn error(&self, cause: impl ToString) -> Error {
        Error::new(&self.name, cause.to_string()).on_line(self.number)
    }

    /// The next that is no comment.
    fn next(&mut self) -> Result<Option<Vec<u8>>, Error> {
        loop {
            let mut line = Vec::new();
            self.number += 1;
            match (&mut self.input)
                .take(LONGEST_LINE)
                .read_until(b'\n', &mut line)
                .map_err(|it| self.error(it))?
            {
                0 => return Ok(None),
                _ if line.trim_ascii().first().is_none_or(|it| *it == b'#') => {}
                _ => return Ok(Some(line.trim_ascii().into())),
            }
        }
    }

    fn event(&mut self, clock: &mut Option<f64>) -> Result<Option<Vec<Part>>, Error> {
        let Some(line) = self.next()? else { return Ok(None) };
        let (time, code, data): (f64, String, serde_json::Value) = serde_json::from_slice(&line)
            .map_err(|_| self.error("an event is one line of the form [time, code, data]"))?;
        let pause = time - clock.as_mut().map_or(0.0, |last| std::mem::replace(last, time));
        let part = match (&*code, data.as_str()) {
            ("o" | "r", None) => return Err(self.error("output and sizes must be strings")),
            ("o", Some(text)) => Some(Part::Output(text.into())),
            ("r", Some(text)) => {
                Some(Part::Resize(text.parse().map_err(|it: String| self.error(it))?))
            }
            ("m", Some(label)) => label
                .strip_prefix('<')
                .and_then(|it| it.strip_suffix('>')?.parse().ok())
                .map(Part::Input),
            _ => None,
        };
        Ok(Some(
            (pause >= WAIT || code == "i").then_some(Part::Wait).into_iter().chain(part).collect(),
        ))
    }
}

impl<'de> Deserialize<'de> for Frames {
    fn deserialize<D: de::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Self(tempfile::tempfile().map_err(de::Error::custom)?))
    }
}

impl<'de> Visitor<'de> for Frames {
    type Value = Self;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("a list of frames")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut frames: A) -> Result<Self, A::Error> {
        let (mut out, unwritten) =
            (BufWriter::new(&self.0), |cause: io::Error| de::Error::custom(cause));
        while let Some((pause, text)) = frames.next_element::<(f64, String)>()? {
            writeln!(out, "{}", serde_json::json!([pause, "o", text])).map_err(unwritten)?;
        }
        out.rewind().map_err(unwritten)?;
        drop(out);
        Ok(self)
    }
}
