//! Files that people write: decoding them, and pointing at a place in one.

use std::fmt;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use serde::de::DeserializeOwned;

use crate::limits;

const MAX_FILE_BYTES: u64 = 8 << 20;

/// A fault in a file, with its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    file: String,
    line: Option<usize>,
    cause: String,
}

impl Error {
    /// A fault of a file or directory as a whole.
    pub fn new(file: impl fmt::Display, cause: impl fmt::Display) -> Self {
        Self { file: file.to_string(), line: None, cause: cause.to_string() }
    }

    /// This fault, and another on the next line.
    pub fn and(self, other: &Self) -> Self {
        Self { cause: format!("{}\n{other}", self.cause), ..self }
    }

    /// The same fault, placed on a line counted from 1.
    pub fn on_line(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{}:{line}: {}", self.file, self.cause),
            None => write!(f, "{}: {}", self.file, self.cause),
        }
    }
}

impl std::error::Error for Error {}

/// The decoded text of a file, with the name that errors give it.
#[derive(Debug, Default)]
pub struct TextFile {
    pub name: String,
    pub text: String,
}

impl TextFile {
    /// Reads UTF-8, or UTF-16 with a byte-order mark.
    pub fn read(path: &Path) -> Result<Self, Error> {
        let mut bytes = Vec::new();
        std::fs::File::open(path)
            .and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes))
            .map_err(|cause| Error::new(path.display(), cause))?;
        if bytes.len() as u64 > MAX_FILE_BYTES {
            let cause = format!("the file is larger than {} MiB", MAX_FILE_BYTES >> 20);
            return Err(Error::new(path.display(), cause));
        }
        Self::decode(path.display().to_string(), &bytes)
    }

    /// Decodes bytes as [`TextFile::read`] does.
    pub fn decode(name: String, bytes: &[u8]) -> Result<Self, Error> {
        let (text, encoding, malformed) = encoding_rs::UTF_8.decode(bytes);
        let bad = |c| c == '\0' || (malformed && c == char::REPLACEMENT_CHARACTER);
        if let Some(offset) = text.find(bad) {
            let cause = format!("this is not {} text; save the file as UTF-8", encoding.name());
            return Err(Error::new(name, cause).on_line(text[..offset].matches('\n').count() + 1));
        }
        let ends_lines_with_cr = text.contains('\r') && !text.contains('\n');
        Ok(Self {
            name,
            text: if ends_lines_with_cr { text.replace('\r', "\n") } else { text.into() },
        })
    }

    /// Refuses a file of another `format`. Call this before parsing, so that a newer file is
    /// refused for its format and not for an unknown field.
    pub fn expect_format(&self, known: u32) -> Result<(), Error> {
        #[derive(serde::Deserialize)]
        struct Header {
            format: u32,
        }
        match self.parse() {
            Ok(Header { format }) if format != known => {
                let cause =
                    format!("the file has format {format}, but this vtproof reads format {known}");
                Err(self.error_at("format", cause))
            }
            _ => Ok(()),
        }
    }

    /// An error at the first line that holds `word`, comments aside.
    pub fn error_at(&self, word: &str, cause: impl fmt::Display) -> Error {
        let holds = |line: &str| {
            let line = line.split(" #").next().filter(|it| !it.starts_with('#')).unwrap_or("");
            if word.chars().all(is_word_char) {
                words(line).any(|it| it == word)
            } else {
                line.contains(word)
            }
        };
        Error::new(&self.name, cause).on_line(self.text.lines().position(holds).unwrap_or(0) + 1)
    }

    /// Parses the text as YAML.
    pub fn parse<T: DeserializeOwned>(&self) -> Result<T, Error> {
        if let Some((line, cause)) = limits::too_deep(&self.text) {
            return Err(Error::new(&self.name, cause).on_line(line));
        }
        let has_aliases = self.text.contains('&') && self.text.contains('*');
        let checked = if has_aliases { limits::check_expanded_size(&self.text) } else { Ok(()) };
        checked.and_then(|()| serde_yaml_ng::from_str(&self.text)).map_err(|cause| {
            let Some(place) = cause.location() else { return Error::new(&self.name, cause) };
            let suffix = format!(" at line {} column {}", place.line(), place.column());
            let hint = match self.text.lines().nth(place.line().saturating_sub(1)) {
                Some(line) if line.starts_with('\t') => "; indent with spaces, not tabs",
                Some(line) if line.contains('\u{a0}') => "; the line holds a no-break space",
                _ => "",
            };
            let cause = cause.to_string().replacen(&suffix, "", 1) + hint;
            Error::new(&self.name, cause).on_line(place.line())
        })
    }
}

/// Where something was defined. Lines are looked up only when there is an error to report.
#[derive(Clone, Debug, Default)]
pub struct Origin {
    pub(crate) file: Arc<TextFile>,
    pub(crate) name: String,
    /// 0 for the built-in catalogue, then 1 and up for each overlay.
    pub(crate) layer: usize,
}

impl Origin {
    /// The name of its file.
    pub fn file_name(&self) -> &str {
        &self.file.name
    }

    /// How many overlays deep this was defined; 0 if it is built in.
    pub fn layer(&self) -> usize {
        self.layer
    }

    /// An error at the definition.
    pub fn error(&self, cause: impl fmt::Display) -> Error {
        self.error_near("", cause)
    }

    /// An error at the first line of the definition that holds `word`.
    pub fn error_near(&self, word: &str, cause: impl fmt::Display) -> Error {
        let lines: Vec<&str> = self.file.text.lines().collect();
        let defines = |line: &&str| {
            let mut words = words(line);
            let first = words.next();
            first == Some(&self.name) || (first == Some("id") && words.next() == Some(&self.name))
        };
        let mentions = |line: &&str| words(line).any(|found| found == self.name);
        let start = lines.iter().position(defines).or(lines.iter().position(mentions)).unwrap_or(0);
        let near = |line: &&str| match word.chars().all(is_word_char) {
            true => words(line).any(|found| found == word),
            false => line.contains(word),
        };
        let line = start + lines[start..].iter().position(near).unwrap_or(0);
        Error::new(&self.file.name, format!("{}: {cause}", self.name)).on_line(line + 1)
    }
}

fn is_word_char(c: char) -> bool {
    c.is_alphanumeric() || "._-".contains(c)
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c| !is_word_char(c)).filter(|word| !word.is_empty() && *word != "-")
}
