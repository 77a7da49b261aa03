//! `vtproof seeds`

use std::collections::BTreeMap;
use std::path::PathBuf;

use vtproof_corpus::{Grammar, Recipe, Stage, examples_of};
use vtproof_emulator::Size;

use super::exit::NOTHING_FOUND;
use super::io;
use crate::check;
use crate::model::Error;

const MIXED_STREAMS: u64 = 100;
/// libFuzzer refuses a longer word.
const LONGEST_WORD: usize = 64;

/// Write a dictionary and a seed corpus for fuzzing any parser with libFuzzer or AFL++
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  vtproof seeds --output vt && ./my-fuzzer -dict=vt/terminal.dict vt/corpus"
)]
pub struct Args {
    /// Gets `terminal.dict` and the directory `corpus`
    #[arg(long, value_name = "DIR")]
    output: PathBuf,
    /// The dialect [default: xterm]
    #[arg(long)]
    profile: Option<String>,
}

impl Args {
    pub fn run(self, specs: &[PathBuf]) -> Result<u8, Error> {
        let stage = Stage::new(check::program(specs, self.profile.as_deref())?, Size::DEFAULT);
        let (grammar, corpus) = (Grammar::new(&stage), self.output.join("corpus"));
        let write = |path: PathBuf, bytes: &[u8]| {
            std::fs::write(&path, bytes).map_err(|it| Error::file(path.display(), it))
        };
        io::make_directory(&corpus)?;
        let entries: Vec<_> = stage.program().entries().filter(|it| !it.is_event()).collect();
        for entry in &entries {
            let bytes: Vec<u8> =
                examples_of(&stage, entry).flat_map(|case| case.script.joined()).collect();
            write(corpus.join(format!("entry-{}", entry.id)), &bytes)?;
        }
        for run in 0..MIXED_STREAMS {
            let mut recipe = Recipe::default();
            recipe.malformed = run % 2 == 1;
            write(corpus.join(format!("mixed-{run}")), &grammar.seeded(0, run, recipe).bytes)?;
        }
        let words: BTreeMap<_, _> = grammar.words().map(|(id, word)| (word, id)).collect();
        let line = |(word, id): (&Vec<u8>, &&str)| {
            let spell = |byte: &u8| match byte {
                b' '..=b'~' if !b"\"\\".contains(byte) => char::from(*byte).to_string(),
                _ => format!("\\x{byte:02x}"),
            };
            format!(
                "{}=\"{}\"\n",
                id.replace(['.', '-'], "_"),
                word.iter().map(spell).collect::<String>()
            )
        };
        let lines: Vec<_> = words
            .iter()
            .filter(|(word, _)| (1..=LONGEST_WORD).contains(&word.len()))
            .map(line)
            .collect();
        write(self.output.join("terminal.dict"), lines.concat().as_bytes())?;
        let seeds = entries.len() as u64 + MIXED_STREAMS;
        io::print(&format!(
            "Wrote {} words and {seeds} seeds to {}.\n",
            lines.len(),
            self.output.display()
        ))?;
        Ok(NOTHING_FOUND)
    }
}
