//! `--baseline` and `--update-baseline`

use std::path::Path;

use vtproof_reports::{Baseline, Changes, Report, Stored};

use super::io::{self, Output};
use crate::Error;

pub struct Gate {
    /// There is none before the first update.
    baseline: Option<Baseline>,
    update: Option<Output>,
}

impl Gate {
    pub fn open(path: &Path, updates: bool, profile: &str) -> Result<Self, Error> {
        let refuse = |cause: &str| Err(Error::file(path.display(), cause));
        let update = updates.then(|| Output::claim(path)).transpose()?;
        if !path.exists() && !updates {
            return refuse("there is no such file; add --update-baseline to write it");
        }
        let content = if path.exists() { io::slurp(Some(path))? } else { Vec::new() };
        if updates && content.is_empty() {
            return Ok(Self { baseline: None, update });
        }
        if updates && Stored::is_json(&content) {
            return refuse("a baseline would replace this result; name another file");
        }
        let baseline = Baseline::decode(&path.display().to_string(), &content)?;
        if baseline.profile() != profile {
            return refuse(&format!("it is of the profile {}, not {profile}", baseline.profile()));
        }
        Ok(Self { baseline: Some(baseline), update })
    }

    pub fn compare(&self, report: &Report) -> Option<Changes> {
        self.baseline.as_ref().map(|baseline| baseline.compare(report))
    }

    /// Whether the result may pass.
    pub fn close(self, report: &Report) -> Result<bool, Error> {
        let Some(file) = self.update else {
            return Ok(report.changes.as_ref().is_none_or(|it| it.regressions.is_empty()));
        };
        let mut baseline = self.baseline.unwrap_or_default();
        baseline.update(report);
        file.write(baseline.encode()?.as_bytes()).map(|()| true)
    }
}
