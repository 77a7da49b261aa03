//! `vtproof diff`

use std::path::PathBuf;

use vtproof_corpus::Recording;
use vtproof_emulator::Size;
use vtproof_reports::{Finding, Stored};

use super::exit::{FOUND, NOTHING_FOUND, take_charge_of_children};
use super::fuzz::Format;
use super::io;
use super::selection::Selection;
use crate::fuzz::{Divergence, Oracle, diff, oracles_for};
use crate::model::Error;

const MAX_RECORDING: usize = 64 << 20;

/// Find where a recording first goes wrong on a terminal, and shrink it
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vtproof diff bug.cast --target tmux
  echo '\\e[2;5r\\e[9A' | vtproof diff --target lib:alacritty")]
pub struct Args {
    /// Raw bytes, a typescript, an asciicast, an escaped string or a saved finding [default: standard input]
    file: Option<PathBuf>,
    #[command(flatten)]
    selection: Selection,
    /// Compare the history too, which no document settles
    #[arg(long)]
    history: bool,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Args {
    pub fn run(mut self, specs: Vec<PathBuf>) -> Result<u8, Error> {
        let (recording, saved) = self.read()?;
        self.selection.profile =
            self.selection.profile.or(saved.as_ref().map(|it| it.profile.clone()));
        let (check, program, target) = self.selection.resolve(specs, Vec::new())?;
        take_charge_of_children();
        let mut oracles = oracles_for(saved.map(|finding| finding.kind)).to_vec();
        oracles.extend(self.history.then_some(Oracle::History));
        let (size, divergence) = diff(&check, &program, target, (&recording, &oracles))
            .map_err(|it| it.of(&self.selection.target))?;
        if let Some(made) = recording.size.filter(|made| *made != size) {
            io::complain(&format!(
                "the recording is for {made}, and was compared at the target's {size}"
            ));
        }
        io::print(&match (self.format, &divergence) {
            (Format::Json, _) => io::json(&serde_json::json!({
                "offset": divergence.as_ref().map(|it| it.offset),
                "finding": divergence.as_ref().map(|it| &it.finding),
            }))?,
            (Format::Text, None) => format!("No difference in {} bytes.\n", recording.bytes.len()),
            (Format::Text, Some(Divergence { piece, offset, finding })) => {
                let shown = &piece.text;
                let ids =
                    if piece.ids.is_empty() { "unknown".into() } else { piece.ids.join(", ") };
                let found = vtproof_reports::finding_text(finding);
                format!("It first goes wrong at byte {offset}: {shown} ({ids}). Shrunk:\n\n{found}")
            }
        })?;
        Ok(if divergence.is_some() { FOUND } else { NOTHING_FOUND })
    }

    fn read(&self) -> Result<(Recording, Option<Finding>), Error> {
        let name =
            self.file.as_ref().map_or("standard input".into(), |path| path.display().to_string());
        let content = io::slurp_at_most(self.file.as_deref(), MAX_RECORDING)?;
        if !Stored::is_finding(&content) {
            return Ok((Recording::read(&name, &content)?, None));
        }
        let Stored::Finding(finding) = Stored::decode(&name, &content)? else {
            return Err(Error::file(name, "this is not one finding"));
        };
        let size = Size::new(finding.size[0], finding.size[1])
            .map_err(|cause| Error::file(name, cause))?;
        Ok((Recording::new(finding.input.0.clone(), size), Some(*finding)))
    }
}
