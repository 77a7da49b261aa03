//! `vtproof diff`

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{Cursor, Read, Seek};
use std::path::PathBuf;

use vtproof_corpus::{Format as Kind, Reader};
use vtproof_emulator::{Size, Terminal};
use vtproof_reports::{Finding, FindingKind, Stored, evidence_text, finding_text, visible};
use vtproof_specs::Event;

use super::exit::{FOUND, NOTHING_FOUND, take_charge_of_children};
use super::fuzz::Format;
use super::io;
use super::recording::Input;
use super::selection::TargetOptions;
use crate::choices::Work;
use crate::diff::{Compared, Diff, Divergence, oracles_for};
use crate::fuzz::Oracle;
use crate::model::Error;

const LONGEST_FINDING: u64 = 8 << 20;
const PICTURE_STARTS: [&[u8]; 4] = [b"q\"", b"q#", b"\x1b_G", b"1337;File="];

/// Find where a recording goes wrong on a terminal, and shrink it
#[derive(clap::Args)]
#[command(after_help = "\
It also reads an escaped string, and a finding that `fuzz` has saved.

Examples:
  vtproof diff bug.cast --target tmux --target zellij --all
  echo '\\e[2;5r\\e[9A' | vtproof diff --target lib:alacritty")]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// The terminals to test; see `vtproof targets`
    #[arg(long, default_value = "here")]
    target: Vec<String>,
    #[command(flatten)]
    options: TargetOptions,
    /// Go on past every difference [default: up to the first that a user would see]
    #[arg(long)]
    all: bool,
    /// Columns by rows [default: the recording's own, or the target's]
    #[arg(long)]
    size: Option<Size>,
    /// Compare the history too, which no document settles
    #[arg(long)]
    history: bool,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

/// What is read once for each target.
struct Source<'a> {
    input: &'a Input,
    file: File,
    saved: Option<Finding>,
}

impl Args {
    pub fn run(mut self, specs: Vec<PathBuf>) -> Result<u8, Error> {
        let source = Source::open(&self.input)?;
        let (size, work) = source.survey()?;
        self.options.profile =
            self.options.profile.or(source.saved.as_ref().map(|it| it.profile.clone()));
        let resolve = |name: &String| self.options.resolve(name, specs.clone(), Vec::new());
        let resolved = self.target.iter().map(resolve).collect::<Result<Vec<_>, _>>()?;
        take_charge_of_children();
        let mut oracles = oracles_for(source.saved.as_ref().map(|it| it.kind)).to_vec();
        oracles.extend(self.history.then_some(Oracle::History));
        let (mut all, mut failure) = (Vec::new(), None);
        for (name, (check, program, target)) in self.target.iter().zip(resolved) {
            let diff = Diff {
                check: &check,
                program: &program,
                oracles: oracles.clone(),
                size: self.size.or(size),
                work,
                goes_on: self.all,
            };
            let as_utf8 = Terminal::new(program.clone(), Size::DEFAULT).is_on("utf8");
            match diff
                .run(target, source.reader()?.parts(as_utf8).map_while(Result::ok))
                .map_err(|it| it.of(name))
            {
                Ok(compared) => all.push((name, compared)),
                Err(Error::Interrupted) => return Err(Error::Interrupted),
                // The others are still worth their time.
                Err(error) => failure.replace(error).iter().for_each(io::complain),
            }
        }
        if !all.is_empty() {
            io::print(&match self.format {
                Format::Json => json(&all)?,
                Format::Text => all
                    .iter()
                    .map(|(name, it)| text((self.target.len() > 1).then_some(name), it))
                    .collect(),
            })?;
        }
        failure.map_or(
            Ok(if all.iter().any(|it| !it.1.divergences.is_empty()) {
                FOUND
            } else {
                NOTHING_FOUND
            }),
            Err,
        )
    }
}

