//! `vtproof render`

use std::path::PathBuf;

use vtproof_emulator::{Screen, Size, Terminal};

use super::{NOTHING_FOUND, io};
use crate::{Error, check};

/// Print the screen that the reference shows after some bytes
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  printf 'abcdef\\033[1;3H\\033[2@' | vtproof render --size 20x2"
)]
pub struct Args {
    /// The bytes [default: standard input]
    file: Option<PathBuf>,
    /// Columns by rows
    #[arg(long, default_value_t = Size::DEFAULT)]
    size: Size,
    /// The dialect in which to read them [default: xterm]
    #[arg(long)]
    profile: Option<String>,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Json,
    Svg,
}

impl Args {
    pub fn run(self, specs: &[PathBuf]) -> Result<u8, Error> {
        let mut terminal =
            Terminal::new(check::program(specs, self.profile.as_deref())?, self.size);
        io::stream(self.file.as_deref(), |bytes| {
            terminal.feed(bytes);
            terminal.take_replies();
            Ok(())
        })?;
        self.format.print(&terminal.screen())?;
        Ok(NOTHING_FOUND)
    }
}

impl Format {
    pub fn print(self, screen: &Screen) -> Result<(), Error> {
        io::print(&match self {
            Self::Text => {
                (0..screen.size().rows()).map(|row| screen.row_text(row) + "\n").collect()
            }
            Self::Json => io::json(screen)?,
            Self::Svg => vtproof_reports::svg(screen),
        })
    }
}
