//! The frames of findings, as files.

use std::path::Path;

use vtproof_reports::Report;

use super::io::{self, Output};
use crate::model::Error;

/// Writes the expected frame, the actual one and their difference for each case that has them.
pub fn save(report: &Report, directory: &Path) -> Result<(), Error> {
    for case in &report.cases {
        let Some(frames) = case.evidence.as_ref().and_then(|it| it.frames.as_ref()) else {
            continue;
        };
        io::make_directory(directory)?;
        let stem = case.id.replace(|c: char| !c.is_ascii_alphanumeric() && c != '-', ".");
        let difference = frames.difference();
        let both = [("expected", &frames.expected), ("actual", &frames.actual)];
        for (side, png) in both.into_iter().chain(difference.as_ref().map(|it| ("difference", it)))
        {
            Output::claim(&directory.join(format!("{stem}.{side}.png")))?.write(&png.0)?;
        }
    }
    Ok(())
}
