//! What the commands read and write.

use std::fmt::Display;
use std::fs::File;
use std::io::{ErrorKind, Read, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use serde::Serialize;

use crate::model::Error;

const MAX_SLURP: u64 = 256 << 20;

/// All of a file, or of standard input.
pub fn slurp(file: Option<&Path>) -> Result<Vec<u8>, Error> {
    let file = file.filter(|path| *path != Path::new("-"));
    let name = file.unwrap_or(Path::new("standard input")).display();
    let refusal = || Error::file(&name, format!("it is larger than {} MiB", MAX_SLURP >> 20));
    if file.and_then(|it| it.metadata().ok()).is_some_and(|it| it.len() > MAX_SLURP) {
        return Err(refusal());
    }
    let input: Box<dyn Read> = match file {
        Some(path) => Box::new(File::open(path).map_err(|it| Error::file(&name, it))?),
        None => Box::new(std::io::stdin()),
    };
    let mut bytes = Vec::new();
    input.take(MAX_SLURP + 1).read_to_end(&mut bytes).map_err(|it| Error::file(&name, it))?;
    if bytes.len() as u64 > MAX_SLURP { Err(refusal()) } else { Ok(bytes) }
}

/// Writes to standard output, in colour if that is wanted. A reader that has had enough is no error.
pub fn print(text: &str) -> Result<(), Error> {
    print_to(anstream::stdout().lock(), text.as_bytes())
}

/// The same for what is no text.
pub fn print_bytes(bytes: &[u8]) -> Result<(), Error> {
    print_to(std::io::stdout().lock(), bytes)
}

fn print_to(mut out: impl Write, bytes: &[u8]) -> Result<(), Error> {
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            Err(Error::file("standard output", cause))
        }
        _ => Ok(()),
    }
}

pub fn complain(message: &impl Display) {
    let lines: Vec<_> = message
        .to_string()
        .lines()
        .map(|line| line.replace(char::is_control, "\u{fffd}"))
        .collect();
    let _ = writeln!(std::io::stderr(), "vtproof: {}", lines.join("\n"));
}

pub fn json(value: &impl Serialize) -> Result<String, Error> {
    let text = serde_json::to_string(value).map_err(|cause| Error::file("JSON", cause))?;
    // JSON lets DEL and the C1 controls through, and a terminal would act on them.
    let escape =
        |c: char| if c.is_control() { format!("\\u{:04x}", u32::from(c)) } else { c.into() };
    Ok(if text.contains(char::is_control) { text.chars().map(escape).collect() } else { text }
        + "\n")
}

pub fn uncoloured(text: &str) -> String {
    anstream::adapter::strip_str(text).to_string()
}

pub fn make_directory(path: &Path) -> Result<(), Error> {
    std::fs::create_dir_all(path).map_err(|cause| Error::file(path.display(), cause))
}

/// A file that is replaced whole or not at all.
pub struct Output(PathBuf);

impl Output {
    /// Finds out now, and not after the work, whether the file can be written.
    pub fn claim(path: &Path) -> Result<Self, Error> {
        let output = Self(path.canonicalize().unwrap_or(path.into()));
        if output.0.is_dir() {
            return Err(Error::file(path.display(), "it is a directory"));
        }
        if !output.is_device() {
            output.draft().map_err(|cause| Error::file(path.display(), cause.kind()))?;
        }
        Ok(output)
    }

    pub fn write(&self, content: &[u8]) -> Result<(), Error> {
        let replace = || {
            let mut draft = self.draft()?;
            if let Ok(replaced) = self.0.metadata() {
                draft.as_file().set_permissions(replaced.permissions())?;
            }
            draft.write_all(content)?;
            draft.as_file().sync_all()?;
            draft.persist(&self.0).map(drop).map_err(std::io::Error::from)
        };
        let written = if self.is_device() { std::fs::write(&self.0, content) } else { replace() };
        written.map_err(|cause| Error::file(self.0.display(), cause))
    }

    fn is_device(&self) -> bool {
        self.0.exists() && !self.0.is_file()
    }

    fn draft(&self) -> std::io::Result<tempfile::NamedTempFile> {
        let directory =
            self.0.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."));
        tempfile::Builder::new()
            .prefix(".vtproof")
            .permissions(PermissionsExt::from_mode(0o666))
            .tempfile_in(directory)
    }
}

/// A bar on standard error, if that is a terminal.
pub fn progress(target: &str) -> ProgressBar {
    indicator(target, "{prefix} {bar:30} {pos}/{len} {elapsed}, {eta} left {wide_msg}")
}

/// A line on standard error, if that is a terminal.
pub fn status(target: &str) -> ProgressBar {
    indicator(target, "{prefix} {elapsed} {wide_msg}")
}

fn indicator(target: &str, template: &str) -> ProgressBar {
    // It would be drawn among the cases.
    if target == crate::target::HERE {
        return ProgressBar::hidden();
    }
    ProgressBar::new(0)
        .with_style(
            ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()),
        )
        .with_prefix(String::from_iter(
            vtproof_reports::visible(target.as_bytes()).chars().take(20),
        ))
        .with_finish(ProgressFinish::AndClear)
}
