//! The flags of the commands that read a recording.

use std::fs::File;
use std::io::{Read, Seek};
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use vtproof_corpus::{Format, Reader};
use vtproof_reports::visible;

use super::io;
use crate::model::Error;

const LONGEST_PIPE: u64 = 64 << 20;

#[derive(clap::Args)]
pub struct Input {
    /// Raw bytes, a typescript, an asciicast, a ttyrec or ANSI art, gzipped or not [default: standard input]
    pub file: Option<PathBuf>,
    /// What the file is [default: what it looks like]
    #[arg(long = "input", value_name = "KIND", value_parser = formats())]
    pub kind: Option<Format>,
}

fn formats() -> impl TypedValueParser<Value = Format> {
    let named = |name: String| {
        Format::ALL.iter().copied().find(|it| it.name() == name).unwrap_or(Format::Raw)
    };
    PossibleValuesParser::new(Format::ALL.iter().map(|it| it.name())).map(named)
}

impl Input {
    fn path(&self) -> Option<&Path> {
        self.file.as_deref().filter(|path| *path != Path::new("-"))
    }

    pub fn name(&self) -> String {
        self.path().map_or("standard input".into(), |path| path.display().to_string())
    }

    fn bytes(&self) -> Result<Box<dyn Read + Send>, Error> {
        Ok(match self.path() {
            Some(path) => Box::new(File::open(path).map_err(|it| Error::file(self.name(), it))?),
            None => Box::new(std::io::stdin()),
        })
    }

    pub fn open(&self) -> Result<Reader, Error> {
        let reader = Reader::new(&self.name(), self.bytes()?, self.kind)?;
        self.announce(&reader);
        Ok(reader)
    }

    /// Says what it took the file for, unless that is the bytes as they are.
    pub fn announce(&self, reader: &Reader) {
        if self.kind.is_none() && reader.to_string() != Format::Raw.to_string() {
            io::complain(&format!("{} is read as {reader}", visible(self.name().as_bytes())));
        }
    }

    /// The file, or a copy of a pipe, which can be read more than once.
    pub fn kept(&self) -> Result<File, Error> {
        let keep = |bytes: Box<dyn Read + Send>| {
            let mut copy = tempfile::tempfile()?;
            if std::io::copy(&mut bytes.take(LONGEST_PIPE + 1), &mut copy)? > LONGEST_PIPE {
                return Err(std::io::Error::other(format!(
                    "it is no file, and larger than {} MiB",
                    LONGEST_PIPE >> 20
                )));
            }
            copy.rewind().map(|()| copy)
        };
        match self.path().filter(|it| it.is_file()) {
            Some(path) => File::open(path),
            None => keep(self.bytes()?),
        }
        .map_err(|it| Error::file(self.name(), it))
    }
}

/// The dialect that a recording's format implies.
pub fn own_profile(reader: &Reader) -> Option<&'static str> {
    (reader.format == Format::Art).then_some("ansi-sys")
}
