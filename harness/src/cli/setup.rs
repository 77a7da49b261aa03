//! `vtproof completions`, `vtproof man` and `vtproof schema`

use std::path::PathBuf;

use super::exit::NOTHING_FOUND;
use super::io;
use super::schema::Kind;
use crate::model::Error;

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

impl Command {
    pub fn run(self, mut cli: clap::Command) -> Result<u8, Error> {
        let mut printed = Vec::new();
        match self {
            Self::Completions { shell } => {
                clap_complete::generate(shell, &mut cli, "vtproof", &mut printed);
            }
            Self::Man { output: None } => clap_mangen::Man::new(cli)
                .render(&mut printed)
                .map_err(|cause| Error::file("the man page", cause))?,
            Self::Man { output: Some(directory) } => {
                io::make_directory(&directory)?;
                clap_mangen::generate_to(cli, &directory)
                    .map_err(|cause| Error::file(directory.display(), cause))?;
            }
            Self::Schema { kind } => printed.extend(kind.schema().bytes()),
        }
        io::print(&String::from_utf8_lossy(&printed)).map(|()| NOTHING_FOUND)
    }
}
