//! `vtproof render`

use std::path::PathBuf;

use vtproof_emulator::{Mark, Screen, Size, Terminal};

use super::exit::NOTHING_FOUND;
use super::io;
use crate::check;
use crate::model::Error;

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
        self.format.print(&terminal)?;
        // Freeing the catalogue would be a tenth of a short run.
        std::mem::forget(terminal);
        Ok(NOTHING_FOUND)
    }
}

impl Format {
    pub fn print(self, terminal: &Terminal) -> Result<(), Error> {
        let (screen, drawing) = (&terminal.screen(), terminal.drawing());
        if !drawing.is_empty() || terminal.state("tek").is_some_and(|it| it != "0") {
            return self.print_drawing(screen, drawing);
        }
        io::print(&match self {
            Self::Text => {
                (0..screen.size().rows()).map(|row| screen.row_text(row) + "\n").collect()
            }
            Self::Json => io::json(screen)?,
            Self::Svg => vtproof_reports::svg(screen),
        })
    }

    fn print_drawing(self, screen: &Screen, drawing: &[Mark]) -> Result<(), Error> {
        #[derive(serde::Serialize)]
        struct Both<'a> {
            #[serde(flatten)]
            screen: &'a Screen,
            drawing: &'a [Mark],
        }
        if drawing.len() == Mark::MAX {
            io::complain(&format!("only the first {} marks of the page are kept", Mark::MAX));
        }
        io::print(&match self {
            Self::Text => {
                let rows = (0..screen.size().rows()).map(|row| screen.row_text(row));
                let rows = rows.filter(|row| !row.is_empty());
                rows.fold(vtproof_reports::drawing_text(drawing), |all, row| all + &row + "\n")
            }
            Self::Json => io::json(&Both { screen, drawing })?,
            Self::Svg => vtproof_reports::drawing_svg(drawing),
        })
    }
}
