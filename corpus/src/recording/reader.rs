//! Opens a recording, and hands it out a part at a time.

use std::fmt;
use std::io::{self, BufRead, BufReader, Cursor, Read};

use flate2::read::MultiGzDecoder;
use vtproof_emulator::{Size, Terminal};
use vtproof_specs::{Action, Error, Event, TextFile};

use super::unescape::unescape;
use super::{Format, art, asciicast, ttyrec, typescript};

/// How much of a file tells its format.
const HEAD: usize = 2 << 20;
pub(super) const CHUNK: usize = 1 << 16;
/// A pause of so many seconds is a wait.
pub(super) const WAIT: f64 = 0.25;
const GZIP: &[u8] = b"\x1f\x8b\x08";

pub(super) type Input = Box<dyn BufRead + Send>;
pub(super) type Parts = Box<dyn Iterator<Item = Result<Part, Error>> + Send>;

/// What happened next in a recording.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Part {
    Output(Vec<u8>),
    Resize(Size),
    /// A key or the mouse, where `vtproof host` made the recording.
    Input(Event),
    /// The program wrote nothing for a while, so its screen was there to be seen.
    Wait,
}

impl Part {
    /// Lets it happen to a terminal.
    pub fn play(&self, terminal: &mut Terminal) {
        match self {
            Self::Output(bytes) => terminal.feed(bytes),
            other => terminal.play(&other.to_bytes()),
        }
    }

    /// As a case's bytes would hold it.
    pub fn to_bytes(&self) -> Vec<u8> {
        match self {
            Self::Output(bytes) => bytes.clone(),
            Self::Resize(size) => {
                Event::from(Action::Resize { rows: Some(size.rows()), cols: Some(size.cols()) })
                    .to_bytes()
            }
            Self::Input(event) => event.to_bytes(),
            Self::Wait => Vec::new(),
        }
    }
}

/// A recording whose start has been read. Its memory does not grow with the file.
pub struct Reader {
    pub format: Format,
    /// The screen on which it starts, where the file says.
    pub size: Option<Size>,
    is_gzipped: bool,
    parts: Parts,
}

impl Reader {
    /// Without a `format`, the content tells it. `name` is what errors blame.
    pub fn new(
        name: &str,
        input: impl Read + Send + 'static,
        format: Option<Format>,
    ) -> Result<Self, Error> {
        Self::open(name, Box::new(input), format, false)
    }

    /// The same for what may come from a bug report, where text that spells out an ESC stands for one.
    pub fn of_pasted(
        name: &str,
        input: impl Read + Send + 'static,
        format: Option<Format>,
    ) -> Result<Self, Error> {
        Self::open(name, Box::new(input), format, true)
    }

    fn open(
        name: &str,
        mut input: Box<dyn Read + Send>,
        format: Option<Format>,
        may_be_escaped: bool,
    ) -> Result<Self, Error> {
        let mut head = read_head(&mut input).map_err(|cause| Error::new(name, cause))?;
        let is_gzipped = head.starts_with(GZIP) && format != Some(Format::Raw);
        if is_gzipped {
            input = Box::new(Gunzipped(MultiGzDecoder::new(Cursor::new(head).chain(input)), 0));
            head = read_head(&mut input).map_err(|cause| Error::new(name, cause))?;
        }
        let text = TextFile::decode(name.into(), &head).ok().filter(|_| head.len() < HEAD);
        let escaped = text
            .filter(|it| !it.text.contains('\x1b'))
            .and_then(|it| unescape(it.text.trim_start()));
        let format = format.unwrap_or(match Format::of(name, &head) {
            Format::Raw if may_be_escaped && escaped.is_some() => Format::Escaped,
            found => found,
        });
        let (version, art_size) = (asciicast::version(&head), art::size(&head));
        let input: Input =
            Box::new(BufReader::with_capacity(CHUNK, Cursor::new(head).chain(input)));
        let (size, parts) = match (format, escaped) {
            (Format::Escaped, Some(bytes)) => (None, chunks(name, Box::new(Cursor::new(bytes)))),
            (Format::Escaped, None) => {
                return Err(Error::new(name, "this is no short text that spells out an ESC"));
            }
            (Format::Raw, _) => (None, chunks(name, input)),
            (Format::Typescript, _) => typescript::open(name, input)?,
            (Format::Asciicast, _) => asciicast::open(name, input, version)?,
            (Format::Ttyrec, _) => (None, ttyrec::open(name, input)),
            (Format::Art, _) => (art_size, art::up_to_its_end(chunks(name, input))),
        };
        Ok(Self { format, size, is_gzipped, parts })
    }

    /// For a terminal that reads UTF-8, ANSI art is turned into that. After an error, stop.
    pub fn parts(self, as_utf8: bool) -> impl Iterator<Item = Result<Part, Error>> + Send {
        let translates = as_utf8 && self.format == Format::Art;
        self.parts.map(move |part| match part? {
            Part::Output(bytes) if translates => Ok(Part::Output(art::as_utf8(&bytes))),
            other => Ok(other),
        })
    }
}

/// What it was taken for, as in `an asciicast of 80x24, gzipped`.
impl fmt::Display for Reader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = self.size.map(|size| format!(" of {size}")).unwrap_or_default();
        write!(f, "{}{size}{}", self.format, if self.is_gzipped { ", gzipped" } else { "" })
    }
}

fn read_head(input: &mut dyn Read) -> io::Result<Vec<u8>> {
    let mut head = vec![0; HEAD];
    let first = input.read(&mut head)?;
    head.truncate(first);
    if first > 0 && !Format::is_surely_raw(&head) {
        input.take((HEAD - first) as u64).read_to_end(&mut head)?;
    }
    Ok(head)
}

pub(super) fn chunks(name: &str, mut input: Input) -> Parts {
    let name = name.to_string();
    Box::new(std::iter::from_fn(move || {
        match input.fill_buf().map(|it| it[..it.len().min(CHUNK)].to_vec()) {
            Ok(bytes) => {
                input.consume(bytes.len());
                (!bytes.is_empty()).then_some(Ok(Part::Output(bytes)))
            }
            Err(cause) => Some(Err(Error::new(&name, cause))),
        }
    }))
}

/// For a format whose frames each make several parts.
pub(super) fn flattened(
    frames: impl Iterator<Item = Result<Vec<Part>, Error>> + Send + 'static,
) -> Parts {
    Box::new(frames.flat_map(|frame| match frame {
        Ok(parts) => Vec::from_iter(parts.into_iter().map(Ok)),
        Err(error) => vec![Err(error)],
    }))
}

/// It counts what has come out, so that an error can say where.
struct Gunzipped<R>(MultiGzDecoder<R>, usize);

impl<R: Read> Read for Gunzipped<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let damaged = |cause| {
            io::Error::other(format!(
                "its gzip data is damaged after {} bytes of content: {cause}",
                self.1
            ))
        };
        self.0.read(buffer).map_err(damaged).inspect(|count| self.1 += count)
    }
}
