//! `--baseline` and `--update-baseline`

use std::collections::HashSet;
use std::fs::File;
use std::path::{Path, PathBuf};

use rustix::fs::{FlockOperation, flock};
use vtproof_emulator::Program;
use vtproof_reports::{Baseline, Changes, Report, Stored};

use super::io::{self, Output};
use crate::model::Error;

pub struct Gate {
    path: PathBuf,
    /// There is none before the first update.
    baseline: Option<Baseline>,
    update: Option<Output>,
    /// The ids of the profile's entries.
    entries: HashSet<String>,
}

impl Gate {
    pub fn open(path: &Path, updates: bool, program: &Program) -> Result<Self, Error> {
        let update = updates.then(|| Output::claim(path)).transpose()?;
        let baseline = read(path, updates, program.profile())?;
        let entries = program.entries().map(|entry| entry.id.clone()).collect();
        Ok(Self { path: path.into(), baseline, update, entries })
    }

    pub fn compare(&self, report: &Report) -> Option<Changes> {
        let baseline = self.baseline.as_ref()?;
        Some(baseline.compare_with_entries(report, |id| self.entries.contains(id)))
    }

    /// Whether the result may pass.
    pub fn close(self, report: &Report) -> Result<bool, Error> {
        match (&self.update, &report.changes) {
            (Some(file), _) => self.write(file, report).map(|()| true),
            (None, Some(changes)) if changes.added == report.cases.len() => Err(Error::file(
                self.path.display(),
                "nothing was compared: it has none of the cases that were run; \
                 --update-baseline adds them",
            )),
            (None, changes) => Ok(changes.as_ref().is_none_or(|it| it.regressions.is_empty())),
        }
    }

    /// The file is read again under a lock, since another shard may have updated it meanwhile.
    fn write(&self, file: &Output, report: &Report) -> Result<(), Error> {
        let _lock = lock_directory_of(&self.path).map_err(|cause| {
            Error::file(self.path.display(), format!("cannot lock its directory: {cause}"))
        })?;
        let mut baseline = read(&self.path, true, &report.profile)?.unwrap_or_default();
        baseline.update_with_entries(report, |id| self.entries.contains(id));
        file.write(baseline.encode()?.as_bytes())
    }
}

fn read(path: &Path, updates: bool, profile: &str) -> Result<Option<Baseline>, Error> {
    let refuse = |cause: &str| Err(Error::file(path.display(), cause));
    if !path.exists() && !updates {
        return refuse("there is no such file; add --update-baseline to write it");
    }
    let content = if path.exists() { io::slurp(Some(path))? } else { Vec::new() };
    if updates && content.is_empty() {
        return Ok(None);
    }
    if updates && Stored::is_json(&content) {
        return refuse("a baseline would replace this result; name another file");
    }
    let baseline = Baseline::decode(&path.display().to_string(), &content)?;
    if baseline.profile() != profile {
        return refuse(&format!("it is of the profile {}, not {profile}", baseline.profile()));
    }
    Ok(Some(baseline))
}

/// The file itself cannot hold the lock: it may not exist yet, and each update replaces it.
fn lock_directory_of(path: &Path) -> std::io::Result<File> {
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let directory = File::open(path.parent().unwrap_or(&path))?;
    rustix::io::retry_on_intr(|| flock(&directory, FlockOperation::LockExclusive))?;
    Ok(directory)
}
