//! `vtproof completions`, `vtproof man` and `vtproof schema`

use std::path::PathBuf;

use clap::CommandFactory;

use super::{Cli, NOTHING_FOUND, io};
use crate::Error;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Print the completions for a shell
    #[command(
        after_help = "Example:\n  vtproof completions bash > ~/.local/share/bash-completion/completions/vtproof"
    )]
    Completions { shell: clap_complete::Shell },
    /// Print the man page
    #[command(
        after_help = "Examples:\n  vtproof man | man -l -\n  vtproof man --output ~/.local/share/man/man1"
    )]
    Man {
        /// Write it here, with a page for each command
        #[arg(long, value_name = "DIR")]
        output: Option<PathBuf>,
    },
    /// Print the JSON Schema of a kind of file
    #[command(after_help = "Example:\n  vtproof schema entries > entries.schema.json")]
    Schema { kind: Kind },
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Kind {
    /// A file of the catalogue or of an overlay
    Entries,
    /// A target file
    Target,
    /// A claims file
    Claims,
    /// All that vtproof writes as JSON
    Result,
    /// A baseline
    Baseline,
}

impl Command {
    pub fn run(self) -> Result<u8, Error> {
        let mut printed = Vec::new();
        match self {
            Self::Completions { shell } => {
                clap_complete::generate(shell, &mut Cli::command(), "vtproof", &mut printed);
            }
            Self::Man { output: None } => clap_mangen::Man::new(Cli::command())
                .render(&mut printed)
                .map_err(|cause| Error::file("the man page", cause))?,
            Self::Man { output: Some(directory) } => {
                io::make_directory(&directory)?;
                clap_mangen::generate_to(Cli::command(), &directory)
                    .map_err(|cause| Error::file(directory.display(), cause))?;
            }
            Self::Schema { kind } => printed.extend(match kind {
                Kind::Entries => &include_bytes!("../../schemas/entries.json")[..],
                Kind::Target => include_bytes!("../../schemas/target.json"),
                Kind::Claims => include_bytes!("../../schemas/claims.json"),
                Kind::Result => include_bytes!("../../schemas/result.json"),
                Kind::Baseline => include_bytes!("../../schemas/baseline.json"),
            }),
        }
        io::print(&String::from_utf8_lossy(&printed)).map(|()| NOTHING_FOUND)
    }
}