impl<'a> Source<'a> {
    fn open(input: &'a Input) -> Result<Self, Error> {
        let (name, file, mut start) = (input.name(), input.kept()?, Vec::new());
        (&file)
            .take(LONGEST_FINDING)
            .read_to_end(&mut start)
            .map_err(|it| Error::file(&name, it))?;
        let saved = match (input.kind.is_none() && Stored::is_finding(&start))
            .then(|| Stored::decode(&name, &start))
            .transpose()?
        {
            Some(Stored::Finding(finding)) => Some(*finding),
            Some(_) => return Err(Error::file(name, "this is not one finding")),
            None => None,
        };
        Ok(Self { input, file, saved })
    }

    fn reader(&self) -> Result<Reader, Error> {
        let name = self.input.name();
        let Some(Finding { input, size: [rows, cols], .. }) = &self.saved else {
            let file = self.file.try_clone().and_then(|mut it| it.rewind().map(|()| it));
            return Ok(Reader::of_pasted(
                &name,
                file.map_err(|it| Error::file(&name, it))?,
                self.input.kind,
            )?);
        };
        let mut reader = Reader::new(&name, Cursor::new(input.0.clone()), Some(Kind::Raw))?;
        reader.size = Some(Size::new(*rows, *cols).map_err(|cause| Error::file(&name, cause))?);
        Ok(reader)
    }

    /// Reads it through, so that damage is reported before a terminal is started.
    fn survey(&self) -> Result<(Option<Size>, Work), Error> {
        let (reader, mut work) = (self.reader()?, Work::default());
        let size = reader.size;
        if self.saved.is_none() {
            self.input.announce(&reader);
        }
        for part in reader.parts(true) {
            let bytes = part?.to_bytes();
            work.resizes |= Event::among(&bytes).any(|it| it.is_resize());
            work.pictures |=
                PICTURE_STARTS.iter().any(|it| memchr::memmem::find(&bytes, it).is_some());
        }
        Ok((size, work))
    }
}

fn json(all: &[(&String, Compared)]) -> Result<String, Error> {
    let mut findings = Vec::from_iter(all.iter().flat_map(|it| &it.1.divergences));
    findings.sort_by_key(|it| std::cmp::Reverse((it.lasts, it.stays)));
    io::json(&serde_json::json!({
        "offset": findings.first().map(|it| it.offset),
        "finding": findings.first().map(|it| &it.finding),
        "findings": findings,
        "left_out": BTreeMap::from_iter(all.iter().map(|(name, it)| (name, &it.left_out))),
    }))
}

fn text(target: Option<&String>, Compared { divergences, length, left_out }: &Compared) -> String {
    let mut out =
        target.map(|name| format!("== {}\n", visible(name.as_bytes()))).unwrap_or_default();
    let first = divergences.iter().map(|it| it.offset).min();
    out.extend(divergences.iter().map(|it| describe(it, Some(it.offset) == first)));
    out += &match (divergences.is_empty(), left_out.is_empty()) {
        (true, true) => format!("No difference in {length} bytes.\n"),
        (true, false) => format!("No difference in what was compared of {length} bytes.\n"),
        _ => String::new(),
    };
    out.extend(left_out.iter().map(|it| format!("Left out: {it}.\n")));
    out + if target.is_some() { "\n" } else { "" }
}

fn describe(it: &Divergence, is_first: bool) -> String {
    let Divergence { offset, piece, count, screens, finding, .. } = it;
    let ids = if piece.ids.is_empty() { "unknown".into() } else { piece.ids.join(", ") };
    let fate = match (it.lasts, it.stays) {
        _ if screens.is_none() || finding.kind > FindingKind::Screen => "",
        (true, _) => " That is still on the screen at the end.",
        (false, true) => " That stays on the screen while the program waits.",
        (false, false) => " What follows undoes that.",
    };
    let again =
        if *count > 1 { format!(" It happens {count} times or more.") } else { String::new() };
    let screens = screens
        .as_ref()
        .map(|it| format!("The recording, just after it:\n{}\n", evidence_text(it)));
    let (first, shown) = (if is_first { "first " } else { "" }, &piece.text);
    format!(
        "It {first}goes wrong at byte {offset}: {shown} ({ids}).\n{}\n\n{}Shrunk:\n{}",
        (fate.to_string() + &again).trim(),
        screens.unwrap_or_default(),
        finding_text(finding)
    )
}
