//! `vtproof render`

use std::path::PathBuf;

use vtproof_corpus::Reader;
use vtproof_emulator::{Bitmap, Line, Mark, Program, Screen, Size, Terminal};
use vtproof_specs::Catalogue;

use super::exit::NOTHING_FOUND;
use super::io;
use super::recording::{Input, own_profile};
use crate::model::Error;

/// Print the screen that the reference shows after a recording
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  printf 'abcdef\\033[1;3H\\033[2@' | vtproof render --size 20x2"
)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    setup: Setup,
    #[command(flatten)]
    view: View,
}

/// What the reference is like.
#[derive(clap::Args)]
pub struct Setup {
    /// Columns by rows [default: a recording's own, or 80x24]
    #[arg(long)]
    size: Option<Size>,
    /// A cell's width by its height in pixels, for pictures [default: 6x13]
    #[arg(long, value_name = "SIZE", value_parser = cell_size)]
    cell: Option<[usize; 2]>,
    /// The dialect of the terminal [default: xterm, or ansi-sys for ANSI art]
    #[arg(long)]
    profile: Option<String>,
}

fn cell_size(text: &str) -> Result<[usize; 2], String> {
    let side = |text: &str| text.parse().ok().filter(|it| (1..=128).contains(it));
    let sides =
        text.split_once('x').and_then(|(width, height)| Some([side(width)?, side(height)?]));
    sides.ok_or("expected a width and a height from 1 to 128, as in 10x20".into())
}

impl Setup {
    pub fn terminal(
        &self,
        catalogue: Catalogue,
        recording: Option<&Reader>,
    ) -> Result<Terminal, Error> {
        let profile = self.profile.as_deref().or(recording.and_then(own_profile));
        let program =
            Program::compile(catalogue.into(), profile.unwrap_or(Catalogue::DEFAULT_PROFILE))?;
        let sized = self.cell.map(|it| program.with_cell_size(it)).transpose()?;
        Ok(Terminal::new(
            sized.unwrap_or(program),
            self.size.or(recording.and_then(|it| it.size)).unwrap_or(Size::DEFAULT),
        ))
    }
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
    Png,
}

impl Args {
    pub fn run(self, specs: &[PathBuf]) -> Result<u8, Error> {
        let reader = self.input.open()?;
        // Only an asciicast may hold keys, which a terminal may echo.
        let is_output_alone =
            specs.is_empty() && reader.format != vtproof_corpus::Format::Asciicast;
        let catalogue =
            if is_output_alone { Catalogue::effects_only() } else { Catalogue::load(specs) }?;
        let mut terminal = self.setup.terminal(catalogue, Some(&reader))?;
        for part in reader.parts(terminal.is_on("utf8")) {
            part?.play(&mut terminal);
            terminal.take_replies();
        }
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
            (Format::Png, _) => return io::print_bytes(&png(terminal, drawing)?),
            (Format::Svg, None) => match terminal.pictures() {
                Some(pictures) => vtproof_reports::svg_with_pictures(screen, &pictures),
                None => vtproof_reports::svg(screen),
            },
            (Format::Svg, Some(marks)) => vtproof_reports::drawing_svg(marks),
        })
    }
}

fn png(terminal: &Terminal, drawing: Option<&[Mark]>) -> Result<Vec<u8>, Error> {
    let (size, cell) = (terminal.size(), terminal.cell_size());
    if size.rows() * size.cols() * cell[0] * cell[1] > 4 * Bitmap::MAX_PIXELS {
        return Err(Error::Usage(format!("a screen of {size} is too large for a PNG")));
    }
    let of_screen =
        || vtproof_reports::raster(&terminal.screen(), terminal.pictures().as_ref(), cell);
    Ok(drawing.map_or_else(of_screen, vtproof_reports::drawing_raster).png())
}
