//! `vtproof explain`

use std::path::PathBuf;

use serde::Serialize;
use vtproof_emulator::{Piece, Program, Size, Terminal};
use vtproof_reports::visible;
use vtproof_specs::Catalogue;

use super::{NOTHING_FOUND, io};
use crate::{Error, check};

const SHOWN: usize = 60;

/// Name each sequence in some bytes
#[derive(clap::Args)]
#[command(after_help = "Example:\n  tput smcup | vtproof explain")]
pub struct Args {
    /// The bytes [default: standard input]
    file: Option<PathBuf>,
    /// The dialect in which to read them [default: xterm, and the others for what it lacks]
    #[arg(long)]
    profile: Option<String>,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
}

#[derive(Serialize)]
struct Line<'a> {
    offset: usize,
    length: usize,
    /// The start of the bytes, escaped.
    bytes: String,
    ids: Vec<String>,
    /// The profile that knows it, where that is not the one asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    profile: Option<&'a str>,
}

impl Args {
    pub fn run(self, specs: &[PathBuf]) -> Result<u8, Error> {
        let program = check::program(specs, self.profile.as_deref())?;
        let bytes = io::slurp(self.file.as_deref())?;
        let pieces = Terminal::new(program.clone(), Size::DEFAULT).explain(&bytes);
        let mut others = Vec::new();
        if self.profile.is_none() && pieces.iter().any(is_unknown) {
            for profile in program.catalogue().profiles.keys() {
                let other = Program::compile(program.catalogue().clone(), profile)?;
                others.push(Terminal::new(other, Size::new(1, 1).unwrap_or(Size::DEFAULT)));
            }
        }
        for pieces in pieces.chunks(1024) {
            let lines = pieces.iter().map(|piece| line(piece, &bytes, &others)).map(|line| {
                match self.format {
                    Format::Text => Ok(line.in_words(program.catalogue())),
                    Format::Json => io::json(&line),
                }
            });
            io::print(&lines.collect::<Result<String, _>>()?)?;
        }
        Ok(NOTHING_FOUND)
    }
}

fn is_unknown(piece: &Piece) -> bool {
    !piece.is_text && piece.ids.is_empty()
}

fn line<'a>(piece: &Piece, all: &[u8], others: &'a [Terminal]) -> Line<'a> {
    let bytes = &all[piece.range.clone()];
    let shown =
        visible(&bytes[..bytes.len().min(SHOWN)]) + if bytes.len() > SHOWN { "…" } else { "" };
    let known_to = |other: &'a Terminal| match &other.clone().explain(bytes)[..] {
        [whole] if !whole.is_text && !whole.ids.is_empty() => {
            Some((whole.ids.clone(), Some(other.program().profile())))
        }
        _ => None,
    };
    let fallback = others.iter().filter(|_| is_unknown(piece)).find_map(known_to);
    let (ids, profile) = fallback.unwrap_or((piece.ids.clone(), None));
    Line { offset: piece.range.start, length: bytes.len(), bytes: shown, ids, profile }
}

impl Line<'_> {
    fn in_words(&self, catalogue: &Catalogue) -> String {
        let name = |id: &String| format!("{id} {}", visible(catalogue.entries[id].name.as_bytes()));
        let names = match &self.ids[..] {
            [] => "unknown".into(),
            ids => ids.iter().map(name).collect::<Vec<_>>().join("; "),
        };
        let aside =
            self.profile.map(|profile| format!(" (not in xterm; from the profile {profile})"));
        format!("{:6}  {:20}  {names}{}\n", self.offset, self.bytes, aside.unwrap_or_default())
    }
}
