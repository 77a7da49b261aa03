//! `vtproof explain`

use std::cell::OnceCell;
use std::path::PathBuf;

use serde::Serialize;
use vtproof_corpus::Part;
use vtproof_emulator::{Piece, Program, Size, Terminal};
use vtproof_reports::visible;
use vtproof_specs::Catalogue;

use super::exit::NOTHING_FOUND;
use super::io;
use super::recording::{Input, own_profile};
use crate::check;
use crate::model::Error;

const SHOWN: usize = 60;
/// A longer piece is not looked up in other profiles.
const KEPT: usize = 4096;

/// Name each sequence in a recording
#[derive(clap::Args)]
#[command(after_help = "Example:\n  tput smcup | vtproof explain")]
pub struct Args {
    #[command(flatten)]
    input: Input,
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

/// A piece, which the next bytes may continue.
struct Seen {
    piece: Piece,
    start: Vec<u8>,
}

/// Finds the profiles that know what the default one does not, when first asked.
struct Others<'a>(&'a Program, OnceCell<Vec<Terminal>>);

impl Args {
    pub fn run(self, specs: &[PathBuf]) -> Result<u8, Error> {
        let reader = self.input.open()?;
        let profile = self.profile.as_deref().or(own_profile(&reader));
        let program = check::program(specs, profile)?;
        let others = profile.is_none().then(|| Others(&program, OnceCell::new()));
        let print = |all: &[Seen]| {
            let lines =
                all.iter().map(|seen| seen.line(others.as_ref())).map(|line| match self.format {
                    Format::Text => Ok(line.in_words(program.catalogue())),
                    Format::Json => io::json(&line),
                });
            io::print(&lines.collect::<Result<String, _>>()?)
        };
        let mut terminal = Terminal::new(program.clone(), reader.size.unwrap_or(Size::DEFAULT));
        let (mut all, mut offset) = (Vec::<Seen>::new(), 0);
        for part in reader.parts(terminal.is_on("utf8")) {
            let part = part?;
            let Part::Output(bytes) = &part else {
                part.play(&mut terminal);
                continue;
            };
            let mut is_open = !terminal.is_idle();
            for mut piece in terminal.explain(bytes) {
                let own = &bytes[piece.range.clone()];
                piece.range = piece.range.start + offset..piece.range.end + offset;
                if std::mem::take(&mut is_open)
                    && let Some(last) = all.pop()
                {
                    all.push(last.extended(piece, own));
                } else {
                    all.push(Seen { piece, start: own[..own.len().min(KEPT)].into() });
                }
                if let [.., a, b] = &all[..]
                    && a.piece.is_text
                    && b.piece.is_text
                    && a.piece.ids == b.piece.ids
                    && let (Some(b), Some(a)) = (all.pop(), all.pop())
                {
                    all.push(a.extended(b.piece, &b.start));
                }
            }
            offset += bytes.len();
            terminal.take_replies();
            // The last may be half a character, which the text before it awaits.
            let open = all.split_off(all.len().saturating_sub(2));
            print(&std::mem::replace(&mut all, open))?;
        }
        print(&all).map(|()| NOTHING_FOUND)
    }
}

impl Seen {
    fn extended(mut self, rest: Piece, bytes: &[u8]) -> Self {
        let start = self.piece.range.start;
        self.start.extend(bytes.iter().take(KEPT - self.start.len()));
        self.piece = rest;
        self.piece.range.start = start;
        self
    }

    fn line<'a>(&self, others: Option<&'a Others>) -> Line<'a> {
        let (Self { piece, start }, length) = (self, self.piece.range.len());
        let bytes = visible(&start[..length.min(SHOWN)]) + if length > SHOWN { "…" } else { "" };
        let is_unknown = !piece.is_text && piece.ids.is_empty() && length <= KEPT;
        let fallback = others.filter(|_| is_unknown).and_then(|others| others.name(start));
        let (ids, profile) = fallback.unwrap_or((piece.ids.clone(), None));
        Line { offset: piece.range.start, length, bytes, ids, profile }
    }
}

impl Others<'_> {
    fn name(&self, bytes: &[u8]) -> Option<(Vec<String>, Option<&str>)> {
        let (catalogue, size) = (self.0.catalogue(), Size::new(1, 1).ok()?);
        let start =
            |id: &String| Some(Terminal::new(Program::compile(catalogue.clone(), id).ok()?, size));
        let terminals =
            self.1.get_or_init(|| catalogue.profiles.keys().filter_map(start).collect());
        terminals.iter().find_map(|other| match &other.clone().explain(bytes)[..] {
            [whole] if !whole.is_text && !whole.ids.is_empty() => {
                Some((whole.ids.clone(), Some(other.program().profile())))
            }
            _ => None,
        })
    }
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
