//! `vtproof render`

use std::path::PathBuf;

use vtproof_emulator::{Line, Mark, Screen, Size, Terminal};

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
    #[command(flatten)]
    view: View,
}

/// How a screen is printed.
#[derive(Clone, Copy, clap::Args)]
pub struct View {
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Also print the rows that have scrolled off, as text or JSON
    #[arg(long)]
    history: bool,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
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
        self.view.print(&terminal)?;
        // Freeing the catalogue would be a tenth of a short run.
        std::mem::forget(terminal);
        Ok(NOTHING_FOUND)
    }
}

#[derive(serde::Serialize)]
struct Json<'a> {
    #[serde(flatten)]
    screen: &'a Screen,
    #[serde(skip_serializing_if = "Option::is_none")]
    history: Option<&'a [Line]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    drawing: Option<&'a [Mark]>,
}

impl View {
    pub fn print(self, terminal: &Terminal) -> Result<(), Error> {
        let (screen, history) = (&terminal.screen(), self.history.then(|| terminal.history()));
        let drawing = Some(terminal.drawing()).filter(|it| !it.is_empty() || terminal.is_on("tek"));
        if terminal.drawing().len() == Mark::MAX {
            io::complain(&format!("only the first {} marks of the page are kept", Mark::MAX));
        }
        let rows = (0..screen.size().rows()).map(|row| screen.row_text(row));
        let rows = history.iter().flatten().map(Line::text).chain(rows);
        io::print(&match (self.format, drawing) {
            (Format::Text, None) => rows.map(|row| row + "\n").collect(),
            (Format::Text, Some(marks)) => {
                let rows = rows.filter(|row| !row.is_empty());
                rows.fold(vtproof_reports::drawing_text(marks), |all, row| all + &row + "\n")
            }
            (Format::Json, _) => io::json(&Json { screen, history: history.as_deref(), drawing })?,
            (Format::Svg, None) => vtproof_reports::svg(screen),
            (Format::Svg, Some(marks)) => vtproof_reports::drawing_svg(marks),
        })
    }
}
